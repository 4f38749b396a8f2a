"""Words that belong to another part: a gasket's filler, a flange's steel, a washer's grade.

They run first, so that no later rule takes them for the bolt's. The card names them as not used.
"""

import re

from bot.parsing.harmless import is_a_thing
from bot.parsing.lexicon import DEFAULT, after, is_one_of, matcher, pattern, word
from bot.parsing.numbers import ISO_CLASS, unit_pattern
from bot.parsing.scan import Found, Match, Rules, Scan, pass_over

_EDGE = r"(?<![\w.])"
_STOP = r"(?!\w|[.,]\d)"
_NO_UNIT = rf"(?! ?{unit_pattern('torque', 'force', 'stress', 'area', 'percent')}| ?mm| ?±)"
_GRADE = rf"(?:{word('grade', 'class')}|gr|cl)\.? ?"
_ASTM = r"(?:astm[ -]?a?|(?:asme[ -]?)?s?a-?)"
_ALLOY = r"(?:(?:ss|sus|aisi|tp)[ -]?)?3(?:04|16|21|47)(?:l|h|ti)?(?:ss)?"
_STAINLESS = rf"(?:{_ALLOY}|1\.4[345]\d\d|18[-/]8|v[24]a|{pattern('unclear.stainless')})"
# "Nuts and bolts" and "flange bolts" are the bolt.
_NOT_THE_BOLT = rf"(?![ -](?:{word('and')} )?{pattern('parts.item')}\b|/{pattern('parts.item')}| {word('flange_head')})"

rules = Rules()

# Standards for flanges, pipes, plates, nuts and washers. No bolt is made to them.
_STANDARDS = (
    rf"{_ASTM}105n?|(?:{_ASTM}182[ -]?(?:{_GRADE})?)?f-?(?:3(?:04|16|21|47)[lh]?|11|22|44|5[135]|6[05]|91)",
    rf"{_ASTM}182(?: (?:{_GRADE})?f[59])?",
    rf"(?:{_ASTM}350[ -]?(?:{_GRADE})?)?lf[1236](?: {_GRADE}[12])?|{_ASTM}(?:350|694)",
    rf"{_ASTM}(?:106|53|500)(?:[ -]?(?:{_GRADE})?[bc](?! ?\d))?",
    rf"{_ASTM}(?:333|516|572|709)(?:[ -](?:{_GRADE}\d\d?|[567]0))?",
    rf"{_ASTM}(?:36|992|216|234|312|351)|wc[bc]|wpb|lc[bc]|cf[38]m?|tp ?3\d\dl?|api[ -]?5l(?: (?:x\d\d|{_GRADE}b))?",
    r"[ps](?:235|245|250|265|275|280|355|460)(?:[gnjkmt][a-z\d]{0,3})?|c22\.8|st ?(?:37|52)(?:-\d)?|16mo3",
    rf"{word('schedule')}\.? ?(?:\d\d0?s?|xs|xxs|std)",
    rf"{_ASTM}194m?(?:[ -](?:{_GRADE})?(?:2hm?|[78]m|8a)|[ -]{_GRADE}(?:[478]|16))(?: {word('nut')})?",
    rf"{_ASTM}563m?(?:[ -]?(?:{_GRADE})?(?:dh3?|c3?|10s)|[ -]{_GRADE}[ad])?|(?:astm )?f[ -]?(?:436m?|844|594)",
    r"[123][04]0 ?hv|hv ?[123][04]0|(?:din|iso)[ -]?(?:12[57]a?|934|6916|7089|7090|9021)",
)
_MAY_NAME_A_STANDARD = rf"[a-ln-z][ -]?\d\d|\d ?hv|lf\d|[wl][cp][bc]|cf\d|mo3|5l|{word('schedule')}"
rules.when(_MAY_NAME_A_STANDARD).on(rf"{_EDGE}(?:{'|'.join(_STANDARDS)}){_STOP}{_NO_UNIT}")(pass_over)

_METAL = rf"(?>{_STAINLESS}|{word('gasket_metal')}){_STOP}"
_FILLER = rf"(?:{word('gasket_filler')}\b(?![ -]?{word('makes_it_a_lubricant')}\b))"
_GASKET_MATERIAL = rf"(?:(?:{_METAL}{_NO_UNIT}|{_FILLER})(?!(?: {_METAL})?[ -]{pattern('parts.fastener')}\b))"
_LINK = rf"(?: ?[/&+,(-] ?| (?:{word('and', 'with')} )?)"
_MATERIALS = rf"{_GASKET_MATERIAL}(?:{_LINK}{_GASKET_MATERIAL}){{0,4}}"
_ROLE = word("part_of_a_gasket")
_OF_TWO_MATERIALS = pattern(
    "choices.gasket.spiral", "choices.gasket.ring_joint", "parts.kammprofile", "parts.faced_gasket"
)

gaskets = rules.when(rf"{_ROLE}|{_OF_TWO_MATERIALS}")


gaskets.on(rf"{_EDGE}{_MATERIALS}[ -]{_ROLE}\b|\b{_ROLE}(?: {word('is', 'with')}|:)? {_MATERIALS}")(pass_over)


@gaskets.on(
    rf"{_EDGE}(?:(?P<before>{_MATERIALS})[ ,¤-]{{1,40}})?{_OF_TWO_MATERIALS}\b(?: {word('gasket')}\b)?"
    rf"(?:(?:[ ,:(/¤-]|{word('with')} ){{1,40}}(?P<after>{_MATERIALS})(?: {word('ring')}\b)?)?"
)
def _beside_its_gasket(match: Match, scan: Scan) -> Found:
    """Takes only the materials. The gasket's name is left for its own rule."""
    for side in ("before", "after"):
        if match[side]:
            scan.unused.append(match[side])
            scan.take(*match.span(side))
    return None


# The question about the lubricant follows, with anti-seize among its buttons.
_LONE_METAL = word("anti_seize_metal")


@rules.when(_LONE_METAL).on(rf"\b{_LONE_METAL}(?! ?[\w-])")
def _lone_metal(match: Match, scan: Scan) -> Found:
    """In "grasa de níquel" it ends the paste's name."""
    pastes = matcher("choices.lubricant.anti_seize").every(scan.source)
    return None if any(each.start < match.start() < each.end for each in pastes) else pass_over(match, scan)


_FINISH = pattern("choices.coating.zinc", "choices.coating.hot_dip", "choices.lubricant.ptfe")
_A_PART = rf"(?:{word('describes_a_part')} ){{0,2}}"
_OTHER_PART, _NUT = word("other_part", "washer"), word("graded_nut")
_A_GRADE = rf"(?:(?:{_GRADE})?(?:{ISO_CLASS}|a[24][ -]?[578]0)|{_GRADE}(?:\d\d?|[a-c]|dh))"
_ANY_GRADE = rf"{_EDGE}(?:{_A_GRADE}|(?:gr?|sae) ?[258]|[bl]-?(?:7|8|16)m?|a-?(?:307|325|449|490|574)m?){_STOP}"

others = rules.when(f"{_OTHER_PART}|{_NUT}|{word('gasket')}")


@others.on(rf"{_EDGE}(?P<grade>{_A_GRADE}) {_A_PART}(?:{_NUT}|{word('washer')})\b{_NOT_THE_BOLT}")
@others.on(rf"\b(?:{_NUT}|{word('washer')})(?: {word('are')}|:)? (?P<grade>{_A_GRADE}){_STOP}{_NO_UNIT}")
def _grade_of_a_nut(match: Match, scan: Scan) -> Found:
    """In "M16 8.8 nut" the one grade is the joint's. After "with", or beside another, it is the nut's."""
    rest = f"{scan.left[: match.start()]} {scan.left[match.end() :]}"
    is_added = match.start("grade") == match.start() and re.search(
        rf"\b{word('with')} (?:{word('article')} )?$", scan.before(match)
    )
    # In "grade 8 nut grade 5 bolt" the second is the bolt's.
    is_the_bolts = match.end("grade") == match.end() and re.match(rf" {pattern('parts.item')}\b", scan.after(match))
    return pass_over(match, scan) if (is_added or re.search(_ANY_GRADE, rest)) and not is_the_bolts else None


_STAINLESS_WORDS = rf"(?:{_STAINLESS}|a[24])(?:[ /](?:{_STAINLESS}|a[24])){{0,2}}"
_MADE_OF = word("made_of", foreign=True)
# In "tornillo y tuerca inox" the adjective is the bolt's too.
_NOT_OF_THE_BOLT = f"(?!{after('and')})"
# A nut's finish is left alone, because it sets the friction.
others.on(
    rf"{_EDGE}(?:{_STAINLESS_WORDS} {_A_PART}(?:{_OTHER_PART}|{_NUT}|{word('gasket')})"
    rf"|(?>(?:{word('plating_metal')} )?{_FINISH}) {_A_PART}{_OTHER_PART})\b{_NOT_THE_BOLT}"
    rf"|\b(?:{_OTHER_PART}|{_NUT})(?: {word('are')}|:) {_STAINLESS_WORDS}{_STOP}"
    rf"|\b{_OTHER_PART} {word('are')} {_FINISH}{_STOP}"
    # Other languages put the adjective after its noun, with no word between.
    rf"|{_NOT_OF_THE_BOLT}(?:{word('other_part', 'washer', 'graded_nut', foreign=True)}"
    rf"(?: {_MADE_OF})? {_STAINLESS_WORDS}"
    rf"|{word('other_part', 'washer', foreign=True)}(?: {_MADE_OF})? {_FINISH}){_STOP}"
)(pass_over)

_DRY_OR_OILY = word("dry_or_oily")
_NOT_ITS_BOLT = rf"(?!{word('takes_the_lubricant')}\b)"

lubricated = rules.when(_DRY_OR_OILY)


def _is_english(name: str, words: str) -> bool:
    return bool(matcher(name, language=DEFAULT).keys_of(words))


@lubricated.on(
    rf"\b(?P<place>{word('place')} )?{word('article')} (?!{pattern('choices.gasket.ptfe')})"
    rf"(?P<said>{_DRY_OR_OILY})[ -]{_NOT_ITS_BOLT}(?P<part>[^\W\d_]{{3,}})\b"
)
@lubricated.on(
    rf"\b{_NOT_ITS_BOLT}(?P<part>[^\W\d_]{{3,}}) {word('part_then_lubricant')} (?P<said>{_DRY_OR_OILY})\b"
    rf"(?! {word('takes_the_lubricant')}\b)"
)
@lubricated.on(
    rf"\b(?P<said>{word('lubricating')}) (?P<article>{word('article')}) {_NOT_ITS_BOLT}(?P<part>[^\W\d_]{{3,}})\b"
    rf"(?! {word('takes_the_lubricant')}\b)"
)
def _lubricant_of_a_part(match: Match, scan: Scan) -> Found:
    """Takes only the lubricant's word, since the part's may be an unknown one."""
    part, article = match["part"], match.groupdict().get("article")
    if article and _is_english("words.lubricating", match["said"]) and not _is_english("words.article", article):
        return None  # "greased die plate"
    if match.groupdict().get("place") or is_a_thing(part) or is_one_of("words.never_lubricated_for_torque", part):
        scan.unused.append(match["said"])
        scan.take(*match.span("said"))
    return None
