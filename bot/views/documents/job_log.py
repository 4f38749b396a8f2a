"""A job's torque log as a PDF."""

from reportlab.lib.pagesizes import A4, landscape

from bot.language import ENGLISH, Language, Words, _, join, pgettext
from bot.records import LogEntry
from bot.views.documents.pdf import MARGIN, Typesetter
from bot.views.log import pump_line, remarks, when
from bot.views.quantities import Show

_PAGE = landscape(A4)
_WIDTH = _PAGE[0] - 2 * MARGIN - 12
# Each heading, with its percentage of the width.
_COLUMNS = (
    (pgettext("log column", "No."), 3.5),
    (pgettext("log column", "Tag"), 10),
    (pgettext("log column", "Joint"), 14),
    (pgettext("log column", "Calculated"), 7.5),
    (pgettext("log column", "Specified"), 7),
    (pgettext("log column", "Applied"), 7),
    (pgettext("log column", "Passes, pump"), 11),
    (pgettext("log column", "Wrench, calibrated"), 9),
    (pgettext("log column", "By"), 9),
    (pgettext("log column", "When"), 12),
    (pgettext("log column", "Remarks"), 10),
)


def job_log_pdf(entries: list[LogEntry], language: Language = ENGLISH) -> bytes:
    rows: list[list[Words]] = [
        [
            str(number),
            entry.tag,
            entry.joint_words,
            *(
                Show(entry.units).torque(nm) if nm else "–"
                for nm in (entry.calculated_nm, entry.specified_nm, entry.applied_nm)
            ),
            join("\n", entry.passes_words, pump_line(entry)) if entry.passes or pump_line(entry) else "–",
            "\n".join(filter(None, (entry.tool, entry.wrench or "–", str(entry.calibrated or "–")))),
            entry.who,
            f"{when(entry)}\n{entry.time_zone}",
            remark or "",
        ]
        for number, (entry, remark) in enumerate(zip(entries, remarks(entries), strict=True), 1)
    ]
    title, pdf = _("Torque log: {job}", job=entries[0].job), Typesetter(language)
    headings, shares = zip(*_COLUMNS, strict=True)
    story = [
        pdf.text(title, "title"),
        pdf.text(
            _("Entries are never changed. A correction is a new entry, and the one that it corrects stays."), "small"
        ),
        pdf.long_table(headings, rows, [_WIDTH * share / 100 for share in shares], "small"),
        pdf.signatures((_("Contractor"), pgettext("the person who witnessed", "Witness"), _("Client")), _WIDTH),
    ]
    return pdf.build(title, story, _PAGE)
