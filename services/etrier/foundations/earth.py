"""The combinations on a wall that holds back earth, and its stem, toe and heel as slabs."""

from collections.abc import Iterator
from typing import Any

from etrier.engine.batch import Subject
from etrier.engine.calculator import Calculator
from etrier.engine.library import COMMON
from etrier.engine.rulebook import Rulebook
from etrier.foundations.parts import as_member, finite, made_of, section_row, upside_down
from etrier.model.building import Model
from etrier.model.derived_foundation import EarthCase, FoundationOutput
from etrier.model.earth_wall import EarthWall, RetainingWall
from etrier.model.forces import DerivedForce
from etrier.model.slab import Slab, SlabBars

_SHAKING = ("k_h", "k_v")


def earth_cases(model: Model, rulebook: Rulebook) -> FoundationOutput:
    """Each pack lists its own in a table. The shaking ones scale the pack's acceleration."""
    cases = []
    for code in rulebook.codes.values():
        table = code.table("earth_cases")
        found: dict[tuple[Any, str], dict[str, Any]] = {}
        for (situation, name, factor), value in table.cells.items() if table else ():
            if factor in _SHAKING:
                value *= Calculator.of_building(rulebook, code, model).value("earth_acceleration")
            found.setdefault((situation, name), {})[factor] = finite(value)
        cases += [
            EarthCase.model_construct(id=name, situation=situation, codes=(code.name,), **factors)
            for (situation, name), factors in found.items()
            if factors.get("k_h") != 0  # a site with no earthquake
        ]
    return FoundationOutput.model_construct(cases=tuple(cases) or None)


def wall_parts(
    subject: Subject, wall: EarthWall, model: Model, rulebook: Rulebook
) -> Iterator[Subject]:
    values = Calculator(rulebook, rulebook.codes[COMMON], model, [subject])
    cases = (subject.derived.foundation.cases if subject.derived.foundation else None) or ()
    allowable = any(case.situation == "first_kind" for case in cases)

    def rows(position: str, moment: str, shear: str, sign: int = -1) -> list[DerivedForce]:
        effects = zip(cases, values.rows(moment)[0], values.rows(shear)[0], strict=True)
        source = f"the earth's pressure: {moment}, {shear}"
        found = [
            section_row(case, case.codes, source, position=position, M=sign * M, V=V)
            for case, M, V in effects
        ]
        # A code of allowable stresses knows the earthquake by another name.
        renamed = (row for row in found if allowable and row.situation == "accidental")
        return found + [row.model_copy(update={"situation": "second_kind"}) for row in renamed]

    # The earth loads the stem as weight loads a slab, so its face is the slab's top.
    bars = wall.bars and SlabBars.model_construct(
        top_x=wall.bars.earth.vertical,
        top_y=wall.bars.earth.horizontal,
        bottom_x=wall.bars.free.vertical,
        bottom_y=wall.bars.free.horizontal,
    )
    free = isinstance(wall, RetainingWall)
    fields = {"thickness": wall.thickness, "d": wall.d, "span": wall.height, "bars": bars}
    forces = rows("left", "M_foot", "V_foot") + ([] if free else rows("span", "M_span", "V_top", 1))
    yield as_member(subject, "stem", made_of(wall, Slab, "slab", cantilever=free, **fields), forces)
    if not isinstance(wall, RetainingWall) or (base := wall.base) is None:
        return
    for name, reach, mesh in (
        ("toe", base.toe, upside_down(base.bars)),
        ("heel", base.heel, base.bars),
    ):
        if reach > 0:
            fields = {"thickness": base.thickness, "d": base.d, "span": reach, "bars": mesh}
            slab = made_of(wall, Slab, "slab", cantilever=True, **fields)
            yield as_member(subject, name, slab, rows("left", f"M_{name}", f"V_{name}"))
