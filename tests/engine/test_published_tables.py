"""The engine against other people's tables."""

import pytest
from pytest import approx

from engine import Joint, Share, Steelwork, Thread, VdiMaximum, calculate
from tests.figures import FTLB, INLB, KIP, LBF, published, shared_rows, thread

HALF_YIELD = Share(percent=50, of="yield")


def b7(row, **friction):
    return calculate(
        Joint(thread=thread(row["thread"]), grade="B7", scenario="pressure", target=HALF_YIELD, **friction)
    )


def test_api_6a_torques_round_to_the_printed_figure():
    rows = published("api6a")
    assert len(rows) == 44
    for row in rows:
        result = b7(row, mu_thread=float(row["mu"]), mu_bearing=float(row["mu"]))
        assert result.torque_nm / FTLB == approx(float(row["ftlb"]), abs=0.5), row
        assert result.preload_n / LBF == approx(float(row["lbf"]), rel=2e-4), row


def test_fastenal_torques_round_to_the_printed_figure():
    rows = published("fastenal")
    assert len(rows) == 60
    for row in rows:
        result = b7(row, nut_factor=float(row["k"]))
        unit = INLB if row["unit"] == "in-lb" else FTLB
        assert result.torque_nm / unit == approx(float(row["torque"]), abs=0.5), row


def test_iso_898_proof_loads():
    rows = published("iso898")
    assert len(rows) == 139
    for row in rows:
        joint = Joint(thread=thread(row["thread"]), grade=row["grade"], scenario="machinery", lubricant="dry")
        assert calculate(joint).figures.proof_load_n == approx(float(row["proof_n"]), rel=0.007), row


def test_vdi_2230_fine_thread_maxima():
    rows = published("vdi2230")
    assert len(rows) == 81
    for row in rows:
        mu = float(row["mu"])
        result = calculate(
            Joint(
                thread=thread(row["thread"]),
                grade=row["grade"],
                scenario="machinery",
                mu_thread=mu,
                mu_bearing=mu,
                target=VdiMaximum(),
            )
        )
        assert result.preload_n / 1000 == approx(float(row["kn"]), rel=0.015), row
        assert result.torque_nm == approx(float(row["nm"]), rel=0.015), row
        assert {finding.level for finding in result.findings} == {"note"}, row


def test_en_1090_preloads():
    rules = Steelwork(code="en1090", k_class="K2", km=0.13, method="torque")
    for row in published("en1090"):
        joint = Joint(thread=thread(row["thread"]), grade=row["grade"], scenario="steelwork", steelwork=rules)
        assert calculate(joint).preload_n / 1000 == approx(float(row["kn"]), rel=0.003), row


INCH_SIZES = [Thread.inch(eighths / 8) for eighths in range(4, 13)]
METRIC_SIZES = [Thread.metric(size) for size in (16, 20, 22, 24, 27, 30, 36)]


@pytest.mark.parametrize(
    ("grade", "threads", "unit", "minima"),
    [
        ("A325", INCH_SIZES, KIP, [12, 19, 28, 39, 51, 64, 81, 97, 118]),
        ("A490", INCH_SIZES, KIP, [15, 24, 35, 49, 64, 80, 102, 121, 148]),
        ("A325", METRIC_SIZES, 1000, [91, 142, 176, 205, 267, 326, 475]),
        ("A490M", METRIC_SIZES, 1000, [114, 179, 221, 257, 334, 408, 595]),
    ],
)
def test_aisc_table_j3_1(grade, threads, unit, minima):
    for size, minimum in zip(threads, minima, strict=True):
        result = calculate(Joint(thread=size, grade=grade, scenario="steelwork", steelwork=Steelwork(code="aisc")))
        assert result.preload_n / unit == approx(minimum)
        assert result.preload_n == approx(0.7 * result.figures.tensile_load_n, rel=0.012)


def test_every_reference_thread_is_standard_and_has_its_published_area():
    for row in shared_rows("reference/bolts/threads.csv"):
        if row["tpi"]:
            found = Thread.inch(float(row["diameter_in"]), float(row["tpi"]))
            area = float(row["published_area_in2"] or 0) * 25.4**2
        else:
            found = Thread.metric(float(row["diameter_mm"]), float(row["pitch_mm"]))
            area = float(row["published_area_mm2"] or 0)
        assert found.is_standard, row
        assert found.name.split()[0] == row["designation"]
        if area:
            assert found.stress_area_mm2 == approx(area, rel=0.004), row
