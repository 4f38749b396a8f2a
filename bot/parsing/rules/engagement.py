"""A tapped hole: its metal, how far the screw goes in, and the hole's kind. These run before any number is read."""

import re
from functools import cache

from bot.actions import gives
from bot.doubts import LEAVE_OUT, Choice, Doubt, Meaning, Unclear
from bot.draft import ENGAGEMENT, TAPPED, Values
from bot.hazards import Hazard
from bot.parsing import lexicon
from bot.parsing.lexicon import word
from bot.parsing.lexicon.matcher import longest
from bot.parsing.numbers import END, START, UNSIGNED, amount, number, unit_pattern
from bot.parsing.rules import metals
from bot.parsing.scan import Claim, Found, Hint, Match, Rules, Scan, quoted
from bot.tapped_inputs import is_steel

_IN_DIAMETERS = re.compile(r"\d ?(?:[x×*] ?)?d\b")
_MOST_DIAMETERS = 5


def _is_meant(match: Match, scan: Scan) -> bool:
    """A 200 mm deep beam and a 3D bend are no tapped holes."""
    if scan.has("tapped_material") or metals.is_tapped(scan):
        return True
    return not (re.match(r"[ -][^\W\d]", scan.after(match)) or metals.says(scan.source, "has_a_nut"))


def _mm(match: Match) -> float:
    return amount(match["value"], match["unit"])


def _engaged(match: Match, scan: Scan) -> Found:
    return {"engaged_mm": _mm(match)}


def _of_thread(match: Match, scan: Scan) -> Found:
    """Beside a nut it is what sticks out."""
    is_beyond_a_nut = metals.says(scan.source, "has_a_nut") and not scan.has("tapped_material")
    values: Values = {"hole": "full_thread"} if match["whole"] else {}
    return {"engaged_mm": _mm(match), **values} if _is_meant(match, scan) and not is_beyond_a_nut else None


def _depth(match: Match, scan: Scan) -> Found:
    if not _is_meant(match, scan):
        return None
    the_hole = word("the_hole")
    is_the_holes = re.search(
        rf"\b{the_hole}[,:]?(?: (?:to|are|{word('figure_link')}))* $", scan.before(match)
    ) or re.match(rf" (?:{word('blind_hole')}|{the_hole})\b", scan.after(match))
    if not is_the_holes:
        return _engaged(match, scan)
    scan.unused.append(match[0])
    figures = {"words": quoted(match[0])}
    return Hint(Doubt(code=Unclear.HOLE_DEPTH, asks="engagement", figures=figures, fields=ENGAGEMENT))


def _bare_length(match: Match, scan: Scan) -> Found:
    """As in "into aluminium 16 mm", where it may be the screw's."""
    if not scan.has("tapped_material") or any(map(scan.has, ENGAGEMENT)):
        return None
    if not any(0 < match.start() - end <= 2 for start, end in scan.metals):
        return None
    choices = (
        Choice(does=gives(engaged_mm=_mm(match)), means=Meaning.ENGAGED),
        Choice(does=gives(length_mm=_mm(match)), means=Meaning.BOLT_LENGTH),
        LEAVE_OUT,
    )
    figures = {"words": quoted(match[0])}
    return Doubt(code=Unclear.WHAT_IS_IT, asks="engagement", figures=figures, choices=choices, fields=ENGAGEMENT)


def _diameters(match: Match, scan: Scan) -> Found:
    count = number(match["value"])
    return {"engaged_diameters": count} if count <= _MOST_DIAMETERS and _is_meant(match, scan) else None


def _turns(match: Match, scan: Scan) -> Found:
    is_tapped = scan.has("tapped_material") or metals.is_tapped(scan)
    is_a_step = re.search(rf"(?:\+|\b{word('then')})\D{{0,12}}$", scan.before(match))
    count = number(match["value"])
    return {"engaged_turns": count} if is_tapped and count >= 2 and not is_a_step else None


def _insert(match: Match, scan: Scan) -> Found:
    scan.metals.append(match.span())
    return {"insert": True}


def _inserts_length(match: Match, scan: Scan) -> Found:
    """The insert's own name is left for its rule."""
    if not metals.says(scan.source, "wire_insert"):
        return None
    scan.metals.append(match.span())
    return {"engaged_mm": _mm(match), "insert": True}


def _hole(match: Match, scan: Scan) -> Found:
    """Without a tapped part, a through hole is a bolt's."""
    if not (scan.has("tapped_material") or metals.is_tapped(scan) or match[0] == scan.source):
        return None
    return Claim({"hole": "blind" if match["blind"] else "through"}, soft=True)


@cache
def _rules() -> Rules:
    # The 5 of "grade 5 3/8 in" is no whole number of inches.
    value = rf"{START}(?P<value>(?:(?<!grade )(?<!gr )(?<!sae )[1-3][ -])?\d{{1,2}}/[1-9]\d?|{UNSIGNED}){END}"
    length = rf"{value} ?(?P<unit>{unit_pattern('length')})"
    link = rf"(?: ?[:=~]| {word('figure_link')}){{0,3}} ?"
    label = rf"(?:\b{word('engaged', 'deep')}{link})?"
    tail = rf"(?: {word('engaged_after', 'deep')})?(?!\w)"
    insert = rf"(?:{word('wire_insert')}|insert)"
    rules = Rules()
    rules.on(rf"^(?:{word('figure_link')} |~ ?)*{length}$")(
        lambda match, scan: _engaged(match, scan) if scan.expecting == "engagement" else None
    )
    rules.on(rf"\b{word('engaged')}{link}{length}(?: {word('deep')}\b)?")(_engaged)
    rules.on(rf"\b{word('going')}{link}{length}(?: {word('deep', 'within')}\b|(?= ¤| into\b))")(_engaged)
    rules.on(rf"{length} (?:(?P<whole>{word('whole_thread')})|{word('engaged_after')})(?!\w)")(_of_thread)
    rules.on(rf"\b{word('boss')}{link}{length}(?! {word('deep')})(?: {word('across')}\b)?")(
        lambda match, scan: {"boss_mm": _mm(match)}
    )
    rules.on(rf"{length}(?: {word('across')})? (?:¤+ )?{word('boss')}\b")(lambda match, scan: {"boss_mm": _mm(match)})
    rules.on(rf"{length}(?: {word('long')})? {insert}(?!\w)")(_inserts_length)
    rules.on(rf"\b{insert}{link}{length}(?! {word('deep')})(?: {word('long')}\b)?")(_inserts_length)
    rules.on(rf"{length} {word('deep')}\b(?!{link}\d+ ?mm)")(_depth)
    rules.on(rf"\b{word('deep')}{link}{length}")(_depth)
    times = r"(?: ?[x×*] ?| ?(?=d\b|diameters))"
    rules.on(rf"{label}{START}(?P<value>\d(?:[.,]\d+)?){times}{word('diameters')}{tail}")(_diameters)
    rules.on(rf"{label}{START}(?P<value>\d\d?(?:[.,]\d+)?) {word('turns')}(?!\w)")(_turns)
    rules.on(rf"\b{word('wire_insert')}(?!\w)")(_insert)
    rules.on(rf"{length}(?=$|[,;])")(_bare_length)
    rules.notation(word("counts_whole_thread"), hole="full_thread")
    rules.on(rf"\b(?:(?P<blind>{word('blind_hole')})|{word('through_hole')})(?!\w)")(_hole)
    rules.on(rf"\b{word('has_no_nut')}\b")(lambda match, scan: {"tapped": True} if scan.metals else None)
    return rules


class _TappedHole:
    """One search spares an ordinary line all the rest."""

    def run(self, scan: Scan) -> None:
        telling = lexicon.matcher(*metals.NAMES, "words.tells_of_a_thread", "words.wire_insert")
        if scan.expecting == "engagement" or telling.every(scan.source) or _IN_DIAMETERS.search(scan.source):
            metals.read_metals(scan)
            for rule in _rules():
                rule.run(scan)


rules = (_TappedHole(),)


def without_metals(scan: Scan, text: str, values: Values) -> str:
    """The line in which to look for hazards. A flange's metal stays in it, as does one that is too soft to tap."""
    if not scan.metals or values.get("scenario") in ("flange", "steelwork") or values.get("flange_size"):
        return text
    too_soft = lexicon.matcher("parts.too_soft").every(scan.source)
    for start, end in () if too_soft else scan.metals:
        text = text.replace(scan.source[start:end], "~", 1)
    if values.get("insert") and metals.says(text, "repaired"):
        for hit in reversed(longest(lexicon.matcher("hazards.worn_thread").every(text))):
            text = f"{text[: hit.start]}~{text[hit.end :]}"
    return text


def take_its_words(scan: Scan, values: Values) -> None:
    """The housing of "an aluminium housing" was used, and the card should not say otherwise."""
    if scan.metals or "tapped" in values:
        for match in _its_words().finditer(scan.left):
            scan.take(*match.span())


@cache
def _its_words() -> re.Pattern[str]:
    return re.compile(rf"(?<=¤ ){word('flat_part', 'solid_part')}\b|\b{word('of_a_tapped_hole')}\b")


def hazard_of_the_hole(scan: Scan, values: Values, found: Hazard | None) -> Hazard | None:
    """Adds what is harmless beside a nut and bolt, and not beside a tapped hole."""
    if found or not (scan.metals or "tapped" in values or "engaged_mm" in values or scan.expecting == "material"):
        return found
    metal = values.get("tapped_material") or values.get("clamped_material")
    if scan.metals and not (metal and is_steel(metal)) and metals.says(scan.source, "of_an_engine"):
        return Hazard.ENGINE
    is_tapped = values.keys() & set(TAPPED) or scan.expecting == "material"
    return Hazard.SOFT_THREAD if is_tapped and metals.says(scan.source, "thin_sheet") else None
