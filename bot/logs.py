"""Logging that holds neither the token nor what users wrote."""

import logging
import re
import sys
import traceback
from collections.abc import Sequence
from typing import Any
from urllib.parse import quote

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


def set_up_logging(secrets: Sequence[str]) -> None:
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(DiscreetFormatter(secrets))
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)
    logging.getLogger("bot").setLevel(logging.INFO)
    # At lower levels these quote request URLs, and whole updates.
    logging.getLogger("telegram").setLevel(logging.CRITICAL + 1)
    sys.excepthook = lambda kind, error, frames: logging.getLogger("bot").critical(
        "Stopped", exc_info=(kind, error, frames)
    )
