"""Slash commands."""

from collections.abc import Callable

from bot.actions import CONFIRM
from bot.dialogue import languages
from bot.dialogue.conversation import first_screen, wizard
from bot.dialogue.crew import choosing, dispatch, invites, members
from bot.dialogue.messages import CancelJobs, Export, Forget, Template
from bot.dialogue.paperwork import job_logs, saved, toolbox
from bot.dialogue.state import ForgetForm, State, Wizard
from bot.dialogue.turn import CANCEL_OPTION, Key, Turn
from bot.draft import Draft
from bot.interview import prompts
from bot.interview.question import Option
from bot.language import _, ngettext
from bot.parsing import lexicon
from bot.parsing.help_words import asks_for_help
from bot.views.guidance import help_text
from bot.views.text import bold, lines

# Starts the data of the button that cancels a list or a document.
CANCEL_JOB = "x"
JOB_CANCELLED = _("Cancelled. That file will not be made.")

_GUIDED = {
    "check": Draft(intent="check"),
    "flange": Draft(scenario="flange"),
    "pattern": Draft(intent="pattern"),
    "table": Draft(intent="table"),
    "convert": Draft(intent="convert"),
    "rescale": Draft(intent="rescale"),
    "crowfoot": Draft(intent="adapter"),
    "adapter": Draft(intent="adapter"),
    "pump": Draft(intent="pump"),
    "multiplier": Draft(intent="multiplier"),
}
_UNITS = {"metric": _("Metric: N·m, kN"), "inch": _("Inch: ft-lb, kip"), "auto": _("Follow the thread")}
_DELETE = Option(_("Yes, delete everything"), CONFIRM, style="danger")


def _start(turn: Turn, text: str) -> None:
    if text.startswith(saved.SHARE_PREFIX) and len(text) > 16 and " " not in text:
        saved.open_link(turn, text.removeprefix(saved.SHARE_PREFIX))
    elif invites.is_link(text):
        invites.open_link(turn, text)
    elif turn.late and isinstance(turn.state.form, Wizard):
        # The answers that followed this /start got here first, and must not be wiped.
        wizard.advance(turn, turn.state.form)
    elif text in ("", "inline"):
        first_screen.show(turn)
    else:
        wizard.begin(turn, Draft(), text)


def _torque(turn: Turn, text: str) -> None:
    if not text:
        wizard.begin(turn, Draft())
    elif dispatch.hear(turn, text):
        return
    elif isinstance(turn.state.form, Wizard):
        wizard.answer(turn, turn.state.form, text)
    else:
        wizard.ask_line(turn, text)


def cancel_question(turn: Turn) -> None:
    was_open = turn.state.form is not None
    turn.close()
    turn.remember(last_card=None)
    turn.say(_("Cancelled. Send a bolt, or /start.") if was_open else _("Nothing was open. Send a bolt, or /start."))


def cancel(turn: Turn, text: str = "") -> None:
    jobs = turn.records.files_under_way()
    if jobs:
        turn.writes.append(CancelJobs(ids=jobs))
        turn.say(ngettext("Cancelled {count} file.", "Cancelled {count} files.", len(jobs)))
    if turn.state.form or not jobs:
        cancel_question(turn)


def cancel_job(turn: Turn, job_id: str) -> None:
    if jobs := tuple(each for each in turn.records.files_under_way() if str(each) == job_id):
        turn.writes.append(CancelJobs(ids=jobs))
        turn.say(JOB_CANCELLED, edit=True)
    else:
        turn.toast = turn.worded(_("That file is no longer being made, or is not yours."))


def set_units(turn: Turn, choice: str, *, edit: bool = False) -> None:
    if system := lexicon.key_of("unit_systems", choice):
        turn.set_profile(units=None if system == "auto" else system)
        turn.say(_("Units set. {units}.", units=_UNITS[system]), edit=edit)
    else:
        now = _("Now: {units}", units=_UNITS[turn.profile.units or "auto"])
        turn.say(lines(bold(_("Which units?")), now), [[Key(label, f"u:{name}")] for name, label in _UNITS.items()])


def _export(turn: Turn) -> None:
    form = turn.state.form
    unfinished = form.model_dump(mode="json", exclude_none=True) if form else None
    turn.replies.append(Export(profile=turn.profile, open_question=unfinished))


def ask_to_forget(turn: Turn, *, helps: bool = False) -> None:
    text = lines(
        prompts.tip(_("If in doubt, tap Cancel. Nothing is deleted until you say yes.")) if helps else None,
        bold(_("Delete all your data?")),
        _(
            "That is every calculation, saved joint, link, torque log, tool and setting. It cannot be undone. "
            "/export gives a copy first."
        ),
        members.forgetting_text(turn),
    )
    turn.ask(ForgetForm(), text, ((_DELETE,), (CANCEL_OPTION,)))


def forget(turn: Turn) -> None:
    members.say_goodbye_everywhere(turn)
    turn.state = State()
    turn.writes.append(Forget())
    turn.say(_("Deleted. Messages already in this chat stay until you clear it."))
    if turn.profile.language:
        languages.set_the_chats_menu(turn, None)


def confirm_forget(turn: Turn, text: str) -> bool:
    """Deletes on a confirmation alone. Says whether the text was an answer, and not something else to act on."""
    if lexicon.is_one_of("answers.yes", text) or text.lower() == turn.worded(_DELETE.label).lower():
        forget(turn)
        return True
    if asks_for_help(text):
        ask_to_forget(turn, helps=True)
        return True
    turn.close()
    turn.say(_("Nothing was deleted."))
    return lexicon.is_one_of("answers.refuse", text)


_ANYWHERE: dict[str, Callable[[Turn, str], None]] = {
    "start": _start,
    "torque": _torque,
    "cancel": cancel,
    "units": set_units,
    "language": languages.choose,
    "lang": languages.choose,
    "job": choosing.job_command,
    "help": lambda turn, text: turn.say(help_text(turn.bot_name)),
    "template": lambda turn, text: turn.replies.append(Template()),
}
_PRIVATE: dict[str, Callable[[Turn], None]] = {
    "recent": saved.list_recent,
    "saved": saved.list_recent,
    "jobs": job_logs.list_jobs,
    "log": job_logs.list_jobs,
    "tools": toolbox.list_tools,
    "export": _export,
    "forget": ask_to_forget,
}


def run(turn: Turn, line: str) -> None:
    name, *rest = line.split(maxsplit=1)
    name, text = name[1:].partition("@")[0].lower(), "".join(rest).strip()
    if name in _GUIDED:
        wizard.begin(turn, _GUIDED[name], text)
    elif name in _ANYWHERE:
        _ANYWHERE[name](turn, text)
    elif name in _PRIVATE and turn.private:
        _PRIVATE[name](turn)
    elif name in _PRIVATE:
        turn.say(_("That shows your own records, so send it to me in a private chat."))
    elif not dispatch.run_command(turn, name, text) and turn.private:
        turn.say(_("I do not know that command. /help lists them."))
