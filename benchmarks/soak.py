"""Posts events while processes are killed at random, then checks that none is lost or doubled.

From the repository's root: python -m benchmarks.soak [--events 2000] [--seed 1]
"""

import argparse
import json
import random
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, wait

from tests.support.history import essence, history, published, undisturbed
from tests.support.server import Server, until

PROJECTS = 10
AHEAD = 5


def post(server, steps, seed):
    """One event in ten is sent again, some time after it was accepted."""
    chance, answers = random.Random(seed), []
    for revision, (body, _) in enumerate(steps, 1):
        answers.append((revision, server.deliver(body)))
        if chance.random() < 0.1:
            earlier = chance.randrange(revision)
            answers.append((earlier + 1, server.deliver(steps[earlier][0])))
        # Keep a backlog, but a bounded one, so that the kills last as long as the work does.
        if revision % AHEAD == 0 and revision > AHEAD:
            server.report(body["subject"], revision - AHEAD)
    server.report(steps[0][0]["subject"], len(steps))
    return answers


def audit(server, project, steps, answers):
    faults = Counter(wrong_revision=sum(due != given for due, given in answers))
    for revision, (_, model) in enumerate(steps, 1):
        faults["wrong_report"] += essence(server.report(project, revision)) != undisturbed(model)
    subject = f"etrier.acme.report.{project}"
    until(lambda: len(published(server.nats, subject)) >= len(steps), what="the report events")
    announced = [event["data"]["revision"] for event in published(server.nats, subject)]
    faults["lost"] = len(set(range(1, len(steps) + 1)) - set(announced))
    faults["doubled"] = len(announced) - len(set(announced))
    faults["extra_revision"] = server.report(project)["revision"] - len(steps)
    faults["out_of_order"] = int(announced != sorted(announced))
    return faults


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--events", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", help="a new folder in which to leave the data and the log")
    options = parser.parse_args()
    chance, kills, faults = random.Random(options.seed), Counter(), Counter()
    projects = {
        f"p{n}": history(f"p{n}", options.events // PROJECTS, chance.random())
        for n in range(PROJECTS)
    }
    with (
        tempfile.TemporaryDirectory() as root,
        Server(options.keep or root, "--replicas", 2, env={"ETRIER_ACK_WAIT": "2"}) as server,
        ThreadPoolExecutor(PROJECTS) as pool,
    ):
        server.key()
        started = time.monotonic()
        posting = {name: pool.submit(post, server, steps, name) for name, steps in projects.items()}
        while wait(posting.values(), timeout=chance.uniform(0.5, 3)).not_done:
            victim = chance.choice(sorted(server.pids))
            server.kill(victim)
            kills[victim.partition("-")[0]] += 1
        seconds = round(time.monotonic() - started)
        for name, steps in projects.items():
            faults.update(audit(server, name, steps, posting[name].result()))
    events = sum(map(len, projects.values()))
    resent = sum(len(future.result()) for future in posting.values()) - events
    summary = {"events": events, "sent_again": resent, "seconds": seconds}
    print(json.dumps(summary | {"kills": kills, "faults": faults}, indent=1))
    return 1 if any(faults.values()) else 0


if __name__ == "__main__":
    raise SystemExit(main())
