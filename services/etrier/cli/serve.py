"""`etrier serve`, `etrier run` and `etrier nats`."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from etrier.cli.common import BAD_INPUT, RulesOption, reporting
from etrier.runtime import folder

nats_app = typer.Typer(help="NATS credentials for firms and services.", no_args_is_help=True)

DATA = Path("etrier-data")
Data = Annotated[Path, typer.Option(envvar="ETRIER_DATA", help="The data folder.", file_okay=False)]
Host = Annotated[str, typer.Option(help="The address to listen on.")]
Port = Annotated[int, typer.Option(min=0, max=65535, help="The HTTP port; 0 takes a free one.")]
Firm = Annotated[str, typer.Option(help="The firm, as in its keys.")]
Database = Annotated[
    str | None,
    typer.Option(envvar="ETRIER_DATABASE", help="A PostgreSQL URL, in place of SQLite."),
]


class Service(StrEnum):
    intake = "intake"
    loads = "loads"
    wind_seismic = "wind_seismic"
    elements = "elements"
    foundations = "foundations"
    aggregator = "aggregator"
    gateway = "gateway"


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        with reporting():
            yield
    except folder.CannotServe as error:
        typer.echo(f"error: {error}", err=True)
        raise typer.Exit(BAD_INPUT) from None


def _one_thread_each() -> None:
    """The services are the parallelism. Set before NumPy loads."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def serve(
    port: Port = 8000,
    data: Data = DATA,
    host: Host = "127.0.0.1",
    nats_port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="The broker's port, on loopback.")
    ] = None,
    database: Database = None,
    rules: RulesOption = None,
    replicas: Annotated[int, typer.Option(min=1, max=16, help="Processes for each service.")] = 1,
) -> None:
    """Run the API, every service and a NATS server."""
    data = data.resolve()

    def announce(url: str, nats: str) -> None:
        typer.echo(f"Étrier is at {url}", err=True)
        typer.echo(f"NATS is at {nats}. For credentials: etrier nats create, or url", err=True)

    with _plain_errors(), folder.hold(data):
        _one_thread_each()
        # The children's metrics meet in this folder. Set before prometheus_client loads.
        shutil.rmtree(data / "metrics", ignore_errors=True)
        (data / "metrics").mkdir(exist_ok=True)
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = str(data / "metrics")
        from etrier.runtime import broker, supervisor

        with broker.listen(host, port) as listener:
            supervisor.serve(
                data,
                listener,
                nats_port=nats_port,
                database=database,
                rules=tuple(path.resolve() for path in rules or ()),
                replicas=replicas,
                announce=announce,
            )


def run(
    service: Service,
    nats: Annotated[
        str, typer.Option(envvar="ETRIER_NATS", help="NATS URLs, with commas between.")
    ],
    data: Data = DATA,
    database: Database = None,
    rules: RulesOption = None,
    host: Host = "127.0.0.1",
    port: Port = 8000,
    metrics_port: Annotated[
        int | None,
        typer.Option(
            envvar="ETRIER_METRICS_PORT", min=1, max=65535, help="Serve /metrics on this port."
        ),
    ] = None,
) -> None:
    """Run one service against a NATS server."""
    _one_thread_each()
    from etrier.bus.settings import Settings
    from etrier.runtime import broker
    from etrier.runtime import service as runner

    with _plain_errors():
        settings = Settings(nats, data.resolve(), database, tuple(rules or ()))
        runner.check_url(nats)
        runner.prepare(service.value, settings)
        if metrics_port:
            runner.export_metrics(host, metrics_port)
        listener = broker.listen(host, port) if service is Service.gateway else None
        runner.run(service.value, settings, listener)


@nats_app.command("url")
def service_url(
    data: Data = DATA,
    server: Annotated[
        str | None, typer.Option(help="Your own servers' HOST:PORT, with commas between.")
    ] = None,
) -> None:
    """Print the services' URL. It opens every firm's data: never give it to a firm."""
    from etrier.bus import accounts
    from etrier.runtime import broker, firms

    with _plain_errors():
        if server is None and not folder.addresses(data):
            raise folder.CannotServe(f"etrier serve has never run on {data}")
        password = broker.ensure_credentials(data).service
        typer.echo(firms.url(data, accounts.SERVICE_USER, password, server))


@nats_app.command()
def create(
    firm: Firm,
    data: Data = DATA,
    server: Annotated[
        str | None, typer.Option(help="HOST:PORT, when the broker is not the embedded one.")
    ] = None,
) -> None:
    """Print a URL with which a firm publishes and subscribes. It replaces any earlier one."""
    from etrier.bus import accounts
    from etrier.runtime import firms

    with _plain_errors():
        url = firms.url(data, accounts.firm_user(firm), firms.grant(data, firm), server)
    if folder.in_use(data) and server is None and not firms.await_effect(url, works=True):
        typer.echo("warning: saved, but the running broker does not accept it yet", err=True)
    typer.echo(url)


@nats_app.command()
def revoke(firm: Firm, data: Data = DATA) -> None:
    """Withdraw a firm's credentials and close its connections. Its data stays."""
    from etrier.bus import accounts
    from etrier.runtime import firms

    with _plain_errors():
        password = firms.revoke(data, firm)
        if folder.in_use(data):
            url = firms.url(data, accounts.firm_user(firm), password, None)
            if not firms.await_effect(url, works=False):
                raise folder.CannotServe("saved, but the running broker has not applied it yet")


@nats_app.command("list")
def list_firms(data: Data = DATA) -> None:
    """List the firms that have NATS credentials."""
    from etrier.bus import accounts

    credentials = accounts.load(data)
    for firm, password in sorted(credentials.firms.items() if credentials else ()):
        typer.echo(f"{firm}\t{'active' if password else 'revoked'}")


@nats_app.command()
def dead(
    data: Data = DATA,
    nats: Annotated[
        str | None, typer.Option(envvar="ETRIER_NATS", help="When the broker is not embedded.")
    ] = None,
) -> None:
    """Print the dead letters, oldest first, as JSON lines."""
    from etrier.runtime import dead_letters

    with _plain_errors():
        if nats is None and not folder.in_use(data):
            raise folder.CannotServe(f"etrier serve is not running on {data}: give --nats")
        for line in dead_letters.read(nats or folder.addresses(data)["nats"]):
            typer.echo(line)
