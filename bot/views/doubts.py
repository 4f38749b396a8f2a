"""The question for each doubt, and the label of each choice."""

from functools import reduce

from bot.actions import Gives
from bot.declaration import Sentence
from bot.doubts import Choice, Doubt, Meaning, Unclear
from bot.inputs import INPUTS
from bot.language import N_, Text, Words, _, join, ngettext
from bot.views.notation import notation


def _impossible(field: str, words: str) -> Text:
    declared = INPUTS[field]
    assert declared.limit is not None
    example = _("For example: {example}", example=notation(declared.example))
    return join(" ", declared.limit.broken(name=declared.name, words=words), example)


QUESTIONS: dict[Unclear, Sentence] = {
    Unclear.IMPOSSIBLE: _impossible,
    Unclear.NEGATED: N_("I read that it is not {words}. What is it?"),
    Unclear.MAY_BE_NEGATED: N_("Beside {lubricant}, {word} may mean that there is none. What is on the thread?"),
    Unclear.HEDGED: N_("You sound unsure of {words}, and a wrong guess can overload the bolt. Check it. Which is it?"),
    Unclear.CONTRADICTION: N_("I read {all_of}. Which one holds?"),
    Unclear.TOO_MUCH: N_(
        "There is more in that message than I can place. Send one joint at a time, such as: M16 8.8 oiled"
    ),
    Unclear.HALF_A_POINT: N_(
        "{words} is half of the tool's rating. Give both its torque and its pressure, such as: 3200 ft-lb at 10000 psi"
    ),
    Unclear.CHART_UNITS: N_("That chart has no units. What are its first and its second column?"),
    Unclear.IMPOSSIBLE_CHART: N_(
        "A chart has at most {most} points, each with a pressure and a torque above zero. "
        "Send it again, or only the points around your torque."
    ),
    Unclear.UNPLACED_NUMBER: N_("I could not place {words}. Say what it is, with its unit, or leave it out."),
    Unclear.AMBIGUOUS_NUMBER: N_("Does {number} mean {thousands} or {decimal}? It is written both ways."),
    Unclear.NOT_A_NUMBER: N_("{words} is not a number that I can read. Type it again, such as 1450 or 12.5."),
    Unclear.NEEDS_UNIT: N_("{words} needs a unit. Which?"),
    Unclear.FRACTION_OR_PERCENT: N_("Is {words} a fraction or a percentage?"),
    Unclear.TORQUE_UNIT: N_("{number} in which unit?"),
    Unclear.TORQUE_RANGE: N_("{words} is a range. Which torque should I work with?"),
    Unclear.PRESSURE_FOR_TORQUE: N_("{words} is a pressure, not a torque. Does the source say lb-in?"),
    Unclear.KILOS: N_("Is {words} a torque in kgf·m (9.8 N·m each), or a force?"),
    Unclear.POUNDS: N_("Is {words} ft-lb, in-lb or a force? One ft-lb is 12 in-lb."),
    Unclear.WHAT_IS_IT: N_("What is {words}?"),
    Unclear.PERCENT_OF_WHAT: N_("{number}% of what?"),
    Unclear.TOTAL_OR_EACH: N_("Is the tension of {amount} on the whole joint or on each bolt?"),
    Unclear.MU_OR_K: N_("Is {number} a friction coefficient μ or a nut factor K? They differ: μ 0.13 is about K 0.17."),
    Unclear.WHICH_LUBRICANT: N_(
        "Which lubricant? The same preload takes a quarter less torque with moly than with oil."
    ),
    Unclear.JAW_OR_LENGTH: N_("Is {words} the jaw size? I need the length from the drive's centre to the nut's."),
    Unclear.WHOSE_METAL: N_("Is the thread tapped in the {words}, or does the bolt pass through it?"),
    Unclear.TEMPER: N_("Which temper is the {words}?"),
    Unclear.HOLE_DEPTH: N_("{words} is the hole. How far does the screw itself go in?"),
    Unclear.ORIGINAL_GRADE: N_(
        "A stronger bolt at its own torque can overload the part. What grade was the original bolt?"
    ),
    Unclear.B8_CLASS: N_(
        "Which class of {name}? Class 2 has its stamp underlined or ending in SH, and is up to 3 times as strong."
    ),
    Unclear.GRADE_FAMILY: N_("{name} comes in several strengths. Which one is it?"),
    Unclear.GRADE_660: N_("Grade {name} comes in several strengths. Which one is it?"),
    Unclear.STAINLESS: N_("Stainless is an alloy, not a strength. Which class is stamped on the head?"),
    Unclear.UNMARKED: N_("A bolt with no marks must be taken as the weakest grade. Use that?"),
    Unclear.STEEL_STAMP: N_(
        "On a flange stud, {stamp} usually means {steel}, but it can be a maker's mark. Which is it?"
    ),
    Unclear.UNKNOWN_MARK: N_(
        "I have no strengths for {words}, and a maker's own mark is not an SAE grade. Pick the grade, "
        "or type its strengths, such as: yield 640 MPa tensile 800 MPa."
    ),
    Unclear.PITCH_NOT_OF_SERIES: N_("The pitch that you gave is not of the series that you named. Which thread is it?"),
    Unclear.ODD_PITCH: N_(
        "{pitch} mm is not a standard pitch of {size}, and too short for a length. Which pitch is it?"
    ),
    Unclear.ODD_THREAD_COUNT: N_("{tpi} is not a standard thread count for {size}. Which thread is it?"),
    Unclear.SPANNER: N_(
        "{width} across flats usually fits {one_of}, but heads vary. Measure across the thread: which size?"
    ),
    Unclear.SPANNER_FITS_NOTHING: N_(
        "{width} across flats fits no head in my tables. Measure across the thread: which size?"
    ),
    Unclear.HEX_KEY: N_(
        "{width} as a hex key usually fits {one_of}, but heads vary. Measure across the thread: which size?"
    ),
    Unclear.HEX_KEY_FITS_NOTHING: N_(
        "{width} as a hex key fits no head in my tables. Measure across the thread: which size?"
    ),
    Unclear.COUNT_OR_SIZE: N_("Is {words} one size, or a count and a size?"),
    Unclear.LENGTH_OR_COUNT: N_("Is the {number} in {words} a length or a count?"),
    Unclear.WHICH_DIAMETER: N_("Which figure of {words} is the diameter?"),
    Unclear.SERVICE_OR_NOW: N_("Is {temperature} what the joint sees later, in service, or is it hot or live now?"),
    Unclear.WHICH_SCALE: N_("Is {words} in °C or °F?"),
    Unclear.WORDED: lambda text, field: join("", text),
}

LABELS: dict[Meaning, Sentence] = {
    Meaning.LEAVE_OUT: N_("Leave it out"),
    Meaning.IT_IS: N_("It is {shown}"),
    Meaning.METRIC_THREAD: N_("{shown} thread"),
    Meaning.INCH_THREAD: N_("{shown} in thread"),
    Meaning.THREAD_IS: N_("The thread is {shown}"),
    Meaning.THREAD_COUNT_IS: N_("It has {shown} TPI"),
    Meaning.DIN_HEAD: N_("{shown} (DIN head)"),
    Meaning.HEAVY_HEX: N_("{shown} (heavy hex)"),
    Meaning.HV_SET: N_("{shown} (HV set)"),
    Meaning.BOLTS: lambda shown, count: ngettext("{count} bolt", "{count} bolts", count),
    Meaning.BOLTS_OF_SIZE: lambda shown, count: ngettext(
        "{count} bolt of {shown} in", "{count} bolts of {shown} in", count, shown=shown
    ),
    Meaning.INCH_BOLTS: N_("{shown} in bolts"),
    Meaning.SIZE_AND_LENGTH: N_("{shown} in, {count} in long"),
    Meaning.BOLT_LENGTH: N_("The bolt's length"),
    Meaning.ADAPTER_LENGTH: N_("It is the length"),
    Meaning.A_TORQUE: N_("A torque of {shown}"),
    Meaning.A_FORCE: N_("A force"),
    Meaning.IS_A_PRESSURE: N_("It is a pressure"),
    Meaning.PRELOAD: N_("The preload"),
    Meaning.IS_THE_PRELOAD: N_("It is the preload"),
    Meaning.TENSION: N_("Tension on the joint"),
    Meaning.SHEAR: N_("Shear on the joint"),
    Meaning.WHOLE_JOINT: N_("On the whole joint"),
    Meaning.EACH_BOLT: N_("On each bolt"),
    Meaning.BOLT_STRESS: N_("Bolt stress"),
    Meaning.PRESSURE: N_("Pressure"),
    Meaning.GASKET_STRESS: N_("Gasket stress"),
    Meaning.OF_PROOF: N_("{shown}% of proof"),
    Meaning.OF_YIELD: N_("{shown}% of yield"),
    Meaning.OF_TENSILE: N_("{shown}% of tensile"),
    Meaning.HAS_THE_THREAD: N_("The thread is in it"),
    Meaning.IS_CLAMPED: N_("The bolt passes through it"),
    Meaning.ENGAGED: N_("The engaged length"),
    Meaning.OTHER_TEMPER: N_("Another, or unknown"),
    Meaning.GRADE_CLASS: N_("{shown} class {count}"),
    Meaning.UNMARKED: N_("Unmarked: {shown}"),
    Meaning.IN_SERVICE: N_("Later: it is shut down now"),
    Meaning.HOT_NOW: N_("It is hot or live now"),
    Meaning.F593: N_("F593 C, D, G or H"),
    Meaning.METRIC: N_("Metric: {shown}"),
    Meaning.INCH: N_("Inch: {shown}"),
    Meaning.STAINLESS: N_("Stainless: {shown}"),
}

# A figure with one of these names is a list.
_LISTS: dict[str, Sentence] = {"all_of": N_("{first} and {second}"), "one_of": N_("{first} or {second}")}
# These hold a figure that the reader worked out. The others hold names, or the user's own words.
_FIGURES = ("width", "pitch", "tpi", "thousands", "decimal", "amount", "temperature")


def _place(name: str, figure: str | tuple[str, ...]) -> Words:
    if isinstance(figure, str):
        return notation(figure) if name in _FIGURES else figure
    items: tuple[Words, ...] = figure or ("",)
    return reduce(lambda first, second: _LISTS[name](first=first, second=second), items)


def doubt_text(doubt: Doubt) -> Text:
    places = {name: _place(name, figure) for name, figure in doubt.figures.items()}
    if "number" in places and doubt.code is not Unclear.AMBIGUOUS_NUMBER:  # which asks about the very spelling
        places["number"] = notation(places["number"])
    return QUESTIONS[doubt.code](**places)


def choice_label(choice: Choice, doubt: Doubt) -> Words:
    is_as_written = doubt.asks == "grade" or doubt.code in (Unclear.CONTRADICTION, Unclear.HEDGED)
    shown = choice.shown if is_as_written else notation(choice.shown)
    if choice.means is None:
        return shown
    if choice.means is Meaning.DECLARED and isinstance(choice.does, Gives):
        field, value = list(choice.does.values.items())[-1]
        return INPUTS[field].values[value].label or choice.shown
    return LABELS[choice.means](shown=shown, count=choice.count)
