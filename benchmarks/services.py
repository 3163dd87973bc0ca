"""Through `etrier serve`, from the post to the sealed report. The services have met the packs."""

import http.client
import json
import os
import sqlite3
import statistics
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import psutil

from benchmarks.chain import bare_chain
from benchmarks.figures import Figure, best_of, seconds
from benchmarks.tower import tower
from tests.support.history import on_nats
from tests.support.server import Server, etrier, event

CHANGES = 200
PROJECTS, RATE, DURATION = 20, 50, 40


class Poster:
    """A client that takes as little as it can from the cores that it shares with the services."""

    def __init__(self, server):
        self.http = http.client.HTTPConnection("127.0.0.1", server.port, timeout=400)
        self.headers = server.headers() | {"Content-Type": "application/json"}

    def post(self, body, wait=300):
        """Return the seconds to the answer, which with `wait` is the sealed report's summary."""
        content = body if isinstance(body, bytes) else json.dumps(body).encode()
        start = time.perf_counter()
        self.http.request("POST", f"/v1/events?wait={wait}", content, self.headers)
        answer = self.http.getresponse()
        receipt = json.load(answer)
        assert answer.status == (200 if wait else 202) and receipt["status"] != "error", receipt
        return time.perf_counter() - start


def change(project, number, members=5000):
    """New links for a beam or a column. No number repeats a change."""
    index = number * 7 % members // 20 * 20
    name = f"C{index + 9}" if number % 3 == 0 else f"B{index}"
    links = {"spacing": round(0.13 + number / 100_000, 5)}
    return event(project, {"elements": {name: {"links": links}}}, "changed")


def p95(times):
    return statistics.quantiles(times, n=20)[-1]


def cpu(server):
    return {name: sum(psutil.Process(pid).cpu_times()[:2]) for name, pid in server.pids.items()}


def memory(server):
    return sum(psutil.Process(pid).memory_full_info().pss for pid in server.pids.values())


def stored(server):
    async def streams(connection):
        return (await connection.jetstream().account_info()).storage

    with closing(sqlite3.connect(server.data / "etrier.db")) as database:
        size = "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size"
        return database.execute(size).fetchone()[0] + on_nats(server.nats, streams)


def whole_tower(server, scratch):
    model, file = tower(5000), scratch / "tower.json"
    file.write_text(json.dumps(model))
    bodies = [json.dumps(event(name, model)).encode() for name in ("tower", "second", "third")]
    check = ("check", file, "--format", "json", "--output", scratch / "report.json")
    before = cpu(server)
    served, direct = best_of(3, lambda: Poster(server).post(bodies.pop()), lambda: etrier(*check))
    what, baseline = "the tower through the services", f"`etrier check`, {seconds(direct)}"
    yield Figure(what, seconds(served), baseline, served / direct, 2)
    spent = {name: after - before[name] for name, after in cpu(server).items()}
    first, second = spent["elements"], spent["elements-2"]
    what = "the second elements replica's share"
    share = second / (first + second)
    yield Figure(
        what, f"{seconds(second)} of CPU", f"the first, {seconds(first)}", share, 0.25, True
    )


def one_member(server, scratch):
    # Ten times the tower is over the limit for one event, so it arrives in ten parts.
    model = tower(50_000)
    members = list(model["elements"].items())
    Poster(server).post(event("larger", model | {"elements": {}}))
    for start in range(0, len(members), 5000):
        part = {"elements": dict(members[start : start + 5000])}
        Poster(server).post(event("larger", part, "changed"))
    del model, members
    poster, bare, small, large = Poster(server), [], [], []
    with bare_chain(scratch / "bare") as chain:
        for number in range(-10, CHANGES):
            if number == 0:
                bare, small, large, before = [], [], [], stored(server)
            bare.append(chain())
            small.append(poster.post(change("tower", number + 10)))
            large.append(poster.post(change("larger", number + 10, 50_000)))
    each = (stored(server) - before) / (2 * CHANGES)
    bare, small, large = p95(bare), p95(small), p95(large)
    what = "one member changed"
    yield Figure(
        f"{what}, p95", seconds(small), f"five bare hops, {seconds(bare)}", small / bare, 10
    )
    yield Figure(f"{what}, larger tower", seconds(large), "the tower", large / small, 1.5)
    yield Figure(f"{what}, stored", f"{each / 1000:.1f} kB", "20 kB", each / 20_000, 1)


def steady_stream(server):
    """Each project posts on a timetable and does not wait for its reports, but for the last."""
    names, rounds = [f"p{number}" for number in range(PROJECTS)], RATE * DURATION // PROJECTS
    for name in names:
        Poster(server).post(event(name, tower(100)))
    before, start, sizes = cpu(server), time.perf_counter(), []

    def send(slot):
        poster, lags = Poster(server), []
        for turn in range(rounds):
            due = start + (turn * PROJECTS + slot) / RATE
            time.sleep(max(0, due - time.perf_counter()))
            sampled = turn in (rounds // 4, rounds - 1)
            poster.post(change(names[slot], turn, 100), wait=300 if sampled else 0)
            if sampled:
                lags.append(time.perf_counter() - due)
                sizes.extend([memory(server)] if slot == 0 else [])
        return lags

    with ThreadPoolExecutor(PROJECTS) as pool:
        early, late = map(statistics.median, zip(*pool.map(send, range(PROJECTS)), strict=True))
    rate = rounds * PROJECTS / (time.perf_counter() - start)
    what = f"{RATE} small changes a second"
    spent = Counter()
    for name, after in cpu(server).items():
        spent[name.partition("-")[0]] += (after - before[name]) / (rounds * PROJECTS)
    shares = ", ".join(f"{name} {1000 * each:.0f}" for name, each in spent.most_common(5))
    measured, budget = f"{seconds(spent.total())} ({shares})", 2 / RATE
    baseline = f"two cores, {seconds(budget)}"
    yield Figure(f"{what}, CPU for each", measured, baseline, spent.total() / budget, 1)
    yield Figure(
        f"{what}, sealed", f"{rate:.1f} a second", "those offered", rate / RATE, 0.98, True
    )
    yield Figure(f"{what}, last lag", seconds(late), f"early on, {seconds(early)}", late / early, 2)
    yield Figure(
        f"{what}, memory", f"{sizes[1] / 1e6:.0f} MB", "early on", sizes[1] / sizes[0], 1.1
    )


def measure():
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        with Server(scratch / "towers") as server:
            for number in range(4):
                Poster(server).post(event(f"first{number}", tower(100)))
            yield from whole_tower(server, scratch)
            yield from one_member(server, scratch)
        with Server(scratch / "stream") as server:
            yield from steady_stream(server)
