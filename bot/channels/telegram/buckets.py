"""Token buckets: the one mechanism behind pacing and the limit per user."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field

_FORGET_PAST = 2000


@dataclass
class Buckets:
    """For each key, `burst` at once and then `per_second`. A key is one number: when its bucket is full again."""

    per_second: float
    burst: float
    clock: Callable[[], float] = time.monotonic
    _full_at: dict[int, float] = field(default_factory=dict)
    _tidy_past: int = _FORGET_PAST

    def wait_for(self, key: int, cost: float = 1) -> float:
        """Seconds until there is room."""
        return max(self._full_at.get(key, 0) - self.clock() - (self.burst - cost) / self.per_second, 0)

    def take(self, key: int, cost: float = 1) -> float:
        """Books a place, and gives the seconds until it comes up."""
        wait, now = self.wait_for(key, cost), self.clock()
        self._full_at[key] = max(self._full_at.get(key, 0), now) + cost / self.per_second
        if len(self._full_at) > self._tidy_past:
            self._full_at = {each: full for each, full in self._full_at.items() if full > now}
            self._tidy_past = max(2 * len(self._full_at), _FORGET_PAST)
        return wait
