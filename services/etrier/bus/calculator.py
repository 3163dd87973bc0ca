"""The shell of the four calculating services, and the route that a job takes through them."""

import asyncio
import os
from collections import Counter
from collections.abc import Callable

import msgspec
from msgspec.structs import replace
from nats.aio.msg import Msg

from etrier.bus import metrics, subjects, topology
from etrier.bus.failures import bury, fail
from etrier.bus.messages import Part
from etrier.bus.rulebooks import Rulebooks
from etrier.bus.settings import Settings, job_seconds
from etrier.bus.shell import Shell, label_ticket, log
from etrier.bus.wire import Delivery, Work
from etrier.engine.job import Job, Output
from etrier.engine.rulebook import Rulebook

Run = Callable[[Job, Rulebook], Output]

_STAGES = (("loads",), ("wind_seismic",), ("elements", "foundations"))


def route(work: Work, after: str | None = None) -> list[tuple[str, Work | Delivery]]:
    """Where a job goes next, past the services that have nothing to do in it."""
    start = next((n + 1 for n, stage in enumerate(_STAGES) if after in stage), 0)
    for stage in _STAGES[start:]:
        if busy := [service for service in stage if service not in work.idle]:
            # The parts made so far ride with the job, which spares the aggregator a transaction.
            return [
                (subjects.work(service), replace(work, parts=[]) if number else work)
                for number, service in enumerate(busy)
            ]
    ticket = work.ticket
    return [(subjects.results(ticket.firm, ticket.project), Delivery(ticket, work.parts))]


def _abandon() -> None:
    """A thread cannot be stopped, and this one would hold up every project. The job comes back."""
    log.error("a calculation is stuck", seconds=job_seconds())
    os._exit(1)


class Calculator(Shell):
    def __init__(self, service: str, run: Run, settings: Settings) -> None:
        super().__init__(service, settings.nats)
        self._run = run
        self._rulebooks = Rulebooks()
        self.consume(topology.CALCULATOR[service], self._handle, self._give_up)

    async def _handle(self, message: Msg) -> None:
        work = msgspec.msgpack.decode(message.data, type=Work)
        label_ticket(work.ticket)
        rulebook = await self._rulebooks.get(self.link, work.ticket.rulebook)
        content = await self.link.fetch(work.job)
        # In a thread, so that the broker keeps hearing that the job is in hand.
        watchdog = asyncio.get_running_loop().call_later(job_seconds(), _abandon)
        try:
            part, changed, tally = await asyncio.to_thread(self._calculate, work, content, rulebook)
        finally:
            watchdog.cancel()
        done = replace(
            work,
            job=await self.link.stow(changed) if changed else work.job,
            parts=[*work.parts, await self.link.pack([part])],
        )
        await self.link.send_all(route(done, self.service))
        for status, count in tally.items():
            metrics.VERDICTS.labels(self.service, status).inc(count)
        log.info("calculated", job=work.index, targets=len(part.targets), verdicts=tally.total())

    def _calculate(
        self, work: Work, content: bytes, rulebook: Rulebook
    ) -> tuple[Part, bytes | None, Counter[str]]:
        job = Job.from_bytes(content)
        after, results = self._run(job, rulebook)
        encoded = msgspec.msgpack.encode(results) if results else b""
        part = Part(work.ticket, work.index, self.service, list(job.targets), encoded)
        forwarded = after is not job and self.service not in _STAGES[-1]
        tally = Counter[str](verdict.status for result in results for verdict in result.verdicts)
        return part, after.to_bytes() if forwarded else None, tally

    async def _give_up(self, message: Msg, reason: str) -> None:
        if failure := await bury(self.link, self.service, message, reason):
            await fail(self.link, failure)
