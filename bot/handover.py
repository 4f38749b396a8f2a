"""Makes one part of a job's handover, in a worker: the PDF, the workbook, or the sheet of open joints."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import NamedTuple

from sqlalchemy import Connection

from bot.crew.access import Act, Membership
from bot.crew.handover import Dossier, Extent, Handover, part_starts
from bot.interview.question import Asker, Declined, Question
from bot.interview.site import Rules, of_joint, ruled
from bot.language import Language, Text, Words, _, join, language_of, ngettext, render
from bot.storage.crew.gate import CrewRecords
from bot.storage.crew.handover import DossierRows
from bot.storage.crew.specs import SpecRows
from bot.views.crew.certificate import certificate_of
from bot.views.crew.handover_rows import Heading
from bot.views.crew.handover_sheets import HandoverSheets
from bot.views.crew.open_joint import open_joint
from bot.views.crew.register_words import Figured, Today, register_row, totals_line
from bot.views.documents.handover import handover_pdf
from bot.views.documents.open_joints import open_joints_pdf
from bot.views.documents.sheets import workbook_file
from bot.views.hazards import declined
from bot.views.quantities import Show
from bot.views.text import lines, plain
from engine import Result

_NAME_CHARACTERS = 32
_CHANGED = _(
    "⚠️ The job's list has changed since part 1, so the parts may miss or repeat a joint. Send /handover again."
)
_FOR_NO_SIGNAL = _(
    "A figure holds only for the studs and lubricant named with it. Your site's figure comes first. "
    "A flange's own strength is not checked. "
    "This sheet does not change when the job does: open the tag and log the joint when you have signal again."
)


class Part(NamedTuple):
    title: str
    extension: str
    content: bytes
    caption: str
    next_part: Handover | None


def _first_line(words: Words) -> Text:
    return Text(lambda language: render(words, language).partition("\n")[0])


def _run_on(words: Words) -> Text:
    return Text(lambda language: " ".join(render(words, language).split()))


@dataclass
class _Maker:
    """`request` has its parts planned."""

    request: Handover
    connection: Connection
    membership: Membership
    extents: list[Extent]
    language: Language

    @property
    def _places(self) -> range:
        starts, part, count = self.request.starts, self.request.part, len(self.extents)
        return range(starts[part], min((*starts, count)[part + 1], count))

    def _dossiers(self) -> Iterator[tuple[int, Dossier]]:
        """Each with its number in the whole register."""
        format, extents = self.request.format, self.extents
        numbers = {extents[at].key: at + 1 for at in self._places if format != "open" or extents[at].is_to_do}
        rows = DossierRows(self.connection, self.membership)
        return ((numbers[key], dossier) for key, dossier in rows.dossiers([*numbers], with_photos=format == "pdf"))

    def _today(self, dossier: Dossier) -> Today:
        """What the tag's card gives now. It is never used for what was signed."""
        if dossier.joint is None:
            return _("⛔ This joint's row cannot be read.")
        row, job, units = dossier.joint.row, self.membership.job, self.request.units
        if row.hazard:
            return _run_on(declined(row.hazard))
        if row.problem:
            return join(" ", "⛔", row.problem_words)
        rules = Rules(job.id, job.name, job.settings, SpecRows(self.connection, self.membership).figures_of)
        listed = of_joint(row.with_its_torque, job.id, dossier.tag, dossier.joint.source)
        draft, step = ruled(listed, rules, "line", Asker(units, self.language), can_ask=True)
        if isinstance(step, Result):
            return Figured(draft, step, Show.choose(draft, units, step.joint.thread.system))
        if isinstance(step, Question):
            return _("⚠️ Its card asks first: {question}", question=_first_line(step.text))
        return _run_on(declined(step.code) if isinstance(step, Declined) else step.text)

    def _if_open(self, dossier: Dossier) -> Today | None:
        return None if dossier.filed else self._today(dossier)

    def of_parts(self) -> Text | None:
        starts, places = self.request.starts, self._places
        if len(starts) == 1:
            return None
        part = _(
            "Part {part} of {parts}: joints {first:,} to {last:,} of the register.",
            part=self.request.part + 1,
            parts=len(starts),
            first=places.start + 1,
            last=places.stop,
        )
        return lines(part, _CHANGED if self.request.order != _order(self.extents) else None)

    def _left_out(self) -> Text | None:
        count = DossierRows(self.connection, self.membership).entries_without_a_joint()
        missing = ngettext(
            "⚠️ {count} entry of the lead's own log has no joint, and is only under /jobs.",
            "⚠️ {count} entries of the lead's own log have no joint, and are only under /jobs.",
            count,
        )
        return missing if count else None

    def heading(self) -> Heading:
        job, is_a_sheet = self.membership.job.name, self.request.format == "open"
        now = f"{datetime.now(UTC):%Y-%m-%d %H:%M}"
        made = _("Made {when} UTC for {who}.", when=now, who=self.membership.name)
        title = _("Open joints: {job}", job=job) if is_a_sheet else _("Handover: {job}", job=job)
        totals = totals_line(extent.status for extent in self.extents)
        told = (totals, self.of_parts(), made, _FOR_NO_SIGNAL if is_a_sheet else self._left_out())
        return Heading(job, title, [line for line in told if line])

    def pdf(self) -> bytes:
        dossiers = [*self._dossiers()]
        register = [register_row(number, dossier, self._if_open(dossier)) for number, dossier in dossiers]
        certificates = [certificate_of(number, dossier) for number, dossier in dossiers if dossier.filed]
        heading, count = self.heading(), sum(bool(row.flags) for row in register)
        flagged = ngettext(
            "{count:,} joint in this file is flagged.", "{count:,} joints in this file are flagged.", count
        )
        return handover_pdf(heading._replace(lines=[*heading.lines, flagged]), register, certificates, self.language)

    def xlsx(self) -> bytes:
        sheets, heading = HandoverSheets(self.language), self.heading()
        for number, dossier in self._dossiers():
            sheets.add(number, dossier, self._if_open(dossier))
        about = (heading.title, *heading.lines, _("The photos are in the PDF."))
        return workbook_file(sheets.by_title(about))

    def open_sheet(self) -> bytes:
        joints = [open_joint(dossier, self._today(dossier)) for _number, dossier in self._dossiers()]
        return open_joints_pdf(self.heading(), joints, self.language)


def _order(extents: list[Extent]) -> int:
    return zlib.crc32("\n".join(extent.key for extent in extents).encode())


def handover_part(request: Handover, connection: Connection, user_id: int, language: Language) -> Part | None:
    """None for someone who may no longer have it. `language` is the asker's, and the caption's."""
    membership = CrewRecords(connection, user_id).job(request.job_id)
    if membership is None or not membership.may(Act.EXPORT):
        return None
    extents = DossierRows(connection, membership).all()
    if not request.starts:
        request = request.model_copy(update={"starts": part_starts(extents, request.format), "order": _order(extents)})
    written_in = language_of(request.language) if request.language else language
    maker = _Maker(request, connection, membership, extents, written_in)
    content = {"pdf": maker.pdf, "xlsx": maker.xlsx, "open": maker.open_sheet}[request.format]()
    number, parts = request.part + 1, len(request.starts)
    title = f"{'open-joints' if request.format == 'open' else 'handover'} {membership.job.name[:_NAME_CHARACTERS]}"
    return Part(
        f"{title} {number:0{len(str(parts))}} of {parts}" if parts > 1 else title,
        "xlsx" if request.format == "xlsx" else "pdf",
        content,
        plain(render(lines(maker.heading().title, maker.of_parts()), language)),
        request.model_copy(update={"part": number}) if number < parts else None,
    )
