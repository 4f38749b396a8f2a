"""A site's own passes, such as 30/70/100%, and a pattern that is named by one word."""

import re

from bot.parsing.lexicon import word
from bot.parsing.numbers import unit_pattern
from bot.parsing.scan import Found, Match, Rules, Scan

_NUMBER = r"\d{1,4}+(?:\.\d{1,2})?+"
_PERCENT = rf"(?: ?{unit_pattern('percent')})"
_SHARE = rf"{_NUMBER}{_PERCENT}?+"
_FULL = rf"100(?!\d|\.\d){_PERCENT}?+"
_JOINED = r" ?(?:/|-?>|→|-) ?"
_GAP = rf"(?:{_JOINED}|,? {word('between_passes')} |, ?| )"
_LABEL = rf"\b(?:{word('before_passes')} )?{word('passes')}\b"
_LEAD = rf"{_LABEL}(?: ?[:=]| {word('after_passes')}\b)? ?"
_START = r"(?<![\w./-])"
# The list ends at its 100, so that a size or a torque may follow. One more 100 is the pass round the circle.
_TO_100 = rf"(?:{_SHARE}{_GAP}){{1,9}}?{_FULL}(?:{_GAP}{_FULL}(?! ?{unit_pattern()}))*+(?![/>-]\d)"
_ANY = rf"{_SHARE}(?:{_GAP}{_SHARE}(?![\"#x]| {word('bolts')}\b)){{1,12}}"
_A_TORQUE = rf"(?P<unit> ?{unit_pattern('torque')})?"
_ONE_WORD = {
    "legacy": word("legacy_pattern"),
    "quadrant": word("quadrant_pattern"),
    "circular": word("circular_pattern"),
}
_A_NAME = "|".join(_ONE_WORD.values())
_ABOUT_A_CIRCLE = (
    rf"\d ?#|\b(?:pn|class|cl) ?\d\d+\b(?![.,]\d)|\b{word('passes')}\b"
    rf"|^(?:\d+ (?:{word('bolts')} )?)?(?:{_A_NAME})(?! [^\W\d_])"
)

rules = Rules()
_lists = rules.when(r"\d(?:%| ?[-/>→,]| [^\W\d_]+ | \d).*\d")
_lists = _lists.when(rf"{word('passes')}|100|^\d[^a-z]*$|\d/\d+/\d+ ?%|%.*%.*%")
_names = rules.when(_A_NAME)


def _passes(match: Match, scan: Scan) -> Found:
    percents = [float(each) for each in re.findall(_NUMBER, match["list"])]
    is_numbered = len(percents) == 2 and percents[0] < 5  # "pass 1 100 Nm"
    if is_numbered or re.match(r" ?[mc]m\b", scan.after(match)):
        return None
    while percents[-2:] == [100, 100]:
        percents.pop()
    count = re.search(rf"{_START}(?<!grade )(?<!gr )(\d)[ -]$", scan.before(match))
    if count and not match[0][0].isdigit() and int(count[1]) - len(percents) in (0, 1):
        scan.take(match.start() - len(count[0]), match.start())
    # Torques are no percentages, even where they end at 100. The empty list is refused in the user's words.
    return {"passes": () if match.groupdict().get("unit") else tuple(percents)}


_lists.on(rf"{_LEAD}(?P<list>{_TO_100}){_A_TORQUE}")(_passes)
_lists.on(rf"{_LEAD}(?P<list>{_ANY}){_A_TORQUE}")(_passes)
for _unlabelled in (
    rf"{_NUMBER}(?:(?:{_JOINED}{_NUMBER}){{2,9}}{_PERCENT}|(?:/{_NUMBER}){{1,8}}/100(?![\w/.]| ?{unit_pattern()}))",
    rf"{_NUMBER}{_PERCENT}(?:{_GAP}{_NUMBER}{_PERCENT}){{2,9}}",
    rf"{_SHARE}(?:{_JOINED}{_SHARE}){{1,9}}(?= {_LABEL})",
):
    _lists.on(rf"{_START}(?P<list>{_unlabelled})(?: {_LABEL})?")(_passes)


@_lists.on(rf"^(?P<list>{_ANY})$")
def _answer(match: Match, scan: Scan) -> Found:
    return _passes(match, scan) if scan.expecting == "passes" else None


@_names.on(rf"\b(?:{'|'.join(f'(?P<{name}>{words})' for name, words in _ONE_WORD.items())})\b")
def _pattern_in_one_word(match: Match, scan: Scan) -> Found:
    is_meant = scan.expecting in ("pattern", "bolts") or scan.says(_ABOUT_A_CIRCLE)
    return {"pattern": match.lastgroup} if is_meant else None


@rules.on(r"^\d{1,4}(?=,? ¤)")
def _count_before_a_pattern(match: Match, scan: Scan) -> Found:
    """As in /pattern 16 quadrant."""
    is_meant = scan.expecting == "bolts" and (scan.has("pattern") or scan.has("passes"))
    return {"bolts": int(match[0])} if is_meant else None
