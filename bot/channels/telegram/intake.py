"""Takes updates in, from polling or from the webhook, and returns only once they are committed."""

import asyncio
from collections.abc import Sequence

from telegram import User

from bot.app import App
from bot.channels.telegram import metrics
from bot.channels.telegram.database_thread import DatabaseThread
from bot.channels.telegram.gate import Gate
from bot.channels.telegram.sender import Sender
from bot.channels.telegram.updates import Migration, translate
from bot.channels.telegram.wire import RawUpdate
from bot.storage.envelopes import Incoming


class Intake:
    def __init__(self, app: App, database: DatabaseThread, sender: Sender, gate: Gate, me: User) -> None:
        self._app = app
        self._database = database
        self._sender = sender
        self._gate = gate
        self._me = me

    def admit(self, updates: Sequence[RawUpdate]) -> list[Incoming | Migration]:
        admitted: list[Incoming | Migration] = []
        for update in updates:
            item = translate(update, self._me)
            passed = self._gate.admit(item) if isinstance(item, Incoming) else item
            if passed is not item:
                metrics.UPDATES.labels("refused").inc()
            if passed:
                admitted.append(passed)
        return admitted

    async def _commit(self, items: Sequence[Incoming | Migration]) -> None:
        with metrics.COMMIT_SECONDS.time():
            for item in items:
                if isinstance(item, Migration):
                    await self._database.run(self._app.move_chat, item.old, item.new)
            if batch := [item for item in items if isinstance(item, Incoming)]:
                self._sender.dispatch(await self._database.run(self._app.accept, batch))

    async def commit(self, items: Sequence[Incoming | Migration]) -> None:
        """Raises one of UNAVAILABLE if the database is away, and the updates must then not be confirmed."""
        # Chats claimed by a commit must reach the sender, even if the caller stops waiting.
        await asyncio.shield(self._commit(items))
