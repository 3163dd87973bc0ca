"""Table look-up and interpolation. What a table does not hold has no value."""

from typing import Any

import numpy as np

from etrier.engine.nodes import Array, Node, RuleError, Type, combine, word_code
from etrier.engine.packfile import TableFile
from etrier.model.units import convert, split_quantity, unit

_EDGE = 1e-9


class Table:
    def __init__(self, name: str, file: TableFile) -> None:
        self.name, self.file, self.unit = name, file, unit(file.unit)
        axis = "" if file.interpolate is True else file.interpolate
        self.axis = None if axis is None else unit(axis)
        self.cells: dict[tuple[str, ...], Any] = {}
        self._read(file.values, ())
        depths = {len(keys) for keys in self.cells}
        if len(depths) != 1:
            raise RuleError("every branch of a table must be nested to the same depth")
        self.words = [list(dict.fromkeys(level)) for level in zip(*self.cells, strict=True)]

    def _number(self, cell: Any) -> float:
        if cell is None:
            return np.nan
        number, written = split_quantity(str(cell))
        return convert(number, written or self.file.unit, self.file.unit) * self.unit.factor

    def _read(self, branch: Any, keys: tuple[str, ...]) -> None:
        if not isinstance(branch, dict):
            if self.axis:
                raise RuleError("an interpolated table maps numbers to values")
            self.cells[keys] = self._number(branch)
        elif self.axis and branch and not any(isinstance(one, dict) for one in branch.values()):
            points = sorted(
                (split_quantity(x)[0] * self.axis.factor, self._number(y))
                for x, y in branch.items()
            )
            self.cells[keys] = np.array(points).T
        else:
            for key, deeper in branch.items():
                self._read(deeper, (*keys, key))

    def call(self, args: tuple[Node, ...]) -> Node:
        wanted = len(self.words) + (self.axis is not None)
        if len(args) != wanted:
            raise RuleError(f"the table {self.name} takes {wanted} arguments")
        if any(arg.type.sort != "text" for arg in args[: len(self.words)]):
            raise RuleError(f"the table {self.name} is keyed by text")
        for arg, words in zip(args, self.words, strict=False):
            if arg.type.words and arg.type.words.isdisjoint(words):
                raise RuleError(f"the table {self.name} has none of {sorted(arg.type.words)}")
        if self.axis and args[-1].type != Type("number", self.axis.dimension):
            raise RuleError(f"the table {self.name} cannot interpolate on {args[-1].type}")
        return combine("table", Type("number", self.unit.dimension), args, self)

    def look_up(self, *args: Array) -> Array:
        columns = np.broadcast_arrays(*map(np.atleast_1d, args))
        result = np.full(columns[0].shape, np.nan)
        present = [set(column.tolist()) for column in columns[: len(self.words)]]
        for keys, cell in self.cells.items():
            codes = [word_code(key) for key in keys]
            if all(code in seen for code, seen in zip(codes, present, strict=True)):
                chosen = np.ones(result.shape, bool)
                for code, column in zip(codes, columns, strict=False):
                    chosen &= column == code
                result[chosen] = self._between(cell, columns[-1][chosen]) if self.axis else cell
        return result if any(map(np.ndim, args)) else result[0]

    def _between(self, points: Array, x: Array) -> Array:
        xs, ys = points
        inside = ~np.isnan(x)
        if self.file.outside != "clamp":
            slack = _EDGE * max(abs(xs[0]), abs(xs[-1]))
            inside = (x >= xs[0] - slack) & (x <= xs[-1] + slack)
        return np.where(inside, np.interp(x, xs, ys), np.nan)
