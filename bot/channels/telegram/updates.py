"""Telegram's updates as the dialogue's events."""

import logging
import re
from typing import Any, NamedTuple

from telegram import Message, Update, User

from bot.dialogue.messages import Event, InlineQuery, Pressed, Refused, Typed, Unusable, Uploaded
from bot.parsing.reader import MOST_CHARACTERS
from bot.storage.envelopes import Address, Incoming
from bot.views.text import clean

RawUpdate = dict[str, Any]

log = logging.getLogger(__name__)


class Migration(NamedTuple):
    old: int
    new: int


def _topic(message: object) -> int:
    # message_thread_id also marks plain reply chains, which are no conversations of their own.
    return (message.message_thread_id or 0) if isinstance(message, Message) and message.is_topic_message else 0


def _message_event(message: Message, me: User) -> Event | None:
    replied_to = message.reply_to_message and message.reply_to_message.from_user
    mention = re.compile(rf"@{re.escape(me.username or '')}\b", re.IGNORECASE)
    text = message.text or message.caption or ""
    addressed = message.chat.type == "private" or (replied_to and replied_to.id == me.id) or mention.search(text)
    if message.via_bot:
        return None  # a card posted through inline mode is not a question
    if message.text:
        if re.match(r"/\w+@", text) and not mention.search(text.split()[0]):
            return None  # another bot's command
        # One character over the limit is enough for the dialogue to refuse it.
        words = clean(mention.sub("", text))[: MOST_CHARACTERS + 1]
        return Typed(text=words if words.strip() else "/help", overheard=not addressed)
    if not addressed:
        return None
    if message.document and not message.animation:
        name = clean(message.document.file_name or "")[-120:]
        return Uploaded(handle=message.document.file_id, name=name, size=message.document.file_size or 0)
    return Unusable(what="media") if message.effective_attachment else None


def _translate(update: Update, me: User) -> Incoming | Migration | None:
    user, message = update.effective_user, update.message or update.edited_message
    event: Event | None = None
    query_id, message_id, chat_id, thread_id = None, None, user.id if user else 0, 0
    if message and message.migrate_to_chat_id:
        return Migration(message.chat_id, message.migrate_to_chat_id)
    if message and message.migrate_from_chat_id:
        return Migration(message.migrate_from_chat_id, message.chat_id)
    if message:
        chat_id, thread_id, message_id = message.chat_id, _topic(message), message.message_id
        if update.message:
            event = _message_event(message, me)
        elif message.text and message.chat.type == "private":
            event = Unusable(what="edit")
    elif press := update.callback_query:
        event, query_id = Pressed(data=clean(press.data or "")[:64]), press.id
        if press.message:
            chat_id, thread_id, message_id = (
                press.message.chat.id,
                _topic(press.message),
                press.message.message_id,
            )
    elif query := update.inline_query:
        event, query_id = InlineQuery(text=clean(query.query)[: MOST_CHARACTERS + 1]), query.id
    if event is None or user is None:
        return None
    return Incoming(
        key=f"{me.id}:{update.update_id}",
        update_id=update.update_id,
        address=Address(user_id=user.id, chat_id=chat_id, thread_id=thread_id),
        user_name=clean(user.full_name),
        event=event,
        message_id=message_id,
        query_id=query_id,
    )


def _apology(raw: RawUpdate, me: User) -> Incoming | None:
    """Tells the sender of a message that could not even be read, if it names one."""
    try:
        address = Address(user_id=raw["message"]["from"]["id"], chat_id=raw["message"]["chat"]["id"])
    except (KeyError, TypeError, ValueError):
        return None
    key = f"{me.id}:{raw['update_id']}"
    return Incoming(key=key, address=address, event=Refused(why="failed")) if address.private else None


def translate(raw: RawUpdate, me: User) -> Incoming | Migration | None:
    """None for an update that needs nothing done. A malformed one must not hold up those behind it."""
    try:
        return _translate(Update.de_json(raw, None), me)
    except Exception:
        log.exception("Update %s is malformed, and is set aside", raw["update_id"])
        return _apology(raw, me)
