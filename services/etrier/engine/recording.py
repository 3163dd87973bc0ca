"""Records the value of each step, from the very evaluation that gave the verdict.

A record is little-endian doubles: one for each step of the sheet, NaN where the step was not
reached; then, for each series step, a count and that many values.
"""

from dataclasses import dataclass
from itertools import islice
from struct import unpack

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
        content = self.values.T.astype("<f8").tobytes()
        width = 8 * len(self.values)
        records = [content[start : start + width] for start in range(0, len(content), width)]
        for lists in self.series:
            records = [
                start + np.append(len(values), values).astype("<f8").tobytes()
                for start, values in zip(records, lists, strict=True)
            ]
        return records


def record(rule: Rule, frame: Frame, rows: Index) -> Recording:
    plan, subjects = rule.plan, frame.owner[rows]
    values = np.full((len(plan.steps), len(rows)), np.nan)
    reached: list[Mask | bool] = [True] * len(plan.steps)

    def pick(position: int) -> Array:
        node = plan.steps[position]
        found = frame.value(node) if node.rows else frame.root.value(node)
        return found[rows if node.rows else subjects] if found.ndim else found  # type: ignore[no-any-return]

    for position in reversed(range(len(plan.steps))):
        mask: Mask | bool = position in plan.always
        for parent, unless in () if mask else plan.uses[position]:
            through = reached[parent]
            for test, value in unless:
                if through is not False:
                    through = _simplest(through & (pick(test) != value))
            mask = _simplest(mask | through)
        reached[position] = mask
        if mask is not False and plan.steps[position].rows in ("", rule.rows):
            values[position] = (
                pick(position) if mask is True else np.where(mask, pick(position), np.nan)
            )
    series = [_series(rule, frame, subjects, one, reached[one]) for one in plan.series]
    # NaN has many bit patterns, and records are compared as bytes.
    values[np.isnan(values)] = np.nan
    return Recording(values, reached, series)


def _simplest(mask: Mask | bool) -> Mask | bool:
    if isinstance(mask, bool):
        return mask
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
    values = np.where(np.isnan(values), np.nan, values)
    ends = starts + rows.counts[subjects] * (rows.real[starts] & reached)
    return [values[start:end] for start, end in zip(starts.tolist(), ends.tolist(), strict=True)]


def unpacked(sheet: Sheet, content: bytes) -> tuple[list[float], dict[int, list[float]]]:
    """Each step's value, and the rows of each series step."""
    numbers = iter(unpack(f"<{len(content) // 8}d", content))
    values = list(islice(numbers, len(sheet.steps)))
    series = (position for position, step in enumerate(sheet.steps) if step.series and content)
    return values, {position: list(islice(numbers, int(next(numbers)))) for position in series}
