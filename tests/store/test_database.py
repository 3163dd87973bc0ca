import subprocess
import sys
import zipfile
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import select, text

from etrier.aggregator.service import Aggregator
from etrier.store import keys, tables
from etrier.store.backup import back_up, restore
from etrier.store.database import SCHEMA, Database, StoreError
from etrier.store.signing import Signer
from tests.support.server import environment
from tests.support.stored import Sender, building, loaded


def test_the_migrations_build_the_tables_that_the_code_expects(store):
    context = MigrationContext.configure(store.connection)
    assert compare_metadata(context, tables.metadata) == []
    assert context.get_current_revision() == SCHEMA


def test_processes_that_start_together_share_one_schema_and_one_signing_key(tmp_path, url):
    program = (
        "import sys, pathlib; from etrier.store.database import Database\n"
        "from etrier.store.signing import Signer; import alembic.command\n"
        "print(flush=True); input(); data = pathlib.Path(sys.argv[1])\n"
        "print(Signer(data).public); Database(data, sys.argv[2] or None).close()"
    )
    command = [sys.executable, "-c", program, str(tmp_path / "data"), url or ""]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
    children = [subprocess.Popen(command, env=environment(), **pipes) for _ in range(3)]
    for child in children:
        child.stdout.readline()
    for child in children:
        child.stdin.write("\n")
    printed = {child.communicate(timeout=60)[0].strip() for child in children}
    assert [child.returncode for child in children] == [0, 0, 0]
    assert printed == {Signer(tmp_path / "data").public}


def test_a_later_release_s_database_is_left_alone(store):
    with store.archive.database.write() as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(StoreError, match="later release"):
        Database(store.data, store.url)


@pytest.mark.parametrize("bad", ["nonsense", "mysql://localhost/x"])
def test_an_unusable_url_is_explained(tmp_path, bad):
    with pytest.raises(StoreError, match="--database"):
        Database(tmp_path, bad)


def test_a_damaged_signing_key_is_never_replaced(tmp_path):
    (tmp_path / "signing.key").write_text("oops")
    with pytest.raises(StoreError, match="restore it"):
        Signer(tmp_path)
    assert (tmp_path / "signing.key").read_text() == "oops"


def test_keys_are_stored_hashed_and_can_be_revoked(store):
    database = store.archive.database
    token = keys.create_key(database, "acme", "viewer", "Site office")
    key = keys.find_key(database, token)
    assert (key.firm, key.role) == ("acme", "viewer")
    assert token[-48:] not in str(store.connection.execute(select(tables.keys)).all())
    assert keys.find_key(database, token[:-1] + "x") is None
    assert keys.revoke_key(database, key.id)
    assert keys.find_key(database, token) is None
    assert not keys.revoke_key(database, "unknown")


@pytest.mark.parametrize("into", ["sqlite", "postgresql"])
def test_a_backup_restores_to_either_database_and_the_chain_goes_on(store, tmp_path, request, into):
    store.send(building())
    token = keys.create_key(store.archive.database, "acme", "viewer")
    (store.data / "nats" / "empty").mkdir(parents=True)
    (store.data / "nats" / "1.blk").write_bytes(b"stream")
    first, *rest = store.sender.messages(loaded("B2", V=10), patch=True)
    store.receive([first])
    back_up(store.data, store.url, tmp_path / "saved.zip")

    data = tmp_path / "restored"
    url = request.getfixturevalue("postgres")() if into == "postgresql" else None
    restore(tmp_path / "saved.zip", data, url)
    assert (data / "nats" / "empty").is_dir()
    assert (data / "nats" / "1.blk").read_bytes() == b"stream"
    with closing(Aggregator(data, url)) as aggregator, closing(Database(data, url)) as database:
        assert aggregator.receive(rest, None) == store.receive(rest)
        assert keys.find_key(database, token).firm == "acme"
        other = Sender(name="other")
        assert aggregator.receive(other.messages(building()), other.project.rulebook)
    assert Signer(data).public == store.at().signed.key


def test_backup_and_restore_never_overwrite(store, tmp_path):
    store.send(building())
    saved, data = tmp_path / "saved.zip", tmp_path / "new"
    back_up(store.data, store.url, saved)
    with pytest.raises(StoreError, match="exists already"):
        back_up(store.data, store.url, saved)
    with pytest.raises(StoreError, match="is not empty"):
        restore(saved, store.data, None)
    with pytest.raises(StoreError, match="is not empty"):
        restore(saved, data, store.url or f"sqlite:///{store.data / 'etrier.db'}")
    content = bytearray(saved.read_bytes())
    with zipfile.ZipFile(saved) as archive:
        content[archive.getinfo("etrier.db").header_offset + 500] ^= 0xFF
    saved.write_bytes(content)
    with pytest.raises(StoreError, match="damaged"):
        restore(saved, data, None)
    assert list(data.iterdir()) == []
