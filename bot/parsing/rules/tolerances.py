"""A torque with its tolerance, and the tolerances of other things. `normalise` starts every tolerance with ±."""

import re

from bot.doubts import Doubt
from bot.draft import Values
from bot.parsing.lexicon import pattern, word
from bot.parsing.numbers import (
    ISO_CLASS,
    NUMBER,
    START,
    TOLERANCE,
    UNSIGNED,
    AmbiguousNumber,
    amount,
    both_readings,
    number,
    unit_of,
    unit_pattern,
)
from bot.parsing.scan import Claim, Either, Found, Match, Rules, Scan, ask_which_number

_TORQUE = unit_pattern("torque")
_ITS_UNIT = unit_pattern("torque", "percent")
_WIDTH = rf"{UNSIGNED}(?:/-{UNSIGNED})?"

of_torques = Rules()
others = Rules()


def _values(value: str, unit: str, tolerance: str = "", tolerance_unit: str = "") -> Values:
    """Of "+10/-5" the narrower side is kept, which stays inside both."""
    torque_nm = amount(value, unit)
    values: Values = {"torque_nm": torque_nm, "torque_unit": unit_of(unit).torque_name}
    if tolerance:
        of = unit_of(tolerance_unit or unit)
        width = min(map(number, tolerance.split("/-"))) * (torque_nm / 100 if of.kind == "percent" else of.factor)
        if width:
            values["torque_tolerance_nm"] = width
    return values


def torque(match: Match, scan: Scan, value: str, *unit_and_tolerance: str) -> Found:
    def weigh(readings: tuple[str, ...], doubt: Doubt | None) -> Found:
        claims = [Claim(_values(each, *unit_and_tolerance), False, *match.span()) for each in readings]
        scan.undecided.append(Either(claims, doubt))
        return {}

    if re.fullmatch(r"[1-9]\d?\.\d\d[1-9]", value):  # as a continental chart prints 1455
        return weigh(both_readings(value), None)
    try:
        return _values(value, *unit_and_tolerance)
    except AmbiguousNumber as unclear:
        if unclear.text != value or not unclear.readings:
            raise
        return weigh(unclear.readings, ask_which_number(match[0], unclear))


@of_torques.on(rf"{START}(?P<value>{NUMBER}) ?\(?±(?P<width>{_WIDTH}) ?(?P<its_unit>%)?\)? ?(?P<unit>{_TORQUE})")
@of_torques.on(
    rf"{START}(?P<value>{NUMBER}) ?-?(?P<unit>{_TORQUE}),? ?\(?"
    rf"(?:±|(?:{word('with')} )?(?:{word('article')} )?{pattern('labels.torque_tolerance_nm')}(?: {word('is')}|:)? ±?)"
    rf"(?P<width>{_WIDTH})(?![\d/]|[.,]\d)(?: ?(?P<its_unit>{_ITS_UNIT})|(?! ?{unit_pattern()})|(?= in {_TORQUE}))\)?"
)
def _torque_with_a_tolerance(match: Match, scan: Scan) -> Found:
    if len(set(match["width"].split("/-"))) > 1:
        scan.unused.append(as_typed(f"±{match['width']}"))
    return torque(match, scan, match["value"], match["unit"], match["width"], match["its_unit"] or "")


def as_typed(tolerance: str) -> str:
    return tolerance.strip(" ()").replace("±", "+" if "/" in tolerance else "±")


@others.on(rf"{TOLERANCE}(?: ?(?P<unit>{unit_pattern()}))?")
def _other_tolerance(match: Match, scan: Scan) -> Found:
    """Alone or after a preload, a percentage is the scatter. After any other figure it is that figure's."""
    before = scan.before(match).rstrip()
    of_a_figure = re.search(rf"\d ?{unit_pattern('torque', 'stress', 'length', 'angle', 'percent')}?$", before)
    is_a_grade = re.search(rf"(?:{ISO_CLASS}|[a-z]\d+)$", before)
    if match["unit"] == "%" and "/" not in match[0] and (is_a_grade or not of_a_figure):
        return {"scatter": number(match[0].strip(" (±%)")) / 100}
    scan.unused.append(as_typed(match[0]))
    return {}
