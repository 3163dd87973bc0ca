"""The documents as users get them: from the command line, and from the API."""

from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest
import yaml
from typer.testing import CliRunner

from etrier.cli.main import build
from etrier.reports.formats import FORMATS
from tests.reports.samples import records, sheets, text_of
from tests.support.packs import beam, model, row
from tests.support.stored import SHEAR, Desk

REASON = "Étayé ; voir <b>l'essai</b> #3"


@pytest.fixture(scope="module")
def download(tmp_path_factory):
    with Desk(tmp_path_factory.mktemp("desk")) as desk:
        path = f"/v1/projects/{desk.project()}"
        waiver = {"element": "B2", "rule": SHEAR, "reason": REASON}
        desk.call("POST", f"{path}/waivers", role="auditor", json=waiver).raise_for_status()

        def get(name):
            answer = desk.get(f"{path}/report", format=name, lang="fr")
            assert answer.headers["content-type"] == FORMATS[name].media_type
            return answer.content

        yield get


@pytest.mark.parametrize("name", ["html", "pdf"])
def test_the_note_shows_a_waiver_beside_a_failure_that_still_fails(download, name):
    text = text_of(name, download(name))
    failures = text.rpartition("Exigences non vérifiées")[2].partition("sans conclusion")[0]
    assert REASON in failures
    assert "1,200 NON VÉRIFIÉ" in failures
    assert REASON in text.rpartition("NON VÉRIFIÉ, taux 1,200")[2]
    assert "Des exigences ne sont pas vérifiées" in text


def test_so_do_the_workbook_and_junit(download):
    first = records(sheets(download("xlsx"))["Vérifications"])[0]
    assert (first["Élément"], first["État"]) == ("B2", "NON VÉRIFIÉ")
    assert first["Dérogation"].endswith(REASON)
    assert fromstring(download("junit")).find(".//failure").get("message").endswith(REASON)


@pytest.mark.parametrize(
    ("suffix", "start"),
    [("html", b"<!DOCTYPE html>"), ("pdf", b"%PDF"), ("xlsx", b"PK"), ("xml", b"<?xml")],
)
def test_the_command_writes_the_file_and_exits_with_the_outcome(
    tmp_path, monkeypatch, suffix, start
):
    monkeypatch.chdir(tmp_path)
    Path("m.yaml").write_text(yaml.safe_dump(model(["bael91"], B=beam(row(V=2000)))))
    done = CliRunner().invoke(build("check"), ["check", "m.yaml", "--output", f"note.{suffix}"])
    assert done.exit_code == 1
    assert Path(f"note.{suffix}").read_bytes().startswith(start)
