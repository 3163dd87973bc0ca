"""deploy/compose.yaml as plain processes: its commands and its NATS file, on loopback."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import yaml

from etrier.runtime import broker
from tests.support.server import Api, environment, etrier, free_port, until

DEPLOY = Path(__file__).parents[2] / "deploy"
COMPOSE = yaml.safe_load((DEPLOY / "compose.yaml").read_text())
NODES = [name for name in COMPOSE["services"] if name.startswith("nats-")]


class Cluster(Api):
    """Only addresses and paths are changed, and SQLite stands in unless a database is given."""

    def __init__(self, root, database=None, env=None):
        self.root, self.port, self.env = Path(root), free_port(), env or {}
        super().__init__(self.root / "data", f"http://127.0.0.1:{self.port}", database)
        self.clients = {node: f"127.0.0.1:{free_port()}" for node in NODES}
        self.routes = {node: f"127.0.0.1:{free_port()}" for node in NODES}
        self.processes, self.metrics = {}, {}

    def __enter__(self):
        made = etrier("nats", "url", "--data", self.data, "--server", self.servers)
        self.nats = made.stdout.strip()
        shutil.copy(DEPLOY / "nats.conf", self.root)
        os.symlink(self.data / "nats", self.root / "accounts")
        try:
            for node in NODES:
                self.start_node(node)
            for name, service in COMPOSE["services"].items():
                if service.get("command", [])[:2] == ["etrier", "run"]:
                    for copy in range(service["deploy"]["replicas"]):
                        self._start_service(f"{name}-{copy + 1}", service["command"])
            until(lambda: all(map(self._started, self.metrics)), 240, "every replica")
            until(self.is_ready, what="readiness")
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        for name in reversed(self.processes):
            self.kill(name)
        self.http.close()

    @property
    def servers(self):
        return ",".join(self.clients.values())

    def _spawn(self, name, command, **env):
        with (self.root / f"{name}.log").open("ab") as log:
            self.processes[name] = subprocess.Popen(command, stderr=log, env=environment(**env))

    def _started(self, name):
        log = (self.root / f"{name}.log").read_text()
        assert self.processes[name].poll() is None, log[-3000:]
        return '"started"' in log

    def start_node(self, node):
        service = COMPOSE["services"][node]
        text = json.dumps(service["environment"]).replace("${ROUTE_PASSWORD:?}", "secret")
        for other in NODES:
            text = text.replace(f"{other}:6222", self.routes[other])
        text = text.replace("0.0.0.0:4222", self.clients[node])
        text = text.replace("0.0.0.0:6222", self.routes[node])
        text = text.replace("/data", str(self.root / node))
        arguments = [word.replace("/etc/nats", str(self.root)) for word in service["command"][1:]]
        self._spawn(node, [broker.binary(), *arguments], **json.loads(text))

    def _start_service(self, name, command):
        self.metrics[name] = self.port if "gateway" in command else free_port()
        port = str(self.metrics[name])
        words = [{"0.0.0.0": "127.0.0.1", "9100": port, "8000": port}.get(w, w) for w in command]
        env = {"ETRIER_NATS": self.nats, "ETRIER_DATA": str(self.data)} | self.env
        if self.database:
            env["ETRIER_DATABASE"] = self.database
        self._spawn(name, [sys.executable, "-m", *words], **env)

    def kill(self, name):
        self.processes[name].kill()
        self.processes[name].wait()
