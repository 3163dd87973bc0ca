"""The command and the route."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from typer.testing import CliRunner

from etrier.cli.main import build
from etrier.engine.library import Library
from etrier.model.documents import read_file
from etrier.model.patch import merge_patch
from etrier.pipeline import check
from etrier.remedies.apart import propose_apart
from tests.support.checking import EXAMPLES
from tests.support.members import member, model_of
from tests.support.server import event, until
from tests.support.stored import Desk

VILLA = EXAMPLES / "villa" / "model.yaml"
WEAK = model_of({"B1": member("beam", links="2HA6 e=30")})


def fix(*arguments):
    return CliRunner().invoke(build("fix"), ["fix", *map(str, arguments)])


def test_the_villa_passes_with_its_patch(tmp_path):
    result = fix(VILLA, "A3.2", "--output", tmp_path / "patch.json", "--lang", "fr")
    assert result.exit_code == 0
    assert "3HA14" in result.stdout
    assert "1,019" in result.stdout  # 39.61 / 38.87
    patch = json.loads((tmp_path / "patch.json").read_text("utf-8"))
    assert {name: set(one) for name, one in patch["elements"].items()} == {"A3.2": {"bars"}}
    patched = check(merge_patch(read_file(VILLA).data, patch))
    assert patched.report()["status"] == "pass"
    assert 4.62e-4 < patched.model.elements["A3.2"].bars.bottom.area <= 5.2e-4


def test_json_bad_names_and_the_model_is_left_alone(tmp_path):
    file = tmp_path / "model.json"
    file.write_text(json.dumps(WEAK))
    assert set(json.loads(fix(file, "--format", "json").stdout)["patch"]["elements"]) == {"B1"}
    unknown, over = fix(file, "B11"), fix(file, "--output", file)
    assert (unknown.exit_code, over.exit_code) == (2, 2)
    assert "did you mean 'B1'" in unknown.stderr
    assert json.loads(file.read_text()) == WEAK


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    with Desk(tmp_path_factory.mktemp("desk"), Library.load()) as opened:
        yield opened


def searching(desk, propose):
    desk._server.config.app.state.searches.propose = propose


def test_the_route_gives_a_patch_ready_to_post(desk):
    searching(desk, propose_apart)
    name = desk.project(WEAK)
    path = f"/v1/projects/{name}/remedies"
    found = desk.get(path, role="viewer", element="B1").json()
    assert (found["baserevision"], found["status"]) == (1, "pass")
    posted = desk.post(event(name, found["patch"], "changed", baserevision=found["baserevision"]))
    assert posted.json()["status"] == "pass"
    assert desk.get(path, element="B9").status_code == 422
    assert desk.get(path, firm="other").status_code == 404


def test_a_busy_firm_holds_up_no_other(desk):
    release, running = threading.Event(), []
    mine, theirs = desk.project(WEAK), desk.project(WEAK, firm="other")

    def propose(request):
        if request["model"]["project"] == mine:
            running.append(request)
            release.wait(60)
        return {"patch": {}}

    searching(desk, propose)
    with ThreadPoolExecutor(5) as pool:
        try:
            calls = [pool.submit(desk.get, f"/v1/projects/{mine}/remedies") for _ in range(5)]
            until(lambda: running and any(call.done() for call in calls))
            assert desk.get(f"/v1/projects/{theirs}/remedies", firm="other").status_code == 200
            assert len(running) == 1
        finally:
            release.set()
    assert sorted(call.result().status_code for call in calls) == [200, 200, 200, 200, 429]
