"""Cuts a trace down to what its result rests on, less what the same member has already shown."""

from collections.abc import Container, Iterable, Iterator
from typing import NamedTuple

from etrier.engine.filled import parts
from etrier.engine.report import Row
from etrier.engine.sheets import Formula
from etrier.reports.verdicts import is_stated


class Abridged(NamedTuple):
    inputs: list[Row]
    constants: list[Row]
    recalled: list[Row]  # steps that an earlier calculation works out
    steps: list[Row]


def shown(lines: Iterable[Row]) -> list[Row]:
    return [line for line in lines if not line["minor"]]


def likeness(line: Row) -> str:
    return repr([line.get(key) for key in ("name", "symbols", "values", "value", "rows")])


def _read_by(formula: Formula) -> Iterator[int]:
    if formula[0] == "step":
        yield formula[1]
    else:
        for part in parts(formula):
            yield from _read_by(part)


def _sources(step: Row) -> Iterator[int]:
    for one in (step, *step.get("because", ())):
        yield from _read_by(one["formula"])


def _is_constant(step: Row) -> bool:
    bare = step["formula"][0] in ("number", "quantity")
    return bare and "note" not in step and not shown(step.get("because", ()))


def _results(trace: Row, steps: dict[int, Row]) -> set[int]:
    """For a quantity or a stated figure: the numbers that no other step goes on from."""
    if trace["check"] and not is_stated(trace):
        return set()
    read = {index for step in steps.values() for index in _sources(step)}
    return {at for at, one in steps.items() if at not in read and type(one["value"]) is not bool}


def abridge(trace: Row, known: Container[str]) -> Abridged:
    """`known` holds the likeness of each step that needs no second working."""
    steps = {one["index"]: one for one in shown(trace["steps"])}
    tests = [trace["check"], *(one for one in trace["conditions"] if one["holds"] is not True)]
    results = _results(trace, steps)
    waiting = [*results, *(at for one in tests if one for at in _read_by(one["formula"]))]
    needed, recalled = set(), set()
    while waiting:
        if (index := waiting.pop()) in needed:
            continue
        needed.add(index)
        if index in steps and index not in results and likeness(steps[index]) in known:
            recalled.add(index)
        elif index in steps:
            waiting += _sources(steps[index])
    worked = [one for at, one in steps.items() if at in needed - recalled]
    return Abridged(
        [one for one in shown(trace["inputs"]) if one["index"] in needed],
        [one for one in worked if _is_constant(one)],
        [steps[at] for at in sorted(recalled)],
        [one for one in worked if not _is_constant(one)],
    )
