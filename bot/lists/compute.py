"""A whole list: read it, compute its rows, and write it back."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from bot.dialogue.conversation.list_form import WHOLE_COLUMNS
from bot.dialogue.messages import BoltList, ColumnSample, ListNeeds
from bot.interview.oneshot import Response
from bot.interview.question import Asker, Question
from bot.language import ENGLISH, Language, Words, _, join, ngettext, render
from bot.lists.cells import BadCell, read_cell
from bot.lists.columns import Column, Heading
from bot.lists.named_tools import with_its_tool
from bot.lists.results import ADDED, OURS, TITLES, Status, our_setting, result_cells, status_of
from bot.lists.row import Row
from bot.lists.rows import respond_to_row
from bot.lists.sheet import Numeric, Unreadable
from bot.lists.tables import BoltTable, NoSizeColumn, read_table
from bot.parsing.scan import quoted
from bot.records import Tool
from bot.views.documents.sheets import csv_file, xlsx_file
from bot.views.log import Cell
from bot.views.text import lines
from engine.units import System

# A caption holds 1024 characters.
_MOST_NAMED = 6
_COLUMN_KINDS = {
    "friction": {"lubricant", "nut_factor", "mu"},
    "grade": {"grade", "material"},
    "condition": {"scenario"},
}


class Computed(NamedTuple):
    """`missing` is the whole column that this row lacks, if that is what stops it. A title has no status."""

    cells: list[Cell]
    status: Status | None = None
    missing: str | None = None
    ours: str | None = None
    without_unit: Column | None = None


def checked_fills(texts: list[str]) -> tuple[str, ...]:
    """Answers for whole columns, as the command line gives them."""
    fillable = {name for fields in WHOLE_COLUMNS.values() for name in fields}
    for text in texts:
        try:
            reading = read_cell("extra", "", text).answer.reading
        except BadCell as problem:
            raise Unreadable(problem.about(quoted(text))) from None
        if reading.doubts or reading.hazard or not reading.values.keys() & fillable:
            raise Unreadable(
                _("{words} is not plainly a class, grade, lubricant, gasket or scenario.", words=quoted(text))
            )
    return tuple(texts)


def lacking_column(heading: Heading, response: Response) -> str | None:
    step, draft = response.step, response.draft
    if not isinstance(step, Question) or step.invalid or draft.doubts:
        return None
    asks = "class" if step.asks == "flange" and draft.flange_size and not draft.flange_rating else step.asks
    return asks if asks in WHOLE_COLUMNS and not heading.kinds & _COLUMN_KINDS.get(asks, {asks}) else None


def compute_rows(
    heading: Heading,
    rows: list[Row],
    fills: tuple[str, ...],
    units: System | None,
    language: Language = ENGLISH,
    tools: tuple[Tool, ...] = (),
) -> list[Computed]:
    computed = []
    for row in rows:
        if not row.is_a_bolt:
            computed.append(Computed([None] * len(ADDED)))
            continue
        named = with_its_tool(row, row.heading or heading, tools) if tools else row
        response, notes = respond_to_row(row.heading or heading, named, fills, Asker(units, language))
        status, missing = status_of(response, notes), lacking_column(row.heading or heading, response)
        cells = [status, *result_cells(response, notes, language)]
        computed.append(Computed(cells, status, missing, our_setting(notes, language), notes.without_unit))
    return computed


def missing_column(computed: list[Computed], asked: tuple[str, ...] = ()) -> str | None:
    return next((row.missing for row in computed if row.missing and row.missing not in asked), None)


def table_or_question(content: bytes, job: BoltList) -> BoltTable | ListNeeds:
    """For a chat, which asks once which column is which."""
    try:
        table = read_table(content, job.columns)
    except NoSizeColumn as lost:
        if "columns" in job.asked or not lost.unclear:
            raise
        return ListNeeds(job=job, asks="columns", columns=lost.unclear)
    is_open = table.unclear and "columns" not in job.asked
    return ListNeeds(job=job, asks="columns", columns=table.unclear) if is_open else table


def question_about(computed: list[Computed], job: BoltList) -> ListNeeds | None:
    columns = sorted({row.without_unit for row in computed if row.without_unit})
    if columns and "unit" not in job.asked:
        samples = (ColumnSample(number=each.position + 1, heading=each.heading, guess=each.kind) for each in columns)
        return ListNeeds(job=job, asks="unit", columns=tuple(samples))
    missing = missing_column(computed, job.asked)
    return ListNeeds(job=job, asks=missing) if missing else None


def _titles(heading: Heading) -> list[str]:
    """A column without a heading gets the one that the user gave it, so that the output can be sent again."""
    titles = list(heading.titles)
    for column in heading.columns:
        if column.position < len(titles) and not titles[column.position]:
            name = column.kind.removeprefix("own_").replace("_", " ").capitalize()
            is_named = column.kind not in ("other", "unclear", "ignore")
            titles[column.position] = f"{name} {column.unit}".strip() if is_named else ""
    return titles


def output_rows(table: BoltTable, computed: list[Computed]) -> list[list[Cell]]:
    width = max(len(table.heading.titles), *(len(row.cells) for row in table.rows))
    has_titles = any(row.titles for row in table.rows)

    def line(own: list[str], added: Sequence[Cell], titles: str, ours: str | None) -> list[Cell]:
        return [*own, *[""] * (width - len(own)), *added, *([titles] if has_titles else []), ours]

    pairs = zip(table.rows, computed, strict=True)
    body = (line(row.cells, result.cells, "\n".join(row.titles), result.ours) for row, result in pairs)
    return [line(_titles(table.heading), ADDED, TITLES, OURS), *body]


def output_file(
    table: BoltTable, computed: list[Computed], language: Language = ENGLISH, *, as_workbook: bool
) -> bytes:
    rows = output_rows(table, computed)
    if not as_workbook:
        return csv_file(rows)
    typed = [[float(cell) if isinstance(cell, Numeric) else cell for cell in row] for row in rows]
    return xlsx_file(typed, render(_("Torques"), language))


def _tally(counts: Counter[Status]) -> Words:
    phrases: dict[Status, Words] = {
        "ok": ngettext("{count} ok", "{count} ok", counts["ok"]),
        "warning": ngettext("{count} with a warning", "{count} with a warning", counts["warning"]),
        "FAIL": ngettext("{count} failing a check", "{count} failing a check", counts["FAIL"]),
        "no torque": ngettext("{count} without a torque", "{count} without a torque", counts["no torque"]),
    }
    return join(", ", *(phrase for status, phrase in phrases.items() if counts[status]))


def summary(table: BoltTable, computed: list[Computed], language: Language = ENGLISH) -> str:
    counts = Counter(row.status for row in computed if row.status)
    others, unread = ", ".join(table.other_sheets[:5]), table.heading.unread_titles
    named = ", ".join([*map(quoted, unread[:_MOST_NAMED]), *["…"] * (len(unread) > _MOST_NAMED)])
    hidden = sum(row.is_hidden for row in table.rows)
    hidden_columns = ", ".join(map(quoted, table.hidden_columns[:_MOST_NAMED]))
    words = lines(
        ngettext("{count} row: {tally}.", "{count} rows: {tally}.", counts.total(), tally=_tally(counts)),
        _("The Findings column says why.") if set(counts) != {"ok"} else None,
        _("Where a row has its own torque, that is the Setting. Ours is in the last column.")
        if any(row.ours for row in computed)
        else None,
        ngettext(
            "{count} row is hidden in the sheet, and was computed too.",
            "{count} rows are hidden in the sheet, and were computed too.",
            hidden,
        )
        if hidden
        else None,
        _("Hidden in the sheet, and treated like the rest: {columns}.", columns=hidden_columns)
        if hidden_columns
        else None,
        _("Kept, but not read: {columns}.", columns=named) if unread else None,
        _("Only the first list was read. Send these sheets apart: {sheets}", sheets=others) if others else None,
    )
    return render(words, language)
