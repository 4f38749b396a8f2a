"""A torque log's entries, as a message and as table rows."""

from bot.language import ENGLISH, N_, Language, Text, _, join, pgettext, render
from bot.records import LogEntry
from bot.views.flags import flag_lines, flag_remarks
from bot.views.quantities import UNITS, Show, quantity
from bot.views.text import lines
from engine.units import PSI_MPA, TORQUE_NM, System, TorqueUnit

Cell = str | float | None

_SHEET_UNITS: tuple[TorqueUnit, ...] = ("N·m", "ft-lb")
_TORQUE_HEADINGS = (N_("Calculated ({unit})"), N_("Specified ({unit})"), N_("Applied ({unit})"))
_PUMP_UNITS = {"bar": 0.1, "psi": PSI_MPA}
_PUMP_HEADINGS = (N_("Pump pressure ({unit})"), N_("Pump pressure A ({unit})"))
_HEADINGS = (
    pgettext("log column", "No."),
    pgettext("log column", "Job"),
    pgettext("log column", "Tag"),
    pgettext("log column", "Joint"),
    *(heading(unit=UNITS[unit]) for heading in _TORQUE_HEADINGS for unit in _SHEET_UNITS),
    pgettext("log column", "Passes"),
    pgettext("log column", "Wrench serial"),
    pgettext("log column", "Calibrated"),
    pgettext("log column", "By"),
    pgettext("log column", "When"),
    pgettext("log column", "Time zone"),
    pgettext("log column", "Remarks"),
    pgettext("log column", "Tool"),
    *(heading(unit=UNITS[unit]) for heading in _PUMP_HEADINGS for unit in _PUMP_UNITS),
)


def when(entry: LogEntry) -> str:
    return entry.at.isoformat(sep=" ", timespec="minutes")


def gauge(mpa: float, system: System) -> Text:
    unit = "bar" if system == "metric" else "psi"
    return quantity(f"{mpa / _PUMP_UNITS[unit]:.0f}", unit)


def on_both_gauges(mpa: float, system: System) -> Text:
    return join("", gauge(mpa, system), " (", gauge(mpa, "inch" if system == "metric" else "metric"), ")")


def pump_line(entry: LogEntry) -> Text | None:
    last, first = (on_both_gauges(mpa, entry.units) if mpa else None for mpa in (entry.pump_mpa, entry.pump_a_mpa))
    if first:
        return _("Pump: A {first}, B {last}", first=first, last=last or pgettext("pressure", "not recorded"))
    return _("Pump: {pressure}", pressure=last) if last else None


def _wrench_line(entry: LogEntry) -> Text:
    wrench = entry.wrench or pgettext("wrench", "not recorded")
    if entry.tool:
        wrench = _("{tool}, serial {serial}", tool=entry.tool, serial=wrench)
    if entry.calibrated:
        return _("Wrench: {wrench}, calibrated {date}", wrench=wrench, date=entry.calibrated.isoformat())
    return _("Wrench: {wrench}, calibrated on an unknown date", wrench=wrench)


def entry_text(entry: LogEntry, *more: Text | None) -> Text:
    def torque(nm: float | None) -> Text:
        return Show(entry.units).torque(nm) if nm else pgettext("torque", "none")

    return lines(
        f"{entry.job} · {entry.tag}",
        entry.joint_words,
        _("Calculated: {torque}", torque=torque(entry.calculated_nm)),
        _("Specified: {torque}", torque=torque(entry.specified_nm)),
        _("Applied: {torque}", torque=torque(entry.applied_nm)),
        _("Passes: {passes}", passes=entry.passes_words) if entry.passes_words else _("Passes: not recorded"),
        pump_line(entry),
        _wrench_line(entry),
        _("By {who}, {when} ({time_zone})", who=entry.who, when=when(entry), time_zone=entry.time_zone),
        *more,
        flag_lines(entry),
    )


def remarks(entries: list[LogEntry]) -> list[Text | None]:
    """For each of a job's entries, oldest first: its corrections and warnings."""
    numbers = {entry.id: number for number, entry in enumerate(entries, 1)}
    corrected_by = {entry.corrects: numbers[entry.id] for entry in entries}

    def remark(entry: LogEntry) -> Text | None:
        parts = (
            _("corrects no. {number}", number=numbers.get(entry.corrects, "?")) if entry.corrects else None,
            _("superseded by no. {number}", number=corrected_by[entry.id]) if entry.id in corrected_by else None,
            flag_remarks(entry),
        )
        return join("; ", *parts) if any(parts) else None

    return [remark(entry) for entry in entries]


def log_headings(language: Language = ENGLISH) -> list[Cell]:
    return [render(heading, language) for heading in _HEADINGS]


def log_rows(entries: list[LogEntry], language: Language = ENGLISH) -> list[list[Cell]]:
    return [
        [
            number,
            entry.job,
            entry.tag,
            render(entry.joint_words, language),
            *(
                nm and float(f"{nm / TORQUE_NM[unit]:.4g}")
                for nm in (entry.calculated_nm, entry.specified_nm, entry.applied_nm)
                for unit in _SHEET_UNITS
            ),
            render(entry.passes_words, language) if entry.passes_words else None,
            entry.wrench,
            entry.calibrated.isoformat() if entry.calibrated else None,
            entry.who,
            when(entry),
            entry.time_zone,
            render(remark or "", language),
            entry.tool,
            *(mpa and round(mpa / size) for mpa in (entry.pump_mpa, entry.pump_a_mpa) for size in _PUMP_UNITS.values()),
        ]
        for number, (entry, remark) in enumerate(zip(entries, remarks(entries), strict=True), 1)
    ]
