"""ETABS tables that define the model: storeys, materials, sections, assignments, loads."""

import math
from typing import Literal

from etrier.importers.combinations import nature_of
from etrier.importers.etabs_results import STOREY
from etrier.importers.survey import Definition, Survey, key
from etrier.importers.table import Table, fold

ASSIGNED = ("sectionproperty", "sectprop", "analysissection", "analysissect", "section")
DEPTH, WIDTH = ("depth", "t3", "diameter", "totaldepth"), ("width", "t2", "widthtop", "totalwidth")
FACTOR = ("sf", "scalefactor", "loadsf", "factor")


def dimensions(
    shape: str, depth: float | None, width: float | None, flange: float | None, web: float | None
) -> dict[str, float] | None:
    """Depth is h and width is b, whichever is the larger: the forces follow the same axes."""
    word = fold(shape).removeprefix("concrete")
    if word == "rectangular" and depth and width:
        return {"b": width, "h": depth}
    if word == "circle" and depth:
        return {"diameter": depth}
    if word == "tee" and depth and width and flange and web:
        return {"b": width, "h": depth, "b_w": web, "h_f": flange}
    return None


def operation_of(word: str) -> Literal["add", "envelope", "other"]:
    if fold(word) in ("add", "linearadd"):
        return "add"
    return "envelope" if fold(word).startswith("enve") else "other"


def read_storeys(table: Table, survey: Survey) -> None:
    name, height = table.need("name", *STOREY), table.need("height")
    heights = {table.name(r, name): table.measure(r, height, "length") for r in table.each_row()}
    survey.set_storeys({storey: value for storey, value in heights.items() if value})


def read_materials(table: Table, survey: Survey) -> None:
    name, fc, fy = table.need("material", "name"), table.find("fc"), table.find("fy")
    for row in table.each_row():
        material = table.name(row, name)
        if fc is not None:
            survey.add_material(material, "concrete", table.measure(row, fc, "stress"))
        elif "steel" in fold(table.title):
            survey.not_concrete.add(key(material))
        else:
            survey.add_material(material, "steel", table.measure(row, fy, "stress"))


def read_sections(table: Table, survey: Survey) -> None:
    name, material = table.need("name", "sectionname"), table.find("material")
    shape = table.find("shape")
    sizes = [
        table.find(*aliases)
        for aliases in (DEPTH, WIDTH, ("flangethickness", "tf"), ("webthicknessattip", "tw"))
    ]
    titled = table.title.rpartition(" - ")[2]
    if not table.title:
        titled = "circle" if "diameter" in table.names else "tee" if sizes[2] else "rectangular"
    for row in table.each_row():
        section = survey.section(table.name(row, name))
        section.material = row.text(material) or section.material
        found = dimensions(
            row.text(shape) or titled, *(table.measure(row, size, "length") for size in sizes)
        )
        section.dimensions = found or section.dimensions


def read_reinforcing(table: Table, survey: Survey) -> None:
    name = table.need("name", "frameproperty")
    columns = {
        "steel": table.find("longitudinalbarmaterial", "rebarmatl"),
        "link_steel": table.find("tiebarmaterial", "rebarmatc"),
    }
    for row in table.each_row():
        steels = {field: row.text(column) for field, column in columns.items() if row.text(column)}
        survey.section(table.name(row, name)).steels |= steels


def read_assignments(table: Table, survey: Survey) -> None:
    storey, name = table.need(*STOREY), table.need("label", "line")
    section, length = table.need(*ASSIGNED), table.find("length")
    design_type = table.find("designtype", "linetype", "type")
    for row in table.each_row():
        label, level, kind = table.name(row, name), table.name(row, storey), row.text(design_type)
        if fold(kind) in ("brace", "null") or fold(row.text(section)) in ("", "none"):
            survey.account.note(
                "skipped",
                "braces and lines with no section",
                "contreventements et lignes sans section",
                [f"{label}@{level}"],
            )
            continue
        member = survey.member(label, level, {"beam": "beam", "column": "column"}.get(fold(kind)))
        member.section = row.text(section)
        member.length = table.measure(row, length, "length") or member.length


def read_piers(table: Table, survey: Survey) -> None:
    storey, name, material = table.need(*STOREY), table.need("pier"), table.find("material")
    widths = (table.need("widthbottom", "widthbot"), table.find("widthtop"))
    thicknesses = (
        table.need("thicknessbottom", "thickbot"),
        table.find("thicknesstop", "thicktop"),
    )
    for row in table.each_row():
        member = survey.member(table.name(row, name), table.name(row, storey), "wall")
        if member.section:
            continue  # a text model has given its true outline
        member.section = f"{member.label}@{member.storey}"
        section = survey.section(member.section)
        section.material = row.text(material) or None
        b, h = (
            min((size for end in ends if (size := table.measure(row, end, "length"))), default=0)
            for ends in (thicknesses, widths)
        )
        if b and h:
            section.dimensions = {"b": b, "h": h}
            survey.account.note(
                "assumed",
                "piers are straight: ETABS adds up the legs of an L or a U, so label each leg",
                "les trumeaux sont droits : ETABS additionne les branches d'un L ou d'un U ; "
                "donnez un nom à chaque branche",
                [member.section],
            )


def read_pier_design(table: Table, survey: Survey) -> None:
    """Design output holds no forces, but it names the walls and draws their legs."""
    storey, name = table.need(*STOREY), table.need("pierlabel", "pier")
    corners = [table.find(column) for column in ("legx1", "legy1", "legx2", "legy2")]
    legs: dict[tuple[str, str], set[tuple[float | None, ...]]] = {}
    for row in table.each_row():
        leg = tuple(table.measure(row, corner, "length") for corner in corners)
        legs.setdefault((table.name(row, name), table.name(row, storey)), set()).add(leg)
    for (label, level), found in legs.items():
        member = survey.member(label, level, "wall")
        ends = [value for leg in found for value in leg if value is not None]
        if len(found) == 1 and len(ends) == len(corners):
            member.plan_length = math.dist(ends[:2], ends[2:])
    survey.account.note(
        "skipped",
        f"the design results in {table.grid.place}: they hold no forces; export Pier Forces",
        f"les résultats de ferraillage de {table.grid.place} : ils ne contiennent pas d'efforts ; "
        "exportez Pier Forces",
    )


def read_patterns(table: Table, survey: Survey) -> None:
    name, load_type = table.need("name", "case", "load"), table.need("type")
    for row in table.each_row():
        survey.patterns[key(table.name(row, name))] = nature_of(row.text(load_type))


def read_spectra(table: Table, survey: Survey) -> None:
    name = table.need("name")
    survey.patterns |= {key(r.text(name)): "seismic" for r in table.each_row() if r.text(name)}


def read_definitions(table: Table, survey: Survey) -> None:
    """Combinations or static load cases: one term a row, with the name on the first or on all."""
    name, factor = table.need("name", "combo"), table.need(*FACTOR)
    load, operation = table.need("loadname", "loadcasecombo", "case"), table.find("type")
    are_cases = "loadtype" in table.names or fold(table.title).startswith("loadcase")
    found: dict[str, tuple[str, Definition]] = {}
    current = ""
    for row in table.each_row():
        current = row.text(name) or current or table.name(row, name)
        _, definition = found.setdefault(key(current), (current, Definition()))
        if row.text(operation) and not are_cases:
            definition.operation = operation_of(row.text(operation))
        if row.text(load):
            table.name(row, factor)
            definition.add(row.text(load), table.number(row, factor))
    if are_cases:
        survey.cases |= {known: definition for known, (_, definition) in found.items()}
    else:
        survey.combinations |= found
