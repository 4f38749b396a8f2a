"""Gets single messages through to Telegram: paced, and repeated for as long as that can help."""

import asyncio
import json
import logging
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from typing import Any, Literal, TypeVar

from telegram import (
    Bot,
    InlineQueryResultArticle,
    InlineQueryResultsButton,
    InputTextMessageContent,
    LinkPreviewOptions,
    ReplyParameters,
)
from telegram.error import (
    BadRequest,
    ChatMigrated,
    EndPointNotFound,
    Forbidden,
    InvalidToken,
    RetryAfter,
    TelegramError,
    TimedOut,
)

from bot.app import Acknowledgement
from bot.channels.telegram import metrics
from bot.channels.telegram.client import WRONG_TOKEN, backoff, is_revoked, seconds_to_wait
from bot.channels.telegram.faults import Unreachable, cause
from bot.channels.telegram.file_ids import FileIds
from bot.channels.telegram.pacer import Pacer, Rank
from bot.channels.telegram.profile import set_own_menu
from bot.crew.photos import KeptPhoto
from bot.dialogue.messages import Button, InlineQuery, Picture, Refused, Say
from bot.jobs import File
from bot.language import Language, _, language_of, render
from bot.storage.envelopes import Address
from bot.views.drawings import Chart
from bot.views.text import as_html

_Result = TypeVar("_Result")

_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)
_FILE_ATTEMPTS = 5
_TEXT_ATTEMPTS = 1000
# A message whose answer never came may well have arrived, and Telegram cannot tell a resend from a new one.
_RESENDS_AFTER_TIMEOUT = 1
# Quick work shows no action. Telegram shows one for 5 s, or until the next message.
_ACTION_AFTER_SECONDS, _ACTION_EVERY_SECONDS = 0.1, 4.5

ChatAction = Literal["typing", "upload_photo", "upload_document"]

log = logging.getLogger(__name__)


def _key(button: Button) -> dict[str, str]:
    return {"text": button.label, "callback_data": button.data} | ({"style": button.style} if button.style else {})


class Courier:
    def __init__(self, bot: Bot, *, pacing: bool) -> None:
        self._bot = bot
        self._pacer = Pacer() if pacing else None
        self._file_ids = FileIds()

    async def _call(
        self, chat_id: int, call: Callable[[], Awaitable[_Result]], rank: Rank | None, attempts: int = _TEXT_ATTEMPTS
    ) -> _Result:
        """A call without a rank posts nothing. It is not paced, and like an edit it does no harm if repeated."""
        delays, resends, pacer = backoff(), _RESENDS_AFTER_TIMEOUT, self._pacer
        while True:
            try:
                async with pacer.place(chat_id, rank) if pacer and rank is not None else nullcontext():
                    return await call()
            except RetryAfter as error:
                reason, wait = "flood", seconds_to_wait(error)
                if pacer:
                    pacer.hold(chat_id, wait)
            except (BadRequest, Forbidden, ChatMigrated):
                raise
            except TelegramError as error:
                revoked = isinstance(error, InvalidToken) and is_revoked(error)
                attempts -= not (revoked or isinstance(error, Unreachable))
                if isinstance(error, InvalidToken) and not revoked:
                    raise EndPointNotFound("The Bot API server lacks this method") from None
                resends -= isinstance(error, TimedOut) and rank in (Rank.TEXT, Rank.EXTRA)
                if attempts <= 0 or resends < 0:
                    raise
                log.warning("%s", WRONG_TOKEN if revoked else f"A send failed ({cause(error)}). Trying again.")
                reason, wait = "network", next(delays)
            metrics.SEND_RETRIES.labels(reason).inc()
            await asyncio.sleep(wait)

    @staticmethod
    def _to(address: Address, reply_to: int | None = None) -> dict[str, Any]:
        """In a group, a reply quotes its question, so that everyone sees whose it is."""
        to: dict[str, Any] = {"chat_id": address.chat_id, "message_thread_id": address.thread_id or None}
        if reply_to and not address.private:
            to["reply_parameters"] = ReplyParameters(reply_to, allow_sending_without_reply=True)
        return to

    async def say(self, address: Address, say: Say, message_id: int | None = None) -> int | None:
        """Sends or edits a text. Gives its id if it is a new message."""
        # Plain dicts, because PTB's button objects are slow to build and serialise.
        rows = [[_key(button) for button in row] for row in say.buttons]
        content: dict[str, Any] = {
            "text": as_html(say.text),
            "parse_mode": "HTML",
            "api_kwargs": {"reply_markup": json.dumps({"inline_keyboard": rows})} if rows else None,
            "link_preview_options": _NO_PREVIEW if "://" in say.text else None,
        }
        chat_id = address.chat_id
        if say.edit and message_id:
            try:
                await self._call(
                    chat_id,
                    lambda: self._bot.edit_message_text(chat_id=chat_id, message_id=message_id, **content),
                    Rank.EDIT,
                )
                return None
            except BadRequest as error:
                if "not modified" in error.message.lower():
                    return None
                # The message is gone or too old to edit, so the text goes out as a new one.
        sent = await self._call(
            chat_id, lambda: self._bot.send_message(**self._to(address, message_id), **content), Rank.TEXT
        )
        return sent.message_id

    async def _keep_showing(self, address: Address, action: ChatAction) -> None:
        await asyncio.sleep(_ACTION_AFTER_SECONDS)
        with suppress(TelegramError):
            while True:
                await self._bot.send_chat_action(action=action, **self._to(address))
                await asyncio.sleep(_ACTION_EVERY_SECONDS)

    @contextmanager
    def at_work(self, address: Address, action: ChatAction) -> Iterator[None]:
        """Shows the action beside the work, which never waits for it.

        A group gets none, since Telegram does not say whether they count among its 20 messages a minute.
        """
        showing = asyncio.create_task(self._keep_showing(address, action)) if address.private else None
        try:
            yield
        finally:
            if showing:
                showing.cancel()

    async def set_menu(self, user_id: int, code: str) -> None:
        await set_own_menu(self._bot, user_id, code)

    async def remove_buttons(self, chat_id: int, message_id: int) -> None:
        """Only tidies: the buttons are stale already."""
        rank = Rank.EXTRA if chat_id < 0 else Rank.EDIT
        with suppress(TelegramError):
            await self._call(chat_id, lambda: self._bot.edit_message_reply_markup(chat_id, message_id), rank, 1)

    async def send_picture(
        self,
        address: Address,
        picture: Picture | KeptPhoto,
        language: Language,
        draw: Callable[[], Awaitable[File]],
        reply_to: int | None = None,
    ) -> None:
        """Draws only once there is room to send, so that no chat waits for the upload of one that has none."""
        to = self._to(address, reply_to)

        async def send(file_id: str | None) -> str | None:
            if file_id:
                sent = await self._bot.send_photo(photo=file_id, disable_notification=True, **to)
            else:
                # A chart comes unasked, after the answer, so nobody is waiting for it.
                with nullcontext() if isinstance(picture, Chart) else self.at_work(address, "upload_photo"):
                    file = await draw()
                sent = await self._bot.send_photo(
                    photo=file.content, filename=file.name, disable_notification=True, **to
                )
            return sent.photo[-1].file_id if sent.photo else None

        key = picture.id if isinstance(picture, KeptPhoto) else (picture, language)
        await self._call(address.chat_id, lambda: self._file_ids.send(key, send), Rank.EXTRA, _FILE_ATTEMPTS)

    async def send_document(self, address: Address, file: File) -> None:
        to = self._to(address)
        await self._call(
            address.chat_id,
            lambda: self._bot.send_document(
                document=file.content, filename=file.name, caption=file.caption, read_timeout=30, **to
            ),
            Rank.TEXT,
            _FILE_ATTEMPTS,
        )

    async def download(self, chat_id: int, file_id: str, most_bytes: int) -> bytes | None:
        """None for a file over the limit, which is not fetched."""
        file = await self._call(chat_id, lambda: self._bot.get_file(file_id), None, _FILE_ATTEMPTS)
        if (file.file_size or 0) > most_bytes:
            return None
        return bytes(await self._call(chat_id, file.download_as_bytearray, None, _FILE_ATTEMPTS))

    async def acknowledge(self, acknowledgement: Acknowledgement) -> None:
        """One attempt: the client gives up within seconds, and no work depends on it."""
        incoming, inline = acknowledgement.incoming, acknowledgement.inline
        query_id, event = incoming.query_id or "", incoming.event
        with suppress(TelegramError):
            if not (isinstance(event, InlineQuery) or (isinstance(event, Refused) and event.inline)):
                await self._bot.answer_callback_query(query_id, acknowledgement.toast)
                return
            results = []
            if inline:
                content = InputTextMessageContent(as_html(inline.text), "HTML", link_preview_options=_NO_PREVIEW)
                results.append(InlineQueryResultArticle("card", inline.title, content, description=inline.description))
            label = render(_("Type a bolt, or ask step by step"), language_of(acknowledgement.language))
            button = InlineQueryResultsButton(label, start_parameter="inline")
            # Personal and uncached, because units and access differ from user to user.
            await self._bot.answer_inline_query(query_id, results, cache_time=0, is_personal=True, button=button)
