"""What every language's lexicon must have, and how five of them are read together."""

import pytest

from bot.parsing import lexicon
from bot.parsing.lexicon.files import load
from bot.parsing.reader import read
from tests.bot.test_lexicon import add, folder  # noqa: F401

_NEGATIONS = ("negation.not", "negation.not_used", "negation.gone", "plain.doubting")


def gaps_in(words):
    """Whoever can say "oiled" in a language must be understood when they say "not oiled", or "wheel nut"."""
    needed = [*_NEGATIONS, *(name for name in words.by_language["en"] if name.startswith("hazards."))]
    return [
        (language, name)
        for language, own in words.by_language.items()
        if any(name.startswith("choices.lubricant.") for name in own)
        for name in needed
        if not any(phrase[0] != "!" for phrase in own.get(name, ()))
    ]


def test_a_language_that_knows_a_lubricant_knows_the_negations_and_every_hazard():
    assert gaps_in(lexicon.loaded()) == []


def test_a_language_with_a_lubricant_and_a_gap_is_refused(folder):  # noqa: F811
    add(folder, "it.toml", '[choices.lubricant]\noiled = ["oliato"]\n[hazards]\nwheel = ["ruota"]\nleak = ["!perdita"]')
    gaps = {name for language, name in gaps_in(load(folder)) if language == "it"}
    assert gaps >= {"negation.not", "hazards.leak", "hazards.anchor"} and "hazards.wheel" not in gaps


@pytest.mark.parametrize("phone", ["en", "ru", "es", "pt", "de"])
@pytest.mark.parametrize(
    "said",
    [
        *("no oil", "no moly", "no grease", "no loctite", "no aceite", "no engrasado", "oil? no", "óleo? no"),
        *("без oil", "ohne moly", "sin oil", "sem grease", "nicht oiled", "not geölt", "no смазка", "without масло"),
        *("s/óleo", "s/ aceite", "б/масла", "o. Öl", "un oiled", "de waxed"),
    ],
)
def test_no_phone_and_no_mix_of_languages_loses_a_negation(phone, said):
    assert read(f"M16 8.8 {said}", language=phone).values.get("lubricant") in (None, "dry")
