"""The service as a pure function."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from etrier.engine.code import ActiveCode
from etrier.engine.evaluate import evaluate
from etrier.engine.job import Job, Output
from etrier.engine.rulebook import Rulebook
from etrier.model.bracing import is_analysed
from etrier.model.derived_lateral import PACKS, LateralOutput, Results
from etrier.model.element import BUILDING
from etrier.wind_seismic.details import gap_displacements, joint_moments, neighbours, parapet_rows
from etrier.wind_seismic.floors import describe
from etrier.wind_seismic.members import member_rows
from etrier.wind_seismic.study import Study


def _codes(job: Job, rulebook: Rulebook) -> list[ActiveCode]:
    """Eurocode 1 is also listed for its imposed loads, so wind packs wait for a wind."""
    has_wind = bool(job.model.header.site and job.model.header.site.wind)
    codes = (rulebook.code(pack) for pack in PACKS)
    return [code for code in codes if code and (has_wind or code.family == "seismic")]


def _holds_building(job: Job) -> bool:
    readers = (one.reads_building(job.model.header) for one in job.model.elements.values())
    return BUILDING in job.targets or any(readers)


def has_work(job: Job, rulebook: Rulebook) -> bool:
    derives = is_analysed(job.model.header) or neighbours(job)
    return bool((derives and _codes(job, rulebook)) or job.subjects(rulebook, "wind_seismic"))


def _with_forces(job: Job, rows: Mapping[str, Any]) -> Job:
    return job.deriving({name: {"forces": own} for name, own in rows.items()})


def run(job: Job, rulebook: Rulebook) -> Output:
    codes = _codes(job, rulebook)
    building = describe(job) if _holds_building(job) else None
    found: dict[str, dict[str, Any]] = defaultdict(dict, neighbours(job) if codes else {})
    for code in codes:
        own: dict[str, dict[str, Any]] = {}
        if building:
            study = Study(job, rulebook, code, building)
            study.analyse()
            building = study.lateral
            own = {name: {"equivalent_inertia": value} for name, value in study.inertias.items()}
            for name, piers in study.structure.pairs_of_piers().items() if study.structure else ():
                found[name]["piers"] = piers
            if is_analysed(job.model.header) and study.pack.value("applies") != 0:
                job = _with_forces(job, member_rows(study))
            if code.family == "seismic":
                own |= gap_displacements(study)
        if code.family == "seismic":
            job = _with_forces(job, parapet_rows(job, rulebook, code))
            own |= joint_moments(job, rulebook, code)
        for name, values in own.items():
            found[name][code.lineage[-1].name] = Results(**values)
    job = job.deriving({name: {"lateral": LateralOutput(**packs)} for name, packs in found.items()})
    # No later service reads the building's results, so they stay out of the job that goes on.
    judged = job.deriving({BUILDING: {"lateral": building}}) if building else job
    subjects = judged.subjects(rulebook, "wind_seismic")
    return Output(job, evaluate(rulebook, "wind_seismic", job.model, subjects))
