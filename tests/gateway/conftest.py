import pytest

from tests.support.postgres import cluster
from tests.support.stored import Desk


@pytest.fixture(scope="session", params=["sqlite", "postgresql"])
def desk(request, tmp_path_factory):
    root = tmp_path_factory.mktemp("desk")
    if request.param == "sqlite":
        with Desk(root) as opened:
            yield opened
    else:
        with cluster() as create, Desk(root, database=create()) as opened:
            yield opened


@pytest.fixture
def held(desk):
    """Messages wait in this list, and their revisions stay pending."""
    desk.bus.held = []
    yield desk.bus.held
    desk.bus.held = None
