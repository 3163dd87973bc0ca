import json
import threading
from urllib.parse import quote

import jsonschema
import pytest
import yaml

from etrier.bus.messages import Failure
from etrier.gateway.shapes import Report
from etrier.pipeline import check
from etrier.reports.formats import FORMATS
from tests.support.server import event
from tests.support.stored import RULES, SHEAR, Desk, building, loaded, member


def test_the_report_and_the_trace_are_those_of_a_local_check(desk):
    name = desk.project()
    local = check(building() | {"project": name}, RULES)
    report = desk.get(f"/v1/projects/{name}/report", lang="fr").json()
    assert report == local.report("fr")
    jsonschema.validate(report, Report.model_json_schema())
    trace = desk.get(f"/v1/projects/{name}/trace", element="B2", rule=SHEAR).json()
    assert local.trace("B2", SHEAR).items() <= trace.items()
    assert (trace["demand"], trace["revision"], trace["event"]["source"]) == (120, 1, "tests")
    area = desk.get(f"/v1/projects/{name}/trace", element="B2", rule="t.beam.area").json()
    assert area["value"] == 0.25 * 0.5


@pytest.mark.parametrize("form", sorted(FORMATS.keys() - {"json"}))
def test_each_format_is_a_download_that_can_run_nothing(desk, form):
    answer = desk.get(f"/v1/projects/{desk.project()}/report", format=form)
    assert answer.status_code == 200
    assert answer.headers["content-type"].startswith(FORMATS[form].media_type)
    assert answer.headers["content-disposition"].endswith(f"-r1{FORMATS[form].suffix}")
    assert "sandbox" in answer.headers["content-security-policy"]


def test_an_event_is_202_until_it_is_checked_and_a_repeat_is_the_same_revision(desk, held):
    body = event("slow", building())
    first = desk.post(body, wait=0.05)
    assert (first.status_code, first.json()["status"], first.json()["revision"]) == (
        202,
        "pending",
        1,
    )
    report = desk.get("/v1/projects/slow/report")
    assert (report.status_code, report.json()["status"]) == (202, "pending")
    assert desk.get("/v1/projects/slow/bundle").status_code == 409
    assert desk.get("/v1/projects/slow/report", revision=2).status_code == 404
    assert desk.get("/v1/projects/slow/report", firm="rival").status_code == 404
    assert desk.get("/readyz").status_code == 503
    threading.Timer(0.1, desk.bus.deliver, held).start()
    again = desk.post(body, wait=30)
    assert (again.status_code, again.json()["status"], again.json()["revision"]) == (200, "fail", 1)
    assert again.json()["duplicate"]


def test_an_error_is_never_hidden_behind_an_older_pass(desk):
    name = desk.project(building(B1=member()))
    lost = desk.bus.senders["acme", name].messages(loaded("B1", V=500), patch=True)
    desk.bus.deliver([Failure(lost[0].ticket, "elements", "out of memory")])
    report = desk.report(name)
    assert (report["revision"], report["status"], report["verdicts"]) == (2, "error", [])
    for route in ("verdicts", "bundle", "diff", "elements", "report?format=table"):
        answer = desk.call("GET", f"/v1/projects/{name}/{route}")
        assert (answer.status_code, "out of memory" in answer.text) == (409, True)
    assert desk.report(name, revision=1)["status"] == "pass"


def test_refusals_are_problem_documents(desk):
    name = desk.project()
    bad = {"elements": {"B1": {"section": {"b": 25}}}}
    answers = {
        400: desk.post(b"{"),
        401: desk.http.get("/v1/projects"),
        404: desk.get("/nowhere"),
        405: desk.http.delete("/healthz"),
        409: desk.post(event(name, {}, "changed", baserevision=7)),
        422: desk.post(event(name, bad, "changed")),
    }
    for status, answer in answers.items():
        assert answer.headers["content-type"] == "application/problem+json"
        assert answer.status_code == answer.json()["status"] == status
    assert answers[409].json()["revision"] == 1
    assert answers[422].json()["problems"][0]["path"] == "elements.B1.section.b"
    misspelt = desk.get(f"/v1/projects/{name}/trace", element="B1", rule="t.beam.sheer")
    assert (misspelt.status_code, SHEAR in misspelt.json()["detail"]) == (404, True)


@pytest.mark.parametrize(
    "query",
    [{"statuss": "fail"}, {"status": "bad"}, {"cursor": "1_nan_0"}, {"storey": "\0"}, {"limit": 0}],
)
def test_a_bad_question_is_refused(desk, query):
    assert desk.get(f"/v1/projects/{desk.project()}/verdicts", **query).status_code == 422


def test_a_cursor_stays_with_its_revision(desk):
    name = desk.project(building(**{f"B{n}": member(V=101 + n) for n in range(5)}))
    path, asked = f"/v1/projects/{name}/verdicts", {"status": "fail", "limit": 3}
    first = desk.get(path, count=True, **asked).json()
    desk.patch(name, loaded("B0", V=10))
    second = desk.get(path, cursor=first["next"], **asked).json()
    assert [row["demand"] for row in first["verdicts"] + second["verdicts"]] == [
        105,
        104,
        103,
        102,
        101,
    ]
    assert (first["total"], second["revision"], second["next"]) == (5, 1, None)


def test_revisions_history_difference_and_model(desk):
    name = desk.project()
    desk.patch(name, loaded("B2", V=80))

    def read(route, **query):
        return desk.get(f"/v1/projects/{name}/{route}", **query).json()

    assert [one["status"] for one in read("revisions")["revisions"]] == ["pass", "fail"]
    history = read("history", element="B2", rule=SHEAR)["history"]
    assert [(one["revision"], one["verdict"]["demand"]) for one in history] == [(2, 80), (1, 120)]
    assert read("diff") == read("diff", **{"from": 1, "to": 2})
    assert [one["after"]["status"] for one in read("diff")["verdicts"]] == ["pass"]
    assert len(read("diff", to=1)["verdicts"]) == 6
    assert read("diff", **{"from": 3})["status"] == 404
    assert read("model", revision=1) == building() | {"project": name}
    assert list(read("model", element="B2")["elements"]) == ["B2"]
    listed = {one["project"]: one["status"] for one in desk.get("/v1/projects").json()["projects"]}
    assert listed[name] == "pass"


def test_a_file_is_sent_as_it_is_and_its_faults_have_lines(desk):
    name = "Résidence R+5 / bloc ? 'A' 100%"
    path = f"/v1/projects/{quote(name, safe='')}"
    text = yaml.safe_dump(building() | {"project": name}, allow_unicode=True)
    sent = desk.call("PUT", f"{path}/model?wait=30", content=text.encode("utf-16"))
    assert (sent.status_code, desk.get(f"{path}/report").json()["project"]) == (200, name)
    assert desk.get(f"{path}/bundle").status_code == 200
    wrong = text.replace("fck: 25", "fck: 25000")
    (problem,) = desk.call("PUT", f"{path}/model", content=wrong).json()["problems"]
    assert "25000" in wrong.splitlines()[problem["line"] - 1]
    laughs = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
        f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 8)}]\n" for n in range(12)
    )
    for content in (laughs, "[" * 50_000, '{"a": NaN}', text + "project: twice\n", ""):
        assert desk.call("PUT", f"{path}/model", content=content).status_code == 422


def events_in(lines, count):
    found = []
    for line in lines:
        if line.startswith("id: "):
            kind, data = next(lines), json.loads(next(lines).removeprefix("data: "))
            assert (kind, data["revision"]) == ("event: etrier.report.completed", int(line[4:]))
            found.append((data["revision"], data["status"]))
            if len(found) == count:
                break
    return found


def test_a_stream_is_live_and_resumes_from_the_last_id(desk):
    name = desk.project()
    path = f"/v1/projects/{name}/events"
    with desk.http.stream("GET", path, headers=desk.headers()) as stream:
        lines = stream.iter_lines()
        assert events_in(lines, 1) == [(1, "fail")]
        desk.patch(name, loaded("B2", V=80))
        assert events_in(lines, 1) == [(2, "pass")]
    desk.patch(name, loaded("B2", V=180))
    desk.patch(name, loaded("B2", V=90))
    with desk.http.stream("GET", path, headers=desk.headers() | {"Last-Event-ID": "2"}) as stream:
        assert events_in(stream.iter_lines(), 2) == [(3, "fail"), (4, "pass")]


def test_a_gateway_that_is_stopping_ends_its_streams_and_its_waits(tmp_path):
    with Desk(tmp_path) as desk:
        path = f"/v1/projects/{desk.project()}/events"
        with desk.http.stream("GET", path, headers=desk.headers(), timeout=10) as stream:
            lines = stream.iter_lines()
            assert events_in(lines, 1) == [(1, "fail")]
            desk.app.state.gateway.wakeups.stop()
            assert events_in(lines, 1) == []
        desk.bus.held = []
        assert desk.post(event("p", building()), wait=300).status_code == 202
