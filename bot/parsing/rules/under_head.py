"""A nut's grade, and a washer's hardness and size."""

import re
from typing import get_args

from bot.draft import WASHER_SIZES, Values
from bot.parsing.labels import ends_with_a_label
from bot.parsing.lexicon import after, pattern, word
from bot.parsing.numbers import INCHES, ISO_CLASS, START, VALUE, amount, unit_pattern
from bot.parsing.scan import Claim, Found, Match, Rules, Scan, pass_over
from engine.nut_kinds import NutKind

_EDGE = r"(?<![\w.])"
_STOP = rf"(?![\w/]|[.,-]\d| ?{unit_pattern('torque', 'force', 'stress', 'percent')}| ?mm)"
_ITEM = pattern("parts.item")
_GRADE = rf"(?:{word('grade')}|grd|gr|g)\.? ?"
_CLASS = rf"(?:{word('class')}|cl)\.? ?"
_ASTM = r"(?:astm[ -]?a?|(?:asme[ -]?)?s?a-?)"
_KINDS = rf"(?:{word('of_a_nut')} ){{0,3}}"
# "Nuts and bolts" are the bolt.
_NUT = rf"{word('nut')}\b(?![ -]{word('nut_is_a_label')}|(?: {word('and')} |/){_ITEM}\b)"
_AND_NUT = rf"(?: (?:{word('of_a_nut')} ){{0,3}}{_NUT})"
_MARK = (
    rf"(?P<lead>sae[ -]?(?:j995 )?(?:{_GRADE})?|{_GRADE}|{_CLASS})(?P<mark>1[02]|[25678]|[78]m|dh)"
    r"|(?P<stamp>2hm?|[78]m|dh)"
)
_NUTS = get_args(NutKind)

# Before any rule for a bolt's grade.
early = Rules()
# Before any rule for a length.
sizes = Rules()


def _nut(name: str) -> Found:
    return {"nut": name} if name in _NUTS else None


def _marked(lead: str, mark: str) -> Found:
    mark = mark.upper()
    if mark == "DH":
        return _nut("A563 DH")
    if not mark.isdigit() or mark == "7":
        return _nut(f"A194 {mark}")
    if lead.startswith("sae") or (mark == "2" and not re.match(_CLASS, lead)):
        return _nut(f"SAE {mark}")
    return _nut(f"grade {mark}" if mark in ("5", "8") and re.match(_GRADE, lead) else f"class {mark}")


nuts = early.when(rf"{word('nut')}|2h|194|563")

# The caution on thin nuts answers for these.
nuts.on(rf"{_EDGE}(?:{_MARK}|(?:{_CLASS}|{_GRADE})0[45])(?= {_KINDS}{word('thin_nut')} {_KINDS}{_NUT})")(pass_over)


@nuts.on(rf"{_EDGE}{_ASTM}(?P<code>194)m?[ ,/-]*(?:{_GRADE})?(?P<mark>2hm?|[78]m?){_STOP}{_AND_NUT}?")
@nuts.on(rf"{_EDGE}{_ASTM}(?P<code>563)[ -]?(?:{_GRADE})?(?P<mark>dh|[abc])3?{_STOP}{_AND_NUT}?")
def _astm_nut(match: Match, scan: Scan) -> Found:
    return _nut(f"A{match['code']} {match['mark'].upper()}")


@nuts.on(rf"(?:(?<=[78m6])/|{_EDGE})(?:{_GRADE})?(2hm?){_STOP}{_AND_NUT}?")
def _stud_nut(match: Match, scan: Scan) -> Found:
    return _marked("", match[1])


@nuts.on(rf"{_EDGE}(?:{_MARK}){_AND_NUT}")
def _grade_then_nut(match: Match, scan: Scan) -> Found:
    """In "bolt grade 5 nut grade 8", each grade follows its part."""
    follows_the_bolt = re.search(rf"\b{_ITEM}:? $", scan.before(match))
    if follows_the_bolt and re.match(rf":? (?:{_MARK}){_STOP}(?! {_ITEM})", scan.after(match)):
        return None
    return _marked(match["lead"] or "", match["mark"] or match["stamp"])


@nuts.on(rf"\b{word('nut')}(?: {word('are')}| ?[:=])? ?(?P<grade>{_MARK}){_STOP}(?! {_ITEM}\b)")
def _nut_then_grade(match: Match, scan: Scan) -> Found:
    """After a size, "nuts" is left in the line, since that size may be a spanner's."""
    before = scan.before(match)
    if not re.search(rf"\b{_ITEM}(?: {word('and')} |/)$", before):
        start = match.start() if re.search(rf"{_EDGE}(?:{_MARK}) $", before) else match.start("grade")
        scan.record(_marked(match["lead"] or "", match["mark"] or match["stamp"]), start, match.end())
    return None


@nuts.on(rf"{_EDGE}(?:{_GRADE}|{_CLASS})?({ISO_CLASS}){_AND_NUT}")
def _bolts_class_on_a_nut(match: Match, scan: Scan) -> Found:
    """An "8.8 nut" is class 8, if the bolt has a class of its own."""
    rest = f"{scan.left[: match.start()]} {scan.left[match.end() :]}"
    has_its_own = re.search(rf"{_EDGE}{ISO_CLASS}{_STOP}", rest)
    return _nut(f"class {match[1][:-2]}") if has_its_own else None


@early.when(r"^[\w .]{1,9}$").on(rf"^(?:{_MARK}|(?P<bare>1[02]|[25678]))$")
def _answer_for_the_nut(match: Match, scan: Scan) -> Found:
    if scan.expecting != "nut":
        return None
    return _marked(match["lead"] or "grade ", match["mark"] or match["stamp"] or match["bare"])


_HARD = rf"(?:{word('hardened')}|(?:astm )?f[ -]?436m?|[23]00 ?hv|hv ?[23]00|(?:din ?)?6916)"
_OF_IT = rf"(?:{word('of_a_washer')} ){{0,3}}"
_WASHER = rf"{word('washer')}\b"
_LACKING = rf"\b{word('lacking')} (?:{word('article')} )?"

washers = early.when(rf"{word('washer')}|436")
washers.on(rf"{_LACKING}{_HARD} {_OF_IT}{_WASHER}")(lambda *_: {"washer": "none"})
washers.on(rf"\b{word('not_hardened')} {_OF_IT}(?={_WASHER})")(lambda *_: Claim({"washer": None}))
washers.on(rf"{_LACKING}{_WASHER}")(lambda *_: Claim(dict.fromkeys(("washer", *WASHER_SIZES))))
# The word "washer" is left for its sizes.
washers.on(
    rf"{_EDGE}(?:{_HARD} ){{1,3}}{_OF_IT}(?={_WASHER})"
    rf"|{after('washer')}(?:{word('are')} )?{_HARD}(?![\w.]| {_ITEM})"
    rf"|{_EDGE}(?:astm )?f[ -]?436m?\b"
)(lambda *_: {"washer": "hardened"})

_UNIT = rf"(?: ?mm\b| ?{INCHES})"
_ROLE = rf"(?:{word('thick', 'across', 'washer_bore')})(?![^\W\d_])"
_ANOTHER_PART = rf"(?:{word('metal_of_a_part')} ){{0,2}}{word('other_part', 'clamped_part')}\b"
_FIGURE_FIRST = rf"{START}({VALUE})({_UNIT}) ({_ROLE})(?! {_ANOTHER_PART})"
_ROLE_FIRST = rf"\b({_ROLE})(?: ?[:=] ?| )({VALUE})({_UNIT})"
_SIZE = rf"(?:{_FIGURE_FIRST}|{_ROLE_FIRST})"
_LINK = rf"(?:[ ,:¤(]|x |{word('and', 'with')} )+"
_TIMES = (
    rf"{START}(?P<first>{VALUE}) ?x ?(?P<second>{VALUE})(?: ?x ?(?P<third>{VALUE}))?(?P<unit>{_UNIT})?(?![\w/]|[.,]\d)"
)
_METRIC_SIZE = r"\bm(\d+)"

sized = sizes.when(word("washer"))


def _counts(match: Match, scan: Scan) -> bool:
    kind = rf"\b(?:{word('not_hardened', 'not_flat')}|{pattern('cautions.soft_washer')})"
    return not re.search(rf"{kind}(?: {_OF_IT}{_WASHER}|(?<=washer)|(?<=washers))", scan.source)


@sized.on(rf"\b{_WASHER}{_LINK}{_TIMES}")
@sized.on(rf"{_TIMES}[ ¤]+{_OF_IT}{_WASHER}")
def _by_its_dimensions(match: Match, scan: Scan) -> Found:
    """17x30x3 mm, or 30x3 mm, in any order. Two figures that are alike are a bore and a diameter."""
    if not (match["unit"] or scan.says(_METRIC_SIZE)):
        return None
    unit = (match["unit"] or "mm").strip()
    figures = sorted(amount(each, unit) for each in match.group("first", "second", "third") if each)
    if not _counts(match, scan) or figures[0] > figures[-1] / 3:
        return pass_over(match, scan)
    return {"washer_thickness_mm": figures[0], "washer_outer_mm": figures[-1]}


@sized.on(rf"(?:{_FIGURE_FIRST}(?:,? (?=\d)| x |[ ¤]+)){{0,2}}{_OF_IT}\b{_WASHER}(?:{_LINK}{_SIZE}){{0,3}}")
def _by_labelled_sizes(match: Match, scan: Scan) -> Found:
    if match[1] and re.search(rf"{_ANOTHER_PART}(?: {word('are')})? $", scan.before(match)):
        return None
    values: Values = {}
    has_bore = False
    for each in re.finditer(_SIZE, match[0]):
        figure, unit, role = (each[1], each[2], each[3]) if each[1] else (each[5], each[6], each[4])
        if re.fullmatch(word("washer_bore"), role):
            has_bore = True
        else:
            is_thickness = re.fullmatch(word("thick"), role)
            values["washer_thickness_mm" if is_thickness else "washer_outer_mm"] = amount(figure, unit.strip())
    # With only its two diameters, a washer is the face that turns.
    has_bore = has_bore or bool(re.search(pattern("labels.bearing_inner_mm"), scan.left))
    if not values or (has_bore and "washer_thickness_mm" not in values and not scan.has("washer")):
        return None
    return values if _counts(match, scan) else pass_over(match, scan)


@sized.on(rf"{START}({VALUE}) ?mm[ ¤]+{_OF_IT}{_WASHER}|\b{_WASHER}[ ¤]+({VALUE}) ?mm\b(?! {_ROLE}| {_ANOTHER_PART})")
def _by_one_figure(match: Match, scan: Scan) -> Found:
    """Beside M16, a "4 mm washer" is that thick. A "16 mm washer" may only fit it, so that is asked about."""
    size, figure = re.search(_METRIC_SIZE, scan.source), amount(match[1] or match[2], "mm")
    if not size or figure > int(size[1]) / 2 or ends_with_a_label(scan.before(match)):
        return None
    return {"washer_thickness_mm": figure} if _counts(match, scan) else pass_over(match, scan)
