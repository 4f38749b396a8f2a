"""Figures, units and quotation marks follow the language. Russian shows best what does not, by its alphabet."""

import re

import pytest

from bot.inputs import INPUTS
from bot.interview.declared import QUESTIONS
from bot.interview.oneshot import respond
from bot.language import ENGLISH, _, codes, join, language_of, numeral, render, uncapitalised
from bot.lists import compute
from bot.lists.template import template_rows
from bot.views.details import details_text
from bot.views.documents.sheets import csv_file
from bot.views.notation import Notation
from bot.views.quantities import Show
from bot.views.unused import input_name
from bot.views.workings import workings
from tests.bot.chat import Chat

RU, DE = language_of("ru"), language_of("de")
LINES = """
    spanner 24 8.8 dry | 2.5 mm | M16 8.8 0.15 | M16 8.8 dry 8 kg | M16 8.8 dry loss 0.5 | M16 8.8 dry 0 Nm
    M16 8.8 dry 8-8.6 Nm | M16 8.8 dry 180 | 1,450 Nm to ftlb | M10 10.9 dry into aluminium 12.5 mm engaged | DN100 PN16
    M20 10.9 oiled grip 100 mm | M36 10.9 grip 230 mm tensioner 800 kN at 1500 bar | M12, M16, M20 8.8 oiled
    M16 B7 oiled service temperature 350C | M36 10.9 moly tool 4000 Nm at 700 bar | M20 10.9 K2 km 0.13 torque method
    M16 8.8 oiled 4 bolts shear 9 kN tension 40 kN total | 200 Nm wrench 450 mm crowfoot 50 mm | M16 8.8 K 0
"""
# Inch units and symbols, which Russian writes in Latin letters too.
LATIN = {"ft", "lb", "in", "kip", "ksi", "psi", "lbf", "thou", "km", "dw", "ls", "mu", "phi"}


def leaks(text):
    text = re.sub(r"«[^»]*»|\d+\.\d+\.\d+|\b(?:4\.6|8\.8|10\.9|12\.9)\b", "", text)
    words = set(re.findall(r"(?<![/\w])(?:[a-z]{2,}|Nm|N·m|kN|MPa)\b", text)) - LATIN
    return words | set(re.findall(r"(?<![\w.])\d+\.\d+|“", text))


@pytest.mark.parametrize("line", [each.strip() for each in re.split(r"[|\n]", LINES) if each.strip()])
def test_a_reply_has_no_english_word_unit_or_decimal_point(line):
    response = respond(line, language=RU)
    shown = [response.text]
    if result := response.result:
        shown.append(render(details_text(response.draft, result, response.show), RU))
        shown += [render(step.value, RU) for step in workings(result, "metric")]
    assert leaks("\n".join(shown)) == set()


def test_nor_has_a_declared_questions_example_or_button():
    shown = [words for each in QUESTIONS.values() for words in (each.example, *(one.label for one in each.options))]
    assert leaks(render(join("\n", *shown), RU)) == set()


def test_nor_has_the_name_of_any_choice():
    named = [input_name(each, value, Show("metric")) for each in INPUTS.values() for value in each.values]
    assert leaks(render(join("\n", *named), RU)) == set()


@pytest.mark.parametrize(
    ("written", "russian"),
    [("2.5 mm", "2,5 мм"), ("180 Nm", "180 Н·м"), ("M1.6x0.35", "M1.6x0.35"), ("1.455", "1,4550"), ("0.125", "0,125")],
)
def test_notation(written, russian):
    assert (render(Notation(written), ENGLISH), render(Notation(written), RU)) == (written, russian)


@pytest.mark.parametrize("typed", ["кгс·м", "8 kgf·m"])
def test_a_units_button_can_be_typed_in_either_alphabet(database, typed):
    assert "78,5 Н·м" in Chat(database, language="ru").say("M12 8.8 dry 8 kg", typed)


def test_semicolons_part_figures_only_beside_a_decimal_comma():
    figures = join(", ", numeral("0.2"), "1")
    assert (render(figures, ENGLISH), render(figures, DE)) == ("0.2, 1", "0,2; 1")
    assert render(join(", ", "B7", "PTFE"), DE) == "B7, PTFE"


def test_quoted_words_take_the_languages_marks():
    quoted = _("{words}", words="“4”” “x”")
    assert [render(quoted, each) for each in (ENGLISH, RU, DE)] == ["“4”” “x”", "«4”» «x»", "„4”“ „x“"]


def test_the_catalogue_says_whether_a_noun_keeps_its_capital():
    assert [render(uncapitalised("Mutter"), each) for each in (ENGLISH, RU, DE)] == ["mutter", "mutter", "Mutter"]


@pytest.mark.parametrize("code", codes())
@pytest.mark.parametrize("line", ["DN100 PN16 8.8 fibre oiled", "M10 10.9 dry into aluminium 12 mm engaged"])
def test_a_card_keeps_what_the_english_one_keeps(code, line):
    language = language_of(code)
    card = respond(line, language=language).text
    assert render(_("Preload can be 25–35% off."), language) in card
    assert card.count("\n") == respond(line).text.count("\n")


@pytest.mark.parametrize("code", codes()[1:])
def test_the_template_reads_back_as_the_english_one(code):
    def computed(language):
        table = compute.read_table(csv_file(template_rows(language)))
        return [row.cells[:5] for row in compute.compute_rows(table.heading, table.rows, (), None, language)]

    assert computed(language_of(code)) == computed(ENGLISH)


@pytest.mark.parametrize(
    ("heading", "size", "rating", "read_as"),
    [
        ("Druckstufe", '4"', "300", "Class 300"),
        ("Druckstufe", "DN100", "16", "PN16"),
        ("Classe de pressão", "DN100", "40", "PN40"),
        ("PN", "DN100", "150", None),
    ],
)
def test_a_rating_of_one_kind_only_is_read_under_either_heading(heading, size, rating, read_as):
    rows = [("Size", heading, "Grade", "Lubricant", "Gasket"), (size, rating, "B7", "moly", "sheet")]
    table = compute.read_table(csv_file(rows))
    (row,) = compute.compute_rows(table.heading, table.rows, (), None, ENGLISH)
    assert read_as in row.cells[6] if read_as else row.cells[0] == "no torque"
