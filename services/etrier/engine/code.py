"""A pack as one project uses it: with what it inherits, and the project's parameters."""

import threading
from collections.abc import Callable, Mapping
from functools import cached_property, wraps
from typing import ParamSpec, TypeVar

from etrier.engine.compiler import compile_expression
from etrier.engine.library import COMMON, Pack, Source, digest_of
from etrier.engine.nodes import Label, Node, RuleError, step
from etrier.engine.packfile import Parameter
from etrier.engine.parameters import Choice, parameter_node
from etrier.engine.rule import Rule, Written, compile_rule
from etrier.engine.scope import Layer, Meaning, Scope, declare, placed
from etrier.engine.tables import Table
from etrier.errors import InputError, Place, Problem
from etrier.model.kinds import all_kinds
from etrier.text import quote, suggest

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")
_Arguments = ParamSpec("_Arguments")
_ANY_KIND = ""
_COMPILING = threading.RLock()


def _one_at_a_time(method: Callable[_Arguments, _Value]) -> Callable[_Arguments, _Value]:
    """Scopes note the names being compiled, so a second thread would take them for a cycle."""

    @wraps(method)
    def locked(*args: _Arguments.args, **named: _Arguments.kwargs) -> _Value:
        with _COMPILING:
            return method(*args, **named)

    return locked


def _add(into: dict[_Key, _Value], key: _Key, value: _Value, source: Source, place: Place) -> None:
    if key in into:
        raise InputError([source.problem(place, "the pack already has one of this name")])
    into[key] = value


def _check_kinds(kinds: tuple[str, ...], source: Source, place: Place) -> None:
    for kind in kinds:
        if kind not in all_kinds():
            message, mend = f"unknown kind {quote(kind)}", suggest(kind, all_kinds())
            raise InputError([source.problem((*place, "applies_to"), message, mend)])


def declared_parameters(lineage: list[Pack]) -> dict[str, Parameter]:
    return {
        name: parameter
        for pack in reversed(lineage)
        for source in pack.sources
        for name, parameter in source.content.parameters.items()
    }


class ActiveCode:
    """`beneath` are the packs whose names it may use; they keep their own meanings."""

    def __init__(
        self, lineage: list[Pack], beneath: list["ActiveCode"], chosen: Mapping[str, Choice]
    ) -> None:
        self.name, self.lineage, self.beneath = lineage[0].name, lineage, beneath
        manifests = [pack.manifest for pack in lineage]
        self.family = next((one.family for one in manifests if one.family), "other")
        self.units = next((one.units for one in manifests if one.units), ())
        self._meanings = [self._meanings_of(pack, chosen) for pack in lineage]
        self._scopes: dict[str, Scope] = {}
        self._expressions: dict[tuple[str, str], Node] = {}
        self._rules: dict[str, list[Rule]] = {}

    @cached_property
    def files(self) -> dict[str, str]:
        own = {source.name: source.text for pack in self.lineage for source in pack.sources}
        return own | {name: text for code in self.beneath for name, text in code.files.items()}

    @cached_property
    def digest(self) -> str:
        return digest_of(self.files)

    def _meanings_of(
        self, pack: Pack, chosen: Mapping[str, Choice]
    ) -> dict[str, dict[str, Meaning]]:
        by_kind: dict[str, dict[str, Meaning]] = {_ANY_KIND: {}}
        for source in pack.sources:
            content, shared = source.content, by_kind[_ANY_KIND]
            _check_kinds(content.applies_to, source, ())
            for name, parameter in content.parameters.items():
                with placed(source, ("parameters", name)):
                    node = parameter_node(name, parameter, self.name, chosen.get(name))
                _add(shared, name, node, source, ("parameters", name))
            for name, table in content.tables.items():
                with placed(source, ("tables", name)):
                    _add(shared, name, Table(name, table), source, ("tables", name))
            for declared in declare(content.define, source, ("define",)):
                for kind in content.applies_to or (_ANY_KIND,):
                    names = by_kind.setdefault(kind, {})
                    _add(names, declared.name, declared, source, declared.place)
        return by_kind

    @cached_property
    def written(self) -> dict[tuple[str, str], Written]:
        """Rules and quantities by id and kind. A pack's own replace those that it inherits."""
        found: dict[tuple[str, str], Written] = {}
        for pack in reversed(self.lineage):
            for dropped in pack.manifest.without:
                if all(name != dropped for name, _ in found):
                    message = f"no inherited rule is named {quote(dropped)}"
                    raise InputError([pack.sources[0].problem(("without",), message)])
                found = {key: one for key, one in found.items() if key[0] != dropped}
            found |= self._written_in(pack)
        return dict(sorted(found.items()))

    def _written_in(self, pack: Pack) -> dict[tuple[str, str], Written]:
        own: dict[tuple[str, str], Written] = {}
        prefixes = [one.name for one in self.lineage[self.lineage.index(pack) :]]
        for source in pack.sources:
            for section in ("rules", "quantities"):
                for index, entry in enumerate(getattr(source.content, section)):
                    one = Written(entry, source, (section, index))
                    with placed(source, one.place):
                        if pack.name != COMMON and entry.id.partition(".")[0] not in prefixes:
                            raise RuleError(f"the id must start with `{pack.name}.`")
                        if not one.kinds:
                            raise RuleError("`applies_to` is missing")
                    _check_kinds(entry.applies_to, source, one.place)
                    for kind in one.kinds:
                        _add(own, (entry.id, kind), one, source, (*one.place, "id"))
        return own

    def table(self, name: str) -> Table | None:
        found = (meanings[_ANY_KIND].get(name) for meanings in self._meanings)
        tables = [*found, *(code.table(name) for code in self.beneath)]
        return next((one for one in tables if isinstance(one, Table)), None)

    @_one_at_a_time
    def scope(self, kind: str) -> Scope:
        if kind not in self._scopes:
            own = [Layer(one[_ANY_KIND] | one.get(kind, {})) for one in self._meanings]
            used = [layer for code in self.beneath for layer in code.scope(kind).layers]
            # A layer met twice keeps its last place, so `common` stays beneath every pack.
            scope = Scope(kind, own + list(dict.fromkeys(reversed(used)))[::-1])
            for layer in own:
                layer.home = scope
            self._scopes[kind] = scope
        return self._scopes[kind]

    @_one_at_a_time
    def expression(self, kind: str, text: str) -> Node:
        """Any expression in the names that the pack defines."""
        if (kind, text) not in self._expressions:
            node = compile_expression(text, self.scope(kind))
            self._expressions[kind, text] = step(Label(""), node)
        return self._expressions[kind, text]

    @_one_at_a_time
    def rules(self, kind: str) -> list[Rule]:
        if kind not in self._rules:
            files: dict[Source, Scope] = {}

            def build(written: Written) -> Rule:
                source = written.source
                if source not in files:
                    lets = declare(source.content.let, source, ("let",))
                    files[source] = self.scope(kind).within(lets)
                return compile_rule(written, self.name, files[source])

            own = [one for key, one in self.written.items() if key[1] == kind]
            self._rules[kind] = gather(build, own)
        return self._rules[kind]

    @property
    def kinds(self) -> list[str]:
        return sorted({kind for _, kind in self.written})


def gather(build: Callable[[_Key], _Value], items: list[_Key]) -> list[_Value]:
    """Build every item, or raise the faults of all those that fail."""
    built: list[_Value] = []
    problems: list[Problem] = []
    for item in items:
        try:
            built.append(build(item))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return built
