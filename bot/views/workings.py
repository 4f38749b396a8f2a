"""A result's working with its numbers filled in, so that an engineer can check a report by hand."""

import re
from typing import NamedTuple

from bot.language import Language, Text, Words, _, join, numeral, render
from bot.views.quantities import UNITS, figure
from engine.formula import Source, Unit
from engine.replay import working_of
from engine.result import Result
from engine.units import INCH_MM, LBF_N, PSI_MPA, System
from engine.working import Remark, Step

NO_WORKING = _(
    "The working cannot be shown: this calculation was made by another version of Torquebot, and this one cannot "
    "retrace it. The figures in this report are the ones computed then."
)
SYMBOLS = _(
    "Sp, Sy and Su are proof, yield and tensile strength, r a torque for each unit of preload, twist the torsional "
    "over the tensile stress, n the slip interfaces, V the shear, and U a utilization. Pub marks a published figure. "
    "1000 N·mm make 1 N·m, and 12 lbf·in make 1 ft-lb."
)

# Coherent sets, in which every formula holds without a factor: each unit's name, and its size in the engine's units.
_UNITS: dict[System, dict[str, tuple[str, float]]] = {
    "metric": {
        Unit.NUMBER: ("", 1),
        Unit.MM: ("mm", 1),
        Unit.MM2: ("mm²", 1),
        Unit.N: ("N", 1),
        Unit.MPA: ("MPa", 1),
        Unit.MM_PER_N: ("mm/N", 1),
        Unit.PER_MM: ("1/mm", 1),
        Unit.NM: ("N·mm", 0.001),
    },
    "inch": {
        Unit.NUMBER: ("", 1),
        Unit.MM: ("in", INCH_MM),
        Unit.MM2: ("in²", INCH_MM**2),
        Unit.N: ("lbf", LBF_N),
        Unit.MPA: ("psi", PSI_MPA),
        Unit.MM_PER_N: ("in/lbf", INCH_MM / LBF_N),
        Unit.PER_MM: ("1/in", 1 / INCH_MM),
        Unit.NM: ("lbf·in", LBF_N * INCH_MM / 1000),
    },
}
REMARKS: dict[str, Text] = {
    Remark.FROM_ASSEMBLY: _("kelvins from assembly at 20 °C to service, where FT is the preload and SyT the yield"),
    Remark.STRESS_IN_SERVICE: _("the highest combined stress, worked as above, from FT where that is known"),
    Remark.YIELD_CURVE: _("the share of yield that is left, from the published curve"),
    Remark.GIVEN: _("as given"),
    Remark.USUAL_TARGET: _("the usual target for this kind of joint"),
    Remark.LOWERED_TARGET: _("lowered, so that tightening stays under yield"),
    Remark.FROM_NUT_FACTOR: _("the one coefficient that gives this K (an estimate)"),
    Remark.NO_TWIST: _("a tensioner leaves no twist"),
    Remark.NO_OPENING_LOAD: _("no opening load given"),
    Remark.REFERENCE_STRESS: _("the reference stress of its torque table"),
    Remark.API_6A_SHARE: _("the share of yield in the standard's tables"),
    Remark.PUBLISHED_TARGET: _("the published target torque"),
    Remark.PUBLISHED_MINIMUM: _("the published minimum torque"),
    Remark.PUBLISHED_MAXIMUM: _("the published maximum torque"),
    Remark.PUBLISHED_FRICTION: _("the friction that the published torque assumes"),
    Remark.RATED_PRESSURE: _("the highest cold rating of the flange's class"),
    Remark.TABULATED_ROOT: _("the tabulated root area"),
    Remark.USUAL_STRESS_GOVERNS: _("the usual bolt stress governs"),
    Remark.SEATING_GOVERNS: _("the load that seats the gasket governs"),
    Remark.HIGHEST_STRESS_GOVERNS: _("the highest bolt stress governs"),
    Remark.GASKET_TARGET_GOVERNS: _("the gasket's target stress governs"),
    Remark.LEAST_BOLT_STRESS_GOVERNS: _("the least bolt stress governs"),
    Remark.FLANGE_LIMIT_GOVERNS: _("the flange's limit governs"),
    Remark.CRUSHING_GOVERNS: _("the gasket's crush limit governs"),
    Remark.PUBLISHED_MAXIMUM_GOVERNS: _("the published maximum governs"),
    Remark.THREAD_TOLERANCE: _("a tolerance of the fit, 6g/6H or 2A/2B"),
    Remark.TAPPED_SHEAR: _("the tapped metal's shear strength"),
    Remark.LOST_PITCHES: _("pitches of the depth m that carry no load"),
    Remark.SOLID_PART: _("no thin boss"),
    Remark.TABULATED_PRETENSION: _("the minimum pretension of table J3.1"),
    Remark.NOMINAL_TENSILE_STRENGTH: _("the grade's nominal tensile strength"),
}
# Any other source is a name, the same in every language.
_SOURCES: dict[str, Text] = {Source.OURS: _("Our rule"), Source.DEFINITION: _("By definition")}


class Working(NamedTuple):
    """`filled` is None where a figure is stated and not worked out."""

    formula: Words
    filled: Words | None
    value: Words
    source: Words


def _number(value: float) -> str:
    text = figure(float(value), 5)
    return text.rstrip("0").rstrip(".") if "." in text else text


def _arithmetic(printed: str) -> Text:
    """With a decimal comma, semicolons part the arguments of min and max."""

    def in_language(language: Language) -> str:
        return render(numeral(printed.replace(",", ";") if language.decimal_mark == "," else printed), language)

    return Text(in_language)


def _unit(name: str) -> Text:
    """A compound such as N·mm, from its parts' names."""
    return join("", *(UNITS.get(part, part) for part in re.split("([·/])", name)))


def _working(step: Step, units: dict[str, tuple[str, float]]) -> Working:
    name, size = units[step.units[-1]]
    value, source = join(" ", numeral(_number(step.value / size)), _unit(name)), _SOURCES.get(step.source, step.source)
    if not step.expression:
        return Working(join(": ", step.symbol, REMARKS.get(step.remark)), None, value, source)
    numbers = {symbol: _number(number / units[unit][1]) for symbol, number, unit in step.inputs()}
    bracketed = {symbol: f"({text})" if text.startswith("-") else text for symbol, text in numbers.items()}
    formula = step.form.format_map({symbol: symbol for symbol in numbers})
    return Working(_arithmetic(formula), _arithmetic(step.expression.format_map(bracketed)), value, source)


def workings(result: Result, system: System) -> list[Working]:
    """Empty where the working cannot be shown: say `NO_WORKING` then."""
    steps, units = working_of(result) or (), _UNITS[system]
    if any(unit not in units for step in steps for unit in step.units):
        return []  # stored by a newer release
    return [_working(step, units) for step in steps]
