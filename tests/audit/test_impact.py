import json

import pytest
import yaml
from typer.testing import CliRunner

from etrier.cli.main import build
from tests.support.packs import TITLE, entry
from tests.support.stored import SHEAR, building, member, pack


@pytest.fixture
def impact(tmp_path):
    """The pack in use allows 100 kN; the members carry 50, 90 and 120."""

    def write(path, content):
        (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / path).write_text(yaml.safe_dump(content))
        return tmp_path / path

    def run(folder, content, *options, codes=("t",)):
        members = building(A=member(V=50), B=member(V=90), C=member(V=120))
        model = write("model.yaml", members | {"codes": list(codes)})
        own, new = write("own/t/pack.yaml", pack()), write(f"new/{folder}/pack.yaml", content)
        arguments = ["rules", "impact", new.parent, model, "--rules", own.parent, *options]
        return CliRunner().invoke(build("rules"), list(map(str, arguments)), catch_exceptions=False)

    return run


def flips(outcome):
    (found,) = json.loads(outcome.stdout)["models"]
    return [
        (one["element"], one["before"] and one["before"]["status"], one["after"]["status"])
        for one in found["flipped"]
    ], found["moved"]


@pytest.mark.parametrize("folder", ["t", "t-2027"])
def test_an_edited_copy_takes_the_place_of_its_pack(impact, folder):
    assert flips(impact(folder, pack(80), "--format", "json")) == ([("B", "pass", "fail")], 2)


@pytest.mark.parametrize("codes", [["t"], ["office"]])
def test_a_pack_that_extends_one_in_use_is_applied(impact, codes):
    office = {"title": TITLE, "extends": "t", "applies_to": "beam", "rules": pack(130)["rules"][:1]}
    outcome = impact("office", office, "--format", "json", codes=codes)
    assert flips(outcome) == ([("C", "fail", "pass")], 2)


def test_a_new_pack_brings_new_verdicts(impact):
    rule = entry("office.beam.span", check="span <= 4 * m", unit="m")
    outcome = impact(
        "office", {"title": TITLE, "applies_to": "beam", "rules": [rule]}, "--format", "json"
    )
    assert flips(outcome) == ([(name, None, "fail") for name in "ABC"], 0)


def test_the_table_names_each_flip_and_a_bad_model_does_not_hide_the_rest(impact):
    outcome = impact("t", pack(130), "absent.yaml")
    assert "fail -> pass; 1 verdict(s) flip" in outcome.stdout
    assert outcome.stdout.splitlines()[-1].split() == ["C", SHEAR, "fail", "1.200", "pass", "0.923"]
    assert (outcome.exit_code, "absent.yaml" in outcome.stderr) == (2, True)
