"""One number that sorts verdicts worst first.

Its band stands for the level and the status, and its place in the band for the utilisation. A
filter on any of the three is then a range of one index.
"""

from collections.abc import Collection, Mapping

Band = tuple[str, str]  # level, status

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


def bands(
    tally: Mapping[str, int], levels: Collection[str], statuses: Collection[str]
) -> dict[Band, int | None]:
    """The size of each band that holds verdicts; None for those not wanted. Empty means all."""
    return {
        (level, status): count
        if (not levels or level in levels) and (not statuses or status in statuses)
        else None
        for level, status in BANDS
        if (count := tally.get(f"{level}.{status}"))
    }


def ranges(
    sizes: Mapping[Band, int | None], least: float | None, most: float | None
) -> list[tuple[float, float]]:
    """The closed ranges of rank that match a filter, in order."""
    found: list[tuple[float, float]] = []
    joins = False
    for band, size in sizes.items():
        low = _START[band] if most is None else rank_of(*band, most)
        if size and least is None and most is None:
            found.append((found.pop()[0] if joins else low, low + _UNKNOWN))
        elif size:
            found.append((low, rank_of(*band, -_REACH if least is None else least)))
        joins = bool(size)
    return found


def worst(tally: Mapping[str, int]) -> str | None:
    """The status of an element, from its requirements alone."""
    statuses = (status for level, status in BANDS if level == "requirement")
    return next((status for status in statuses if tally.get(f"requirement.{status}")), None)
