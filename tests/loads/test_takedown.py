"""Loads on their way down: nothing is lost, and each code sees its own."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from etrier.engine.job import Job
from etrier.engine.library import Library
from etrier.errors import InputError
from etrier.loads import service
from etrier.model.kinds import model_kinds
from etrier.model.loading import Carried
from etrier.pipeline import check, open_project
from tests.support.checking import verdict
from tests.support.loading import beam, continuous, derive, model, post, rows


def random_building(pick):
    """Two frames with floors between them. Also gives G and Q as applied, by storey."""
    bays = [round(pick.uniform(3, 6), 2) for _ in range(pick.randint(1, 4))]
    depth, elements, applied = round(pick.uniform(2, 3), 2), {}, {}
    for level in range(pick.randint(1, 3)):
        storey, weights = f"N{level}", applied.setdefault(f"N{level}", [0.0, 0.0])

        def add(name, element, extent, own=0.0, storey=storey, weights=weights):
            g, q = pick.uniform(0, 6), pick.uniform(0, 5)
            loads = [{"g": g, "q": q, "occupancy": "dwelling", "continuity": pick.choice([0, 0.1])}]
            weights[0] += (g + own) * extent
            weights[1] += q * extent
            if element["kind"] == "beam":
                loads.append({"G": 7, "Q": 3, "at": pick.uniform(0, element["span"])})
                weights[:] = weights[0] + 7, weights[1] + 3
            elements[name] = element | {"storey": storey, "loads": loads, "self_weight": bool(own)}

        method = pick.choice([None, "caquot", "elastic"])
        for row in "AB":
            for n in range(len(bays) + 1):
                below = f"P{row}{n}.{level - 1}" if level else f"S{row}{n}"
                elements[f"S{row}{n}"] = {"kind": "pad_footing"}
                column = post(below, length=3, section={"b": 0.4, "h": 0.4})
                add(f"P{row}{n}.{level}", column, 1, own=25 * 0.16 * 3)
            for n, span in enumerate(bays):
                ends = [f"P{row}{n}.{level}", f"P{row}{n + 1}.{level}"]
                before = f"{row}{n - 1}.{level}" if n else None
                span_n = beam(span, [], rests_on=ends, continues=before, method=method)
                add(f"{row}{n}.{level}", span_n, span, own=25 * 0.15)
            if pick.random() < 0.5:
                tip = beam(
                    1.5, [], cantilever=True, rests_on=ends[1], continues=f"{row}{n}.{level}"
                )
                add(f"{row}tip.{level}", tip, 1.5)
        for n, span in enumerate(bays):
            sides = [f"A{n}.{level}", f"B{n}.{level}"]
            floor = {"kind": "slab", "span": depth, "thickness": 0.15, "width": span}
            if pick.random() < 0.5:
                for end, at in (("w", 0.2), ("e", span - 0.2)):
                    ends = [{"element": side, "at": at} for side in sides]
                    add(f"T{end}{n}.{level}", beam(depth, [], rests_on=ends), depth)
                sides += [f"Tw{n}.{level}", f"Te{n}.{level}"]
                floor["long_span"] = floor.pop("width")
            add(f"D{n}.{level}", floor | {"rests_on": sides}, depth * span, own=25 * 0.15)
        length = sum(bays)
        wall = {"kind": pick.choice(["wall", "parapet"]), "length": length, "height": 1}
        add(f"W.{level}", wall | {"thickness": 0.1, "rests_on": f"A0.{level}"}, length, own=2.5)
    return elements, [{"id": name, "height": 3} for name in applied], applied


@settings(derandomize=True, max_examples=20, deadline=None)
@given(st.integers(0, 10**6), st.sampled_from(["bael91", "ec2"]))
def test_the_foundations_receive_all_the_load_applied(seed, code):
    elements, storeys, applied = random_building(random.Random(seed))
    derived = derive(elements, code, storeys=storeys)
    footings = [derived[name].loads for name in elements if name.startswith("S")]
    reaching = [sum(one.G_static for one in footings), sum(one.Q_static for one in footings)]
    assert reaching == approx([sum(each) for each in zip(*applied.values(), strict=True)])
    assert sum(one.G for one in footings) >= reaching[0] - 1e-6
    weighed = {one.id: [one.g, one.q] for one in derived["building"].loads.storeys}
    assert weighed == {name: approx(weights) for name, weights in applied.items()}


@pytest.mark.parametrize("seed", range(3))
def test_a_result_depends_on_neither_order_nor_company(seed):
    elements, storeys, _ = random_building(random.Random(seed))
    project = open_project(model(elements, storeys=storeys), Library.load())
    whole = service.run(Job(project.model, tuple(elements)), project.rulebook)
    expected = {one.owner: one for one in whole.results}
    shuffled = dict(random.Random(seed).sample(list(elements.items()), len(elements)))
    assert derive(shuffled, storeys=storeys) == whole.job.derived
    for name in ("D0.0", "A0.0", "PB1.0"):
        needed = {one: project.model.elements[one] for one in project.graph.upstream([name])}
        job = Job(type(project.model)(project.model.header, needed), (name,))
        alone = service.run(Job.from_bytes(job.to_bytes()), project.rulebook)
        assert alone.results == [expected[name]]
        assert Job.from_bytes(alone.job.to_bytes()).derived[name] == whole.job.derived[name]


@pytest.mark.parametrize(
    ("count", "expected"), [(2, [0.5, 1.15, 0.5]), (4, [0.5, 1.1, 1, 1.1, 0.5])]
)
def test_the_first_inner_columns_are_raised(count, expected):
    spans = [beam(4, {"g": 10}, rests_on=[f"P{n}", f"P{n + 1}"]) for n in range(count)]
    columns = {f"P{n}": post() for n in range(count + 1)}
    derived = derive(continuous(*spans) | columns)
    assert [derived[name].loads.G / 40 for name in columns] == approx(expected)


def stack(uses, **fields):
    storeys = [{"id": f"N{n}", "height": 3} for n in range(len(uses))]
    columns = {
        f"P{n}": post(f"P{n - 1}" if n else "outside", storey=f"N{n}", **fields)
        | {"loads": {"g": 100, "q": 10, "occupancy": use}}
        for n, use in enumerate(uses)
    }
    return columns, storeys


@pytest.mark.parametrize(
    ("code", "uses", "expected"),
    [
        ("bael91", ["dwelling"] * 3 + ["roof"], 10 + 0.9 * 30),
        ("bael91", ["shop", "storage"] + ["dwelling"] * 6, 20 + 0.75 * 60),
        ("bael91", [None] * 6, 60),
        ("cba93", ["dwelling"] * 4 + ["roof"], 50),
        ("cba93", ["dwelling"] * 5 + ["roof"], 10 + 0.8 * 50),
        ("ccba68", ["dwelling"] * 5, 0.8 * 50),
        ("ec2", ["office"] * 5 + ["dwelling"] * 3, 30 + 0.82 * 50),
    ],
)
def test_only_like_floors_are_reduced(code, uses, expected):
    columns, storeys = stack(uses)
    assert approx(expected) == derive(columns, code, storeys=storeys)["P0"].loads.Q


def test_an_allowance_for_continuity_is_made_once():
    columns, storeys = stack(["shop"] * 4, continuity="10 %")
    assert approx(440) == derive(columns, storeys=storeys)["P0"].loads.G


def test_each_code_combines_its_own_imposed_load():
    column = post(loads=[{"g": 100}, {"occupancy": "dwelling", "area": 10}])
    found = derive({"P": column}, "bael91", "ec2", "ccba68")["P"].forces
    assert {(row.codes[0], row.situation): row.N for row in found} == approx(
        {
            ("bael91", "uls"): 135 + 1.5 * 15,
            ("bael91", "sls"): 115,
            ("ccba68", "first_kind"): 100 + 1.2 * 15,
            ("ccba68", "second_kind"): 100 + 1.5 * 15,
            ("ec2", "uls"): 135 + 1.5 * 20,
            ("ec2", "sls"): 120,
            ("ec2", "frequent"): 100 + 0.5 * 20,
            ("ec2", "quasi_permanent"): 100 + 0.3 * 20,
        }
    )


def test_a_second_code_changes_none_of_the_first_one_s_verdicts():
    span = beam(5, [{"g": 20}, {"occupancy": "office", "width": 4}], bars={"bottom": "3HA20"})
    spans = continuous(span, span)
    alone, beside = (
        [one for one in check(model(spans, codes)).report()["verdicts"] if "bael" in one["rule"]]
        for codes in (["bael91"], ["ec2", "bael91"])
    )
    assert alone and alone == beside


def test_an_unnamed_occupancy_takes_the_most_severe_psi():
    derived = derive({"P": post(loads={"q": 100})}, "ec2")["P"]
    assert approx(80) == rows(derived, "quasi-permanent")[0].N


def test_a_member_without_loads_leaves_its_column_unknown():
    bare = {"kind": "beam", "span": 4, "rests_on": ["P", "outside"]}
    column = post(loads={"g": 10}, length=3, buckling_length=3, section={"b": 0.3, "h": 0.3})
    elements = {"B": bare, "P": column | {"bars": {"all": "4HA16"}}}
    assert derive(elements)["P"].loads.G is None
    report = check(model(elements)).report()
    assert verdict(report, "P", "bael91.column.compression")["status"] == "incomplete"


@pytest.mark.parametrize(
    "stray",
    [
        beam(4, {"g": 1}, storey="N0"),
        beam(4, {"g": 1}, storey="N0", rests_on=["P0", "outside"]),
        beam(4, {"g": 1}, rests_on=["P0", "P0"]),
    ],
)
def test_a_storey_that_is_not_wholly_described_has_no_weight(stray):
    columns, storeys = stack(["dwelling"] * 2)
    columns["P0"]["rests_on"] = "S"
    elements = columns | {"S": {"kind": "pad_footing"}}
    assert derive(elements, storeys=storeys)["building"].loads.storeys[0].g == 100
    building = derive(elements | {"B": stray}, storeys=storeys).get("building")
    assert building is None or building.loads.storeys[0].g is None


@settings(derandomize=True, max_examples=20, deadline=None)
@given(st.integers(0, 10**6), st.sampled_from(["bael91", "ec2"]))
def test_a_missing_field_never_lightens_a_foundation(seed, code):
    pick = random.Random(seed)
    elements, storeys, applied = random_building(pick)
    member = pick.choice([one for one in elements.values() if "loads" in one])
    field = pick.choice(["span", "section", "thickness", "length", "height", "width", "continues"])
    if member.pop(field, None) is None:
        member.pop("span" if "span" in member else "length")
    try:
        derived = derive(elements, code, storeys=storeys)
    except InputError as error:
        assert all(one.path.startswith("elements.") for one in error.problems)
        return
    reaching = [derived[name].loads.G_static for name in elements if name.startswith("S")]
    assert None in reaching or sum(reaching) == approx(sum(g for g, _ in applied.values()))


@pytest.mark.parametrize(
    "kind", [k for k, one in model_kinds().items() if issubclass(one, Carried)]
)
def test_a_member_of_no_size_has_no_known_weight(kind):
    fields = {"spacing": 0.6, "self_weight": True} if kind == "hollow_floor" else {}
    report = check(model({"E": {"kind": kind, "loads": {"q": 1}} | fields})).report()
    assert verdict(report, "E", "loads.self_weight")["status"] == "incomplete"
