"""One grade and lubricant across the common sizes."""

from bot.views import names
from bot.views.drawings import TorqueTable
from bot.views.quantities import Show
from bot.views.text import bold, lines, paragraphs
from engine.result import Result
from engine.wrenches import wrench_sizes


def toolbox_table(results: list[Result], show: Show) -> TorqueTable:
    first = results[0]
    heavy = first.inputs.bearing_kind == "heavy_hex"
    rows, remarks = [], {}
    for result in results:
        sizes = wrench_sizes(result.joint.thread)
        wrench = sizes.get("heavy", "") if heavy and "heavy" in sizes else sizes.get("hex", "")
        if sizes.get("din", wrench) != wrench:
            wrench += f"/{sizes['din']}"
        mark = ""
        if any(finding.level != "note" for finding in result.findings):
            mark, remarks["!"] = "!", "! has a warning: ask for that size"
        elif result.finding("target_lowered"):
            mark, remarks["*"] = "*", "* preload lowered to stay under yield"
        torque = result.torque_nm or 0
        figures = ("fails", "fails") if result.failed else (show.torque(torque), show.other.torque(torque))
        rows.append((result.joint.thread.name.split()[0] + mark, *figures, wrench))
    usual = next((result for result in results if not result.finding("target_lowered")), None)
    target = names.target_name(usual, show) if usual else "lowered target"
    galling = "Stainless galls: use anti-seize" if first.finding("galling") else None
    return TorqueTable(
        title=f"{names.grade_name(first.inputs.material.grade)} · {names.friction_name(first)}",
        subtitle=f"{names.SCENARIOS[first.joint.scenario]} · {target}",
        headings=("Thread", "Torque", "", "Wrench"),
        rows=tuple(rows),
        footer=lines(*remarks.values(), galling, "Steel joints only. The maker's figure comes first."),
    )


def toolbox_text(table: TorqueTable) -> str:
    rows = (f"{thread}: {torque} ({other})" for thread, torque, other, _ in table.rows)
    return paragraphs(lines(bold(table.title), table.subtitle), lines(*rows), table.footer)
