"""Flange stamps and gaskets. They run first, because a pipe's size looks like a bolt's."""

import re

from bot.draft import Values
from bot.parsing import lexicon
from bot.parsing.lexicon import pattern, word
from bot.parsing.lexicon.matcher import WHOLE_WORDS
from bot.parsing.numbers import END, FRACTION, INCHES, POUNDS, START, number, unit_pattern
from bot.parsing.rules.gost_flanges import as_gost
from bot.parsing.scan import Claim, Found, Match, Rules, Scan, pass_over
from bot.parsing.vocabulary import Meaning, Vocabulary, choices, chosen, stands_for, unused

_SIZE = rf"(?:{FRACTION}|\d{{1,3}}(?:[.,]\d{{1,4}})?)"
_CLASSES = "75|150|300|400|600|900|1500|2500"
_SEPARATOR = r"[ ,x/-]*"
_NPS_BY_DN = {15: 0.5, 20: 0.75, 25: 1, 32: 1.25, 40: 1.5, 50: 2, 65: 2.5, 80: 3, 90: 3.5}
_A_STUD_FOLLOWS = rf" ?(?:[-x] ?\d|un|{word('after_another_size')}\b)"
# "lb" before these is a torque.
_A_LENGTH = rf"[ ./-]*(?:ft|in\b|{pattern('units.foot', 'units.inch')})"
_OF = word("of", foreign=True)
_NO_FLANGE_STUD = rf"\b(?:(?:{word('grade')}|gr?|sae)\.? ?[258]|a[ -]?(?:325|490|574))"

rules = Rules()


def _flange(family: str | None, **values: object) -> Values:
    return {"scenario": "flange", **({"flange_family": family} if family else {}), **values}


def _is_flange(scan: Scan) -> bool:
    return any(claim.values.get("scenario") == "flange" for claim in scan.claims) or scan.says(rf"\b{word('flange')}\b")


_standards = rules.when("16[.,]|mss|605|1092")
_standards.notation(r"(?:asme |ansi )?b ?16[.,]5", **_flange("asme"))
_standards.notation(r"(?:asme |ansi )?b ?16[.,]47[ -]?a|mss[ -]?sp-?44", **_flange("asme", flange_series="A"))
_standards.notation(r"(?:asme |ansi )?b ?16[.,]47[ -]?b|api[ -]?605", **_flange("asme", flange_series="B"))
_standards.notation(r"(?:asme |ansi )?b ?16[.,]47", **_flange("asme"))
_standards.notation(r"(?:bs |din )?en[ -]?1092(?:-1)?", **_flange("en", flange_gost=None))
_FAMILIES = {name: stands_for(_flange(name.rpartition(".")[2])) for name in choices("flange_family")}
rules.append(Vocabulary(_FAMILIES | choices("flange_series")))


@rules.on(r"(?<![a-z])pn[ -]?(\d{1,3})(?![\d]|[.,]\d)")
def _pn(match: Match, scan: Scan) -> Found:
    return _flange("en", flange_rating=int(match[1]))


@rules.on(
    rf"(?:{START}(?P<size>{_SIZE}) ?{INCHES}?[ ,x-]+(?:api(?:[ -]?6a)? )?|{START}(?:api(?:[ -]?6a)? )?)"
    r"(?P<rating>2|3|5|10|15|20)(?:(?P<short>k|m(?![ -]?\d)| k(?! ?=? ?0?[.,]\d))\b(?: ?psi)?"
    r"|[, ]?000(?: ?(?:psi|#))?(?!\d| ?psi| ?(?:on|n|kn|lbf?)\b))"
)
def _api_rating(match: Match, scan: Scan) -> Found:
    bore = match["size"] and re.search(r"/16|^(?:3|5)[ -]1/8|^(?:13[ -]5/8|\d\d[ -][13]/4|9|11|30)$", match["size"])
    has_thread = scan.says(r"\d-8\b|\dun|\b(?:\d/[48])-\d|\bm\d")
    if not (bore or (scan.says(r"\bapi\b|\b6bx?\b") and (match["short"] or not has_thread))):
        return None
    size = {"flange_size": number(match["size"])} if match["size"] else {}
    return _flange("api", flange_rating=int(match["rating"]) * 1000, **size)


@rules.on(
    rf"(?:(?:\bnps ?|{START})(?P<size>{_SIZE}) ?(?P<inch>{INCHES})?(?: (?:nb|nps))?(?: {_OF})?"
    rf"(?:(?<=\")|[ ,x-]){_SEPARATOR}|{START})"
    rf"(?:(?P<word>(?:(?:ansi|asme) )?(?:{word('class')}|cl\.?|ansi|asme|#))(?: ?:)? ?(?P<named>\d{{2,4}})"
    r"(?: ?(?:#|lbs?\b))?"
    rf"|(?P<bare>{_CLASSES})(?P<suffix> ?#|[ -]?{POUNDS}\b(?!{_A_LENGTH})"
    rf"|(?P<class_after> {word('class')}\b)|(?= ?{word('after_a_class')}\b)"
    rf"|(?![\w/-]| ?(?:±|x\b|{unit_pattern()}|{word('long', 'bolts')}\b))))(?!\d|[.,]\d)"
)
def _asme_class(match: Match, scan: Scan) -> Found:
    rating, suffix = int(match["named"] or match["bare"]), match["suffix"] or ""
    if match["named"] and (rating < 75 or (match["word"] == "#" and str(rating) not in _CLASSES.split("|"))):
        return None
    piping = scan.says(rf"{word('flange')}|\b{word('piping')}\b") or scan.expecting == "flange"
    if match["bare"] and "#" not in suffix and not match["class_after"]:
        stamped = match["inch"] and (suffix or rating != 75) and not scan.says(_NO_FLANGE_STUD)
        if not (stamped or (piping and (match["size"] or suffix or scan.expecting == "flange"))):
            return None
    if match["size"] and re.search(rf"(?:d[nuy]|{word('grade', 'class')}|gr|cl|mu|k|x) ?$", scan.before(match)):
        return None
    size = {"flange_size": number(match["size"])} if match["size"] else {}
    return _flange("asme", flange_rating=rating, **size)


@rules.on(rf"(?<![a-z])d[nuy][ -]?(\d{{1,4}})(?!\d|[.,]\d)|{START}(\d{{2,4}}) ?(?:(?:mm )?nb\b|mm(?={_SEPARATOR}¤))")
def _dn(match: Match, scan: Scan) -> Found:
    if match[2] and (scan.has("flange_size") or not scan.has("flange_rating") or scan.says(r"\bd[nuy][ -]?\d")):
        return None
    dn = int(match[1] or match[2])
    if any(claim.values.get("flange_family") == "asme" for claim in scan.claims):
        return _flange("asme", flange_size=_NPS_BY_DN.get(dn, dn / 25))
    return _flange("en", flange_size=dn, **(as_gost(scan) if match[0].startswith(("du", "dy")) else {}))


@rules.on(
    rf"\b(?:nps|{word('flange_size')}) ?({_SIZE}){END} ?{INCHES}?|{START}({_SIZE}) ?{INCHES} "
    rf"(?:(?:{word('pipe')} )?{word('flange')}\b(?! ?{word('part_after_flange')})|nb\b|nps\b)"
    # Where the noun comes first: "brida de 4 pulgadas".
    rf"|(?:(?<=\bflange )(?={_OF} )|\b{word('one_flange', foreign=True)} )"
    rf"(?:{_OF} )?({_SIZE}) ?{INCHES}(?!{_A_STUD_FOLLOWS})"
)
def _pipe_size(match: Match, scan: Scan) -> Found:
    return _flange("asme" if match[0].startswith("nps") else None, flange_size=number(match[1] or match[2] or match[3]))


@rules.on(rf"{START}({_SIZE}){END}( ?{INCHES})?")
def _size_apart_from_its_rating(match: Match, scan: Scan) -> Found:
    if not (match[2] or "/" in match[1] or (scan.expecting == "flange" and match[0] == scan.source)):
        return None
    wanted = scan.has("flange_rating") or scan.expecting == "flange" or scan.says(rf"\bapi\b.*{word('flange')}")
    if not wanted or scan.has("flange_size") or re.match(_A_STUD_FOLLOWS, scan.after(match)):
        return None
    if not scan.has("flange_rating") and scan.expecting != "flange" and "/16" not in match[1]:
        return None
    if re.search(rf"\b(?:{word('before_another_size')}|x) $", scan.before(match)):
        return None
    return _flange(None, flange_size=number(match[1]))


def _gasket_in_context(name: str) -> Meaning:
    context, _, kind = name.removeprefix("gaskets.").partition(".")
    values = chosen(name, "gasket", kind)

    def meaning(words: str, scan: Scan) -> Found:
        is_meant = scan.expecting == "gasket" or (context == "beside_a_flange" and _is_flange(scan))
        if not is_meant or (scan.has("gasket") and context == "when_asked"):
            return None
        return unused(words, scan) if scan.has("gasket") else dict(values)

    return meaning


_GASKETS_IN_CONTEXT = (*lexicon.names("gaskets.beside_a_flange"), *lexicon.names("gaskets.when_asked"))
rules.append(Vocabulary(choices("gasket")))
rules.append(Vocabulary({name: _gasket_in_context(name) for name in _GASKETS_IN_CONTEXT}, edges=WHOLE_WORDS))


@rules.on(
    rf"\bapi(?:[ -]?(?:6a|6bx?|17d))?(?![ -]{word('api_lubricant')})(?P<flange> {word('one_flange')})?\b|\b6bx?\b"
)
def _api(match: Match, scan: Scan) -> Found:
    # Beside a stud's size, "API flange" is the pressure scenario; alone, it is a flange to look up.
    if scan.has("flange_size") or (match["flange"] and not re.search(r"\d", scan.left.replace(match[0], ""))):
        return _flange("api")
    return Claim({"scenario": "pressure"}, soft=True)


rules.append(Vocabulary({"passed_over.not_a_pipe_flange": unused}))


@rules.on(
    rf"\b(?P<pipe>{word('pipe')} )?{word('flanged')}"
    rf"(?:[ -]?(?:(?P<head>{word('flange_head')})|(?P<part>{word('flange_fastener')})))?\b"
)
def _flange_word(match: Match, scan: Scan) -> Found:
    on_a_pipe = any(claim.values.get("scenario") == "flange" for claim in scan.claims) or match["pipe"]
    if match["head"]:
        return {"bearing": "flange_head"}
    others = word("flanged_structure") if match["part"] else word("flanged_structure", "flanged_member")
    if not on_a_pipe and scan.says(rf"\b{others}\b"):
        return pass_over(match, scan)
    if match["part"] and not on_a_pipe:
        return {} if scan.says(r"\b[bl](?:7|8|16)") else {"bearing": "flange_head"}
    return _flange(None)
