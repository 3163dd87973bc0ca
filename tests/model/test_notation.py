import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etrier.errors import BadValue
from etrier.model.bars import Links, read_bars
from etrier.model.fields import Measure


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("25 cm", "m", 0.25),
        ("25cm", "m", 0.25),
        (0.25, "m", 0.25),
        ("0,25", "m", 0.25),
        ("1,2 bar", "kN/m2", 120),
        ("275 kgf/cm2", "MPa", 275 * 0.0980665),
        ("18 t.m", "kN.m", 18 * 9.80665),
        ("120 KNm", "kN.m", 120),
        ("120 kN·m", "kN.m", 120),
        ("−1\u202f250,5 kN", "kN", -1250.5),
        ("5,34 kN/m²", "kN/m2", 5.34),
        ("4 kN/ml", "kN/m", 4),
        ("25 N/mm^2", "MPa", 25),
        ("1.5e3 daN", "kN", 15),
        ("6 %", "", 0.06),
        ("30°", "deg", 30),
        ("3,125 m", "m", 3.125),
    ],
)
def test_quantity(text, unit, expected):
    assert Measure(unit).read(text) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    "text",
    ["", "cm", "nan", "inf", "1e999", "1,2,3", "1.234,5", "1 23", "25 kN", "25 furlong", True],
)
def test_not_a_length(text):
    with pytest.raises(BadValue):
        Measure("m").read(text)


def test_a_comma_that_may_mark_thousands_is_not_guessed():
    with pytest.raises(BadValue, match=r"write 1\.5 or 1500"):
        Measure("kN", 0, 1e7).read("1,500 kN")
    assert Measure("m", 0, 100).read("5,500 m") == 5.5


def section(diameter):
    return math.pi * diameter**2 / 4e6


@pytest.mark.parametrize(
    ("text", "area", "per_metre"),
    [
        ("3HA14+2HA12", 3 * section(14) + 2 * section(12), 0),
        ("3 ha 14 + 2 T 12", 3 * section(14) + 2 * section(12), 0),
        ("7Φ20", 7 * section(20), 0),
        ("7Ø20", 7 * section(20), 0),
        ("HA8 e=15", 0, section(8) / 0.15),
        ("T8 esp 12,5 cm", 0, section(8) / 0.125),
        ("HA8@150mm", 0, section(8) / 0.15),
        ("5HA12/ml", 0, 5 * section(12)),
        ("none", 0, 0),
    ],
)
def test_bars(text, area, per_metre):
    bars = read_bars(text)
    assert (bars.area, bars.area_per_m) == pytest.approx((area, per_metre))


@pytest.mark.parametrize(
    "text",
    ["", "3HA", "HA14", "0HA14", "3HA140", "3HA14+", "1 2HA14", "3HA1 4", "HA8 e=150", "-3T8"],
)
def test_not_bars(text):
    with pytest.raises(BadValue):
        read_bars(text)


@pytest.mark.parametrize(("text", "legs"), [("4HA8 e=15", 4), ("HA8 e=15", 2), ("none", 0)])
def test_links_from_notation_survive_a_round_trip(text, legs):
    links = Links.model_validate(text)
    assert links.area == pytest.approx(legs * section(8))
    assert Links.model_validate_json(links.model_dump_json()) == links


@given(
    st.lists(
        st.tuples(st.integers(1, 40), st.sampled_from([6, 12, 25, 40])), min_size=1, max_size=5
    )
)
def test_written_bars_read_back(groups):
    bars = read_bars("+".join(f"{count}HA{size}" for count, size in groups))
    assert bars.area == pytest.approx(sum(count * section(size) for count, size in groups))


@given(st.text("0123456789 ,.+-/e=HATφmckN%²^", max_size=14) | st.text(max_size=300))
def test_any_text_is_a_finite_number_or_a_clear_refusal(text):
    for read in (Measure("kN").read, lambda one: read_bars(one).area):
        try:
            value = read(text)
        except BadValue as refusal:
            assert refusal.cause.fr
        else:
            assert math.isfinite(value)
