"""Real processes are killed at work. Every revision must still report what a plain check does."""

import os
import sys
from concurrent.futures import ThreadPoolExecutor

import msgspec
import psutil
import pytest

from etrier.bus import subjects
from etrier.bus.topology import SERVICES
from etrier.bus.wire import Delivery
from tests.support.history import beam, building, essence, history, on_nats, published, undisturbed
from tests.support.server import Server, etrier, event, until

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="faults are planted through fork")

# A project's name says where its second revision kills the process, once. An element's name says
# what its check does, for as long as the file `poison` exists.
PRELUDE = """
import os, pathlib, signal, time
from etrier.bus import calculator, link
from etrier.elements import service
root = pathlib.Path(os.environ["FAULTS"])
send, run = link.Link.send, service.run

def die_once(name):
    if (root / name).exists():
        (root / name).unlink()
        os.kill(os.getpid(), signal.SIGKILL)

async def faulty_send(self, subject, *rest):
    words = subject.split(".")
    step = words[2] if words[0] == "etrier" else words[1] if words[0] == "work" else words[0]
    die_once(f"before-{step}")
    place = await send(self, subject, *rest)
    die_once(f"after-{step}")
    return place

def faulty_run(job, rulebook):
    if (root / "poison").exists():
        if "CRASH" in job.targets:
            os.kill(os.getpid(), signal.SIGKILL)
        if "HANG" in job.targets:
            time.sleep(600)
        if "RAISE" in job.targets:
            raise ZeroDivisionError("planted")
    return run(job, rulebook)

link.Link.send, service.run = faulty_send, faulty_run
calculator.job_seconds = lambda: 0.2 if (root / "impatient").exists() else 600
"""


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    root = tmp_path_factory.mktemp("faults")
    env = {"ETRIER_ACK_WAIT": "0.7", "FAULTS": str(root)}
    with Server(root, env=env, prelude=PRELUDE) as running:
        running.root = root
        yield running


def assert_undisturbed(server, project, steps):
    for revision, (_, model) in enumerate(steps, 1):
        assert essence(server.report(project, revision)) == undisturbed(model), revision

    def announced():
        return [e["data"]["revision"] for e in published(server.nats, f"etrier.*.report.{project}")]

    until(lambda: len(announced()) >= len(steps), what="every report event")
    assert announced() == list(range(1, len(steps) + 1))


@pytest.mark.parametrize("victim", [*SERVICES, "gateway", "nats"])
def test_a_process_killed_under_a_stream_of_events(server, victim):
    project, revisions = f"kill-{victim}", []
    steps = history(project, 14, seed=len(victim))
    server.key()
    with ThreadPoolExecutor(1) as pool:
        posting = pool.submit(lambda: [revisions.append(server.deliver(e)) for e, _ in steps])
        until(lambda: len(revisions) >= 4 or posting.done())
        server.kill(victim)
        posting.result()
    assert revisions == list(range(1, 15))
    assert_undisturbed(server, project, steps)


@pytest.mark.parametrize(
    "moment",
    [
        "after-inbox",  # the gateway, before it has an answer to give
        "before-log",  # intake, with the change applied in memory only
        "after-log",  # intake, with the revision recorded and no work sent
        "after-elements",  # a calculator, with half of its output sent
        "after-results",
        "before-verdicts",  # the aggregator, with the revision sealed and not announced
        "before-report",
        "after-report",
    ],
)
def test_a_process_killed_between_two_writes(server, moment):
    steps = history(moment, 4)
    assert server.deliver(steps[0][0]) == 1
    until(lambda: published(server.nats, f"etrier.acme.report.{moment}"))
    (server.root / moment).touch()
    assert [server.deliver(body) for body, _ in steps[1:]] == [2, 3, 4]
    assert_undisturbed(server, moment, steps)
    assert not (server.root / moment).exists()


def test_results_that_come_backwards_and_twice(server):
    project = "backwards"
    steps = history(project, 6)
    lane = subjects.results("acme", project)
    aggregator = psutil.Process(server.pids["aggregator"])

    async def shuffle(connection):
        js, taken = connection.jetstream(), []
        state = (await js.stream_info("RESULTS")).state
        for place in range(state.first_seq, state.last_seq + 1):
            taken.append((await js.get_msg("RESULTS", place)).data)
            await js.delete_msg("RESULTS", place)
        for body in [*reversed(taken), *taken]:
            await js.publish(lane, body)
        return [msgspec.msgpack.decode(body, type=Delivery).ticket.revision for body in taken]

    async def idle(connection, *streams):
        infos = [await connection.jetstream().stream_info(name) for name in streams]
        return not any(info.state.messages for info in infos)

    until(lambda: on_nats(server.nats, lambda c: idle(c, "INBOX", "WORK", "RESULTS")))
    aggregator.suspend()
    try:
        for body, _ in steps:
            server.deliver(body)
        until(lambda: on_nats(server.nats, lambda c: idle(c, "INBOX", "WORK")))
        assert set(on_nats(server.nats, shuffle)) == {1, 2, 3, 4, 5, 6}
    finally:
        server.kill("aggregator")
    until(lambda: on_nats(server.nats, lambda c: idle(c, "RESULTS")))
    assert_undisturbed(server, project, steps)


@pytest.mark.parametrize("poison", ["RAISE", "CRASH"])
def test_a_poison_job_is_an_error_until_the_project_is_checked_again(server, poison):
    model = building(poison)
    server.replace(poison, model)
    (server.root / "poison").touch()
    # B0 passed in revision 1 and cannot carry this. Its old pass must not be seen again.
    change = {"B0": beam(900), poison: beam(100)}
    server.patch(poison, {"elements": change}, wait=0)
    bystander = history(f"beside-{poison}", 3)
    for body, _ in bystander:
        server.deliver(body)
    server.report(poison, 2)
    server.patch(poison, {"elements": {"B1": beam(90)}})
    for revision in (2, 3):
        report = server.report(poison, revision)
        assert report["status"] == "error"
        assert not [v for v in report["verdicts"] if v["element"] == "B0"]
    assert_undisturbed(server, f"beside-{poison}", bystander)
    letters = etrier("nats", "dead", "--data", server.data).stdout
    assert f'"project": "{poison}", "service": "elements"' in letters
    assert 'etrier_dead_letters_total{service="elements"} 0' not in server.http.get("/metrics").text

    (server.root / "poison").unlink()
    assert server.patch(poison, {})["revision"] == 4
    model["elements"] |= change | {"B1": beam(90)}
    assert essence(server.report(poison, 4)) == undisturbed(model)


def test_a_stuck_calculation_is_abandoned_and_done_again(server):
    model = building("stuck")
    model["elements"]["HANG"] = beam(100)
    planted = [server.root / "poison", server.root / "impatient"]
    for flag in planted:
        flag.touch()
    server.replace("stuck", model, wait=0)
    until(lambda: any(line["event"] == "a calculation is stuck" for line in server.logs()))
    for flag in planted:
        flag.unlink()
    assert essence(server.report("stuck", 1)) == undisturbed(model)


@pytest.mark.parametrize("subject", ["inbox.0", "work.loads", "results.0"])
def test_an_unreadable_message_does_not_block_its_queue(server, subject):
    async def queued(connection):
        stream = subject.partition(".")[0].upper()
        return (await connection.jetstream().stream_info(stream)).state.messages

    on_nats(server.nats, lambda connection: connection.jetstream().publish(subject, b"\xc1junk"))
    until(lambda: not on_nats(server.nats, queued), what="an empty queue")
    assert server.post(event("after-junk", building("after-junk"))).status_code == 200


def test_the_findings_process_is_killed(server):
    pytest.importorskip("durable_rules_engine")
    steps = history("findings", 3)
    server.deliver(steps[0][0])
    server.report("findings", 1)
    helpers = psutil.Process(server.pids["aggregator"]).children()
    assert helpers
    for helper in helpers:
        os.kill(helper.pid, 9)
    for body, _ in steps[1:]:
        server.deliver(body)
    assert_undisturbed(server, "findings", steps)
