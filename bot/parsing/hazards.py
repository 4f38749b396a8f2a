"""Finds the joints for which a general torque would do harm, and the words that call for a warning."""

import re
from collections.abc import Iterable
from functools import lru_cache, partial

from bot.hazards import Caution, Hazard
from bot.parsing import lexicon
from bot.parsing.compounds import parts_of
from bot.parsing.harmless import compounding_languages, is_a_harmless_part, is_a_thing, is_listed_as_harmless
from bot.parsing.lexicon import pattern, word
from bot.parsing.lexicon.matcher import Edges, Hit, longest
from bot.parsing.numbers import unit_pattern

ADAPTER_WORDS = pattern("parts.adapter")

_HAZARDS = lexicon.names("hazards", known=list(Hazard))
_CAUTIONS = lexicon.names("cautions", known=list(Caution))
_HARMLESS = ("harmless.phrases", "harmless.with_maker", "cautions.soft_washer")
# A harmless phrase may run on from a number: 19mm head.
_AFTER_ANY_NUMBER = Edges(re.compile(r'(?<![^\W\d])\S|"'), re.compile(r"(?![^\W\d])"))
_A_COUNT = re.compile(r" \d+\b(?![/.-])")
_RULING = re.compile(rf"(?<!\w){word('waive')}\b.{{0,40}}{word('waived')}(?!\w)")
_FLOWMETER = re.compile(rf"\b{word('flowmeter')}\b")
_A_FLANGE = re.compile(rf"\b(?:{word('flange', 'piping')}\b|(?:dn|pn|class|cl) ?\d\d)|\d ?#")
_ANGLE = (
    rf"(?:\d ?(?:°|{pattern('units.degree')}s?\b)(?! ?[cf]\b| ?{pattern('units.temperature_scale')})"
    rf"|(?:\d/\d|{pattern('units.part_of_a_turn')})[ -]{pattern('units.turn')})"
)
_AN_ANGLE = re.compile(_ANGLE)
_THEN_AN_ANGLE = rf"(?:\+|\b{word('then')})\D{{0,17}}\d*{_ANGLE}"
_THEN_A_NUMBER = re.compile(rf"(?:nm|lbs?|ft),? ?(?:\+|{word('then_a_bare_number')}) ?\d{{2,3}}\b")
_COPPER_BY_A_GRADE = (
    rf"\b(?:[bl]7m?|b16|b8m?|2hm?)(?: {word('bolts')})?,?"
    rf"(?: {word('before_own_friction', 'and')})? (copper)(?! ?[^\W\d_])"
)
_SWAPPED = re.compile(rf"{word('swapping')} {word('article')} ([^\W\d_]+)\b(?! {pattern('parts.fastener')})")
_WORN_THING = re.compile(rf" (?:m?\d|{word('worn_thing')})|$")


def harmless_spans(text: str) -> list[tuple[int, int]]:
    return [(hit.start, hit.end) for hit in longest(lexicon.matcher(*_HARMLESS).every(text, _AFTER_ANY_NUMBER))]


def _without_harmless_phrases(text: str) -> str:
    for start, end in reversed(harmless_spans(text)):
        text = f"{text[:start]}~{text[end:]}"
    return text


def _are_a_machines_tie_rods(text: str) -> bool:
    return bool(lexicon.matcher("words.held_by_tie_rods").every(text))


def coppers_by_a_grade(text: str) -> list[tuple[int, int]]:
    """In "B7 copper", with no other lubricant, it is short for the anti-seize."""
    found = [match.span(1) for match in re.finditer(_COPPER_BY_A_GRADE, text)] if "copper" in text else []
    return [] if found and lexicon.matcher(*lexicon.names("choices.lubricant")).every(text) else found


def _holds(hazard: Hazard, hit: Hit, text: str) -> bool:
    if hazard is Hazard.SHEAR_BOLT:
        return not _A_COUNT.match(text, hit.end)  # "50 kN shear bolts 4"
    if hazard is Hazard.CHASSIS and lexicon.is_one_of("words.tie_rod", text[hit.start : hit.end]):
        return not _are_a_machines_tie_rods(text)
    if hazard is Hazard.SOFT_THREAD:
        return hit.end not in (end for start, end in coppers_by_a_grade(text))
    if hazard is Hazard.WORN_THREAD:
        return not re.search(rf"\b{pattern('negation.not')} (?:\w+ )?$", text[: hit.start])
    if hazard is Hazard.PROPELLER:
        return not lexicon.matcher("words.marine").every(text)
    return hazard is not Hazard.ANGLE or has_angle_step(text)


def _is_a_flat_face_for_rubber(hit: Hit, text: str, on_rubber: bool) -> bool:
    is_a_face = lexicon.is_one_of("words.flat_face", text[hit.start : hit.end])
    return is_a_face and (on_rubber or bool(lexicon.matcher("parts.rubber").every(text)))


def hazard_in(text: str, *, on_rubber: bool = False) -> Hazard | None:
    """The reason why a normalised line should get no torque, if there is one. `on_rubber` is the gasket."""
    text = _without_harmless_phrases(text)
    hits = ((Hazard(hit.key.removeprefix("hazards.")), hit) for hit in lexicon.matcher(*_HAZARDS).every(text))
    found = {
        hazard
        for hazard, hit in hits
        if _holds(hazard, hit, text) and not _is_a_flat_face_for_rubber(hit, text, on_rubber)
    }
    if _FLOWMETER.search(text) and _A_FLANGE.search(text):
        found.add(Hazard.PLASTIC_FLANGE)
    if _RULING.search(text):
        found.add(Hazard.RULING)
    if _has_angle_in_figures(text):
        found.add(Hazard.ANGLE)
    return min(found, key=list(Hazard).index) if found else None


def _is_a_part(language: str, part: str) -> bool:
    is_a_hazard = len(part) > 2 and lexicon.matcher(*_HAZARDS, language=language).keys_of(part)
    return bool(is_a_hazard) or is_a_harmless_part(language, part)


@lru_cache(maxsize=4096)
def _taken_apart(compound: str) -> str:
    """Empty for a word that is no compound, or that is known whole."""
    if any(is_listed_as_harmless(language, compound) for language in lexicon.loaded().by_language):
        return ""
    for language in compounding_languages():
        if parts := parts_of(compound, lexicon.plain("joins", language), partial(_is_a_part, language)):
            return " ".join(parts)
    return ""


def hazard_in_compounds(unread: Iterable[str]) -> Hazard | None:
    """Of words such as Vorderradnabenschraube, which no list can hold whole."""
    opened = " ; ".join(parts for word in unread if (parts := _taken_apart(word)) and not harmless_spans(word))
    return hazard_in(opened) if opened else None


def _has_adapter(text: str) -> bool:
    return bool(lexicon.matcher("parts.adapter").every(text))


def _has_angle_in_figures(text: str) -> bool:
    for step in _THEN_A_NUMBER.finditer(text):
        if not re.match(rf" ?(?:{unit_pattern()}|{word('bolts')})", text[step.end() :]):
            return True
    # Beside an adapter, a bare angle is the adapter's.
    return bool(_AN_ANGLE.search(text) and (not _has_adapter(text) or re.search(_THEN_AN_ANGLE, text)))


def has_angle_step(text: str) -> bool:
    in_words = lexicon.matcher("hazards.angle").every(text) and not _has_adapter(text)
    return bool(in_words) or _has_angle_in_figures(text)


def _asks_for_a_unit(hit: Hit, text: str) -> bool:
    """As in "into ft-lb", which is no tapped hole."""
    is_a_lead = lexicon.is_one_of("words.before_a_wanted_unit", text[hit.start : hit.end])
    return is_a_lead and bool(re.match(f" {unit_pattern('torque')}", text[hit.end :]))


def _swaps_another_part(hit: Hit, text: str) -> bool:
    """As in "swapping the idler", which is no stronger bolt."""
    part = _SWAPPED.match(text, hit.start)
    return bool(part and is_a_thing(part[1]) and not lexicon.is_one_of("words.takes_the_lubricant", part[1]))


def cautions_in(text: str) -> dict[Caution, list[tuple[int, int]]]:
    """Each caution that a normalised line calls for, with the places of its words."""
    found: dict[Caution, list[tuple[int, int]]] = {}
    for hit in lexicon.matcher(*_CAUTIONS, "words.worn", "words.tie_rod", "harmless.with_maker").every(text):
        if hit.key in ("words.tie_rod", "harmless.with_maker"):
            found.setdefault(Caution.MAKER, []).append((hit.start, hit.end))
            continue
        if _swaps_another_part(hit, text):
            continue
        is_worn = hit.key == "words.worn"
        if _WORN_THING.match(text, hit.end) if is_worn else not _asks_for_a_unit(hit, text):
            caution = Caution.REUSED if is_worn else Caution(hit.key.removeprefix("cautions."))
            found.setdefault(caution, []).append((hit.start, hit.end))
    return {caution: found[caution] for caution in Caution if caution in found} if found else {}
