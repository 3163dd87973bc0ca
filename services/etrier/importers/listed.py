"""Puts the rows of a spreadsheet of members into the model. An empty cell changes nothing."""

import re
from typing import Any

from etrier.errors import BadValue
from etrier.importers.draft import Draft, length_field, same_value
from etrier.importers.geometry import drop_depths
from etrier.importers.problems import refuse_at
from etrier.importers.survey import Entry, key
from etrier.model.fields import Measure

_SIZES = re.compile(r"([\d.,]+) ?[x×*] ?([\d.,]+) ?([a-z]*)", re.IGNORECASE)
_LINK_BAR = re.compile(r"(\d{1,2})? ?[^\W\d]{1,3} ?(\d{1,2})")
_GRADES = {
    "concrete": re.compile(r"C ?(\d\d)(/\d{2,3})?", re.IGNORECASE),
    "steel": re.compile(r"(?:Fe ?E|B) ?(\d{3})[ABC]?", re.IGNORECASE),
}
_STRENGTHS = {"concrete": ("fck", "C"), "steel": ("fyk", "FeE")}
# Walls, slabs and footings have no section, but people fill in the same columns for them.
_FOUNDATION = {"section.b": "width", "section.h": "thickness", "length": "length"}
_FLAT = {
    "wall": {"section.b": "thickness", "section.h": "height", "length": "length"},
    "parapet": {"section.b": "thickness", "section.h": "height"},
    "pad_footing": _FOUNDATION,
    "strip_footing": _FOUNDATION,
    "raft": _FOUNDATION,
    "stair": {"section.b": "thickness", "section.d": "d"},
    "slab": {"section.b": "thickness", "section.h": "thickness", "section.d": "d"},
}

Values = dict[str, tuple[Any, str]]


def place_entries(entries: list[Entry], draft: Draft) -> list[tuple[str, Entry]]:
    storeys: dict[str, set[str]] = {}
    for entry in entries:
        storeys.setdefault(key(entry.label), set()).update(
            [key(entry.storey)] if entry.storey else []
        )
    placed = []
    # Rows that give a kind come first, as the others may only add to their elements.
    for entry in sorted(entries, key=lambda entry: "kind" not in entry.values):
        alone = len(storeys[key(entry.label)]) <= 1
        names = draft.find(entry.label, entry.storey, None, alone)
        if not names and "kind" not in entry.values:
            raise refuse_at(
                entry.place,
                f"'{entry.label}' is not in the model, and this row gives no kind for it",
                f"« {entry.label} » n'est pas dans le modèle, et cette ligne ne donne pas son type",
            )
        if len(names) > 1:
            draft.account.note(
                "assumed",
                "a row with no storey describes its member on every storey",
                "une ligne sans niveau décrit son élément à tous les niveaux",
                [entry.label],
            )
        for name in names or [draft.add(entry.label, entry.storey, entry.values["kind"][0], alone)]:
            _fill(name, entry, draft)
            placed.append((name, entry))
    return placed


def _fill(name: str, entry: Entry, draft: Draft) -> None:
    element = draft.elements[name]
    draft.put_on(element, entry.storey)
    draft.cells.setdefault((name, ""), entry.place)
    kind = entry.values.get("kind", (element["kind"],))[0]
    for path, (value, cell) in _in_model_terms(dict(entry.values), kind, draft).items():
        *parents, field = path.split(".")
        part = element
        for parent in parents:
            if not isinstance(part.get(parent), dict):
                part[parent] = {}
            part = part[parent]
        first = draft.cells.setdefault((name, path), cell)
        if first != cell and not same_value(part.get(field), value):
            raise refuse_at(
                cell,
                f"{name} was given another value at {first}; keep one",
                f"{name} a reçu une autre valeur en {first} ; gardez-en une",
            )
        unit = "mm" if field == "diameter" and parents == ["links"] else "m"
        replaced = draft.update(part, field, value, name, unit)
        if replaced and path == "section.h" and (name, "section.d") not in draft.cells:
            drop_depths(part, name, draft)


def _in_model_terms(values: Values, kind: str, draft: Draft) -> Values:
    section, cell = values.get("section", ("", ""))
    if sizes := _SIZES.fullmatch(str(section)):
        del values["section"]
        for path, size in (("section.b", sizes[1]), ("section.h", sizes[2])):
            values.setdefault(path, (f"{size} {sizes[3]}".strip(), cell))
    links, cell = values.get("links", ("", ""))
    if "links.spacing" in values and (bar := _LINK_BAR.fullmatch(str(links))):
        del values["links"]
        values.setdefault("links.diameter", (int(bar[2]), cell))
        values.setdefault("links.legs", (int(bar[1] or 2), cell))  # one closed link
    elif links and (clash := next((path for path in values if path.startswith("links.")), None)):
        raise refuse_at(
            values[clash][1],
            "give links either in one cell, as 2HA8 e=15, or as legs, diameter and spacing",
            "donnez les cadres en une cellule (2HA8 e=15), ou par brins, diamètre et espacement",
        )
    if over_supports := values.pop("bars.supports", None):
        values = {"bars.left": over_supports, "bars.right": over_supports} | values
    for material in _STRENGTHS:
        _resolve_material(values, material, draft)
    renamed = {"length": length_field(kind), **_FLAT.get(kind, {})}
    result: Values = {}
    for path, given in values.items():
        if result.setdefault(renamed.get(path, path), given) is not given:
            raise refuse_at(
                given[1],
                "this row gives this dimension twice",
                "cette ligne donne deux fois cette dimension",
            )
    # h goes before d, which a change of h would otherwise remove.
    return dict(sorted(result.items(), key=lambda item: item[0].startswith("section.d")))


def _resolve_material(values: Values, kind: str, draft: Draft) -> None:
    """A material comes by its name in the model, by its strength, or by a standard grade."""
    field, prefix = _STRENGTHS[kind]
    name, cell = values.get(kind, ("", ""))
    if field in values:
        strength, cell = values.pop(field)
        try:
            strength = round(Measure("MPa").read(strength), 2)
        except BadValue as error:
            raise refuse_at(cell, *error.cause) from None
        name = name or f"{prefix}{strength:g}"
        own = draft.material(name)
        if own and not same_value(draft.materials[own].get(field), strength, "MPa"):
            name = f"{name}-{strength:g}"  # other members rely on the one that is there
        name = draft.add_material(name, {"kind": kind, field: strength}) or name
    elif name and not draft.material(name) and (grade := _GRADES[kind].fullmatch(name)):
        draft.add_material(name, {"kind": kind, field: int(grade[1])})
        draft.account.note(
            "assumed",
            "strengths read from the name of the grade",
            "résistances déduites du nom de la classe",
            [f"{name} = {grade[1]} MPa"],
        )
    if name:
        values[kind] = (draft.material(name) or name, cell)
