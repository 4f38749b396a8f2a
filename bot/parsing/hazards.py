"""Finds the joints for which a general torque would do harm, and the words that call for a warning."""

import re
import tomllib
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from bot.parsing.numbers import unit_pattern

ADAPTER_WORDS = r"crow'?s?[ -]?f(?:oo|ee)t|dog[ -]?bone|adapt[eo]r|extension|extender|cheater(?: bar| pipe)?"

_PART = r"[ -]?(?:bolts?|nuts?|studs?|screws?)"
_SHORTHANDS = {
    "part": _PART,
    "machine": r"(?:mixer|chipper|press|plant|mill|saw|pump|shredder|extruder|crusher|factory|smelter|mine|fan)",
    "torque unit": unit_pattern("torque"),
}
_PROPELLER = rf"\bprop(?:eller)?{_PART}"
_ANGLE = r"(?:\d+ ?(?:°|deg\w*)(?! ?[cf]\b| ?celsius)|(?:\d/\d|a? ?(?:quarter|half|third))[ -](?:of )?(?:an? )?turn)"
_THEN_ANGLE = (
    rf"(?:\+|\bplus|\bthen|\bfurther|\badditional)\D{{0,15}}{_ANGLE}"
    rf"|(?:nm|lbs?|ft),? ?(?:\+|plus|then) ?\d{{2,3}}\b(?! ?(?:{unit_pattern()}|bolts|studs))"
)
_BY_ANGLE = rf"{_ANGLE}|\btorque[ -](?:plus |and |\+ ?)?angle|\bangle[ -](?:tighten|torqu|gauge)|доверн|доворот"


class _Words(NamedTuple):
    harmless: re.Pattern[str]
    declined: dict[str, re.Pattern[str]]
    cautions: dict[str, re.Pattern[str]]


def _any_of(entries: list[str]) -> str:
    return re.sub(r"<([a-z ]+)>", lambda match: _SHORTHANDS[match[1]], "|".join(entries))


@cache
def _words() -> _Words:
    lists = tomllib.loads((files("bot.parsing") / "hazard_words.toml").read_text(encoding="utf-8"))
    declined, cautions = (
        {code: re.compile(rf"(?<!\w)(?:{_any_of(entries)})(?!\w)") for code, entries in lists[name].items()}
        for name in ("declined", "cautions")
    )
    return _Words(re.compile(rf"(?:(?<![a-z])|(?=\"))(?:{_any_of(lists['harmless'])})"), declined, cautions)


def hazard_in(text: str) -> str | None:
    """The reason why a normalised line should get no torque, if there is one."""
    text = _words().harmless.sub("~", text)
    for code, pattern in _words().declined.items():
        if pattern.search(text):
            return code
    if re.search(_PROPELLER, text) and not re.search(r"\b(?:boat|marine|shaft|coupling)", text):
        return "propeller"
    return "angle" if has_angle_step(text) else None


def has_angle_step(text: str) -> bool:
    # Beside an adapter, a bare angle is the adapter's.
    beside_an_adapter = re.search(rf"\b(?:{ADAPTER_WORDS})\b", text)
    return bool(re.search(_THEN_ANGLE if beside_an_adapter else f"{_THEN_ANGLE}|{_BY_ANGLE}", text))


def cautions_in(text: str) -> dict[str, list[tuple[int, int]]]:
    """Each caution that a normalised line calls for, with the places of its words."""
    found = {code: [match.span() for match in pattern.finditer(text)] for code, pattern in _words().cautions.items()}
    return {code: spans for code, spans in found.items() if spans}
