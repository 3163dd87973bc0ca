"""Lets a service read values from a pack, so that no coefficient has to live in Python."""

from collections.abc import Sequence

import numpy as np

from etrier.engine.batch import Batch, Subject
from etrier.engine.code import ActiveCode
from etrier.engine.frames import Frame
from etrier.engine.judge import PASS, judge
from etrier.engine.nodes import Array, RuleError
from etrier.engine.rulebook import Rulebook
from etrier.model.building import Model
from etrier.model.element import BUILDING


class Calculator:
    """Values for subjects of one kind, in m, kN, kPa and s; NaN where one is not known.

    What is asked for is a quantity's id, or any expression in the names that the pack defines.
    """

    def __init__(
        self, rulebook: Rulebook, code: ActiveCode, model: Model, subjects: Sequence[Subject]
    ) -> None:
        self._code, self._batch = code, Batch(model, list(subjects))
        self._frame = Frame(self._batch, rulebook.rivals(code))

    @classmethod
    def of_building(cls, rulebook: Rulebook, code: ActiveCode, model: Model) -> "Calculator":
        """For parameters, tables and whatever else belongs to no element."""
        return cls(rulebook, code, model, [Subject(BUILDING, model.building)])

    def value(self, asked: str) -> float:
        """The first subject's value."""
        return float(self.values(asked)[0])

    def values(self, asked: str) -> Array:
        """One value for each subject."""
        values, rows = self._compute(asked)
        if rows:
            raise RuleError(f"{asked} has a value for each row of {rows}")
        return values

    def rows(self, asked: str) -> list[Array]:
        """For each subject, a value for each row of the list that `asked` runs over."""
        values, path = self._compute(asked)
        frame = self._frame.rows(path)
        parts = np.split(values, frame.starts[1:])
        return [
            one if real else one[:0]
            for one, real in zip(parts, frame.real[frame.starts], strict=True)
        ]

    @np.errstate(all="ignore")
    def _compute(self, asked: str) -> tuple[Array, str]:
        kind, root = self._batch.kind, self._frame
        if (asked, kind) not in self._code.written:
            node = self._code.expression(kind, asked)
            return (root.rows(node.rows) if node.rows else root).full(node), node.rows
        rule = next(one for one in self._code.rules(kind) if one.entry.id == asked)
        path = rule.rows if rule.entry.each else ""
        values = np.full(root.rows(path).size if path else root.size, np.nan)
        if (outcome := judge(rule, root)) and rule.demand:
            found = outcome.recording.values[rule.plan.index[rule.demand]]
            places = outcome.rows if path else outcome.subjects
            values[places] = np.where(outcome.states == PASS, found, np.nan)
        return values, path
