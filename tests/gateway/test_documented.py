"""The pages for integrators and auditors, and a backup, on a real service."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from etrier.cli.main import build
from tests.support.checking import ROOT
from tests.support.server import Server, environment, event

pytestmark = pytest.mark.skipif(
    os.name == "nt" or not shutil.which("curl"), reason="the examples need bash and curl"
)


def command(*arguments):
    return CliRunner().invoke(
        build(arguments[0]), list(map(str, arguments)), catch_exceptions=False
    )


def printed(*arguments):
    outcome = command(*arguments)
    assert outcome.exit_code == 0, outcome.output
    return outcome.stdout.strip()


def run_page(page, variables, folder):
    """In a block, a line that starts with `# ` is something that the block must print."""
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    blocks = re.findall(r"^```(bash|python)\n(.*?)^```", text, re.DOTALL | re.MULTILINE)
    assert blocks
    for language, code in blocks:
        shell = ["bash", "-ec", f'etrier() {{ "$PYTHON" -m etrier "$@"; }}\n{code}']
        done = subprocess.run(
            shell if language == "bash" else [sys.executable, "-c", code],
            env=environment(PYTHON=sys.executable, no_proxy="*", **variables),
            cwd=folder,
            capture_output=True,
            encoding="utf-8",
            timeout=120,
        )
        assert done.returncode == 0, code + done.stderr + done.stdout
        expected = re.findall(r"^# (.*)", code, re.MULTILINE)
        assert expected
        assert [line for line in expected if line not in done.stdout] == [], done.stdout


def test_the_examples_run_and_a_restored_backup_carries_on(tmp_path):
    with Server(tmp_path / "first") as server:
        data = ("--data", server.data)

        def key(firm, role):
            return printed("keys", "create", *data, "--firm", firm, "--role", role)

        variables = {
            "URL": server.url,
            "FIRM": "acme",
            "NATS_URL": printed("nats", "create", *data, "--firm", "acme"),
            "KEY": key("acme", "submitter"),
            "ADMIN_KEY": key("acme", "admin"),
            "AUDITOR_KEY": key("control", "auditor"),
            "PUBLIC_KEY": printed("keys", "public", *data),
        }
        run_page("integrators.md", variables, tmp_path)
        run_page("auditors.md", variables, tmp_path)
        report = server.report("school")
        assert "Stop the service" in command("backup", tmp_path / "saved.zip", *data).stderr

    restored = Server(tmp_path / "second")
    printed("backup", tmp_path / "saved.zip", *data)
    printed("restore", tmp_path / "saved.zip", "--data", restored.data)
    shutil.rmtree(server.data)
    with restored:
        assert restored.report("school") == report
        assert restored.post((tmp_path / "event.json").read_bytes()).json()["revision"] == 1
        assert restored.post(event("school", {}, "changed")).json()["revision"] == 5
        (tmp_path / "later.zip").write_bytes(restored.get("/v1/projects/school/bundle").content)
    assert "Verified" in printed("verify", tmp_path / "later.zip", "--key", variables["PUBLIC_KEY"])


def test_keys_are_listed_revoked_and_granted_from_the_command_line(tmp_path):
    data = ("--data", tmp_path / "data")
    assert "holds no database" in command("keys", "list", *data).stderr
    assert command("keys", "create", *data, "--firm", "a.b", "--role", "viewer").exit_code == 2
    key = printed("keys", "create", *data, "--firm", "acme", "--role", "viewer", "--label", "Bé")
    key_id, firm, role, _, state, label = printed("keys", "list", *data).split("\t")
    assert (key_id in key, firm, role, state, label) == (True, "acme", "viewer", "active", "Bé")
    printed("keys", "revoke", *data, key)
    assert "revoked" in printed("keys", "list", *data)
    grant = ("keys", "grant", *data, "--firm", "acme", "--project", "p", "--auditor", "control")
    assert "no project named p" in command(*grant).stderr
    assert [command(*grant, "--withdraw").exit_code for _ in range(2)] == [0, 2]
