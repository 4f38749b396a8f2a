"""Finds any number of phrases in one pass over a text.

The phrases form a tree of letters, whose branches are built when a text first leads down them. So a long list costs
little at the start, and nothing more for each letter that is read.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from bot.parsing.lexicon.phrases import ANY_DIGIT, ANY_ENDING, EXCEPT, GROUP, Parts, opened

# Keeps the work linear in the text, whatever an open ending runs into.
_LONGEST_PHRASE = 100
# The Latin, Greek and Cyrillic alphabets end here.
_LAST_COMMON_LETTER = "\u045f"
_MOST_IDLE_WORDS = 256


class Edges(NamedTuple):
    """`start` matches a phrase's first character where one may begin, and `end` matches where one may stop.

    Neither may look across a space.
    """

    start: re.Pattern[str]
    end: re.Pattern[str]


WHOLE_WORDS = Edges(re.compile(r"(?<!\w)\S"), re.compile(r"(?!\w)"))


class Hit(NamedTuple):
    start: int
    end: int
    key: str


# What is left of a phrase, and its key. The key of an exception starts with the exception's mark.
_Rest = tuple[str, str]


class _Node:
    def __init__(self) -> None:
        self.keys: set[str] = set()
        self.after: dict[str, set[_Rest]] = {}
        self.after_a_digit: set[_Rest] = set()
        self.after_a_letter: set[_Rest] = set()
        self.children: dict[str, _Node | None] = {}

    def add(self, rest: str, key: str, parts: Parts, *, is_first: bool, after_a_gap: bool = False) -> None:
        first = rest[:1]
        if not first:
            self.keys.add(key)
        elif first == " ":
            self.add(rest[1:], key, parts, is_first=is_first, after_a_gap=not is_first)
        elif first in "[(<" and (group := GROUP.match(rest)):
            for each in opened(group, parts):
                self.add(each, key, parts, is_first=is_first, after_a_gap=after_a_gap)
        else:
            for gap in " -" if after_a_gap else "":
                self.after.setdefault(gap, set()).add((rest, key))
            if first == ANY_ENDING:
                self.after_a_letter.add((rest, key))
                self.add(rest[1:], key, parts, is_first=is_first)
            elif first == ANY_DIGIT:
                self.after_a_digit.add((rest[1:], key))
            else:
                self.after.setdefault(first, set()).add((rest[1:], key))


class Matcher:
    def __init__(self, phrases: Mapping[str, Iterable[str]], parts: Parts) -> None:
        self._parts = parts
        self._nodes: dict[frozenset[_Rest], _Node] = {}
        self._root = _Node()
        # Words in which no phrase begins, by the edges that were used. They spare most of a line its walks.
        self._idle: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
        for key, each in phrases.items():
            for phrase in each:
                mark = EXCEPT if phrase.startswith(EXCEPT) else ""
                self._root.add(phrase.removeprefix(mark), mark + key, parts, is_first=True)

    def _child(self, node: _Node, character: str) -> _Node | None:
        # Rarer characters that no phrase names share a branch, so that no text can grow the tree without end.
        is_digit, is_letter = character.isdecimal(), character.isalnum()
        shared = "digit" if is_digit else "letter" if is_letter else "mark"
        branch = character if character <= _LAST_COMMON_LETTER or character in node.after else shared
        if branch not in node.children:
            rests = frozenset(node.after.get(character, ())).union(
                node.after_a_digit if is_digit else (), node.after_a_letter if is_letter else ()
            )
            if rests and rests not in self._nodes:
                child = _Node()
                for rest, key in rests:
                    child.add(rest, key, self._parts, is_first=False)
                self._nodes[rests] = child
            node.children[branch] = self._nodes.get(rests)
        return node.children[branch]

    def _from(self, text: str, start: int) -> tuple[list[tuple[int, set[str]]], int]:
        """Where the phrases that begin at `start` end, each with their keys; and the first place that none fits."""
        node = self._root
        ends: list[tuple[int, set[str]]] = []
        for end, character in enumerate(text[start : start + _LONGEST_PHRASE], start + 1):
            child = node.children[character] if character in node.children else self._child(node, character)
            if child is None:
                return ends, end - 1
            node = child
            if node.keys:
                ends.append((end, node.keys))
        return ends, len(text)

    def _beginnings(self, text: str, edges: Edges) -> list[tuple[int, list[tuple[int, str]]]]:
        """Each place where phrases begin, with their ends and keys."""
        idle, found, stop = self._idle[edges.start.pattern, edges.end.pattern], [], -1
        words, text = text.split(" "), f"{text} "
        for word in words:
            stop += len(word) + 1
            if word in idle:
                continue
            is_idle = True
            for first in edges.start.finditer(text, stop - len(word), stop):
                if self._root.children.get(first[0], self._root) is None:
                    continue
                ends, misfit = self._from(text, first.start())
                here = [(end, key) for end, keys in ends if edges.end.match(text, end) for key in keys] if ends else []
                if here:
                    found.append((first.start(), here))
                # A phrase that gets past the space may match before another word.
                is_idle = is_idle and not here and misfit <= stop
            if is_idle:
                idle.add(word)
        if len(idle) > _MOST_IDLE_WORDS:
            idle.clear()
        return found

    def every(self, text: str, edges: Edges = WHOLE_WORDS) -> list[Hit]:
        """Every phrase in the text, from left to right, but for those that lie inside an exception of their own key."""
        hits: list[Hit] = []
        excepted_until: dict[str, int] = {}
        for start, here in self._beginnings(text, edges):
            for end, key in here:
                if key.startswith(EXCEPT):
                    excepted_until[key[1:]] = max(end, excepted_until.get(key[1:], 0))
            kept = ((end, key) for end, key in sorted(here) if not key.startswith(EXCEPT))
            hits += [Hit(start, end, key) for end, key in kept if end > excepted_until.get(key, 0)]
        return hits

    def keys_of(self, text: str) -> list[str]:
        """The keys that have the whole text as a phrase."""
        keys = next((keys for end, keys in self._from(text, 0)[0] if end == len(text)), set())
        return sorted(key for key in keys if not key.startswith(EXCEPT) and EXCEPT + key not in keys)


def longest(hits: list[Hit]) -> list[Hit]:
    """From left to right, with no two that overlap: the longer wins, or else the first."""
    taken: set[int] = set()
    kept = []
    for hit in sorted(hits, key=lambda hit: hit.start - hit.end):
        if taken.isdisjoint(span := range(hit.start, hit.end)):
            taken.update(span)
            kept.append(hit)
    return sorted(kept)
