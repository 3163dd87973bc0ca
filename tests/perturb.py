"""Moves each number in the rule files, one at a time, and lists those that no example notices.

python -m tests.perturb [PACK...]

Numbers are moved in the compiled rules, which is a thousand times faster than compiling again.
"""

import ast
import sys
from collections import defaultdict
from contextlib import contextmanager
from functools import partial
from unittest.mock import patch

import numpy as np

from etrier.engine import code, compiler, rule, scope
from etrier.engine.examples import run_example
from etrier.engine.library import COMMON, Library
from etrier.engine.lint import for_example, rules_of
from etrier.errors import dotted

FACTORS = (1.05, 0.95)


def compile_all(library):
    """Every example with its rule; and the nodes that each written number became."""
    places, numbers = [], defaultdict(list)
    placed, visit, expression = scope.placed, compiler._Compiler.visit, compiler.compile_expression

    @contextmanager
    def noting_place(source, place, kind=""):
        places.append(f"{source.name}: {dotted(place)}")
        with placed(source, place, kind):
            yield
        places.pop()

    def noting_number(self, tree):
        node = visit(self, tree)
        if isinstance(tree, ast.Constant) and node.data[1] == "number" and tree.value:
            numbers[places[-1], f"{tree.value} at column {tree.col_offset}"].append(node)
        return node

    def noting_figure(*arguments):
        node = expression(*arguments)
        if node.op == "constant" and node.data[1] == "quantity" and node.data[0]:
            numbers[places[-1], "the figure"].append(node)
        return node

    def noting_parameter(name, *arguments, make=code.parameter_node):
        node = make(name, *arguments)
        if node.type.sort == "number" and abs(node.args[0].data.value) > 0:
            numbers[places[-1], "the default"].append(node.args[0])
        return node

    def noting_table(*arguments, make=code.Table):
        table = make(*arguments)
        for keys, cell in table.cells.items():
            for at in np.ndindex(np.shape(cell)):
                if abs(np.asarray(cell)[at]) > 0:
                    point = f" {'xy'[at[0]]} of point {at[1] + 1}" if at else ""
                    numbers[places[-1], "/".join(keys) + point].append((table, keys, at))
        return table

    with (
        patch.object(scope, "placed", noting_place),
        patch.object(rule, "placed", noting_place),
        patch.object(code, "placed", noting_place),
        patch.object(compiler._Compiler, "visit", noting_number),
        patch.object(scope, "compile_expression", noting_figure),
        patch.object(code, "parameter_node", noting_parameter),
        patch.object(code, "Table", noting_table),
    ):
        rules = [one for pack in (COMMON, *library.names) for one in rules_of(library, pack)]
    cases = [(for_example(library, one, e), e) for one in rules for e in one.entry.examples]
    return cases, numbers


def _reached(node):
    yield node.data if node.op == "table" else node
    for arg in node.args:
        if arg.op != "step":
            yield from _reached(arg)


def move(holder, factor):
    """Scale one number, and return the function that puts it back."""
    if isinstance(holder, tuple):
        table, keys, at = holder
        before, moved = table.cells[keys], np.array(table.cells[keys])
        moved[at] *= factor
        table.cells[keys] = moved
        return partial(table.cells.__setitem__, keys, before)
    before = holder.data
    if holder.op == "parameter":
        holder.data = before._replace(value=before.value * factor)
    else:
        holder.data = (before[0] * factor, *before[1:])
    return partial(setattr, holder, "data", before)


def is_noticed(holders, cases):
    for factor in FACTORS:
        undo = [move(holder, factor) for holder in dict.fromkeys(holders)]
        noticed = any(run_example(*case) for case in cases)
        for one in undo:
            one()
        if noticed:
            return True
    return False


def unnoticed(packs=()):
    """The numbers that no example notices, and how many were tried."""
    cases, numbers = compile_all(Library(Library.load().files))
    users = defaultdict(list)
    for case in cases:
        for part in {part for step in case[0].plan.steps for part in _reached(step)}:
            users[part].append(case)
    chosen = {key: held for key, held in numbers.items() if key[0].startswith(tuple(packs) or "")}
    missed = []
    for key, holders in sorted(chosen.items()):
        parts = {holder[0] if isinstance(holder, tuple) else holder for holder in holders}
        using = {id(case): case for part in parts for case in users[part]}
        if not is_noticed(holders, using.values()):
            missed.append(": ".join(key))
    return missed, len(chosen)


if __name__ == "__main__":
    missed, tried = unnoticed(sys.argv[1:])
    print("\n".join([*missed, f"{len(missed)} of {tried} numbers went unnoticed"]))
    sys.exit(bool(missed))
