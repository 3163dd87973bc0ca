"""Rule files and sheets, kept by hash: an old trace reads the same after the rules change."""

import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import msgspec
from msgspec import Struct
from sqlalchemy import Connection, select

from etrier.engine.rulebook import Rulebook
from etrier.engine.sheets import Sheet
from etrier.store.database import chunks, insert_rows
from etrier.store.recent import Recent
from etrier.store.seals import digest
from etrier.store.tables import blobs, books

_DESCRIPTION = ""


class Description(Struct):
    packs: list[dict[str, Any]]  # as in the report
    codes: list[dict[str, Any]]  # as in the model, with their parameters
    files: dict[str, str]  # the hash of each


@dataclass
class Book:
    id: str
    description: Description
    sheets: dict[str, Sheet] = field(default_factory=dict)


def book_id(rulebook: str, engine: str | None) -> str:
    return f"{rulebook}/{engine}"


class Books:
    """Reads books through a cache. After a rollback, start a new one."""

    def __init__(self) -> None:
        self._books: Recent[str, Book] = Recent(64)

    def get(self, connection: Connection, book: str) -> Book | None:
        if found := self._books.get(book):
            return found
        named = (books.c.book == book, books.c.name == _DESCRIPTION)
        query = select(blobs.c.data).join(books, books.c.hash == blobs.c.hash).where(*named)
        if (data := connection.scalar(query)) is None:
            return None
        description = msgspec.json.decode(zlib.decompress(data), type=Description)
        return self._books.put(book, Book(book, description))

    def sheets(self, connection: Connection, book: str) -> "Sheets":
        found = self.get(connection, book)
        assert found is not None, "a sealed revision has its book"
        return Sheets(connection, found)

    def keep(self, connection: Connection, book: str, rulebook: Rulebook) -> None:
        if self.get(connection, book) is None:
            files = _put(connection, {name: text.encode() for name, text in rulebook.files.items()})
            codes = [dict(code) for code in rulebook.listed]
            description = Description(rulebook.packs, codes, files)
            _list(connection, book, {_DESCRIPTION: msgspec.json.encode(description)})


class Sheets(dict[str, Sheet]):
    """A book's sheets, for as long as a connection is open. More are read when one is missing."""

    def __init__(self, connection: Connection, book: Book) -> None:
        super().__init__(book.sheets)
        self._connection, self.book = connection, book

    def __missing__(self, key: str) -> Sheet:
        self._read()
        if key not in self:
            raise KeyError(key)
        return self[key]

    def lacking(self, keys: set[str]) -> set[str]:
        if keys - self.keys():
            self._read()
        return keys - self.keys()

    def keep(self, sheets: Iterable[Sheet]) -> None:
        encoded = {sheet.key: msgspec.json.encode(sheet) for sheet in sheets}
        _list(self._connection, self.book.id, encoded)
        self._read()

    def _read(self) -> None:
        known = self.book.sheets
        query = select(books.c.name, books.c.hash).where(books.c.book == self.book.id)
        listed = self._connection.execute(query.where(books.c.name != _DESCRIPTION))
        found = _get(self._connection, {name: hash_ for name, hash_ in listed if name not in known})
        sheets = {name: msgspec.json.decode(data, type=Sheet) for name, data in found.items()}
        # Other threads may be copying the book's sheets, so they are replaced and not changed.
        self.book.sheets = known = known | sheets
        self.update(known)


def files_of(connection: Connection, book: Book) -> dict[str, str]:
    return {name: data.decode() for name, data in _get(connection, book.description.files).items()}


def _put(connection: Connection, contents: Mapping[str, bytes]) -> dict[str, str]:
    hashes = {name: digest(data).hex() for name, data in contents.items()}
    # In one order, so that two writers cannot wait for each other.
    rows = sorted((hashes[name], zlib.compress(data, 3)) for name, data in contents.items())
    insert_rows(connection, blobs, rows, "DO NOTHING")
    return hashes


def _list(connection: Connection, book: str, contents: Mapping[str, bytes]) -> None:
    rows = sorted((book, name, hash_) for name, hash_ in _put(connection, contents).items())
    insert_rows(connection, books, rows, "DO NOTHING")


def _get(connection: Connection, hashes: Mapping[str, str]) -> dict[str, bytes]:
    found = {
        hash_: zlib.decompress(data)
        for some in chunks(list(hashes.values()))
        for hash_, data in connection.execute(select(blobs).where(blobs.c.hash.in_(some)))
    }
    return {name: found[hash_] for name, hash_ in hashes.items()}
