"""A compiled expression: a graph of typed nodes.

Every value is a float. Truth is 1 or 0, a word is a hash of its text, and NaN is "not known",
so that what is not known spreads to all that depends on it and can never compare as true.
"""

import hashlib
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from etrier.model.units import NUMBER, Dimension

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]

FORCES = "forces"
MAX_SIZE = 3000
MAX_DEPTH = 200


class RuleError(Exception):
    """A fault in a rule file. Whoever catches it adds the file and the place."""


class Type(NamedTuple):
    sort: Literal["number", "truth", "text", "part"]
    dimension: Dimension | None = None  # None for 0 and `undefined`, which fit any
    words: frozenset[str] | None = None  # None for free text

    def __str__(self) -> str:
        if self.sort != "number":
            return {"truth": "true or false", "text": "text", "part": "a group of fields"}[
                self.sort
            ]
        return str(self.dimension or NUMBER) or "a plain number"


PLAIN = Type("number", NUMBER)
ANY_NUMBER = Type("number")
TRUTH = Type("truth")


class Label(NamedTuple):
    """What a step is called in a trace. Conditions are steps with no name."""

    name: str
    unit: str | None = None
    note: tuple[str, str] | None = None


@dataclass(eq=False, slots=True)
class Node:
    """`step` nodes are computed once and recorded; `rows` names the list that a value runs over."""

    op: str
    type: Type
    args: tuple["Node", ...] = ()
    data: Any = None
    rows: str = ""
    uses: Any = None  # the steps in a step's formula, found once for all the rules that share it
    size: int = field(init=False)
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        size = depth = 0
        for arg in self.args:
            size += arg.size
            depth = max(depth, arg.depth)
        self.size, self.depth = 1 if self.op == "step" else size + 1, depth + 1
        if self.size > MAX_SIZE or self.depth > MAX_DEPTH:
            raise RuleError("the expression is too large; split it into named steps")


def combine(op: str, type_: Type, args: tuple[Node, ...], data: Any = None) -> Node:
    rows = ""
    for arg in args:
        if arg.rows and rows and arg.rows != rows:
            raise RuleError(f"rows of {rows} and of {arg.rows} cannot be mixed; sum one of them")
        rows = rows or arg.rows
    return Node(op, type_, args, data, rows)


def step(label: Label, node: Node) -> Node:
    return Node("step", node.type, (node,), label, node.rows)


def constant(form: str, value: float, written: Any, type_: Type) -> Node:
    """`form` and `written` say how a trace shows it."""
    return Node("constant", type_, data=(np.float64(value), form, written))


@lru_cache(maxsize=4096)
def word_code(word: str) -> float:
    digest = hashlib.blake2b(word.encode(errors="replace"), digest_size=6).digest()
    return float(int.from_bytes(digest) + 2)
