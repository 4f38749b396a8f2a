"""The same bolt as the common wall charts compute it."""

from bot.views import names
from bot.views.quantities import Show
from bot.views.text import bold, lines, paragraphs
from engine import Joint, Result, Share, VdiMaximum, calculate


def other_charts_text(result: Result, show: Show) -> str:
    bolt = Joint(thread=result.joint.thread, grade=result.joint.grade, scenario="machinery")
    share = Share(percent=75, of="proof")
    mu = result.inputs.mu_thread if result.inputs.friction_basis in ("preset", "typed") else None
    mu = mu or 0.12
    basis = names.strength_basis(result)
    charts = {
        f"US chart, dry (75% of {basis}, K 0.20)": {"target": share, "nut_factor": 0.20},
        f"US chart, lubricated (75% of {basis}, K 0.15)": {"target": share, "nut_factor": 0.15},
        f"European chart (VDI 2230 maximum, μ {mu:g})": {"target": VdiMaximum(), "mu_thread": mu, "mu_bearing": mu},
    }

    def row(label: str, shown: Result) -> str:
        return f"{label}:\n{bold(show.torque(shown.torque_nm or 0))} for {show.force(shown.preload_n)}"

    nut_factor = result.figures.torque.nut_factor if result.figures.torque else 0
    rows = [row(label, calculate(bolt.model_copy(update=fields))) for label, fields in charts.items()]
    return paragraphs(
        bold(f"{result.joint.thread.name} {names.grade_name(result.inputs.material.grade)} on other charts"),
        lines(row(f"This card ({names.target_name(result, show)}, K {nut_factor:.2f})", result), *rows),
        "Charts differ in the preload that they aim at and in the friction that they assume. Torque is "
        "proportional to both. A VDI chart prints the most that the bolt can take, not a target. A dry figure "
        "on a lubricated bolt overloads it, and no bolt chart knows about a gasket.",
        "These are for comparison, not settings. A maker's figure for your machine comes first.",
    )
