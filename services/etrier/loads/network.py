"""Who rests on whom, and the order in which loads come down."""

from collections import defaultdict
from graphlib import TopologicalSorter
from typing import Any

from etrier.model.building import Model
from etrier.model.loading import Loaded

Line = tuple[str, ...]  # the spans of one continuous member from left to right; or one member


class Network:
    """Intake has refused loops and forks, so the lines can be put in order."""

    def __init__(self, model: Model) -> None:
        self.members: dict[str, Any] = {
            name: one for name, one in sorted(model.elements.items()) if isinstance(one, Loaded)
        }
        self.above: dict[str, list[str]] = defaultdict(list)
        for name, member in self.members.items():
            for below in dict.fromkeys(one.element for one in getattr(member, "rests_on", ())):
                if below in self.members:
                    self.above[below].append(name)
        # A line is active when a load was given on it or on something that it carries.
        self.lines: list[Line] = []
        self.active: set[str] = set()
        for line in self._from_the_top():
            if any(map(self._is_loaded, line)):
                self.lines.append(line)
                self.active.update(line)

    def _is_loaded(self, name: str) -> bool:
        return self.members[name].loads is not None or not self.active.isdisjoint(self.above[name])

    def _from_the_top(self) -> list[Line]:
        before = {name: getattr(one, "continues", None) for name, one in self.members.items()}
        after = {previous: name for name, previous in before.items() if previous}
        line_of: dict[str, Line] = {}
        for first in (name for name, previous in before.items() if not previous):
            spans = [first]
            while spans[-1] in after:
                spans.append(after[spans[-1]])
            line_of |= dict.fromkeys(spans, tuple(spans))
        carried = {
            line: [line_of[source] for name in line for source in self.above[name]]
            for line in line_of.values()
        }
        return list(TopologicalSorter(carried).static_order())
