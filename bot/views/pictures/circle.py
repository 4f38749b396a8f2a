"""A bolt circle, numbered by position as the card and the checklist number it, with the order below."""

from itertools import groupby, pairwise
from math import cos, pi, sin

from matplotlib.axes import Axes
from matplotlib.patches import Circle, FancyArrowPatch

from bot.language import Language, Text, _, render
from bot.views.drawings import BoltCircle
from bot.views.passes import PATTERN_NAMES, shares_text
from bot.views.pictures.png import BLUE, INK, ORANGE, PAPER, caption_size, fitted, palette_png, pixel_axes, wrapped
from engine.passes import Pass, tightening_passes
from engine.sequences import cross_sequence

_WIDTH = 720
_CENTRE, _RING, _STEP = (360.0, 430.0), 310, 48
_MOST_ON_ONE_RING = 36
# Past this, a number on every bolt cannot be read on a phone, nor can the whole order.
_MOST_NUMBERED = 64
_RING_OF_DOTS = 272
_PER_LINE, _LINE_HEIGHT, _FIRST_LINE = 8, 46, 812

Point = tuple[float, float]


def bolt_point(position: int, count: int, distance: float) -> Point:
    angle = 2 * pi * (position - 1) / count
    return _CENTRE[0] + distance * sin(angle), _CENTRE[1] - distance * cos(angle)


def _write(axes: Axes, where: Point, text: str, size: float, colour: str = INK, weight: str = "bold") -> None:
    axes.text(*where, text, size=size, color=colour, weight=weight, ha="center", va="center_baseline", parse_math=False)


def write_title(axes: Axes, title: str) -> None:
    halves = wrapped(title, 40, 680, bold=True)
    size = min(caption_size(half, 40 if len(halves) == 1 else 28, 680, bold=True) for half in halves)
    for half, y in zip(halves, (38,) if len(halves) == 1 else (22, 56), strict=True):
        _write(axes, (360, y), half, size)


def _numbered_bolts(axes: Axes, count: int, first: tuple[int, ...]) -> float:
    """Gives the radius that is left free inside."""
    # On a crowded circle every other bolt steps inwards, so that the numbers stay large enough to read.
    staggered = count > _MOST_ON_ONE_RING
    radius = min(25, 250 * sin(2 * pi / count) * 0.92) if staggered else min(40, _RING * sin(pi / count) * 0.94)
    for position in range(1, count + 1):
        where = bolt_point(position, count, _RING - _STEP * (staggered and position % 2 == 0))
        disc, digits = (ORANGE, INK) if position in first else (BLUE, PAPER)
        axes.add_patch(Circle(where, radius, facecolor=disc, linewidth=0))
        _write(axes, where, str(position), radius * 1.15, digits)
    return _RING - _STEP * staggered - radius - 4


def _dotted_bolts(axes: Axes, count: int, first: tuple[int, ...]) -> float:
    """Numbers every fifth or tenth bolt outside, as on a dial, and the first cross inside."""
    every, radius = 5 if count <= 100 else 10, _RING_OF_DOTS * sin(pi / count) * 0.8
    for position in range(1, count + 1):
        colour = ORANGE if position in first else BLUE
        axes.add_patch(Circle(bolt_point(position, count, _RING_OF_DOTS), radius, facecolor=colour, linewidth=0))
        if position % every == 0:
            tick = (bolt_point(position, count, _RING_OF_DOTS + out) for out in (radius + 2, 24))
            axes.plot(*zip(*tick, strict=True), color=INK, linewidth=3)
            _write(axes, bolt_point(position, count, _RING_OF_DOTS + 54), str(position), 26)
    for position in first:
        where = bolt_point(position, count, _RING_OF_DOTS - radius - 33)
        axes.add_patch(Circle(where, 32, facecolor=ORANGE, linewidth=0))
        _write(axes, where, str(position), 27)
    return _RING_OF_DOTS - radius - 70


def _rows(items: list[str], per_line: int = _PER_LINE) -> list[str]:
    return [" › ".join(items[start : start + per_line]) for start in range(0, len(items), per_line)]


def _order_lines(step: Pass, count: int) -> list[Text | str]:
    bolts, tools = step.bolts, len(step.moves[0])
    moves = ["+".join(map(str, move)) for move in step.moves]
    if not step.crosswise and len(moves) > 2:
        return [f"{moves[0]} › {moves[1]} › …"]
    if len(bolts) <= _MOST_NUMBERED:
        return [*_rows(moves, _PER_LINE // tools)]
    if count % 4:
        return [*_rows(moves[: _MOST_NUMBERED - _PER_LINE]), _("The rest of the order is in the text.")]
    likewise = _("and the same cross from each of these bolts:")
    return [*_rows(moves[: 4 // tools]), likewise, *_rows([str(bolt) for bolt in bolts[4::4]])]


def _lines_below(drawing: BoltCircle, passes: tuple[Pass, ...]) -> list[Text | str]:
    """Captions are `Text`, and the rows of the order are strings."""
    count = drawing.bolts
    below: list[Text | str] = [_("Number clockwise, by position.")]
    if not drawing.with_order:
        return below
    if drawing.pattern is None or drawing.pattern == "legacy":
        published = cross_sequence(count).published
        then = _("Then tighten in this order:") if published else _("Then tighten in this generated order:")
        return [*below, then, *_order_lines(passes[0], count)]
    below.append(_("{pattern}, after PCC-1", pattern=PATTERN_NAMES[drawing.pattern]))
    for _moves, alike in groupby(passes[:-1], key=lambda step: step.moves):
        steps = list(alike)
        below.append(_("At {shares}:", shares=shares_text(tuple(100 * step.share for step in steps))))
        below += _order_lines(steps[0], count)
    return [*below, _("Then round the circle at 100%:"), *_order_lines(passes[-1], count)]


def draw_circle(drawing: BoltCircle, language: Language) -> bytes:
    count = drawing.bolts
    passes = tightening_passes(count, percents=drawing.passes, pattern=drawing.pattern)
    below, opening = _lines_below(drawing, passes), passes[0]
    canvas, axes = pixel_axes(_WIDTH, _FIRST_LINE + _LINE_HEIGHT * len(below) - 4)
    together = opening.moves[0]
    if count <= _MOST_NUMBERED:
        inside, route = _numbered_bolts(axes, count, together), opening.bolts[:5]
    else:
        # In a star of an odd count, the third bolt lies too close to the first for both numbers.
        route = opening.bolts[: 2 if count % 2 else 4]
        inside = _dotted_bolts(axes, count, together if len(together) > 1 else route)
    if len(together) > 1:
        arrows = [(_CENTRE, bolt_point(bolt, count, inside)) for bolt in together]
    else:
        arrows = list(pairwise(bolt_point(bolt, count, inside) for bolt in route))
    for ends in arrows:
        axes.add_patch(FancyArrowPatch(*ends, arrowstyle="-|>", mutation_scale=36, color=ORANGE, linewidth=5))
    write_title(axes, drawing.title)
    size = min((fitted(line, 34, 740) for line in below if isinstance(line, str)), default=0)
    for index, line in enumerate(below):
        where = (360, _FIRST_LINE + _LINE_HEIGHT * index)
        if isinstance(line, str):
            _write(axes, where, line, size)
        else:
            caption = render(line, language)
            _write(axes, where, caption, caption_size(caption, 30, 680), weight="normal")
    return palette_png(canvas)
