"""ETABS tables of results: member forces, reactions, drifts and modal masses."""

import re

from etrier.importers.forces import Convention, ForceColumns
from etrier.importers.problems import refuse_at
from etrier.importers.survey import CaseKind, Sample, Step, StoreyResult, Survey, key
from etrier.importers.table import Row, Table, fold

STOREY = ("story", "storey")
CASE = ("outputcase", "loadcasecombo", "casecombo", "load", "loadcase", "combo", "combination")
MEMBER_KINDS = {"column": "column", "beam": "beam", "pier": "wall", "spandrel": "lintel"}

# P is positive in tension. Depth lies along axis 2, so V2 and M3 act in the plane of h.
_FRAME: Convention = {
    "N": (-1, "p"),
    "V": (1, "v2"),
    "M": (1, "m3"),
    "T": (1, "t"),
    "Vy": (1, "v3"),
    "My": (1, "m2"),
}
# A footing receives the opposite of the reaction. M tilts it towards +X, and My towards +Y.
REACTION: Convention = {
    "N": (1, "fz"),
    "V": (-1, "fx"),
    "M": (-1, "my"),
    "T": (-1, "mz"),
    "Vy": (-1, "fy"),
    "My": (1, "mx"),
}
FOOTING = "pad_footing"
_BOUND = re.compile(r"(.+) (max|min)", re.IGNORECASE)


class _Cases:
    """Which case a row belongs to, in the layout of any version."""

    def __init__(self, table: Table, survey: Survey) -> None:
        self.table, self.survey = table, survey
        self.case = table.need(*CASE)
        self.type, self.step = table.find("casetype"), table.find("steptype")
        self.design = table.names[self.case] in ("combo", "combination")

    def read(self, row: Row) -> tuple[str, CaseKind, Step] | None:
        """None for a mode shape."""
        name = self.table.name(row, self.case)
        case_type, step = fold(row.text(self.type)), fold(row.text(self.step))
        if not step and (bound := _BOUND.fullmatch(name)):
            name, step = bound[1], bound[2].lower()
        kind: CaseKind = "unsure"
        if case_type.startswith("comb") or self.design:
            kind = "combination"
        elif step == "mode" or re.match("linmod(al|eigen|ritz)|linbuck", case_type):
            self.survey.account.note(
                "skipped",
                "mode shapes, which are not design forces",
                "déformées modales, qui ne sont pas des efforts de calcul",
                [name],
            )
            return None
        elif case_type.startswith(("lin", "non")):
            kind = "case" if case_type.startswith("lin") else "nonlinear"
        if case_type == "linrespspec":
            self.survey.patterns[key(name)] = "seismic"
        return name, kind, "max" if step == "max" else "min" if step == "min" else "single"


def read_forces(table: Table, survey: Survey) -> None:
    member = table.need(*MEMBER_KINDS, "label", "frame")
    kind = MEMBER_KINDS.get(table.names[member])
    kind = kind or next((k for word, k in MEMBER_KINDS.items() if word in fold(table.title)), None)
    storey, cases = table.need(*STOREY), _Cases(table, survey)
    columns = ForceColumns(table, _FRAME, survey.account)
    station = table.find("station", "loc", "location")
    for row in table.each_row():
        name = table.name(row, member)
        found = survey.member(name, table.name(row, storey), kind)
        if case := cases.read(row):
            found.samples.append(Sample(*case, _station(table, row, station), columns.read(row)))


def _station(table: Table, row: Row, column: int | None) -> float | str | None:
    """A distance along a frame, or the end of a pier or spandrel."""
    text = row.text(column)
    return fold(text) if text.isalpha() else table.measure(row, column, "length")


def read_reactions(table: Table, survey: Survey) -> None:
    joint = table.need("label", "jointlabel", "joint", "point")
    storey, cases = table.find(*STOREY), _Cases(table, survey)
    columns = ForceColumns(table, REACTION, survey.account)
    levels: dict[str, str] = {}
    for row in table.each_row():
        name, level = table.name(row, joint), row.text(storey)
        # The same point may rest on the ground at two levels.
        suffix = "" if key(levels.setdefault(name, level)) == key(level) else f"-{level}"
        found = survey.member(f"F{name}{suffix}", None, FOOTING)
        if case := cases.read(row):
            found.samples.append(Sample(*case, None, columns.read(row)))
    note_footings(survey)


def note_footings(survey: Survey) -> None:
    survey.account.note(
        "assumed",
        "each support is a pad footing, named F and its joint's label, whose length lies along X "
        "unless its `direction` is y",
        "chaque appui est une semelle isolée, nommée F et le numéro du nœud, dont la longueur suit "
        "X sauf si sa `direction` est y",
    )


def read_shears(table: Table, survey: Survey) -> None:
    """Story Forces, or Base Reactions."""
    storey = table.need(*STOREY) if "vx" in table.names else None
    cases, along = _Cases(table, survey), (table.need("vx", "fx"), table.need("vy", "fy"))
    results = survey.lateral.setdefault("base_shear" if storey is None else "shear", [])
    for row in table.each_row():
        if case := cases.read(row):
            name = "" if storey is None else table.name(row, storey)
            if name:
                survey.see_storey(name)
            for axis, column in enumerate(along):
                if (shear := table.measure(row, column, "force")) is not None:
                    results.append(StoreyResult(name, case[0], axis, abs(shear)))


def read_drifts(table: Table, survey: Survey) -> None:
    storey, cases = table.need(*STOREY), _Cases(table, survey)
    drift = table.find("drift")
    direction = None if drift is None else table.need("direction", "item")
    for row in table.each_row():
        if (case := cases.read(row)) is None:
            continue
        name = table.name(row, storey)
        survey.see_storey(name)
        if direction is None:
            columns = {axis: table.find("drift" + axis) for axis in "xy"}
        else:
            columns = {table.name(row, direction)[-1].lower(): drift}
        for axis, column in columns.items():
            ratio = _drift_ratio(table, row, column)
            if ratio is not None and axis in ("x", "y"):
                result = StoreyResult(name, case[0], "xy".index(axis), abs(ratio))
                survey.lateral.setdefault("drift", []).append(result)


def _drift_ratio(table: Table, row: Row, column: int | None) -> float | None:
    """ETABS prints a drift as a ratio or, on request, as a fraction such as 1/850."""
    if column is None:
        return None
    if fraction := re.fullmatch(r"1/([1-9]\d{0,9})", row.text(column), re.ASCII):
        return 1 / int(fraction[1])
    if table.units[column] not in ("", "%"):
        raise refuse_at(
            table.place(None, column),
            "drifts must be ratios, as in the table Story Drifts",
            "les déplacements relatifs doivent être des rapports, comme dans Story Drifts",
        )
    value = table.number(row, column)
    return value / 100 if value and table.units[column] else value


def read_modes(table: Table, survey: Survey) -> None:
    case, columns = (
        table.find("case", "outputcase"),
        [table.need(n) for n in ("period", "ux", "uy")],
    )
    modes: dict[str, list[tuple[float, float, float]]] = {}
    for row in table.each_row():
        for column in columns:
            table.name(row, column)
        period, x, y = (table.number(row, column) or 0.0 for column in columns)
        modes.setdefault(row.text(case) or "Modal", []).append((period, x, y))
    for name, rows in modes.items():
        # Fractions of the mass cannot add up to more than one.
        total = max(sum(row[1] for row in rows), sum(row[2] for row in rows))
        scale = 100 if total > 1.01 or table.units[columns[1]] == "%" else 1
        survey.modes[name] = [(period, x / scale, y / scale) for period, x, y in rows]
