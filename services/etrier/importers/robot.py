"""Robot Structural Analysis tables of bar forces and reactions, in French or English."""

import re
from collections.abc import Sequence

from etrier.importers import numbers
from etrier.importers.etabs_results import FOOTING, REACTION, note_footings
from etrier.importers.forces import Convention, ForceColumns
from etrier.importers.problems import refuse_at
from etrier.importers.survey import CaseKind, Sample, Step, Survey
from etrier.importers.table import Row, Table, fold, split_header
from etrier.importers.units import factor

# FX is positive in compression, and MY stretches the fibres below local z, which lies along h.
_BAR: Convention = {
    "N": (1, "fx"),
    "V": (1, "fz"),
    "M": (1, "my"),
    "T": (1, "mx"),
    "Vy": (1, "fy"),
    "My": (1, "mz"),
}
_PARTS = {"barre": "bar", "bar": "bar", "member": "bar", "element": "bar", "point": "point"}
_PARTS |= {"noeud": "node", "nœud": "node", "node": "node", "cas": "case", "case": "case"}
_PARTS |= {"mode": "mode"}
_COMPOUND = re.compile(f"({'|'.join(_PARTS)})+")
_MARK = re.compile(r"\((C|CQC|SRSS)\)", re.IGNORECASE)


def is_forces(names: Sequence[str]) -> bool:
    keys = "".join(name for name in names if _COMPOUND.fullmatch(name))
    return bool(re.search("(bar|member|n.{1,2}ud|node).*cas", keys)) and bool(
        {"fx", "fz", "my"} & set(names)
    )


def read_forces(table: Table, survey: Survey) -> None:
    keys = [i for i, name in enumerate(table.names) if _COMPOUND.fullmatch(name)]
    headers = [split_header(part) for i in keys for part in table.headers[i].split("/")]
    parts = [_PARTS.get(name, name) for name, _ in headers]
    if "case" not in parts or not {"bar", "node"} & set(parts):
        raise refuse_at(
            table.place(),
            "the first header should read like Member/Node/Case",
            "le premier en-tête doit être de la forme Barre/Noeud/Cas",
        )
    on_bars = "bar" in parts
    columns = ForceColumns(table, _BAR if on_bars else REACTION, survey.account)
    case_name = table.find("nomducas", "casename")
    metres = factor(headers[parts.index("point")][1], "length") if "point" in parts else None
    for row in table.each_row():
        values = _split(table, row, keys, parts)
        if values is None:
            survey.account.note(
                "skipped",
                "Robot's rows of totals and remarks",
                "lignes de totaux et de remarques de Robot",
                [table.place(row)],
            )
            continue
        if on_bars:
            member = survey.member(values["bar"], None)
        else:
            member = survey.member("F" + values["node"], None, FOOTING)
        if values.get("mode", "").isdigit():
            survey.account.note(
                "skipped",
                "mode shapes, which are not design forces",
                "déformées modales, qui ne sont pas des efforts de calcul",
                [values["case"]],
            )
            continue
        station = _station(values, metres) if on_bars else None
        case = _case(values, row.text(case_name))
        member.samples.append(Sample(*case, station, columns.read(row)))
    if not on_bars:
        note_footings(survey)


def _split(table: Table, row: Row, keys: list[int], parts: list[str]) -> dict[str, str] | None:
    """The parts of a key such as `18/ 15936/ 101 (C)`; None for a row that has no key."""
    text = "/".join(row.text(column) for column in keys)
    if not text[:1].isdigit():
        if fold(text) in ("max", "min"):
            raise refuse_at(
                table.place(row),
                "global extremes leave most bars out; export the Values tab",
                "les extrêmes globaux omettent la plupart des barres ; exportez l'onglet Valeurs",
            )
        if "/" not in text.strip("/"):
            return None
    pieces = [piece.strip() for piece in text.split("/")]
    # The case may hold a slash of its own, as in ELU/3, and so may a point, as in 2/5.
    case = parts.index("case")
    if "point" in parts and len(pieces) > len(parts) and pieces[case].isdigit():
        pieces[case - 1 : case + 1] = ["/".join(pieces[case - 1 : case + 1]) + " "]
    extra = max(0, len(pieces) - len(parts))
    pieces[case : case + extra + 1] = ["/".join(pieces[case : case + extra + 1])]
    if len(pieces) <= case or not all(pieces[: case + 1]):
        raise refuse_at(
            table.place(row, keys[0]),
            f"'{text[:40]}' does not match this header",
            f"« {text[:40]} » ne correspond pas à cet en-tête",
        )
    return dict(zip(parts, pieces, strict=False))


def _station(values: dict[str, str], metres: float | None) -> float | str:
    point = values.get("point", "")
    distance = numbers.parse(point.replace(",", "."), ".")
    if metres and distance is not None:
        return distance * metres
    return point or values.get("node", "")


def _case(values: dict[str, str], title: str) -> tuple[str, CaseKind, Step]:
    text = values["case"]
    marks = {mark.upper() for mark in _MARK.findall(text)} | {values.get("mode", "").upper()}
    name = _MARK.sub("", text).strip() or text
    step: Step = "signless" if marks & {"CQC", "SRSS"} else "single"
    if len(name) > 1 and name[-1] in "+-":
        return name[:-1].strip(), "combination", "max" if name[-1] == "+" else "min"
    kind: CaseKind = "combination" if "C" in marks else "case" if name.isdigit() else "unsure"
    # The number stays in the name, because two cases may share a title.
    return f"{name}: {title}" if title and name.isdigit() else name, kind, step
