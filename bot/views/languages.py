"""The languages' names, and what a reader should know of the translations."""

from functools import cache

from bot.language import _

MODEL_MADE = _(
    "The translations, and the words that I read in them, are model-made. No native speaker has checked them. "
    "If a warning is unclear, read it in English too: /language en"
)


@cache
def name_of(code: str) -> str:
    """In the language itself, so that its readers can find it.

    >>> name_of("de"), name_of("ru")
    ('Deutsch', 'Русский')
    """
    from babel import Locale

    return (Locale.parse(code).get_language_name() or code).capitalize()
