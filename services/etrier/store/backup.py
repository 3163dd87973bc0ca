"""A data folder and its database in one ZIP archive.

Inside the archive the database is always an SQLite file, so a backup restores to either kind.
"""

import os
import shutil
import sqlite3
import tempfile
import zipfile
import zlib
from contextlib import closing
from pathlib import Path

import msgspec
from sqlalchemy import func, select, text

from etrier.store.database import FILE, Database, StoreError, insert_rows
from etrier.store.keys import now
from etrier.store.tables import metadata
from etrier.version import VERSION

FORMAT = 1
_LABEL = "etrier-backup.json"
_LEFT_OUT = {FILE, f"{FILE}-wal", f"{FILE}-shm", "metrics", "serve.lock"}


def back_up(data: Path, url: str | None, target: Path) -> None:
    """Nothing may write to the folder or to the database meanwhile."""
    if target.exists():
        raise StoreError(f"{target} exists already: choose another name")
    if target.resolve().is_relative_to(data.resolve()):
        raise StoreError("the archive must be outside the data folder")
    if url is None and not (data / FILE).exists():
        raise StoreError(f"{data} holds no database: check --data, or give --database")
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:
        copy, draft = Path(folder, FILE), Path(folder, "draft.zip")
        if url is None:
            with (
                closing(sqlite3.connect(data / FILE)) as old,
                closing(sqlite3.connect(copy)) as new,
            ):
                old.backup(new)
        else:
            with closing(Database(data, url)) as source, closing(Database(Path(folder))) as local:
                _copy_tables(source, local)
        draft.touch(mode=0o600)  # it holds the signing key and the broker's passwords
        with draft.open("wb") as file:
            with zipfile.ZipFile(
                file, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
            ) as archive:
                label = {"format": FORMAT, "engine": VERSION, "created": now()}
                archive.writestr(_LABEL, msgspec.json.encode(label))
                archive.write(copy, FILE)
                for top in sorted(one for one in data.iterdir() if one.name not in _LEFT_OUT):
                    for path in (top, *sorted(top.rglob("*"))):
                        archive.write(path, path.relative_to(data).as_posix())
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)


def restore(source: Path, data: Path, url: str | None) -> None:
    """Fill an empty folder, and an empty database if one is named. A failure leaves both empty."""
    if data.exists() and any(data.iterdir()):
        raise StoreError(f"{data} is not empty: restore into a new folder")
    data.mkdir(parents=True, exist_ok=True, mode=0o700)
    with tempfile.TemporaryDirectory(dir=data) as folder:
        draft = Path(folder)
        _extract(source, draft)
        with closing(Database(draft)) as local:
            if url is not None:
                with closing(Database(draft, url)) as target:
                    _copy_tables(local, target)
        for path in draft.rglob("*"):
            path.chmod(0o700 if path.is_dir() else 0o600)
        for path in list(draft.iterdir()):
            if path.name != _LABEL and not (url and path.name in _LEFT_OUT):
                shutil.move(path, data / path.name)


def _extract(source: Path, folder: Path) -> None:
    try:
        with zipfile.ZipFile(source) as archive:
            label = msgspec.json.decode(archive.read(_LABEL), type=dict[str, int | str])
            if label["format"] != FORMAT:
                raise StoreError(f"{source} is from a later release: upgrade etrier")
            archive.getinfo(FILE)
            archive.extractall(folder)  # checks each file's CRC, and keeps it inside the folder
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, msgspec.DecodeError) as error:
        raise StoreError(f"{source} is damaged, or is not a backup ({error})") from None


def _copy_tables(source: Database, target: Database) -> None:
    with source.read() as reading, target.write() as writing:
        if any(writing.scalar(select(func.count()).select_from(t)) for t in metadata.sorted_tables):
            raise StoreError("the database is not empty: restore into a new one")
        if not source.is_sqlite:
            reading.execution_options(isolation_level="REPEATABLE READ")
        for table in metadata.sorted_tables:
            rows = reading.execute(select(table).execution_options(yield_per=1_000))
            for some in rows.partitions():
                insert_rows(writing, table, [tuple(row) for row in some])
        if not target.is_sqlite:
            writing.execute(text("SELECT setval('projects_id_seq', max(id)) FROM projects"))
