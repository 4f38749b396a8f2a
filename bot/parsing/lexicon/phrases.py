"""The syntax of a phrase, which the top of en.toml explains, and a list of phrases as a regular expression."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache

EXCEPT = "!"
ANY_ENDING = "*"
ANY_DIGIT = "_"
GAP = "[ -]?"

Parts = Mapping[str, Sequence[str]]

GROUP = re.compile(r"\[(?P<optional>[^][()]+)\]|\((?P<choice>[^][()]+)\)|<(?P<part>\w+)>")


def opened(group: re.Match[str], parts: Parts) -> list[str]:
    """The phrases that the group's own phrase stands for, one for each choice in the group."""
    choices = parts[group["part"]] if group["part"] else group[0][1:-1].split("/")
    before, after = group.string[: group.start()], group.string[group.end() :]
    return [before + choice + after for choice in ([*choices, ""] if group["optional"] else choices)]


def spellings(phrase: str, parts: Parts) -> Iterator[str]:
    """A phrase without its brackets.

    >>> list(spellings("[light] oil[ed]", {}))
    ['light oiled', 'light oil', 'oiled', 'oil']
    """
    if group := GROUP.search(phrase):
        for each in opened(group, parts):
            yield from spellings(each, parts)
    else:
        yield " ".join(phrase.split())


@cache
def _sign(character: str, gap: str, *, is_first: bool) -> str:
    if character == ANY_ENDING and is_first:
        return r"(?<!\w)\w*"  # or a search would run through a long word again from each of its letters
    return {" ": gap, ANY_DIGIT: r"\d", ANY_ENDING: r"\w*"}.get(character) or re.escape(character)


def as_pattern(plain: Collection[str], gap: str = GAP, *, is_first: bool = True) -> str:
    """Spellings as one expression in the shape of a tree, which tries the longest first.

    >>> as_pattern(["oil", "oiled", "oily"])
    'oil(?:ed|y)?'
    """
    if len(plain) == 1:
        (only,) = plain
        return "".join(_sign(each, gap, is_first=is_first and not place) for place, each in enumerate(only))
    rests: dict[str, list[str]] = {}
    for spelling in plain:
        rests.setdefault(spelling[:1], []).append(spelling[1:])
    may_end = rests.pop("", None) is not None
    # An open ending goes last, because it would stop short of a longer phrase.
    firsts = sorted(rests, key=lambda first: (first == ANY_ENDING, first))
    branches = [
        _sign(first, gap, is_first=is_first) + as_pattern(rests[first], gap, is_first=False) for first in firsts
    ]
    if not branches:
        return "" if may_end else "(?!)"
    if len(branches) == 1 and not may_end:
        return branches[0]
    return f"(?:{'|'.join(branches)}){'?' * may_end}"
