"""The conversation about one joint: one question at a time, until the draft is complete."""

import re

from bot.actions import BACK, Action, Gives, Opens, Retypes
from bot.dialogue.conversation import card_talk, follow_ups, last_time, own_tools, site_rules, tables
from bot.dialogue.conversation.cards import FROM_A_NEWER_RELEASE, send_card
from bot.dialogue.state import Place, Refusal, Wizard
from bot.dialogue.turn import CANCEL_OPTION, Turn
from bot.doubts import Doubt
from bot.draft import GRADE, LOADS, Draft
from bot.interview import carrying, prompts, pump_steps, several, several_words
from bot.interview.answers import Answer, pressed
from bot.interview.pages import question_named
from bot.interview.question import FORWARD, Declined, Option, Plain, Question, grid
from bot.interview.several import Row
from bot.interview.steps import Step
from bot.interview.tool_steps import TOOLS
from bot.interview.updating import apply
from bot.language import Words, _
from bot.parsing import lexicon
from bot.parsing.help_words import asks_for_help
from bot.records import Calculation
from bot.views import guidance
from bot.views.hazards import ANOTHER_JOINT, IF_DECLINED, declined
from bot.views.quantities import Show
from bot.views.site import job_line
from bot.views.text import lines, paragraphs
from engine import Result

_BACK_OPTION = Option(_("‹ Back"), BACK)
_MOST_HISTORY = 12
_ABOUT_THE_BOLT = ("thread", "pitch", "flange", "scenario")


def _step(turn: Turn, place: Place) -> tuple[Draft, Step]:
    """With the draft that the step is for, to which a job may have added."""
    if place.page == own_tools.PAGE:
        return place.draft, own_tools.question(turn, place.draft)
    draft, step = _step_without_tools(turn, place)
    return draft, own_tools.offered(turn, step) if isinstance(step, Question) else step


def _step_without_tools(turn: Turn, place: Place) -> tuple[Draft, Step]:
    opened = question_named(place.page, place.draft, turn.profile.units) if place.page else None
    if place.rows and not opened and (common := several.common_question(*site_rules.ruled_rows(turn, place.rows))):
        return place.draft, last_time.offered(turn, common[1], tuple(row.draft for row in place.rows if not row.hazard))
    if opened:
        return place.draft, opened
    draft, step = site_rules.ruled_step(turn, place.draft, place.mode)
    return draft, last_time.offered(turn, step, (draft,)) if isinstance(step, Question) else step


def _open_doubt(place: Place) -> Doubt | None:
    return place.draft.doubts[0] if place.draft.doubts and not place.page else None


def _carried(turn: Turn, wizard: Wizard) -> Words | None:
    card, draft = wizard.card, wizard.here.draft
    if card is None or not (wizard.follows_on or carrying.is_another_size(card, draft)):
        return None
    show = Show.choose(card, turn.profile.units, "metric" if card.is_metric else "inch")
    return carrying.carried_note(card, draft, show)


def _finish(turn: Turn, draft: Draft, step: Declined | Plain | Result, carried: Words | None = None) -> None:
    note = prompts.warning(IF_DECLINED) if follow_ups.may_be_the_declined_joint(turn, draft) else None
    turn.close()
    turn.remember(last_card=None, refusal=None, table=turn.state.table and turn.state.table.superseded())
    if isinstance(step, Declined):
        turn.remember(refusal=Refusal(code=step.code, size=draft.size, at=turn.now))
        turn.say(declined(step.code))
    elif isinstance(step, Plain):
        turn.say(paragraphs(step.text, carried))
        turn.replies += [step.picture] if step.picture else []
    else:
        calculation = Calculation(id=turn.new_id(9), created_at=turn.now, draft=draft, result=step)
        turn.writes.append(calculation)
        last_time.remember(turn, draft, step)
        notes = [each for each in (note, carried, own_tools.calibration_note(turn, draft)) if each]
        send_card(turn, calculation, lines(*notes) if notes else None)


def _is_still_its_joint(wizard: Wizard) -> bool:
    """Another size or another torque is the user's own question, and no longer the job's joint."""
    card, draft = wizard.card, wizard.here.draft
    return card is None or not (carrying.is_another_size(card, draft) or card.torque_nm != draft.torque_nm)


def advance(
    turn: Turn,
    wizard: Wizard,
    problem: Words | None = None,
    help_text: Words | None = None,
    *,
    names_its_joint: bool = True,
) -> None:
    """Asks the next question, or gives the answer."""
    place = wizard.here
    draft, step = _step(turn, place)
    if isinstance(step, Result) and wizard.of_joint and _is_still_its_joint(wizard):
        turn.answered_joint = (wizard.of_joint, place.draft)
        return
    if not isinstance(step, Question):
        _finish(turn, draft, step, _carried(turn, wizard))
        return
    can_go_back = wizard.history or (place.draft.size and not place.page and not place.rows)
    ways_out = (_BACK_OPTION, CANCEL_OPTION) if can_go_back else (CANCEL_OPTION,)
    # The help may be that of the question which opened this one.
    is_own_help = help_text is not None and wizard == turn.state.form
    rows = (*grid(step.ways_on, 1), *step.rows, (FORWARD,)) if is_own_help else step.rows
    text = prompts.prompt(Draft() if place.rows else place.draft, step, problem, help_text)
    if draft.site and draft.site.filled:  # the question may follow from what the job filled in
        text = lines(job_line(draft, Show.choose(draft, turn.profile.units, "metric")), text)
    if wizard.of_joint and wizard.card is None and names_its_joint:
        text = lines(f"🏷 {wizard.of_joint.tag}", text)
    turn.ask(wizard, paragraphs(several_words.heading(place.rows), text) if place.rows else text, (*rows, ways_out))
    if step.picture and problem is None and not is_own_help:
        turn.replies.append(step.picture)


def _move(turn: Turn, wizard: Wizard, place: Place, help_text: Words | None = None) -> None:
    history = (*wizard.history, wizard.here)[-_MOST_HISTORY:]
    advance(turn, wizard.model_copy(update={"here": place, "history": history}), help_text=help_text)


def _open_page(place: Place, name: str) -> Place:
    if name == "loads":
        return Place(draft=place.draft.model_copy(update={"loads_done": None}), mode="loads")
    return place.model_copy(update={"page": name})


def begin(turn: Turn, draft: Draft, text: str = "") -> None:
    """Starts a guided conversation, with whatever followed its command."""
    wizard = Wizard(here=Place(draft=draft, mode="guided"))
    if text:
        answer(turn, wizard, text)
    else:
        advance(turn, wizard)


def _take_rows(turn: Turn, rows: tuple[Row, ...], wizard: Wizard | None = None) -> None:
    """Asks what all of several bolts lack, or gives their table."""
    rows, steps = site_rules.ruled_rows(turn, rows)
    if common := several.common_question(rows, steps):
        place = Place(draft=common[0], rows=rows)
        _move(turn, wizard, place) if wizard else advance(turn, Wizard(here=place))
    else:
        tables.send_table(turn, rows, steps)


def _took_several(turn: Turn, said: Answer) -> bool:
    """Answers a line that lists several bolts. Says whether it was one."""
    try:
        rows = several.rows_in(said.reading)
    except several.TooMany:
        turn.say(several.TOO_MANY)
        return True
    if rows:
        tool = own_tools.picked(said)
        _take_rows(turn, several.answered(rows, tool) if tool else rows)
    return bool(rows)


def finish_row(turn: Turn, table_id: str, index: str) -> bool:
    """Opens the question of a table's unfinished row. Says whether that table is still the last."""
    table = turn.state.table
    rows = {str(place): row for place, row in enumerate(table.rows)} if table and table.id == table_id else {}
    if (row := rows.get(index)) is None or row.hazard:
        return False
    advance(turn, Wizard(here=Place(draft=row.draft)))
    return True


def _take(turn: Turn, wizard: Wizard, said: Answer, question: Question | None) -> None:
    if said.reading.hazard:
        _finish(turn, apply(wizard.here.draft, said), Declined(said.reading.hazard))
        return
    if wizard.here.rows:
        _take_rows(turn, several.answered(wizard.here.rows, said, question), wizard)
        return
    held, set_by = wizard.here.draft.said(), turn.state.set_by
    newer = [name for name in held if turn.late and set_by.get(name, 0) > turn.update_id]
    draft = carrying.for_another_size(wizard.here.draft, said.reading.values) if wizard.card else wizard.here.draft
    draft = apply(own_tools.let_go(draft, said), said, question, keep=newer)
    turn.remember(set_by=set_by | {name: turn.update_id for name in said.reading.values if name not in newer})
    # A load typed straight at the loads question is the whole answer; one reached by taps returns to the menu.
    if question and question.asks == "loads" and said.reading.values.keys() & set(LOADS):
        draft = draft.model_copy(update={"loads_done": True})
    place = Place(draft=draft, mode=wizard.here.mode)
    if question is None and not held:
        advance(turn, Wizard(here=place))
    else:
        _move(turn, wizard, place)


def _starts_afresh(said: Answer, place: Place, question: Question | None) -> Draft | None:
    """The draft to start from, if the answer is a new question rather than a reply to the open one."""
    draft, values = place.draft, said.reading.values
    if values.get("intent") in TOOLS and values["intent"] != draft.intent:
        return Draft()
    if pump_steps.is_for_a_torque_alone(draft.said()):
        # The joint may come after the tool. After a torque, it is another question.
        return Draft() if draft.torque_nm and said.names_a_whole_bolt else None
    if pump_steps.asks_of_its_own(values):
        return Draft()
    if place.rows and values.keys() & {"size", "flange_size"}:
        return Draft()
    # Outside the wizard, another bolt is another question, unless the bolt is what was asked about.
    asked_for_it = question is None or question.asks in _ABOUT_THE_BOLT or place.page or place.mode != "line"
    another_bolt = values.keys() & {"size", "flange_size"} and (draft.size or draft.flange_size) and not draft.doubts
    corrects = said.reading.is_correction or said.reading.follows_on or (question is not None and question.invalid)
    stands_alone = said.names_a_whole_bolt and not said.reading.is_correction
    if not (stands_alone or (another_bolt and not asked_for_it and not corrects)):
        return None
    # What a command such as /check or /flange set up stays, as long as nothing was answered yet.
    return (
        draft
        if draft.said().keys() <= {"intent", "scenario", "unread", "unknown"} and draft.intent in (None, "check")
        else Draft()
    )


def _describes_its_joint(wizard: Wizard, said: Answer) -> bool:
    """A whole bolt still answers the question about a job's joint, if the row has that size or none."""
    draft, values = wizard.here.draft, said.reading.values
    sizes = [field for field in ("size", "flange_size", "flange_rating") if getattr(draft, field)]
    is_the_same = all(values.get(field) == getattr(draft, field) for field in sizes)
    return bool(wizard.of_joint) and wizard.card is None and is_the_same and values.get("intent") not in TOOLS


def _open_question(turn: Turn, place: Place) -> Question | None:
    _draft, step = _step(turn, place)
    return step if isinstance(step, Question) else None


def _forward(turn: Turn, draft: Draft, question: Question) -> None:
    """The question stays open, with its buttons."""
    turn.in_place = False
    turn.say(prompts.FORWARD_THIS)
    turn.say(prompts.to_forward(draft, question))


def _help(turn: Turn, wizard: Wizard, question: Question) -> None:
    """An easier question if there is one, or else this one's help, and after that a message to forward."""
    if wizard == turn.state.form and FORWARD.does in turn.state.offered:
        _forward(turn, wizard.here.draft, question)
    elif easier := question.helping_page:
        _move(turn, wizard, _open_page(wizard.here, easier.page), question.help)
    else:
        advance(turn, wizard, help_text=question.help)


def press(turn: Turn, wizard: Wizard, action: Action) -> None:
    """Takes a button of the open question."""
    place = wizard.here
    if action == BACK:
        earlier = wizard.history[-1] if wizard.history else _open_page(place, "change" if place.draft.size else "")
        advance(turn, wizard.model_copy(update={"here": earlier, "history": wizard.history[:-1]}))
    elif action == FORWARD.does and (asked := _open_question(turn, place)):
        _forward(turn, place.draft, asked)
    elif isinstance(action, Opens):
        _move(turn, wizard, _open_page(place, action.page))
    elif isinstance(action, Retypes) and action.text in own_tools.names(turn).values():
        _take(turn, wizard, own_tools.heard(turn, action.text, None), _open_question(turn, place))
    else:
        question = _open_question(turn, place)
        _take(turn, wizard, pressed(action, question), question)


def answer(turn: Turn, wizard: Wizard, text: str, *, overheard: bool = False) -> None:
    """Takes a typed answer to the open question."""
    if lexicon.is_one_of("answers.back", text):
        press(turn, wizard, BACK)
        return
    place = wizard.here
    question = _open_question(turn, place)
    if question and asks_for_help(text):
        if not overheard:
            _help(turn, wizard, question)
        return
    said = own_tools.heard(turn, text, question, _open_doubt(place))
    if isinstance(said.chosen, Opens):
        press(turn, wizard, said.chosen)
        return
    if overheard and (not said.reading.values or said.reading.unread or said.reading.doubts):
        return
    # Two sizes in answer to one question are a doubt, unless the line is whole or nothing was answered yet.
    is_new = place.draft == Draft() or (said.names_a_bolt and said.fields & set(GRADE))
    if (
        is_new
        and not said.chosen
        and _took_several(turn, own_tools.heard(turn, text, None) if said.reading.doubts else said)
    ):
        return
    # A number that fits no question is no answer, and must not linger as a doubt. As a size it gets its own question.
    stray = said.is_a_stray_number and question is not None and question.asks != "thread"
    if stray or not said.says_something:
        advance(turn, wizard, prompts.unreadable(text, question))
    elif not _describes_its_joint(wizard, said) and (fresh := _starts_afresh(said, place, question)) is not None:
        _take(turn, Wizard(here=Place(draft=fresh)), own_tools.heard(turn, text, None), None)
    else:
        _take(turn, wizard, said, question)


def _is_thanks(text: str) -> bool:
    thanks = lexicon.pattern("answers.thanks")
    return bool(text) and not re.sub(rf"{thanks}[ ,.!]*", "", text)


def _talks_of_the_card(turn: Turn, said: Answer) -> bool:
    """Answers what asks about the last card, or for its next size. Says whether the message was that."""
    if turn.state.last_card is None or said.names_a_whole_bolt:
        return False
    asks_why, direction = card_talk.asks_why(said), card_talk.step_asked(said)
    card = follow_ups.last_card(turn) if asks_why or direction is not None else None
    if card is None:
        return False
    if direction is None:
        card_talk.explain(turn, card, said)
    elif change := card_talk.step(turn, card, direction):
        change_card(turn, card, change)
    return True


def _talks_of_the_table(turn: Turn, said: Answer) -> bool:
    """ "Dry" or "in ft-lb" after a table changes every row. Says whether the message was about the table."""
    rows = follow_ups.recent_rows(turn)
    if rows and follow_ups.holds_for_any_size(said) and not _is_thanks(said.reading.text):
        _take_rows(turn, several.answered(rows, said))
    elif rows and (card_talk.asks_why(said) or card_talk.step_asked(said) is not None):
        turn.say(_("Tap a bolt under the table to open its card, then ask me that again."))
    else:
        return False
    return True


def ask_line(turn: Turn, text: str) -> None:
    """A message with no question open: a new joint, or a correction of the last card."""
    said = own_tools.heard(turn, text, None)
    if _took_several(turn, said) or _talks_of_the_card(turn, said) or _talks_of_the_table(turn, said):
        return
    is_recent = follow_ups.has_recent_card(turn)
    said = follow_ups.without_as_before(said) if is_recent else said
    if _is_thanks(said.reading.text):
        card_talk.acknowledge(turn, follow_ups.last_card(turn), said)
    elif not said.says_something and not is_recent and asks_for_help(text):
        turn.say(guidance.help_text(turn.bot_name))
    elif (
        not said.says_something
        and (said.reading.unread or "?" in text)
        and is_recent
        and (card := follow_ups.last_card(turn))
    ):
        card_talk.offer_ways_on(turn, card, text)
    elif not said.says_something:
        # A greeting has no word that could not be read, and needs no complaint.
        problem = prompts.unreadable(text, None) if said.reading.unread else None
        advance(turn, Wizard(here=Place(draft=follow_ups.begun_by(said), mode="guided")), problem)
    elif refusal := follow_ups.continued_refusal(turn, said):
        turn.say(paragraphs(declined(refusal.code), ANOTHER_JOINT))
    elif (card := follow_ups.card_to_correct(turn, said)) and card.from_newer_release:
        turn.say(FROM_A_NEWER_RELEASE)
    elif card:
        place = Place(draft=follow_ups.carried_on(card.draft))
        _take(
            turn,
            Wizard(here=place, card=card.draft, follows_on=True, of_joint=card.of_joint),
            follow_ups.as_a_correction(said, card.draft),
            None,
        )
    else:
        _take(turn, Wizard(), said, None)


def change_card(turn: Turn, calculation: Calculation, change: Gives | Opens) -> None:
    """A card's button: opens a question about that calculation, or changes it at once."""
    place = Place(draft=calculation.draft)
    wizard = Wizard(here=place, card=place.draft, of_joint=calculation.of_joint)
    if calculation.from_newer_release:
        turn.say(FROM_A_NEWER_RELEASE)
    elif isinstance(change, Opens):
        advance(turn, wizard.model_copy(update={"here": _open_page(place, change.page), "history": (place,)}))
    else:
        _take(turn, wizard, pressed(change, None), None)
