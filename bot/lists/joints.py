"""A list's rows as a job's joints."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from bot.crew.joint import JobJoint, ListedRow, ListedTorque
from bot.crew.register import MOST_TAG_CHARACTERS
from bot.crew.revision import Remark, Trouble
from bot.crew.tags import tag_key
from bot.dialogue.conversation.list_form import WHOLE_COLUMNS
from bot.dialogue.messages import BoltList, ListNeeds
from bot.draft import Draft
from bot.interview.oneshot import Response
from bot.interview.question import Asker, Declined, Question
from bot.interview.updating import apply
from bot.language import Language, Text, Words, _, join, render, translations_of
from bot.lists.cells import read_cell
from bot.lists.columns import Column, Heading
from bot.lists.compute import Computed, lacking_column, question_about
from bot.lists.named_tools import with_its_tool
from bot.lists.row import Notes, Row
from bot.lists.rows import respond_to_row
from bot.lists.sheet import Unreadable
from bot.lists.tables import BoltTable
from bot.lists.tags import cell_of, tag_column

_MOST_WRITTEN = 200
_MOST_WARNINGS, _MOST_IN_A_SENTENCE = 4, 400
_ROWS_BETWEEN_REPORTS = 500
_PLAIN_TAG = re.compile(r"[A-Za-z]{0,4}[-\d]+[A-Za-z]?")
_CONFLICT = _("The list has this tag on several rows that differ, and I cannot tell which holds.")


class Tagged(NamedTuple):
    row: Row
    heading: Heading
    column: Column | None
    tag: str
    key: str


@dataclass
class Listed:
    """`joints` are by their tags' keys."""

    joints: dict[str, JobJoint] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)


def tagged_rows(table: BoltTable) -> list[Tagged]:
    tables: dict[tuple[Column, ...], list[Row]] = {}
    bolts = [(row, row.heading or table.heading) for row in table.rows if row.is_a_bolt]
    for row, heading in bolts:
        tables.setdefault(tuple(heading.columns), []).append(row)
    columns = {each: tag_column(rows[0].heading or table.heading, rows) for each, rows in tables.items()}
    tagged = []
    for row, heading in bolts:
        column = columns[tuple(heading.columns)]
        tag = cell_of(row, column) if column else ""
        tagged.append(Tagged(row, heading, column, tag, tag_key(tag) if len(tag) <= MOST_TAG_CHARACTERS else ""))
    if not any(columns.values()):
        raise Unreadable(_("I found no tags in that list. Add a column headed Tag, and send it again."))
    return tagged


def _shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1]}…"


def _brief(words: Words) -> Text:
    return Text(lambda language: _shortened(render(words, language), _MOST_IN_A_SENTENCE))


def _written(each: Tagged, *, whole: bool) -> str:
    """A card names the row's inputs itself, so it needs only the row's own words."""
    columns = (column for column in each.heading.columns if whole or column.kind in ("name", "remarks"))
    cells = (cell_of(each.row, column) for column in columns if column != each.column)
    return _shortened(" · ".join(filter(None, cells)), _MOST_WRITTEN)


def _with_every_fill(draft: Draft, fills: tuple[str, ...]) -> Draft:
    """A row takes the whole list's answers only up to its first open question. Its joint needs the later ones too."""
    for answer in (read_cell("extra", "", fill).answer for fill in fills):
        held = {*draft.said(), *(name for doubt in draft.doubts for name in doubt.fields)}
        for asks in ("grade", "friction", *(("gasket",) if draft.flange_size else ())):
            if answer.fields & set(WHOLE_COLUMNS[asks]) and not held & set(WHOLE_COLUMNS[asks]):
                draft = apply(draft, answer, keep=draft.said())
    return draft


def _problem(response: Response, notes: Notes) -> Words | None:
    step = response.step
    if not isinstance(step, Question):
        return None
    if notes.is_half_read:
        return _("Its size or its torque cannot be read until the list answers this: {question}", question=step.text)
    return join(" ", step.problem, step.text) if step.asks == "cell" else None


def _listed_row(each: Tagged, response: Response, notes: Notes, job: BoltList) -> ListedRow:
    step, draft, own, problem = response.step, response.draft, notes.own, _problem(response, notes)
    hazard = step.code if isinstance(step, Declined) else None
    if isinstance(step, Question) and not problem:
        draft = _with_every_fill(draft, job.fills)
    problem, warnings = problem and _brief(problem), [_brief(each) for each in notes.warnings[:_MOST_WARNINGS]]
    return ListedRow(
        draft=draft.model_copy(update={"intent": None, "torque_nm": None, "torque_unit": None}),
        torque=own and ListedTorque(nm=own.nm, most_nm=own.most_nm, unit=own.unit),
        hazard=hazard,
        problem=render(problem, response.language) if problem else None,
        warnings=tuple(render(each, response.language) for each in warnings),
        translations=translations_of(response.language, problem, *warnings),
        written=_written(each, whole=bool(hazard or problem)),
    )


def _trouble(row: ListedRow, response: Response) -> Trouble | None:
    if row.hazard or row.problem:
        return "declined" if row.hazard else "unread"
    if isinstance(response.step, Question):
        return "lacking"
    return "failing" if response.result and response.result.failed else None


def _likeness(each: Tagged) -> object:
    """Rows that differ only in their tag's digits are one joint many times, and are computed once."""
    column, row = each.column, each.row
    if column is None or column.kind != "name" or not _PLAIN_TAG.fullmatch(each.tag):
        return each.key, id(row)
    cells = (*row.cells[: column.position], re.sub(r"\d+", "0", each.tag), *row.cells[column.position + 1 :])
    return cells, tuple(map(type, row.cells)), id(each.heading), row.titles, row.earlier_title, row.is_hidden


def _add(listed: Listed, rows: list[tuple[Tagged, ListedRow, Trouble | None]], source: str, language: Language) -> None:
    """Takes the rows that have one tag."""
    first, row, trouble = rows[0]
    if any(other != row for _each, other, _trouble in rows):
        written = _shortened(" | ".join(_written(each[0], whole=True) for each in rows[:5]), 2 * _MOST_WRITTEN)
        row = ListedRow(
            problem=render(_CONFLICT, language), written=written, translations=translations_of(language, _CONFLICT)
        )
        listed.remarks += [Remark("conflicting", each.tag, each.row.cells) for each, _row, _trouble in rows]
    else:
        listed.remarks += [Remark(trouble, first.tag, first.row.cells)] if trouble else []
        listed.remarks += [Remark("repeated", each.tag, each.row.cells) for each, _row, _trouble in rows[1:]]
    listed.joints[first.key] = JobJoint(tag=first.tag, row=row, source=source)


def joints_of(
    rows: list[Tagged], job: BoltList, language: Language, on_progress: Callable[[int, int], None]
) -> Listed | ListNeeds:
    """Asks only for what the cells cannot be read without. Any other input can wait until its joint is opened."""
    listed, asker = Listed(), Asker(job.units, language)
    by_key: dict[str, list[tuple[Tagged, ListedRow, Trouble | None]]] = {}
    known: dict[object, tuple[ListedRow, Trouble | None]] = {}
    for count, each in enumerate(rows, 1):
        if count % _ROWS_BETWEEN_REPORTS == 0 or count == len(rows):
            on_progress(count, len(rows))
        if not each.key:
            is_long = len(each.tag) > MOST_TAG_CHARACTERS
            listed.remarks.append(Remark("long_tag" if is_long else "no_tag", "", each.row.cells))
            continue
        if (likeness := _likeness(each)) in known:
            by_key.setdefault(each.key, []).append((each, *known[likeness]))
            continue
        named = with_its_tool(each.row, each.heading, job.tools) if job.tools else each.row
        response, notes = respond_to_row(each.heading, named, job.fills, asker)
        missing = lacking_column(each.heading, response) if notes.is_half_read else None
        if needs := question_about([Computed([], missing=missing, without_unit=notes.without_unit)], job):
            return needs
        row = _listed_row(each, response, notes, job)
        trouble = _trouble(row, response)
        by_key.setdefault(each.key, []).append((each, row, trouble))
        if not any(each.tag in sentence for sentence in (*row.warnings, row.problem or "")):
            known[likeness] = row, trouble
    for alike in by_key.values():
        _add(listed, alike, job.file.name[:_MOST_WRITTEN], language)
    return listed
