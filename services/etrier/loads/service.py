"""The loads service as a pure function: from loads and supports to forces and weights.

Each concrete code has its own imposed loads, methods and combinations, so the whole calculation
runs once for each.
"""

from functools import lru_cache
from math import nan
from typing import Any

import numpy as np

from etrier.engine.batch import Subject
from etrier.engine.evaluate import evaluate
from etrier.engine.job import Job, Output
from etrier.engine.rulebook import Rulebook
from etrier.loads.code import LoadCode, known
from etrier.loads.descent import Descent
from etrier.loads.entries import SELF_WEIGHT, Entries
from etrier.loads.network import Network
from etrier.loads.outcome import AT_PARTITIONS, PERMANENT, Outcome
from etrier.loads.panels import analyse_panels
from etrier.loads.spans import analyse_spans
from etrier.loads.storeys import weigh_storeys
from etrier.loads.takedown import take_down
from etrier.model.derived_loads import LoadsOutput, StoreyLoad
from etrier.model.element import BUILDING


def _has_loads(job: Job) -> bool:
    return any(getattr(one, "loads", None) is not None for one in job.model.elements.values())


@lru_cache(maxsize=64)
def _own_kinds(rulebook: Rulebook) -> frozenset[str]:
    return frozenset(
        kind
        for code in rulebook.codes.values()
        for (rule, kind), written in code.written.items()
        if rule != SELF_WEIGHT and written.service(kind) == "loads"
    )


def _own_subjects(job: Job, rulebook: Rulebook) -> list[Subject]:
    """Build-ups, kinds that a pack gives this service, and whatever states a figure."""
    kinds = _own_kinds(rulebook)
    elements = ((name, job.model.element(name)) for name in job.targets)
    return [Subject(name, one) for name, one in elements if one.kind in kinds or one.stated]


def has_work(job: Job, rulebook: Rulebook) -> bool:
    return _has_loads(job) or bool(_own_subjects(job, rulebook))


def _greatest(values: list[float]) -> float | None:
    return known(float(np.max(values)))


@np.errstate(all="ignore")
def _calculate(job: Job, rulebook: Rulebook) -> tuple[dict[str, dict[str, Any]], list[Subject]]:
    network, header = Network(job.model), job.model.header
    codes = LoadCode.all(rulebook, job.model)
    # The first code that counts deflection by stages gives the figures that all codes share.
    codes.sort(key=lambda code: not code.setting("staged_deflection"))
    outcomes: list[Outcome] = []
    weights, subjects = [], []
    for code in codes:
        entries = Entries(code, network)
        descent = Descent(code, network, entries.pieces)
        outcome = Outcome(list(entries.subjects))
        for analyse in (analyse_spans, analyse_panels, take_down):
            analyse(code, descent, outcome)
        weights.append(weigh_storeys(code, network, descent.applied, outcome))
        shared = (None, PERMANENT.name, AT_PARTITIONS.name) if outcomes else ()
        subjects += [one for one in outcome.subjects if one.part not in shared]
        outcomes.append(outcome)
    first = outcomes[0]
    derived: dict[str, dict[str, Any]] = {}
    for name in sorted(network.active):
        gravity = {
            field: _greatest([one.gravity[name][field] for one in outcomes])
            for field in first.gravity.get(name, ())
        }
        spans = {"effects": first.effects.get(name, ()), "moments": first.moments.get(name)}
        forces = [row for one in outcomes for row in one.forces[name]]
        derived[name] = {"forces": forces, "loads": LoadsOutput.model_validate(gravity | spans)}
    if weights[0]:
        storeys = []
        for storey in header.storeys:
            g, q = zip(*(one.get(storey.id, (nan, nan)) for one in weights), strict=True)
            storeys.append(StoreyLoad(id=storey.id, g=_greatest(list(g)), q=_greatest(list(q))))
        derived[BUILDING] = {"loads": LoadsOutput(storeys=tuple(storeys))}
    return derived, subjects


def run(job: Job, rulebook: Rulebook) -> Output:
    subjects: list[Subject] = []
    if _has_loads(job):
        derived, subjects = _calculate(job, rulebook)
        job = job.deriving(derived)
    targets = set(job.targets)
    subjects = [one for one in subjects if one.owner in targets]
    seen = {one.owner for one in subjects if one.part is None}
    subjects += [one for one in _own_subjects(job, rulebook) if one.owner not in seen]
    return Output(job, evaluate(rulebook, "loads", job.model, subjects))
