"""Firms on NATS, each with its own credentials."""

import asyncio
import json
import os

import jsonschema
import nats.errors
import pytest

from etrier.bus import asyncapi
from tests.support.history import beam, building, essence, on_nats, published, undisturbed
from tests.support.server import etrier, event, until


def credentials(server, firm):
    made = etrier("nats", "create", "--data", server.data, "--firm", firm)
    assert (made.returncode, made.stderr) == (0, "")
    return made.stdout.strip()


@pytest.fixture(scope="module")
def north(server):
    return credentials(server, "north")


@pytest.fixture(scope="module")
def south(server):
    return credentials(server, "south")


def publish(url, subject, body, **how):
    raw = body if isinstance(body, bytes) else json.dumps(body).encode()
    return on_nats(url, lambda connection: connection.jetstream().publish(subject, raw, **how))


def awaited(url, subject, count=1):
    until(lambda: len(published(url, subject)) >= count, what=subject)
    return published(url, subject)


def test_a_published_model_is_answered_by_events_as_documented(server, north):
    body = event("tower", building("tower"))
    publish(north, "etrier.north.model.tower", body)
    publish(north, "etrier.north.model.tower", event("tower", {"no": 1}, "changed"))
    for kind, channel in asyncapi.document()["channels"].items():
        sent = body if kind == "model" else awaited(north, f"etrier.north.{kind}.tower")[0]
        jsonschema.validate(sent, channel["messages"][kind]["payload"])
    [accepted] = published(north, "etrier.north.accepted.tower")
    assert (accepted["data"]["revision"], accepted["data"]["event"]["id"]) == (1, body["id"])
    assert essence(server.report("tower", firm="north")) == undisturbed(body["data"])
    assert server.post(body, firm="north").json()["revision"] == 1
    assert server.get("/v1/projects/tower/report", firm="south").status_code == 404


@pytest.mark.parametrize(
    ("project", "body", "status", "word"),
    [
        ("text", b"not JSON", 400, "JSON"),
        ("empty", b"", 400, "JSON"),
        ("deep", b'{"data":' + b"[" * 100_000, 422, "deep"),
        ("here", event("there", building("there")), 422, "etrier.north.model.there"),
        ("unit", event("unit", building("unit") | {"storeys": 3}), 422, "storeys"),
        ("first", event("first", {}, "changed"), 409, "etrier.model.replaced"),
        ("lost", event("lost", None, dataref="nothing"), 422, "models-north"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_rejection_says_why(north, project, body, status, word):
    publish(north, f"etrier.north.model.{project}", body)
    [rejection] = awaited(north, f"etrier.north.rejected.{project}")
    assert rejection["data"]["status"] == status
    assert word in json.dumps(rejection["data"])


def test_a_large_model_goes_through_the_object_store(server, north):
    model = building("large", 3)
    content = json.dumps(model).encode() + b" " * 2_000_000

    async def send(connection):
        js = connection.jetstream()
        bucket = await js.object_store("models-north")
        await bucket.put("model.json", b"an earlier one")
        await bucket.put("model.json", content)
        body = event("large", None, dataref="model.json")
        del body["data"]
        await js.publish("etrier.north.model.large", json.dumps(body).encode())

    on_nats(north, send)
    assert essence(server.report("large", 1, "north")) == undisturbed(model)


def test_a_name_with_dots_and_accents_is_one_token(server, north):
    name = "Bloc é.1"
    publish(north, "etrier.north.model.Bloc%20%C3%A9%2E1", event(name, building(name)))
    assert awaited(north, "etrier.north.report.Bloc%20%C3%A9%2E1")[0]["subject"] == name


def test_a_firm_has_no_sign_of_another(server, north, south):
    async def watch(connection):
        js = connection.jetstream()
        heard = [await connection.subscribe(s) for s in ("etrier.south.>", "_INBOX.>")]
        await connection.flush()
        body = event("same", building("same"))
        headers = {"Nats-Msg-Id": "same"}
        await asyncio.to_thread(publish, north, "etrier.north.model.same", body, headers=headers)
        await asyncio.to_thread(awaited, north, "etrier.north.report.same")
        await connection.flush()
        assert [subscription.pending_msgs for subscription in heard] == [0, 0]
        assert (await js.stream_info("EVENTS")).state.last_seq == 0
        assert (await js.account_info()).streams == 3
        # The same ids and project as the other firm's: neither a duplicate nor a second message.
        body["data"]["elements"]["B0"] = beam(400)
        answer = await js.publish(
            "etrier.south.model.same", json.dumps(body).encode(), headers=headers
        )
        assert (answer.seq, bool(answer.duplicate)) == (1, False)
        return body["data"]

    model = on_nats(south, watch)
    assert essence(server.report("same", 1, "south")) == undisturbed(model)
    assert essence(server.report("same", 1, "north")) == undisturbed(building("same"))


def test_a_firm_is_refused_whatever_is_not_its_own(server, north, south):
    writes = [
        "etrier.north.model.own",
        "etrier.south.report.own",
        "work.elements",
        "$O.models-north.C.x",
        "$JS.API.STREAM.MSG.GET.LOG",
        "$JS.API.STREAM.CREATE.MORE",
    ]
    reads = ["etrier.north.>", "etrier.*.report.*", ">"]

    async def attempt():
        refusals = []

        async def note(error):
            refusals.append(str(error))

        async with await nats.connect(south, error_cb=note) as connection:
            for subject in writes:
                await connection.publish(subject, b"{}")
            for subject in reads:
                await connection.subscribe(subject)
            # The server answers a publication on its reply subject, whoever that belongs to.
            await connection.publish("etrier.south.model.own", b"", reply="etrier.north.model.own")
            await asyncio.to_thread(awaited, south, "etrier.south.rejected.own")
        return refusals

    refusals = asyncio.run(attempt())
    assert sum("permissions violation" in text for text in refusals) == len(writes + reads)
    publish(north, "etrier.north.model.marker", b"")
    awaited(north, "etrier.north.rejected.marker")
    assert published(north, "etrier.north.*.own") == []


def test_the_broker_needs_credentials_and_revoked_ones_stop_working(server):
    url = credentials(server, "gone")
    assert etrier("nats", "revoke", "--data", server.data, "--firm", "gone").returncode == 0
    assert "gone\trevoked" in etrier("nats", "list", "--data", server.data).stdout
    for refused in (url, "nats://" + url.partition("@")[2]):
        with pytest.raises(nats.errors.Error, match="Authorization"):
            on_nats(refused, lambda connection: connection.flush())
    if os.name == "posix":
        for name in ("nats/credentials.json", "nats/accounts.conf", "serve.json"):
            assert (server.data / name).stat().st_mode & 0o077 == 0
