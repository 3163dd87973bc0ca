import pytest

from tests.support.server import Server


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """Shared by the tests that harm nothing; each uses projects of its own."""
    with Server(tmp_path_factory.mktemp("shared")) as running:
        yield running
