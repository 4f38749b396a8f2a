"""A chart on its way into a tool's form: its units, the rows that were none of it, and a point in doubt."""

import re
from dataclasses import replace

from bot.actions import CONFIRM, Action, Gives, Opens, Retypes
from bot.dialogue.paperwork.entered import Unreadable
from bot.dialogue.state import ToolForm
from bot.interview.chart_questions import chart_question, mended
from bot.interview.question import Option, Question, grid, page
from bot.language import _, ngettext
from bot.parsing.charts import chart_in
from bot.parsing.normalise import normalise
from bot.parsing.numbers import unit_of, unit_pattern
from bot.parsing.scan import in_quotes
from bot.views.notation import Notation
from bot.views.toolbox import chart_lines
from engine.hydraulic import MOST_POINTS, WrenchChart

_AFRESH = page(_("Start the chart again"), "afresh")
_UNIT_PAIRS = (("psi", "ft-lb"), ("bar", "Nm"), ("ft-lb", "psi"), ("Nm", "bar"))
_UNIT = unit_pattern("torque", "stress")
_SKIPPED_SHOWN = 5


def _with(form: ToolForm, chart: WrenchChart | None, skipped: tuple[str, ...] = ()) -> ToolForm:
    tool = form.tool.model_copy(update={"chart": chart})
    return form.model_copy(update={"tool": tool, "unitless": "", "skipped": skipped})


def query(form: ToolForm) -> Question | None:
    """What must be settled before the chart is kept."""
    chart = form.tool.chart
    if form.unitless:
        pairs = [Option(Notation(", ".join(pair)), Retypes(text=" ".join(pair))) for pair in _UNIT_PAIRS]
        text = _(
            "What are the units of {row}, in that order?",
            row=in_quotes(form.unitless.splitlines()[0].replace("\t", " ")),
        )
        return Question("tool", text, grid(pairs, 2), "bar ft-lb", help=_("They are in the printed chart's headings."))
    if chart and form.skipped:
        count, shown = len(form.skipped), ", ".join(map(in_quotes, form.skipped[:_SKIPPED_SHOWN]))
        problem = ngettext(
            "I could not read {count} point: {rows}.", "I could not read {count} points: {rows}.", count, rows=shown
        )
        return Question(
            "tool",
            _("Type what is missing, or go on without it."),
            ((Option(_("Go on without it"), CONFIRM),), (_AFRESH,)),
            "4000 psi 1280 ft-lb",
            problem=problem,
            preface=chart_lines(chart),
            help=_("The other points are kept. Between two of them I take a straight line."),
        )
    asked = chart and chart_question(chart)
    return replace(asked, rows=(*asked.answering_rows, (_AFRESH,))) if asked else None


def _has_several_charts(text: str) -> bool:
    """A heading with two torque columns in one unit, as for two links, and one column of pressures."""
    for line in text.splitlines()[:30]:
        cells = re.split(r"[\t,;|]", line[:500])
        headings = (normalise(cell) for cell in cells if not re.match(r"\s*\d", cell))
        units = [unit_of(found[0]) for cell in headings if (found := re.search(rf"(?<![^\W\d_]){_UNIT}", cell))]
        if (pressures := [unit for unit in units if unit.kind == "stress"]) and any(
            units.count(unit) > max(map(pressures.count, pressures)) for unit in units
        ):
            return True
    return False


def typed(form: ToolForm, text: str) -> ToolForm:
    """While a point is in doubt, a single point mends the chart. Several replace it."""
    if _has_several_charts(text):
        raise Unreadable(_("That has several torque columns. Send only this tool's, with the pressures."))
    found = chart_in(text, expected=True)
    if found is None and form.unitless:
        found = chart_in(f"{text}\n{form.unitless}")
    if found is None:
        raise Unreadable(_("I found no pressure with its torque there. Give both, with their units."))
    if found.figures:
        return form.model_copy(update={"unitless": found.figures})
    if found.chart is None:
        raise Unreadable(_("A chart has at most {most} points, and each figure is above zero.", most=MOST_POINTS))
    old, new = form.tool.chart, found.chart
    if old and form.skipped and len(new.points) < len(old.points) <= MOST_POINTS - len(new.points):
        new = WrenchChart(**{**dict(old), "points": (*old.points, *new.points)})
        return _with(form, new, form.skipped[len(found.chart.points) :])
    # A last row that could not be read is left over, where one among the others is skipped.
    left = (line for line in found.rest.splitlines() if "\n" in text and re.fullmatch(r"\s*\d.*[\s,;]\d.*", line))
    skipped = tuple(" ".join(each.split())[:60] for each in (*found.skipped, *left))
    return _with(form, mended(old, new) if old and old.fault else new, skipped)


def pressed(form: ToolForm, action: Action) -> ToolForm:
    if isinstance(action, Gives):
        chart = action.values.get("chart")
        return _with(form, WrenchChart.model_validate(chart) if chart else None)
    return _with(form, None if isinstance(action, Opens) else form.tool.chart)
