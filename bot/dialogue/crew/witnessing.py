"""An inspector accepts an entry, or sends it back. Each button names its entry, so none can act on a newer one."""

from typing import Literal

from bot.actions import Action, Retypes
from bot.crew.access import Act, Membership
from bot.crew.signed import AddVerdict, History, SignedEntry, Verdict
from bot.crew.tags import tag_key
from bot.dialogue.crew import dispatch, hooks
from bot.dialogue.crew.entry_figures import listed_joint
from bot.dialogue.crew.joint_history import find_entry, history_key, next_key, send_photos, tell_member
from bot.dialogue.state import SendBackForm
from bot.dialogue.turn import CANCEL_OPTION, Key, Turn, crew_key
from bot.interview import prompts
from bot.interview.question import Option, grid
from bot.language import Text, Words, _, translations_of
from bot.parsing.board_words import board_request
from bot.parsing.calendar import time_zone
from bot.parsing.help_words import asks_for_help
from bot.views.crew.signed import REVISED_SINCE, alongside_text, done_line, signed_text, verdict_line
from bot.views.flags import flag_lines
from bot.views.text import bold, lines, paragraphs

MOST_REASON_CHARACTERS = 300

_USUAL_REASONS = (_("Wrong torque"), _("Uneven gap"), _("Wrong gasket or studs"), _("It leaks"))
_REASON_HELP = _("Say what is wrong, so that the fitter can put it right. They are told, and it stays in the history.")
_OWN_WORK = _("Nobody witnesses their own work. Ask an inspector, or have the lead send /invite inspector.")
_NEWER = _("⚠️ This joint has been logged again since, so nothing was signed. This is the entry that stands now.")


def may_witness(membership: Membership, history: History) -> bool:
    is_own = any(entry.is_by(membership.user_id) for entry in history.work)
    return membership.may(Act.WITNESS) and history.status == "done" and not is_own


def may_send_back(membership: Membership, history: History) -> bool:
    """Also after it was witnessed, as when it leaks on test."""
    latest = history.latest
    is_anothers = latest is not None and not latest.is_by(membership.user_id)
    return membership.may(Act.WITNESS) and is_anothers and history.status != "sent_back"


def send_back_key(membership: Membership, entry: SignedEntry) -> Key:
    return crew_key(membership, _("Send back"), "back", entry.id, "danger")


def _show(turn: Turn, membership: Membership, history: History, note: Words | None = None) -> None:
    """The entry that stands, with what this member can do about it."""
    entry = history.entries[-1]
    verdict, is_open = history.verdict_on(entry), may_witness(membership, history)
    joint = listed_joint(turn, membership, entry.joint_key)
    is_revised = joint and joint.changed_since(entry.calculation.created_at)
    text = paragraphs(
        note,
        bold(_("Witness this joint?")) if is_open else None,
        signed_text(entry, len(history.photo_ids.get(entry.id, ()))),
        REVISED_SINCE if is_revised else None,
        alongside_text(history, entry),
        verdict_line(verdict) if verdict else None if is_open else _OWN_WORK,
    )
    accept = [crew_key(membership, _("✔ Witnessed"), "ok", entry.id, "success")] if is_open else []
    refuse = [send_back_key(membership, entry)] if may_send_back(membership, history) else []
    turn.say(text, [[*accept, *refuse], [history_key(membership, entry)]])
    if is_open:
        send_photos(turn, membership, history, entry)


def _standing(turn: Turn, membership: Membership, entry_id: str) -> History | None:
    """The joint's history, locked, if that entry still stands. Otherwise the newer one is shown."""
    found = find_entry(turn, membership, entry_id, locked=True)
    if found and found[0].entries[-1].id != entry_id:
        _show(turn, membership, found[0], _NEWER)
        return None
    return found[0] if found else None


def _sign(
    turn: Turn,
    membership: Membership,
    history: History,
    outcome: Literal["witnessed", "sent_back"],
    reason: str | None = None,
) -> None:
    entry = history.entries[-1]
    at = turn.now.astimezone(time_zone(entry.time_zone))
    usual = (each for each in _USUAL_REASONS if turn.worded(each) == reason)
    verdict = Verdict(
        id=turn.new_id(9),
        entry_id=entry.id,
        outcome=outcome,
        who=membership.name,
        at=at,
        reason=reason,
        translations=translations_of(turn.language, *usual),
    )
    turn.writes.append(AddVerdict(membership, entry.joint_key, verdict))
    text = lines(bold(f"{entry.job} · {entry.tag}"), verdict_line(verdict), done_line(entry), flag_lines(entry))
    keys, told = [history_key(membership, entry)], None
    if outcome == "sent_back":
        redo = paragraphs(text, _("Put it right, then log it again."))
        ways = [crew_key(membership, _("Open the joint"), "redo", entry.id), *keys]
        fitters = {each.author_id: each.who for each in history.work}
        names = [who for user_id, who in fitters.items() if tell_member(turn, membership, user_id, redo, ways)]
        told = _("I have told {who}.", who=", ".join(names)) if names else _("Its fitter has left, so tell the lead.")
    turn.say(paragraphs(text, told), [[next_key(membership), *keys]])


@hooks.button("wit", Act.WITNESS)
def _witness(turn: Turn, membership: Membership, entry_id: str) -> None:
    if history := _standing(turn, membership, entry_id):
        _show(turn, membership, history)


@hooks.button("ok", Act.WITNESS)
def _accept(turn: Turn, membership: Membership, entry_id: str) -> None:
    if history := _standing(turn, membership, entry_id):
        if isinstance(form := turn.state.form, SendBackForm) and form.entry_id == entry_id:
            turn.close()
        if may_witness(membership, history):
            _sign(turn, membership, history, "witnessed")
        else:
            _show(turn, membership, history)


def _ask_why(turn: Turn, form: SendBackForm, above: Text | None = None) -> None:
    question = bold(_("Why does {tag} go back?", tag=form.tag))
    reasons = [Option(reason, Retypes(text=turn.worded(reason))) for reason in _USUAL_REASONS]
    text = paragraphs(above, lines(question, prompts.how_to_answer(_("stud 5 is loose"), has_buttons=True)))
    turn.ask(form, text, (*grid(reasons, 2), (CANCEL_OPTION,)))


@hooks.button("back", Act.WITNESS)
def _send_back(turn: Turn, membership: Membership, entry_id: str) -> None:
    if history := _standing(turn, membership, entry_id):
        if may_send_back(membership, history):
            _ask_why(turn, SendBackForm(job_id=membership.job.id, entry_id=entry_id, tag=history.entries[-1].tag))
        else:
            _show(turn, membership, history)


def _answer(turn: Turn, membership: Membership, form: SendBackForm, text: str) -> bool:
    reason = " ".join(text.split())
    if board_request(reason) and dispatch.hear(turn, reason):
        return True
    if asks_for_help(reason):
        _ask_why(turn, form, prompts.tip(_REASON_HELP))
    elif not 0 < len(reason) <= MOST_REASON_CHARACTERS:
        problem = _("That must have from 1 to {most} characters.", most=MOST_REASON_CHARACTERS)
        _ask_why(turn, form, prompts.warning(problem))
    elif listed_joint(turn, membership, tag_key(reason)):
        _ask_why(turn, form, prompts.warning(_("That is a tag, and no reason. To open that joint, tap Cancel first.")))
    else:
        turn.close()
        if history := _standing(turn, membership, form.entry_id):
            if may_send_back(membership, history):
                _sign(turn, membership, history, "sent_back", reason)
            else:
                _show(turn, membership, history, _("Someone else has sent it back already."))
    return True


def _press(turn: Turn, membership: Membership, form: SendBackForm, action: Action) -> None:
    _answer(turn, membership, form, action.text if isinstance(action, Retypes) else "")


hooks.form(SendBackForm, Act.WITNESS, answer=_answer, press=_press)
