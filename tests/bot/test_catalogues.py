"""Each language's catalogue is whole, and keeps what a translation must not change."""

import re
from collections import Counter
from functools import cache
from string import Formatter

import pytest
from babel.messages import Message
from babel.messages.pofile import read_po

from bot.language import LOCALES, _, language_of, ngettext, render
from bot.views.guidance import COMMANDS, DESCRIPTION, SHORT_DESCRIPTION
from tests.catalogue import TEMPLATE

CODES = sorted(path.stem for path in LOCALES.glob("*.po"))
# Commands, flags, grades, threads and marks.
_NEVER_TRANSLATED = re.compile(
    r"(?<![\w/])/[a-z]{3,}\b|--[a-z]+|\b(?:4\.6|8\.8|10\.9|12\.9)(?!\d)|\bM\d+(?:x[\d.]*\d)?|\bA[24]-\d0|[⛔⚠✅]"
)
_FIGURE = re.compile(r"\d+(?:[.,]\d+)*")


@cache
def messages_in(path):
    with path.open("rb") as file:
        return {(each.context, forms(each.id)[0]): each for each in read_po(file) if each.id}


def forms(words):
    return (words,) if isinstance(words, str) else tuple(words)


def places(text):
    return {(name, spec) for _text, name, spec, _how in Formatter().parse(text) if name is not None}


def figures(text):
    """Without their marks, which differ. A single digit may be written as a word."""
    bare = "".join(literal for literal, *_place in Formatter().parse(text))
    found = (re.sub(r"\D", "", each) for each in _FIGURE.findall(re.sub(r"(?<=\d)[\u00a0\u202f](?=\d{3})", "", bare)))
    return {each for each in found if len(each) > 1}


def faults_of(english, translation, plural):
    plural_forms = len(set(map(plural, (*range(30), 10**6))))
    if translation is None or translation.fuzzy or not all(forms(translation.string)):
        yield "missing"
        return
    source = forms(english.id)[-1]
    if len(forms(translation.string)) != (plural_forms if english.pluralizable else 1):
        yield "wrong number of plural forms"
    for number, text in enumerate(forms(translation.string)):
        # Where the first form is for one alone, it may say so in a word. Russian's is for 21 too.
        may_lack = {("count", "")} if english.pluralizable and number == 0 and plural(21) else set()
        if places(text) - places(source) or places(source) - places(text) - may_lack:
            yield "places differ"
        if Counter(_NEVER_TRANSLATED.findall(source)).keys() - _NEVER_TRANSLATED.findall(text):
            yield "a command, grade, thread or mark is lost"
        if figures(source) - figures(text):
            yield "a figure is lost"
        if re.search(r"(?<![\d.,])[1-9]\d{0,2}[.,]000(?!\d)", text):
            yield "a thousands separator"


def test_the_four_languages_are_there():
    assert {"de", "es", "pt", "ru"} <= set(CODES)


@pytest.mark.parametrize("code", CODES)
def test_every_message_is_translated_with_its_places(code):
    template, own = messages_in(TEMPLATE), messages_in(LOCALES / f"{code}.po")
    plural = language_of(code).catalogue.plural
    faults = [(fault, key) for key, each in template.items() for fault in faults_of(each, own.get(key), plural)]
    assert faults == []
    assert own.keys() - template.keys() == set(), "run: make messages"


@pytest.mark.parametrize(
    ("english", "translation", "fault"),
    [
        ("Stop.", "", "missing"),
        ("At most {torque}.", "Höchstens.", "places differ"),
        ("At most {share:.0f}.", "Höchstens {share}.", "places differ"),
        (("{count} bolt", "{count} bolts"), ("{count} болт", "{count} болтов"), "wrong number of plural forms"),
        (("{count} bolt", "{count} bolts"), ("один болт", "{count} болта", "{count} болтов"), "places differ"),
        ("Try M16 8.8", "Z. B. M16 8,8", "a command, grade, thread or mark is lost"),
        ("Wait 20 minutes.", "Warten.", "a figure is lost"),
        ("Up to 10,000 rows.", "Bis 10.000 Zeilen.", "a thousands separator"),
    ],
)
def test_a_fault_in_an_entry_is_found(english, translation, fault):
    assert set(faults_of(Message(english), Message(english, translation), language_of("ru").catalogue.plural)) == {
        fault
    }


@pytest.mark.parametrize("code", CODES)
def test_the_menu_and_the_descriptions_fit_telegrams_limits(code):
    language = language_of(code)
    assert len(render(SHORT_DESCRIPTION, language)) <= 120 and len(render(DESCRIPTION, language)) <= 512
    assert max(len(render(purpose, language)) for purpose in COMMANDS.values()) <= 256


def test_russian_has_three_plural_forms():
    bolts = [
        render(ngettext("{count} bolt", "{count} bolts", each), language_of("ru")) for each in (1, 4, 8, 12, 21, 24)
    ]
    assert bolts == ["1 болт", "4 болта", "8 болтов", "12 болтов", "21 болт", "24 болта"]


@pytest.mark.parametrize("code", CODES)
def test_thousands_are_not_marked_as_decimals_are(code):
    assert render(_("{rows:,} {mu:,.2f}", rows=5000, mu=1234.5), language_of(code)) == "5\u00a0000 1\u00a0234,50"
