"""What each operation accepts and gives: the check of sorts and dimensions."""

import numpy as np

from etrier.engine.nodes import FORCES, PLAIN, TRUTH, Node, RuleError, Type, combine
from etrier.engine.operations import ANY_POWER, OPERATIONS, OVER_ROWS, RUNNING
from etrier.mechanics.offered import offered
from etrier.model.units import NUMBER, Dimension, unit
from etrier.text import suggest

_PLAIN_FUNCTIONS = frozenset(
    {"floor", "ceil", "exp", "ln", "log10", "sin", "cos", "tan", "asin", "acos", "atan"}
    | {"sinh", "cosh", "tanh"}
)
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
FUNCTIONS = _PLAIN_FUNCTIONS | OVER_ROWS | {*_ROOTS, "min", "max", "hypot", "abs", "sign", "given"}


def require_truth(node: Node) -> None:
    if node.type.sort != "truth":
        raise RuleError(f"a condition is needed here, not {node.type}")


def _dimension(node: Node) -> Dimension | None:
    if node.type.sort != "number":
        raise RuleError(f"a number is needed here, not {node.type}")
    return node.type.dimension


def _alike(what: str, *args: Node) -> Type:
    """The one type that all the arguments have."""
    known = [arg.type for arg in args if arg.type != Type("number")] or [args[0].type]
    for other in known[1:]:
        if other[:2] != known[0][:2]:
            raise RuleError(f"dimensions differ in {what}: {known[0]} against {other}")
    if known[0].sort != "number" and any(_is_zero(arg) for arg in args):
        raise RuleError(f"{what} mixes a number with {known[0]}")
    if known[0].sort == "text" and all(one.words for one in known):
        return Type("text", words=frozenset().union(*(one.words or () for one in known)))
    return known[0]._replace(words=None)


def _is_zero(node: Node) -> bool:
    return node.op == "constant" and node.data[0] == 0 and node.type.sort == "number"


def _numbers(what: str, *args: Node) -> Type:
    for arg in args:
        _dimension(arg)
    return _alike(what, *args)


def _literal_value(node: Node) -> float | None:
    if node.op == "constant":
        return float(node.data[0])
    values = [_literal_value(arg) for arg in node.args] if node.op in ("/", "neg", "*") else [None]
    if None in values:
        return None
    with np.errstate(all="ignore"):
        return float(OPERATIONS[node.op](*values))


def _raised(base: Node, exponent: float | None) -> Type:
    dimension = _dimension(base)
    if dimension is None or dimension == NUMBER:
        return PLAIN
    raised = None if exponent is None else dimension.power(exponent)
    if raised is None:
        raise RuleError(f"{base.type} cannot be raised to this power; divide it by its unit first")
    return Type("number", raised)


def arithmetic(op: str, left: Node, right: Node) -> Node:
    if op in "+-":
        return combine(op, _numbers(f"`{op}`", left, right), (left, right))
    first, second = _dimension(left), _dimension(right)
    if op == "**":
        if second not in (None, NUMBER):
            raise RuleError(f"an exponent is a plain number, not {right.type}")
        exponent = _literal_value(right)
        return combine(
            ANY_POWER if exponent is None else op, _raised(left, exponent), (left, right)
        )
    sign = 1 if op == "*" else -1
    product = None if first is None or second is None else first.times(second, sign)
    return combine(op, Type("number", product), (left, right))


def negative(operand: Node) -> Node:
    return combine("neg", _numbers("`-`", operand), (operand,))


def comparison(op: str, left: Node, right: Node) -> Node:
    if op not in ("==", "!=") or left.type.sort == "number":
        _numbers(f"`{op}`", left, right)
        return combine(op, TRUTH, (left, right))
    if _alike(f"`{op}`", left, right).sort == "part":
        raise RuleError("a group of fields cannot be compared; name one of its fields")
    words, others = left.type.words, right.type.words
    if words and others and words.isdisjoint(others):
        raise RuleError(f"{sorted(others)} is never one of {sorted(words)}")
    return combine("is" if op == "==" else "is not", TRUTH, (left, right))


def logic(op: str, *args: Node) -> Node:
    if not args:
        raise RuleError("the list is empty")
    for arg in args:
        require_truth(arg)
    return args[0] if len(args) == 1 and op != "not" else combine(op, TRUTH, args)


def choice(test: Node, chosen: Node, otherwise: Node) -> Node:
    return combine("if", _alike("`if … else`", chosen, otherwise), (test, chosen, otherwise))


def _count(name: str, args: tuple[Node, ...], least: int, most: int) -> None:
    if not least <= len(args) <= most:
        raise RuleError(f"{name}() cannot take {len(args)} arguments")


def _over_rows(name: str, args: tuple[Node, ...]) -> Node:
    shifted, tested = name in ("previous", "following"), name in ("count", "any", "all")
    _count(name, args, 2 if shifted else 1, 1 if tested or name in ("sum_to", "sum_from") else 2)
    if shifted:
        type_ = _alike(f"{name}()", *args)
    else:
        for test in args if tested else args[1:]:
            require_truth(test)
        type_ = (PLAIN if name == "count" else TRUTH) if tested else _numbers(name, args[0])
    rows = combine(name, type_, args).rows
    if not rows or (name in RUNNING and rows == FORCES):
        raise RuleError(f"{name}() needs a value from the rows of a list, such as storeys.height")
    return Node(name, type_, args, rows, rows if name in RUNNING else "")


def _mechanics(name: str, args: tuple[Node, ...]) -> Node:
    found = offered().get(name)
    if not found:
        mend = suggest(name, [*FUNCTIONS, *offered()])
        raise RuleError(f"{name} is no function or table; {mend.en if mend else ''}")
    _count(name, args, len(found.takes), len(found.takes))
    for position, (arg, wanted) in enumerate(zip(args, found.takes, strict=True), 1):
        given = NUMBER if arg.type == TRUTH else _dimension(arg)
        if given not in (None, unit(wanted).dimension):
            expected = wanted or "a plain number"
            raise RuleError(f"argument {position} of {name}() is {expected}, not {arg.type}")
    return combine("call", Type("number", unit(found.returns).dimension), args, name)


def function(name: str, args: tuple[Node, ...]) -> Node:
    if name not in FUNCTIONS:
        return _mechanics(name, args)
    if name in OVER_ROWS:
        return _over_rows(name, args)
    if name in ("min", "max", "hypot"):
        _count(name, args, 2, 2 if name == "hypot" else 20)
        return combine(name, _numbers(f"{name}()", *args), args)
    _count(name, args, 1, 1)
    if name == "given":
        return combine(name, TRUTH, args)
    if name in _PLAIN_FUNCTIONS and _dimension(args[0]) not in (None, NUMBER):
        raise RuleError(f"{name}() takes a plain number, not {args[0].type}; divide by a unit")
    type_ = _numbers(name, args[0])
    if name != "abs":
        type_ = _raised(args[0], _ROOTS[name]) if name in _ROOTS else PLAIN
    return combine(name, type_, args)
