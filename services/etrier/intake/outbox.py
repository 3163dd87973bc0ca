"""The messages that a revision sends."""

import asyncio

import msgspec

from etrier.bus import subjects
from etrier.bus.calculator import route
from etrier.bus.link import Link
from etrier.bus.messages import Part, Revision, Ticket
from etrier.bus.wire import Delivery, Work
from etrier.engine.job import Job
from etrier.engine.rulebook import Rulebook
from etrier.intake.project import Change
from etrier.model.element import Service
from etrier.version import VERSION

Outbox = list[tuple[str, msgspec.Raw]]

_LAST: tuple[Service, ...] = ("elements", "foundations")


def _idle(job: Job, rulebook: Rulebook) -> list[str]:
    """The services that are sure to have nothing to say, and so need never see the job."""
    return [service for service in _LAST if not job.subjects(rulebook, service)]


async def prepare(link: Link, ticket: Ticket, change: Change, *, full: bool) -> Outbox:
    rulebook = change.project.rulebook
    jobs = await asyncio.to_thread(lambda: [(job, _idle(job, rulebook)) for job in change.jobs])
    messages: list[tuple[str, Work | Delivery]] = []
    revision = Revision(
        ticket, VERSION, len(jobs), full, change.header, change.elements, change.removed
    )
    empty = []
    for index, (job, idle) in enumerate(jobs):
        stowed = await link.stow(await asyncio.to_thread(job.to_bytes))
        messages += route(Work(ticket, index, stowed, idle))
        empty += [Part(ticket, index, service, list(job.targets), b"") for service in idle]
    delivery = Delivery(ticket, [await link.pack([revision, *empty])])
    messages.append((subjects.results(ticket.firm, ticket.project), delivery))
    return [(subject, msgspec.Raw(msgspec.msgpack.encode(body))) for subject, body in messages]
