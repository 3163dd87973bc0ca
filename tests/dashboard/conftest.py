import shutil

import pytest

from tests.support.server import Server

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    found = shutil.which("chromium") or pytest.skip("chromium is not on PATH")
    with playwright.sync_playwright() as driver:
        playwright.expect.set_options(timeout=30_000)
        yield driver.chromium.launch(executable_path=found, args=QUIET)


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    with Server(tmp_path_factory.mktemp("dashboard")) as running:
        yield running


@pytest.fixture(scope="module")
def tab(browser):
    """One for all tests: a new one costs as much as a test does."""
    return browser.new_page(locale="en-GB", viewport={"width": 1400, "height": 900})


@pytest.fixture
def page(tab, server):
    """Fails the test on a script error, a breach of the policy, or a call to another host."""
    faults = []
    listeners = {
        "pageerror": lambda error: faults.append(error),
        "dialog": lambda dialog: (faults.append(dialog.message), dialog.dismiss()),
        "console": lambda line: "Failed to load" in line.text or faults.append(line.text),
        "request": lambda one: one.url.startswith((server.url, "blob:")) or faults.append(one.url),
    }
    for event, listener in listeners.items():
        tab.on(event, listener)
    yield tab
    if tab.url.startswith(server.url):
        tab.evaluate("localStorage.clear(), sessionStorage.clear()")
    tab.goto("about:blank")
    for event, listener in listeners.items():
        tab.remove_listener(event, listener)
    assert not faults
