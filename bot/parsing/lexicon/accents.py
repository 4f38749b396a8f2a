"""Accents are often left off on a phone, so the text and the lexicon both lose theirs."""

import re
import unicodedata
from functools import lru_cache

_LATIN = (chr(point) for point in range(0xC0, 0x180))
_BARE = str.maketrans(
    {letter: bare for letter in _LATIN if (bare := unicodedata.normalize("NFD", letter)[0]) != letter}
    | {"ß": "ss", "ё": "е", "\u0301": ""}
)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_WORD = re.compile(r"[^\W\d_]+")


def folded(text: str) -> str:
    """Of a text in lower case. Й is a letter of its own.

    >>> folded("presión größe течёт гайка")
    'presion grosse течет гайка'
    """
    return text if text.isascii() else text.translate(_BARE)


def folded_in_place(text: str) -> str:
    """In lower case and letter for letter, so that a match's place holds in the text as it was typed.

    >>> folded_in_place("Guía, groß")
    'guia, groß'
    """
    if text.isascii():
        return text.lower()
    return "".join(bare if len(bare := folded(letter.lower())) == 1 else letter for letter in text)


def typings(phrase: str) -> tuple[str, ...]:
    """What a phrase of the lexicon is read as.

    >>> typings("geölt"), typings("óleo")
    (('geolt', 'geoelt'), ('oleo',))
    """
    if phrase.isascii():
        return (phrase,)
    phrase = unicodedata.normalize("NFC", phrase)
    return tuple(dict.fromkeys((folded(phrase), folded(phrase.translate(_UMLAUTS)))))


@lru_cache(maxsize=8)  # a line's words are restored one by one
def _originals(typed: str) -> dict[str, str]:
    return {folded(each): each for each in _WORD.findall(unicodedata.normalize("NFC", typed).lower())}


def restored(words: str, typed: str) -> str:
    """Puts the accents of what was typed back on folded words that are shown to the user.

    >>> restored("“geolt”", "M16 Geölt")
    '“geölt”'
    """
    if typed.isascii():
        return words
    originals = _originals(typed)
    return _WORD.sub(lambda word: originals.get(word[0], word[0]), words)
