"""The envelopes that carry messages between services, in MessagePack."""

from msgspec import Struct

from etrier.bus.messages import Ticket


class Stored(Struct, frozen=True):
    """Where a large payload waits."""

    bucket: str
    name: str


# Compressed bytes, or the place of them. Handing one on costs nothing.
Payload = bytes | Stored


class Submission(Struct, frozen=True):
    """To intake: one CloudEvent whose attributes have been checked."""

    firm: str
    project: str
    source: str
    id: str
    sender: str
    reply: str
    event: Payload


class Work(Struct, frozen=True):
    """To a calculator: one job, and items for the aggregator that travel with it."""

    ticket: Ticket
    index: int
    job: Payload
    idle: list[str]  # the services that have nothing to do in it
    parts: list[Payload] = []


class Delivery(Struct, frozen=True):
    """To the aggregator: items of one revision. Each payload is a list of them."""

    ticket: Ticket
    items: list[Payload]


class DeadLetter(Struct, frozen=True):
    """Kept as JSON, for operators to read. `revision` is 0 if the event never became one."""

    service: str
    reason: str
    event: str | None = None
    revision: int = 0


class Record(Struct, frozen=True):
    """One revision in a project's log. It is kept for ever, hence `format`."""

    ticket: Ticket
    engine: str
    delivery: int  # the place in INBOX of the submission that made it
    base: int  # the place in LOG of the last whole model; 0 if this is one
    buried: int  # the place in DEAD of the last dead letter that has been made up for
    event: Payload
    outbox: Payload  # the (subject, message) pairs that this revision sends
    format: int = 1
