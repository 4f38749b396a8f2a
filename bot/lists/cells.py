"""One cell of a list, read as a typed answer to its column's question."""

import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from bot.declaration import Sentence
from bot.draft import FLANGE, FRICTION, GASKET_SEAT, GASKET_TARGET, GRADE, TAPPED, Draft, Values
from bot.hazards import Hazard
from bot.inputs import INPUTS
from bot.interview.answers import Answer, interpret
from bot.interview.pages import question_named
from bot.interview.question import Question
from bot.language import N_, Text, _, join
from bot.parsing import hazards, lexicon
from bot.parsing.lexicon.accents import folded, folded_in_place
from bot.parsing.normalise import normalise
from bot.parsing.numbers import VALUE
from bot.parsing.reader import MOST_CHARACTERS, Reading, read

# Columns of free text, which only ever add a hazard, a warning or a missing lubricant.
FREE_TEXT = ("name", "remarks", "stage", "unclear", "other")
# Columns that may hold an input, and stop no row when they do not.
_OPTIONAL = ("grip", "cover", "coating", "material", "standard", "length")

_TEMPERATURES = ("service_temperature", "min_temperature")
_STEELWORK = ("scenario", "steel_code", "condition", "steel_method", "k_class", "km")
# kind: the fields that its cells may set. The others describe the whole bolt, and may set any.
_ABOUT = {
    **{each.column: {each.field, *each.clears, *each.implies} for each in INPUTS.values() if each.column},
    **{kind: {*FRICTION, "coating"} for kind in ("lubricant", "coating", "nut_factor", "mu")},
    **{kind: set(TAPPED) for kind in ("tapped_material", "engaged", "hole")},
    "tpi": {"pitch_mm", "series"},
    "class": {*FLANGE, *GASKET_SEAT, "scenario"},
    "gasket": {"gasket", *GASKET_SEAT, "scenario", *GASKET_TARGET},
    "preload": {"target", "reference", "torque_nm", "torque_unit", *GASKET_TARGET},
    "scenario": set(_STEELWORK),
    "method": {"method", "scatter", *_STEELWORK},
}
# What a gasket is made of says nothing of the studs.
_OF_THE_STUDS = {*FRICTION, *GRADE, "coating"}

_MONTH = rf"{lexicon.pattern('cells.months')}\.?"
_A_DATE = re.compile(
    rf"\d{{4}}-\d\d-\d\d(?:[t ].*)?|\d{{1,2}}([./])\d{{1,2}}\1\d{{2,4}}(?: .*)?|\d{{1,2}}-\d{{1,2}}-\d{{4}}"
    rf"|[345]\d{{4}}"
    rf"|\d{{1,2}}[ ./-]*{_MONTH}(?:[ ./-]*\d{{2,4}})?|{_MONTH}[ ./-]*\d{{1,4}}"
)
_A_NAME = re.compile(
    rf"\b{lexicon.pattern('cells.party')} ?: *[^\W\d]+"
    rf"|\b{lexicon.pattern('cells.also_a_company')}\b(?!.*\b(?:thread|screw|rod|nut|spindle))"
)
# kind: the question that its cells answer
_QUESTIONS = {
    "cover": "tensioner_cover",
    "tool_area": "tensioner_tool",
    "thread": "thread",
    "size": "thread",
    "grade": "grade",
    "material": "grade",
    "lubricant": "friction",
    "gasket": "gasket",
    "tapped_material": "tapped_material",
    "clamped_material": "clamped_material",
}
# kind: the phrase for a cell that starts with a number
_PHRASES = {
    **{each.column: each.phrase for each in INPUTS.values() if each.column and each.phrase},
    "tpi": "tpi {}",
    "mu": "mu {}",
    "preload": "preload {}",
}


class CellReading(NamedTuple):
    """`aside` is what the cell says that its column is not about."""

    answer: Answer
    aside: Values


class BadCell(Exception):
    def __init__(self, problem: Sentence) -> None:
        self._problem = problem

    def about(self, cell: str) -> Text:
        return self._problem(cell=cell)


def is_blank(kind: str, cell: str) -> bool:
    """As a lubricant, "none" is an answer."""
    return not cell or (
        lexicon.is_one_of("cells.blank", cell) and not (kind == "lubricant" and lexicon.is_one_of("answers.none", cell))
    )


def _pipe_phrase(text: str, unit: str) -> str:
    if unit in ("dn", "mm", "du") and re.fullmatch(VALUE, text):
        return f"Du{text}" if unit == "du" else f"DN{text}"
    return f"flange size {text}" if re.match(r"\d", text) and "#" not in text else text


# Not 150, since ISO 7005 has a PN150.
_ONLY_CLASSES = ("300", "600", "900", "1500", "2500")


def _class_phrase(text: str, unit: str) -> str:
    if unit.startswith("ru") and re.match(r"\d", text):
        return f"Ru{text}{unit[2:] if re.fullmatch(VALUE, text) else ''}"
    # One heading, such as Druckstufe, serves for both kinds of rating. These figures are of one kind only.
    if text in ("16", "40", "63") or (unit == "pn" and re.fullmatch(VALUE, text) and text not in _ONLY_CLASSES):
        return f"PN{text}"
    return f"class {text}" if re.fullmatch(rf"{VALUE}|\d+ ?lbs?", text) else text


def _phrase(kind: str, unit: str, cell: str) -> str:
    text = normalise(cell)
    if kind == "hole" and lexicon.is_one_of("words.head_is_on", text):
        return f"{text} hole"
    if kind == "pipe":
        text = re.sub(r"(?<=[\d\"]) ?\((?:dn ?)?[\d ./-]+(?:mm|in|\")?\)$", "", text)  # 2 (50) is one size, twice
    if kind in ("standard", "grade"):
        text = re.sub(r"^((?:4\.6|8\.8|10\.9))(?=x[a-z]{2}$|[cs][su][kp]$)\w+", r"\1", text)  # steel models' 8.8XOX
    if unit.startswith("%"):
        text = text.removesuffix("%").strip()
    if kind in ("pipe", "class"):
        return (_pipe_phrase if kind == "pipe" else _class_phrase)(text, unit)
    if kind in _PHRASES and re.fullmatch(r"\d{1,3}(?: \d{3})+(?:[.,]\d+)?\D*", text):
        text = re.sub(r"(?<=\d) (?=\d)", "", text)  # alone in its cell, 12 500 is one number
    if kind in _TEMPERATURES:
        return _PHRASES[kind].format(f"{text} {unit}" if text[-1:].isdigit() or text.endswith("°") else text)
    if unit and re.fullmatch(VALUE, text):
        text = f"M{text}" if kind in ("size", "thread") and unit == "mm" else f"{text} {unit}"
    labelled = not re.match(r"[-.,\d]", text) or re.search(f"{lexicon.word('bolts')}|%", text)
    return text if labelled else _PHRASES.get(kind, "{}").format(text)


def _question(kind: str) -> Question | None:
    question = question_named(_QUESTIONS.get(kind, ""), Draft())
    # The button "Grade 8" is SAE's for sure, and a cell that says the same is not.
    return replace(question, rows=()) if question and question.asks == "grade" else question


def _without_tags(cell: str) -> str:
    """Words with digits are tags, not hazards. Nor is a client called Wood."""
    cell = cell[:MOST_CHARACTERS]
    for name in reversed(list(_A_NAME.finditer(folded_in_place(cell)))):
        cell = cell[: name.start()] + cell[name.end() :]
    return re.sub(r"(?<!\S)[^\s\d]*\d\S*", "", cell).strip()


@lru_cache(maxsize=4096)
def _prose(words: str) -> Reading:
    return read(words) if words else Reading()


def hazard_in(cell: str) -> Hazard | None:
    return _prose(_without_tags(cell)).hazard


def hazard_or_metal_in(cell: str) -> Hazard | None:
    """For text that sets no input, where even a metal that could be computed calls for a warning."""
    return hazard_in(cell) or hazards.hazard_in(_prose(_without_tags(cell)).text)


def unknown_in(cell: str) -> list[str]:
    return _prose(_without_tags(cell)).unknown


def _free_text(kind: str, cell: str) -> Answer:
    reading = _prose(_without_tags(cell))
    # "Apply engine oil" gives the lubricant. "Oil header" and "oil level checked" do not.
    is_about_it = all(lexicon.is_one_of("cells.about_lubricating", word) for word in reading.unread)
    plain = kind == "remarks" and not reading.doubts and is_about_it
    friction = {name: value for name, value in reading.values.items() if plain and name in FRICTION}
    return Answer(Reading(values=friction, cautions=reading.cautions, hazard=reading.hazard))


def _only_its_own(kind: str, answer: Answer) -> CellReading:
    if kind not in _ABOUT:
        return CellReading(answer, {})
    reading = answer.reading
    own = {name: value for name, value in reading.values.items() if name in _ABOUT[kind]}
    aside = {name: value for name, value in reading.values.items() if name not in own and value is not None}
    if kind == "gasket" and "gasket" in own:
        doubts = [each for each in reading.doubts if not (each.is_unplaced_number or _OF_THE_STUDS & set(each.fields))]
        reading = replace(reading, doubts=doubts)
        aside = {name: value for name, value in aside.items() if name not in _OF_THE_STUDS}
    return CellReading(Answer(replace(reading, values=own), answer.chosen), aside)


@lru_cache(maxsize=4096)
def read_cell(kind: str, unit: str, cell: str) -> CellReading:
    if kind in FREE_TEXT:
        return CellReading(_free_text(kind, cell), {})
    if len(cell) > MOST_CHARACTERS // 2:
        raise BadCell(N_("{cell} is too long."))
    if kind in ("size", "thread", "pipe", "grade") and _A_DATE.fullmatch(folded(cell.lower())):
        raise BadCell(N_("{cell} is a date: the spreadsheet changed it. Format the column as text, and type it again."))
    if kind == "method" and lexicon.is_one_of("cells.plain_method", cell):
        return CellReading(Answer(Reading()), {})
    question = _question(kind)
    found = _only_its_own(kind, interpret(_phrase(kind, unit, cell), question))
    reading = found.answer.reading
    if kind in _OPTIONAL and any(doubt.number for doubt in reading.doubts):
        return CellReading(Answer(Reading(unread=[f"{kind} {cell[:24]}"], hazard=reading.hazard)), {})
    says_its_own = reading.values or reading.doubts or reading.hazard or (kind == "extra" and reading.cautions)
    if kind not in _OPTIONAL and (found.answer.is_a_stray_number or not says_its_own):
        example = _("For example: {example}", example=question.example) if question and question.example else None
        raise BadCell(lambda cell: join(" ", _("{cell} could not be read.", cell=cell), example))
    return found
