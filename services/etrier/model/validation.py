"""Turns plain data into model objects, and checks what they refer to."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from etrier.errors import MAX_PROBLEMS, BadValue, InputError, LimitError, Place, Problem, refuse
from etrier.model.building import MAX_ELEMENTS, Header, Model
from etrier.model.element import BUILDING, Element
from etrier.model.explain import validated
from etrier.model.fields import as_name, read_name
from etrier.model.kinds import model_kinds
from etrier.model.shapes import references
from etrier.text import Text, quote, suggest

# For each section that can be referred to: its names, and the kind of each.
Names = Mapping[str, Mapping[str, Any]]

_UNKNOWN = {
    "elements": Text("no element is named {}", "aucun élément ne s'appelle {}"),
    "materials": Text("no material is named {}", "aucun matériau ne s'appelle {}"),
    "storeys": Text("no storey is named {}", "aucun niveau ne s'appelle {}"),
}


def _tidy_kind(data: Any) -> Any:
    kind = data.get("kind") if isinstance(data, dict) else None
    return data | {"kind": kind.strip().lower()} if isinstance(kind, str) else data


def read_header(data: dict[str, Any], problems: list[Problem]) -> Header | None:
    if isinstance(materials := data.get("materials"), dict):
        data = data | {"materials": {name: _tidy_kind(one) for name, one in materials.items()}}
    header = validated(Header, data, (), problems)
    if header:
        counts = Counter(storey.id for storey in header.storeys)
        twice = Text("two storeys have this id", "deux niveaux ont cet identifiant")
        problems.extend(
            Problem(("storeys", index, "id"), twice)
            for index, storey in enumerate(header.storeys)
            if counts[storey.id] > 1
        )
    return header


def read_element(name: str, data: Any, problems: list[Problem]) -> Element | None:
    place = ("elements", name)
    try:
        read_name(name)
    except BadValue as error:
        problems.append(Problem(place, error.cause))
        return None
    if name.partition("/")[0] == BUILDING:
        cause = Text("this id stands for the whole building", "cet identifiant désigne le bâtiment")
        problems.append(Problem(place, cause, Text("choose another", "choisissez-en un autre")))
        return None
    data = _tidy_kind(data)
    kind = data.get("kind") if isinstance(data, dict) else None
    word = kind if isinstance(kind, str) else ""
    if word not in model_kinds():
        cause = Text(f"unknown kind {quote(kind)}", f"type inconnu {quote(kind)}")
        if kind is None:
            cause = Text("an element needs a kind", "il manque le type (kind) de l'élément")
        problems.append(Problem((*place, "kind"), cause, suggest(word, model_kinds())))
        return None
    return validated(model_kinds()[word], data, place, problems)


def names_in(header: dict[str, Any], elements: Mapping[str, Any]) -> Names:
    """Taken from the plain data, so that one bad field does not hide every bad reference."""
    materials, storeys = header.get("materials"), header.get("storeys")
    rows = storeys if isinstance(storeys, list) else []
    return {
        "elements": elements,
        "materials": materials if isinstance(materials, dict) else {},
        "storeys": {as_name(row.get("id")): row for row in rows if isinstance(row, dict)},
    }


def reference_problems(part: object, root: Place, names: Names) -> Iterator[Problem]:
    for place, ref, name in references(part, root):
        if ref.to == "table":
            continue
        known = names[ref.to]
        if name not in known:
            cause = Text(*(words.format(quote(name)) for words in _UNKNOWN[ref.to]))
            yield Problem(place, cause, suggest(name, map(str, known)))
        elif ref.to == "elements" and root == ("elements", name):
            yield Problem(place, Text("it refers to itself", "il renvoie à lui-même"))
        elif ref.kinds and isinstance(known[name], dict):
            kind, wanted = _tidy_kind(known[name]).get("kind"), ", ".join(ref.kinds)
            if kind not in ref.kinds:
                yield Problem(
                    place,
                    Text(
                        f"{quote(name)} is of kind {quote(kind)}, not {wanted}",
                        f"{quote(name)} est de type {quote(kind)}, et non {wanted}",
                    ),
                )


def split(data: Any) -> tuple[dict[str, Any], dict[str, Any]]:
    """A model's header and its elements, still as plain data."""
    if not isinstance(data, dict):
        start = Text("begin with `project:` and `codes:`", "commencez par `project:` et `codes:`")
        raise refuse("this is not a model", "ceci n'est pas un modèle", start)
    elements = {} if data.get("elements") is None else data["elements"]
    if not isinstance(elements, dict):
        cause = Text("elements are keyed by id", "les éléments sont rangés par identifiant")
        mend = Text("write `B1: {kind: beam, …}`", "écrivez `B1: {kind: beam, …}`")
        raise InputError([Problem(("elements",), cause, mend)])
    require_few(len(elements))
    return {key: value for key, value in data.items() if key != "elements"}, elements


def require_few(elements: int) -> None:
    if elements > MAX_ELEMENTS:
        cause = Text(f"more than {MAX_ELEMENTS} elements", f"plus de {MAX_ELEMENTS} éléments")
        raise LimitError([Problem(("elements",), cause)])


def read_elements(
    sources: Mapping[str, Any], names: Names, problems: list[Problem]
) -> dict[str, Element]:
    elements = {}
    for name, source in sources.items():
        if len(problems) >= MAX_PROBLEMS:
            break
        if element := read_element(name, source, problems):
            elements[name] = element
            problems.extend(reference_problems(element, ("elements", name), names))
    return elements


def read_model(data: Any) -> Model:
    """Validate fields and references. Intake adds what needs the rules or the load paths."""
    source, sources = split(data)
    problems: list[Problem] = []
    names = names_in(source, sources)
    if header := read_header(source, problems):
        problems.extend(reference_problems(header, (), names))
    elements = read_elements(sources, names, problems)
    if problems or not header:
        raise InputError(problems)
    return Model(header, elements)
