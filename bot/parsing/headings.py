"""What a table's heading says its column holds."""

import re
from functools import lru_cache
from typing import NamedTuple

from bot.declaration import Quantity
from bot.inputs import INPUTS
from bot.parsing import lexicon
from bot.parsing.lexicon.matcher import longest
from bot.parsing.normalise import normalise
from bot.parsing.numbers import unit_of, unit_pattern

SIZES = frozenset({"size", "thread", "pipe", "flange"})
KINDS = (
    *("thread", "size", "pipe", "flange", "tpi", "grade", "material", "standard", "class", "lubricant", "coating"),
    *("mu", "preload", "gasket", "scenario", "method", "own_torque", "stage", "extra", "remarks", "name"),
    *(each.column for each in INPUTS.values() if each.column),
)
_TORQUE_COLUMNS = [each.column for each in INPUTS.values() if each.column and each.quantity is Quantity.TORQUE]
_HEADINGS = lexicon.names("columns", known=KINDS)
_BASIS = lexicon.pattern("labels.share_of_proof", "labels.share_of_yield", "labels.share_of_tensile", foreign=True)
_UNIT = rf"% ?(?:{lexicon.word('of', 'link_to_a_label')} )?(?:proof|yield|tensile|{_BASIS})|{unit_pattern()}"
_IN = rf"(?:in|{lexicon.word('before_a_wanted_unit', foreign=True)})"
_GOST_HEADING = re.compile(
    r"(?P<size>ду|d[uy])[ ,(]*(?:mm)?\)?|(?:ру|ru|py)[ ,(]*(?:(?P<unit>mpa)|кгс?/см2?|kgf?/cm2?)?\)?"
)
_UNIT_AT_THE_END = re.compile(rf"[ ,]*(?:\b{_IN} )?[(\[]?(?<![^\W\d_])({_UNIT})[)\]]?$")
_SMALL_UNIT_AT_THE_END = re.compile(rf"[ ,(\[]+(?:in )?({lexicon.word('thou', 'micron')}|um|mu ?m)[)\]]?$")
_UNIT_IN_BRACKETS = re.compile(rf"[(\[](?:{_IN} )?({_UNIT})[)\],]")
_TORQUE_UNIT = re.compile(rf"(?<![^\W\d_]){unit_pattern('torque')}")
_TEMPERATURES = ("columns.service_temperature", "columns.min_temperature")
_SCALE_AT_THE_END = re.compile(r"(?:\bin )?[(\[]?(?:° ?|\bdeg[a-z]*?\.? ?|\b)([cfk])(?:elsius|ahrenheit|elvin)?[)\]]?$")
# Words that may stand in one heading. The first kind that it has is the column's.
_FAMILIES = (
    ("pipe", "size", "flange"),
    ("thread", "size", "pitch", "tpi", "bolts", "length"),
    ("grade", "material", "standard", "class"),
    ("gasket", "material", "standard", "flange"),
    ("nut_factor", "mu", "lubricant", "coating", "thread", "standard"),
    ("class", "flange", "standard"),
    ("preload", "tension"),
)
# Their cells show what they are, so a strange word in the heading does no harm. A bare number shows nothing.
_SELF_EVIDENT = ("thread", "pipe", "grade", "lubricant", "gasket", "preload", "remarks", "name")


class Meaning(NamedTuple):
    """`exact` marks a heading that is a known phrase. A kind of "unclear" may be an input."""

    kind: str
    unit: str = ""
    exact: bool = False


def tight(text: str) -> str:
    """Manuals print N·m with spaces round the dot."""
    return re.sub(r" ?· ?", "·", text)


def torque_unit_in(text: str) -> str:
    """The first that a normalised text names."""
    found = _TORQUE_UNIT.search(tight(text))
    return found[0] if found else ""


def is_a_torque_unit(cell: str) -> bool:
    return len(cell) < 16 and bool(_TORQUE_UNIT.fullmatch(tight(normalise(cell))))


def has_word(name: str, text: str) -> bool:
    return bool(lexicon.matcher(name).every(text))


def _words(text: str) -> str:
    return " ".join(re.findall(r"\w+", text))


def _by_its_words(words: str) -> str | None:
    hits = longest(lexicon.matcher(*_HEADINGS).every(words))
    kinds = {
        hit.key.removeprefix("columns.")
        for hit in hits
        if not lexicon.is_one_of("parts.item", words[hit.start : hit.end])
    }
    rest = words
    for hit in reversed(hits):
        rest = f"{rest[: hit.start]} {rest[hit.end :]}"
    if "remarks" in kinds:
        return "remarks"
    if has_word("cells.heading_not_an_input", rest):
        return None
    for kind in ("stage", "torque", "own_torque"):
        if kind in kinds:
            return "own_torque" if kind == "stage" and has_word("cells.heading_final", rest) else kind
    kinds = kinds - {"name"} or kinds
    if not kinds or re.search(r"\d", rest):
        return None
    if "size" in kinds and has_word("cells.heading_of_a_bolt", words):
        kinds = kinds - {"flange", "size"} | {"thread"}
    elif "size" in kinds and has_word("cells.heading_of_a_pipe", words):
        kinds.add("pipe")
    elif (
        kinds & {"grade", "material", "standard"}
        and has_word("cells.heading_of_a_pipe", words)
        and "gasket" not in kinds
    ):
        return "class" if "class" in kinds else None
    family = next((each for each in _FAMILIES if kinds <= set(each)), tuple(kinds) if len(kinds) == 1 else ())
    found = next((each for each in family if each in kinds), "unclear")
    is_plain = all(lexicon.is_one_of("cells.heading_plain", word) for word in rest.split())
    return found if is_plain or found in _SELF_EVIDENT else "unclear"


def _temperature_column(text: str) -> Meaning | None:
    scale = _SCALE_AT_THE_END.search(text)
    keys = lexicon.matcher(*_TEMPERATURES).keys_of(_words(text[: scale.start()] if scale else text))
    return Meaning(keys[0].removeprefix("columns."), f"°{scale[1]}" if scale else "", exact=True) if keys else None


def _stretch_column(text: str) -> Meaning | None:
    """In a micrometer's units, which no other column has."""
    unit = _SMALL_UNIT_AT_THE_END.search(text)
    if unit and lexicon.is_one_of("columns.stretch", _words(text[: unit.start()])):
        return Meaning("stretch", unit[1], exact=True)
    return None


@lru_cache(maxsize=1024)
def meaning_of(title: str) -> Meaning | None:
    # "Flange #" counts the flanges, and is not their size.
    text = tight(normalise(re.sub("[#№]", " no ", title[:80]))).rstrip(" :*.")
    if gost := _GOST_HEADING.fullmatch(text):
        return (
            Meaning("pipe", "du", exact=True)
            if gost["size"]
            else Meaning("class", f"ru {gost['unit'] or ''}", exact=True)
        )
    if temperature := _temperature_column(text):
        return temperature
    if stretch := _stretch_column(text):
        return stretch
    torque_unit = torque_unit_in(text)
    found = _UNIT_AT_THE_END.search(text) or _UNIT_IN_BRACKETS.search(text)
    unit = torque_unit or (found[1] if found else "")
    bare = f"{text[: found.start()]} {text[found.end() :]}" if found else text
    for name, suffix in ((text if found else re.sub(r"\(.*\)", "", text), ""), (bare, unit)):
        if keys := lexicon.matcher(*_HEADINGS).keys_of(words := _words(name)):
            kind = keys[0].removeprefix("columns.")
            if not torque_unit or kind in (*_TORQUE_COLUMNS, "own_torque", "stage"):
                return Meaning(kind, words if words in ("dn", "pn") else torque_unit or suffix, exact=True)
    words = _words(_TORQUE_UNIT.sub(" ", bare))
    loose = _by_its_words(words)
    if torque_unit and loose not in (*_TORQUE_COLUMNS, "stage", "remarks") and not re.match(r"[\d.]", text):
        loose = None if has_word("cells.heading_another_torque", words) else "own_torque"
    if loose in ("pipe", "class") and (stamp := re.search(r"\b(?:nps|dn|pn)\b", words)):
        unit = "" if stamp[0] == "nps" else stamp[0]
    if loose is None and unit and (unit.startswith("%") or unit_of(unit).kind in ("force", "stress")):
        is_a_share = len(unit) > 1 and unit.startswith("%")
        loose = None if has_word("cells.heading_not_an_input", words) else "preload" if is_a_share else "unclear"
    return Meaning(loose, unit) if loose else None


def named_kind(text: str) -> Meaning | None:
    """What the user says a column is: a kind or any known heading, with a unit if it needs one."""
    kind, _space, unit = text.strip().lower().partition(" ")
    if kind == "ignore" or (kind in KINDS and kind != "torque" and not unit):
        return Meaning(kind)
    meaning = meaning_of(text)
    return meaning if meaning and meaning.kind != "unclear" else None
