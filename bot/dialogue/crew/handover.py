"""/handover: a job's register and certificates, and the sheet of its open joints."""

from dataclasses import replace
from typing import get_args

from bot.crew.access import Act, Membership
from bot.crew.handover import Extent, Extents, Format, Handover, part_starts
from bot.crew.specs import SaveSettings
from bot.dialogue.crew.hooks import button, command
from bot.dialogue.turn import Turn, crew_key
from bot.language import _, codes, language_of, ngettext
from bot.views.crew.register_words import NO_JOINTS, NOTHING_OPEN, totals_line
from bot.views.languages import MODEL_MADE, name_of
from bot.views.text import bold, lines, paragraphs

_FORMATS: dict[str, Format] = {name: name for name in get_args(Format)}
# A PDF in more parts than this waits for a tap, since the user may have come for the sheet, on one bar of signal.
_PARTS_UNASKED = 3
_EACH_THEIR_OWN = "own"


def _send(turn: Turn, membership: Membership, extents: list[Extent], format: Format) -> None:
    if not extents:
        turn.say(NO_JOINTS)
    elif format == "open" and not any(extent.is_to_do for extent in extents):
        turn.say(NOTHING_OPEN)
    else:
        # The sheet of open joints is for whoever takes it to the plant.
        language = None if format == "open" else membership.job.settings.handover_language
        turn.replies.append(
            Handover(job_id=membership.job.id, format=format, units=turn.profile.units, language=language)
        )


# A group may hold people who are not members, so the files go only to a private chat.
@command("handover", Act.EXPORT, in_groups=False)
def handover(turn: Turn, membership: Membership, text: str) -> None:
    extents = turn.crew.reader(Extents, membership).all()
    named = _FORMATS.get(text.strip().casefold())
    if named or not extents:
        _send(turn, membership, extents, named or "pdf")
        return
    picked = membership.job.settings.handover_language
    parts = len(part_starts(extents, "pdf"))
    waits = parts > _PARTS_UNASKED
    in_parts = ngettext(
        "The PDF of the register and the certificates comes in {count} part. /cancel stops it.",
        "The PDF of the register and the certificates comes in {count} parts. /cancel stops it.",
        parts,
    )
    keys = [
        (_("Send the PDF"), "pdf") if waits else None,
        (_("The same as XLSX"), "xlsx"),
        (_("Open joints, for no signal"), "open") if any(extent.is_to_do for extent in extents) else None,
    ]
    turn.say(
        lines(
            bold(_("Handover: {job}", job=membership.job.name)),
            totals_line(extent.status for extent in extents),
            in_parts if parts > 1 else _("The PDF of the register and the certificates follows."),
            _("Its language, as the lead chose: {language}", language=name_of(language_of(picked).code))
            if picked
            else None,
        ),
        [
            *([crew_key(membership, label, "hand", format)] for label, format in filter(None, keys)),
            [crew_key(membership, _("🌐 Handover language"), "hlang")] if membership.may(Act.SPECIFY) else [],
        ],
    )
    if not waits:
        _send(turn, membership, extents, "pdf")


@button("hand", Act.EXPORT, in_groups=False)
def press(turn: Turn, membership: Membership, format: str) -> None:
    if format in _FORMATS:
        _send(turn, membership, turn.crew.reader(Extents, membership).all(), _FORMATS[format])
    else:
        handover(turn, membership, "")


@button("hlang", Act.SPECIFY, in_groups=False)
def pick_language(turn: Turn, membership: Membership, code: str) -> None:
    if code not in (*codes(), _EACH_THEIR_OWN):
        keys = [[crew_key(membership, name_of(each), "hlang", each)] for each in codes()]
        keys.append([crew_key(membership, _("Each reader's own"), "hlang", _EACH_THEIR_OWN)])
        turn.say(paragraphs(bold(_("Which language is the handover written in?")), MODEL_MADE), keys)
        return
    job = membership.job
    settings = job.settings.model_copy(update={"handover_language": None if code == _EACH_THEIR_OWN else code})
    turn.writes.append(SaveSettings(membership, settings))
    turn.in_place = True
    handover(turn, replace(membership, job=job._replace(settings=settings)), "")
