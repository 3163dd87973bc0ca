"""Simple spans, forfaitaire and Caquot, against arithmetic written out here."""

import pytest
from pytest import approx

from etrier.pipeline import check
from tests.support.checking import step, verdict
from tests.support.loading import beam, continuous, derive, model, moments, rows, shears

LIGHT, HEAVY = {"g": 20, "q": 5}, {"g": 10, "q": 25}
P = 1.35 * 20 + 1.5 * 5


def method_of(*spans, **options):
    checked = check(model(continuous(*spans), **options))
    return step(checked.trace("B1/G", "loads.moment.right"), "method")


def test_a_simple_span_adds_its_own_weight():
    derived = derive({"B": beam(5, LIGHT, self_weight=None)})["B"]
    p = P + 1.35 * 25 * 0.3 * 0.5
    assert moments(derived) == approx([0, p * 25 / 8, 0])
    assert shears(derived) == approx([p * 2.5, -p * 2.5])


def test_a_point_load_peaks_under_itself():
    derived = derive({"B": beam(5, {"G": 40, "at": 1.37})})["B"]
    assert moments(derived, "ELS")[1] == approx(40 * 1.37 * 3.63 / 5, rel=1e-6)
    assert rows(derived, position="span")[0].station == approx(1.37, abs=1e-5)


def test_deflection_moments_follow_the_stages():
    loads = [{"g": 4, "stage": "partition"}, {"g": 6, "q": 5}]
    found = derive({"B": beam(4, loads, self_weight=True)})["B"].loads.moments
    assert [found.j, found.g, found.p, found.isostatic] == approx([15.5, 27.5, 37.5, 37.5])


@pytest.mark.parametrize(
    ("spans", "options", "expected"),
    [
        ([beam(4, LIGHT), beam(5, LIGHT)], {}, "forfaitaire"),
        ([beam(2.4, LIGHT), beam(3, LIGHT)], {}, "forfaitaire"),
        ([beam(3.99, LIGHT), beam(5, LIGHT)], {}, "reduced_caquot"),
        ([beam(4, LIGHT), beam(5, LIGHT)], {"cracking": "harmful"}, "reduced_caquot"),
        ([beam(4, LIGHT), beam(4, LIGHT, section={"b": 0.3, "h": 0.6})], {}, "reduced_caquot"),
        ([beam(4, LIGHT), beam(4, HEAVY)], {}, "caquot"),
        ([beam(4, LIGHT), beam(4, [LIGHT, {"Q": 20, "at": 2}])], {}, "caquot"),
        ([beam(4, LIGHT), beam(4, [LIGHT, {"occupancy": "storage", "width": 1}])], {}, "caquot"),
        ([beam(4, LIGHT), beam(4, LIGHT, method="elastic")], {}, "elastic"),
        ([beam(4, LIGHT, method="caquot"), beam(4, LIGHT)], {"codes": ["ec2"]}, "elastic"),
    ],
)
def test_the_trace_names_the_method(spans, options, expected):
    assert method_of(*spans, **options) == expected


def test_forfaitaire_on_four_spans():
    derived = derive(continuous(*[beam(span, LIGHT) for span in (4, 5, 5, 4)]))
    short, long = P * 16 / 8, P * 25 / 8
    lift = 1 + 0.3 * 5 / 25
    assert moments(derived["B1"]) == approx([-0.15 * short, lift * short - long / 4, -0.5 * long])
    assert moments(derived["B2"]) == approx([-0.5 * long, (lift - 0.45) * long, -0.4 * long])
    assert shears(derived["B1"]) == approx([P * 2, -1.1 * P * 2])
    assert shears(derived["B2"]) == approx([1.1 * P * 2.5, -P * 2.5])


def test_caquot_shortens_inner_spans_and_patterns_the_load():
    derived = derive(continuous(*[beam(span, HEAVY) for span in (4, 5, 4)]))["B2"]
    full, dead = 1.35 * 10 + 1.5 * 25, 1.35 * 10
    support = full * 2 * 4**3 / (8.5 * 8)
    span = full * 25 / 8 - (full + dead) * 4**3 / (8.5 * 8)
    assert moments(derived) == approx([-support, span, -support])


def test_caquot_weighs_a_point_load_by_its_distance():
    spans = beam(6, {"G": 100, "at": 4}, method="caquot"), beam(4, {"g": 0})
    ratio = 2 / 6
    k = ratio * (1 - ratio) * (2 - ratio) / 2.125
    assert moments(derive(continuous(*spans))["B2"], "ELS")[0] == approx(-k * 100 * 36 / 10)


def test_caquot_counts_an_overhang():
    dead = {"g": 10}
    spans = beam(2, dead, cantilever=True, method="caquot"), beam(5, dead), beam(4, dead)
    inner = 10 * (125 + 64) / (8.5 * 9) - 20 * 5 / (2.125 * 9)
    derived = derive(continuous(*spans))
    assert moments(derived["B1"], "ELS") == approx([0, 0, -20])
    assert moments(derived["B2"], "ELS")[::2] == approx([-20, -inner])


def test_a_short_span_between_long_ones_hogs_throughout():
    derived = derive(continuous(*[beam(span, HEAVY) for span in (7, 2, 7)]))["B2"]
    pull = (7**3 * (13.5 + 37.5) + 1.6**3 * 13.5) / (8.5 * 8.6)
    assert min(row.M for row in rows(derived, position="span")) == approx(13.5 * 4 / 8 - pull)


def test_a_method_out_of_its_range_gives_no_forces():
    spans = continuous(beam(3, LIGHT, method="forfaitaire"), beam(5, LIGHT))
    assert moments(derive(spans)["B2"]) == [None] * 3
    report = check(model(spans)).report()
    assert verdict(report, "B2/bael91", "loads.method.forfaitaire")["status"] == "out_of_scope"
    assert verdict(report, "B2", "bael91.beam.bending")["status"] == "incomplete"


def test_an_overhang_that_lifts_the_far_support_is_flagged():
    spans = continuous(beam(2, LIGHT), beam(2, HEAVY, cantilever=True))
    found = verdict(check(model(spans)).report(), "B1/ELU", "loads.uplift.left")
    assert (found["status"], found["demand"]) == ("fail", approx(51 * 2 / 2))


@pytest.mark.parametrize("gap", [{"span": None}, {"loads": None}, {"section": None}])
def test_an_unknown_neighbour_leaves_a_span_unknown(gap):
    spans = continuous(beam(4, LIGHT), beam(4, LIGHT, self_weight=True) | gap)
    for code, combination in (("bael91", "ELU"), ("ec2", "ULS")):
        assert moments(derive(spans, code)["B1"], combination)[1:] == [None, None]
