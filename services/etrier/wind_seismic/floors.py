"""The storeys as the lateral rules see them: their loads, their plan and their centre of mass."""

from collections import defaultdict
from typing import Any

import numpy as np

from etrier.engine.job import Job
from etrier.mechanics.plane_frame import Array
from etrier.model.bracing import is_analysed
from etrier.model.column import Column
from etrier.model.derived_lateral import Floor, LateralOutput
from etrier.model.element import BUILDING
from etrier.model.plan import Plan, Point
from etrier.model.storeys import Storey
from etrier.model.wall import Wall


def permanent_load(job: Job, name: str) -> float:
    """At the foot of a wall or column, by statics alone; NaN when it is not known."""
    loads = job.subject(name).derived.loads
    return np.nan if loads is None or loads.G_static is None else loads.G_static


def _upright_sums(job: Job) -> dict[str, Array]:
    """By storey: the uprights' load, its moments about the two axes, and the walls' part."""
    sums: dict[str, Array] = defaultdict(lambda: np.zeros(4))
    if is_analysed(job.model.header):
        for name, one in sorted(job.model.elements.items()):
            if isinstance(one, Wall | Column):
                x, y = (one.at.x, one.at.y) if one.at else (np.nan, np.nan)
                terms = np.array([1, x, y, isinstance(one, Wall)])
                sums[one.storey or ""] += permanent_load(job, name) * terms
    return sums


def _centre(weight: float, x_moment: float, y_moment: float) -> Point | None:
    if not (weight > 0 and np.isfinite(x_moment + y_moment)):
        return None
    return Point.model_construct(x=float(x_moment / weight), y=float(y_moment / weight))


def _listed_centre(storey: Storey) -> Point | None:
    terms = [(one.weight, one.weight * one.x, one.weight * one.y) for one in storey.masses or ()]
    return _centre(*np.sum(terms, axis=0)) if terms else None


def _with_loads(job: Job) -> list[Storey]:
    loads = job.subject(BUILDING).derived.loads
    found = {one.id: one for one in loads.storeys} if loads else {}
    return [
        storey.model_copy(
            update={
                field: getattr(found.get(storey.id), field, None)
                for field in ("g", "q")
                if getattr(storey, field) is None
            }
        )
        for storey in job.model.header.storeys
    ]


def _floor(storey: Storey, plan: Plan | None, gained: Array) -> Floor:
    fields: dict[str, Any] = {name: value for name, value in storey if name in Floor.model_fields}
    given = storey.centre or _listed_centre(storey) or (plan and plan.centre)
    # Failing that, a floor's weight is what its uprights gain there.
    fields |= {"plan": storey.plan or plan, "centre": given or _centre(*gained[:3])}
    return Floor.model_construct(**fields)


def describe(job: Job) -> LateralOutput:
    """All that the lateral rules read of the building and that depends on no code."""
    header, storeys, sums = job.model.header, _with_loads(job), _upright_sums(job)
    plan = header.site.plan if header.site else None
    swaying = [storey for storey in storeys if not storey.basement]
    carried = [*(sums[storey.id] for storey in swaying), np.zeros(4)]
    floors = tuple(
        _floor(storey, plan, own - above)
        for storey, own, above in zip(swaying, carried, carried[1:], strict=False)
    )
    total, walls = carried[0][0], carried[0][3]
    return LateralOutput.model_construct(
        storeys=floors or None,
        basement_weight=sum(storey.g or 0.0 for storey in storeys if storey.basement),
        modelled=is_analysed(header) or any(one.inertia or one.stiffness for one in swaying),
        wall_gravity_share=float(walls / total) if total > 0 else None,
    )
