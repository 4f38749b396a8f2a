"""The parts of a card that only steelwork to code has."""

from bot.views.quantities import Show
from bot.views.text import bold, lines
from engine.result import Result, SteelworkFigures

_TURNS = {60: "1/6", 90: "1/4", 120: "1/3", 180: "1/2", 240: "2/3", 300: "5/6", 360: "1"}


def snug_text(bolt: str) -> str:
    return lines(
        bold("Snug-tight: no torque applies"),
        bolt,
        "Bring the plies into firm contact with the full effort of an ordinary spud wrench, or a few impacts. "
        "Work outwards from the stiffest part of the joint, and go round again.",
    )


def _turn(degrees: int) -> str:
    return f"{_TURNS[degrees]} turn"


def steelwork_headline(result: Result, steel: SteelworkFigures, show: Show) -> str:
    rules = result.joint.steelwork
    if not steel.step_torques_nm or rules is None:
        turn = f": {_turn(steel.turn_degrees)} past snug" if steel.turn_degrees else " by turn-of-nut"
        return f"{show.force(steel.pretension_n)} pretension{turn}"
    steps = [show.torque(step) for step in steel.step_torques_nm]
    if len(steps) > 1:
        return ", then ".join(steps)
    if steel.turn_degrees:
        return f"{steps[0]}, then {steel.turn_degrees}°"
    return f"{steps[0]}, then {'an angle found by test' if rules.grip_mm else 'an angle set by the grip'}"


def _aisc_lines(result: Result, steel: SteelworkFigures, show: Show) -> list[str]:
    rules, grade = result.joint.steelwork, result.inputs.material.grade or ""
    length, sloped = (rules.length_mm, rules.sloped_faces) if rules else (None, 0)
    faces = f"{sloped} sloped" if sloped else "both square; add 1/6 turn for each sloped one"
    if length is None:
        turns = [f"• up to {show.length(band.up_to_mm)} long: {_turn(band.degrees)}" for band in steel.bands]
        turns.append("• longer: by test")
    else:
        turn = _turn(steel.turn_degrees) if steel.turn_degrees else "over 12 diameters, so find the turn by test"
        turns = [f"• {show.length(length)} long: {turn}"]
    torque = "A chart torque is not an accepted method."
    if steel.calibration_torque_nm:
        start = show.both_torques(steel.calibration_torque_nm)
        torque += f" Only as a starting point in a tension calibrator (1.05 × the minimum): {start}."
    reuse = (
        "Never reuse A490."
        if grade.startswith("A490")
        else "Reuse plain A325 only if the engineer agrees; never galvanized."
    )
    return [
        "Turn-of-nut: snug the whole joint, match-mark, then turn",
        *turns,
        f"All-steel grip. Faces: {faces}.",
        "Also accepted: calibrated wrench, twist-off bolts, direct tension indicators.",
        torque,
        reuse,
    ]


def _en_lines(result: Result, steel: SteelworkFigures, show: Show) -> list[str]:
    rules = result.joint.steelwork
    first = f"1. Every bolt of the joint to {show.both_torques(steel.step_torques_nm[0])}: 0.75 Mr."
    if len(steel.step_torques_nm) > 1:
        second = [f"2. Then every bolt to {show.both_torques(steel.step_torques_nm[1])}: 1.10 Mr."]
    elif rules and rules.grip_mm:
        turn = (
            f"{steel.turn_degrees}°" if steel.turn_degrees else "an angle found by test: the code gives none above 10 d"
        )
        second = [f"2. Match-mark, then for a grip of {show.length(rules.grip_mm)} turn {turn}."]
    else:
        ends = ("below", "below", "up to")
        bands = [f"• {end} {show.length(b.up_to_mm)}: {b.degrees}°" for end, b in zip(ends, steel.bands, strict=True)]
        second = ["2. Match-mark, then turn by the grip, washers included:", *bands, "• thicker: by test"]
    return [
        first,
        *second,
        "Use the set as delivered: extra lubricant changes km.",
        "Also accepted: HRC bolts and direct tension indicators. Never reuse a preloaded set.",
    ]


def method_lines(result: Result, show: Show) -> list[str]:
    steel = result.steelwork
    if steel is None:
        return []
    return (_en_lines if steel.step_torques_nm else _aisc_lines)(result, steel, show)


def code_line(result: Result, show: Show) -> str:
    rules, force = result.joint.steelwork, show.force(result.preload_n)
    if rules and rules.code == "en1090":
        return f"EN 1090-2 {rules.method} method · class {rules.k_class} · preload Fp,C {force}"
    return f"AISC 360 and RCSC · minimum pretension {force} ({show.other.force(result.preload_n)})"
