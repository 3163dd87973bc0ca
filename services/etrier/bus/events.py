"""CloudEvents 1.0 in JSON: those that firms send, and those that they are sent."""

import codecs
import re
from datetime import UTC, datetime
from typing import Annotated, Any, Literal

import msgspec
from msgspec import Meta, Raw, Struct

from etrier.bus.messages import Outbound, Rejected

MAX_BYTES = 64 * 1024 * 1024
MAX_PROBLEMS = 200
REPLACED = "etrier.model.replaced"
TYPES = {
    "accepted": "etrier.model.accepted",
    "rejected": "etrier.model.rejected",
    "verdicts": "etrier.verdicts.changed",
    "report": "etrier.report.completed",
}

# What could not be stored, or could not be named in a URL afterwards.
_UNUSABLE = re.compile(r"[\x00-\x1f\x7f]|(\A|/)\.\.?(/|\Z)")
_Name = Annotated[str, Meta(min_length=1, max_length=1_000)]
_Project = Annotated[str, Meta(min_length=1, max_length=200)]


class ModelEvent(Struct):
    """A whole model or a JSON Merge Patch, in `data` or in the object that `dataref` names."""

    specversion: Literal["1.0"]
    type: Literal["etrier.model.replaced", "etrier.model.changed"]
    source: _Name
    id: _Name
    subject: _Project
    # CloudEvents lets an integer attribute travel as text.
    baserevision: (
        Annotated[int, Meta(ge=0)] | Annotated[str, Meta(pattern=r"^[0-9]{1,18}$")] | None
    ) = None
    dataref: _Name | None = None
    data: Raw = msgspec.field(default_factory=Raw)


class Refusal(Exception):
    """Carries the answer to an event that cannot become a revision."""

    def __init__(
        self,
        status: int,
        detail: str,
        problems: list[dict[str, Any]] | None = None,
        revision: int | None = None,
    ) -> None:
        super().__init__(detail)
        self.answer = Rejected(status, detail, _bounded(problems or []), revision)


def _bounded(problems: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Problems quote the sender's text, and the answer has to fit in one message."""
    kept, room = [], 256 * 1024
    for problem in problems[:MAX_PROBLEMS]:
        short = {k: v[:1_000] if isinstance(v, str) else v for k, v in problem.items()}
        room -= len(msgspec.json.encode(short))
        if room < 0:
            break
        kept.append(short)
    return kept


def invalid(path: str, message: str) -> Refusal:
    return Refusal(422, f"{path}: {message}"[:1_000], [{"path": path, "cause": message}])


def too_large() -> Refusal:
    return Refusal(413, f"An event may hold at most {MAX_BYTES // 2**20} MB.")


def read(body: bytes) -> ModelEvent:
    """Check an event's attributes. Its data stays unparsed."""
    if len(body) > MAX_BYTES:
        raise too_large()
    try:
        event = msgspec.json.decode(utf8(body), type=ModelEvent)
    except msgspec.ValidationError as error:
        named = re.search(r"`\$\.(\w+)`$|field `(\w+)`$", str(error))
        path = (named[1] or named[2]) if named else "event"
        hint = f" (use {REPLACED} or etrier.model.changed)" if path == "type" else ""
        raise invalid(path, str(error).split(" - at `$")[0] + hint) from None
    except RecursionError:
        raise invalid("data", "nested too deeply") from None
    except (msgspec.DecodeError, UnicodeError) as error:
        raise Refusal(400, f"The event is not JSON in UTF-8: {error}") from None
    if _UNUSABLE.search(event.subject):
        raise invalid("subject", "a project's name cannot hold a control character, or be . or ..")
    if (event.data not in (Raw(), Raw(b"null"))) == bool(event.dataref):
        raise invalid("data", "give the model or the patch in `data`, or over NATS in `dataref`")
    return event


def utf8(body: bytes) -> bytes:
    """Windows tools start their files with a byte-order mark, and PowerShell writes UTF-16."""
    if body.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return body.decode("utf-16").encode()
    return body.removeprefix(codecs.BOM_UTF8)


def with_data(event: ModelEvent, data: bytes) -> bytes:
    """The event with the content of its `dataref` in place."""
    try:
        value = msgspec.json.decode(utf8(data), type=Raw)
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise invalid("dataref", f"the object is not JSON: {error}") from None
    return msgspec.json.encode(msgspec.structs.replace(event, dataref=None, data=value))


def write(event: Outbound, key: str) -> bytes:
    return msgspec.json.encode(
        {
            "specversion": "1.0",
            "type": TYPES[event.kind],
            "source": "etrier",
            "id": key,
            "subject": event.project,
            "time": datetime.now(UTC),
            "datacontenttype": "application/json",
            "data": event.data,
        }
    )


def schema() -> dict[str, Any]:
    """The JSON Schema of the events that firms send."""
    _, parts = msgspec.json.schema_components([ModelEvent])
    found: dict[str, Any] = parts["ModelEvent"]
    found["properties"]["data"] = {"type": "object"}
    found["oneOf"] = [{"required": ["data"]}, {"required": ["dataref"]}]
    return found
