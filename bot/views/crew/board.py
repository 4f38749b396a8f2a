"""A job's board, and the lists behind it."""

from collections.abc import Sequence
from datetime import datetime, tzinfo

from bot.crew.board import Counts, Logged
from bot.crew.joint import JobJoint
from bot.crew.register import TagAt
from bot.crew.signed import History, SignedEntry
from bot.language import Language, Text, Words, _, join, ngettext, pgettext, render
from bot.views.drawings import Progress
from bot.views.flags import flag_remarks
from bot.views.quantities import Show
from bot.views.text import bold, lines, paragraphs

_MARKS = {"open": "⬜", "witnessed": "✅", "done": "🔧", "sent_back": "↩️"}
_LABELS = (
    pgettext("on the board", "Witnessed"),
    pgettext("on the board", "Done, waiting for a witness"),
    pgettext("on the board", "Sent back"),
    pgettext("on the board", "Left"),
)
_VERDICTS = {"witnessed": pgettext("of a joint", "witnessed"), "sent_back": pgettext("of a joint", "sent back")}


def _share(counts: Counts) -> Text:
    # Rounded down, so that 100% means every joint.
    percent = 100 * counts.tightened // counts.total
    return _("{done} of {total} done · {percent}%", done=counts.tightened, total=counts.total, percent=percent)


def heading(job: str, words: Words) -> Text:
    return join(" · ", bold(words), job)


def no_list_text(job: str, *, may_add: bool) -> Text:
    if may_add:
        way = _("Send me the list as a spreadsheet, and tap “Add to the job”. /template gives an example.")
    else:
        way = _("Its lead adds the list. Until then, ask me for any torque as usual.")
    return lines(_("{job} has no list of joints yet.", job=bold(job)), way)


def tags(joints: Sequence[TagAt]) -> str:
    return ", ".join(joint.tag for joint in joints)


def _some(joints: Sequence[TagAt], count: int) -> Words:
    if (more := count - len(joints)) <= 0:
        return tags(joints)
    return ngettext("{tags} and {count} more", "{tags} and {count} more", more, tags=tags(joints))


def to_do_lines(to_redo: Sequence[TagAt], to_do: Sequence[TagAt]) -> Text:
    return lines(
        _("To redo: {tags}", tags=tags(to_redo)) if to_redo else None,
        _("To do: {tags}", tags=tags(to_do)) if to_do else None,
    )


def next_lines(counts: Counts, to_witness: Sequence[TagAt], to_redo: Sequence[TagAt], to_do: Sequence[TagAt]) -> Text:
    if counts.witnessed == counts.total:
        return _("Every joint is witnessed. /handover makes the certificates.")
    return lines(
        _("To witness: {tags}", tags=_some(to_witness, counts.done)) if to_witness else None,
        _("To redo: {tags}", tags=_some(to_redo, counts.sent_back)) if to_redo else None,
        _("Next: {tags}", tags=_some(to_do, counts.open)) if to_do else None,
        _("Nothing is left to tighten.") if counts.tightened == counts.total else None,
    )


def board_text(job: str, counts: Counts, next_up: Words) -> Text:
    return paragraphs(
        lines(
            heading(job, _share(counts)),
            _("✅ Witnessed: {count}", count=counts.witnessed),
            _("🔧 Done, waiting for a witness: {count}", count=counts.done),
            _("↩️ Sent back: {count}", count=counts.sent_back),
            _("⬜ Left: {count}", count=counts.open),
            _("⚠️ Flagged: {count} of those logged", count=counts.flagged) if counts.flagged else None,
        ),
        next_up,
    )


def progress_of(job: str, counts: Counts, now: datetime, language: Language) -> Progress:
    """The picture gets forwarded alone, so it says when it was true."""
    flagged = ngettext("{count} flagged", "{count} flagged", counts.flagged) if counts.flagged else None
    return Progress(
        title=render(_share(counts), language),
        job=job,
        counts=counts[: len(_LABELS)],
        labels=tuple(render(label, language) for label in _LABELS),
        footer=render(join(" · ", flagged, f"{now:%Y-%m-%d %H:%M %Z}"), language),
        alert=bool(counts.flagged),
    )


def left_heading(counts: Counts) -> Text:
    if not counts.sent_back:
        return _("{left} of {total} left", left=counts.open, total=counts.total)
    return _(
        "{left} of {total} left, and {back} sent back", left=counts.open, total=counts.total, back=counts.sent_back
    )


def waiting_heading(count: int) -> Text:
    return ngettext("{count} joint waits for a witness", "{count} joints wait for a witness", count)


def sent_back_heading(count: int) -> Text:
    return ngettext("{count} joint is sent back", "{count} joints are sent back", count)


def flagged_heading(count: int) -> Text:
    return ngettext("{count} joint is flagged", "{count} joints are flagged", count)


def today_heading(count: int) -> Text:
    return ngettext("{count} joint done today", "{count} joints done today", count)


def yesterday_heading(count: int) -> Text:
    return ngettext("{count} joint done yesterday", "{count} joints done yesterday", count)


def day_line(start: datetime, zone: str) -> Text:
    return _("{date}, by the time in {zone}", date=start.date().isoformat(), zone=zone)


def page_line(skip: int, shown: int, count: int) -> Text | None:
    if shown >= count:
        return None
    return _("These are {first} to {last} of {count}.", first=skip + 1, last=skip + shown, count=count)


def _list_remark(joint: JobJoint, entry: SignedEntry) -> Text | None:
    if joint.dropped_at:
        return _("not in the latest list")
    return _("the list has changed it since") if joint.changed_since(entry.calculation.created_at) else None


def signed_line(joint: JobJoint, history: History) -> Words:
    """Whose work it is, why it was sent back and what is flagged."""
    entry = history.latest
    if entry is None:
        return joint.tag
    verdict, other = history.verdict_on(entry), history.entry(entry.alongside or "")
    reason = (
        _("{who}: “{reason}”", who=verdict.who, reason=verdict.reason_words) if verdict and verdict.reason else None
    )
    others_flags = other and flag_remarks(other)
    flags = (
        flag_remarks(entry),
        _("in {who}'s entry, {flags}", who=other.who, flags=others_flags) if other and others_flags else None,
        _list_remark(joint, entry),
    )
    marked = ("⚠️ " + flag for flag in flags if flag)
    return join(" · ", f"{_MARKS[history.status]} {joint.tag}", entry.who, reason, *marked)


def logged_line(logged: Logged, zone: tzinfo) -> Text:
    entry, status, flags = logged.entry, logged.status or "done", flag_remarks(logged.entry)
    return join(
        " · ",
        f"{_MARKS[status]} {entry.tag}",
        Show(entry.units).torque(entry.applied_nm) if entry.applied_nm else None,
        entry.who,
        f"{entry.at.astimezone(zone):%H:%M}",
        _VERDICTS.get(status),
        flags and "⚠️ " + flags,
    )
