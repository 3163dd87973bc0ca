"""Prometheus metrics. No label names a firm or a project: /metrics needs no key."""

import os

from prometheus_client import REGISTRY, CollectorRegistry, Counter, Gauge, Histogram
from prometheus_client import generate_latest as _render
from prometheus_client.multiprocess import MultiProcessCollector

_SECONDS = (0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 120)

HANDLING = Histogram(
    "etrier_handling_seconds", "Time spent on one message", ["service"], buckets=_SECONDS
)
LATENCY = Histogram(
    "etrier_revision_seconds", "Time from an event's arrival to its report", buckets=_SECONDS
)
LAG = Gauge(
    "etrier_lag_messages",
    "Messages waiting or in hand",
    ["service"],
    multiprocess_mode="mostrecent",
)
UP = Gauge(
    "etrier_service_up", "Whether a replica answers", ["service"], multiprocess_mode="mostrecent"
)
VERDICTS = Counter("etrier_verdicts", "Verdicts computed", ["service", "status"])
EVENTS = Counter("etrier_events", "Model events handled by intake", ["outcome"])
REDELIVERIES = Counter("etrier_redeliveries", "Messages received again", ["service"])
DEAD_LETTERS = Counter("etrier_dead_letters", "Messages given up on", ["service"])


def declare(service: str) -> None:
    """Start a service's series at zero, so that an alert sees their first increase."""
    for metric in (HANDLING, REDELIVERIES, DEAD_LETTERS):
        metric.labels(service)


def exposition() -> bytes:
    """The text of /metrics. Under `etrier serve` it covers every service."""
    if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
        return _render(REGISTRY)
    registry = CollectorRegistry()
    MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    return _render(registry)
