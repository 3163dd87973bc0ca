"""What the services say to each other. Fields may be added with a default, never reinterpreted."""

from typing import Any, Literal

from msgspec import Struct

CALCULATORS = ("loads", "wind_seismic", "elements", "foundations")


class Origin(Struct, frozen=True):
    """The event behind a revision, and who sent it."""

    source: str
    id: str
    type: str
    sender: str  # the key's name over HTTP, "nats" over NATS
    received: str  # RFC 3339, by the broker's clock
    digest: str  # SHA-256 of the event's data, as sent


class Ticket(Struct, frozen=True):
    """Names the revision that a message belongs to."""

    firm: str
    project: str
    revision: int
    origin: Origin
    rulebook: str  # the digest of the rules that intake chose


class Revision(Struct, frozen=True, tag="revision"):
    """From intake: what changed. Complete with a Part from each calculator for each job."""

    ticket: Ticket
    engine: str
    jobs: int  # may be zero
    full: bool  # every element is a target and is in `elements`: nothing earlier stands
    header: dict[str, Any] | None  # the source document without its elements, if it changed
    elements: dict[str, Any]  # the source document of each new or changed element
    removed: list[str]


class Part(Struct, frozen=True, tag="part"):
    """From a calculator: replaces every earlier result of (target, service)."""

    ticket: Ticket
    job: int
    service: str
    targets: list[str]
    results: bytes  # a list of Result in MessagePack; empty when the service had no work


class Failure(Struct, frozen=True, tag="failure"):
    """A dead letter: this revision is `error`, and so is each later one until a full one."""

    ticket: Ticket
    service: str
    reason: str


Item = Revision | Part | Failure


class Outbound(Struct, frozen=True):
    """An event for a firm. The bus wraps it as a CloudEvent."""

    firm: str
    project: str
    kind: Literal["accepted", "rejected", "verdicts", "report"]
    id: str  # the same each time this event is made, and unique in the project
    data: dict[str, Any]  # strict JSON, under 512 kB


class Accepted(Struct, frozen=True, tag="accepted"):
    project: str
    revision: int
    duplicate: bool = False


class Rejected(Struct, frozen=True, tag="rejected"):
    status: int  # as in HTTP: 400, 409, 413, 422 or 500
    detail: str
    problems: list[dict[str, Any]] = []  # `path` and `cause`, and often a `mend`
    revision: int | None = None  # with 409, the project's current revision


class Queued(Struct, frozen=True, tag="queued"):
    """The event is on disk and will be handled, but intake has not answered in time."""

    project: str


Answer = Accepted | Rejected | Queued
