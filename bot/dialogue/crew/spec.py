"""/spec: the lead gives the site's table, names its document and confirms a preview, and sets the job's defaults."""

import re
from dataclasses import replace
from pathlib import PurePath

from bot.actions import BACK, CONFIRM, SKIP, Action, Gives, Opens, Retypes
from bot.crew.access import Act, Membership
from bot.crew.settings import JobSettings, TableNote
from bot.crew.specs import SaveSettings, SaveTable, TableRead
from bot.dialogue.conversation import list_form
from bot.dialogue.crew import dispatch, hooks, spec_settings
from bot.dialogue.messages import BoltList, ListNeeds, Uploaded
from bot.dialogue.paperwork.entered import Unreadable
from bot.dialogue.state import SpecForm
from bot.dialogue.turn import CANCEL_OPTION, Turn, crew_key
from bot.draft import Values
from bot.interview import prompts
from bot.interview.question import Option, Question, Rows, grid, page
from bot.language import Words, _
from bot.parsing import lexicon
from bot.parsing.documents import MOST_NAME_CHARACTERS, MOST_REVISION_CHARACTERS, split_revision
from bot.parsing.headings import is_a_torque_unit
from bot.parsing.help_words import asks_for_help
from bot.parsing.reader import is_too_long
from bot.views.crew import spec as view
from bot.views.languages import PASTED_TABLE
from bot.views.notation import Notation
from bot.views.text import bold, lines, paragraphs

_CONDITIONS = ("gasket", "grade", "lubricant")
_UNITS = ("ft-lb", "N·m", "in-lb", "kgf·m")
_SEND_IT = _(
    "Send the site's table now, as a file or pasted: torques by tag, by flange or by bolt, or sizes against classes. "
    "Or tap a setting, or type some, such as: B7 moly ±5%"
)
_EXAMPLE = _("For example:\nTT-7 rev C. B7, moly paste, ft-lb\nNPS, 150, 300\n2, 90, 90\n4, 95, 160")
_ONLY_THE_LEAD = _("Only the job's lead changes these. /job shows who that is.")


def _show(
    turn: Turn, member: Membership, settings: JobSettings, above: Words | None = None, *, waits: bool = True
) -> None:
    """While it `waits`, a file or a pasted table is taken for the site's, and not for a bolt list."""
    keys = [crew_key(member, label, "spec", name) for name, label in view.SETTINGS.items()]
    last = [
        crew_key(member, _("Done"), "spec", "done") if waits else crew_key(member, _("Send a table"), "spec", "table"),
        *([crew_key(member, _("Remove the table"), "spec", "remove")] if settings.table else []),
    ]
    turn.close()
    if waits:
        turn.remember(form=SpecForm(job_id=member.job.id))
    text = paragraphs(above, view.overview(member.job._replace(settings=settings)), _SEND_IT if waits else None)
    turn.say(text, [keys[:3], keys[3:], last])


def _save(turn: Turn, member: Membership, values: Values, *, waits: bool = True) -> None:
    settings = spec_settings.changed(member.job.settings, values)
    turn.writes.append(SaveSettings(member, settings))
    _show(turn, member, settings, _("✅ Saved"), waits=waits)


def _offered(form: SpecForm) -> TableNote:
    """From the title, or else from the file's name."""
    assert form.read and form.job
    name, revision = ("", "") if form.job.pasted else split_revision(PurePath(form.job.file.name).stem)
    return TableNote(name=form.read.name or name[:MOST_NAME_CHARACTERS], revision=form.read.revision or revision)


def _after(form: SpecForm, settings: JobSettings) -> JobSettings:
    """A job that has no gasket, studs or lubricant of its own takes the one that the whole table is for."""
    assert form.read
    common = view.common_conditions(form.read.figures)
    taken = {name: getattr(settings, name) or getattr(common, name) for name in _CONDITIONS}
    table = TableNote(name=form.name, revision=form.revision, figures=len(form.read.figures))
    return settings.model_copy(update={**taken, "table": table})


def _question(turn: Turn, member: Membership, form: SpecForm) -> Question:
    settings = member.job.settings
    on_cards = _("Every card and certificate cites it, so that an inspector can find the figure.")
    match form.asks:
        case "unit":
            return Question(
                "unit",
                _("The table does not say clearly what unit its torques are in. Which is it?"),
                grid([Option(Notation(unit), Retypes(text=unit)) for unit in _UNITS], 2),
                help=_("Look in the document's title, notes or headings, or ask its author. I never guess a unit."),
            )
        case "document":
            offered = _offered(form)
            rows: Rows = ((Option(offered.document, CONFIRM),),) if offered.name else ()
            return Question(
                "document", _("Which document is this, and which revision?"), rows, "TT-7 rev C", help=on_cards
            )
        case "revision":
            text = _("Which revision of {document}?", document=form.name)
            return Question("revision", text, ((Option(_("It has none"), SKIP),),), "C", help=on_cards)
        case "confirm" if form.read:
            rows = ((Option(_("Confirm"), CONFIRM, "success"),), (page(_("Change the name"), "document"),))
            text = view.preview(form.read, settings, _after(form, settings))
            return Question(
                "confirm",
                text,
                rows,
                help=_("Nothing changes until you confirm. If a figure is wrong, mend the table and send it again."),
            )
        case "remove":
            rows = ((Option(_("Yes, remove it"), CONFIRM, "danger"),),)
            return Question(
                "remove",
                _("Remove the table?"),
                rows,
                help=_("New cards will show our own figures. Those already sent stay as they are."),
            )
    return spec_settings.question(turn, settings, form.asks)


def _ask(turn: Turn, member: Membership, form: SpecForm, problem: Words | None = None, *, helps: bool = False) -> None:
    question = _question(turn, member, form)
    how = prompts.how_to_answer(question.example, has_buttons=bool(question.rows)) if question.example else None
    text = question.text if form.asks == "confirm" else lines(bold(question.text), how)
    way_out = CANCEL_OPTION if form.job else Option(_("‹ Back"), BACK)
    above = prompts.tip(question.help) if helps else prompts.warning(problem)
    turn.ask(form, paragraphs(above, text), (*question.rows, (way_out,)))


def _read_pasted(turn: Turn, member: Membership, text: str) -> None:
    file = Uploaded(handle="", name=turn.worded(PASTED_TABLE), size=len(text))
    turn.replies.append(BoltList(file=file, pasted=text, spec_of=member.job.id))


def _looks_like_a_table(text: str) -> bool:
    return sum(any(map(str.isdigit, line)) for line in text.splitlines()[1:]) > 0


def _typed_at_the_overview(turn: Turn, member: Membership, text: str) -> bool:
    try:
        values = {} if is_too_long(text) else spec_settings.values_in(text)
    except Unreadable as error:
        if not _looks_like_a_table(text):
            _show(turn, member, member.job.settings, prompts.warning(error.problem))
            return True
        values = {}
    if values:
        _save(turn, member, values)
    elif _looks_like_a_table(text):
        turn.remember(form=SpecForm(job_id=member.job.id))
        _read_pasted(turn, member, text)
    elif asks_for_help(text):
        _show(turn, member, member.job.settings, prompts.tip(_EXAMPLE))
    else:
        return False
    return True


@hooks.command("spec", Act.READ)
def spec(turn: Turn, member: Membership, text: str) -> None:
    if not member.may(Act.SPECIFY):
        turn.say(paragraphs(view.overview(member.job), _ONLY_THE_LEAD))
    elif not (text and _typed_at_the_overview(turn, member, text)):
        _show(turn, member, member.job.settings, prompts.warning(prompts.unreadable(text, None)) if text else None)


@hooks.button("spec", Act.SPECIFY)
def _button(turn: Turn, member: Membership, what: str) -> None:
    turn.in_place = True
    if what in view.SETTINGS or what == "remove":
        _ask(turn, member, SpecForm(job_id=member.job.id, asks=what))
    else:
        _show(turn, member, member.job.settings, waits=what == "table")


def _gate(turn: Turn, job_id: str) -> Membership | None:
    member = turn.crew.job(job_id)
    if member and member.may(Act.SPECIFY):
        return member
    turn.close()
    turn.say(_ONLY_THE_LEAD)
    return None


def receive(turn: Turn, form: SpecForm, file: Uploaded) -> None:
    if (member := _gate(turn, form.job_id)) and list_form.is_acceptable(turn, file):
        turn.replies.append(BoltList(file=file, spec_of=member.job.id))


def take_pasted(turn: Turn, text: str) -> bool:
    """Says whether the message was a table for /spec. It may be longer than any line."""
    text, form = text.strip("\r\n"), turn.state.form
    if not _looks_like_a_table(text):
        return False
    if command := re.match(r"(?i)/spec(?:@\w+)?\s", text):
        return dispatch.run_command(turn, "spec", text[command.end() :])
    if text.startswith("/") or not isinstance(form, SpecForm):
        return False
    if member := _gate(turn, form.job_id):
        _typed_at_the_overview(turn, member, text)
    return True


def take_table(turn: Turn, event: ListNeeds) -> None:
    """Takes what the worker has read."""
    assert event.job.spec_of and event.table
    if member := _gate(turn, event.job.spec_of):
        asks = "unit" if event.table.needs_unit else "document"
        _ask(turn, member, SpecForm(job_id=member.job.id, asks=asks, job=event.job, read=event.table))


def _named(turn: Turn, member: Membership, form: SpecForm, name: str, revision: str) -> None:
    if not 0 < len(name) <= MOST_NAME_CHARACTERS:
        raise Unreadable(_("A document's name has from 1 to {most} characters.", most=MOST_NAME_CHARACTERS))
    if len(revision) > MOST_REVISION_CHARACTERS:
        raise Unreadable(_("A revision has at most {most} characters.", most=MOST_REVISION_CHARACTERS))
    asks = "confirm" if revision or form.asks == "revision" else "revision"
    _ask(turn, member, form.model_copy(update={"name": name, "revision": revision, "asks": asks}))


def _with_conditions(read: TableRead, values: Values) -> TableRead:
    """For the figures that lack them. What the table itself says is never overruled."""
    figures = tuple(each.model_copy(update={"holds_for": each.holds_for.filled(values)}) for each in read.figures)
    if figures == read.figures:
        raise Unreadable(_("Tap Confirm, or type a lubricant, gasket or grade that the table leaves unsaid."))
    return read.model_copy(update={"figures": figures})


def _confirm(turn: Turn, member: Membership, form: SpecForm) -> None:
    before = member.job.settings
    settings = _after(form, before) if form.read else before.model_copy(update={"table": None})
    turn.writes += [SaveTable(member, form.read.figures if form.read else ()), SaveSettings(member, settings)]
    news = (
        _("{job}: cards now follow {document}.", job=member.job.name, document=settings.table.document)
        if settings.table
        else _("{job}: the site's table was removed.", job=member.job.name)
    )
    for other in turn.crew.members(member) if before.table or settings.table else ():
        if other.user_id != member.user_id:
            turn.tell(other.user_id, lines(news, _("Ask again for any card that you have open.")))
    _show(turn, member, settings, "✅ " + news, waits=False)


def _take(turn: Turn, member: Membership, form: SpecForm, text: str) -> None:
    match form.asks:
        case "unit" if form.job and is_a_torque_unit(text):
            turn.close()
            turn.remember(form=SpecForm(job_id=form.job_id))
            turn.say(_("Its torques are in {unit}.", unit=text))
            turn.replies.append(form.job.model_copy(update={"fills": (text,)}))
        case "document":
            _named(turn, member, form, *split_revision(text))
        case "revision":
            has_none = lexicon.is_one_of("cells.spec_none", text) or lexicon.is_one_of("answers.skip", text)
            _named(turn, member, form, form.name, "" if has_none else split_revision(text)[1] or " ".join(text.split()))
        case "confirm" | "remove" if lexicon.is_one_of("answers.yes", text):
            _confirm(turn, member, form)
        case "confirm" if form.read:
            read = _with_conditions(form.read, spec_settings.values_in(text))
            _ask(turn, member, form.model_copy(update={"read": read}))
        case "tools":
            settings = spec_settings.with_tool(turn, member.job.settings, text)
            turn.writes.append(SaveSettings(member, settings))
            _ask(turn, replace(member, job=member.job._replace(settings=settings)), form)
        case field if field in view.SETTINGS and (values := spec_settings.values_in(text, field)):
            _save(turn, member, values)
        case _:
            raise Unreadable(prompts.unreadable(text, None))


def _answer(turn: Turn, member: Membership, form: SpecForm, text: str) -> bool:
    if form.asks == "table":
        if not (taken := _typed_at_the_overview(turn, member, text)):
            turn.close()
        return taken
    if asks_for_help(text):
        _ask(turn, member, form, helps=True)
    elif lexicon.is_one_of("answers.back", text) and not form.job:
        _show(turn, member, member.job.settings)
    else:
        try:
            _take(turn, member, form, text)
        except Unreadable as error:
            _ask(turn, member, form, error.problem)
    return True


def _press(turn: Turn, member: Membership, form: SpecForm, action: Action) -> None:
    if isinstance(action, Retypes):
        _answer(turn, member, form, action.text)
    elif isinstance(action, Gives):
        _save(turn, member, action.values)
    elif isinstance(action, Opens):
        _ask(turn, member, form.model_copy(update={"asks": action.page}))
    elif action == BACK:
        _show(turn, member, member.job.settings)
    elif action == SKIP:
        _named(turn, member, form, form.name, "")
    elif form.asks == "document":
        offered = _offered(form)
        _named(turn, member, form, offered.name, offered.revision)
    else:
        _confirm(turn, member, form)


hooks.form(SpecForm, Act.SPECIFY, answer=_answer, press=_press)
