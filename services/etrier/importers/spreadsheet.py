"""An office's own spreadsheet of members, bars and forces, with French or English headers."""

import re
from collections.abc import Sequence
from typing import Any

from etrier.importers import numbers
from etrier.importers.combinations import SITUATIONS, situation_named
from etrier.importers.forces import Convention, ForceColumns
from etrier.importers.problems import refuse_at
from etrier.importers.survey import Entry, Sample, Survey, key
from etrier.importers.table import Row, Table, fold

_ID = ("id", "repere", "nom", "name", "mark", "element", "member", "label", "designation", "ref")
_STOREY = ["storey", "story", "niveau", "etage", "level", "floor"]
_COMBINATION = ["combination", "combinaison", "combo"]
_SITUATION = ["situation", "etatlimite", "limitstate"]
_STATION = ["station", "abscisse", "x"]
# "length" stands for the field that each kind has for its length; fck and fyk make materials.
_FIELDS = {
    "kind": "kind type nature",
    "length": "length span longueur portee l porteeoulongueur spanorlength",
    "buckling_length": "bucklinglength longueurdeflambement longueurflambement lf",
    "section": "section bxh",
    "section.b": "b width largeur thickness epaisseur",
    "section.h": "h depth height hauteur",
    "section.d": "d effectivedepth hauteurutile",
    "cover": "cover enrobage",
    "concrete": "concrete beton",
    "steel": "steel acier",
    "fck": "fck fc28",
    "fyk": "fyk fe",
    "cracking": "cracking fissuration",
    "bars.bottom": "bottom bottombars barsbottom inf inferieures aciersinf aciersinferieurs "
    "armaturesinf armaturesinferieures barresinf barresinferieures litinferieur nappeinferieure",
    "bars.top": "top topbars barstop sup superieures acierssup acierssuperieurs armaturessup "
    "armaturessuperieures barressup barressuperieures litsuperieur nappesuperieure",
    "bars.supports": "chapeaux supportbars",
    "bars.left": "leftbars chapeauxgauche chapeauxagauche",
    "bars.right": "rightbars chapeauxdroite chapeauxadroite",
    "bars.skin": "skinbars peau armaturesdepeau",
    "bars.vertical": "verticalbars armaturesverticales aciersverticaux",
    "bars.horizontal": "horizontalbars armatureshorizontales aciershorizontaux",
    "bars.all": "bars allbars columnbars barres armatures aciers ferraillage armaturesdupoteau",
    "links": "links stirrups ties cadres etriers",
    "links.legs": "legs brins",
    "links.diameter": "linkdiameter diametredescadres diametrecadres",
    "links.spacing": "spacing linkspacing espacement st",
    "note": "note notes remarque remarques observations comment commentaire",
}
_PATH_OF = {word: path for path, words in _FIELDS.items() for word in words.split()}
_WORDS = {
    "kind": {
        "poutre": "beam",
        "poteau": "column",
        "voile": "wall",
        "linteau": "lintel",
        "poutrelle": "joist",
        "dalle": "slab",
        "escalier": "stair",
        "acrotere": "parapet",
        "semelle": "pad_footing",
        "semelleisolee": "pad_footing",
        "semellefilante": "strip_footing",
        "longrine": "tie_beam",
        "radier": "raft",
    },
    "cracking": {
        **dict.fromkeys(("peuprejudiciable", "peunuisible", "fpp", "fpn"), "low"),
        **dict.fromkeys(("prejudiciable", "fp"), "harmful"),
        **dict.fromkeys(("tresprejudiciable", "ftp", "veryharmful"), "very_harmful"),
    },
}
_TRUTH = {"yes": True, "oui": True, "true": True, "vrai": True}
_TRUTH |= {"no": False, "non": False, "false": False, "faux": False}
_NAMES = ("concrete", "steel", "note", "kind")
_FORCES: Convention = {name: (1, name.lower()) for name in ("N", "V", "M", "T", "Vy", "My")}
_FORCE_NAMES = {"n", "v", "m", "t", "vy", "my"}
_FIELD_PATH = re.compile(r"(?!(forces|kind|storey)\.)[a-z_]+(\.[A-Za-z_]+)+|[a-z]+(_[a-z]+)+")


def is_members(names: Sequence[str]) -> bool:
    known = {_PATH_OF[name] for name in names if name in _PATH_OF} - {"note"}
    described = "kind" in known and len(known) > 1
    described |= any(path.startswith(("section", "bars", "links")) for path in known)
    return any(name in _ID for name in names) and (described or bool(_FORCE_NAMES & set(names)))


def is_mapping(names: Sequence[str]) -> bool:
    return all(set(names) & set(words) for words in (_COMBINATION, _SITUATION))


def read_mapping(table: Table, survey: Survey) -> None:
    name, situation = table.need(*_COMBINATION), table.need(*_SITUATION)
    for row in table.each_row():
        if row.text(situation):
            survey.mapping.append((table.name(row, name), _situation(table, row, situation)))


def _situation(table: Table, row: Row, column: int) -> str:
    if found := situation_named(row.text(column)):
        return found
    word, known = row.text(column)[:40], ", ".join(SITUATIONS)
    raise refuse_at(
        table.place(row, column),
        f"'{word}' is not a situation; use one of: {known}",
        f"« {word} » n'est pas une situation ; valeurs possibles : ELU, ELS, {known}",
    )


def read_members(table: Table, survey: Survey) -> None:
    name, storey = table.need(*_ID), table.find(*_STOREY)
    paths = _paths(table, survey, {name, storey})
    forces = None
    if _FORCE_NAMES & set(table.names):
        forces = ForceColumns(table, _FORCES, survey.account)
    for row in table.each_row():
        label, level = table.name(row, name), row.text(storey)
        if "@" in label and key(level) in ("", key(label.partition("@")[2])):
            label, _, level = label.partition("@")
        values = {
            path: (_value(table, row, column, path), table.place(row, column))
            for path, column in paths.items()
            if row.text(column) not in ("", "-")
        }
        entry = Entry(label, level or None, table.place(row), values)
        if forces and any(row.text(column) for column, _ in forces.columns):
            entry.sample, entry.situation = _sample(table, row, forces)
        survey.entries.append(entry)


def _paths(table: Table, survey: Survey, taken: set[int | None]) -> dict[str, int]:
    """The column of each field. A header may also be a field's own path, as `bars.skin`."""
    paths: dict[str, int] = {}
    others = {*_COMBINATION, *_SITUATION, *_STATION, *_FORCE_NAMES}
    for column, (header, name) in enumerate(zip(table.headers, table.names, strict=True)):
        if column in taken or name in others:
            continue
        written = re.split(r"[ (\[]", header)[0]
        path = _PATH_OF.get(name) or (written if _FIELD_PATH.fullmatch(written) else None)
        if path in paths:
            other = table.headers[paths[path]]
            raise refuse_at(
                table.place(None, column),
                f"this column means the same as '{other}'; rename or remove one",
                f"cette colonne a le même sens que « {other} » ; renommez ou retirez l'une d'elles",
            )
        if path:
            paths[path] = column
        elif any(row.text(column) for row in table.rows):
            survey.account.note(
                "skipped",
                f"columns of {table.grid.place} that are not understood",
                f"colonnes de {table.grid.place} qui ne sont pas comprises",
                [header or str(column + 1)],
            )
    return paths


def _value(table: Table, row: Row, column: int, path: str) -> Any:
    """A cell as the model would have it. The model's own reader then checks it."""
    text, unit = row.text(column), table.units[column]
    if path in _WORDS:
        return _WORDS[path].get(fold(text), "_".join(text.lower().split()))
    if path in _NAMES:
        return text
    if all(numbers.parse(text, mark) is None for mark in ".,"):
        if path == "section" and text[-1].isdigit():
            return f"{text} {unit}".strip()
        return _TRUTH.get(fold(text), text)
    number = table.number(row, column)
    return f"{number:.12g} {unit}" if unit else number


def _sample(table: Table, row: Row, forces: ForceColumns) -> tuple[Sample, str | None]:
    situation = table.find(*_SITUATION)
    case = table.need(*_COMBINATION, *_SITUATION)
    name = row.text(case) or table.name(row, case if situation is None else situation)
    station = table.measure(row, table.find(*_STATION), "length")
    values = forces.read(row, empty=0.0 if table.grid.shows_errors else None)
    stated = (
        _situation(table, row, situation) if situation is not None and row.text(situation) else None
    )
    return Sample(name, "combination", "single", station, values), stated
