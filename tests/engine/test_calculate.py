"""Worked examples and hand calculations."""

import pytest
from pydantic import ValidationError
from pytest import approx

from engine import (
    Bearing,
    Force,
    GasketStress,
    InvalidInput,
    Joint,
    Loads,
    Share,
    Strength,
    Stress,
    Thread,
    VdiMaximum,
    calculate,
)
from tests.figures import FTLB, KIP, KSI, LBF, thread


def run(size="M16", grade="8.8", scenario="machinery", **fields):
    if not {"nut_factor", "mu_thread", "method"} & set(fields):
        fields.setdefault("lubricant", "oiled")
    return calculate(Joint(thread=thread(size), grade=grade, scenario=scenario, **fields))


def flagged(result):
    return {finding.code: finding.level for finding in result.findings if finding.level != "note"}


def test_worked_example_of_a_pressure_stud():
    result = run("1-8", "B7", "pressure", lubricant="ptfe", bolts=8)
    figures = result.figures
    assert figures.stress_area_mm2 / 25.4**2 == approx(0.6057, abs=5e-5)
    assert result.preload_n / LBF == approx(42_614, abs=1)
    assert figures.torque.thread_nm / FTLB == approx(203.2, abs=0.05)
    assert figures.torque.bearing_nm / FTLB == approx(170.9, abs=0.05)
    assert result.torque_nm / FTLB == approx(374.1, abs=0.05)
    assert figures.torque.nut_factor == approx(0.105, abs=5e-4)
    assert figures.torsion_stress_mpa / KSI == approx(18.337, abs=0.002)
    assert figures.twist_factor == approx(1.097, abs=5e-4)
    assert figures.combined_utilization == approx(0.777, abs=5e-4)
    assert figures.as_tightened_utilization == approx(0.853, abs=5e-4)
    assert figures.total_clamp_n / KIP == approx(324, abs=0.5)
    assert figures.slip_resistance_n / KIP == approx(64.8, abs=0.05)
    assert figures.slip_safety is None
    assert flagged(result) == {}


def test_worked_example_by_nut_factor():
    result = run(nut_factor=0.2, target=Share(percent=75, of="proof"))
    assert result.figures.stress_area_mm2 == approx(156.67, abs=0.005)
    assert result.figures.proof_load_n == approx(90_870, abs=5)
    assert result.preload_n == approx(68_150, abs=5)
    assert result.torque_nm == approx(218.08, abs=0.01)
    assert result.figures.preload_stress_mpa == approx(435)
    assert result.figures.as_tightened_utilization == approx(1.01, abs=0.005)
    assert flagged(result) == {"as_tightened_over_yield": "warning"}


@pytest.mark.parametrize(
    ("k", "kilonewtons", "verdict"),
    [(0.12, 93.75, "above"), (0.15, 75, "above"), (0.20, 56.25, "below"), (0.25, 45, "below"), (0.16, 70.3125, "near")],
)
def test_worked_example_in_reverse(k, kilonewtons, verdict):
    result = run(nut_factor=k, applied_torque_nm=180)
    assert result.preload_n == approx(kilonewtons * 1000)
    assert result.against_target == verdict


def test_loads_by_hand():
    # F 100 kN ±20%, 10% loss, Φ 0.3, 50 kN on each of 8 bolts, 40 kN of shear, As 244.79 mm².
    result = run(
        "M20",
        "10.9",
        nut_factor=0.2,
        target=Force(force_n=100e3),
        scatter=0.2,
        clamp_loss=0.1,
        stiffness_factor=0.3,
        slip_coefficient=0.3,
        interfaces=2,
        bolts=8,
        loads=Loads(tension_n=400e3, shear_n=40e3),
    )
    figures = result.figures
    assert result.torque_nm == approx(400)
    assert (figures.retained_n, figures.least_retained_n) == approx((90e3, 72e3))
    assert (figures.mean_bolt_load_n, figures.max_bolt_load_n) == approx((105e3, 135e3))
    assert (figures.mean_clamp_n, figures.min_clamp_n) == approx((55e3, 37e3))
    assert figures.max_combined_mpa == approx(552.6, abs=0.1)
    assert (figures.slip_safety, figures.worst_slip_safety) == approx((10.8, 4.44))
    assert result.assumed == ("bearing", "method")


def test_an_open_joint_puts_the_whole_load_on_the_bolt():
    result = run(target=Force(force_n=10e3), loads=Loads(tension_per_bolt_n=60e3))
    assert result.figures.max_bolt_load_n == 60e3
    assert flagged(result) == {"separation": "fail"}


def test_pressure_on_a_diameter_equals_pressure_on_its_area():
    by_diameter = run(bolts=4, loads=Loads(pressure_mpa=2, pressure_diameter_mm=200))
    by_area = run(bolts=4, loads=Loads(pressure_mpa=2, pressure_area_mm2=31_415.93))
    assert by_diameter.figures.opening_per_bolt_n == approx(15_708, abs=1)
    assert by_area.figures.opening_per_bolt_n == approx(15_708, abs=1)


@pytest.mark.parametrize(
    ("target", "newtons"),
    [
        (Share(percent=50, of="tensile"), 62_667),
        (Stress(stress_mpa=500, percent=80), 62_667),
        (Stress(stress_mpa=400, on_root=True), 57_649),
        (GasketStress(stress_mpa=50, outer_mm=140, inner_mm=100), 47_124),
    ],
)
def test_targets(target, newtons):
    assert run(target=target, bolts=8).preload_n == approx(newtons, abs=3)


def test_a_default_target_is_lowered_to_the_highest_whole_percentage_that_passes():
    lowered = run("1/2-13", "SAE5", lubricant="dry")
    assert lowered.finding("target_lowered").figures["usual_utilization"] == approx(1.05, abs=0.01)
    assert lowered.target.percent == 71
    assert flagged(lowered) == {}
    own = run("1/2-13", "SAE5", lubricant="dry", target=Share(percent=72, of="proof"))
    assert flagged(own) == {"as_tightened_over_yield": "warning"}
    assert own.finding("target_lowered") is None


def test_the_vdi_maximum_is_the_top_of_the_band():
    result = run(mu_thread=0.12, mu_bearing=0.12, target=VdiMaximum())
    assert result.torque_nm == approx(206, rel=0.01)
    assert result.figures.max_preload_n == approx(result.preload_n)
    assert result.figures.min_preload_n == approx(result.preload_n * 0.84 / 1.16)


def test_a_tensioner_has_no_torque_and_no_twist():
    result = run("1-8", "B7", "pressure", method="tensioner")
    assert result.torque_nm is None
    assert result.figures.as_tightened_utilization == approx(0.67 * 1.10)


def test_a_running_torque_is_added_and_stretches_nothing():
    assert run(nut_factor=0.2, target=Force(force_n=50e3), running_torque_nm=7).torque_nm == approx(167)
    assert run(nut_factor=0.2, applied_torque_nm=167, running_torque_nm=7).preload_n == approx(50e3)


@pytest.mark.parametrize(
    ("code", "level", "fields"),
    [
        ("over_yield", "fail", {"target": Share(percent=90, of="yield")}),
        ("combined_over_yield", "fail", {"bolts": 1, "loads": Loads(shear_n=45e3)}),
        ("as_tightened_over_yield", "fail", {"target": Share(percent=80, of="yield")}),
        ("slip", "fail", {"bolts": 1, "loads": Loads(shear_n=14e3)}),
        ("slip_worst_case", "warning", {"bolts": 1, "loads": Loads(shear_n=12e3)}),
        ("near_proof", "warning", {"target": Share(percent=96, of="proof")}),
        ("outside_api_band", "warning", {"scenario": "pressure", "target": Share(percent=49, of="yield")}),
        ("friction_range", "warning", {"mu_thread": 0.02, "mu_bearing": 0.1}),
        ("thread_geometry", "warning", {"size": "M16x4"}),
        ("galling", "warning", {"grade": "A2-70"}),
        ("high_scatter", "warning", {"method": "impact", "lubricant": "oiled"}),
        ("below_code_pretension", "warning", {"size": "3/4-10", "grade": "A325", "scenario": "structural"}),
        ("sour_service", "note", {"grade": "B7M"}),
        ("beyond_standard", "note", {"size": "M48"}),
        ("yield_assumed", "note", {"size": "1/2-13", "grade": "A307A"}),
    ],
)
def test_findings(code, level, fields):
    assert run(**fields).finding(code).level == level
    assert run().finding(code) is None


@pytest.mark.parametrize("percent", [50, 67])
def test_the_ends_of_the_api_band_do_not_warn(percent):
    assert flagged(run("1-8", "B7", "pressure", target=Share(percent=percent, of="yield"))) == {}


def test_no_remedy_where_a_lower_torque_would_open_the_joint():
    result = run(loads=Loads(tension_per_bolt_n=90e3))
    assert result.failed
    assert result.remedy is None


@pytest.mark.parametrize(
    ("size", "grade", "yield_mpa"),
    [("M16", "8.8", 640), ("M18", "8.8", 660), ("2-1/2-8", "B7", 105 * KSI), ("2-3/4-8", "B7", 95 * KSI)],
)
def test_strength_follows_the_diameter(size, grade, yield_mpa):
    assert run(size, grade).inputs.material.yield_mpa == approx(yield_mpa)


@pytest.mark.parametrize(
    ("field", "fields"),
    [
        ("grade", {"size": "M20", "grade": "9.8"}),
        ("grade", {"size": "2-4.5", "grade": "SAE8"}),
        ("grade", {"grade": "7.7"}),
        ("bolts", {"loads": Loads(shear_n=1)}),
        ("friction", {"lubricant": None}),
        ("friction", {"mu_thread": 0.1}),
        ("nut_factor", {"nut_factor": 0.01}),
        ("bearing", {"size": "1-8", "bearing": "iso_hex"}),
        ("bearing", {"bearing": Bearing(outer_mm=24, inner_mm=10)}),
        ("method", {"method": "tensioner", "applied_torque_nm": 100}),
    ],
)
def test_impossible_joints_name_the_field(field, fields):
    with pytest.raises(InvalidInput) as error:
        run(**fields)
    assert error.value.field == field


@pytest.mark.parametrize(
    "build",
    [
        lambda: Thread.metric(10, 9),
        lambda: Thread.metric(float("nan"), 1),
        lambda: Bearing(outer_mm=16, inner_mm=16),
        lambda: Strength(proof_mpa=700, yield_mpa=600, tensile_mpa=800),
        lambda: Force(force_n=float("inf")),
        lambda: Force(force_n=0),
        lambda: Loads(pressure_mpa=1),
        lambda: run(scatter=1),
        lambda: run(clamp_loss=-0.1),
        lambda: run(colour="red"),
    ],
)
def test_impossible_values_are_refused(build):
    with pytest.raises(ValidationError):
        build()
