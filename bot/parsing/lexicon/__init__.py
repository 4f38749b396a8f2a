"""The words that the bot reads: every <language>.toml in this folder, for every user.

A list is named by its section and key, as in "answers.no". Texts are in lower case and without accents, as
`normalise` gives them.
"""

import re
from collections.abc import Collection
from functools import cache
from itertools import chain
from pathlib import Path

from bot.parsing.lexicon.accents import folded
from bot.parsing.lexicon.files import ENGLISH, PLAIN, Lexicon, LexiconError, load
from bot.parsing.lexicon.matcher import Matcher
from bot.parsing.lexicon.phrases import EXCEPT, GAP, as_pattern, spellings

FOLDER = Path(__file__).parent
DEFAULT = "en"


@cache
def loaded() -> Lexicon:
    return load(FOLDER)


def _phrases(name: str) -> list[str]:
    if name not in loaded().lists:
        raise LexiconError(ENGLISH, name, "this list is missing")
    return loaded().lists[name]


def keys(section: str, known: Collection[str] | None = None) -> list[str]:
    """A section's keys. With `known`, any other is refused."""
    return list(loaded().section(section, known))


def names(section: str, known: Collection[str] | None = None) -> list[str]:
    """The full names of a section's lists."""
    return [f"{section}.{key}" for key in keys(section, known)]


@cache
def matcher(*lists: str, language: str | None = None) -> Matcher:
    """Finds the phrases of these lists, in every language or in one. A hit's key is the name of its list."""
    if language:
        return Matcher({name: loaded().by_language[language].get(name, ()) for name in lists}, loaded().parts)
    return Matcher({name: _phrases(name) for name in lists}, loaded().parts)


def is_one_of(name: str, text: str) -> bool:
    """Whether the whole text is a phrase of the list.

    >>> is_one_of("answers.no", "Nope"), is_one_of("answers.no", "no oil")
    (True, False)
    """
    return bool(matcher(name).keys_of(folded(text.strip().lower())))


@cache
def _section_matcher(section: str) -> Matcher:
    return Matcher(loaded().section(section), loaded().parts)


def key_of(section: str, text: str) -> str | None:
    """The key under which a section has the whole text.

    >>> key_of("unit_systems", "imperial")
    'inch'
    """
    return next(iter(_section_matcher(section).keys_of(folded(text.strip().lower()))), None)


@cache
def words(name: str, *, foreign: bool = False) -> frozenset[str]:
    """A list with its brackets written out, and without its exceptions. `foreign` leaves out English."""
    others = (own.get(name, ()) for language, own in loaded().by_language.items() if language != DEFAULT)
    phrases = chain.from_iterable(others) if foreign else _phrases(name)
    return frozenset(each for phrase in phrases if phrase[0] != EXCEPT for each in spellings(phrase, loaded().parts))


@cache
def plain(key: str, language: str | None = None) -> frozenset[str]:
    """A list of single words under [plain]: every language's, or one's."""
    name = f"{PLAIN}.{key}"
    return frozenset(loaded().by_language[language].get(name, ()) if language else _phrases(name))


@cache
def pattern(*lists: str, without: str | None = None, gap: str = GAP, foreign: bool = False) -> str:
    """Lists as one group of a regular expression, for a rule that needs words beside notation.

    It tries the longest phrase first, and leaves the edges of the word to the rule. Of the exceptions, it heeds
    those that start where the phrase does. `without` names a list of phrases to leave out. `foreign` leaves out
    English, for a word order that English lacks.
    """
    plain = {each for name in lists for each in words(name, foreign=foreign)}
    wanted = as_pattern(plain.difference(words(without) if without else ()), gap)
    if "-" in plain:  # a dash, and never a number's minus
        wanted = rf"(?!-[\d.,]){wanted}"
    exceptions = [phrase[1:] for name in lists for phrase in _phrases(name) if phrase[0] == EXCEPT]
    if not exceptions:
        return f"(?:{wanted})"
    unwanted = as_pattern({each for phrase in exceptions for each in spellings(phrase, loaded().parts)}, gap)
    return rf"(?:(?!{unwanted}(?!\w)){wanted})"


def word(*keys: str, foreign: bool = False) -> str:
    """The `pattern` of lists under [words]."""
    return pattern(*(f"words.{key}" for key in keys), foreign=foreign)


def after(key: str) -> str:
    """Matches just after a list's plain word (no `*` or `_`) under [words] and a space, which it leaves in place."""
    behind = (rf"(?<=\b{re.escape(each)} )" for each in sorted(words(f"words.{key}")))
    return f"(?:{'|'.join(behind)})"
