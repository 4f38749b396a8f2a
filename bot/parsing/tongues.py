"""Which language a word is of, and what a word with two meanings means in its line.

Every lexicon is read for everyone. A language's [homographs] are the words that it must take from the others.
"""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cache, lru_cache

from bot.parsing import lexicon
from bot.parsing.harmless import is_harmless_in
from bot.parsing.lexicon.accents import folded
from bot.parsing.lexicon.files import HOMOGRAPHS, PLAIN
from bot.parsing.lexicon.matcher import Hit, Matcher, longest

_WORD = re.compile(r"(?<!\w)[^\W\d_]{2,}(?!\w)")
_NEXT_WORD = re.compile(r" ([^\W\d_]+)(?!\w)")
# A size, a grade, a stamp or a tag, and no lubricant's number.
_NEXT_NOTATION = re.compile(r' (?:(?:[mabl]|[dp]n) ?\d|\d+(?:[/."-]| ?pol)|[a-z]{1,2}-\d{3})')
# These tell enough, and keep a long text cheap.
_MOST_VOTES = 40
_MOST_HOMOGRAPHS = 60


@cache
def _phrases_of(language: str) -> Matcher:
    names = (name for name in lexicon.loaded().by_language[language] if not name.startswith((PLAIN, HOMOGRAPHS)))
    return lexicon.matcher(*names, language=language)


@lru_cache(maxsize=8192)
def is_of(language: str, word: str) -> bool:
    """
    >>> is_of("es", "aceite"), is_of("en", "aceite")
    (True, False)
    """
    return is_harmless_in(language, word) or bool(_phrases_of(language).keys_of(word))


def is_of_another(word: str) -> bool:
    """Whether a language other than English has it."""
    return any(is_of(language, word) for language in lexicon.loaded().by_language if language != lexicon.DEFAULT)


def is_a_small_word_here(word: str, text: str) -> bool:
    """Whether the line shows it to be another language's, as "oleado em 3 passes" does for "em"."""
    others = {each for each in _WORD.findall(text)[:_MOST_VOTES] if each != word and not is_of(lexicon.DEFAULT, each)}
    owners = (language for language in lexicon.loaded().by_language if is_harmless_in(language, word))
    return any(is_of(language, each) for language in owners for each in others)


@cache
def _homographs() -> Matcher:
    """A hit's key is the language, a space, and what to read instead."""
    words, prefix = lexicon.loaded(), f"{HOMOGRAPHS}."
    lists = {
        f"{language} {name.removeprefix(prefix)}": phrases
        for language, own in words.by_language.items()
        for name, phrases in own.items()
        if name.startswith(prefix)
    }
    return Matcher(lists, words.parts)


def has_a_homograph(text: str) -> bool:
    return bool(_homographs().every(folded(text.lower())))


def _languages_of_line(text: str, hits: list[Hit], users: str) -> list[str]:
    """The user's, unless another knows two more of the line's words. Close languages can tie."""
    in_doubt = {hit.start for hit in hits}
    words = [match[0] for match in _WORD.finditer(text) if match.start() not in in_doubt][:_MOST_VOTES]
    languages = lexicon.loaded().by_language
    users = users if users in languages else lexicon.DEFAULT
    if sum(not is_of(users, word) for word in words) < 2:
        return [users]
    votes = Counter({language: sum(is_of(language, word) for word in words) for language in languages})
    most = max(votes.values())
    return [users] if most < votes[users] + 2 else [language for language in languages if votes[language] == most]


def _may_be_replaced(text: str, hit: Hit, language: str) -> bool:
    """A negation is never lost to another language's word: "no oil" says no in a Portuguese line too."""
    if not lexicon.is_one_of("negation.not", text[hit.start : hit.end]):
        return True
    following = _NEXT_WORD.match(text, hit.end)
    return bool(_NEXT_NOTATION.match(text, hit.end) or (following and is_of(language, following[1])))


def _has_a_word_only_of(language: str, text: str, rivals: Iterable[str]) -> bool:
    own = (word for word in _WORD.findall(text)[:_MOST_VOTES] if is_of(language, word))
    return any(not any(is_of(rival, word) for rival in rivals) for word in own)


@cache
def _is_a_danger(replacement: str) -> bool:
    return bool(lexicon.matcher("negation.not", *lexicon.names("hazards")).every(replacement))


def _has_it(language: str, hit: Hit, hits: list[Hit]) -> bool:
    return any(each[:2] == hit[:2] and each.key.startswith(f"{language} ") for each in hits)


def _holds(hit: Hit, hits: list[Hit], text: str, of_the_line: list[str]) -> bool:
    language, _space, replacement = hit.key.partition(" ")
    if not _may_be_replaced(text, hit, language):
        return False
    words, others = text[hit.start : hit.end], [each for each in lexicon.loaded().by_language if each != language]
    # Of languages that tie, one that does not know the word has no say.
    rivals = (each for each in of_the_line if hit._replace(key=f"{each} {replacement}") not in hits)
    if language in of_the_line and not any(is_of(each, words) or _has_it(each, hit, hits) for each in rivals):
        return True
    # Outside its own language, it holds where no other claims the words, or where a danger has one word in support.
    is_claimed = any(all(is_of(other, word) for word in _WORD.findall(words)) for other in others)
    if not is_claimed and not any(_has_it(other, hit, hits) for other in others):
        return True
    rest = f"{text[: hit.start]} {text[hit.end :]}"
    return _is_a_danger(replacement) and _has_a_word_only_of(language, rest, others)


def with_one_meaning(text: str, users_language: str) -> str:
    """A normalised line, with each homograph of its language replaced by a word that has no other meaning."""
    hits = _homographs().every(text)[:_MOST_HOMOGRAPHS]
    if not hits:
        return text
    of_the_line = _languages_of_line(text, hits, users_language)
    for hit in reversed(longest([hit for hit in hits if _holds(hit, hits, text, of_the_line)])):
        text = text[: hit.start] + hit.key.partition(" ")[2] + text[hit.end :]
    return text
