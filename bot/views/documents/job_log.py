"""A job's torque log as a PDF."""

from reportlab.lib.pagesizes import A4, landscape

from bot.records import LogEntry
from bot.views.documents.pdf import MARGIN, build, signatures, table, text
from bot.views.log import remarks, when
from bot.views.quantities import Show

_PAGE = landscape(A4)
_WIDTH = _PAGE[0] - 2 * MARGIN - 12
_COLUMNS = {
    "No.": 3.5,
    "Tag": 10,
    "Joint": 14,
    "Calculated": 7.5,
    "Specified": 7,
    "Applied": 7,
    "Passes": 11,
    "Wrench, calibrated": 9,
    "By": 9,
    "When": 12,
    "Remarks": 10,
}


def job_log_pdf(entries: list[LogEntry]) -> bytes:
    rows = [
        [
            str(number),
            entry.tag,
            entry.joint,
            *(
                Show(entry.units).torque(nm) if nm else "–"
                for nm in (entry.calculated_nm, entry.specified_nm, entry.applied_nm)
            ),
            entry.passes or "–",
            f"{entry.wrench or '–'}\n{entry.calibrated or '–'}",
            entry.who,
            f"{when(entry)}\n{entry.time_zone}",
            remark,
        ]
        for number, (entry, remark) in enumerate(zip(entries, remarks(entries), strict=True), 1)
    ]
    title = f"Torque log: {entries[0].job}"
    story = [
        text(title, "title"),
        text("Entries are never changed. A correction is a new entry, and the one that it corrects stays.", "small"),
        table([list(_COLUMNS), *rows], [_WIDTH * share / 100 for share in _COLUMNS.values()], "small", headed=True),
        signatures(("Contractor", "Witness", "Client"), _WIDTH),
    ]
    return build(title, story, _PAGE)
