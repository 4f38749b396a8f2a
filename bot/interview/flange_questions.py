"""The questions about a flange's stamp, and about what sets its bolt load."""

from bot.actions import Gives, gives
from bot.draft import GASKET_TARGET, Draft
from bot.inputs import INPUTS
from bot.interview.declared import leave_out, value_option
from bot.interview.gasket_questions import why_no_default
from bot.interview.question import Option, Question, grid, not_sure, page
from bot.interview.stamps import flange_of, known_bolting, listed
from bot.language import N_, Text, _, join, ngettext
from bot.views.names import flange_name
from engine.flanges import Bolting, Flange, gost_boltings, hole_counts, needs_its_row
from engine.threads import size_name
from engine.units import format_fraction

_EXAMPLE = _('4" 300#, DN100 PN16 or 3-1/16 10k API')
_NOT_LISTED = Option(_("Not listed"), gives(scenario="flange", flange_family="unlisted"))
_NO_STAMP = _NOT_LISTED._replace(label=_("No stamp: go by the studs"))
_ANOTHER = page(_("Another flange"), "flange")
LOAD_SOURCES = (
    page(_("A specified torque"), "torque"),
    page(_("A bolt stress"), "bolt_stress"),
    page(_("The gasket's size and stress"), "gasket_outer"),
)
_STAMP_HELP = _(
    "Wire-brush the flange's rim: the size and rating are stamped there, such as 4 300 B16.5 or DN100 "
    "PN16. The gasket's outer ring and the line's drawing give them too. The size is the pipe's, not the "
    "flange's width."
)
# family: (a rating's label, the phrase for a bare one)
_RATINGS = {
    "asme": (N_("Class {rating}"), "class {}"),
    "en": (N_("PN{rating}"), "PN{}"),
    "api": (N_("{rating} psi"), "API {}"),
}


def _stamp(draft: Draft, **parts: float | None) -> Gives:
    code = {"flange_gost": draft.flange_gost} if draft.flange_family == "en" else {}
    return gives(code, scenario="flange", flange_family=draft.flange_family or "asme", **parts)


def family() -> Question:
    choices = (
        page(_("ASME: inches and Class"), "asme_flange"),
        page(_("EN: DN and PN"), "en_flange"),
        page(_("GOST: Ду and Ру"), "gost_flange"),
        page(_("API 6A: wellhead"), "api_flange"),
        _NOT_LISTED,
        page(_("Not a pipe flange"), "scenario"),
    )
    return Question("flange", _("What is stamped on the flange?"), grid(choices, 1), _EXAMPLE, help=_STAMP_HELP)


def rating(draft: Draft) -> Question:
    label, bare = _RATINGS[draft.flange_family or "asme"]
    fitting = {each for size, each in listed(draft) if size == draft.flange_size}
    ratings = sorted(fitting or {each for _nominal, each in listed(draft)})
    choices = [Option(label(rating=each), _stamp(draft, flange_rating=each)) for each in ratings]
    return Question(
        "flange",
        _("Which pressure rating?"),
        grid(choices, 3),
        _EXAMPLE,
        {"": bare},
        ways_on=(_NO_STAMP,),
        help=_STAMP_HELP,
    )


def _size(draft: Draft) -> Question:
    label = "DN{}" if draft.flange_family == "en" else '{}"'
    choices = [
        Option(label.format(format_fraction(size)), _stamp(draft, flange_size=size, flange_rating=rated))
        for size, rated in sorted(listed(draft))
        if rated == draft.flange_rating
    ]
    return Question("flange", _("Which size?"), grid(choices, 5), _EXAMPLE, help=_STAMP_HELP).with_row(
        _ANOTHER, _NOT_LISTED
    )


def bolt_load(draft: Draft, why: Text | None = None) -> Question:
    why = why or why_no_default(draft)
    has_default = why is None
    return Question(
        "target",
        join(" ", why, _("What sets the torque?")),
        grid(LOAD_SOURCES if has_default else (*LOAD_SOURCES, not_sure("no_default")), 1),
        _("120 Nm, or bolt stress 50 ksi"),
        {"stress": "bolt stress {}", "force": "preload {}", "": "torque {}"},
        help=_("This flange has a published load. Keep it, unless your site or the gasket's maker gives another.")
        if has_default
        else _("There are three ways on."),
        ways_on=(leave_out("target", "torque_nm", *GASKET_TARGET),),
        to_forward=_(
            "Please give me one of these: the torque, and the lubricant that it assumes; the target bolt stress; "
            "or the gasket's sealing diameters and target stress."
        ),
    )


def _contradiction(draft: Draft, flange: Flange, bolting: Bolting) -> Question | None:
    thread, size = bolting.thread, draft.size
    other_size = size and (size.system, size_name(size.system, size.diameter_mm)) != (thread.system, thread.size)
    other_pitch = draft.series == "fine" or (draft.pitch_mm and abs(draft.pitch_mm - thread.pitch_mm) > 1e-6)
    if not (other_size or other_pitch or draft.bolts not in (None, bolting.bolts)):
        return None
    studs = f"{bolting.bolts} × {thread.name}"
    standard = gives(size=thread.model_dump(exclude={"pitch_mm"}), pitch_mm=thread.pitch_mm, bolts=bolting.bolts)
    choices = (
        Option(_("Use {studs}", studs=studs), standard),
        _ANOTHER,
        _NOT_LISTED._replace(label=_("Keep my studs")),
    )
    text = _(
        "{flange} takes {studs}, which is not what you gave. Which holds?", flange=flange_name(flange), studs=studs
    )
    return Question(
        "flange",
        text,
        grid(choices, 1),
        help=_(
            "Count the holes and measure a stud. If they differ from the standard's, read the stamp again: it "
            "may be another class, or have the wrong studs in it."
        ),
    )


def _holes(flange: Flange) -> Question:
    counts = sorted(hole_counts(flange))
    choices = tuple(Option(ngettext("{count} hole", "{count} holes", each), gives(bolts=each)) for each in counts)
    text = _("{flange} is drilled in two ways. Count the holes.", flange=flange_name(flange))
    return Question(
        "bolts",
        text,
        (choices,),
        "8",
        {"": "{} holes"},
        help=_("Count every hole round the flange, with or without a bolt in it."),
    )


def _gost_row(flange: Flange) -> Question:
    choices = tuple(
        Option(
            f"{each.bolts} × {each.thread.size}",
            gives(size=each.thread.model_dump(exclude={"pitch_mm"}), bolts=each.bolts),
        )
        for each in gost_boltings(flange).values()
    )
    return Question(
        "flange",
        _("{flange} is drilled in two ways. How many studs has it, and of which thread?", flange=flange_name(flange)),
        (choices, (_NOT_LISTED,)),
        choices[0].label,
        {"": "{} holes"},
        help=_(
            "Count every hole, and measure across a stud's thread. The first is GOST's row 1, and the second row 2."
        ),
    )


def _series_help(draft: Draft) -> Text:
    boltings = {name: known_bolting(draft.model_copy(update={"flange_series": name})) for name in ("A", "B")}
    studs = (
        ngettext(
            "Series {name} has {count} stud of {size}.",
            "Series {name} has {count} studs of {size}.",
            each.bolts,
            name=name,
            size=each.thread.size,
        )
        for name, each in boltings.items()
        if each
    )
    return join(" ", _("Count the holes, and measure a stud."), *studs)


def stamp_question(draft: Draft) -> Question | None:
    """What is still needed to know the flange's bolting."""
    if draft.flange_family == "unlisted":
        return None
    if draft.flange_rating is None:
        return rating(draft) if draft.flange_family or draft.flange_size else family()
    if all(rated != draft.flange_rating for _nominal, rated in listed(draft)):
        unknown = _("My tables have no rating {rating} in this standard.", rating=draft.flange_rating)
        return rating(draft).because(unknown).with_row(_NOT_LISTED)
    if draft.flange_size is None:
        return _size(draft)
    flange = flange_of(draft)
    if flange is None and (draft.flange_size, draft.flange_rating) in listed(draft):
        text = _(
            "Above 24 in there are two series with different bolting. Which is stamped? A has fewer, larger studs."
        )
        series = tuple(
            value_option("flange_series", each, typed=f"buttons.series_{each.lower()}")
            for each in INPUTS["flange_series"].values
        )
        return Question("series", text, (series,), help=_series_help(draft))
    if flange is None or not hole_counts(flange):
        unlisted = _("I have no checked bolting for that flange. If the stamp is right, tap Not listed.")
        return _size(draft).because(unlisted)
    if needs_its_row(flange):
        return _gost_row(flange)
    bolting = known_bolting(draft)
    return _contradiction(draft, flange, bolting) if bolting else _holes(flange)
