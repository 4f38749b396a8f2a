"""Numbers and their units, as patterns over normalised text."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from bot.parsing.lexicon import pattern, word
from engine.units import INCH_MM, KGF_N, KIP_N, KSI_MPA, LBF_N, PSI_MPA, TORQUE_NM, TorqueUnit, parse_fraction

Kind = Literal["torque", "area", "stress", "force", "length", "percent", "angle", "number"]

START = r"(?<![\w./#,±-])"
END = r"(?![\d/]|[.,-]\d)"
UNSIGNED = r"(?:\d+(?:[.,]\d+)*|\.\d+)(?:e[+-]?\d+)?"
NUMBER = rf"-?{UNSIGNED}"
FRACTION = r"(?:\d{1,2}[ -])?\d{1,2}/[1-9]\d?"
VALUE = rf"(?:{FRACTION}|{NUMBER})"
# As `normalise` writes it: ±5, or ±10/-5 for +10/-5.
TOLERANCE = rf"\(?±{UNSIGNED}(?:/-{UNSIGNED})?\)?"
ISO_CLASS = r"(?:4[.,][68]|5[.,][68]|[689][.,]8|1[02][.,]9)"
INCH_WORD = pattern("units.inch")
INCHES = rf'(?:"|-?{INCH_WORD}\b|-?ins?\b\.?)'
POUNDS = rf"(?:lbs?|{pattern('units.pound')})"

_JOIN = r"[ .·*/-]{0,2}"
_POUND = rf"(?:lbs?f?|lbfs|{pattern('units.pound')})"
_FOOT = rf"(?:ft|{pattern('units.foot')})"
_INCH = rf"(?:{INCH_WORD}|in)"
_KILO = r"(?:kgf?|kp)"

_TORQUE_SPELLINGS: dict[TorqueUnit, str] = {
    "N·m": rf"n{_JOIN}m|{pattern('units.newton_metre')}",
    "ft-lb": rf"{_FOOT}{_JOIN}(?:{_POUND}|#(?!\d))|{_POUND}{_JOIN}{_FOOT}|' ?(?:#|{_POUND})",
    # "lb in" is a torque unless the "in" starts a phrase, as in "500 lb in shear".
    "in-lb": rf'(?:{_INCH}|"){_JOIN}{_POUND}(?!{_JOIN}{_FOOT})'
    rf"|{_POUND}{_JOIN}(?:{INCH_WORD}|in(?! {word('after_in')}\b))",
    "kgf·m": rf"{_KILO}{_JOIN}m|m{_JOIN}{_KILO}",
    "kgf·cm": rf"{_KILO}{_JOIN}cm|cm{_JOIN}{_KILO}",
}


class Unit(NamedTuple):
    kind: Kind
    factor: float
    spelling: str
    torque_name: TorqueUnit | None = None


# A longer spelling comes before any that it starts with.
_UNITS = (
    *(Unit("torque", TORQUE_NM[name], spelling, name) for name, spelling in _TORQUE_SPELLINGS.items()),
    Unit("torque", 1000, rf"kn{_JOIN}m", "N·m"),
    Unit("torque", 10, rf"dan{_JOIN}m", "N·m"),
    Unit("torque", 0.01, rf"n{_JOIN}cm|cn{_JOIN}m", "N·m"),
    Unit("torque", 0.001, r"n[ .·*-]?mm", "N·m"),
    Unit("stress", 1, r"mpa|n ?/ ?mm\^?2"),
    Unit("stress", KSI_MPA, r"ksi|kpsi"),
    Unit("stress", PSI_MPA, r"psig?"),
    Unit("stress", 0.1, r"barg?|bars"),
    Unit("stress", 0.001, r"kpa"),
    Unit("stress", KGF_N / 100, r"kgf?/cm\^?2"),
    Unit("area", 1, r"mm\^?2|sq\.? ?mm"),
    Unit("area", 100, r"cm\^?2|sq\.? ?cm"),
    Unit("area", 1e6, r"m\^?2"),
    Unit("area", INCH_MM**2, rf"in\^?2|(?:sq\.?|{pattern('units.square')}) ?{_INCH}"),
    Unit("force", 1000, f"kn|{pattern('units.kilonewton')}"),
    Unit("force", 1e6, r"mn"),
    Unit("force", 1, f"n|{pattern('units.newton')}"),
    Unit("force", KIP_N, r"kips?|klbf?"),
    Unit("force", LBF_N, _POUND),
    Unit("force", KGF_N, r"kgf?"),
    Unit("force", 1000 * KGF_N, f"{pattern('units.tonne')}|tf|te"),
    Unit("length", 1, f"mm|{pattern('units.millimetre')}"),
    Unit("length", 10, r"cm"),
    Unit("length", 1000, rf"m(?! ?\d)|{pattern('units.metre')}"),
    Unit("length", INCH_MM, f'"|{INCH_WORD}|ins?'),
    Unit("length", 12 * INCH_MM, _FOOT),
    Unit("percent", 1, f"%|{pattern('units.percent')}"),
    Unit("angle", 1, f"°|{pattern('units.degree')}"),
)


# Above these, a reading in thousands is no bolt's, and the point is a decimal one.
_LARGEST_LIKELY: dict[Kind, float] = {"torque": 30_000, "force": 5e6, "stress": 1500}
# Nobody gives these to three places of decimals, so a comma before three digits marks thousands.
_SMALL_UNITS = re.compile(rf"psig?|kpa|n|{pattern('units.newton')}|{_POUND}|kgf?|mm\^?2")


def unit_pattern(*kinds: Kind) -> str:
    spellings = "|".join(unit.spelling for unit in _UNITS if unit.kind in kinds or not kinds)
    return rf"(?:(?:{spellings})(?:(?<![^\W\d_])|(?![^\W_])))"


@lru_cache(maxsize=512)
def unit_of(text: str) -> Unit:
    return next(unit for unit in _UNITS if re.fullmatch(unit.spelling, text))


class AmbiguousNumber(Exception):
    """A number such as 1,450, whose separator may be a decimal or a thousands mark."""

    def __init__(self, text: str, readings: tuple[str, ...]) -> None:
        self.text = text
        self.readings = readings


def both_readings(text: str) -> tuple[str, str]:
    """With its separator as a thousands mark and as a decimal one: 1,450 as 1450 and as 1.45."""
    return re.sub("[.,]", "", text), text.replace(",", ".").rstrip("0").rstrip(".")


def number(text: str) -> float:
    if "/" in text:
        return parse_fraction(text)
    if re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", text):
        raise AmbiguousNumber(text, both_readings(text))
    if re.fullmatch(r"-?\d{1,3}(,\d{3})+\.\d+|-?\d{1,3}(,\d{3}){2,}", text):
        return float(text.replace(",", ""))
    if re.fullmatch(r"-?\d{1,3}(\.\d{3})+,\d+|-?\d{1,3}(\.\d{3}){2,}", text):
        return float(text.replace(".", "").replace(",", "."))
    try:
        return float(text.replace(",", "."))
    except ValueError:
        raise AmbiguousNumber(text, ()) from None


def amount(value: str, unit: str) -> float:
    """A quantity in the engine's unit of its kind."""
    kind, factor = unit_of(unit)[:2]
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", value) and _SMALL_UNITS.fullmatch(unit):
        return float(value.replace(",", "")) * factor
    # Continental charts print 1100 N·m as 1.100. A decimal seldom has three places that end in a zero.
    if re.fullmatch(r"[1-9]\d{0,2}\.\d\d0", value) and 1000 * float(value) * factor <= _LARGEST_LIKELY.get(kind, 0):
        raise AmbiguousNumber(value, both_readings(value))
    return number(value) * factor
