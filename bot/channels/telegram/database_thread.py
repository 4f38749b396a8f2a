"""The one thread on which the app talks to the database."""

import asyncio
import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar, TypeVarTuple

from bot.channels.telegram.client import backoff
from bot.storage.database import UNAVAILABLE

_Arguments = TypeVarTuple("_Arguments")
_Result = TypeVar("_Result")

log = logging.getLogger(__name__)


class DatabaseThread:
    def __init__(self) -> None:
        self._executor = ThreadPoolExecutor(1, "database")

    async def run(self, call: Callable[[*_Arguments], _Result], *arguments: *_Arguments) -> _Result:
        return await asyncio.get_running_loop().run_in_executor(self._executor, call, *arguments)

    async def insist(self, call: Callable[[*_Arguments], _Result], *arguments: *_Arguments) -> _Result:
        """Waits out a database that is away."""
        delays = backoff()
        while True:
            try:
                return await self.run(call, *arguments)
            except UNAVAILABLE:
                log.warning("The database cannot be reached. Trying again.")
                await asyncio.sleep(next(delays))
