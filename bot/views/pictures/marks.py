"""Bolt heads with their grade marks."""

from functools import cache
from math import cos, pi, sin

from matplotlib.patches import RegularPolygon

from bot.views.pictures.png import INK, PALE, palette_png, pixel_axes

# (the stamp, or the number of radial lines; the caption)
_HEADS: tuple[tuple[str | int, str], ...] = (
    ("8.8", "Class 8.8"),
    ("10.9", "Class 10.9"),
    ("A2-70", "Stainless"),
    (0, "No marks:\nweakest grade"),
    (3, "3 lines:\nSAE grade 5"),
    (6, "6 lines:\nSAE grade 8"),
    ("A325", "Structural"),
    ("A490", "Structural"),
    ("B7", "Stud (on\nits end)"),
)


@cache
def draw_marks() -> bytes:
    canvas, axes = pixel_axes(900, 960)
    for index, (mark, caption) in enumerate(_HEADS):
        x, y = 150 + 300 * (index % 3), 120 + 315 * (index // 3)
        axes.add_patch(
            RegularPolygon((x, y), 6, radius=110, orientation=pi / 6, facecolor=PALE, edgecolor=INK, linewidth=5)
        )
        if isinstance(mark, str):
            axes.text(x, y, mark, size=48, weight="bold", ha="center", va="center_baseline")
        else:
            for line in range(mark):
                dx, dy = sin(2 * pi * line / mark), -cos(2 * pi * line / mark)
                axes.plot([x + 36 * dx, x + 74 * dx], [y + 36 * dy, y + 74 * dy], color=INK, linewidth=10)
        axes.text(x, y + 110, caption, size=34, ha="center", va="top")
    return palette_png(canvas)
