"""The service as a pure function."""

from etrier.engine.evaluate import evaluate
from etrier.engine.job import Job, Output
from etrier.engine.rulebook import Rulebook


def run(job: Job, rulebook: Rulebook) -> Output:
    return Output(
        job, evaluate(rulebook, "foundations", job.model, job.subjects(rulebook, "foundations"))
    )
