"""Sentences that are worded only when they are sent, in the language of whoever reads them.

`_`, `ngettext`, `pgettext` and `N_` mark the messages of the gettext catalogue in locales/. Each is a whole
sentence or label with named places. They give a `Text`, which can be joined and sent, and not searched or compared.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from gettext import GNUTranslations, NullTranslations
from io import BytesIO
from itertools import pairwise
from pathlib import Path
from string import Formatter

LOCALES = Path(__file__).parent / "locales"


@dataclass(frozen=True)
class Language:
    code: str
    catalogue: NullTranslations = field(default_factory=NullTranslations, compare=False)
    decimal_mark: str = "."


ENGLISH = Language("en")


@cache
def _load(path: Path) -> Language:
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po
    from babel.numbers import get_decimal_symbol

    with path.open("rb") as file:
        messages, compiled = read_po(file), BytesIO()
    write_mo(compiled, messages)
    compiled.seek(0)
    return Language(path.stem, GNUTranslations(compiled), get_decimal_symbol(messages.locale or "en"))


@cache
def _catalogues(folder: Path) -> dict[str, Path]:
    return {path.stem: path for path in folder.glob("*.po")}


def codes() -> list[str]:
    return [ENGLISH.code, *sorted(_catalogues(LOCALES))]


def language_named(tag: str) -> Language | None:
    """The language for a tag such as "pt-BR", if it has a catalogue."""
    code = tag.strip().lower().replace("_", "-").partition("-")[0]
    path = _catalogues(LOCALES).get(code)
    return _load(path) if path else ENGLISH if code == ENGLISH.code else None


def language_of(tag: str | None) -> Language:
    """English stands in for one without a catalogue."""
    return language_named(tag or "") or ENGLISH


class Text:
    """Words that wait for their language."""

    __slots__ = ("render",)

    def __init__(self, render: Callable[[Language], str]) -> None:
        self.render = render

    def __str__(self) -> str:
        raise TypeError("A Text has no language of its own: render it, or put it in a message's place")

    def __repr__(self) -> str:
        return f"Text({self.render(ENGLISH)!r})"

    def __add__(self, other: "Words") -> "Text":
        return join("", self, other)

    def __radd__(self, other: str) -> "Text":
        return join("", other, self)


# A plain `str` is the same in every language: notation such as M16, a mark, or the user's own words.
Words = Text | str
Place = Words | int | float


def render(words: Words, language: Language) -> str:
    return words.render(language) if isinstance(words, Text) else words


# Stored sentences in every other language: by the sentence as it is stored, and then by the language's code.
Translations = dict[str, dict[str, str]]


def translations_of(language: Language, *sentences: Words | None) -> Translations:
    """For sentences that are stored in one member's language, and that the rest of a crew will read."""
    others = [language_of(code) for code in codes() if code != language.code]
    found: Translations = {}
    for sentence in filter(None, sentences):
        stored = render(sentence, language)
        found[stored] = {other.code: text for other in others if (text := render(sentence, other)) != stored}
    return {stored: each for stored, each in found.items() if each}


def translated(stored: str, translations: Translations) -> Text:
    """What has no translation, such as the user's own words, stays as it is."""
    return Text(lambda language: translations.get(stored, {}).get(language.code, stored))


class _Places(Formatter):
    def __init__(self, decimal_mark: str) -> None:
        self._decimal_mark = decimal_mark

    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        if "," in format_spec:  # between thousands, where it would read as the decimal mark
            text = text.replace(",", "\u00a0")
        return text.replace(".", self._decimal_mark) if isinstance(value, float) else text


def _in_place(value: Place, language: Language) -> str | int | float:
    if isinstance(value, Text):
        return value.render(language)
    return _requoted(value, language) if isinstance(value, str) and "“" in value else value


def _requoted(text: str, language: Language) -> str:
    """The reader quotes a user's words before it knows who will be told, and doubts are stored so."""
    # Translators: your language's quotation marks.
    marks = pgettext("quotation marks", "“{words}”").render(language)
    return re.sub("“([^“]*)”", lambda quoted: marks.format(words=quoted[1]), text)


def _filled(template: str, places: dict[str, Place], language: Language) -> str:
    if not places:
        return template
    values = {name: _in_place(value, language) for name, value in places.items()}
    if language.decimal_mark == ".":
        return template.format_map(values)
    return _Places(language.decimal_mark).vformat(template, (), values)


def _(message: str, /, **places: Place) -> Text:
    """A message of the catalogue. A float in a place takes the language's decimal mark."""
    if not places:
        return Text(lambda language: language.catalogue.gettext(message))
    return Text(lambda language: _filled(language.catalogue.gettext(message), places, language))


def ngettext(singular: str, plural: str, count: int, /, **places: Place) -> Text:
    """A message whose form depends on a number, which stands in the place `{count}`."""
    places["count"] = count
    return Text(lambda language: _filled(language.catalogue.ngettext(singular, plural, count), places, language))


def pgettext(context: str, message: str, /, **places: Place) -> Text:
    """A message whose English has two meanings, told apart for the translator by `context`."""
    return Text(lambda language: _filled(language.catalogue.pgettext(context, message), places, language))


def N_(message: str) -> Callable[..., Text]:
    """A message for a table, whose places are filled by calling it."""
    return lambda **places: _(message, **places)


def numeral(digits: str) -> Text:
    """A formatted number, with the language's decimal mark."""
    return Text(lambda language: digits.replace(".", language.decimal_mark))


def requoted(text: str) -> Text:
    """With the language's quotation marks for “these”. A message does the same to a string in one of its places."""
    return Text(lambda language: _requoted(text, language))


def _figures_meet(items: list[str]) -> bool:
    return any(second[0].isdigit() and any(map(str.isdigit, first)) for first, second in pairwise(items))


def join(separator: str, *parts: Words | None) -> Text:
    """Whole sentences or the items of a list, side by side. Absent and empty parts are left out.

    Where the comma is the decimal mark, semicolons part a list of figures: "0,2; 1".
    """

    def joined(language: Language) -> str:
        texts = []
        for part in parts:
            if text := part.render(language) if isinstance(part, Text) else part:
                texts.append(text)
        if separator == ", " and language.decimal_mark == "," and _figures_meet(texts):
            return "; ".join(texts)
        return separator.join(texts)

    return Text(joined)


def capitalised(words: Words) -> Text:
    def first_raised(language: Language) -> str:
        text = render(words, language)
        return text[:1].upper() + text[1:]

    return Text(first_raised)


# Translators: write it as in the middle of a sentence. If it has a capital there, labels keep theirs in a list.
_A_NOUN = pgettext("a noun in mid-sentence", "bolt")


def uncapitalised(words: Words) -> Text:
    """A label as an item of a list. Notation such as K2 or PTFE keeps its capitals, and so do some languages' nouns."""

    def first_lowered(language: Language) -> str:
        text = render(words, language)
        is_a_word = text[1:2].islower() or text[1:2] == " "
        return text[:1].lower() + text[1:] if is_a_word and not _A_NOUN.render(language)[0].isupper() else text

    return Text(first_lowered)
