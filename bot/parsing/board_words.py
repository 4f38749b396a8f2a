"""Tells which part of a job's board a message asks for."""

import re
from enum import StrEnum
from functools import cache

from bot.parsing import lexicon
from bot.parsing.lexicon.accents import folded

_LONGEST = 80


class Asked(StrEnum):
    """A member's value also stands in the data of buttons."""

    BOARD = "board"
    LEFT = "left"
    NEXT = "next"
    TODAY = "today"
    YESTERDAY = "yesterday"
    WAITING = "waiting"
    SENT_BACK = "sent_back"
    FLAGGED = "flagged"


@cache
def _lists() -> dict[str, Asked]:
    return {"answers.board" if asked is Asked.BOARD else f"answers.board_{asked}": asked for asked in Asked}


@cache
def _padding() -> re.Pattern[str]:
    before, after = lexicon.pattern("answers.before_board"), lexicon.pattern("answers.after_board")
    return re.compile(rf"^(?:{before} )+|(?: {after})+$")


def board_request(text: str) -> Asked | None:
    """What the text asks for, if it says nothing else.

    >>> board_request("OK, what’s left?").value, board_request("left hand thread")
    ('left', None)
    """
    if len(text) > _LONGEST or any(map(str.isdigit, text)):
        return None
    words = " ".join(re.findall(r"[\w']+", re.sub("[‘’´`]", "'", folded(text.lower()))))
    found = lexicon.matcher(*_lists()).keys_of(_padding().sub("", words))
    return next((asked for name, asked in _lists().items() if name in found), None)
