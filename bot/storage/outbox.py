"""Replies that wait to be sent, and which process is sending for which chat."""

from collections.abc import Iterable, Sequence

from sqlalchemy import Connection, text

from bot.storage.database import is_postgresql
from bot.storage.envelopes import Address, Outgoing, Queued

_INSERT = text("INSERT INTO outbox (chat_id, user_id, payload, created_at) VALUES (:chat_id, :user_id, :payload, :now)")
_FIRST = text("SELECT id, chat_id, created_at, payload FROM outbox WHERE chat_id = :chat_id ORDER BY id LIMIT 1")
_CHATS = text("SELECT DISTINCT chat_id FROM outbox")
_DELETE = text("DELETE FROM outbox WHERE id = :id")
_DELETE_CHAT = text("DELETE FROM outbox WHERE chat_id = :chat_id")
_LOCK_CHAT = text("SELECT pg_try_advisory_lock(CAST(:chat_id AS bigint) * 2 + 1)")
_UNLOCK_CHAT = text("SELECT pg_advisory_unlock(CAST(:chat_id AS bigint) * 2 + 1)")
_AT = "user_id = :user_id AND chat_id = :chat_id AND thread_id = :thread_id"
_TAKE_WIZARD = text(f"DELETE FROM wizard_messages WHERE {_AT} RETURNING message_id")
_SET_WIZARD = text(
    "INSERT INTO wizard_messages (user_id, chat_id, thread_id, message_id, sent_at) "
    "VALUES (:user_id, :chat_id, :thread_id, :message_id, :now) "
    "ON CONFLICT (user_id, chat_id, thread_id) DO UPDATE SET message_id = :message_id, sent_at = :now"
)


def add(connection: Connection, replies: Sequence[Outgoing], now: float) -> None:
    rows = [
        {
            "chat_id": each.address.chat_id,
            "user_id": each.address.user_id,
            "payload": each.model_dump_json(),
            "now": now,
        }
        for each in replies
    ]
    if rows:
        connection.execute(_INSERT, rows)


def waiting_chats(connection: Connection) -> list[int]:
    return list(connection.execute(_CHATS).scalars())


def remove(connection: Connection, queued: Queued, *, whole_chat: bool = False) -> None:
    connection.execute(_DELETE_CHAT if whole_chat else _DELETE, {"id": queued.id, "chat_id": queued.chat_id})


def take_wizard_message(connection: Connection, address: Address) -> int | None:
    return connection.execute(_TAKE_WIZARD, dict(address)).scalar()


def set_wizard_message(connection: Connection, address: Address, message_id: int, now: float) -> None:
    connection.execute(_SET_WIZARD, {**dict(address), "message_id": message_id, "now": now})


class Claims:
    """The chats that this process is sending for.

    On PostgreSQL each is a session lock, which a replica loses the moment that it dies. A chat stays in
    `busy` from its first reply being handed out until `next_for` finds no more.
    """

    def __init__(self) -> None:
        self.busy: set[int] = set()
        self._locked: set[int] = set()

    def connection_lost(self) -> None:
        self._locked.clear()

    def _first(self, connection: Connection, chat_id: int) -> Queued | None:
        locks, key = is_postgresql(connection), {"chat_id": chat_id}
        if locks and chat_id not in self._locked:
            if not connection.execute(_LOCK_CHAT, key).scalar():
                return None
            self._locked.add(chat_id)
        row = connection.execute(_FIRST, key).first()
        if row is None and locks:
            connection.execute(_UNLOCK_CHAT, key)
            self._locked.discard(chat_id)
            # Another replica may have queued a reply, and found the lock taken, just before the unlock.
            if connection.execute(_FIRST, key).first():
                return self._first(connection, chat_id)
        return Queued(*row) if row else None

    def claim(self, connection: Connection, chat_ids: Iterable[int]) -> list[Queued]:
        """The first reply of each chat that nobody is sending for."""
        with connection.begin():
            firsts = [self._first(connection, chat_id) for chat_id in chat_ids if chat_id not in self.busy]
        claimed = [queued for queued in firsts if queued]
        self.busy.update(queued.chat_id for queued in claimed)
        return claimed

    def next_for(self, connection: Connection, chat_id: int) -> Queued | None:
        with connection.begin():
            queued = self._first(connection, chat_id)
        if queued is None:
            self.busy.discard(chat_id)
        return queued
