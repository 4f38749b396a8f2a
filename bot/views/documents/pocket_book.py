"""The pocket book: torque tables on phone-shaped pages, for where there is no signal."""

from collections.abc import Sequence
from typing import Any

from bot.language import Language, Words, _, join, ngettext, pgettext, render
from bot.views import names
from bot.views import pocket_book as book
from bot.views.documents.pdf import Typesetter
from bot.views.documents.phone import WIDTH, Chapter, phone_pdf, striped_table
from bot.views.not_covered import not_covered
from bot.views.passes import Plan, has_pattern, numbering_note, order_text, passes_text
from bot.views.pocket_book import Footnotes, Page
from bot.views.quantities import Show
from engine import VERSION

_PADDING, _NARROWEST_TORQUE = 5, 44
_WRENCH = pgettext("size across flats", "Wrench")
_SCOPE = _(
    "For new, clean steel bolts with a nut, tightened with a torque wrench. Friction is estimated, so "
    "preload can be 25–35% off. Your site's or the maker's figure comes first; on a critical joint, get an "
    "engineer's approval."
)


def _widths(page: Page, bolting: list[list[Words]], pdf: Typesetter) -> list[float]:
    """No size and no lubricant's name is broken across lines. The torques share the room that is left."""
    fixed = [
        _PADDING + max(pdf.widest_word(cell, "note", bold=at == 0) for cell in column)
        for at, column in enumerate(zip(*bolting, strict=True))
    ]
    if not page.lubricants:
        return [WIDTH / len(fixed)] * len(fixed)
    named = (render(names.LUBRICANTS[each], pdf.language).replace("-", "- ") for each in page.lubricants)
    least = [max(_NARROWEST_TORQUE, _PADDING + pdf.widest_word(name, "note")) for name in named]
    room = WIDTH - sum(fixed)
    wide = [width for width in least if width > room / len(least)]
    share = (room - sum(wide)) / max(len(least) - len(wide), 1)
    widths = [*fixed, *(max(width, share) for width in least)]
    if sum(widths) <= WIDTH + 0.01:
        return widths
    # Long names give way, in smaller type, so that the table stays on the page and its figures stay whole.
    spare = [width - _NARROWEST_TORQUE for width in least]
    kept = max(room - _NARROWEST_TORQUE * len(least), 0) / max(sum(spare), 1)
    return [*fixed, *(_NARROWEST_TORQUE + each * kept for each in spare)]


def _last_part_whole(title: str) -> str:
    """A title ends in the grade, and A193 must not be parted from B7."""
    before, dot, grade = title.rpartition(" · ")
    return before + dot + grade.replace(" ", "\u00a0") if dot else title


def _table(page: Page, notes: Footnotes, pdf: Typesetter) -> Any:
    bolting: list[list[Words]]
    if page.draft.flange_rating:
        bolting = [[_("Size"), _("Studs"), _WRENCH]]
        bolting += [[book.size_name(line), book.studs(line), book.wrench(line, page.show)] for line in page.lines]
    else:
        bolting = [
            [_("Thread"), _WRENCH],
            *([book.size_name(each), book.wrench(each, page.show)] for each in page.lines),
        ]
    rows = [[pdf.text(cell, "note", bold=at == 0) for at, cell in enumerate(row)] for row in bolting]
    for at, lubricant in enumerate(page.lubricants):
        rows[0].append(pdf.text(join("\n", names.LUBRICANTS[lubricant], book.friction(page, at)), "note"))
    for row, line in zip(rows[1:], page.lines, strict=True):
        cells = map(notes.cell, line.results)
        row += [pdf.marked(cell.figure, cell.unit or "", cell.marks) for cell in cells]
    caption = [pdf.text(_last_part_whole(pdf.worded(book.title(page))), "large"), pdf.text(book.subtitle(page), "note")]
    return striped_table(caption, rows, _widths(page, bolting, pdf))


def _chapter(page: Page, pdf: Typesetter, *, names_lubricants: bool) -> Chapter:
    notes, title = Footnotes(page), book.title(page)
    below = (*notes.lines(pdf.language), *book.small_print(page))
    story = [
        _table(page, notes, pdf),
        *(pdf.text(line, "note") for line in below if line),
    ]
    lubricants = join(", ", *(names.LUBRICANTS[each] for each in page.lubricants))
    return Chapter(join(" · ", title, lubricants) if names_lubricants and page.lubricants else title, story)


def _tightening(counts: Sequence[int], pdf: Typesetter) -> Chapter:
    title = _("Flanges: passes and order")
    story = [pdf.text(title, "large"), pdf.text(passes_text(Plan.usual(0, None, Show("metric"))), "row")]
    story.append(pdf.text(_("The flange's own strength is not checked."), "note"))
    for count in counts:
        story.append(pdf.text(ngettext("{count} stud", "{count} studs", count), "heading"))
        story += [pdf.text(order_text(count), "row"), pdf.text(numbering_note(count), "note")]
    return Chapter(title, story)


def pocket_book_pdf(pages: Sequence[Page], language: Language) -> bytes:
    pdf = Typesetter(language)
    is_split = len({page.lubricants for page in pages if page.lubricants}) > 1
    chapters = [_chapter(page, pdf, names_lubricants=is_split) for page in pages]
    counts = {line.bolting.bolts for page in pages for line in page.lines if line.bolting}
    if counts:
        chapters.append(_tightening(sorted(filter(has_pattern, counts)), pdf))
    about = (_SCOPE, not_covered(), _("Engine {version}", version=VERSION))
    return phone_pdf(pdf, _("Torque pocket book"), [pdf.text(join(" ", *about), "note")], chapters)
