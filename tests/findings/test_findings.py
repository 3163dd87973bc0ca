import importlib.util
import random

import pytest

from etrier.aggregator.findings.child import CHILD
from etrier.aggregator.findings.finder import Finder
from etrier.aggregator.findings.format import read_rules
from etrier.engine.library import Library
from etrier.errors import InputError

needs_rete = pytest.mark.skipif(not importlib.util.find_spec("durable"), reason="no durable-rules")

LARGER = """
findings:
  - id: larger
    title: {en: t, fr: t}
    match:
      wind: {quantity: wind.*}
      quake: {quantity: quake.*, above: {of: wind, times: 1.5}}
    message: {en: "{quake.value} {quake.unit} > {wind.value} {wind.unit}", fr: "{quake.value}"}
"""


def shipped():
    return Finder(read_rules(Library.load().files))


def failing(element, kind, rule="a.b", **more):
    row = {"element": element, "kind": kind, "rule": rule, "unit": "kN"}
    return row | {"status": "fail", "level": "requirement"} | more


def amount(name, value, unit):
    return {"element": "building", "kind": "building", "name": name, "value": value, "unit": unit}


def pairs(found):
    return [one["elements"] for one in found.findings if one["id"] == "failing_on_failing"]


@needs_rete
def test_a_column_is_joined_with_its_own_footing_whichever_names_the_other():
    rows = [
        failing("P1", "column", refers_to=["S1"]),
        failing("P2", "column"),
        failing("P3", "column", refers_to=["S3"]),
        failing("S1", "pad_footing"),
        failing("S2", "pad_footing", refers_to=["P2"]),
        failing("S3", "pad_footing", status="pass"),
    ]
    assert pairs(shipped().find(rows)) == [["P1", "S1"], ["P2", "S2"]]


@needs_rete
def test_joins_match_a_plain_loop_over_many_runs():
    finder, dice = shipped(), random.Random(7)
    for size in [*(dice.randint(1, 30) for _ in range(100)), 900]:
        columns = {f"P{n}": f"S{dice.randrange(size)}" for n in range(size) if dice.random() < 0.7}
        footings = {f"S{n}" for n in range(size) if dice.random() < 0.5}
        rows = [failing(name, "column", refers_to=[on]) for name, on in columns.items()]
        rows += [failing(name, "pad_footing") for name in footings]
        expected = sorted([name, on] for name, on in columns.items() if on in footings)
        assert sorted(pairs(finder.find(rows))) == expected


@needs_rete
@pytest.mark.parametrize(
    ("quake", "messages"),
    [(16, ["16 tf > 100 kN"]), (15, []), (1e-7, []), (1e20, ["1e+20 tf > 100 kN"])],
)
def test_quantities_compare_across_units(quake, messages):
    # 16 tf is 156.9 kN and 15 tf is 147.1 kN, against 1.5 x 100 kN.
    finder = Finder(read_rules({"findings/a.yaml": LARGER}))
    found = finder.find([amount("wind.x", 100, "kN"), amount("quake.x", quake, "tf")])
    assert [one["message"]["en"] for one in found.findings] == messages


@needs_rete
@pytest.mark.parametrize(("count", "expected"), [(4, 0), (5, 1)])
def test_five_failures_of_one_rule_point_to_a_common_cause(count, expected):
    found = shipped().find([failing(f"B{n}", "beam") for n in range(count)])
    assert [one["id"] for one in found.findings] == ["common_cause"] * expected


@needs_rete
@pytest.mark.parametrize(("needed", "expected"), [(25, []), (26, ["raft_advised"])])
def test_footings_over_half_the_footprint_call_for_a_raft(needed, expected):
    rows = [amount("foundation.footprint", 100, "m2")]
    for name in ("S1", "S2"):
        footing = {"element": name, "kind": "pad_footing"}
        rows.append(amount("foundation.area_needed", needed, "m2") | footing)
    assert [one["id"] for one in shipped().find(rows).findings] == expected


@needs_rete
def test_a_killed_process_is_replaced():
    rows = [failing("P1", "column", refers_to=["S1"]), failing("S1", "pad_footing")]
    shipped().find(rows)
    CHILD.process.kill()
    assert pairs(shipped().find(rows)) == [["P1", "S1"]]


def test_without_durable_rules_the_reason_is_given(monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    found = shipped().find([failing("B1", "beam")])
    assert found.findings == []
    assert "durable-rules is not installed" in found.unavailable.en


def test_a_fault_in_a_findings_file_names_its_line():
    with pytest.raises(InputError, match=r"findings/a.yaml, line 3.*gust is not the name"):
        read_rules({"findings/a.yaml": LARGER.replace("of: wind", "of: gust")})
