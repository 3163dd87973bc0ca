import http.client

import pytest

from etrier.gateway import limits
from etrier.gateway.app import openapi
from etrier.gateway.limits import Limits
from etrier.store.database import Database
from etrier.store.keys import create_key, revoke_key
from tests.support.server import event, until
from tests.support.stored import SHEAR, Desk, building, member

WAIVER = {"element": "B2", "rule": SHEAR, "reason": "Propped"}
ROUTES = [
    (method.upper(), path)
    for path, methods in openapi()["paths"].items()
    for method in methods
    if path.startswith("/v1")
]


def filled(path, project):
    path = path.format(project=project, waiver="1", auditor="rival")
    return f"{path}?element=B2&rule={SHEAR}"


def test_every_route_needs_a_key(desk):
    for method, path in ROUTES:
        for headers in ({}, {"Authorization": "Bearer etr_wrong"}):
            answer = desk.http.request(method, filled(path, "p"), headers=headers)
            assert (answer.status_code, answer.headers["www-authenticate"]) == (401, "Bearer")


@pytest.mark.parametrize("role", ["viewer", "auditor", "admin"])
def test_another_firm_s_project_reads_like_one_that_does_not_exist(desk, role):
    name = desk.project()
    for method, path in ROUTES:
        if "{project}" in path and (method, path[-5:]) != ("PUT", "model"):
            for owner in ("", "&firm=acme"):
                theirs, absent = (
                    desk.call(method, filled(path, one) + owner, "rival", role, json=WAIVER)
                    for one in (name, "absent")
                )
                assert (theirs.status_code, theirs.text) == (404, absent.text), (method, path)
    assert name not in desk.get("/v1/projects", "rival", role).text
    assert name not in desk.http.get("/metrics").text


def test_two_firms_may_use_one_name(desk):
    name = desk.project()
    assert desk.replace(name, building(B1=member()), firm="twin")["revision"] == 1
    assert [desk.report(name, firm=firm)["status"] for firm in ("acme", "twin")] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("role", "expected"),
    [
        ("submitter", [200, 202, 422, 403, 403]),
        ("viewer", [200, 403, 403, 403, 403]),
        ("auditor", [200, 403, 403, 201, 403]),
        ("admin", [200, 202, 422, 201, 204]),
    ],
)
def test_what_each_role_may_do(desk, role, expected):
    name = desk.project()
    path = f"/v1/projects/{name}"
    answers = [
        desk.call("GET", f"{path}/report", role=role),
        desk.call("POST", "/v1/events", role=role, json=event(name, {}, "changed")),
        desk.call("PUT", f"{path}/model", role=role, content="[]"),
        desk.call("POST", f"{path}/waivers", role=role, json=WAIVER),
        desk.call("PUT", f"{path}/grants/ctc", role=role),
    ]
    assert [answer.status_code for answer in answers] == expected


def test_a_grant_opens_one_project_to_one_firm_s_auditors_until_it_is_withdrawn(desk):
    name, other = desk.project(), desk.project()
    path = f"/v1/projects/{name}"
    desk.call("PUT", f"{path}/grants/control")
    assert desk.call("GET", f"{path}/grants").json() == {"auditors": ["control"]}
    listed = desk.get("/v1/projects", "control", "auditor").json()["projects"]
    assert [(one["firm"], one["project"]) for one in listed] == [("acme", name)]
    waived = desk.call("POST", f"{path}/waivers", "control", "auditor", json=WAIVER)
    assert (waived.status_code, waived.json()["firm"]) == (201, "control")
    assert desk.call("DELETE", f"{path}/waivers/{waived.json()['id']}").status_code == 403
    assert desk.get(f"/v1/projects/{other}/report", "control", "auditor").status_code == 404
    assert desk.get(f"{path}/report", "control", "admin").status_code == 404
    assert desk.call("PUT", f"{path}/grants/friend", "control", "auditor").status_code == 403

    desk.replace(name, building(B1=member()), firm="twin")
    desk.call("PUT", f"{path}/grants/control", "twin")
    assert desk.get(f"{path}/report", "control", "auditor").status_code == 409
    chosen = desk.call("GET", f"{path}/report?firm=twin", "control", "auditor")
    assert chosen.json()["status"] == "pass"

    headers = desk.headers("control", "auditor")
    with desk.http.stream("GET", f"{path}/events?firm=acme&after=1", headers=headers) as stream:
        desk.call("DELETE", f"{path}/grants/control")
        desk.patch(name, {})
        assert b"id:" not in stream.read()
    assert desk.call("GET", f"{path}/report?firm=acme", "control", "auditor").status_code == 404


def test_a_revoked_key_stops_at_once_and_its_stream_ends(desk):
    name, database = desk.project(), Database(desk.data, desk.database)
    token = create_key(database, "acme", "viewer")
    headers = {"Authorization": f"Bearer {token}"}
    with desk.http.stream("GET", f"/v1/projects/{name}/events?after=1", headers=headers) as stream:
        revoke_key(database, token)
        desk.patch(name, {})
        assert b"id:" not in stream.read()
    database.close()
    assert desk.http.get("/v1/me", headers=headers).status_code == 401


def test_a_large_body_is_refused_before_it_is_sent(desk):
    connection = http.client.HTTPConnection(desk.url.removeprefix("http://"), timeout=10)
    too_long = {"Content-Length": str(64 * 1024 * 1024 + 1)}
    connection.request("POST", "/v1/events", headers=desk.headers() | too_long)
    assert connection.getresponse().status == 413
    connection.close()


def test_a_body_of_unstated_length_is_cut_off_at_the_limit(desk):
    pieces = iter([b" " * limits.SMALL_BODY_BYTES, b"{}"])
    answer = desk.call("POST", f"/v1/projects/{desk.project()}/waivers", content=pieces)
    assert answer.status_code == 413


def test_one_firm_s_excess_leaves_the_others_alone(tmp_path):
    with Desk(tmp_path, limits=Limits(writes_per_second=0.01, streams=1)) as desk:
        path = f"/v1/projects/{desk.project()}/events"
        refused = desk.post(event("p", building()))
        assert refused.status_code == 429
        assert 90 < int(refused.headers["retry-after"]) <= 100
        assert desk.post(event("p", building()), firm="rival").status_code == 200

        def opens():
            with desk.http.stream("GET", path, headers=desk.headers()) as stream:
                return stream.status_code == 200

        with desk.http.stream("GET", path, headers=desk.headers()) as first:
            lines = first.iter_lines()
            next(lines)
            assert not opens()
        until(opens, 10, "room for a stream")
