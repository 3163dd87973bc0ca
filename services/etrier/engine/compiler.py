"""Parses an expression, allows only the listed syntax, and checks its dimensions."""

import ast
import math
import warnings
from collections.abc import Mapping
from functools import lru_cache
from typing import Protocol

from etrier.engine import typing_rules as rules
from etrier.engine.nodes import (
    ANY_NUMBER,
    PLAIN,
    TRUTH,
    Label,
    Node,
    RuleError,
    Type,
    constant,
    step,
    word_code,
)
from etrier.errors import BadValue
from etrier.model.units import split_quantity, unit

MAX_LENGTH = 3000

_UNITS = "m cm mm m2 cm2 mm2 m3 cm4 m4 kN MN daN kgf tf Pa kPa MPa bar s deg percent"
CONSTANTS = {
    **{
        name: constant("unit", unit(name).factor, name, Type("number", unit(name).dimension))
        for name in _UNITS.split()
    },
    "pi": constant("symbol", math.pi, "π", PLAIN),
    "undefined": constant("symbol", math.nan, "undefined", ANY_NUMBER),
    "true": constant("truth", 1, True, TRUTH),
    "false": constant("truth", 0, False, TRUTH),
}
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {
    ast.LtE: "<=",
    ast.Lt: "<",
    ast.GtE: ">=",
    ast.Gt: ">",
    ast.Eq: "==",
    ast.NotEq: "!=",
}


class Names(Protocol):
    """Where an expression finds what it names."""

    def value(self, name: str) -> Node: ...

    def call(self, name: str, args: tuple[Node, ...]) -> Node | None: ...


@lru_cache(maxsize=8192)
def _parse(text: str) -> ast.expr | Node:
    if len(text) > MAX_LENGTH:
        raise RuleError(f"an expression has at most {MAX_LENGTH} characters")
    if "#" in text or "\\" in text:
        raise RuleError("# and \\ are not allowed in an expression")
    try:
        with warnings.catch_warnings(action="error"):
            return ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        try:
            return quantity(text)
        except BadValue:
            hint = "; `lambda` is reserved, so write lambda_" if "lambda" in text else ""
            why = getattr(error, "msg", "it is too deeply nested")
            raise RuleError(f"cannot read the expression: {why}{hint}") from None


def quantity(text: str) -> Node:
    """A figure written the way a model writes it: `25 kN/m3`."""
    number, written = split_quantity(text)
    factor, dimension = unit(written)
    return constant("quantity", number * factor, [number, written], Type("number", dimension))


def literal(value: object) -> Node:
    if isinstance(value, bool):
        return CONSTANTS["true" if value else "false"]
    if isinstance(value, str):
        return constant("text", word_code(value), value, Type("text", words=frozenset([value])))
    if isinstance(value, int | float) and abs(value) < 1e30:
        return constant("number", value, float(value), PLAIN if value else ANY_NUMBER)
    raise RuleError("only finite numbers, text, true and false can be written")


def compile_expression(text: str | bool, names: Names, bound: Mapping[str, Node] = {}) -> Node:
    """`bound` holds the arguments of the function whose body this is."""
    if isinstance(text, bool):
        return literal(text)
    tree = _parse(text)
    return tree if isinstance(tree, Node) else _Compiler(names, bound).visit(tree)


def condition(node: Node) -> Node:
    """Conditions are recorded as steps, so that a trace can say which way each went."""
    rules.require_truth(node)
    return node if node.op == "step" else step(Label(""), node)


class _Compiler:
    def __init__(self, names: Names, bound: Mapping[str, Node]) -> None:
        self.names, self.bound = names, bound

    def visit(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Name(id=name):
                return self.bound.get(name) or CONSTANTS.get(name) or self.names.value(name)
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
                return rules.arithmetic(_ARITHMETIC[type(op)], self.visit(left), self.visit(right))
            case ast.Constant(value=value):
                return literal(value)
            case ast.Attribute():
                return self.names.value(_path(tree))
            case ast.Call(func=ast.Name(id=name), args=args, keywords=[]):
                values = tuple(map(self.visit, args))
                return self.names.call(name, values) or rules.function(name, values)
            case ast.Compare():
                return self._compare(tree)
            case ast.IfExp(test=test, body=body, orelse=other):
                return rules.choice(
                    condition(self.visit(test)), self.visit(body), self.visit(other)
                )
            case ast.BoolOp(op=op, values=parts):
                return rules.logic(
                    "and" if isinstance(op, ast.And) else "or", *map(self.visit, parts)
                )
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return rules.logic("not", self.visit(operand))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return rules.negative(self.visit(operand))
        hint = "; a power is written **" if "^" in ast.unparse(tree) else ""
        raise RuleError(f"`{ast.unparse(tree)[:60]}` is not allowed in a rule{hint}")

    def _compare(self, tree: ast.Compare) -> Node:
        left, tests = self.visit(tree.left), []
        for op, other in zip(tree.ops, tree.comparators, strict=True):
            if type(op) in _COMPARISONS:
                right = self.visit(other)
                tests.append(rules.comparison(_COMPARISONS[type(op)], left, right))
                left = right
            elif isinstance(op, ast.In | ast.NotIn) and isinstance(other, ast.List | ast.Tuple):
                among = [rules.comparison("==", left, self.visit(item)) for item in other.elts]
                found = rules.logic("or", *among)
                tests.append(found if isinstance(op, ast.In) else rules.logic("not", found))
            else:
                raise RuleError(f"`{ast.unparse(tree)[:60]}` is not allowed in a rule")
        return rules.logic("and", *tests)


def _path(tree: ast.expr) -> str:
    if isinstance(tree, ast.Attribute):
        return f"{_path(tree.value)}.{tree.attr}"
    if not isinstance(tree, ast.Name):
        raise RuleError("a dot may only join the names of a field path, as in section.b")
    return tree.id
