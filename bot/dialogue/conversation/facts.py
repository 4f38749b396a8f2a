"""Facts in the chat. They stand beside the open question and the last card, and disturb neither."""

from datetime import timedelta
from itertools import count

from bot.dialogue.conversation import follow_ups, wizard
from bot.dialogue.looked_up import LookedUp
from bot.dialogue.state import Place, Wizard
from bot.dialogue.turn import Key, Turn
from bot.draft import FLANGE, FRICTION, GRADE, Draft
from bot.interview import prompts
from bot.interview.answers import Answer, interpret, pressed
from bot.interview.facts import Fact, is_about_the_joint_in_hand, look_up
from bot.interview.question import Declined, Plain, Question
from bot.interview.updating import apply
from bot.language import _
from bot.parsing.facts import Asked, asked_in, read_about
from bot.parsing.help_words import asks_for_help
from bot.parsing.reader import read
from bot.parsing.writing import write_line
from bot.topics import OF_A_FLANGE, OF_A_GRADE, OF_A_THREAD, Topic
from bot.views.hazards import declined

BUTTON = "f"

_TORQUE = "t"
_WINDOW = timedelta(minutes=10)
_MOST_BYTES = 64
_SUBJECTS: dict[Topic, tuple[str, ...]] = {
    **dict.fromkeys(OF_A_THREAD, ("size", "pitch_mm", "series", "head", "bearing")),
    **dict.fromkeys(OF_A_FLANGE, (*FLANGE, "scenario", "gasket")),
    **dict.fromkeys(OF_A_GRADE, GRADE),
    Topic.FRICTION: ("lubricant", "coating"),
    Topic.COMPARISON: (),
    Topic.REUSE: (),
}


def _torque_key(fact_id: str, draft: Draft) -> Key:
    """Where the draft can be written out whole in the button, that outlives the next fact."""
    data, is_plain = f"{BUTTON}:{fact_id}:{_TORQUE}:", not (draft.cautions or draft.unread or draft.doubts)
    said = {name: value for name, value in draft.said().items() if name != "scenario" or not draft.flange_size}
    whole = data + write_line(said) if is_plain else data
    return Key(_("Get the torque"), whole if len(whole.encode()) <= _MOST_BYTES else data)


def _send(
    turn: Turn, topics: tuple[Topic, ...], fact: Fact, *, has_its_card: bool = False, helps: bool = False
) -> None:
    step, fact_id = fact.step, turn.new_id(4)
    last = LookedUp(
        id=fact_id, at=turn.now, draft=fact.draft, last_card=turn.state.last_card, revision=turn.state.revision
    )
    if isinstance(step, Declined):
        turn.say(declined(step.code))
    elif isinstance(step, Plain):
        leads_on = fact.leads_on and not has_its_card
        turn.say(step.text, [[_torque_key(fact_id, fact.draft)]] if leads_on else [])
        last = last.model_copy(update={"topics": topics if leads_on else ()})
    else:
        places = count()
        keys = [[Key(each.label, f"{BUTTON}:{fact_id}:{next(places)}") for each in row] for row in step.rows]
        turn.say(prompts.prompt(fact.draft, step, help_text=step.help if helps else None), keys)
        offered = tuple(each.does for each in step.options)
        last = last.model_copy(update={"topics": topics, "is_open": True, "offered": offered})
    turn.remember(looked_up=last)


def _current(turn: Turn) -> LookedUp | None:
    """The last fact, if nothing has come since."""
    last, state = turn.state.looked_up, turn.state
    if last is None or not last.topics or (last.last_card, last.revision) != (state.last_card, state.revision):
        return None
    # An open question takes what is typed next, unless the fact asked one after it.
    return last if (last.is_open or not state.form) and turn.now - last.at < _WINDOW else None


def is_asking(turn: Turn) -> bool:
    last = _current(turn)
    return last is not None and last.is_open


def _in_hand(turn: Turn) -> Draft | None:
    """The joint of the open question, or else of the last card."""
    if isinstance(form := turn.state.form, Wizard):
        return form.here.draft
    last_card = turn.state.last_card if follow_ups.has_recent_card(turn) else None
    card = turn.records.calculation(last_card) if last_card else None
    return card.draft if card else None


def _begin(turn: Turn, draft: Draft) -> None:
    wizard.advance(turn, Wizard(here=Place(draft=draft)))


def _follow_on(turn: Turn, last: LookedUp, text: str) -> bool:
    """After "tap drill M10", "M12" asks the same of another size, and "8.8 oiled" goes on to the torque."""
    waiting = look_up(Asked(last.topics), turn.asker, last.draft) if last.is_open else None
    question = waiting.step if waiting and isinstance(waiting.step, Question) else None
    reading = interpret(text, question, language=turn.language).reading if question else read_about(last.topics, text)
    said = {name for name, value in reading.values.items() if value is not None}
    if not said or reading.hazard or reading.unknown or reading.is_correction:
        return False
    subject = {name for topic in last.topics for name in _SUBJECTS[topic]}
    if said <= subject or (last.is_open and said <= {*subject, *FLANGE, "scenario", "size"}):
        if fact := look_up(Asked(last.topics, reading, text), turn.asker, last.draft, adds_to_it=True):
            _send(turn, last.topics, fact)
        return fact is not None
    if (
        not turn.state.form
        and said & {*GRADE, *FRICTION}
        and not Answer(reading).names_a_bolt
        and (last.draft.size or last.draft.flange_size)
    ):
        _begin(turn, apply(last.draft, Answer(reading)))
        return True
    return False


def _help(turn: Turn, last: LookedUp) -> bool:
    if fact := look_up(Asked(last.topics), turn.asker, last.draft):
        _send(turn, last.topics, fact, helps=True)
    return fact is not None


def _move_on(turn: Turn) -> None:
    if (last := turn.state.looked_up) and last.topics and not last.is_open:
        turn.remember(looked_up=last.model_copy(update={"topics": ()}))
    elif last and last.is_open:
        turn.remember(looked_up=None)


def answer(turn: Turn, text: str) -> bool:
    """Takes a message if it asks for a fact, or follows on from one."""
    asked, last, form = asked_in(text, turn.language.code), _current(turn), turn.state.form
    if asked is None:
        if last and last.is_open and asks_for_help(text) and _help(turn, last):
            return True
        if last and _follow_on(turn, last, text):
            return True
        _move_on(turn)
        return False
    # At a question, "3 lines" or "socket" may be the answer.
    if form and not asked.is_plain and (asked.lines or not asked.reading.values):
        return False
    about = last.draft if last else _in_hand(turn)
    fact = look_up(asked, turn.asker, about)
    if asked.wants_a_torque:
        _move_on(turn)
        if fact is None or not isinstance(fact.step, Plain) or (form and not isinstance(form, Wizard)):
            return False
        if isinstance(form, Wizard):
            wizard.answer(turn, form, asked.torque_line)
        else:
            wizard.ask_line(turn, asked.torque_line)
        turn.say(fact.step.text)
    elif fact is None:
        return False
    else:
        is_in_hand = last is None and about is not None and is_about_the_joint_in_hand(asked)
        _send(turn, asked.topics, fact, has_its_card=is_in_hand and "lubricant" not in asked.reading.values)
    return True


def press(turn: Turn, fact_id: str, action: str, line: str) -> bool:
    """Takes a fact's button. False if it is too old to act on."""
    last = turn.state.looked_up
    if last is None or last.id != fact_id:
        if action == _TORQUE and line:
            _begin(turn, apply(Draft(), Answer(read(line))))
        return bool(action == _TORQUE and line)
    if action == _TORQUE:
        _move_on(turn)
        _begin(turn, last.draft)
        return True
    chosen = dict(enumerate(last.offered)).get(int(action)) if action.isascii() and action.isdigit() else None
    if chosen is None:
        return False
    draft = apply(last.draft, pressed(chosen, None))
    if fact := look_up(Asked(last.topics), turn.asker, draft):
        turn.in_place = True
        _send(turn, last.topics, fact)
    return fact is not None
