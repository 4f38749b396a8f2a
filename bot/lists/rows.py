"""One row of a list: its cells are read as typed answers are, into the same draft."""

import re
from functools import lru_cache

from bot.dialogue.answers import Answer, apply, interpret
from bot.dialogue.list_form import WHOLE_COLUMNS
from bot.dialogue.oneshot import Response
from bot.dialogue.pages import question_named
from bot.dialogue.question import Declined, Question
from bot.dialogue.steps import Step, next_step
from bot.lists.columns import Column, Heading
from bot.parsing.draft import FRICTION, Draft
from bot.parsing.normalise import normalise
from bot.parsing.numbers import VALUE
from bot.parsing.reader import MOST_CHARACTERS, Reading, read
from bot.parsing.rules.grades import ISO_CLASS
from bot.parsing.scan import quoted
from engine.units import System

_BLANKS = ("", "-", "--", "–", "—", "n/a", "na", "null", "none", "nan")
_MONTH = (
    r"(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|янв|фев|мар|апр"
    r"|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)[^\W\d]*\.?"
)
_A_DATE = re.compile(
    rf"\d{{4}}-\d\d-\d\d(?:[t ].*)?|\d{{1,2}}([./])\d{{1,2}}\1\d{{2,4}}(?: .*)?|\d{{1,2}}-\d{{1,2}}-\d{{4}}"
    rf"|[345]\d{{4}}"
    rf"|\d{{1,2}}[ ./-]*{_MONTH}(?:[ ./-]*\d{{2,4}})?|{_MONTH}[ ./-]*\d{{1,4}}"
)
# kind: the question that its cells answer
_QUESTIONS = {
    "thread": "thread",
    "size": "thread",
    "grade": "grade",
    "lubricant": "friction",
    "gasket": "gasket",
}
# kind: the phrase for a cell that is a bare number
_PHRASES = {
    "pitch": "pitch {}",
    "tpi": "tpi {}",
    "nut_factor": "K {}",
    "mu": "mu {}",
    "bolts": "{} bolts",
    "torque": "torque {}",
    "length": "length {}",
    "tension": "tension {}",
    "shear": "shear {}",
}


class _BadCell(Exception):
    pass


def _phrase(kind: str, unit: str, cell: str) -> str:
    text = normalise(cell)
    bare = bool(re.fullmatch(VALUE, text))
    if kind == "pipe":
        return (
            f"DN{text}"
            if unit in ("dn", "mm") and bare
            else f"flange size {text}"
            if text[0].isdigit() and "#" not in text
            else text
        )
    if kind == "class":
        return (
            f"PN{text}"
            if unit == "pn" and bare
            else f"class {text}"
            if bare or re.fullmatch(r"\d+ ?lbs?", text)
            else text
        )
    if kind in ("size", "thread") and bare and unit == "mm":
        return f"M{text}"
    text = f"{text} {unit}" if bare and unit else text
    if kind == "preload":
        return text if "%" in text or not re.match(r"[-.\d]", text) else f"preload {text}"
    return (
        _PHRASES.get(kind, "{}").format(text)
        if re.match(r"[-.,\d]", text) and not re.search("bolts|studs", text)
        else text
    )


@lru_cache(maxsize=4096)
def _read_cell(kind: str, unit: str, cell: str, metric: bool) -> Answer:
    if kind == "remarks":
        # Free text is searched for hazards and a lubricant only. Words with digits are tags, not hazards.
        reading = read(re.sub(r"\S*\d\S*", "", cell[:MOST_CHARACTERS]))
        friction = {} if reading.doubts else {name: reading.values[name] for name in FRICTION if name in reading.values}
        return Answer(Reading(values=friction, cautions=reading.cautions, hazard=reading.hazard))
    name = _QUESTIONS.get(kind)
    size = Draft.model_validate({"size": {"system": "metric" if metric else "inch", "diameter_mm": 10}})
    return interpret(_phrase(kind, unit, cell), question_named(name, size) if name else None)


def _kind_in_row(column: Column, cells: dict[Column, str]) -> str:
    """Beside a pressure class, Size is the pipe's. A Class such as 8.8 is the bolt's."""
    ratings = [cell for each, cell in cells.items() if each.kind == "class" and not re.fullmatch(ISO_CLASS, cell)]
    if column.kind == "class" and not ratings:
        return "grade"
    on_flange = any(
        re.search(r"^\D*\d+\D*$", rating) and not re.search(r"^[abl]|gr|sae", rating.lower()) for rating in ratings
    )
    if column.kind == "class" and not on_flange:
        return "grade"
    has_pipe = any(each.kind == "pipe" for each in cells)
    is_thread = re.match(r"m ?\d|.*-\d+(?: ?un\w?)?$", cells[column].lower())
    return "pipe" if column.kind == "size" and on_flange and not has_pipe and not is_thread else column.kind


def _contradiction(draft: Draft, answer: Answer) -> str | None:
    said, values = draft.said(), answer.reading.values
    if ("nut_factor" in values and "mu_thread" in said) or ("mu_thread" in values and "nut_factor" in said):
        return "nut_factor"
    return next(
        (name for name, value in values.items() if said.get(name, value) != value and name != "flange_family"),
        None,
    )


def _draft_of(cells: dict[Column, str]) -> Draft | Declined:
    draft, remarks = Draft(), []
    order = ("class", "pipe", "size", "thread")
    for column in sorted(cells, key=lambda each: order.index(each.kind) if each.kind in order else len(order)):
        cell, kind = cells[column], _kind_in_row(column, cells)
        where = f"{column.heading} {quoted(cell)}"
        if kind != "remarks" and len(cell) > MOST_CHARACTERS // 2:
            raise _BadCell(f"{where} is too long.")
        if kind in ("size", "thread", "pipe", "grade") and _A_DATE.fullmatch(cell.lower()):
            raise _BadCell(
                f"{where} is a date: the spreadsheet changed it. Format the column as text, and type it again."
            )
        unit = "dn" if kind == "pipe" and draft.flange_family == "en" else column.unit
        answer = _read_cell(
            kind,
            unit,
            cell,
            draft.flange_family == "en" or bool(draft.size and draft.size.system == "metric"),
        )
        if answer.reading.hazard:
            return Declined(answer.reading.hazard)
        if kind == "remarks":
            remarks.append(answer)
        elif not answer.says_something and kind not in ("coating", "method"):
            raise _BadCell(f"{where} could not be read.")
        elif _contradiction(draft, answer):
            raise _BadCell(f"{where} contradicts another cell of this row.")
        else:
            draft = _merged(draft, answer)
    for answer in remarks:
        values = {} if draft.said().keys() & set(FRICTION) else answer.reading.values
        draft = _merged(draft, Answer(Reading(values=values, cautions=answer.reading.cautions)))
    return draft


def _merged(draft: Draft, answer: Answer) -> Draft:
    """Cells stand side by side: unlike a later answer, none replaces or settles another."""
    reading = answer.reading
    values = {**reading.values, **({"flange_family": draft.flange_family} if draft.flange_family else {})}
    extras = {
        "doubts": (*draft.doubts, *reading.doubts),
        "cautions": tuple(dict.fromkeys([*draft.cautions, *reading.cautions])),
        "unread": (*draft.unread, *reading.unread),
    }
    return draft.model_copy(update={**values, **extras})


def _without_answered_hints(draft: Draft) -> Draft:
    """ "Lubricated" in one cell needs no question when another cell gives K."""
    if not draft.said().keys() & {"nut_factor", "mu_thread"}:
        return draft
    doubts = tuple(doubt for doubt in draft.doubts if doubt.asks != "friction" or doubt.invalid or doubt.number)
    return draft.model_copy(update={"doubts": doubts})


def _filled(draft: Draft, fills: tuple[str, ...], units: System | None) -> tuple[Draft, Step, list[str]]:
    step = next_step(draft, "line", units)
    used: list[str] = []
    while isinstance(step, Question) and not step.invalid and not draft.doubts:
        wanted = set(WHOLE_COLUMNS.get(step.asks, ()))
        answers = ((fill, _read_cell("extra", "", fill, False)) for fill in fills if fill not in used)
        fill, answer = next(((f, a) for f, a in answers if a.reading.values.keys() & wanted), ("", None))
        if answer is None:
            break
        draft = apply(draft, answer, keep=draft.said())
        step, used = next_step(draft, "line", units), [*used, fill]
    return draft, step, used


def respond_to_row(
    heading: Heading, row: list[str], fills: tuple[str, ...], units: System | None
) -> tuple[Response, list[str]]:
    """The row's answer, and the fills that it needed."""
    # Programs write a column of whole numbers with gaps in it as 300.0.
    cells = {
        each: re.sub(r"^(\d+)[.,]0$", r"\1", row[each.position]) for each in heading.columns if each.position < len(row)
    }
    try:
        if len(row) > len(heading.titles) and any(re.fullmatch(r"\d+", cell) for cell in row):
            raise _BadCell("This row has more cells than there are headings. Is a decimal comma splitting a number?")
        draft = _draft_of({column: cell for column, cell in cells.items() if cell.lower() not in _BLANKS})
    except _BadCell as problem:
        return Response(Draft(), Question("cell", str(problem), invalid=True)), []
    if isinstance(draft, Declined):
        return Response(Draft(), draft), []
    # A row asks about a joint, whatever tool its words might name.
    draft = _without_answered_hints(draft).model_copy(update={"intent": "check" if draft.torque_nm else None})
    draft, step, used = _filled(draft, fills, units)
    return Response(draft, step, units), used
