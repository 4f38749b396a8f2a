"""Whether a single word is known to be harmless. The lists are sets, so that thousands of words cost nothing."""

from collections.abc import Iterator
from functools import cache, lru_cache

from bot.parsing import lexicon
from bot.parsing.compounds import parts_of
from bot.parsing.lexicon import DEFAULT
from bot.parsing.lexicon.phrases import ANY_ENDING

# A stem with this mark takes any of its language's [plain] endings.
_STEM = "~"
_HARMLESS = ("words", "nouns", "verbs", "things")
_SHORTEST_OPEN_STEM, _LONGEST_STEM = 3, 40
# Shorter words, such as articles, would let almost anything pass for a compound.
_SHORTEST_PART = 4
_REMEMBERED = 8192


def _without_s(word: str) -> Iterator[str]:
    word = word.removesuffix("'s").removesuffix("'")
    yield word
    if word.endswith("s") and not word.endswith("ss"):
        yield word[:-1]
    if word.endswith(("ses", "xes", "ches", "shes")):
        yield word[:-2]
    if word.endswith("ies"):
        yield word[:-3] + "y"


def _without_ed_or_ing(word: str) -> Iterator[str]:
    for ending in ("ed", "ing"):
        if word.endswith(ending) and len(stem := word.removesuffix(ending)) > 1:
            yield from (stem, stem + "e")
            if stem[-1] == stem[-2]:
                yield stem[:-1]
            if stem[-1] == "i":
                yield stem[:-1] + "y"


def _is_listed(language: str, word: str, *names: str) -> bool:
    endings = lexicon.plain("endings", language)
    forms = {word, word + _STEM}
    for end in range(2, min(len(word), _LONGEST_STEM) + 1):
        forms.update([word[:end] + ANY_ENDING] if end >= _SHORTEST_OPEN_STEM else ())
        forms.update([word[:end] + _STEM] if word[end:] in endings else ())
    return any(not forms.isdisjoint(lexicon.plain(name, language)) for name in names)


def _is_listed_in_any(word: str, *names: str) -> bool:
    return any(_is_listed(language, word, *names) for language in lexicon.loaded().by_language)


@lru_cache(maxsize=_REMEMBERED)
def is_suspect(word: str) -> bool:
    return _is_listed_in_any(word, "suspect")


@lru_cache(maxsize=_REMEMBERED)
def is_doubting(word: str, *, stands_before: bool = True) -> bool:
    """Whether it may take back the lubricant that it stands beside."""
    return _is_listed_in_any(word, "doubting", *(["doubting_before"] if stands_before else ()))


def is_ordinary(word: str) -> bool:
    """Whether it is too small a word to be named as unused."""
    return lexicon.is_one_of("words.ordinary", word)


@cache
def compounding_languages() -> list[str]:
    return [language for language in lexicon.loaded().by_language if lexicon.plain("joins", language)]


@lru_cache(maxsize=_REMEMBERED)
def is_a_harmless_part(language: str, part: str) -> bool:
    names = _HARMLESS if len(part) >= _SHORTEST_PART else ("nouns", "things") if len(part) > 2 else ()
    return _is_listed(language, part, "in_compounds", *names) and not (is_suspect(part) or is_doubting(part))


def _harmless_parts(language: str, word: str) -> tuple[str, ...]:
    if language not in compounding_languages():
        return ()
    return parts_of(word, lexicon.plain("joins", language), lambda part: is_a_harmless_part(language, part))


@lru_cache(maxsize=_REMEMBERED)
def is_a_thing(word: str) -> bool:
    """Whether it names an ordinary steel part. A compound is what its last part is."""
    if is_suspect(word):
        return False
    heads = (head for language in compounding_languages() for head in _harmless_parts(language, word)[-1:])
    return any(_is_listed_in_any(each, "things") for each in _without_s(word)) or any(map(is_a_thing, heads))


def _is_an_english_form(word: str) -> bool:
    if word.endswith("ly") and word[:-2] in lexicon.plain("words", DEFAULT):
        return True
    singulars, stems = set(_without_s(word)), set(_without_ed_or_ing(word))
    verbs = {form for each in singulars | stems for form in (each, each.removeprefix("re"))}
    return bool(stems & lexicon.plain("things", DEFAULT) or verbs & lexicon.plain("verbs", DEFAULT))


def is_listed_as_harmless(language: str, word: str) -> bool:
    """As one word, and not as a compound."""
    return (
        _is_listed(language, word, *_HARMLESS)
        or any(_is_listed(language, each, "nouns", "things") for each in _without_s(word) if each != word)
        or (language == DEFAULT and _is_an_english_form(word))
    )


def is_harmless_in(language: str, word: str) -> bool:
    return is_listed_as_harmless(language, word) or bool(_harmless_parts(language, word))


@lru_cache(maxsize=_REMEMBERED)
def is_harmless(word: str) -> bool:
    """
    >>> [is_harmless(each) for each in ("conveyors", "refitting", "boss's", "turntable", "railing")]
    [True, True, True, False, False]
    """
    if is_suspect(word):
        return False
    languages = lexicon.loaded().by_language
    return is_ordinary(word) or is_doubting(word) or any(is_harmless_in(language, word) for language in languages)
