"""Words that pick a scenario, a method, a bearing face, a steelwork rule or a tool."""

import re

from bot.draft import LOADS, Values
from bot.parsing import lexicon
from bot.parsing.hazards import ADAPTER_WORDS
from bot.parsing.lexicon import word
from bot.parsing.lexicon.matcher import WHOLE_WORDS
from bot.parsing.numbers import END
from bot.parsing.rules import friction, gaskets, gost_flanges, parts
from bot.parsing.scan import Found, Match, Rules, Scan, pass_over
from bot.parsing.vocabulary import Meaning, Vocabulary, choices, chosen, other_choices, stands_for, unused

_PRELOAD_SET = "325|490|1090|14399|1852|2280"
_ACTIONS: dict[str, Values] = {
    "no_loads": {"loads_done": True, **dict.fromkeys(LOADS)},
    "loads_done": {"loads_done": True},
    "default_target": {"target": None},
    "no_torque": {"torque_nm": None, "torque_unit": None, "intent": None},
}

# Names with a number in them run before the quantities.
early = Rules()
rules = Rules()

early.append(Vocabulary({"passed_over.equipment": unused}, edges=WHOLE_WORDS))
early += [*friction.products, *gaskets.rules, *parts.rules]
_VDI = {"words.vdi": stands_for({"target": {"kind": "vdi"}})}
early.append(Vocabulary(_VDI | choices("steel_code", "head", "reference", "pattern")))
early += gost_flanges.rules
standards = early.when(r"en|din|iso|gost|959|hrc|t[bf]|k[012]")
standards.notation(r"(?:bs )?en[ -]?15048(?:-\d)?", scenario="steelwork", condition="snug")
standards.notation(r"(?:bs )?en[ -]?14399-9", scenario="steelwork", steel_code="en1090", steel_method="dti")
standards.notation(r"(?:bs )?en[ -]?14399-10", scenario="steelwork", steel_code="en1090", steel_method="twist_off")
standards.notation(r"(?:astm )?f[ -]?959m?", scenario="steelwork", steel_method="dti")
# Alone it is the code. With any other number it is a standard for ordinary bolts.
standards.notation(r"gost(?! ?r? ?\d)", scenario="steelwork", steel_code="gost")
standards.notation(r"gost ?r? ?\d{4,5}(?:-\d{2,4})?")
# A hardness, and no HRC set.
standards.on(r"(?<![\w./-])(?:[2-6]\d-)?[2-6]\d ?hrc\b|\bhrc ?[2-6]\d(?:-[2-6]\d)?\b(?! ?mm)")(pass_over)
standards.notation(r"(?:bs )?en[ -]?(?:1090(?:-2)?|14399(?:-\d+)?)", scenario="steelwork", steel_code="en1090")
standards.notation(r"(?:din|iso)[ -]?(?:93[134]|96[01]|4014|4017|4032|898(?:-1)?|3506)")
standards.notation(r"(?:din|iso)[ -]?(?:912|4762)", soft=True, bearing="socket")


@standards.on(rf"\b(?:(?:k-?)?{word('class')} )?k([012]){END}(?!\w)")
def _k_class(match: Match, scan: Scan) -> Found:
    return {"scenario": "steelwork", "k_class": f"K{match[1]}"}


rules.append(Vocabulary(choices("scenario", "condition", "steel_method")))


@rules.on(r"(?<=¤)/s\b")
def _snug(match: Match, scan: Scan) -> Found:
    return {"scenario": "steelwork", "condition": "snug"}


@standards.on(r"(?<=8[.,]8)[/ ]?t[bf]\b")
def _fully_tensioned(match: Match, scan: Scan) -> Found:
    return {"scenario": "steelwork", "condition": "pretensioned", "steel_code": "as4100"}


@rules.on(r"(?<![\w.])(?:(?P<snug>st)|tc)\b")
def _mark_on_a_drawing(match: Match, scan: Scan) -> Found:
    if not (scan.says(_PRELOAD_SET) or scan.expecting in ("condition", "steel_method")):
        return None
    return {"scenario": "steelwork", **({"condition": "snug"} if match["snug"] else {"steel_method": "twist_off"})}


@rules.on(r"\bhr\b")
def _hr_set(match: Match, scan: Scan) -> Found:
    """EN 14399's system HR. Anywhere but after its class, it may be an hour."""
    return {"scenario": "steelwork"} if re.search(r"(?:8\.8|10\.9)[ ,-]*$", scan.before(match)) else None


@rules.on(rf"\b{word('slip_critical')}\b")
def _slip_critical(match: Match, scan: Scan) -> Found:
    if scan.says(rf"{_PRELOAD_SET}|{word('pretensioned')}|\bhv\b") or scan.expecting == "condition":
        return {"scenario": "steelwork", "condition": "pretensioned"}
    return {"scenario": "structural"}


@rules.on(
    rf"\b(?:{word('preloaded')}|(?P<noun>{word('pretension')})|(?P<combined>{word('combined')})"
    rf"|(?P<torque>{word('torque')}))\b(?! {word('method')})"
)
def _steel_answer(match: Match, scan: Scan) -> Found:
    steel = scan.says(rf"{_PRELOAD_SET}|\bhv\b|\bk[12]\b|{word('steelwork')}") or scan.expecting == "condition"
    if match["combined"] or match["torque"]:
        is_method = scan.expecting == "steel_method" or (steel and match["combined"])
        return {"steel_method": match.lastgroup} if is_method else None
    is_asked_for = match["noun"] and re.search(rf"(?:^|\b{word('before_a_wanted_figure')} )$", scan.before(match))
    is_asked_for = is_asked_for and scan.expecting != "condition"
    return (
        {"scenario": "steelwork", "condition": "pretensioned"} if steel and not is_asked_for else pass_over(match, scan)
    )


@rules.on(rf"(?<![\w.]){word('hydraulic')}(?!\w|[.,]\d| (?!{word('after_hydraulic')}\b)[^\W\d_]{{3}})")
def _hydraulic_alone(match: Match, scan: Scan) -> Found:
    return {"method": "hydraulic"}


_actions = {f"actions.{key}": stands_for(_ACTIONS[key]) for key in lexicon.keys("actions", known=_ACTIONS)}
rules.append(Vocabulary(other_choices() | _actions))


def _direction(name: str) -> Meaning:
    values = chosen(name, "adapter_degrees", name.removeprefix("directions."))
    return lambda words, scan: dict(values) if scan.says(ADAPTER_WORDS) or scan.expecting == "adapter" else None


rules.append(Vocabulary({name: _direction(name) for name in lexicon.names("directions")}, edges=WHOLE_WORDS))
