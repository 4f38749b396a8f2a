"""Writes numbers in words as figures, as in a phone's dictation: "em twelve ten point nine" is "m12 10.9".

The words are the lexicon's [counts] and [fractions]. The steps run in order, and each leaves figures for the next.
"""

import re
from collections.abc import Callable, Iterable
from functools import cache

from bot.parsing import lexicon
from bot.parsing.lexicon import pattern, word
from bot.parsing.numbers import INCH_WORD, INCHES, ISO_CLASS, unit_pattern
from bot.parsing.tongues import is_a_small_word_here

_Match = re.Match[str]
_Step = tuple[re.Pattern[str], str | Callable[[_Match], str]]

# Stands before a whole number that was in words, until it is known whether that counts the bolts.
_SPELT = "¤"
_MOST_BOLTS = 64


def _counts(values: Iterable[int]) -> str:
    known = lexicon.keys("counts")
    return rf"(?:{pattern(*(f'counts.{value}' for value in values if str(value) in known))}\b)"


_ANY = rf"(?:{pattern(*lexicon.names('counts'), *lexicon.names('fractions'))}\b)"
_IS_DICTATED = re.compile(rf"\b(?:{_ANY}|{word('dozen')}|{word('point', 'by', 'letter_m')} ?\d)")


def _values(words: str) -> list[int]:
    keys = (lexicon.key_of("counts", each) for each in re.findall(r"\w+", words))
    return [int(key) for key in keys if key]


def _whole(words: str) -> int:
    """
    >>> _whole("twelve thousand five hundred and six"), _whole("three twenty five"), _whole("three oh four")
    (12506, 325, 304)
    """
    if words.isdigit():
        return int(words)
    thousands = rest = 0
    for value in _values(words):
        if value == 1000:
            thousands, rest = 1000 * (rest or 1), 0
        elif value == 100:
            rest = 100 * (rest or 1)
        else:
            rest = (100 * rest if rest < 10 else rest) + value
    return thousands + rest


def _fraction(match: _Match) -> str:
    above, below = _whole(match["above"] or "") or 1, int(lexicon.key_of("fractions", match["below"]) or 1)
    # In "grade five half inch" the five is no numerator.
    return f"{above}/{below}" if above % 2 and above < below else match[0]


def _mixed_number(match: _Match) -> str:
    unit = " in" if match["inch"] or not match["whole"] else ""
    return match[0] if _fraction(match) == match[0] else f"{_whole(match['whole'] or '1')}-{_fraction(match)}{unit}"


def _decimal(match: _Match) -> str:
    whole, places = _whole(match["whole"] or "0"), match["places"]
    if places.isdigit():
        return f"{whole}.{places}"
    first, *rest = places.split()
    # A class has one place: "eight point eight four bolts".
    if re.fullmatch(ISO_CLASS, grade := f"{whole}.{_whole(first)}"):
        return " ".join([grade, *rest])
    values = _values(places)
    return f"{whole}.{sum(values) if values[0] >= 10 else ''.join(map(str, values))}"


def _letter_m(match: _Match) -> str:
    return match[0] if is_a_small_word_here(match[0].strip(), match.string) else "m "


def _dozens(match: _Match) -> str:
    return f"{_SPELT}{6 if match['half'] else 12 * (_whole(match['dozens'] or '') or 1)}"


def _count(match: _Match) -> str:
    is_a_count = 1 < int(match[1]) <= _MOST_BOLTS
    return f"{match[1]} {min(lexicon.words('words.pieces'))}" if is_a_count else match[1]


@cache
def _steps() -> list[_Step]:
    zero, one, digit = _counts([0]), _counts([1]), _counts(range(1, 10))
    tens, hundred, thousand = _counts(range(20, 100, 10)), _counts([100]), _counts([1000])
    part, point, a, and_ = rf"{pattern(*lexicon.names('fractions'))}\b", word("point"), word("one_of"), word("and")
    # Other languages have "treinta y seis", and one word for 24 or for 300.
    joined = rf"(?:(?: {word('and', foreign=True)})?[ -]{digit})"
    teen = _counts(value for value in range(10, 100) if value < 20 or value % 10)
    small = rf"(?:{tens}{joined}?|{teen}|{digit})"
    a_hundred = rf"(?:(?:(?:{small}|{a})[ -])?{hundred}|{_counts(range(200, 1000, 100))})"
    hundreds = rf"(?:{a_hundred}(?:(?: {and_})?[ -]{small})?|{small})"
    # "One fifty", "three twenty five", "three oh four".
    in_pairs = rf"{digit}[ -](?:{tens}(?:[ -]{digit})?|{teen}|{zero}[ -]{digit})(?! {point})"
    whole = rf"(?:(?:(?:{hundreds}|{a}) )?{thousand}(?:(?: {and_})? {hundreds})?|{in_pairs}|{hundreds})"
    place = rf"(?:{digit}|{zero})(?! (?:{point}|{hundred}|{tens}|{word('counted')}\b))"
    # "M twenty eight point eight" is no M28.
    after_a_letter = rf"(?:{tens}(?:{joined}(?! {point}))?|{teen}|{digit})"
    of_an_inch = rf"(?: {word('of')})?(?: {a})?[ -]?{INCH_WORD}\b"
    no_pitch_or_torque = r'(?<![\d"x] )(?<!\bin )(?<!\bto )'
    a_grade = rf"{word('grade', 'class')} |[abl] ?\d|{ISO_CLASS}"
    a_size = rf"m ?\d|#\d|{_SPELT}?[\d./-]{{1,7}} ?{INCHES}|(?:\d-)?\d+/\d"
    a_stamp = rf"[^a-z]{{1,9}}(?:{INCH_WORD}|in)? ?{_SPELT}?\d{{3}}"
    steps: list[tuple[str, str | Callable[[_Match], str]]] = [
        (rf"\b{word('letter_m')} ?(?=\d|{small})(?!(?:\d+|{whole}) ?{unit_pattern('torque')})", _letter_m),
        (rf"\b(?:(?P<half>{pattern('fractions.2')}) )?(?:(?P<dozens>{a}|{digit}) )?{word('dozen')}\b", _dozens),
        (
            rf"(?<![\w./])(?:(?P<whole>{small}|[1-4]) (?P<inch>{INCH_WORD} )?|(?:{a} )?{INCH_WORD} ){and_} "
            rf"(?:(?P<above>{a}|{digit}|{teen})[ -]|(?={pattern(*lexicon.names('fractions'), foreign=True)}))"
            rf"(?P<below>{part})(?(whole)|(?: {INCH_WORD}\b)?)",
            _mixed_number,
        ),
        (rf"\b(?P<above>{digit}|{teen})[ -](?P<below>{part})", _fraction),
        (rf"\b(?P<above>{a} )?(?P<below>{part})(?={of_an_inch}|[ -]{tens}|[ -]{teen}| {word('grade')})", _fraction),
        (rf"(/\d\d?){of_an_inch}(?![ -]?{pattern('units.pound')})", r"\1 in"),
        (rf"\ba ({_counts([2, 4])})[ -]({_counts([70, 80])})", lambda match: f"a{_whole(match[1])}-{_whole(match[2])}"),
        (
            rf"(?<![\w'])(?:([mbl])[ -]|(k) (?!{small} {point})|({word('grade')} ))({after_a_letter})(?![ -]{hundred})",
            lambda match: f"{match[1] or match[2] or match[3]}{_whole(match[4])}",
        ),
        (r"\b(b[78]) m\b(?! ?\d)", r"\1m"),
        (
            rf"(?:(?P<whole>\b{whole}|\b{zero}|(?<![\d.])\d{{1,4}}(?![\d.])) |(?<!\d )\b){point} "
            rf"(?P<places>\d\d?\b(?![./]\d)|{tens}(?: {place})?|{teen}|(?:{digit}|{zero})(?: {place}){{0,2}})",
            _decimal,
        ),
        # Alone, "one" is seldom a number: "which one".
        (
            rf"\b(?!{one}(?![ -](?:{_ANY}|{word('counted', 'by')}\b)))(?:{whole})|{lexicon.after('before_one')}{one}",
            lambda match: f"{_SPELT}{_whole(match[0])}",
        ),
        (rf'(?:(?<=[\d"])|(?<=\bin)) {word("by")} (?={_SPELT}?\d)', " x "),
        (rf"{no_pitch_or_torque}(?:\b{a} )?{_SPELT}(\d+)(?= (?:{a_size}|{a_grade}))(?! {a_stamp})", _count),
        (_SPELT, ""),
    ]
    return [(re.compile(source), replacement) for source, replacement in steps]


def in_figures(text: str) -> str:
    """
    >>> in_figures("one and an eighth b seven at a hundred and eighty foot pounds")
    '1-1/8 b7 at 180 foot pounds'
    """
    if _IS_DICTATED.search(text):
        for step, replacement in _steps():
            text = step.sub(replacement, text)
    return text
