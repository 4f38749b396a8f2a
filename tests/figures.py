"""Published figures for the tests, and unit factors typed apart from the engine's own."""

import csv
from fractions import Fraction
from pathlib import Path

import pytest

from engine import Thread

LBF = 4.4482216152605
KIP = 1000 * LBF
FTLB = 1.3558179483314
INLB = FTLB / 12
KSI = 6.894757293168

# M16 8.8 oiled by hand: 68,152 N × (1.3449 + 1.2) mm.
M16_OILED = "173 N·m  (128 ft-lb)"

SHARED = Path(__file__).parents[2] / "shared"


def _rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def published(name):
    return _rows(Path(__file__).parent / "published" / f"{name}.csv")


def shared_file(relative):
    """A file of the reference collection beside the checkout; the test skips without it."""
    path = SHARED / relative
    if not path.exists():
        pytest.skip("the reference collection is not beside this checkout")
    return path


def shared_rows(relative):
    return _rows(shared_file(relative))


def thread(name):
    """M16, M16x1.5 or 1-1/8-8."""
    if name.startswith("M"):
        return Thread.metric(*map(float, name[1:].split("x")))
    size, tpi = name.rsplit("-", 1)
    return Thread.inch(float(sum(map(Fraction, size.split("-")))), float(tpi))
