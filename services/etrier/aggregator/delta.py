"""What a revision changes in the store. A part that is the same is left as it is."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import msgspec
from sqlalchemy import Connection

from etrier.bus.messages import CALCULATORS, Part, Revision
from etrier.engine.records import Result
from etrier.store import entries
from etrier.store.entries import Entry, Name
from etrier.store.seals import canonical, digest

_PIECES = msgspec.msgpack.Decoder(list[msgspec.Raw])


class Version(NamedTuple):
    key: str
    content: bytes
    result: Result | None = None

    def is_in(self, entry: Entry) -> bool:
        """A result's bytes are compared too: an input missing from its key must not leave a
        stale verdict standing."""
        return entry.key == self.key and (self.result is None or entry.content == self.content)


@dataclass
class Delta:
    old: dict[Name, Entry]  # replaced or removed
    new: dict[Name, Version]

    def settle(
        self, wanted: Mapping[Name, Version | None], found: list[Entry], whole: bool
    ) -> None:
        """None removes a part. With `whole`, so does leaving it out."""
        standing = {(one.owner, one.part): one for one in found}
        for name in sorted(wanted.keys() | standing.keys() if whole else wanted):
            old, version = standing.get(name), wanted.get(name)
            if old and version and version.is_in(old):
                continue
            if old:
                self.old[name] = old
            if version:
                self.new[name] = version

    def leaves(self, parts: tuple[str, ...]) -> dict[Name, bytes | None]:
        """The changes to the Merkle tree of these parts."""
        changes: dict[Name, bytes | None] = {name: None for name in self.old if name[1] in parts}
        for name, one in self.new.items():
            if name[1] in parts:
                changes[name] = digest(one.content) if one.result else bytes.fromhex(one.key)
        return changes


def document_version(document: object) -> Version:
    """Kept in the order in which it was written, but keyed whatever the order."""
    return Version(digest(canonical(document)).hex(), msgspec.json.encode(document))


def delta_of(connection: Connection, project: int, revision: Revision, parts: list[Part]) -> Delta:
    owed = {(job, service) for job in range(revision.jobs) for service in CALCULATORS}
    if {(part.job, part.service) for part in parts} != owed:
        raise ValueError("the results are not those of the revision's jobs")
    wanted = _wanted(revision, parts)
    before = revision.ticket.revision - 1
    if revision.full:
        found = entries.in_revision(connection, project, before, entries.MODEL + entries.SERVICES)
    else:
        found = entries.of_owners(connection, project, before, {owner for owner, _ in wanted})
    delta = Delta({}, {})
    delta.settle(wanted, found, whole=revision.full)
    return delta


def _wanted(revision: Revision, parts: list[Part]) -> dict[Name, Version | None]:
    every = (entries.SOURCE, *entries.SERVICES)
    wanted: dict[Name, Version | None] = {
        (name, part): None for name in revision.removed for part in every
    }
    if revision.header is not None:
        wanted["", entries.HEADER] = document_version(revision.header)
    for name, source in revision.elements.items():
        wanted[name, entries.SOURCE] = document_version(source)
    for part in parts:
        wanted |= {(target, part.service): None for target in part.targets}
        for piece in _PIECES.decode(part.results) if part.results else ():
            result = entries.RESULT.decode(piece)
            wanted[result.owner, part.service] = Version(result.key, bytes(piece), result)
    return wanted
