"""The metals of a joint's parts, and whose each is: the tapped part's, the clamped parts', or neither's.

A metal that is neither is left in the line, where a soft one is a hazard.
"""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal, cast, get_args

from bot.actions import gives
from bot.doubts import Choice, Doubt, Meaning, Unclear
from bot.hazards import Caution
from bot.parsing import lexicon
from bot.parsing.hazards import cautions_in, harmless_spans
from bot.parsing.lexicon import word
from bot.parsing.lexicon.matcher import Edges, longest
from bot.parsing.scan import Found, Scan, quoted
from bot.tapped_inputs import is_iron, is_steel
from engine.materials import MaterialKey, part_material

Whose = Literal["tapped_material", "clamped_material", "either"]

NAMES = (*lexicon.names("materials", known=get_args(MaterialKey)), "words.plain_steel", "words.alloy_without_temper")

_EDGES = Edges(re.compile(r"(?<![\w.])(?<!\w-)[^ ¤]"), re.compile(r"(?!\w|[.,-]\d)"))
_BETWEEN_NAMES = re.compile(r" ?[(-]? ?")
_A_CODE_JOINT = re.compile(r"\b(?:flange|[dp]n ?\d|a-?(?:325|490)|en ?1(?:090|4399)|hv\b|k[012]\b|aisc|snug)|\d ?#")
_WROUGHT = re.compile(r"alloy [567]\d{3}\b")
_THICKNESS = re.compile(r'[\d./]+ ?(?:mm|in|")')
_INTO = rf"\b(?:into|{word('thread_is_in', foreign=True)})\b"
_LOOK_BACK = 60


@dataclass
class _Mention:
    """`is_vague` marks a name that an alloy's may sharpen, and `lacks_temper` a bare 6061."""

    start: int
    end: int
    key: MaterialKey
    is_vague: bool
    lacks_temper: bool = False
    whose: Whose | None = None
    # Where the words start that say whose it is.
    lead: int | None = None

    def is_akin(self, other: "_Mention") -> bool:
        if is_iron(self.key) or is_iron(other.key):
            return is_iron(self.key) and is_iron(other.key)
        return part_material(self.key).family == part_material(other.key).family or (
            is_steel(self.key) and is_steel(other.key)
        )


@cache
def _leading(*lists: str) -> re.Pattern[str]:
    between = rf"(?: (?:{word('before_a_metal')}|{_THICKNESS.pattern})){{0,3}}"
    return re.compile(rf"(?<!\w){word(*lists)}:?{between}(?: {_made_of('flat_part', 'solid_part')}{between})? $")


def _made_of(*parts: str) -> str:
    """Other languages name the part before its metal: "placa de aluminio", "Platte aus Alu"."""
    return rf"{word(*parts, foreign=True)}(?: {word('made_of', foreign=True)})?"


@cache
def _preceding(part: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w){_made_of(part)} $")


def _is_of(part: str, mention: _Mention, text: str) -> bool:
    follows = _following(part, after_a_word=True).match(text, mention.end)
    return bool(follows or _preceding(part).search(text, max(0, mention.start - _LOOK_BACK), mention.start))


@cache
def _following(*lists: str, after_a_word: bool = False) -> re.Pattern[str]:
    skipped = rf"(?:[ -](?!{word('thread_is_in', 'head_is_on', 'within', 'with', 'and')}\b)[^\W\d]+)?"
    return re.compile(rf"\)?{skipped if after_a_word else ''}[ -]{word(*lists)}(?!\w)")


@lru_cache(maxsize=32)  # a line is asked the same for each metal that it names
def says(text: str, *lists: str) -> bool:
    return bool(lexicon.matcher(*(f"words.{name}" for name in lists)).every(text))


def _mentions(scan: Scan) -> list[_Mention]:
    """Names side by side, as in "6061-T6 aluminium", are one mention."""
    text, found = scan.source, list[_Mention]()
    hits = longest(lexicon.matcher(*NAMES).every(text, _EDGES))
    # Alloy 625 is no aluminium, but alloy 6061 is.
    harmless = [span for span in (harmless_spans(text) if hits else ()) if not _WROUGHT.match(text, span[0])]
    for hit in hits:
        name = hit.key.partition(".")[2]
        key = cast(MaterialKey, {"plain_steel": "mild_steel", "alloy_without_temper": "al_unknown"}.get(name, name))
        if not is_steel(key) and any(start < hit.end and hit.start < end for start, end in harmless):
            continue
        is_vague = name in ("plain_steel", "al_unknown", "grey_iron", "brass_cast") or (
            key == "304" and not any(map(str.isdigit, text[hit.start : hit.end]))
        )
        new = _Mention(hit.start, hit.end, key, is_vague, name == "alloy_without_temper")
        if found and _BETWEEN_NAMES.fullmatch(text, found[-1].end, hit.start) and new.is_akin(last := found[-1]):
            sharper = new if last.is_vague else last
            found[-1] = _Mention(last.start, new.end, sharper.key, sharper.is_vague, sharper.lacks_temper)
        else:
            found.append(new)
    return found


@cache
def _another_parts() -> re.Pattern[str]:
    return re.compile(rf"\b{word('never_the_part', 'seldom_the_part')}(?::| {word('made_of')}){{1,2}} $")


def _is_neithers(mention: _Mention, text: str) -> bool:
    before = text[: mention.start][-_LOOK_BACK:]
    if _following("never_the_part").match(text, mention.end):
        return True
    if _leading("thread_is_in", "head_is_on", "within").search(before):
        return False
    return bool(_following("seldom_the_part").match(text, mention.end) or _another_parts().search(before))


def _place_by_its_own_words(mention: _Mention, text: str) -> None:
    offset = max(0, mention.start - _LOOK_BACK)
    before = text[offset : mention.start]
    places: tuple[tuple[Whose, str], ...] = (("tapped_material", "thread_is_in"), ("clamped_material", "head_is_on"))
    for whose, words in places:
        if lead := _leading(words).search(before):
            # "Through steel" is any ordinary joint.
            is_through = lead[0].startswith("thr") or bool(re.match(word(words, foreign=True), lead[0]))
            is_ordinary = words == "head_is_on" and mention.is_vague and is_steel(mention.key) and is_through
            if not is_ordinary:
                mention.whose, mention.lead = whose, offset + lead.start()
            return
    may_be_the_bolts = part_material(mention.key).family == "austenitic"
    tapped = _following("is_tapped", after_a_word=True).match(text, mention.end)
    if tapped and not may_be_the_bolts and not re.match(r" (?:in|into|rod|bar)\b", text[tapped.end() :]):
        mention.whose = "tapped_material"
    elif _following("is_clamped", after_a_word=True).match(text, mention.end):
        mention.whose = "clamped_material"


_OF_A_FLANGE = rf"\d{{3}} ?(?:#|lb|blind)|\b(?:cl|class) ?\d{{3}}|\b(?:dn|pn|nps) ?\d|\b{word('flange', 'gasket')}"


def is_tapped(scan: Scan) -> bool:
    """Whether the line speaks of a tapped hole, whatever its metal."""
    return scan.expecting in ("material", "engagement") or _speaks_of_a_hole(scan.source)


@lru_cache(maxsize=4)
def _speaks_of_a_hole(text: str) -> bool:
    if says(text, "engaged", "wire_insert", "has_no_nut"):
        return True
    # Beside a flange's stamp or its gasket, "blind" alone is the flange.
    if says(text, "blind_hole") and not re.search(_OF_A_FLANGE, text):
        return True
    return Caution.TAPPED in cautions_in(text)


def _whose_by_the_line(mention: _Mention, others: list[_Mention], scan: Scan) -> Whose | None:
    text = scan.source
    flat, solid = (_is_of(part, mention, text) for part in ("flat_part", "solid_part"))
    within = bool(_leading("within").search(text[: mention.start][-_LOOK_BACK:]))
    tapped, has_a_nut = is_tapped(scan), says(scan.source, "has_a_nut")
    the_tapped = next((each for each in others if each.whose == "tapped_material"), None)
    goes_into_another = the_tapped is not None or bool(re.search(_INTO, text[mention.end :]))
    stands_alone = bool(re.search(r"(?:^|,) ?$", text[: mention.start]) and re.match(r"$|,", text[mention.end :]))
    if scan.expecting == "clamped_material":
        return "clamped_material"
    if scan.expecting == "grade" and stands_alone:
        return None
    if is_steel(mention.key):
        is_stainless = part_material(mention.key).family == "austenitic"
        is_an_answer = scan.expecting == "material" and mention.start == 0
        is_a_part = is_an_answer or within or solid or (stands_alone and not is_stainless)
        if tapped and is_a_part and not goes_into_another:
            return "tapped_material"
        is_named = not (mention.is_vague or is_stainless or _A_CODE_JOINT.search(scan.source))
        return "clamped_material" if is_named and flat and (goes_into_another or not tapped) else None
    if the_tapped and mention.is_akin(the_tapped) and not (flat or solid):
        return "tapped_material"
    if goes_into_another:
        return "clamped_material"
    if has_a_nut and not tapped:
        if not says(text, "stud_end"):
            return "clamped_material"
        return "tapped_material" if within else "either"
    if not flat or within or scan.expecting == "material":
        return "tapped_material"
    is_on_another = any(not is_steel(each.key) and not _is_of("flat_part", each, text) for each in others)
    return "clamped_material" if is_on_another else "either"


def _stands_for(mention: _Mention, words: str) -> Found:
    assert mention.whose
    alloy = re.search(r"6061|6082|7075", words) if mention.lacks_temper else None
    if mention.whose == "either":
        choices = (
            Choice(does=gives(tapped_material=mention.key), means=Meaning.HAS_THE_THREAD),
            Choice(does=gives(clamped_material=mention.key), means=Meaning.IS_CLAMPED),
        )
        fields = ("tapped_material", "clamped_material")
        figures = {"words": quoted(words)}
        return Doubt(code=Unclear.WHOSE_METAL, asks="material", figures=figures, choices=choices, fields=fields)
    if alloy:
        choices = (
            Choice(does=gives({mention.whose: f"{alloy[0]}_t6"}), shown=f"{alloy[0]}-T6"),
            Choice(does=gives({mention.whose: "al_unknown"}), means=Meaning.OTHER_TEMPER),
        )
        figures = {"words": alloy[0]}
        return Doubt(code=Unclear.TEMPER, asks="material", figures=figures, choices=choices, fields=(mention.whose,))
    return {mention.whose: mention.key}


def read_metals(scan: Scan) -> None:
    text = scan.source
    mentions = [each for each in _mentions(scan) if not _is_neithers(each, text)]
    for mention in mentions:
        _place_by_its_own_words(mention, text)
    for mention in mentions:
        others = [each for each in mentions if each is not mention]
        mention.whose = mention.whose or _whose_by_the_line(mention, others, scan)
    placed = [each for each in mentions if each.whose]
    for mention in placed:
        is_sharpened = mention.is_vague and any(
            each.whose == mention.whose and not each.is_vague and each.is_akin(mention) for each in placed
        )
        # A gearbox's case of a named metal is no engine's.
        case = _following("solid_part").match(text, mention.end)
        scan.metals.append((mention.start, case.end() if case and case[0].endswith("case") else mention.end))
        found = {} if is_sharpened else _stands_for(mention, text[mention.start : mention.end])
        scan.record(found, mention.start if mention.lead is None else mention.lead, scan.metals[-1][1])
        if mention.lead is not None:
            scan.unused += _THICKNESS.findall(text, mention.lead, mention.start)
        # AW-6082 has the shape of a tag.
        scan.unused[:] = [each for each in scan.unused if each.lower() not in text[mention.start : mention.end]]
