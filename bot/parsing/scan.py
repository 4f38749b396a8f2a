"""Runs rules over a line. Each rule takes its words out, so that whatever is left was not understood."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Protocol

from bot.actions import Retypes, gives
from bot.doubts import LEAVE_OUT, Choice, Doubt, Meaning, Unclear
from bot.draft import Values
from bot.parsing.numbers import AmbiguousNumber

TAKEN = "¤"
# A joint with every input has about half as many. The caps keep a crowded line from costing more than a long one.
MOST_STATEMENTS = 60
_MOST_MATCHES = 150

Match = re.Match[str]

_UNIT_NAMES = {"kn": "kN", "nm": "Nm", "mpa": "MPa"}
_CAPITALS = re.compile(r"(?<![A-Za-z])(?:(?:kn|nm|mpa|k)(?![a-z])|(?:[mabl]|dn|pn|du|ru)(?=\d))")


class Crowded(Exception):
    """The line states more than any one joint has."""


@dataclass
class Claim:
    """Values that some words stand for. A soft claim gives way to any other on the same field."""

    values: Values
    soft: bool = False
    start: int = 0
    end: int = 0


@dataclass
class Hint:
    """A doubt that is dropped if the rest of the line answers it: by `fits`, or else by setting one of its fields."""

    doubt: Doubt
    fits: Callable[[Values], bool] | None = None


@dataclass
class Either:
    """A torque such as 1,450 Nm: a claim for each reading, and the question to ask unless the bolt rules one out.

    Without a question, the last reading stands unless the bolt calls for the first.
    """

    readings: list[Claim]
    doubt: Doubt | None


@dataclass
class Scan:
    source: str
    expecting: str | None = None
    claims: list[Claim] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    hints: list[Hint] = field(default_factory=list)
    undecided: list[Either] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    # The places of metals that were read as a part's, and so are no hazard.
    metals: list[tuple[int, int]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.left = self.source
        self.finished = not self.source
        self._matches = 0
        self._said: dict[str, bool] = {}

    def says(self, pattern: str) -> bool:
        if pattern not in self._said:
            self._said[pattern] = re.search(pattern, self.source) is not None
        return self._said[pattern]

    def has(self, name: str) -> bool:
        return any(name in claim.values for claim in self.claims)

    def before(self, match: Match) -> str:
        return self.source[max(0, match.start() - 40) : match.start()]

    def after(self, match: Match) -> str:
        return self.source[match.end() : match.end() + 40]

    def take(self, start: int, end: int) -> None:
        self.left = self.left[:start] + TAKEN * (end - start) + self.left[end:]
        self.finished = not self.left.strip(f"{TAKEN} ,;")

    def record(self, found: "Found", start: int, end: int) -> None:
        """Keeps what some words stand for, and takes them out. With None they stay."""
        self._matches += 1
        if self._matches > _MOST_MATCHES or len(self.claims) + len(self.doubts) + len(self.hints) > MOST_STATEMENTS:
            raise Crowded
        if found is None:
            return
        if isinstance(found, Doubt):
            self.doubts.append(found)
        elif isinstance(found, Hint):
            self.hints.append(found)
        else:
            claim = found if isinstance(found, Claim) else Claim(found)
            self.claims.append(Claim(claim.values, claim.soft, start, end))
        self.take(start, end)


# None leaves the words for a later rule.
Found = Values | Claim | Doubt | Hint | None
Handler = Callable[[Match, Scan], Found]
# A function puts off building a large pattern until a line needs it.
Source = str | Callable[[], str]
Gate = str | Callable[[str], object]


class Rule(Protocol):
    def run(self, scan: Scan) -> None: ...


@dataclass
class _PatternRule:
    source: Source
    handler: Handler

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        return re.compile(self.source if isinstance(self.source, str) else self.source())

    def run(self, scan: Scan) -> None:
        position = 0
        while match := self.pattern.search(scan.left, position):
            try:
                found = self.handler(match, scan)
            except AmbiguousNumber as unclear:
                found = ask_which_number(match[0], unclear)
            scan.record(found, *match.span())
            position = match.start() + 1 if found is None else match.end()


@dataclass
class When:
    """Rules that run only on a line that has a pattern or passes a test, so that other lines pay for one search."""

    gate: Gate
    rules: Sequence[Rule]

    @cached_property
    def _opens(self) -> Callable[[str], object]:
        return re.compile(self.gate).search if isinstance(self.gate, str) else self.gate

    def run(self, scan: Scan) -> None:
        if self._opens(scan.source):
            for rule in self.rules:
                rule.run(scan)


class Rules(list[Rule]):
    """Rules in the order in which they run."""

    def on(self, pattern: Source) -> Callable[[Handler], Handler]:
        def register(handler: Handler) -> Handler:
            self.append(_PatternRule(pattern, handler))
            return handler

        return register

    def when(self, gate: Gate) -> "Rules":
        """An empty group of rules at this place in the order, for the lines that pass the gate."""
        group = Rules()
        self.append(When(gate, group))
        return group

    def notation(self, pattern: str, *, soft: bool = False, **values: object) -> None:
        """Notation that always stands for the same values; with none, notation to pass over."""
        self.append(_PatternRule(rf"(?<![\w.])(?:{pattern})(?!\w|[.,]\d)", lambda *_: Claim(dict(values), soft)))


def pass_over(match: Match, scan: Scan) -> Found:
    """A handler for words that look like an input and are none. The card names them as not used."""
    scan.unused.append(match[0])
    return {}


def tidy(text: str) -> str:
    """Puts back the capitals of sizes and units, which reading folds away."""
    return _CAPITALS.sub(lambda match: _UNIT_NAMES.get(match[0], match[0].upper()), text)


def reads_as(shown: str, values: Values, means: Meaning | None = None) -> Choice:
    return Choice(does=gives(values), shown=tidy(shown), means=means)


def notations(*texts: str) -> tuple[Choice, ...]:
    """Choices that are notation, and read as they are shown."""
    return tuple(Choice(does=Retypes(text=text), shown=tidy(text)) for text in texts)


def in_quotes(text: str) -> str:
    return f"“{text if len(text) <= 40 else text[:39] + '…'}”"


def quoted(text: str) -> str:
    return in_quotes(tidy(text.strip()))


def ask_which_number(words: str, unclear: AmbiguousNumber) -> Doubt:
    text = unclear.text
    if not unclear.readings:
        figures = {"words": quoted(text)}
        return Doubt(code=Unclear.NOT_A_NUMBER, asks="number", figures=figures, choices=(LEAVE_OUT,), number=text)
    thousands, decimal = unclear.readings
    return Doubt(
        code=Unclear.AMBIGUOUS_NUMBER,
        asks="number",
        figures={"number": text, "thousands": thousands, "decimal": decimal},
        choices=tuple(Choice(does=Retypes(text=words.replace(text, each)), shown=each) for each in unclear.readings),
        number=text,
    )
