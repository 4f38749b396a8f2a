"""A torque log's entries, as a message and as table rows."""

from bot.records import LogEntry
from bot.views.quantities import Show
from bot.views.text import lines
from engine.units import TORQUE_NM

OVERDUE = "The wrench's calibration is more than 12 months old. Have it checked."

Cell = str | float | None

HEADINGS = (
    "No.",
    "Job",
    "Tag",
    "Joint",
    *(f"{kind} ({unit})" for kind in ("Calculated", "Specified", "Applied") for unit in ("N·m", "ft-lb")),
    "Passes",
    "Wrench serial",
    "Calibrated",
    "By",
    "When",
    "Time zone",
    "Remarks",
)


def when(entry: LogEntry) -> str:
    return entry.at.isoformat(sep=" ", timespec="minutes")


def entry_text(entry: LogEntry) -> str:
    show = Show(entry.units)
    torques = {"Calculated": entry.calculated_nm, "Specified": entry.specified_nm, "Applied": entry.applied_nm}
    return lines(
        f"{entry.job} · {entry.tag}",
        entry.joint,
        *(f"{kind}: {show.torque(nm) if nm else 'none'}" for kind, nm in torques.items()),
        f"Passes: {entry.passes or 'not recorded'}",
        f"Wrench: {entry.wrench or 'not recorded'}, calibrated {entry.calibrated or 'on an unknown date'}",
        f"By {entry.who}, {when(entry)} ({entry.time_zone})",
        f"⚠️ {OVERDUE}" if entry.calibration_overdue else None,
    )


def remarks(entries: list[LogEntry]) -> list[str]:
    """For each of a job's entries, oldest first: its corrections and warnings."""
    numbers = {entry.id: number for number, entry in enumerate(entries, 1)}
    corrected_by = {entry.corrects: numbers[entry.id] for entry in entries}
    return [
        "; ".join(
            text
            for applies, text in (
                (entry.corrects, f"corrects no. {numbers.get(entry.corrects or '')}"),
                (entry.id in corrected_by, f"superseded by no. {corrected_by.get(entry.id)}"),
                (entry.calibration_overdue, "calibration overdue"),
            )
            if applies
        )
        for entry in entries
    ]


def log_rows(entries: list[LogEntry]) -> list[list[Cell]]:
    return [
        [
            number,
            entry.job,
            entry.tag,
            entry.joint,
            *(
                nm and float(f"{nm / size:.4g}")
                for nm in (entry.calculated_nm, entry.specified_nm, entry.applied_nm)
                for size in (1, TORQUE_NM["ft-lb"])
            ),
            entry.passes,
            entry.wrench,
            entry.calibrated.isoformat() if entry.calibrated else None,
            entry.who,
            when(entry),
            entry.time_zone,
            remark,
        ]
        for number, (entry, remark) in enumerate(zip(entries, remarks(entries), strict=True), 1)
    ]
