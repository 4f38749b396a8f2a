"""The languages' names, and what a reader should know of the translations."""

from functools import cache

from bot.language import Words, _, codes, language_of, render

MODEL_MADE = _(
    "The translations, and the words that I read in them, are model-made. No native speaker has checked them. "
    "If a warning is unclear, read it in English too: /language en"
)
# Stands for a file's name.
PASTED_TABLE = _("Your table")


def document_name(stored: str) -> Words:
    """A pasted table's name was stored in the language of whoever pasted it."""
    return PASTED_TABLE if any(stored == render(PASTED_TABLE, language_of(code)) for code in codes()) else stored


@cache
def name_of(code: str) -> str:
    """In the language itself, so that its readers can find it.

    >>> name_of("de"), name_of("ru")
    ('Deutsch', 'Русский')
    """
    from babel import Locale

    return (Locale.parse(code).get_language_name() or code).capitalize()
