"""Each formula with its numbers filled in, so that an engineer can check a report by hand."""

from dataclasses import dataclass
from math import pi, sqrt
from typing import NamedTuple

from bot.views.quantities import figure
from engine.joint import GasketStress, Share, Stress, VdiMaximum
from engine.result import Result
from engine.targets import strength_behind
from engine.units import INCH_MM, LBF_N, PSI_MPA, System


class Working(NamedTuple):
    formula: str
    filled: str
    value: str


@dataclass(frozen=True)
class _Units:
    """A coherent set, in which every formula holds without a factor."""

    length: tuple[str, float]
    force: tuple[str, float]
    stress: tuple[str, float]
    torque: tuple[str, float]


_UNITS = {
    "metric": _Units(("mm", 1), ("N", 1), ("MPa", 1), ("N·mm", 0.001)),
    "inch": _Units(("in", INCH_MM), ("lbf", LBF_N), ("psi", PSI_MPA), ("lbf·in", LBF_N * INCH_MM / 1000)),
}


def _number(value: float) -> str:
    text = figure(value, 5)
    return text.rstrip("0").rstrip(".") if "." in text else text


class _Sheet:
    """Collects workings. A formula names its symbols in braces, and each result becomes a symbol."""

    def __init__(self, system: System) -> None:
        units = _UNITS[system]
        self.units = {
            "": ("", 1.0),
            "length": units.length,
            "area": (f"{units.length[0]}²", units.length[1] ** 2),
            "force": units.force,
            "stress": units.stress,
            "torque": units.torque,
        }
        self.symbols: dict[str, str] = {}
        self.workings: list[Working] = []

    def know(self, kind: str, **values: float | None) -> None:
        for symbol, value in values.items():
            text = _number((value or 0) / self.units[kind][1])
            self.symbols[symbol] = f"({text})" if text.startswith("-") else text

    def work(self, symbol: str, formula: str, value: float | None, kind: str = "") -> None:
        filled = formula.format(**self.symbols)
        self.know(kind, **{symbol: value})
        named = formula.replace("{", "").replace("}", "")
        result = f"{self.symbols[symbol].strip('()')} {self.units[kind][0]}".rstrip()
        self.workings.append(Working(f"{symbol} = {named}", filled if filled != named else "", result))


def _preload(sheet: _Sheet, result: Result) -> None:
    joint, target, material = result.joint, result.target, result.inputs.material
    preload = result.preload_n
    if joint.applied_torque_nm and result.figures.torque:
        sheet.know("torque", Tapplied=joint.applied_torque_nm - joint.running_torque_nm)
        sheet.know("", K=result.figures.torque.nut_factor)
        sheet.work("F", "{Tapplied} / ({K} × {d})", preload, "force")
    elif isinstance(target, Share):
        sheet.know("stress", S=strength_behind(target, material))
        sheet.know("", share=target.percent / 100)
        sheet.work("F", "{share} × {S} × {As}", preload, "force")
    elif isinstance(target, Stress):
        sheet.know("stress", S=target.stress_mpa)
        sheet.know("", share=target.percent / 100)
        sheet.work("F", "{share} × {S} × " + ("{Aroot}" if target.on_root else "{As}"), preload, "force")
    elif isinstance(target, GasketStress):
        sheet.know("stress", Sg=target.stress_mpa)
        sheet.know("length", OD=target.outer_mm, ID=target.inner_mm)
        sheet.work("F", "{Sg} × π/4 × ({OD}² − {ID}²) / {N}", preload, "force")
    elif isinstance(target, VdiMaximum):
        sheet.know("", κp=result.figures.plastic_twist_factor)
        sheet.work("F", "0.9 × {Sy} × {As} / {κp}", preload, "force")
    elif result.flange and result.flange.basis != "given":
        sheet.know("stress", Sroot=result.flange.root_stress_mpa)
        sheet.work("F", "{Sroot} × {Aroot}", preload, "force")
    elif joint.steelwork and joint.steelwork.code == "en1090":
        sheet.know("stress", fub=preload / 0.7 / result.figures.stress_area_mm2)
        sheet.work("F", "0.7 × {fub} × {As}", preload, "force")
    else:
        sheet.work("F", "the code's tabulated minimum" if joint.steelwork else "as given", preload, "force")


def _torque(sheet: _Sheet, result: Result) -> None:
    torque, face = result.figures.torque, result.inputs.bearing
    if torque is None or result.withheld:
        return
    sheet.know("length", Do=face.outer_mm, Di=face.inner_mm, c=face.chamfer_mm)
    sheet.know("", μt=result.inputs.mu_thread, μb=result.inputs.mu_bearing, K=torque.nut_factor)
    by_nut_factor = result.inputs.friction_basis == "nut_factor"
    if by_nut_factor:
        sheet.work("T", "{K} × {F} × {d}", torque.total_nm, "torque")
        sheet.work("μ", "the one coefficient that gives this K (an estimate)", result.inputs.mu_thread)
    sheet.work("Dk", "({Do} + {Di} + {c}) / 2", face.friction_diameter_mm, "length")
    thread = "{F} × {d2}/2 × ({P} + π × {μt} × {d2} × sec30°) / (π × {d2} − {μt} × {P} × sec30°)"
    sheet.work("Tthread", thread, torque.thread_nm, "torque")
    sheet.work("Tbearing", "{F} × {μb} × {Dk}/2", torque.bearing_nm, "torque")
    if not by_nut_factor:
        sheet.work("T", "{Tthread} + {Tbearing}", torque.total_nm, "torque")
        sheet.work("K", "{T} / ({F} × {d})", torque.nut_factor)
    sheet.work("Tstretch", "{F} × {P} / (2 × π)", torque.stretch_nm, "torque")
    sheet.work("Kmetric", "{T} / ({F} × ({d} + {P}))", torque.metric_coefficient)
    steel = result.steelwork
    if steel and steel.calibration_torque_nm:
        sheet.work("Tcalibration", "1.05 × {T}", steel.calibration_torque_nm, "torque")
    for index, step in enumerate(steel.step_torques_nm if steel else (), 1):
        sheet.work(f"Step{index}", f"{step / torque.total_nm:.2f} × {{T}}", step, "torque")
    if result.joint.running_torque_nm and not steel:
        sheet.know("torque", Trunning=result.joint.running_torque_nm)
        sheet.work("Setting", "{T} + {Trunning}", result.torque_nm, "torque")


def _joint(sheet: _Sheet, result: Result) -> None:
    at, loads = result.figures, result.joint.loads
    is_maximum = isinstance(result.target, VdiMaximum) and not result.joint.applied_torque_nm
    sheet.work("Fmin", "{F} × (1 − {s})" + (" / (1 + {s})" if is_maximum else ""), at.min_preload_n, "force")
    sheet.work("Fmax", "{F}" if is_maximum else "{F} × (1 + {s})", at.max_preload_n, "force")
    sheet.work("Fretained", "{F} × (1 − {L})", at.retained_n, "force")
    sheet.work("Fleast", "{Fmin} × (1 − {L})", at.least_retained_n, "force")
    sheet.know("force", Ftotal=loads.tension_n, Feach=loads.tension_per_bolt_n, V=loads.shear_n)
    sheet.know("stress", p=loads.pressure_mpa)
    sheet.know("area", Ap=at.pressure_area_mm2)
    if loads.pressure_diameter_mm:
        sheet.know("length", Dp=loads.pressure_diameter_mm)
        sheet.work("Ap", "π/4 × {Dp}²", at.pressure_area_mm2, "area")
    opening = "({Ftotal} + {p} × {Ap}) / {N} + {Feach}" if loads.opens else "no opening load given"
    sheet.work("Fa", opening, at.opening_per_bolt_n, "force")
    sheet.work("Fbolt", "max({Fretained} + {Φ} × {Fa}, {Fa})", at.mean_bolt_load_n, "force")
    sheet.work("FboltMax", "max({Fmax} + {Φ} × {Fa}, {Fa})", at.max_bolt_load_n, "force")
    sheet.work("Fclamp", "{Fretained} − (1 − {Φ}) × {Fa}", at.mean_clamp_n, "force")
    sheet.work("FclampMin", "{Fleast} − (1 − {Φ}) × {Fa}", at.min_clamp_n, "force")
    sheet.work("Rslip", "{μs} × {n} × {N} × {Fretained}", at.slip_resistance_n, "force")
    if at.slip_safety is not None:
        sheet.work("SlipSafety", "{Rslip} / {V}", at.slip_safety)
        sheet.work("WorstSlipSafety", "{μs} × {n} × {N} × max({FclampMin}, 0) / {V}", at.worst_slip_safety)
    if result.flange and result.flange.gasket_area_mm2:
        sheet.know("area", Agasket=result.flange.gasket_area_mm2)
        sheet.work("Sgasket", "{N} × {F} / {Agasket}", result.flange.gasket_stress_mpa, "stress")


def _stresses(sheet: _Sheet, result: Result) -> None:
    at = result.figures
    sheet.work("σmax", "{FboltMax} / {As}", at.max_stress_mpa, "stress")
    sheet.work("τs", "{V} / ({N} × {As})", at.shear_stress_mpa, "stress")
    sheet.work("σcombined", "√({σmax}² + 3 × {τs}²)", at.max_combined_mpa, "stress")
    if at.torque and not result.withheld:
        sheet.work("dAs", "√(4 × {As} / π)", sqrt(4 * at.stress_area_mm2 / pi), "length")
        sheet.work("τ", "16 × {Tthread} / (π × {dAs}³)", at.torsion_stress_mpa, "stress")
        sheet.work("κ", "√(1 + 3 × ({τ} × {As} / {F})²)", at.twist_factor)
        sheet.work("κp", "√(1 + 3 × (0.75 × {τ} × {As} / {F})²)", at.plastic_twist_factor)
    if at.as_tightened_utilization is not None:
        sheet.know("", κ=at.twist_factor)
        sheet.work("Utightened", "{κ} × {σmax} / {Sy}", at.as_tightened_utilization)
    sheet.work("Ucombined", "{σcombined} / {Sy}", at.combined_utilization)
    sheet.work("Uassembly", "{FboltMax} / ({Sy} × {As})", at.assembly_utilization)
    sheet.work("Uyield", "{Fbolt} / ({Sy} × {As})", at.yield_utilization)
    sheet.work("Uproof", "{Fbolt} / ({Sp} × {As})", at.proof_utilization)


def workings(result: Result, system: System) -> list[Working]:
    thread, inputs, sheet = result.joint.thread, result.inputs, _Sheet(system)
    sheet.know("length", d=thread.diameter_mm, P=thread.pitch_mm)
    sheet.know("stress", Sy=inputs.material.yield_mpa, Sp=inputs.material.proof_mpa)
    sheet.know("", N=inputs.bolts, s=inputs.scatter, L=inputs.clamp_loss, Φ=inputs.stiffness_factor)
    sheet.know("", μs=inputs.slip_coefficient, n=inputs.interfaces)
    metric = thread.system == "metric"
    sheet.work("d2", "{d} − 0.649519 × {P}", result.figures.pitch_diameter_mm, "length")
    sheet.work("As", f"π/4 × ({{d}} − {0.9382 if metric else 0.9743} × {{P}})²", result.figures.stress_area_mm2, "area")
    if result.flange or (isinstance(result.target, Stress) and result.target.on_root):
        sheet.work("Aroot", f"π/4 × ({{d}} − {1.226869 if metric else 1.3} × {{P}})²", thread.root_area_mm2, "area")
    for part in (_preload, _torque, _joint, _stresses):
        part(sheet, result)
    return sheet.workings
