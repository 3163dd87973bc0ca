import json

import pytest
from typer.testing import CliRunner

from etrier.cli.main import build
from etrier.model.documents import read_file
from etrier.model.validation import read_model
from etrier.pipeline import check
from tests.importers.samples import BEAM_FORCES, E2K
from tests.support.checking import verdict


@pytest.fixture
def etrier(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(build(words[0]), [str(word) for word in words])


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_the_template_imports_into_the_starter_and_agrees_with_it(etrier, tmp_path, lang):
    assert etrier("init", "--lang", lang).exit_code == 0
    assert etrier("import", "members.xlsx", "--into", "model.yaml", "-o", "new.json").exit_code == 0
    starter, merged = (check(tmp_path / name).report() for name in ("model.yaml", "new.json"))
    assert merged["verdicts"] == starter["verdicts"]
    assert starter["status"] == "pass"
    again = etrier("init")
    assert (again.exit_code, "already there" in again.stderr) == (2, True)


def test_an_import_with_no_option_gives_a_model_that_is_incomplete(etrier, write, tmp_path):
    result = etrier("import", write(E2K), write(BEAM_FORCES), "--output", "m.yaml", "--lang", "fr")
    assert result.exit_code == 0
    assert "Reste à associer ou à fournir" in result.stdout
    assert check(tmp_path / "m.yaml").report()["status"] == "incomplete"


def bending(etrier, tmp_path, *words):
    assert etrier("import", *words, "--into", "model.yaml").exit_code == 0
    return verdict(check(tmp_path / "model.yaml").report(), "B1", "bael91.beam.bending")


def test_no_member_passes_beside_an_unmapped_combination(etrier, write, tmp_path):
    etrier("init")
    table = write(BEAM_FORCES.replace("75.5", "755"))
    assert bending(etrier, tmp_path, table)["status"] == "incomplete"
    assert bending(etrier, tmp_path, "--map", "DCon1=ELU")["status"] == "fail"
    assert bending(etrier, tmp_path, "--map", "DCon*=ignored")["status"] == "pass"


def test_no_member_passes_on_a_missing_column_of_moments(etrier, write, tmp_path):
    etrier("init")
    table = write("Story,Beam,Output Case,P,V2,V3,T,M2\nRDC,B1,ELU,0,5,0,0,0\n")
    assert bending(etrier, tmp_path, table, "--units", "kN,m")["status"] == "incomplete"


def test_a_flat_beam_is_checked_about_the_axis_that_etabs_bends(etrier, write, tmp_path):
    etrier("init")
    bars = write("Id;Bottom;Top;d (cm)\nB1;5HA14;5HA14;17\n")
    found = bending(etrier, tmp_path, write(E2K), write(BEAM_FORCES), bars)
    # b 70, d 17 cm: 7.70 cm2 x 348 MPa = 268 kN, on a lever arm a little under 17 - 1.35 cm.
    # With the axes swapped the beam would be 70 cm deep, and carry four times as much.
    assert (found["status"], found["demand"]) == ("fail", 75.5)
    assert found["capacity"] == pytest.approx(41.9, rel=0.02)


def test_a_file_is_never_lost(etrier, write, tmp_path):
    (tmp_path / "m.json").write_text("my work")
    assert etrier("import", write("nothing here"), "-o", "m.json").exit_code == 2
    assert (tmp_path / "m.json").read_text() == "my work"
    assert etrier("import", write(BEAM_FORCES), "-o", "m.json").exit_code == 0
    assert (tmp_path / "m.json.bak").read_text() == "my work"
    assert json.loads((tmp_path / "m.json").read_bytes())["project"] == "m"
    assert "B1@RDC" in read_model(read_file(tmp_path / "m.json").data).elements


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["-o", "file1"], "is being imported"),
        ([], "--output MODEL"),
        (["absent.csv", "-o", "m.yaml"], "absent.csv: cannot be read"),
        (["-o", "."], "cannot be written"),
        (["--into", "file1", "-o", "m.yaml"], "file1"),
        (["-o", "m.yaml", "--map", "DCon1"], "NAME=SITUATION"),
        (["-o", "m.yaml", "--units", "kN"], "a force and a length"),
        (["-o", "m.yaml", "--zero", "M3"], "choose among"),
        (["-o", "m.yaml", "--code", "bael9"], "did you mean 'bael91'"),
    ],
)
def test_bad_arguments_exit_with_2(etrier, write, words, message):
    result = etrier("import", write(BEAM_FORCES), *words)
    assert result.exit_code == 2
    assert message in result.stderr
