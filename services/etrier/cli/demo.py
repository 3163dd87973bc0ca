"""etrier demo"""

import json
import os
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import suppress
from pathlib import Path
from typing import Any

import typer

from etrier.cli.common import LangOption, Language
from etrier.resources import shipped
from etrier.text import Text

_START_SECONDS = 120
_READY = Text(
    "Dashboard: {}\nThe service is running; Ctrl-C stops it.",
    "Tableau de bord : {}\nLe service tourne ; Ctrl-C l'arrête.",
)
_DONE = Text(
    "Dashboard: {}\nThe service now stops, since this is not a terminal.",
    "Tableau de bord : {}\nLe service s'arrête, car ceci n'est pas un terminal.",
)


def _call(url: str, key: str = "", method: str = "GET", body: bytes | None = None) -> Any:
    headers = {"Authorization": f"Bearer {key}", "Content-Type": "application/yaml"}
    # An office's proxy cannot reach this machine's loopback.
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(
        urllib.request.Request(url, body, headers, method=method), timeout=120
    ) as answer:
        return json.load(answer)


def _await_ready(server: "subprocess.Popen[bytes]", data: Path, log: Path) -> str:
    from etrier.runtime import folder

    deadline = time.monotonic() + _START_SECONDS
    while server.poll() is None and time.monotonic() < deadline:
        with suppress(OSError, KeyError):
            url: str = folder.addresses(data)["url"]
            _call(f"{url}/readyz")
            return url
        time.sleep(0.1)
    typer.echo(f"The service did not start:\n{log.read_text(errors='replace')[-3000:]}", err=True)
    raise typer.Exit(1)


def _post_examples(url: str, key: str, language: Language) -> None:
    from etrier.reports.terminal import live_width, table

    for path in sorted(shipped("examples").glob("*/model.yaml")):
        project = f"{url}/v1/projects/{path.parent.name}"
        revision = _call(f"{project}/model?wait=60", key, "PUT", path.read_bytes())["revision"]
        report = _call(f"{project}/report?revision={revision}&lang={language}", key)
        typer.echo(f"===== {path.parent.name} =====")
        typer.echo(table(report, language.lang, detail="brief", width=live_width()))


def demo(lang: LangOption = Language.en) -> None:
    """Start the service on a scratch folder, post the examples and print their verdicts."""
    from etrier.store.database import Database
    from etrier.store.keys import create_key

    with tempfile.TemporaryDirectory(prefix="etrier-", ignore_cleanup_errors=True) as scratch:
        data, log = Path(scratch, "data"), Path(scratch, "serve.log")
        database = Database(data, None)
        key = create_key(database, "demo", "admin", "demo")
        database.close()
        command = [sys.executable, "-m", "etrier", "serve", "--port", "0", "--data", str(data)]
        # A real database named in the environment must be left alone.
        own = {name: value for name, value in os.environ.items() if not name.startswith("ETRIER_")}
        with log.open("wb") as errors, subprocess.Popen(command, stderr=errors, env=own) as server:
            try:
                url = _await_ready(server, data, log)
                _post_examples(url, key, lang)
                staying = sys.stdin.isatty() and sys.stdout.isatty()
                typer.echo((_READY if staying else _DONE).of(lang.lang).format(f"{url}/#key={key}"))
                if staying:
                    with suppress(KeyboardInterrupt):
                        server.wait()
            finally:
                server.terminate()
