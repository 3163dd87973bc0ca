"""Where a name is looked up: the rule, its file, its pack, the packs beneath, then the model."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

from etrier.engine import inputs
from etrier.engine.compiler import CONSTANTS, compile_expression
from etrier.engine.library import Source
from etrier.engine.nodes import Label, Node, RuleError, step
from etrier.engine.packfile import Definition
from etrier.engine.tables import Table
from etrier.engine.typing_rules import FUNCTIONS
from etrier.errors import BadValue, InputError, Place
from etrier.model.units import unit
from etrier.text import suggest

# Each call is written out in place, so their number bounds the work of compiling.
_MAX_CALLS = 20_000
_SIGNATURE = re.compile(r"([^\W\d]\w*)\s*(?:\(([\w\s,]*)\))?")


@contextmanager
def placed(source: Source, place: Place, kind: str = "") -> Iterator[None]:
    """Give a fault raised inside the block its file and line."""
    try:
        yield
    except (RuleError, BadValue, RecursionError) as error:
        message = "definitions nest too deeply" if isinstance(error, RecursionError) else str(error)
        suffix = f" (for kind {kind})" if kind else ""
        raise InputError([source.problem(place, message + suffix)]) from None


def require_unit(node: Node, text: str) -> None:
    if node.type.sort != "number" or node.type.dimension not in (None, unit(text).dimension):
        raise RuleError(f"the value is {node.type}, which cannot be shown in {text or 'no unit'}")


@dataclass(frozen=True)
class Declared:
    """A definition and where it stands. It is a function when it has `takes`."""

    name: str
    definition: Definition
    source: Source
    place: Place
    takes: tuple[str, ...] | None = None


Meaning = Declared | Table | Node


def declare(definitions: Mapping[str, Definition], source: Source, at: Place) -> list[Declared]:
    found = []
    for key, definition in definitions.items():
        with placed(source, (*at, key)):
            match = _SIGNATURE.fullmatch(key)
            if not match:
                raise RuleError("this is not a name")
            takes = None if match[2] is None else tuple(match[2].replace(",", " ").split())
            if match[1] in (CONSTANTS if takes is None else FUNCTIONS):
                raise RuleError(f"{match[1]} is a unit or a built-in name; choose another")
            found.append(Declared(match[1], definition, source, (*at, key), takes))
    return found


class Layer:
    """Names declared together. `home` is the scope in which their own expressions are read."""

    home: "Scope"

    def __init__(self, meanings: Mapping[str, Meaning]) -> None:
        self.meanings = meanings
        self.compiled: dict[str, Node] = {}
        self.open: set[str] = set()
        self.calls = 0


class Scope:
    def __init__(self, kind: str, layers: list[Layer], hidden: tuple[str, Layer] | None = None):
        self.kind, self.layers = kind, layers
        # Within its own expression, a name means what it would mean without that definition.
        self._hidden = hidden

    def within(self, declared: list[Declared]) -> "Scope":
        if not declared:
            return self
        layer = Layer({one.name: one for one in declared})
        layer.home = Scope(self.kind, [layer, *self.layers])
        return layer.home

    def _find(self, name: str, callable_: bool) -> tuple[Layer, Meaning] | None:
        layers = self.layers
        if self._hidden and self._hidden[0] == name:
            layers = layers[layers.index(self._hidden[1]) + 1 :]
        for layer in layers:
            meaning = layer.meanings.get(name)
            if meaning is not None and callable_ == _is_callable(meaning):
                return layer, meaning
        return None

    def value(self, name: str) -> Node:
        found = self._find(name, callable_=False)
        if not found:
            return self._input(name)
        layer, meaning = found
        if isinstance(meaning, Node):
            return meaning
        if name not in layer.compiled and isinstance(meaning, Declared):
            layer.compiled[name] = self._compile(layer, meaning, {})
        return layer.compiled[name]

    def call(self, name: str, args: tuple[Node, ...]) -> Node | None:
        match self._find(name, callable_=True):
            case (_, Table() as table):
                return table.call(args)
            case (layer, Declared(takes=tuple() as takes) as declared):
                if len(args) != len(takes):
                    raise RuleError(f"{name}() takes {len(takes)} arguments")
                layer.calls += 1
                if layer.calls > _MAX_CALLS:
                    raise RuleError("too many calls of the pack's functions")
                return self._compile(layer, declared, dict(zip(takes, args, strict=True)))
        return None

    def _compile(self, layer: Layer, declared: Declared, bound: dict[str, Node]) -> Node:
        name, definition = declared.name, declared.definition
        if name in layer.open:
            raise RuleError(f"{name} is defined in terms of itself")
        layer.open.add(name)
        try:
            with placed(declared.source, declared.place, self.kind):
                inside = Scope(self.kind, layer.home.layers, (name, layer))
                node = compile_expression(definition.value, inside, bound)
                if definition.unit is not None:
                    require_unit(node, definition.unit)
        finally:
            layer.open.discard(name)
        if declared.takes is not None:
            return node
        if node.op == "step" and node.args[0].op == "input" and _is_bare(node):
            node = node.args[0]  # a short name for a field: one line of the trace, not two
        note = definition.note.text if definition.note else None
        return step(Label(name, definition.unit, note), node)

    def _input(self, path: str) -> Node:
        root = path.partition(".")[0]
        if root not in inputs.roots(self.kind):
            known = [name for layer in self.layers for name in layer.meanings]
            mend = suggest(root, [*known, *inputs.roots(self.kind)])
            raise RuleError(f"{root} is not defined; {mend.en if mend else ''}")
        found = inputs.resolve(self.kind, path)
        if found not in _BARE:
            _BARE[found] = step(Label(path), Node("input", found.type, (), found, found.rows))
        return _BARE[found]


# One node for each field of each kind, so that a trace lists the field once.
_BARE: dict[inputs.Input, Node] = {}


def _is_bare(node: Node) -> bool:
    return bool(node.data.name == node.args[0].data.path)


def _is_callable(meaning: Meaning) -> bool:
    return isinstance(meaning, Table) or (
        isinstance(meaning, Declared) and meaning.takes is not None
    )
