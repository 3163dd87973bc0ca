"""What an evaluation leaves behind. These are stored, so fields are only ever added, at the end."""

from msgspec import Struct

from etrier.engine.packfile import Status
from etrier.model.element import Service
from etrier.text import Text

STATED = "stated."


class Verdict(Struct, array_like=True, gc=False):
    """`values` holds each step of the sheet at the worst row; see `recording`."""

    element: str
    rule: str
    sheet: str
    status: Status
    demand: float | None = None
    capacity: float | None = None
    utilisation: float | None = None
    combination: str | None = None
    row: str | None = None  # where the worst row came from
    values: bytes = b""
    missing: tuple[str, ...] = ()
    reason: Text | None = None
    unit: str | None = None  # only for a stated figure; otherwise the sheet has it


class Quantity(Struct, array_like=True, gc=False):
    element: str
    name: str
    sheet: str
    value: float
    combination: str | None = None
    row: str | None = None
    values: bytes = b""


Record = Verdict | Quantity


class Result(Struct):
    """All that one service has to say of one element. Its parts are named `owner/part`."""

    owner: str
    service: Service
    key: str  # the hash of all that was read
    kind: str
    storey: str | None
    origins: dict[str, str]  # the first name of a field path -> where the model gave it
    verdicts: list[Verdict]
    quantities: list[Quantity]
    refers_to: tuple[str, ...] = ()  # the elements that it names
    words: tuple[str, ...] = ()  # the free text that its rules read, which records hold as hashes
