import io
import json
import math
import random
import zipfile

import msgspec
import pytest
from typer.testing import CliRunner

from etrier.bus.messages import Part
from etrier.cli.main import build
from etrier.engine.records import Result
from etrier.store.signing import Signer
from tests.support.stored import SHEAR, Desk, building, loaded, member


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    with Desk(tmp_path_factory.mktemp("desk")) as opened:
        yield opened


def download(desk, name, **query):
    with zipfile.ZipFile(io.BytesIO(desk.get(f"/v1/projects/{name}/bundle", **query).content)) as z:
        return {name: z.read(name) for name in z.namelist()}


@pytest.fixture(scope="module")
def project(desk):
    name = desk.project()
    desk.patch(name, {"elements": {"B3": member(V=130), "B1": None}})
    desk.patch(name, {"elements": {"B1": member()}})
    return name


@pytest.fixture
def files(desk, project):
    return download(desk, project)


@pytest.fixture
def verify(desk, tmp_path):
    def run(files, *options):
        with zipfile.ZipFile(tmp_path / "bundle.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return command(tmp_path / "bundle.zip", *options)

    return run


def command(*arguments):
    found = CliRunner().invoke(
        build("verify"), ["verify", *map(str, arguments)], catch_exceptions=False
    )
    return found.exit_code, found.output


def altered(output):
    return [
        line.removeprefix("ALTERED").strip() for line in output.splitlines() if "ALTERED" in line
    ]


def edit(files, name, change):
    document = json.loads(files[name])
    change(document)
    return files | {name: json.dumps(document)}


def test_every_revision_verifies_with_the_key(desk, project, verify, tmp_path):
    (tmp_path / "key.txt").write_text(Signer(desk.data).public + "\n", encoding="utf-16")
    for revision, key in ((1, Signer(desk.data).public), (2, tmp_path / "key.txt")):
        status, output = verify(download(desk, project, revision=revision), "--key", key)
        assert (status, "6 verdicts replayed" in output, "Warning" in output) == (0, True, False)
        assert "the pack t is not one of" in output


def test_without_a_key_it_says_so_and_with_another_it_fails(files, verify, tmp_path):
    status, output = verify(files)
    assert (status, "no --key was given" in output) == (0, True)
    status, output = verify(files, "--key", Signer(tmp_path).public)
    assert (status, "another key" in output) == (1, True)
    assert verify(files, "--key", "nonsense")[0] == 2


def test_saving_it_again_alters_nothing(files, verify):
    files["model.json"] = json.dumps(json.loads(files["model.json"]), sort_keys=True)
    assert verify({f"bundle/{name}": content for name, content in files.items()})[0] == 0


def test_an_altered_element_is_named_with_the_verdict_that_it_changes(files, verify):
    status, output = verify(
        edit(files, "model.json", lambda model: model["elements"]["B2"]["forces"][0].update(V=80))
    )
    assert (status, altered(output)) == (1, ["model.json: element B2 was altered"])
    assert f"B2, {SHEAR}: the bundle has fail (120 against 100), the replay gives pass" in output


def test_an_altered_report_is_named_field_by_field(files, verify):
    def forge(report):
        failing = [row for row in report["verdicts"] if row["status"] == "fail"]
        report["status"] = failing[0]["status"] = "pass"
        report["verdicts"].remove(failing[1])

    assert altered(verify(edit(files, "report.json", forge))[1]) == [
        "report.json: status reads 'pass', not 'fail'",
        f"report.json: B2, {SHEAR}: status reads 'pass', not 'fail'",
        f"report.json: B3, {SHEAR} was removed",
    ]


@pytest.mark.parametrize(
    ("name", "old", "new", "expected"),
    [
        ("rules/t/pack.yaml", b"100 * kN", b"900 * kN", "rules/t/pack.yaml: the file was altered"),
        ("results.msgpack", b"fail", b"pass", "the elements result of B2 was altered"),
        ("seals.jsonl", b'"tests"', b'"other"', "the seal of revision 1 was altered"),
        ("model.json", b'"fck": 25', b'"fck": 35', "the header was altered"),
        ("model.json", b'"fck": 25', b'"fck": 35, "fck": 25', "a key is given twice"),
        ("findings.json", b'"unavailable"', b'"note": 1, "unavailable"', "a finding was altered"),
        ("index.json", b'"B2"', b'"B7"', "index.json: it does not describe"),
        ("report.json", b"{", b"\x1b[2J", "report.json: it cannot be read"),
    ],
)
def test_each_altered_file_is_named(files, verify, name, old, new, expected):
    assert old in files[name]
    status, output = verify(files | {name: files[name].replace(old, new, 1)})
    assert (status, any(expected in line for line in altered(output))) == (1, True), output


def test_altering_the_index_to_match_does_not_help(desk, files, verify):
    other = download(desk, desk.project(building(B1=member())))
    status, output = verify(other | {"seals.jsonl": files["seals.jsonl"]})
    assert (status, "model.json: it was altered, and so was index.json" in output) == (1, True)
    index = json.loads(files["index.json"])
    del index["rules"]["findings/failures.yaml"], files["rules/findings/failures.yaml"]
    assert (
        "not the rule files that were sealed"
        in verify(files | {"index.json": json.dumps(index)})[1]
    )


def test_a_gap_in_the_chain_a_missing_file_and_an_added_one_are_named(files, verify):
    first, _, third = files["seals.jsonl"].splitlines(keepends=True)
    assert "the chain is broken" in verify(files | {"seals.jsonl": first + third})[1]
    assert altered(verify(files | {"approval.txt": b"x"})[1]) == ["approval.txt was added"]
    for name in files:
        status, output = verify({other: files[other] for other in files if other != name})
        assert (status, name in altered(output)[0]) == (1, True)


@pytest.mark.parametrize(("factor", "expected"), [(math.nextafter(1, 2), 0), (1.0001, 1)])
def test_the_replay_forgives_a_last_digit_but_not_a_wrong_result(desk, verify, factor, expected):
    name = desk.project()
    items = desk.bus.senders["acme", name].messages(loaded("B1", V=70), patch=True)
    for index, item in enumerate(items):
        if isinstance(item, Part) and item.service == "elements":
            results = msgspec.msgpack.decode(item.results, type=list[Result])
            results[0].verdicts[0].capacity *= factor
            items[index] = msgspec.structs.replace(item, results=msgspec.msgpack.encode(results))
    desk.bus.deliver(items)
    status, output = verify(download(desk, name))
    assert (status, altered(output), "DIFFERS" in output) == (expected, [], bool(expected))


def test_no_damage_passes_or_crashes(files, verify):
    dice = random.Random(3)
    for name in sorted(files) * 4:
        content = bytearray(files[name])
        place = dice.choice([n for n, byte in enumerate(content) if byte not in b" \n0123456789"])
        content[place] = dice.choice([byte for byte in b'\0"[{7z' if byte != content[place]])
        assert verify(files | {name: bytes(content)})[0] == 1, (name, place)
    for name in sorted(files):
        for content in (b"", b"null", b"[]", b"{}", b"[" * 100_000):
            assert verify(files | {name: content})[0] == 1, (name, content[:9])


def test_what_is_no_bundle_is_bad_input(verify, tmp_path):
    (tmp_path / "text.zip").write_text("hello")
    assert command(tmp_path / "text.zip")[0] == command(tmp_path / "absent.zip")[0] == 2
    assert verify({"other.txt": b""})[0] == 2
    status, output = verify({"seals.jsonl": bytes(40_000_000)})
    assert (status, "far more than a bundle" in output) == (2, True)
