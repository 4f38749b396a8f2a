"""What a card, Details and the PDF say of each input. Most of it follows from the input's declaration."""

from collections.abc import Callable, Iterator
from operator import attrgetter
from typing import Any, assert_never

from bot.declaration import Input, Quantity
from bot.draft import Draft
from bot.head_inputs import nut_name
from bot.inputs import INPUTS
from bot.language import N_, Place, Text, Words, _, join, ngettext, numeral
from bot.views import grip, names, tensioner
from bot.views.materials import MATERIALS
from bot.views.passes import shares_text
from bot.views.pump import chart_name
from bot.views.quantities import Show, percent, percentage
from bot.views.text import Row
from engine.joint import Force
from engine.result import Result
from engine.units import INCH_MM

COATINGS = {"zinc": _("zinc plated"), "hot_dip": _("hot-dip galvanized")}

# These are read first, in this order, and the rest as they are declared.
_FIRST = ("method", "scatter", "bearing", "clamp_loss", "bolts", "tension_n", "stiffness_factor", "slip_coefficient")
_IN_ORDER = [INPUTS[field] for field in dict.fromkeys((*_FIRST, "interfaces", "flange_size", *INPUTS))]
_SHORT = {
    # Translators: the share of the clamp that is lost after tightening.
    "clamp_loss": N_("{value} loss"),
    "stiffness_factor": N_("stiffness {value}"),
    "slip_coefficient": N_("slip μ {value}"),
}


def _given(declared: Input, result: Result) -> Any:
    """The value in the joint, unless the user left it out."""
    path, _dot, name = (declared.joint or "").rpartition(".")
    part = attrgetter(path)(result.joint) if path else result.joint
    if part is None or not name or (value := getattr(part, name)) is None:
        return None
    return None if value == type(part).model_fields[name].default else value


def _used(declared: Input, result: Result) -> Any:
    """The same, with the engine's default filled in."""
    filled = getattr(result.inputs, declared.joint or "", None)
    return _given(declared, result) if filled is None else filled


def amount(quantity: Quantity, value: float, show: Show) -> Text | int:
    """A count stays a number, for the sake of its plural."""
    match quantity:
        case Quantity.LENGTH:
            return show.length(value)
        case Quantity.AREA:
            return show.area(value)
        case Quantity.FORCE:
            return show.force(value)
        case Quantity.STRESS:
            return show.stress(value)
        case Quantity.TORQUE:
            return show.torque(value)
        case Quantity.PERCENT:
            return percentage(100 * value)
        case Quantity.ANGLE:
            return numeral(f"{value:g}°")
        case Quantity.TEMPERATURE:
            return show.temperature(value)
        case Quantity.NUMBER:
            return numeral(f"{value:g}")
        case Quantity.COUNT:
            return int(value)
    assert_never(quantity)


def _shown(declared: Input, result: Result, show: Show) -> Place:
    if declared.field in _OWN_VALUES:
        return _OWN_VALUES[declared.field](result, show)
    value = _used(declared, result)
    return amount(declared.quantity, value, show) if declared.quantity else declared.values[value].label or ""


_OWN_VALUES: dict[str, Callable[[Result, Show], Words]] = {
    "tensioner_rated_mpa": lambda result, show: show.pressure(_given(INPUTS["tensioner_rated_mpa"], result)),
    "lowest_rating_mpa": lambda result, show: show.pressure(_given(INPUTS["lowest_rating_mpa"], result)),
    "maker_pressures_mpa": lambda result, show: tensioner.pressures_line(_given(INPUTS["maker_pressures_mpa"], result)),
    "tapped_material": lambda result, show: MATERIALS[_given(INPUTS["tapped_material"], result)],
    "clamped_material": lambda result, show: MATERIALS[_given(INPUTS["clamped_material"], result)],
    "nut": lambda result, show: nut_name(result.joint.nut or ""),
    "method": lambda result, show: _("by stretch") if result.joint.stretch_mm else names.METHODS[result.inputs.method],
    "clamp_loss": lambda result, show: percentage(100 * result.inputs.clamp_loss, ".3g"),
    "stiffness_factor": lambda result, show: numeral(f"{result.inputs.stiffness_factor:.3g}"),
    "scatter": lambda result, show: "±" + percentage(100 * result.inputs.scatter),
    "passes": lambda result, show: shares_text(result.joint.passes or ()),
    "chart": lambda result, show: chart_name(chart) if (chart := result.joint.wrench_chart) else "",
    "bearing": lambda result, show: names.BEARINGS[result.inputs.bearing_kind],
    "torque_nm": lambda result, show: show.both_torques(result.joint.applied_torque_nm or 0),
}


def _assumption(declared: Input, result: Result, show: Show, *, every: bool) -> Words | None:
    inputs = result.inputs
    matters = declared.matters(result)
    match declared.field:
        case "scatter" if result.joint.stretch_mm:
            return _("measured to ±{share}", share=percent(inputs.scatter))
        case "scatter":
            return join(" ", names.METHODS[inputs.method], "±" + percent(inputs.scatter)) if matters else None
        case "bolts":
            return ngettext("{count} bolt", "{count} bolts", inputs.bolts) if every else None
    # Details lists every default that was used. These two were not, where they do not matter.
    if declared.card and (matters or (every and declared.field not in ("bearing", "clamp_loss"))):
        return declared.card(value=_shown(declared, result, show))
    return None


def assumptions(draft: Draft, result: Result, show: Show, *, every: bool = False) -> list[Words]:
    """What was filled in for the user. Without `every`, only what bears on this card."""
    candidates = (
        names.SCENARIOS_IN_A_LIST[result.joint.scenario] if draft.scenario is None else None,
        *tensioner.assumed(result),
        *grip.assumed(result),
        _("the default target") if "target" in result.assumed and every else None,
        *(_assumption(each, result, show, every=every) for each in _IN_ORDER if each.joint in result.assumed),
    )
    return [words for words in candidates if words]


def short_assumptions(draft: Draft, result: Result, show: Show) -> list[Words]:
    """For a card with little room: without the scatter's figure and the bearing face, which Details has."""
    inputs, short = result.inputs, list[Words](tensioner.assumed(result))
    short += filter(None, grip.assumed(result))
    if draft.scenario is None and not result.flange:
        short.append(names.SCENARIOS_IN_A_LIST[result.joint.scenario])
    for declared in _IN_ORDER:
        words = _assumption(declared, result, show, every=False) if declared.joint in result.assumed else None
        if words is None or declared.field == "bearing":
            continue
        if declared.field == "scatter" and not (result.joint.method or result.joint.stretch_mm):
            words = names.METHODS[inputs.method]
        elif declared.field in _SHORT:
            words = _SHORT[declared.field](value=_shown(declared, result, show))
        short.append(words)
    return short


def own_settings(result: Result, show: Show, draft: Draft, *, on_card: bool = False) -> list[Text]:
    """A card names a given preload elsewhere."""
    material, settings = result.inputs.material, []
    if draft.coating and result.joint.lubricant != "galvanized":
        settings.append(COATINGS[draft.coating])
    if material.tensile_mpa is None:
        settings.append(_("yield {at_yield}", at_yield=show.stress(material.yield_mpa)))
    elif material.grade is None:
        strengths = {"at_yield": show.stress(material.yield_mpa), "tensile": show.stress(material.tensile_mpa)}
        settings.append(_("yield {at_yield}, tensile {tensile}", **strengths))
    if isinstance(result.joint.target, Force) and not on_card:
        settings.append(names.preload_name(result.joint.target.force_n, show))
    # Otherwise the method is named with the scatter that is assumed for it.
    if result.joint.method and not ("scatter" in result.assumed and INPUTS["scatter"].matters(result)):
        settings.append(names.METHODS[result.joint.method])
    for declared in _IN_ORDER:
        if declared.card and _given(declared, result) is not None:
            settings.append(declared.card(value=_shown(declared, result, show)))
    return settings


def _bolt_rows(result: Result, show: Show) -> list[Row]:
    """The inputs that are made of several fields."""
    joint, material, face = result.joint, result.inputs.material, result.inputs.bearing
    thread = joint.thread
    pitch = show.length(thread.pitch_mm)
    if thread.system == "inch":
        pitch = _("{pitch} ({count:.4g} TPI)", pitch=pitch, count=INCH_MM / thread.pitch_mm)
    proof = show.stress(material.proof_mpa) if material.has_proof else _("none (yield stands in)")
    tensile = show.stress(material.tensile_mpa) if material.tensile_mpa else _("not given")
    strengths = join(", ", proof, show.stress(material.yield_mpa), tensile)
    return [
        (_("Thread"), thread.name),
        (_("Diameter d, pitch P"), join(", ", show.length(thread.diameter_mm), pitch)),
        (_("Grade"), join(", ", names.material_name(material), material.standard)),
        (_("Proof, yield, tensile"), strengths),
        (_("Scenario"), names.SCENARIOS[joint.scenario]),
        (_("Target"), _("the code's pretension") if joint.steelwork else names.target_name(result, show)),
        (_("Friction"), names.friction_name(result) or _("not needed")),
        (_("Bearing"), names.BEARINGS[result.inputs.bearing_kind]),
        (_("Do, Di, chamfer"), join(", ", *map(show.length, (face.outer_mm, face.inner_mm, face.chamfer_mm)))),
    ]


def _setting_rows(result: Result, show: Show) -> Iterator[Row]:
    joint = result.joint
    for declared in _IN_ORDER:
        if declared.field == "tension_n":
            yield _("Loads"), join("; ", *(names.load_names(joint.loads, show) or [_("none given")]))
        elif declared.field == "flange_size" and joint.flange:
            yield _("Flange"), join(", ", names.flange_name(joint.flange), joint.gasket and names.GASKETS[joint.gasket])
        elif declared.details and _used(declared, result) is not None:
            value = _shown(declared, result, show)
            yield declared.details, value if isinstance(value, Text) else str(value)


def input_rows(result: Result, show: Show) -> list[Row]:
    rows = _bolt_rows(result, show)
    for label, value in _setting_rows(result, show):
        if label is rows[-1][0]:
            value = join(", ", rows.pop()[1], value)
        rows.append((label, value))
    return rows
