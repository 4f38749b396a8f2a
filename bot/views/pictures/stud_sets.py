"""A tensioner's bolt circle: which studs come first. Sets differ in shape as well as in colour."""

from math import pi, sin

from matplotlib.patches import Circle, RegularPolygon

from bot.language import Language, _, render
from bot.views.drawings import BoltCircle
from bot.views.pictures.circle import bolt_point, write_title
from bot.views.pictures.png import BLUE, INK, ORANGE, PAPER, caption_size, palette_png, pixel_axes

_WIDTH = 720
_RING = 305
_LEGEND_TOP, _LINE_HEIGHT = 835, 66
# More numbers than this cannot be read on a phone, so they then stand inside the circle, at intervals.
_MOST_NUMBERED = 36
# Each set's fill, its number's colour, and whether it is square.
_LOOKS = ((ORANGE, INK, False), (BLUE, PAPER, True), (INK, PAPER, False), (PAPER, INK, True))


def draw_stud_sets(drawing: BoltCircle, language: Language) -> bytes:
    count, sets = drawing.bolts, len(drawing.sets)
    canvas, axes = pixel_axes(_WIDTH, _LEGEND_TOP + _LINE_HEIGHT * sets + 40)
    radius = min(38, _RING * sin(pi / count) * 0.88)

    def write(where: tuple[float, float], text: str, size: float, colour: str = INK, align: str = "center") -> None:
        axes.text(
            *where, text, size=size, color=colour, weight="bold", ha=align, va="center_baseline", parse_math=False
        )

    def mark(where: tuple[float, float], size: float, index: int) -> None:
        fill, _ink, is_square = _LOOKS[index]
        shape = RegularPolygon(where, 4, radius=size * 1.2, orientation=pi / 4) if is_square else Circle(where, size)
        shape.set(facecolor=fill, edgecolor=INK, linewidth=2 if fill == PAPER else 0)
        axes.add_patch(shape)

    every = 4 * -(-count // 48)
    for position in range(1, count + 1):
        index = (position - 1) % sets
        mark(bolt_point(position, count, _RING), radius, index)
        if count <= _MOST_NUMBERED:
            write(bolt_point(position, count, _RING), str(position), radius * 1.15, _LOOKS[index][1])
        elif (position - 1) % every == 0 and position + every / 2 <= count:
            write(bolt_point(position, count, _RING - radius - 36), str(position), 28)
    write_title(axes, drawing.title)
    size = min(caption_size(label, 36, 610, bold=True) for label in drawing.sets)
    for index, label in enumerate(drawing.sets):
        y = _LEGEND_TOP + _LINE_HEIGHT * index
        mark((50, y), 24, index)
        write((92, y), label, size, align="left")
    caption = render(_("Number clockwise, by position."), language)
    write((360, _LEGEND_TOP + _LINE_HEIGHT * sets), caption, caption_size(caption, 28, 680, bold=True))
    return palette_png(canvas)
