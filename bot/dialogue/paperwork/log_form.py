"""Records a joint as done. It asks for what it does not remember, and shows the entry before writing it."""

from typing import NamedTuple

from bot.actions import CONFIRM, SKIP, Action, Opens, Retypes
from bot.dialogue.conversation import own_tools
from bot.dialogue.paperwork import entered
from bot.dialogue.paperwork.entered import Unreadable
from bot.dialogue.paperwork.saved import MOST_NAME_CHARACTERS, tag_of
from bot.dialogue.state import LogForm
from bot.dialogue.turn import CANCEL_OPTION, Key, Turn
from bot.interview import prompts
from bot.interview.answers import interpret
from bot.interview.question import Option, Rows, grid, page
from bot.interview.setting_questions import TORQUE
from bot.language import ENGLISH, Words, _, render, translations_of
from bot.parsing import lexicon
from bot.parsing.calendar import places_named, read_time_zone, time_zone
from bot.parsing.help_words import asks_for_help
from bot.records import Calculation, LogEntry, Tool
from bot.views.doubts import doubt_text
from bot.views.log import entry_text, gauge, on_both_gauges
from bot.views.names import joint_name
from bot.views.notation import Notation
from bot.views.quantities import figure
from bot.views.text import bold, lines, paragraphs
from engine.units import PSI_MPA, System


class _Field(NamedTuple):
    button: Words
    question: Words
    example: Words
    help: Words


_GAUGE_HELP = _("It is what the pump's gauge showed. If you do not know, skip it.")
FIELDS = {
    "job": _Field(
        _("Job"),
        _("Under which job?"),
        _("Unit 3 shutdown"),
        _("A job groups joints into one log. Use the work order's number, or any name that you will know again."),
    ),
    "tag": _Field(
        _("Tag"),
        _("Which joint? Give its tag."),
        _("P-101 suction"),
        _("Use the number on the joint's label or drawing. If it has none, say where it is."),
    ),
    "applied_nm": _Field(
        _("Applied"),
        _("What torque did you apply?"),
        Notation("180 Nm"),
        _(
            "It is what the wrench was set to on the last pass. If you do not know, skip it: the log then "
            "says nothing that you cannot vouch for."
        ),
    ),
    "pump_a_mpa": _Field(_("Pressure A"), _("What pressure did you pump the first set to?"), "900 bar", _GAUGE_HELP),
    "pump_mpa": _Field(_("Pressure"), _("What was the pump's pressure at the end?"), "450 bar", _GAUGE_HELP),
    "specified_nm": _Field(
        _("Specified"),
        _("What torque does the specification give?"),
        Notation("180 Nm"),
        _("It is the figure in the work pack, the manual or the drawing. Skip it if there is none."),
    ),
    "passes": _Field(
        _("Passes"),
        _("Which passes did you make?"),
        "30%, 60%, 100%",
        _("List each round as a share of the final torque. Skip it if you tightened in one go."),
    ),
    "wrench": _Field(
        _("Wrench"),
        _("What is the wrench's serial number?"),
        "TW-0412",
        _("It is engraved on the wrench, or printed on its calibration sticker. Skip it if there is none."),
    ),
    "calibrated": _Field(
        _("Calibration"),
        _("When was the wrench last calibrated?"),
        "2026-03-14",
        _("It is on the wrench's sticker or certificate. Give the day it was done, not the day it is due, or skip it."),
    ),
    "who": _Field(
        _("Who"), _("Who tightened it?"), _("your name"), _("Give the name or initials of whoever pulled the wrench.")
    ),
    "time_zone": _Field(
        _("Time zone"),
        _("Which time zone are you in?"),
        _("Houston, Europe/Oslo or +2"),
        _("It puts your local time in the log. Type the nearest large city, or tap UTC. I ask only once."),
    ),
}
_REVIEW_HELP = _("Nothing is in the log yet. Record writes this entry, and the other buttons change one line of it.")
_REQUIRED = ("job", "tag", "who", "time_zone")
_ASKED = ("job", "tag", "applied_nm", "pump_a_mpa", "pump_mpa", "wrench", "calibrated", "who", "time_zone")
_SKIP = Option(_("Skip"), SKIP)
RECORD = Option(_("✔ Record"), CONFIRM, style="success")


def pressures_of(calculation: Calculation) -> dict[str, float]:
    """The pump pressures that the card gave, by their fields in the log."""
    result = calculation.result
    if result.pump_pressure_mpa and not result.tensioning:
        # The gauge was set to the card's rounded figure.
        unit = PSI_MPA if _gauge_system(calculation) == "inch" else 0.1
        return {"pump_mpa": float(figure(result.pump_pressure_mpa / unit)) * unit}
    given = result.tensioning.pressures_mpa if result.tensioning else ()
    return ({"pump_a_mpa": given[0]} if len(given) > 1 else {}) | ({"pump_mpa": given[-1]} if given else {})


def _gauge_system(calculation: Calculation) -> System:
    chart = calculation.result.joint.wrench_chart
    return "inch" if chart and chart.pressure_unit == "psi" else "metric"


def of_tool(tool: Tool) -> dict[str, object]:
    return {"tool": tool.name, "wrench": tool.serial, "calibrated": tool.calibrated}


class Book:
    """Where an entry is written: here, the user's own log. A crew's job has a subclass."""

    fixed: frozenset[str] = frozenset()

    def ask(self, turn: Turn, form: LogForm, text: Words, rows: Rows) -> None:
        turn.ask(form, text, rows)

    def review(self, turn: Turn, form: LogForm, calculation: Calculation) -> tuple[Words, Rows]:
        """The entry as it would be written, and any buttons beside those of its fields."""
        return entry_text(entry_of(turn, form, calculation)), ()

    def record(self, turn: Turn, form: LogForm, calculation: Calculation) -> None:
        _record(turn, form, calculation)


_OWN_LOG = Book()


def start(turn: Turn, calculation: Calculation, passes: Words | None = None) -> None:
    """`passes` are those that the checklist led through."""
    profile, result = turn.profile, calculation.result
    given = result.joint.applied_torque_nm
    form = LogForm(
        calculation_id=calculation.id,
        job=profile.job,
        tag=tag_of(turn, calculation.id),
        applied_nm=result.torque_nm if passes else None,
        specified_nm=given if result.flange or result.joint.is_specified else None,
        passes=turn.worded(passes) if passes else None,
        translations=translations_of(turn.language, passes),
        wrench=profile.wrench,
        calibrated=profile.calibrated,
        who=profile.name or turn.user_name[:MOST_NAME_CHARACTERS] or None,
        time_zone=profile.time_zone,
    )
    pressures, picked = pressures_of(calculation), calculation.draft.own_tool
    changes: dict[str, object] = {**pressures} if passes else {}
    if picked and (tool := turn.records.tool(picked.id)):
        changes |= of_tool(tool)
    elif picked or pressures:  # the wrench of the last entry is not this tool
        changes |= {"wrench": None, "calibrated": None}
    advance(turn, form.model_copy(update=changes))


def correct(turn: Turn, entry: LogEntry) -> None:
    kept = entry.model_dump(include={*FIELDS, "calculation_id", "tool", "translations"})
    advance(turn, LogForm(**kept, corrects=entry.id, settled=tuple(FIELDS)))


def _idle(calculation: Calculation) -> set[str]:
    """The fields that this joint has no use for."""
    pressures = pressures_of(calculation)
    no_torque = {"applied_nm"} if pressures and not calculation.result.torque_nm else set()
    return ({"pump_a_mpa", "pump_mpa"} - pressures.keys()) | no_torque


def open_field(form: LogForm, calculation: Calculation | None) -> str | None:
    passed = {*form.settled, *(_idle(calculation) if calculation else ())}
    return form.editing or next((name for name in _ASKED if getattr(form, name) is None and name not in passed), None)


def entry_of(turn: Turn, form: LogForm, calculation: Calculation) -> LogEntry:
    result, pressures = calculation.result, pressures_of(calculation)
    return LogEntry(
        **form.model_dump(exclude={"kind", "settled", "editing", "translations"}),
        id=turn.new_id(9),
        joint=turn.worded(joint_name(result)),
        translations=form.translations | translations_of(turn.language, joint_name(result)),
        units=turn.show_for(calculation).system,
        # A torque that the user gave is theirs, not one that was calculated.
        calculated_nm=None if result.joint.applied_torque_nm else result.torque_nm,
        given_nm=result.joint.applied_torque_nm,
        card_pump_mpa=pressures.get("pump_mpa"),
        card_pump_a_mpa=pressures.get("pump_a_mpa"),
        failed=result.failed,
        at=turn.now.astimezone(time_zone(form.time_zone or "UTC")),
    )


def _suggestions(turn: Turn, name: str, calculation: Calculation) -> tuple[Option, ...]:
    torque = calculation.result.torque_nm
    if name == "job":
        return tuple(Option(job.name, Retypes(text=job.name)) for job in turn.records.jobs()[:4])
    if name in ("applied_nm", "specified_nm") and torque:
        shown = turn.show_for(calculation).torque(torque)
        return (Option(shown, Retypes(text=render(shown, ENGLISH))), _SKIP)
    if pressure := pressures_of(calculation).get(name):
        system = _gauge_system(calculation)
        return (Option(on_both_gauges(pressure, system), Retypes(text=render(gauge(pressure, system), ENGLISH))), _SKIP)
    if name == "wrench":
        return (*own_tools.options(turn), _SKIP)
    return (Option("UTC", Retypes(text="UTC")),) if name == "time_zone" else () if name in _REQUIRED else (_SKIP,)


def stored_or_new(turn: Turn, calculation_id: str) -> Calculation | None:
    """A card that this very turn has made is not stored yet."""
    new = (each for each in turn.writes if isinstance(each, Calculation) and each.id == calculation_id)
    return next(new, None) or turn.records.calculation(calculation_id)


def advance(
    turn: Turn,
    form: LogForm,
    problem: Words | None = None,
    *,
    helps: bool = False,
    choices: tuple[Option, ...] = (),
    book: Book = _OWN_LOG,
) -> None:
    calculation = stored_or_new(turn, form.calculation_id)
    if calculation is None:
        turn.close()
        turn.say(_("That calculation is no longer stored."))
        return
    name = open_field(form, calculation)
    trouble = prompts.tip(FIELDS[name].help if name else _REVIEW_HELP) if helps else prompts.warning(problem)
    if name:
        question, example = FIELDS[name].question, FIELDS[name].example
        text = paragraphs(trouble, lines(bold(question), prompts.how_to_answer(example, has_buttons=False)))
        rows = grid(choices, 1) or grid(_suggestions(turn, name, calculation), 2)
        book.ask(turn, form, text, (*rows, (CANCEL_OPTION,)))
        return
    shown, more_rows = book.review(turn, form, calculation)
    text = paragraphs(
        trouble,
        bold(_("Record this correction?") if form.corrects else _("Record this joint as done?")),
        shown,
    )
    # A correction stays in the job of the entry that it corrects.
    hidden = _idle(calculation) | book.fixed | ({"job"} if form.corrects else set())
    if calculation.result.inputs.method in ("hydraulic", "tensioner"):
        hidden.discard("pump_mpa")
    edits = [page(field.button, name) for name, field in FIELDS.items() if name not in hidden]
    book.ask(turn, form, text, ((RECORD,), *grid(edits, 3), *more_rows, (CANCEL_OPTION,)))


def _value(turn: Turn, name: str, text: str) -> object:
    if name.endswith("_nm"):
        reading = interpret(text, TORQUE).reading
        if reading.doubts or not reading.values.get("torque_nm"):
            raise Unreadable(doubt_text(reading.doubts[0]) if reading.doubts else _("I need a torque with its unit."))
        return reading.values["torque_nm"]
    if name == "calibrated":
        return entered.calibration_date(text, turn.now.date())
    if name.endswith("_mpa"):
        return entered.pump_pressure(text)
    if name == "time_zone":
        if zone := read_time_zone(text):
            return zone
        if places := places_named(text):
            choices = tuple(Option(label, Retypes(text=each)) for label, each in places.items())
            raise Unreadable(_("There is more than one place of that name. Tap yours."), choices)
        raise Unreadable(_("I do not know that time zone. Try a larger city near you, or your hours from UTC."))
    if not 0 < len(text) <= MOST_NAME_CHARACTERS:
        raise Unreadable(_("That must have from 1 to {most} characters.", most=MOST_NAME_CHARACTERS))
    return text


def _record(turn: Turn, form: LogForm, calculation: Calculation) -> None:
    entry = entry_of(turn, form, calculation)
    turn.writes.append(entry)
    if not form.corrects:
        # A kept tool or a pump's is no guess at the next joint's wrench.
        is_usual = not (entry.tool or pressures_of(calculation))
        wrench = {"wrench": entry.wrench, "calibrated": entry.calibrated} if is_usual else {}
        turn.set_profile(job=entry.job, name=entry.who, time_zone=entry.time_zone, **wrench)
    turn.close()
    buttons = [
        Key(_("Correct"), f"j:{entry.id}:correct"),
        Key(_("Open the job"), f"j:{entry.id}:open"),
    ]
    turn.say(lines(bold(_("✅ Recorded")), entry_text(entry)), [buttons])


def _settle(turn: Turn, form: LogForm, name: str, value: object, book: Book) -> None:
    changes = {name: value, "editing": None, "settled": (*(each for each in form.settled if each != name), name)}
    if name == "wrench" and value != form.wrench:
        # Another wrench has its own calibration date, and no wrench has none.
        others = tuple(each for each in form.settled if each not in ("wrench", "calibrated"))
        changes |= {"calibrated": None, "settled": (*others, "wrench")}
        # A serial that a kept tool lacked is still that tool's.
        changes |= {"tool": None} if form.wrench else {"calibrated": form.calibrated if form.tool else None}
    if name == "wrench" and value is None:
        changes["settled"] = (*form.settled, "wrench", "calibrated")
    advance(turn, form.model_copy(update=changes), book=book)


def press(turn: Turn, form: LogForm, action: Action, book: Book = _OWN_LOG) -> None:
    calculation = turn.records.calculation(form.calculation_id)
    name = open_field(form, calculation)
    if isinstance(action, Retypes):
        answer(turn, form, action.text, book=book)
    elif isinstance(action, Opens):
        advance(turn, form.model_copy(update={"editing": action.page}), book=book)
    elif action == SKIP and name:
        _settle(turn, form, name, None, book=book)
    elif action == CONFIRM and calculation:
        book.record(turn, form, calculation)
    else:
        advance(turn, form, book=book)


def answer(turn: Turn, form: LogForm, text: str, book: Book = _OWN_LOG) -> None:
    text, name = " ".join(text.split()), open_field(form, turn.records.calculation(form.calculation_id))
    if asks_for_help(text):
        advance(turn, form, helps=True, book=book)
    elif name is None and lexicon.is_one_of("answers.record", text):
        press(turn, form, CONFIRM, book=book)
    elif name is None:
        advance(turn, form, _("Tap Record, or the field to change. /cancel drops the entry."), book=book)
    elif name not in _REQUIRED and lexicon.is_one_of("answers.skip", text):
        press(turn, form, SKIP, book=book)
    elif name == "wrench" and (tool := own_tools.called(turn, text)):
        advance(turn, form.model_copy(update={**of_tool(tool), "editing": None}), book=book)
    else:
        try:
            _settle(turn, form, name, _value(turn, name, text), book=book)
        except Unreadable as unreadable:
            advance(turn, form, unreadable.problem, choices=unreadable.choices, book=book)
