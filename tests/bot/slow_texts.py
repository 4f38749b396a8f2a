"""Texts of 1,000 characters that are, or once were, slow to read. `python -m tests.bot.slow_texts` hunts for more."""

import time

from hypothesis import HealthCheck, given, settings, target
from hypothesis import strategies as st

from bot.interview.oneshot import respond
from bot.parsing import lexicon
from bot.parsing.reader import MOST_CHARACTERS

ORDINARY = "M16 8.8 oiled"
_MARKS = "1 0 12 1/2 1,5 8.8 M16 M1 B7 300# DN1 x - / , . ; : ( + ± % ° \" ' # mu K kN Nm mm a ё μ ½"
_NOTATION = [*_MARKS.split(), "\n"]
_REPEATED = ["M1", '4" ', "1/2 ", "M16 ", "B7 ", "1 ", "1", "a", "a ", "mu ", "± 1", "no ", "(", "zq ", "or M8 ", "1,"]


def filled(piece):
    return (piece * MOST_CHARACTERS)[:MOST_CHARACTERS]


FINDS = [
    *map(filled, _REPEATED),
    *map(filled, ("μ", "μ ", "ﷺ", "½", "x,", "\n")),
    *map(filled, ("à ", ";ally ", "agujero ciego -\nblind flansch ", "sem óleo no parafuso ", "rad last um ")),
    filled("μ" * 60 + "zq " * 400),
    filled("dozenK 8.8" * 7 + "ё " * 500),
    filled("".join(f"M{size} " for size in range(300))),
    filled("".join(f"M{size} " for size in range(58)) + "zq " * 300),
    filled("".join(f"{first}{second} " for first in "qxzjkvw" for second in "bcdfghjklmnpqrstvwxz")),
]


def seconds_to_answer(text, repeats=1):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        assert respond(text).text
        times.append(time.process_time() - start)
    return min(times)


def hunt(examples=1000):
    """Steers Hypothesis towards the slowest text, out of notation and the lexicon's own words."""
    words = sorted({word for name in lexicon.names("words") for word in sorted(lexicon.words(name))[:3]})
    token = st.tuples(st.sampled_from(_NOTATION) | st.sampled_from(words), st.sampled_from(["", " "])).map("".join)
    piece = st.lists(token, min_size=1, max_size=5).map("".join)
    found = {}

    @settings(max_examples=examples, deadline=None, database=None, suppress_health_check=list(HealthCheck))
    @given(piece, st.integers(0, 60), piece)
    def search(head, times, tail):
        text = filled(head * times + tail * MOST_CHARACTERS)
        found[head, times, tail] = seconds_to_answer(text, 2)
        target(found[head, times, tail])

    search()
    return sorted(found.items(), key=lambda each: -each[1])[:12]


if __name__ == "__main__":
    slowest, usual = hunt(), seconds_to_answer(ORDINARY, 50)
    for (head, times, tail), seconds in slowest:
        print(f"{seconds / usual:5.0f}×  {head!r} * {times} + {tail!r} * 1000")
