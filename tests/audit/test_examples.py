"""A real building under the shipped packs, through the store and back."""

from etrier.audit.verify import verify
from etrier.engine.library import Library
from etrier.model.documents import read_file
from tests.support.checking import EXAMPLES, example
from tests.support.stored import Desk


def test_the_villa_reads_back_as_it_was_checked_and_its_bundle_verifies(tmp_path):
    local = example("villa")
    report, name = local.report(), local.model.header.project
    with Desk(tmp_path, Library.load()) as desk:
        desk.replace(name, read_file(EXAMPLES / "villa" / "model.yaml").data)
        assert desk.report(name) == report
        page = desk.get(f"/v1/projects/{name}/verdicts", limit=10_000).json()["verdicts"]
        assert sorted(page, key=lambda row: (row["element"], row["rule"])) == report["verdicts"]
        for row in page[:20]:
            asked = {"element": row["element"], "rule": row["rule"]}
            stored = desk.get(f"/v1/projects/{name}/trace", **asked).json()
            assert local.trace(**asked).items() <= stored.items()
        bill = desk.get(f"/v1/projects/{name}/quantities", **{"from": 1}).json()
        assert (bill["total"]["concrete"] > 0, bill["change"]["total"]["concrete"]) == (True, 0)
        (tmp_path / "villa.zip").write_bytes(desk.get(f"/v1/projects/{name}/bundle").content)
    outcome = verify(tmp_path / "villa.zip")
    assert (outcome.altered, outcome.differing) == ([], [])
    assert outcome.verdicts == len(report["verdicts"])
