"""A digest of many named things, which a change updates at a cost that hardly follows their number.

The hash of a name puts it in one of 64 x 64 buckets. A node lists its children's digests by name,
and its own digest is the SHA-256 of that list. The root depends on the content alone, not on the
order of the changes, so a verifier can rebuild it from one revision.
"""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

import msgspec
from sqlalchemy import Connection, bindparam, select

from etrier.store.database import chunks, insert_rows
from etrier.store.tables import nodes

Node = dict[str, bytes]
Changes = Mapping[tuple[str, str], bytes | None]  # (owner, part) -> digest, or None to remove

_FAN = 64
_DECODER = msgspec.msgpack.Decoder(Node)
_READ = select(nodes.c.path, nodes.c.data).where(
    nodes.c.project == bindparam("project"), nodes.c.path.in_(bindparam("paths", expanding=True))
)


def root_of(leaves: Changes) -> str:
    return _digest(_updated("", leaves, lambda _: {})[""]).hex()


def update_root(connection: Connection, project: int, tree: str, changes: Changes) -> str:
    """Apply changes to a stored tree and return its root."""

    def load(paths: Sequence[str]) -> dict[str, Node]:
        return {
            path: _DECODER.decode(data)
            for some in chunks(paths)
            for path, data in connection.execute(_READ, {"project": project, "paths": some})
        }

    changed = _updated(tree, changes, load)
    rows = [(project, path, msgspec.msgpack.encode(node)) for path, node in changed.items()]
    insert_rows(connection, nodes, rows, "(project, path) DO UPDATE SET data = excluded.data")
    return _digest(changed[tree]).hex()


def _updated(
    tree: str, changes: Changes, load: Callable[[Sequence[str]], dict[str, Node]]
) -> dict[str, Node]:
    buckets: dict[str, dict[str, bytes | None]] = defaultdict(dict)
    for (owner, part), digest in changes.items():
        first, second = hashlib.sha256(owner.encode()).digest()[:2]
        buckets[f"{tree}/{first % _FAN}/{second % _FAN}"][f"{part}/{owner}"] = digest
    branches = {path.rpartition("/")[0] for path in buckets}
    paths = [*buckets, *branches, tree]  # children before their parents
    stored = load(paths)
    updated: dict[str, Node] = {}
    for path in paths:
        merged = {**stored.get(path, {}), **buckets[path]}
        node = updated[path] = {name: child for name, child in merged.items() if child}
        if path != tree:
            parent, _, name = path.rpartition("/")
            buckets[parent][name] = _digest(node) if node else None
    return updated


def _digest(node: Node) -> bytes:
    listing = sorted((name, child.hex()) for name, child in node.items())
    return hashlib.sha256(msgspec.json.encode(listing)).digest()
