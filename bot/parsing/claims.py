"""Weighs what the rules found: negations, guesses, impossible values and contradictions become doubts."""

import re
from collections.abc import Callable
from itertools import combinations

from pydantic import ValidationError

from bot.doubts import LEAVE_OUT, Doubt, Meaning, Unclear
from bot.draft import CUSTOM_BEARING, FRICTION, GRADE, STRENGTHS, Draft, Values
from bot.inputs import INPUTS
from bot.parsing.lexicon import word
from bot.parsing.negation import is_hedged, is_negated
from bot.parsing.scan import Claim, Scan, quoted, reads_as
from engine.bearing import bearing_of
from engine.threads import Thread
from engine.torque import nut_factor_at

_ROLE_WORDS = re.compile(
    rf"\b(?:(?P<used>{word('before_own_friction')})|{word('before_specified_friction')})\b|(?P<arrow>>|→)"
)

# Fields that cannot both be said, beside those that cannot be said twice.
_RIVALS = (
    ("nut_factor", "mu_thread"),
    ("nut_factor", "mu_bearing"),
    ("tension_n", "tension_per_bolt_n"),
    ("shear_n", "shear_per_bolt_n"),
    ("pressure_diameter_mm", "pressure_area_mm2"),
    ("target", "gasket_stress_mpa"),
    ("target_mpa", "gasket_stress_mpa"),
    ("bearing", "bearing_outer_mm"),
    ("grade", "steel"),
    *(("grade", strength) for strength in STRENGTHS),
)
_NEVER_IN_CONFLICT = ("cautions", "torque_unit", "torque_tolerance_nm", "loads_done")
_MOST_RIVALS = 6
# So that the torque of a hydraulic wrench is taken to lie between 1000 and 60,000 N·m.
_USUAL_FOR_A_PUMP_NM = 20_000


def _asks(field: str) -> str:
    if field in CUSTOM_BEARING:
        return "bearing"
    return INPUTS[field].question_name if field in INPUTS else "unit" if field == "to_unit" else field


def _subject(claim: Claim) -> str:
    """The field that a claim is about, rather than one that it implies."""
    implied = ("scenario", "intent", "flange_family")
    return next((name for name in claim.values if name not in implied), next(iter(claim.values)))


def _group(field: str) -> tuple[str, ...]:
    return next((group for group in (FRICTION, GRADE) if field in group), (field,))


def _words(scan: Scan, claim: Claim) -> str:
    return scan.source[claim.start : claim.end].strip(" ,")


def checked(values: Values, words: Callable[[], str]) -> Values | Doubt:
    """The values as the draft holds them, or the doubt that says which of them cannot be true."""
    try:
        draft = Draft.model_validate(values)
    except ValidationError as error:
        field = str(error.errors()[0]["loc"][0])
        return Doubt(
            code=Unclear.IMPOSSIBLE,
            asks=_asks(field),
            figures={"field": field, "words": quoted(words())},
            choices=(LEAVE_OUT,),
            fields=(*_group(field), "size") if field == "pitch_mm" else _group(field),
            invalid=True,
        )
    return {name: getattr(draft, name) for name in values}


def _validated(scan: Scan, claim: Claim) -> Claim | None:
    values = checked(claim.values, lambda: _words(scan, claim))
    if isinstance(values, Doubt):
        scan.doubts.append(values)
        return None
    return Claim(values, claim.soft, claim.start, claim.end)


def _is_a_whole_friction(claim: Claim) -> bool:
    return bool(claim.values.keys() & {"lubricant", "nut_factor"}) or claim.values.keys() >= {"mu_thread", "mu_bearing"}


def _as_specified(friction: Values) -> object:
    """A specification's friction is a lubricant or a nut factor, so a μ stands as its nut factor on an M16."""
    if "mu_thread" not in friction:
        return next(iter(friction.values()))
    thread = Thread.metric(16)
    return nut_factor_at(thread, bearing_of("flat", thread), friction["mu_thread"])


def _mark_specified_friction(scan: Scan, claims: list[Claim]) -> None:
    """In "spec 200 Nm dry but using moly", one friction is the specification's and the other the user's."""
    frictions = sorted((claim for claim in claims if _is_a_whole_friction(claim)), key=lambda claim: claim.start)
    has_torque = any("torque_nm" in claim.values for claim in claims) or any(d.asks == "unit" for d in scan.doubts)
    rescaling = scan.expecting == "rescale" or scan.says(rf"\b{word('rescaling')}\b")
    if not (has_torque or rescaling):
        return

    # The nearest such word before a friction gives its role: True for the user's own.
    roles: list[bool | None] = []
    for index, claim in enumerate(frictions):
        start = frictions[index - 1].end if index else 0
        words = list(_ROLE_WORDS.finditer(scan.source, start, claim.start))
        role = bool(words[-1].lastgroup) if words else None
        roles.append(False if re.match(f" {word('after_specified_friction')}", scan.source[claim.end :]) else role)

    specified = None
    if len(frictions) == 2 and frictions[0].values != frictions[1].values:
        if roles[1] or (roles[0] is False and roles[1] is None):
            specified = frictions[0]
        elif roles[0] is not False and (roles[0] or roles[1] is False):
            specified = frictions[1]
    elif len(frictions) == 1 and rescaling and not any(c.values.keys() & {"size", "flange_size"} for c in claims):
        if roles[0]:
            frictions[0].values["intent"] = "rescale"
        elif has_torque:
            specified = frictions[0]
    if specified:
        specified.values = {"specified_friction": _as_specified(specified.values), "intent": "rescale"}


def _drop_negated(scan: Scan, claims: list[Claim]) -> list[Claim]:
    negated = [claim for claim in claims if "specified_friction" not in claim.values and is_negated(scan, claim)]
    kept = [claim for claim in claims if claim not in negated]
    for claim in negated:
        field = _subject(claim)
        fields = _group(field)
        if field == "condition":
            fields = ("condition", "scenario")
        said_instead = any(other.values.keys() & set(fields) and other.values != claim.values for other in kept)
        if said_instead or field in ("coating", "cautions", "intent"):
            continue
        choices = () if field in (*FRICTION, "grade", "steel", "size", "condition") else (LEAVE_OUT,)
        figures = {"words": quoted(_words(scan, claim))}
        scan.doubts.append(
            Doubt(code=Unclear.NEGATED, asks=_asks(field), figures=figures, choices=choices, fields=fields)
        )
    return kept


def _drop_hedged(scan: Scan, claims: list[Claim]) -> list[Claim]:
    """Size, grade and lubricant are never guessed, not even by the user."""
    hedged = [
        claim
        for claim in claims
        if _subject(claim) in ("size", "grade", "steel", "lubricant") and is_hedged(scan, claim)
    ]
    for claim in hedged:
        field, words = _subject(claim), quoted(_words(scan, claim))
        scan.doubts.append(
            Doubt(
                code=Unclear.HEDGED,
                asks=_asks(field),
                figures={"words": words},
                choices=(reads_as(words, claim.values, Meaning.IT_IS),),
                fields=_group(field),
                or_usual=True,
            )
        )
    return [claim for claim in claims if claim not in hedged]


def _clash(a: Claim, b: Claim) -> str | None:
    for name in a.values.keys() & b.values.keys():
        first, second = a.values[name], b.values[name]
        # A torque repeated in a second unit, as manuals print it, is one torque.
        same_torque = name == "torque_nm" and first and second and abs(first / second - 1) < 0.02
        if same_torque and a.values["torque_unit"] != b.values["torque_unit"]:
            continue
        if name not in _NEVER_IN_CONFLICT and first != second:
            return name if name == "size" or "size" not in a.values.keys() & b.values.keys() else "size"
    for one, other in _RIVALS:
        if (one in a.values and other in b.values) or (other in a.values and one in b.values):
            return one
    return None


def _first_different(claims: list[Claim]) -> list[Claim]:
    different: list[Claim] = []
    for claim in claims:
        if len(different) < _MOST_RIVALS and all(claim.values != known.values for known in different):
            different.append(claim)
    return different


def _drop_contradictions(scan: Scan, claims: list[Claim]) -> list[Claim]:
    by_field: dict[str, list[int]] = {}
    for place, claim in enumerate(claims):
        for name in claim.values:
            by_field.setdefault(name, []).append(place)
    # Among many claims on one field, any two that differ cannot both agree with the first.
    pairs = {pair for places in by_field.values() for pair in combinations(places[: _MOST_RIVALS + 1], 2)}
    pairs |= {(places[0], other) for places in by_field.values() for other in places[1:]}
    for one, other in _RIVALS:
        pairs |= {(min(a, b), max(a, b)) for a in by_field.get(one, ()) for b in by_field.get(other, ()) if a != b}
    clashing: dict[str, dict[int, Claim]] = {}
    for a, b in sorted(pairs):
        if field := _clash(claims[a], claims[b]):
            clashing.setdefault(_asks(field), {}).update({a: claims[a], b: claims[b]})
    for asks, rivals in clashing.items():
        shown = _first_different(sorted(rivals.values(), key=lambda claim: claim.start))
        scan.doubts.append(
            Doubt(
                code=Unclear.CONTRADICTION,
                asks=asks,
                figures={"all_of": tuple(quoted(_words(scan, claim)) for claim in shown)},
                choices=tuple(reads_as(_words(scan, claim)[:40], claim.values) for claim in shown),
                fields=tuple(sorted({field for claim in shown for field in _group(_subject(claim))})),
            )
        )
    dropped = [claim.values for rivals in clashing.values() for claim in rivals.values()]
    places = {place for rivals in clashing.values() for place in rivals}
    return [claim for place, claim in enumerate(claims) if place not in places and claim.values not in dropped]


def _without_redundant_dry(claims: list[Claim]) -> list[Claim]:
    """A coating that lubricates is still that coating when it is called dry."""
    if any(claim.values.get("lubricant") in ("ptfe", "zinc_flake", "wax") for claim in claims):
        return [claim for claim in claims if claim.values.get("lubricant") != "dry"]
    return claims


def _decide_by_the_bolt(scan: Scan) -> None:
    """Our rule: a bolt of d mm takes roughly 0.07 d³ N·m, and no torque is a twentieth of that, or three times it."""
    sizes = [claim.values["size"]["diameter_mm"] for claim in scan.claims if "size" in claim.values]
    usual_nm = 0.07 * sizes[0] ** 3 if len(sizes) == 1 else 0
    if not sizes and any("chart" in claim.values or claim.values.get("intent") == "pump" for claim in scan.claims):
        usual_nm = _USUAL_FOR_A_PUMP_NM
    for either in scan.undecided:
        likely = [claim for claim in either.readings if usual_nm / 20 < claim.values["torque_nm"] < 3 * usual_nm]
        if likely:
            scan.claims += likely
        elif either.doubt:
            scan.doubts.append(either.doubt)
        else:
            scan.claims.append(either.readings[-1])


def settle(scan: Scan) -> Values:
    """The values that the line states beyond doubt. The rest is added to the scan's doubts."""
    if scan.undecided:
        _decide_by_the_bolt(scan)
    claims = [valid for claim in scan.claims if claim.values and (valid := _validated(scan, claim))]
    _mark_specified_friction(scan, claims)
    claims = _without_redundant_dry(_drop_hedged(scan, _drop_negated(scan, claims)))
    firm = {name for claim in claims if not claim.soft for name in claim.values}
    if "bearing_outer_mm" in firm:
        firm.add("bearing")
    claims = [claim for claim in claims if not (claim.soft and claim.values.keys() & firm)]
    values: Values = {}
    for claim in sorted(_drop_contradictions(scan, claims), key=lambda claim: -claim.start):
        values |= claim.values
    return values
