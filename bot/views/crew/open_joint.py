"""An open joint on the sheet for no signal: what of its card is needed with the wrench in hand."""

from bot.crew.handover import Dossier
from bot.language import Words, _
from bot.views import grip, tensioner
from bot.views.advice import shown_advice
from bot.views.card import assumed_line
from bot.views.crew.certificate import setting_of, source_of
from bot.views.crew.handover_rows import OpenJoint
from bot.views.crew.joint import range_line
from bot.views.crew.register_words import Figured, Today, entry_flags, flags_today, record_flags, warnings
from bot.views.input_lines import short_assumptions
from bot.views.passes import Plan, has_pattern, order_in_full, passes_on_a_card, passes_text
from bot.views.procedures import view_of
from bot.views.pump import pump_line
from bot.views.site import missing_line


def _method(card: Figured) -> list[Words | None]:
    """A card may leave the order to Details, which cannot be opened from here."""
    result, show = card.result, card.show
    if not (result.flange and result.torque_nm):
        return [*view_of(result, show).card_method(crowded=False), *tensioner.card_lines(result)]
    plan = Plan.of(result, show)
    if plan.pattern != "legacy":
        return [passes_text(plan)]
    return [passes_on_a_card(plan), order_in_full(plan.bolts) if has_pattern(plan.bolts) else None]


def _sent_back(dossier: Dossier) -> list[Words]:
    if dossier.status != "sent_back":
        return []
    filed = dossier.filed[-1]
    verdict = filed.verdicts[-1]
    return [_("↩️ Sent back by {who}: {reason}", who=verdict.who, reason=verdict.reason_words), *entry_flags(filed)]


def open_joint(dossier: Dossier, today: Today) -> OpenJoint:
    row = dossier.joint.row if dossier.joint else None
    flags = [*_sent_back(dossier), *record_flags(dossier), *flags_today(dossier, today)]
    if not isinstance(today, Figured):
        return OpenJoint(dossier.tag, _("No figure"), flags, [row.written if row else None])
    draft, result, show = today
    view, advice = view_of(result, show), shown_advice(draft, result, show)
    flags += [*warnings(today), *(["➡️ " + advice] if advice else [])]
    heading = view.card_heading(scenario_said=draft.scenario is not None, crowded=False)
    # Only a flange's heading leaves out where a figure of ours comes from.
    names_source = result.flange or result.joint.is_specified
    told = [
        pump_line(result),
        source_of(today) if names_source else None,
        range_line(row) if row else None,
        missing_line(draft.site),
        *heading,
        *_method(today),
        *grip.card_lines(result, show, crowded=True),
        assumed_line(short_assumptions(draft, result, show)),
    ]
    return OpenJoint(dossier.tag, setting_of(today), flags, told)
