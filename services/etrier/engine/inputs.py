"""Resolves a field path such as `section.b` against the model's classes.

A path is looked up in the declared fields, never in Python's attributes.
"""

from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple, get_args, get_origin

from etrier.engine.nodes import FORCES, PLAIN, TRUTH, RuleError, Type
from etrier.model.building import Level, Outline
from etrier.model.derived import Derived
from etrier.model.element import Element
from etrier.model.fields import Measure, Ref, Supply
from etrier.model.forces import DerivedForce
from etrier.model.kinds import all_kinds, model_kinds
from etrier.model.materials import MATERIALS
from etrier.model.prices import Prices
from etrier.model.settings import Settings
from etrier.model.shapes import Shape, readable
from etrier.model.site import Site
from etrier.model.units import unit
from etrier.text import suggest

# What every subject can read beside its own fields.
CONTEXT = {
    FORCES: Shape((DerivedForce,), (), tuple),
    "derived": Shape((Derived,), (), None),
    "site": Shape((Site,), (), None),
    "prices": Shape((Prices,), (), None),
    "storey": Shape((Level,), (), None),
    "building": Shape((Outline,), (), None),
}


class Link(NamedTuple):
    name: str
    setting: bool = False  # falls back on the model's defaults
    follow: str | None = None  # the section that it refers to
    many: bool = False


@dataclass(frozen=True, eq=False)
class Input:
    path: str
    links: tuple[Link, ...]
    type: Type
    rows: str
    factor: float = 1.0
    unit: str | None = None
    supply: str | None = None


def roots(kind: str) -> dict[str, Shape]:
    return readable(all_kinds()[kind]) | CONTEXT


def _targets(ref: Ref) -> tuple[type, ...]:
    if ref.to == "materials":
        return tuple(MATERIALS[kind] for kind in ref.kinds)
    if ref.feeds and not ref.mutual:
        raise RuleError("an element cannot read the one that it feeds")
    return tuple(one for kind, one in model_kinds().items() if not ref.kinds or kind in ref.kinds)


def _leaf(shape: Shape) -> tuple[Type, float, str | None]:
    if measure := shape.mark(Measure):
        factor, dimension = unit(measure.unit)
        return Type("number", dimension), factor, measure.shown or measure.unit
    if all(get_origin(one) is Literal for one in shape.types):
        words = frozenset(str(word) for one in shape.types for word in get_args(one))
        return Type("text", words=words), 1.0, None
    simple = {bool: TRUTH, int: PLAIN, float: PLAIN, str: Type("text")}
    return simple.get(shape.types[0], Type("part")), 1.0, None


def _field(owners: tuple[type, ...], name: str, path: str) -> Shape:
    shapes = [readable(owner)[name] for owner in owners if name in readable(owner)]
    if not shapes:
        mend = suggest(name, [field for owner in owners for field in readable(owner)])
        raise RuleError(f"{path} is no field of the model" + (f"; {mend.en}" if mend else ""))
    if len({_leaf(shape)[1] for shape in shapes}) > 1:
        raise RuleError(f"{path} has a different unit for each kind that it may refer to")
    return shapes[0]._replace(types=tuple(one for shape in shapes for one in shape.types))


@cache
def resolve(kind: str, path: str, listed: bool = False) -> Input:
    """With `listed`, a path that ends at a list stands for its rows."""
    names = path.split(".")
    owners: tuple[type, ...] = (all_kinds()[kind],)
    links: list[Link] = []
    rows, supply = "", None
    for position, name in enumerate(names):
        context = position == 0 and name in CONTEXT
        shape = CONTEXT[name] if context else _field(owners, name, path)
        last, ref = position == len(names) - 1, shape.mark(Ref)
        follow = ref.to if ref and ref.to in ("materials", "elements") and not last else None
        # A path that ends at a list of groups asks only whether the list is given.
        many = shape.container is not None and (listed or not last or not (shape.classes or ref))
        if many and rows:
            raise RuleError(f"{path} runs over a list within a list")
        rows = ".".join(names[: position + 1]) if many else rows
        setting = name in Settings.model_fields and issubclass(owners[0], Element)
        links.append(Link(name, setting, follow, many))
        owners = _targets(ref) if ref and follow else shape.classes
        supply = mark.field if (mark := shape.mark(Supply)) else supply
    type_, factor, shown = _leaf(shape)
    if shape.container and not many:
        type_ = Type("part")
    return Input(path, tuple(links), type_, rows, factor, shown, supply)
