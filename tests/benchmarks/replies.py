"""Time to a reply: alone, in a crowd, after a restart, and with a full database."""

import asyncio
import re
import time
from contextlib import AsyncExitStack
from pathlib import Path
from statistics import median, quantiles

from sqlalchemy import select

from bot.storage import schema
from bot.storage.database import migrate, open_database
from tests.benchmarks.rig import ECHO, Measure, question, running_bot, scratch_database
from tests.bot.chat import Chat
from tests.standin.people import Person

QUESTIONS, CROWD = 300, 500


async def _timed(person, update):
    start = time.perf_counter()
    await person.telegram.deliver(update)
    return 1000 * ((await person.receive()).at - start)


async def _medians(*bots):
    """Asks the bots in turn, each once the last has gone quiet, so that they share the machine's moods."""
    times = [[] for _ in bots]
    for number in range(QUESTIONS):
        for samples, (telegram, bot) in zip(times, bots, strict=True):
            person = Person(telegram, number + 1)
            samples.append(await _timed(person, person.update(text=question(number))))
            if bot.settings["database_url"]:
                await person.receive("photo")
            await asyncio.sleep(0.015)
    return [median(samples) for samples in times]


async def one_line():
    with scratch_database() as url:
        async with running_bot(url) as ours, running_bot(command=ECHO) as echo:
            return [Measure("One line to its text, median, against an echo bot", *await _medians(ours, echo), "ms", 2)]


async def _wizard(person):
    """Each person has a preload of their own: n kN on M20 at K 0.2 takes 4n N·m."""
    times = [await _timed(person, person.update(text="/start"))]
    for label in ("M20", "10.9", "Machinery"):
        times.append(await _timed(person, person.press_update(label)))
    torque = 100 + person.id
    times.append(await _timed(person, person.update(text=f"K 0.2 preload {torque / 4} kN")))
    times.append(await _timed(person, person.press_update("No loads")))
    assert person.last.text.startswith(f"{torque} N·m"), person.last.text
    await person.receive("photo")
    return times


async def _echoes(person):
    return [await _timed(person, person.update(text=f"step {step}")) for step in range(6)]


async def _crowd_p99(telegram, script):
    everyone = await asyncio.gather(*(script(Person(telegram, number + 1)) for number in range(CROWD)))
    return quantiles([each for times in everyone for each in times], n=100)[98]


async def crowd():
    with scratch_database() as url:
        async with running_bot(url) as (telegram, _):
            ours = await _crowd_p99(telegram, _wizard)
    async with running_bot(command=ECHO) as (telegram, _):
        echo = await _crowd_p99(telegram, _echoes)
    return [
        Measure(f"{CROWD} people in the wizard, all right; p99 of a step, against an echo bot", ours, echo, "ms", 5)
    ]


async def restart():
    with scratch_database() as url:
        async with running_bot(url) as (telegram, bot):
            person, seconds = Person(telegram, 1), []
            await person.say("/start")
            for label, then in (("M16", "Which grade?"), ("8.8", "What kind"), ("Machinery", "on the thread")):
                bot.kill()
                await telegram.deliver(person.press_update(label))
                start = time.perf_counter()
                bot.start()
                while then not in (await person.receive()).text:
                    pass
                seconds.append(time.perf_counter() - start)
    return [Measure("From a restart to the next question, slowest of three, against 5 s", max(seconds), 5, "s", 1)]


def _fill(url, users):
    """Gives each of many users a real conversation and a real calculation."""
    engine = open_database(url)
    migrate(engine)
    Chat(engine, -1).say("M16 8.8 oiled", "/start", "M20")
    with engine.begin() as connection:
        conversation, calculation = (
            dict(connection.execute(select(table)).mappings().one())
            for table in (schema.conversations, schema.calculations)
        )
        for first in range(QUESTIONS + 1, QUESTIONS + 1 + users, 1000):
            ids = range(first, first + 1000)
            connection.execute(
                schema.conversations.insert(), [conversation | {"user_id": n, "chat_id": n} for n in ids]
            )
            connection.execute(
                schema.calculations.insert(),
                [calculation | {"user_id": n, "id": f"{n * 2654435761 % 2**32:x}"} for n in ids],
            )
    engine.dispose()


def _resident_megabytes(bot):
    return int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{bot.process.pid}/status").read_text())[1]) / 1024


async def full_database():
    async with AsyncExitStack() as stack:
        bots = []
        for users in (100_000, 1000):
            url = stack.enter_context(scratch_database())
            await asyncio.to_thread(_fill, url, users)
            bots.append(await stack.enter_async_context(running_bot(url)))
        times = await _medians(*bots)
        return [
            Measure("Reply time with 100,000 stored, against 1,000", *times, "ms", 1.2),
            Measure(
                "Resident memory with 100,000 stored, against 1,000",
                *(_resident_megabytes(bot) for _, bot in bots),
                "MB",
                1.05,
            ),
        ]
