"""Reads YAML and JSON as people save them, within limits, and finds the line of a field."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from etrier.errors import InputError, LimitError, Place, Problem, refuse
from etrier.text import Text, decode, quote

MAX_BYTES = 64 * 1024 * 1024
MAX_FILE_BYTES = 512 * 1024 * 1024  # one's own file, which no other user waits behind
MAX_DEPTH = 32
MAX_ALIASED_VALUES = 1_000_000

_MAX_LOCATED = 8 * 1024 * 1024  # beyond it, finding lines would delay a refusal
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,15})?")
_TOO_DEEP = Text(
    f"nested more than {MAX_DEPTH} levels deep", f"imbriqué sur plus de {MAX_DEPTH} niveaux"
)


def _scalar(event: yaml.ScalarEvent) -> Any:
    """YAML 1.1 reads `no` as false and 010 as 8. Here, what is not plainly a number is text."""
    text = event.value
    if event.style or event.tag:
        return text
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if found := _NUMBER.fullmatch(text):
        number = float(text) if found[1] else int(text)
        # 1.10 may be an id, and a field that wants a number reads text too.
        return number if str(number) == text and not text.endswith(".0") else text
    return text


class _YamlReader:
    def __init__(self, text: str, keep_lines: bool = False) -> None:
        self.events = yaml.parse(text, Loader=_Loader)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = self.aliased = 0
        self.problems: list[Problem] = []
        self.keep_lines = keep_lines
        self.lines: dict[Place, int] = {}

    def read(self) -> Any:
        documents: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if documents and getattr(event, "value", None) != "":
                    cause = Text("a second document starts", "un second document commence")
                    raise InputError([self._problem((), cause, event)])
                documents.append(self._node(event, ()))
        return documents[0] if documents else None

    @staticmethod
    def _problem(place: Place, cause: Text, event: Any, mend: Text | None = None) -> Problem:
        return Problem(place, cause, mend, line=event.start_mark.line + 1)

    def _node(self, event: Any, place: Place) -> Any:
        if len(place) > MAX_DEPTH:
            raise InputError([self._problem(place[:3], _TOO_DEEP, event)])
        if self.keep_lines:
            self.lines.setdefault(place, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, place)
        before = self.values
        self.values += 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif isinstance(event, yaml.MappingStartEvent):
            value = self._mapping(place)
        else:
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self._node(item, (*place, len(value))))
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before)
        return value

    def _alias(self, event: Any, place: Place) -> Any:
        if event.anchor not in self.anchors:
            name = quote(event.anchor)
            cause = Text(f"unknown alias {name}", f"alias inconnu {name}")
            raise InputError([self._problem(place, cause, event)])
        value, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            cause = Text(
                f"aliases expand to more than {MAX_ALIASED_VALUES} values",
                f"les alias représentent plus de {MAX_ALIASED_VALUES} valeurs",
            )
            raise InputError([self._problem(place, cause, event)])
        return value

    def _mapping(self, place: Place) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        last: tuple[str, Any] | None = None
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                cause = Text("a key must be plain text", "une clé doit être un simple texte")
                raise InputError([self._problem(place, cause, key)])
            event, name = next(self.events), key.value
            if last and _is_decimal_tail(last[1], key, event):
                own[last[0]], last = f"{last[1].value},{name}", None
                continue
            if self.keep_lines:
                self.lines[(*place, name)] = key.start_mark.line + 1  # type: ignore[union-attr]
            value, last = self._node(event, (*place, name)), (name, event)
            sources = value if isinstance(value, list) else [value]
            if name == "<<" and all(isinstance(source, dict) for source in sources):
                for source in sources:
                    merged = source | merged
                continue
            if name in own:
                cause = Text("duplicate key", "clé en double")
                mend = Text("keep one, or rename the other", "gardez-en une, ou renommez l'autre")
                self.problems.append(self._problem((*place, name), cause, key, mend))
            own[name] = value
        return merged | own if merged else own


def _is_decimal_tail(before: Any, key: Any, value: Any) -> bool:
    """Inside braces YAML cuts `b: 0,25 m` at the comma, leaving a key `25 m` with no value."""
    return bool(
        key.value[:1].isdigit()
        and all(isinstance(one, yaml.ScalarEvent) and not one.style for one in (before, key, value))
        and value.value == ""
        and before.value[-1:].isdigit()
        and key.start_mark.index == before.end_mark.index + 1
    )


@dataclass
class Document:
    """Parsed data. `problems` holds faults that did not stop the reading: duplicate keys."""

    data: Any
    text: str = ""
    file: str | None = None
    problems: list[Problem] = field(default_factory=list)

    def locate(self, problems: Iterable[Problem]) -> list[Problem]:
        """The same problems with file and line. Lines cost a second reading, so only now."""
        text = self.text if len(self.text) <= _MAX_LOCATED else ""
        reader = _YamlReader(text.expandtabs(2), keep_lines=True)
        try:
            reader.read()
        except (yaml.YAMLError, InputError):
            reader.lines.clear()
        located = []
        for problem in problems:
            place = problem.place
            while place and place not in reader.lines:
                place = place[:-1]
            line = problem.line or (reader.lines[place] if place else None)
            located.append(problem if problem.file else replace(problem, file=self.file, line=line))
        return sorted(located, key=lambda problem: problem.line or 0)


class _DuplicateKeyError(Exception):
    pass


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) != len(pairs):
        seen: set[str] = set()
        for key, _ in pairs:
            if key in seen:
                raise _DuplicateKeyError(key)
            seen.add(key)
    return mapping


def _read_yaml(text: str, file: str | None) -> Document:
    _require_small(len(text), MAX_BYTES, file)
    # French word processors put a no-break space beside a colon.
    text = text.replace(":\u00a0", ": ").replace("\u00a0:", " :")
    try:
        reader = _YamlReader(text)
        data = reader.read()
    except InputError as error:
        raise InputError(replace(one, file=file) for one in error.problems) from None
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        detail = getattr(error, "problem", None) or getattr(error, "reason", "")
        cause = Text(f"not valid YAML or JSON ({detail})", f"YAML ou JSON non valide ({detail})")
        mend = Text(
            "check brackets, quotes and indentation, which takes spaces and not tabs",
            "vérifiez accolades, guillemets et indentation (des espaces, pas de tabulations)",
        )
        raise InputError(
            [Problem((), cause, mend, file, mark.line + 1 if mark else None)]
        ) from None
    return Document(data, text, file, [replace(one, file=file) for one in reader.problems])


def _require_small(length: int, limit: int, file: str | None) -> None:
    if length > limit:
        size = limit >> 20
        cause = Text(f"larger than the limit of {size} MB", f"dépasse la limite de {size} Mo")
        raise LimitError([Problem((), cause, file=file)])


def parse(content: bytes | str, file: str | None = None, limit: int = MAX_BYTES) -> Document:
    """Read YAML or JSON, whatever the file is called."""
    _require_small(len(content), limit, file)
    text = (decode(content) if isinstance(content, bytes) else content).rstrip("\x1a\x00")
    if text[:4096].lstrip()[:1] not in ("{", "["):
        return _read_yaml(text, file)
    try:
        return Document(json.loads(text, object_pairs_hook=_unique), text, file)
    except RecursionError:
        raise InputError([Problem((), _TOO_DEEP, file=file)]) from None
    except _DuplicateKeyError:
        # The YAML reader knows lines and paths, and JSON is YAML.
        return _read_yaml(text.expandtabs(2), file)
    except ValueError as error:
        # Broken JSON may still be YAML, with another meaning: `{"M": 1,5}`, or a missing value.
        if isinstance(error, json.JSONDecodeError) and re.match(r'\s*\{\s*"', text):
            cause = Text(f"not valid JSON ({error.msg})", f"JSON non valide ({error.msg})")
            raise InputError([Problem((), cause, file=file, line=error.lineno)]) from None
        return _read_yaml(text, file)


def read_file(path: Path) -> Document:
    try:
        _require_small(path.stat().st_size, MAX_FILE_BYTES, str(path))
        with path.open("rb") as stream:
            return parse(stream.read(MAX_FILE_BYTES + 1), str(path), MAX_FILE_BYTES)
    except OSError as error:
        why = error.strerror
        raise refuse(f"cannot be read ({why})", f"illisible ({why})", file=str(path)) from None
