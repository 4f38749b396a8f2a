"""The toolbox table, as a picture to keep for when there is no signal."""

from itertools import pairwise

from matplotlib.patches import Rectangle

from bot.views.drawings import TorqueTable
from bot.views.pictures.png import PALE, caption_size, palette_png, pixel_axes, text_width, wrapped

_WIDTH, _ROW, _TOP = 900, 58, 150
_COLUMNS = ((24, "left"), (480, "right"), (700, "right"), (880, "right"))
_SIZES, _GAP = (36, 36, 32, 32), 16


def _scale(row: tuple[str, ...], *, is_heading: bool) -> float:
    """Shrinks a row until no cell meets its neighbour. The first two grow towards each other."""
    first, second, *others = (
        text_width(cell, size, bold=is_heading or column == 1)
        for column, (cell, size) in enumerate(zip(row, _SIZES, strict=True))
    )
    rooms = (right - left - _GAP for (left, _), (right, _) in pairwise(_COLUMNS))
    return min(1, *(room / max(width, 1) for room, width in zip(rooms, (first + second, *others), strict=True)))


def draw_table(table: TorqueTable) -> bytes:
    footer = [half for line in table.footer.splitlines() for half in wrapped(line, 32, 852)]
    bottom = _TOP + _ROW * (len(table.rows) + 1)
    canvas, axes = pixel_axes(_WIDTH, bottom + 44 * len(footer) + 30)

    def write(x: float, y: float, text: str, size: float, *, bold: bool = False, align: str = "left") -> None:
        axes.text(x, y, text, size=size, weight="bold" if bold else "normal", ha=align, parse_math=False)

    write(24, 62, table.title, caption_size(table.title, 46, 852, bold=True), bold=True)
    write(24, 116, table.subtitle, caption_size(table.subtitle, 34, 852))
    for index, row in enumerate((table.headings, *table.rows)):
        top = _TOP + index * _ROW
        if index % 2:
            axes.add_patch(Rectangle((0, top), _WIDTH, _ROW, facecolor=PALE, linewidth=0))
        scale = _scale(row, is_heading=index == 0)
        for column, (cell, (x, align)) in enumerate(zip(row, _COLUMNS, strict=True)):
            write(x, top + 42, cell, scale * _SIZES[column], bold=column == 1 or index == 0, align=align)
    for index, line in enumerate(footer):
        write(24, bottom + 46 + 44 * index, line, caption_size(line, 32, 852))
    return palette_png(canvas)
