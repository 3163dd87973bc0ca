"""Errors in what a user gave us: each names the place, the cause and a likely mend."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from etrier.text import Lang, Text

Place = tuple[str | int, ...]

MAX_PROBLEMS = 200


def dotted(place: Place) -> str:
    """('elements', 'B1', 'forces', 0) as elements.B1.forces[0]."""
    parts = (f"[{part}]" if isinstance(part, int) else f".{part[:120]}" for part in place)
    return "".join(parts).removeprefix(".")


@dataclass(frozen=True)
class Problem:
    place: Place
    cause: Text
    mend: Text | None = None
    file: str | None = None
    line: int | None = None

    @property
    def path(self) -> str:
        return dotted(self.place)

    def describe(self, lang: Lang = "en") -> str:
        where = self.file or ""
        if self.line:
            where += f"{', ' if where else ''}{'ligne' if lang == 'fr' else 'line'} {self.line}"
        text = (" : " if lang == "fr" else ": ").join(
            part for part in (where, self.path, self.cause.of(lang)) if part
        )
        if self.mend:
            text += f"{' ; ' if lang == 'fr' else '; '}{self.mend.of(lang)}"
        return text

    def as_json(self, lang: Lang = "en") -> dict[str, Any]:
        def worded(lang: Lang) -> dict[str, str | None]:
            return {"cause": self.cause.of(lang), "mend": self.mend.of(lang) if self.mend else None}

        return {"path": self.path, "line": self.line, **worded(lang), "fr": worded("fr")}


class InputError(Exception):
    """Bad input. `problems` holds all that was found, up to MAX_PROBLEMS."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))[:MAX_PROBLEMS]
        super().__init__(self.problems)

    def describe(self, lang: Lang = "en") -> str:
        return "\n".join(problem.describe(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.describe()


class LimitError(InputError):
    """Input past a stated limit of size."""


class BadValue(ValueError):
    """Raised by a validator, which knows the cause but not the place."""

    def __init__(self, cause: Text, mend: Text | None = None) -> None:
        super().__init__(f"{cause.en}; {mend.en}" if mend else cause.en)
        self.cause = cause
        self.mend = mend


def refuse(en: str, fr: str, mend: Text | None = None, *, file: str | None = None) -> InputError:
    """An error with one problem that belongs to no field."""
    return InputError([Problem((), Text(en, fr), mend, file)])
