"""What the benchmarks share."""

import asyncio
import tempfile
from contextlib import asynccontextmanager, contextmanager
from pathlib import Path
from typing import NamedTuple

from tests.standin.people import Person
from tests.standin.process import BotProcess
from tests.standin.server import StandIn

ECHO = ("-m", "tests.benchmarks.echo_bot")


class Measure(NamedTuple):
    name: str
    ours: float
    yardstick: float
    unit: str
    most: float

    @property
    def ratio(self):
        return self.ours / self.yardstick


@contextmanager
def scratch_database():
    with tempfile.TemporaryDirectory() as folder:
        yield f"sqlite:///{Path(folder) / 'bench.db'}"


@asynccontextmanager
async def running_bot(database_url="", **settings):
    """A bot with a stand-in of its own, warmed up. Checking each call against the specification is off."""
    telegram = StandIn(strict=False)
    async with telegram.running():
        bot = BotProcess(telegram.url, database_url, **settings).start()
        try:
            await Person(telegram, 10**9).say("M10 8.8 oiled", "text" if "command" in settings else "photo")
            await asyncio.sleep(1)
            yield telegram, bot
        finally:
            bot.kill()
    assert not telegram.violations, telegram.violations


def question(number):
    """A different joint each time, so that no cache answers for the bot."""
    return f"M{(12, 16, 20, 24)[number % 4]} 10.9 oiled preload {20 + number / 20:g} kN"
