"""Starts `serve` as a fork of a process that has its modules loaded, which spares each test seconds of imports."""

import multiprocessing
import os
import signal
import sys

_PRELOADED = [
    "bot.cli",
    "bot.channels.telegram.service",
    "bot.views.pictures.draw",
    "alembic.command",
    "tests.standin.warmed",
    __name__,
]


def _serve(environment, log_path):
    from bot.cli import main

    os.environ.clear()
    os.environ.update(environment)
    log = os.open(log_path, os.O_WRONLY | os.O_APPEND)
    for stream in (1, 2):
        os.dup2(log, stream)
    sys.argv = ["torquebot", "serve"]
    main()


class Forked:
    """As much of `subprocess.Popen` as the tests use."""

    def __init__(self, environment, log_path):
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(_PRELOADED)
        self._process = context.Process(target=_serve, args=(environment, log_path), daemon=True)
        self._process.start()
        self.pid, self.kill, self.wait = self._process.pid, self._process.kill, self._process.join

    def poll(self):
        return self._process.exitcode

    returncode = property(poll)

    def send_signal(self, number):
        os.kill(self.pid, number)

    def terminate(self):
        self.send_signal(signal.SIGTERM)
