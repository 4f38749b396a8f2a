"""The questions about size, grade, scenario and friction, and the pages behind them."""

from functools import cache

from bot.actions import NO_MARKS, Fills, Retypes, gives
from bot.draft import COMMON_LUBRICANTS, Draft
from bot.inputs import INPUTS
from bot.interview.declared import value_option
from bot.interview.procedures import procedure_of
from bot.interview.question import Option, Question, grid, not_sure, page
from bot.language import Words, _, join, ngettext
from bot.parsing.rules.sizes import size_values
from bot.views.drawings import HeadMarks
from bot.views.names import coefficient, steel_name
from bot.views.notation import Notation
from bot.views.quantities import quantity
from engine.grades import grade_names, is_aisc_grade, is_en_stud_steel, is_stainless, is_stud_grade
from engine.steelwork import code_for
from engine.threads import Series, Thread, size_name, standard_pitches, standard_sizes
from engine.units import INCH_MM, System, parse_fraction

_METRIC_SPANNERS = (10, 13, 16, 17, 18, 19, 24, 27, 30, 32, 36, 46)
_INCH_SPANNERS = "7/16 9/16 3/4 7/8 15/16 1-1/16 1-1/8 1-1/4 1-5/16 1-7/16 1-1/2 1-5/8".split()  # noqa: SIM905
_WHICH_SIZE, _WHICH_GRADE = _("Which thread size?"), _("Which grade?")
_MU_OR_K = _("mu 0.12 or K 0.2")

_SIZE_HELP = _(
    "Measure across the outside of the thread. An M16 measures just under 16 mm, and a 3/4 just under 19 mm."
)
_PITCH_HELP = _(
    "Most bolts are coarse. To check a metric one, measure ten threads and divide by ten. On an inch one, "
    "count the threads in one inch."
)
_GRADE_HELP = _(
    "Machine bolts are often 8.8 or grade 5, and flange studs B7, but only the stamp tells. A wrong grade "
    "can snap the bolt."
)
_STRENGTH_HELP = _(
    "The strengths are on the bolt's certificate or data sheet. If it has a stamp, pick its grade instead."
)
_MU_HELP = _("The lubricant's data sheet gives μ or K. Without one, type what is on the thread, such as: oiled")
_BY_GRADE = (page(_("Pick a grade"), "grade"),)
_BY_LUBRICANT = (page(_("Pick a lubricant"), "friction_help"),)

LUBRICANTS = grid(
    [value_option("lubricant", each, typed="answers.none" if each == "dry" else None) for each in COMMON_LUBRICANTS], 2
)


def _thread_option(label: str, thread: Thread) -> Option:
    return Option(label, gives(size_values(thread.system, thread.diameter_mm), pitch_mm=thread.pitch_mm))


@cache
def thread() -> Question:
    metric = [Option(f"M{size}", gives(size_values("metric", size))) for size in (6, 8, 10, 12, 16, 20, 24, 30)]
    inch = [
        Option(f'{size}"', gives(size_values("inch", parse_fraction(size) * INCH_MM)))
        for size in ("1/4", "3/8", "1/2", "5/8", "3/4", "7/8", "1", "1-1/4")
    ]
    more = (
        page(_("More metric"), "metric_coarse"),
        page(_("Metric fine"), "metric_fine"),
        page(_("More inch"), "inch_coarse"),
        page(_("Inch fine"), "inch_fine"),
        value_option("scenario", "flange"),
        not_sure("spanner"),
    )
    return Question(
        "thread",
        _WHICH_SIZE,
        (*grid(metric, 4), *grid(inch, 4), *grid(more, 2)),
        _("M16x1.5 or 1-8 UN"),
        help=_SIZE_HELP,
    )


def thread_list(system: System, *series: Series) -> Question:
    threads = dict.fromkeys(
        Thread(system=system, diameter_mm=size, pitch_mm=pitch)
        for size in standard_sizes(system)
        for name in series
        for pitch in standard_pitches(system, size, name)
    )
    if system == "metric" and series == ("coarse",):
        choices = [Option(each.size, gives(size_values(system, each.diameter_mm))) for each in threads]
    else:
        choices = [_thread_option(each.name.split()[0], each) for each in threads]
    return Question(
        "thread",
        _WHICH_SIZE,
        grid(choices, 4),
        _("diameter 17 mm pitch 1.5, for a custom one"),
        help=join(" ", _SIZE_HELP, _PITCH_HELP),
    )


def spanner() -> Question:
    metric = [Option(quantity(str(mm), "mm"), Fills(question="spanner", amount=f"{mm} mm")) for mm in _METRIC_SPANNERS]
    inch = [Option(f'{width}"', Fills(question="spanner", amount=f"{width} in")) for width in _INCH_SPANNERS]
    text = _("The size is the diameter across the thread, not the head. Which spanner fits the head?")
    return Question(
        "thread",
        text,
        (*grid(metric, 4), *grid(inch, 4)),
        Notation("24 mm"),
        {"*": "{} spanner"},
        ways_on=(page(_("Pick the thread size"), "thread"),),
        help=_(
            "Try spanners on the head until one fits without play, or measure across two flats. With a "
            "caliper, measure the thread itself."
        ),
    )


def pitch(draft: Draft) -> Question:
    size = draft.size
    if size is None:
        return thread()
    name, listed = size_name(size.system, size.diameter_mm), standard_pitches(size.system, size.diameter_mm)
    threads = (Thread(system=size.system, diameter_mm=size.diameter_mm, pitch_mm=each) for each in listed)
    rows = grid([*(_thread_option(each.name, each) for each in threads), page(_("Another size"), "thread")], 3)
    text = _("Which pitch is it?") if listed else _("{size} is not a size in my tables. What is its pitch?", size=name)
    if size.system == "metric":
        return Question("pitch", text, rows, _("pitch 1.5"), {"*": "pitch {}"}, help=_PITCH_HELP)
    return Question("pitch", text, rows, "12 TPI", {"": "tpi {}"}, help=_PITCH_HELP)


def _grade(grade: str, label: Words | None = None) -> Option:
    if grade not in grade_names():  # short of a grade, as B8 is without its class
        return Option(grade, Retypes(text=grade))
    name = _("Grade {number}", number=grade[3:]) if grade.startswith("SAE") else grade
    return Option(label or name, gives(grade=grade))


def grade(draft: Draft) -> Question:
    procedure = procedure_of(draft.scenario)
    common = [_grade(each) for each in procedure.common_grades(draft)]
    more = (page(_("More grades"), "all_grades"), not_sure("marks"))
    example = _("8.8 or A4-70") if draft.is_metric else _("B7 or grade 5")
    return Question(
        "grade", procedure.which_grade, (*grid(common, 3), more), example, {"": "grade {}"}, help=_GRADE_HELP
    )


def inch_grade_on_metric(grade: str) -> Question:
    number = grade.removeprefix("SAE")
    near = {"2": ("4.6", "4.8"), "5": ("5.8", "8.8"), "8": ("8.8", "10.9")}[number]
    text = _(
        "Grade {number} is an inch grade, and this bolt is metric. Class 8.8 is near SAE 5, and SAE 8 is near 10.9. "
        "What is on the head?",
        number=number,
    )
    choices = (*map(_grade, near), _grade(grade, _("SAE grade {number}", number=number)))
    return Question(
        "grade",
        text,
        (choices,),
        bare={"": "grade {}"},
        help=_(
            "A metric head has two numbers with a point between them, such as 8.8. An inch head has lines: "
            "three for grade 5, and six for grade 8."
        ),
    )


def all_grades() -> Question:
    question = Question(
        "grade",
        _WHICH_GRADE,
        grid([*map(_grade, grade_names())], 4),
        _("B8M class 2"),
        ways_on=(page(_("Show the head marks"), "marks"),),
        help=_GRADE_HELP,
    )
    return question.with_row(page(_("Custom material"), "material"))


def marks() -> Question:
    choices = (
        *map(_grade, ("8.8", "10.9", "12.9")),
        *(_grade(name, ngettext("{count} line", "{count} lines", lines)) for name, lines in (("SAE5", 3), ("SAE8", 6))),
        *map(_grade, ("A325", "A490", "B7", "A2-70")),
        Option(_("No marks"), NO_MARKS),
    )
    text = _("What is stamped on the head, or on the end of the stud? Letters alone are the maker's mark.")
    return Question(
        "grade",
        text,
        grid(choices, 3),
        "8.8",
        picture=HeadMarks(),
        help=_(
            "Wire-brush the head and light it from the side, or look at the box or a neighbouring bolt. If "
            "there is nothing to read, tap No marks."
        ),
    )


def head() -> Question:
    weak = [value_option("head", each) for each in INPUTS["head"].values]
    full = (
        Option(_("Hex head"), gives(head=None, bearing=None)),
        Option(_("Socket head"), gives(head=None, bearing="socket")),
    )
    return Question(
        "head",
        _("Which head has it?"),
        (full, *grid(weak, 3)),
        help=_(
            "A hex head takes a spanner. A socket head is a tall cylinder with a hex hole, and a low head is "
            "a short one. A button head is domed, and a countersunk one sits flush."
        ),
    )


MATERIAL = Question(
    "grade",
    _("Type the material's strengths. Proof is optional."),
    example=_("proof 580 MPa yield 640 MPa tensile 800 MPa"),
    ways_on=_BY_GRADE,
    help=_STRENGTH_HELP,
)
YIELD = Question(
    "grade",
    _("What is the yield strength?"),
    (),
    _("yield 800 MPa"),
    {"*": "yield {}"},
    ways_on=_BY_GRADE,
    help=_STRENGTH_HELP,
)
TENSILE = Question(
    "grade",
    _("What is the tensile strength?"),
    (),
    _("tensile 800 MPa"),
    {"*": "tensile {}"},
    ways_on=_BY_GRADE,
    help=_STRENGTH_HELP,
)


def certified_yield(steel: str) -> Question:
    return Question(
        "grade",
        _(
            "I have no confirmed strength for {steel}: it depends on the heat treatment and the size. "
            "What yield strength does the studs' certificate give?",
            steel=steel_name(steel),
        ),
        (_BY_GRADE,),
        _("yield 500 MPa"),
        {"*": "yield {}"},
        help=_(
            "The certificate calls it Re, Rp0.2, σт or σ0.2. The stores or the supplier has it. If the studs "
            "carry a class such as 8.8, pick that instead."
        ),
    )


def scenario(draft: Draft) -> Question:
    order = ["machinery", "pressure", "structural", "steelwork", "flange"]
    if is_stud_grade(draft.grade) or is_en_stud_steel(draft.grade):
        order = ["flange", "pressure", "machinery", "structural"]
    elif is_aisc_grade(draft.grade):
        order = ["steelwork", "structural", "machinery"]
    elif code_for(draft.grade) is None:
        order.remove("steelwork")
    choices = [value_option("scenario", name) for name in order]
    return Question(
        "scenario",
        _("What kind of joint is it?"),
        grid(choices, 1),
        help=_(
            "Machinery is the usual one: brackets, guards, motors and couplings. A pipe flange has a gasket. "
            "Pressure is for a cover or closure. Steelwork to code is a building's or bridge's frame."
        ),
    )


def friction(draft: Draft) -> Question:
    text = _("What is on the thread and under the nut?")
    if draft.coating == "hot_dip":
        text = _(
            "Is the galvanized thread dry, or waxed? Galvanized nuts often come waxed, and then take half the torque."
        )
    elif is_stainless(draft.grade):
        text = _("What is on the thread and under the nut? Stainless galls without a paste.")
    more = (page(_("Other, μ or K"), "more_friction"), not_sure("friction_help"))
    return Question(
        "friction",
        text,
        (*LUBRICANTS, more),
        _MU_OR_K,
        help=_("A new bolt is often lightly oiled, and a zinc-plated one dry. It changes the torque a lot, so check."),
    )


def more_friction() -> Question:
    nut_factors = {0.25: _("rough"), 0.20: _("plain"), 0.16: _("lubricated"), 0.15: _("lubricated"), 0.12: _("coated")}
    choices = (
        value_option("lubricant", "threadlocker"),
        value_option("lubricant", "zinc_flake"),
        value_option("lubricant", "galvanized")._replace(does=gives(lubricant="dry", coating="hot_dip")),
        value_option("lubricant", "api_lubricated"),
        *(Option(coefficient("K", k, ".2f") + " " + state, gives(nut_factor=k)) for k, state in nut_factors.items()),
    )
    text = _("Which coating, or which nut factor?")
    return Question(
        "friction", text, grid(choices, 2), _("mu thread 0.10 mu bearing 0.14"), ways_on=_BY_LUBRICANT, help=_MU_HELP
    )


FRICTION_HELP = Question(
    "friction",
    _(
        "Wipe the thread with a clean rag. A wet film is oil; a grey, copper or black smear is a paste. "
        "If you cannot tell, clean the bolt and put on something that you know. Which is it?"
    ),
    LUBRICANTS,
    _MU_OR_K,
    help=_("The sure way is to clean the thread and the nut's face, oil both lightly, and tap Oiled or greased."),
)
THREAD_MU = Question(
    "friction",
    _("And μ for the thread?"),
    (),
    _("mu thread 0.12"),
    {"": "mu thread {}"},
    ways_on=_BY_LUBRICANT,
    help=_MU_HELP,
)
BEARING_MU = Question(
    "friction",
    _("And μ for the bearing?"),
    (),
    _("mu bearing 0.12"),
    {"": "mu bearing {}"},
    ways_on=_BY_LUBRICANT,
    help=_MU_HELP,
)
