"""Records the value of each step, from the very evaluation that gave the verdict.

A record is little-endian doubles: one for each step of the sheet, NaN where the step was not
reached; then, for each series step, a count and that many values.
"""

from dataclasses import dataclass
from itertools import islice
from struct import pack, unpack
from typing import Any

import numpy as np

from etrier.engine.frames import Frame
from etrier.engine.nodes import Array, Index, Mask
from etrier.engine.rule import Rule
from etrier.engine.sheets import Sheet


@dataclass
class Recording:
    values: Array  # steps x entries
    reached: list[Mask | bool]
    series: list[list[Array]]  # for each series step, each entry's values

    def packed(self) -> list[bytes]:
        content = np.ascontiguousarray(self.values.T, "<f8")
        records: list[bytes] = content.view(f"V{8 * len(self.values)}").ravel().tolist()
        for lists in self.series:
            records = [
                start + pack("<d", len(values)) + values.tobytes()
                for start, values in zip(records, lists, strict=True)
            ]
        return records


def record(rule: Rule, frame: Frame, rows: Index) -> Recording:
    plan, subjects = rule.plan, frame.owner[rows]
    # Most steps are one number for the whole batch: they fill a template that is copied once.
    template, columns = np.full(len(plan.steps), np.nan), {}
    reached: list[Mask | bool] = [True] * len(plan.steps)
    everyone = len(rows) == frame.root.size and not rule.entry.each
    open_ways: dict[tuple[int, float], Mask | bool] = {}

    def pick(position: int) -> Any:
        node = plan.steps[position]
        found = frame.value(node) if node.rows else frame.root.value(node)
        if not found.ndim or (everyone and not node.rows):
            return found
        return found.take(rows if node.rows else subjects)

    def passing(through: Mask | bool, guards: tuple[tuple[int, float], ...]) -> Mask | bool:
        for guard in guards:
            if through is False:
                break
            if guard not in open_ways:
                open_ways[guard] = _simplest(pick(guard[0]) != guard[1])
            way = open_ways[guard]
            through = way if through is True or way is False else _simplest(through & way)
        return through

    for position in reversed(range(len(plan.steps))):
        mask: Mask | bool = position in plan.always
        for parent, guards in plan.uses[position]:
            if mask is True:
                break
            through = passing(reached[parent], guards)
            mask = through if mask is False or through is True else _simplest(mask | through)
        reached[position] = mask
        if mask is not False and plan.steps[position].rows in ("", rule.rows):
            found = pick(position) if mask is True else np.where(mask, pick(position), np.nan)
            if found.ndim:
                columns[position] = found
            elif found == found:
                template[position] = found
    values = template[None].repeat(len(rows), axis=0).T
    if columns:
        varying = np.array(list(columns.values()))
        # NaN has many bit patterns, and records are compared as bytes.
        np.copyto(varying, np.nan, where=np.isnan(varying))
        values[list(columns)] = varying
    series = [_series(rule, frame, subjects, one, reached[one]) for one in plan.series]
    return Recording(values, reached, series)


def _simplest(mask: Mask | bool) -> Mask | bool:
    if isinstance(mask, bool) or not mask.ndim:
        return bool(mask)
    count = np.count_nonzero(mask)
    return mask if 0 < count < mask.size else bool(count)


def _series(
    rule: Rule, frame: Frame, subjects: Index, position: int, reached: Mask | bool
) -> list[Array]:
    node = rule.plan.steps[position]
    if reached is False:
        return [np.empty(0)] * len(subjects)
    rows = frame.rows(node.rows)
    values, starts = rows.full(node), rows.starts[subjects]
    values = np.where(np.isnan(values), np.nan, values).astype("<f8")
    ends = starts + rows.counts[subjects] * (rows.real[starts] & reached)
    return [values[start:end] for start, end in zip(starts.tolist(), ends.tolist(), strict=True)]


def unpacked(sheet: Sheet, content: bytes) -> tuple[list[float], dict[int, list[float]]]:
    """Each step's value, and the rows of each series step."""
    numbers = iter(unpack(f"<{len(content) // 8}d", content))
    values = list(islice(numbers, len(sheet.steps)))
    series = (position for position, step in enumerate(sheet.steps) if step.series and content)
    return values, {position: list(islice(numbers, int(next(numbers)))) for position in series}
