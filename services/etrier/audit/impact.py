"""Which verdicts a change of rules would flip."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from etrier import pipeline
from etrier.engine.library import COMMON, FINDINGS, Library, read_folder
from etrier.engine.report import Row, status_of, tally
from etrier.model.documents import read_file
from etrier.store.changes import differing, verdict_rows
from etrier.text import Lang

_RULE_PREFIX = re.compile(r"""\bid: *["']?(\w+)\.""")


class Proposal(NamedTuple):
    current: Library
    proposed: Library
    packs: list[str]  # the names of those that are new or changed


def propose(folder: Path, own: Iterable[Path] = ()) -> Proposal:
    """A pack in `folder` takes the place of the one of the same name; otherwise it is added."""
    current, given = Library.load(own), Library(read_folder(folder))
    files, names = dict(current.files), []
    for pack in dict.fromkeys(name.partition("/")[0] for name in given.files):
        name = _stands_for(pack, given, current)
        if name != FINDINGS:
            files = {path: text for path, text in files.items() if not path.startswith(f"{name}/")}
            names.append(name)
        files |= {name + path.removeprefix(pack): t for path, t in given.files_of(pack).items()}
    return Proposal(current, Library(files), names)


def _stands_for(pack: str, given: Library, current: Library) -> str:
    """An edited copy of bael91 is bael91, whatever its folder is called."""
    if pack in (COMMON, FINDINGS, *current.names) or given.pack(pack).manifest.extends:
        return pack
    prefixes = {one for text in given.files_of(pack).values() for one in _RULE_PREFIX.findall(text)}
    copied = prefixes & set(current.names)
    return copied.pop() if len(copied) == 1 and pack not in prefixes else pack


def _pack_of(code: Any) -> Any:
    return code.get("pack") if isinstance(code, dict) else code


def _without_new(codes: list[Any], proposal: Proposal) -> list[Any]:
    """For a model that already lists a new pack: the pack that it extends stands in for it."""
    new = [name for name in proposal.packs if name not in proposal.current.names]
    kept = [code for code in codes if _pack_of(code) not in new]
    for code in (code for code in codes if _pack_of(code) in new):
        lineage = proposal.proposed.lineage(_pack_of(code))
        parent = next((one.name for one in lineage if one.name not in new), None)
        if parent and parent not in map(_pack_of, kept):
            edition = code.get("edition") if isinstance(code, dict) else None
            kept.append({"pack": parent, "edition": edition})
    return kept


def impact(proposal: Proposal, model: Path, lang: Lang = "en") -> dict[str, Any]:
    """`flipped` has each verdict whose status or level changes, or that appears or goes."""
    document = read_file(model).data
    codes = document.get("codes") if isinstance(document, dict) else None
    listed = codes if isinstance(codes, list) else []
    earlier = _without_new(listed, proposal)
    source = model if earlier == listed else document | {"codes": earlier}
    before = pipeline.check(source, proposal.current)
    added = []
    for name in proposal.packs:
        if name not in (COMMON, *proposal.current.names, *map(_pack_of, listed)):
            # A pack that extends another only concerns the models that use that one.
            parents = [one.name for one in proposal.proposed.lineage(name)[1:]]
            if not parents or any(map(before.rulebook.code, parents)):
                added.append(name)
    after = pipeline.check(
        document | {"codes": [*listed, *added]} if added else model, proposal.proposed
    )
    old, new = (verdict_rows(one.results, one.rulebook.sheets, lang) for one in (before, after))
    flipped, moved = [], 0
    for pair in differing(old, new, "rule"):
        if _outcome(pair["before"]) != _outcome(pair["after"]):
            flipped.append(pair)
        else:
            moved += any(pair["before"][f] != pair["after"][f] for f in ("demand", "capacity"))
    used = {name.partition("/")[0] for name in after.rulebook.files}
    return {
        "model": str(model),
        "concerned": any(name in used for name in proposal.packs),
        "before": status_of(tally(before.results, before.rulebook.sheets)),
        "after": status_of(tally(after.results, after.rulebook.sheets)),
        "flipped": flipped,
        "moved": moved,
    }


def _outcome(row: Row | None) -> tuple[str, str] | None:
    return (row["status"], row["level"]) if row else None
