"""The streams and consumers, declared here and nowhere else."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from nats.js import JetStreamContext
from nats.js.api import AckPolicy, ConsumerConfig, DiscardPolicy, RetentionPolicy, StreamConfig
from nats.js.errors import NotFoundError

from etrier.bus import subjects
from etrier.bus.messages import CALCULATORS
from etrier.bus.settings import ack_wait

DAY = 86_400.0
SERVICES = ("intake", *CALCULATORS, "aggregator")

KEPT = "etrier-kept"  # objects that the log names: large events, snapshots, rule packs
PASSING = "etrier-passing"  # large jobs and results on their way between services

FIRM_BACKLOG = 1_000  # events that a firm may have waiting
FIRM_CHUNKS = 4_096  # chunks in a firm's object store: 512 MB at the clients' usual size


@dataclass(frozen=True)
class Consumer:
    service: str
    stream: str
    name: str
    subject: str
    ordered: bool = True

    def config(self) -> ConsumerConfig:
        # No max_deliver: the worker counts, so that it can record the failure itself.
        return ConsumerConfig(
            name=self.name,
            durable_name=self.name,
            filter_subject=self.subject,
            ack_policy=AckPolicy.EXPLICIT,
            ack_wait=ack_wait(),
            max_ack_pending=1 if self.ordered else 1_000,
        )


def _lanes(service: str, stream: str, prefix: str) -> list[Consumer]:
    return [
        Consumer(service, stream, f"{service}-{lane}", f"{prefix}.{lane}")
        for lane in range(subjects.LANES)
    ]


INTAKE = _lanes("intake", "INBOX", "inbox")
AGGREGATOR = _lanes("aggregator", "RESULTS", "results")
CALCULATOR = {
    name: Consumer(name, "WORK", name, subjects.work(name), ordered=False) for name in CALCULATORS
}


def door(firm: str = "*") -> Consumer:
    """Reads the events that are published straight on NATS."""
    return Consumer("intake", "MODELS", "intake", f"etrier.{firm}.model.*")


def outlet(firm: str) -> Consumer:
    """Reads the events to copy into a firm's own account."""
    return Consumer("intake", "EVENTS", f"firm-{firm}", f"etrier.{firm}.>")


def _queue(name: str, subject: str, **more: Any) -> StreamConfig:
    return StreamConfig(name=name, subjects=[subject], retention=RetentionPolicy.WORK_QUEUE, **more)


def _events(firm: str, **more: Any) -> StreamConfig:
    return StreamConfig(
        name="EVENTS",
        subjects=[f"etrier.{firm}.{kind}.*" for kind in subjects.EVENT_KINDS],
        max_age=30 * DAY,
        duplicate_window=600,
        **more,
    )


def _bucket(name: str, **more: Any) -> StreamConfig:
    # What `create_object_store` makes, which has no way to bound the number of chunks.
    return StreamConfig(
        name=f"OBJ_{name}",
        subjects=[f"$O.{name}.C.>", f"$O.{name}.M.>"],
        discard=DiscardPolicy.NEW,
        allow_rollup_hdrs=True,
        allow_direct=True,
        **more,
    )


def service_streams() -> list[StreamConfig]:
    return [
        _queue("MODELS", door().subject),
        _queue("INBOX", "inbox.*"),
        _queue("WORK", "work.*"),
        _queue("RESULTS", "results.*"),
        StreamConfig(name="LOG", subjects=["log.*.*"], deny_delete=True, deny_purge=True),
        StreamConfig(name="SNAPSHOTS", subjects=["snapshot.*"], max_msgs_per_subject=1),
        StreamConfig(name="DEAD", subjects=["dead.>"], max_msgs_per_subject=1_000),
        _events("*"),
        _bucket(KEPT),
        _bucket(PASSING, max_age=7 * DAY),
    ]


def firm_streams(firm: str) -> list[StreamConfig]:
    return [
        _queue("MODELS", door(firm).subject, max_msgs=FIRM_BACKLOG, discard=DiscardPolicy.NEW),
        _events(firm, max_consumers=64),
        _bucket(subjects.firm_bucket(firm), max_age=DAY, max_msgs=FIRM_CHUNKS),
    ]


async def provision(
    js: JetStreamContext, streams: list[StreamConfig], consumers: list[Consumer], copies: int
) -> None:
    """Create what is missing. A stream that exists keeps the settings its operator gave it."""
    for stream in streams:
        try:
            await js.stream_info(stream.name or "")
        except NotFoundError:
            await js.add_stream(replace(stream, num_replicas=copies))
    for consumer in consumers:
        with suppress(NotFoundError):
            known = await js.consumer_info(consumer.stream, consumer.name)
            if known.config.ack_wait == ack_wait():
                continue
        await js.add_consumer(consumer.stream, consumer.config())
