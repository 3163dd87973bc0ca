"""A revision as a ZIP archive that needs nothing else to be verified.

Only the seal is signed, and every other file is checked against it. The gateway therefore makes
bundles without holding the signing key.
"""

import io
import zipfile

import msgspec

from etrier.store import entries
from etrier.store.books import files_of
from etrier.store.seals import digest, stored_seals
from etrier.store.snapshot import Snapshot

FORMAT = 1

INDEX = "index.json"  # the digest of each part, so that an altered one can be named
SEALS = "seals.jsonl"
MODEL = "model.json"
REPORT = "report.json"
RESULTS = "results.msgpack"
FINDINGS = "findings.json"
RULES = "rules/"


class Index(msgspec.Struct):
    format: int
    leaves: list[tuple[str, str, str]]  # owner, part, digest
    rules: dict[str, str]


def write_bundle(snapshot: Snapshot) -> bytes:
    connection, book = snapshot.connection, snapshot.sheets.book
    documents = snapshot.entries((*entries.MODEL, entries.FINDING))
    results = {(one.owner, one.part): one.content for one in snapshot.entries(entries.SERVICES)}
    leaves = [(one.owner, one.part, one.key) for one in documents]
    leaves += [(*name, digest(content).hex()) for name, content in results.items()]
    findings = {one.owner: one.document() for one in documents if one.part == entries.FINDING}
    seals = stored_seals(connection, snapshot.project.id, 1, snapshot.revision)
    files = {
        INDEX: _readable(Index(FORMAT, leaves, book.description.files)),
        SEALS: b"".join(line + b"\n" for line in seals),
        MODEL: _readable(entries.document_of(documents)),
        REPORT: _readable(snapshot.report()),
        RESULTS: msgspec.msgpack.encode([msgspec.Raw(content) for content in results.values()]),
        FINDINGS: _readable(findings),
    }
    files |= {RULES + name: text.encode() for name, text in files_of(connection, book).items()}
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            # With no date, a revision always gives the same bytes.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED, 3)
    return buffer.getvalue()


def _readable(value: object) -> bytes:
    return msgspec.json.format(msgspec.json.encode(value), indent=1) + b"\n"
