"""The one parser: for a whole line, a wizard answer, a correction and a bolt list's cell."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from bot.actions import Fills, gives
from bot.doubts import LEAVE_OUT, Choice, Doubt, Meaning, Unclear
from bot.draft import GRADE, Values
from bot.hazards import Caution, Hazard
from bot.parsing import leftovers, lexicon
from bot.parsing.charts import FoundChart, chart_in
from bot.parsing.claims import settle
from bot.parsing.harmless import is_ordinary
from bot.parsing.hazards import cautions_in, coppers_by_a_grade, has_angle_step, hazard_in, hazard_in_compounds
from bot.parsing.lexicon import word
from bot.parsing.lexicon.accents import restored
from bot.parsing.normalise import normalise
from bot.parsing.rules import (
    amounts,
    components,
    engagement,
    flanges,
    friction,
    grades,
    grip,
    hydraulic,
    labelled,
    passes,
    settings,
    sizes,
    temperatures,
    tensioner,
    under_head,
)
from bot.parsing.scan import Crowded, Scan, quoted, reads_as
from bot.parsing.writing import write_line
from engine.threads import standard_pitches
from engine.units import INCH_MM

MOST_CHARACTERS = 1000

_MOST_DOUBTS = 6
_MOST_SPELT_OUT = 1200
_RULES = (
    *engagement.rules,
    *temperatures.rules,
    *tensioner.rules,
    *grip.early,
    *hydraulic.rules,
    *under_head.early,
    *under_head.sizes,
    *settings.early,
    *passes.rules,
    *grades.named,
    *components.rules,
    *flanges.rules,
    *sizes.metric,
    *friction.rules,
    *grades.alone,
    *labelled.rules,
    *grades.alone,
    *amounts.rules,
    *sizes.other,
    *grades.bare,
    *grip.late,
    *amounts.leftovers,
    *settings.rules,
)
_CORRECTION = re.compile(rf"\b{word('correction')}\b|^{word('correction_if_first')}")
_FOLLOWS_ON = re.compile(rf"\b{word('follow_on')}\b|^{word('follow_on_if_first')}\b")
_LEFTOVER_NUMBER = re.compile(rf"[^\s¤,;\d]*+\d(?:[^\s¤;]*[^\s¤,;.?!])?(?: [^\W\d_]+\b)?|\b{word('spelt_number')}\b")
_TOO_MUCH = Doubt(code=Unclear.TOO_MUCH, asks="thread", fields=("size", "flange_size"), invalid=True)


@dataclass
class Reading:
    """A value of None clears its field. A correction says "make it"; "and" or "what about" only follows on."""

    text: str = ""
    values: Values = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    cautions: list[Caution] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    # Those of the unread words that are not known to be harmless.
    unknown: list[str] = field(default_factory=list)
    hazard: Hazard | None = None
    is_correction: bool = False
    follows_on: bool = False


class TooLong(ValueError):
    pass


def _places_for(figure: str, scan: Scan) -> Iterator[Choice]:
    """What a small whole number may be."""
    count = int(figure)
    if not scan.has("size") and standard_pitches("metric", count):
        yield reads_as(f"M{figure}", sizes.size_values("metric", count), Meaning.METRIC_THREAD)
    if not scan.has("size") and standard_pitches("inch", count * INCH_MM):
        yield reads_as(figure, sizes.size_values("inch", count * INCH_MM), Meaning.INCH_THREAD)
    if count > 1:
        yield Choice(does=gives(bolts=count), means=Meaning.BOLTS, count=count)
        yield Choice(does=Fills(question="torque", amount=figure), shown=figure, means=Meaning.A_TORQUE)


def _unplaced_numbers(scan: Scan) -> list[Doubt]:
    doubts = []
    for match in islice(_LEFTOVER_NUMBER.finditer(scan.left), _MOST_DOUBTS + 1):
        digits = re.search(r"\d+(?:[.,]\d+)*", match[0])
        figure = digits[0] if digits else match[0]
        is_small = figure == match[0].split()[0] and figure.isascii() and figure.isdigit() and len(figure) < 4
        # A lone number given as the size is settled by any size.
        fields = ("size", "flange_size") if scan.expecting == "thread" and match[0] == scan.source else ()
        doubts.append(
            Doubt(
                code=Unclear.UNPLACED_NUMBER,
                asks="number",
                figures={"words": quoted(match[0])},
                choices=(*(_places_for(figure, scan) if is_small else ()), LEAVE_OUT),
                fields=fields,
                number=figure,
            )
        )
        scan.take(*match.span())
    return doubts


def _doubts_from_cautions(scan: Scan, values: Values, cautions: list[Caution]) -> list[Doubt]:
    doubts = []
    if Caution.TAPPED in cautions:
        cautions.remove(Caution.TAPPED)
        values |= {} if "tapped_material" in values else {"tapped": True}
    if Caution.UPGRADED in cautions:
        values.pop("grade", None)
        scan.doubts[:] = [doubt for doubt in scan.doubts if doubt.asks != "grade"]
        doubts.append(Doubt(code=Unclear.ORIGINAL_GRADE, asks="grade", choices=grades.COMMON, fields=GRADE))
    return doubts


def _doubts_from_series(values: Values) -> list[Doubt]:
    """A pitch and a series, as in 1/2-13 UNF, must agree."""
    size, pitch, series = values.get("size"), values.get("pitch_mm"), values.get("series")
    if not (size and pitch and series):
        return []
    del values["series"]
    coarse = standard_pitches(size.system, size.diameter_mm, "coarse")
    in_series = standard_pitches(size.system, size.diameter_mm, series)
    if pitch in in_series or not in_series or (series == "fine" and size.system == "metric" and pitch not in coarse):
        return []
    del values["pitch_mm"]
    threads = ({"size": size, "pitch_mm": each} for each in (pitch, *in_series))
    return [sizes.ask_thread(Unclear.PITCH_NOT_OF_SERIES, *(reads_as(write_line(each), each) for each in threads))]


def _infer_intent(values: Values) -> None:
    about_a_bolt = values.keys() & {"size", "flange_size", *GRADE}
    if values.get("intent") in (None, "check") and values.get("torque_nm") and "to_unit" in values and not about_a_bolt:
        values["intent"] = "convert"
    # Beside a bolt these are ordinary words: "check the torque for M16", "convert to ft-lb".
    has_size = values.keys() & {"size", "flange_size"}
    if has_size and values.get("intent") in ("check", "convert", "table", "pattern"):
        del values["intent"]


def _named(words: list[leftovers.Word], typed: str) -> list[str]:
    telling = (text for text in dict.fromkeys(each.text for each in words) if not is_ordinary(text))
    return list(dict.fromkeys(restored(text, typed)[: leftovers.LONGEST_WORD] for text in telling))


def _with_accents(doubt: Doubt, typed: str) -> Doubt:
    if typed.isascii():
        return doubt
    figures = {name: restored(each, typed) if isinstance(each, str) else each for name, each in doubt.figures.items()}
    return doubt.model_copy(update={"figures": figures})


def is_too_long(text: str) -> bool:
    """A wrench's chart does not count towards a line's length."""
    return (
        len(text) > MOST_CHARACTERS
        and len((chart_in(text, expected=True) or FoundChart(None, text)).rest) > MOST_CHARACTERS
    )


def read(text: str, expecting: str | None = None, language: str = lexicon.DEFAULT) -> Reading:
    """Reads a line. `expecting` names the open question, for the few words that depend on it.

    `language` is the user's, which settles a word that has two meanings.
    """
    if chart := chart_in(text, expected=expecting in hydraulic.ASKING_FOR_A_CHART or len(text) > MOST_CHARACTERS):
        text = chart.rest
    if len(text) > MOST_CHARACTERS:
        raise TooLong
    # One character can stand for many, as a ligature or μ does.
    spelt_out = len(unicodedata.normalize("NFKC", text))
    if spelt_out > _MOST_SPELT_OUT or len(source := normalise(text, language)) > _MOST_SPELT_OUT:
        return Reading(doubts=[_TOO_MUCH])
    scan = Scan(source, expecting)
    if chart:
        hydraulic.state(chart, scan)
    leftovers.take_tags_like_notation(scan)
    try:
        for rule in _RULES:
            if scan.finished:
                break
            rule.run(scan)
    except Crowded:
        return Reading(text=source, doubts=[_TOO_MUCH], hazard=hazard_in(source))
    values = settle(scan)
    _infer_intent(values)

    caution_spans = cautions_in(source)
    cautions = [*caution_spans, *values.pop("cautions", ())]
    extra = [*_doubts_from_series(values), *_doubts_from_cautions(scan, values, cautions)]
    for hint in scan.hints:
        answered = hint.fits(values) if hint.fits else values.keys() & set(hint.doubt.fields)
        # A doubt about the same thing that names what was said is the better question.
        if not answered and all(doubt.asks != hint.doubt.asks for doubt in scan.doubts):
            scan.doubts.append(hint.doubt)
    leftovers.take_tags(scan)
    leftovers.take_counted_things(scan)
    doubts = list(dict.fromkeys([*scan.doubts, *extra, *_unplaced_numbers(scan)]))
    if len(doubts) > _MOST_DOUBTS:
        values, doubts = {}, [_TOO_MUCH]

    for spans in (*caution_spans.values(), coppers_by_a_grade(source)):
        for span in spans:
            scan.take(*span)
    engagement.take_its_words(scan, values)
    words = leftovers.as_typed(leftovers.words_left(scan), text)
    unknown = leftovers.unknown_among(words, source)
    if doubt := leftovers.doubt_of_lubricant(scan, values, words, unknown):
        doubts.append(doubt)
    pairs = leftovers.suspect_pairs(scan) if words or scan.unused else []
    words = [*leftovers.outside(words, pairs), *pairs]
    hazard = hazard_in(
        engagement.without_metals(scan, components.without_rotations(temperatures.for_hazards(source), values), values),
        on_rubber=expecting == "facing",
    ) or hazard_in_compounds(each.text for each in words)
    hazard = engagement.hazard_of_the_hole(scan, values, hazard)
    if hazard == Hazard.ANGLE and expecting == "adapter":
        hazard = None
    if hazard and values.get("intent") == "convert":
        hazard, cautions = None, [*cautions, Caution.ANGLE if has_angle_step(source) else Caution.MAKER]
        doubts = [
            doubt for doubt in doubts if doubt.number is None or doubt.asks == "unit" or not has_angle_step(source)
        ]
    return Reading(
        text=source,
        values=values,
        doubts=sorted((_with_accents(each, text) for each in doubts), key=lambda doubt: not doubt.invalid),
        cautions=cautions,
        unread=list(dict.fromkeys([*(restored(each, text) for each in scan.unused), *_named(words, text)])),
        unknown=_named([*unknown, *pairs], text),
        hazard=hazard,
        is_correction=bool(_CORRECTION.search(source)),
        follows_on=bool(_FOLLOWS_ON.search(source)),
    )
