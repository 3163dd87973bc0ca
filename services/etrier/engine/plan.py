"""The steps of a rule in the order of its trace, and when each is reached."""

from collections.abc import Iterator
from typing import NamedTuple

from etrier.engine.inputs import Input
from etrier.engine.nodes import Node
from etrier.engine.operations import OVER_ROWS


class Use(NamedTuple):
    """A step is used by `parent`, except where one of the conditions has the value beside it."""

    parent: int
    unless: tuple[tuple[int, float], ...]


def _children(
    node: Node, unless: tuple[tuple[Node, float], ...] = (), summed: bool = False
) -> Iterator[tuple[Node, tuple[tuple[Node, float], ...], bool]]:
    for position, arg in enumerate(node.args):
        branch = node.op == "if" and position > 0
        guards = (*unless, (node.args[0], float(position - 1))) if branch else unless
        inside = summed or node.op in OVER_ROWS
        if arg.op == "step":
            yield arg, guards, inside
        elif arg.args:
            yield from _children(arg, guards, inside)


class Plan:
    """`series` are the steps under a sum or the like, which are recorded for every row."""

    def __init__(self, roots: list[Node]) -> None:
        self.steps: list[Node] = []
        self.index: dict[Node, int] = {}
        self._below: dict[Node, list[tuple[Node, tuple[tuple[Node, float], ...], bool]]] = {}
        for root in roots:
            self._add(root)
        self.always = {self.index[root] for root in roots}
        self.uses: list[list[Use]] = [[] for _ in self.steps]
        summed = self._summed()
        self.series = sorted(self.index[node] for node in summed)
        for parent in reversed(range(len(self.steps))):
            for child, guards, _ in self._below[self.steps[parent]]:
                unless = tuple((self.index[test], no) for test, no in guards if test not in summed)
                self.uses[self.index[child]].append(Use(parent, unless))
                if parent in self.always and not unless:
                    self.always.add(self.index[child])
        leaves = (node.args[0] for node in self.steps)
        self.inputs: list[Input] = [leaf.data for leaf in leaves if leaf.op == "input"]

    def _add(self, node: Node) -> None:
        if node not in self._below:
            if node.uses is None:
                node.uses = list(_children(node))
            self._below[node] = node.uses
            for child, _, _ in self._below[node]:
                self._add(child)
            self.index[node] = len(self.steps)
            self.steps.append(node)

    def _summed(self) -> set[Node]:
        found: set[Node] = set()
        for node in reversed(self.steps):
            found.update(
                child
                for child, _, inside in self._below[node]
                if child.rows and (inside or node in found)
            )
        return found
