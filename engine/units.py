"""Exact factors to the engine's units: N, mm, MPa and N·m."""

from typing import Literal

System = Literal["metric", "inch"]
TorqueUnit = Literal["N·m", "ft-lb", "in-lb", "kgf·m", "kgf·cm"]

INCH_MM = 25.4
KGF_N = 9.80665
LBF_N = 0.45359237 * KGF_N
KIP_N = 1000 * LBF_N
PSI_MPA = LBF_N / INCH_MM**2
KSI_MPA = 1000 * PSI_MPA

TORQUE_NM: dict[TorqueUnit, float] = {
    "N·m": 1.0,
    "ft-lb": LBF_N * 0.3048,
    "in-lb": LBF_N * 0.0254,
    "kgf·m": KGF_N,
    "kgf·cm": KGF_N / 100,
}


def parse_fraction(text: str) -> float:
    """The value of a size as tables print it.

    >>> parse_fraction("1-1/8"), parse_fraction("3/4"), parse_fraction("2")
    (1.125, 0.75, 2.0)
    """
    if "/" not in text:
        return float(text)
    head, denominator = text.split("/")
    whole, _, numerator = head.replace(" ", "-").rpartition("-")
    return int(whole.strip("-") or 0) + int(numerator) / int(denominator)


def format_fraction(inches: float) -> str:
    """A size as tables print it, or a decimal where it is no multiple of 1/64.

    >>> format_fraction(1.125), format_fraction(0.3)
    ('1-1/8', '0.3')
    """
    steps = round(inches * 64)
    if not steps or abs(inches * 64 - steps) > 1e-6:
        return f"{inches:.6g}"
    whole, numerator = divmod(steps, 64)
    if not numerator:
        return str(whole)
    common = numerator & -numerator
    fraction = f"{numerator // common}/{64 // common}"
    return f"{whole}-{fraction}" if whole else fraction
