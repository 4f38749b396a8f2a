"""The parts of a card that only a pipe flange has."""

from bot.views.quantities import Show
from engine.result import PublishedTorque, Result


def published_line(published: PublishedTorque, show: Show) -> str:
    friction = f"K {published.nut_factor:g}" if published.nut_factor else f"μ {published.mu:g}"
    low, high = published.min_nm, published.max_nm
    if low and high:
        figures = f"{show.torque(low, like=high).split()[0]}–{show.torque(high)}"
    else:
        figures = f"at least {show.torque(low)}" if low else f"at most {show.torque(high or 0)}"
    ring = ", with an inner ring" if published.inner_ring else ""
    return f"{published.publisher} publishes {figures} at {friction}{ring}."


def source_lines(result: Result, show: Show) -> list[str]:
    """What set the bolt load, the gasket's stress, and the published range."""
    flange = result.flange
    if flange is None:
        return []
    maker = flange.published.publisher if flange.published else ""
    basis = {
        "spiral_rule": f"Load set by the gasket: {show.stress(flange.root_stress_mpa)} on the stud's root area.",
        "maker_target": f"Load from {maker}'s target for its own sheet gaskets. Other makers differ.",
        "maker_minimum": f"Load from {maker}'s published minimum.",
        "api_6a": "Load from API 6A's tables: 50% of yield.",
        "given": "Load set by your own figure.",
    }[flange.basis]
    stress = f" Gasket stress {show.stress(flange.gasket_stress_mpa)}." if flange.gasket_stress_mpa else ""
    published = flange.published and not result.withheld and published_line(flange.published, show)
    return [basis + stress, *([published] if published else [])]
