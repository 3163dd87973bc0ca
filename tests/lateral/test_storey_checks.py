"""The building's rules, on a firm's own results and on a storey model."""

import math

import pytest
import yaml
from pytest import approx

from etrier.errors import InputError
from tests.lateral.buildings import WIND, Run, model
from tests.support.checking import SHARED

PLATEAU = 2.5 * math.sqrt(7 / 9)
V = 0.15 * PLATEAU * 1.2 * 6300 / 3.5  # three storeys of 2000 + 0.2 x 500 kN


def with_storeys(data, **columns):
    for name, values in columns.items():
        for storey, value in zip(data["storeys"], values, strict=True):
            storey[name] = {"x": value, "y": value} if name != "basement" else value
    return data


@pytest.mark.skipif(not SHARED.is_dir(), reason="needs ../shared")
def test_the_contract_model_under_each_edition():
    data = yaml.safe_load((SHARED / "contract/model.yaml").read_text(encoding="utf-8"))
    run = Run(data)
    assert [run.value(f"rpa99.base_shear.{d}") for d in "xy"] == approx([643.19] * 2, rel=1e-5)
    ratio = run.verdict("rpa99.column.axial_ratio", "P1")
    assert (ratio["status"], ratio["demand"], ratio["capacity"]) == ("fail", 0.4, 0.3)

    data["codes"][1] = "rpa2024"
    refused = Run(data).verdict("rpa2024.base_shear.x")
    assert refused["status"] == "out_of_scope"
    assert "zones I to VI" in refused["reason"]

    data["site"]["seismic"] |= {"zone": "IV", "system": 1}
    run = Run(data)
    assert run.value("rpa2024.base_shear.y") == approx(0.85 * 0.2 * 1.3 * 2.5 * 1.2 / 5.5 * 7640)
    assert run.verdict("rpa2024.column.axial_ratio", "P1")["capacity"] == 0.35


COLUMN = {
    "kind": "column",
    "section": {"b": 0.5, "h": 0.5},
    "forces": [{"combination": "E", "situation": "accidental", "N": 10}],
}


@pytest.mark.parametrize("field", ["zone", "group", "soil", "system"])
@pytest.mark.parametrize("pack", ["rpa99", "rpa2024"])
def test_a_name_that_the_code_does_not_know_never_passes(pack, field):
    names = {"zone": "III", "system": 2, field: "77", "rpa2024": None}
    run = Run(model([pack], elements={"P": COLUMN}, **names))
    assert run.verdict(f"{pack}.base_shear.x")["status"] == "out_of_scope"
    assert run.verdict(f"{pack}.overturning.x")["status"] != "pass"
    if field == "zone":
        assert run.verdict(f"{pack}.column.axial_ratio", "P")["status"] == "out_of_scope"


def test_names_are_read_in_any_case_and_zone_0_is_exempt():
    assert Run(model(zone="ii A", soil="s3")).value("rpa99.base_shear.x") == approx(V)
    exempt = Run(model(zone=0, elements={"P": COLUMN})).results["verdicts"]
    assert not [one for one in exempt if one["rule"].startswith("rpa99")]


@pytest.mark.parametrize(
    ("change", "missing"),
    [
        ({"quality": None}, "site.seismic.quality"),
        ({"damping": None}, "site.seismic.damping"),
        ({"zone": None}, "site.seismic.zone"),
    ],
)
def test_a_missing_input_is_named(change, missing):
    found = Run(model(**change)).verdict("rpa99.base_shear.x")
    assert (found["status"], found["missing"]) == ("incomplete", [missing])


def test_a_model_with_no_storeys_is_incomplete():
    found = Run(model(floors=0)).verdict("rpa99.base_shear.x")
    assert found["status"] == "incomplete"
    assert "storeys.g" in found["missing"]


def test_the_six_criteria_give_the_quality_factor():
    criteria = {"bracing_lines": False, "redundancy": True}
    criteria |= {"material_control": True, "site_control": False}
    run = Run(model(quality=criteria, regular={"plan": False, "elevation": True}))
    assert run.value("rpa99.quality.y") == approx(1.20)


def test_a_basement_adds_neither_weight_nor_height_but_lengthens_the_lever():
    run = Run(with_storeys(model(floors=4), basement=[True, False, False, False]))
    assert run.value("rpa99.base_shear.x") == approx(V)
    assert run.value("rpa99.storey_force.x", "building/S3") == approx(V / 2)
    found = run.verdict("rpa99.overturning.y")
    assert (found["demand"], found["capacity"]) == approx((1.5 * V * (7 + 3), 0.8 * 8000 * 5))
    with pytest.raises(InputError, match="bottom up"):
        Run(with_storeys(model(), basement=[False, True, False]))


def test_the_firms_modes_and_displacements_are_checked():
    modes = [
        {"period": 0.9, "mass_x": 0.0, "mass_y": 0.80},
        {"period": 0.2, "mass_x": 0.92, "mass_y": 0.0},
        {"period": 0.1, "mass_x": 0.0, "mass_y": 0.05},
    ]
    data = model(analysis={"modes": modes, "base_shear": {"x": 0.8 * V, "y": 0.4 * V}})
    shears = [0.8 * V, 400, 200]
    run = Run(with_storeys(data, displacement=[0.002, 0.007, 0.016], shear=shears))
    assert run.value("rpa99.period.x") == 0.2
    assert run.value("rpa99.period.y") == approx(1.3 * 0.09 * 9 / math.sqrt(10))
    statuses = [
        run.verdict(f"rpa99.{rule}.{d}")["status"]
        for rule in ("modal_mass", "modal_shear")
        for d in "xy"
    ]
    assert statuses == ["pass", "fail", "pass", "fail"]
    drifts = [run.verdict("rpa99.drift.x", f"building/S{i}") for i in range(3)]
    assert [one["demand"] for one in drifts] == approx([7, 17.5, 31.5])
    assert [one["status"] for one in drifts] == ["pass", "pass", "fail"]
    # Its base shear along y is half of what the code needs, so its sways are doubled.
    assert run.verdict("rpa99.drift.y", "building/S1")["demand"] == approx(35)
    assert run.verdict("rpa99.p_delta.x", "building/S1")["demand"] == approx(4200 * 0.0175 / 1200)


def test_results_under_one_edition_are_not_used_for_the_other():
    data = model(["rpa99", "rpa2024"], analysis={"code": "rpa2024"})
    run = Run(with_storeys(data, drift=[0.001] * 3))
    assert run.verdict("rpa2024.drift.x", "building/S0")["demand"] == approx(3 * 4.5 / 1.2)
    assert run.verdict("rpa99.drift.x", "building/S0")["missing"] == ["storeys.displacement"]


def test_two_equal_storeys_respond_as_their_two_modes_say():
    k, weight, golden = 4e5, 2100, (1 + 5**0.5) / 2
    data = model(floors=2, analysis={"method": "modal"})
    run = Run(with_storeys(data, stiffness=[k, k]))
    periods = [2 * math.pi * math.sqrt(weight / 9.81 / k) * f for f in (golden, 1 / golden)]
    assert [run.value(f"rpa99.{n}_period.x") for n in ("first", "second")] == approx(periods)
    first_mass = (1 + golden) ** 2 / (1 + golden**2) / 2
    plateau = PLATEAU * 1.2 / 3.5
    second = 1 + periods[1] / 0.15 * (plateau - 1)
    shears = [
        1.25 * 0.15 * 2 * weight * a for a in (plateau * first_mass, second * (1 - first_mass))
    ]
    modal = run.value("rpa99.modal_base_shear.x")
    assert modal == approx(math.hypot(*shears), rel=2e-3)  # the modes are barely correlated
    assert run.verdict("rpa99.drift.x", "building/S0")["demand"] == approx(3500 * modal / k)


def test_a_low_modal_shear_is_raised_to_80_percent():
    run = Run(with_storeys(model(analysis={"method": "modal"}), stiffness=[5e3] * 3))
    assert run.value("rpa99.modal_base_shear.x") < 0.6 * V
    assert run.verdict("rpa99.modal_shear.x")["capacity"] == approx(0.8 * V)
    assert run.verdict("rpa99.drift.x", "building/S0")["demand"] == approx(3500 * 0.8 * V / 5e3)


def test_an_irregular_tall_building_needs_modes_and_gets_them_from_a_storey_model():
    data = model(floors=8, regular={"plan": False, "elevation": True})
    assert Run(data).verdict("rpa99.method")["status"] == "fail"
    run = Run(with_storeys(data, inertia=[20] * 8))
    assert run.verdict("rpa99.method")["status"] == run.verdict("rpa99.modal_shear.x")["status"]
    assert run.verdict("rpa99.method")["status"] == "pass"
    del data["storeys"][3]["inertia"]
    assert Run(data).verdict("rpa99.storey_model")["missing"] == ["storeys.inertia"]


def test_the_centre_of_mass_of_listed_masses():
    data = with_storeys(model(floors=1), stiffness=[1e5])
    masses = [{"weight": 300, "x": 2, "y": 1}, {"weight": 100, "x": 18, "y": 9}]
    data["storeys"][0]["masses"] = masses
    assert [Run(data).value(f"rpa99.mass_centre.{d}", "building/S0") for d in "xy"] == [6, 3]


@pytest.mark.parametrize(("zone", "governing"), [("III", "earthquake"), ("I", "wind")])
def test_a_finding_says_which_action_governs_each_way(zone, governing):
    pytest.importorskip("durable_rules_engine")
    wind = WIND | {"speed": 36}
    run = Run(model(["rpa99", "ec1"], site={"wind": wind}, zone=zone))
    found = {one["id"] for one in run.checked.report()["findings"]}
    assert {one for one in found if "_governs_" in one} == {
        "earthquake_governs_x",
        f"{governing}_governs_y",
    }


def test_eurocode_1_says_nothing_of_wind_without_a_wind():
    data = model(["ec1"])
    assert not [one for one in Run(data).results["verdicts"] if one["rule"].startswith("ec1.wind")]
