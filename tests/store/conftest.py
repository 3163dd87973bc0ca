from contextlib import closing

import pytest

from etrier.aggregator.service import Aggregator
from etrier.store.projects import find_project
from etrier.store.snapshot import Archive, Snapshot
from tests.support.postgres import cluster
from tests.support.stored import Sender


@pytest.fixture(scope="session")
def postgres():
    with cluster() as create:
        yield create


@pytest.fixture(params=["sqlite", "postgresql"])
def url(request):
    return request.getfixturevalue("postgres")() if request.param == "postgresql" else None


class Store:
    """An aggregator, and a separate reader, as the gateway is."""

    def __init__(self, data, url):
        self.data, self.url, self.sender = data, url, Sender()
        self.aggregator, self.archive = Aggregator(data, url), Archive(data, url)
        self.connection = self.archive.database.read()

    def send(self, data, **how):
        return self.receive(self.sender.messages(data, **how))

    def patch(self, patch):
        return self.send(patch, patch=True)

    def receive(self, items):
        return self.aggregator.receive(items, self.sender.project.rulebook)

    def at(self, revision=None, name="p"):
        project = find_project(self.connection, "acme", name)
        return Snapshot(self.archive, self.connection, project, revision or project.head)

    def close(self):
        self.connection.close()
        self.archive.close()
        self.aggregator.close()


@pytest.fixture
def store(tmp_path, url):
    with closing(Store(tmp_path / "data", url)) as opened:
        yield opened
