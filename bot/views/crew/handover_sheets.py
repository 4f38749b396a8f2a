"""A job's handover as a workbook's rows: the register, and every entry with its verdict."""

from collections.abc import Mapping, Sequence

from bot.crew.handover import Dossier, Filed
from bot.language import N_, Language, Text, Words, _, pgettext, render
from bot.views.crew.certificate import checklist_of, checks_of, parts_of, setting_of, source_of
from bot.views.crew.register_words import (
    BASES,
    STATUSES,
    Figured,
    Today,
    as_signed,
    entry_flags,
    joint_flags,
    target_of,
    torque_of,
    verdict_time,
)
from bot.views.log import Cell, pump_line, when
from bot.views.quantities import UNITS
from bot.views.text import lines, plain
from engine.units import TORQUE_NM, TorqueUnit

_Value = Words | float | None

_UNITS: tuple[TorqueUnit, ...] = ("N·m", "ft-lb")
_NUMBER, _TAG, _FLAGS = (pgettext("log column", "No."), pgettext("log column", "Tag"), pgettext("log column", "Flags"))
_COLUMNS = {
    "joint": pgettext("log column", "Joint"),
    "flange": _("Flange"),
    "gasket": _("Gasket"),
    "bolts": _("Studs or bolts"),
    "lubricant": _("Lubricant"),
    "figure": _("Figure"),
    "source": pgettext("of a figure", "Source"),
    **{f"target {unit}": N_("Target ({unit})")(unit=UNITS[unit]) for unit in _UNITS},
    "basis": pgettext("log column", "Target is"),
    **{f"applied {unit}": N_("Applied ({unit})")(unit=UNITS[unit]) for unit in _UNITS},
    "pump": pgettext("log column", "Pump"),
    "passes": pgettext("log column", "Passes"),
    "tool": pgettext("log column", "Tool"),
    "serial": pgettext("log column", "Wrench serial"),
    "calibrated": pgettext("log column", "Calibrated"),
    "checks": _("Checks"),
    "checklist": _("Checklist"),
    "photos": _("Photos"),
    "who": pgettext("log column", "By"),
    "when": pgettext("log column", "When"),
    "zone": pgettext("log column", "Time zone"),
    "inspector": _("Inspector"),
    "inspected": pgettext("log column", "Inspected"),
    "reason": pgettext("log column", "Reason sent back"),
}


def _torques(name: str, nm: float | None) -> dict[str, _Value]:
    return {f"{name} {unit}": nm and float(f"{nm / TORQUE_NM[unit]:.4g}") for unit in _UNITS}


def _of_card(card: Figured) -> dict[str, _Value]:
    parts = dict(zip(("flange", "gasket", "bolts", "lubricant"), parts_of(card), strict=True))
    return {**parts, "figure": setting_of(card), "source": source_of(card), "checks": checks_of(card)}


def _of_entry(filed: Filed) -> dict[str, _Value]:
    entry, card, (target_nm, basis) = filed.entry, as_signed(filed), target_of(filed)
    values: dict[str, _Value] = {
        "joint": entry.joint_words,
        **_of_card(card),
        **_torques("target", target_nm),
        "basis": BASES[basis] if basis and target_nm else None,
        **_torques("applied", entry.applied_nm),
        "pump": pump_line(entry),
        "passes": entry.passes_words,
        "tool": entry.tool,
        "serial": entry.wrench,
        "calibrated": entry.calibrated.isoformat() if entry.calibrated else None,
        "checklist": checklist_of(filed),
        "photos": filed.photo_count,
        "who": entry.who,
        "when": when(entry),
        "zone": entry.time_zone,
    }
    for verdict in filed.verdicts[-1:]:
        values |= {
            "inspector": verdict.who,
            "inspected": verdict_time(verdict),
            "reason": verdict.reason_words if verdict.reason else None,
        }
    return values


def _of_open_joint(dossier: Dossier, today: Today | None) -> dict[str, _Value]:
    values: dict[str, _Value] = {"joint": dossier.joint.row.written if dossier.joint else None}
    if isinstance(today, Figured):
        torque_nm, basis = torque_of(today.result), today.result.basis
        values |= _of_card(today) | _torques("target", torque_nm)
        values["basis"] = BASES[basis] if basis and torque_nm else None
    return values


class HandoverSheets:
    """Words each joint as it is added, so that no calculation is held for long."""

    def __init__(self, language: Language) -> None:
        self._language = language
        status = pgettext("log column", "Status")
        entries, entry = pgettext("log column", "Entries"), pgettext("log column", "Entry")
        self._register = [self._cells(_NUMBER, _TAG, status, _FLAGS, entries, *_COLUMNS.values())]
        self._entries = [self._cells(_NUMBER, _TAG, status, _FLAGS, entry, *_COLUMNS.values(), _("Superseded"))]

    def _cells(self, *values: _Value) -> list[Cell]:
        return [plain(render(each, self._language)) if isinstance(each, Text) else each for each in values]

    def _described(self, values: Mapping[str, _Value]) -> list[Cell]:
        return self._cells(*map(values.get, _COLUMNS))

    def add(self, number: int, dossier: Dossier, today: Today | None) -> None:
        described = [] if dossier.filed else self._described(_of_open_joint(dossier, today))
        for at, filed in enumerate(dossier.filed, 1):
            described = self._described(_of_entry(filed))
            status = STATUSES[filed.verdicts[-1].outcome if filed.verdicts else "done"]
            superseded = _("by entry {number}", number=at + 1) if at < len(dossier.filed) else None
            lead = self._cells(number, dossier.tag, status, lines(*entry_flags(filed)), at)
            self._entries.append([*lead, *described, *self._cells(superseded)])
        flags = lines(*joint_flags(dossier, today))
        lead = self._cells(number, dossier.tag, STATUSES[dossier.status], flags, len(dossier.filed))
        self._register.append([*lead, *described])

    def by_title(self, about: Sequence[Words]) -> dict[str, list[list[Cell]]]:
        sheets = (
            (pgettext("sheet", "Register"), self._register),
            (pgettext("sheet", "Entries"), self._entries),
            (pgettext("sheet", "About"), [self._cells(line) for line in about]),
        )
        return {render(title, self._language): rows for title, rows in sheets}
