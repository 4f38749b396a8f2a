"""From a preload to every force, stress and utilization. docs/method.md gives the formulas."""

from math import sqrt

from engine.joint import Joint
from engine.result import Figures, Inputs, TorqueFigures
from engine.threads import Thread
from engine.torque import bearing_arm_mm, stretch_arm_mm, thread_arm_mm, twist_factor, twist_ratio


def torque_figures(thread: Thread, inputs: Inputs, preload_n: float) -> TorqueFigures | None:
    if inputs.mu_thread is None or inputs.mu_bearing is None:
        return None
    thread_arm = thread_arm_mm(thread, inputs.mu_thread)
    bearing_arm = bearing_arm_mm(inputs.bearing, inputs.mu_bearing)
    arm, stretch_arm, kilonewtons = thread_arm + bearing_arm, stretch_arm_mm(thread), preload_n / 1000
    return TorqueFigures(
        total_nm=kilonewtons * arm,
        thread_nm=kilonewtons * thread_arm,
        bearing_nm=kilonewtons * bearing_arm,
        stretch_nm=kilonewtons * stretch_arm,
        thread_friction_nm=kilonewtons * (thread_arm - stretch_arm),
        nut_factor=arm / thread.diameter_mm,
        metric_coefficient=arm / (thread.diameter_mm + thread.pitch_mm),
    )


def twist_of(thread: Thread, inputs: Inputs) -> float | None:
    """τ · As / F: zero under a tensioner, and unknown without friction."""
    if inputs.method == "tensioner":
        return 0
    return None if inputs.mu_thread is None else twist_ratio(thread, inputs.mu_thread)


def figures_at(joint: Joint, inputs: Inputs, preload_n: float, *, is_maximum: bool = False) -> Figures:
    """With `is_maximum`, the preload is the top of the scatter band and not its middle."""
    thread, loads, material, bolts = joint.thread, joint.loads, inputs.material, inputs.bolts
    area, phi = thread.stress_area_mm2, inputs.stiffness_factor
    middle = preload_n / (1 + inputs.scatter) if is_maximum else preload_n
    lowest, highest = middle * (1 - inputs.scatter), middle * (1 + inputs.scatter)
    retained, least = preload_n * (1 - inputs.clamp_loss), lowest * (1 - inputs.clamp_loss)

    pressure_force = loads.pressure_mpa * loads.area_mm2
    opening = (loads.tension_n + pressure_force) / bolts + loads.tension_per_bolt_n
    # An open joint puts the whole load on the bolt.
    mean_load, max_load = max(retained + phi * opening, opening), max(highest + phi * opening, opening)
    min_clamp = least - (1 - phi) * opening

    shear_stress = loads.shear_n / bolts / area
    mean_combined = sqrt((mean_load / area) ** 2 + 3 * shear_stress**2)
    max_combined = sqrt((max_load / area) ** 2 + 3 * shear_stress**2)
    twist = twist_of(thread, inputs)
    as_tightened = None if twist is None else twist_factor(twist) * max_load / area
    grip = inputs.slip_coefficient * inputs.interfaces * bolts

    return Figures(
        pitch_diameter_mm=thread.pitch_diameter_mm,
        stress_area_mm2=area,
        proof_load_n=material.proof_mpa * area,
        yield_load_n=material.yield_mpa * area,
        tensile_load_n=material.tensile_mpa * area,
        preload_n=preload_n,
        preload_stress_mpa=preload_n / area,
        min_preload_n=lowest,
        max_preload_n=highest,
        retained_n=retained,
        least_retained_n=least,
        torque=torque_figures(thread, inputs, preload_n),
        pressure_area_mm2=loads.area_mm2,
        pressure_force_n=pressure_force,
        opening_total_n=opening * bolts,
        opening_per_bolt_n=opening,
        mean_bolt_load_n=mean_load,
        max_bolt_load_n=max_load,
        mean_clamp_n=retained - (1 - phi) * opening,
        min_clamp_n=min_clamp,
        mean_stress_mpa=mean_load / area,
        max_stress_mpa=max_load / area,
        shear_per_bolt_n=loads.shear_n / bolts,
        shear_stress_mpa=shear_stress,
        mean_combined_mpa=mean_combined,
        max_combined_mpa=max_combined,
        torsion_stress_mpa=None if twist is None else twist * preload_n / area,
        twist_factor=None if twist is None else twist_factor(twist),
        plastic_twist_factor=None if twist is None else twist_factor(twist, plastic=True),
        as_tightened_mpa=as_tightened,
        total_preload_n=bolts * preload_n,
        total_clamp_n=bolts * retained,
        slip_resistance_n=grip * retained,
        slip_safety=grip * retained / loads.shear_n if loads.shear_n else None,
        worst_slip_safety=grip * max(min_clamp, 0) / loads.shear_n if loads.shear_n else None,
        proof_utilization=mean_load / (material.proof_mpa * area),
        yield_utilization=mean_load / (material.yield_mpa * area),
        assembly_utilization=max_load / (material.yield_mpa * area),
        combined_utilization=max_combined / material.yield_mpa,
        as_tightened_utilization=None if as_tightened is None else as_tightened / material.yield_mpa,
    )
