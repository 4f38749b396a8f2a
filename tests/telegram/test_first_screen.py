"""What Telegram shows around the messages: descriptions, menus, colours, and that the bot is at work."""

import asyncio
import json

from bot.channels.telegram.client import make_bot
from bot.channels.telegram.courier import Courier
from bot.channels.telegram.profile import set_profile
from bot.dialogue.commands import _PRIVATE
from bot.settings import Settings
from bot.storage.envelopes import Address
from tests.standin.people import Person
from tests.standin.process import eventually
from tests.standin.server import TOKEN, Refusal


def bot_of(telegram):
    return make_bot(Settings(token=TOKEN, api_url=telegram.url))


async def test_a_new_user_sees_what_the_bot_is_and_that_it_is_working(telegram, launch):
    launch()
    ada = Person(telegram, 1)
    first = await ada.say("/start")
    assert json.loads(first.parameters["reply_markup"])["inline_keyboard"][0][0]["style"] == "primary"
    card = await ada.tap("M14")
    assert not telegram.actions
    await ada.tap("PDF", card, "document")
    assert telegram.actions[0] == (1, "upload_document")
    await eventually(lambda: all(telegram.descriptions.values()))
    private, group = ({each["command"] for each in menu} for menu in (telegram.commands, telegram.group_commands))
    assert private - group == private & set(_PRIVATE) == {"recent", "jobs", "tools", "export", "forget"}


async def test_an_operators_description_is_kept_and_one_refusal_stops_no_other_part(telegram):
    telegram.descriptions["description"] = "Ours"
    telegram.fault = lambda method, _: Refusal(400, "Bad Request") if method == "setMyCommands" else None
    async with bot_of(telegram) as bot:
        await set_profile(bot)
    assert telegram.descriptions["description"] == "Ours" and "torque" in telegram.descriptions["short_description"]


async def test_each_language_has_its_menus_and_descriptions_unless_the_operator_has_their_own(telegram):
    telegram.descriptions["short_description"] = "Ours"
    telegram.translated["es"] = {"description": "La nuestra", "short_description": ""}
    async with bot_of(telegram) as bot:
        await set_profile(bot)
    assert {code for scope, code in telegram.menus if scope == "default"} == {"de", "es", "pt", "ru"}
    assert "момент" in telegram.menus["all_group_chats", "ru"][0]["description"].lower()
    assert "Anzugsmoment" in telegram.translated["de"]["description"]
    assert telegram.translated["es"]["description"] == "La nuestra"
    assert not any(each["short_description"] for each in telegram.translated.values())


async def test_a_chosen_language_sets_that_chats_menu(telegram, launch):
    launch()
    ada = Person(telegram, 1)
    ada.user["language_code"] = "de"
    assert "Sprache" in (await ada.say("/language")).text
    await ada.tap("Русский")
    await eventually(lambda: (1, "") in telegram.menus)
    assert "момент" in telegram.menus[1, ""][0]["description"].lower()
    await ada.say("/language auto")
    await eventually(lambda: (1, "") not in telegram.menus)


async def test_the_action_spares_groups_and_quick_work_and_is_never_waited_for(telegram):
    async with bot_of(telegram) as bot:
        courier = Courier(bot, pacing=True)
        with courier.at_work(Address(user_id=1, chat_id=1), "typing"):
            pass
        telegram.hold = lambda method, parameters: 3600
        with (
            courier.at_work(Address(user_id=1, chat_id=-5), "typing"),
            courier.at_work(Address(user_id=2, chat_id=2), "typing"),
        ):
            await eventually(lambda: telegram.calls[-1][0] == "sendChatAction")
            await asyncio.sleep(0.05)
    assert [chat for method, chat, _ in telegram.calls if method == "sendChatAction"] == ["2"]
