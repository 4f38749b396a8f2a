"""A joint's certificate. It words what was frozen at the signing, and computes nothing."""

from collections.abc import Iterator
from math import isclose

from bot.crew.handover import Dossier, Filed
from bot.crew.signed import SignedEntry, Verdict
from bot.language import Text, Words, _, capitalised, join, ngettext, pgettext
from bot.views import names, tapped
from bot.views.checks import check_lines
from bot.views.crew.handover_rows import Certificate, Happening
from bot.views.crew.register_words import STATUSES, Figured, as_signed, entry_flags, joint_flags, verdict_time, warnings
from bot.views.crew.signed import CHECKS
from bot.views.gasket_rules import gasket_name
from bot.views.headline import headline
from bot.views.log import pump_line, when
from bot.views.not_covered import not_covered
from bot.views.procedures import view_of
from bot.views.quantities import Show
from bot.views.site import source_line
from bot.views.text import Row, lines
from engine.result import Result
from engine.setting import CheckedTorque

_NOT_RECORDED = pgettext("on a certificate", "not recorded")


def parts_of(card: Figured) -> tuple[Words | None, Words | None, Words, Words | None]:
    """The flange, the gasket, the studs or bolts, and the lubricant."""
    result, joint = card.result, card.result.joint
    bolting = result.flange and result.flange.bolting
    counted = ngettext("{count} bolt", "{count} bolts", joint.bolts) if joint.bolts else None
    bolts = join(
        " · ",
        names.short_stud_line(bolting, joint.gasket) if bolting else join(" ", counted, joint.thread.name),
        names.material_name(result.inputs.material),
        names.head_name(joint),
        tapped.hole_line(result, card.show),
    )
    flange = names.flange_name(joint.flange) if joint.flange else None
    return flange, gasket_name(joint), bolts, names.friction_name(result)


def setting_of(card: Figured) -> Text:
    """What the tool is set to. The card of a given torque leads with the preload instead."""
    setting = card.result.setting
    if isinstance(setting, CheckedTorque):
        return card.show.both_torques(setting.torque_nm)
    return headline(card.result, card.show)


def source_of(card: Figured) -> Text:
    return source_line(card.draft, card.show) or view_of(card.result, card.show).origin()


def checks_of(card: Figured) -> Text:
    return lines(*check_lines(card.result, card.show), *warnings(card))


def checklist_of(filed: Filed) -> Text:
    ticked = filed.entry.checks
    return join(", ", *(CHECKS[each] for each in ticked)) if ticked else pgettext("checklist", "not used")


def _verdict(verdict: Verdict) -> Text:
    who, at = verdict.who, verdict_time(verdict)
    if verdict.outcome == "witnessed":
        return _("Witnessed by {who}, {when}", who=who, when=at)
    return _("Sent back by {who}, {when}: {reason}", who=who, when=at, reason=verdict.reason_words)


def _rows(*rows: tuple[Words, Words | None]) -> list[Row]:
    return [(label, value) for label, value in rows if value]


def _joint_rows(card: Figured) -> list[Row]:
    flange, gasket, bolts, lubricant = parts_of(card)
    is_a_flange = card.result.flange is not None
    return _rows(
        (_("Flange"), flange),
        (_("Gasket"), gasket or (_NOT_RECORDED if is_a_flange else None)),
        (_("Studs") if is_a_flange else _("Bolts"), bolts),
        (_("Lubricant"), lubricant or _NOT_RECORDED),
    )


def _range(entry: SignedEntry, show: Show) -> Text | None:
    middle, top = entry.specified_nm, entry.specified_most_nm
    if not (middle and top and top > middle):
        return None
    return _("The list's range is {least} to {most}.", least=show.torque(2 * middle - top), most=show.torque(top))


def _figure_rows(filed: Filed, card: Figured) -> list[Row]:
    entry, joint, typed = filed.entry, card.result.joint, None
    on_the_card = joint.applied_torque_nm if joint.is_specified else None
    if entry.specified_nm and not isclose(entry.specified_nm, on_the_card or 0, rel_tol=1e-3):
        typed = _("{torque}, entered by {who}", torque=card.show.both_torques(entry.specified_nm), who=entry.who)
    return _rows(
        (_("Figure"), lines(setting_of(card), _range(entry, card.show))),
        (pgettext("of a figure", "Source"), source_of(card)),
        (pgettext("log column", "Specified"), typed),
        (_("Checks"), checks_of(card)),
    )


def _work_rows(filed: Filed, card: Figured) -> list[Row]:
    entry = filed.entry
    applied = card.show.both_torques(entry.applied_nm) if entry.applied_nm else None
    pump, serial = pump_line(entry), _("serial {serial}", serial=entry.wrench) if entry.wrench else None
    return _rows(
        (pgettext("log column", "Applied"), lines(applied, pump) if applied or pump else _NOT_RECORDED),
        (pgettext("log column", "Passes"), entry.passes_words or _NOT_RECORDED),
        (pgettext("log column", "Tool"), join(", ", entry.tool, serial) if entry.tool or serial else _NOT_RECORDED),
        (pgettext("log column", "Calibrated"), entry.calibrated.isoformat() if entry.calibrated else _NOT_RECORDED),
        (_("Checklist"), checklist_of(filed)),
        (_("Photos"), None if filed.photo_count else pgettext("photos", "none")),
        (pgettext("log column", "By"), f"{entry.who}, {when(filed.entry)} ({entry.time_zone})"),
        (
            pgettext("the person who witnessed", "Witness"),
            lines(*map(_verdict, filed.verdicts)) if filed.verdicts else _("not witnessed"),
        ),
    )


def _earlier(dossier: Dossier) -> Iterator[Happening]:
    for number, filed in enumerate(dossier.filed[:-1], 1):
        card = as_signed(filed)
        rows = (*_joint_rows(card), *_figure_rows(filed, card)[:-1], *_work_rows(filed, card)[:-1])
        heading = _("Earlier entry {number} of {total}", number=number, total=len(dossier.filed) - 1)
        told = join("; ", *(join(": ", *row) for row in rows))
        alerts = (*entry_flags(filed), *map(_verdict, filed.verdicts))
        yield Happening(heading, capitalised(told), alerts, filed.photos)


def _small_print(result: Result) -> Text:
    flange = _("The flange's own strength is not checked.") if result.flange else None
    return join(" ", not_covered(result), flange, _("Engine {version}", version=result.engine_version))


def certificate_of(number: int, dossier: Dossier) -> Certificate:
    filed = dossier.filed[-1]
    card = as_signed(filed)
    sections = (
        (pgettext("on a certificate", "The joint"), _joint_rows(card)),
        (pgettext("on a certificate", "The figure"), _figure_rows(filed, card)),
        (pgettext("on a certificate", "The work"), _work_rows(filed, card)),
    )
    small_print = _small_print(card.result)
    status, flags = STATUSES[dossier.status], joint_flags(dossier, None)
    return Certificate(number, dossier.tag, status, flags, sections, filed.photos, [*_earlier(dossier)], small_print)
