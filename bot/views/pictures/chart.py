"""The chart that follows every card.

It is drawn for every answer, so it avoids the two costs of a full figure: laying out artists, and
reducing colours. matplotlib's Agg renderer draws each character once, and a chart is put together from
those, straight into a palette image.
"""

from collections.abc import Iterator
from functools import lru_cache
from io import BytesIO
from typing import NamedTuple

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgb
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.ft2font import LoadFlags
from numpy.typing import NDArray
from PIL import Image

from bot.views.drawings import Chart
from bot.views.pictures.png import BLUE, DPI, DRAWING, GREY, ORANGE, PALE, PAPER, SMALLEST

WIDTH, HEIGHT = 900, 450

_MARGIN = 28
_BAR_LEFT, _BAR_HEIGHT, _ROW_HEIGHT, _FIRST_ROW = 318, 52, 74, 160
_CHARACTER_WIDTH = 20
_SHADES = 8
_FILLS = (BLUE, ORANGE, GREY, PALE)
_PALETTE = [round(255 * (1 - shade / (_SHADES - 1))) for shade in range(_SHADES) for _ in "rgb"]
_PALETTE += [round(255 * channel) for fill in _FILLS for channel in to_rgb(fill)]


class Label(NamedTuple):
    """Black text from `x` along the baseline `y`, made smaller if it would pass `right`."""

    text: str
    x: int
    y: int
    size: int
    bold: bool = False
    right: int = WIDTH - _MARGIN


class Box(NamedTuple):
    x: int
    y: int
    width: int
    height: int
    fill: str


class _Glyph(NamedTuple):
    shades: NDArray[np.uint8]
    advance: float


def _line(label: Label, baselines: tuple[int, int], size: int = SMALLEST - 2) -> list[Label]:
    """The label, or its halves on two baselines where that makes a long one easier to read."""
    text = label.text
    if " " not in text or fitting_size(label) >= size:
        return [label]
    spaces = [at for at, each in enumerate(text) if each == " "]
    at = min(spaces, key=lambda at: abs(2 * at - len(text)) - 24 * (text[at - 1] == "·"))
    halves = text[:at].removesuffix(" ·"), text[at + 1 :].removeprefix("· ")
    return [label._replace(text=half, y=y, size=size) for half, y in zip(halves, baselines, strict=True)]


def layout(chart: Chart) -> Iterator[Label | Box]:
    yield from _line(Label(chart.title, _MARGIN, 72, 58, bold=True), (42, 80), 32)
    yield from _line(Label(chart.subtitle, _MARGIN, 124, 34), (114, 146))
    longest = max(_width(bar.label, 34, False) for bar in chart.bars) * 30 / 34
    left = min(max(_BAR_LEFT, _MARGIN + round(longest) + 12), WIDTH // 2)
    value_width = 14 + _CHARACTER_WIDTH * max(len(bar.value) for bar in chart.bars)
    full = max(WIDTH - _MARGIN - value_width - left, 100)
    for row, bar in enumerate(chart.bars):
        top, length = _FIRST_ROW + row * _ROW_HEIGHT, max(round(bar.length * full), 3)
        yield Label(bar.label, _MARGIN, top + 38, 34, right=left - 8)
        yield Box(left, top, length, _BAR_HEIGHT, _FILLS[row])
        yield Label(bar.value, left + length + 14, top + 38, 34, bold=True)
    yield Box(0, 384, WIDTH, 10 if chart.alert else 3, ORANGE if chart.alert else PALE)
    yield from _line(Label(chart.footer, _MARGIN, 432, 32, bold=chart.alert), (417, 442))


@lru_cache(maxsize=4096)
def _glyph(character: str, size: int, bold: bool) -> _Glyph:
    """A character in a cell with its baseline at `size` pixels down, and a margin of 4 on the left."""
    font = FontProperties(family="DejaVu Sans", weight="bold" if bold else "normal", size=size)
    with DRAWING:
        face = get_font(findfont(font))
        face.set_size(size, DPI)
        advance = face.load_char(ord(character), LoadFlags.NO_HINTING).linearHoriAdvance / 65536
        renderer = RendererAgg(round(advance) + 8, round(size * 1.3), DPI)  # type: ignore[no-untyped-call]
        renderer.draw_text(renderer.new_gc(), 4, size, character, font, 0)  # type: ignore[no-untyped-call]
        coverage = np.asarray(renderer.buffer_rgba())[:, :, 3]  # type: ignore[no-untyped-call]
        return _Glyph(np.rint(coverage / 255 * (_SHADES - 1)).astype(np.uint8), advance)


def can_draw(character: str) -> bool:
    with DRAWING:
        return bool(get_font(findfont(FontProperties(family="DejaVu Sans"))).get_char_index(ord(character)))


def ink(colour: str) -> int:
    """A colour's place in the palette."""
    return 0 if colour == PAPER else _SHADES + _FILLS.index(colour)


def _width(text: str, size: int, bold: bool) -> float:
    return sum(_glyph(character, size, bold).advance for character in text)


def fitting_size(label: Label) -> int:
    natural = _width(label.text, label.size, label.bold)
    room = label.right - label.x
    # Even sizes only, so that fewer characters need drawing.
    return label.size if natural <= room else max(int(label.size * room / natural) // 2 * 2, 8)


def write(pixels: NDArray[np.uint8], label: Label) -> None:
    size, x = fitting_size(label), float(label.x)
    for character in label.text:
        shades, advance = _glyph(character, size, label.bold)
        left, top = round(x) - 4, label.y - size
        cell = pixels[top : top + shades.shape[0], left : left + shades.shape[1]]
        np.maximum(cell, shades[: cell.shape[0], : cell.shape[1]], out=cell)
        x += advance


def draw_chart(chart: Chart) -> bytes:
    pixels = np.zeros((HEIGHT, WIDTH), np.uint8)
    for part in layout(chart):
        if isinstance(part, Label):
            write(pixels, part)
        else:
            pixels[part.y : part.y + part.height, part.x : part.x + part.width] = ink(part.fill)
    return as_png(pixels)


def as_png(pixels: NDArray[np.uint8]) -> bytes:
    image = Image.frombuffer("P", (pixels.shape[1], pixels.shape[0]), pixels, "raw", "P", 0, 1)
    image.putpalette(_PALETTE)
    output = BytesIO()
    image.save(output, "PNG")
    return output.getvalue()
