"""Numbers that have a unit and no label."""

import re

from bot.actions import Fills, Retypes
from bot.doubts import LEAVE_OUT, Choice, Doubt, Meaning, Unclear
from bot.draft import FRICTION
from bot.parsing.hazards import ADAPTER_WORDS
from bot.parsing.lexicon import after, pattern, word
from bot.parsing.numbers import (
    END,
    INCH_WORD,
    ISO_CLASS,
    NUMBER,
    POUNDS,
    START,
    UNSIGNED,
    amount,
    number,
    unit_of,
    unit_pattern,
)
from bot.parsing.rules import tolerances
from bot.parsing.scan import Found, Match, Rules, Scan, When, notations, quoted, reads_as

_TORQUE = unit_pattern("torque")
_LINK = rf"(?::| {word('of')})?"
_MULTIPLIER = word("multiplier")

rules = Rules()
leftovers = Rules()


def _ask_unit(code: Unclear, match: Match, units: tuple[str, ...], *more: Choice) -> Doubt:
    text = match[1]
    choices = (*notations(*(f"{text} {unit}" for unit in units)), *more)
    figures = {"words": quoted(match[0]), "number": text}
    return Doubt(code=code, asks="unit", figures=figures, choices=choices, fields=("torque_nm",), number=text)


def _ask_what(asks: str, match: Match, *places: tuple[Meaning, str, str]) -> Doubt:
    """Each place is what it is called, the question that it answers, and the amount."""
    choices = (Choice(does=Fills(question=name, amount=amount), means=means) for means, name, amount in places)
    figures = {"words": quoted(match[0])}
    return Doubt(code=Unclear.WHAT_IS_IT, asks=asks, figures=figures, choices=(*choices, LEAVE_OUT), number=match[1])


rules.append(When(f"±|{pattern('labels.torque_tolerance_nm')}", tolerances.of_torques))


@rules.on(rf"{START}({UNSIGNED}) ?(?:-|{word('to')}|~|\.\.) ?({UNSIGNED}) ?({_TORQUE})")
def _torque_range(match: Match, scan: Scan) -> Found:
    low, high = number(match[1]), number(match[2])
    if not low < high <= 2 * low or (re.fullmatch(ISO_CLASS, match[1]) and " " in match[0][: len(match[1]) + 1]):
        return None
    name = unit_of(match[3]).torque_name if unit_of(match[3]).factor != 1000 else match[3]
    choices = notations(*(f"{value:g} {name}" for value in (low, (low + high) / 2, high)))
    figures = {"words": quoted(match[0])}
    return Doubt(code=Unclear.TORQUE_RANGE, asks="torque", figures=figures, choices=choices, fields=("torque_nm",))


@rules.on(
    rf"{START}({NUMBER}) ?{POUNDS} ?(?:/|{pattern('units.per')}) ?"
    rf"(?:sq\.? ?(?:in|{INCH_WORD})|{pattern('units.square')} {INCH_WORD}|in2)\b"
)
def _pressure_written_for_torque(match: Match, scan: Scan) -> Found:
    pressure = Choice(does=Fills(question="pressure", amount=f"{match[1]} psi"), means=Meaning.IS_A_PRESSURE)
    return _ask_unit(Unclear.PRESSURE_FOR_TORQUE, match, ("in-lb", "ft-lb"), pressure)


@rules.on(rf"{START}({NUMBER}) ?-?({_TORQUE})")
def _torque(match: Match, scan: Scan) -> Found:
    if re.fullmatch(ISO_CLASS, match[1]) and match[2].startswith("in ") and not scan.has("grade"):
        return None
    return tolerances.torque(match, scan, match[1], match[2])


@rules.on(rf"{START}({NUMBER}) ?(?:({POUNDS})\b|#(?!\d)|(kgs?|{pattern('units.kilo')})\b)")
def _weight(match: Match, scan: Scan) -> Found:
    force = Choice(does=Retypes(text=f"{match[1]} {'kgf' if match[3] else 'lbf'}"), means=Meaning.A_FORCE)
    if match[3]:
        return _ask_unit(Unclear.KILOS, match, ("kgf·m", "kgf·cm"), force)
    return _ask_unit(Unclear.POUNDS, match, ("ft-lb", "in-lb"), force)


@rules.on(rf"{START}({NUMBER}) ?({unit_pattern('force')})( {word('total', 'each_bolt')})?")
def _force(match: Match, scan: Scan) -> Found:
    force = f"{match[1]} {match[2]}"
    return _ask_what(
        "load",
        match,
        (Meaning.PRELOAD, "target", force),
        (Meaning.TENSION, "tension", match[0]),
        (Meaning.SHEAR, "shear", match[0]),
    )


@rules.on(rf"{START}({NUMBER}) ?({unit_pattern('stress')})( {word('on_the_root')})?")
def _stress(match: Match, scan: Scan) -> Found:
    stress = amount(match[1], match[2])
    if match[3]:
        return {"target": {"kind": "stress", "stress_mpa": stress, "on_root": True}}
    # No line runs at 20,000 psi unannounced, but bolt stresses are written that way.
    if match[2] not in ("mpa", "ksi", "kpsi") and stress < 137 and scan.expecting != "target":
        return {"pressure_mpa": stress}
    shown = f"{match[1]} {match[2]}"
    return _ask_what(
        "target",
        match,
        (Meaning.BOLT_STRESS, "bolt_stress", shown),
        (Meaning.PRESSURE, "pressure", shown),
        (Meaning.GASKET_STRESS, "gasket_stress", shown),
    )


rules.append(When("±", tolerances.others))


@rules.on(rf"{START}({NUMBER}) ?{unit_pattern('percent')}")
def _percentage(match: Match, scan: Scan) -> Found:
    text, bases = match[1], {"proof": Meaning.OF_PROOF, "yield": Meaning.OF_YIELD, "tensile": Meaning.OF_TENSILE}
    choices = (
        reads_as(text, {"target": {"kind": "share", "percent": number(text), "of": basis}}, means)
        for basis, means in bases.items()
    )
    figures = {"number": text}
    return Doubt(
        code=Unclear.PERCENT_OF_WHAT, asks="target", figures=figures, choices=(*choices, LEAVE_OUT), number=text
    )


@rules.on(
    rf"(?:\b{word('angle')}{_LINK} )?{START}({NUMBER}) ?{unit_pattern('angle')}|\b{word('angle')}{_LINK} ({NUMBER})"
)
def _adapter_angle(match: Match, scan: Scan) -> Found:
    if scan.says(ADAPTER_WORDS) or scan.expecting == "adapter":
        return {"adapter_degrees": number(match[1] or match[2])}
    return None


@rules.on(
    rf"{START}({UNSIGNED}) ?(?::|{word('to')}) ?1{END}|{START}1 ?: ?({UNSIGNED})"
    rf"|{START}(?=x|{UNSIGNED} ?x)x? ?({UNSIGNED})(?: ?x)?(?= {_MULTIPLIER})"
)
@rules.on(rf"{after('multiplier')}(?:{word('of')} |x ?)?({UNSIGNED})(?:x\b|{END}(?! ?[:a-z]))()()")
def _ratio(match: Match, scan: Scan) -> Found:
    if not (scan.says(word("multiplier", "ratio")) or scan.expecting == "ratio"):
        return None
    return {"ratio": number(match[1] or match[2] or match[3]), "intent": "multiplier"}


@leftovers.on(rf"(?:\b{word('friction')}{_LINK} )?{START}(0?[.,]\d+){END}(?![^\W\d_])")
def _mu_or_nut_factor(match: Match, scan: Scan) -> Found:
    text, value = match[1], number(match[1])
    choices = (
        reads_as(f"μ {text}", {"mu_thread": value, "mu_bearing": value}),
        reads_as(f"K {text}", {"nut_factor": value}),
    )
    return Doubt(
        code=Unclear.MU_OR_K, asks="friction", figures={"number": text}, choices=choices, fields=FRICTION, number=text
    )


@leftovers.on(rf"\b{word('before_a_torque')}(?: =|{_LINK}) ?({NUMBER}){END}(?![^\W\d_])")
def _torque_without_a_unit(match: Match, scan: Scan) -> Found:
    return _ask_unit(Unclear.TORQUE_UNIT, match, ("N·m", "ft-lb", "in-lb", "kgf·m"))


@leftovers.on(rf"(?<![^\W\d_])(?:{word('before_a_wanted_unit')} )?({_TORQUE})")
def _wanted_unit(match: Match, scan: Scan) -> Found:
    return {"to_unit": unit_of(match[1]).torque_name}
