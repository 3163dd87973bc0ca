"""Checks every file of a bundle against its seal, then does the calculation again."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from etrier import pipeline
from etrier.audit.chain import check_chain
from etrier.audit.comparing import replay_differences, report_differences
from etrier.audit.unpacking import strict_json, unpack
from etrier.engine.library import Library
from etrier.engine.records import Result
from etrier.engine.report import build_report
from etrier.errors import InputError, refuse
from etrier.store import bundle, entries, findings, seals
from etrier.store.merkle import root_of
from etrier.store.seals import Signed, canonical, digest
from etrier.version import VERSION

T = TypeVar("T")
Leaves = dict[entries.Name, bytes | None]

_FILES = (bundle.INDEX, bundle.SEALS, bundle.MODEL, bundle.REPORT, bundle.RESULTS, bundle.FINDINGS)
_TREE_FILES = {"model": bundle.MODEL, "results": bundle.RESULTS, "findings": bundle.FINDINGS}
_MALFORMED = (ValueError, TypeError, LookupError, AttributeError, RecursionError, OverflowError)


@dataclass
class Verification:
    signed: Signed | None = None
    altered: list[str] = field(default_factory=list)  # not what was sealed
    differing: list[str] = field(default_factory=list)  # not what the replay gives
    notes: list[str] = field(default_factory=list)
    verdicts: int = 0  # how many were replayed


def verify(path: Path, key: str | None = None) -> Verification:
    """`key` is the public key, in hexadecimal, that must have signed the bundle."""
    files, faults = unpack(path)
    outcome = Verification(altered=faults)
    outcome.altered += [f"{name} is missing" for name in _FILES if name not in files]
    added = (name for name in files if name not in _FILES and not name.startswith(bundle.RULES))
    outcome.altered += [f"{name} was added" for name in added]
    outcome.signed, faults = check_chain(files.get(bundle.SEALS, b""), key)
    outcome.altered += [f"{bundle.SEALS}: {fault}" for fault in faults]
    if outcome.signed:
        if outcome.signed.seal.format > seals.FORMAT and not faults:
            raise refuse(
                "made by a later release: upgrade etrier",
                "produit par une version plus récente : mettez etrier à jour",
                file=str(path),
            )
        _Check(files, outcome.signed.seal, outcome).run()
    return outcome


def _read_model(content: bytes) -> tuple[dict[str, Any], Leaves]:
    model = strict_json(content)
    header = {name: value for name, value in model.items() if name != "elements"}
    documents = {(name, entries.SOURCE): one for name, one in model["elements"].items()}
    documents["", entries.HEADER] = header
    return model, {name: digest(canonical(one)) for name, one in documents.items()}


def _read_results(content: bytes) -> tuple[list[Result], Leaves]:
    pieces = msgspec.msgpack.decode(content, type=list[msgspec.Raw])
    results = [entries.RESULT.decode(piece) for piece in pieces]
    pairs = zip(results, pieces, strict=True)
    leaves: Leaves = {(one.owner, one.service): digest(bytes(piece)) for one, piece in pairs}
    if len(leaves) < len(results):
        raise ValueError("a result is given twice")
    return results, leaves


def _read_findings(content: bytes) -> tuple[dict[str, Any], Leaves]:
    documents = strict_json(content)
    leaves: Leaves = {(k, entries.FINDING): digest(canonical(one)) for k, one in documents.items()}
    return findings.fields_of(documents, "en"), leaves


def _name(owner: str, part: str) -> str:
    names = {entries.HEADER: "the header", entries.SOURCE: f"element {owner}"}
    return (names | {entries.FINDING: "a finding"}).get(part, f"the {part} result of {owner}")


def _changes(listed: Mapping[T, Any], found: Mapping[T, Any]) -> list[tuple[T, str]]:
    return [
        (name, "added" if name not in listed else "altered" if name in found else "removed")
        for name in dict.fromkeys([*listed, *found])
        if listed.get(name) != found.get(name)
    ]


class _Check:
    def __init__(self, files: dict[str, bytes], seal: seals.Seal, outcome: Verification) -> None:
        self._files, self._seal, self._outcome = files, seal, outcome
        self._same_engine = seal.engine == VERSION
        self._replayed_report: dict[str, Any] = {}
        index = self._read(bundle.INDEX, lambda data: msgspec.json.decode(data, type=bundle.Index))
        self._index = index or bundle.Index(bundle.FORMAT, [], {})

    def run(self) -> None:
        model = self._sealed("model", _read_model)
        results = self._sealed("results", _read_results)
        found = self._sealed("findings", _read_findings)
        report = self._read(bundle.REPORT, strict_json)
        library = self._rules()
        if model is None or not (replay := self._replay(model, library)):
            return
        if replay.rulebook.digest != self._seal.rulebook and not self._outcome.altered:
            self._alter(bundle.RULES, "these are not the rule files that were sealed")
        if unused := sorted(library.files.keys() - replay.rulebook.files.keys()):
            self._alter(bundle.RULES + unused[0], "the file is none of the model's rules")
        self._note_foreign(library)
        if results is not None:
            faults, doubts = replay_differences(results, replay.results, self._same_engine)
            self._outcome.differing += faults
            self._outcome.notes += doubts
            self._outcome.verdicts = sum(len(one.verdicts) for one in replay.results)
            if found is not None and bundle.REPORT in self._files:
                self._compare_report(report, results, found, replay)

    def _alter(self, name: str, fault: str) -> None:
        self._outcome.altered.append(f"{name}: {fault}")

    def _read(self, name: str, reader: Callable[[bytes], T]) -> T | None:
        try:
            return reader(self._files[name]) if name in self._files else None
        except (*_MALFORMED, msgspec.MsgspecError) as error:
            self._alter(name, f"it cannot be read ({error})")
            return None

    def _sealed(self, tree: str, reader: Callable[[bytes], tuple[T, Leaves]]) -> T | None:
        """A file's content, after naming whatever in it is not as sealed."""
        file = _TREE_FILES[tree]
        if (read := self._read(file, reader)) is None:
            return None
        content, leaves = read
        parts = entries.TREES[tree]
        listed = {(owner, part): one for owner, part, one in self._index.leaves if part in parts}
        changes = _changes(listed, {name: one and one.hex() for name, one in leaves.items()})
        if root_of(leaves) == getattr(self._seal, tree):
            if changes:
                self._alter(bundle.INDEX, f"it does not describe {file}")
        elif not changes:
            self._alter(file, f"it was altered, and so was {bundle.INDEX}")
        else:
            for name, change in changes:
                self._alter(file, f"{_name(*name)} was {change}")
        return content

    def _rules(self) -> Library:
        files = {
            name.removeprefix(bundle.RULES): content
            for name, content in self._files.items()
            if name.startswith(bundle.RULES)
        }
        hashes = {name: digest(content).hex() for name, content in files.items()}
        for name, change in _changes(self._index.rules, hashes):
            self._alter(bundle.RULES + name, f"the file was {change}")
        return Library({name: content.decode(errors="replace") for name, content in files.items()})

    def _replay(self, model: dict[str, Any], library: Library) -> pipeline.Checked | None:
        try:
            replay = pipeline.check(model, library)
            self._replayed_report = replay.report()
            return replay
        except Exception as error:  # whatever a forged bundle causes, the answer is "not verified"
            self._outcome.differing.append(f"the calculation cannot be run again: {error}")
            return None

    def _note_foreign(self, library: Library) -> None:
        """A seal proves which rules were used, not that they are the ones that Étrier ships."""
        shipped = Library.load()
        for pack in sorted({name.partition("/")[0] for name in library.files}):
            if not shipped.files_of(pack):
                self._outcome.notes.append(f"the pack {pack} is not one of Étrier's: read it")
            elif shipped.files_of(pack) != library.files_of(pack):
                self._outcome.notes.append(f"the pack {pack} is not as shipped in {VERSION}")

    def _compare_report(
        self, shown: Any, results: list[Result], found: dict[str, Any], replay: pipeline.Checked
    ) -> None:
        seal, book = self._seal, replay.rulebook
        try:
            sealed = build_report(seal.project, seal.revision, results, book.sheets, book.packs)
        except (*_MALFORMED, InputError):
            self._outcome.differing.append("the results name rules that the bundle does not hold")
            return
        sealed = msgspec.json.decode(msgspec.json.encode(sealed | found | {"engine": seal.engine}))
        for fault in report_differences(shown, sealed, self._same_engine):
            self._alter(bundle.REPORT, fault)
        if sealed["status"] != seal.status:
            self._outcome.differing.append(
                f"the results make {sealed['status']}, not {seal.status}"
            )
        again = self._replayed_report
        if unavailable := sealed["findings_unavailable"] or again["findings_unavailable"]:
            self._outcome.notes.append(f"findings were not replayed: {unavailable}")
        elif _gist(sealed["findings"]) != _gist(again["findings"]):
            self._outcome.differing.append("the findings are not those of the replay")


def _gist(found: list[dict[str, Any]]) -> list[Any]:
    """Without the wording, whose figures are rounded."""
    return [(one.get("id"), one.get("evidence")) for one in found]
