"""Whether the words round a claim take it back: "not oiled", "oil removed", "maybe 10.9"."""

import re
from functools import cache
from typing import NamedTuple

from bot.parsing import lexicon
from bot.parsing.hazards import harmless_spans
from bot.parsing.scan import TAKEN, Claim, Scan
from bot.parsing.tongues import is_of, is_of_another

_LOOK_BACK = 60
_LAST = re.compile(r" ?(?:\.?$|[,;!])")
_A_LETTER = re.compile(r"[^\W\d_]")


def _words(*keys: str, foreign: bool = False) -> str:
    return lexicon.pattern(*(f"negation.{key}" for key in keys), foreign=foreign)


class _Patterns(NamedTuple):
    """Those for the words before a claim end with $, and those for the words after it match at its end."""

    before: re.Pattern[str]
    after: re.Pattern[str]
    lubricant_before: re.Pattern[str]
    lubricant_after: re.Pattern[str]
    verb_after: re.Pattern[str]
    prefix_apart: re.Pattern[str]
    another_or: re.Pattern[str]
    wiped: re.Pattern[str]
    asking: re.Pattern[str]
    fillers: re.Pattern[str]


@cache
def _patterns() -> _Patterns:
    no = rf"(?:\b{_words('not')}|{_words('not_as_an_ending')})[ -]+"
    filler = rf"(?:{_words('filler')} ){{0,4}}$"
    link = rf"(?:'s)?(?: {_words('link')})*"
    any_word = rf"(?: (?!(?:{_words('other_subject')}|{lexicon.word('and')})\b)[^\W\d]+(?:-[^\W\d]+)?)"
    return _Patterns(
        before=re.compile(no + filler),
        after=re.compile(
            rf"-{_words('free')}\b|\?? ?[:=]? ?{_words('answered_no')}\s*(?:$|[,;.?!])|{link} {_words('not_used')}\b"
            # In "it is 8.8 is not 10.9" the negation is the next claim's.
            rf"| {_words('is_not')}\b(?! {TAKEN})"
        ),
        # The wrong lubricant overloads a bolt, so any negation in its clause counts, unless it is about something else.
        lubricant_before=re.compile(
            rf"{no}(?:(?!{_words('other_subject')})(?:[^\W\d]|['-])+ ){{0,5}}$"
            rf"|\b{_words('prefix')}-$"
            rf"|\b{_words('lacking', 'taken_off')} (?!{_words('by_means_of')}\b){filler}"
        ),
        lubricant_after=re.compile(
            rf" ?{_words('free')}\b|{link} "
            rf"(?:{_words('taken_off', 'gone')}\b|{_words('gone_if_last')}\b(?! ?[^\W\d_]))"
            # Russian and German may negate last, after any words: "Fett darf ich laut Meister nicht nehmen".
            rf"|{any_word}{{0,7}} {_words('ends_a_clause', 'not_used', 'gone', foreign=True)}\b"
            rf"{any_word}{{0,2}} ?(?:$|[,;.!?])"
            # A bare "no" only as the last word: "oiled no rust" and "oiled pump no. 3" take nothing back.
            rf"|(?:(?! {_words('or')} ){any_word}){{0,7}}[,:=?]? {_words('last_in_a_clause')}{_LAST.pattern}"
        ),
        verb_after=re.compile(
            rf"{link} {_words('before_a_verb')}(?!(?: \w+){{0,3}} {_words('other_subject')}) (?P<verb>[^\W\d_]+)"
        ),
        prefix_apart=re.compile(rf"(?:(?P<before>[^\W\d_]+) )?\b{_words('prefix')} $"),
        another_or=re.compile(rf"{TAKEN}++(?=(?: {_words('or')} {TAKEN}++){{0,3}} {_words('or')} {filler})"),
        wiped=re.compile(rf"^(?!.*{no}).*{_words('taken_off')} $"),
        asking=re.compile(rf"\b{_words('asking')} $"),
        fillers=re.compile(f" {filler}"),
    )


def _has_words_left(scan: Scan) -> bool:
    """Most lines are read whole, and then nothing is left to take a claim back."""
    return bool(_A_LETTER.search(scan.left))


def _before(scan: Scan, claim: Claim) -> str:
    return scan.left[max(0, claim.start - _LOOK_BACK) : claim.start]


def _before_a_lubricant(scan: Scan, claim: Claim) -> str:
    """With "lubricated" put back, so that "not lubricated with oil" is one clause. So is "no oil or moly"."""
    offset, before = max(0, claim.start - _LOOK_BACK), _before(scan, claim)
    before = _patterns().another_or.sub(lambda found: "x" * len(found[0]), before)
    for hit in lexicon.matcher("unclear.lubricant").every(scan.source[offset : claim.start]) if TAKEN in before else ():
        if not any(each.start <= offset + hit.start < each.end for each in scan.claims):
            before = before[: hit.start] + "x" * (hit.end - hit.start) + before[hit.end :]
    return before


def _has_a_prefix_apart(said: str, before: str) -> bool:
    """As "un oiled" has. In "con un poco de aceite" those are words of their own."""
    prefix = _patterns().prefix_apart.search(before)
    if not prefix or not lexicon.matcher(*lexicon.names("choices.lubricant"), language=lexicon.DEFAULT).keys_of(said):
        return False
    return said.endswith("ed") or not (prefix["before"] and is_of_another(prefix["before"]))


def _is_taken_back_after(left: str, claim: Claim) -> bool:
    if _patterns().lubricant_after.match(left, claim.end):
        return True
    # Only the next word tells "aceite no usamos" from "oiled no rust".
    found = _patterns().verb_after.match(left, claim.end)
    return bool(found and is_of_another(verb := found["verb"]) and (len(verb) <= 2 or not is_of(lexicon.DEFAULT, verb)))


def without_harmless_denials(scan: Scan) -> str:
    """What is left of the line, less such as "no gotea", whose "no" is spent on the leak."""
    left = scan.left
    for start, end in harmless_spans(scan.source):
        if re.match(rf"{_words('not')} ", scan.source[start:end]):
            left = left[:start] + TAKEN * (end - start) + left[end:]
    return left


def is_negated(scan: Scan, claim: Claim) -> bool:
    if not _has_words_left(scan):
        return False
    patterns, before, lubricant = _patterns(), _before(scan, claim), claim.values.get("lubricant")
    if patterns.after.match(scan.left, claim.end):
        return True
    if lubricant is None:
        return bool(patterns.before.search(before))
    if lubricant == "dry" and patterns.wiped.match(before):
        return False
    return bool(
        _has_a_prefix_apart(scan.source[claim.start : claim.end], before)
        or patterns.lubricant_before.search(_before_a_lubricant(scan, claim))
        or (_is_taken_back_after(scan.left, claim) and _is_taken_back_after(without_harmless_denials(scan), claim))
    )


def _is_doubted_last(scan: Scan, claim: Claim) -> bool:
    """As in "oiled, not sure". An "I think" only gets a warning."""
    after = scan.left[claim.end : claim.end + _LOOK_BACK]
    return any(
        after[: hit.start] in (" ", ", ")
        and _LAST.match(scan.left, claim.end + hit.end)
        and (hit.key != "negation.hedge" or not lexicon.is_one_of("cautions.unsure", after[hit.start : hit.end]))
        for hit in lexicon.matcher("negation.hedge", "negation.hedge_if_last").every(after)
    )


def is_hedged(scan: Scan, claim: Claim) -> bool:
    """The hedges are too many for a pattern, which would take a second to compile."""
    if not _has_words_left(scan):
        return False
    patterns, before = _patterns(), _before(scan, claim)
    is_guessed = any(patterns.fillers.match(before, hit.end) for hit in lexicon.matcher("negation.hedge").every(before))
    return is_guessed or bool(patterns.asking.search(before)) or _is_doubted_last(scan, claim)
