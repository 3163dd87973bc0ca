"""The etrier command. Only the module of the command that runs is imported, to start fast."""

import gc
import importlib
import io
import sys
from typing import Annotated

import typer

from etrier.version import VERSION

# command -> module and name of its function, or of its Typer group
_COMMANDS = {
    "demo": "demo:demo",
    "init": "init:init",
    "import": "importing:import_",
    "check": "check:check",
    "explain": "explain:explain",
    "fix": "fix:fix",
    "compare": "compare:compare",
    "quantities": "quantities:quantities",
    "spectrum": "spectrum:spectrum",
    "rules": "rules:app",
    "serve": "serve:serve",
    "run": "serve:run",
    "keys": "keys:app",
    "nats": "serve:nats_app",
    "verify": "verify:verify",
    "backup": "backup:backup",
    "restore": "backup:restore",
    "schemas": "schemas:schemas",
}


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(VERSION)
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Continuous integration for reinforced-concrete buildings."""


def build(only: str | None = None) -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback()(_root)
    for name, place in _COMMANDS.items():
        if only in (name, None) or only not in _COMMANDS:
            module, _, attribute = place.partition(":")
            command = getattr(importlib.import_module(f"etrier.cli.{module}"), attribute)
            if isinstance(command, typer.Typer):
                app.add_typer(command, name=name)
            else:
                app.command(name)(command)
    return app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows is in a code page that has no φ or ≤.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    command = sys.argv[1] if len(sys.argv) > 1 else None
    if command in ("check", "explain"):
        # A tower makes millions of objects and no garbage, so collecting would only cost time.
        gc.disable()
    try:
        build(command)(prog_name="etrier")
    finally:
        gc.freeze()  # Python collects once more as it exits, even when told not to
