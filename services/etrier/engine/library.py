"""The rule files at hand: those that ship with Étrier, and a firm's own."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from etrier.engine.packfile import PACK_NAME, PackFile, RuleFile, expand_variants
from etrier.errors import InputError, Place, Problem, refuse
from etrier.model.documents import Document, parse
from etrier.model.explain import validated
from etrier.resources import shipped
from etrier.text import Text, decode, quote

COMMON = "common"
FINDINGS = "findings"
MANIFEST = "pack.yaml"
MAX_FILE_BYTES = 2 * 1024 * 1024


@dataclass(eq=False)
class Source:
    """One parsed rule file."""

    name: str
    text: str
    content: RuleFile
    written: dict[tuple[str, int], int] = field(default_factory=dict)

    def problem(self, place: Place, message: str, mend: Text | None = None) -> Problem:
        problem = Problem(place, Text(message, message), mend)
        return _located([problem], self.name, self.text, self.written)[0]


def _located(
    problems: list[Problem], name: str, text: str, written: Mapping[tuple[str, int], int]
) -> list[Problem]:
    moved = []
    for problem in problems:
        place = problem.place
        if len(place) > 1 and isinstance(place[1], int):
            place = (place[0], written.get((str(place[0]), place[1]), place[1]), *place[2:])
        moved.append(Problem(place, problem.cause, problem.mend, problem.file, problem.line))
    return Document(None, text, name).locate(moved)


@dataclass(eq=False)
class Pack:
    name: str
    manifest: PackFile
    sources: list[Source]


class Library:
    """Texts by `pack/file.yaml`. A pack is parsed when first asked for."""

    def __init__(self, files: Mapping[str, str]) -> None:
        self.files = dict(sorted(files.items()))
        self._packs: dict[str, Pack] = {}

    @classmethod
    def load(cls, folders: Iterable[Path] = ()) -> "Library":
        """The shipped packs, and those in `folders`. A folder is a pack, or holds packs."""
        folders = list(folders)
        if not folders:
            return _shipped()
        files = dict(_shipped().files)
        for folder in folders:
            files |= _own_files(folder, files)
        return cls(files)

    @property
    def names(self) -> list[str]:
        """The packs that a model may list."""
        manifests = (name.partition("/") for name in self.files)
        return [pack for pack, _, file in manifests if file == MANIFEST and pack != COMMON]

    def files_of(self, *packs: str) -> dict[str, str]:
        return {name: text for name, text in self.files.items() if name.partition("/")[0] in packs}

    def pack(self, name: str) -> Pack:
        if name not in self._packs:
            self._packs[name] = self._parse(name)
        return self._packs[name]

    def lineage(self, name: str) -> list[Pack]:
        """A pack, then the one it extends, and so on."""
        packs = [self.pack(name)]
        while parent := packs[-1].manifest.extends:
            if parent in (pack.name for pack in packs) or parent not in self.names:
                message = f"{quote(parent)} is no known pack, or it extends this one"
                raise InputError([packs[-1].sources[0].problem(("extends",), message)])
            packs.append(self.pack(parent))
        return packs

    def _parse(self, pack: str) -> Pack:
        first = f"{pack}/{MANIFEST}"
        if first not in self.files:
            raise refuse(f"no pack is named {quote(pack)}", f"aucun règlement {quote(pack)}")
        problems: list[Problem] = []
        sources = []
        for name, text in sorted(self.files_of(pack).items(), key=lambda item: item[0] != first):
            document = parse(text, name)
            data, written = expand_variants(document.data)
            found = document.problems
            if content := validated(PackFile if name == first else RuleFile, data, (), found):
                sources.append(Source(name, text, content, written))
            problems += _located(found, name, text, written) if found else []
        if problems or not isinstance(manifest := sources[0].content, PackFile):
            raise InputError(problems)
        return Pack(pack, manifest, sources)


def digest_of(files: Mapping[str, str]) -> str:
    hasher = hashlib.sha256()
    for name, text in sorted(files.items()):
        content = text.encode()
        hasher.update(f"{name}\0{len(content)}\0".encode() + content)
    return hasher.hexdigest()


def _read_pack(folder: Path) -> dict[str, str]:
    files = {}
    for path in folder.rglob("*"):
        if path.suffix.lower() in (".yaml", ".yml") and path.is_file():
            if path.stat().st_size > MAX_FILE_BYTES:
                raise refuse("larger than 2 MB", "dépasse 2 Mo", file=str(path))
            # One line ending, so that a pack has one hash on Windows and on Linux.
            text = decode(path.read_bytes()).replace("\r\n", "\n")
            files[f"{folder.name.lower()}/{path.relative_to(folder).as_posix()}"] = text
    return files


def read_folder(folder: Path) -> dict[str, str]:
    """The packs in a folder, even those that have a shipped pack's name."""
    return _own_files(folder, {})


def _own_files(folder: Path, taken: Mapping[str, str]) -> dict[str, str]:
    folder = folder.resolve()
    inside = [one for one in folder.glob("*") if (one / MANIFEST).is_file() or one.name == FINDINGS]
    packs = [folder] if (folder / MANIFEST).is_file() else inside
    if not packs:
        raise refuse(
            f"holds no pack: a pack is a folder with a {MANIFEST}",
            f"ne contient aucun règlement : il faut un dossier avec un {MANIFEST}",
            file=str(folder),
        )
    files: dict[str, str] = {}
    for pack in packs:
        if not re.fullmatch(PACK_NAME, pack.name.lower()):
            raise refuse(
                "a pack's folder is named with a-z, 0-9, _ and -, a letter first",
                "le dossier d'un règlement se nomme avec a-z, 0-9, _ et -, une lettre d'abord",
                file=str(pack),
            )
        found = _read_pack(pack)
        if any(taken.get(name, text) != text for name, text in found.items()) or (
            f"{pack.name.lower()}/{MANIFEST}" in taken and not found.keys() <= taken.keys()
        ):
            raise refuse(
                f"another pack is already named {quote(pack.name)}",
                f"un autre règlement s'appelle déjà {quote(pack.name)}",
                Text("rename the folder, and use `extends`", "renommez le dossier, avec `extends`"),
                file=str(pack),
            )
        files |= found
    return files


@cache
def _shipped() -> Library:
    packs = (folder for folder in shipped("rules").iterdir() if folder.is_dir())
    return Library({name: text for pack in packs for name, text in _read_pack(pack).items()})
