"""One row of a list: from its cells, its titles and the answers for the whole list to its answer."""

import re
from contextlib import suppress

from bot.dialogue.conversation.list_form import WHOLE_COLUMNS
from bot.draft import Draft
from bot.interview import bolt_questions
from bot.interview.oneshot import Response
from bot.interview.question import Asker, Declined, Question
from bot.interview.steps import next_step
from bot.interview.updating import apply
from bot.language import _
from bot.lists import own_torque
from bot.lists.cells import FREE_TEXT, hazard_in, is_blank, read_cell
from bot.lists.columns import Column, Heading
from bot.lists.drafts import NeedsGrade, draft_of
from bot.lists.free_text import passed_over, unknown_words, warn_of_free_text, with_free_text
from bot.lists.metals import with_metals
from bot.lists.named_tools import with_tool_figures
from bot.lists.row import BadRow, Notes, OwnTorque, Row
from bot.lists.sheet import Uncomputed
from bot.lists.sizes import is_bare
from bot.lists.titles import reading_of, with_titles
from bot.parsing import lexicon
from bot.parsing.headings import is_a_torque_unit
from bot.parsing.normalise import normalise
from bot.parsing.reader import MOST_CHARACTERS, read
from bot.parsing.tongues import has_a_homograph

# Ours: about the spread of preload that an estimated friction gives.
_FAR_APART = 0.25


def _as_meant(cell: str, language: str) -> str:
    """Cells are read alike for everyone, so a word that the user's language takes is replaced first."""
    if language == lexicon.DEFAULT or len(cell) > MOST_CHARACTERS or not has_a_homograph(cell):
        return cell
    meant = normalise(cell, language)
    return cell if meant == normalise(cell) else meant


def _cells(heading: Heading, row: Row, notes: Notes, language: str) -> dict[Column, str]:
    if len(row.cells) > len(heading.titles) and any(re.fullmatch(r"\d+", cell) for cell in row.cells):
        raise BadRow(_("This row has more cells than there are headings. Is a decimal comma splitting a number?"))
    cells = {}
    for column in heading.columns:
        cell = row.cells[column.position] if column.position < len(row.cells) else ""
        if column.kind == "ignore" or is_blank(column.kind, cell):
            continue
        if not isinstance(cell, Uncomputed):
            beside = "".join(row.cells[column.position + 1 : column.position + 2])
            if column.kind in own_torque.KINDS and cell[-1].isdigit() and is_a_torque_unit(beside):
                cell = f"{cell} {beside}"
            # Programs write a column of whole numbers with gaps in it as 300.0.
            cells[column] = re.sub(r"^(\d+)[.,]0$", r"\1", _as_meant(cell, language))
            continue
        problem = _(
            "{column} holds a formula that was saved without its value. Open the file in a spreadsheet, and save it.",
            column=column.heading,
        )
        if column.kind not in FREE_TEXT:
            raise BadRow(problem)
        notes.warnings += [problem] if column.kind != "other" else []
    return cells


def _filled(draft: Draft, fills: tuple[str, ...], asker: Asker, notes: Notes) -> Response:
    step, unused = next_step(draft, "line", asker), {fill: read_cell("extra", "", fill).answer for fill in fills}
    while isinstance(step, Question) and not step.invalid and not draft.doubts:
        wanted = set(WHOLE_COLUMNS.get(step.asks, ())) - draft.said().keys()
        fill = next((fill for fill, answer in unused.items() if answer.reading.values.keys() & wanted), None)
        if fill is None:
            break
        draft = apply(draft, unused.pop(fill), keep=draft.said())
        notes.taken.append(_("{answer} (given for the whole list)", answer=fill))
        step = next_step(draft, "line", asker)
    return Response(draft, step, asker)


def _checked(draft: Draft, own: OwnTorque, fills: tuple[str, ...], asker: Asker, notes: Notes) -> Response:
    given = {"intent": "check", "torque_nm": own.nm, "torque_unit": own.unit}
    response = _filled(draft.model_copy(update=given), fills, asker, notes)
    if not response.result:
        return response
    notes.ours = _filled(response.draft.model_copy(update={"intent": None, "torque_nm": None}), fills, asker, Notes())
    ours = notes.ours.result.torque_nm if notes.ours.result else None
    if ours and abs(own.nm / ours - 1) > _FAR_APART:
        notes.warnings.append(
            _(
                "This row has a torque of its own, which is {percent:.0f}% of the calculated {torque}. "
                "If it is the maker's or the site's, it comes first: check its unit, grade and lubricant.",
                percent=100 * own.nm / ours,
                torque=response.show.torque(ours),
            )
        )
    if own.most_nm > own.nm and not response.result.failed:
        top = _filled(response.draft.model_copy(update={"torque_nm": own.most_nm}), fills, asker, Notes()).result
        if top and top.failed:
            notes.warnings.append(
                _("The top of its range, {torque}, fails a check.", torque=response.show.torque(own.most_nm))
            )
    return response


def _name_what_is_passed_over(response: Response, cells: dict[Column, str], notes: Notes) -> None:
    result = response.result
    for named, values in passed_over(response.draft, cells) if result else ():
        draft = response.draft.model_copy(update=values)
        other = Response(draft, next_step(draft, "line", response.asker), response.asker).result
        if other and result and (other.torque_nm, other.preload_n) == (result.torque_nm, result.preload_n):
            continue
        notes.warnings.append(
            _("{cell} would change the figure, and was not used. Put it in a column headed Options.", cell=named)
        )


def _respond(heading: Heading, row: Row, fills: tuple[str, ...], asker: Asker, notes: Notes) -> Response:
    cells = _cells(heading, row, notes, asker.language.code)
    prose = (*row.titles, *(cell for column, cell in cells.items() if column.kind in ("name", "remarks")))
    if hazard := next(filter(None, map(hazard_in, prose)), None):
        with suppress(BadRow):
            notes.own = own_torque.own_torque(cells, row.titles, Notes())
        return Response(Draft(), Declined(hazard), asker)
    torques = {column: cell for column, cell in cells.items() if column.kind in own_torque.KINDS}
    if hazard := next(filter(None, (read(cell[:80]).hazard for cell in torques.values() if not is_bare(cell))), None):
        return Response(Draft(), Declined(hazard), asker)
    if own_torque.has_an_angle(cells):
        raise BadRow(
            _("This row has a torque and then a turn. Follow the list's own steps: no single torque stands for them.")
        )
    waits_for_the_lubricant = own_torque.depends_on_the_lubricant(torques)
    if not (waits_for_the_lubricant and len(torques) > 1):
        notes.own = own_torque.own_torque(cells, row.titles, notes)

    in_titles = [reading_of(title).values for title in reversed(row.titles)]
    in_fills = {fill: read_cell("extra", "", fill).answer.reading.values for fill in fills}
    inputs = {column: cell for column, cell in cells.items() if column.kind not in (*FREE_TEXT, *own_torque.KINDS)}
    draft = draft_of(inputs, [*in_titles, *in_fills.values()], notes)
    if isinstance(draft, Declined):
        return Response(Draft(), draft, asker)
    if row.tool:
        draft = with_tool_figures(draft, row.tool, notes)
    if notes.took_rating and not any("flange_rating" in values for values in in_titles):
        fill = next(fill for fill, values in in_fills.items() if "flange_rating" in values)
        notes.taken.append(_("{answer} (given for the whole list)", answer=fill))
    draft = with_titles(with_free_text(draft, cells, notes), row.titles, notes)
    draft = with_metals(draft, reversed(prose), notes)
    if waits_for_the_lubricant:
        filled = _filled(draft.model_copy(update={"intent": None}), fills, asker, Notes())
        if isinstance(filled.step, Question) and not filled.draft.lubricant:
            notes.is_half_read = True
            return filled
        fitting = own_torque.for_lubricant(torques, filled.draft.lubricant, notes)
        notes.own = notes.own or own_torque.own_torque(inputs | fitting, row.titles, notes)
    if draft.torque_nm:
        if notes.own:
            raise BadRow(_("This row has two torques. Keep the one that holds."))
        notes.own = OwnTorque(draft.torque_nm, draft.torque_nm, draft.torque_unit or "N·m", "")
    # A row asks about a joint, whatever tool its words might name.
    draft = draft.model_copy(update={"intent": None})
    response = _checked(draft, notes.own, fills, asker, notes) if notes.own else _filled(draft, fills, asker, notes)
    warn_of_free_text(response.draft, cells, row, notes)
    _name_what_is_passed_over(response, cells, notes)
    notes.unknown = unknown_words(cells, row.titles)
    return response


def respond_to_row(heading: Heading, row: Row, fills: tuple[str, ...], asker: Asker) -> tuple[Response, Notes]:
    notes = Notes(warnings=[_("This row is hidden in the sheet.")] if row.is_hidden else [])
    try:
        return _respond(heading, row, fills, asker, notes), notes
    except BadRow as bad:
        return Response(Draft(), Question("cell", bad.problem, invalid=True, help=bad.problem), asker), notes
    except NeedsGrade:
        notes.is_half_read = True
        return Response(Draft(), bolt_questions.grade(Draft()), asker), notes
