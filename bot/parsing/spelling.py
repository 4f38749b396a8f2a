"""Loose matching of misspelt words. Nothing with a digit in it is ever corrected."""

import re
from functools import cache, lru_cache

from bot.parsing import lexicon
from bot.parsing.harmless import is_harmless, is_suspect
from bot.parsing.tongues import is_of_another

_WORD = re.compile(r"(?<![^\W_])[^\W\d_]{5,16}(?![^\W_])")


@cache
def _words_in_phrases(language: str) -> frozenset[str]:
    own = lexicon.loaded().by_language[language]
    return frozenset(_WORD.findall(" ".join(phrase for phrases in own.values() for phrase in phrases)))


def _is_another_languages(word: str) -> bool:
    others = lexicon.loaded().by_language.keys() - {lexicon.DEFAULT}
    return is_of_another(word) or any(word in _words_in_phrases(language) for language in others)


@lru_cache(maxsize=4096)
def _nearest(word: str) -> str:
    targets = lexicon.words("spelling.targets")
    if word in targets or word in lexicon.words("spelling.left_alone") or is_harmless(word) or is_suspect(word):
        return word
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    # The first letter must agree, so that "boiled" and "unoiled" never become "oiled".
    candidates = sorted(known for known in targets if known[0] == word[0])
    best = process.extractOne(word, candidates, scorer=OSA.distance, score_cutoff=1 if len(word) < 9 else 2)
    return best[0] if best and not _is_another_languages(word) else word


def respell(text: str) -> str:
    return _WORD.sub(lambda match: _nearest(match[0]), text)
