"""Connections and transactions that behave alike on SQLite and PostgreSQL."""

import sqlite3
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, Table, create_engine, event, inspect, make_url, text
from sqlalchemy.exc import ArgumentError

FILE = "etrier.db"
SCHEMA = "0001"  # the last migration
_MIGRATION_LOCK = 0x657472696572
_BUSY_SECONDS = 60
_ROWS_AT_ONCE = 500
_CACHE_KB = 16_000


class StoreError(Exception):
    """The store cannot be used as asked. The message is for the operator."""


class Database:
    """Opens the database, and brings its schema up to date."""

    def __init__(self, data: Path, url: str | None = None) -> None:
        self.engine = _engine(data, url)
        self.is_sqlite = self.engine.dialect.name == "sqlite"
        try:
            self._migrate()
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self.engine.dispose()

    def read(self) -> Connection:
        """No snapshot is needed: what stood in a sealed revision never changes."""
        return self.engine.connect()

    @contextmanager
    def write(self) -> Iterator[Connection]:
        with self.engine.begin() as connection:
            if self.is_sqlite:
                # A transaction that starts by reading could not wait for the write lock later.
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection

    def _migrate(self) -> None:
        with self.read() as connection:
            if _schema_of(connection) == SCHEMA:
                return
        from alembic import command
        from alembic.config import Config
        from alembic.script import ScriptDirectory

        config = Config()
        folder = Path(__file__).with_name("migrations")
        config.set_main_option("script_location", str(folder).replace("%", "%%"))
        known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
        with self.write() as connection:
            if not self.is_sqlite:
                connection.execute(text(f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"))
            found = _schema_of(connection)
            if found is not None and found not in known:
                raise StoreError(
                    f"the database was written by a later release (schema {found}): upgrade etrier"
                )
            config.attributes["connection"] = connection
            command.upgrade(config, "head")


def insert_rows(
    connection: Connection, table: Table, rows: Sequence[tuple[Any, ...]], on_conflict: str = ""
) -> None:
    """Insert tuples in column order, straight through the driver: a tower has 100 000 rows."""
    mark = "?" if connection.dialect.name == "sqlite" else "%s"
    # Many rows to a statement: the driver takes the interpreter's lock back after each one.
    whole = 0 if on_conflict else len(rows) - len(rows) % _ROWS_AT_ONCE
    groups = (rows[start : start + _ROWS_AT_ONCE] for start in range(0, whole, _ROWS_AT_ONCE))
    if whole:
        values = [tuple(chain.from_iterable(group)) for group in groups]
        connection.exec_driver_sql(_insert(table, mark, "", _ROWS_AT_ONCE), values)
    if rows[whole:]:
        connection.exec_driver_sql(_insert(table, mark, on_conflict, 1), list(rows[whole:]))


def run(connection: Connection, query: str, values: Sequence[Any]) -> list[Any]:
    """The rows of a query that is written out, with a question mark for each value."""
    marked = query if connection.dialect.name == "sqlite" else query.replace("?", "%s")
    return list(connection.exec_driver_sql(marked, tuple(values)).all())


@contextmanager
def roomy(connection: Connection, wanted: bool) -> Iterator[None]:
    """Lend SQLite a cache that holds a tower's indexes while they are written."""
    if not wanted or connection.dialect.name != "sqlite":
        yield
        return
    connection.exec_driver_sql(f"PRAGMA cache_size = -{16 * _CACHE_KB}")
    try:
        yield
    finally:
        connection.exec_driver_sql(f"PRAGMA cache_size = -{_CACHE_KB}")


def chunks(names: Sequence[str], size: int = 500) -> Iterator[Sequence[str]]:
    """Both databases limit the number of parameters in a statement."""
    return (names[start : start + size] for start in range(0, len(names), size))


@cache
def _insert(table: Table, mark: str, on_conflict: str, count: int) -> str:
    columns = ", ".join(f'"{column.name}"' for column in table.columns)
    marks = ", ".join([f"({', '.join(mark for _ in table.columns)})"] * count)
    conflict = f" ON CONFLICT {on_conflict}" if on_conflict else ""
    return f'INSERT INTO "{table.name}" ({columns}) VALUES {marks}{conflict}'


def _schema_of(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    return connection.scalar(text("SELECT version_num FROM alembic_version"))  # type: ignore[no-any-return]


def _engine(data: Path, url: str | None) -> Engine:
    if url is None:
        data.mkdir(parents=True, exist_ok=True, mode=0o700)
        return _sqlite(URL.create("sqlite", database=str(data / FILE)))
    try:
        parsed = make_url(url)
    except (ArgumentError, ValueError):
        raise StoreError("--database is not a URL such as postgresql://user@host/name") from None
    backend = parsed.get_backend_name()
    if backend == "sqlite":
        return _sqlite(parsed)
    if backend not in ("postgres", "postgresql"):
        raise StoreError(f"--database names {backend}: use postgresql or sqlite")
    try:
        return create_engine(
            parsed.set(drivername="postgresql+psycopg"),
            pool_pre_ping=True,
            max_overflow=15,
            hide_parameters=True,
        )
    except ImportError:
        raise StoreError("PostgreSQL needs its driver: pip install 'etrier[postgres]'") from None


def _sqlite(url: URL) -> Engine:
    engine = create_engine(
        url,
        connect_args={"timeout": _BUSY_SECONDS, "isolation_level": None},
        max_overflow=-1,
        pool_use_lifo=True,  # the connection used last has the warmest cache
        hide_parameters=True,
    )
    event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    # Two processes that create the file at once do not wait for each other on this pragma.
    deadline = time.monotonic() + _BUSY_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            break
        except sqlite3.OperationalError as error:
            if "locked" not in str(error) or time.monotonic() > deadline:
                raise
            time.sleep(0.02)
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute(f"PRAGMA cache_size = -{_CACHE_KB}")
    # Some builds write zeros over every freed page, which doubles the cost of the inbox.
    connection.execute("PRAGMA secure_delete = FAST")
    connection.execute("PRAGMA journal_size_limit = 16000000")
