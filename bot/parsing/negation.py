"""Whether the words round a claim take it back: "not oiled", "oil removed", "maybe 10.9"."""

import re

from bot.parsing import lexicon
from bot.parsing.scan import TAKEN, Claim, Scan
from bot.parsing.tongues import is_of_another

_LOOK_BACK = 60


def _words(*keys: str, foreign: bool = False) -> str:
    return lexicon.pattern(*(f"negation.{key}" for key in keys), foreign=foreign)


_NOT = rf"(?:\b{_words('not')}|{_words('not_as_an_ending')})[ -]+"
_FILLER = rf"(?:{_words('filler')} ){{0,4}}$"
_LINK = rf"(?:'s)?(?: {_words('link')})*"
_TAKEN_OFF = _words("taken_off")

_BEFORE = re.compile(_NOT + _FILLER)
_AFTER = re.compile(
    rf"-{_words('free')}\b|\?? ?[:=]? ?{_words('answered_no')}\s*(?:$|[,;.?!])|{_LINK} {_words('not_used')}"
    # In "it is 8.8 is not 10.9" the negation is the next claim's.
    rf"| {_words('is_not')}\b(?! {TAKEN})"
)
# The wrong lubricant overloads a bolt, so there any negation in the clause counts, unless it is about something else.
_LUBRICANT_BEFORE = re.compile(
    rf"{_NOT}(?:(?!{_words('other_subject')})(?:[^\W\d]|['-])+ ){{0,5}}$"
    rf"|\b{_words('prefix')}-$"
    rf"|\b{_words('lacking', 'taken_off')} (?!{_words('by_means_of')}){_FILLER}"
)
_LUBRICANT_AFTER = re.compile(
    rf" ?{_words('free')}\b|{_LINK} "
    rf"(?:{_words('taken_off', 'gone')}(?:\b|(?<=[a-z]))|{_words('gone_if_last')}\b(?! ?[^\W\d_]))"
)
# Russian and German may negate last, after any words: "Fett darf ich laut Meister nicht nehmen".
_ANY_WORD = rf"(?: (?!(?:{_words('other_subject')}|{lexicon.word('and')})\b)[^\W\d]+(?:-[^\W\d]+)?)"
_AT_THE_CLAUSES_END = re.compile(
    rf"{_ANY_WORD}{{0,7}} {_words('ends_a_clause', 'not_used', 'gone', foreign=True)}\b"
    rf"{_ANY_WORD}{{0,2}} ?(?:$|[,;.!?])"
)
_PREFIX_APART = re.compile(rf"(?:(?P<before>[^\W\d_]+) )?\b{_words('prefix')} $")
_HEDGE = re.compile(rf"\b(?:{_words('hedge')} {_FILLER}|{_words('asking')} $)")


def _before(scan: Scan, claim: Claim) -> str:
    return scan.left[max(0, claim.start - _LOOK_BACK) : claim.start]


def _before_a_lubricant(scan: Scan, claim: Claim) -> str:
    """With "lubricated" put back, so that "not lubricated with oil" is one clause."""
    offset, before = max(0, claim.start - _LOOK_BACK), _before(scan, claim)
    for hit in lexicon.matcher("unclear.lubricant").every(scan.source[offset : claim.start]) if TAKEN in before else ():
        if not any(each.start <= offset + hit.start < each.end for each in scan.claims):
            before = before[: hit.start] + "x" * (hit.end - hit.start) + before[hit.end :]
    return before


def _has_a_prefix_apart(said: str, before: str) -> bool:
    """As "un oiled" has. In "con un poco de aceite" those are words of their own."""
    prefix = _PREFIX_APART.search(before)
    if not prefix or not lexicon.matcher(*lexicon.names("choices.lubricant"), language=lexicon.DEFAULT).keys_of(said):
        return False
    return said.endswith("ed") or not (prefix["before"] and is_of_another(prefix["before"]))


def is_negated(scan: Scan, claim: Claim) -> bool:
    before, lubricant = _before(scan, claim), claim.values.get("lubricant")
    if _AFTER.match(scan.left, claim.end):
        return True
    if lubricant is None:
        return bool(_BEFORE.search(before))
    # "Wiped dry" is dry.
    if lubricant == "dry" and re.search(f"{_TAKEN_OFF} $", before) and not re.search(_NOT, before):
        return False
    if _has_a_prefix_apart(scan.source[claim.start : claim.end], before):
        return True
    after = (each.match(scan.left, claim.end) for each in (_LUBRICANT_AFTER, _AT_THE_CLAUSES_END))
    return bool(_LUBRICANT_BEFORE.search(_before_a_lubricant(scan, claim))) or any(after)


def is_hedged(scan: Scan, claim: Claim) -> bool:
    return bool(_HEDGE.search(_before(scan, claim)))
