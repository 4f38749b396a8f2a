"""What a row's name, remarks and titles say of a tapped hole or a clamped metal."""

from collections.abc import Iterable

from bot.doubts import Unclear
from bot.draft import ENGAGEMENT, TAPPED, Draft
from bot.language import _
from bot.lists.row import Notes
from bot.lists.titles import reading_of
from bot.parsing.lexicon import matcher
from bot.parsing.normalise import normalise
from bot.parsing.scan import quoted
from bot.views.said import values_named

_FIELDS = (*TAPPED, "clamped_material")


def _only_says_into(text: str) -> bool:
    """As "enter into the log" does."""
    source = normalise(text)
    return all(source[hit.start : hit.end] == "into" for hit in matcher("cautions.tapped").every(source))


def with_metals(draft: Draft, texts: Iterable[str], notes: Notes) -> Draft:
    """Fills what the row's own cells leave open, so that no soft thread gets a nut's figure."""
    for text in texts:
        reading, said = reading_of(text), draft.said().keys()
        settled = {*said, *(ENGAGEMENT if said & set(ENGAGEMENT) else ())}
        taken = {name: reading.values[name] for name in _FIELDS if name in reading.values and name not in settled}
        if "tapped" in taken and (len(taken) > 1 or "tapped_material" in said or _only_says_into(text)):
            del taken["tapped"]
        doubts = [
            doubt
            for doubt in reading.doubts
            if doubt.asks == "material" and doubt.code is not Unclear.NEGATED and not said & set(doubt.fields)
        ]
        if taken:
            notes.taken.append(_("{inputs} (from {cell})", inputs=values_named(taken), cell=quoted(text)))
        if taken or doubts:
            draft = draft.model_copy(update={**taken, "doubts": (*draft.doubts, *doubts)})
    return draft
