"""What a seismic code needs worked out for parapets and joints, before their rules can run."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from etrier.engine.calculator import Calculator
from etrier.engine.code import ActiveCode
from etrier.engine.job import Job
from etrier.engine.nodes import Array
from etrier.engine.rulebook import Rulebook
from etrier.model.column import Column
from etrier.model.forces import DerivedForce, Situation
from etrier.model.joints import Joint, SeismicJoint
from etrier.model.loading import Spanning
from etrier.wind_seismic.study import Study


def _known(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None


def _values(
    job: Job, rulebook: Rulebook, code: ActiveCode, names: Sequence[str], *asked: str
) -> dict[str, Array]:
    if not names:
        return {}
    pack = Calculator(rulebook, code, job.model, [job.subject(name) for name in names])
    return dict(zip(names, np.column_stack([pack.values(one) for one in asked]), strict=True))


def neighbours(job: Job) -> dict[str, dict[str, bool]]:
    """What only other elements say of a member: that it has a joint, or carries a column."""
    found: dict[str, dict[str, bool]] = defaultdict(dict)
    for one in job.model.elements.values():
        if isinstance(one, Joint):
            found[one.below][f"joint_{one.side}"] = True
        elif isinstance(one, Column):
            for name in (support.element or "" for support in one.rests_on):
                if isinstance(job.model.elements.get(name), Spanning):
                    found[name]["carries_column"] = True
    return found


def parapet_rows(job: Job, rulebook: Rulebook, code: ActiveCode) -> dict[str, list[DerivedForce]]:
    """A parapet whose force is not known gets none; its required quantity then says why."""
    slot = code.lineage[-1].name
    names = [name for name in job.targets if job.model.element(name).kind == "parapet"]
    asked = ("W_p * m", "F_p * m if applies else undefined", "height")
    situations: list[tuple[Situation, tuple[str, ...]]] = [("accidental", (slot,))]
    if rulebook.code("ccba68"):
        situations.append(("second_kind", (slot, "ccba68")))
    return {
        name: [
            DerivedForce(
                combination=f"G+Fp ({slot})",
                situation=situation,
                N=float(weight),
                V=float(force),
                M=float(force * height),
                source=f"{slot}.parapet.force",
                codes=codes,
            )
            for situation, codes in situations
        ]
        for name, (weight, force, height) in _values(job, rulebook, code, names, *asked).items()
        if np.isfinite(weight + force + height)
    }


def joint_moments(
    job: Job, rulebook: Rulebook, code: ActiveCode
) -> dict[str, dict[str, float | None]]:
    """The sums of resisting moments at each joint, for the sway that turns the beams harder."""
    elements = ((name, job.model.element(name)) for name in job.targets)
    joints = {name: one for name, one in elements if isinstance(one, Joint)}
    if not joints or "joint" not in code.kinds:
        return {}
    uprights = sorted({name for one in joints.values() for name in (one.below, one.above) if name})
    spans = sorted({name for one in joints.values() for name in (one.left, one.right) if name})
    columns = _values(job, rulebook, code, uprights, "M_R_h", "M_R_b")
    beams = _values(job, rulebook, code, spans, "M_R_sagging", "M_R_left", "M_R_right")
    found = {}
    for name, joint in joints.items():
        left, right = (beams.get(one or "", np.zeros(3)) for one in (joint.left, joint.right))
        side = "hb".index(joint.side)
        found[name] = {
            "columns": _known(sum(columns[one][side] for one in (joint.below, joint.above) if one)),
            "beams": _known(np.maximum(left[2] + right[0], left[0] + right[1])),
        }
    return found


def gap_displacements(study: Study) -> dict[str, dict[str, float | None]]:
    """At each seismic joint's storey; without one, at the top of the building."""
    floors = [floor.id for floor in study.lateral.storeys or ()]
    found = {}
    for name in study.job.targets:
        joint = study.job.model.element(name)
        if isinstance(joint, SeismicJoint) and floors:
            sways = study.pack.rows(f"delta_{joint.direction}")[0]
            reach = floors.index(joint.storey) + 1 if joint.storey in floors else len(floors)
            found[name] = {"displacement": _known(sways[:reach].max())}
    return found
