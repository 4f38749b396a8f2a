"""What a job's joint adds to its card: the tag above it, and what its row says."""

from bot.crew.joint import JobJoint, ListedRow
from bot.draft import Draft
from bot.language import Text, Words, _, join
from bot.views.hazards import declined
from bot.views.quantities import Show, torque_in
from bot.views.said import said_names
from bot.views.text import bold, lines, paragraphs

_MEND_IT = _(
    "The lead can mend the row and send the list again. Until then, type the bolt yourself, such as: M16 8.8 oiled"
)


def tag_line(joint: JobJoint) -> Text:
    is_unread = joint.row.hazard or joint.row.problem
    return join(" · ", "🏷 " + bold(joint.tag), None if is_unread else joint.row.written)


def row_warnings(joint: JobJoint) -> Text:
    dropped = _("The latest list does not have this joint. Ask the lead.") if joint.dropped_at else None
    return lines(*(join(" ", "⚠️", each) for each in (dropped, *joint.row.warning_words) if each))


def without_a_figure(row: ListedRow) -> Words | None:
    """For a row that was declined, or could not be read."""
    if not (row.hazard or row.problem):
        return None
    own = row.torque and torque_in(row.torque.nm, row.torque.unit)
    return paragraphs(
        declined(row.hazard) if row.hazard else lines(bold(_("⛔ I cannot use this joint's row.")), row.problem_words),
        lines(
            _("The list says: {row}", row=row.written) if row.written else None,
            _("{torque}: the list's own, not checked", torque=own) if own else None,
        ),
        None if row.hazard else _MEND_IT,
    )


def range_line(row: ListedRow) -> Text | None:
    if row.torque is None or row.torque.most_nm <= row.torque.nm:
        return None
    nm, most_nm, unit = row.torque.nm, row.torque.most_nm, row.torque.unit
    return _(
        "The list's range is {least} to {most}.", least=torque_in(2 * nm - most_nm, unit), most=torque_in(most_nm, unit)
    )


def departures(row: ListedRow, draft: Draft, show: Show) -> Text | None:
    """Names the row's inputs that the user has changed on this card."""
    changed = [field for field, value in row.draft.said().items() if getattr(draft, field) != value]
    listed = said_names(row.draft, changed, show)
    if row.torque and draft.torque_nm != row.torque.nm:
        listed.append(torque_in(row.torque.nm, row.torque.unit))
    return _("⚠️ This is not as listed. The job's list has: {inputs}.", inputs=join(", ", *listed)) if listed else None
