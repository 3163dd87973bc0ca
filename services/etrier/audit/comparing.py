"""Says how two sets of results differ."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from etrier.engine.records import Record, Result, Verdict

# Two machines may differ in the last digits of a logarithm, and an iteration magnifies that.
RELATIVE, ABSOLUTE = 1e-7, 1e-10

Records = dict[tuple[str, str], Record]


def close(one: float | None, other: float | None) -> bool:
    if one is None or other is None:
        return one is other
    return math.isclose(one, other, rel_tol=RELATIVE, abs_tol=ABSOLUTE)


def _records(results: Iterable[Result]) -> Records:
    found: Records = {}
    for result in results:
        found |= {(one.element, one.rule): one for one in result.verdicts}
        found |= {(one.element, one.name): one for one in result.quantities}
    return found


def replay_differences(
    sealed: list[Result], replayed: list[Result], traces: bool
) -> tuple[list[str], list[str]]:
    """Real differences, and verdicts that turn on rounding. `traces`: compare every step too."""
    faults, doubts = [], []
    theirs, ours = _records(sealed), _records(replayed)
    for key in sorted(theirs.keys() | ours.keys()):
        one, other, name = theirs.get(key), ours.get(key), ", ".join(key)
        if one == other:
            continue
        if not one or not other or not _same_figures(one, other):
            faults.append(f"{name}: the bundle has {_said(one)}, the replay gives {_said(other)}")
        elif isinstance(one, Verdict) and isinstance(other, Verdict) and one.status != other.status:
            doubts.append(f"{name}: at its very limit; {one.status} there, {other.status} here")
        elif traces and one.row == other.row and not _same_steps(one.values, other.values):
            faults.append(f"{name}: the values in its trace are not those of the replay")
    return faults, doubts


def _same_figures(one: Record, other: Record) -> bool:
    if not isinstance(one, Verdict):
        return not isinstance(other, Verdict) and close(one.value, other.value)
    if not isinstance(other, Verdict):
        return False
    on_limit = one.demand is not None and close(one.demand, one.capacity)
    return (
        (
            one.status == other.status
            or (on_limit and {one.status, other.status} == {"pass", "fail"})
        )
        and one.missing == other.missing
        and close(one.demand, other.demand)
        and close(one.capacity, other.capacity)
        and close(one.utilisation, other.utilisation)
    )


def _same_steps(one: bytes, other: bytes) -> bool:
    return len(one) == len(other) and np.allclose(
        np.frombuffer(one, "<f8"), np.frombuffer(other, "<f8"), RELATIVE, ABSOLUTE, equal_nan=True
    )


def _said(record: Record | None) -> str:
    if record is None:
        return "nothing"
    if not isinstance(record, Verdict):
        return f"{record.value:.9g}"
    if record.demand is None or record.capacity is None:
        return record.status
    return f"{record.status} ({record.demand:.9g} against {record.capacity:.9g})"


def report_differences(shown: Any, sealed: dict[str, Any], exact: bool) -> Iterator[str]:
    """Unless `exact`, the report is another release's, and may lack fields that this one has."""
    if not isinstance(shown, dict):
        yield "it is not a report"
        return
    lists = {"verdicts": "rule", "quantities": "name"}
    heads = ({k: v for k, v in one.items() if k not in lists} for one in (shown, sealed))
    yield from _fields(next(heads), next(heads), exact)
    for section, label in lists.items():
        expected = {(row["element"], row[label]): row for row in sealed[section]}
        rows = shown.get(section)
        for row in rows if isinstance(rows, list) else ():
            fields = row if isinstance(row, dict) else {}
            key = str(fields.get("element")), str(fields.get(label))
            if (found := expected.pop(key, None)) is None:
                yield f"{', '.join(key)} was added"
            elif fields != found:
                yield from (f"{', '.join(key)}: {one}" for one in _fields(fields, found, exact))
        yield from (f"{', '.join(key)} was removed" for key in expected)


def _fields(shown: dict[str, Any], sealed: dict[str, Any], exact: bool) -> Iterator[str]:
    for name in sorted(shown.keys() | sealed.keys() if exact else shown.keys() | {"status"}):
        if shown.get(name) != sealed.get(name):
            yield f"{name} reads {shown.get(name)!r:.80}, not {sealed.get(name)!r:.80}"
