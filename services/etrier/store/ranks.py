"""One number that sorts verdicts worst first.

Its band stands for the level and the status, and its place in the band for the utilisation. A
filter on any of the three is then a range of one index.
"""

from collections.abc import Collection, Mapping

BANDS = (
    ("requirement", "fail"),
    ("requirement", "incomplete"),
    ("requirement", "out_of_scope"),
    ("guidance", "fail"),
    ("guidance", "incomplete"),
    ("guidance", "out_of_scope"),
    ("requirement", "pass"),
    ("guidance", "pass"),
)
_WIDTH = 10_000.0
_START = {band: index * _WIDTH for index, band in enumerate(BANDS)}
_ZERO, _REACH, _UNKNOWN = 5_000.0, 4_000.0, 9_500.0


def rank_of(level: str, status: str, utilisation: float | None) -> float:
    """A failure with no ratio, as when the capacity is zero, counts as the worst."""
    if utilisation is None:
        return _START[level, status] + (0.0 if status == "fail" else _UNKNOWN)
    if not -_REACH <= utilisation <= _REACH:
        utilisation = -_REACH if utilisation < 0 else _REACH
    return _START[level, status] + (_ZERO - utilisation)


def ranges(
    tally: Mapping[str, int],
    levels: Collection[str],
    statuses: Collection[str],
    least: float | None,
    most: float | None,
) -> list[tuple[float, float]]:
    """The closed ranges of rank that match a filter, in order. No levels or statuses means all."""
    found: list[tuple[float, float]] = []
    joins = False
    for level, status in BANDS:
        if not tally.get(f"{level}.{status}"):
            continue
        if (levels and level not in levels) or (statuses and status not in statuses):
            joins = False
            continue
        low = _START[level, status] if most is None else rank_of(level, status, most)
        if least is None and most is None:
            found.append((found.pop()[0] if joins else low, low + _UNKNOWN))
            joins = True
        else:
            found.append((low, rank_of(level, status, -_REACH if least is None else least)))
    return found


def worst(tally: Mapping[str, int]) -> str | None:
    """The status of an element, from its requirements alone."""
    statuses = (status for level, status in BANDS if level == "requirement")
    return next((status for status in statuses if tally.get(f"requirement.{status}")), None)
