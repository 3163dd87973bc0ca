"""Intake on the bus: validates each event, gives it a revision and sends out the work."""

import asyncio
import hashlib
from contextlib import suppress

import msgspec
from nats.aio.msg import Msg

from etrier.bus import events, metrics, topology
from etrier.bus.failures import bury, condemn, fail
from etrier.bus.messages import Accepted, Origin, Rejected, Ticket
from etrier.bus.rulebooks import Rulebooks
from etrier.bus.settings import Settings
from etrier.bus.shell import Shell, label, log
from etrier.bus.wire import DeadLetter, Record, Submission
from etrier.engine.library import Library
from etrier.engine.rulebook import Rulebook
from etrier.errors import InputError, LimitError
from etrier.intake import outbox, projects
from etrier.intake.door import Door
from etrier.intake.journal import Entry, Journal
from etrier.intake.project import Change
from etrier.intake.relay import Relay
from etrier.model.building import Code
from etrier.version import VERSION

_OUTBOX_INLINE = 8 * 1024  # the log is kept for ever, and an outbox is needed for seconds


class Intake(Shell):
    def __init__(self, settings: Settings, has_work: outbox.HasWork) -> None:
        super().__init__("intake", settings.nats)
        self._projects = projects.Projects(Library.load(settings.rules))
        self._has_work = has_work
        self._rulebooks = Rulebooks()
        self._relay = Relay(self, settings.nats, settings.data)
        self._relaying: asyncio.Task[None] | None = None
        for lane in topology.INTAKE:
            self.consume(lane, self._handle, self._give_up)
        Door(self, self)

    async def start(self) -> None:
        await super().start()
        self._relaying = asyncio.create_task(self._relay.run())
        # Not ready before the firms' streams exist, nor held up for long by one that cannot.
        with suppress(TimeoutError):
            await asyncio.wait_for(self._relay.settled(), 10)

    async def stop(self) -> None:
        if self._relaying:
            self._relaying.cancel()
        await super().stop()

    async def _handle(self, message: Msg) -> None:
        sent = msgspec.msgpack.decode(message.data, type=Submission)
        label(sent.id, sent.firm, sent.project)
        journal = Journal(self.link, sent.firm, sent.project)
        seen, head, buried = await asyncio.gather(
            journal.find(sent.source, sent.id), journal.head(), journal.last_dead_letter()
        )
        if seen:
            await self._repeat(sent, message, seen)
            return
        try:
            body = await self.link.fetch(sent.event)
            event = events.read(body)
            _check_base(event, head)
            change, fresh = await self._projects.change(journal, head, event)
        except events.Refusal as refusal:
            await self._answer(sent, refusal.answer)
            return
        except InputError as error:
            await self._answer(sent, _rejection(error))
            return

        project = change.project
        full = fresh or head is None or _is_outdated(head.record, change, buried)
        ticket = _ticket(sent, message, event, head, project.rulebook.digest)
        await self._rulebooks.share(self.link, project.rulebook)
        messages = await outbox.prepare(
            self.link, ticket, project.everything() if full else change, self._has_work, full=full
        )
        record = Record(
            ticket=ticket,
            engine=VERSION,
            delivery=message.metadata.sequence.stream,
            base=head.base if head and event.type != events.REPLACED else 0,
            buried=buried,
            event=sent.event
            if isinstance(sent.event, bytes)
            else await self.link.stow(body, keep=True),
            outbox=await self.link.pack(messages, inline=_OUTBOX_INLINE),
        )
        entry = await journal.append(record, after=head.place if head else 0)
        self._projects.keep(journal, project, entry)
        await self.link.send_all(messages)
        log.info("accepted", revision=ticket.revision, full=full)
        await self._answer(sent, Accepted(sent.project, ticket.revision))
        if record.base and ticket.revision % projects.SNAPSHOT_EVERY == 0:
            await journal.save_snapshot(entry, project.document())

    async def _repeat(self, sent: Submission, message: Msg, seen: Entry) -> None:
        """Answer an event that is in the log already."""
        record = seen.record
        interrupted = record.delivery == message.metadata.sequence.stream
        if interrupted:
            await self.link.send_all(await self.link.unpack(record.outbox, outbox.Outbox))
        revision = record.ticket.revision
        log.info("resumed" if interrupted else "duplicate", revision=revision)
        await self._answer(sent, Accepted(sent.project, revision, duplicate=not interrupted))

    async def _answer(self, sent: Submission, answer: Accepted | Rejected) -> None:
        if isinstance(answer, Rejected):
            log.info("rejected", status=answer.status, detail=answer.detail)
            metrics.EVENTS.labels("rejected").inc()
        else:
            metrics.EVENTS.labels("duplicate" if answer.duplicate else "accepted").inc()
        await self.link.connection.publish(sent.reply, msgspec.msgpack.encode(answer))

    async def _give_up(self, message: Msg, reason: str) -> None:
        try:
            sent = msgspec.msgpack.decode(message.data, type=Submission)
        except (msgspec.DecodeError, UnicodeError):
            await bury(self.link, "intake", message, reason)
            return
        label(sent.id, sent.firm, sent.project)
        seen = await Journal(self.link, sent.firm, sent.project).find(sent.source, sent.id)
        if seen is None:
            await self.link.bury(sent.firm, sent.project, DeadLetter("intake", reason, sent.id))
            await self._answer(sent, Rejected(500, "The event could not be handled."))
            return
        with suppress(LookupError):
            await self._repeat(sent, message, seen)
            return
        # It is a revision, but its outbox has expired. Later ones must not wait for it.
        await fail(self.link, await condemn(self.link, "intake", seen.record.ticket, reason))
        await self._answer(sent, Accepted(sent.project, seen.record.ticket.revision))


def _check_base(event: events.ModelEvent, head: Entry | None) -> None:
    current = head.record.ticket.revision if head else 0
    if event.baserevision is not None and int(event.baserevision) != current:
        detail = f"The change is based on revision {event.baserevision}, but the last is {current}."
        raise events.Refusal(409, detail, revision=current)
    if head is None and event.type != events.REPLACED:
        detail = f"The project has no model to change yet: send {events.REPLACED} first."
        raise events.Refusal(409, detail, revision=0)


def _is_outdated(last: Record, change: Change, buried: int) -> bool:
    """Whether earlier results come from other rules or another engine, or have a hole."""
    now = change.project.rulebook.digest, VERSION, buried
    return (last.ticket.rulebook, last.engine, last.buried) != now


def _ticket(
    sent: Submission, message: Msg, event: events.ModelEvent, head: Entry | None, rulebook: str
) -> Ticket:
    received = message.metadata.timestamp.isoformat(timespec="milliseconds").replace("+00:00", "Z")
    digest = hashlib.sha256(event.data).hexdigest()
    origin = Origin(event.source, event.id, event.type, sent.sender, received, digest)
    revision = head.record.ticket.revision + 1 if head else 1
    return Ticket(sent.firm, sent.project, revision, origin, rulebook)


def _rejection(error: InputError) -> Rejected:
    more = len(error.problems) - 1
    detail = error.problems[0].describe()[:1_000] + (f" (and {more} more)" if more else "")
    problems = [problem.as_json() | {"line": None} for problem in error.problems]
    return events.Refusal(413 if isinstance(error, LimitError) else 422, detail, problems).answer


def prepare(settings: Settings) -> None:
    """Refuse to start on a firm's pack that cannot be read."""
    if settings.rules:
        library = Library.load(settings.rules)
        for name in sorted({*library.names} - {*Library.load().names}):
            Rulebook(library, [Code(pack=name)]).compile()


def create(settings: Settings, has_work: outbox.HasWork) -> Intake:
    return Intake(settings, has_work)
