"""A tensioner's tool, cover and factors: "tool area 59.7 cm2", "895 kN at 1500 bar", "50% cover"."""

import re
from collections.abc import Callable

from bot.actions import Retypes
from bot.doubts import Choice, Doubt, Unclear
from bot.draft import Values
from bot.inputs import INPUTS
from bot.parsing.lexicon import pattern, word
from bot.parsing.numbers import END, NUMBER, START, UNSIGNED, amount, number, unit_pattern
from bot.parsing.scan import Found, Match, Rules, Scan, quoted

_STRESS, _FORCE, _AREA, _PERCENT = (unit_pattern(kind) for kind in ("stress", "force", "area", "percent"))
_LINK = rf"(?: ?[=:]| {word('rating_link')})? ?"
_OWN_QUESTIONS = ("tensioner_tool", "tensioner_settings", "cover", "maker_pressures", "lowest_rating")
# A lower "pump rated" is the process pump's.
_LEAST_RATING_MPA = 10

rules = Rules()
# Every phrase here has one of these units or words, so other lines pay for one search.
_gated = rules.when(
    rf"{_STRESS}|(?!m2\d){_AREA}|"
    + word(
        *(
            "tensioner_named",
            "tensioner_area",
            "lowest_rating",
            "maker_pressures",
            "tool_cover",
            "full_cover",
            "half_cover",
            "quarter_cover",
        ),
        *("transfer_factor", "a_over_b", "tensioner_load", "plain_rated_load"),
    )
)


def _is_about_one(scan: Scan) -> bool:
    if scan.expecting in _OWN_QUESTIONS or scan.says(rf"\b{word('tensioner_area')}\b"):
        return True
    return scan.says(rf"\b{word('tensioner_named')}\b") and not scan.says(word("another_tensioner"))


def _set(field: str, value: object) -> Values:
    return INPUTS[field].set_to(value)


def _stress(text: str, unit: str) -> float:
    """No pump's pressure is given to three places of decimals, so 1,500 bar is fifteen hundred."""
    return amount(re.sub(r"^([1-9]),(\d{3})$", r"\1\2", text) if unit.startswith("bar") else text, unit)


@_gated.on(
    rf"(?:\b{word('tensioner_load', 'plain_rated_load')}{_LINK}|\btool )?{START}({NUMBER}) ?({_FORCE})"
    rf" ?(?:{word('at')}|@|/) ?({NUMBER}) ?({_STRESS})"
)
def _rated_point(match: Match, scan: Scan) -> Found:
    is_the_preload = re.search(rf"\b{pattern('labels.preload')}{_LINK}$", scan.before(match))
    if is_the_preload or not (_is_about_one(scan) or not match[0][0].isdigit()):
        return None
    return _set("tensioner_load_n", amount(match[1], match[2])) | {"tensioner_rated_mpa": _stress(match[3], match[4])}


_ONE_OF_SEVERAL = rf"(?:(?:{word('pressure')} |p)?[a-d] ?[=:]? ?)?({UNSIGNED})(?: ?({_STRESS}))?"


@_gated.on(
    rf"(?:\b(?P<named>{word('maker_pressures')}){_LINK})?{START}"
    rf"(?P<all>(?:{_ONE_OF_SEVERAL}(?:[,;]? (?:and |then )?| ?/ ?)){{0,5}}{_ONE_OF_SEVERAL})(?<=[a-z2])"
)
def _maker_pressures(match: Match, scan: Scan) -> Found:
    is_lettered = not match["all"][0].isdigit() and all(re.search(rf"\bp?{each}\b", match["all"]) for each in "ab")
    is_the_answer = scan.expecting == "maker_pressures" and match.start() == 0
    if not (match["named"] or is_the_answer or (is_lettered and _is_about_one(scan))):
        return None
    figures = re.findall(_ONE_OF_SEVERAL, match["all"])
    letters = re.findall(r"\bp?([a-d])(?![a-z])", match["all"])
    if len(letters) == len(figures):
        figures = [figure for _, figure in sorted(zip(letters, figures, strict=True))]
    shared = next(unit for _, unit in reversed(figures) if unit)
    return _set("maker_pressures_mpa", tuple(_stress(text, unit or shared) for text, unit in figures))


def _labelled(field: str, unit: str, own: str, plain: str, value: Callable[[str, str], float] = amount) -> None:
    """Reads an amount with its label before or after it. A `plain` label counts only beside a tensioner."""
    label = f"{own}|{plain}"

    def read(match: Match, scan: Scan) -> Found:
        is_own = re.fullmatch(own, match["label"])
        of_a_seal = re.search(rf"\b{word('pressure', 'gasket', 'area_of_a_seal')} $", scan.before(match))
        is_pressed_on = re.search(rf"\b{word('acting_on')} $", scan.before(match)) or (
            value is _stress and re.match(rf" {word('acting_on')} \d", scan.after(match))
        )
        if not (is_own or (_is_about_one(scan) and not of_a_seal and not is_pressed_on)):
            return None
        found = value(match["value"], match["unit"])
        if value is _stress and 0 < found < _LEAST_RATING_MPA and scan.expecting not in _OWN_QUESTIONS:
            return None
        earlier = next((claim for claim in scan.claims if field in claim.values), None)
        if earlier and field == "lowest_rating_mpa":  # the hose's and the pump's
            earlier.values[field] = min(earlier.values[field], found)
            return {}
        return _set(field, found)

    figure = rf"(?P<value>{NUMBER}) ?(?P<unit>{unit})"
    _gated.on(rf"\b(?P<label>{label}){_LINK}{figure}")(read)
    _gated.on(rf"{START}{figure} (?P<label>{label})\b(?!{_LINK}\d| {word('pressure')})")(read)


_labelled("tensioner_area_mm2", _AREA, word("tensioner_area"), word("plain_area"))
_labelled("tensioner_load_n", _FORCE, word("tensioner_load"), word("plain_rated_load"))
_labelled("lowest_rating_mpa", _STRESS, word("lowest_rating"), word("hose_or_pump"), _stress)
_labelled("tensioner_rated_mpa", _STRESS, word("tensioner_rating"), word("plain_rating"), _stress)


@_gated.on(rf"(?:\btool )?{START}({NUMBER}) ?({_AREA})")
def _bare_area(match: Match, scan: Scan) -> Found:
    is_the_tools = scan.expecting == "tensioner_tool" or (match[0].startswith("tool") and _is_about_one(scan))
    if is_the_tools or re.search(rf"\b{word('tensioner_named')},? $", scan.before(match)):
        return _set("tensioner_area_mm2", amount(match[1], match[2]))
    return None


@_gated.on(rf"{START}({NUMBER}) ?{_PERCENT} {word('tool_cover')}\b")
@_gated.on(rf"\b{word('tool_cover')}{_LINK}({NUMBER}) ?{_PERCENT}(?! ?{word('after_a_share')}\b)")
def _cover(match: Match, scan: Scan) -> Found:
    """A pump has a cover too, so only the usual three count where no tensioner is named."""
    percent = number(match[1])
    if not (_is_about_one(scan) or percent in INPUTS["cover"].values):
        return None
    return _set("cover", int(percent) if percent.is_integer() else percent)


def _cover_in_words(words: str, percent: int) -> None:
    _gated.on(rf"\b{words}\b")(lambda match, scan: _set("cover", percent) if _is_about_one(scan) else None)


_cover_in_words(word("full_cover"), 100)
_cover_in_words(word("half_cover"), 50)
_cover_in_words(word("quarter_cover"), 25)


def _factor(field: str, own: str, plain: str) -> None:
    """Below 1, a "load factor" is the stiffness factor."""

    @_gated.on(rf"\b(?:(?P<own>{own})|{plain}){_LINK}(?P<value>{NUMBER}){END}")
    def read(match: Match, scan: Scan) -> Found:
        value = number(match["value"])
        return _set(field, value) if match["own"] or (_is_about_one(scan) and value > 1) else None


_factor("transfer_factor", word("transfer_factor"), word("plain_transfer_factor"))
_factor("a_over_b", word("a_over_b"), word("plain_a_over_b"))


def _which_unit(match: Match, field: str, figures: str, units: tuple[str, ...]) -> Doubt:
    """Each choice says the input in full, so that it is read the same under any question."""
    phrase = INPUTS[field].phrase
    choices = (
        Choice(does=Retypes(text=phrase.format(f"{figures} {unit}")), shown=f"{figures} {unit}") for unit in units
    )
    return Doubt(
        code=Unclear.NEEDS_UNIT,
        asks="unit",
        figures={"words": quoted(match[0])},
        choices=tuple(choices),
        fields=(field,),
        number=figures if re.fullmatch(NUMBER, figures) else None,
    )


def _without_a_unit(field: str, label: str, *units: str) -> None:
    pattern = rf"\b{label}{_LINK}({NUMBER}){END}(?! ?-?{unit_pattern()})"
    _gated.on(pattern)(lambda match, scan: _which_unit(match, field, match[1], units))


_without_a_unit("tensioner_area_mm2", word("tensioner_area"), "cm2", "in2", "mm2")
_without_a_unit("tensioner_load_n", word("tensioner_load"), "kN", "kip", "lbf")
_without_a_unit("tensioner_rated_mpa", word("tensioner_rating"), "bar", "psi", "MPa")
_without_a_unit("lowest_rating_mpa", word("lowest_rating"), "bar", "psi", "MPa")


@rules.when(r"\d\d$").on(
    rf"(?:^|\b(?P<named>{word('maker_pressures')}){_LINK})(?P<all>(?:\d{{2,5}}[ ,;/]+){{0,3}}\d{{2,5}})$"
)
def _pressures_without_a_unit(match: Match, scan: Scan) -> Found:
    if not (match["named"] or scan.expecting == "maker_pressures"):
        return None
    return _which_unit(match, "maker_pressures_mpa", ", ".join(re.findall(r"\d+", match["all"])), ("bar", "psi"))
