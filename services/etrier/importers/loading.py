"""Puts rows of forces into the model, beside those that it has for other combinations."""

from typing import Any

from etrier.importers.combinations import IGNORED, Mapper
from etrier.importers.draft import Draft, Element
from etrier.importers.etabs_results import FOOTING
from etrier.importers.forces import design_rows
from etrier.importers.survey import COMPONENTS, Entry, Member, Sample, key
from etrier.model.forces import UNMAPPED

Rows = list[dict[str, Any]]


def place_forces(
    members: list[tuple[str, Member]],
    entries: list[tuple[str, Entry]],
    mapper: Mapper,
    draft: Draft,
    replace: bool,
) -> None:
    rows: dict[str, Rows] = {}
    seen: dict[str, set[str]] = {}
    for name, member in members:
        if member.samples:
            situations = _situations(member, mapper, draft)
            seen.setdefault(name, set()).update(map(key, situations))
            wanted = {case: to for case, to in situations.items() if to != IGNORED}
            kind = draft.elements[name]["kind"]
            rows.setdefault(name, []).extend(
                design_rows(_oriented(member, draft.elements[name]), wanted, kind, draft.account)
            )
    _note_gaps(seen, mapper, draft)
    for name, entry in entries:
        if sample := entry.sample:
            seen.setdefault(name, set()).add(key(sample.case))
            situation = entry.situation or mapper.situation(sample.case) or UNMAPPED
            wanted = {} if situation == IGNORED else {sample.case: situation}
            rows.setdefault(name, []).extend(design_rows([sample], wanted, "", draft.account))
    for name, element in draft.elements.items():
        former = _remapped(element.pop("forces", None) or [], mapper)
        kept = [row for row in former if key(str(row["combination"])) not in seen.get(name, ())]
        if replace and name in rows:
            kept = []
        if kept and name in rows:
            draft.account.note(
                "assumed",
                "the model's forces under other combinations still hold (--replace-forces drops "
                "them)",
                "les efforts du modèle sous d'autres combinaisons restent valables "
                "(--replace-forces les retire)",
                [str(row["combination"]) for row in kept],
            )
        elif kept and rows:
            draft.account.note(
                "assumed",
                "elements that are not in these tables keep the forces that they had",
                "les éléments absents de ces tableaux gardent leurs efforts antérieurs",
                [name],
            )
        if forces := kept + rows.get(name, []):
            element["forces"] = forces


def _oriented(member: Member, element: Element) -> list[Sample]:
    """Reactions come in global axes, and a footing's M and V act along its length."""
    if member.kind != FOOTING:
        return member.samples
    element["direction"] = element.get("direction") or "x"
    if element["direction"].strip().lower() == "x":
        return member.samples
    turned = [COMPONENTS.index(name) for name in ("N", "Vy", "My", "T", "V", "M")]
    return [one._replace(forces=tuple(one.forces[i] for i in turned)) for one in member.samples]


def _situations(member: Member, mapper: Mapper, draft: Draft) -> dict[str, str]:
    situations = {}
    for case, kind in dict.fromkeys((sample.case, sample.kind) for sample in member.samples):
        if situation := mapper.situation(case, kind):
            situations[case] = situation
        elif kind == "nonlinear":
            draft.account.note(
                "missing",
                "nonlinear load cases, left out: if one is a combination, --map NAME=SITUATION",
                "cas non linéaires, écartés : si l'un est une combinaison, --map NOM=SITUATION",
                [case],
            )
        else:
            draft.account.note(
                "skipped",
                "single load cases, which are not design forces",
                "cas de charge simples, qui ne sont pas des efforts de calcul",
                [case],
            )
    return situations


def _remapped(rows: Rows, mapper: Mapper) -> Rows:
    """The model's own rows, under any situation that the user has since given them."""
    for row in rows:
        name = str(row["combination"])
        if row["situation"] == UNMAPPED or mapper.governs(name):
            row["situation"] = mapper.situation(name)
    return [row for row in rows if row["situation"] != IGNORED]


def _note_gaps(seen: dict[str, set[str]], mapper: Mapper, draft: Draft) -> None:
    """A filtered or truncated table gives some members fewer combinations than their like."""
    usual: dict[str, set[str]] = {}
    for name, cases in seen.items():
        usual.setdefault(draft.elements[name]["kind"], set()).update(cases)
    for name, cases in seen.items():
        lacking = usual[draft.elements[name]["kind"]] - cases
        if any(mapper.situation(case) != IGNORED for case in lacking):
            draft.account.note(
                "missing",
                "members that lack combinations which others of their kind have",
                "éléments auxquels manquent des combinaisons que leurs semblables ont",
                [name],
            )
