"""Friction presets. The ranges are VDI 2230's classes, or published nut factors turned into μ on M16."""

from typing import Literal, NamedTuple

Lubricant = Literal[
    "dry", "oiled", "anti_seize", "moly", "wax", "ptfe", "api_lubricated", "zinc_flake", "threadlocker", "galvanized"
]

SOURCES = ("VDI_CLASSES", "AMESWEB", "SIGMA_API6A", "FASTENAL_B7")
ANTI_GALLING: tuple[Lubricant, ...] = ("anti_seize", "moly", "wax", "ptfe")


class Preset(NamedTuple):
    mu: float
    low: float
    high: float


_STEEL: dict[Lubricant, Preset] = {
    "dry": Preset(0.15, 0.14, 0.24),
    "oiled": Preset(0.12, 0.08, 0.16),
    "anti_seize": Preset(0.11, 0.09, 0.13),
    "moly": Preset(0.09, 0.04, 0.10),
    "wax": Preset(0.08, 0.04, 0.10),
    "ptfe": Preset(0.07, 0.04, 0.10),
    "api_lubricated": Preset(0.13, 0.08, 0.16),
    "zinc_flake": Preset(0.13, 0.08, 0.24),
    "threadlocker": Preset(0.13, 0.11, 0.24),
    "galvanized": Preset(0.20, 0.20, 0.35),
}
_PASTE_ON_STAINLESS = Preset(0.12, 0.08, 0.24)
_STAINLESS: dict[Lubricant, Preset] = {
    **_STEEL,
    "dry": Preset(0.30, 0.30, 0.40),
    "oiled": Preset(0.20, 0.20, 0.35),
    "anti_seize": _PASTE_ON_STAINLESS,
    "moly": _PASTE_ON_STAINLESS,
    "wax": _PASTE_ON_STAINLESS,
}


def preset(lubricant: Lubricant, *, stainless: bool = False) -> Preset:
    return (_STAINLESS if stainless else _STEEL)[lubricant]
