"""The bill of quantities, its cost, and its change."""

import json

import pytest
from pytest import approx
from typer.testing import CliRunner

from etrier.cli.main import build
from etrier.errors import InputError
from etrier.reports.quantities import bill, bill_change
from tests.foundations.bases import column, gravity, model, pad, raft, run

PRICES = {"currency": "DZD", "concrete": 100, "formwork": 10, "steel": 2}
HEADER = {"storeys": [{"id": "RDC", "height": 3}]}
COLUMN = column(
    "F", storey="RDC", length=3, bars={"all": "4HA20"}, links="HA8 e=20", forces=gravity(600)
)
# 0.785 kg for a metre of one cm2. A link runs 1.2 m, and a footing's bar 1.9 m.
COLUMN_STEEL = 0.785 * (12.566 * 3 + 15 * 1.2 * 0.5027)
PAD_STEEL = 0.785 * 24 * 1.9 * 1.5394


def report(prices=PRICES, **elements):
    return run({"P": COLUMN, "F": pad(), **elements}, prices=prices, **HEADER).report()


def figures(row):
    return [row[name] for name in ("concrete", "formwork", "steel", "cost")]


def test_by_element_storey_and_in_all():
    found = bill(report())
    of_column = [0.48, 4.8, COLUMN_STEEL, 48 + 48 + 2 * COLUMN_STEEL]
    of_pad = [2, 4, PAD_STEEL, 200 + 40 + 2 * PAD_STEEL]
    assert [row["storey"] for row in found["storeys"]] == ["RDC", None]
    assert figures(found["storeys"][0]) == approx(of_column, 1e-4)
    assert figures(found["elements"][0]) == approx(of_pad, 1e-4)
    assert figures(found["total"]) == approx(
        [a + b for a, b in zip(of_column, of_pad, strict=True)], 1e-4
    )
    assert not any(found["unmeasured"].values()) and not found["unpriced"]


def test_a_kind_has_its_own_price_and_lines_add_to_the_cost():
    lines = {"blinding": {"quantity": 3, "price": 50}}
    found = bill(report({"concrete": 100, "kinds": {"column": {"concrete": 200}}, "lines": lines}))
    assert found["total"]["cost"] == approx(200 + 96 + 150)
    assert found["unpriced"] == ["formwork", "steel"]
    assert bill(report(None))["total"]["cost"] is None
    with pytest.raises(InputError, match="column"):
        report({"kinds": {"colum": {"concrete": 1}}})


def test_what_cannot_be_measured_is_named_and_parts_count_once():
    found = bill(report(**{"F": pad(bars=None), "B/1": {"kind": "beam"}, "R": raft()}))
    assert found["unmeasured"] == {"concrete": ["B/1"], "formwork": ["B/1"], "steel": ["B/1", "F"]}
    assert found["total"]["concrete"] == approx(0.48 + 2 + 140)


def test_the_change_lists_only_what_changed():
    change = bill_change(report(), report(F=pad(thickness=0.6), G=pad()))
    assert [row["element"] for row in change["elements"]] == ["F", "G"]
    assert figures(change["elements"][0]) == approx([0.4, 0.8, 0, 48])
    assert change["total"]["cost"] == approx(48 + 240 + 2 * PAD_STEEL, 1e-4)
    assert change["comparable"]
    assert not bill_change(report(), report(F=pad(bars=None)))["comparable"]


def test_the_command(tmp_path):
    paths = {}
    for name, thickness, currency in (("a", 0.5, "DZD"), ("b", 0.6, "DZD"), ("c", 0.6, "EUR")):
        elements = {"P": COLUMN, "F": pad(thickness=thickness)}
        paths[name] = str(tmp_path / f"{name}.json")
        content = model(elements, prices=PRICES | {"currency": currency}, **HEADER)
        (tmp_path / f"{name}.json").write_text(json.dumps(content))

    def command(*words):
        return CliRunner().invoke(build("quantities"), ["quantities", *words])

    table = command(paths["a"], "--lang", "fr").stdout
    assert "coût (DZD)" in table and "2,48" in table and "recouvrements" in table
    assert "+48" in command(paths["b"], "--against", paths["a"], "--by", "element").stdout
    found = json.loads(command(paths["b"], "--against", paths["a"], "--format", "json").stdout)
    assert (found["currency"], found["total"]["cost"]) == ("DZD", approx(48))
    assert command(paths["c"], "--against", paths["a"]).exit_code == 2
    assert command(str(tmp_path / "none.yaml")).exit_code == 2
