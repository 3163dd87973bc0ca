"""Reads the model classes' annotations, so that references and rule inputs follow from them."""

import dataclasses
from collections.abc import Iterator
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, TypeVar, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel

from etrier.errors import Place
from etrier.model.fields import Ref

_Mark = TypeVar("_Mark")


class Shape(NamedTuple):
    """A field's type with None and its container taken off."""

    types: tuple[Any, ...]
    marks: tuple[Any, ...]
    container: type | None

    def mark(self, sort: type[_Mark]) -> _Mark | None:
        return next((mark for mark in self.marks if isinstance(mark, sort)), None)

    @property
    def classes(self) -> tuple[type, ...]:
        """The types that have fields of their own."""
        return tuple(
            one
            for one in self.types
            if isinstance(one, type)
            and (issubclass(one, BaseModel) or dataclasses.is_dataclass(one))
        )


def _shape(annotation: Any, marks: tuple[Any, ...] = ()) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _shape(arguments[0], (*marks, *arguments[1:]))
    if origin in (Union, UnionType):
        shapes = [_shape(one) for one in arguments if one is not NoneType]
        return Shape(
            tuple(one for shape in shapes for one in shape.types),
            (*marks, *(mark for shape in shapes for mark in shape.marks)),
            next((shape.container for shape in shapes if shape.container), None),
        )
    if origin in (tuple, list, dict):
        item = _shape(arguments[-1 if origin is dict else 0], marks)
        return item._replace(container=dict if origin is dict else tuple)
    return Shape((annotation,), marks, None)


@cache
def fields(owner: type) -> dict[str, Shape]:
    if issubclass(owner, BaseModel):
        return {
            name: _shape(field.annotation, tuple(field.metadata))
            for name, field in owner.model_fields.items()
        }
    return {name: _shape(hint) for name, hint in get_type_hints(owner, include_extras=True).items()}


@cache
def readable(owner: type) -> dict[str, Shape]:
    """Fields, and the public properties that model classes compute from them."""
    found = dict(fields(owner))
    for base in owner.__mro__:
        if base.__module__.startswith("etrier."):
            for name, member in vars(base).items():
                if isinstance(member, property) and not name.startswith("_"):
                    hints = get_type_hints(member.fget, include_extras=True)
                    found.setdefault(name, _shape(hints["return"]))
    return found


@cache
def _referring(owner: type) -> tuple[tuple[str, Ref | None], ...]:
    """The fields that are references, or that hold some deeper down."""
    if not issubclass(owner, BaseModel):
        return ()
    return tuple(
        (name, shape.mark(Ref))
        for name, shape in fields(owner).items()
        if shape.mark(Ref) or any(one is owner or _referring(one) for one in shape.classes)
    )


def references(part: object, place: Place = ()) -> Iterator[tuple[Place, Ref, str]]:
    """Each reference in a part: where it stands, what it may point to, and the name given."""
    owner: type = type(part)
    for name, ref in _referring(owner):
        value = getattr(part, name)
        if value is None:
            continue
        items: list[tuple[Place, Any]] = [((*place, name), value)]
        if isinstance(value, tuple | list | dict):
            keyed = value.items() if isinstance(value, dict) else enumerate(value)
            items = [((*place, name, key), item) for key, item in keyed]
        for where, item in items:
            if ref and isinstance(item, str):
                yield where, ref, item
            else:
                yield from references(item, where)
