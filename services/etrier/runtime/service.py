"""Runs one service in this process until it is told to stop."""

import asyncio
import gc
import importlib
import signal
import socket
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager
from types import ModuleType
from urllib.parse import urlsplit

import uvicorn
from prometheus_client import start_http_server

from etrier.bus.messages import CALCULATORS
from etrier.bus.settings import Settings, ack_wait, job_seconds, stream_copies
from etrier.bus.shell import Shell, log
from etrier.bus.submit import BusClient
from etrier.remedies.apart import propose_apart
from etrier.runtime import logs
from etrier.runtime.folder import CannotServe


def module(service: str) -> ModuleType:
    return importlib.import_module(f"etrier.{service}.app")


def prepare(service: str, settings: Settings) -> None:
    """Import a service and try its settings, so that a fault is told once, before any restart."""
    try:
        ack_wait(), job_seconds(), stream_copies(clustered=False)
        if service == "gateway":
            importlib.import_module("etrier.gateway.limits").Limits.from_environment()
    except ValueError as error:
        raise CannotServe(str(error)) from error
    if check := getattr(module(service), "prepare", None):
        check(settings)
    if service in ("aggregator", "gateway"):
        _check_store(settings, signs=service == "aggregator")


def _check_store(settings: Settings, *, signs: bool) -> None:
    from sqlalchemy.exc import DBAPIError

    from etrier.store.database import Database, StoreError
    from etrier.store.signing import Signer

    try:
        Database(settings.data, settings.database).close()
        if signs:
            Signer(settings.data)
    except DBAPIError as error:
        raise CannotServe(f"cannot open the database: {error.orig}") from error
    except (StoreError, OSError) as error:
        raise CannotServe(str(error)) from error


def check_url(nats: str) -> None:
    for server in nats.split(","):
        try:
            parts = urlsplit(server.strip() if "://" in server else f"nats://{server.strip()}")
            usable = parts.scheme in ("nats", "tls") and parts.hostname and parts.port != 0
        except ValueError:
            usable = False
        if not usable:
            raise CannotServe("--nats takes URLs such as nats://USER:PASSWORD@HOST:4222")


def export_metrics(host: str, port: int) -> None:
    try:
        start_http_server(port, host)
    except OSError as error:
        raise CannotServe(f"cannot listen on {host}:{port}: {error.strerror}") from error


def run(service: str, settings: Settings, listener: socket.socket | None = None) -> None:
    """`listener` is the gateway's socket."""
    logs.configure(service)
    # A tower is millions of objects with no cycle, which the usual threshold scans over and over.
    gc.set_threshold(100_000, 10, 10)
    # Windows' default loop ties a socket to one process, and a restarted gateway inherits its own.
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop if listener else None) as runner:
        if not runner.run(_main(service, settings, listener)):
            raise SystemExit(1)


def _shell(service: str, settings: Settings) -> Shell:
    if service == "gateway":
        return Shell(service, settings.nats)
    create: Callable[..., Shell] = module(service).create
    if service != "intake":
        return create(settings)
    # Services do not import each other, so it is here that intake learns whom a job can skip.
    found = {name: importlib.import_module(f"etrier.{name}.service") for name in CALCULATORS}
    return create(settings, {k: v.has_work for k, v in found.items() if hasattr(v, "has_work")})


async def _main(service: str, settings: Settings, listener: socket.socket | None) -> bool:
    loop, asked = asyncio.get_running_loop(), asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        if signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, lambda *_: loop.call_soon_threadsafe(asked.set))

    shell = _shell(service, settings)
    try:
        if await _unless(asked, shell.start):
            await shell.answer_pings()
            log.info("started")
            if listener:
                await _gateway(shell, settings, listener, asked)
            else:
                await _unless(asked, shell.closed.wait)
    finally:
        await shell.stop()
    if not asked.is_set():
        log.error("the broker closed the connection")
    return asked.is_set()


async def _unless(asked: asyncio.Event, action: Callable[[], Awaitable[object]]) -> bool:
    """Run an action to its end, unless a stop is asked first."""
    task, stop = asyncio.ensure_future(action()), asyncio.ensure_future(asked.wait())
    await asyncio.wait([task, stop], return_when=asyncio.FIRST_COMPLETED)
    stop.cancel()
    if not task.done():
        task.cancel()
        return False
    task.result()
    return True


class _Http(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        yield


async def _gateway(
    shell: Shell, settings: Settings, listener: socket.socket, asked: asyncio.Event
) -> None:
    client = BusClient(shell.link)
    await client.start()
    app = module("gateway").create_app(
        settings.data, settings.database, client, remedies=propose_apart
    )
    server = _Http(
        uvicorn.Config(app, log_config=None, access_log=False, timeout_graceful_shutdown=2)
    )
    watch = asyncio.create_task(client.watch_services())
    serving = asyncio.create_task(server.serve([listener]))
    serving.add_done_callback(lambda _: shell.closed.set())
    await _unless(asked, shell.closed.wait)
    watch.cancel()
    app.state.gateway.wakeups.stop()
    server.should_exit = True
    await serving
