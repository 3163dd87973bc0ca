"""The AsyncAPI document of the public subjects."""

from typing import Any

from etrier.bus import events
from etrier.version import VERSION

_TEXT = {"type": "string"}
_COUNT = {"type": "integer", "minimum": 0}
_OBJECTS = {"type": "array", "items": {"type": "object"}}
_MAYBE_TEXT = {"type": ["string", "null"]}
_ANSWERED = {"type": "object", "properties": {"source": _MAYBE_TEXT, "id": _MAYBE_TEXT}}

# For each kind of event: what it means, and the fields that its data always has.
_SENT: dict[str, tuple[str, dict[str, Any]]] = {
    "accepted": (
        "An event published on NATS has become a revision.",
        {"project": _TEXT, "event": _ANSWERED, "revision": _COUNT},
    ),
    "rejected": (
        "An event published on NATS was refused. `status` reads as in HTTP.",
        {
            "project": _TEXT,
            "event": _ANSWERED,
            "status": _COUNT,
            "detail": _TEXT,
            "problems": _OBJECTS,
        },
    ),
    "verdicts": (
        "One page of the verdicts that a revision changed.",
        {"revision": _COUNT, "verdicts": _OBJECTS},
    ),
    "report": (
        "A revision is complete. This follows its verdict events.",
        {"revision": _COUNT, "status": {"enum": ["pass", "fail", "incomplete", "error"]}},
    ),
}


def _channel(kind: str, summary: str, payload: dict[str, Any]) -> dict[str, Any]:
    return {
        "address": f"etrier.{{firm}}.{kind}.{{project}}",
        "description": summary,
        "parameters": {
            "firm": {"description": "The firm's name."},
            "project": {"description": "The project, percent-encoded outside A-Z a-z 0-9 _ -."},
        },
        "messages": {kind: {"payload": payload}},
    }


def _cloud_event(kind: str, data: dict[str, Any]) -> dict[str, Any]:
    properties = {
        "specversion": {"const": "1.0"},
        "type": {"const": events.TYPES[kind]},
        "source": _TEXT,
        "id": _TEXT,
        "subject": _TEXT,
        "time": _TEXT | {"format": "date-time"},
        "data": {"type": "object", "properties": data, "required": list(data)},
    }
    return {"type": "object", "properties": properties, "required": list(properties)}


def document() -> dict[str, Any]:
    channels = {"model": _channel("model", "A whole model, or a change.", events.schema())}
    for kind, (summary, data) in _SENT.items():
        channels[kind] = _channel(kind, summary, _cloud_event(kind, data))
    return {
        "asyncapi": "3.0.0",
        "info": {"title": "Étrier", "version": VERSION},
        "defaultContentType": "application/cloudevents+json",
        "channels": channels,
        "operations": {
            kind: {
                "action": "receive" if kind == "model" else "send",
                "channel": {"$ref": f"#/channels/{kind}"},
            }
            for kind in channels
        },
    }
