"""Puts the analysis program's members, sections and materials into the model."""

from collections import Counter
from typing import Any

from etrier.errors import Problem
from etrier.importers.draft import Draft, Element, length_field
from etrier.importers.survey import Member, Section, Survey, key
from etrier.model.validation import read_element

_SHAPE = ("b", "h", "b_w", "h_f", "diameter")
_DEPTHS = ("d", "d_top")
# ETABS labels its frames itself.
_BY_LETTER = {"b": "beam", "c": "column"}


def place_members(survey: Survey, members: list[Member], draft: Draft) -> list[tuple[str, Member]]:
    """Find or add the element of each member that is of concrete."""
    counts = Counter(key(member.label) for member in members)
    placed = []
    for member in members:
        section = survey.sections.get(key(member.section or ""))
        kind = member.kind or (_BY_LETTER.get(member.label[0].lower()) if member.storey else None)
        is_brace = member.storey and not kind and member.label[0].lower() == "d"
        if is_brace or (section and key(section.material or "") in survey.not_concrete):
            draft.account.note(
                "skipped",
                "braces and members that are not of concrete",
                "contreventements et éléments qui ne sont pas en béton",
                [f"{member.label}@{member.storey}"],
            )
            continue
        names = draft.find(member.label, member.storey, kind, counts[key(member.label)] == 1)
        if len(names) != 1:
            names = [draft.add(member.label, member.storey, kind or _likely_kind(member, draft))]
        if member.section or member.length or member.plan_length:
            _describe(names[0], member, section, survey, draft)
        placed.append((names[0], member))
    return placed


def _likely_kind(member: Member, draft: Draft) -> str:
    """Robot's tables do not say what a bar is. It cannot pass until someone describes it."""
    axial, shear = (
        max((abs(sample.forces[index] or 0) for sample in member.samples), default=0)
        for index in (0, 1)
    )
    kind, french = ("column", "poteaux") if axial > shear else ("beam", "poutres")
    draft.account.note(
        "assumed",
        f"{kind}s, judging by their axial force and shear; a list of members overrules it",
        f"{french}, d'après leurs efforts normal et tranchant ; une liste d'éléments l'emporte",
        [member.label],
    )
    return kind


def _describe(
    name: str, member: Member, section: Section | None, survey: Survey, draft: Draft
) -> None:
    element = draft.elements[name]
    if member.length and length_field(element["kind"]) not in element:
        _offer(name, length_field(element["kind"]), round(member.length, 4), draft)
        draft.account.note(
            "assumed",
            "lengths run from joint to joint: enter clear lengths, and mark cantilevers",
            "les longueurs vont de nœud à nœud : saisissez les longueurs libres, et signalez les "
            "consoles",
        )
    if member.plan_length and "length" not in element:
        _offer(name, "length", round(member.plan_length, 4), draft)
    if member.section and not (section and section.dimensions):
        draft.account.note(
            "missing",
            "sections that these files do not define, or that are no plain rectangle, circle or T",
            "sections absentes de ces fichiers, ou qui ne sont ni rectangle, ni cercle, ni T",
            [member.section],
        )
    if section and section.dimensions:
        _resize(name, {size: round(value, 4) for size, value in section.dimensions.items()}, draft)
    if section:
        _furnish(name, section, survey, draft)


def _accepts(name: str, fields: dict[str, Any], draft: Draft) -> bool:
    """One odd member, such as a 2 cm stub, must not stop the import of a building."""
    problems: list[Problem] = []
    read_element(name, {"kind": draft.elements[name]["kind"], **fields}, problems)
    draft.note_left_out(problems, name)
    return not problems


def _offer(name: str, field: str, value: Any, draft: Draft) -> None:
    if _accepts(name, {field: value}, draft):
        draft.elements[name][field] = value


def _resize(name: str, sizes: dict[str, float], draft: Draft) -> None:
    element = draft.elements[name]
    if element["kind"] == "wall" and "b" in sizes:
        for field, size in (("thickness", sizes["b"]), ("length", sizes["h"])):
            if _accepts(name, {field: size}, draft):
                draft.update(element, field, size, name)
    elif _accepts(name, {"section": sizes}, draft):
        section = element["section"] = element.get("section") or {}
        if "b_w" in section and sizes.keys() == {"b", "h"}:
            sizes = {"b_w": sizes["b"], "h": sizes["h"]}  # the analysis has only the web of a T
        else:
            drop(section, [size for size in _SHAPE if size not in sizes], name, draft)
        changed = {size for size in sizes if draft.update(section, size, sizes[size], name)}
        if "h" in changed:
            drop_depths(section, name, draft)


def drop_depths(section: dict[str, Any], name: str, draft: Draft) -> None:
    drop(section, list(_DEPTHS), name, draft)


def drop(section: dict[str, Any], sizes: list[str], name: str, draft: Draft) -> None:
    for size in sizes:
        if section.pop(size, None) is not None:
            draft.account.note(
                "changed",
                "dimensions removed, because the section has changed",
                "dimensions retirées, car la section a changé",
                [f"{name} {size}"],
            )


def _furnish(name: str, section: Section, survey: Survey, draft: Draft) -> None:
    element: Element = draft.elements[name]

    def material(given: str | None) -> str | None:
        if key(given or "") in survey.materials:
            return draft.add_material(*survey.materials[key(given or "")])
        return draft.material(given or "")

    if concrete := material(section.material):
        if "concrete" in draft.defaults and name in draft.former:
            element.setdefault("concrete", draft.defaults["concrete"])
        draft.update(element, "concrete", concrete, name)
    elif section.material:
        draft.account.note(
            "missing",
            "materials that these files name but do not define",
            "matériaux que ces fichiers citent sans les définir",
            [section.material],
        )
    # The steel belongs with the bars, which are the model's to say.
    if "steel" not in element and "steel" not in draft.defaults:
        for field, given in section.steels.items():
            if (steel := material(given)) and steel != element.get("steel"):
                element.setdefault(field, steel)
    if section.bars and element["kind"] == "column" and "bars" not in element:
        _offer(name, "bars", {"all": section.bars}, draft)
        draft.account.note(
            "assumed",
            "column bars are those that ETABS was set to check, spread evenly round the section",
            "les armatures des poteaux sont celles qu'ETABS devait vérifier, réparties "
            "régulièrement sur le pourtour",
            [name],
        )
