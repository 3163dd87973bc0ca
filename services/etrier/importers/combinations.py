"""Which situation a combination belongs to: by the user's word, its definition or its name."""

import re
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Any

from etrier.importers.survey import CaseKind, Definition, Nature, Survey, key
from etrier.importers.table import fold
from etrier.model.forces import UNMAPPED

IGNORED = "ignored"
_WORDS = {
    "uls": "uls elu",
    "accidental": "accidental accidentelle accidentel acc ela als eluacc elua ulsacc",
    "sls": "sls els",
    "frequent": "frequent frequente elsfre slsfre",
    "quasi_permanent": "quasipermanent quasipermanente elsqp elsqpr slsqp slsqpr",
    "first_kind": "firstkind premiergenre",
    "second_kind": "secondkind secondgenre deuxiemegenre",
    IGNORED: "ignored ignore ignoree ignorer",
    UNMAPPED: "unmapped",
}
_FRENCH = {"uls": "ELU", "sls": "ELS", "accidental": "accidentelles"}
SITUATIONS = tuple(_WORDS)
_SITUATION_OF = {word: situation for situation, words in _WORDS.items() for word in words.split()}

_SYMBOLS: dict[Nature, re.Pattern[str]] = {
    "dead": re.compile("g|dead"),
    "variable": re.compile("q|live|w[xy]|wind[xy]?|vent[xy]?"),
    "seismic": re.compile("e|eq?[xyz]"),
}
_TERM = re.compile(r"(?:(\d{1,3}(?:[.,]\d{1,4})?)\*?|(psi|ψ|beta|β))?([a-z]+)")
_DEEPEST = 20

Terms = list[tuple[Nature, float]]


def situation_named(word: str) -> str | None:
    return _SITUATION_OF.get(fold(word))


def nature_of(load_type: str) -> Nature:
    """The nature of an ETABS load pattern, from its type."""
    word = fold(load_type)
    if word in ("dead", "superdead", "superimposeddead"):
        return "dead"
    if word in ("seismic", "quake"):
        return "seismic"
    return "variable" if "live" in word or word in ("snow", "wind") else "other"


def classify(terms: Terms) -> str | None:
    """The situation that these factors leave no doubt about, if any."""

    def factors(nature: Nature) -> list[float]:
        return [abs(factor) for kind, factor in terms if kind == nature and factor]

    dead, variable, seismic = factors("dead"), factors("variable"), factors("seismic")
    if not dead:
        return None
    if seismic:
        # A reduced earthquake belongs to a check by allowable stresses.
        return "accidental" if max(seismic) >= 1 else None
    if max(dead) >= 1.2 or max(variable, default=0) >= 1.3:
        return "uls"
    if not factors("other") and set(dead) == {1} and max(variable, default=1) == 1:
        return "sls"
    return None


def _spelled(name: str) -> Terms | None:
    """The terms of a name that spells a sum, such as 1.35G+1.5Q."""
    terms: Terms = []
    for part in re.split(r"\+/?-|[+±-]", "".join(name.casefold().split())):
        found = _TERM.fullmatch(part)
        nature = found and next((n for n, s in _SYMBOLS.items() if s.fullmatch(found[3])), None)
        if not found or not nature:
            return None
        # Any fraction will do for psi: all that counts is that the load is reduced.
        factor = 0.5 if found[2] else float((found[1] or "1").replace(",", "."))
        terms.append((nature, factor))
    return terms


def by_name(name: str) -> str | None:
    name = re.sub(r"^\d+: ", "", name)
    if (named := situation_named(re.sub(r"[ _/-]?\d{1,4}$", "", name))) not in (IGNORED, UNMAPPED):
        terms = _spelled(name) or []
        return named or (classify(terms) if len(terms) > 1 else None)
    return None


class Mapper:
    """Decides each name once, and keeps the record that goes into the model."""

    def __init__(
        self, survey: Survey, mapping: Sequence[tuple[str, str]], model: Mapping[str, Any]
    ) -> None:
        self.survey = survey
        self.mapping = [(key(pattern), to) for pattern, to in (*mapping, *survey.mapping)]
        self.exact = dict(reversed(self.mapping))
        self.unused = {key(pattern): pattern for pattern, _ in mapping}
        self.record: dict[str, dict[str, Any]] = {
            name: entry | {"situation": situation_named(entry["situation"])}
            for name, entry in (model.get("combinations") or {}).items()
        }
        self.spelling = {key(name): name for name in self.record}
        self.recorded = set(self.spelling)
        self.in_rows: dict[str, set[str]] = {}
        for element in (model.get("elements") or {}).values():
            for row in element.get("forces") or ():
                name = key(str(row.get("combination")))
                self.in_rows.setdefault(name, set()).add(row["situation"].strip().lower())
        # Factors tell limit states apart, but not the two kinds of load of CCBA 68.
        self.limit_states = "ccba68" not in str(model.get("codes"))
        self.decided: dict[str, str] = {}
        self.sums: dict[tuple[str, bool], Terms | None] = {}
        self.defined: dict[str, str | None] = {}

    def situation(self, name: str, kind: CaseKind = "combination") -> str | None:
        """A situation, `unmapped` or `ignored`; None for a single load case."""
        if key(name) not in self.decided:
            if not self.is_combination(name, kind):
                return None
            self.decided[key(name)] = self._decide(name)
        return self.decided[key(name)]

    def is_combination(self, name: str, kind: CaseKind) -> bool:
        known = key(name)
        if kind == "combination" or any(n in self.exact for n in _aliases(known)):
            return True
        if known in self.survey.combinations or known in self.spelling:
            return True
        # Second-order analyses run each combination as a load case of its own.
        if by_name(name):
            return True
        if known in self.survey.cases:
            natures = {nature for nature, _ in self._sum(known, False, 0) or ()}
            if "dead" in natures and natures - {"dead", "other"}:
                return True
        if kind != "unsure" or known in self.survey.cases or known in self.survey.patterns:
            return False
        single = _spelled(name)
        if (single and len(single) == 1 and single[0][1] == 1) or re.fullmatch(
            r"mod(al|e) ?\d*", known
        ):
            self.survey.account.note(
                "assumed",
                "single load cases or modes, by their names; --map NAME=SITUATION keeps one",
                "cas simples ou modes, d'après leur nom ; --map NOM=SITUATION en garde un",
                [name],
            )
            return False
        return True

    def governs(self, name: str) -> bool:
        """Whether an import has recorded this name, or the user now maps it."""
        return key(name) in self.recorded or self._given(key(name)) is not None

    def is_seismic(self, name: str) -> bool:
        """Whether a case or a combination holds an earthquake at its full value."""
        if self._given(key(name)) == IGNORED:
            return False
        return any(nature == "seismic" and abs(factor) >= 1 for nature, factor in self._loads(name))

    def is_known(self, name: str) -> bool:
        """Whether the nature of every load in a case or a combination is established."""
        natures = {nature for nature, _ in self._loads(name)}
        if natures and "other" not in natures:
            return True
        return (self._given(key(name)) or by_name(name)) in ("uls", "sls", IGNORED)

    def _loads(self, name: str) -> Terms:
        terms = self._sum(key(name), True, 0)
        return terms if terms and terms != [("other", 1.0)] else _spelled(name) or []

    def _decide(self, name: str) -> str:
        known = key(name)
        entry = self.record.setdefault(self.spelling.setdefault(known, name), {})
        earlier = {entry["situation"]} if entry else set()
        earlier = earlier - {UNMAPPED} or self.in_rows.get(known, set()) - {UNMAPPED}
        if known in self.survey.combinations:
            factors = self.survey.combinations[known][1].terms
            if entry.get("factors", factors) != factors:
                earlier = set()  # it was mapped when it meant something else
            if "factors" not in entry:
                earlier -= {by_name(name)}  # a definition outranks what the name suggested
            entry["factors"] = dict(factors)
        situation = self._given(known)
        if situation is None and len(earlier) == 1:
            situation = earlier.pop()
        if situation is None and self.limit_states:
            situation = self._inferred(name)
        factors_kept = {"factors": entry["factors"]} if "factors" in entry else {}
        entry.clear()
        entry.update(situation=situation or UNMAPPED, **factors_kept)
        return situation or UNMAPPED

    def _given(self, known: str) -> str | None:
        """The user's word: an exact name first, then the first pattern that fits."""
        names = _aliases(known)
        fits = [name for name in names if name in self.exact] + [
            pattern
            for pattern, _ in self.mapping
            if "*" in pattern and any(fnmatchcase(n, _literal(pattern)) for n in names)
        ]
        for pattern in fits:
            self.unused.pop(pattern, None)
        return self.exact[fits[0]] if fits else None

    def _inferred(self, name: str) -> str | None:
        known, account = key(name), self.survey.account
        if known in self.survey.combinations or known in self.survey.cases:
            if situation := self._by_definition(known, 0):
                account.note(
                    "read",
                    f"{situation} combinations, by their definition",
                    f"combinaisons {_FRENCH.get(situation, situation)}, d'après leur définition",
                    [name],
                )
            return situation
        if self.record[self.spelling[known]].get("factors"):
            return None  # an earlier import saw its definition, and that settled nothing
        if situation := by_name(name):
            account.note(
                "assumed",
                f"{situation} combinations, by their name alone (--map overrules it)",
                f"combinaisons {_FRENCH.get(situation, situation)}, d'après leur seul nom "
                "(--map l'emporte)",
                [name],
            )
        return situation

    def _by_definition(self, known: str, depth: int) -> str | None:
        if known in self.defined or depth > _DEEPEST:
            return self.defined.get(known)
        self.defined[known] = None  # ends a definition that refers to itself
        _, definition = self.survey.combinations.get(known, ("", Definition()))
        if definition.operation == "envelope":
            parts = {
                self._by_definition(key(part), depth + 1) if factor == 1 else None
                for part, factor in definition.terms.items()
            }
            situation = parts.pop() if len(parts) == 1 else None
        else:
            situation = classify(self._sum(known, True, 0) or [])
        if situation == "sls" and definition.for_strength:
            situation = None
        self.defined[known] = situation
        return situation

    def _sum(self, known: str, combination: bool, depth: int) -> Terms | None:
        """A name as natures and factors; None if it is not a plain sum."""
        if (known, combination) in self.sums or depth > _DEEPEST:
            return self.sums.get((known, combination))
        self.sums[known, combination] = None
        patterns, terms = self.survey.patterns, list[tuple[Nature, float]]()
        if combination and known in self.survey.combinations:
            definition = self.survey.combinations[known][1]
            for part, factor in definition.terms.items():
                inner = self._sum(key(part), key(part) != known, depth + 1)
                if inner is None:
                    return None
                terms += [(nature, factor * own) for nature, own in inner]
            # The envelope or quadratic sum of earthquakes is still an earthquake.
            if definition.operation != "add" and {n for n, _ in terms} != {"seismic"}:
                return None
        elif known in self.survey.cases and self.survey.cases[known].terms:
            loads = self.survey.cases[known].terms
            terms = [(patterns.get(key(part), "other"), factor) for part, factor in loads.items()]
        else:
            terms = [(patterns.get(known, "other"), 1.0)]
        self.sums[known, combination] = list(dict.fromkeys(terms))[:1000]
        return self.sums[known, combination]


def _aliases(known: str) -> list[str]:
    """A Robot case, `101: ELU`, also answers to its number and to its title."""
    found = re.fullmatch(r"(\d+): (.+)", known)
    return [known, found[1], found[2]] if found else [known]


def _literal(pattern: str) -> str:
    """Only * is a wildcard: names hold brackets and question marks of their own."""
    return re.sub(r"([\[?])", r"[\1]", pattern)
