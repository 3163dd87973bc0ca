import json
import re

import pytest
from typer.testing import CliRunner

from etrier.cli.main import build
from tests.support.checking import EXAMPLES, ROOT, SHARED, quantity, verdict

VILLA = EXAMPLES / "villa" / "model.yaml"
CONTRACT = SHARED / "contract" / "model.yaml"
needs_contract = pytest.mark.skipif(not CONTRACT.exists(), reason="no ../shared")


def etrier(*arguments):
    return CliRunner().invoke(build(), list(map(str, arguments)), catch_exceptions=False)


def first_yaml(page):
    return re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)[1]


@pytest.fixture
def model(tmp_path):
    """Writes the model of docs/model.md, with one piece of its text replaced."""

    def write(old="", new=""):
        path = tmp_path / "model.yaml"
        assert old in first_yaml("model.md")
        path.write_text(first_yaml("model.md").replace(old, new, 1), "utf-8")
        return path

    return write


@needs_contract
def test_the_contract_model_gives_the_contract_values():
    done = etrier("check", CONTRACT, "--format", "json")
    report = json.loads(done.stdout)
    assert (done.exit_code, report["status"], report["revision"]) == (1, "fail", 1)
    for element, rule, status, demand, capacity, unit in [
        ("B1", "bael91.beam.bending", "pass", 120, 132.35, "kN.m"),
        ("B1", "bael91.beam.shear_stress", "pass", 1.333, 3.333, "MPa"),
        ("B1", "bael91.beam.links", "pass", 5.617, 6.702, "cm2/m"),
        ("B1", "bael91.beam.concrete_stress", "pass", 9.988, 15, "MPa"),
        ("P1", "bael91.column.compression", "pass", 1500, 1559.9, "kN"),
        ("P1", "rpa99.column.axial_ratio", "fail", 0.40, 0.30, ""),
    ]:
        found = verdict(report, element, rule)
        assert (found["status"], found["unit"]) == (status, unit)
        assert (found["demand"], found["capacity"]) == pytest.approx((demand, capacity), rel=5e-4)
    for way in "xy":
        assert quantity(report, "building", f"rpa99.base_shear.{way}") == pytest.approx(
            643.19, 1e-5
        )


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("", "", 0),
        ("3HA20", "2HA20", 1),
        ("b: 25 cm", "b: 25", 2),
        ("bars: {bottom: 3HA20}", "", 3),
    ],
)
def test_exit_codes(model, old, new, code):
    done = etrier("check", model(old, new))
    assert done.exit_code == code
    assert (bool(done.stdout), bool(done.stderr)) == (code != 2, code == 2)


def test_the_villas_table_opens_with_the_span_that_its_study_accepted():
    lines = etrier("check", VILLA, "--lang", "fr").stdout.splitlines()
    assert lines[0] == "Exigences non vérifiées (1)"
    assert re.search(r"A3\.2 +bael91\.beam\.bending +A\.4\.3 +39,61 +38,87", lines[2])


def test_a_pass_still_names_the_details_that_were_not_checked(model):
    assert re.search(
        r"not checked.*\n(.*\n)*.*unchecked_anchorage +B1", etrier("check", model()).stdout
    )


def test_output_takes_its_format_from_its_name_and_spares_the_model(model, tmp_path):
    path, output = model(), tmp_path / "new" / "report.json"
    assert etrier("check", path, "--output", output).stdout == ""
    assert json.loads(output.read_bytes())["project"] == "school"
    assert "overwrite" in etrier("check", path, "--output", path).stderr
    assert "cannot be read" in etrier("check", tmp_path / "absent.yaml").stderr


def test_explain_prints_symbols_then_values(model):
    text = etrier("explain", model(), "B1", "bael91.beam.shear_stress").stdout
    assert "tau_u = |V| / (b_w × d) = |150 kN| / (25 cm × 45 cm) = 1.333 MPa" in text
    wrong = etrier("explain", model(), "B1", "bael91.beam.bendin")
    assert (wrong.exit_code, "did you mean 'bael91.beam.bending'" in wrong.stderr) == (2, True)


def test_the_pack_of_the_guide_lints_tests_shows_and_runs(model, tmp_path):
    pack = tmp_path / "acme"
    pack.mkdir()
    (pack / "pack.yaml").write_text(first_yaml("rules.md"), "utf-16")
    assert etrier("rules", "lint", pack).exit_code == 0
    assert "2 passed, 0 failed" in etrier("rules", "test", pack).stdout
    assert "acme.beam.shear_stress" in etrier("rules", "list", "--rules", pack).stdout
    assert "0.05 × fck" in etrier("rules", "show", "acme.beam.shear_stress", "--rules", pack).stdout
    assert "acme did not run" in etrier("check", model(), "--rules", pack).stderr
    done = etrier("check", model("codes: [", "codes: [acme, "), "--rules", pack, "--format", "json")
    found = verdict(json.loads(done.stdout), "B1", "acme.beam.shear_stress")
    assert (done.exit_code, found["status"], found["capacity"]) == (1, "fail", 1.25)
    (pack / "pack.yaml").write_text(first_yaml("rules.md").replace("0.05", "0.06"), "utf-8")
    assert etrier("rules", "test", pack).exit_code == 1


@needs_contract
def test_compare_puts_two_editions_side_by_side(tmp_path):
    path = tmp_path / "model.yaml"
    own = "    rpa2024: {zone: III, system: 1}\n    damping:"
    path.write_text(CONTRACT.read_text().replace("    damping:", own))
    text = etrier("compare", path, "--codes", "rpa99", "rpa2024").stdout
    assert re.search(r"base_shear\.x +kN +643\.19 +\d+", text)
    # 900 kN / (0.09 m2 x 25 MPa) = 0.4, against 0.30 and then 0.35.
    assert re.search(r"P1 +column\.axial_ratio +FAIL 1\.333 .* FAIL 1\.143", text)


def test_compare_keeps_each_concrete_codes_figures(model):
    done = etrier("compare", model(), "--codes", "bael91", "ec2", "--format", "json")
    (pair,) = [one for one in json.loads(done.stdout)["verdicts"] if one["name"] == "beam.bending"]
    # 327.8 kN of steel, on blocks at 14.17 and 16.67 MPa.
    capacities = [one["capacity"] for one in pair["under"].values()]
    assert capacities == pytest.approx([327.8 * (0.45 - 0.04628), 327.8 * (0.45 - 0.03934)], 1e-3)
