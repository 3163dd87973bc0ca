"""Faults in a load path: it must end on a foundation, never loop, and fit together."""

from collections.abc import Iterator, Mapping
from math import inf
from typing import TYPE_CHECKING, Any

from etrier.errors import Place, Problem
from etrier.model.element import Element
from etrier.model.load_shapes import covers, edge_length, holds_structure, is_cantilever, is_panel
from etrier.model.loading import OUTSIDE, Carried, Spanning, Support
from etrier.text import Text, figure, quote

if TYPE_CHECKING:
    from etrier.model.building import Model
    from etrier.model.graph import Graph

MAX_SPANS = 100
_SLACK = 0.005

_CARRIERS = {
    "beam": ("beam", "column", "wall", "foundation"),
    "floor": ("beam", "wall", "foundation"),
    "column": ("beam", "column", "wall", "foundation"),
    "wall": ("beam", "wall", "foundation"),
    "parapet": ("beam", "wall", "floor", "foundation"),
}


class _Checker:
    def __init__(self, name: str, elements: Mapping[str, Any], graph: "Graph") -> None:
        self.name, self.elements, self.graph = name, elements, graph
        self.element = elements[name]

    def fault(self, where: Place, en: str, fr: str, mend: Text | None = None) -> Problem:
        return Problem(("elements", self.name, *where), Text(en, fr), mend)

    def field(self, name: str | None, field: str, default: Any = None) -> Any:
        return getattr(self.elements.get(name or ""), field, default)

    def after(self, name: str) -> list[str]:
        return [one for one in self.graph.readers(name) if self.field(one, "continues") == name]

    def onward(self, name: str) -> list[str]:
        """A span and those to its right."""
        line = [name]
        while len(line) <= MAX_SPANS and (following := self.after(line[-1])):
            line.append(following[0])
        return line

    def ends_nowhere(self) -> Iterator[Problem]:
        if self.element.rests_on:
            return
        for source in self.graph.sources(self.name):
            supports = self.field(source, "rests_on", ())
            joined = self.element.form in ("beam", "floor") and (
                source == self.element.continues or self.field(source, "continues") == self.name
            )
            loaded = self.field(source, "loads") is not None or not self.field(source, "forces")
            if loaded and any(joined or one.element == self.name for one in supports):
                yield self.fault(
                    ("rests_on",),
                    f"the load path from {quote(source)} ends nowhere",
                    f"la descente de charges de {quote(source)} n'aboutit nulle part",
                    Text(
                        f"say what it rests on, or write `{OUTSIDE}`",
                        f"indiquez ses appuis, ou écrivez `{OUTSIDE}`",
                    ),
                )
                return

    def loops(self, first: str) -> bool:
        seen, waiting = {first}, [first]
        while waiting:
            name = waiting.pop()
            below = {one.element for one in self.field(name, "rests_on", ())}
            if isinstance(self.elements.get(name), Spanning):
                below |= {self.field(name, "continues"), *self.after(name)}
            fresh = {one for one in below if one} - seen
            seen |= fresh
            waiting.extend(fresh)
        return self.name in seen

    def supports(self) -> Iterator[Problem]:
        element = self.element
        wanted = 1 if is_cantilever(element) or not isinstance(element, Spanning) else 2
        wanted = 4 if is_panel(element) else wanted
        if element.rests_on and len(element.rests_on) != wanted:
            yield self.fault(
                ("rests_on",),
                f"it takes {wanted} support(s), not {len(element.rests_on)}",
                f"il faut {wanted} appui(s), et non {len(element.rests_on)}",
                Text(
                    "a span has 2; a slab with long_span has 4; a cantilever or a column has 1",
                    "2 pour une travée, 4 pour une dalle avec long_span, 1 pour une console "
                    "ou un poteau",
                ),
            )
            return
        for side, support in enumerate(element.rests_on):
            if support.element not in self.elements:
                continue
            where, carrier = ("rests_on", side), self.elements[support.element]
            if getattr(carrier, "form", None) not in _CARRIERS[element.form] or is_panel(carrier):
                yield self.fault(
                    where,
                    f"a {element.kind} cannot rest on {quote(support.element)}, a {carrier.kind}",
                    f"le type {element.kind} ne peut pas reposer sur {quote(support.element)}, "
                    f"de type {carrier.kind}",
                )
            elif self.loops(support.element):
                yield self.fault(
                    where,
                    f"the load path loops: {quote(support.element)} leads back here",
                    f"la descente de charges boucle : {quote(support.element)} ramène ici",
                )
            else:
                yield from self.placing(side, support, carrier)

    def placing(self, side: int, support: Support, carrier: Any) -> Iterator[Problem]:
        where, name = ("rests_on", side), support.element or ""
        length: float | None = 0.0
        if self.element.form in ("floor", "wall", "parapet"):
            length = edge_length(self.element, side)
        if length is None and self.element.form != "wall" and not is_panel(self.element):
            yield self.fault(
                ("width" if self.element.form == "floor" else "length",),
                "it is needed to hand the load down",
                "cette valeur est nécessaire à la descente de charges",
            )
        if length is None or not isinstance(carrier, Spanning):
            return
        span = self.field(name, "span") or inf
        room = sum(self.field(one, "span") or inf for one in self.onward(name))
        if carrier.form == "floor":
            if not covers(length, edge_length(carrier, 0) or length):
                yield self.fault(
                    ("length",),
                    f"it must run along the whole width of {quote(name)}",
                    f"il doit courir sur toute la largeur de {quote(name)}",
                )
            length = 0.0
        if support.at is None and (span == inf or covers(length, span)):
            return
        if support.at is None and length < span:
            yield self.fault(
                where,
                f"its place along {quote(name)} is not known",
                f"sa position sur {quote(name)} n'est pas connue",
                Text("write {element: …, at: …}", "écrivez {element: …, at: …}"),
            )
        elif (support.at or 0) > span + _SLACK or (support.at or 0) + length > room + _SLACK:
            yield self.fault(
                where,
                f"it reaches beyond the end of {quote(name)}",
                f"il dépasse l'extrémité de {quote(name)}",
            )

    def carried(self) -> Iterator[Problem]:
        """What rests on this span may run on over the next ones, so a change there can upset it."""
        for source in self.graph.sources(self.name):
            for side, support in enumerate(self.field(source, "rests_on", ())):
                if support.element == self.name and self.field(source, "form") != "beam":
                    above = _Checker(source, self.elements, self.graph)
                    yield from above.placing(side, support, self.element)

    def continuity(self) -> Iterator[Problem]:
        element, before = self.element, self.element.continues
        previous = self.elements.get(before)
        if is_cantilever(element) and previous is not None and self.after(self.name):
            yield self.fault(
                ("continues",),
                "a cantilever must be the first or the last span",
                "une console doit être la première ou la dernière travée",
            )
        if getattr(element, "edges", None) and not is_panel(element):
            yield self.fault(
                ("edges",),
                "only a slab on four edges, with a long_span, has them",
                "seule une dalle sur quatre côtés, avec long_span, en a",
            )
        if previous is not None and (cause := self.misfit(previous)):
            yield Problem(("elements", self.name, "continues"), cause)

    def misfit(self, previous: Any) -> Text | None:
        element, before = self.element, quote(self.element.continues)
        if getattr(previous, "form", None) != element.form:
            return Text(f"{before} is of another kind", f"{before} est d'un autre type")
        if is_panel(element) or is_panel(previous):
            return Text(
                "a slab on four edges states its continuity in `edges`",
                "une dalle sur quatre côtés indique sa continuité dans `edges`",
            )
        if len(self.after(element.continues)) > 1:
            return Text(f"two spans continue {before}", f"deux travées prolongent {before}")
        if len(self.onward(self.name)) >= MAX_SPANS:
            return Text(
                f"the spans loop, or number more than {MAX_SPANS}",
                f"les travées bouclent, ou sont plus de {MAX_SPANS}",
            )
        if is_cantilever(element) and is_cantilever(previous):
            return Text("both spans are cantilevers", "les deux travées sont des consoles")
        shared = [one.element for one in (*previous.rests_on[-1:], *element.rests_on[:1])]
        if element.form == "beam" and len(set(shared)) > 1:
            return Text(
                f"it must begin on the support where {before} ends",
                f"elle doit commencer sur l'appui où finit {before}",
            )
        methods = {self.field(one, "method") for one in self.onward(element.continues)} - {None}
        if len(methods) > 1:
            return Text("its spans name two methods", "ses travées indiquent deux méthodes")
        return None

    def entries(self) -> Iterator[Problem]:
        element = self.element
        spanning = isinstance(element, Spanning)
        span = getattr(element, "span" if spanning else "length") or inf
        for index, item in enumerate(element.loads or ()):
            if is_panel(element) and item.at is not None:
                yield self.fault(
                    ("loads", index, "at"),
                    "a slab on four edges takes area loads, and G and Q at its centre",
                    "une dalle sur quatre côtés prend des charges surfaciques, et G et Q au centre",
                )
            elif spanning and item.at is None and (item.G or item.Q) and not is_panel(element):
                yield self.fault(
                    ("loads", index, "at"),
                    "a concentrated load needs its distance from the left end",
                    "une charge concentrée demande sa distance à l'extrémité gauche",
                )
            for field in ("at", "end"):
                if (getattr(item, field, None) or 0) > span + _SLACK:
                    yield self.fault(
                        ("loads", index, field),
                        f"it lies beyond the end, at {figure(span)} m",
                        f"au-delà de l'extrémité, à {figure(span, 'fr')} m",
                    )

    def floor_loads(self) -> Iterator[Problem]:
        floor = self.element
        holders = [*floor.loads, *(self.elements.get(item.buildup) for item in floor.loads)]
        imposed = ("q", "Q", "line_q", "occupancy")
        if all(getattr(one, field, None) is None for one in holders for field in imposed):
            yield self.fault(
                ("loads",),
                "the floor has no imposed load",
                "le plancher n'a pas de charge d'exploitation",
                Text(
                    "give an occupancy or q, which may be 0",
                    "donnez occupancy ou q, qui peut valoir 0",
                ),
            )
        if _ribbed(floor) and floor.spacing is None:
            yield self.fault(
                ("spacing",),
                "it is needed to share the loads among the ribs",
                "cette valeur est nécessaire pour répartir les charges entre les nervures",
            )
        if (
            _ribbed(floor)
            and floor.self_weight is None
            and not holds_structure(floor, self.elements)
        ):
            yield self.fault(
                ("self_weight",),
                "the weight of the floor and its blocks is not known",
                "le poids du plancher et de ses corps creux n'est pas connu",
                Text(
                    "give a load or layer with `stage: structure`, or write false if g holds it",
                    "donnez une charge ou une couche `stage: structure`, ou false si g le contient",
                ),
            )


def _ribbed(floor: Element) -> bool:
    return hasattr(floor, "spacing")


def path_problems(name: str, model: "Model", graph: "Graph") -> Iterator[Problem]:
    checker = _Checker(name, model.elements, graph)
    if isinstance(checker.element, Carried):
        yield from checker.ends_nowhere()
        yield from checker.supports()
        if checker.element.form != "column":
            yield from checker.entries()
    if isinstance(checker.element, Spanning):
        yield from checker.continuity()
        if checker.element.form == "beam":
            yield from checker.carried()
        if checker.element.form == "floor" and getattr(checker.element, "loads", None) is not None:
            yield from checker.floor_loads()
