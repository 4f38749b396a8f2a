"""Sentences for the engine's coded findings. A warning says what to do."""

from math import ceil, floor
from typing import NamedTuple

from bot.views.names import strength_basis
from bot.views.quantities import Show, figure, percent, to_three_figures, torque_in
from engine.result import Finding, Result
from engine.units import TORQUE_NM

_FIXED = {
    "thread_geometry": "This pitch is unusual for the diameter. Check it with a gauge.",
    "galling": "Stainless can gall, and then takes torque without clamping. Use anti-seize and turn slowly.",
    "outside_published_range": "This bolt load is outside the published range for the gasket. Check with its maker.",
    "critical_joint": "On a critical joint, have an engineer approve this and verify the preload.",
    "api_6a_lower": (
        "API 6A's own tables use 50% of yield, and on a pipe flange the gasket usually sets a lower figure."
    ),
    "vdi_maximum": "This is a maximum, not a target: set the wrench lower by its own tolerance.",
    "friction_estimated": "Friction is estimated, so preload can be 25–35% off.",
    "split_estimated": "The split and the twist are estimated from K.",
    "tensioner_residual": (
        "This is the load left in the bolt, not the tool's load, which is higher by its maker's factor."
    ),
    "running_torque": "The setting includes the running torque that you measured.",
    "beyond_standard": "The ISO standard ends at M39. Its figures are kept for this size: check the certificate.",
    "yield_assumed": "A307 has no specified yield strength; 36 ksi is assumed.",
    "yield_for_proof": "No proof stress is given for this material, so yield stands in for it.",
    "grade_system": "This grade is not usual on this thread system. Check the head and the thread.",
    "sour_service": "B7M and L7M are kept soft for sour service. Never use a B7 or L7 figure on them.",
    "hydrogen_embrittlement": "If electroplated, this grade can crack days later from hydrogen embrittlement.",
    "anchor_rod": "This is the rod's own limit. In concrete, the drawing or the anchor maker gives the figure.",
    "flange_not_checked": "The flange's own strength is not checked.",
}
NOT_COVERED = "Not covered: fatigue, temperature, corrosion, creep, prying, reuse and thread stripping."


def _with_figures(finding: Finding, result: Result, show: Show) -> str:
    at = finding.figures
    share = percent(at.get("utilization", 0))
    match finding.code:
        case "over_yield":
            return f"The bolt can yield: its highest load is {share} of the yield load."
        case "combined_over_yield":
            return f"Tension and shear together reach {share} of yield."
        case "as_tightened_over_yield":
            loads = " with the service load" if result.joint.loads.opens else ""
            return f"Tension and twist{loads} can reach {share} of yield at the top of the scatter."
        case "near_proof":
            return f"The mean bolt load is {share} of {strength_basis(result)}, which leaves little margin."
        case "separation":
            return f"The joint can open: at worst the clamp falls {show.force(-at['clamp_n'])} short on each bolt."
        case "slip":
            return f"The joint slips: friction holds {percent(at['safety'])} of the shear."
        case "slip_worst_case":
            return f"At the low end of the scatter, friction holds only {percent(at['safety'])} of the shear."
        case "outside_api_band":
            return (
                f"{100 * at['share']:.3g}% of yield is outside the 50–67% band read from API 17D (check your edition)."
            )
        case "friction_range":
            return f"μ {at['mu']:g} is outside the usual 0.03–0.25. Check it: is it a nut factor K?"
        case "nut_factor_range":
            return f"K {at['nut_factor']:g} is outside the usual 0.06–0.40. Check it."
        case "high_scatter":
            return f"Scatter of ±{percent(at['scatter'])} is high. Finish with a torque wrench."
        case "below_code_pretension":
            return f"The steel code's minimum pretension is higher: {show.force(at['minimum_n'])}. Use it on steelwork."
        case "gasket_not_seated":
            stress, needed = show.stress(at["stress_mpa"]), show.stress(at["limit_mpa"])
            return f"The gasket gets {stress} and needs {needed} to seat. Ask its maker for a low-stress type."
        case "gasket_overloaded":
            stress, most = show.stress(at["stress_mpa"]), show.stress(at["limit_mpa"])
            return f"The gasket gets {stress}, above the {most} at which it can crush. Check with its maker."
        case "low_preload":
            low = f"{100 * at['share']:.2g}% of {strength_basis(result)}"
            return f"The preload is only {low}, and may not hold. Check the unit and the decimal mark."
        case "target_lowered":
            return (
                f"Lowered from {at['usual_percent']:g}%, which would reach {percent(at['usual_utilization'])} "
                "of yield while tightening."
            )
    raise KeyError(finding.code)


def finding_text(finding: Finding, result: Result, show: Show) -> str:
    text = _FIXED.get(finding.code) or _with_figures(finding, result, show)
    if finding.level == "note" and "utilization" in finding.figures:
        return f"{text} That is intended here."
    return text


class Offer(NamedTuple):
    """A remedy, rounded to the safe side. `preload_n` is the preload of the rounded setting."""

    setting: str
    preload_n: float
    sentence: str


def remedy_offer(result: Result, show: Show) -> Offer | None:
    remedy = result.remedy
    if remedy is None:
        return None
    safe_side = floor if remedy.direction == "lower" else ceil
    running = result.joint.running_torque_nm
    if remedy.torque_nm is None:
        name, size = show.force_unit(remedy.preload_n)
        load = to_three_figures(remedy.preload_n / size, safe_side)
        setting, preload = f"{figure(load)} {name}", load * size
    else:
        unit = show.torque_unit(remedy.torque_nm)
        torque = to_three_figures(remedy.torque_nm / TORQUE_NM[unit], safe_side) * TORQUE_NM[unit]
        setting = torque_in(torque, unit)
        preload = remedy.preload_n * (torque - running) / (remedy.torque_nm - running)
    end = "highest" if remedy.direction == "lower" else "lowest"
    kind = "load" if remedy.torque_nm is None else "torque"
    return Offer(setting, preload, f"The {end} {kind} that passes is {setting}.") if preload > 0 else None


_ABOUT_THE_PRELOAD = (
    "over_yield",
    "combined_over_yield",
    "as_tightened_over_yield",
    "near_proof",
    "separation",
    "slip",
    "slip_worst_case",
)


def advice(result: Result, show: Show) -> str | None:
    """What to do about the findings that the preload causes."""
    if offer := remedy_offer(result, show):
        return offer.sentence
    if not any(f.code in _ABOUT_THE_PRELOAD and f.level != "note" for f in result.findings):
        return None
    if result.flange:
        return (
            "No lower torque is known to seal this gasket. "
            "Use stronger studs or a better lubricant, or ask an engineer."
        )
    return "No torque cures this. Use more, larger or stronger bolts, or ask an engineer."
