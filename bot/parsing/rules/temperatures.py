"""A temperature or a range of them: one of service, one that the joint has now, or one to ask about."""

import re
from functools import cache

from bot.actions import Declines, Retypes, gives
from bot.doubts import LEAVE_OUT, Choice, Doubt, Meaning, Unclear
from bot.draft import SERVICE, Values
from bot.hazards import Hazard
from bot.parsing.claims import checked
from bot.parsing.lexicon import is_one_of, pattern, word
from bot.parsing.numbers import ISO_CLASS, unit_pattern
from bot.parsing.scan import Found, Match, Rules, Scan, in_quotes

ASKS = "service_temperature"
# Our own bounds: between them the weather explains a temperature, and outside them the plant may.
_WEATHER_C = (-20, 50)
_HOTTEST_WEATHER_C = 60

_DEGREE = rf"(?:°|{pattern('units.degree')}\.?)"
_NAMED_SCALE = word("celsius", "fahrenheit", "kelvin")
# In "300 K 0.2" the K is a nut factor.
_SCALE = rf"(?:{_NAMED_SCALE}|[cf]|(?<=[°\d])с|с(?=$|[,;.?])|k(?! ?=? ?0?[.,]\d))(?![^\W_]|-[a-z]|/[a-z])"
_FIGURE = rf"(?:[-+]|{word('below_zero')} )?\d+(?:[.,]\d+)?(?![.,]?\d)"
_END = word("hottest", "coldest")
_OTHER_UNIT = unit_pattern("torque", "force", "stress", "length", "percent", "area")
_NO_OTHER_UNIT = rf"(?! ?(?:{_OTHER_UNIT}|#|{word('bolts')}\b))"
_PHRASE = (
    rf"(?:(?<![^\W\d_])(?:(?P<end>{_END})\.? )?"
    rf"(?:(?P<service>{word('service_temperature')})|(?P<named>{word('a_temperature')})"
    rf"|(?<!\bin )(?P<of>{word('of_service')}))"
    rf"\.?(?: ?[:=~]| -(?= ))?(?: {word('before_a_temperature')}){{0,2}}(?: (?P<end2>{_END})\.?)? ?"
    rf"|(?<![^\W\d_])(?P<end3>{_END})\.? |(?<![\w./#,±+-]))"
    rf"(?:±(?P<plus>\d+)/(?P<minus>-\d+)"  # as `normalise` writes -20/+150
    rf"|(?:(?!{ISO_CLASS}\b)(?P<first>{_FIGURE}) ?{_DEGREE}? ?(?P<first_scale>{_SCALE})?"
    rf"(?P<link> {word('up_to_a_temperature')} | ?(?:\.{{2,3}}|~|/) ?|-| - ))?(?P<figure>{_FIGURE}))"
    rf"(?: ?(?P<degree>{_DEGREE}))?(?: ?(?P<scale>{_SCALE})|(?![^\W_]){_NO_OTHER_UNIT})"
    rf"(?P<below> {word('below_zero', 'after_a_frost')}\b(?! ?\d))?"
    rf"(?: (?P<end4>{_END})\b(?!\.? ?[-+\d]| [^\W\d_]))?"
    rf"(?: (?P<after>{word('after_a_service_temperature')})\b(?!\.?:? ?[-+\d]| temp))?"
)
_MAY_HAVE_ONE = (
    rf"\d ?(?:{_DEGREE}|[cfс]\b|{_NAMED_SCALE})|\b{word('service_temperature', 'a_temperature')}\b"
    rf"|\b{word('of_service')} \d+ ?k\b"
)

rules = Rules()


@cache
def _compiled(source: str) -> re.Pattern[str]:
    return re.compile(source)


def _scale(spelling: str) -> str:
    named = next(
        (name for name in ("celsius", "fahrenheit", "kelvin") if is_one_of(f"words.{name}", spelling)), spelling
    )
    return named[0].upper().replace("С", "C")  # Cyrillic


def _celsius(figure: str, scale: str) -> float:
    signed = re.sub(rf"^{word('below_zero')} ", "-", figure)
    value = float(re.sub(r",(?=\d{3}$)", "", signed).replace(",", "."))  # no temperature has three decimals
    return round({"C": value, "F": (value - 32) / 1.8, "K": value - 273.15}[scale], 6)


def _figures(match: Match) -> list[str]:
    figures = [each for each in match.group("minus", "plus", "first", "figure") if each]
    return [f"-{each}" if match["below"] and each[0].isdigit() else each for each in figures]


def _as_typed(match: Match, scale: str) -> str:
    return " to ".join(_figures(match)) + (" K" if scale == "K" else f" °{scale}")


def _starts_with_another_figure(match: Match, source: str) -> bool:
    """As "grade 5 - 200F" and "bolts 8 and 120 C" do, which are no ranges."""
    if not (match["first"] or "").isdigit() or match.start("first") > match.start() or match["first_scale"]:
        return False
    is_named = re.search(rf"\b{word('before_a_model', 'bolts')}\.? $", source[: match.start()])
    return bool(is_named) or not re.fullmatch(rf"-| {word('to')} ", match["link"])


def _is_a_temperature(match: Match, source: str) -> bool:
    scale, labelled = match["scale"] or match["first_scale"], match["service"] or match["named"]
    if _starts_with_another_figure(match, source):
        return False
    if not scale:
        return (
            bool(labelled or match["after"])
            and not re.fullmatch(ISO_CLASS, match["figure"] or "")
            and (bool(match["degree"]) or bool(re.search(rf"temp|темп|mdmt|{word('at')}$", labelled or "")))
        )
    if labelled or match["degree"] or len(scale) > 1:
        return True
    if scale == "k":  # "5k" is a flange's rating
        return bool(match["of"]) and len(match["figure"] or "") == 3
    if match["of"] or match["after"] or match["plus"] or match["first_scale"]:
        return True
    before, after = source[: match.start()], source[match.end() :]
    if re.search(rf"\b{word('at')} $", before) or re.match(rf" {word('at_a_temperature')}\b", after):
        return True
    is_a_name = re.search(rf"\b{word('before_a_model')}\.? $", before) or match["figure"] in ("660", "593")
    return not is_a_name and bool(re.fullmatch(r"\D+\d+|\d{2,3}", match["figure"] or ""))


def _is_of_service(match: Match) -> bool:
    """Nothing is at both ends of a range now, unless the range is as narrow as an estimate."""
    ends = _ends(match)
    is_wide = len(ends) > 1 and ends[0] <= _WEATHER_C[1]
    return is_wide or any(match.group("service", "of", "after", "end", "end2", "end3", "end4"))


def _ends(match: Match) -> list[float]:
    scale = _scale(match["scale"] or match["first_scale"] or "c")
    first = _scale(match["first_scale"] or scale)
    scales = (first, scale) if match["first"] else (scale, scale)
    return sorted({_celsius(figure, each) for figure, each in zip(_figures(match), scales, strict=False)})


def _clause(match: Match, source: str) -> str:
    return re.split(r"[,;] ", source[: match.start()])[-1] + " " + re.split(r"[,;] ", source[match.end() :])[0]


def _is_the_weather(match: Match, source: str) -> bool:
    if _is_of_service(match) or _ends(match)[-1] > _HOTTEST_WEATHER_C:
        return False
    is_mild = _WEATHER_C[0] <= _ends(match)[0] <= _WEATHER_C[1]
    words = word("weather", "at_it_now") if is_mild else word("weather")
    return bool(re.search(rf"\b{words}\b", _clause(match, source)))


def _is_so_now(match: Match, source: str) -> bool:
    """Whether the words say that the joint has a plant's temperature at this moment."""
    ends = _ends(match)
    if _is_the_weather(match, source) or ends[-1] <= _WEATHER_C[1]:
        return False
    is_at_work = re.match(r"in |\w+ing (?!temp)", match[0])  # "it is running at", but not "its running temperature"
    if is_at_work and re.search(rf"\b{word('is_so_now')} $", source[: match.start()]):
        return True
    clause = re.sub(rf"\b{word('cold_now')}\b", "", _clause(match, source))
    return bool(re.search(rf"\b{word('at_it_now')}\b", clause))


def _may_be_live(match: Match, source: str) -> bool:
    """Whether "in service" or the like stands apart from the temperature, as in "in service, design temp 200 C"."""
    elsewhere = f"{source[: match.start()]} ~{source[match.end() :]}"
    return bool(re.search(rf"(?<!~ )\b{word('perhaps_later')}\b", elsewhere))


def _values(match: Match) -> Values:
    ends = _ends(match)
    if len(ends) > 1:
        return {"service_c": ends[1], "coldest_c": ends[0]}
    labels = " ".join(filter(None, match.group("end", "end2", "end3", "end4", "service")))
    return {"coldest_c" if re.search(rf"\b{word('coldest')}\b", labels) else "service_c": ends[0]}


def _which_scale(match: Match) -> Doubt:
    label = match[0][: match.start("first" if match["first"] else "figure") - match.start()] if match["figure"] else ""
    choices = (
        Choice(does=Retypes(text=f"{label}{_as_typed(match, scale)}"), shown=f"°{scale}") for scale in ("C", "F")
    )
    return Doubt(
        code=Unclear.WHICH_SCALE,
        asks=ASKS,
        figures={"words": in_quotes(match[0].strip())},
        choices=(*choices, LEAVE_OUT),
        fields=SERVICE,
        number=re.sub(r"[^\d.,-]", "", _figures(match)[-1]),
    )


@rules.when(_MAY_HAVE_ONE).on(_PHRASE)
def _temperature(match: Match, scan: Scan) -> Found:
    if not _is_a_temperature(match, scan.source):
        return None
    if not (scale := match["scale"] or match["first_scale"]):
        return _which_scale(match)
    typed, ends = _as_typed(match, _scale(scale)), _ends(match)
    is_in_doubt = _may_be_live(match, scan.source)
    for later in _compiled(rf"\b{word('later', 'perhaps_later', 'cold_now', 'weather')}\b").finditer(scan.left):
        scan.take(*later.span())
    if _is_the_weather(match, scan.source):
        scan.unused.append(typed)
        return {}
    values = checked(_values(match), lambda: match[0])
    is_mild = _WEATHER_C[0] <= ends[0] and ends[-1] <= _WEATHER_C[1]
    is_of_service = is_mild or _is_of_service(match) or scan.expecting == ASKS
    if isinstance(values, Doubt) or (is_of_service and not is_in_doubt) or scan.says(rf"\b{word('cold_now')}\b"):
        return values
    return Doubt(
        code=Unclear.SERVICE_OR_NOW,
        asks="hot_now",
        figures={"temperature": typed},
        choices=(
            Choice(does=gives(values), means=Meaning.IN_SERVICE),
            Choice(does=Declines(hazard=Hazard.LEAK), means=Meaning.HOT_NOW),
        ),
        fields=SERVICE,
    )


def _temperatures_in(source: str) -> list[Match]:
    found: list[Match] = []
    position = 0 if _compiled(_MAY_HAVE_ONE).search(source) else len(source)
    while position < len(source) and (match := _compiled(_PHRASE).search(source, position)):
        is_one = _is_a_temperature(match, source)
        found += [match] if is_one else []
        position = match.end() if is_one else match.start() + 1
    return found


def for_hazards(source: str) -> str:
    """The line as hazards are looked for in it: a temperature is no angle, and says "hot" only if it is so now."""
    matches = _temperatures_in(source)
    if not matches:
        return source
    for match, is_so_now in reversed([(match, _is_so_now(match, source)) for match in matches]):
        source = f"{source[: match.start()]} {'live' if is_so_now else '~'} {source[match.end() :]}"
    source = re.sub(rf"{word('not_yet')} {word('cooled')}\b", " live ", source)
    later = rf"(?P<now>\b{word('is_so_now')} )?\b{word('later', 'perhaps_later')}\b"
    return " ".join(re.sub(later, lambda found: found[0] if found["now"] else "~", source).split())
