"""A job's register in its handover: each joint's status, figure and flags, and the headings above them."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from bot.crew.handover import Dossier, Filed
from bot.crew.signed import Status, Verdict
from bot.draft import Draft
from bot.language import Text, Words, _, join, ngettext, pgettext
from bot.views import names
from bot.views.crew.handover_rows import RegisterRow
from bot.views.crew.joint import departures
from bot.views.crew.signed import REVISED_SINCE
from bot.views.findings import marked_finding
from bot.views.flags import flags_of
from bot.views.hazards import caution_text, marked_unknown_warning
from bot.views.headline import headline
from bot.views.log import pump_line, when
from bot.views.quantities import Show
from bot.views.site import site_warnings
from bot.views.text import lines
from engine.findings import Code
from engine.result import Basis, Result
from engine.setting import CheckedTorque, Torque

# Of a row's own text, in a cell that must fit a page.
_MOST_WRITTEN = 300

NO_JOINTS = _(
    "This job has no joints yet, so there is nothing to hand over. Its lead sends me the list, and taps "
    "“Add to the job”. /template gives an example."
)
NOTHING_OPEN = _("No joint is open or sent back. /handover gives the certificates.")
STATUSES: dict[Status, Text] = {
    "open": pgettext("status", "Open"),
    "done": pgettext("status", "Done, not witnessed"),
    "witnessed": pgettext("status", "Witnessed"),
    "sent_back": pgettext("status", "Sent back"),
}
BASES: dict[Basis, Text] = {
    "specified": pgettext("of a figure", "specified"),
    "given": pgettext("of a figure", "given"),
    "published": pgettext("of a figure", "published"),
    "calculated": pgettext("of a figure", "calculated"),
}


class Figured(NamedTuple):
    """A joint's card: as it was signed, or as an open joint's is today."""

    draft: Draft
    result: Result
    show: Show


# An open joint's card, or why it has no figure.
Today = Figured | Text


def totals_line(statuses: Iterable[Status]) -> Text:
    counts = Counter(statuses)
    return ngettext(
        "{count:,} joint: {witnessed:,} witnessed, {done:,} not yet witnessed, {back:,} sent back, {open:,} open.",
        "{count:,} joints: {witnessed:,} witnessed, {done:,} not yet witnessed, {back:,} sent back, {open:,} open.",
        counts.total(),
        witnessed=counts["witnessed"],
        done=counts["done"],
        back=counts["sent_back"],
        open=counts["open"],
    )


def as_signed(filed: Filed) -> Figured:
    card, units = filed.entry.calculation, filed.entry.units
    return Figured(card.draft, card.result, Show.choose(card.draft, units, units))


def verdict_time(verdict: Verdict) -> str:
    return verdict.at.isoformat(sep=" ", timespec="minutes")


def failed_checks(card: Figured) -> list[Text]:
    result = card.result
    # Without shear, the combined stress repeats the plain one.
    repeats = result.finding(Code.OVER_YIELD) and not result.joint.loads.shear_n
    told = (each for each in result.findings if not (repeats and each.code == Code.COMBINED_OVER_YIELD))
    return [marked_finding(each, result, card.show) for each in told if each.level == "fail"]


def warnings(card: Figured) -> list[Text]:
    draft, result, show = card
    found = [marked_finding(each, result, show) for each in result.findings if each.level == "warning"]
    return [*found, *("⚠️ " + caution_text(code) for code in draft.cautions)]


def _doubts(card: Figured) -> list[Words | None]:
    return [marked_unknown_warning(card.draft), *site_warnings(card.draft, card.show)]


def entry_flags(filed: Filed) -> list[Words]:
    """What was amiss when it was signed. Each failed check is named."""
    card = as_signed(filed)
    own = [flag.sentence for flag in flags_of(filed.entry) if flag.code != "failed_check"]
    return list(filter(None, (*failed_checks(card), *own, *_doubts(card))))


def record_flags(dossier: Dossier) -> list[Words]:
    """What is amiss with the joint's records, or between them and the list."""
    joint, flags = dossier.joint, list[Words | None]()
    if count := dossier.unreadable:
        flags.append(
            ngettext(
                "⚠️ {count} record of this joint could not be read, and is missing here.",
                "⚠️ {count} records of this joint could not be read, and are missing here.",
                count,
            )
        )
    if joint and joint.dropped_at:
        flags.append(_("⚠️ The latest list does not have this joint."))
    if not dossier.filed:
        return list(filter(None, flags))
    entry = dossier.filed[-1].entry
    if joint and joint.changed_since(entry.calculation.created_at):
        flags.append(REVISED_SINCE)
    elif joint:
        flags.append(departures(joint.row, entry.calculation.draft, Show(entry.units)))
    flags += [_("⚠️ {who} also logged this joint.", who=other.who) for other in dossier.history.beside(entry)]
    return list(filter(None, flags))


def flags_today(dossier: Dossier, today: Today) -> list[Words]:
    """What a fitter must see before tightening."""
    of_row = [join(" ", "⚠️", each) for each in dossier.joint.row.warning_words] if dossier.joint else []
    of_card = [*failed_checks(today), *_doubts(today)] if isinstance(today, Figured) else [today]
    return list(filter(None, (*of_card, *of_row)))


def joint_flags(dossier: Dossier, today: Today | None) -> list[Words]:
    own = entry_flags(dossier.filed[-1]) if dossier.filed else flags_today(dossier, today) if today else []
    return [*own, *record_flags(dossier)]


def target_of(filed: Filed) -> tuple[float | None, Basis | None]:
    """The torque that the entry is judged by, and whose it is."""
    entry = filed.entry
    if entry.specified_nm:
        return entry.specified_nm, "specified"
    return entry.calculated_nm or entry.given_nm, entry.calculation.result.basis


def _setting(torque_nm: float | None, basis: Basis | None, card: Figured) -> Text:
    """A torque that is not the whole setting, as before a turn, is given as the card had it."""
    is_plain = isinstance(card.result.setting, Torque | CheckedTorque) or basis != card.result.basis
    figure = card.show.torque(torque_nm) if torque_nm and is_plain else headline(card.result, card.show)
    return lines(figure, BASES[basis] if basis else None)


def register_row(number: int, dossier: Dossier, today: Today | None) -> RegisterRow:
    flags, status = joint_flags(dossier, today), STATUSES[dossier.status]
    if not dossier.filed:
        if not isinstance(today, Figured):
            written = dossier.joint.row.written[:_MOST_WRITTEN] if dossier.joint else ""
            return RegisterRow(number, dossier.tag, written, None, None, status, flags)
        result = today.result
        figure = _setting(torque_of(result), result.basis, today)
        return RegisterRow(number, dossier.tag, names.joint_name(result), figure, None, status, flags)
    filed = dossier.filed[-1]
    entry, card = filed.entry, as_signed(filed)
    signed = lines(
        status,
        _("By {who}, {when}", who=entry.who, when=when(entry)[:10]),
        *(_("Inspector {who}, {when}", who=each.who, when=verdict_time(each)[:10]) for each in filed.verdicts[-1:]),
    )
    applied = card.show.torque(entry.applied_nm) if entry.applied_nm else pump_line(entry)
    return RegisterRow(
        number, dossier.tag, entry.joint_words, _setting(*target_of(filed), card), applied, signed, flags
    )


def torque_of(result: Result) -> float | None:
    return None if result.withheld else result.torque_nm or result.joint.applied_torque_nm
