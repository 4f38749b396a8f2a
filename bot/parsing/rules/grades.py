"""Grades, and the names that are short of being one."""

import re

from bot.actions import gives
from bot.doubts import Choice, Doubt, Meaning, Unclear
from bot.draft import GRADE
from bot.parsing.lexicon import pattern, word
from bot.parsing.numbers import ISO_CLASS as ISO_CLASS
from bot.parsing.numbers import unit_pattern
from bot.parsing.rules import steels
from bot.parsing.scan import TAKEN, Found, Hint, Match, Rules, Scan, notations, pass_over, quoted, reads_as
from engine.grades import is_stainless

_EDGE = r"(?<![\w.])"
_STOP = r"(?![\w/]|[.,]\d)"
_GRADE_WORD = rf"(?:{word('grade')}|grd|gr|g)\.? ?-?"
_CLASS_WORD = word("class")
_ASTM = r"(?:astm[ -]?a?|asme[ -]?s?a?|s?a)[ -]?"
_CLASS = rf"[ ,-]*\(?(?:(?:{_CLASS_WORD}|cl|c)\.? ?-?|(?<=-))"
_TWIST_OFF = {"scenario": "steelwork", "steel_method": "twist_off"}


def _grades(*grades: str) -> tuple[Choice, ...]:
    return tuple(reads_as(grade.replace("SAE", "SAE "), {"grade": grade}) for grade in grades)


COMMON = _grades("4.6", "8.8", "10.9", "SAE2", "SAE5", "SAE8")
UNMARKED = Doubt(
    code=Unclear.UNMARKED,
    asks="grade",
    choices=(
        reads_as("4.6", {"grade": "4.6"}, Meaning.METRIC),
        reads_as("A307", {"grade": "A307A"}, Meaning.INCH),
        reads_as("A2-50", {"grade": "A2-50"}, Meaning.STAINLESS),
    ),
    fields=GRADE,
)
_STAINLESS_CHOICES = (
    *_grades("A2-70", "A4-70", "A2-80", "A4-80"),
    reads_as("A2-50", {"grade": "A2-50"}, Meaning.UNMARKED),
    reads_as("", {"grade": "F593CW"}, Meaning.F593),
)

# Grades with a name run before sizes and quantities; bare classes run after them.
named = Rules(steels.rules)
bare = Rules()
# Most lines end as a class alone, which no rule before `bare` would take. Taking it early spares them all.
alone = Rules()


def _ask(code: Unclear, choices: tuple[Choice, ...], **figures: str) -> Doubt:
    return Doubt(code=code, asks="grade", figures=figures, choices=choices, fields=GRADE)


@named.on(r"\b0\d{2,3}\b")
def _gost_coating(match: Match, scan: Scan) -> Found:
    """Its code follows the class or the steel in a GOST bolt's designation."""
    is_in_a_designation = re.search(rf"x\d+ {ISO_CLASS} (?:\w+ )?$", scan.before(match))
    return pass_over(match, scan) if is_in_a_designation else None


# The nut's grade is not the bolt's.
named.on(
    rf"{_EDGE}(?:{_GRADE_WORD}|{_CLASS_WORD} )(?:\d{{1,2}}|[a-c]|dh) "
    rf"{word('graded_nut')}\b(?! {word('and', 'nut_is_a_label')})"
)(pass_over)


@named.on(rf"{_EDGE}a ([24])[ -]([78]0){_STOP}(?! ?{unit_pattern()})")
@named.on(rf"{_EDGE}a([24])[ -]?(?:{_CLASS_WORD} )?([578]0){_STOP}(?! ?{unit_pattern('torque', 'force', 'percent')})")
def _iso_stainless(match: Match, scan: Scan) -> Found:
    return {"grade": f"A{match[1]}-{match[2]}"}


@named.on(rf"{_EDGE}(?:{_ASTM}(?:193|320)m?[ ,/-]*)?(?:{_GRADE_WORD})?b-?8(m?)(?:{_CLASS}([12])\)?)?{_STOP}")
def _b8(match: Match, scan: Scan) -> Found:
    name = f"B8{match[1].upper()}"
    if match[2]:
        return {"grade": f"{name}-{match[2]}"}
    classes = (Choice(does=gives(grade=f"{name}-{n}"), shown=name, means=Meaning.GRADE_CLASS, count=n) for n in (1, 2))
    return _ask(Unclear.B8_CLASS, tuple(classes), name=name)


@named.on(
    rf"{_EDGE}(?:{_ASTM}(?:193|320)m?[ ,/-]*)?(?:{_GRADE_WORD})?([bl][ -]?7(?:-?m| m(?! ?\d))?|b-?16|l-?43)"
    r"(?:/2hm?)?(?!\w|[.,/]\d)"
)
def _stud(match: Match, scan: Scan) -> Found:
    return {"grade": match[1].replace("-", "").replace(" ", "").upper()}


# Each of these has its standard's number, or is BC or BD.
_by_standard = named.when(r"\d{3}|b[cd]")


@_by_standard.on(rf"{_EDGE}(?:(?:astm )?f[ -]?3125 (?:{_GRADE_WORD})?)?{_ASTM}(325|490)(m?)(?:-?(n|x|sc|tc))?{_STOP}")
def _structural(match: Match, scan: Scan) -> Found:
    return {"grade": f"A{match[1]}{match[2].upper()}", **(_TWIST_OFF if match[3] == "tc" else {})}


@_by_standard.on(rf"{_EDGE}(?:astm )?(?:f[ -]?3125 (?:{_GRADE_WORD})?)?f[ -]?(1852|2280){_STOP}")
def _twist_off(match: Match, scan: Scan) -> Found:
    return {"grade": "A325" if match[1] == "1852" else "A490", **_TWIST_OFF}


_by_standard.notation(rf"{_ASTM}307(?:[ -]?(?:{_GRADE_WORD})?a)?|307a", grade="A307A")
_by_standard.notation(rf"{_ASTM}449", grade="A449")
_by_standard.notation(rf"{_ASTM}574", grade="A574")
_by_standard.notation(rf"(?:{_ASTM}354[ -]?(?:{_GRADE_WORD})?|{_GRADE_WORD})bc", grade="A354BC")
_by_standard.notation(rf"(?:{_ASTM}354[ -]?(?:{_GRADE_WORD})?|{_GRADE_WORD})bd", grade="A354BD")
_by_standard.notation(r"(?:astm )?f[ -]?593[ -]?(?:cw[12]?|[cdgh])", grade="F593CW")
_by_standard.notation(rf"(?:{_ASTM}453 )?(?:{_GRADE_WORD})?660[ -]?(?:{_CLASS_WORD} )?(?:abc|[abc])", grade="660ABC")
_by_standard.notation(rf"(?:{_ASTM}453 )?(?:{_GRADE_WORD})?660[ -]?(?:{_CLASS_WORD} )?d", grade="660D")


@_by_standard.on(rf"{_EDGE}(?:astm )?f[ -]?1554[ -]?(?:{_GRADE_WORD})?(36|55|105){_STOP}")
def _anchor_rod(match: Match, scan: Scan) -> Found:
    return {"grade": f"F1554-{match[1]}"}


def _family(notation: str, name: str, *grades: str, code: Unclear = Unclear.GRADE_FAMILY) -> None:
    # As notation, because B8 and B8M go on to ask for their class.
    doubt = _ask(code, notations(*grades), name=name)
    _by_standard.on(rf"{_EDGE}(?:{notation}){_STOP}")(lambda *_: Hint(doubt))


_family(r"(?:astm )?f[ -]?1554", "F1554", "F1554-36", "F1554-55", "F1554-105")
_family(r"(?:astm )?f[ -]?3125", "F3125", "A325", "A490")
_family(r"(?:astm )?f[ -]?593", "F593", "F593CW")
_family(rf"{_ASTM}354", "A354", "A354 BC", "A354 BD")
_family(rf"{_ASTM}453(?: (?:{_GRADE_WORD})?660)?|{_GRADE_WORD}660", "660", "660ABC", "660D", code=Unclear.GRADE_660)
_family(rf"{_ASTM}193", "A193", "B7", "B7M", "B16", "B8", "B8M")
_family(rf"{_ASTM}320", "A320", "L7", "L7M", "L43")


@named.on(rf"{_EDGE}(sae[ -]?(?:j429 )?(?:{_GRADE_WORD})?|(?:j429 )?{_GRADE_WORD}#?)([258])(?!\w|[.,/]\d|-[89]\b)")
def _sae(match: Match, scan: Scan) -> Found:
    return {"grade": f"SAE{match[2]}", **({} if match[1].startswith(("sae", "j429")) else {"bare_grade": True})}


@named.on(rf"{_EDGE}(?:{_GRADE_WORD}|{_CLASS_WORD} |cl\.? ?|pc ?)({ISO_CLASS})t?(?!\w|[.,]\d)")
@bare.on(rf"(?<![\w.,])({ISO_CLASS}|8-8|1[02]-9)t?(?![\w%]|[.,]\d)")
def _iso_class(match: Match, scan: Scan) -> Found:
    return {"grade": match[1].replace(",", ".").replace("-", ".")}


@alone.on(rf"^[{TAKEN} ]+ ({ISO_CLASS})(?: [{TAKEN} ]*)?$")
def _class_alone(match: Match, scan: Scan) -> Found:
    scan.record(_iso_class(match, scan), *match.span(1))
    return None


@named.on(
    rf"{_EDGE}(?:(?:{_GRADE_WORD})?(?:a[24](?:-a4)?|v[24]a|18[-/]8|(?:sus|ss|aisi ?)?3(?:03|04|16)(?:l|ss)?)"
    rf"(?! ?{unit_pattern('torque', 'force', 'stress', 'area')}| ?mm)|{pattern('unclear.stainless')}){_STOP}"
)
def _stainless(match: Match, scan: Scan) -> Found:
    if match[0].isdigit() and re.search(f"(?:{word('strength')}|x) ?$", scan.before(match)):
        return None
    choices = _STAINLESS_CHOICES
    if match[0] in ("a2", "a4", "v2a", "v4a"):
        choices = _grades(*(f"A{match[0][1]}-{strength}" for strength in (70, 80, 50)))
    doubt = _ask(Unclear.STAINLESS, choices)
    return Hint(doubt, lambda values: is_stainless(values.get("grade")) or "yield_mpa" in values)


bare.notation("8g", grade="8.8")


@bare.on(rf"{_EDGE}{pattern('unclear.unmarked')}{_STOP}")
def _unmarked(match: Match, scan: Scan) -> Found:
    return UNMARKED


@bare.on(
    rf"{_EDGE}(?:(?:{word('grade', 'class', 'marked')}|gr|sae)\.? ?(?:[a-z]{{1,2}} ?)?\d[\w.,-]*"
    rf"|\d{{1,2}}t|yk ?\d+){_STOP}"
)
def _unknown_mark(match: Match, scan: Scan) -> Found:
    return _ask(Unclear.UNKNOWN_MARK, COMMON, words=quoted(match[0]))
