"""The answer card. Its first line is the setting, unless a failed check or an unknown word stands above it."""

from collections.abc import Sequence
from enum import IntEnum

from bot.draft import Draft
from bot.language import ENGLISH, Language, Text, Words, _, join, ngettext
from bot.views import grip, tapped, tensioner
from bot.views.advice import shown_advice
from bot.views.checks import check_lines
from bot.views.findings import MARKS, NOTES_ON_THE_CARD, marked_finding
from bot.views.hazards import caution_text, marked_unknown_warning
from bot.views.headline import headline
from bot.views.input_lines import assumptions, own_settings, short_assumptions
from bot.views.procedures import view_of
from bot.views.procedures.general import GeneralView
from bot.views.pump import pump_line
from bot.views.quantities import Show
from bot.views.site import job_line, missing_line, site_warnings, source_line
from bot.views.text import bold, lines, paragraphs, plain
from bot.views.unused import unread_line, unused_in, unused_line
from engine.findings import Code, Finding, Level
from engine.result import Result
from engine.setting import MeasuredStretch, NoSetting, TurnOfNut

__all__ = ["MARKS", "NOTES_ON_THE_CARD", "assumed_line", "card_text", "headline", "shown_advice"]

LONGEST_CARD = 550
_ASSUMPTIONS_KEPT = 2
_ALARMS = (MARKS["fail"], MARKS["warning"], "➡️")
# Notes that explain the figure, and change nothing that is done at the joint.
_BACKGROUND = (Code.TARGET_LOWERED, Code.API_6A_LOWER, Code.REFERENCE_STRESS, Code.YIELD_ASSUMED, Code.BEYOND_STANDARD)


class _Squeeze(IntEnum):
    """What a crowded card gives up to Details. Each step includes those before it."""

    NONE = 0
    WORDS = 1
    NOTES = 2
    LISTS = 3
    LAST = 4


def assumed_line(assumed: Sequence[Words]) -> Text | None:
    return _("Assumed: {items}.", items=join(", ", *assumed)) if assumed else None


def _assumed(draft: Draft, result: Result, show: Show, squeeze: _Squeeze) -> Text:
    short = squeeze >= _Squeeze.WORDS or result.flange
    assumed = (short_assumptions if short else assumptions)(draft, result, show)
    if squeeze >= _Squeeze.LISTS and len(assumed) > _ASSUMPTIONS_KEPT + 1:
        more = len(assumed) - _ASSUMPTIONS_KEPT
        assumed = [*assumed[:_ASSUMPTIONS_KEPT], ngettext("{count} more in Details", "{count} more in Details", more)]
    estimated = result.finding(Code.FRICTION_ESTIMATED) and not isinstance(
        result.setting, NoSetting | TurnOfNut | MeasuredStretch
    )
    return join(
        " ", assumed_line(assumed), _("Preload can be 25–35% off.") if estimated and squeeze < _Squeeze.LAST else None
    )


def _closing(result: Result, view: GeneralView, squeeze: _Squeeze) -> Text:
    if not result.finding(Code.CRITICAL_JOINT):
        return view.comes_first
    if squeeze >= _Squeeze.LAST:
        return view.comes_first_in_short
    return view.comes_first_if_critical


def _small_print(draft: Draft, result: Result, show: Show, squeeze: _Squeeze) -> Text:
    if result.pump and squeeze >= _Squeeze.LAST:  # the pump's line shows that the chart was used, and Details names it
        result = result.model_copy(update={"joint": result.joint.model_copy(update={"wrench_chart": None})})
    if result.service and squeeze >= _Squeeze.LAST:  # the checks name the temperature, and Details both ends
        without = result.joint.model_copy(update={"service_c": None, "coldest_c": None})
        result = result.model_copy(update={"joint": without})
    site = draft.site
    if site:  # the job's line names these
        of_the_job = dict.fromkeys(site.filled.keys() & {"passes", "method"})
        result = result.model_copy(update={"joint": result.joint.model_copy(update=of_the_job)})
    own, view = own_settings(result, show, draft, on_card=True), view_of(result, show)
    return lines(
        # Translators: the settings that the user gave in place of the usual ones.
        _("Yours: {items}.", items=join(", ", *own)) if own else None,
        _("Tool: {name}.", name=draft.own_tool.name) if draft.own_tool and not (site and site.has_job_tool) else None,
        job_line(draft, show),
        _assumed(draft, result, show, squeeze),
        unused_line(unused_in(draft, result, show)),
        unread_line(draft),
        missing_line(site),
        None if result.joint.is_specified else _closing(result, view, squeeze),
    )


def _is_note_on_the_card(finding: Finding, draft: Draft, result: Result, squeeze: _Squeeze) -> bool:
    if finding.level != "note":
        return False
    if finding.code == Code.SERVICE_TEMPERATURE:
        return squeeze < (_Squeeze.LAST if "assembly_c" in finding.figures else _Squeeze.NOTES)
    if finding.code == Code.HYDROGEN_EMBRITTLEMENT:
        return bool(draft.coating)
    if finding.code == Code.STRIPS_FIRST:
        return squeeze < _Squeeze.LAST and tapped.says_strips_first(result)
    if finding.code in (Code.TARGET_LOWERED, Code.THREAD_GOVERNS) and result.joint.gives_its_preload:
        return False  # in a check the target is only a yardstick, so how it was chosen is for Details
    return finding.code in NOTES_ON_THE_CARD and not (squeeze >= _Squeeze.NOTES and finding.code in _BACKGROUND)


def _card(draft: Draft, result: Result, show: Show, squeeze: _Squeeze) -> Text:
    def findings(level: Level) -> list[Text]:
        # Without shear, the combined stress repeats the plain one.
        told = (f for f in result.findings if f.code != Code.COMBINED_OVER_YIELD or result.joint.loads.shear_n)
        return [marked_finding(f, result, show) for f in told if f.level == level]

    view, crowded = view_of(result, show), squeeze >= _Squeeze.LISTS
    what_to_do = shown_advice(draft, result, show)
    cure = "➡️ " + what_to_do if what_to_do else None
    notes = [
        marked_finding(f, result, show) for f in result.findings if _is_note_on_the_card(f, draft, result, squeeze)
    ]
    cautions = ["⚠️ " + caution_text(code) for code in draft.cautions]
    heading = lines(
        marked_unknown_warning(draft),
        *site_warnings(draft, show),
        bold(headline(result, show)),
        source_line(draft, show),
        pump_line(result, crowded=squeeze >= _Squeeze.LAST),
        *view.card_heading(scenario_said=draft.scenario is not None, crowded=crowded),
    )
    loaded = result.joint.loads.opens or result.joint.loads.shear_n > 0
    names_not_run = not crowded and (loaded or view.card_names_unloaded_checks)
    checks = check_lines(result, show, terse=squeeze >= _Squeeze.WORDS, not_run=names_not_run, on_card=True)
    verdict = lines(*checks, *findings("warning"), None if result.failed else cure, *cautions, *notes)
    return paragraphs(
        lines(*findings("fail"), cure) if result.failed else None,
        lines(
            heading,
            *view.card_method(crowded=crowded),
            *tensioner.card_lines(result),
            *grip.card_lines(result, show, crowded=crowded),
        ),
        verdict,
        lines(view.card_footnote(crowded=crowded), _small_print(draft, result, show, squeeze)),
    )


def _length_without_warnings(card: str) -> int:
    return len("\n".join(line for line in plain(card).split("\n") if not line.startswith(_ALARMS)))


def card_text(draft: Draft, result: Result, show: Show) -> Text:
    """The fullest card that fits a phone's screen. A warning is never cut, and pushes nothing else off.

    It is the English card that is measured, so that a wordier language loses nothing that English keeps.
    """
    fullest = _card(draft, result, show, _Squeeze.NONE)

    def fitted(language: Language) -> str:
        for squeeze in _Squeeze:
            card = _card(draft, result, show, squeeze) if squeeze else fullest
            english = card.render(ENGLISH)
            if len(english) <= LONGEST_CARD or _length_without_warnings(english) <= LONGEST_CARD:
                break
        return english if language == ENGLISH else card.render(language)

    return Text(fitted)
