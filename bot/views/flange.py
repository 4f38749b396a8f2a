"""The parts of a card that only a pipe flange has."""

from bot.views.quantities import Show
from engine.result import FlangeFigures, PublishedTorque, Result


def _published_range(published: PublishedTorque, show: Show, scale: float = 1) -> str:
    low, high = (nm and nm * scale for nm in (published.min_nm, published.max_nm))
    if low and high:
        return show.torque(high) if low == high else f"{show.torque(low, like=high).split()[0]}–{show.torque(high)}"
    return f"at least {show.torque(low)}" if low else f"at most {show.torque(high or 0)}"


def published_line(published: PublishedTorque, show: Show) -> str:
    friction = f"K {published.nut_factor:g}" if published.nut_factor else f"μ {published.mu:g}"
    ring = ", with an inner ring" if published.inner_ring else ""
    return f"{published.publisher} publishes {_published_range(published, show)} at {friction}{ring}."


def _with_own_friction(result: Result, flange: FlangeFigures, show: Show) -> str:
    """A torque for another lubricant can look out of range when its bolt load is not."""
    published, torque = flange.published, result.figures.torque
    if not (published and published.min_nm and published.max_nm and flange.floor_n and torque):
        return ""
    scale = torque.total_nm * flange.floor_n / result.preload_n / published.min_nm
    return "" if abs(scale - 1) < 0.01 else f" With your friction that is {_published_range(published, show, scale)}."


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
    return [basis + stress, *([published + _with_own_friction(result, flange, show)] if published else [])]
