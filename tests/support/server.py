"""A real `etrier serve`, for tests and benchmarks.

with Server(tmp_path) as server:
    server.replace("villa", model)
    report = server.report("villa")
"""

import json
import os
import socket
import subprocess
import sys
import time
import uuid
from contextlib import suppress
from pathlib import Path

import httpx
import psutil

from etrier.runtime import folder
from etrier.store.database import Database
from etrier.store.keys import create_key

SOURCE = Path(__file__).parents[2] / "services"


def until(condition, seconds=60, what="the condition"):
    """Return the first true value of `condition()`."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"{what} did not come in {seconds} s"
        time.sleep(0.03)
    return value


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def environment(**more):
    """Never the caller's own settings, which could name a real broker or database."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith("ETRIER_")}
    return kept | {"PYTHONPATH": str(SOURCE)} | more


def etrier(*arguments):
    command = [sys.executable, "-m", "etrier", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, env=environment(), timeout=90)


def event(project, data, kind="replaced", **attributes):
    return {
        "specversion": "1.0",
        "type": f"etrier.model.{kind}",
        "source": "tests",
        "id": uuid.uuid4().hex,
        "subject": project,
        "data": data,
    } | attributes


class Api:
    """A gateway, as its users see it. Calls are the firm `acme`'s unless told otherwise."""

    def __init__(self, data, url, database=None):
        self.data, self.url, self.database = Path(data), url, database
        self.http = httpx.Client(base_url=url, timeout=120, trust_env=False)
        self._keys = {}

    def key(self, firm="acme", role="submitter"):
        if (firm, role) not in self._keys:
            database = Database(self.data, self.database)
            self._keys[firm, role] = create_key(database, firm, role)
            database.close()
        return self._keys[firm, role]

    def headers(self, firm="acme", role="submitter"):
        return {"Authorization": f"Bearer {self.key(firm, role)}"}

    def get(self, path, firm="acme", role="submitter", **query):
        return self.http.get(path, params=query, headers=self.headers(firm, role))

    def post(self, body, wait=60, firm="acme"):
        """Post an event, given as a dict or as bytes."""
        return self.http.post(
            "/v1/events",
            content=body if isinstance(body, bytes) else json.dumps(body),
            params={"wait": wait} if wait else {},
            headers=self.headers(firm) | {"Content-Type": "application/cloudevents+json"},
        )

    def replace(self, project, model, **how):
        return self._accepted(event(project, model | {"project": project}), **how)

    def patch(self, project, patch, **how):
        return self._accepted(event(project, patch, "changed"), **how)

    def _accepted(self, body, **how):
        answer = self.post(body, **how)
        assert answer.status_code in (200, 202), answer.text
        return answer.json()

    def deliver(self, body, firm="acme"):
        """Post as a careful client does: the same event until it has a revision."""

        def attempt():
            with suppress(httpx.TransportError):
                answer = self.post(body, wait=0, firm=firm)
                assert answer.status_code in (200, 202, 429, 503), answer.text
                return answer.json().get("revision")

        return until(attempt, 180, "a revision")

    def report(self, project, revision=None, firm="acme"):
        """The report, once it is complete."""

        def attempt():
            with suppress(httpx.TransportError):
                query = {"revision": revision} if revision else {}
                answer = self.get(f"/v1/projects/{project}/report", firm, **query)
                if answer.status_code == 200 and answer.json()["status"] != "pending":
                    return answer.json()
            return None

        return until(attempt, 120, f"the report of {project}")

    def is_ready(self):
        with suppress(httpx.TransportError):
            return self.http.get("/readyz", timeout=3).status_code == 200
        return False


class Server(Api):
    """`options` go to the command. `prelude` is Python that runs first, to plant a fault."""

    def __init__(self, root, *options, env=None, prelude="", database=None):
        self.port = free_port()
        super().__init__(Path(root) / "data", f"http://127.0.0.1:{self.port}", database)
        self.log_file = Path(root) / "serve.log"
        self.options = [*map(str, options), *(["--database", database] if database else [])]
        self.env, self.prelude = env or {}, prelude

    def start(self):
        launch = ["-m", "etrier"]
        if self.prelude:
            launch = ["-c", f"{self.prelude}\nfrom etrier.cli.main import main\nmain()"]
        arguments = ["serve", "--port", str(self.port), "--data", str(self.data), *self.options]
        self.log_file.parent.mkdir(parents=True, exist_ok=True)
        with self.log_file.open("wb") as log:
            self.process = subprocess.Popen(
                [sys.executable, *launch, *arguments], stderr=log, env=environment(**self.env)
            )
        try:
            until(self._has_started, 120, "readiness")
        except BaseException:
            self.stop()
            raise
        return self

    def _has_started(self):
        log = self.log_file.read_text("utf-8")
        assert self.process.poll() is None and "Traceback" not in log, log[-3000:]
        return self.is_ready()

    def stop(self):
        self.process.terminate()
        try:
            self.process.wait(20)
        finally:
            self.process.kill()

    __enter__ = start

    def __exit__(self, *_):
        self.stop()
        self.http.close()

    @property
    def nats(self):
        """The services' own URL."""
        return folder.addresses(self.data)["nats"]

    @property
    def pids(self):
        return folder.addresses(self.data)["pids"]

    def kill(self, name):
        """kill -9 one child, and wait for its successor."""
        pid = self.pids[name]
        with suppress(psutil.NoSuchProcess):
            child = psutil.Process(pid)
            if child.ppid() == self.process.pid:
                child.kill()
        until(lambda: self.pids[name] != pid, what=f"a new {name}")

    def logs(self):
        lines = self.log_file.read_text("utf-8").splitlines(keepends=True)
        return [json.loads(line) for line in lines if line[0] == "{" and line.endswith("}\n")]
