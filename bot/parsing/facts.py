"""Finds a question for a fact in a line, and reads the rest of the line as any other."""

import re
from dataclasses import dataclass, field

from bot.doubts import Unclear
from bot.draft import FRICTION, GASKET_SEAT, GRADE
from bot.hazards import Caution
from bot.parsing import lexicon
from bot.parsing.lexicon import pattern, word
from bot.parsing.lexicon.accents import folded
from bot.parsing.lexicon.matcher import Hit, longest
from bot.parsing.normalise import normalise
from bot.parsing.reader import Reading, read
from bot.topics import OF_A_FLANGE, OF_A_GRADE, Topic
from engine.units import System, parse_fraction

_CUES = (
    *lexicon.names("facts.asks", known=list(Topic)),
    *lexicon.names("facts.names", known=list(Topic)),
    "facts.words.lines",
)
# Beside these, "8 mm" is the thread and no spanner.
_OF_A_HOLE = (Topic.TAP_DRILL, Topic.CLEARANCE, Topic.PITCH)
# A line with a cue is read several times over, so a long one is left to the usual reading.
_MOST_CHARACTERS = 200
_MOST_TOPICS = 3
_MOST_GRADES = 4
_WIDTH = (
    r'(?<![\w./-])(?P<width>\d[ -]\d{1,2}/[1-9]\d?|\d{1,2}/[1-9]\d?|\d{1,3}(?:\.\d)?) ?(?P<unit>mm|"|inch|in)?[ -]?'
)
_TORQUE_AND = f"{word('torque')} {word('and')}"
_RING = r"\b(rx?|bx)[ -]?(\d{2,3})\b"
# What a line may say beside a fact's bare name, and still be a question for that fact.
_OF_THE_PARTS = {
    "size",
    "pitch_mm",
    "series",
    "length_mm",
    "head",
    "bearing",
    "socket_head",
    "scenario",
    "gasket",
    "coating",
}
_OF_THE_PARTS |= {*GRADE, "flange_family", "flange_size", "flange_rating", "flange_series", "flange_gost"}
_OF_THE_PARTS |= set(GASKET_SEAT)


@dataclass(frozen=True)
class Width:
    """Of a spanner or a hex key. Without a unit, a whole number may be of either system."""

    amount: float
    systems: tuple[System, ...]
    key: bool


@dataclass
class Asked:
    """`rest` is the line without the question's words. `is_plain` is False where only a fact's name was said."""

    topics: tuple[Topic, ...]
    reading: Reading = field(default_factory=Reading)
    rest: str = ""
    is_plain: bool = True
    grades: tuple[str, ...] = ()
    lines: int | None = None
    width: Width | None = None
    ring: str | None = None

    def mentions(self, words: str) -> bool:
        return _has(words, self.rest)

    @property
    def torque_line(self) -> str:
        """The line without the question. That a bolt is reused matters to its torque."""
        return f"{self.rest} ; reused" if Topic.REUSE in self.topics else self.rest

    @property
    def wants_a_torque(self) -> bool:
        if self.lines is not None or self.width:  # the fact gives what the torque lacks
            return False
        values = self.reading.values.keys()
        is_whole = values & {"size", "flange_size"} and values & set(GRADE) and values & set(FRICTION)
        return bool(is_whole or values & {"torque_nm", "target"} or lexicon.matcher("words.torque").every(self.rest))


def _has(words: str, text: str) -> bool:
    return bool(lexicon.matcher(f"facts.words.{words}").every(text))


def _without(text: str, spans: list[tuple[int, int]]) -> str:
    for start, end in sorted(spans, reverse=True):
        text = f"{text[:start]} ; {text[end:]}"
    return " ".join(text.split()).strip(" ;?,")


def read_about(topics: tuple[Topic, ...], text: str) -> Reading:
    """Reads what the fact is asked of. A lone number is taken for what the topic needs."""
    reading = read(text)
    if any(doubt.is_unplaced_number for doubt in reading.doubts) and topics[0] in OF_A_GRADE:
        reading = read(text, "grade")
    elif topics[0] in _OF_A_HOLE and reading.doubts and "size" not in reading.values:
        as_a_thread = read(re.sub(r"(?<![\w./-])(\d{1,2}) ?mm\b", r"m\1", text, count=1))
        reading = as_a_thread if "size" in as_a_thread.values else reading
    elif topics[0] in OF_A_FLANGE and "flange_size" not in reading.values:
        as_a_flange = read(text, "flange")
        reading = as_a_flange if "flange_size" in as_a_flange.values else reading
    reading.unread = [each for each in reading.unread if not lexicon.is_one_of("facts.words.filler", each)]
    reading.unknown = [each for each in reading.unknown if each in reading.unread]
    return reading


def _grades_in(text: str) -> tuple[str, ...]:
    """Each grade of a line that names several. One without its class, as B8 is, stands for each that it may be."""
    found: list[str] = []
    for part in re.split(rf"[;,]|\b{pattern('facts.words.between_grades')}(?!\w)", text)[: 2 * _MOST_GRADES]:
        reading = read(re.sub(r"^ ?([258]) ?$", r"grade \1", part))
        offered = (
            getattr(choice.does, "values", {}).get("grade")
            for doubt in reading.doubts
            if doubt.code in (Unclear.CONTRADICTION, Unclear.B8_CLASS)
            for choice in doubt.choices
        )
        found += filter(None, (reading.values.get("grade"), *offered))
    return tuple(dict.fromkeys(found))[:_MOST_GRADES]


def _width_in(source: str) -> tuple[Width, tuple[int, int]] | None:
    tool = rf"(?:(?P<key>{pattern('facts.words.key')})|{pattern('facts.words.across_flats')})(?!\w)"
    tool_first = rf"(?<!\w){tool}(?: {word('size', 'of', 'is')}){{0,2}} {_WIDTH}(?![\d.,]\d)"
    if not (match := re.search(_WIDTH + tool, source) or re.search(tool_first, source)):
        return None
    unit, is_fraction = match["unit"], "/" in match["width"]
    systems: tuple[System, ...] = (
        ("metric",) if unit == "mm" else ("inch",) if unit or is_fraction else ("metric", "inch")
    )
    return Width(parse_fraction(match["width"].replace(" ", "-")), systems, bool(match["key"])), match.span()


def _backwards(source: str, hits: list[Hit], topics: list[Topic]) -> Asked | None:
    """From marks to a grade, from a spanner to a bolt, or from a ring to a flange."""
    if lines := re.search(rf"(?<![\w./-])(\d) {pattern('facts.words.lines')}(?!\w)", source):
        rest = _without(source, [lines.span()])
        reading = read_about((Topic.MARKS,), rest)
        is_plain = "size" in reading.values or "?" in source or _has("asking", source)
        return (
            None if "grade" in reading.values else Asked((Topic.MARKS,), reading, rest, is_plain, lines=int(lines[1]))
        )
    asks_what_fits = Topic.STUDS in topics or (
        _has("fitting", source) and _has("asking", source) and "size" not in read(source).values
    )
    if asks_what_fits and (found := _width_in(source)):
        rest = _without(source, [found[1], *((hit.start, hit.end) for hit in hits if hit.key.endswith(Topic.STUDS))])
        return Asked((Topic.WRENCH,), read_about((Topic.WRENCH,), rest), rest, width=found[0])
    ring = re.search(_RING, source) if {Topic.STUDS, Topic.RING} & set(topics) else None
    if ring and not read(source).values.keys() & {"flange_size", "size"}:
        return Asked((Topic.RING,), ring=f"{ring[1].upper()}{ring[2]}")
    return None


def _topics(source: str, hits: list[Hit]) -> list[Topic]:
    topics = [Topic(hit.key.rpartition(".")[2]) for hit in hits]
    if Topic.CLEARANCE in topics and not _has("clearing", source) and _has("to_tap", source):
        topics = [Topic.TAP_DRILL if each is Topic.CLEARANCE else each for each in topics]
    elif Topic.CLEARANCE in topics and not _has("to_tap", source):
        topics = [each for each in topics if each is not Topic.TAP_DRILL]
    if Topic.REUSE in topics:
        return [Topic.REUSE]
    if Topic.COMPARISON in topics:
        topics = [each for each in topics if each not in (Topic.STRENGTH, Topic.STUDS)]
    return list(dict.fromkeys(topics))[:_MOST_TOPICS]


def _labels_a_value(rest: Reading, whole: Reading) -> bool:
    """As in "nut factor of 0.18", whose number means nothing without those words."""
    gained = {name for name, value in whole.values.items() if value is not None and rest.values.get(name) != value}
    return bool(gained - _OF_THE_PARTS or "pitch_mm" in gained) and bool(rest.doubts)


def _names_alone(asked: Asked) -> bool:
    """As in "studs for 8in 150" and "grade 5 markings", but not "M16 marked 8.8"."""
    said = asked.reading.values.keys()
    if asked.topics[0] is Topic.STUDS:
        return "flange_size" in said and not said & set(GRADE)
    return "size" not in said and "grade" in said


def _only_names_the_fact(asked: Asked, whole: Reading) -> bool:
    """Whether a bare name is a question, and not a label, a tool at hand or a word in passing."""
    reading, source = asked.reading, whole.text
    is_question = "?" in source or _has("asking", source)
    if asked.topics[0] in (Topic.MARKS, Topic.STUDS) and not (is_question or _names_alone(asked)):
        return False
    if asked.topics[0] is Topic.STRENGTH and _has("defining", source) and not _names_alone(asked):
        return False
    allowed = _OF_THE_PARTS | ({"lubricant"} if Topic.FRICTION in asked.topics else set())
    if asked.wants_a_torque or (_has("stating", source) and not is_question) or reading.values.keys() - allowed:
        return False
    if Topic.REUSE in asked.topics:
        return _has("using", source) and (is_question or (_has("reusing", source) and "size" not in reading.values))
    if Topic.RING in asked.topics and "flange_size" not in reading.values and not is_question:
        return False
    # "1/4 20 tpi" gives the pitch, and "M8 10.9 socket" the head.
    gives_it = {Topic.PITCH: "pitch_mm", Topic.WRENCH: "grade"}.get(asked.topics[0]) in whole.values
    if gives_it and not is_question and (Topic.PITCH in asked.topics or source.endswith("socket")):
        return False
    # In some languages "allen" alone names the head too.
    implied = ("scenario", "bearing") if Topic.HEX_KEY in asked.topics else ("scenario",)
    took_a_value = any(reading.values.get(name) != value for name, value in whole.values.items() if name not in implied)
    has_a_width = "size" in reading.values and any(doubt.asks == "thread" for doubt in whole.doubts)
    is_unclear = any(doubt.code != Unclear.B8_CLASS and doubt.asks != "flange" for doubt in reading.doubts)
    return not (took_a_value or has_a_width or is_unclear or (reading.unknown and not is_question) or reading.hazard)


def _follows(words: str, hit: Hit, source: str) -> bool:
    return bool(re.search(rf"(?<!\w){words} $", source[: hit.start]))


def asked_in(text: str, language: str = lexicon.DEFAULT) -> Asked | None:
    """The fact that a line asks for, if any."""
    cues = lexicon.matcher(*_CUES)
    if (
        len(text) > _MOST_CHARACTERS
        or not cues.every(folded(text.lower()))
        or len(source := normalise(text, language)) > _MOST_CHARACTERS
    ):
        return None
    hits = longest([hit for hit in cues.every(source) if hit.key != "facts.words.lines"])
    # "What is" asks about a grade only where nothing else is asked for.
    hits = [hit for hit in hits if not lexicon.is_one_of("facts.words.defining", source[hit.start : hit.end])] or hits
    plain = [hit for hit in hits if hit.key.startswith("facts.asks.") or _follows(_TORQUE_AND, hit, source)]
    if backwards := _backwards(source, hits, _topics(source, hits)):
        return backwards
    # In "socket size and pitch", the second is asked for too.
    hits = [
        hit
        for hit in hits
        if hit in plain or not plain or hit.key.endswith(Topic.CLEARANCE) or _follows(word("and"), hit, source)
    ]
    if not hits:
        return None
    topics = tuple(_topics(source, hits))
    # What is to be reused stays in the line.
    hits = [hit for hit in hits if Topic.REUSE not in topics or hit.key.endswith(Topic.REUSE)]
    rest = _without(source, [(hit.start, hit.end) for hit in hits])
    asked = Asked(topics, read_about(topics, rest), rest, is_plain=bool(plain))
    if Topic.COMPARISON in topics:
        asked.grades = _grades_in(rest)
        asked.reading.doubts = [doubt for doubt in asked.reading.doubts if doubt.asks not in ("grade", "number")]
        wants_its_like = len(asked.grades) == 1 and _has("equivalent", source)
        # "10.9 instead of 8.8" corrects a card, unless it is asked.
        corrects = _has("replacing", source) and not _has("asking", source)
        return asked if (len(asked.grades) > 1 or wants_its_like) and not (asked.wants_a_torque or corrects) else None
    if (
        _has("how_much", source)
        and Topic.STRENGTH in topics
        and not (_has("holding", source) and not asked.wants_a_torque)
    ):
        return None
    if Topic.REUSE in topics:
        asked.reading.cautions.append(Caution.REUSED)
    if _labels_a_value(asked.reading, whole := read(source)):
        return None
    if not plain:
        if not _only_names_the_fact(asked, whole):
            return None
        asked.is_plain = "?" in source or _has("asking", source)
    return asked
