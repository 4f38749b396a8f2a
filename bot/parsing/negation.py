"""Whether the words round a claim take it back: "not oiled", "oil removed", "maybe 10.9"."""

import re

from bot.parsing.scan import TAKEN, Claim, Scan

_LOOK_BACK = 60

_NOT = (
    r"(?:\b(?:not|no|non|never|without|w/o|neither|nor|none|nobody|except|cannot|forgot|dont|isnt|wasnt|arent|cant"
    r"|instead of|rather than|other than|out of|sans|sin|nicht|ohne|kein\w*|не|без)|n't)[ -]+"
)
_FILLER = (
    r"(?:(?:a|an|any|the|be|been|being|use|used|using|have|got|want|really|very|yet|even|sure|if|it|its|it's"
    r"|is|think|know|whether|with|class|grade|apply|put|at|all|much|of|off|from) ){0,4}$"
)
_LINK = r"(?: (?:is|was|are|were|has|have|had|been|got|gets|all|now|it))*"
_TAKEN_OFF = r"remov\w+|wip(?:e|ed|ing)|strip(?:ped)?|(?:clean|wash)(?:ed|ing)? (?:off|of|from)"

_BEFORE = re.compile(_NOT + _FILLER)
_AFTER = re.compile(
    r"-(?:free|less)\b|\?? ?[:=]? ?(?:or )?(?:no|not|none|nope)\s*(?:$|[,;.?!])"
    rf"|{_LINK} not (?:used|allowed|applied|permitted|possible|available)"
    # In "it is 8.8 is not 10.9" the negation is the next claim's.
    rf"| (?:is|was|are|were)(?: not|n'?t)\b(?! {TAKEN})"
)
# The wrong lubricant overloads a bolt, so there any negation in the clause counts, unless it is about something else.
_LUBRICANT_BEFORE = re.compile(
    rf"{_NOT}(?:(?!washer|torque|leak|spec|manual|idea)[a-z']+ ){{0,5}}$"
    rf"|\b(?:un|de)[ -]$"
    rf"|\b(?:zero|avoid\w*|lack\w*|free (?:of|from)|minus|skip\w*|missing|{_TAKEN_OFF}) (?!with){_FILLER}"
)
_LUBRICANT_AFTER = re.compile(
    r" ?(?:free|less)\b"
    rf"|{_LINK} (?:{_TAKEN_OFF}|(?:burnt|burned|worn|dried) (?:off|out|up)|off\b(?! ?[a-z])|gone|missing|absent"
    r"|forbidden|banned|prohibited|unavailable)"
)
_HEDGE = re.compile(
    rf"\b(?:(?:maybe|perhaps|possibly|probably|prob|presumably|likely|might|may|could be|guess(?:ing)?) {_FILLER}"
    r"|(?:should|can|do|must) (?:i|we) (?:need to )?$)"
)


def _before(scan: Scan, claim: Claim) -> str:
    return scan.left[max(0, claim.start - _LOOK_BACK) : claim.start]


def is_negated(scan: Scan, claim: Claim) -> bool:
    before, lubricant = _before(scan, claim), claim.values.get("lubricant")
    if _AFTER.match(scan.left, claim.end):
        return True
    if lubricant is None:
        return bool(_BEFORE.search(before))
    # "Wiped dry" is dry.
    if lubricant == "dry" and re.search(rf"(?:{_TAKEN_OFF}) $", before) and not re.search(_NOT, before):
        return False
    return bool(_LUBRICANT_BEFORE.search(before) or _LUBRICANT_AFTER.match(scan.left, claim.end))


def is_hedged(scan: Scan, claim: Claim) -> bool:
    return bool(_HEDGE.search(_before(scan, claim)))
