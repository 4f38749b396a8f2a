"""The building blocks of every PDF. All text goes through a `Typesetter`, so none of it is read as markup."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from threading import Lock
from typing import Any
from xml.sax.saxutils import escape

from reportlab import rl_config
from reportlab.lib import colors
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Flowable, KeepTogether, Paragraph, SimpleDocTemplate, Table

from bot.language import Language, Words, _, pgettext, render
from bot.views.text import plain

MARGIN = 16 * mm
FLAGGED = colors.HexColor("#fff1cc")

Rows = Sequence[Sequence[Words]]

_SIZES = {"title": 20, "heading": 13, "subheading": 10.5, "body": 10.5, "small": 8, "fine": 6.5}
_SIZES |= {"large": 17, "row": 14, "note": 12}  # for a phone's page, on which a point is a pixel
_LEAST_SCALE = 0.7
_HEADINGS = {"heading": 12, "subheading": 7}  # the space above each
_PRINTABLE_MARKS = str.maketrans({"⛔": "✖", "✅": "✔", "➖": "–", "ℹ": "•", "➡": "→", "\ufe0f": None})
# reportlab keeps the state of an embedded font on the font, which every document shares.
_BUILDING = Lock()
# As ASCII85, which is the default, a photo is a quarter larger and slow to write.
rl_config.useA85 = 0


@cache
def _style(size: str, bold: bool) -> ParagraphStyle:
    # DejaVu Sans covers Latin, Cyrillic and Greek, and comes with matplotlib.
    name = "DejaVuSans-Bold" if bold else "DejaVuSans"
    package = find_spec("matplotlib")
    assert package is not None and package.origin is not None
    if name not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(TTFont(name, Path(package.origin).parent / "mpl-data/fonts/ttf" / f"{name}.ttf"))
    points = _SIZES[size]
    return ParagraphStyle(
        size,
        fontName=name,
        fontSize=points,
        leading=points * 1.3,
        spaceBefore=_HEADINGS.get(size, 0),
        spaceAfter=3,
        embeddedHyphenation=size == "note",
        keepWithNext=size in _HEADINGS,
    )


def font(*, bold: bool = False) -> str:
    return str(_style("body", bold).fontName)


def padding(beside: float, above_and_below: float) -> list[tuple[Any, ...]]:
    """A table's style, for all of its cells."""
    sides = {"LEFT": beside, "RIGHT": beside, "TOP": above_and_below, "BOTTOM": above_and_below}
    return [(f"{side}PADDING", (0, 0), (-1, -1), points) for side, points in sides.items()]


class _Fitted(Paragraph):  # type: ignore[misc]  # reportlab has no types
    """Takes smaller type rather than break a word in a narrow cell. A word too long even for that is still broken."""

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        size: tuple[float, float] = super().wrap(width, height)
        if not (getattr(self, "_splitLongWordCount", 0) and self.text):
            return size
        scale = 0.99 * width / Paragraph(self.text, self.style).minWidth()
        if _LEAST_SCALE <= scale < 1:
            super().__init__(self.text, self.style.clone("fitted", fontSize=self.style.fontSize * scale))
            size = super().wrap(width, height)
        return size


class _PagedTable(Flowable):  # type: ignore[misc]  # reportlab has no types
    """Sets a page of rows at a time. reportlab's own table measures all that are left again on every page."""

    def __init__(self, make: Callable[[Rows], Table], rows: Rows, start: int = 0, guess: int = 16) -> None:
        super().__init__()
        self._make, self._rows, self._start, self._guess = make, rows, start, guess

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        return width, height + 1  # never fits, so it is always asked to split

    def split(self, width: float, height: float) -> list[Flowable]:
        count = self._guess
        while True:
            table = self._make(self._rows[self._start : self._start + count])
            if table.wrap(width, height)[1] > height:
                break
            if self._start + count >= len(self._rows):
                return [table]
            count *= 2
        parts: list[Any] = table.split(width, height)
        if not parts:
            return []
        placed = len(parts[0]._cellvalues) - 1
        return [parts[0], _PagedTable(self._make, self._rows, self._start + placed, placed + 2)]


class Bookmark(Flowable):  # type: ignore[misc]
    """An entry in the reader's outline. A `running` one also names the pages that follow, in their footers."""

    def __init__(self, key: str, name: str, *, running: bool = False) -> None:
        super().__init__()
        self._key, self._name, self._running = key, name, running

    def draw(self) -> None:
        self.canv.bookmarkPage(self._key)
        self.canv.addOutlineEntry(self._name, self._key)
        self.canv.running_name = self._name if self._running else ""


class _Template(SimpleDocTemplate):  # type: ignore[misc]
    def afterPage(self) -> None:
        if name := getattr(self.canv, "running_name", ""):
            self.canv.setFont(font(bold=True), 8)
            self.canv.drawRightString(self.pagesize[0] - MARGIN, 12 * mm, name)


@dataclass(frozen=True)
class Typesetter:
    """Makes the parts of a document in one language."""

    language: Language

    def worded(self, words: Words) -> str:
        return plain(render(words, self.language))

    def _printable(self, words: Words) -> str:
        return escape(self.worded(words).translate(_PRINTABLE_MARKS)).replace("\n", "<br/>")

    def widest_word(self, words: Words, size: str, *, bold: bool = False) -> float:
        style = _style(size, bold)
        each = render(words, self.language).split()
        return float(max((pdfmetrics.stringWidth(word, style.fontName, style.fontSize) for word in each), default=0))

    def marked(self, figure: Words, unit: Words, marks: str) -> Paragraph:
        """A figure in bold on a phone's page, and after it in lighter type its unit and its footnotes' marks.

        The marks are raised, since on the line a footnote's "a" is a word in some languages.
        """
        raised = f'<super rise="3" size="{_SIZES["note"]}">{self._printable(marks)}</super>' if marks else ""
        lighter = f'<font name="{font()}" size="{_SIZES["note"]}">{self._printable(unit)} {raised}</font>'
        return Paragraph(f"{self._printable(figure)} {lighter}", _style("row", True))

    def text(self, words: Words, size: str = "body", *, bold: bool = False) -> Paragraph:
        return _Fitted(self._printable(words), _style(size, bold or size in ("title", "large", *_HEADINGS)))

    def table(
        self,
        rows: Sequence[Sequence[Words]],
        widths: Sequence[float],
        size: str = "body",
        *,
        headed: bool = False,
        tight: bool = False,
    ) -> Table:
        cells = [[self.text(cell, size, bold=headed and index == 0) for cell in row] for index, row in enumerate(rows)]
        style = [
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
            ("LINEBELOW", (0, 0), (-1, -1), 0.3, colors.lightgrey),
            *padding(2, 0.5 if tight else 2),
        ]
        return Table(cells, colWidths=widths, style=style, repeatRows=int(headed), hAlign="LEFT")

    def long_table(self, headings: Sequence[Words], rows: Rows, widths: Sequence[float], size: str) -> Flowable:
        """For any number of rows, with the headings on every page."""
        return _PagedTable(lambda page: self.table([headings, *page], widths, size, headed=True), rows)

    def flagged_table(self, headings: Sequence[Words], rows: Rows, widths: Sequence[float], size: str) -> Flowable:
        """A long table in which a row of one cell is a flag: it is shaded, and stays under the row that it is about."""

        def make(page: Rows) -> Table:
            cells = [[self.text(heading, size, bold=True) for heading in headings]]
            style = [("VALIGN", (0, 0), (-1, -1), "TOP"), *padding(2, 2)]
            for at, row in enumerate(page, 1):
                if len(row) > 1:
                    cells.append([self.text(cell, size) for cell in row])
                    style.append(("LINEABOVE", (0, at), (-1, at), 0.4, colors.grey))
                else:
                    cells.append(["", self.text(row[0], size, bold=True), *[""] * (len(widths) - 2)])
                    across = (1, at), (-1, at)
                    style += [("SPAN", *across), ("BACKGROUND", *across, FLAGGED), ("NOSPLIT", (0, at - 1), (-1, at))]
            return Table(cells, colWidths=widths, style=style, repeatRows=1, hAlign="LEFT")

        return _PagedTable(make, rows)

    def signature_lines(self, roles: Sequence[Words], width: float, height: float) -> Table:
        blanks = (pgettext("of a person", "Name"), _("Signature"), _("Date"))
        rows = [[self.text(role), *(self.text(blank, "small") for blank in blanks)] for role in roles]
        style = [("LINEBELOW", (1, 0), (-1, -1), 0.6, colors.black), ("VALIGN", (0, 0), (-1, -1), "BOTTOM")]
        widths = [width * share for share in (0.22, 0.3, 0.3, 0.18)]
        return Table(rows, colWidths=widths, rowHeights=height, style=[*style, *padding(2, 2)], hAlign="LEFT")

    def signatures(self, roles: Sequence[Words], width: float, *about: Words) -> KeepTogether:
        """`about` says what is signed, since the lines may fall on a page of their own."""
        above = [self.text(_("Signatures"), "heading"), *(self.text(line, "small") for line in about)]
        return KeepTogether([*above, self.signature_lines(roles, width, 13 * mm)])

    def build(self, heading: Words, story: list[Any], page_size: tuple[float, float]) -> bytes:
        title = render(heading, self.language)

        def footer(canvas: Any, document: Any) -> None:
            line = _("{title} · page {number}", title=title[:90], number=document.page)
            canvas.setFont(font(), 8)
            canvas.drawString(MARGIN, 8 * mm, render(line, self.language))

        return built(title, story, page_size, footer, (MARGIN, MARGIN))


def built(
    title: str,
    story: list[Any],
    page_size: tuple[float, float],
    footer: Callable[[Any, Any], None],
    margins: tuple[float, float],
) -> bytes:
    """`margins` are the one at the top and sides, and the one at the bottom. reportlab adds 6 points to each."""
    output, (around, below) = BytesIO(), margins
    sides = {"leftMargin": around, "rightMargin": around, "topMargin": around, "bottomMargin": below}
    with _BUILDING:
        document = _Template(output, pagesize=page_size, title=title, author="Torquebot", **sides)
        document.build(story, onFirstPage=footer, onLaterPages=footer)
    return output.getvalue()
