"""Thread sizes, and the spanner sizes and lengths that look like them."""

import re
from math import isclose

from bot.actions import Fills, gives
from bot.doubts import LEAVE_OUT, Choice, Doubt, Meaning, Unclear
from bot.draft import Values
from bot.parsing import vocabulary
from bot.parsing.lexicon import word
from bot.parsing.numbers import END, FRACTION, INCHES, ISO_CLASS, START, number, unit_pattern
from bot.parsing.scan import Claim, Found, Hint, Match, Rules, Scan, notations, pass_over, quoted, reads_as
from bot.parsing.vocabulary import Vocabulary
from engine.tables import indexed
from engine.threads import Thread, size_name, standard_pitches, standard_sizes
from engine.units import INCH_MM, System
from engine.wrenches import sizes_for_wrench, wrench_sizes

_DECIMAL = r"(?:\d{1,4}(?:[.,]\d{1,6})?|[.,]\d{1,6})"
_INCH_SIZE = rf"(?:{FRACTION}|\d?\.\d{{1,6}}|\d{{1,2}})"
_INCH_LENGTH = rf"(?: ?x ?(?P<length>{_INCH_SIZE}){END} ?{INCHES}?(?: ?{word('long')}\b)?)?"
_COUNT = rf"(?:(?P<count>\d{{1,3}}) ?(?:x|{word('pieces')}) ?)?"
_SERIES = r"(?: ?-?(?:tpi|unc|unf|uns|unr|un|nc|nf)\b)?(?:[ -]?[123][ab]\b)?"
_NOT_A_COUNT_OR_AMOUNT = r"(?! ?(?:%|n\W?m\b|kn\b|ft|lb|kip))"
_UNIT = unit_pattern()
_KEY = word("hex_key")
_TOOL = f"{_KEY}|{word('spanner', 'wrench')}"
_WIDTH = rf"(?P<width>{FRACTION}|{_DECIMAL}){END} ?(?P<unit>mm\b|{INCHES})?"

metric = Rules()
other = Rules()


def size_values(system: System, diameter_mm: float) -> Values:
    return {"size": {"system": system, "diameter_mm": diameter_mm}}


def _is_pitch(system: System, diameter_mm: float, pitch_mm: float) -> bool:
    return any(isclose(pitch_mm, pitch) for pitch in standard_pitches(system, diameter_mm))


def ask_thread(code: Unclear, *choices: Choice, **figures: str | tuple[str, ...]) -> Doubt:
    return Doubt(code=code, asks="thread", figures=figures, choices=choices, fields=("size", "pitch_mm", "series"))


def _with_count(match: Match, values: Values) -> Values:
    return {**values, "bolts": int(match["count"])} if match["count"] else values


def _metric(match: Match, scan: Scan, diameter: float, first: str | None, second: str | None) -> Found:
    values = _with_count(match, size_values("metric", diameter))
    if first is None:
        return values
    figure, name = number(first), size_name("metric", diameter)
    listed = standard_pitches("metric", diameter)
    if second and (figure < number(second) or not _is_pitch("metric", diameter, number(second))):
        return {**values, "pitch_mm": figure, "length_mm": number(second)}
    if second:
        return {**values, "pitch_mm": number(second), "length_mm": figure}
    if _is_pitch("metric", diameter, figure) or figure == 0 or (not listed and figure <= diameter / 4):
        return {**values, "pitch_mm": figure}
    if figure >= max(0.75 * diameter, 3):
        return {**values, "length_mm": figure}
    if figure.is_integer() and figure > 3 and re.match(rf" {word('bolts')}\b", scan.after(match)):
        return {**values, "bolts": int(figure)}
    size = size_values("metric", diameter)
    own = [reads_as(f"{figure:g} mm", {**size, "pitch_mm": figure}, Meaning.IT_IS)] if figure <= diameter / 2 else []
    usual = (reads_as(f"{name}x{pitch:g}", {**size, "pitch_mm": pitch}) for pitch in listed)
    doubt = ask_thread(Unclear.ODD_PITCH, *usual, *own, pitch=f"{figure:g}", size=name)
    scan.doubts.append(doubt.model_copy(update={"invalid": not own}))
    return values


@metric.on(
    rf"(?<![\w.])(?<![a-z]'){_COUNT}m[ -]?(?P<size>\d{{1,4}}(?:[.,]\d{{1,6}})?)(?![\d/]|\.\d)"
    rf"(?:(?: ?x ?|-)(?!{ISO_CLASS}\b|[4-8][gh]\b)(?P<first>{_DECIMAL})(?!\d){_NOT_A_COUNT_OR_AMOUNT}(?: ?mm\b)?"
    rf"(?:(?: ?x ?|-)(?!{ISO_CLASS}\b|[4-8][gh]\b)(?P<second>{_DECIMAL})(?: ?mm\b)?)?"
    rf"(?: {word('long', 'pitch')}\b(?! ?\d))?)?"
    r"(?:[ -][4-7][gh]\b)?"
)
def _metric_size(match: Match, scan: Scan) -> Found:
    # "180 N m 8 bolts" has a unit where this looks for a size.
    if re.search(r"\d ?(?:k?n|kgf?)[ .·*/-]$", scan.before(match)) and re.match(r"m[ -]", match[0]):
        return None
    return _metric(match, scan, number(match["size"]), match["first"], match["second"])


@metric.on(
    rf"{START}(?P<count>)(?P<size>\d{{1,3}}(?:\.\d)?)(?P<mm> ?mm)?(?: ?x ?|-)(?P<first>{_DECIMAL}){END}"
    rf"{_NOT_A_COUNT_OR_AMOUNT}(?: ?mm\b)?(?: ?x ?(?P<second>{_DECIMAL})(?: ?mm\b)?)?"
)
def _metric_size_without_m(match: Match, scan: Scan) -> Found:
    diameter = number(match["size"])
    decimal_pitch = not match["first"].isdigit() and _is_pitch("metric", diameter, number(match["first"]))
    if not (match["mm"] or decimal_pitch):
        return None
    return _metric(match, scan, diameter, match["first"], match["second"])


# Sizes of plates and tools, not of the bolt.
other.on(rf"{START}{_DECIMAL} ?(?:mm|{INCHES}) ?{word('not_the_bolt')}\b")(pass_over)
other.on(rf"{START}(?:{FRACTION}){INCHES}? ?-?{word('not_the_bolt_after_a_fraction')}\b")(pass_over)


@other.on(rf"{START}(?:1/4|3/8|1/2|3/4){INCHES}? {word('driven_tool')}\b")
def _drive(match: Match, scan: Scan) -> Found:
    if not (scan.has("size") or scan.has("flange_size") or len(re.findall(r'\d/\d|\d"|\d-\d', scan.left)) > 1):
        return None
    drive = match[0][: match[0].index(" ")]
    scan.unused.append(drive)
    scan.take(match.start(), match.start() + len(drive))
    return None


def _inch(match: Match, scan: Scan, inches: float, tpi: float | None = None) -> Found:
    values = _with_count(match, size_values("inch", inches * INCH_MM))
    if match["length"]:
        values["length_mm"] = number(match["length"]) * INCH_MM
    named = re.search(r"(?<![a-z])u?n([cf])\b|(?<![a-z])(un)\b", match[0])
    if named and named[1]:
        values["series"] = "coarse" if named[1] == "c" else "fine"
    if tpi is None:
        return {**values, "series": "8un"} if named and named[2] and inches >= 1 else values
    if tpi and _is_pitch("inch", inches * INCH_MM, INCH_MM / tpi):
        return {**values, "pitch_mm": INCH_MM / tpi}
    if not tpi or re.search(r"tpi|un", match[0]):
        return {**values, "pitch_mm": INCH_MM / tpi if tpi else 0}
    name = size_name("inch", inches * INCH_MM)
    thread = size_values("inch", inches * INCH_MM)
    usual = notations(*(f"{name}-{INCH_MM / pitch:.6g}" for pitch in standard_pitches("inch", inches * INCH_MM)))
    own = reads_as(f"{tpi:g}", {**thread, "pitch_mm": INCH_MM / tpi}, Meaning.THREAD_COUNT_IS)
    scan.doubts.append(ask_thread(Unclear.ODD_THREAD_COUNT, *usual, own, tpi=f"{tpi:g}", size=name))
    return values


def is_a_thread_count(figure: str, before: str) -> bool:
    """Whether a whole number is a listed pitch of the fraction that stands before it."""
    size = re.search(rf"{START}({FRACTION}) ?{INCHES}? $", before)
    return bool(size and figure.isdigit() and int(figure) and _has_threads(number(size[1]), int(figure)))


def _counts_something(match: Match, group: str, scan: Scan) -> bool:
    is_last = match.end(group) == match.end() and match[group].isdigit()
    return is_last and bool(re.match(rf" (?!{word('after_a_pitch')}\b)[^\W\d]", scan.left[match.end() :]))


def _has_threads(inches: float, per_inch: float) -> bool:
    return _is_pitch("inch", inches * INCH_MM, INCH_MM / per_inch)


def _gauge_inches(gauge: str) -> float | None:
    row = indexed("inch_threads", "size").get((f"#{int(gauge)}",))
    return float(row["diameter_in"]) if row else None


@other.on(
    rf"(?<![\w./#,±-]){_COUNT}(?P<hash># ?)?(?P<size>{FRACTION}|\d{{1,2}})(?P<mark> ?{INCHES})? (?P<tpi>4\.5|[1-9]\d?)"
    rf"{END}(?! \d+/\d| ?{_UNIT}| ?{word('long')}){_SERIES}(?![a-z]){_INCH_LENGTH}"
)
def _threads_after_a_space(match: Match, scan: Scan) -> Found:
    size, tpi = match["size"], float(match["tpi"])
    is_gauge = size.isdigit() and not match["mark"] and (match["hash"] or tpi >= 24)
    inches = _gauge_inches(size) if is_gauge else number(size)
    # Without a mark, "4 8" is more likely two counts than a four inch stud.
    if not inches or (inches > 2 and size.isdigit() and not match["mark"]) or not _has_threads(inches, tpi):
        return None
    is_coarse = any(isclose(INCH_MM / tpi, pitch) for pitch in standard_pitches("inch", inches * INCH_MM, "coarse"))
    if size.isdigit() and scan.has("size"):
        return None
    if _counts_something(match, "tpi", scan) and (size.isdigit() or not is_coarse):
        return None
    return _inch(match, scan, inches, tpi)


@other.on(
    rf"(?<![\w./-]){_COUNT}(?P<hash># ?|no\.? ?)?(?P<gauge>\d{{1,2}})(?: ?[-x] ?(?P<tpi>\d\d))?{END}(?! ?mm)"
    rf"{_SERIES}{_INCH_LENGTH}"
)
def _numbered_screw(match: Match, scan: Scan) -> Found:
    inches, tpi = _gauge_inches(match["gauge"]), match["tpi"] and float(match["tpi"])
    if inches is None or not (match["hash"] or (tpi and _is_pitch("inch", inches * INCH_MM, INCH_MM / tpi))):
        return None
    if not tpi and re.search(f"{word('numbered')} $", scan.before(match)):
        return None
    return _inch(match, scan, inches, tpi or None)


def _ask_about_spanner(match: Match, scan: Scan) -> Found:
    is_key = bool(re.search(_KEY, match[0]))
    inch = "/" in match["width"] or match["unit"] not in (None, "mm")
    if not (inch or match["unit"] or re.search(word("spanner"), match[0])):
        return None
    if not match["unit"] and re.fullmatch(ISO_CLASS, match["width"]):
        return None
    system: System = "inch" if inch else "metric"
    width, shown = number(match["width"]), f"{match['width']} {'in' if inch else 'mm'}"
    fitting = sizes_for_wrench(system, width, key=is_key)
    heads = {"din": Meaning.DIN_HEAD, "heavy": Meaning.HEAVY_HEX, "hv": Meaning.HV_SET}
    diameters = {size_name(system, each): each for each in standard_sizes(system)}
    choices = [reads_as(size, size_values(system, diameters[size]), heads.get(head)) for size, head in fitting.items()]
    diameter = width * INCH_MM if inch else width
    if standard_pitches(system, diameter):
        choices.append(reads_as(shown, size_values(system, diameter), Meaning.THREAD_IS))
    if is_key:
        code = Unclear.HEX_KEY if fitting else Unclear.HEX_KEY_FITS_NOTHING
    else:
        code = Unclear.SPANNER if fitting else Unclear.SPANNER_FITS_NOTHING

    def fits(values: Values) -> bool:
        size = values.get("size")
        if size is None or size.system != system:
            return bool(values.get("flange_size"))
        widths = wrench_sizes(Thread(system=system, diameter_mm=size.diameter_mm, pitch_mm=0.1)).values()
        return not widths or any(isclose(number(known), width) for known in widths)

    return Hint(ask_thread(code, *choices, width=shown, one_of=tuple(fitting)), fits)


other.on(rf"{START}{_WIDTH} ?-?(?:{_TOOL}|{word('head_after_its_size')})\b")(_ask_about_spanner)
other.on(rf"\b(?:(?:{_TOOL})(?: {word('size')})?(?: {word('is')}|:)?|{word('head_before_its_size')}) ?{_WIDTH}")(
    _ask_about_spanner
)


@other.on(
    rf"{START}(?P<count>\d{{1,3}}) (?P<size>\d{{1,2}}/[1-9]\d?)(?: ?{INCHES})?"
    rf"(?P<plural> {word('bolts', 'screws')}\b)?"
)
def _count_then_fraction(match: Match, scan: Scan) -> Found:
    count, size = int(match["count"]), match["size"]
    if count > 1 and not standard_pitches("inch", (count + number(size)) * INCH_MM):
        # Only the count is taken here; the size is left for the next rule.
        scan.take(*match.span("count"))
        scan.claims.append(Claim({"bolts": count}, False, *match.span("count")))
        return None
    if count > 1 and match["plural"]:
        whole = size_values("inch", (count + number(size)) * INCH_MM)
        return ask_thread(
            Unclear.COUNT_OR_SIZE,
            reads_as(f"{count}-{size}", whole, Meaning.INCH_BOLTS),
            *notations(f"{count} x {size} in"),
            words=quoted(match[0]),
        )
    return None


@other.on(
    rf"{START}{_COUNT}(?P<size>{_INCH_SIZE})(?P<mark> ?{INCHES})?"
    rf"(?:(?P<joint> ?[-x] ?| (?=\d+(?:\.\d+)? ?(?:tpi|un|n[cf])))(?P<tpi>4[ -]1/2|\d{{1,3}}(?:\.\d{{1,6}})?){END}"
    rf"(?! \d+/\d| ?{INCHES}(?! [^\W\d_])| ?mm| ?{word('long')}))?(?![\d/]|[.,]\d|-\d){_SERIES}{_INCH_LENGTH}"
)
def _inch_size(match: Match, scan: Scan) -> Found:
    size = match["size"]
    inches, tpi = number(size), number(match["tpi"]) if match["tpi"] else None
    named = match["mark"] or re.search(r"un|n[cf]|tpi", match[0])
    if re.fullmatch(ISO_CLASS, size) or (inches > 4 and not re.search("tpi", match[0])):
        return None
    standard = bool(tpi and _is_pitch("inch", inches * INCH_MM, INCH_MM / tpi))
    alone = size == scan.source and scan.expecting == "thread" and standard_pitches("inch", inches * INCH_MM)
    if not ("/" in size or named or standard or (alone and inches <= 1)):
        return None
    if match["count"] and "/" in size and not match["tpi"] and re.match(r"[1-3]x", match[0]):
        count, bolt = int(match["count"]), size_values("inch", inches * INCH_MM)
        return ask_thread(
            Unclear.LENGTH_OR_COUNT,
            Choice(does=gives(bolt, length_mm=count * INCH_MM), shown=size, means=Meaning.SIZE_AND_LENGTH, count=count),
            Choice(does=gives(bolt, bolts=count), shown=size, means=Meaning.BOLTS_OF_SIZE, count=count),
            number=match["count"],
            words=quoted(match[0]),
        )
    if match["length"] and number(match["length"]) < 0.75 * inches:
        choices = notations(f"{size} in", f"{match['length']} in")
        return ask_thread(Unclear.WHICH_DIAMETER, *choices, words=quoted(match[0]))
    if tpi and not standard and "x" in match["joint"] and not re.search("tpi|un", match[0]) and not match["length"]:
        return {**_with_count(match, size_values("inch", inches * INCH_MM)), "length_mm": tpi * INCH_MM}
    return _inch(match, scan, inches, tpi)


@other.on(rf"(?<![\w.,/-])#?(?P<width>{_DECIMAL}) ?(?P<unit>mm)\b(?P<sure> {word('thread')}\b)?")
def _millimetres(match: Match, scan: Scan) -> Found:
    if match["sure"]:
        return size_values("metric", number(match["width"]))
    if scan.has("size") or scan.has("flange_size"):
        if scan.expecting not in (None, "thread"):
            return None
        length = Choice(does=Fills(question="length", amount=f"{match['width']} mm"), means=Meaning.BOLT_LENGTH)
        return Doubt(
            code=Unclear.WHAT_IS_IT,
            asks="number",
            figures={"words": quoted(match[0])},
            choices=(length, LEAVE_OUT),
            number=match["width"],
        )
    return _ask_about_spanner(match, scan) if scan.expecting in (None, "thread") else None


@other.on(rf"{START}(?P<pitch>\d(?:[.,]\d\d?)?)(?: ?x ?(?P<length>\d{{1,3}})(?: ?mm)?)?(?![\w%/]|[.,]\d| ?{_UNIT})")
def _pitch_after_a_space(match: Match, scan: Scan) -> Found:
    size = re.search(r"\bm ?(\d+) $", scan.before(match))
    pitch = number(match["pitch"])
    if not (size and pitch > 0.5 and _is_pitch("metric", float(size[1]), pitch)) or _counts_something(
        match, "pitch", scan
    ):
        return None
    return {"pitch_mm": pitch, **({"length_mm": number(match["length"])} if match["length"] else {})}


other.append(Vocabulary(vocabulary.choices("series")))


@other.on(rf"\b{word('fine')}\b")
def _fine(match: Match, scan: Scan) -> Found:
    """After a size or a grade it is the pitch. In "is that fine" it is not."""
    is_a_remark = re.search(rf"\b{word('before_a_remark')} $", scan.before(match))
    return None if is_a_remark else {"series": "fine"}
