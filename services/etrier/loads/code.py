"""What the loads service reads from one concrete code, and its way into the rule engine."""

from collections.abc import Sequence
from functools import cache, cached_property
from math import isfinite, nan
from typing import Any

from etrier.engine.batch import Subject
from etrier.engine.calculator import Calculator
from etrier.engine.code import ActiveCode
from etrier.engine.library import COMMON
from etrier.engine.rulebook import Rulebook
from etrier.model.building import Model
from etrier.model.element import Element
from etrier.model.forces import DerivedForce
from etrier.model.kinds import all_kinds
from etrier.model.load_cases import Factors

# Beyond this a force is no building's, and the model's own fields would refuse it.
_LARGEST = 1e7


def known(value: float) -> float | None:
    return float(value) + 0.0 if isfinite(value) and abs(value) <= _LARGEST else None


def number(value: float | None) -> float:
    return nan if value is None else value


@cache
def _blank(kind: str) -> Element:
    return all_kinds()[kind].model_construct(kind=kind)


def sheet(kind: str, owner: str, part: str, case: object) -> Subject:
    return Subject(owner, _blank(kind).model_copy(update={"case": case}), part=part)


class LoadCode:
    def __init__(self, rulebook: Rulebook, code: ActiveCode, model: Model) -> None:
        self.rulebook, self.code, self.model = rulebook, code, model
        self.name = code.lineage[-1].name
        self.setting = cache(Calculator.of_building(rulebook, code, model).value)

    @classmethod
    def all(cls, rulebook: Rulebook, model: Model) -> list["LoadCode"]:
        """The codes that combine loads. With none, loads are still taken down, for their weight."""
        codes = [code for code in rulebook.codes.values() if code.table("load_factors")]
        return [cls(rulebook, code, model) for code in codes or [rulebook.codes[COMMON]]]

    def cells(self, table: str) -> dict[tuple[str, ...], float]:
        found = self.code.table(table)
        return found.cells if found else {}

    @cached_property
    def combinations(self) -> list[Factors]:
        factors: dict[tuple[str, str], dict[str, float]] = {}
        for (situation, name, factor), value in self.cells("load_factors").items():
            factors.setdefault((name, situation), {})[factor] = value
        return [
            Factors(*key, *(values.get(one, nan) for one in ("G", "G_min", "Q", "poisson")))
            for key, values in factors.items()
        ]

    def imposed(self, occupancy: str) -> float:
        return self.cells("occupancies").get((occupancy,), nan)

    def psi(self, occupancy: str | None, situation: str) -> float:
        """A load whose occupancy is not named takes the most severe factor."""
        cells = self.cells("imposed_psi")
        worst = max((value for key, value in cells.items() if key[1] == situation), default=1.0)
        return cells.get((occupancy or "", situation), worst)

    def work(
        self, subjects: Sequence[Subject], *asked: str, own: bool = False
    ) -> list[dict[str, float]]:
        """For each subject, the shared rules' values; with `own`, those of this code's pack."""
        if not subjects:
            return []
        code = self.code if own else self.rulebook.codes[COMMON]
        calculator = Calculator(self.rulebook, code, self.model, subjects)
        columns = [calculator.values(one).tolist() for one in asked]
        return [dict(zip(asked, row, strict=True)) for row in zip(*columns, strict=True)]

    def row(self, factors: Factors, source: str, **fields: Any) -> DerivedForce:
        values = {k: known(v) if isinstance(v, float) else v for k, v in fields.items()}
        return DerivedForce.model_validate(
            values
            | {"combination": factors.name, "situation": factors.situation}
            | {"source": f"loads: {source}", "codes": (self.code.name,)}
        )
