import pytest
from pytest import approx

from engine import (
    InvalidInput,
    Joint,
    Steelwork,
    adapter_setting,
    calculate,
    convert_torque,
    multiplier_setting,
    rescale_torque,
)
from tests.figures import FTLB, thread


def aisc(rules=None, **fields):
    steelwork = Steelwork(code="aisc", **(rules or {}))
    return calculate(Joint(thread=thread("3/4-10"), grade="A325", scenario="steelwork", steelwork=steelwork, **fields))


def en(**rules):
    steelwork = Steelwork(code="en1090", km=0.13, **rules)
    return calculate(Joint(thread=thread("M20"), grade="10.9", scenario="steelwork", steelwork=steelwork))


@pytest.mark.parametrize(
    ("inches", "sloped", "degrees"),
    [(3, 0, 120), (3.25, 0, 180), (6, 0, 180), (9, 0, 240), (9.25, 0, None), (3, 1, 180), (9, 2, 360)],
)
def test_turn_of_nut(inches, sloped, degrees):
    assert aisc({"length_mm": inches * 25.4, "sloped_faces": sloped}).steelwork.turn_degrees == degrees


def test_aisc_gives_a_torque_only_for_calibration():
    assert aisc().torque_nm is None
    # 1.05 × 28 kip × 0.2 × 0.75 in
    result = aisc(nut_factor=0.2)
    assert result.torque_nm / FTLB == approx(367.5)
    assert {finding.level for finding in result.findings} == {"note"}
    assert result.remedy is None


def test_en_torque_method():
    result = en(k_class="K2", method="torque")
    assert result.steelwork.step_torques_nm == approx((334, 490), abs=0.5)
    assert result.torque_nm == approx(490, abs=0.5)


@pytest.mark.parametrize(("grip", "degrees"), [(39, 60), (40, 90), (119, 90), (120, 120), (200, 120), (201, None)])
def test_en_combined_method(grip, degrees):
    result = en(k_class="K1", method="combined", grip_mm=grip)
    assert (result.torque_nm, result.steelwork.turn_degrees) == (approx(334, abs=0.5), degrees)


@pytest.mark.parametrize(("k_class", "method"), [("K1", "torque"), ("K0", "combined")])
def test_en_methods_need_their_class(k_class, method):
    with pytest.raises(InvalidInput, match="k_class"):
        en(k_class=k_class, method=method)


@pytest.mark.parametrize(("angle", "setting"), [(0, 180), (90, 200), (180, 225), (60, 189.47)])
def test_adapter(angle, setting):
    assert adapter_setting(200, 450, 50, angle) == approx(setting, abs=0.01)


def test_multiplier_conversion_and_rescale():
    assert multiplier_setting(2000, 4) == 500
    assert convert_torque(10, "kgf·m", "N·m") == approx(98.0665)
    assert convert_torque(120, "in-lb", "ft-lb") == approx(10)
    assert rescale_torque(200, 0.2, 0.15).torque_nm == approx(150)
    rescaled = rescale_torque(200, "dry", "anti_seize")
    assert rescaled.low_nm < rescaled.torque_nm == approx(152, abs=1)


@pytest.mark.parametrize(
    "call",
    [
        lambda: adapter_setting(200, 450, 450, 180),
        lambda: adapter_setting(200, 0, 50),
        lambda: multiplier_setting(200, 0.5),
        lambda: convert_torque(float("nan"), "N·m", "ft-lb"),
    ],
)
def test_impossible_tools(call):
    with pytest.raises(InvalidInput):
        call()
