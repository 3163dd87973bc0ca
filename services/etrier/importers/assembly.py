"""An import from end to end: files in, a valid model and an account of it out."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from etrier.errors import InputError, Problem, refuse
from etrier.importers.account import Account
from etrier.importers.combinations import IGNORED, Mapper
from etrier.importers.draft import Draft
from etrier.importers.geometry import place_members
from etrier.importers.lateral import place_lateral
from etrier.importers.listed import place_entries
from etrier.importers.loading import place_forces
from etrier.importers.options import Options
from etrier.importers.reading import read_file
from etrier.importers.survey import Survey, key
from etrier.model.forces import UNMAPPED
from etrier.model.validation import read_model
from etrier.text import Text

_NEEDS = {
    ("section", "thickness"): Text("the dimensions of", "les dimensions de"),
    ("concrete",): Text("the concrete of", "le béton de"),
    ("steel",): Text("the steel of", "l'acier de"),
    ("bars",): Text("the bars of", "les armatures de"),
    ("forces", "loads"): Text("design forces or loads for", "les efforts ou les charges de"),
}


def import_files(
    paths: Sequence[Path], into: Mapping[str, Any] | None = None, options: Options | None = None
) -> tuple[dict[str, Any], Account]:
    """Read the files into a new model, or into a copy of the valid model `into`."""
    options, survey = options or Options(), Survey()
    if paths and not sum(read_file(path, survey, options) for path in dict.fromkeys(paths)):
        raise refuse(
            "these files hold no rows of any table that can be imported",
            "ces fichiers ne contiennent aucune ligne d'un tableau importable",
            file=", ".join(path.name for path in paths),
        )
    draft = Draft(into or {"format": 1, "project": "imported", "codes": []}, survey.account)
    if options.project:
        draft.model["project"] = options.project
    if options.codes:
        draft.model["codes"] = list(options.codes)
    mapper = Mapper(survey, options.mapping, draft.model | {"elements": draft.elements})
    _add_storeys(survey, draft)

    # Robot's bars and the supports have no storey: the list of members may say what they are.
    members = list(survey.members.values())
    placed = place_members(survey, [one for one in members if one.storey], draft)
    typed = [entry for entry in survey.entries if "kind" in entry.values]
    entries = place_entries(typed, draft)
    placed += place_members(survey, [one for one in members if not one.storey], draft)
    entries += place_entries([one for one in survey.entries if "kind" not in one.values], draft)

    for name, _ in survey.combinations.values():
        mapper.situation(name)
    place_forces(placed, entries, mapper, draft, options.replace_forces)
    place_lateral(survey, mapper, options.earthquakes, draft)
    if mapper.record:
        draft.model["combinations"] = mapper.record
    model = draft.finished()
    try:
        read_model(model)
    except InputError as error:
        raise InputError(_located(problem, draft) for problem in error.problems) from None
    _note_combinations(mapper, draft)
    _note_needs(list(dict.fromkeys(name for name, _ in (*placed, *entries))), draft)
    return model, survey.account


def _add_storeys(survey: Survey, draft: Draft) -> None:
    known = {key(str(storey["id"])) for storey in draft.storeys}
    # Ground beams lie at the base, which is a level but not a storey.
    real = known | {key(name) for one in survey.storeys for name, height in one.items() if height}
    real |= {key(m.storey or "") for m in survey.members.values() if m.kind in ("column", "wall")}
    draft.bases = (survey.bases | {"base"}) - real
    # The fullest list sets the order: one with heights, or else the longest.
    for storeys in sorted(survey.storeys, key=lambda one: (not any(one.values()), -len(one))):
        draft.add_storeys(storeys)
    listed = dict.fromkeys(entry.storey for entry in survey.entries if entry.storey)
    draft.add_storeys(dict.fromkeys(reversed(listed)))
    new = [storey["id"] for storey in draft.storeys if key(str(storey["id"])) not in known]
    if known and new:
        draft.account.note(
            "missing",
            "storeys that the model did not have: check their place, or rename them so that the "
            "files agree",
            "niveaux que le modèle n'avait pas : vérifiez leur place, ou renommez-les pour que "
            "les fichiers concordent",
            new,
        )
    elif len(new) > 1 and any("height" not in storey for storey in draft.storeys):
        draft.account.note(
            "assumed",
            "the order of the storeys, from the ground up",
            "l'ordre des niveaux, de bas en haut",
            [str(storey["id"]) for storey in draft.storeys],
        )


def _located(problem: Problem, draft: Draft) -> Problem:
    """A fault in the model, shown at the spreadsheet's cell that caused it."""
    if len(problem.place) < 2 or problem.place[0] != "elements":
        return problem
    name, *path = map(str, problem.place[1:])
    for end in range(len(path), -1, -1):
        if cell := draft.cells.get((name, ".".join(path[:end]))):
            return replace(problem, file=cell)
    return problem


def _note_combinations(mapper: Mapper, draft: Draft) -> None:
    account = draft.account
    rows = [row for element in draft.elements.values() for row in element.get("forces", ())]
    used = {key(str(row["combination"])) for row in rows}
    for name, entry in mapper.record.items():
        if entry["situation"] == IGNORED:
            account.note(
                "skipped", "combinations set to ignored", "combinaisons marquées ignored", [name]
            )
        elif entry["situation"] == UNMAPPED:
            account.note(
                "missing",
                "combinations with no situation: no check on forces passes beside them until "
                "--map 'NAME=uls' (or accidental, sls, ignored; * stands for any text) gives one",
                "combinaisons sans situation : aucune vérification sur leurs efforts n'aboutit "
                "avant --map 'NOM=ELU' (ou accidentelle, ELS, ignorer ; * remplace tout texte)",
                [name],
            )
        elif rows and key(name) not in used:
            account.note(
                "missing",
                "combinations for which no element has forces",
                "combinaisons pour lesquelles aucun élément n'a d'efforts",
                [name],
            )
    for pattern in mapper.unused.values():
        account.note(
            "skipped",
            "--map entries that fit no combination",
            "entrées --map qui ne désignent aucune combinaison",
            [pattern],
        )


def _note_needs(names: list[str], draft: Draft) -> None:
    account, count = draft.account, len(names)
    rows = sum(len(draft.elements[name].get("forces", ())) for name in names)
    account.note(
        "read",
        f"in all, {count} elements with {rows} rows of forces",
        f"en tout, {count} éléments et {rows} lignes d'efforts",
    )
    if not draft.model.get("codes"):
        account.note(
            "missing",
            "the codes to check against: --code bael91 --code rpa99, or `codes` in the model",
            "les règlements à appliquer : --code bael91 --code rpa99, ou `codes` dans le modèle",
        )
    if unknown := [str(storey["id"]) for storey in draft.storeys if not storey.get("height")]:
        account.note("missing", "the height of storeys", "la hauteur des niveaux", unknown)
    for fields, text in _NEEDS.items():
        if lacking := [
            name
            for name in names
            if not any(draft.elements[name].get(one) or draft.defaults.get(one) for one in fields)
        ]:
            account.note("missing", f"{text.en} these elements", f"{text.fr} ces éléments", lacking)
