"""The list that /template hands out. Its headings and cells are words that the language's lexicon reads back."""

from bot.language import ENGLISH, Language, Words, numeral, pgettext, render

_HEADINGS = (
    pgettext("template heading, which the lexicon must read", "Tag"),
    pgettext("template heading, which the lexicon must read", "Size"),
    pgettext("template heading, which the lexicon must read", "Grade"),
    pgettext("template heading, which the lexicon must read", "Lubricant"),
    "K",
    pgettext("template heading, which the lexicon must read", "Preload"),
    pgettext("template heading, which the lexicon must read", "Qty"),
    pgettext("template heading, which the lexicon must read", "Scenario"),
    # Translators: a flange's pressure class.
    pgettext("template heading, which the lexicon must read", "Class"),
    pgettext("template heading, which the lexicon must read", "Gasket"),
)
_OILED = pgettext("template cell, which the lexicon must read", "oiled")
_MOLY = pgettext("template cell, which the lexicon must read", "moly")
# Translators: SAE grade 5.
_GRADE_5 = pgettext("template cell, which the lexicon must read", "grade 5")
_OF_PROOF = pgettext("template cell, which the lexicon must read", "60% proof")
# Translators: the scenario of a pressure joint.
_PRESSURE = pgettext("template cell, which the lexicon must read", "pressure")
_SPIRAL = pgettext("template cell, which the lexicon must read", "spiral wound")
_ROWS: tuple[tuple[Words, ...], ...] = (
    _HEADINGS,
    (pgettext("example tag", "P-101 base"), "M16", "8.8", _OILED, "", "", "4", "", "", ""),
    (pgettext("example tag", "C-2 cover"), "3/4", _GRADE_5, "", numeral("0.2"), _OF_PROOF, "12", "", "", ""),
    (pgettext("example tag", "V-7 manway"), "1-8 UN", "B7", "PTFE", "", "", "8", _PRESSURE, "", ""),
    (pgettext("example tag", "P-101 suction"), '4"', "B7", _MOLY, "", "", "", "", "300", _SPIRAL),
)


def template_rows(language: Language) -> tuple[tuple[str, ...], ...]:
    return tuple(tuple(render(cell, language) for cell in row) for row in _ROWS)


TEMPLATE = template_rows(ENGLISH)
