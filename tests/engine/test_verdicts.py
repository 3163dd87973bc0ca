import json
import random

import pytest

from etrier.pipeline import check
from tests.support.checking import verdict
from tests.support.packs import beam, entry, judged, library, model, row

MOMENT = {"check": "abs(M) <= 100 * kN * m", "unit": "kN.m", "situations": ["uls"]}


def test_the_worst_row_of_the_rules_situations_governs():
    rows = row(M=40), row(combination="worst", M=-90), row("sls", M=500)
    found = judged(MOMENT, beam(*rows))
    assert (found["status"], found["combination"], found["utilisation"]) == ("pass", "worst", 0.9)


def test_a_lower_bound_reports_what_is_needed_as_the_demand():
    found = judged({"check": "section.h >= 60 * cm", "unit": "cm"}, beam())
    assert (found["status"], found["demand"], found["capacity"]) == ("fail", 60, 50)


@pytest.mark.parametrize(
    ("capacity", "status"),
    [
        ("0 * kN * m", "fail"),
        ("-5 * kN * m", "fail"),
        ("sqrt(-1) * kN * m", "out_of_scope"),
        ("min(500, sqrt(-1)) * kN * m", "out_of_scope"),
        ("kN * m / (span / m - 5)", "out_of_scope"),
        ("500 * kN * cover", "incomplete"),
    ],
)
def test_a_capacity_that_is_zero_or_no_number_never_passes(capacity, status):
    found = judged(MOMENT | {"check": f"abs(M) <= {capacity}"}, beam(row(M=10)))
    assert (found["status"], found["utilisation"]) == (status, None)
    json.dumps(found, allow_nan=False)


@pytest.mark.parametrize(
    ("rows", "status", "missing"),
    [
        ([], "incomplete", ["forces[uls]"]),
        ([row("sls", M=1)], "incomplete", ["forces[uls]"]),
        ([row(M=1), row(M=None)], "incomplete", ["forces.M"]),
        ([row(M=1), row("unmapped", M=1)], "incomplete", ["forces.situation"]),
        ([row(M=101), row("unmapped", M=1)], "fail", None),
    ],
)
def test_forces_that_are_absent_or_unknown(rows, status, missing):
    found = judged(MOMENT, beam(*rows))
    assert (found["status"], found.get("missing")) == (status, missing)


def test_missing_names_what_the_branch_taken_lacks_and_no_more():
    rule = {"check": "(bars.top.area / m if span > 0 else cover) <= links.spacing", "unit": "m"}
    assert judged(rule, beam())["missing"] == ["bars", "links"]


def test_one_row_out_of_range_keeps_the_others_from_passing():
    valid = [{"test": "N == 0", "reason": {"en": "axial force", "fr": "effort normal"}}]
    found = judged(MOMENT | {"valid": valid}, beam(row(M=99), row(M=1, N=5)))
    assert (found["status"], found["reason"], found["demand"]) == (
        "out_of_scope",
        "axial force",
        None,
    )


@pytest.mark.parametrize("key", ["when", "valid"])
def test_an_unknown_condition_is_incomplete(key):
    found = judged(MOMENT | {key: "cover > 1 * cm"}, beam(row(M=1)))
    assert (found["status"], found["missing"]) == ("incomplete", ["cover"])


def test_an_element_that_meets_no_requirement_leaves_the_report_incomplete():
    rules = [entry(**MOMENT, when="span > 9 * m"), entry("t.advice", **MOMENT, level="guidance")]
    report = check(model(B=beam(row(M=1))), library(t={"rules": rules})).report()
    assert verdict(report, "B", "t.beam.rule") is None
    assert verdict(report, "B", "etrier.element.checked")["status"] == "incomplete"
    assert report["status"] == "incomplete"


def test_a_footing_that_bears_does_not_pass_when_no_code_is_listed():
    footing = {"kind": "pad_footing", "length": 2, "width": 2, "thickness": 0.5}
    footing["forces"] = [row(N=140), row("sls", N=100)]
    site = {"site": {"soil": {"allowable": 200, "unit_weight": 18, "depth": 1}}}
    report = check(model([], site, S=footing)).report()
    assert verdict(report, "S", "foundation.bearing")["status"] == "pass"
    assert report["status"] == "incomplete"


def test_an_empty_model_does_not_pass():
    assert check(model(), library(t={})).report()["status"] == "incomplete"


def test_guidance_never_fails_a_building():
    advice = entry("t.advice", check="span <= 1 * m", unit="m", level="guidance")
    report = check(
        model(B=beam(row(M=1))), library(t={"rules": [entry(**MOMENT), advice]})
    ).report()
    assert verdict(report, "B", "t.advice")["status"] == "fail"
    assert report["status"] == "pass"


def test_a_result_is_the_same_alone_as_among_others_in_any_order():
    dice = random.Random(3)
    rule = MOMENT | {
        "let": {"limit": "sqrt(cover * span) * 300 * kN if M > 0 else sum(abs(M)) / 2"},
        "check": "abs(M) <= limit",
    }
    rules = library(t={"rules": [entry(**rule)]})
    beams = {
        f"B{n}": beam(
            *(row(dice.choice(["uls", "sls"]), M=dice.uniform(-99, 99)) for _ in range(n % 4)),
            cover=dice.choice([None, 0.03]),
        )
        for n in range(40)
    }
    together = check(model(**dict(reversed(beams.items()))), rules).results
    for name, one in beams.items():
        alone = check(model(**{name: one}), rules).results
        assert alone == [result for result in together if result.owner == name]


def test_the_key_follows_what_the_rules_read():
    def key(element, check_="abs(M) <= 100 * kN * m"):
        rules = library(t={"rules": [entry(**MOMENT | {"check": check_})]})
        results = check(model(B=element), rules).results
        return next(one.key for one in results if one.service == "elements" and one.owner == "B")

    first = key(beam(row(M=50), row(M=1)))
    assert key(beam(row(M=50), row(M=1), note="no rule reads this")) == first
    assert key(beam(row(M=50), row(M=2))) != first
    assert key(beam(row(M=50), row(M=1)), "abs(M) <= 99 * kN * m") != first
