"""The questions about a tapped hole, and about the metal under the head."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import floor

from bot.actions import Declines, gives
from bot.draft import TAPPED, Draft
from bot.hazards import Hazard
from bot.interview.declared import leave_out, value_option
from bot.interview.question import Declined, Option, Question, Rows, grid, not_sure, page
from bot.language import Words, _, numeral
from bot.tapped_inputs import is_iron, is_steel
from bot.views.drawings import EngagedLength
from bot.views.materials import MATERIALS
from bot.views.quantities import quantity
from engine import Thread
from engine.materials import MaterialKey
from engine.units import INCH_MM, format_fraction

_DIAMETERS = (0.75, 1, 1.25, 1.5, 2, 2.5)
_COMMON: dict[MaterialKey, Words] = {
    "mild_steel": _("Steel"),
    "al_unknown": _("Aluminium"),
    "grey_iron": _("Cast iron"),
    "304": _("Stainless"),
    "ductile_iron": _("Ductile iron"),
    "brass_cast": _("Brass or bronze"),
}
_DECLINED = (
    Option(_("Plastic"), Declines(hazard=Hazard.WEAK_PART)),
    Option(_("Sheet, other metal"), Declines(hazard=Hazard.SOFT_THREAD)),
)
_WHICH_METAL = _(
    "A magnet holds on steel and cast iron, and not on aluminium or brass. A rough, cast housing may be iron. "
    "Unless you name the alloy, I take a weak one of its kind."
)
_HOW_TO_MEASURE = _(
    "Push the screw through its washer and the part, and measure what sticks out. Or count the turns from where "
    "the thread catches until the head touches. The hole must be tapped at least that deep."
)


def is_tapped(draft: Draft) -> bool:
    return any(getattr(draft, field) for field in TAPPED)


def engaged_mm(draft: Draft, thread: Thread) -> float | None:
    if draft.engaged_diameters:
        return draft.engaged_diameters * thread.diameter_mm
    return draft.engaged_turns * thread.pitch_mm if draft.engaged_turns else draft.engaged_mm


def declined_metal(draft: Draft, *, checks_the_thread: bool = False) -> Declined | None:
    """For a flange, steelwork, a table or a rescale, whose figures hold for steel parts only."""
    for metal in (None if checks_the_thread else draft.tapped_material, draft.clamped_material):
        if metal and not is_steel(metal):
            return Declined(Hazard.CAST_IRON if is_iron(metal) else Hazard.SOFT_THREAD)
    return None


def _has_a_nut(draft: Draft) -> Option:
    """A soft part that was taken for the tapped one is then the clamped one."""
    metal = draft.tapped_material
    clamped = {"clamped_material": metal} if metal and not (is_steel(metal) or draft.clamped_material) else {}
    return Option(_("Not tapped: it has a nut"), gives({**dict.fromkeys(TAPPED), **clamped}), "answers.has_a_nut")


def _metals(field: str, labels: dict[MaterialKey, Words]) -> Rows:
    return grid([value_option(field, key, label) for key, label in labels.items()], 2)


def material(draft: Draft) -> Question:
    rows = (
        *_metals("tapped_material", _COMMON),
        _DECLINED,
        (page(_("I know the alloy"), "tapped_alloy"), not_sure("magnet")),
        (_has_a_nut(draft),),
    )
    return Question("material", _("What is the thread tapped in?"), rows, "6061-T6", help=_WHICH_METAL)


def _alloy(field: str, expecting: str) -> Question:
    rows = _metals(field, {key: name for key, name in MATERIALS.items() if key not in _COMMON})
    return Question(
        "material",
        _("Which alloy is it?"),
        rows,
        "GG25",
        expecting=expecting,
        help=_("It is on the drawing, or cast into the part. If you cannot find it, go back and tap its kind."),
    )


_MAGNET = Question(
    "material",
    _("Does a magnet hold on the part? I then take the weakest metal that fits."),
    grid(
        (
            value_option("tapped_material", "grey_iron", _("It holds: steel or iron")),
            value_option("tapped_material", "al_unknown", _("It does not: silver-grey metal")),
            value_option("tapped_material", "brass_cast", _("It does not: yellow metal")),
            Option(_("Something else, or no magnet"), Declines(hazard=Hazard.UNCHECKED_THREAD)),
        ),
        1,
    ),
    help=_("A magnetic bit will do. Hold it away from the screw, and scrape a spot to see the metal."),
)


def _lengths(draft: Draft) -> Sequence[Option]:
    """Rounded down to what a rule shows. Before the size is known, they are in diameters."""
    if (size := draft.size) is None:
        return [value_option("engaged_diameters", each, numeral(f"{each:g} × d")) for each in _DIAMETERS]
    is_metric = size.system == "metric"
    step = (1 if size.diameter_mm >= 5 else 0.5) if is_metric else INCH_MM / (16 if size.diameter_mm > 6 else 32)
    steps = dict.fromkeys(floor(each * size.diameter_mm / step + 1e-6) for each in _DIAMETERS)
    lengths = [count * step for count in steps if count]
    return [
        value_option(
            "engaged_mm", mm, quantity(f"{mm:g}", "mm") if is_metric else quantity(format_fraction(mm / INCH_MM), "in")
        )
        for mm in lengths
        if not draft.length_mm or mm <= draft.length_mm
    ]


def _engagement(draft: Draft, text: Words, *last: Option) -> Question:
    is_inch = bool(draft.size) and not draft.is_metric
    return Question(
        "engagement",
        text,
        (*grid(_lengths(draft), 3), last),
        _("3/8 in, 1.5d or 10 turns") if is_inch else _("14 mm, 1.5d or 10 turns"),
        {"": "engaged {} mm" if draft.is_metric else "engaged {}", "*": "engaged {}"},
        help=_HOW_TO_MEASURE,
    )


def engagement(draft: Draft) -> Question:
    if draft.insert:
        text = _("How much of the insert's length does the screw fill? Between two, tap the lower.")
    else:
        text = _("How far does the screw go into the thread? Between two, tap the lower.")
    return _engagement(draft, text, not_sure("measure_engagement"), _has_a_nut(draft))


def _how_to_measure(draft: Draft) -> Question:
    gives_up = Option(_("I cannot measure it"), Declines(hazard=Hazard.UNCHECKED_THREAD))
    return replace(
        _engagement(draft, _HOW_TO_MEASURE, gives_up, _has_a_nut(draft)),
        picture=EngagedLength(),
        help=_("A spare screw will do: its length under the head, less the washer and the part that it holds."),
    )


def _menu(draft: Draft) -> Question:
    if not draft.tapped_material:
        return material(draft)
    insert = value_option("insert", True, _("It has a wire insert"))
    entries = (
        page(_("Its metal"), "tapped_material"),
        page(_("Engaged length"), "engagement"),
        page(_("Blind or through"), "hole"),
        page(_("Thin boss"), "boss"),
        Option(_("No insert"), gives(insert=None)) if draft.insert else insert,
        _has_a_nut(draft),
    )
    return Question(
        "change",
        _("What should change about the tapped hole?"),
        grid(entries, 2),
        _("engaged 16 mm"),
        help=_("A wire insert is a coil, such as a Helicoil. A boss is a thin collar of metal round the hole."),
    )


_CLAMPED = Question(
    "material",
    _("What metal does the head or the nut press on?"),
    (*_metals("clamped_material", _COMMON), _DECLINED[:1], (page(_("I know the alloy"), "clamped_alloy"),)),
    "6061-T6",
    expecting="clamped_material",
    help=_WHICH_METAL,
    ways_on=(leave_out("clamped_material"),),
)

PAGES: dict[str, Callable[[Draft], Question]] = {
    "tapped": _menu,
    "tapped_material": material,
    "tapped_alloy": lambda draft: _alloy("tapped_material", "material"),
    "magnet": lambda draft: _MAGNET,
    "engagement": engagement,
    "measure_engagement": _how_to_measure,
    "clamped_material": lambda draft: _CLAMPED,
    "clamped_alloy": lambda draft: _alloy("clamped_material", "clamped_material"),
}


def missing_metal(draft: Draft) -> Question | None:
    """It is asked first, because its answer may end the matter."""
    return material(draft) if draft.tapped_material is None and is_tapped(draft) else None


def missing_length(draft: Draft, thread: Thread) -> Question | None:
    if draft.tapped_material is None:
        return None
    length = engaged_mm(draft, thread)
    if length and draft.length_mm and length > draft.length_mm:
        return engagement(draft).because(_("The screw cannot go in further than it is long."))
    return None if length else engagement(draft)
