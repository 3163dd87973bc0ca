"""Running a calculation on groups of like rows, small enough to stay in the processor's cache."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from etrier.mechanics.sections.roots import Array, Rows

_BATCH = 4096


def in_batches(
    calculate: Callable[..., Sequence[Array]],
    columns: Sequence[Array],
    usable: "np.typing.NDArray[np.bool_]",
    alike: Sequence[Array] = (),
    outputs: int = 1,
) -> list[Array]:
    """Call `calculate(*columns)` on rows that share the values of `alike`.

    Rows that are not `usable`, or that hold a NaN, are never calculated and give NaN.
    """
    for column in columns:
        usable = usable & ~np.isnan(column)
    results = [np.full(usable.size, np.nan) for _ in range(outputs)]
    with np.errstate(all="ignore"):
        for group in _groups(np.flatnonzero(usable), alike):
            for rows in np.array_split(group, -(-group.size // _BATCH)):
                values = calculate(*(column[rows] for column in columns))
                for result, value in zip(results, values, strict=True):
                    result[rows] = value
    return results


def _groups(rows: Rows, alike: Sequence[Array]) -> Iterator[Rows]:
    if rows.size == 0:
        return
    keys = [key for key in (column[rows] for column in alike) if (key != key[0]).any()]
    if not keys:
        yield rows
        return
    order = np.lexsort(keys)
    changes = np.any([np.diff(key[order]) != 0 for key in keys], axis=0)
    yield from np.split(rows[order], np.flatnonzero(changes) + 1)
