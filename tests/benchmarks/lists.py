"""A list's time and memory, row for row."""

import time
import tracemalloc

from bot.lists import compute
from tests.benchmarks.rig import Measure
from tests.bot.test_lists import as_xlsx


def _workbook(rows, salt):
    """No two rows alike, in this run or another."""
    body = ([f"J-{n}", f"M{(12, 16, 20)[n % 3]}", "10.9", "oiled", f"{salt + n / 1000:.3f} kN"] for n in range(rows))
    return as_xlsx([["Tag", "Size", "Grade", "Lubricant", "Preload"], *body])


def _compute(content):
    table = compute.read_table(content)
    computed = compute.compute_rows(table.heading, table.rows, (), None)
    assert {row.status for row in computed} == {"ok"}
    compute.output_file(table, computed, as_workbook=True)


def _per_row(rows, salt):
    timed, traced = _workbook(rows, salt), _workbook(rows, salt + 5)
    start = time.process_time()
    _compute(timed)
    milliseconds = 1000 * (time.process_time() - start)
    tracemalloc.start()
    _compute(traced)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return milliseconds / rows, peak / 1000 / rows


async def bolt_list():
    _compute(_workbook(50, 8))
    (short_time, short_memory), (long_time, long_memory) = _per_row(500, 10), _per_row(5000, 20)
    return [
        Measure("A list's CPU time per row: 5,000 rows against 500", long_time, short_time, "ms", 1.3),
        Measure("A list's peak memory per row: 5,000 rows against 500", long_memory, short_memory, "KB", 1.3),
    ]
