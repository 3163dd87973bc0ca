"""The signed hash chain: one seal for each revision."""

import hashlib
import zlib
from typing import Any

import msgspec
from msgspec import Struct
from sqlalchemy import Connection, bindparam, select

from etrier.store.database import insert_rows
from etrier.store.tables import revisions

FORMAT = 1


class Seal(Struct, frozen=True, kw_only=True):
    """What is signed. In a revision whose status is `error`, the three digests are null."""

    format: int
    firm: str
    project: str
    revision: int
    previous: str | None  # the hash of the seal before
    event: dict[str, str]  # source, id, type, sender, received, digest
    engine: str | None
    rulebook: str  # the digest of the rule packs
    status: str
    tally: dict[str, int]  # the counts from which the status follows
    error: str | None
    model: str | None  # Merkle roots
    results: str | None
    findings: str | None


class Signed(Struct, frozen=True):
    seal: Seal
    hash: str
    key: str  # Ed25519, in hexadecimal
    signature: str  # of `message(hash)`


def canonical(value: Any) -> bytes:
    """JSON with sorted keys and no spaces: equal values give equal bytes."""
    return msgspec.json.encode(value, order="sorted")


def digest(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()


def hash_of(seal: Seal | dict[str, Any]) -> str:
    return digest(canonical(seal)).hex()


def message(seal_hash: str) -> bytes:
    return f"etrier seal {seal_hash}".encode()


_DECODER = msgspec.json.Decoder(Signed)
_RANGE = (
    select(revisions.c.data)
    .where(
        revisions.c.project == bindparam("project"),
        revisions.c.revision.between(bindparam("first"), bindparam("last")),
    )
    .order_by(revisions.c.revision)
)


def stored_seals(connection: Connection, project: int, first: int, last: int) -> list[bytes]:
    """Each in JSON."""
    found = connection.scalars(_RANGE, {"project": project, "first": first, "last": last})
    return [zlib.decompress(data) for data in found]


def write_seal(connection: Connection, project: int, signed: Signed) -> None:
    data = zlib.compress(msgspec.json.encode(signed))
    insert_rows(connection, revisions, [(project, signed.seal.revision, data)])


def read_seals(connection: Connection, project: int, first: int, last: int) -> list[Signed]:
    return [_DECODER.decode(data) for data in stored_seals(connection, project, first, last)]


def read_seal(connection: Connection, project: int, revision: int) -> Signed:
    return read_seals(connection, project, revision, revision)[0]
