"""The words that no rule took: tags, harmless words, and unknown ones, which may name a hazard or be a negation."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from bot.doubts import Doubt, Unclear
from bot.draft import FRICTION, Values
from bot.parsing import lexicon
from bot.parsing.harmless import is_a_thing, is_doubting, is_harmless, is_ordinary
from bot.parsing.lexicon.accents import folded
from bot.parsing.lexicon.matcher import Hit, longest
from bot.parsing.negation import without_harmless_denials
from bot.parsing.scan import TAKEN, Scan, quoted
from bot.parsing.spelling import respell
from bot.parsing.tongues import is_of

LONGEST_WORD = 24

# \w leaves out the vowel signs of Arabic and of the scripts from India to Thailand. A cross says "no" in any language.
_SIGNS = "\u0300-\u036f\u064b-\u065f\u0900-\u0eff"
_WORD = re.compile(rf"[^\W\d][\w'{_SIGNS}]*|[❌❎🚫⛔✗✘👎]")
_APART, _ENDS = r"(?<![\w.,/#¤-])", r"(?![\w/¤-]|[.,]\d)"
# These letters start a size, a grade or a standard, so what follows them is a value, however it is mistyped.
_NOTATION = r"(?:m|mu|a|f|sa|ss|gr|cl|dn|pn|du|ru|nb|nps|sw|af|od|id|en|bs|as|din|iso|sae|api|lb|nm|kn|dia|qty|x)"
# The rules would take P-101 for a pitch, and K-201 for a nut factor.
_HYPHENATED_TAG = re.compile(
    rf"{_APART}(?:\d{{1,3}}-)?(?!{_NOTATION}-)[a-z]{{1,2}}-(?!000)\d{{3,6}}[a-z]?(?:/[a-z])?{_ENDS}(?! ?(?:mm|nm|kn|%))"
)
_TAG = re.compile(
    rf"{_APART}(?:(?!м-)[а-я]{{1,4}}-\d{{1,6}}[а-я]?(?:/\d)?|(?:\d{{1,3}}-)?(?!{_NOTATION}-?\d)"
    rf"[a-z]{{1,4}}(?:-[a-z]{{1,3}})?-\d{{1,6}}[a-z]{{0,2}}(?:-[a-z\d]{{1,6}}){{0,3}}"
    rf"|(?!(?:{_NOTATION}|[bklp])\d)[a-z]{{1,3}}\d{{1,5}}[a-z]{{0,2}}(?:-\d{{1,2}})?|[bklp]\d{{3,5}}[a-z]?"
    # A last letter that could be a unit makes it a quantity.
    rf"|\d{{3,4}}[abd-hjlr-su-w]){_ENDS}"
)
_COUNTED = re.compile(rf"\b{lexicon.word('a_few')}(?=((?: [^\W\d_]+){{1,3}}))")


class Word(NamedTuple):
    text: str
    start: int
    end: int


def _name(scan: Scan, tags: Iterable[re.Match[str]]) -> None:
    for tag in tags:
        scan.unused.append(tag[0].upper()[:LONGEST_WORD])
        scan.take(*tag.span())


def take_tags_like_notation(scan: Scan) -> None:
    """Before the rules. In "Molykote P-1000" the number is the product's."""
    if "-" in scan.left:
        tags = _HYPHENATED_TAG.finditer(scan.left)
        _name(scan, (tag for tag in tags if not re.search(f"{lexicon.pattern('parts.moly')} $", scan.before(tag))))


def take_tags(scan: Scan) -> None:
    """After the rules: tags and model numbers, and "conveyor 3" where the number cannot be the size."""
    if not re.search(r"\d", scan.left):
        return
    _name(scan, _TAG.finditer(scan.left))
    if scan.has("size") or scan.has("flange_size"):
        numbered = rf"\b{lexicon.word('known_by_a_number')} (?:no\.? ?|#)?\d{{1,2}}[a-d]?{_ENDS}"
        for tag in re.finditer(numbered, scan.left):
            scan.unused.append(tag[0])
            scan.take(*tag.span())


def take_counted_things(scan: Scan) -> None:
    """In "two steel plates" the number counts no bolts."""
    for counted in _COUNTED.finditer(scan.left):
        if any(
            (each.endswith("s") or not is_of(lexicon.DEFAULT, each)) and is_a_thing(each) for each in counted[1].split()
        ):
            scan.take(counted.start(), counted.start(1))


def words_left(scan: Scan) -> list[Word]:
    found = (Word(match[0].rstrip("'"), *match.span()) for match in _WORD.finditer(scan.left))
    return [word for word in found if len(word.text) > 1 or not word.text.isascii()]


def as_typed(words: list[Word], typed: str) -> list[Word]:
    """A correction that no rule then read was only a guess, and must not pass an unknown word off as a harmless one."""
    typed = folded(typed.lower())
    changed = {word.text for word in words if word.text not in typed and not is_ordinary(word.text)}
    if not changed:
        return words
    originals = {respell(each): each for each in reversed(dict.fromkeys(_WORD.findall(typed)))}
    return [each._replace(text=originals.get(each.text, each.text)) if each.text in changed else each for each in words]


def outside(words: list[Word], spans: Iterable[Word | Hit]) -> list[Word]:
    covered = {place for span in spans for place in range(span.start, span.end)}
    return [word for word in words if word.start not in covered]


def unknown_among(words: list[Word], source: str) -> list[Word]:
    unknown = [word for word in words if not is_harmless(word.text)]
    if not unknown:
        return []
    phrases = ("harmless.phrases", "harmless.with_maker", "words.correction", *lexicon.names("negation"))
    hits = lexicon.matcher(*phrases).every(source)
    return outside(unknown, hits)


def suspect_pairs(scan: Scan) -> list[Word]:
    """Words that are harmless apart, and together may name a joint that gets no torque: "valve cover"."""
    hits = longest(lexicon.matcher("words.suspect_pair").every(scan.source))
    # The rules pass over "hub flange" whole, as no pipe's flange, which does not make a hub harmless.
    for hit in longest(lexicon.matcher("passed_over.not_a_pipe_flange").every(scan.source)):
        words = [Word(match[0], *match.span()) for match in _WORD.finditer(scan.source, hit.start, hit.end)]
        hits += [hit] if unknown_among(words, scan.source) else []
    return [Word(scan.source[hit.start : hit.end], hit.start, hit.end) for hit in hits]


def _stand_together(between: str) -> bool:
    links = lexicon.pattern("negation.between", "negation.link")
    return TAKEN not in between and bool(re.fullmatch(rf"[ ?:=()/\"-]*(?:{links}[ ']+){{0,3}}", between))


def doubt_of_lubricant(scan: Scan, values: Values, words: list[Word], unknown: list[Word]) -> Doubt | None:
    """Takes back a lubricant that has an unknown word beside it, since that may say "no"."""
    is_unknown = set(unknown).__contains__
    suspects = [word for word in words if is_unknown(word) or is_doubting(word.text)]
    if not all(map(is_unknown, suspects)):
        left = without_harmless_denials(scan)
        suspects = [word for word in suspects if is_unknown(word) or left[word.start] != TAKEN]
    for claim in scan.claims if suspects else ():
        lubricant = claim.values.get("lubricant")
        field = next((name for name in ("lubricant", "specified_friction") if values.get(name) == lubricant), None)
        if lubricant is None or field is None:
            continue
        for word in suspects:
            is_before = word.start < claim.start
            between = scan.left[word.end : claim.start] if is_before else scan.left[claim.end : word.start]
            if _stand_together(between) and (is_unknown(word) or is_doubting(word.text, stands_before=is_before)):
                del values[field]
                said = scan.source[claim.start : claim.end]
                return Doubt(
                    code=Unclear.MAY_BE_NEGATED,
                    asks="friction" if field == "lubricant" else field,
                    figures={"word": quoted(word.text), "lubricant": quoted(said)},
                    fields=FRICTION if field == "lubricant" else (field,),
                )
    return None


def names_an_ordinary_joint(text: str) -> bool:
    """Whether a normalised answer, with no unknown word, says what is bolted: "just a steel bracket"."""
    if lexicon.matcher("negation.not", "negation.hedge").every(text) or "n't" in text:
        return False
    return any(is_a_thing(word) or lexicon.is_one_of("words.ordinary_joint", word) for word in _WORD.findall(text))
