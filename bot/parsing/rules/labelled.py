"""Numbers with a label before or after them: "preload 100 kN", "20% scatter", "8 bolts".

One pass from left to right reads them all, so that a label between two numbers goes to the right one.
"""

import re

from bot.actions import Retypes
from bot.declaration import Quantity
from bot.doubts import Choice, Doubt, Meaning, Unclear
from bot.draft import TENSIONS, Values
from bot.parsing import lexicon
from bot.parsing.hazards import ADAPTER_WORDS
from bot.parsing.labels import COUNT_LABEL, Label, any_label, ends_with_a_label, has_a_label, labels_for, target
from bot.parsing.lexicon import pattern, word
from bot.parsing.numbers import END, ISO_CLASS, NUMBER, START, TOLERANCE, VALUE, amount, number, unit_of, unit_pattern
from bot.parsing.rules.sizes import is_a_thread_count, size_values
from bot.parsing.rules.tolerances import as_typed
from bot.parsing.scan import Found, Match, Rules, Scan, quoted, reads_as, tidy
from engine.units import INCH_MM

_USUAL_UNITS: dict[str, tuple[str, ...]] = {
    "force": ("kN", "kip", "lbf", "N"),
    "stress": ("MPa", "ksi", "psi", "bar"),
    "length": ("mm", "in"),
    "stretch_mm": ("mm", "in", "thou", "microns"),
    "area": ("mm2", "in2"),
    "torque": ("N·m", "ft-lb", "in-lb", "kgf·m"),
}
_UNIT = unit_pattern()
# In "hex head mu 0.12" the head is not what the μ is for.
_DESCRIBED = rf"\b{word('describing')}[ -]$"
_ON_THE_ROOT = f" {word('on_the_root')}"
_LARGEST_JAW_MM = 41
_GIVEN_WITH_A_SIGN = ("scatter", "torque_tolerance_nm")

rules = Rules()


@rules.on(
    rf"{START}({NUMBER}) ?% (?:{word('before_a_stress')} )?({NUMBER}) ?({unit_pattern('stress')})({_ON_THE_ROOT})?"
)
def _share_of_a_stress(match: Match, scan: Scan) -> Found:
    stress = {"stress_mpa": amount(match[2], match[3]), "percent": number(match[1]), "on_root": bool(match[4])}
    return {"target": {"kind": "stress", **stress}}


@rules.on(
    rf"(?:{word('pressure')}(?: {word('of')}|:)? )?{START}({NUMBER}) ?({unit_pattern('stress')})"
    rf"(?: {word('pressure')})? {word('acting_on')} (?:{word('article')} )?"
    rf"(?P<lead>{word('pressed_area')}(?: {word('of')})? )?({VALUE}) ?-?({unit_pattern('area', 'length')})"
    rf"(?(lead)|(?: (?:{word('pressed_area')}|id)\b)?)"
)
def _pressure_on(match: Match, scan: Scan) -> Found:
    field = "pressure_area_mm2" if unit_of(match[5]).kind == "area" else "pressure_diameter_mm"
    return {"pressure_mpa": amount(match[1], match[2]), field: amount(match[4], match[5])}


@rules.on(rf"{START}({NUMBER}) ?tpi\b|\btpi ?[=:]? ?({NUMBER})")
def _threads_per_inch(match: Match, scan: Scan) -> Found:
    if match[1] and re.search(r'(?:/\d+|(?<![\w.-])[1-4]|")[ x-]+$', scan.left[: match.start()]):
        return None  # part of an inch size
    is_labelled = ends_with_a_label(scan.before(match)) and re.match(r" \d", scan.after(match))
    if match[1] and (is_labelled or re.fullmatch(ISO_CLASS, match[1])):
        return None
    tpi = number(match[1] or match[2])
    return {"pitch_mm": INCH_MM / tpi if tpi else 0}


@rules.when(word("label_only_before")).on(
    rf"{START}(?:(?P<loss>{NUMBER}) ?% (?={word('label_only_before')}){pattern('labels.clamp_loss')}"
    rf"(?P<another> ?[=:]? ?{NUMBER} ?%)?"
    rf"|(?P<planes>[1-4]) {pattern('labels.interfaces')}(?P<more> ?[=:]? ?[1-4]{END}(?! ?{_UNIT}))?)(?![^\W\d_])"
)
def _before_a_long_label(match: Match, scan: Scan) -> Found:
    """These labels start with another: "8% clamp loss", "2 shear planes". Between two numbers they wait their turn."""
    if match["another"] or match["more"]:
        if ends_with_a_label(scan.before(match)):
            return None
        end = match.start("another" if match["loss"] else "more")
    else:
        end = match.end()
    values = {"clamp_loss": number(match["loss"]) / 100} if match["loss"] else {"interfaces": int(match["planes"])}
    scan.record(values, match.start(), end)
    return None


def _is_a_spanner(match: Match, scan: Scan, label: Label) -> bool:
    return label.key == "wrench_mm" and not (scan.says(ADAPTER_WORDS) or re.search(word("length"), match[0]))


def _bare_number(match: Match, scan: Scan, label: Label, text: str) -> Found:
    """A labelled number without a unit."""
    if label.kind == "number":
        return label.build(number(text))
    if re.fullmatch(ISO_CLASS, text) or "/" in text or re.match(rf" ?(?:{COUNT_LABEL}|x)\b", scan.after(match)):
        return None
    if _is_a_spanner(match, scan, label):
        return None
    if label.kind == "force" and lexicon.is_one_of("words.before_a_torque", match["before"] or ""):
        return None  # усилие затяжки is a torque as often as a preload
    if label.has_one_unit:
        value = number(text)
        if label.kind != "percent" or not 0 < value < 1:
            return label.build(value)
        return Doubt(
            code=Unclear.FRACTION_OR_PERCENT,
            asks="unit",
            figures={"words": quoted(match[0])},
            choices=tuple(reads_as(f"{each:g}%", label.build(float(f"{each:g}"))) for each in (100 * value, value)),
            fields=tuple(label.build(1)),
        )
    # Strengths are often listed with one unit for all.
    units = set(re.findall(r"\d ?(mpa|ksi)\b", scan.source))
    fields = tuple(label.build(1))
    if len(units) == 1 and fields[0] in ("proof_mpa", "yield_mpa", "tensile_mpa"):
        return label.build(amount(text, units.pop()))
    head, _, tail = match[0].rpartition(text)
    amounts = (f"{text} {unit}" for unit in _USUAL_UNITS.get(label.key) or _USUAL_UNITS[label.kind])
    choices = tuple(Choice(does=Retypes(text=f"{head}{each}{tail}"), shown=each) for each in amounts)
    return Doubt(
        code=Unclear.NEEDS_UNIT, asks="unit", figures={"words": quoted(match[0])}, choices=choices, number=text
    )


def _shared_out(match: Match, scan: Scan, values: Values, quantity: str) -> Found:
    sharing = match["sharing"] or match["between"] or match["leading"] or ""
    per_bolt = bool(sharing) and not re.search(word("total", "in_total"), sharing)
    if "shear_n" in values:
        return {"shear_per_bolt_n": values["shear_n"]} if per_bolt else values
    if per_bolt:
        return {"tension_per_bolt_n": values["tension_n"]}
    if sharing or not values["tension_n"] > 0 or scan.says(rf"\b{word('one_bolt')}\b"):
        return values
    force = values["tension_n"]
    return Doubt(
        code=Unclear.TOTAL_OR_EACH,
        asks="tension",
        figures={"amount": tidy(quantity)},
        choices=(
            reads_as("", values, Meaning.WHOLE_JOINT),
            reads_as("", {"tension_per_bolt_n": force}, Meaning.EACH_BOLT),
            reads_as("", target("force", "force_n")(force), Meaning.IS_THE_PRELOAD),
        ),
        fields=(*TENSIONS, "target"),
    )


def _in_context(match: Match, scan: Scan, label: Label, values: Values, unit: str) -> Found:
    """Settles the labels whose meaning depends on the rest of the line."""
    if _is_a_spanner(match, scan, label):
        return None
    if "adapter_mm" in values and match["after"] and values["adapter_mm"] <= _LARGEST_JAW_MM:
        return Doubt(
            code=Unclear.JAW_OR_LENGTH,
            asks="adapter_length",
            figures={"words": quoted(match[0])},
            choices=(reads_as("", values, Meaning.ADAPTER_LENGTH),),
            fields=("adapter_mm",),
        )
    if label.key == "diameter":
        diameter = values["mm"]
        if scan.expecting == "pressure_area" or scan.has("pressure_mpa") or scan.says(r"\d ?(?:psi|bar)"):
            plain = not re.search(pattern("parts.of_the_bolt"), match[0])
            if plain and not scan.has("pressure_diameter_mm") and not scan.says(r"\d ?(?:psi|bar)\w* on"):
                return {"pressure_diameter_mm": diameter}
        return size_values("inch" if unit_of(unit).factor == INCH_MM else "metric", diameter)
    if label.key in ("outer", "inner"):
        gasket = (
            scan.has("gasket") or scan.says(word("gasket")) or (scan.expecting or "").startswith(("gasket", "target"))
        )
        return {f"{'gasket' if gasket else 'bearing'}_{label.key}_mm": values["mm"]}
    return values


def _a_labelled_number() -> str:
    return (
        rf"(?<![^\W\d_])(?P<leading>{word('total', 'per_bolt')} )?"
        rf"(?:(?<![\d/-])(?P<before>{any_label()})(?![^\W\d_])"
        rf"(?: ?[=:~]| {word('label_link')})? ?(?P<sign>±)?(?P<value>{VALUE}){END}"
        rf"(?:(?P<tolerance> ?{TOLERANCE}(?! ?%))? ?-?(?P<unit>{_UNIT}))?"
        rf"|(?:(?P<sign2>±)|{START})(?P<value2>{VALUE}){END}(?:(?P<tolerance2> ?{TOLERANCE})? ?-?(?P<unit2>{_UNIT}))?"
        rf"(?P<tolerance3> ?{TOLERANCE}(?: ?{_UNIT})?)?(?:[ -]?| {word('link_to_a_label')} )"
        rf"(?:(?P<between>{word('total', 'per_bolt')}) )?(?P<after>{any_label(after_its_number=True)})(?![^\W\d_]))"
        rf"(?: ?(?P<sharing>{word('total', 'in_total', 'each_bolt', 'each')})\b|(?P<root>{_ON_THE_ROOT}))?"
    )


@rules.when(has_a_label).on(_a_labelled_number)
def _labelled(match: Match, scan: Scan) -> Found:
    words, text = match["before"] or match["after"], match["value"] or match["value2"]
    unit = match["unit"] or match["unit2"]
    labels = labels_for(words)
    if unit and lexicon.is_one_of("words.newtons", unit) and any(each.kind == "force" for each in labels):
        is_a_torque = lexicon.is_one_of("words.before_a_torque", words)
        unit = unit if is_a_torque else "n"
    kind = unit_of(unit).kind if unit else None
    label = next((label for label in labels if label.kind == kind or (not kind and label.kind != "percent")), None)
    label = label or next((label for label in labels if not kind and label.has_one_unit), None)
    if label is None or not _placed_well(match, scan, label, text, unit):
        return None
    found = label.build(amount(text, unit)) if unit else _bare_number(match, scan, label, text)
    if found is not None and (tolerance := match["tolerance"] or match["tolerance2"] or match["tolerance3"]):
        scan.unused.append(as_typed(tolerance))
    if not isinstance(found, dict):
        return found
    if match["root"] and "stress_mpa" in found.get("target", {}):
        found["target"]["on_root"] = True
    if "tension_n" in found or "shear_n" in found:
        return _shared_out(match, scan, found, f"{text} {unit}")
    return _in_context(match, scan, label, found, unit or "mm")


def _placed_well(match: Match, scan: Scan, label: Label, text: str, unit: str | None) -> bool:
    """Whether the number belongs to the label, and is not a size or a class that stands beside it."""
    if label.key in _GIVEN_WITH_A_SIGN:
        if match["tolerance2"] or match["tolerance3"]:
            return False
    elif match["sign"] or match["sign2"]:
        return False
    if "/" in text and label.kind != "length":
        return False
    if re.fullmatch(ISO_CLASS, text) and (match["after"] and unit in (None, "in")):
        return False
    names_a_face = label.kind == "number" and re.match(word("described"), match["before"] or "")
    if names_a_face and re.search(_DESCRIBED, scan.before(match)):
        return False
    if (
        match["after"]
        and label.kind == "torque"
        and re.match(rf"\D{{0,4}}{NUMBER} ?{unit_pattern('torque')}", scan.after(match))
    ):
        return False  # "180 Nm running torque 5 Nm"
    if label.quantity is Quantity.COUNT:
        if match["before"]:
            return not (lexicon.is_one_of("words.count_only_after", match["before"]) or re.fullmatch(ISO_CLASS, text))
        # Bolts seldom come in odd numbers, so "1/2 13 bolts" is a thread, as is "1/2 20 bolt".
        if is_a_thread_count(text, scan.before(match)) and (int(text) % 2 or not match["after"].endswith("s")):
            return False
        return not re.search(r"(?:\dx|\d x|\" ?x|/\d+ ?-) ?$", scan.before(match))
    if match["before"] == "p":
        return bool(re.fullmatch(r"p ?=? ?\d(?:[.,]\d+)?(?: ?mm)?", match[0]))
    if match["after"] and unit is None:
        # In "0.15 K 0.2" the label is the second number's.
        has_its_own = re.match(rf" ?=? ?(?!{ISO_CLASS}\b)\d*[.,]\d", scan.after(match))
        return bool(label.kind == "number" or label.has_one_unit) and not text.isdigit() and not has_its_own
    return match["after"] != "p"
