"""The real `serve`, polling the stand-in over HTTP."""

import asyncio
import csv
import signal
import sqlite3
import time
from io import StringIO

import pytest

from tests.bot.test_lists import as_csv
from tests.figures import M16_OILED
from tests.standin.people import Person
from tests.standin.process import BotProcess, eventually
from tests.standin.server import ME, Refusal, StandIn


def count(sqlite_url, table):
    connection = sqlite3.connect(sqlite_url.removeprefix("sqlite:///"))
    try:
        return connection.execute(f"SELECT count(*) FROM {table}").fetchone()[0]
    finally:
        connection.close()


def calculations(sqlite_url):
    return count(sqlite_url, "calculations")


async def test_the_wizard_from_start_to_report(telegram, launch):
    launch(pacing="on")
    ada = Person(telegram, 1)
    wizard = await ada.say("/start")
    for label in ("M16", "8.8", "Machinery", "Oiled", "No loads"):
        assert (await ada.tap(label)).id == wizard.id
    card = ada.last
    assert card.text.startswith(M16_OILED)
    assert len((await ada.receive("photo")).content) <= 40_000
    assert (await ada.tap("PDF", card, "document")).content.startswith(b"%PDF")
    assert "Stress area As" in (await ada.tap("Details", card)).text
    assert {"start", "cancel", "help", "units", "check"} <= {each["command"] for each in telegram.commands}


async def test_what_is_not_an_answer_never_advances_the_wizard(telegram, launch):
    bot = launch()
    ada = Person(telegram, 1)
    first = await ada.say("/start")
    second = await ada.say("M16")
    await eventually(lambda: not telegram.chats[1][first.id].buttons)
    file = {"file_id": "x", "file_unique_id": "x", "width": 1, "height": 1}
    await ada.post(photo=[file])
    assert "not that" in (await ada.receive()).text
    await ada.post(sticker={**file, "type": "regular", "is_animated": False, "is_video": False})
    assert "not that" in (await ada.receive()).text
    await ada.post("edited_message", text="10.9")
    assert "edited" in (await ada.receive()).text
    assert "earlier question" in await ada.toast("M20", first)
    reply = await ada.say("<b>&amp; confidential")
    assert "could not read “<b>&amp; confidential”" in reply.text and reply.labels == second.labels
    assert "confidential" not in bot.log


async def test_every_kind_of_reply_passes_telegrams_rules(telegram, launch):
    launch()
    ada = Person(telegram, 1)
    for words, kind in (
        ("/help", "text"),
        ("/table 8.8 dry", "photo"),
        ("/pattern 60", "photo"),
        ("/template", "document"),
        ("/export", "document"),
    ):
        assert await ada.say(words, kind)
    await ada.say("/start")
    assert len((await ada.tap("Metric fine")).buttons) > 60
    card = await ada.say('60" 600# series A B7 moly bolt stress 90 ksi 20 bar on 1500 mm shear 900 kN nyloc rusty')
    assert (await ada.tap("Details", card)).text


async def test_killed_at_any_moment_it_goes_on_at_the_same_question(telegram, launch, sqlite_url):
    bot = launch()
    ada = Person(telegram, 1)
    await ada.say("/start")
    # From here on every reply is an edit, so one that is sent twice shows once.
    await eventually(lambda: not count(sqlite_url, "outbox"))
    for delay, label, then in (
        (0, "M16", "Which grade?"),
        (0.002, "8.8", "What kind"),
        (0.004, "Machinery", "on the thread"),
        (0.05, "Oiled", "Any loads"),
    ):
        await telegram.deliver(ada.press_update(label))
        await asyncio.sleep(delay)
        bot.kill()
        bot = launch()
        while then not in (await ada.receive()).text:
            pass
    await eventually(lambda: not count(sqlite_url, "outbox"))
    # Killed between its commit and its send, and then given the same update again.
    telegram.fault = lambda method, _: Refusal(502, "Bad Gateway") if method == "editMessageText" else None
    press = ada.press_update("No loads")
    await telegram.deliver(press)
    await eventually(lambda: calculations(sqlite_url))
    bot.kill()
    telegram.fault = lambda *_: None
    await telegram.deliver(press)
    launch()
    while not (await ada.receive()).text.startswith(M16_OILED):
        pass
    await ada.receive("photo")
    assert (calculations(sqlite_url), len(ada.texts())) == (1, 1)


async def test_a_checklist_goes_on_after_a_restart(telegram, launch):
    bot = launch()
    ada = Person(telegram, 1)
    await ada.say('4" 300# B7 spiral wound K 0.18')
    await ada.tap("checklist")
    checklist = await ada.tap("Aligned")
    bot.kill()
    launch()
    await telegram.deliver(ada.press_update("next pass", checklist))
    while not (await ada.receive()).text.startswith("Pass 2 of 4: 100 ft-lb"):
        pass
    assert ada.last.id == checklist.id


async def test_a_429_holds_back_its_own_chat_for_as_long_as_it_says(telegram, launch):
    launch()
    throttled, other = Person(telegram, 1), Person(telegram, 2)
    refusals = [Refusal(429, "Too Many Requests: retry after 2", retry_after=2)]
    telegram.fault = lambda _, parameters: refusals.pop() if refusals and parameters.get("chat_id") == "1" else None
    await throttled.post(text="M16 8.8 oiled")
    await eventually(lambda: not refusals)
    await throttled.post(text="/help")
    await other.say("/help")
    assert throttled.texts() == []
    assert (await throttled.receive()).text.startswith(M16_OILED)
    assert "Type the bolt" in (await throttled.receive()).text
    refused_at, repeated_at, *_ = (at for _, chat, at in telegram.calls if chat == "1")
    assert repeated_at - refused_at >= 2


async def test_a_failed_chart_leaves_the_text_and_a_block_is_not_retried(telegram, launch):
    launch()
    faults = {
        ("sendPhoto", "1"): Refusal(400, "Bad Request: IMAGE_PROCESS_FAILED"),
        ("sendMessage", "2"): Refusal(403, "Forbidden: blocked"),
    }
    telegram.fault = lambda method, parameters: faults.get((method, parameters.get("chat_id")))
    await Person(telegram, 2).post(text="M16 8.8 oiled")
    ada = Person(telegram, 1)
    assert (await ada.say("M16 8.8 oiled")).text.startswith(M16_OILED)
    assert (await ada.say("make it 10.9")).text.startswith("248 N·m")
    assert [method for method, chat, _ in telegram.calls if chat == "2"] == ["sendMessage"]


async def test_it_survives_the_loss_of_the_network(sqlite_url):
    telegram = StandIn()
    ada, bot = Person(telegram, 1), BotProcess(telegram.url, sqlite_url).start()
    try:
        await eventually(lambda: "cannot be reached" in bot.log)
        async with telegram.running():
            await ada.say("M16 8.8")
        failures = bot.log.count("cannot be reached")
        await eventually(lambda: bot.log.count("cannot be reached") > failures)
        async with telegram.running():
            await ada.post(text="oiled")
            while not (await ada.receive()).text.startswith(M16_OILED):
                pass
    finally:
        bot.kill()


async def test_a_wrong_token_is_named_and_not_logged(launch):
    bot = launch(token="99999:not-the-token_of_this_stand_in")
    assert await bot.exited() == 2
    assert "rejected the token" in bot.log and "not-the-token" not in bot.log and "Traceback" not in bot.log


async def test_another_copy_is_named(telegram, launch, tmp_path):
    first = launch()
    await telegram.polled.wait()
    same_file = launch()
    assert await same_file.exited() == 2 and "Another copy" in same_file.log
    launch(f"sqlite:///{tmp_path / 'other.db'}")
    await eventually(lambda: "Another copy of this bot is polling" in first.log)


async def test_it_never_takes_over_a_webhook_unasked(telegram, launch):
    telegram.webhook = "https://bot.example/hook"
    bot = launch()
    assert await bot.exited() == 2 and "has a webhook" in bot.log and telegram.webhook
    launch(command=("-m", "bot", "serve", "--drop-webhook"))
    assert await Person(telegram, 1).say("/help")


async def test_a_malformed_update_is_set_aside_and_its_user_told(telegram, launch):
    ada = Person(telegram, 1)
    await ada.post(document={"file_name": "without its file_id"})
    await ada.post(text="M16 8.8 oiled")
    bot = launch()
    assert "set your last message aside" in (await ada.receive()).text
    assert (await ada.receive()).text.startswith(M16_OILED)
    assert "Please use" not in bot.log


async def test_ids_that_restart_lower_are_not_lost(telegram, launch):
    launch()
    ada = Person(telegram, 1)
    await ada.say("/help")
    await eventually(lambda: not telegram.pending)
    telegram.update_ids = iter(range(5, 100))
    assert (await ada.say("M16 8.8 oiled")).text.startswith(M16_OILED)


async def test_sigterm_stops_it_cleanly(telegram, launch):
    bot = launch()
    await Person(telegram, 1).say("M16 8.8 oiled")
    bot.process.send_signal(signal.SIGTERM)
    assert await bot.exited() == 0
    assert [sent.kind for sent in telegram.chats[1].values()] == ["text", "photo"] and "Traceback" not in bot.log


async def test_groups_topics_and_inline_mode(telegram, launch):
    launch()
    ann, bob = Person(telegram, 1, -100, topic=7), Person(telegram, 2, -100, topic=7)
    await bob.post(text="M20 10.9 dry, I think")
    await bob.post(text="/start@another_bot")
    question = await ann.say(f"/torque@{ME['username']} M16 8.8")
    assert question.text.startswith("M16") and question.parameters["message_thread_id"] == "7"
    assert await bob.toast("Dry", question)
    replied_to = {
        "message_id": question.id,
        "date": int(time.time()),
        "chat": {"id": -100, "type": "group"},
        "from": ME,
    }
    assert (await ann.say("oiled", reply_to_message=replied_to)).text.startswith(M16_OILED)
    (card,) = await bob.inline("M12 A2-70 dry")
    assert "N·m" in card and "⚠️ Stainless can gall" in card
    assert "N·m" not in (await bob.inline("M16 8.8"))[0]


async def test_a_group_that_becomes_a_supergroup_keeps_its_conversation(telegram, launch):
    launch()
    await Person(telegram, 1, -5).say("/torque M16 8.8")
    moved = Refusal(400, "Bad Request: group chat was upgraded to a supergroup chat", migrate_to_chat_id=-1005)
    telegram.fault = lambda _, parameters: moved if parameters.get("chat_id") == "-5" else None
    await Person(telegram, 1, -5).post(text="/help")
    ann = Person(telegram, 1, -1005)
    assert "Type the bolt" in (await ann.receive()).text
    assert (await ann.say("/torque oiled")).text.startswith(M16_OILED)


async def test_a_list_is_asked_about_once_and_holds_up_no_other_chat(telegram, launch):
    launch()
    ada, other = Person(telegram, 1), Person(telegram, 2)
    await ada.upload("big.csv", b"", size=6 * 2**20)
    assert "5 MB" in (await ada.receive()).text
    await ada.upload("bolts.csv", as_csv([["Tag", "Size", "Grade"], *([f"J{n}", "M16", "8.8"] for n in range(4000))]))
    assert "no lubricant column" in (await ada.receive()).text
    await ada.tap("Oiled")
    assert "of 4,000 rows" in (await ada.receive()).text
    answer = await other.say("M16 8.8 oiled")
    result = await ada.receive("document")
    assert answer.id < result.id and "4000 ok" in result.text
    assert [row["Torque (N·m)"] for row in csv.DictReader(StringIO(result.content.decode("utf-8-sig")))] == [
        "173.4"
    ] * 4000


async def test_a_list_is_asked_which_column_is_which_and_its_unit_and_class(telegram, launch):
    launch()
    ada = Person(telegram, 1)
    await ada.upload("bolts.csv", b"4,spiral wound,B7,moly,125,JD\n")
    assert "column 1" in (await ada.receive()).text
    for kind in ("Pipe size", "Gasket", "Grade", "Lubricant", "Torque", "Leave it out"):
        await ada.tap(kind)
    assert "What unit" in (await ada.receive()).text
    await ada.tap("ft-lb")
    assert "no pressure class column" in (await ada.receive()).text
    await ada.tap("Class 300")
    (row,) = csv.DictReader(StringIO((await ada.receive("document")).content.decode("utf-8-sig")))
    assert row["Torque (ft-lb)"] == "125.0" and "4 in Class 300" in row["Read as"]


async def test_a_pasted_table_is_answered_in_the_chat_and_by_file(telegram, launch):
    launch()
    ada = Person(telegram, 1)
    answer = await ada.say("Tag | Size | Grade | K | Preload\n<b> | M20 | 10.9 | 0.2 | 100 kN")
    assert "<b>" in answer.text and "400 N·m" in answer.text
    assert "1 ok" in (await ada.receive("document")).text
    await ada.post(text="Tag\tSize\tGrade\tLubricant" + "\nP-1\tM16\t8.8\toiled" * 200)
    assert "200 ok" in (await ada.receive("document")).text


@pytest.mark.parametrize("way_in", ["message", "button", "inline", "file", "link"])
async def test_a_stranger_is_told_their_id_and_whom_to_ask(telegram, launch, sqlite_url, way_in):
    launch(allowed_users="1, 7", contact="@site_admin")
    owner, stranger = Person(telegram, 1), Person(telegram, 31337)
    card = await owner.say("M16 8.8 oiled")
    link = (await owner.tap("Share", card)).text.split("?start=")[1].split()[0]
    if way_in == "inline":
        (told,) = await stranger.inline("M16 8.8 oiled")
    else:
        if way_in == "button":
            await stranger.toast("Details", card)
        elif way_in == "file":
            await stranger.upload("bolts.csv", b"Size\nM16")
        else:
            await stranger.post(text=f"/start {link}" if way_in == "link" else "M16 8.8 oiled")
        told = (await stranger.receive()).text
    assert told == "This bot is private. Your Telegram id is 31337. Ask @site_admin to add it."
    assert calculations(sqlite_url) == 1


async def test_a_flood_from_one_person_is_cut_short(telegram, launch):
    flooder, other = Person(telegram, 1), Person(telegram, 2)
    for _ in range(90):
        await flooder.post(text="/cancel")
    launch()
    assert (await other.say("M16 8.8 oiled")).text.startswith(M16_OILED)
    while "Too many messages" not in (await flooder.receive()).text:
        pass
    assert 61 <= len(flooder.texts()) < 75  # the allowance refills while a bot that is starting up admits them
