"""Reads a folder of languages into lists of phrases, each named by its section and key: "hazards.wheel"."""

import re
import tomllib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from bot.parsing.lexicon.accents import typings
from bot.parsing.lexicon.phrases import EXCEPT, GROUP

ENGLISH = "en.toml"
# The section whose lists are single words between spaces, which load much faster than phrases.
PLAIN = "plain"
# Its keys are words, which are read in place of their phrases.
HOMOGRAPHS = "homographs"

# In these a key is not a name from the code, so any language may add one.
_OPEN_SECTIONS = (
    "parts",
    "counts",
    "fractions",
    "symbols",
    "prefixes",
    "directions",
    "shorthand",
    "languages",
    HOMOGRAPHS,
)
_SECTIONS = (
    *("choices", "in_passing", "actions", "unclear", "passed_over", "gaskets", "labels", "units", "months", "negation"),
    *("hazards", "harmless", "cautions", "words", "spelling", "answers", "unit_systems", "buttons", "cells", "columns"),
    "crew_words",
    "facts",
    "materials",
    PLAIN,
    *_OPEN_SECTIONS,
)
# These say how a language builds its words, which for English the code knows.
_NOT_IN_ENGLISH = ("plain.endings", "plain.joins", "plain.in_compounds")
_NOT_PLAIN = re.compile(r"[][()<>|\\]")
# Most phrases, which need no closer look.
_PLAINLY_RIGHT = re.compile(r"(?=.*\w)(?:[\w *]++|\[[\w */]++\]|\([\w */]++\))++")

Lists = dict[str, list[str]]


class LexiconError(Exception):
    """A fault in a language's file, worded for the person who edited it."""

    def __init__(self, file: str, name: str, fault: str) -> None:
        super().__init__(f"{file}: {name}: {fault}")


@dataclass(frozen=True)
class Lexicon:
    by_file: dict[str, Lists]
    by_language: dict[str, Lists]
    lists: Lists
    parts: Lists

    def section(self, name: str, known: Collection[str] | None = None) -> Lists:
        """A section's lists by their keys, in all languages. With `known`, any other key is refused."""
        prefix = f"{name}."
        found = {each.removeprefix(prefix): self.lists[each] for each in self.lists if each.startswith(prefix)}
        for key in found:
            if known is not None and key not in known:
                file = next(file for file, own in self.by_file.items() if prefix + key in own)
                raise LexiconError(file, prefix + key, f"unknown key. The keys are: {', '.join(known)}")
        return found


def _flattened(file: str, table: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, list[str]]]:
    for key, value in table.items():
        name = prefix + (typings(key.lower())[0] if prefix == f"{HOMOGRAPHS}." else key)
        if not prefix and key not in _SECTIONS:
            raise LexiconError(file, name, f"unknown section. The sections are: {', '.join(_SECTIONS)}")
        if isinstance(value, dict):
            yield from _flattened(file, value, f"{name}.")
        elif prefix == f"{PLAIN}." and isinstance(value, str):
            yield name, " ".join(typings(value.lower())).split()
        elif prefix and isinstance(value, list) and all(isinstance(phrase, str) for phrase in value):
            yield name, [each for phrase in value for each in typings(phrase.strip().lower())]
        else:
            raise LexiconError(file, name, 'this must be a list of phrases in quotes, such as ["oil", "grease"]')


def _read(path: Path) -> Lists:
    try:
        return dict(_flattened(path.name, tomllib.loads(path.read_text(encoding="utf-8-sig"))))
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise LexiconError(path.name, "not TOML in UTF-8", str(error)) from None


def _check(file: str, name: str, phrase: str, parts: Lists, within: tuple[str, ...] = ()) -> None:
    if not phrase.strip(f"{EXCEPT}* ") or _NOT_PLAIN.search(GROUP.sub("", phrase)):
        raise LexiconError(file, name, f"{phrase!r} is not a phrase. The top of {ENGLISH} says how to write one")
    for part in re.findall(r"<(\w+)>", phrase) if "<" in phrase else ():
        if part not in parts:
            raise LexiconError(file, name, f"{phrase!r} needs a list called {part} under [parts]")
        if part in within:
            raise LexiconError(file, name, f"the part {part} uses itself")
        for each in parts[part]:
            if "<" in each:
                _check(file, name, each, parts, (*within, part))


def _add_replaced_spellings(own: Lists) -> None:
    """A line has its homographs replaced before it is read, so a phrase that holds one needs that spelling too."""
    prefix = f"{HOMOGRAPHS}."
    replacements = {
        phrase: name.removeprefix(prefix)
        for name in own
        if name.startswith(prefix)
        for phrase in own[name]
        if phrase.isalpha()
    }
    if not replacements:
        return
    homograph = re.compile(rf"(?:(?<![^ !])|(?<=[(\[/]))(?:{'|'.join(replacements)})(?![^ )\]/])")
    for name, phrases in own.items():
        if not name.startswith((HOMOGRAPHS, PLAIN, "negation.", "answers.")):
            holding = [each for each in phrases if " " in each and homograph.search(each)]
            phrases += [homograph.sub(lambda found: replacements[found[0]], each) for each in holding]


def language_in(file: str) -> str:
    return file.partition(".")[0]


def load(folder: Path) -> Lexicon:
    """English has every key, so that a slip in another language's key is caught."""
    paths = sorted(folder.glob("*.toml"), key=lambda path: (path.name != ENGLISH, language_in(path.name) != "en", path))
    by_file = {path.name: _read(path) for path in paths}
    known = {name for file, own in by_file.items() if language_in(file) == "en" for name in own}
    known.update(_NOT_IN_ENGLISH)
    lists: Lists = {}
    by_language: dict[str, Lists] = {}
    for file, own in by_file.items():
        for name, phrases in own.items():
            if name not in known and name.partition(".")[0] not in _OPEN_SECTIONS:
                raise LexiconError(file, name, f"unknown key: {ENGLISH} has none of that name")
            by_language.setdefault(language_in(file), {}).setdefault(name, []).extend(phrases)
    for own in by_language.values():
        _add_replaced_spellings(own)
        for name, phrases in own.items():
            lists.setdefault(name, []).extend(phrases)
    parts = {name.removeprefix("parts."): phrases for name, phrases in lists.items() if name.startswith("parts.")}
    for file, own in by_file.items():
        for name, phrases in own.items():
            for phrase in () if name.startswith(PLAIN) else phrases:
                if not _PLAINLY_RIGHT.fullmatch(phrase):
                    _check(file, name, phrase, parts)
    return Lexicon(by_file, by_language, lists, parts)
