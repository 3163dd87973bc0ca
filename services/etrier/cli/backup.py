"""etrier backup and etrier restore"""

from pathlib import Path
from typing import Annotated

import typer

from etrier.cli.keys import stop, store_errors
from etrier.cli.serve import DATA, Data, Database
from etrier.runtime import folder


def backup(
    archive: Annotated[Path, typer.Argument(help="The ZIP file to write. It holds secrets.")],
    data: Data = DATA,
    database: Database = None,
) -> None:
    """Save the database, the broker's streams and the signing key. Stop the service first."""
    from etrier.store.backup import back_up

    if not data.is_dir():
        stop(f"there is no folder {data}: check --data")
    try:
        with store_errors(), folder.hold(data, patience=0):
            back_up(data, database, archive)
    except folder.CannotServe as error:
        stop(f"{error}. Stop the service first, so that its streams and its database agree")
    typer.echo(f"Saved {data} in {archive}", err=True)


def restore(
    archive: Annotated[Path, typer.Argument(help="A file from `etrier backup`.", exists=True)],
    data: Data = DATA,
    database: Database = None,
) -> None:
    """Restore a backup into an empty folder, and into an empty database if one is given."""
    from etrier.store import backup as store

    with store_errors():
        store.restore(archive, data, database)
    typer.echo(f"Restored {archive} in {data}", err=True)
