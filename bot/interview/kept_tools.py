"""Finds a kept tool's name in a text, and says what that tool gives a draft."""

import re
from collections.abc import Mapping

from bot.draft import OwnTool, Values
from bot.parsing import lexicon
from bot.parsing.harmless import is_harmless
from bot.parsing.lexicon.accents import folded_in_place
from bot.parsing.numbers import unit_pattern
from bot.records import Tool, name_key

_METHODS = {"hand": "torque_wrench", "hydraulic": "hydraulic", "tensioner": "tensioner"}
# The draft's fields that a tool fills, and the tool's that fill them.
COPIED = {
    "chart": "chart",
    "wrench_min_nm": "min_nm",
    "wrench_max_nm": "max_nm",
    "tensioner_area_mm2": "area_mm2",
    "tensioner_load_n": "rated_load_n",
    "tensioner_rated_mpa": "rated_mpa",
}
NO_TOOL = dict.fromkeys(("own_tool", *COPIED))


def values_of(tool: Tool) -> Values:
    """A draft takes a copy of the tool's figures, so that a card stays as it was when its tool is changed."""
    copied = {field: getattr(tool, own) for field, own in COPIED.items()}
    return {"method": _METHODS[tool.kind or "hand"], "own_tool": OwnTool(id=tool.id, name=tool.name), **copied}


def _mention(name: str) -> str:
    if name.isalpha() and is_harmless(folded_in_place(name)):
        # An everyday word names the tool in "with blue", and not in "with blue loctite" or "painted blue".
        return rf"(?:^|\b{lexicon.word('picks_own_tool')}\s+){re.escape(name)}(?=\s*(?:[,;.?!]|$))"
    # "Unit 3" is not in "unit 3/4 B7" or "unit 3 inch".
    whole = rf"(?![/\"”″#]|[.,-]\d| \d+/| ?{unit_pattern()})" if name[-1].isdigit() else ""
    return r"(?<!\w)(?<!\d[./])" + r"\s+".join(map(re.escape, name.split())) + rf"(?!\w){whole}"


def named_in(names: Mapping[str, str], text: str) -> tuple[str, str] | None:
    """The id of the one tool that a text names, and the text without it. A denied name, or two, give none."""
    folded, rest, found = name_key(text), text, []
    for tool_id, name in sorted(names.items(), key=lambda each: -len(each[1])):
        if name_key(name) not in folded:
            continue
        lead = rf"(?:\b{lexicon.word('before_own_tool')}\s+)*"
        denied = rf"\b{lexicon.word('not_own_tool')}\s+{lead}{_mention(folded_in_place(name))}"
        if re.search(denied, folded_in_place(rest)):
            continue
        rest, count = re.subn(rf"(?i){lead}{_mention(name)}", " ", rest)
        found += [tool_id] if count else []
    return (found[0], rest.strip(" ,;\n")) if len(found) == 1 else None
