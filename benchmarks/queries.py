"""A trace and a page of verdicts, from one project that holds a million, against /healthz.

The client is `http.client` on one open connection: a heavier one would add its own time to both
sides and flatter the ratio.
"""

import http.client
import json
import random
import statistics
import tempfile
import time
from collections import defaultdict
from contextlib import closing
from itertools import islice
from urllib.parse import urlencode

from benchmarks.figures import Figure, seconds
from benchmarks.tower import STOREYS, tower
from etrier.aggregator.service import Aggregator
from etrier.engine.library import Library
from tests.support.server import Server
from tests.support.stored import Sender

VERDICTS = 1_000_000
STEP = 5_000  # members in each revision
ROUNDS = 500


def _fill(data):
    """Return the number of verdicts, and a sample of them."""
    model = tower(10 * STEP)
    members = iter(model["elements"].items())
    sender, stored, sample = Sender(Library.load(), name="tower", job_size=1_000), 0, []
    with closing(Aggregator(data)) as aggregator:
        while stored < VERDICTS and (more := dict(islice(members, STEP))):
            items = sender.messages(
                (model if not stored else {}) | {"elements": more}, bool(stored)
            )
            *pages, report = aggregator.receive(items, sender.project.rulebook)
            stored = sum(sum(level.values()) for level in report.data["summary"].values())
            sample += [row for page in pages for row in page.data["verdicts"][::97]]
    return stored, sample


def _filters(row, dice):
    """One of each kind of filter, with values that occur."""
    storey = f"N{dice.randrange(STOREYS)}"
    return dice.choice(
        [
            {},
            {"status": dice.choice(["fail", "pass"])},
            {"rule": row["rule"]},
            {"clause": row["clause"]},
            {"code": row["pack"]},
            {"kind": row["kind"]},
            {"storey": storey},
            {"min_utilisation": round(dice.uniform(0.5, 1), 2)},
            {"kind": row["kind"], "storey": row["storey"], "status": "pass"},
            {"rule": row["rule"], "storey": row["storey"]},
        ]
    )


def _time_requests(server, sample):
    connection = http.client.HTTPConnection("127.0.0.1", server.port)
    headers, dice, times = server.headers(), random.Random(1), defaultdict(list)

    def get(name, path, **query):
        start = time.perf_counter()
        connection.request("GET", f"{path}?{urlencode(query)}", headers=headers)
        answer = connection.getresponse()
        content = answer.read()
        times[name].append(time.perf_counter() - start)
        assert answer.status == 200, content
        return json.loads(content)

    # They take turns, so that a busy spell slows them alike.
    for row in dice.choices(sample, k=ROUNDS):
        get("health", "/healthz")
        get("trace", "/v1/projects/tower/trace", element=row["element"], rule=row["rule"])
        filters = _filters(row, dice)
        if cursor := get("page", "/v1/projects/tower/verdicts", **filters)["next"]:
            get("page", "/v1/projects/tower/verdicts", cursor=cursor, **filters)
    connection.close()
    return {name: statistics.quantiles(taken, n=20)[-1] for name, taken in times.items()}


def measure():
    with tempfile.TemporaryDirectory() as root:
        server = Server(root, env={"ETRIER_READS_PER_SECOND": "100000"})
        stored, sample = _fill(server.data)
        with server:
            p95 = _time_requests(server, sample)
    baseline = f"{seconds(p95['health'])}, `/healthz`"
    for name, what in (("trace", "a trace"), ("page", "a page of 100 verdicts, any filter")):
        label = f"{what}, with {stored / 1e6:.2f} million stored, p95"
        yield Figure(label, seconds(p95[name]), baseline, p95[name] / p95["health"], 10)
