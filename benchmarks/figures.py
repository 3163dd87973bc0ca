"""A measured figure beside its baseline."""

import gc
import time
from typing import NamedTuple


class Figure(NamedTuple):
    """`ratio` must be at most `limit`, or at least `limit` with `at_least`."""

    what: str
    measured: str
    baseline: str
    ratio: float
    limit: float
    at_least: bool = False

    @property
    def met(self):
        return self.ratio >= self.limit if self.at_least else self.ratio <= self.limit

    def row(self):
        target = f"{'≥' if self.at_least else '≤'} {self.limit:g}"
        ratio = f"{self.ratio:.0f}" if self.ratio >= 100 else f"{self.ratio:.3g}"
        cells = (self.what, self.measured, self.baseline, ratio, target)
        return f"| {' | '.join(cells)} | {'met' if self.met else '**missed**'} |"


def seconds(value):
    return f"{value:.3g} s" if value >= 1 else f"{value * 1000:.3g} ms"


def best_of(count, *works):
    """The least time of each. They take turns, so that a busy spell slows them alike."""
    times = [[] for _ in works]
    for _ in range(count):
        for work, taken in zip(works, times, strict=True):
            gc.collect()
            gc.disable()
            start = time.perf_counter()
            work()
            taken.append(time.perf_counter() - start)
            gc.enable()
    return [min(taken) for taken in times]
