"""A document's name and revision, as a title or the lead gives them."""

import re
from collections.abc import Sequence

from bot.parsing import lexicon
from bot.parsing.lexicon.accents import folded_in_place

MOST_NAME_CHARACTERS = 60
MOST_REVISION_CHARACTERS = 12

_REVISION = re.compile(
    rf"[\s,(_-]*(?<![^\W\d_]){lexicon.pattern('cells.spec_revision')}(?:[.:\s_-]+|(?=\d)|(?=[a-z]\b))"
    r"([a-z]{0,2}\d{1,4}(?:\.\d+)?[a-z]?|[a-z])(?![a-z\d])\)?"
)
_NUMBER = re.compile(r"\b[A-Z]{2,}[A-Z\d]*(?:[-/.][A-Z\d]+)*[-/.][A-Z]*\d[A-Z\d]*(?:[-/.][A-Z\d]+)*\b")


def split_revision(text: str) -> tuple[str, str]:
    """
    >>> split_revision("TT-7, Rev. C"), split_revision("Bolting review")
    (('TT-7', 'C'), ('Bolting review', ''))
    """
    text = " ".join(text.split())
    found = _REVISION.search(folded_in_place(text))
    return (text[: found.start()], text[found.start(1) : found.end(1)]) if found else (text, "")


def document_in(titles: Sequence[str]) -> tuple[str, str]:
    """What to offer: the document's number, or else the first title's opening words."""
    parts = [split_revision(title) for title in titles]
    revised = [part for part in parts if part[1]]
    numbers = (found[0] for text, _revision in (*revised, *parts) if (found := _NUMBER.search(text)))
    opening = next((re.split(r"\. ", text)[0] for text, _revision in (*revised, *parts) if text), "")
    return next(numbers, opening)[:MOST_NAME_CHARACTERS].strip(" ,.:"), revised[0][1] if revised else ""
