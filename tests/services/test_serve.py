"""Starting, stopping and starting again."""

import shutil
import socket
import sys

import psutil
import pytest

from etrier.runtime import folder
from tests.support.history import beam, essence, history, undisturbed
from tests.support.server import Server, etrier, event, until

FREQUENT_SNAPSHOTS = "from etrier.intake import projects; projects.SNAPSHOT_EVERY = 4"
WITHOUT_FORK = "from etrier.runtime import children; children.FORKS = False"
NEXT_RELEASE = "from etrier import version; version.VERSION += '.post1'"


def family(server):
    return psutil.Process(server.process.pid).children(recursive=True)


def living(processes):
    def lives(process):
        try:
            return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    return [process for process in processes if lives(process)]


def test_nothing_is_lost_or_left_behind_by_kill_9_and_the_folder_can_move(tmp_path):
    steps = history("kept", 12)
    with Server(tmp_path / "first", prelude=FREQUENT_SNAPSHOTS) as first:
        assert [first.deliver(body) for body, _ in steps[:10]] == list(range(1, 11))
        children = family(first)
        first.process.kill()
        until(lambda: not living(children), 10, "the end of every child")
    assert len(children) >= 8
    shutil.move(tmp_path / "first", tmp_path / "moved")

    with Server(tmp_path / "moved") as second:
        assert second.deliver(steps[2][0]) == 3
        assert [second.deliver(body) for body, _ in steps[10:]] == [11, 12]
        for revision in (1, 10, 12):
            assert essence(second.report("kept", revision)) == undisturbed(steps[revision - 1][1])
        # Intake went back to the snapshot of revision 8, not to the start, and checked one beam.
        rebuilt = [line for line in second.logs() if line["event"] == "rebuilt"]
        assert [line["replayed"] for line in rebuilt] == [2]
        assert not [line for line in second.logs() if line.get("full") and line["revision"] > 1]
        children = family(second)
    assert second.process.returncode == 0
    until(lambda: not living(children), 5, "the end of every child")
    assert not folder.in_use(second.data)

    with Server(tmp_path / "moved", prelude=NEXT_RELEASE) as third:
        third.post(event("kept", {"elements": {"B1": beam(77)}}, "changed"))
        accepted = [line for line in third.logs() if line["event"] == "accepted"]
        assert (accepted[-1]["revision"], accepted[-1]["full"]) == (13, True)
        assert third.nats == second.nats


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere every test takes this path")
def test_children_end_with_their_parent_where_there_is_no_fork(tmp_path):
    with Server(tmp_path, prelude=WITHOUT_FORK) as server:
        body, model = history("spawned", 1)[0]
        server.deliver(body)
        assert essence(server.report("spawned", 1)) == undisturbed(model)
        children = family(server)
        server.process.kill()
        until(lambda: not living(children), 10, "the end of every child")


def test_a_folder_in_use_is_refused(server):
    assert folder.in_use(server.data)
    refused = etrier("serve", "--port", 0, "--data", server.data)
    assert (refused.returncode, "another etrier process" in refused.stderr) == (2, True)
    assert server.is_ready()


def test_a_port_in_use_is_refused(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        refused = etrier("serve", "--port", port, "--data", tmp_path)
    assert refused.returncode == 2
    assert f"cannot listen on 127.0.0.1:{port}" in refused.stderr


def test_a_bad_database_is_told_once(tmp_path):
    refused = etrier("serve", "--port", 0, "--data", tmp_path, "--database", "oracle://x")
    assert refused.returncode == 2
    assert refused.stderr.count("use postgresql or sqlite") == 1
