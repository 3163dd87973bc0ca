import random
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from importlib.util import find_spec

import msgspec
import pytest
from sqlalchemy import func, select

from etrier.aggregator.findings.finder import Board, Found
from etrier.aggregator.service import Aggregator
from etrier.bus.messages import Failure, Part
from etrier.pipeline import check
from etrier.store import tables
from etrier.text import Text
from tests.support.stored import RULES, SHEAR, Sender, building, loaded, member, rules


def fresh(document, revision, library=RULES, lang="en"):
    return check(document, library).report(lang) | {"revision": revision}


def rows_in(store, table):
    return store.connection.scalar(select(func.count()).select_from(table))


def random_history(seed, length=12):
    """The messages of each revision, with the model that it leaves."""
    dice, sender = random.Random(seed), Sender()
    history = [(sender.messages(building()), sender.project.document())]
    for _ in range(length - 1):
        names = dice.sample(["B1", "B2", "B3", "B4", "é/5"], dice.randint(0, 3))
        choices = [None, member(V=50), member(V=130), member(V=170, M=300), member(forces=[])]
        patch = {"elements": {name: dice.choice(choices) for name in names}}
        if dice.random() < 0.2:
            patch["materials"] = {"C": {"fck": dice.choice([25, 30])}}
        items = sender.messages(patch, patch=True, full=dice.random() < 0.15)
        history.append((items, sender.project.document()))
    return history, sender.project.rulebook


@pytest.mark.parametrize("seed", range(2))
def test_any_order_duplicates_and_replicas_give_the_reports_of_a_fresh_check(store, seed):
    history, rulebook = random_history(seed)
    dice = random.Random(seed)
    messages = [item for items, _ in history for item in items]
    messages += dice.sample(messages, len(messages) // 3)
    # Nearly in order, so that replicas take turns at sealing; or in no order at all.
    messages.sort(key=lambda item: item.ticket.revision + dice.uniform(0, 100 if seed else 1.5))
    with closing(Aggregator(store.data, store.url)) as other:
        replicas = (store.aggregator, other)
        events = [e for item in messages for e in dice.choice(replicas).receive([item], rulebook)]
    for revision, (_, document) in enumerate(history, 1):
        assert store.at(revision).report() == fresh(document, revision)
        assert store.at(revision).model() == document
        assert store.at(revision).summary()["summary"] == fresh(document, revision)["summary"]
    assert [e.data["revision"] for e in events if e.kind == "report"] == list(range(1, 13))
    assert store.aggregator.events_after("acme", "p", 0) == events
    assert rows_in(store, tables.inbox) == 0


def test_replicas_that_write_at_once_seal_each_revision_once(store):
    history, rulebook = random_history(7)
    messages = [item for items, _ in history for item in items]

    def work(_):
        with closing(Aggregator(store.data, store.url)) as replica:
            return [event for item in messages for event in replica.receive([item], rulebook)]

    with ThreadPoolExecutor(3) as pool:
        events = [event for some in pool.map(work, range(3)) for event in some]
    assert sorted(e.data["revision"] for e in events if e.kind == "report") == list(range(1, 13))
    assert store.at().report() == fresh(history[-1][1], 12)


def test_a_subscriber_who_applies_the_events_holds_the_report(store):
    history, rulebook = random_history(11)
    held = {}
    for revision, (items, document) in enumerate(history, 1):
        *pages, report = store.aggregator.receive(items, rulebook)
        for page in pages:
            held |= {(row["element"], row["rule"]): row for row in page.data["verdicts"]}
            for row in page.data["removed"]:
                del held[row["element"], row["rule"]]
        expected = fresh(document, revision)
        assert [held[key] for key in sorted(held)] == expected["verdicts"]
        assert (report.kind, report.data["status"]) == ("report", expected["status"])


def test_a_revision_waits_for_its_last_part(store):
    *most, last = store.sender.messages(building())
    assert store.receive(most) == []
    assert store.receive(most) == []
    assert store.receive([last])[-1].data["status"] == "fail"


def test_a_change_stores_only_what_it_touches(store):
    many = {f"B{n}": member() for n in range(40)}
    store.send(building(**many))
    entries, verdicts, blobs = (
        rows_in(store, table) for table in (tables.entries, tables.verdicts, tables.blobs)
    )
    events = store.send(loaded("B7", V=60), patch=True, full=True)
    assert rows_in(store, tables.entries) == entries + 2  # its source and its result
    assert rows_in(store, tables.verdicts) == verdicts + 3
    assert rows_in(store, tables.blobs) == blobs
    assert [(row["element"], row["rule"]) for row in events[0].data["verdicts"]] == [("B7", SHEAR)]


def test_a_large_revision_is_announced_in_pages_that_fit_a_message(store):
    many = building(**{f"{'梁' * 110}{n}": member(V=n % 120) for n in range(400)})
    store.sender.job_size = 1000
    *pages, _ = store.send(many)
    assert max(len(msgspec.json.encode(page.data)) for page in pages) < 512_000
    assert [(page.data["page"], page.data["pages"]) for page in pages] == [(1, 3), (2, 3), (3, 3)]
    assert [row for page in pages for row in page.data["verdicts"]] == fresh(many, 1)["verdicts"]
    assert store.at().report() == fresh(many, 1)


def test_the_digests_depend_on_the_content_and_not_on_the_way_there(store):
    store.send(building())
    store.patch({"elements": {"B1": None, "B9": member(V=150)}})
    store.patch({"elements": {"B9": None, "B1": dict(reversed(member().items()))}})
    first, second, third = (store.at(n).signed for n in (1, 2, 3))
    for tree in ("model", "results", *(["findings"] if find_spec("durable") else [])):
        assert getattr(first.seal, tree) == getattr(third.seal, tree) != getattr(second.seal, tree)
    assert (first.seal.previous, third.seal.previous) == (None, second.hash)


def test_a_dead_letter_leaves_errors_until_everything_is_checked_again(store):
    store.send(building(B1=member()))
    lost = store.sender.messages(loaded("B1", V=150), patch=True)
    later = store.sender.messages({"elements": {"B2": member()}}, patch=True)
    store.receive(later)
    events = store.receive([Failure(lost[0].ticket, "elements", "boom")])
    assert [(e.data["revision"], e.data["status"]) for e in events] == [(2, "error"), (3, "error")]
    assert store.receive(lost) == []
    assert store.at(3).report()["verdicts"] == []
    assert "boom" in store.at(2).report()["error"]
    events = store.send({}, patch=True, full=True)
    assert store.at(4).report() == fresh(store.sender.project.document(), 4)
    assert store.at(4).seal.status == "fail"
    assert store.aggregator.events_after("acme", "p", 3) == events


def test_a_failure_after_the_seal_is_ignored(store):
    items = store.sender.messages(building())
    store.receive(items)
    assert store.receive([Failure(items[0].ticket, "loads", "late")]) == []
    assert store.at().seal.status == "fail"


def spoiled(items):
    return [
        msgspec.structs.replace(one, results=b"\xc1") if isinstance(one, Part) else one
        for one in items
    ]


def test_results_that_cannot_be_read_store_nothing(store):
    items = store.sender.messages(building())
    with pytest.raises(msgspec.DecodeError):
        store.receive(spoiled(items))
    assert rows_in(store, tables.blobs) == 0
    store.receive(items)
    assert store.at().report() == fresh(building(), 1)


def test_bad_results_that_were_waiting_do_not_harm_the_revision_before(store):
    first = store.sender.messages(building())
    store.receive(spoiled(store.sender.messages(loaded("B2", V=10), patch=True)))
    store.receive(first)
    assert [store.at(n).seal.status for n in (1, 2)] == ["fail", "error"]


def test_an_old_trace_reads_the_same_after_the_rules_change(store):
    store.send(building())
    before = store.at(1).trace("B2", SHEAR)
    store.receive(store.sender.under(rules(shear_limit=150)))
    store.archive.forget()
    old, new = store.at(1).trace("B2", SHEAR), store.at(2).trace("B2", SHEAR)
    assert old == before
    assert (old["status"], old["capacity"], new["status"], new["capacity"]) == (
        "fail",
        100,
        "pass",
        150,
    )
    assert "100" in old["check"]["symbols"] + str(old["steps"])
    assert old["pack_hash"] != new["pack_hash"]
    assert store.at(2).report("fr") == fresh(building(), 2, rules(150), "fr")


def test_findings_outlive_a_change_of_rules_that_leaves_their_verdicts(store):
    failing = building(B1=member(V=150), B2=member(V=160))
    store.send(failing)
    store.receive(store.sender.under(rules(shear_limit=110)))
    assert store.at().report() == fresh(failing, 2, rules(110))
    store.patch(loaded("B1", V=10))
    assert store.at().report() == fresh(store.sender.project.document(), 3, rules(110))


def test_new_rules_never_stand_beside_results_of_the_old(store):
    store.send(building())
    other = Sender(rules(shear_limit=10))
    other.messages(building())
    with pytest.raises(ValueError, match="not every element"):
        store.aggregator.receive(
            other.messages(loaded("B2", 5), patch=True), other.project.rulebook
        )


def test_findings_are_joined_again_only_when_they_could_change(store, monkeypatch):
    if check(building(), RULES).report()["findings_unavailable"]:
        pytest.skip("durable-rules is not installed")
    store.send(building(B1=member(V=110), B2=member(V=120), B3=member()))
    monkeypatch.setattr(Board, "found", lambda *_: Found([], Text("it crashed", "panne")))
    store.patch(loaded("B3", V=60))
    store.patch(loaded("B1", V=140))
    assert [one["message"] for one in store.at().report()["findings"]] == [f"2 fail {SHEAR}"]
    store.patch(loaded("B3", V=160))
    assert store.at().findings("fr") == {"findings": [], "findings_unavailable": "panne"}
    monkeypatch.undo()
    store.patch({})
    assert [one["message"] for one in store.at().report()["findings"]] == [f"3 fail {SHEAR}"]
