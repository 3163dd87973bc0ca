"""The product as a stranger gets it: from a wheel, run away from the checkout."""

import os
import re
import subprocess
import sys

import psutil
import pytest

import etrier
from tests.support.checking import ROOT


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """Runs the wheel's own copy. Its dependencies are this interpreter's."""
    home = tmp_path_factory.mktemp("installed")
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", home, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-index"]
    wheel = next(home.glob("*.whl"))
    subprocess.run([*install, "--target", home / "site", wheel], check=True, capture_output=True)
    kept = {name: value for name, value in os.environ.items() if not name.startswith("ETRIER_")}
    environment = kept | {"PYTHONPATH": str(home / "site")}

    def run(*arguments):
        command = [sys.executable, *map(str, arguments)]
        options = {"cwd": home, "env": environment, "stdin": subprocess.DEVNULL}
        return subprocess.run(command, capture_output=True, encoding="utf-8", **options)

    assert str(home) in run("-c", "import etrier; print(etrier.__file__)").stdout
    return run


def test_the_demo_shows_each_buildings_failures_and_leaves_no_process(installed):
    done = installed("-m", "etrier", "demo")
    assert done.returncode == 0, done.stderr
    parts = re.split(r"===== (\w+) =====", done.stdout)[1:]
    shown = dict(zip(parts[::2], parts[1::2], strict=True))
    assert sorted(shown) == ["frame", "raft", "university", "villa", "walls"]
    for name, pattern in [
        ("villa", r"FAIL +A3\.2 +bael91\.beam\.bending .* 39\.61 +38\.87"),
        ("frame", r"the note states 71\.5\d* kN; the calculation gives 150\.[45]"),
        ("raft", r"FAIL .* foundation\.bearing "),
        ("raft", r"FAIL .* bael91\.beam\.links "),
        ("university", r"FAIL .* ec2\.beam\.bending .* 579"),
        ("walls", r"the note states 22\.8 tf; the calculation gives 32\.7"),
    ]:
        assert re.search(pattern, shown[name]), (name, pattern)
    port = int(re.search(r"http://127\.0\.0\.1:(\d+)/#key=\S+", done.stdout)[1])
    listening = [one for one in psutil.net_connections() if one.status == psutil.CONN_LISTEN]
    assert port not in [one.laddr.port for one in listening]


def test_the_wheel_carries_what_a_note_needs(installed, tmp_path):
    model = ROOT / "examples" / "raft" / "model.yaml"
    assert installed("-m", "etrier", "check", model, "-o", tmp_path / "note.pdf").returncode == 1
    assert (tmp_path / "note.pdf").read_bytes().startswith(b"%PDF")


def test_the_readmes_python_runs_and_the_api_is_what_it_names(monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    exec(re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.S)[1], names)
    assert (names["report"]["status"], names["trace"]["status"]) == ("fail", "fail")
    assert isinstance(names["checked"], etrier.Checked)
    with pytest.raises(etrier.InputError):
        etrier.check({})
