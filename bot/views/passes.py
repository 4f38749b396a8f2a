"""Tightening passes and order, for a flange's card, its checklist and /pattern."""

from typing import NamedTuple

from bot.views.quantities import Show
from bot.views.text import bold, lines, paragraphs
from engine.sequences import CROSS_PASS_SHARES, MOST_BOLTS, cross_sequence

PASSES_DONE = "30%, 60%, 100% in cross order; 100% round the circle"


class Pass(NamedTuple):
    share: float
    crosswise: bool


PASSES = (*(Pass(share, True) for share in CROSS_PASS_SHARES), Pass(1.0, False))


def has_pattern(bolts: int) -> bool:
    return 2 <= bolts <= MOST_BOLTS


def order_text(bolts: int) -> str:
    order = [str(position) for position in cross_sequence(bolts).order]
    group = 4 if bolts > 8 and bolts % 4 == 0 else bolts
    return ", ".join("-".join(order[start : start + group]) for start in range(0, bolts, group))


def numbering_note(bolts: int) -> str:
    sequence = cross_sequence(bolts)
    differs = " Not for bolts chalked by their turn." if sequence.turns != sequence.order else ""
    generated = "" if sequence.published else " This order is generated, not a published one."
    return f"Number the bolts 1 to {bolts} clockwise, by position.{differs}{generated}"


def pass_setting(step: Pass, torque_nm: float | None, show: Show, running_nm: float = 0) -> str:
    if torque_nm is None:
        return f"{step.share:.0%}"
    return show.torque(running_nm + step.share * (torque_nm - running_nm), like=torque_nm)


def passes_text(bolts: int, torque_nm: float | None, show: Show, running_nm: float = 0) -> str:
    settings = [pass_setting(step, torque_nm, show, running_nm) for step in PASSES]
    return lines(
        f"Passes: {' → '.join(settings[:-1])} in cross order, then {settings[-1]} round the circle until no nut turns.",
        f"Order: {order_text(bolts)}" if has_pattern(bolts) else None,
        numbering_note(bolts) if has_pattern(bolts) else None,
    )


def checklist_text(title: str, index: int, bolts: int, torque_nm: float, show: Show, running_nm: float) -> str:
    if index >= len(PASSES):
        return lines(bold(f"✅ All passes done at {show.torque(torque_nm)}"), title)
    step = PASSES[index]
    heading = f"Pass {index + 1} of {len(PASSES)}: {pass_setting(step, torque_nm, show, running_nm)}"
    how = f"{step.share:.0%}, in cross order:\n{bold(order_text(bolts))}"
    if not step.crosswise:
        how = f"100%, round the circle from 1 to {bolts}, again and again until no nut turns."
    first = "First snug every nut by hand and check that the gap is even." if index == 0 else None
    return paragraphs(lines(bold(heading), title), lines(first, how), numbering_note(bolts))
