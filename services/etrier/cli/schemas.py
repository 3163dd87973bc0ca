"""etrier schemas"""

import json
from pathlib import Path
from typing import Annotated, Any

import typer

from etrier.cli.common import emit, reporting


def documents() -> dict[str, Any]:
    from etrier.aggregator.findings.format import FindingsFile
    from etrier.bus import asyncapi, events
    from etrier.engine.packfile import PackFile, RuleFile
    from etrier.engine.schema import rule_file_schema
    from etrier.gateway.app import openapi
    from etrier.gateway.shapes import Report
    from etrier.model.schema import model_schema

    json_schemas = {
        "model": model_schema(),
        "pack": rule_file_schema(PackFile),
        "rules": rule_file_schema(RuleFile),
        "findings": FindingsFile.model_json_schema(),
        "event": events.schema(),
        "report": Report.model_json_schema(),
    }
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    named = {f"{name}.schema.json": dialect | schema for name, schema in json_schemas.items()}
    return named | {"openapi.json": openapi(), "asyncapi.json": asyncapi.document()}


def _stored(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError):
        return None


def schemas(
    folder: Annotated[Path, typer.Argument(file_okay=False)] = Path("schemas"),
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; exit with 1 if a file is out of date.")
    ] = False,
) -> None:
    """Write the JSON Schemas, and the OpenAPI and AsyncAPI documents."""
    stale = []
    for name, document in documents().items():
        text = json.dumps(document, indent=1, ensure_ascii=False) + "\n"
        if _stored(folder / name) != json.loads(text):
            stale.append(name)
            if not check:
                with reporting():
                    emit(text.encode(), folder / name)
    if check and stale:
        typer.echo(f"out of date: {', '.join(stale)}. Run: etrier schemas {folder}", err=True)
        raise typer.Exit(1)
