"""Logs a job's joint as done. It is the private log's form, filled in from the card and written to the job."""

from base64 import b64decode
from dataclasses import dataclass

from bot.actions import Action, Opens
from bot.crew.access import Act, Membership
from bot.crew.signed import MOST_PHOTOS, AddEntry, AddPhoto, Check, History, Signed, SignedEntry, author_mark
from bot.crew.tags import tag_key
from bot.dialogue.conversation import checklist, own_tools
from bot.dialogue.crew import dispatch, hooks, joint_card
from bot.dialogue.crew.entry_figures import figures_of, listed_joint
from bot.dialogue.crew.joint_history import find_entry, history_key, next_key, tell_member, witness_key
from bot.dialogue.paperwork import log_form
from bot.dialogue.state import LogForm, SignForm
from bot.dialogue.turn import Turn
from bot.interview.answers import interpret
from bot.interview.question import Rows, page
from bot.interview.setting_questions import TORQUE
from bot.language import N_, Text, Words, _, translations_of
from bot.parsing.board_words import board_request
from bot.records import Calculation, JointRef
from bot.views.crew.signed import alongside_text, done_line, signed_text, verdict_line
from bot.views.flags import flag_lines, flags_of
from bot.views.text import bold, lines, paragraphs

_ADD_PHOTOS, _DROP_PHOTOS = "photos", "no_photos"
_HOW_TO_ADD_PHOTOS = _(
    "Send up to {most} photos now, one by one or as an album. They are kept small, without their location.",
    most=MOST_PHOTOS,
)
_A_TAG = _("That is a joint's tag. To open that joint, first record this entry or tap Cancel.")
_NOT_YOUR_CARD = _("That card is not one of yours. Type the joint's tag for your own.")
_NOT_LISTED = N_("{tag} is no longer in the job's list, so I cannot log it there. Ask the lead to add it again.")


def _checks(calculation: Calculation, argument: str) -> tuple[Check, ...]:
    """What the argument of a checklist's last button says was ticked off."""
    if calculation.result.tensioning:
        return ("tensioner_steps",)
    ticked: dict[Check, bool] = {
        "alignment": checklist.ALIGNED in argument,
        "passes": True,
        "further_pass": checklist.FURTHER_PASS in argument,
    }
    return tuple(check for check, is_ticked in ticked.items() if is_ticked)


def _alongside(history: History, user_id: int, calculation: Calculation) -> SignedEntry | None:
    """Someone else's entry for the same work. One that was sent back before this card was opened is being redone."""
    latest = history.latest
    if latest is None or latest.is_by(user_id):
        return None
    return latest if history.status != "sent_back" or latest.at > calculation.created_at else None


def _before(history: History, user_id: int) -> Text | None:
    """What the one who logs should know of the entry that stands."""
    latest = history.latest
    if latest is None or history.status == "sent_back":
        return None
    verdict = history.verdict_on(latest)
    return lines(
        _("⚠️ You have logged this joint already. That entry stays in its history.")
        if latest.is_by(user_id)
        else _("⚠️ {who} has logged this joint already. Both entries will be kept.", who=latest.who),
        done_line(latest),
        flag_lines(latest),
        verdict_line(verdict) if verdict else None,
        _("A new entry needs a witness again.") if verdict else None,
    )


@dataclass
class JobBook(log_form.Book):
    membership: Membership
    signing: SignForm
    # The job says what was specified, and nobody signs in another's name.
    fixed = frozenset({"job", "tag", "specified_nm", "who"})

    def ask(self, turn: Turn, form: LogForm, text: Words, rows: Rows) -> None:
        turn.ask(self.signing.model_copy(update={"log": form}), text, rows)

    def _history(self, turn: Turn) -> History:
        return turn.crew.reader(Signed, self.membership).history(self.signing.joint_key)

    def _entry(
        self, turn: Turn, form: LogForm, calculation: Calculation, history: History
    ) -> tuple[SignedEntry, Text | None]:
        """The entry, and a warning if the job has changed under its card."""
        signing, latest = self.signing, history.latest
        figures, warning = figures_of(turn, self.membership, calculation)
        other = _alongside(history, turn.user_id, calculation)
        is_correction = latest and latest.is_by(turn.user_id) and history.status != "sent_back"
        fields = dict(log_form.entry_of(turn, form, calculation)) | figures
        fields |= {"id": signing.entry_id, "corrects": latest.id if latest and is_correction else None}
        entry = SignedEntry(
            **fields,
            job_id=signing.job_id,
            joint_key=signing.joint_key,
            author_id=turn.user_id,
            mark=author_mark(signing.entry_id, turn.user_id),
            calculation=calculation,
            checks=signing.checks,
            alongside=other.id if other else None,
        )
        return entry, warning

    def review(self, turn: Turn, form: LogForm, calculation: Calculation) -> tuple[Words, Rows]:
        history, photos = self._history(turn), len(self.signing.photos)
        entry, warning = self._entry(turn, form, calculation, history)
        text = paragraphs(signed_text(entry, photos), warning, _before(history, turn.user_id))
        add = (page(_("📷 Add photos"), _ADD_PHOTOS),) if photos < MOST_PHOTOS else ()
        return text, ((*add, *((page(_("Remove the photos"), _DROP_PHOTOS),) if photos else ())),)

    def record(self, turn: Turn, form: LogForm, calculation: Calculation) -> None:
        membership, key = self.membership, self.signing.joint_key
        turn.crew.lock(membership, key)
        if listed_joint(turn, membership, key) is None:
            log_form.advance(turn, form, _NOT_LISTED(tag=form.tag or ""), book=self)
            return
        history, photos = self._history(turn), self.signing.photos
        entry, warning = self._entry(turn, form, calculation, history)
        turn.writes.append(AddEntry(membership, entry, flagged=any(map(flags_of, (entry, *history.beside(entry))))))
        turn.writes += [AddPhoto(membership, turn.new_id(9), entry.id, b64decode(photo)) for photo in photos]
        by_hand = not log_form.pressures_of(calculation)
        wrench = {"wrench": entry.wrench, "calibrated": entry.calibrated} if by_hand else {}
        turn.set_profile(time_zone=entry.time_zone, **wrench)
        turn.close()
        _tell_the_others(turn, membership, history, entry)
        both = alongside_text(history, entry)
        text = paragraphs(
            lines(bold(_("✅ Recorded")), signed_text(entry, len(photos))),
            warning,
            lines(both, _("Both entries are kept.")) if both else None,
            _("It waits for a witness. Until then, you can still send photos for it.")
            if len(photos) < MOST_PHOTOS
            else _("It waits for a witness."),
        )
        turn.say(text, [[next_key(membership), history_key(membership, entry)]])


def _tell_the_others(turn: Turn, membership: Membership, history: History, entry: SignedEntry) -> None:
    """Whoever logged the same work, and whoever gave a verdict on the entry that stood."""
    heading, keys = bold(f"{entry.job} · {entry.tag}"), [history_key(membership, entry)]
    news = lines(done_line(entry), flag_lines(entry))
    if entry.alongside:
        both = _("⚠️ {who} also logged this joint. Both entries are kept.", who=entry.who)
        for user_id in {each.author_id for each in history.beside(entry)}:
            tell_member(turn, membership, user_id, lines(heading, both, news), keys)
    if verdict := history.latest and history.verdict_on(history.latest):
        again = _("This joint has been logged again, and waits for a witness.")
        keys = [witness_key(membership, entry), *keys]
        tell_member(turn, membership, verdict.author_id, lines(heading, again, news), keys)


def _tool(turn: Turn, calculation: Calculation) -> dict[str, object]:
    """The card's tool, or else the wrench of the last entry. A kept one comes with its calibration of today."""
    picked, profile = calculation.draft.own_tool, turn.profile
    if picked or log_form.pressures_of(calculation):
        tool = own_tools.by_id(turn, picked.id) if picked else None
        return log_form.of_tool(tool) if tool else {}
    usual = next((each for each in own_tools.kept(turn) if profile.wrench and each.serial == profile.wrench), None)
    return log_form.of_tool(usual) if usual else {"wrench": profile.wrench, "calibrated": profile.calibrated}


def start(turn: Turn, membership: Membership, calculation: Calculation, argument: str = "") -> None:
    """`argument` is that of the checklist's last button. Only a person's first entry asks any question."""
    joint = calculation.of_joint
    assert joint is not None
    passes, torque_nm = checklist.record(turn, calculation, argument), calculation.result.torque_nm
    is_first = turn.profile.time_zone is None
    as_on_the_card = {"applied_nm": torque_nm, **log_form.pressures_of(calculation)}
    form = LogForm(
        calculation_id=calculation.id,
        job=membership.job.name,
        tag=joint.tag,
        passes=turn.worded(passes) if passes else None,
        translations=translations_of(turn.language, passes),
        who=membership.name or turn.user_name or str(turn.user_id),
        time_zone=turn.profile.time_zone,
        settled=() if is_first else tuple(log_form.FIELDS),
    ).model_copy(update=_tool(turn, calculation) | (as_on_the_card if passes or not is_first else {}))
    signing = SignForm(
        job_id=joint.job_id,
        joint_key=joint.key,
        entry_id=turn.new_id(9),
        log=form,
        checks=_checks(calculation, argument) if passes else (),
    )
    log_form.advance(turn, form, book=JobBook(membership, signing))


@hooks.button("log", Act.LOG)
def _log(turn: Turn, membership: Membership, argument: str) -> None:
    calculation_id, _colon, ticked = argument.partition(":")
    calculation = turn.records.calculation(calculation_id)
    if calculation and calculation.of_joint and calculation.of_joint.job_id == membership.job.id:
        start(turn, membership, calculation, ticked)
    else:
        turn.toast = turn.worded(_NOT_YOUR_CARD)


@hooks.button("redo", Act.READ)
def _redo(turn: Turn, membership: Membership, entry_id: str) -> None:
    if found := find_entry(turn, membership, entry_id):
        entry = found[1]
        joint_card.reopen(turn, JointRef(job_id=entry.job_id, key=entry.joint_key, tag=entry.tag))


def _answer(turn: Turn, membership: Membership, signing: SignForm, text: str) -> bool:
    form = signing.log
    asked = log_form.open_field(form, turn.records.calculation(form.calculation_id))
    if board_request(text) and dispatch.hear(turn, text):
        return True
    # Taken for a serial, a tag would ride on every later entry.
    if (
        asked in (None, "wrench", "passes")
        and not own_tools.called(turn, text)
        and listed_joint(turn, membership, tag_key(text))
    ):
        log_form.advance(turn, form, _A_TAG, book=JobBook(membership, signing))
        return True
    if asked is None and (reading := interpret(text, TORQUE).reading).values.get("torque_nm") and not reading.unread:
        form = form.model_copy(update={"editing": "applied_nm"})
    log_form.answer(turn, form, text, JobBook(membership, signing))
    return True


def _press(turn: Turn, membership: Membership, signing: SignForm, action: Action) -> None:
    if action == Opens(page=_DROP_PHOTOS):
        log_form.advance(turn, signing.log, book=JobBook(membership, signing.model_copy(update={"photos": ()})))
    elif action == Opens(page=_ADD_PHOTOS):
        turn.in_place = False
        turn.say(_HOW_TO_ADD_PHOTOS)
    else:
        log_form.press(turn, signing.log, action, JobBook(membership, signing))


hooks.form(SignForm, Act.LOG, answer=_answer, press=_press)
