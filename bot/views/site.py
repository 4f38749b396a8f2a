"""What a card and its PDF say of the job: whose figure it is, what that holds for, and what the job filled in."""

from collections.abc import Sequence

from bot.draft import FRICTION, Draft
from bot.language import N_, Text, Words, _, join
from bot.site import Conditions, Figure, Site
from bot.views import names
from bot.views.languages import document_name
from bot.views.passes import shares_text
from bot.views.quantities import Show, exact_torque
from bot.views.said import said_names

# Ours: a table's μ or K that is this near to the joint's is the same.
_SAME_FRICTION = 0.005
_OTHER = {
    "lubricant": N_("The table's figure is for {theirs}, not {ours}, and is not rescaled. Ask the lead."),
    "gasket": N_("The table's figure is for another gasket: {theirs}, not {ours}. Ask the lead."),
    "grade": N_("The table's figure is for other studs: {theirs}, not {ours}. Ask the lead."),
}
FAILS = _("The specified figure fails a check, and is shown unaltered. Ask the lead before you tighten.")


def _has_other_friction(table: Conditions, draft: Draft) -> bool:
    numbers = [(getattr(table, name), getattr(draft, name)) for name in ("nut_factor", "mu_thread")]
    if any(theirs and ours and abs(theirs - ours) > _SAME_FRICTION for theirs, ours in numbers):
        return True
    if table.lubricant and draft.lubricant:
        return table.lubricant != draft.lubricant
    if table.lubricated and draft.lubricant and not table.lubricant:
        return draft.lubricant in ("dry", "galvanized")
    # A name on one side and a number on the other cannot be shown to agree.
    both_say = (table.lubricant or table.nut_factor or table.mu_thread) and draft.said().keys() & set(FRICTION)
    return bool(both_say) and not any(theirs and ours for theirs, ours in numbers)


def differences(table: Conditions, draft: Draft) -> list[str]:
    """In what a joint is not the one that a figure holds for."""
    grade = draft.grade or draft.steel or draft.yield_mpa
    differs = {
        "lubricant": _has_other_friction(table, draft),
        "gasket": table.gasket and draft.gasket and table.gasket != draft.gasket,
        "grade": table.grade and grade and table.grade != grade,
    }
    return [name for name, it_does in differs.items() if it_does]


def _named(of: Conditions | Draft, what: str) -> Words | None:
    if what == "gasket":
        return names.GASKETS[of.gasket] if of.gasket else None
    if what == "grade":
        return names.grade_name(of.grade) if of.grade else None
    parts = [
        names.LUBRICANTS[of.lubricant] if of.lubricant else None,
        names.coefficient("K", of.nut_factor) if of.nut_factor else None,
        names.coefficient("μ", of.mu_thread) if of.mu_thread else None,
    ]
    if not any(parts) and isinstance(of, Conditions) and of.lubricated:
        return _("lubricated threads")
    return join(", ", *parts) if any(parts) else None


def condition_names(conditions: Conditions) -> list[Words]:
    return [name for what in ("gasket", "grade", "lubricant") if (name := _named(conditions, what))]


def figure_text(figure: Figure) -> Text:
    """As its table has it."""
    torque = exact_torque(figure.nm, figure.unit)
    holds_for = [*(figure.joint[1:] if figure.joint else ()), *condition_names(figure.holds_for)]
    return join(" ", torque, "(" + join(", ", *holds_for) + ")" if holds_for else None)


def site_warnings(draft: Draft, show: Show) -> list[Text]:
    """These stand above the figure."""
    site, told = draft.site, list[Text]()
    if site and (specified := site.specified):
        for what in differences(specified.holds_for, draft):
            ours = _named(draft, what) or _("your own steel")
            told.append(_OTHER[what](theirs=_named(specified.holds_for, what) or "", ours=ours))
        if site.listed_nm and abs(site.listed_nm / specified.nm - 1) > 0.01:
            told.append(_("The job's list gives {torque}. The table comes first.", torque=show.torque(site.listed_nm)))
    if site and site.aside and site.document:
        told.append(
            _(
                "This figure is not from {document}, which gives {figures} for {name}. Ask the lead.",
                document=site.document,
                figures=join("; ", *map(figure_text, site.aside)),
                name=site.aside[0].name,
            )
        )
    return ["⚠️ " + each for each in told]


def source_line(draft: Draft, show: Show) -> Text | None:
    """Under a specified figure: its document, and our figure beside it."""
    site = draft.site
    if not (site and (specified := site.specified)):
        return None
    is_shown = specified.unit in (show.torque_unit(specified.nm), show.other.torque_unit(specified.nm))
    source = join(
        ", ", document_name(specified.document), None if is_shown else exact_torque(specified.nm, specified.unit)
    )
    ours = show.torque(site.ours_nm, like=specified.nm) if site.ours_nm else None
    beside = N_("your target gives {torque}") if draft.target or draft.reference else N_("ours is {torque}")
    return join(" · ", _("Specified: {what}", what=source), beside(torque=ours) if ours else None)


def job_line(draft: Draft, show: Show) -> Text | None:
    site = draft.site
    if site is None:
        return None
    items = said_names(draft, site.filled.keys() & {"gasket", "grade", "lubricant"}, show)
    if draft.passes and "passes" in site.filled:
        items.append(_("passes {shares}", shares=shares_text(draft.passes)))
    if site.tolerance_percent:
        items.append(_("tolerance ±{percent:g}%", percent=site.tolerance_percent))
    if site.has_job_tool and draft.own_tool:
        items.append(draft.own_tool.name)
    return _("The job's: {items}.", items=join(", ", *items)) if items else None


def missing_line(site: Site | None) -> Text | None:
    if site and site.document and not ((site.specified and site.specified.key) or site.aside):
        return _("{document} has no figure for this joint.", document=site.document)
    return None


def table_notes(rows: Sequence[tuple[Words, Draft]]) -> list[Text]:
    """Under a table of several bolts, each of which has a label."""
    notes = []
    for label, draft in rows:
        show = Show.choose(draft, None, "metric")
        told = (source_line(draft, show), *site_warnings(draft, show), missing_line(draft.site), job_line(draft, show))
        notes += [join(": ", label, join(" · ", *told))] if any(told) else []
    return notes
