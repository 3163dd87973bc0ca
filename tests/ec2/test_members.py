"""What must hold for every kind of member."""

import random
import re

import pytest
import yaml

from etrier.pipeline import check
from tests.ec2.members import ORDINARY, checked, loaded, ordinary, row, unmet, verdicts
from tests.support.checking import ROOT, SHARED, step, verdict


@pytest.mark.parametrize("pack", ["ec2", "ec2_fr"])
def test_ordinary_members_pass(pack):
    found = verdicts({name: ordinary(name) for name in ORDINARY}, [pack])
    assert {name: unmet(by_rule) for name, by_rule in found.items() if unmet(by_rule)} == {}
    assert all(len(by_rule) >= 5 for by_rule in found.values())


def test_no_force_is_ignored():
    elements = {
        f"{name} {force} {value}": ordinary(name, **{force: value})
        for name in ORDINARY
        for force in ("N", "V", "M", "T", "Vy", "My")
        for value in (1e5, -1e5)
    }
    for member in elements.values():
        member["forces"][1:] = []
    unaware = [
        name
        for name, by_rule in verdicts(elements).items()
        if not {"fail", "out_of_scope"} & set(unmet(by_rule).values())
    ]
    assert unaware == []


def test_an_unknown_force_is_never_a_pass():
    elements = {}
    for name in ORDINARY:
        for force in ("N", "V", "M", "T", "Vy", "My"):
            elements[f"{name} {force}"] = member = ordinary(name)
            member["forces"][0][force] = None
    assert [name for name, by_rule in verdicts(elements).items() if not unmet(by_rule)] == []


def test_more_load_never_turns_a_failure_into_a_pass():
    chance, elements, ladders = random.Random(6), {}, []
    for name, (_, forces) in ORDINARY.items():
        for force in (one for one in forces if one != "N" or forces[one] < 0):
            others = {one: value * chance.uniform(0.5, 1.3) for one, value in forces.items()}
            ladders.append([f"{name} {force} {rung}" for rung in range(12)])
            for rung, key in enumerate(ladders[-1]):
                elements[key] = ordinary(name, **(others | {force: forces[force] * 1.9**rung / 4}))
    found = verdicts(elements)
    for ladder in ladders:
        failed = set()
        for key in ladder:
            assert (
                not {rule for rule, one in found[key].items() if one["status"] == "pass"} & failed
            )
            failed |= {rule for rule, status in unmet(found[key]).items() if status == "fail"}
        assert failed


def test_a_slender_column_asks_for_its_creep_and_a_stocky_one_does_not():
    column = ordinary("column", N=900)
    elements = {"slender": column | {"buckling_length": 5}, "stocky": column | {"fixity": "fixed"}}
    elements["stocky"] |= {"buckling_length": None, "length": 2.5}
    found = verdicts(elements, humidity=None)
    assert found["slender"]["ec2.column.bending"]["missing"] == ["humidity"]
    assert unmet(found["stocky"]) == {}


def test_a_column_buckles_about_its_weak_axis():
    blade = ordinary("column", M=0, My=0, N=1500) | {"buckling_length": 5}
    wide, deep = ({"section": {"b": b, "h": h}} for b, h in ((0.7, 0.2), (0.2, 0.7)))
    found = verdicts({"wide": blade | wide, "deep": blade | deep})
    first, second = (found[name]["ec2.column.bending"] for name in ("wide", "deep"))
    assert first["status"] == second["status"] == "fail"
    assert first["utilisation"] == pytest.approx(second["utilisation"], rel=1e-4)


def test_missing_the_span_depth_exemption_is_no_failure_when_the_calculation_passes():
    slab = ORDINARY["slab"][0] | {"span": 4.6, "brittle_partitions": False}
    light = slab | {"forces": [row(M=44), row("sls", M=14), row("quasi_permanent", M=12)]}
    found = verdicts({"light": light, "heavy": loaded(slab, M=44)})
    assert found["light"]["ec2.section.span_depth"]["status"] == "fail"
    assert unmet(found["light"]) == {}
    assert unmet(found["heavy"]) == {"ec2.section.deflection": "fail"}


def test_hogging_rows_alone_exempt_no_span_from_its_deflection():
    slab = ORDINARY["slab"][0] | {"span": 7, "brittle_partitions": False}
    slab["bars"] = slab["bars"] | {"top_x": "HA12 e=15"}
    slab["forces"] = [row(M=-20), row("sls", M=25), row("quasi_permanent", M=22)]
    assert unmet(verdicts({"slab": slab})["slab"]) == {"ec2.section.deflection": "fail"}


def test_bars_that_need_two_layers_ask_for_them():
    beam = ordinary("beam") | {"bars": {"bottom": "6HA20", "top": "3HA12"}}
    layered = beam | {"bars": beam["bars"] | {"bottom_layers": 2}}
    crowded = beam | {"bars": beam["bars"] | {"bottom_layers": 1}}
    found = verdicts({"unsaid": beam, "layered": layered, "crowded": crowded})
    gaps = {name: by_rule["ec2.member.bar_gap"] for name, by_rule in found.items()}
    assert gaps["unsaid"]["missing"] == ["bars.bottom_layers"]
    assert (gaps["layered"]["status"], gaps["crowded"]["status"]) == ("pass", "fail")


def test_what_the_code_does_not_cover_is_out_of_scope():
    beam = ordinary("beam")
    found = verdicts({"mild": beam | {"link_steel": "B235"}, "deep": beam | {"span": 1.2}})
    assert found["mild"]["ec2.member.materials"]["status"] == "out_of_scope"
    assert unmet(found["deep"]) == {"ec2.beam.span_over_height": "out_of_scope"}


def test_the_french_annex_changes_only_what_it_says():
    panel = ordinary("slab") | {"long_span": 5}
    beam = ordinary("beam") | {"exposure": "XS1", "cover": "4.5 cm"}
    elements = {"panel": panel, "strip": ordinary("slab"), "beam": beam}
    plain, french = verdicts(elements), checked(elements, ["ec2_fr"])
    report = french.report()
    # 0.34 / 1.5 x 30^0.5 over 1000 x 144.
    assert verdict(report, "panel", "ec2.slab.shear")["capacity"] == pytest.approx(178.8, rel=1e-3)
    for name, rule in (("strip", "ec2.slab.shear"), ("beam", "ec2.beam.bending")):
        assert verdict(report, name, rule)["capacity"] == plain[name][rule]["capacity"]
    assert verdict(report, "beam", "ec2.member.crack_width")["capacity"] == 0.2
    # 3.4 x (25 / 53)^(2/3).
    k_3 = step(french.trace("beam", "ec2.member.crack_width"), "k_3")
    assert k_3 == pytest.approx(2.06, rel=1e-3)


def test_a_project_overrides_a_national_value():
    codes = [{"pack": "ec2_fr", "parameters": {"dc_dev": "5 mm", "w_max": "0.15 mm"}}]
    found = verdicts({"beam": ordinary("beam")}, codes)["beam"]
    assert found["ec2.member.cover"]["demand"] == 17  # bond asks 20 - 8 mm beyond the links
    assert found["ec2.member.crack_width"]["capacity"] == 0.15


@pytest.mark.skipif(not SHARED.exists(), reason="needs the contract's model")
def test_one_model_runs_under_bael91_and_ec2_side_by_side():
    model = yaml.safe_load((SHARED / "contract" / "model.yaml").read_text(encoding="utf-8"))
    reports = {
        codes: check(model | {"codes": list(codes)}).report()
        for codes in (("bael91",), ("ec2",), ("bael91", "ec2"))
    }
    both = reports["bael91", "ec2"]
    for pack in ("bael91", "ec2"):
        alone = [one for one in reports[pack,]["verdicts"] if one["rule"].startswith(pack)]
        assert alone == [one for one in both["verdicts"] if one["rule"].startswith(pack)]
    # 327.8 x (0.45 - 0.0393); 0.670 x 405 x 347.8 x 2.5.
    expected = {"bael91.beam.bending": 132.35, "ec2.beam.bending": 134.6, "ec2.beam.shear": 236.0}
    for rule, capacity in expected.items():
        found = verdict(both, "B1", rule)
        assert (found["status"], found["capacity"]) == ("pass", pytest.approx(capacity, rel=1e-3))


def test_each_code_checks_the_forces_of_its_own_combinations():
    beam = ORDINARY["beam"][0] | {"self_weight": False}
    beam["loads"] = {"g": 15, "q": 8, "occupancy": "office"}
    found = verdicts({"B": beam}, ["bael91", "ec2"], cracking="low")["B"]
    for rule, combination in (("bael91.beam.bending", "ELU"), ("ec2.beam.bending", "ULS")):
        assert combination in found[rule]["combination"]
        assert found[rule]["demand"] == pytest.approx((1.35 * 15 + 1.5 * 8) * 25 / 8, rel=1e-3)
    assert unmet({rule: one for rule, one in found.items() if rule.startswith("ec2")}) == {}


def test_the_manual_examples_pass():
    page = (ROOT / "docs" / "ec2.md").read_text(encoding="utf-8")
    model = yaml.safe_load("".join(re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)))
    assert len(model["elements"]) == 2
    assert check(model).report()["status"] == "pass"
