"""`etrier serve`: the broker and every service, as children of one process."""

import gc
import json
import os
import signal
import socket
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlsplit

from etrier.bus import accounts
from etrier.bus.settings import Settings
from etrier.bus.topology import SERVICES
from etrier.runtime import broker, children, folder, logs, service


def serve(
    data: Path,
    listener: socket.socket,
    *,
    nats_port: int | None,
    database: str | None,
    rules: tuple[Path, ...],
    replicas: int,
    announce: Callable[[str, str], None],
) -> None:
    """Run until a signal asks for a stop. The caller holds the data folder."""
    logs.configure("serve")
    url = _url(listener)
    nats_port = broker.free_port(nats_port) if nats_port else _usual_port(data)
    password = broker.ensure_credentials(data).service
    nats = f"nats://{accounts.SERVICE_USER}:{password}@{broker.HOST}:{nats_port}"
    settings = Settings(nats, data, database, rules)

    asked: list[int] = []
    for name in ("SIGTERM", "SIGINT", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), lambda number, _: asked.append(number))

    server = children.Child("nats", broker.run, broker.binary(), broker.configure(data, nats_port))
    services: list[children.Child] = []

    def publish() -> None:
        pids = {child.name: child.process.pid for child in (server, *services)}
        content = json.dumps({"url": url, "nats": nats, "pids": pids}, indent=1)
        accounts.write_private(data / folder.ADDRESSES, content.encode())

    try:
        for name in (*SERVICES, "gateway"):
            service.prepare(name, settings)
        _await_broker(nats_port, server.process.is_alive, data)
        gc.freeze()  # a collection would otherwise copy the shared pages into each child
        services.append(children.Child("gateway", service.run, "gateway", settings, listener))
        for label, name in _roster(replicas):
            services.append(children.Child(label, service.run, name, settings))
        publish()
        announce(url, f"nats://{broker.HOST}:{nats_port}")
        while not asked:
            if sum(child.revive() for child in (server, *services)):
                publish()
            time.sleep(0.05)
    finally:
        children.stop(services, patience=5)
        children.stop([server], patience=4)


def _url(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": broker.HOST, "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _roster(replicas: int) -> list[tuple[str, str]]:
    """Member checks are most of the work, so they get a process for each core, up to four."""
    counts = dict.fromkeys(SERVICES, replicas)
    counts["elements"] = max(replicas, min(os.cpu_count() or 1, 4))
    return [
        (f"{name}-{copy + 1}" if copy else name, name)
        for name, count in counts.items()
        for copy in range(count)
    ]


def _usual_port(data: Path) -> int:
    """The port of the last run while it is free, so that firms' URLs keep working."""
    with suppress(folder.CannotServe):
        return broker.free_port(urlsplit(folder.addresses(data).get("nats", "")).port or 0)
    return broker.free_port()


def _await_broker(port: int, alive: Callable[[], bool], data: Path) -> None:
    while alive():
        with suppress(OSError), socket.create_connection((broker.HOST, port), timeout=1):
            return
        time.sleep(0.02)
    raise folder.CannotServe(f"the NATS server did not start: see {data / 'nats' / 'server.log'}")
