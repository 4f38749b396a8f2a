"""Reads the name of a language that the bot speaks."""

from functools import cache

from bot.language import codes
from bot.parsing import lexicon
from bot.parsing.lexicon.accents import folded

_LONGEST = 40


@cache
def _codes_by_name(spoken: tuple[str, ...]) -> dict[str, str]:
    from babel import Locale

    names = ((Locale.parse(code).get_language_name(named_in), code) for code in spoken for named_in in spoken)
    return {folded(name.lower()): code for name, code in names if name}


def language_called(text: str) -> str | None:
    """The code for a language's name in any of them, alone or as in "English please".

    >>> language_called("Inglés"), language_called("in English please"), language_called("English thread")
    ('en', 'en', None)
    """
    if len(text) > _LONGEST or any(map(str.isdigit, text)):
        return None
    if code := lexicon.key_of("languages", text.strip(" .!?")):
        return code if code in codes() else None
    words = (word.strip(",.!?¿¡") for word in folded(text.lower()).split())
    names = [word for word in words if not lexicon.is_one_of("answers.beside_a_language", word)]
    return _codes_by_name(tuple(codes())).get(names[0]) if len(names) == 1 else None
