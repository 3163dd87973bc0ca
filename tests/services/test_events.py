"""From a posted event to its report, through a real broker."""

import json
import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from etrier.bus.topology import SERVICES
from etrier.model.documents import read_file
from etrier.model.patch import merge_patch
from etrier.pipeline import check
from tests.support.checking import EXAMPLES, example, verdict
from tests.support.history import beam, building, essence, history, on_nats, undisturbed
from tests.support.server import Server, event, until

FIRM_PACK = """
title: {en: House rules, fr: Règles de la maison}
edition: "1"
applies_to: beam
rules:
  - id: house.beam.width
    clause: H1
    title: {en: Least width, fr: Largeur minimale}
    level: requirement
    basis: unverified
    check: section.b >= %d * cm
    unit: cm
"""


@pytest.mark.parametrize("name", sorted(p.parent.name for p in EXAMPLES.glob("*/model.yaml")))
def test_an_example_gives_what_check_gives(server, name):
    server.replace(name, read_file(EXAMPLES / name / "model.yaml").data)
    served, direct = server.report(name), example(name).report()
    for part in ("status", "verdicts", "quantities"):
        assert served[part] == json.loads(json.dumps(direct[part])), part


@pytest.mark.parametrize("seed", range(2))
def test_each_patch_gives_what_a_fresh_check_gives(server, seed):
    project = f"patched{seed}"
    for revision, (body, model) in enumerate(history(project, 10, seed), 1):
        answer = server.post(body)
        assert (answer.status_code, answer.json()["revision"]) == (200, revision)
        assert essence(server.report(project)) == undisturbed(model)


def test_changes_to_loads_reach_what_carries_them(server):
    model = read_file(EXAMPLES / "villa" / "model.yaml").data
    server.replace("loaded", model)
    chance, seen = random.Random(3), []
    for kind in ("buildup", "beam", "column"):
        name = chance.choice([n for n, one in model["elements"].items() if one["kind"] == kind])
        change = (
            {"layers": [{"g": 9, "name": "all", "stage": "structure"}]}
            if kind == "buildup"
            else {"section": {"b": 0.45}}
        )
        patch = {"elements": {name: change}}
        model = merge_patch(model, patch)
        server.patch("loaded", patch)
        seen.append(essence(server.report("loaded")))
        assert seen[-1] == undisturbed(model), name
    assert seen[0] != seen[1] != seen[2]


@pytest.mark.parametrize("name", ["a/../b", "..", "a\n", "", "x" * 201], ids=range(5))
def test_a_project_name_that_no_url_could_reach_is_refused(server, name):
    answer = server.post(event(name, building("named")))
    assert (answer.status_code, "subject" in answer.text) == (422, True)


def test_a_change_is_checked_alone_and_logged_under_its_id(server):
    server.replace("narrow", building("narrow", 30))
    body = event("narrow", {"elements": {"B7": beam(140)}}, "changed")
    server.post(body)

    def lines():
        return [line for line in server.logs() if line.get("event_id") == body["id"]]

    until(
        lambda: {"gateway", "intake", "elements", "aggregator"} <= {x["service"] for x in lines()}
    )
    assert {line["targets"] for line in lines() if line["event"] == "calculated"} == {1}
    assert "foundations" not in {line["service"] for line in lines()}


def test_an_event_sent_again_keeps_its_revision(server):
    steps = history("again", 3)
    for body, _ in steps:
        server.deliver(body)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(server.deliver, [steps[1][0]] * 4)) == [2] * 4
    assert server.deliver(steps[1][0] | {"source": "elsewhere"}) == 4


def test_only_one_of_two_changes_to_one_base_is_taken(server):
    server.replace("race", building("race"))
    bodies = [
        event("race", {"elements": {"B0": beam(moment)}}, "changed", baserevision=base)
        for moment, base in ((90, 1), (95, "1"))
    ]
    with ThreadPoolExecutor(2) as pool:
        answers = list(pool.map(server.post, bodies))
    assert sorted(answer.status_code for answer in answers) == [200, 409]
    winner = bodies[answers[1].status_code == 200]
    assert server.post(winner).json()["revision"] == 2


@pytest.mark.parametrize(
    ("data", "word"),
    [
        ('{"elements": {"B0": {"section": {"b": 25}}}}', "elements.B0.section.b"),
        ('{"elements": {"B0": {"span": 4, "span": 5}}}', "duplicate"),
        ('{"elements": {"B0": {"span": 1e999}}}', "span"),
        ('{"elements": {"B0": {"span": 100000000000000000000000000}}}', "span"),
        ('{"elements": {"\\ud800": null}}', ""),
        ('{"codes": ["bael19"]}', "bael91"),
        ('{"site": ' + "[" * 200 + "]" * 200 + "}", ""),
        ("[1]", ""),
        ("null", ""),
    ],
    ids=range(9),
)
def test_a_refused_patch_changes_nothing(server, request, data, word):
    project = f"refused{request.node.callspec.id}"
    server.replace(project, building(project))
    answer = server.post(json.dumps(event(project, "@", "changed")).replace('"@"', data).encode())
    assert answer.status_code in (400, 422), answer.text
    assert word in answer.text
    assert server.patch(project, {})["revision"] == 2
    assert essence(server.report(project)) == undisturbed(building(project))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_an_event_saved_on_windows_is_read(server, encoding):
    body = json.dumps(event(encoding, building("Résidence")), ensure_ascii=False)
    assert server.post(body.encode(encoding)).status_code == 200


def test_a_model_far_above_the_brokers_limit(server):
    chance, model = random.Random(1), building("big", 1100)
    for element in model["elements"].values():
        # Names that do not compress, so that every stage needs the object store.
        element["forces"] = [
            {"combination": chance.randbytes(30).hex(), "situation": situation, "M": number + 50}
            for number, situation in enumerate(["uls", "sls"] * 8)
        ]
    assert len(json.dumps(model)) > 2**20
    server.replace("big", model)
    assert essence(server.report("big", 1)) == undisturbed(model)

    async def stored(connection):
        return (await connection.jetstream().stream_info("OBJ_etrier-passing")).state.bytes

    assert on_nats(server.nats, stored) > 2**20
    server.kill("intake")
    assert server.deliver(event("big", {"elements": {"B3": None}}, "changed")) == 2
    assert {v["element"] for v in server.report("big", 2)["verdicts"]} >= {"B2", "B1099"}


def test_metrics_cover_every_service_and_name_no_firm(server):
    server.replace("measured", building("measured"))
    until(lambda: "etrier_lag_messages" in server.http.get("/metrics").text)
    text = server.http.get("/metrics").text
    for service in SERVICES:
        for metric in (
            "handling_seconds_count",
            "lag_messages",
            "redeliveries_total",
            "dead_letters_total",
        ):
            assert f'etrier_{metric}{{service="{service}"}}' in text
    assert 'etrier_verdicts_total{service="elements",status="pass"}' in text
    assert "acme" not in text and "measured" not in text


def test_new_rules_reach_every_element_at_the_next_event(tmp_path):
    pack = tmp_path / "house" / "pack.yaml"
    pack.parent.mkdir()
    pack.write_text(FIRM_PACK % 20, "utf-8")
    model = building("house") | {"codes": ["house"]}
    with Server(tmp_path, "--rules", pack.parent) as server:
        server.replace("house", model)
        pack.write_text(FIRM_PACK % 30, "utf-8")
        server.kill("intake")
        server.deliver(event("house", {"elements": {"B1": {"span": 4}}}, "changed"))
        # Only intake was restarted, and B0 did not change. Its 25 cm meet 20, and not 30.
        statuses = [verdict(server.report("house", n), "B0", "house.beam.width") for n in (1, 2)]
        assert [one["status"] for one in statuses] == ["pass", "fail"]
    assert (
        verdict(check(model, [pack.parent]).report(), "B0", "house.beam.width")["status"] == "fail"
    )
