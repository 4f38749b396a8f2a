"""Folds the many ways of typing one thing into one lower-case spelling."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from bot.language import language_of
from bot.parsing import lexicon
from bot.parsing.dictation import in_figures
from bot.parsing.lexicon.accents import folded
from bot.parsing.lexicon.phrases import GAP
from bot.parsing.numbers import unit_pattern
from bot.parsing.spelling import respell
from bot.parsing.tongues import with_one_meaning

_BEFORE_NFKC = str.maketrans(
    {
        **dict.fromkeys("“”„″ʺ", '"'),
        **dict.fromkeys("‘’′´`", "'"),
        **dict.fromkeys("‐‑‒–—−", "-"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("⋅∙•", "·"),
        **dict.fromkeys("×✕", "x"),
        **dict.fromkeys("_¤¿¡«»", " "),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"),
        "⁄": "/",
        "\n": " ; ",
    }
)
_Replace = Callable[[re.Match[str]], str]
_Rewrite = tuple[str, str | _Replace]


def _to_keys(section: str, before: str, after: str, gap: str = GAP) -> tuple[str, _Replace]:
    """Writes each phrase of a section as its key."""
    keys = lexicon.keys(section)
    groups = "|".join(f"({lexicon.pattern(f'{section}.{key}', gap=gap)})" for key in keys) or "(?!)"
    return f"{before}(?:{groups}){after}", lambda match: keys[(match.lastindex or 0) - 1]


# Before a whole word only, since s/s is stainless.
_SHORTHAND = _to_keys("shorthand", "", r"(?= ?(?:[^\W\d_]{3}|oe?l\b))")
_ORDINAL = re.compile(r"(?<![\w.,+-])(\d)\.?[ºª](?= ?[^\W\d_]{3})(?! ?(?i:cel|cent|fah))|\b[Nn]\.?[º°](?= ?\d)")
_THOUSANDS_POINT = re.compile(
    rf"(?<![\w.,])([1-9]\d{{0,2}})\.(?=\d\d[1-9] ?{unit_pattern('torque', 'force', 'stress')})"
)
_BEFORE_A_TORQUE = lexicon.pattern("words.before_a_torque", "words.dry_or_oily")
_BEFORE_A_TARGET = lexicon.pattern("labels.preload", "labels.bolt_stress")
_GOST_CLASS = r"\.(?=(?:[45][68]|[689]8|1[02]9)\b)(\d+)(\d)(?:\.(\d\d[а-я]\w*))?\.?"


def _stage(gate: str, *rewrites: _Rewrite) -> tuple[re.Pattern[str], list[tuple[re.Pattern[str], str | _Replace]]]:
    """Rewrites that only a line with the gate's pattern can need."""
    return re.compile(gate), [(re.compile(pattern), replacement) for pattern, replacement in rewrites]


_STAGES = (
    _stage("", (r"\s+", " "), (r"''", '"')),
    _stage(
        "[⁄μφϕø⌀]",
        ("⁄", "/"),
        ("μ", " mu "),
        ("[φϕ]", " phi "),
        ("[ø⌀]", " diameter "),
    ),
    _stage(
        "",
        _to_keys("symbols", r"(?<![^\W\d_a-z])", r"(?![^\W\d_a-z])", gap="[ .·*-]*"),
        (rf"(?<![\w/°.]){_SHORTHAND[0]}", lambda match: f"{_SHORTHAND[1](match)} "),
    ),
    # Cyrillic letters that look Latin.
    _stage(
        "[хмав*]",
        (r"(?<=\d)(?!(?<=\b40|\b35)х[ .]) ?[х*] ?(?=[\d.]|м ?\d|m\d)", "x"),  # 40Х is a steel
        (r"(?<![а-я])м(?= ?\d)", "m"),
        (r"\bа(?=\d)", "a"),
        (r"\bв(?=\d)", "b"),
    ),
    _stage("", _to_keys("prefixes", r"(?<![^\W\d])", r"[ .=-]?(?=\d)")),
    _stage(
        "[xх]",
        # GOST puts the fit before the length, and then the class without its point, and the steel: M16-6gx60.88.35Х.
        (rf"(\bm\d[\d.,x]*-[4-8][gh] ?[xх] ?\d{{2,3}}){_GOST_CLASS}", r"\1 \2.\3 \4 "),
        (rf"(\bm\d[\d.,x]*x\d{{2,3}}){_GOST_CLASS}(?=\S* ?(?:gost|гост))", r"\1 \2.\3 \4 "),
        (r"(\bm\d[\d.,x]*)-[4-8][gh] ?[xх] ?(?=\d)", r"\1x"),
    ),
    _stage(
        "/",
        (r"(?<=\d) ?/ ?(?=\d)", "/"),
        (r"(?<![\w.,/-])([1-9]\d?)(?:\.|- | -| - )(\d{1,2}/[1-9]\d?)(?![\d]|\.\d)", r"\1-\2"),
        # Values run together, or set apart by slashes: M16/8.8/oiled, 8.8dry.
        (r"(\bm\d[\d.,x]*)/(?=\d{1,2}[.,][689]\b|[ab]\d)", r"\1 "),
    ),
    _stage("", (rf"(?<=\d[.,][689])/?(?={lexicon.word('run_on')})", " ")),
    _stage(
        r"\d \d{3}",
        # No number starts with a zero, so that is a thousands group.
        (r"(?<![\w.,/-])(\d{1,3}) (0\d\d)(?!\d)", r"\1\2"),
        # So are any three digits before a unit, where the digits before them can be no grade, size or count.
        (rf"((?:^|\b{_BEFORE_A_TORQUE} )[1-9]\d?) (?=\d{{3}} ?{unit_pattern('torque')})", r"\1"),
        (rf"(\b{_BEFORE_A_TARGET} [1-9]\d{{0,2}}) (?=\d{{3}} ?{unit_pattern('force', 'stress')})", r"\1"),
    ),
    # A comma is a decimal or thousands mark only where it can be one.
    _stage(
        ",",
        (r"(?<!\d),|,(?!\d)", ", "),
        (r"(\.\d+),(?=\d)(?<!\d\.\d\d\d,)", r"\1, "),
        (r",(?=\d{1,2}[./]\d)", ", "),
    ),
    _stage("  ", (r" +", " ")),
)

_MAY_HAVE_A_TOLERANCE = re.compile(rf"[+±∓]|{lexicon.word('plus_or_minus')}")
_SIDE = r"(\d{1,4}(?:[.,]\d{1,3})?)"
_BETWEEN_SIDES = rf"(?: ?{unit_pattern('torque', 'percent')})?(?: ?/ ?|,? (?=.\d))"
_NO_ANGLE = rf"(?!\d| ?{unit_pattern('angle')})"


def _plus_then_minus(match: re.Match[str]) -> str:
    """Without a slash, rising figures may be a range of angles: "+ 90 -100"."""
    plus, minus = (float(side.replace(",", ".")) for side in match.groups())
    return f" ±{match[1]}/-{match[2]}" if "/" in match[0] or minus <= plus else match[0]


_TOLERANCES: tuple[_Rewrite, ...] = (
    (rf"(?:\+ ?/? ?-|- ?/ ?\+|[±∓]|\b{lexicon.word('plus_or_minus')}) ?", " ±"),
    (rf"\+ ?{_SIDE}{_BETWEEN_SIDES}- ?{_SIDE}{_NO_ANGLE}", _plus_then_minus),
    (rf"(?<![\w/])- ?{_SIDE}{_BETWEEN_SIDES}\+ ?{_SIDE}{_NO_ANGLE}", r" ±\2/-\1"),
    (r"(?<=[ (]) ±", "±"),
)


def _with_marked_tolerances(text: str) -> str:
    """Starts each with ±, so that no rule takes it for an amount, or its plus for a further turn."""
    if _MAY_HAVE_A_TOLERANCE.search(text):
        for pattern, replacement in _TOLERANCES:
            text = re.sub(pattern, replacement, text)
    return text


def _in_english(ordinal: re.Match[str]) -> str:
    """Before its mark is taken for degrees: "1º passe" is no angle."""
    figure = ordinal[1]
    return f"{figure}{ {'1': 'st', '2': 'nd', '3': 'rd'}.get(figure, 'th') } " if figure else "no."


# One turn asks for the same text several times.
@lru_cache(maxsize=16)
def normalise(text: str, language: str = lexicon.DEFAULT) -> str:
    """`language` is the user's, which settles a word that has two meanings."""
    text = text if text.isascii() else _ORDINAL.sub(_in_english, text)
    text = re.sub(r"(?<=\d) ?(?=[¼-¾⅐-⅞])", "-", text.translate(_BEFORE_NFKC))
    # An apostrophe or a thin space between digits only ever marks thousands.
    text = re.sub(r"(?<=\d)['\u2009\u202f](?=\d{3}(?!\d))", "", text)
    text = folded(unicodedata.normalize("NFKC", text).lower())
    for gate, rewrites in _STAGES:
        for pattern, replacement in rewrites if gate.search(text) else ():
            text = pattern.sub(replacement, text)
    if language_of(language).decimal_mark == ",":
        text = _THOUSANDS_POINT.sub(r"\1,", text)  # 1.455 Nm is then weighed both ways, as 1,455 Nm is
    return respell(_with_marked_tolerances(in_figures(with_one_meaning(text, language)))).strip()
