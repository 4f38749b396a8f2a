"""One turn of a conversation: what it may read, and what it has decided."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import count
from typing import NamedTuple

from bot.actions import CANCEL, Style
from bot.crew.access import Crew, JobWrite, Membership
from bot.dialogue.messages import Button, InlineAnswer, Reply, Say, Write
from bot.dialogue.state import Form, State
from bot.draft import Draft
from bot.interview.question import Asker, Option, Rows
from bot.language import ENGLISH, Language, Words, _, language_of, render
from bot.records import Calculation, JointRef, Profile, Records
from bot.views.quantities import Show
from bot.views.text import pages, paragraphs

CANCEL_OPTION = Option(_("Cancel"), CANCEL)
# In privacy mode, Telegram passes on no other typed answer.
_HOW_TO_ANSWER_IN_A_GROUP = _("To type your answer, reply to this message.")


class Key(NamedTuple):
    """A button that does not belong to the open question. `data` says what it does, in at most 64 bytes."""

    label: Words
    data: str
    style: Style | None = None


# Our own estimate, for the labels of one row together.
_CHARACTERS_ACROSS_A_PHONE = 42
CREW_BUTTON = "k"


def crew_key(
    membership: Membership, label: Words, action: str, argument: object = "", style: Style | None = None
) -> Key:
    return Key(label, f"{CREW_BUTTON}:{action}:{membership.job.id}:{argument}", style)


def _keyboard(rows: Sequence[Sequence[Key]], language: Language) -> tuple[tuple[Button, ...], ...]:
    """Rows are laid out for English. One whose translation a phone would cut is broken into shorter ones."""
    keyboard: list[tuple[Button, ...]] = []
    for row in filter(None, rows):
        buttons = tuple(Button(label=render(key.label, language), data=key.data, style=key.style) for key in row)
        longest, across = max(len(button.label) for button in buttons), len(row)
        if language is not ENGLISH and longest > max(len(render(key.label, ENGLISH)) for key in row):
            across = min(across, max(_CHARACTERS_ACROSS_A_PHONE // longest, 1))
        keyboard += [buttons[start : start + across] for start in range(0, len(buttons), across)]
    return tuple(keyboard)


class Notice(NamedTuple):
    """A message for another member's private chat."""

    user_id: int
    say: Say
    language: Language


@dataclass
class Turn:
    """`late` marks an update that arrived after a newer one. `new_id` gives an unguessable id of n bytes."""

    state: State
    profile: Profile
    records: Records
    crew: Crew
    now: datetime
    new_id: Callable[[int], str]
    user_id: int = 0
    user_name: str = ""
    private: bool = True
    bot_name: str | None = None
    update_id: int = 0
    late: bool = False
    language: Language = ENGLISH
    phone_language: str | None = None

    replies: list[Reply] = field(default_factory=list)
    writes: list[Write | JobWrite] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    toast: str | None = None
    inline: InlineAnswer | None = None
    # Set while a wizard button is handled: the first reply then takes that message's place.
    in_place: bool = False
    # Set once the questions about a job's joint are answered. Its card is the crew's part to send.
    answered_joint: tuple[JointRef, Draft] | None = None

    @property
    def asker(self) -> Asker:
        return Asker(self.profile.units, self.language)

    def worded(self, words: Words) -> str:
        return render(words, self.language)

    def remember(self, **fields: object) -> None:
        self.state = self.state.model_copy(update=fields)

    def set_profile(self, **fields: object) -> None:
        self.profile = self.profile.model_copy(update=fields)
        self.writes.append(self.profile)

    def show_for(self, calculation: Calculation) -> Show:
        return Show.choose(calculation.draft, self.profile.units, calculation.result.joint.thread.system)

    def _takes_place(self) -> bool:
        first, self.in_place = self.in_place, False
        return first

    def _buttons(self, rows: Sequence[Sequence[Key]]) -> tuple[tuple[Button, ...], ...]:
        return _keyboard(rows, self.language)

    def say(self, text: Words, keys: Sequence[Sequence[Key]] = (), *, edit: bool = False) -> None:
        *before, last = pages(self.worded(text))
        self.replies += [Say(text=page, edit=self._takes_place()) for page in before]
        self.replies.append(Say(text=last, buttons=self._buttons(keys), edit=self._takes_place() or edit))

    def tell(self, user_id: int, text: Words, keys: Sequence[Sequence[Key]] = ()) -> None:
        """Writes to another member, in their language. The caller sees to it that they still are one."""
        language = language_of(self.crew.language_of(user_id))
        buttons = _keyboard(keys, language)
        self.notices.append(Notice(user_id, Say(text=render(text, language), buttons=buttons), language))

    def ask(self, form: Form, text: Words, rows: Rows) -> None:
        """Opens a question. Every earlier wizard button goes stale."""
        if not self.private:
            text = paragraphs(text, _HOW_TO_ANSWER_IN_A_GROUP)
        revision, places = self.new_id(5), count()
        buttons = self._buttons(
            [[Key(option.label, f"w:{revision}:{next(places)}", option.style) for option in row] for row in rows]
        )
        self.remember(form=form, revision=revision, offered=tuple(option.does for row in rows for option in row))
        self.replies.append(Say(text=self.worded(text), buttons=buttons, slot="wizard", edit=self._takes_place()))

    def close(self) -> None:
        self.remember(form=None, revision="", offered=())

    def put_above(self, text: Words, keys: Sequence[Sequence[Key]]) -> None:
        """Adds to the top of the message that was just made."""
        say = self.replies[-1]
        assert isinstance(say, Say)
        whole = {"text": self.worded(paragraphs(text, say.text)), "buttons": (*self._buttons(keys), *say.buttons)}
        self.replies[-1] = say.model_copy(update=whole)
