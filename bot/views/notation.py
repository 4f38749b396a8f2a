"""A figure and its unit that were written down before the language was known, as in a stored doubt or an example."""

import re
from functools import partial

from bot.language import ENGLISH, Language, Text, Words, pgettext
from bot.views.quantities import UNITS

_SPELLINGS = {
    **UNITS,
    "Nm": UNITS["N·m"],
    "mm2": UNITS["mm²"],
    "in2": UNITS["in²"],
    "cm2": pgettext("unit", "cm²"),
    "microns": pgettext("unit", "µm"),
}
_UNIT = re.compile(rf"(?<![^\s\d])(?:{'|'.join(map(re.escape, _SPELLINGS))})(?![^\s,])")
# After a letter it is a thread or a standard: M1.6, M16x1.5, B16.5.
_DECIMAL = re.compile(r"(?<![\w.])(\d+)\.(\d+)(?![\w.])")


def _worded(written: str, language: Language) -> str:
    def unit(match: re.Match[str]) -> str:
        name = _SPELLINGS[match[0]]
        return match[0] if name.render(language) == name.render(ENGLISH) else name.render(language)

    def decimal(match: re.Match[str]) -> str:
        # Typed back, 1,455 could be a thousand times as much. 1,4550 could not.
        is_ambiguous = language.decimal_mark == "," and len(match[2]) == 3 and match[1] != "0"
        return match[1] + language.decimal_mark + match[2] + "0" * is_ambiguous

    return _DECIMAL.sub(decimal, _UNIT.sub(unit, written))


class Notation(Text):
    """Not for a grade, which looks like a decimal, nor for a user's own words."""

    __slots__ = ("written",)

    def __init__(self, written: str) -> None:
        super().__init__(partial(_worded, written))
        self.written = written


def notation(words: Words) -> Words:
    """A message is left to its translator."""
    return Notation(words) if words and isinstance(words, str) else words
