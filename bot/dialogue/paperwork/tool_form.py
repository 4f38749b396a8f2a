"""Adds a tool, one question at a time, or changes one thing about it."""

from bot.actions import SKIP, Action, Retypes
from bot.dialogue.messages import MOST_LIST_BYTES, BoltList, ListNeeds, Uploaded
from bot.dialogue.paperwork import entered, tool_chart, toolbox
from bot.dialogue.paperwork.entered import Unreadable
from bot.dialogue.paperwork.saved import MOST_NAME_CHARACTERS
from bot.dialogue.state import ToolForm
from bot.dialogue.turn import CANCEL_OPTION, Turn
from bot.draft import Values
from bot.interview import prompts
from bot.interview.question import Option, Question, grid
from bot.language import Words, _
from bot.parsing import lexicon
from bot.parsing.help_words import asks_for_help
from bot.parsing.reader import MOST_CHARACTERS, read
from bot.records import MOST_TOOLS, Tool
from bot.views.doubts import doubt_text
from bot.views.notation import Notation
from bot.views.text import bold, lines, paragraphs
from bot.views.toolbox import KINDS

_SKIP = Option(_("Skip"), SKIP)
_FILES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_EMPTIED = {"range": ("min_nm", "max_nm"), "serial": ("serial",), "calibrated": ("calibrated",)}
_FULL = _("You have {most} tools, which is the limit. Delete one first.", most=MOST_TOOLS)
_GONE = _("That tool is no longer kept.")
_QUESTIONS = {
    each.asks: each
    for each in (
        Question(
            "kind",
            _("What kind of tool?"),
            grid([Option(label, Retypes(text=kind)) for kind, label in KINDS.items()], 1),
            help=_(
                "A hydraulic wrench turns the nut. A tensioner stretches the stud, and the nut is run down by hand."
            ),
        ),
        Question(
            "name",
            _("What do you call it?"),
            example=_("big red"),
            help=_("Any name that you will know again. Type it in a line later, and that tool is used."),
        ),
        Question(
            "range",
            _("What is its range?"),
            example=Notation("40-200 Nm"),
            help=_("Give the lowest and the highest torque on its scale or its plate."),
        ),
        Question(
            "chart",
            _("What does its chart say? Type or paste its points, or send it as a CSV or XLSX file."),
            example="1500 psi 480 ft-lb, 5000 psi 1610 ft-lb, 10000 psi 3230 ft-lb",
            help=_(
                "The chart comes with the tool or its calibration certificate. Without it, type the rated point on "
                "the tool's plate, such as 3200 ft-lb at 10000 psi. That gives estimates."
            ),
        ),
        Question(
            "area",
            _("What is its hydraulic area, or its rated load and pressure?"),
            example=_("59.7 cm2 max 1500 bar, or 895 kN at 1500 bar"),
            help=_("They are on the tensioner's body or its data sheet. Give those of one tool, not of the set."),
        ),
        Question(
            "serial",
            _("What is its serial number?"),
            example="TW-0412",
            help=_("It is engraved on the tool, or printed on its calibration sticker. It goes in the log."),
        ),
        Question(
            "calibrated",
            _("When was it last calibrated?"),
            example="2026-03-14",
            help=_("It is on the tool's sticker or certificate. Give the day it was done, not the day it is due."),
        ),
    )
}


def _is_optional(form: ToolForm) -> bool:
    return form.steps[0] in _EMPTIED and not (form.steps[0] == "range" and form.tool.kind == "hand")


def _ask(turn: Turn, form: ToolForm, problem: Words | None = None, *, helps: bool = False) -> None:
    step = form.steps[0]
    question = (step == "chart" and tool_chart.query(form)) or _QUESTIONS[step]
    text = paragraphs(
        form.tool.name and f"🔧 {form.tool.name}",
        question.preface,
        prompts.tip(question.help) if helps else None,
        lines(prompts.warning(problem), prompts.warning(question.problem)),
        lines(bold(question.text), prompts.how_to_answer(question.example, has_buttons=bool(question.rows))),
    )
    skip = _SKIP._replace(label=_("Leave it empty")) if form.tool.id in turn.profile.tools else _SKIP
    turn.ask(form, text, (*question.rows, (skip, CANCEL_OPTION) if _is_optional(form) else (CANCEL_OPTION,)))


def _go_on(turn: Turn, form: ToolForm, values: Values) -> None:
    tool, steps = form.tool.model_copy(update=values), form.steps[1:]
    if "kind" in values:
        # A hydraulic wrench's chart gives its range.
        steps = tuple(each for each in toolbox.fields_of(tool) if each != "range" or tool.kind == "hand")
    if steps:
        _ask(turn, ToolForm(tool=tool, steps=steps))
    elif tool.id not in turn.profile.tools and len(turn.profile.tools) >= MOST_TOOLS:
        _ask(turn, form, _FULL)
    else:
        toolbox.keep(turn, tool)


def _chart_changed(turn: Turn, form: ToolForm) -> None:
    if form.tool.chart is None or tool_chart.query(form):
        _ask(turn, form)
    else:
        _go_on(turn, form, {})


def _tensioner(text: str) -> Values:
    reading = read(text, "tensioner_tool")
    if reading.doubts:
        raise Unreadable(doubt_text(reading.doubts[0]))
    area, load, rated = (reading.values.get(f"tensioner_{each}") for each in ("area_mm2", "load_n", "rated_mpa"))
    if not (area or (load and rated)):
        raise Unreadable(_("I need its area, or both its rated load and its rated pressure."))
    limits = [each for each in (rated, reading.values.get("lowest_rating_mpa")) if each]
    if len(limits) > 1:  # the area keeps what the rated point says, so that the lower limit can stand alone
        area, load = area or (load or 0) / limits[0], None
    return {"area_mm2": area, "rated_load_n": load, "rated_mpa": min(limits, default=None)}


def _values(turn: Turn, form: ToolForm, text: str) -> Values:
    match form.steps[0]:
        case "kind":
            labelled = (kind for kind, label in KINDS.items() if turn.worded(label).lower() == text.lower())
            if kind := next(labelled, None) or next(
                (each for each in KINDS if lexicon.is_one_of(f"answers.{each}_tool", text)), None
            ):
                return {"kind": kind}
            raise Unreadable(_("Tap the kind of tool. /cancel drops it."))
        case "name":
            if problem := toolbox.name_problem(turn, form.tool, text):
                raise Unreadable(problem)
            return {"name": text}
        case "range":
            return dict(zip(_EMPTIED["range"], entered.torque_range(text), strict=True))
        case "area":
            return _tensioner(text)
        case "calibrated":
            return {"calibrated": entered.calibration_date(text, turn.now.date())}
    if not 0 < len(text) <= MOST_NAME_CHARACTERS:
        raise Unreadable(_("That must have from 1 to {most} characters.", most=MOST_NAME_CHARACTERS))
    return {"serial": text}


def wants_a_chart(turn: Turn) -> ToolForm | None:
    form = turn.state.form
    return form if isinstance(form, ToolForm) and form.steps[0] == "chart" else None


def answer(turn: Turn, form: ToolForm, text: str) -> None:
    words = " ".join(text.split())[:MOST_CHARACTERS]
    try:
        if asks_for_help(words):
            _ask(turn, form, helps=True)
        elif lexicon.is_one_of("answers.cancel", words):
            turn.close()
            toolbox.list_tools(turn, _("Nothing was changed."))
        elif _is_optional(form) and lexicon.is_one_of("answers.no", words):
            press(turn, form, SKIP)
        elif form.steps[0] == "chart":
            _chart_changed(turn, tool_chart.typed(form, text))
        else:
            _go_on(turn, form, _values(turn, form, words))
    except Unreadable as unreadable:
        _ask(turn, form, unreadable.problem)


def press(turn: Turn, form: ToolForm, action: Action) -> None:
    if isinstance(action, Retypes):
        answer(turn, form, action.text)
    elif form.steps[0] == "chart":
        _chart_changed(turn, tool_chart.pressed(form, action))
    else:
        _go_on(turn, form, dict.fromkeys(_EMPTIED[form.steps[0]]))


def receive(turn: Turn, form: ToolForm, file: Uploaded) -> None:
    if file.size > MOST_LIST_BYTES:
        _ask(turn, form, _("That file is over the limit of 5 MB."))
    elif not file.name.lower().endswith(_FILES):
        _ask(turn, form, _("I read a chart as CSV, XLSX, XLS or ODS. From a PDF or a photo, type three of its points."))
    else:
        turn.replies.append(BoltList(file=file, chart_of=form.tool.id))


def take_file(turn: Turn, fetched: ListNeeds) -> None:
    form = wants_a_chart(turn)
    if form and form.tool.id == fetched.job.chart_of:
        answer(turn, form, fetched.text)
    else:
        turn.say(
            _("I did not use {file}, because the question about that chart is closed.", file=fetched.job.file.name)
        )


def button(turn: Turn, tool_id: str, action: str) -> None:
    """A button under the list of tools, or under one tool."""
    tool = turn.records.tool(tool_id) if tool_id else None
    if action == "add" and len(turn.profile.tools) < MOST_TOOLS:
        _ask(turn, ToolForm(tool=Tool(id=turn.new_id(6)), steps=("kind",)))
    elif tool is None:
        toolbox.list_tools(turn, _FULL if action == "add" else _GONE if tool_id else None)
    elif action == "delete":
        toolbox.ask_to_delete(turn, tool)
    elif action == "deleted":
        if isinstance(form := turn.state.form, ToolForm) and form.tool.id == tool.id:
            turn.close()
        toolbox.delete(turn, tool)
    elif action in toolbox.fields_of(tool):
        _ask(turn, ToolForm(tool=tool, steps=(action,)))
    else:
        toolbox.show(turn, tool, edit=action == "kept")
