"""The packs that one model runs under."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import Any

from etrier.engine.code import ActiveCode, declared_parameters, gather
from etrier.engine.library import COMMON, FINDINGS, Library, Pack, digest_of
from etrier.engine.parameters import Choice, parameter_node
from etrier.engine.rule import Rule
from etrier.engine.sheets import UNCHECKED, Sheet, sheet_of
from etrier.errors import BadValue, InputError, Place, Problem
from etrier.model.building import Code
from etrier.model.element import Service
from etrier.text import Text, quote, suggest


class Rulebook:
    """`Rulebook.of(Library(book.files), codes)` gives the same book again, anywhere."""

    def __init__(self, library: Library, codes: Sequence[Code]) -> None:
        self.library, self.listed = library, tuple(codes)
        if problems := list(self._problems()):
            raise InputError(problems)
        self._rules: dict[tuple[str, Service | None], list[Rule]] = {}
        self._built: dict[str, ActiveCode] = {}
        listed = [code.pack for code in codes]
        inherited = {pack.name for name in listed for pack in library.lineage(name)[1:]}
        names = [COMMON, *(name for name in listed if name not in inherited)]
        self.codes = {name: self._code(name, ()) for name in names}
        self._refuse_twins()

    @staticmethod
    def of(library: Library, codes: Sequence[Code]) -> "Rulebook":
        """Like the constructor, but compiled once for each library and choice of codes."""
        return _cached(library, _canonical(codes))

    def _problems(self) -> Iterator[Problem]:
        names = self.library.names
        for index, code in enumerate(self.listed):
            place, name = ("codes", index), quote(code.pack)
            if code.pack not in names:
                cause = Text(f"unknown pack {name}", f"règlement inconnu {name}")
                yield Problem(place, cause, suggest(code.pack, names))
            elif any(code.pack == earlier.pack for earlier in self.listed[:index]):
                yield Problem(place, Text(f"{name} is listed twice", f"{name} figure deux fois"))
            else:
                yield from self._parameter_problems(code, place)

    def _parameter_problems(self, code: Code, place: Place) -> Iterator[Problem]:
        declared = declared_parameters(self.library.lineage(code.pack))
        for name, value in _chosen(code).items():
            at = (*place, name) if name == "edition" else (*place, "parameters", name)
            if name not in declared:
                cause = Text(f"{code.pack} has no such choice", f"{code.pack} n'offre pas ce choix")
                yield Problem(at, cause, suggest(name, declared))
                continue
            try:
                parameter_node(name, declared[name], code.pack, Choice(value))
            except BadValue as error:
                yield Problem(at, error.cause, error.mend)

    def _code(self, name: str, users: tuple[str, ...]) -> ActiveCode:
        if name not in self._built:
            lineage = self.library.lineage(name)
            used = [(pack, other) for pack in lineage for other in pack.manifest.uses]
            for pack, other in used:
                if other in (*users, name) or other not in self.library.names:
                    message = f"{quote(other)} is no known pack, or it uses this one"
                    raise InputError([pack.sources[0].problem(("uses",), message)])
            others = [other for _, other in used] + ([] if name == COMMON else [COMMON])
            beneath = [self._code(other, (*users, name)) for other in others]
            self._built[name] = ActiveCode(lineage, beneath, self._choices(lineage))
        return self._built[name]

    def _choices(self, lineage: list[Pack]) -> dict[str, Choice]:
        """The defaults that other listed packs set, then the project's own values over them."""
        names, chosen = [pack.name for pack in reversed(lineage)], {}
        for setter in (p for code in self.listed for p in self.library.lineage(code.pack)[::-1]):
            for name in names:
                for key, value in setter.manifest.sets.get(name, {}).items():
                    if key not in declared_parameters(lineage):
                        message = f"{name} has no parameter {quote(key)}"
                        raise InputError([setter.sources[0].problem(("sets", name), message)])
                    chosen[key] = Choice(value, setter.name)
        listed = {code.pack: _chosen(code) for code in self.listed}
        return chosen | {k: Choice(v) for name in names for k, v in listed.get(name, {}).items()}

    def _refuse_twins(self) -> None:
        """Two packs that extend the same one would give two verdicts under one rule id."""
        heirs: dict[str, str] = {}
        for name, code in self.codes.items():
            root = code.lineage[-1].name
            if (other := heirs.setdefault(root, name)) != name:
                cause = Text(
                    f"{other} and {name} both extend {root}, so only one can run",
                    f"{other} et {name} étendent tous deux {root} : un seul peut s'appliquer",
                )
                raise InputError([Problem(("codes",), cause)])

    def code(self, pack: str) -> ActiveCode | None:
        """The running code that is `pack` or extends it."""
        heirs = (c for c in self.codes.values() if any(one.name == pack for one in c.lineage))
        return next(heirs, None)

    def rivals(self, code: ActiveCode) -> frozenset[str]:
        """The other packs that do the same job, whose derived forces `code` must not see."""
        same = [one for one in self.codes.values() if one.family == code.family != "other"]
        return frozenset(pack.name for one in same if one is not code for pack in one.lineage)

    def rules(self, kind: str, service: Service | None = None) -> list[Rule]:
        if (kind, service) not in self._rules:
            every = (rule for code in self.codes.values() for rule in code.rules(kind))
            chosen = [rule for rule in every if service in (None, rule.written.service(kind))]
            self._rules[kind, service] = chosen
        return self._rules[kind, service]

    def compile(self) -> list[Rule]:
        """Every rule for every kind; raises all the faults of the packs at once."""
        pairs = [(code, kind) for code in self.codes.values() for kind in code.kinds]
        return [rule for some in gather(lambda at: at[0].rules(at[1]), pairs) for rule in some]

    @cached_property
    def services(self) -> dict[str, set[Service]]:
        """For each kind, the services that have rules for it."""
        found: dict[str, set[Service]] = {}
        for code in self.codes.values():
            for (_, kind), written in code.written.items():
                found.setdefault(kind, set()).add(written.service(kind))
        return found

    @cached_property
    def files(self) -> dict[str, str]:
        packs = {name: text for code in self.codes.values() for name, text in code.files.items()}
        return dict(sorted((packs | self.library.files_of(FINDINGS)).items()))

    @cached_property
    def digest(self) -> str:
        """Covers the files and the project's parameters."""
        return hashlib.sha256(
            (digest_of(self.files) + _canonical(self.listed)).encode()
        ).hexdigest()

    @cached_property
    def sheets(self) -> "Sheets":
        """By the `sheet` of a record. Each is made when first read."""
        return Sheets(self)

    def all_sheets(self) -> dict[str, Sheet]:
        keys = [UNCHECKED.key, *(rule.key for rule in self.compile())]
        return {key: self.sheets[key] for key in keys}

    @property
    def packs(self) -> list[dict[str, Any]]:
        """For reports: the packs that run, each with its hash."""
        return [
            {
                "pack": name,
                "title": code.lineage[0].manifest.title.model_dump(),
                "hash": code.digest,
                "parameters": next((_chosen(c) for c in self.listed if c.pack == name), {}),
            }
            for name, code in self.codes.items()
        ]


class Sheets(dict[str, Sheet]):
    def __init__(self, rulebook: Rulebook) -> None:
        super().__init__({UNCHECKED.key: UNCHECKED})
        self._rulebook = rulebook

    def __missing__(self, key: str) -> Sheet:
        for rule in self._rulebook.rules(key.rpartition(":")[2]):
            if rule.key == key:
                code = self._rulebook.codes[rule.pack]
                return self.setdefault(key, sheet_of(rule, code.digest, code.units))
        raise KeyError(key)


def _chosen(code: Code) -> dict[str, Any]:
    given = code.parameters | ({} if code.edition is None else {"edition": code.edition})
    return {name: value for name, value in given.items() if value is not None}


def _canonical(codes: Sequence[Code]) -> str:
    return json.dumps([dict(code) for code in codes], sort_keys=True, default=str)


@lru_cache(maxsize=64)
def _cached(library: Library, codes: str) -> Rulebook:
    return Rulebook(library, [Code.model_construct(**code) for code in json.loads(codes)])
