"""Opens a bundle as untrusted input: nothing is written to disk, and its size is bounded."""

import json
import zipfile
import zlib
from collections import Counter
from pathlib import Path
from typing import Any

from etrier.errors import InputError, refuse
from etrier.store import bundle

MAX_BYTES = 2 * 1024**3
MAX_FILES = 5_000
_MAX_RATIO, _SMALL = 300, 32 * 1024**2
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError)


def unpack(path: Path) -> tuple[dict[str, bytes], list[str]]:
    """The files by name, and what is wrong with the archive itself."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = [one for one in archive.infolist() if not one.filename.endswith("/")]
            size = sum(one.file_size for one in members)
            allowed = min(MAX_BYTES, max(_SMALL, _MAX_RATIO * path.stat().st_size))
            if size > allowed or len(members) > MAX_FILES:
                raise _not_a_bundle(path, "it unpacks to far more than a bundle would")
            return _read(archive, members, path)
    except _UNREADABLE as error:
        raise _not_a_bundle(path, getattr(error, "strerror", None) or str(error)) from None


def _read(
    archive: zipfile.ZipFile, members: list[zipfile.ZipInfo], path: Path
) -> tuple[dict[str, bytes], list[str]]:
    # Unpacking a bundle and zipping its folder again puts every file under that folder's name.
    marks = (bundle.SEALS, bundle.INDEX)
    found = [one.filename for one in members if one.filename.rpartition("/")[2] in marks]
    if not found:
        raise _not_a_bundle(path, f"it holds no {bundle.SEALS}")
    first = min(found, key=len)
    folder = first[: first.rfind("/") + 1]
    counts = Counter(one.filename.removeprefix(folder) for one in members)
    faults = [f"{name} is in the archive twice" for name, count in counts.items() if count > 1]
    files = {}
    for member in members:
        name = member.filename.removeprefix(folder)
        try:
            # Other methods give no bound on what one read unpacks.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise NotImplementedError("compressed by an unusual method")
            with archive.open(member) as stream:
                files[name] = stream.read(member.file_size + 1)
        except (*_UNREADABLE, RuntimeError) as error:
            faults.append(f"{name} is damaged ({error})")
    return files, faults


def strict_json(content: bytes) -> Any:
    """A key given twice would let a reader see one value, and the verifier another."""

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(mapping := dict(pairs)) < len(pairs):
            raise ValueError("a key is given twice")
        return mapping

    def no_constant(name: str) -> None:
        raise ValueError(f"{name} is not JSON")

    return json.loads(content, object_pairs_hook=unique, parse_constant=no_constant)


def _not_a_bundle(path: Path, why: str) -> InputError:
    return refuse(f"not a bundle: {why}", f"dossier d'audit illisible : {why}", file=str(path))
