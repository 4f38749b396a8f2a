"""What a typed answer, or a button's, says."""

import re
from dataclasses import dataclass
from typing import assert_never

from bot.actions import NO_MARKS, Action, Declines, Fills, Gives, Opens, Retypes, Signal
from bot.doubts import Doubt
from bot.draft import GRADE, TAPPED, Draft
from bot.interview import unknown_words
from bot.interview.pages import question_named
from bot.interview.question import Option, Question
from bot.language import ENGLISH, Language, render
from bot.parsing import lexicon
from bot.parsing.claims import checked
from bot.parsing.leftovers import names_an_ordinary_joint
from bot.parsing.normalise import normalise
from bot.parsing.numbers import VALUE, unit_of, unit_pattern
from bot.parsing.reader import MOST_CHARACTERS, Reading, TooLong, is_too_long, read
from bot.parsing.rules.grades import UNMARKED
from bot.parsing.writing import write_line
from bot.views.notation import Notation

_SHARING = lexicon.word("total", "each", "each_bolt")
_BARE_NUMBER = re.compile(rf"±? ?{VALUE}(?: ?(?P<unit>{unit_pattern()}))?(?: (?:{_SHARING}|on .*))?")
_SHORTEST_TELLING_WORD = 4


@dataclass
class Answer:
    """`chosen` is the button that was pressed, or whose label was typed."""

    reading: Reading
    chosen: Action | None = None

    @property
    def says_something(self) -> bool:
        reading = self.reading
        return bool(reading.values or reading.doubts or reading.cautions or reading.hazard or self.chosen)

    @property
    def is_a_stray_number(self) -> bool:
        reading = self.reading
        return not (reading.values or reading.hazard) and [d.is_unplaced_number for d in reading.doubts] == [True]

    @property
    def fields(self) -> set[str]:
        """Those that it sets, and those that it raises a doubt about."""
        return {*self.reading.values, *(name for doubt in self.reading.doubts for name in doubt.fields)}

    @property
    def names_a_bolt(self) -> bool:
        return bool(self.fields & {"size", "flange_size"})

    @property
    def names_a_whole_bolt(self) -> bool:
        return bool(self.reading.values.keys() & {"size", "flange_size"} and self.fields & set(GRADE))


def _typed_option(typed: str, question: Question, language: Language, *, in_part: bool) -> Option | None:
    """The button whose label was typed: whole or, with `in_part`, by words that only it has."""
    labelled = [(option, normalise(render(option.label, language), language.code)) for option in question.options]
    # "mm" is typed on many a keyboard whose language writes it otherwise.
    labelled += [
        (option, written)
        for option, label in labelled
        if isinstance(option.label, Notation) and (written := normalise(option.label.written, ENGLISH.code)) != label
    ]
    found = [
        each for each, label in labelled if typed == label or (each.typed and lexicon.is_one_of(each.typed, typed))
    ]
    if not found and in_part and typed and not typed[0].isdigit():
        words = re.compile(rf"(?<![\w-]){re.escape(typed)}(?![\w-])")
        # "K" or "mm" tells notation apart. In a sentence, "it" or "a" tells nothing.
        is_telling = len(typed) >= _SHORTEST_TELLING_WORD
        found = [
            each
            for each, label in labelled
            if words.search(label)
            and not isinstance(each.does, Opens)
            and (is_telling or isinstance(each.label, str | Notation))
        ]
    return found[0] if found and all(each is found[0] for each in found) else None


def _read_at(text: str, question: Question | None, language: Language = ENGLISH) -> Reading:
    if question is None:
        return read(text, None, language.code)
    source = normalise(text, language.code)
    if bare := _BARE_NUMBER.fullmatch(source):
        kind = unit_of(bare["unit"]).kind if bare["unit"] else ""
        text = question.bare.get(kind, question.bare.get("*", "{}")).format(source)[:MOST_CHARACTERS]
    return read(text, question.expecting or question.asks, language.code)


def _reading_of(action: Action, question: Question | None) -> Reading:
    match action:
        case Gives():
            values = checked(action.values, lambda: write_line(action.values))
            if isinstance(values, Doubt):
                return Reading(doubts=[values])
            return Reading(values=values, cautions=list(action.cautions))
        case Fills():
            return _read_at(action.amount, question_named(action.question, Draft()))
        case Retypes():
            return _read_at(action.text, question)
        case Declines():
            return Reading(hazard=action.hazard)
        case Signal() | Opens():
            return Reading(doubts=[UNMARKED] if action == NO_MARKS else [])
    assert_never(action)


def _answer(reading: Reading, question: Question | None, chosen: Action | None) -> Answer:
    if question and question.asks == "specified_friction":
        specified = reading.values.pop("lubricant", None) or reading.values.pop("nut_factor", None)
        reading.values = {"specified_friction": specified, **reading.values} if specified else reading.values
    return Answer(reading, chosen)


def pressed(action: Action, question: Question | None) -> Answer:
    return _answer(_reading_of(action, question), question, action)


def _says_what_is_bolted(reading: Reading) -> bool:
    is_tapped = bool(reading.values.keys() & {*TAPPED, "clamped_material"}) or any(
        doubt.asks == "material" for doubt in reading.doubts
    )
    return not reading.unknown and (is_tapped or names_an_ordinary_joint(reading.text))


def interpret(text: str, question: Question | None, doubt: Doubt | None = None, language: Language = ENGLISH) -> Answer:
    if is_too_long(text):
        raise TooLong
    if question is None:
        return Answer(read(text, None, language.code))
    source = normalise(text, language.code)
    if option := _typed_option(source, question, language, in_part=doubt is not None):
        return pressed(option.does, question)
    if doubt and doubt.asks == "unit" and re.fullmatch(unit_pattern("torque"), source):
        text = f"{doubt.number} {source}"
    reading = _read_at(text, question, language)
    is_told = question.asks == unknown_words.ASKS and _says_what_is_bolted(reading)
    return _answer(reading, question, unknown_words.ORDINARY if is_told else None)
