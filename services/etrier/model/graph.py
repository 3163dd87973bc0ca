"""Who reads whom. An element's results depend on the header and on its upstream alone."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from etrier.model.building import Header
from etrier.model.element import BUILDING, Element
from etrier.model.shapes import references

Edge = tuple[str, str]  # (source, reader)


def edges_of(name: str, element: Element, header: Header) -> list[Edge]:
    """The edges that one element declares."""
    edges: list[Edge] = []
    for _, ref, target in references(element):
        if ref.to == "elements" and ref.feeds:
            edges.append((name, target))
        if ref.to == "elements" and (ref.mutual or not ref.feeds):
            edges.append((target, name))
    if element.feeds_building(header):
        edges.append((name, BUILDING))
    if element.reads_building(header):
        edges.append((BUILDING, name))
    return edges


def _reach(seeds: Iterable[str], *links: Mapping[str, Iterable[str]]) -> set[str]:
    found = set(seeds)
    waiting = list(found)
    while waiting:
        name = waiting.pop()
        fresh = {other for link in links for other in link.get(name, ())} - found
        found |= fresh
        waiting.extend(fresh)
    return found


class Graph:
    def __init__(self) -> None:
        self._declared: dict[str, list[Edge]] = {}
        # Counted, since both ends may declare the same edge.
        self._readers: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._sources: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def declare(self, name: str, edges: list[Edge]) -> list[Edge]:
        """Replace the edges that an element declares, and return the former ones."""
        former = self._declared.pop(name, [])
        for change, group in ((-1, former), (1, edges)):
            for source, reader in group:
                for links, key in (
                    (self._readers[source], reader),
                    (self._sources[reader], source),
                ):
                    links[key] += change
                    if not links[key]:
                        del links[key]
        if edges:
            self._declared[name] = edges
        return former

    def readers(self, name: str) -> list[str]:
        return sorted(self._readers.get(name, ()))

    def sources(self, name: str) -> list[str]:
        return sorted(self._sources.get(name, ()))

    def downstream(self, seeds: Iterable[str]) -> set[str]:
        return _reach(seeds, self._readers)

    def upstream(self, seeds: Iterable[str]) -> set[str]:
        return _reach(seeds, self._sources)

    def clusters(self, names: set[str]) -> Iterator[set[str]]:
        """Split a set that holds its own upstream into parts that share nothing."""
        readers = {n: self._readers[n].keys() & names for n in names if n in self._readers}
        placed: set[str] = set()
        for name in sorted(names):
            if name not in placed:
                cluster = _reach([name], self._sources, readers)
                placed |= cluster
                yield cluster
