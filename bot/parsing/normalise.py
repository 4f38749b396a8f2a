"""Folds the many ways of typing one thing into one lower-case spelling."""

import re
import unicodedata
from functools import lru_cache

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

# Only these are corrected towards. Nothing with a digit in it is ever corrected.
_VOCABULARY = """
aircraft aluminium aluminum anchor antiseize bearing caliper concrete crowfoot crowsfoot cylinder diameter
flange galling galvanised galvanized gasket graphite grade greased helicoil hydraulic interfaces leaking
loctite lubricated machinery molybdenum molykote multiplier oiled plastic preload pressure pretensioned proof
scatter seize shear spanner spiral stainless steelwork steering structural suspension teflon tensile tension
tensioner threadlocker torque unlubricated waxed wheel wrench yield
""".split()  # noqa: SIM905
# Real words that lie a slip of the thumb away from the vocabulary.
_LEFT_ALONE = frozenset(
    """
    anchors bearings beating boring casket concerned concert crowfeet flanged flanges gaskets grace grades grate
    grave grease interface interfaces leading leaning leaving lubricant lubricate lubricator machine machined
    machines machining multiplied multiple multiply oiler plaster pleasure preloaded pressed pressures pretension
    proofs seized sheath shears sheet spanned steaming stirring structure structures swear tensioned tensions
    threadlock torqued torques waxes wheat wheels yields gallons
    """.split()  # noqa: SIM905
)
_WORD = re.compile(r"(?<![a-z\d])[a-z]{5,16}(?![a-z\d])")


@lru_cache(maxsize=4096)
def _respelt(word: str) -> str:
    if word in _LEFT_ALONE or word in _VOCABULARY:
        return word
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    # The first letter must agree, so that "boiled" and "unoiled" never become "oiled".
    candidates = [known for known in _VOCABULARY if known[0] == word[0]]
    best = process.extractOne(word, candidates, scorer=OSA.distance, score_cutoff=1 if len(word) < 9 else 2)
    return best[0] if best else word


def normalise(text: str) -> str:
    text = re.sub(r"(?<=\d) ?(?=[¼-¾⅐-⅞])", "-", text.translate(_BEFORE_NFKC))
    text = unicodedata.normalize("NFKC", text).lower()
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    for pattern in (_COUNTED, _NAMED_GRADE):
        text = pattern.sub(lambda match: str(_COUNTS[match[1]]), text)
    return _WORD.sub(lambda match: _respelt(match[0]), text).strip()
