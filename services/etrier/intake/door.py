"""Events published straight on NATS: each is handed to intake and answered by an event."""

from typing import Any
from urllib.parse import unquote

import msgspec
from nats.aio.msg import Msg

from etrier.bus import events, subjects, topology
from etrier.bus.client import Unavailable
from etrier.bus.link import Missing, TooLarge, TryLater
from etrier.bus.messages import Accepted, Outbound, Queued, Rejected
from etrier.bus.shell import Shell, log
from etrier.bus.submit import BusClient
from etrier.bus.wire import DeadLetter, Stored


class Door:
    """Takes one event at a time, so a firm that floods its own stream delays only itself."""

    def __init__(self, outside: Shell, inside: Shell, firm: str = "*") -> None:
        self._outside = outside
        self._inside = inside
        self._client: BusClient | None = None
        outside.consume(topology.door(firm), self._handle, self._give_up)

    async def _handle(self, message: Msg) -> None:
        firm, project = _names(message)
        if not subjects.FIRM.fullmatch(firm):
            log.warning("ignored: not a firm's name", subject=message.subject)
            return
        if self._client is None:
            client = BusClient(self._inside.link)
            await client.start()
            self._client = client
        try:
            body = await self._whole(firm, project, message.data)
            answer = await self._client.submit(firm, "nats", body)
        except events.Refusal as refusal:
            answer = refusal.answer
        except Unavailable as error:
            raise TryLater(str(error)) from error
        if isinstance(answer, Queued):
            raise TryLater("intake has not answered yet")
        await self._answer(message, answer)

    async def _whole(self, firm: str, project: str, body: bytes) -> bytes:
        event = events.read(body)
        if event.subject != project:
            expected = f"etrier.{firm}.model.{subjects.token(event.subject)}"
            raise events.invalid("subject", f"publish this project's events on {expected}")
        if not event.dataref:
            return body
        place = Stored(subjects.firm_bucket(firm), event.dataref)
        try:
            data = await self._outside.link.get(place, limit=events.MAX_BYTES)
        except TooLarge:
            raise events.too_large() from None
        except Missing as error:
            raise events.invalid("dataref", str(error)) from None
        return events.with_data(event, data)

    async def _answer(self, message: Msg, answer: Accepted | Rejected) -> None:
        firm, project = _names(message)
        data: dict[str, Any] = {"project": project, "event": _identity(message.data)}
        key = f"answer-{message.metadata.sequence.stream}-{message.metadata.timestamp}"
        if isinstance(answer, Accepted):
            event = Outbound(firm, project, "accepted", key, data | {"revision": answer.revision})
        else:
            log.info("rejected", firm=firm, event_id=data["event"]["id"], detail=answer.detail)
            event = Outbound(firm, project, "rejected", key, data | msgspec.structs.asdict(answer))
        await self._inside.link.announce(event)

    async def _give_up(self, message: Msg, reason: str) -> None:
        firm, project = _names(message)
        await self._inside.link.bury(firm, project, DeadLetter("intake", reason))
        await self._answer(message, Rejected(500, f"The event could not be read: {reason}"))


def _names(message: Msg) -> tuple[str, str]:
    _, firm, _, project = message.subject.split(".")
    return firm, unquote(project)[:201]


class _Identity(msgspec.Struct):
    source: Any = None
    id: Any = None


def _identity(body: bytes) -> dict[str, str | None]:
    """The source and id of an event, as far as they can be read from a faulty one."""
    try:
        found = msgspec.json.decode(events.utf8(body), type=_Identity)
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        found = _Identity()
    names = msgspec.structs.asdict(found)
    return {key: name[:1_000] if isinstance(name, str) else None for key, name in names.items()}
