"""Hands each event to the part of the dialogue that it belongs to."""

from bot.actions import CANCEL, Gives, Opens
from bot.crew.photos import PhotoFetched, SentPhoto
from bot.dialogue import commands, languages
from bot.dialogue.conversation import (
    checklist,
    facts,
    first_screen,
    list_form,
    pocket_form,
    tables,
    tensioner_checklist,
    wizard,
)
from bot.dialogue.conversation.cards import card_key, reopen
from bot.dialogue.crew import dispatch, entry_photos, joint_card, list_offer, spec, typed_tags
from bot.dialogue.messages import (
    Event,
    InlineAnswer,
    InlineQuery,
    ListNeeds,
    Pressed,
    Refused,
    Typed,
    Unusable,
    Uploaded,
)
from bot.dialogue.paperwork import job_logs, log_form, saved, tool_form, toolbox
from bot.dialogue.state import (
    CrewForm,
    ForgetForm,
    ListForm,
    LogForm,
    PocketForm,
    SendBackForm,
    SignForm,
    SpecForm,
    TagForm,
    ToolForm,
    Wizard,
)
from bot.dialogue.turn import CREW_BUTTON, Turn
from bot.interview import amendments, prompts
from bot.interview.oneshot import respond
from bot.interview.question import Question
from bot.interview.table_steps import POCKET_BOOK
from bot.language import Text, _
from bot.parsing import lexicon
from bot.parsing.board_words import board_request
from bot.parsing.pasted import table_in
from bot.parsing.reader import is_too_long
from bot.parsing.table_axes import is_a_pasted_matrix
from bot.records import Calculation
from bot.views.crew.spec import TO_SPEC
from bot.views.details import details_text
from bot.views.other_charts import other_charts_text
from bot.views.text import clean, plain

_NOT_YOURS = _("That button is not on one of your cards. Ask me for your own.")
_STALE = _("That button is from an earlier question. Use the latest message, or /start.")
_UNUSABLE = {
    "edit": _("I do not act on edited messages. Send it as a new one."),
    "voice": _("I cannot listen to that. Tap the microphone on your keyboard and say it there, and it comes as text."),
    "card": _("That is one of my own cards. For its chart and buttons, send me the bolt without my name before it."),
    "media": _(
        "I read text, buttons and bolt lists (CSV, XLSX, XLS or ODS), but not that. Your answers so far are kept."
    ),
}


def _answer_form(turn: Turn, text: str, *, overheard: bool = False) -> bool:
    """Gives the text to the open question, if there is one that takes it."""
    match form := turn.state.form:
        case Wizard():
            wizard.answer(turn, form, text, overheard=overheard)
        case _ if overheard or form is None:
            return False
        case TagForm():
            saved.save_tag(turn, form, text)
        case LogForm():
            log_form.answer(turn, form, text)
        case ToolForm():
            tool_form.answer(turn, form, text)
        case ListForm():
            list_form.answer(turn, form, text)
        case PocketForm():
            return pocket_form.answer(turn, form, text)
        case ForgetForm():
            return commands.confirm_forget(turn, text)
        case _:
            return False
    return True


def _answer_crew_form(turn: Turn, text: str) -> bool:
    form: object = turn.state.form
    return isinstance(form, CrewForm) and dispatch.answer(turn, form, text)


def _asks_for_a_board(turn: Turn, text: str) -> bool:
    """A current job has heard such a phrase already. Without one, the command says how to get one."""
    if asked := board_request(text):
        commands.run(turn, "/board")
    return asked is not None


def _typed(turn: Turn, event: Typed) -> None:
    text = clean(event.text).strip()
    if not text.startswith("/") and (charted := tool_form.wants_a_chart(turn)):
        tool_form.answer(turn, charted, text)
        return
    if not event.overheard and spec.take_pasted(turn, clean(event.text)):
        return
    is_a_reason = isinstance(turn.state.form, SendBackForm) and not lexicon.is_one_of("answers.cancel", text)
    takes_names = is_a_reason or isinstance(turn.state.form, TagForm | LogForm | ToolForm | SignForm)
    command = next((name for name in ("help", "cancel") if lexicon.is_one_of(f"answers.{name}", text)), None)
    may_be_a_table = not event.overheard and not text.startswith("/") and "\n" in text.replace("\r", "\n")
    if may_be_a_table and is_a_pasted_matrix(text):
        turn.say(TO_SPEC)
    elif may_be_a_table and (table := table_in(clean(event.text))):
        list_form.receive_pasted(turn, table)
    elif is_too_long(text):
        if not event.overheard:
            turn.say(prompts.TOO_LONG)
    elif not (event.overheard or takes_names) and (picks := pocket_form.request_in(text)) is not None:
        pocket_form.begin(turn, picks)
    elif text.startswith("/"):
        commands.run(turn, text)
    elif event.overheard:
        _answer_form(turn, text, overheard=True)
    elif command and not takes_names and not (command == "help" and (turn.state.form or facts.is_asking(turn))):
        commands.run(turn, f"/{command}")
    elif takes_names:
        if not _answer_crew_form(turn, text):
            _answer_form(turn, text)
    elif (
        not _answer_crew_form(turn, text)
        and not dispatch.hear(turn, text)
        and not (turn.private and saved.open_tag(turn, text))
        and not _asks_for_a_board(turn, text)
        and not languages.is_asked_for(turn, text)
        and not facts.answer(turn, text)
        and not _answer_form(turn, text)
    ):
        wizard.ask_line(turn, text)


def _wizard_button(turn: Turn, revision: str, index: str) -> None:
    offered = dict(enumerate(turn.state.offered))
    action = offered.get(int(index)) if index.isascii() and index.isdigit() else None
    if action is None or revision != turn.state.revision:
        turn.toast = turn.worded(_STALE)
        return
    turn.in_place = True
    match form := turn.state.form:
        case _ if action == CANCEL:
            commands.cancel_question(turn)
        case _ if action == POCKET_BOOK:
            pocket_form.begin(turn)
        case PocketForm():
            pocket_form.press(turn, form, action)
        case Wizard():
            wizard.press(turn, form, action)
        case LogForm():
            log_form.press(turn, form, action)
        case ToolForm():
            tool_form.press(turn, form, action)
        case ListForm():
            list_form.press(turn, form, action)
        case ForgetForm():
            commands.forget(turn)
        case CrewForm():
            dispatch.press_option(turn, form, action)


def _change(action: str, argument: str) -> Gives | Opens | None:
    """What a card's button changes, unless its data has been tampered with or comes from a newer release."""
    if action == "ask":
        return Opens(page=argument)
    if action == "say":
        return amendments.from_first_release(argument)
    code, _colon, figure = argument.partition(":")
    try:
        return amendments.amendment(amendments.Amend(code), float(figure))
    except ValueError:
        return None


def _card_button(turn: Turn, calculation: Calculation, action: str, argument: str) -> None:
    result, show = calculation.result, turn.show_for(calculation)
    comparable = result.torque_nm and not result.steelwork
    match action:
        case _ if calculation.of_joint and not turn.crew.job(calculation.of_joint.job_id):
            turn.toast = turn.worded(dispatch.NOT_A_MEMBER)
        case "open" | "save" | "share" if calculation.of_joint:
            joint_card.reopen(turn, calculation.of_joint)
        case "ask" | "amend" | "say" if change := _change(action, argument):
            wizard.change_card(turn, calculation, change)
        case "details":
            compare = [card_key(calculation.id, _("My chart says something else"), "charts")] if comparable else []
            turn.say(details_text(calculation.draft, result, show), [compare])
        case "charts" if comparable:
            turn.say(other_charts_text(result, show))
        case "pdf":
            saved.send_report(turn, calculation)
        case "align" | "pass" if result.tensioning:
            tensioner_checklist.show(turn, calculation, action, argument)
        case "checklist":  # as the first release sent it
            checklist.show_pass(turn, calculation, 0, aligned=False, edit=False)
        case "align":
            checklist.show_alignment(turn, calculation, edit=bool(argument))
        case "pass" | "step" if argument.isascii() and argument.isdigit():
            checklist.show_pass(turn, calculation, int(argument), aligned=action == "step")
        case "open":
            tag = saved.tag_of(turn, calculation.id) if turn.private else None
            reopen(turn, calculation, tag=tag)
        case "share":
            saved.share(turn, calculation)
        case "save" if turn.private:
            saved.ask_tag(turn, TagForm(calculation_id=calculation.id))
        case "log" if calculation.of_joint:
            dispatch.press(turn, "log", calculation.of_joint.job_id, f"{calculation.id}:{argument}")
        case "log" if turn.private:
            log_form.start(turn, calculation, checklist.record(turn, calculation, argument))
        case _:
            turn.toast = turn.worded(_STALE)


def _pressed(turn: Turn, data: str) -> None:
    kind, subject, action, argument = (*clean(data).split(":", 3), "", "", "")[:4]
    if kind == "w":
        _wizard_button(turn, subject, action)
    elif kind == CREW_BUTTON:
        dispatch.press(turn, subject, action, argument)
    elif kind == commands.CANCEL_JOB:
        commands.cancel_job(turn, subject)
    elif kind == first_screen.EXAMPLE:
        first_screen.try_example(turn, subject)
    elif kind == facts.BUTTON:
        if not facts.press(turn, subject, action, argument):
            turn.toast = turn.worded(_STALE)
    elif kind == tables.UNFINISHED_ROW:
        if not wizard.finish_row(turn, subject, action):
            turn.toast = turn.worded(_STALE)
    elif kind == toolbox.BUTTON and turn.private:
        tool_form.button(turn, subject, action)
    elif kind == languages.BUTTON:
        languages.choose(turn, subject, edit=True)
    elif kind == "u":
        commands.set_units(turn, subject, edit=True)
    elif kind == "c" and (calculation := turn.records.calculation(subject)):
        _card_button(turn, calculation, action, argument)
    elif kind == "j" and turn.private and (entry := turn.records.entry(subject)):
        job_logs.press(turn, entry, action)
    else:
        turn.toast = turn.worded(_NOT_YOURS)


def _inline(turn: Turn, text: str) -> None:
    if not text.strip() or typed_tags.answer_inline(turn, clean(text).strip()):
        return
    response = respond(text, turn.profile.units, turn.language)
    title, *rest = (line for line in plain(response.text).splitlines() if line)
    if isinstance(response.step, Question):
        title = turn.worded(response.step.problem or response.step.text)
        example = response.step.example or _("M16 8.8 oiled")
        rest = [turn.worded(_("Add it to the line, for example: {example}", example=example))]
    turn.inline = InlineAnswer(title=title, description=" ".join(rest[:2]), text=response.text)


def refusal_text(event: Refused, user_id: int) -> Text:
    return {
        "stranger": _(
            "This bot is private. Your Telegram id is {id}. Ask {contact} to add it.", id=user_id, contact=event.contact
        ),
        "too_fast": _("Too many messages at once, so I skipped some. Wait a moment, then send the last one again."),
        "anonymous": _(
            "I cannot tell who is asking when you post as the group or as a channel. "
            "Post as yourself (admins: turn off Remain Anonymous), or ask me in a private chat."
        ),
        "failed": _(
            "Something went wrong on my side, and I have set your last message aside. "
            "Your earlier answers are kept. Try it another way, or /start."
        ),
    }[event.why]


def _is_for_an_entry(turn: Turn, event: Event, photo: SentPhoto) -> bool:
    if isinstance(event, Typed):
        caption = clean(event.text).strip()
        return not (event.overheard or caption.startswith("/")) and entry_photos.receive(turn, photo, caption)
    return isinstance(event, Unusable | Uploaded) and entry_photos.receive(turn, photo, "")


def step(turn: Turn, event: Event, photo: SentPhoto | None = None) -> None:
    """Takes one event. The new state, the replies and the writes are left on the turn."""
    match event:
        case _ if photo and _is_for_an_entry(turn, event, photo):
            pass
        case PhotoFetched():
            entry_photos.take(turn, event)
        case Typed():
            _typed(turn, event)
        case Pressed():
            _pressed(turn, event.data)
        case Uploaded() if form := tool_form.wants_a_chart(turn):
            tool_form.receive(turn, form, event)
        case ListNeeds() if event.job.chart_of:
            tool_form.take_file(turn, event)
        case Uploaded() if isinstance(turn.state.form, SpecForm):
            spec.receive(turn, turn.state.form, event)
        case ListNeeds() if event.job.spec_of:
            spec.take_table(turn, event)
        case Uploaded():
            list_form.receive(turn, event)
        case ListNeeds() if event.job.into and event.text:
            list_offer.show_revision(turn, event)
        case ListNeeds():
            list_form.ask(turn, ListForm(job=event.job, asks=event.asks, columns=event.columns))
        case InlineQuery():
            _inline(turn, event.text)
        case Unusable():
            turn.say(_UNUSABLE[event.what])
        case Refused(inline=True):
            text = turn.worded(refusal_text(event, turn.user_id))
            turn.inline = InlineAnswer(title=turn.worded(_("This bot is private")), description=text, text=text)
        case Refused():
            turn.say(refusal_text(event, turn.user_id))
    list_offer.follow_lists(turn)
    if turn.answered_joint:
        joint_card.reopen(turn, *turn.answered_joint)
