"""Empties the outbox: a task for each claimed reply, so that no chat and no lane waits for another."""

import asyncio
import logging
from collections.abc import Callable, Coroutine
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

from telegram.error import ChatMigrated, Forbidden, TelegramError

from bot.app import App, Delivery, Work
from bot.channels.photos import photo_file
from bot.channels.telegram import metrics
from bot.channels.telegram.courier import Courier
from bot.channels.telegram.database_thread import DatabaseThread
from bot.channels.telegram.faults import cause
from bot.channels.telegram.job_runner import JobRunner
from bot.channels.telegram.turns import Turns
from bot.crew.photos import FetchPhoto, KeptPhoto
from bot.dialogue.messages import Picture, Say
from bot.jobs import picture_file
from bot.language import _, language_of, render
from bot.storage.envelopes import Outgoing, Queued
from bot.storage.reading import read
from bot.views.drawings import Chart

_SORRY = _("I could not make or send that file. Please try again.")

log = logging.getLogger(__name__)


class Sender:
    def __init__(self, app: App, database: DatabaseThread, courier: Courier, sweep_soon: Callable[[], None]) -> None:
        self._app = app
        self._database = database
        self._courier = courier
        self._sweep_soon = sweep_soon
        self._jobs = JobRunner(app, database, courier)
        self._charts, self._drawings = ThreadPoolExecutor(1, "charts"), ThreadPoolExecutor(1, "drawings")
        self.turns = Turns(app, database, self.dispatch)
        self._tasks: set[asyncio.Task[None]] = set()

    def _start(self, work: Coroutine[None, None, None]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    def dispatch(self, work: Work) -> None:
        for outcome, count in work.counts.items():
            metrics.UPDATES.labels(outcome).inc(count)
        for acknowledgement in work.acknowledgements:
            self._start(self._courier.acknowledge(acknowledgement))
        for queued in work.claimed:
            self._start(self._see_through(queued))
        self.turns.add(work.behind)

    async def stop(self, seconds: float) -> None:
        """Lets sends under way finish. What is left stays in the outbox for the next start."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self.turns.stop()
                while self._tasks:
                    await asyncio.wait(self._tasks)
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    async def _see_through(self, queued: Queued) -> None:
        delivery = await self._deliver(queued)
        try:
            retired, claimed = await self._database.insist(self._app.finish, queued, delivery)
        except Exception:
            log.exception("What followed from reply %d could not be stored", queued.id)
            retired, claimed = await self._database.insist(self._app.finish, queued, Delivery())
        for each in claimed:
            self._start(self._see_through(each))
        if retired:
            self._start(self._courier.remove_buttons(queued.chat_id, retired))
        if delivery.follow_up or delivery.moved_to:
            self._sweep_soon()

    async def _deliver(self, queued: Queued) -> Delivery:
        outgoing = None
        try:
            outgoing = read(Outgoing, queued.payload)
            address = outgoing.address
            if address.chat_id != queued.chat_id:  # the group moved, and its message ids stayed behind
                address = address.model_copy(update={"chat_id": queued.chat_id})
                outgoing = outgoing.model_copy(update={"address": address, "message_id": None})
            delivery = await self._send(outgoing, queued)
        except Forbidden:
            metrics.REPLIES.labels("blocked").inc()
            return Delivery(blocked=True)
        except ChatMigrated as moved:
            return Delivery(moved_to=moved.new_chat_id)
        except Exception as error:
            log.exception("Reply %d could not be delivered (%s)", queued.id, cause(error))
            metrics.REPLIES.labels("failed").inc()
            # A card stands without its chart, so only what the user asked for is apologised for.
            if outgoing and not isinstance(outgoing.reply, Say | Chart):
                with suppress(TelegramError):
                    await self._courier.say(outgoing.address, Say(text=render(_SORRY, language_of(outgoing.language))))
            return Delivery()
        metrics.REPLIES.labels("sent").inc()
        return delivery

    async def _send(self, outgoing: Outgoing, queued: Queued) -> Delivery:
        address, reply, loop = outgoing.address, outgoing.reply, asyncio.get_running_loop()
        language = language_of(outgoing.language)
        delivery = Delivery()
        if isinstance(reply, Say):
            message_id = await self._courier.say(address, reply, outgoing.message_id)
            delivery.wizard = (address, message_id) if reply.slot and message_id else None
            if reply.menu is not None:
                self._start(self._courier.set_menu(address.user_id, reply.menu))
        elif isinstance(reply, Picture):
            picture, executor = reply, self._charts if isinstance(reply, Chart) else self._drawings
            await self._courier.send_picture(
                address,
                picture,
                language,
                lambda: loop.run_in_executor(executor, picture_file, picture, language),
                outgoing.message_id,
            )
        elif isinstance(reply, KeptPhoto):
            photo = reply
            await self._courier.send_picture(
                address, photo, language, lambda: asyncio.to_thread(photo_file, photo), outgoing.message_id
            )
        elif isinstance(reply, FetchPhoto):
            delivery = await self._jobs.fetch_photo(reply, outgoing, queued)
        else:
            delivery = await self._jobs.run(reply, outgoing, queued)
        delivery.retires = address if outgoing.retires else None
        return delivery
