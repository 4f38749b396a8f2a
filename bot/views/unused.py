"""Names what was said and had no effect, so that nobody takes it for checked."""

from collections.abc import Collection, Iterator
from typing import Any

from bot.declaration import Input, Use
from bot.draft import FRICTION, Draft
from bot.hazards import Caution
from bot.head_inputs import nut_name
from bot.inputs import INPUTS, unused
from bot.language import Text, Words, _, join, numeral, uncapitalised
from bot.views import names
from bot.views.hazards import caution_text
from bot.views.input_lines import COATINGS, amount
from bot.views.materials import MATERIALS
from bot.views.passes import PATTERN_NAMES
from bot.views.quantities import Show
from bot.views.text import lines
from engine.result import Result
from engine.threads import size_name, standard_pitches

_USES = {"general": Use.GENERAL, "flange": Use.FLANGE, "aisc": Use.AISC, "en1090": Use.EN1090}
_SERIES: dict[str, Words] = {"coarse": _("coarse thread"), "fine": _("fine thread"), "8un": "8 UN"}


def input_name(declared: Input, value: Any, show: Show) -> Words:
    match declared.field:
        case "size":
            return size_name(value.system, value.diameter_mm)
        case "grade":
            return names.grade_name(value)
        case "steel":
            return names.steel_name(value)
        case "series":
            return _SERIES[value]
        case "coating":
            return COATINGS[value]
        case "scenario":
            return names.SCENARIOS_IN_A_LIST[value]
        case "lubricant":
            return names.LUBRICANTS[value]
        case "pattern":
            return uncapitalised(PATTERN_NAMES[value])
        case "gasket":
            return names.GASKETS[value]
        case "nut":
            return uncapitalised(declared.details or declared.name) + " (" + nut_name(value) + ")"
        case "tapped":
            return uncapitalised(_("Tapped hole"))
        case "equipment":
            return uncapitalised(_("Exchanger flange") if value == "exchanger" else _("Unlisted flange"))
        case "tapped_material":
            return uncapitalised(_("Tapped hole")) + " (" + MATERIALS[value] + ")"
        case "clamped_material":
            return uncapitalised(_("Clamped material")) + " (" + MATERIALS[value] + ")"
        case "flange_family":
            return _("the flange's standard")
        case "specified_friction":
            return _("the specification's friction")
    if declared.values:
        return uncapitalised(declared.values[value].label or declared.values[value].phrase)
    shown = amount(declared.quantity, value, show) if declared.quantity else None
    shown = numeral(str(shown)) if isinstance(shown, int) else shown
    return join("", uncapitalised(declared.name), shown and " (" + shown + ")")


def unused_names(draft: Draft, use: Use, show: Show, idle: Collection[str] = ()) -> list[Words]:
    """`idle` are inputs that apply to this use, and still had no effect."""
    said = draft.said()
    fields = {each.field for each in unused(draft, use)} | (said.keys() & set(idle))
    if not fields:
        return []
    # What only came with another input is named by naming that one.
    implied = {name for field in fields for name in INPUTS[field].implies}
    if fields & {"flange_size", "flange_rating"}:
        implied |= {"scenario", "flange_family", "flange_gost"}
    if fields >= {"mu_thread", "mu_bearing"} and draft.mu_thread == draft.mu_bearing:
        implied.add("mu_bearing")
    return [input_name(INPUTS[field], said[field], show) for field in INPUTS if field in fields - implied]


def _idle_in(draft: Draft, result: Result) -> Iterator[str]:
    thread, flange = result.joint.thread, result.joint.flange
    if result.inputs.method == "tensioner":
        yield from (*FRICTION, "running_torque_nm")  # a nut that is not turned has no friction
        yield from ("passes", "pattern")
    if flange and draft.series and not standard_pitches(thread.system, thread.diameter_mm, draft.series):
        yield "series"
    if not result.pump:
        yield "chart"
    if not (flange and flange.standard.startswith("B16.47")):
        yield "flange_series"


def unused_in(draft: Draft, result: Result, show: Show) -> list[Words]:
    rules = result.joint.steelwork
    return unused_names(draft, _USES[rules.code if rules else result.procedure], show, [*_idle_in(draft, result)])


def unused_line(named: list[Words]) -> Text | None:
    return _("Not used here: {inputs}.", inputs=join(", ", *named)) if named else None


def unread_line(draft: Draft) -> Text | None:
    return _("Words not used: {words}.", words=", ".join(draft.unread)) if draft.unread else None


def small_print(draft: Draft, use: Use, show: Show, idle: Collection[str] = ()) -> Text:
    """What ends an answer that is no card: its cautions, and whatever was said and not used."""
    # A tool that starts from the maker's own figure has nothing to add to it.
    cautions = [code for code in draft.cautions if code is not Caution.MAKER or use & Use.BOLTS]
    return lines(
        *("⚠️ " + caution_text(code) for code in cautions),
        unused_line(unused_names(draft, use, show, idle)),
        unread_line(draft),
    )
