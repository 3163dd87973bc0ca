"""Every subject on the bus. Those under `etrier.` are public; the rest are the services' own."""

import hashlib
import re
import zlib

FIRM = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,62}")

# A project's messages always take the same lane, and a lane hands out one message at a time.
# That keeps their order through redeliveries and replicas. Changing the count reorders them.
LANES = 8

EVENT_KINDS = ("accepted", "rejected", "verdicts", "report")


def token(project: str) -> str:
    """A project's name as one subject token: anything unusual is percent-encoded."""
    return re.sub(
        r"[^A-Za-z0-9_-]",
        lambda found: "".join(f"%{byte:02X}" for byte in found[0].encode()),
        project,
    )


def fingerprint(*names: str) -> str:
    text = "".join(f"{len(name)}:{name}" for name in names)
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def _lane(firm: str, project: str) -> int:
    return zlib.crc32(f"{firm}.{project}".encode()) % LANES


def event(firm: str, kind: str, project: str) -> str:
    return f"etrier.{firm}.{kind}.{token(project)}"


def inbox(firm: str, project: str) -> str:
    return f"inbox.{_lane(firm, project)}"


def work(service: str) -> str:
    return f"work.{service}"


def results(firm: str, project: str) -> str:
    return f"results.{_lane(firm, project)}"


def log(firm: str, project: str, event_key: str = "*") -> str:
    return f"log.{fingerprint(firm, project)}.{event_key}"


def snapshot(firm: str, project: str) -> str:
    return f"snapshot.{fingerprint(firm, project)}"


def dead(firm: str, project: str, kind: str = "revision") -> str:
    """`kind` is "event" for one that never became a revision."""
    return f"dead.{firm}.{token(project)}.{kind}"


def ping(service: str) -> str:
    return f"ping.{service}"


def firm_bucket(firm: str) -> str:
    """The object store in which a firm puts models too large for one message."""
    return f"models-{firm}"
