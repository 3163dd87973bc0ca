"""API keys. Only a key's hash is stored; 192 random bits need no slow hash."""

import hashlib
import secrets
from datetime import UTC, datetime
from enum import StrEnum

from msgspec import Struct
from sqlalchemy import bindparam, insert, select, update

from etrier.store.database import Database
from etrier.store.tables import keys


class Role(StrEnum):
    SUBMITTER = "submitter"
    VIEWER = "viewer"
    AUDITOR = "auditor"
    ADMIN = "admin"


class Key(Struct, frozen=True):
    id: str
    firm: str
    role: str
    label: str
    created: str
    revoked: str | None

    @property
    def name(self) -> str:
        """How seals and waivers name the key's holder."""
        return f"{self.label} ({self.id})" if self.label else self.id


_ALL = select(*(keys.c[field] for field in Key.__struct_fields__))
_LIVE = _ALL.where(keys.c.digest == bindparam("digest"), keys.c.revoked.is_(None))


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


def create_key(database: Database, firm: str, role: str, label: str = "") -> str:
    """Return the new key. It cannot be shown again."""
    key_id = secrets.token_hex(6)
    token = f"etr_{key_id}_{secrets.token_hex(24)}"
    row = {"id": key_id, "firm": firm, "role": Role(role).value, "label": label, "created": now()}
    with database.write() as connection:
        connection.execute(insert(keys), {**row, "digest": _digest(token)})
    return token


def find_key(database: Database, token: str) -> Key | None:
    with database.read() as connection:
        row = connection.execute(_LIVE, {"digest": _digest(token)}).first()
    return Key(*row) if row else None


def list_keys(database: Database) -> list[Key]:
    with database.read() as connection:
        return [Key(*row) for row in connection.execute(_ALL.order_by(keys.c.created))]


def revoke_key(database: Database, id_or_token: str) -> bool:
    """Return whether there is such a key."""
    named = (keys.c.id == id_or_token) | (keys.c.digest == _digest(id_or_token))
    with database.write() as connection:
        connection.execute(
            update(keys).where(named, keys.c.revoked.is_(None)).values(revoked=now())
        )
        return connection.execute(_ALL.where(named)).first() is not None


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()
