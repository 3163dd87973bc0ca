"""Cuts the work of a revision into jobs that need nothing from each other."""

from etrier.engine.job import Job
from etrier.model.building import Model
from etrier.model.element import BUILDING
from etrier.model.graph import Graph

# Large enough for NumPy to pay, small enough for replicas to share a tower.
JOB_SIZE = 1000


def plan_jobs(model: Model, graph: Graph, targets: set[str], size: int = JOB_SIZE) -> list[Job]:
    def kinds(cluster: set[str]) -> list[str]:
        return sorted({model.element(name).kind for name in cluster})

    groups: list[set[str]] = []
    # Like with like: a rule costs much the same for one member as for hundreds.
    for cluster in sorted(graph.clusters(graph.upstream(targets)), key=kinds):
        if not groups or len(groups[-1]) + len(cluster) > size:
            groups.append(set())
        groups[-1] |= cluster
    return [
        Job(
            Model(model.header, {n: model.elements[n] for n in sorted(group - {BUILDING})}),
            tuple(sorted(group & targets)),
        )
        for group in groups
    ]
