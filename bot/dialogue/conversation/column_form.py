"""Asks which column of a list is which, or what unit its torques are in, one column at a time."""

from bot.actions import CONFIRM, Action, Retypes
from bot.dialogue.messages import ColumnSample
from bot.dialogue.state import ListForm
from bot.dialogue.turn import CANCEL_OPTION, Turn
from bot.interview import prompts
from bot.interview.question import Option, Rows, grid
from bot.language import Words, _, join
from bot.parsing import lexicon
from bot.parsing.headings import named_kind, torque_unit_in
from bot.parsing.normalise import normalise
from bot.views.notation import Notation
from bot.views.text import bold, lines, paragraphs
from engine.units import TORQUE_NM

_HELP = {
    "columns": _(
        "Go by the column's first cells, shown below. I need the size, the grade and the lubricant. A column "
        "that you leave out plays no part in the torques."
    ),
    "unit": _(
        "Look in the sheet's title or notes, or ask whoever made it. One ft-lb is 1.36 N·m, so I will not "
        "guess. You can skip those rows."
    ),
}
ASKS = tuple(_HELP)

_KINDS = {
    "thread": _("Bolt size"),
    "pipe": _("Pipe size"),
    "class": _("Pressure class"),
    "grade": _("Grade"),
    "lubricant": _("Lubricant"),
    "gasket": _("Gasket"),
    "own_torque": _("Torque"),
    "preload": _("Preload"),
    "bolts": _("Number of bolts"),
    "name": _("Tag or name"),
    "remarks": _("Remarks"),
}
_IGNORE = Retypes(text="ignore")


def _kind_question(column: ColumnSample, *, is_last: bool) -> tuple[Words, Rows]:
    options = [
        Option(_KINDS[kind], Retypes(text=kind)) for kind in sorted(_KINDS, key=lambda each: each != column.guess)
    ]
    options += [Option(_("Leave it out"), _IGNORE), *([] if is_last else [Option(_("Leave out the rest"), CONFIRM)])]
    question = (
        _("What is in column {number}?", number=column.number)
        if column.heading == f"#{column.number}"
        else _("What is in column {number}, “{heading}”?", number=column.number, heading=column.heading)
    )
    return lines(bold(question), *column.cells), grid(options, 3)


def ask(turn: Turn, form: ListForm, problem: Words | None = None, *, helps: bool = False) -> None:
    column = form.columns[0]
    if form.asks == "unit":
        text: Words = bold(_("What unit are the torques under “{heading}” in?", heading=column.heading))
        units = grid([Option(Notation(unit), Retypes(text=unit)) for unit in TORQUE_NM], 3)
        rows: Rows = (*units, (Option(_("I don't know: skip those rows"), CONFIRM),))
    else:
        text, rows = _kind_question(column, is_last=len(form.columns) == 1)
    note = prompts.tip(_HELP[form.asks]) if helps else prompts.warning(problem)
    turn.ask(form, paragraphs(form.job.file.name, note, text), (*rows, (CANCEL_OPTION,)))


def _finish(turn: Turn, form: ListForm) -> None:
    turn.close()
    turn.say(join("", form.job.file.name, ": ", _("working on it.")))
    turn.replies.append(form.job.model_copy(update={"asked": (*form.job.asked, form.asks)}))


def _with(form: ListForm, kind: str) -> ListForm:
    job = form.job.model_copy(update={"columns": (*form.job.columns, f"{form.columns[0].number}={kind}")})
    return form.model_copy(update={"job": job, "columns": form.columns[1:]})


def answer(turn: Turn, form: ListForm, text: str) -> None:
    is_skipped = lexicon.is_one_of("answers.skip", text)
    if form.asks == "unit":
        if is_skipped:
            _finish(turn, form)
            return
        unit = torque_unit_in(normalise(text))
        kind = unit and f"{'applied ' * (form.columns[0].guess == 'torque')}torque {unit}"
    else:
        kind = "ignore" if is_skipped else text if "=" not in text and named_kind(text) else ""
    if not kind:
        ask(turn, form, _("I could not read that. Tap one of these."))
    elif (form := _with(form, kind)).columns:
        ask(turn, form)
    else:
        _finish(turn, form)


def press(turn: Turn, form: ListForm, action: Action) -> None:
    if isinstance(action, Retypes):
        answer(turn, form, action.text)
        return
    while form.columns and form.asks == "columns":
        form = _with(form, "ignore")
    _finish(turn, form)
