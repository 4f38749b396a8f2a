"""Folds the many ways of typing one thing into one lower-case spelling."""

import re
import unicodedata

from bot.parsing.spelling import respell

_BEFORE_NFKC = str.maketrans(
    {
        **dict.fromkeys("“”„″ʺ", '"'),
        **dict.fromkeys("‘’′´`", "'"),
        **dict.fromkeys("‐‑‒–—−", "-"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("⋅∙•", "·"),
        **dict.fromkeys("×✕", "x"),
        **dict.fromkeys("_¤", " "),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"),
        "⁄": "/",
        "\n": " ; ",
    }
)
_COUNTS = {"one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "eight": 8, "ten": 10}
_COUNTS |= {"twelve": 12, "sixteen": 16, "twenty": 20}
_COUNT_WORD = "|".join(_COUNTS)

_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\s+", " "),
        ("⁄", "/"),
        (r"''", '"'),
        (r"\+/?-", "±"),
        ("μ", " mu "),
        ("[φϕ]", " phi "),
        ("[ø⌀]", " diameter "),
        # Cyrillic units, and Cyrillic or Greek letters that look Latin.
        (r"(?<![а-я])кгс?[ .·*-]*м(?![а-я])", "kgfm"),
        (r"(?<![а-я])н[ .·*-]*м(?![а-я])", "nm"),
        (r"(?<![а-я])кн(?![а-я])", "kn"),
        (r"(?<![а-я])мпа(?![а-я])", "mpa"),
        (r"(?<![а-я])мм(?![а-я])", "mm"),
        (r"(?<=\d) ?[х*] ?(?=[\d.м]|m\d)", "x"),
        (r"(?<![а-я])м(?= ?\d)", "m"),
        (r"\bа(?=\d)", "a"),
        (r"\bв(?=\d)", "b"),
        (r"\bду ?(?=\d)", "dn"),
        (r"\bру ?(?=\d)", "pn"),
        (r"(?<=\d) ?/ ?(?=\d)", "/"),
        (r"(?<![\w.,/-])([1-9]\d?)(?:\.|- | -| - )(\d{1,2}/[1-9]\d?)(?![\d]|\.\d)", r"\1-\2"),
        # Values run together, or set apart by slashes: M16/8.8/oiled, 8.8dry.
        (r"(\bm\d[\d.,x]*)/(?=\d{1,2}[.,][689]\b|[ab]\d)", r"\1 "),
        (r"(?<=\d[.,][689])/?(?=dry|oil|moly|grease|anti|wax|ptfe)", " "),
        # No number starts with a zero, so that is a thousands group.
        (r"(?<![\w.,/-])(\d{1,3}) (0\d\d)(?!\d)", r"\1\2"),
        # A comma is a decimal or thousands mark only where it can be one.
        (r"(?<!\d),|,(?!\d)", ", "),
        (r"(\.\d+),(?=\d)(?<!\d\.\d\d\d,)", r"\1, "),
        (r",(?=\d{1,2}[./]\d)", ", "),
        (r"\bhalf(?: an)?[ -]inch\b", "1/2 in"),
        (r"\bthree[ -]quarters?[ -]inch\b", "3/4 in"),
        (r"\bquarter[ -]inch\b", "1/4 in"),
        (r" +", " "),
    )
]
_COUNTED = re.compile(rf"\b({_COUNT_WORD})(?= (?:bolts?|studs?|holes?|inch|interfaces?|sloped)\b)")
_NAMED_GRADE = re.compile(rf"(?<=grade )({_COUNT_WORD})\b")


def normalise(text: str) -> str:
    text = re.sub(r"(?<=\d) ?(?=[¼-¾⅐-⅞])", "-", text.translate(_BEFORE_NFKC))
    # An apostrophe or a thin space between digits only ever marks thousands.
    text = re.sub(r"(?<=\d)['\u2009\u202f](?=\d{3}(?!\d))", "", text)
    text = unicodedata.normalize("NFKC", text).lower()
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    for pattern in (_COUNTED, _NAMED_GRADE):
        text = pattern.sub(lambda match: str(_COUNTS[match[1]]), text)
    return respell(text).strip()
