"""The Compose deployment: three NATS nodes and two replicas of every service."""

import json
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import httpx
import pytest

from etrier.bus.shell import ATTEMPTS
from tests.support import postgres
from tests.support.cluster import DEPLOY, Cluster
from tests.support.history import building, essence, history, on_nats, published, undisturbed
from tests.support.server import etrier, event, until

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the deployment is for Linux")


@pytest.fixture(scope="module")
def database():
    """PostgreSQL, as in the deployment, where it is installed."""
    with ExitStack() as stack:
        try:
            url = stack.enter_context(postgres.cluster())()
        except pytest.skip.Exception:
            url = None
        yield url


@pytest.fixture(scope="module")
def cluster(tmp_path_factory, database):
    root = tmp_path_factory.mktemp("cluster")
    with Cluster(root, database, env={"ETRIER_ACK_WAIT": "2"}) as running:
        running.key()
        yield running


def scrape(cluster, name):
    return httpx.get(f"http://127.0.0.1:{cluster.metrics[name]}/metrics", trust_env=False).text


def run_projects(cluster, prefix, disturb=None):
    histories = {f"{prefix}{n}": history(f"{prefix}{n}", 8, seed=n) for n in range(3)}
    done = []

    def post(steps):
        for revision, (body, _) in enumerate(steps, 1):
            assert cluster.deliver(body) == revision
            done.append(revision)

    with ThreadPoolExecutor(3) as pool:
        posting = [pool.submit(post, steps) for steps in histories.values()]
        if disturb:
            until(lambda: len(done) >= 6)
            disturb()
        for future in posting:
            future.result()
    for project, steps in histories.items():
        for revision, (_, model) in enumerate(steps, 1):
            assert essence(cluster.report(project, revision)) == undisturbed(model)
    return histories


def test_replicas_share_the_work(cluster):
    for project in run_projects(cluster, "shared"):
        subject = f"etrier.acme.report.{project}"
        until(lambda subject=subject: len(published(cluster.nats, subject)) >= 8)
        assert [e["data"]["revision"] for e in published(cluster.nats, subject)] == [*range(1, 9)]
    for name in (
        "intake-1",
        "intake-2",
        "elements-1",
        "elements-2",
        "aggregator-1",
        "aggregator-2",
    ):
        handled = re.search(r"etrier_handling_seconds_count\S+ (\S+)", scrape(cluster, name))
        assert float(handled[1]) > 0, name


def test_alerts_and_panels_use_metrics_that_exist(cluster):
    exported = "".join(scrape(cluster, name) for name in cluster.metrics)
    board = json.loads((DEPLOY / "grafana/dashboards/etrier.json").read_text("utf-8"))
    queries = (DEPLOY / "prometheus/alerts.yml").read_text() + json.dumps(board["panels"])
    names = set(re.findall(r"etrier_\w+", queries))
    assert len(names) >= 8
    assert [name for name in names if f"\n{name}" not in exported] == []


def test_a_firm_is_added_to_a_running_cluster(cluster):
    made = etrier(
        "nats", "create", "--data", cluster.data, "--firm", "acme", "--server", cluster.servers
    )
    intake = cluster.root / "intake-1.log"
    until(lambda: "joined a firm's account" in intake.read_text(), what="the firm's account")
    for node, url in enumerate(made.stdout.strip().split(",")):
        body = json.dumps(event("direct", building("direct", node + 1))).encode()
        on_nats(url, lambda c, body=body: c.jetstream().publish("etrier.acme.model.direct", body))
    assert essence(cluster.report("direct", 3)) == undisturbed(building("direct", 3))


def test_work_waits_for_a_database_that_is_away(cluster, database):
    if database is None:
        pytest.skip("PostgreSQL is not installed")
    import psycopg

    server, _, name = database.rpartition("/")
    body = event("away", building("away"))

    def refusals():
        logs = "".join(log.read_text() for log in cluster.root.glob("aggregator-*.log"))
        return logs.count("the database:")

    with psycopg.connect(f"{server}/postgres", autocommit=True) as admin:
        admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        try:
            query = "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = %s"
            admin.execute(query, [name])
            raw = json.dumps(body).encode()
            on_nats(cluster.nats, lambda c: c.jetstream().publish("etrier.acme.model.away", raw))
            until(lambda: refusals() > ATTEMPTS)
        finally:
            admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")
    assert essence(cluster.report("away", 1)) == undisturbed(body["data"])


def test_the_leader_and_one_replica_of_everything_are_lost(cluster):
    async def leader(connection):
        info = await connection.jetstream().stream_info("LOG")
        assert info.config.num_replicas == 3
        return info.cluster.leader

    victims = [on_nats(cluster.nats, leader)]
    victims += [name for name in cluster.metrics if name.endswith("-2")]
    run_projects(cluster, "lost", lambda: [cluster.kill(name) for name in victims])


@pytest.mark.skipif(not shutil.which("promtool"), reason="Prometheus is not installed")
def test_prometheus_accepts_its_files():
    command = ["promtool", "check", "config", DEPLOY / "prometheus/prometheus.yml"]
    checked = subprocess.run(command, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stderr


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="systemd is not installed")
def test_systemd_accepts_its_units(tmp_path):
    for unit in (DEPLOY / "systemd").iterdir():
        text = re.sub(r"/opt/etrier/bin/\S+", sys.executable, unit.read_text("utf-8"))
        (tmp_path / unit.name.replace("@", "@loads")).write_text(text, "utf-8")
    command = ["systemd-analyze", "verify", *tmp_path.iterdir()]
    checked = subprocess.run(command, capture_output=True, text=True)
    assert (checked.returncode, str(tmp_path) in checked.stderr) == (0, False), checked.stderr
