"""The messages that a revision sends."""

import asyncio
from collections.abc import Callable, Mapping

import msgspec
from msgspec.structs import replace

from etrier.bus import subjects
from etrier.bus.calculator import route
from etrier.bus.link import Link
from etrier.bus.messages import CALCULATORS, Part, Revision, Ticket
from etrier.bus.wire import Delivery, Work
from etrier.engine.job import Job
from etrier.engine.rulebook import Rulebook
from etrier.intake.project import Change
from etrier.model.element import Service
from etrier.version import VERSION

Outbox = list[tuple[str, msgspec.Raw]]

# For the calculators that can tell: whether they have anything to do in a job.
HasWork = Mapping[str, Callable[[Job, Rulebook], bool]]

_FIRST = ("loads", "wind_seismic")
_LAST: tuple[Service, ...] = ("elements", "foundations")


def _idle(job: Job, rulebook: Rulebook, has_work: HasWork) -> list[str]:
    """The services that are sure to have nothing to say, and so need never see the job."""
    idle: list[str] = []
    for name in _FIRST:
        if name not in has_work or has_work[name](job, rulebook):
            break  # what it derives may give work to the next
        idle.append(name)
    return idle + [service for service in _LAST if not job.subjects(rulebook, service)]


async def prepare(
    link: Link, ticket: Ticket, change: Change, has_work: HasWork, *, full: bool
) -> Outbox:
    def plan() -> list[tuple[Job, list[str], bytes | None]]:
        jobs = [(job, _idle(job, change.project.rulebook, has_work)) for job in change.jobs]
        return [
            (job, idle, job.to_bytes() if len(idle) < len(CALCULATORS) else None)
            for job, idle in jobs
        ]

    jobs = await asyncio.to_thread(plan)
    revision = Revision(
        ticket, VERSION, len(jobs), full, change.header, change.elements, change.removed
    )
    empty = [
        Part(ticket, index, service, list(job.targets), b"")
        for index, (job, idle, _) in enumerate(jobs)
        for service in idle
    ]
    news = await link.pack([revision, *empty])
    works = [
        Work(ticket, index, await link.stow(content), idle)
        for index, (_, idle, content) in enumerate(jobs)
        if content
    ]
    if len(works) == 1 and isinstance(news, bytes):
        # The usual small change reaches the aggregator in one message, for one transaction.
        messages = route(replace(works[0], parts=[news]))
    else:
        messages = [message for work in works for message in route(work)]
        messages.append((subjects.results(ticket.firm, ticket.project), Delivery(ticket, [news])))
    return [(subject, msgspec.Raw(msgspec.msgpack.encode(body))) for subject, body in messages]
