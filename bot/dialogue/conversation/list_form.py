"""Takes a bolt list, and asks once for each column that it lacks."""

from bot.actions import SKIP, Action, gives
from bot.dialogue.conversation import column_form, own_tools
from bot.dialogue.messages import MOST_LIST_BYTES, BoltList, Uploaded
from bot.dialogue.state import ListForm
from bot.dialogue.turn import CANCEL_OPTION, Turn
from bot.draft import FRICTION, GRADE, Draft, Values
from bot.interview import prompts
from bot.interview.answers import interpret, pressed
from bot.interview.pages import question_named
from bot.interview.question import Option, Question, grid
from bot.language import N_, Text, Words, _, join
from bot.parsing import lexicon
from bot.parsing.help_words import asks_for_help
from bot.parsing.reader import Reading
from bot.parsing.writing import write_line
from bot.views.doubts import doubt_text
from bot.views.languages import PASTED_TABLE
from bot.views.text import bold, lines, paragraphs

# The questions that can be answered for a whole list, and the fields that answer each.
WHOLE_COLUMNS = {
    "grade": GRADE,
    "friction": FRICTION,
    "class": ("flange_rating",),
    "gasket": ("gasket",),
    "scenario": ("scenario",),
    "condition": ("condition",),
}
_NO_COLUMN = {
    "grade": N_("{file} has no grade column."),
    "friction": N_("{file} has no lubricant column."),
    "class": N_("{file} has no pressure class column."),
    "gasket": N_("{file} has no gasket column."),
    "scenario": N_("{file} has no scenario column."),
    "condition": N_("{file} has no snug-or-pretensioned column."),
}
_OR_SKIP = _("Or skip those rows, add the column to your list, and send it again.")
_RATINGS = [
    *(
        Option(_("Class {rating}", rating=each), gives(flange_family="asme", flange_rating=each))
        for each in (150, 300, 600, 900, 1500, 2500)
    ),
    *(Option(f"PN{each}", gives(flange_family="en", flange_rating=each)) for each in (10, 16, 25, 40)),
]
_CLASS = Question(
    "flange",
    _("Which pressure rating?"),
    grid(_RATINGS, 3),
    _("class 300 or PN16"),
    {"": "class {}"},
    help=_("It is stamped on each flange's rim, and the line list gives it too."),
)


def no_column(file: Words, asks: str) -> Text:
    return _NO_COLUMN[asks](file=file)


def is_acceptable(turn: Turn, file: Uploaded) -> bool:
    """Says why not, if it is not."""
    if file.size > MOST_LIST_BYTES:
        turn.say(_("That file is over the limit of 5 MB. Split the list, or save it as CSV."))
    elif not file.name.lower().endswith((".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")):
        turn.say(_("I read bolt lists as CSV, XLSX, XLS or ODS. Save it as one of those; /template gives an example."))
    else:
        return True
    return False


def receive(turn: Turn, file: Uploaded) -> None:
    if is_acceptable(turn, file):
        turn.replies.append(BoltList(file=file, units=turn.profile.units, tools=own_tools.kept(turn)))


def receive_pasted(turn: Turn, table: str) -> None:
    file = Uploaded(handle="", name=turn.worded(PASTED_TABLE), size=len(table))
    turn.replies.append(BoltList(file=file, units=turn.profile.units, tools=own_tools.kept(turn), pasted=table))


def _question(form: ListForm) -> Question:
    if form.asks == "class":
        return _CLASS
    question = question_named(form.asks, Draft(grade="B7" if form.asks == "scenario" else None))
    assert question is not None
    return question


def ask(turn: Turn, form: ListForm, problem: Words | None = None, *, helps: bool = False) -> None:
    if form.asks in column_form.ASKS:
        column_form.ask(turn, form, helps=helps)
        return
    question = _question(form)
    text = paragraphs(
        join(" ", no_column(form.job.file.name, form.asks), _("Your answer goes for every row that needs one.")),
        prompts.tip(join(" ", question.help, _OR_SKIP)) if helps else prompts.warning(problem),
        lines(bold(question.text), prompts.how_to_answer(question.example, has_buttons=True)),
    )
    turn.ask(form, text, (*question.answering_rows, (Option(_("It varies: skip those rows"), SKIP),), (CANCEL_OPTION,)))


def _go_on(turn: Turn, form: ListForm, said: Words, values: Values | None = None) -> None:
    fills = (*form.job.fills, write_line(values)) if values else form.job.fills
    turn.close()
    turn.say(join("", form.job.file.name, ": ", said, "."))
    turn.replies.append(form.job.model_copy(update={"fills": fills, "asked": (*form.job.asked, form.asks)}))


def _take(turn: Turn, form: ListForm, reading: Reading, text: str) -> None:
    if reading.doubts:
        ask(turn, form, doubt_text(reading.doubts[0]))
    elif reading.hazard or not reading.values.keys() & set(WHOLE_COLUMNS[form.asks]):
        ask(turn, form, prompts.unreadable(text, _question(form)))
    else:
        _go_on(turn, form, text, reading.values)


def press(turn: Turn, form: ListForm, action: Action) -> None:
    if form.asks in column_form.ASKS:
        column_form.press(turn, form, action)
        return
    if action == SKIP:
        _go_on(turn, form, _("skip"))
        return
    reading = pressed(action, _question(form)).reading
    fields = (*WHOLE_COLUMNS[form.asks], "flange_family")
    _take(turn, form, reading, write_line({field: reading.values.get(field) for field in fields}))


def answer(turn: Turn, form: ListForm, text: str) -> None:
    if asks_for_help(text):
        ask(turn, form, helps=True)
    elif form.asks in column_form.ASKS:
        column_form.answer(turn, form, text)
    elif lexicon.is_one_of("answers.skip", text):
        _go_on(turn, form, text)
    else:
        _take(turn, form, interpret(text, _question(form), language=turn.language).reading, text)
