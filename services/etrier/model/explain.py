"""Puts pydantic's errors into a user's words."""

from collections.abc import Iterator
from itertools import islice
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from etrier.errors import MAX_PROBLEMS, BadValue, Place, Problem
from etrier.model.fields import DIRECT, PARSED
from etrier.model.shapes import fields
from etrier.text import Text, quote, suggest

_Model = TypeVar("_Model", bound=BaseModel)

_MAPPING = Text("keys and values are expected here", "des clés et leurs valeurs sont attendues ici")
_LIST = Text("a list is expected", "une liste est attendue")
_TRUTH = Text("true or false is expected", "true ou false est attendu")
_WHOLE = Text("a whole number is expected", "un nombre entier est attendu")
_CAUSES = {
    "missing": Text("this field is required", "ce champ est obligatoire"),
    "extra_forbidden": Text("unknown key", "clé inconnue"),
    "model_type": _MAPPING,
    "model_attributes_type": _MAPPING,
    "dict_type": _MAPPING,
    "tuple_type": _LIST,
    "list_type": _LIST,
    "bool_type": _TRUTH,
    "bool_parsing": _TRUTH,
    "int_type": _WHOLE,
    "int_parsing": _WHOLE,
    "int_from_float": _WHOLE,
    "string_type": Text("text is expected", "un texte est attendu"),
    "literal_error": Text("must be {expected}", "doit valoir {expected}"),
    "union_tag_not_found": Text("{discriminator} is required", "{discriminator} est obligatoire"),
    "union_tag_invalid": Text(
        "{discriminator} must be one of {expected_tags}",
        "{discriminator} doit être parmi {expected_tags}",
    ),
    "too_long": Text("more than {max_length} items", "plus de {max_length} entrées"),
    "too_short": Text("needs at least {min_length} item", "il faut au moins {min_length} entrée"),
    "greater_than_equal": Text("must be at least {ge}", "doit valoir au moins {ge}"),
    "less_than_equal": Text("must be at most {le}", "doit valoir au plus {le}"),
}


def _follow(owner: type, data: Any, location: Place) -> tuple[Place, list[str]]:
    """The place in the data, without the labels pydantic adds, and the keys allowed beside it."""
    place: list[str | int] = []
    owners: tuple[type, ...] = (owner,)
    keyed = False
    for position, step in enumerate(location):
        last = position == len(location) - 1
        inside = range(len(data)) if isinstance(data, list | tuple) else data
        if isinstance(inside, dict | range) and step in inside:
            data = data[step]
        elif not (last and isinstance(data, dict)):
            continue
        place.append(step)
        if not last and not keyed and isinstance(step, str):
            shapes = [fields(one)[step] for one in owners if step in fields(one)]
            owners = tuple(one for shape in shapes for one in shape.classes)
            keyed = any(shape.container is dict for shape in shapes)
        else:
            keyed = False
    return tuple(place), [name for one in owners for name in reversed(fields(one))]


def _explain(error: ValidationError, owner: type, data: Any, root: Place) -> Iterator[Problem]:
    for item in error.errors(include_url=False):
        if DIRECT in item["loc"]:
            continue
        location = tuple(step for step in item["loc"] if step not in (PARSED, "[key]"))
        place, keys = _follow(owner, data, location)
        context, mend = item.get("ctx", {}), None
        if isinstance(raised := context.get("error"), BadValue):
            cause, mend = raised.cause, raised.mend
        elif template := _CAUSES.get(item["type"]):
            cause = Text(*(words.format(**context) for words in template))
        else:
            message = item["msg"].removeprefix("Value error, ")
            cause = Text(message, message)
        if item["type"] == "extra_forbidden":
            mend = suggest(str(location[-1]), keys)
        elif item["type"] == "missing":
            name = quote(location[-1])
            mend = Text(f"add {name}", f"ajoutez {name}")
        elif item["type"] == "too_short" and isinstance(item["input"], list) and item["input"]:
            continue  # its items were refused, and each has its own message
        yield Problem((*root, *place), cause, mend)


def validated(
    owner: type[_Model], data: Any, root: Place, problems: list[Problem]
) -> _Model | None:
    """`data` as an `owner`; or None, with the reasons added to `problems`."""
    try:
        return owner.model_validate(data)
    except ValidationError as error:
        problems.extend(islice(_explain(error, owner, data, root), MAX_PROBLEMS))
        return None
