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
    add(folder, "zz.toml", '[choices.lubricant]\noiled = ["oliato"]\n[hazards]\nwheel = ["ruota"]\nleak = ["!perdita"]')
    gaps = {name for language, name in gaps_in(load(folder)) if language == "zz"}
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


@pytest.mark.parametrize(
    "said", ["no oil or moly", "no oil or wax or moly", "no oil, wax or moly", "sin aceite o moly"]
)
def test_a_negation_reaches_over_or(said):
    assert "lubricant" not in read(f"M16 8.8 {said}").values


@pytest.mark.parametrize(
    ("line", "phone", "field", "value"),
    [
        ("M16 8.8 dos pernos", "es", "bolts", 2),
        ("M16 8.8 dos bolts", "pt", "bolts", None),
        ("M16 8.8 once pernos", "es", "bolts", 11),
        ("M16 8.8 once bolts", "en", "bolts", None),
        ("M16 8.8 óleo no parafuso", "pt", "lubricant", "oiled"),
        ("M16 8.8 com óleo no parafuso da bomba", "en", "lubricant", "oiled"),
        ("M16 8.8 keine Last", "de", "loads_done", True),
        ("M16 8.8 not last", "en", "loads_done", None),
    ],
)
def test_a_word_with_two_meanings_goes_by_the_users_language_or_the_lines(line, phone, field, value):
    assert read(line, language=phone).values.get(field) == value


@pytest.mark.parametrize(
    ("line", "phone", "torque_nm"),
    [("M30 1.455 Nm", "en", 1455), ("M3 1.255 Nm", "de", 1.255), ("1.356 Nm", "en", 1.356), ("1.356 Nm", "de", None)],
)
def test_a_point_before_three_digits_may_mark_thousands(line, phone, torque_nm):
    assert read(line, language=phone).values.get("torque_nm") == torque_nm


@pytest.mark.parametrize("said", ["seco no gotea", "seco não está vazando", "сухой не течет", "dry no gouges"])
def test_a_negation_that_is_spent_on_something_else_leaves_the_lubricant(said):
    assert read(f"M16 8.8 {said}").values["lubricant"] == "dry"


@pytest.mark.parametrize("said", ["oiled second pass", "oiled secondary crusher", "greased die plate"])
def test_another_languages_word_does_not_take_an_english_lubricant_back(said):
    assert read(f"M16 8.8 {said}").values["lubricant"] == "oiled"


@pytest.mark.parametrize("said", ["10.9 probably", "10.9 vermutlich", "10.9 наверное", "10.9, no estoy seguro"])
def test_a_guess_counts_after_its_grade_too(said):
    assert "grade" not in read(f"M16 dry {said}").values


@pytest.mark.parametrize(
    "said", ["dry lubricated", "trocken geschmiert", "lubricado en seco", "lubrificado a seco", "сухая смазка"]
)
def test_a_dry_lubricant_is_not_dry(said):
    assert "lubricant" not in read(f"M16 8.8 {said}").values


@pytest.mark.parametrize(
    ("line", "grade", "length_mm"),
    [
        ("Болт М16-6gх60.88", "8.8", 60),
        ("Болт М20х80.58.019 ГОСТ 7798-70", "5.8", 80),
        ("Болт М12х1,25-6gx60.109.40Х.016 ГОСТ 7798-70", "10.9", 60),
        ("M16x50.88", None, 50.88),
    ],
)
def test_a_gost_designation_gives_its_class(line, grade, length_mm):
    reading = read(line)
    assert (reading.values.get("grade"), reading.values["length_mm"], reading.doubts) == (grade, length_mm, [])


def test_what_is_denied_sets_no_scenario_and_no_warning():
    reading = read("M16 8.8 oiled, not under pressure, no rust")
    assert "scenario" not in reading.values and reading.cautions == []
    assert read("M16 8.8 ran out of oil").values["grade"] == "8.8"


def test_a_word_is_named_as_it_was_typed():
    assert read("M16 8.8 geölt Zörkwäx, ñandú").unknown == ["zörkwäx", "ñandú"]


@pytest.mark.parametrize(
    ("compound", "hazard"), [("Vorderradnabenschraube", "wheel"), ("Förderbandgetriebehalter", None)]
)
def test_a_compound_is_judged_by_its_parts(compound, hazard):
    reading = read(f"M12 10.9 trocken {compound}")
    assert reading.hazard == hazard and (hazard or not reading.unknown)
