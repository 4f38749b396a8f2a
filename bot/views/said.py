"""Names what a draft holds, in the few words that fit a list."""

from collections.abc import Collection

from bot.draft import Draft, Values
from bot.inputs import INPUTS
from bot.language import Text, Words, _, join, ngettext
from bot.views import names
from bot.views.quantities import Show, percentage, torque_in
from bot.views.unused import input_name
from engine.joint import Force, Share, Stress
from engine.threads import size_name
from engine.units import INCH_MM, format_fraction

_IMPLIED = ("flange_family", "torque_tolerance_nm")


def _target(draft: Draft, show: Show) -> Words:
    match target := draft.target:
        case Share():
            return names.SHARES[target.of](share=percentage(target.percent))
        case Force():
            return names.preload_name(target.force_n, show)
        case Stress():
            return _("bolt stress {stress}", stress=show.stress(target.stress_mpa * target.percent / 100))
    return _("your target")


def _name(draft: Draft, field: str, show: Show) -> Words | None:
    value = getattr(draft, field)
    match field:
        case "flange_size":
            return ("DN{}" if draft.flange_family == "en" else '{}"').format(format_fraction(value))
        case "flange_rating" if draft.flange_family == "en":
            return f"PN{value}"
        case "flange_rating":
            return f"{value / 1000:g}K" if draft.flange_family == "api" else _("Class {rating}", rating=value)
        case "pitch_mm" if size := draft.size:
            name = size_name(size.system, size.diameter_mm)
            return f"{name}x{value:g}" if size.system == "metric" else f"{name}-{INCH_MM / value:.4g}"
        case "gasket":
            return names.GASKETS[value]
        case "scenario" if value == "flange":
            return None
        case "target":
            return _target(draft, show)
        case "torque_nm":
            return _("your {torque}", torque=torque_in(value, draft.torque_unit or show.torque_unit(value)))
        case "nut_factor":
            return names.coefficient("K", value)
        case "mu_thread" | "mu_bearing" if draft.mu_thread == draft.mu_bearing:
            return names.coefficient("μ", value) if field == "mu_thread" else None
        case "bolts":
            return ngettext("{count} bolt", "{count} bolts", value)
    return input_name(INPUTS[field], value, show)


def said_names(draft: Draft, fields: Collection[str], show: Show) -> list[Words]:
    """Those of `fields` that are inputs and hold a value, in the order of their declaration."""
    wanted = (draft.said().keys() & set(fields)).difference(
        _IMPLIED, ("size",) if "pitch_mm" in fields and draft.pitch_mm else ()
    )
    return [name for field in INPUTS if field in wanted and (name := _name(draft, field, show))]


def values_named(values: Values) -> Text:
    """Of values that are in no draft yet."""
    draft = Draft().model_copy(update=values)
    return join(", ", *said_names(draft, values, Show(draft.size.system if draft.size else "metric")))
