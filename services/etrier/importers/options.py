"""What the user tells an import, for the things that files leave open."""

from collections.abc import Callable
from dataclasses import dataclass

from etrier.importers.units import Measure


@dataclass(frozen=True)
class Options:
    project: str | None = None
    codes: tuple[str | dict[str, str], ...] = ()
    # Pairs of a combination's name, with * for any text, and its situation.
    mapping: tuple[tuple[str, str], ...] = ()
    # For tables that give no units.
    units: dict[Measure, float] | None = None
    decimal: str | None = None
    # Forces that are zero, not unknown, where a table has no column for them.
    zero: frozenset[str] = frozenset()
    earthquakes: tuple[str, ...] = ()
    replace_forces: bool = False
    # Called with what is being read, the rows done and the rows in all.
    progress: Callable[[str, int, int], None] = lambda place, done, total: None
