"""ETABS text models (.e2k, .$et): storeys, materials, sections, members and combinations."""

import math
import re
from itertools import pairwise

from etrier.importers import units
from etrier.importers.combinations import nature_of
from etrier.importers.e2k_records import Record, gathered, read_records
from etrier.importers.etabs_model import dimensions, operation_of
from etrier.importers.problems import refuse_at
from etrier.importers.survey import Definition, Section, Survey, key
from etrier.importers.table import fold

Point = tuple[float, float, float]
# Points closer than this, in m, are one point.
_TOLERANCE = 0.01


def read(name: str, text: str, survey: Survey) -> None:
    records, whole = read_records(name, text)
    if not records["UNITS"] or not records["STORY"]:
        raise refuse_at(
            name,
            "this is not an ETABS text model: it has no UNITS or no STORY record",
            "ce n'est pas un modèle texte d'ETABS : il n'a pas de ligne UNITS ou STORY",
        )
    if not whole:
        survey.account.note(
            "missing",
            f"{name} has no end mark: if it was cut short, members are missing",
            f"{name} n'a pas de marque de fin : s'il est tronqué, des éléments manquent",
        )
    model = _Model(records, survey)
    model.read_materials()
    model.read_sections()
    model.read_frames()
    model.read_areas()
    _read_loads(records, survey)
    storeys, frames = len(model.heights), len(records["LINEASSIGN"])
    combinations = len(gathered(records["COMBO"]))
    survey.account.note(
        "read",
        f"{name}: {storeys} storeys, {frames} frame assignments, {combinations} combinations",
        f"{name} : {storeys} niveaux, {frames} affectations de barres, {combinations} combinaisons",
    )
    if any(records[kind] for kind in ("LINELOAD", "AREALOAD", "POINTLOAD")):
        survey.account.note(
            "skipped",
            "the loads of the ETABS model: import its tables of forces with it",
            "les charges du modèle ETABS : importez avec lui ses tableaux d'efforts",
        )


class _Model:
    def __init__(self, records: dict[str, list[Record]], survey: Survey) -> None:
        self.records, self.survey = records, survey
        record = records["UNITS"][0]
        if (system := units.system(record.word(0), record.word(1))) is None:
            raise record.error("these units are not known", "ces unités sont inconnues")
        self.metre, self.megapascal = system["length"], system["stress"]
        self.heights = {
            name: height
            for (name,), storey in gathered(records["STORY"]).items()
            if (height := storey.number("HEIGHT", self.metre)) is not None
        }
        survey.set_storeys(self.heights)
        survey.bases |= {key(storey.word(0)) for storey in records["STORY"][-1:]}
        self.levels = {key(name): level for level, name in enumerate(self.heights)}
        self.points = self._objects("POINT")

    def _objects(self, keyword: str) -> dict[str, Record]:
        return {key(name): record for (name,), record in gathered(self.records[keyword]).items()}

    def _named(self, objects: dict[str, Record], name: str, user: Record) -> Record:
        if key(name) not in objects:
            raise user.error(f"'{name}' is not defined", f"« {name} » n'est pas défini")
        return objects[key(name)]

    def _point(self, name: str, user: Record, storey: str, below: float) -> Point:
        """A point of the plan, `below` storeys down, with z measured from the storey's floor."""
        point = self._named(self.points, name, user)
        level = self.levels.get(key(storey), len(self.levels))
        drop = sum(list(self.heights.values())[level : level + max(0, int(below))])
        if point.words[3:4] not in ([], [""]):
            drop += point.number_at(3) * self.metre
        return point.number_at(1) * self.metre, point.number_at(2) * self.metre, -drop

    def read_materials(self) -> None:
        for (name,), record in gathered(self.records["MATERIAL"]).items():
            kind = fold(record.text("DESIGNTYPE") or record.text("TYPE") or "")
            fc, fy = (record.number(word, self.megapascal) for word in ("FC", "FY"))
            if kind == "concrete":
                self.survey.add_material(name, "concrete", fc)
                # ETABS 9 keeps the strength of the bars with that of the concrete.
                self.survey.add_material(f"{name}-FY", "steel", fy)
                if (fys := record.number("FYS", self.megapascal)) != fy:
                    self.survey.add_material(f"{name}-FYS", "steel", fys)
            elif kind == "rebar":
                self.survey.add_material(name, "steel", fy)
            else:
                self.survey.not_concrete.add(key(name))

    def read_sections(self) -> None:
        reinforcement = self._objects("CONCRETESECTION")
        for (name,), record in gathered(self.records["FRAMESECTION"]).items():
            sizes = (record.number(word, self.metre) for word in ("D", "B", "TF", "TW"))
            section = self.survey.section(name)
            section.material = record.text("MATERIAL")
            section.dimensions = dimensions(record.text("SHAPE") or "", *sizes)
            self._own_steel(section)
            if key(name) in reinforcement:
                self._reinforce(section, reinforcement[key(name)])

    def _own_steel(self, section: Section) -> None:
        for field, suffix in (("steel", "FY"), ("link_steel", "FYS")):
            if key(name := f"{section.material}-{suffix}") in self.survey.materials:
                section.steels[field] = name

    def _reinforce(self, section: Section, record: Record) -> None:
        for field, word in (("steel", "LONGBARMATERIAL"), ("link_steel", "CONFINEBARMATERIAL")):
            if name := record.text(word):
                section.steels[field] = name
        # Bars marked DESIGN are only a starting point for the program, not the bars of the works.
        pattern = re.fullmatch(r"R-(\d\d?)-(\d\d?)|C-(\d\d?)", record.text("PATTERN") or "", re.I)
        if not pattern or fold(record.text("DESIGNCHECK") or "") != "check":
            return
        area = record.number("LONGBARAREA", self.metre**2)
        if area is None and (bar := record.text("REBAR")):
            sizes = self._objects("REBARDEFINITION")
            area = self._named(sizes, bar, record).number("AREA", self.metre**2)
        if area and 0 < area < 1:
            count = int(pattern[3]) if pattern[3] else 2 * (int(pattern[1]) + int(pattern[2])) - 4
            # Rounded down, within the precision of the area, so that no steel is added.
            section.bars = f"{count}HA{int(2000 * math.sqrt(area / math.pi) + 0.05)}"

    def read_frames(self) -> None:
        lines = self._objects("LINE")
        for (name, storey), record in gathered(self.records["LINEASSIGN"], 2).items():
            line = self._named(lines, name, record)
            kind, section = line.word(1).lower(), record.text("SECTION") or "none"
            if kind not in ("beam", "column") or key(section) == "none":
                self.survey.account.note(
                    "skipped",
                    "braces and lines with no section",
                    "contreventements et lignes sans section",
                    [f"{name}@{storey}"],
                )
                continue
            start = self._point(line.word(2), line, storey, line.number_at(4))
            length = math.dist(start, self._point(line.word(3), line, storey, 0))
            member = self.survey.member(name, storey, kind)
            member.section, member.length = section, length
            if kind == "beam" and (record.number("ANG") or 0) % 360:
                self.survey.account.note(
                    "assumed",
                    "beams turned about their axis keep their local axes: top is towards axis 2",
                    "les poutres tournées sur leur axe gardent leur repère local : le haut est "
                    "du côté de l'axe 2",
                    [f"{name}@{storey}"],
                )

    def read_areas(self) -> None:
        areas, properties = self._objects("AREA"), self._objects("SHELLPROP")
        piers: dict[tuple[str, str], list[tuple[Record, Record]]] = {}
        for (name, storey), record in gathered(self.records["AREAASSIGN"], 2).items():
            area, section = self._named(areas, name, record), key(record.text("SECTION") or "")
            pier = record.text("PIER")
            is_wall = area.word(1).upper() == "PANEL" and section in properties
            if is_wall and (pier or not record.text("SPANDREL")):
                piers.setdefault((pier or name, storey), []).append((area, properties[section]))
            else:
                self.survey.account.note(
                    "skipped",
                    "floors, ramps, openings and spandrel panels: describe them in the model",
                    "planchers, rampes, ouvertures et panneaux de linteaux : décrivez-les dans le "
                    "modèle",
                    [f"{name}@{storey}"],
                )
        for (name, storey), panels in piers.items():
            self._wall(name, storey, panels)

    def _wall(self, name: str, storey: str, panels: list[tuple[Record, Record]]) -> None:
        member = self.survey.member(name, storey, "wall")
        member.section = f"{name}@{storey}"
        section = self.survey.section(member.section)
        materials = {prop.text("MATERIAL") for _, prop in panels}
        thicknesses = {
            prop.number("WALLTHICKNESS", self.metre) or prop.number("TM", self.metre)
            for _, prop in panels
        }
        section.material = materials.pop() if len(materials) == 1 else None
        self._own_steel(section)
        outlines = [self._outline(area, storey) for area, _ in panels]
        levels = [z for outline in outlines for _, _, z in outline]
        member.length = max(levels) - min(levels)
        length, thickness = _straight_length(outlines), thicknesses.pop()
        if length and thickness and not thicknesses:
            section.dimensions = {"b": thickness, "h": length}

    def _outline(self, area: Record, storey: str) -> list[Point]:
        count = max(1, int(area.number_at(2)))
        return [
            self._point(area.word(3 + i), area, storey, area.number_at(3 + count + i))
            for i in range(count)
        ]


def _straight_length(outlines: list[list[Point]]) -> float | None:
    """The length of panels that make one solid rectangle; None for an L, a U or an opening."""
    points = [point for outline in outlines for point in outline]
    x0, y0, _ = max(points, key=lambda point: math.dist(point[:2], points[0][:2]))
    x1, y1, _ = max(points, key=lambda point: math.dist(point[:2], (x0, y0)))
    length = math.hypot(x1 - x0, y1 - y0)
    if length < _TOLERANCE:
        return None
    cos, sin = (x1 - x0) / length, (y1 - y0) / length
    if any(abs((y - y0) * cos - (x - x0) * sin) > _TOLERANCE for x, y, _ in points):
        return None
    area = 0.0
    for outline in outlines:
        flat = [((x - x0) * cos + (y - y0) * sin, z) for x, y, z in (*outline, outline[0])]
        area += abs(sum(s1 * z2 - s2 * z1 for (s1, z1), (s2, z2) in pairwise(flat))) / 2
    height = max(z for _, _, z in points) - min(z for _, _, z in points)
    return length if abs(area - length * height) <= _TOLERANCE * height else None


def _read_loads(records: dict[str, list[Record]], survey: Survey) -> None:
    for record in records["LOADPATTERN"]:
        if load_type := record.text("TYPE"):
            survey.patterns[key(record.word(0))] = nature_of(load_type)
    for record in records["RSCASE"]:
        survey.patterns[key(record.word(0))] = "seismic"
    cases: dict[str, Definition] = {}
    for record in records["LOADCASE"]:
        name, case_type = key(record.word(0)), record.text("TYPE") or ""
        case = cases.setdefault(name, Definition())
        if "spectrum" in case_type.lower():
            survey.patterns[name] = "seismic"
        elif case_type and not records["LOADPATTERN"]:
            survey.patterns[name] = nature_of(case_type)  # ETABS 9 has no patterns apart
        case.add(record.text("LOADPAT"), record.number("SF"))
    survey.cases |= cases
    combinations: dict[str, tuple[str, Definition]] = {}
    for record in records["COMBO"]:
        name = record.word(0)
        _, definition = combinations.setdefault(key(name), (name, Definition()))
        if operation := record.text("TYPE"):
            definition.operation = operation_of(operation)
        definition.for_strength |= fold(record.text("COMBOTYPE") or "") == "strength"
        if "SF" in record.keywords:
            # Whatever keyword names the term (LOAD, SPEC, LOADCASE...), it comes before SF.
            definition.add(record.word(record.keywords["SF"] - 1), record.number("SF"))
    survey.combinations |= combinations
