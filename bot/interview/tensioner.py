"""What a tensioner's pressures need: the grip, the tool and the cover. None of them has a default."""

from dataclasses import replace

from bot.actions import Opens, gives
from bot.draft import TENSIONER, Draft
from bot.interview.amendments import Amend, Suggestion
from bot.interview.declared import question_of, value_option
from bot.interview.question import Option, Question, grid, page
from bot.language import _
from bot.views.notation import Notation
from engine import Result
from engine.findings import Code

_ONLY_THE_LOAD = Option(_("Just the residual load"), gives(dict.fromkeys(TENSIONER), intent=None))

GRIP = replace(
    question_of("grip_mm"),
    text=_("How long is the clamped length, between the nut faces?"),
    example=_("230 mm or 9 in"),
    help=_(
        "Measure along a stud, from under one nut to under the other: both flanges, the gasket and any washers. "
        "A short stud loses more load when the tool lets go, so no usual length can stand in."
    ),
    ways_on=(_ONLY_THE_LOAD,),
)
TOOL = Question(
    "tool",
    _("What is one tensioner's hydraulic area, or its rated load and pressure?"),
    example=_("59.7 cm2, or 895 kN at 1500 bar"),
    bare={"force": "tool rated load {}", "stress": "tensioner rated pressure {}", "*": "tool area {}"},
    expecting="tensioner_tool",
    help=_(
        "It is stamped on the tool's body, and listed in its manual. Tools of one name differ, "
        "so I do not take it from the model."
    ),
    ways_on=(_ONLY_THE_LOAD,),
)
_RATED_PRESSURE = replace(
    TOOL,
    text=_("At what pressure does the tensioner give its rated load?"),
    example=Notation("1500 bar"),
    bare={**TOOL.bare, "": "tensioner rated pressure {}"},
)
COVER = replace(question_of("cover"), bare={"": "{}% cover", "percent": "{} cover"}, ways_on=(_ONLY_THE_LOAD,))
_OTHER_COVERS = (value_option("cover", 50, _("Use 50% cover")), value_option("cover", 100, _("Use 100% cover")))
MAKER_PRESSURES = Question(
    "pressure",
    _("I have no rule for 25% cover. What pressures does the tool's maker give, for each of the four sets in turn?"),
    (_OTHER_COVERS,),
    example=Notation("1100, 1000, 950, 900 bar"),
    expecting="maker_pressures",
    help=_(
        "The maker's software or procedure sheet lists them for this joint. If sets share a pressure, repeat it. "
        "I check them against the stud and the rating. With tools on half of the studs, I can work them out."
    ),
    ways_on=(_ONLY_THE_LOAD,),
)
_SETTINGS = Question(
    "change",
    _("What should change about the tensioner?"),
    grid(
        [
            page(_("Tool"), "tensioner_tool"),
            page(_("Cover"), "tensioner_cover"),
            page(_("Grip"), "tensioner_grip"),
            page(_("Lowest rating"), "lowest_rating"),
            page(_("Transfer factor"), "transfer_factor"),
            page(_("A/B ratio"), "a_over_b"),
            _ONLY_THE_LOAD,
        ],
        2,
    ),
    _("100% cover"),
    expecting="tensioner_settings",
    help=_("Tap the part that differs from your job, or just type its new value. Back leaves it all as it is."),
)
PAGES = {
    "tensioner_settings": _SETTINGS,
    "tensioner_tool": TOOL,
    "tensioner_cover": COVER,
    "tensioner_grip": GRIP,
    "maker_pressures": MAKER_PRESSURES,
}


def wants_pressures(draft: Draft) -> bool:
    return draft.method == "tensioner" and (draft.intent == "pump" or not draft.said().keys().isdisjoint(TENSIONER))


def _maker_pressures(draft: Draft) -> Question | None:
    given = draft.maker_pressures_mpa
    if not given:
        return MAKER_PRESSURES if draft.cover == 25 else None
    if len(given) * (draft.cover or 0) == 100 and list(given) == sorted(given, reverse=True):
        return None
    problem = _(
        "The maker's pressures must be one for each set, the highest first: one at 100% cover, two at 50%, four at 25%."
    )
    if draft.cover == 25:
        return MAKER_PRESSURES.because(problem)
    ours = Option(_("Work them out for me"), gives(maker_pressures_mpa=None))
    again = replace(MAKER_PRESSURES, text=_("What pressures does the tool's maker give?"), rows=((ours,),))
    return replace(again, example=Notation("1030, 825 bar" if draft.cover == 50 else "825 bar")).because(problem)


def missing(draft: Draft) -> Question | None:
    if draft.stretch_mm or not wants_pressures(draft):
        return None
    if not (draft.grip_mm or draft.transfer_factor):
        return GRIP
    if not (draft.tensioner_area_mm2 or (draft.tensioner_load_n and draft.tensioner_rated_mpa)):
        return _RATED_PRESSURE if draft.tensioner_load_n else TOOL
    return COVER if draft.cover is None else _maker_pressures(draft)


def suggestions(result: Result) -> list[Suggestion]:
    if result.inputs.method != "tensioner" or result.withheld or result.joint.stretch_mm:
        return []
    at = result.tensioning
    if at is None:
        # Any cover asks for the pressures, so its question leads to the others.
        return [Suggestion(_("Pump pressures"), Opens(page="tensioner_cover"))]
    found = [Suggestion(_("Use 100% cover"), Amend.FULL_COVER)] if at.full_cover_cures else []
    if result.finding(Code.TENSIONER_RATING):
        found.append(Suggestion(_("Another tool"), Opens(page="tensioner_tool")))
        found += [Suggestion(_("Give the rating"), Opens(page="lowest_rating"))] if at.rating_assumed else []
    if len(at.pressures_mpa) > 1 and "bolts" in result.assumed:
        found.append(Suggestion(_("Which studs first?"), Opens(page="bolts")))
    return [*found, Suggestion(_("Tensioner settings"), Opens(page="tensioner_settings"))]
