"""Studs that go by their steel's name, and the same names where they are another part's steel."""

import re

from bot.doubts import Doubt, Unclear
from bot.draft import GRADE
from bot.parsing import lexicon
from bot.parsing.harmless import is_a_thing
from bot.parsing.lexicon import word
from bot.parsing.numbers import ISO_CLASS, unit_pattern
from bot.parsing.scan import Found, Hint, Match, Rules, Scan, pass_over, reads_as

_EDGE = r"(?<![\w.])"
_STOP = rf"(?!\w|[.,]\d)(?! ?{unit_pattern('torque', 'force', 'stress', 'percent')}| ?mm)"
_STEEL = rf"{word('steel')}\.? ?"

# By name, by former name and by material number.
_EN_10269 = {
    "C35E": r"c ?35 ?e|ck ?35|1[.,]1181",
    "25CrMo4": r"25 ?cr ?mo ?4|1[.,]7218",
    "42CrMo4": r"42 ?cr ?mo ?4|1[.,]7225",
    "21CrMoV5-7": r"21 ?cr ?mo ?v ?5[ .-]?7|1[.,]7709",
}
# No source was found that pairs these with their steels, so the user confirms each.
_STAMPS = {"yk": "C35E", "kg": "25CrMo4", "gc": "42CrMo4", "ga": "21CrMoV5-7"}
# No table holds the strengths of these, so their certificate's yield is asked for.
_OTHER_EN = {
    "24CrMo5": r"24 ?cr ?mo ?5|1[.,]7258",
    "40CrMoV4-6": r"40 ?cr ?mo ?v ?4[ .-]?[67]|1[.,]7711",
    "20CrMoVTiB4-10": r"20 ?cr ?mo ?v ?ti ?b ?4[ .-]?10|1[.,]7729",
    "34CrNiMo6": r"34 ?cr ?ni ?mo ?6|1[.,]6582",
    "X22CrMoV12-1": r"x ?22 ?cr ?mo ?v ?12[ .-]?1|1[.,]4923",
}
_GOST_FOR_STUDS = ("35Х", "40Х", "30ХМА", "35ХМ", "25Х1МФ", "25Х2М1Ф", "20ХН3А", "20Х13", "14Х17Н2", "45Х14Н14В2М")
_GOST_ALSO_FOR_FLANGES = ("09Г2С", "10Г2", "12Х18Н10Т", "08Х18Н10Т", "10Х17Н13М2Т", "15Х5М")
# Each Cyrillic letter, as it is transliterated and as the Latin one that it looks like.
_IN_LATIN = {"х": "kh|ch|h|x", "г": "g", "с": "s|c", "м": "m", "а": "a", "ф": "f", "н": "n|h", "т": "t", "в": "v|b"}
_ONLY_FOR_FLANGES = (
    rf"13 ?cr ?mo ?4[ -]?[45]|1[01] ?cr ?mo ?9[ -]?10|1[.,](?:0038|0345|0352|042[56]|0460|056[56]|5415|7335|738[03])"
    rf"|{_STEEL}3(?:сп|пс|sp|ps)\d?|ст\.? ?3"
)

_STUDS, _NUTS, _FLANGE = word("made_of_the_steel"), word("nut_of_the_steel"), word("flange_of_the_steel")
# In "25CrMo4 gasket od 162 mm" the part's name starts a label, and the steel is still the studs'.
_NO_LABEL = r"(?! (?:od|id|stress|diameter|area) ?\d)"
_OTHER_PART = rf"(?:{word('other_part')}|{_NUTS}|{_FLANGE}){_NO_LABEL}"
_IS = rf"(?: {word('are')}|:)"
_A_CLASS = rf"{_EDGE}(?:{ISO_CLASS}|a[24][ -]?[578]0|[bl]-?(?:7|8|16)m?|a-?(?:325|490)m?)(?!\w|[.,]\d)"


def makes_flanges(steel: str) -> bool:
    return steel in _GOST_ALSO_FOR_FLANGES or steel.isdigit()


def _spellings(name: str) -> str:
    return "".join(f"(?:{each}|{_IN_LATIN[each]})" if each in _IN_LATIN else each for each in name.lower())


_NOTATIONS = _EN_10269 | _OTHER_EN | {name: _spellings(name) for name in (*_GOST_FOR_STUDS, *_GOST_ALSO_FOR_FLANGES)}
_ANY_STEEL = rf"(?:(?:{_STEEL})?(?:{'|'.join(_NOTATIONS.values())})|{_STEEL}\d\d?|1\.\d{{4}}|p\d{{3}}gh|{_A_CLASS})"
_A_PART = rf"(?:(?P<studs>{_STUDS})|(?P<nuts>{_NUTS})|{_OTHER_PART})"
_SCENARIOS = (*lexicon.names("choices.scenario"), *lexicon.names("in_passing.scenario"))
_A_DN = r"(?<![a-z])d[nuy] ?\d"

rules = Rules()
_steels = rules.when(rf"cr ?[mn]|ck? ?35|1[.,]\d{{4}}|10269|\b\d\d(?:[хгxhg]|[kc]h)|\b{_STEEL}\d|^(?:grade )?35$")
_steels.notation(r"(?:din |bs )?en[ -]?10269")
_steels.on(rf"{_EDGE}(?:{_ONLY_FOR_FLANGES}){_STOP}")(pass_over)


def _is_the_studs(match: Match, scan: Scan) -> bool | None:
    """Whose steel it is by the words beside it, as in "42CrMo4 shaft" and "studs: 40Х". None if they do not tell."""
    before, after = scan.source[: match.start()], scan.source[match.end() :]
    leads = re.search(rf"(?P<taken>{_ANY_STEEL} )?\b{_A_PART}(?P<is>{_IS})? $", before)
    if leads and (leads["is"] or (not leads["taken"] and (leads["studs"] or leads["nuts"]))):
        return bool(leads["studs"])
    # In "09Г2С flange 40Х studs" each part follows its steel. In "flange 09Г2С studs 40Х" the run ends with a steel.
    follows = re.match(rf" {_A_PART}\b", after)
    if follows and re.match(
        rf"(?: (?:{_STUDS}|{_OTHER_PART}){_IS}? {_ANY_STEEL})*+ (?:{_STUDS}|{_OTHER_PART})\b", after
    ):
        return bool(follows["studs"])
    if leads and (follows or leads["studs"] or leads["nuts"]):
        return bool(leads["studs"])
    thing = re.match(rf" ([^\W\d_]{{3,}})\b{_NO_LABEL}", after)
    is_a_part = thing and is_a_thing(thing[1]) and not lexicon.matcher(*_SCENARIOS).keys_of(thing[1])
    return False if is_a_part else None


def _named(name: str, match: Match, scan: Scan) -> Found:
    is_the_studs = _is_the_studs(match, scan)
    if is_the_studs is None and makes_flanges(name):
        rest = scan.left[: match.start()] + scan.left[match.end() :]
        may_be_the_flanges = name == "20" or scan.says(rf"\b{_FLANGE}") or scan.has("steel") or scan.has("grade")
        is_the_studs = scan.expecting == "grade" or not (may_be_the_flanges or re.search(rf"{_STEEL}\d", rest))
    # A property class tells the heat treatment, which the steel's name does not.
    if is_the_studs is False or scan.says(_A_CLASS):
        return pass_over(match, scan)
    return {"grade" if name in _EN_10269 else "steel": name}


@_steels.on(
    rf"{_EDGE}(?:(?:{word('grade')}|gr)\.? ?|{_STEEL})?(?:{'|'.join(f'({each})' for each in _NOTATIONS.values())})"
    rf"(?: ?\+ ?qt)?{_STOP}"
)
def _alloy(match: Match, scan: Scan) -> Found:
    # "40x M16" is a count, and "40h" a time.
    if re.fullmatch(r"\d\d[xh]", match[0]):
        counted = r" ?(?:m ?)?\d" if scan.says(_A_DN) else rf" ?(?:m ?)?\d| {_STUDS}\b"
        counts = re.match(counted, scan.after(match)) and scan.expecting != "grade"
        if counts or scan.says(rf"{_A_CLASS}|\b(?:{word('grade')}|gr|sae) ?\d"):
            return None
    return _named(list(_NOTATIONS)[(match.lastindex or 0) - 1], match, scan)


@_steels.on(rf"{_EDGE}{_STEEL}(20|25|35|40|45){_STOP}(?! ?x ?\d|[-/]\d)|^(?:grade )?(35)$")
def _carbon_steel(match: Match, scan: Scan) -> Found:
    if match[2] and scan.expecting != "grade":
        return None
    # In English, "steel 20" is more often a material and a count.
    is_plain_english = match[0].startswith("steel") and not scan.says(rf"{_A_DN}|{word('gost')}|{_FLANGE}")
    is_a_steel = match[1] == "35" or scan.expecting == "grade" or re.search(f"{_STUDS}:? $", scan.before(match))
    if is_plain_english and not is_a_steel:
        return None
    return _named(match[1] or match[2], match, scan)


_MARKED = rf"(?:{word('marked', 'grade')}|{_STUDS}):? "


@rules.when(rf"\b(?:{'|'.join(_STAMPS)})\b").on(
    rf"{_EDGE}(?:{_MARKED})?({'|'.join(_STAMPS)})(?![\w/.·*-]| ?(?:\d\b|m\b|cm))"
)
def _stamp(match: Match, scan: Scan) -> Found:
    # After a number, kg is a weight and ga a gauge.
    amount = re.search(r"(?:^|[ (±~-])\d[\d.,]* ?$", scan.before(match))
    if (amount and match[0] in ("kg", "ga")) or _is_the_studs(match, scan) is False:
        return None
    if match[0] == match[1] and scan.expecting != "grade" and not scan.says(r"\bm ?\d|\b[dp]n ?\d"):
        return None
    steel = _STAMPS[match[1]]
    if scan.has("grade") or scan.has("steel") or scan.says(_A_CLASS):
        return {} if any(claim.values.get("grade") == steel for claim in scan.claims) else None
    return Hint(
        Doubt(
            code=Unclear.STEEL_STAMP,
            asks="grade",
            figures={"stamp": match[1].upper(), "steel": steel},
            choices=(reads_as(steel, {"grade": steel}),),
            fields=GRADE,
            or_usual=True,
        )
    )
