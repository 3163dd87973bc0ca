import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etrier.engine.lint import rulebook_of
from etrier.errors import InputError
from etrier.pipeline import check
from tests.support.checking import quantity
from tests.support.packs import beam, entry, library, model, row

TABLES = {
    "by_word": {"values": {"low": 1, "harmful": "2,5"}},
    "by_span": {"interpolate": "m", "unit": "kN", "values": {4: 10, 6: 30}},
    "clamped": {"interpolate": True, "outside": "clamp", "values": {0: 1, 1: 2}},
    "nested": {"interpolate": True, "values": {"low": {0: 0, 10: 1}, "harmful": {0: 5, 10: 6}}},
}
STOREYS = [{"id": name, "height": height} for name, height in (("A", 4), ("B", 3), ("C", 2))]


def computed(expression, unit=""):
    pack = {
        "tables": TABLES,
        "define": {"twice(x)": "2 * x", "weight": "25 kN/m3"},
        "quantities": [entry("t.value", value=expression, unit=unit)],
    }
    element = beam(row(M=10), row(M=-30), row("sls", M=7))
    report = check(model(B=element), library(t=pack)).report()
    return next((q["value"] for q in report["quantities"] if q["name"] == "t.value"), None)


@pytest.mark.parametrize(
    ("expression", "unit", "expected"),
    [
        ("1 + 2 * 3 - 4 / 8", "", 6.5),
        ("-2 ** 2", "", -4),
        ("section.b * section.h ** 3 / 12", "cm4", 25 * 50**3 / 12),
        ("sqrt(section.b * section.h)", "cm", math.sqrt(25 * 50)),
        ("11000 * (fck / MPa) ** (1 / 3) * MPa", "MPa", 11000 * 25 ** (1 / 3)),
        ("min(span, 300 * cm, 7 * m)", "m", 3),
        ("max(0, -span)", "m", 0),
        ("hypot(3 * kN, 4 * kN)", "kN", 5),
        ("sin(30 * deg) + ln(exp(2))", "", 2.5),
        ("ceil(0.1 * 3 / 0.3)", "", 1),
        ("1 if 4 * m < span <= 5 * m else 2", "", 1),
        ("1 if 15 * (12 * mm) == 18 * cm else 2", "", 1),
        ("1 if cracking in ['harmful', 'low'] else 2", "", 1),
        ("1 if cracking not in ['low'] else 2", "", 2),
        ("twice(twice(span))", "m", 20),
        ("weight * section.b * section.h", "kN/m", 3.125),
        ("1 * tf / cm2", "MPa", 98.0665),
        ("by_word(cracking) + by_word('harmful')", "", 3.5),
        ("by_span(span)", "kN", 20),
        ("by_span(6 * m)", "kN", 30),
        ("clamped(7)", "", 2),
        ("nested('harmful', 5)", "", 5.5),
        ("sum(M)", "kN.m", -13),
        ("largest(abs(M))", "kN.m", 30),
        ("smallest(M, situation == 'sls')", "kN.m", 7),
        ("count(M > 0)", "", 2),
        ("1 if any(M < 0) and not all(M < 0) else 2", "", 1),
        # What is not known stays so, unless the answer does not depend on it.
        ("min(1 * m, cover)", "m", None),
        ("0 * cover", "m", None),
        ("(cover / m) ** 0", "", None),
        ("1 if cover > 0 else 2", "", None),
        ("1 if not cover > 0 else 2", "", None),
        ("1 if span < 0 and cover > 0 else 2", "", 2),
        ("1 if span > 0 or cover > 0 else 2", "", 1),
        ("cover if given(cover) else 3 * cm", "cm", 3),
        ("by_span(6.01 * m)", "kN", None),
        ("clamped(cover / m)", "", None),
        ("largest(M, situation == 'frequent')", "kN.m", None),
        ("1 / 0.0 * 1 + 9 ** 9 ** 9", "", None),
    ],
)
def test_expression(expression, unit, expected):
    assert computed(expression, unit) == (expected and pytest.approx(expected, rel=1e-6))


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("sum_to(storeys.height)", [4, 7, 9]),
        ("sum_from(storeys.height)", [9, 5, 2]),
        ("previous(storeys.height, 0)", [0, 4, 3]),
        ("following(storeys.height, 1 * m)", [3, 2, 1]),
        ("sum(storeys.height) - storeys.height", [5, 6, 7]),
    ],
)
def test_values_along_the_storeys(expression, expected):
    one = entry("t.z", value=expression, unit="m", each=True, applies_to="building")
    report = check(model(header={"storeys": STOREYS}), library(t={"quantities": [one]})).report()
    assert [quantity(report, f"building/{name}", "t.z") for name in "ABC"] == expected


def compiled(expression, **pack):
    rules = library(t={"rules": [entry(check=expression, unit="m")]} | pack)
    return rulebook_of(rules, "t").compile()


@pytest.mark.parametrize(
    ("expression", "message"),
    [
        ("span <= 5", "dimensions differ"),
        ("span + fck <= span", "dimensions differ"),
        ("(span if true else fck) <= span", "dimensions differ"),
        ("exp(span) * m <= span", "takes a plain number"),
        ("span ** (span / m) <= span", "cannot be raised"),
        ("fck <= 30 * MPa", "cannot be shown in m"),
        ("span", "a condition is needed"),
        ("spam <= span", "did you mean 'span'"),
        ("section.bb <= span", "no field of the model"),
        ("cracking == 'lwo'", "is never one of"),
        ("cracking == 0", "mixes a number"),
        ("M / kN <= span", "lists `situations`"),
        ("span ^ 2 <= span", "a power is written"),
        ("lambda <= 35", "write lambda_"),
        ("span.__class__ <= span", "no field of the model"),
        ("section.model_config <= span", "no field of the model"),
        ("(1).real <= 2", "a dot may only"),
        ("__import__('os') <= 1", "no function or table"),
        ("[x for x in span] <= 1", "not allowed"),
        ("span[0] <= span", "not allowed"),
        ("f'{span}' == 'a'", "not allowed"),
        ("min(span, key=abs) <= span", "not allowed"),
        ("span <= 6 * m # + anything", "not allowed"),
        ("1e999 * m <= span", "finite"),
        ("-" * 2900 + "span <= span", "too"),
        ("span + " * 600 + "span <= span", "at most 3000 characters"),
    ],
    ids=lambda value: value[:30],
)
def test_refused_when_the_pack_is_compiled(expression, message):
    with pytest.raises(InputError, match=r"t/pack.yaml, line \d+") as refusal:
        compiled(expression)
    assert message in str(refusal.value)


def test_an_unused_step_is_checked_even_beside_a_function():
    let = {"twice(x)": "2 * x", "unused": "span + fck"}
    rules = library(t={"rules": [entry(let=let, check="span <= twice(span)", unit="m")]})
    with pytest.raises(InputError, match="dimensions differ"):
        rulebook_of(rules, "t").compile()


def test_a_circular_definition_is_refused():
    with pytest.raises(InputError, match="in terms of itself"):
        compiled("one <= span", define={"one": "two", "two": "one"})


def test_functions_that_double_at_each_level_are_refused_before_they_grow():
    functions = {f"f{n}(x)": f"f{n - 1}(x) + f{n - 1}(x)" for n in range(1, 60)} | {"f0(x)": "x"}
    with pytest.raises(InputError, match="too large"):
        compiled("f59(span) <= span", define=functions)


def test_functions_that_discard_their_arguments_cannot_hide_unbounded_work():
    functions = {f"f{n}(x)": f"first(x, f{n - 1}(x), f{n - 1}(x))" for n in range(1, 60)}
    with pytest.raises(InputError, match="too many"):
        compiled("f59(span) <= span", define=functions | {"f0(x)": "x", "first(a, b, c)": "a"})


WORDS = "span M fck cracking 0 1 2.5 1e308 m 'low' ( ) ( ) , + - * / ** <= == if else and not in [ ] . min sum sqrt given previous"  # noqa: E501


@given(st.lists(st.sampled_from(WORDS.split()), max_size=9).map(" ".join) | st.text(max_size=20))
def test_any_text_is_a_rule_or_a_clear_refusal(expression):
    rules = library(t={"rules": [entry(check=f"({expression}) <= span", unit="m")]})
    try:
        status = check(model(B=beam(row(M=1))), rules).report()["status"]
    except InputError as refusal:
        assert refusal.problems[0].file == "t/pack.yaml"
    else:
        assert status in ("pass", "fail", "incomplete")
