"""A joint's signed records, as messages."""

from bot.crew.signed import Check, History, SignedEntry, Verdict
from bot.language import Text, _, join, ngettext
from bot.views.flags import flag_lines
from bot.views.languages import document_name
from bot.views.log import entry_text, pump_line, when
from bot.views.quantities import Show
from bot.views.text import bold, lines, paragraphs

REVISED_SINCE = _("⚠️ The joint's row in the list has been revised since the card that was signed.")
CHECKS: dict[Check, Text] = {
    "alignment": _("alignment and gap"),
    "passes": _("every pass"),
    "further_pass": _("a further pass after 4 hours"),
    "tensioner_steps": _("every step of the tensioner"),
}


def photo_count(count: int) -> Text | None:
    return ngettext("📷 {count} photo", "📷 {count} photos", count) if count else None


def signed_text(entry: SignedEntry, photos: int) -> Text:
    checks = join(", ", *(CHECKS[each] for each in entry.checks))
    return entry_text(
        entry,
        _("Source: {source}", source=document_name(entry.source)) if entry.source else None,
        _("Checklist: {checks}", checks=checks) if entry.checks else _("Checklist: not used"),
        photo_count(photos),
    )


def done_line(entry: SignedEntry) -> Text:
    applied = Show(entry.units).torque(entry.applied_nm) if entry.applied_nm else pump_line(entry)
    return join(" · ", _("🔧 Done by {who}, {when}", who=entry.who, when=when(entry)), applied)


def verdict_line(verdict: Verdict) -> Text:
    at = verdict.at.isoformat(sep=" ", timespec="minutes")
    if verdict.outcome == "witnessed":
        return _("✅ Witnessed by {who}, {when}", who=verdict.who, when=at)
    return _("↩️ Sent back by {who}, {when}: {reason}", who=verdict.who, when=at, reason=verdict.reason_words)


def alongside_text(history: History, entry: SignedEntry) -> Text | None:
    texts = [
        lines(_("⚠️ {who} also logged this joint:", who=other.who), done_line(other), flag_lines(other))
        for other in history.beside(entry)
    ]
    return lines(*texts) if texts else None


def status_text(history: History) -> Text | None:
    """For the head of a joint's card."""
    entry = history.latest
    if entry is None:
        return None
    verdict = history.verdict_on(entry)
    return lines(
        done_line(entry),
        flag_lines(entry),
        alongside_text(history, entry),
        verdict_line(verdict) if verdict else _("Waiting for a witness."),
    )


def history_text(history: History, start: int, end: int) -> Text:
    """The entries from `start` to before `end`, each with its verdicts."""
    return paragraphs(
        *(
            lines(
                bold(_("Entry {number} of {total}", number=number, total=len(history.entries))),
                signed_text(entry, len(history.photo_ids.get(entry.id, ()))),
                *(verdict_line(each) for each in history.verdicts if each.entry_id == entry.id),
            )
            for number, entry in enumerate(history.entries[start:end], start + 1)
        )
    )
