"""The cost of the slowest text that is known."""

from tests.benchmarks.rig import Measure
from tests.bot.slow_texts import FINDS, ORDINARY, seconds_to_answer


async def slowest_text():
    """In rounds, so that a slow spell of the machine does not fall on one text alone."""
    rounds = [[seconds_to_answer(ORDINARY, 20), *map(seconds_to_answer, FINDS)] for _ in range(5)]
    usual, *others = map(min, zip(*rounds, strict=True))
    slowest = max(others)
    return [
        Measure("The slowest 1,000-character text, against an ordinary line", 1000 * slowest, 1000 * usual, "ms", 30)
    ]
