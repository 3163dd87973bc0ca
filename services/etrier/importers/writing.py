"""Writes a model as YAML or JSON, without ever losing the file that it replaces."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from etrier.importers.problems import refuse_at
from etrier.model.documents import MAX_BYTES

_HEADER = "# Bare numbers are in m, kN, kN.m and MPa. Compression N and sagging M are positive.\n"
# Text that every YAML reader takes for text.
_PLAIN = re.compile(
    r"(?!(y|n|yes|no|on|off|true|false|null)$)[^\W\d_]([\w@.+ -]*[\w+])?|\d+(\.\d+)? [a-z][\w./]*",
    re.IGNORECASE,
)


def _inline(value: Any) -> str:
    if isinstance(value, float):
        # YAML 1.1 takes 1e-05 for text, but not 1.0e-05.
        return f"{value:.12e}" if "e" in (digits := repr(value)) else digits
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_inline(k)}: {_inline(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline, value)) + "]"
    return _text(value) if isinstance(value, str) else json.dumps(value)


@lru_cache(maxsize=4096)
def _text(value: str) -> str:
    if value == "N" or _PLAIN.fullmatch(value):
        return value
    quoted = json.dumps(value, ensure_ascii=False)
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in quoted)


def _is_short(mapping: dict[str, Any]) -> bool:
    return not any(isinstance(v, list) for v in mapping.values()) and len(_inline(mapping)) <= 80


def _block(mapping: dict[str, Any], depth: int) -> Iterator[str]:
    """One line a row of forces, so that a new import shows as a readable difference."""
    indent = "  " * depth
    for name, value in mapping.items():
        head = f"{indent}{_inline(name)}:"
        if isinstance(value, dict) and value and (depth == 0 or not _is_short(value)):
            yield head
            yield from _block(value, depth + 1)
        elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
            yield head
            yield from (f"{indent}  - {_inline(item)}" for item in value)
        else:
            yield f"{head} {_inline(value)}"


def encoded(model: dict[str, Any], path: Path) -> bytes:
    if path.suffix.lower() == ".json":
        text = json.dumps(model, ensure_ascii=False, indent=1)
    else:
        text = _HEADER + "\n".join(_block(model, 0))
    content = f"{text}\n".encode()
    if len(content) > MAX_BYTES:
        size = MAX_BYTES >> 20
        raise refuse_at(
            str(path),
            f"the model would pass the limit of {size} MB; import fewer combinations or stations",
            f"le modèle dépasserait {size} Mo ; importez moins de combinaisons ou de stations",
        )
    return content


def save(path: Path, content: bytes) -> Path | None:
    """Write a file in one step. Returns where its former content was kept, if it had other."""
    backup = None
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            path.write_bytes(content)  # a device or a pipe, which must not be replaced
            return None
        if path.exists() and (former := path.read_bytes()) not in (content, b""):
            backup = _free_name(path)
            backup.write_bytes(former)
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.with_name(path.name + ".part")
        partial.write_bytes(content)
        partial.replace(path)
    except OSError as error:
        why = error.strerror
        raise refuse_at(
            str(path), f"cannot be written ({why})", f"écriture impossible ({why})"
        ) from None
    return backup


def _free_name(path: Path) -> Path:
    number, backup = 1, path.with_name(f"{path.name}.bak")
    while backup.exists():
        number += 1
        backup = path.with_name(f"{path.name}.{number}.bak")
    return backup
