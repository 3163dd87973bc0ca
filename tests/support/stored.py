"""The real aggregator and gateway in one process, with function calls in place of the broker.

    with Desk(tmp_path) as desk:
        desk.replace("p", building())
        desk.get("/v1/projects/p/report")

Delivery itself is tested on a real broker, in tests/services.
"""

import asyncio
import threading
import uuid
from contextlib import asynccontextmanager

import msgspec
import uvicorn
import yaml

from etrier.aggregator.service import Aggregator
from etrier.bus import events
from etrier.bus.messages import CALCULATORS, Accepted, Origin, Part, Rejected, Revision, Ticket
from etrier.engine.library import Library
from etrier.errors import InputError
from etrier.gateway.app import create_app
from etrier.gateway.limits import Limits
from etrier.intake.jobs import plan_jobs
from etrier.intake.project import Project
from etrier.model.documents import parse
from etrier.pipeline import run_job
from etrier.version import VERSION
from tests.support.packs import beam, entry, model, row
from tests.support.server import Api, free_port, until

SHEAR, BENDING, DEPTH = "t.beam.shear", "t.beam.bending", "t.beam.depth"


def pack(shear_limit=100):
    """Limits of 100 kN and 200 kN.m, so that a utilisation can be read off a force."""
    uls = {"situations": ["uls"]}
    return {
        "title": {"en": "Test", "fr": "Essai"},
        "applies_to": "beam",
        "rules": [
            entry(SHEAR, clause="5.1", check=f"abs(V) <= {shear_limit} * kN", unit="kN", **uls),
            entry(BENDING, clause="4.3", check="abs(M) <= 200 * kN * m", unit="kN.m", **uls),
            entry(DEPTH, clause="5.2", check="span / 12 <= section.h", unit="m", level="guidance"),
        ],
        "quantities": [entry("t.beam.area", value="section.b * section.h", unit="m2")],
    }


def rules(shear_limit=100):
    """Independent of the shipped packs, which are free to change."""
    common = {
        "title": {"en": "Common", "fr": "Commun"},
        "define": {"V": "forces.V", "M": "forces.M"},
    }
    files = {"common/pack.yaml": common, "t/pack.yaml": pack(shear_limit)}
    texts = {name: yaml.safe_dump(content, sort_keys=False) for name, content in files.items()}
    return Library(texts | {"findings/failures.yaml": _FINDINGS})


_FINDINGS = """
findings:
  - id: many
    title: {en: Many failures, fr: Plusieurs échecs}
    match:
      failures: {verdict: "*", per: rule, above: {times: 1}}
    message: {en: "{failures.count} fail {failures.rule}", fr: "{failures.count} : {failures.rule}"}
"""
RULES = rules()


def member(V=50, M=100, storey="A", **fields):
    return beam(row(V=V, M=M), storey=storey, **fields)


def loaded(name, V, M=100):
    """The patch that gives a member new forces."""
    return {"elements": {name: {"forces": [row(V=V, M=M)]}}}


def building(**elements):
    """By default B1 passes, and B2 fails in shear at 1.2."""
    storeys = [{"id": "A", "height": 3}, {"id": "B", "height": 3}]
    elements = elements or {"B1": member(), "B2": member(V=120, storey="B")}
    return model(header={"storeys": storeys}, **elements)


class Sender:
    """Does the work of intake and of the four calculators for one project."""

    def __init__(self, library=RULES, firm="acme", name="p", job_size=2):
        self.project, self.revision = Project(library), 0
        self.firm, self.name, self.job_size = firm, name, job_size

    def messages(self, data, patch=False, full=False, origin=None):
        change = self.project.patch(data) if patch else self.project.replace(data)
        self.revision += 1
        full = full or self.revision == 1
        change = self.project.everything() if full else change
        rulebook = self.project.rulebook
        origin = origin or Origin(
            "tests", f"e{self.revision}", "t", "k", "2026-01-01T00:00:00Z", ""
        )
        ticket = Ticket(self.firm, self.name, self.revision, origin, rulebook.digest)
        jobs = plan_jobs(self.project.model, self.project.graph, change.targets, self.job_size)
        sources = change.header, change.elements, change.removed
        items = [Revision(ticket, VERSION, len(jobs), full, *sources)]
        for index, job in enumerate(jobs):
            results = run_job(job, rulebook)
            for service in CALCULATORS:
                own = msgspec.msgpack.encode([one for one in results if one.service == service])
                items.append(Part(ticket, index, service, list(job.targets), own))
        return items

    def under(self, library):
        """The messages of a restart with other rules."""
        document, self.project = self.project.document(), Project(library)
        return self.messages(document, full=True)


class DirectBus:
    """With `held` set to a list, messages wait there and their revisions stay pending."""

    def __init__(self, aggregator, library):
        self.aggregator, self.library, self.held = aggregator, library, None
        self.senders, self._seen, self._queues = {}, {}, []

    async def submit(self, firm, sender, body):
        try:
            sent = events.read(body)
            if sent.dataref:
                raise events.invalid("dataref", "over HTTP, send the model itself")
            if known := self._seen.get(key := (firm, sent.subject, sent.source, sent.id)):
                return Accepted(sent.subject, known, duplicate=True)
            names = firm, sent.subject
            project = self.senders.get(names) or Sender(self.library, *names, job_size=1000)
            if sent.baserevision not in (None, project.revision):
                return Rejected(409, "stale", revision=project.revision)
            origin = Origin(sent.source, sent.id, sent.type, sender, "2026-01-01T00:00:00Z", "")
            data = parse(bytes(sent.data)).data
            items = project.messages(data, sent.type != events.REPLACED, origin=origin)
        except events.Refusal as refusal:
            return refusal.answer
        except InputError as error:
            return Rejected(422, "invalid", [one.as_json() for one in error.problems])
        self.senders[names], self._seen[key] = project, project.revision
        if self.held is None:
            self.deliver(items)
        else:
            self.held.append(items)
        return Accepted(sent.subject, project.revision)

    def deliver(self, items):
        ticket = items[0].ticket
        self.aggregator.receive(items, self.senders[ticket.firm, ticket.project].project.rulebook)
        for loop, queue in self._queues:
            news = {"type": events.TYPES["report"], "subject": ticket.project}
            loop.call_soon_threadsafe(queue.put_nowait, news)

    async def latest(self, firm, project):
        found = self.senders.get((firm, project))
        return found.revision if found else 0

    @asynccontextmanager
    async def follow(self, firm):
        async def drain():
            while True:
                yield await queue.get()

        queue = asyncio.Queue()
        self._queues.append((asyncio.get_running_loop(), queue))
        yield drain()

    async def ready(self):
        return self.held is None


class Desk(Api):
    def __init__(self, root, library=RULES, database=None, limits=None):
        port = free_port()
        super().__init__(root / "data", f"http://127.0.0.1:{port}", database)
        self.bus = DirectBus(Aggregator(self.data, database), library)
        self.app = app = create_app(self.data, database, self.bus, limits or Limits(1e6, 1e6))
        config = uvicorn.Config(app, port=port, log_config=None, timeout_graceful_shutdown=1)
        self._server = uvicorn.Server(config)
        self._thread = threading.Thread(target=self._server.run, daemon=True)

    def __enter__(self):
        self._thread.start()
        until(lambda: self._server.started, what="the gateway")
        return self

    def __exit__(self, *_):
        self.http.close()
        self._server.should_exit = True
        self._thread.join(10)
        self.bus.aggregator.close()

    def project(self, document=None, firm="acme"):
        """A new project's name."""
        name = uuid.uuid4().hex[:8]
        self.replace(name, document or building(), firm=firm)
        return name

    def call(self, method, path, firm="acme", role="admin", **request):
        return self.http.request(method, path, headers=self.headers(firm, role), **request)
