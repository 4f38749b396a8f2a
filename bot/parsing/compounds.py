"""Takes a compound word apart, for a language whose lexicon has [plain] joins."""

from collections.abc import Callable, Collection

_SHORTEST, _LONGEST = 6, 48


def parts_of(word: str, joins: Collection[str], is_a_part: Callable[[str], bool]) -> tuple[str, ...]:
    """The fewest parts that make up the word, without the letters that join them. Empty if it is no compound.

    >>> parts_of("lagerungsbock", ["s"], {"lager", "lagerung", "bock"}.__contains__)
    ('lagerung', 'bock')
    """
    if not (_SHORTEST <= len(word) <= _LONGEST and word.isalpha()):
        return ()
    reached: dict[int, tuple[str, ...]] = {0: ()}
    for start in range(len(word)):
        for end in range(start + 2, len(word) + bool(start)) if start in reached else ():
            if not is_a_part(part := word[start:end]):
                continue
            parts = (*reached[start], part)
            for place in (end + len(join) for join in ("", *joins) if word.startswith(join, end)):
                is_a_bare_join = place == len(word) and end < place
                if not is_a_bare_join and (place not in reached or len(parts) < len(reached[place])):
                    reached[place] = parts
    return reached.get(len(word), ())
