"""etrier keys"""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from etrier.bus.subjects import FIRM
from etrier.cli.common import BAD_INPUT
from etrier.cli.serve import DATA, Data, Database

if TYPE_CHECKING:
    from etrier.store import database as store

app = typer.Typer(help="API keys, and access for outside auditors.", no_args_is_help=True)

Role = StrEnum("Role", "submitter viewer auditor admin")


def _firm_name(name: str) -> str:
    if not FIRM.fullmatch(name):
        raise typer.BadParameter("use up to 63 of A-Z, a-z, 0-9, _ and -, a letter or digit first")
    return name


def _printable(text: str) -> str:
    if len(text) > 200 or not text.isprintable():
        raise typer.BadParameter("use up to 200 characters, on one line")
    return text


Firm = Annotated[str, typer.Option(callback=_firm_name, help="The firm's short name.")]


def stop(message: object) -> NoReturn:
    typer.echo(f"error: {message}", err=True)
    raise typer.Exit(BAD_INPUT)


@contextmanager
def store_errors() -> Iterator[None]:
    from sqlalchemy.exc import DBAPIError

    from etrier.store.database import StoreError

    try:
        yield
    except DBAPIError as error:
        stop(f"the database cannot be used: {error.orig}")
    except (StoreError, OSError) as error:
        stop(error)


@contextmanager
def _opened(data: Path, url: str | None, create: bool = False) -> Iterator["store.Database"]:
    from etrier.store import database as store

    if not (create or url or (data / store.FILE).exists()):
        stop(f"{data} holds no database: check --data")
    with store_errors():
        database = store.Database(data, url)
        try:
            yield database
        finally:
            database.close()


@app.command()
def create(
    firm: Firm,
    role: Annotated[Role, typer.Option(case_sensitive=False)],
    label: Annotated[
        str, typer.Option(callback=_printable, help="Who holds it; shown in seals and waivers.")
    ] = "",
    data: Data = DATA,
    database: Database = None,
) -> None:
    """Print a new key. It is shown only this once."""
    from etrier.store.keys import create_key

    with _opened(data, database, create=True) as opened:
        typer.echo(create_key(opened, firm, role.value, label))


@app.command("list")
def list_(data: Data = DATA, database: Database = None) -> None:
    """List the keys: id, firm, role, creation, state and label."""
    from etrier.store.keys import list_keys

    with _opened(data, database) as opened:
        for key in list_keys(opened):
            state = "revoked" if key.revoked else "active"
            typer.echo("\t".join((key.id, key.firm, key.role, key.created, state, key.label)))


@app.command()
def revoke(
    key: Annotated[str, typer.Argument(callback=_printable, help="The key, or its id.")],
    data: Data = DATA,
    database: Database = None,
) -> None:
    """Revoke a key, with immediate effect."""
    from etrier.store.keys import revoke_key

    with _opened(data, database) as opened:
        if not revoke_key(opened, key):
            stop("there is no such key: see `etrier keys list`")


@app.command()
def grant(
    firm: Firm,
    project: Annotated[str, typer.Option(callback=_printable, help="One of that firm's projects.")],
    auditor: Annotated[str, typer.Option(callback=_firm_name, help="The auditing firm.")],
    withdraw: Annotated[bool, typer.Option("--withdraw", help="End the grant.")] = False,
    data: Data = DATA,
    database: Database = None,
) -> None:
    """Let another firm's auditor keys read and waive in one project."""
    from etrier.store import projects

    with _opened(data, database) as opened:
        if withdraw:
            if not projects.withdraw_grant(opened, firm, project, auditor):
                stop("there is no such grant")
            return
        projects.grant(opened, firm, project, auditor)
        with opened.read() as connection:
            if not projects.find_project(connection, firm, project):
                typer.echo(f"note: {firm} has no project named {project} yet", err=True)


@app.command()
def public(data: Data = DATA) -> None:
    """Print the public half of the signing key, for `etrier verify --key`."""
    from etrier.store import signing

    if not (data / signing.FILE).exists():
        stop(f"{data} holds no signing key: it is made when the service first starts")
    with store_errors():
        typer.echo(signing.Signer(data).public)
