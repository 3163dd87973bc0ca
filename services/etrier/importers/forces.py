"""The force columns of a table, and the rows of the model that they become."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from etrier.importers.account import Account
from etrier.importers.survey import COMPONENTS, Sample
from etrier.importers.table import Row, Table

Forces = tuple[float | None, ...]
# For each of the model's components: the sign to apply and the headers that hold it.
Convention = Mapping[str, tuple[int, *tuple[str, ...]]]


class ForceColumns:
    def __init__(self, table: Table, convention: Convention, account: Account) -> None:
        self.table, self.account = table, account
        self.columns: list[tuple[int | None, float]] = []
        for component in COMPONENTS:
            sign, *aliases = convention[component]
            column = table.find(*aliases)
            if column is not None:
                measure = table.factor(column, "force" if component[0] in "NV" else "moment")
                self.columns.append((column, sign * measure))
            elif component in table.options.zero:
                self.columns.append((None, 0.0))
            else:
                self.columns.append((None, 1.0))
                account.note(
                    "missing",
                    f"{table.grid.place} has no column for these forces, so they are unknown; "
                    "export them, or name those that are nil with --zero",
                    f"{table.grid.place} n'a pas de colonne pour ces efforts, donc inconnus ; "
                    "exportez-les, ou indiquez ceux qui sont nuls avec --zero",
                    [component],
                )

    def read(self, row: Row, empty: float | None = None) -> Forces:
        """The row's forces; `empty` stands for an empty cell."""
        forces: list[float | None] = []
        for column, scale in self.columns:
            if column is None:
                forces.append(None if scale else 0.0)
                continue
            value = self.table.number(row, column)
            if value is None and empty is None:
                self.account.note(
                    "missing",
                    "empty cells, kept as unknown forces",
                    "cellules vides, gardées comme efforts inconnus",
                    [self.table.place(row, column)],
                )
            forces.append(empty if value is None else value * scale)
        return tuple(forces)


def design_rows(
    samples: Sequence[Sample], situations: Mapping[str, str], kind: str, account: Account
) -> list[dict[str, Any]]:
    """The model's force rows for the samples whose case has a situation."""
    rows: list[tuple[str, float | str | None, Forces]] = []
    envelopes: dict[tuple[str, float | str | None], list[Sample]] = {}
    spectral: dict[tuple[str, float | str | None], list[Sample]] = {}
    for sample in samples:
        if sample.case not in situations:
            continue
        if sample.step in ("max", "min"):
            envelopes.setdefault((sample.case, sample.station), []).append(sample)
            continue
        rows.append((sample.case, sample.station, sample.forces))
        if sample.step == "signless":
            spectral.setdefault((situations[sample.case], sample.station), []).append(sample)
    for (case, station), bounds in envelopes.items():
        rows += [(case, station, corner) for corner in _corners(bounds, kind)]
        if len({bound.step for bound in bounds}) == 1:
            rows.append((case, station, (None,) * len(COMPONENTS)))
            account.note(
                "missing",
                "envelopes with a Max row but no Min row, or the reverse; export both",
                "enveloppes avec une ligne Max sans ligne Min, ou l'inverse ; exportez les deux",
                [case],
            )
        account.note(
            "assumed",
            "Max and Min rows are not simultaneous, so each extreme of N is paired with each "
            "extreme of the moments, and with the largest shear",
            "les lignes Max et Min ne sont pas concomitantes : chaque extrême de N est associé à "
            "chaque extrême des moments, et au plus grand effort tranchant",
            [case],
        )
    for (_, station), bounds in spectral.items():
        # The two signs of an earthquake come as two combinations, with nothing to pair them by.
        for corner in _corners(bounds, kind):
            rows.append((max(bounds, key=lambda s: _likeness(s, corner)).case, station, corner))
        account.note(
            "assumed",
            "CQC and SRSS results are not simultaneous, so the extremes of these combinations "
            "are paired with one another; export both signs of each earthquake",
            "les résultats CQC et SRSS ne sont pas concomitants : les extrêmes de ces combinaisons "
            "sont associés entre eux ; exportez les deux signes de chaque séisme",
            [bound.case for bound in bounds],
        )
    distinct = dict.fromkeys(
        (case, station if isinstance(station, float) else None, _rounded(forces))
        for case, station, forces in rows
    )
    return [_row(case, situations[case], station, forces) for case, station, forces in distinct]


def _likeness(sample: Sample, corner: Forces) -> int:
    return sum(own == other for own, other in zip(sample.forces, corner, strict=True))


def _corners(bounds: Sequence[Sample], kind: str) -> Iterator[Forces]:
    """The corners of the box that holds every set of forces within the bounds."""
    signed = ("N", "M") if kind in ("beam", "lintel") else ("N", "M", "My")
    choices: list[Sequence[float | None]] = []
    for index, component in enumerate(COMPONENTS):
        values = [value for bound in bounds if (value := bound.forces[index]) is not None]
        if len(values) < len(bounds):
            choices.append([None])
        elif component in signed:
            choices.append([max(values), min(values)])
        else:
            choices.append([max(sorted(values), key=abs)])
    return product(*choices)


def _rounded(forces: Forces) -> Forces:
    return tuple(None if value is None else round(value, 4) for value in forces)


def _row(case: str, situation: str, station: float | None, forces: Forces) -> dict[str, Any]:
    row: dict[str, Any] = {"combination": case, "situation": situation}
    if station is not None:
        row["station"] = round(station, 4)
    for component, value in zip(COMPONENTS, forces, strict=True):
        if value != 0:
            row[component] = value
    return row
