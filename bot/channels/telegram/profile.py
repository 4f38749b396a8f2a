"""What Telegram shows of the bot before anything is sent: its command menus and its descriptions."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Collection
from functools import partial

from telegram import Bot, BotCommand, BotCommandScopeAllGroupChats, BotCommandScopeChat
from telegram.error import TelegramError

from bot.channels.telegram.client import until_reached
from bot.channels.telegram.faults import cause
from bot.language import ENGLISH, Language, Text, codes, language_of, render
from bot.views.guidance import COMMANDS, DESCRIPTION, PRIVATE_COMMANDS, SHORT_DESCRIPTION

_SECONDS_EACH = 60

log = logging.getLogger(__name__)


def _menu(language: Language, without: Collection[str] = ()) -> list[BotCommand]:
    return [BotCommand(name, render(purpose, language)) for name, purpose in COMMANDS.items() if name not in without]


def _tag(language: Language) -> str | None:
    """English is for every phone that has no other."""
    return None if language is ENGLISH else language.code


async def _describe(
    words: Text,
    language: Language,
    get: Callable[[str | None], Awaitable[str]],
    put: Callable[[str, str | None], Awaitable[object]],
) -> None:
    """An operator's own words, set with @BotFather, are kept, and no translation of ours hides them."""
    ours = ("", render(words, ENGLISH))
    if await get(None) in ours and (language is ENGLISH or await get(language.code) in ours):
        await put(render(words, language), _tag(language))


def _parts(bot: Bot, language: Language) -> dict[str, Callable[[], Awaitable[object]]]:
    async def description(tag: str | None) -> str:
        return (await bot.get_my_description(tag)).description

    async def short_description(tag: str | None) -> str:
        return (await bot.get_my_short_description(tag)).short_description

    tag, in_groups = _tag(language), _menu(language, PRIVATE_COMMANDS)
    return {
        "command menu for groups": partial(bot.set_my_commands, in_groups, BotCommandScopeAllGroupChats(), tag),
        "command menu": partial(bot.set_my_commands, _menu(language), language_code=tag),
        "description": partial(_describe, DESCRIPTION, language, description, bot.set_my_description),
        "short description": partial(
            _describe, SHORT_DESCRIPTION, language, short_description, bot.set_my_short_description
        ),
    }


async def _try(name: str, call: Callable[[], Awaitable[object]]) -> None:
    """The bot answers without any of these, so a failure is only logged."""
    try:
        await asyncio.wait_for(until_reached(call), _SECONDS_EACH)
    except (TelegramError, TimeoutError) as error:
        log.warning("The %s could not be set: %s", name, cause(error))


async def set_profile(bot: Bot) -> None:
    for code in codes():
        language = await asyncio.to_thread(language_of, code)  # a catalogue takes a while to load
        for name, call in _parts(bot, language).items():
            await _try(f"{name} ({code})", call)


async def set_own_menu(bot: Bot, user_id: int, code: str) -> None:
    """For someone who chose a language. Without a code, their chat goes back to the phone's."""
    chat = BotCommandScopeChat(user_id)
    call = partial(bot.set_my_commands, _menu(language_of(code))) if code else bot.delete_my_commands
    await _try("menu of a chat", partial(call, scope=chat))
