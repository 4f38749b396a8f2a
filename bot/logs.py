"""Logging that holds neither the token nor what users wrote."""

import logging
import re
import sys
import traceback
from collections.abc import Sequence
from typing import Any
from urllib.parse import quote

_QUIET_SECONDS = 3
_ANY_TOKEN = re.compile(r"\d{5,}(?::|%3A)[\w-]{20,}")


class DiscreetFormatter(logging.Formatter):
    def __init__(self, secrets: Sequence[str]) -> None:
        super().__init__("%(asctime)s %(levelname)s %(message)s")
        self._secrets = [form for secret in secrets for form in (secret, quote(secret))]

    def formatException(self, ei: Any) -> str:
        """Where it failed and the kind of error. An exception's own message may quote a user."""
        kind, _, frames = ei
        return f"{''.join(traceback.format_tb(frames))}{kind.__module__}.{kind.__name__}"

    def format(self, record: logging.LogRecord) -> str:
        record.exc_text = None
        line = _ANY_TOKEN.sub("[token]", super().format(record))
        for secret in self._secrets:
            line = line.replace(secret, "[secret]")
        return line


class NoRepeats(logging.Filter):
    """In an outage every chat reports the same thing, and once in a while is enough."""

    def __init__(self) -> None:
        super().__init__()
        self._logged_at: dict[str, float] = {}

    def filter(self, record: logging.LogRecord) -> bool:
        if record.levelno != logging.WARNING:
            return True
        message = record.getMessage()
        self._logged_at = {each: at for each, at in self._logged_at.items() if record.created - at < _QUIET_SECONDS}
        return self._logged_at.setdefault(message, record.created) == record.created


def set_up_logging(secrets: Sequence[str]) -> None:
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(DiscreetFormatter(secrets))
    handler.addFilter(NoRepeats())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)
    logging.getLogger("bot").setLevel(logging.INFO)
    # At lower levels these quote request URLs, and whole updates.
    logging.getLogger("telegram").setLevel(logging.CRITICAL + 1)
    sys.excepthook = lambda kind, error, frames: logging.getLogger("bot").critical(
        "Stopped", exc_info=(kind, error, frames)
    )
