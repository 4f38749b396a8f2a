"""One turn: lock the conversation, load, step, commit. A channel then sends what was committed."""

import logging
import secrets
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime

from sqlalchemy import Connection, Engine

from bot.crew.access import JobWrite
from bot.dialogue import router
from bot.dialogue.messages import Event, Forget, InlineAnswer, Pressed, Refused, Say, Typed
from bot.dialogue.state import State
from bot.dialogue.turn import Turn
from bot.language import _, language_of, render
from bot.storage import conversations, inbox, outbox, upkeep
from bot.storage.claims import Claims
from bot.storage.crew.gate import CrewRecords
from bot.storage.database import UNAVAILABLE, transaction
from bot.storage.envelopes import Address, Incoming, Outgoing, Queued
from bot.storage.reading import read
from bot.storage.user_records import UserRecords

MOST_ATTEMPTS = 3

_RETRY_SECONDS = 0.3
_TOAST_CHARACTERS = 200
# Update ids restart at random after a quiet week, so only a recent and nearby one can make another late.
_REORDER_SECONDS, _REORDER_IDS = 600, 100_000

log = logging.getLogger(__name__)


@dataclass
class Acknowledgement:
    """The answer that a pressed button or an inline query waits for. It expires too soon to be queued."""

    incoming: Incoming
    toast: str | None = None
    inline: InlineAnswer | None = None
    language: str | None = None


@dataclass
class Outcome:
    replies: list[Outgoing]
    acknowledgement: Acknowledgement


@dataclass
class Work:
    """What a channel has to do after a commit. Users who are `behind` may have more updates waiting."""

    acknowledgements: list[Acknowledgement] = field(default_factory=list)
    chats: set[int] = field(default_factory=set)
    claimed: list[Queued] = field(default_factory=list)
    behind: set[int] = field(default_factory=set)
    counts: Counter[str] = field(default_factory=Counter)

    def defer(self, batch: Sequence[Incoming], fresh: int) -> None:
        self.counts += Counter(deferred=fresh, repeated=len(batch) - fresh)
        self.behind.update(incoming.address.user_id for incoming in batch)

    def add(self, outcome: Outcome, status: str = "done") -> None:
        self.counts[status] += 1
        self.chats.update(reply.address.chat_id for reply in outcome.replies)
        if outcome.acknowledgement.incoming.query_id:
            self.acknowledgements.append(outcome.acknowledgement)


@dataclass
class Delivery:
    """How sending one reply ended."""

    wizard: tuple[Address, int] | None = None
    retires: Address | None = None
    follow_up: Incoming | None = None
    blocked: bool = False
    moved_to: int | None = None


def _addressed(incoming: Incoming, turn: Turn, old_revision: str) -> list[Outgoing]:
    edited = any(isinstance(reply, Say) and reply.edit for reply in turn.replies)
    retires = bool(old_revision) and turn.state.revision != old_revision and not edited
    replies = [
        Outgoing(
            address=incoming.address,
            reply=reply,
            message_id=incoming.message_id,
            retires=retires and index == 0,
            language=turn.language.code,
        )
        for index, reply in enumerate(turn.replies)
    ]
    return replies + [
        Outgoing(address=Address(user_id=user_id, chat_id=user_id), reply=say, language=language.code)
        for user_id, say, language in turn.notices
    ]


def _own_up_to_a_lost_question(turn: Turn, event: Event) -> None:
    if isinstance(event, Pressed) or (isinstance(event, Typed) and not event.overheard):
        turn.say(_("I could not pick up your open question, so I dropped it. Please send the whole joint again."))
        turn.close()


def _as_toast(text: str) -> str:
    return text if len(text) <= _TOAST_CHARACTERS else text[: _TOAST_CHARACTERS - 1] + "…"


def take_turn(
    connection: Connection, incoming: Incoming, stored: conversations.Stored, bot_name: str | None
) -> Outcome:
    """Steps the dialogue and stores its effect, inside the caller's transaction."""
    address, now, resumed = incoming.address, time.time(), stored.state
    state = resumed or State()
    records = UserRecords(connection, address.user_id)
    profile, group = stored.profile, None if address.private else address.chat_id
    language = language_of(profile.language or incoming.language)
    crew = CrewRecords(connection, address.user_id, group, profile.current_job, language.code)
    newest = stored.last_update_id if stored.last_update_id and now - (stored.updated_at or 0) < _REORDER_SECONDS else 0
    newest = newest if newest - incoming.update_id < _REORDER_IDS or not incoming.update_id else 0
    turn = Turn(
        state=state,
        profile=profile,
        records=records,
        crew=crew,
        now=datetime.fromtimestamp(now, UTC),
        new_id=secrets.token_urlsafe,
        user_id=address.user_id,
        user_name=incoming.user_name,
        private=address.private,
        bot_name=bot_name,
        update_id=incoming.update_id,
        late=0 < incoming.update_id < newest,
        language=language,
        phone_language=incoming.language,
    )
    if resumed is None:
        _own_up_to_a_lost_question(turn, incoming.event)
    # A refused tap must not use up the few messages that a group is allowed.
    if isinstance(incoming.event, Refused) and incoming.query_id and not address.private:
        turn.toast = _as_toast(turn.worded(router.refusal_text(incoming.event, address.user_id)))
    else:
        router.step(turn, incoming.event, incoming.photo)
    for write in turn.writes:
        if isinstance(write, JobWrite):
            crew.write(write, now)
        else:
            records.write(write, now)
    if profile.current_job or turn.language is not language:
        crew.note_language(turn.language.code)
    if turn.state is not state and not any(isinstance(write, Forget) for write in turn.writes):
        conversations.save(connection, address, turn.state, max(incoming.update_id, newest), now)
    return Outcome(
        _addressed(incoming, turn, state.revision),
        Acknowledgement(incoming, turn.toast, turn.inline, turn.language.code),
    )


class App:
    """The durable pipeline. All its methods run on one thread, over one connection."""

    def __init__(self, engine: Engine, bot_name: str | None = None) -> None:
        self.engine = engine
        self.bot_name = bot_name
        self._claims = Claims()
        self._connection: Connection | None = None

    def close(self) -> None:
        if self._connection is not None:
            # Not back to the pool: the session's locks must end with it.
            with suppress(*UNAVAILABLE):
                self._connection.invalidate()
                self._connection.close()
        self._connection = None
        self._claims.connection_lost()

    @contextmanager
    def _connected(self) -> Iterator[Connection]:
        try:
            self._connection = self._connection or self.engine.connect()
            yield self._connection
        except UNAVAILABLE:
            self.close()
            raise

    def _apply(self, connection: Connection, incoming: Incoming, stored: conversations.Stored) -> Outcome:
        outcome = take_turn(connection, incoming, stored, self.bot_name)
        outbox.add(connection, outcome.replies, time.time())
        return outcome

    def _accept_and_apply(self, connection: Connection, batch: Sequence[Incoming], later: Sequence[Incoming]) -> Work:
        """The usual way: a whole batch, its effects and its replies in one commit."""
        work = Work()
        with transaction(connection):
            for incoming in batch:
                locked = inbox.try_lock_user(connection, incoming.address.user_id)
                stored = conversations.load(connection, incoming.address)
                at_once = locked and not stored.behind
                if not inbox.add(connection, incoming, time.time(), done=at_once):
                    work.counts["repeated"] += 1
                elif at_once:
                    work.add(self._apply(connection, incoming, stored))
                else:
                    work.defer([incoming], 1)
            if later:
                work.defer(later, inbox.add_all(connection, later, time.time()))
        return work

    def accept(self, batch: Sequence[Incoming], later: Sequence[Incoming] = ()) -> Work:
        """Commits updates. Once this returns they can be confirmed, whatever became of them.

        Those for `later` are only stored, and wait for `take_next`.
        """
        batch = sorted(batch, key=lambda incoming: incoming.update_id)
        with self._connected() as connection:
            try:
                work = self._accept_and_apply(connection, batch, later)
            except UNAVAILABLE:
                raise
            except Exception:
                # One of them fails. Store them all, and take them one by one to find it.
                work, everything = Work(), [*batch, *later]
                with transaction(connection):
                    work.defer(everything, inbox.add_all(connection, everything, time.time()))
                for incoming in batch:
                    self._take_next(connection, incoming.address.user_id, work)
            work.claimed = self._claims.claim(connection, work.chats)
            return work

    def _take_next(self, connection: Connection, user_id: int, work: Work) -> None:
        with transaction(connection):
            locked = inbox.try_lock_user(connection, user_id)
            waiting = inbox.oldest_pending(connection, user_id, time.time()) if locked else None
            if not waiting:
                return
            key, payload, attempts = waiting
            try:
                with connection.begin_nested():
                    incoming = read(Incoming, payload)
                    inbox.mark_done(connection, key)
                    stored = conversations.load(connection, incoming.address)
                    outcome, status = self._apply(connection, incoming, stored), "done"
            except UNAVAILABLE:
                raise
            except Exception:
                log.exception("Update %s failed on attempt %d", key, attempts + 1)
                if attempts + 1 < MOST_ATTEMPTS:
                    inbox.postpone(connection, key, time.time() + _RETRY_SECONDS)
                    return
                outcome, status = self._set_aside(connection, key, payload, user_id), "set_aside"
        work.add(outcome, status)
        work.behind.add(user_id)

    def _set_aside(self, connection: Connection, key: str, payload: str, user_id: int) -> Outcome:
        failed = Refused(why="failed")
        incoming = Incoming(key=key, address=Address(user_id=user_id, chat_id=user_id), event=failed)
        with suppress(ValueError):
            incoming = read(Incoming, payload)
        inbox.set_aside(connection, key)
        language = language_of(conversations.load(connection, incoming.address).profile.language or incoming.language)
        apology = Say(text=render(router.refusal_text(failed, user_id), language))
        replies = [Outgoing(address=incoming.address, reply=apology, language=language.code)]
        outbox.add(connection, replies, time.time())
        return Outcome(replies, Acknowledgement(incoming))

    def take_next(self, user_id: int) -> Work:
        """Takes a user's oldest waiting update, if one is due."""
        work = Work()
        with self._connected() as connection:
            self._take_next(connection, user_id, work)
            work.claimed = self._claims.claim(connection, work.chats)
        return work

    def sweep(self) -> Work:
        """Picks up what a crash, a failure or another replica left waiting."""
        work = Work()
        with self._connected() as connection:
            with connection.begin():
                users = inbox.waiting_users(connection)
            for user_id in users:
                self._take_next(connection, user_id, work)
            work.claimed = self._claims.claim_all(connection)
        return work

    def finish(self, queued: Queued, delivery: Delivery) -> tuple[int | None, list[Queued]]:
        """Records a reply as dealt with. Gives the wizard message to retire, and what the chat may send next."""
        with self._connected() as connection:
            with transaction(connection):
                retired = outbox.take_wizard_message(connection, delivery.retires) if delivery.retires else None
                if delivery.wizard:
                    outbox.set_wizard_message(connection, *delivery.wizard, time.time())
                if delivery.follow_up:
                    inbox.add(connection, delivery.follow_up, time.time())
                if delivery.moved_to:
                    conversations.move_chat(connection, queued.chat_id, delivery.moved_to)
                else:
                    outbox.remove(connection, queued, whole_chat=delivery.blocked)
            self._claims.release(queued)
            return retired, self._claims.claim(connection, [queued.chat_id])

    def move_chat(self, old: int, new: int) -> None:
        with self._connected() as connection, transaction(connection):
            conversations.move_chat(connection, old, new)

    def prune(self) -> None:
        with self._connected() as connection:
            with transaction(connection):
                upkeep.prune(connection, time.time())
            upkeep.empty_journal(connection)

    def backlog(self) -> dict[str, int]:
        with self._connected() as connection, connection.begin():
            return upkeep.backlog(connection)
