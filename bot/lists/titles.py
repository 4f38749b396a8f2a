"""What a title, a section row or a remark means for a row."""

import re
from functools import lru_cache

from bot.draft import FRICTION, GRADE, Draft, Values
from bot.language import Text, _
from bot.lists.cells import hazard_in
from bot.lists.row import Notes
from bot.parsing import lexicon
from bot.parsing.headings import has_word
from bot.parsing.normalise import normalise
from bot.parsing.numbers import unit_pattern
from bot.parsing.reader import MOST_CHARACTERS, Reading, read
from bot.views.said import values_named
from engine.grades import is_stainless

RATING = ("flange_rating", "flange_family", "flange_gost")
# What a title can give. Each group is taken whole, or not at all.
GROUPS = (
    GRADE,
    FRICTION,
    ("target", "torque_nm"),
    *(
        (name,)
        for name in ("coating", "method", "scenario", "condition", "steel_code", "steel_method", "k_class", "km")
    ),
    *((name,) for name in ("series", "head", "bearing", "gasket", "flange_series", "flange_rating")),
)
_LOAD = re.compile(rf"\d ?{unit_pattern('torque', 'force')}")
_FIGURE = re.compile(rf"\d ?{unit_pattern('torque', 'force', 'stress', 'percent', 'angle')}")
_VERB, _NOUN, _PARTICIPLE = (lexicon.pattern(f"cells.{name}") for name in ("change", "figure", "changed"))
_CHANGE = re.compile(rf"\b(?:{_VERB} {_NOUN}|{_NOUN}(?: \w+){{0,3}} {_PARTICIPLE})\b")
_STAINLESS = re.compile(rf"\b{lexicon.pattern('cells.stainless_bolts')}\b")
_RATING_LABEL = re.compile(rf"\b{lexicon.pattern('cells.rating')} ?[:=]? ?(?=\d{{3,4}}\b)")
_THING = re.compile(
    rf"\b{lexicon.pattern('cells.also_a_thing')} (?!{lexicon.pattern('cells.after_a_lubricant')}\b)[^\W\d_]"
)


@lru_cache(maxsize=1024)
def reading_of(text: str) -> Reading:
    """Without what prose only seems to say: an oil cooler is no lubricant, and a flange register no scenario."""
    words = _RATING_LABEL.sub("class ", normalise(text)[:MOST_CHARACTERS])
    words = re.sub(r"(?<=[^\W\d_]) ?: ?(?=\d)", " ", words)  # a title block's "PN: 16"
    reading = read(_THING.sub(lambda found: found[0][-1], words))
    values = {name: value for name, value in reading.values.items() if value is not None and name != "torque_nm"}
    if values.get("scenario") == "flange":
        del values["scenario"]
    return Reading(values=values, doubts=reading.doubts, cautions=reading.cautions, hazard=hazard_in(text))


def _differs(values: Values, draft: Draft, group: tuple[str, ...]) -> bool:
    said = draft.said()
    shared = values.keys() & said.keys() & set(group) - {"bare_grade"}
    return any(values[name] != said[name] for name in shared)


def _says_otherwise(text: str, draft: Draft, groups: tuple[tuple[str, ...], ...]) -> bool:
    reading = reading_of(text)
    negates = draft.lubricant not in (None, "dry") and any(
        doubt.asks == "friction" and doubt.code.name == "NEGATED" for doubt in reading.doubts
    )
    is_not_stainless = bool(draft.grade) and not is_stainless(draft.grade) and bool(_STAINLESS.search(text.lower()))
    return negates or is_not_stainless or any(_differs(reading.values, draft, group) for group in groups)


def _has_a_limit(text: str) -> bool:
    return has_word("cells.limit", text) and bool(re.search(r"\d", text))


def remark_warning(kind: str, cell: str, named: str, draft: Draft) -> Text | None:
    """A remark sets nothing, so a figure in it, or a lubricant or grade other than the row's, is pointed out."""
    if re.search(r"\d", cell) and not re.fullmatch(r"[A-Za-z]*[-\d]+", cell):
        text = normalise(cell[:MOST_CHARACTERS])
        if (_FIGURE.search(text) or _has_a_limit(text)) if kind == "remarks" else _LOAD.search(text):
            return _("{cell} has a figure or a limit that was not used. Check the setting against it.", cell=named)
    if kind == "remarks" and _CHANGE.search(cell[:MOST_CHARACTERS].lower()):
        return _("{cell} has a figure or a limit that was not used. Check the setting against it.", cell=named)
    if kind == "remarks" and _says_otherwise(cell[:MOST_CHARACTERS], draft, (FRICTION, GRADE)):
        return _("{cell} disagrees with this row's other cells, which were used.", cell=named)
    return None


def with_titles(draft: Draft, titles: tuple[str, ...], notes: Notes) -> Draft:
    """Fills what the row's own cells leave open, from the nearest title first."""
    own, warnings = draft, notes.warnings
    for title in reversed(titles):
        reading, text = reading_of(title), normalise(title)
        taken: Values = {}
        for group in GROUPS:
            is_open = not draft.said().keys() & set(group) and not any(
                set(each.fields) & set(group) for each in draft.doubts
            )
            if (
                is_open
                and group != ("flange_rating",)
                and (draft.flange_size or not group[0].startswith(("gasket", "flange")))
            ):
                taken |= {name: reading.values[name] for name in group if name in reading.values}
        if taken or (notes.took_rating and reading.values.get("flange_rating") == draft.flange_rating):
            rating = {name: reading.values.get(name) for name in RATING if notes.took_rating}
            notes.taken.append(_("{inputs} (from the title)", inputs=values_named({**rating, **taken})))
        cautions = tuple(dict.fromkeys([*draft.cautions, *reading.cautions]))
        draft = draft.model_copy(update={**taken, "cautions": cautions})
        if _says_otherwise(title, own, GROUPS[:-1] if notes.took_rating else GROUPS):
            warnings.append(
                _("The title “{title}” disagrees with this row's cells, which were used.", title=title[:80])
            )
        elif _CHANGE.search(text) or (_FIGURE.search(text) and (_has_a_limit(text) or "target" not in reading.values)):
            warnings.append(
                _("The title “{title}” has a figure or a limit. Check the setting against it.", title=title[:80])
            )
    return draft
