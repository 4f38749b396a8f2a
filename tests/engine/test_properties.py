from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from engine import Force, Joint, Loads, Result, Share, Strength, Thread, calculate
from tests.figures import thread

BOLTS = [("M6", "8.8"), ("M12x1.25", "10.9"), ("M30", "12.9"), ("M10", "A2-70"), ("1/2-13", "SAE5"), ("2-8", "B7")]
mus = st.floats(0.03, 0.35)


@st.composite
def joints(draw):
    size, grade = draw(st.sampled_from(BOLTS))
    scale = thread(size).stress_area_mm2
    return Joint(
        thread=thread(size),
        grade=grade,
        scenario=draw(st.sampled_from(["machinery", "pressure", "structural"])),
        mu_thread=draw(mus),
        mu_bearing=draw(mus),
        target=Share(percent=draw(st.integers(10, 120)), of="yield"),
        scatter=draw(st.floats(0, 0.4)),
        bolts=4,
        loads=Loads(
            tension_per_bolt_n=scale * draw(st.sampled_from([0, 0, 100, 300])),
            shear_n=scale * draw(st.sampled_from([0, 0, 50, 200])),
        ),
    )


def changed(joint, **fields):
    return calculate(joint.model_copy(update=fields))


@given(joints())
def test_reverse_undoes_forward(joint):
    forward = calculate(joint)
    reverse = changed(joint, applied_torque_nm=forward.torque_nm)
    assert reverse.preload_n == approx(forward.preload_n)
    assert reverse.against_target == "near"


@given(joints(), st.sampled_from(["mu_thread", "mu_bearing"]))
def test_torque_rises_with_friction(joint, field):
    assert changed(joint, **{field: getattr(joint, field) + 0.01}).torque_nm > calculate(joint).torque_nm


@given(joints(), st.floats(0.08, 0.4))
def test_a_nut_factor_is_met_exactly(joint, k):
    result = changed(joint, mu_thread=None, mu_bearing=None, nut_factor=k)
    torque = result.figures.torque
    assert result.torque_nm == approx(k * result.preload_n * joint.thread.diameter_mm / 1000, rel=1e-9)
    assert torque.stretch_nm + torque.thread_friction_nm + torque.bearing_nm == approx(result.torque_nm)


@given(st.sampled_from([(0.25, 20), (0.75, 16), (1, 8), (3, 4)]), mus, st.floats(1e3, 1e5))
def test_one_thread_described_in_inches_or_millimetres_takes_one_torque(size, mu, force):
    inches, tpi = size
    common = {
        "grade": Strength(yield_mpa=700, tensile_mpa=900),
        "scenario": "machinery",
        "mu_thread": mu,
        "mu_bearing": mu,
        "target": Force(force_n=force),
    }
    inch = calculate(Joint(thread=Thread.inch(inches, tpi), **common))
    metric = calculate(Joint(thread=Thread.metric(inches * 25.4, 25.4 / tpi), **common))
    assert metric.torque_nm == approx(inch.torque_nm)


@given(joints())
def test_every_remedy_passes_and_is_the_nearest_that_does(joint):
    remedy = calculate(joint).remedy
    assume(remedy)

    def left_at(preload_n):
        result = changed(joint, target=Force(force_n=preload_n))
        return result, {f.code for f in result.findings if f.level != "note"} & set(remedy.cures)

    cured, left = left_at(remedy.preload_n)
    assert not cured.failed
    assert cured.torque_nm == approx(remedy.torque_nm)
    # A preload low enough to pass may fall out of the API band at its other end.
    assert not left - {"outside_api_band"}
    beyond, _ = left_at(remedy.preload_n * (1.001 if remedy.direction == "lower" else 0.999))
    assert any(finding.level != "note" for finding in beyond.findings)


@given(joints())
def test_a_default_target_never_yields_the_bolt_while_tightening(joint):
    result = changed(joint, target=None, loads=Loads())
    assert result.figures.as_tightened_utilization <= 1 + 1e-9


@given(joints())
def test_a_result_survives_json(joint):
    result = calculate(joint)
    assert Result.model_validate_json(result.model_dump_json()) == result
