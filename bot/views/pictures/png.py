"""What all pictures share: colours, a figure measured in pixels, and a small PNG."""

from io import BytesIO
from threading import RLock

from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path
from PIL import Image, ImageColor

# Blue, orange and grey stay apart in sunlight and for every common colour blindness.
INK, PAPER, BLUE, ORANGE, GREY, PALE = "#000000", "#ffffff", "#0b5cad", "#f0a020", "#606870", "#e8ecf0"

# The two extra shades soften the edges of letters and discs.
_PALETTE = (INK, PAPER, BLUE, ORANGE, GREY, PALE, "#a8b0b8", "#6a9cd0")

# At 72 dpi a point is a pixel.
DPI = 72

# A phone shows a picture 900 pixels wide at 360, so that this becomes about 10.
SMALLEST = 26

# matplotlib's fonts are shared, and not safe across threads.
DRAWING = RLock()


def pixel_axes(width: int, height: int) -> tuple[FigureCanvasAgg, Axes]:
    """Bare axes over a whole figure, with the origin at the top left."""
    figure = Figure(figsize=(width / DPI, height / DPI), dpi=DPI, facecolor=PAPER)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
    axes.set_axis_off()
    return FigureCanvasAgg(figure), axes


def fitted(text: str, size: float, width: float) -> float:
    """A font size at which a row of bold figures keeps inside a width. For words, use `caption_size`."""
    return min(size, width / (0.62 * max(len(text), 1)))


def text_width(line: str, size: float, *, bold: bool = False) -> float:
    font = FontProperties(family="DejaVu Sans", size=size, weight="bold" if bold else "normal")
    return float(text_to_path.get_text_width_height_descent(line, font, ismath=False)[0])


def caption_size(line: str, size: float, width: float, *, bold: bool = False) -> float:
    """A font size at which words keep inside a width. They are measured, since a translation's letters can be wider."""
    natural = text_width(line, size, bold=bold)
    return size if natural <= width else size * width / natural


def wrapped(line: str, size: float, width: float, *, bold: bool = False) -> list[str]:
    """The line, or two lines if shrinking alone would make it hard to read on a phone."""
    if " " not in line or caption_size(line, size, width, bold=bold) >= SMALLEST:
        return [line]
    spaces = [at for at, each in enumerate(line) if each == " "]
    middle = min(spaces, key=lambda at: abs(2 * at - len(line)))
    at = max([middle, *(at for at in spaces if text_width(line[:at], SMALLEST, bold=bold) <= width)])
    return [line[:at].removesuffix(" ·"), line[at + 1 :].removeprefix("· ")]


def palette_png(canvas: FigureCanvasAgg) -> bytes:
    canvas.draw()  # type: ignore[no-untyped-call]
    pixels = canvas.buffer_rgba()  # type: ignore[no-untyped-call]
    image = Image.frombuffer("RGBA", canvas.get_width_height(), pixels).convert("RGB")
    palette = Image.new("P", (1, 1))
    palette.putpalette([channel for colour in _PALETTE for channel in ImageColor.getrgb(colour)])
    output = BytesIO()
    image.quantize(palette=palette, dither=Image.Dither.NONE).save(output, "PNG", optimize=True)
    return output.getvalue()
