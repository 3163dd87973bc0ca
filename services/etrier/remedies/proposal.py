"""The answer of `etrier fix` and of the API: one patch, and an account of each member."""

from collections.abc import Iterator, Sequence
from typing import Any

from etrier.engine.records import Verdict
from etrier.engine.report import Row, verdict_row
from etrier.errors import refuse
from etrier.intake.project import Project
from etrier.model.beam import HollowFloor
from etrier.model.element import BUILDING
from etrier.remedies.bench import Bench, Standing, difference
from etrier.remedies.plan import Plan, Planner, Refusal, Why, lacks_steel
from etrier.text import Lang, Text, quote, suggest

FORMAT = 1
SECONDS = 120.0
_STEEL = "quantities.steel"

_SOUND = Text("It passes as it is.", "Il est vérifié tel quel.")
_MENDED = Text("Passes with this change.", "Vérifié avec cette modification.")
_FOLLOWS = Text(
    "Must change too, to bear the other changes; it then passes.",
    "À modifier aussi, du fait des autres modifications ; il est alors vérifié.",
)
_CARRIED = Text("Passes once the others are changed.", "Vérifié une fois les autres modifiés.")
_PARTLY = Text(
    "Nothing fails with this change, but it is not a pass: requirements stay undecided.",
    "Plus rien n'échoue, mais il n'est pas vérifié : des exigences restent sans conclusion.",
)
_REFUSED = {
    Why.NO_DATA: Text(
        "No proposal: requirements stay undecided, whatever its bars.",
        "Pas de proposition : des exigences restent sans conclusion, quel que soit le ferraillage.",
    ),
    Why.NO_DIALS: Text(
        "No proposal: this kind of element is not searched, or its section is not given.",
        "Pas de proposition : ce type d'élément n'est pas traité, ou sa section manque.",
    ),
    Why.NOTHING_PASSES: Text(
        "No proposal: none of the bars, links and sections tried passes. At best:",
        "Pas de proposition : aucun ferraillage ni coffrage essayé ne convient. Au mieux :",
    ),
    Why.ELSEWHERE: Text(
        "No proposal: what fails is a part of it or a support, which the search does not cover.",
        "Pas de proposition : le défaut tient à une partie ou à un appui, hors de la recherche.",
    ),
    Why.HARMS: Text(
        "No proposal: the change that mends it would upset these requirements elsewhere.",
        "Pas de proposition : la modification qui le corrige compromettrait ces autres exigences.",
    ),
    Why.OUT_OF_TIME: Text(
        "No proposal: the time ran out. Ask for fewer elements at once.",
        "Pas de proposition : le temps est écoulé. Demandez moins d'éléments à la fois.",
    ),
}
_GIVEN_FORCES = Text(
    "Its given forces do not follow the new weight and stiffness: run your analysis again.",
    "Ses efforts donnés ne suivent ni le poids ni la raideur nouveaux : refaites votre analyse.",
)
_GIVEN_WEIGHT = Text(
    "Its weight is given in the model and was not increased: update it, then check again.",
    "Son poids est donné dans le modèle et n'a pas été augmenté : corrigez-le, puis revérifiez.",
)
_BLOCKS = Text(
    "The added concrete is counted, but not deeper blocks: choose them and update the loads.",
    "Le béton ajouté est compté, pas les corps creux plus hauts : choisissez-les, puis revérifiez.",
)


def _owner(name: str, project: Project) -> str:
    """A part, such as `R/P1`, stands for its element."""
    known = project.model.elements
    for one in (name, name.rpartition("/")[0], name.partition("/")[0]):
        if one in known or one == BUILDING:
            return one
    raise refuse(
        f"no element is named {quote(name)}",
        f"aucun élément ne s'appelle {quote(name)}",
        suggest(name, known),
    )


def _changes(old: Any, patch: Any, new: Any, path: str = "") -> Iterator[Row]:
    if isinstance(patch, list):  # only the loads, which gain an entry
        yield {"field": path, "before": None, "after": f"+ g: {patch[-1]['g']}"}
        return
    if not isinstance(patch, dict) or isinstance(old, str):
        yield {"field": path, "before": _in_words(old), "after": _in_words(new)}
        return
    for key, one in patch.items():
        field = f"{path}.{key}" if path else key
        yield from _changes((old or {}).get(key), one, new.get(key), field)


def _in_words(value: Any) -> str | None:
    if isinstance(value, dict):
        return ", ".join(f"{key}: {one}" for key, one in value.items())
    return None if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _figures(standing: Standing, failed: set[str]) -> Row:
    """The utilisation is the highest among the rules on forces and the `failed` ones."""
    rated = [one for one in standing.verdicts if one.utilisation is not None]
    telling = [one for one in rated if one.rule in failed or one.combination]
    worst = max(telling or rated, key=lambda one: one.utilisation or 0, default=None)
    quantities = (one for result in standing.results for one in result.quantities)
    return {
        "status": standing.status,
        "utilisation": worst and worst.utilisation,
        "rule": worst and worst.rule,
        "steel": next((one.value for one in quantities if one.name == _STEEL), None),
    }


def _cautions(standing: Standing) -> Iterator[Text]:
    """What a larger section leaves out of date."""
    element = standing.subject.element
    if element.service == "foundations":
        if getattr(element, "weight", None) is not None:
            yield _GIVEN_WEIGHT
        return
    if getattr(element, "forces", ()):
        yield _GIVEN_FORCES
    if isinstance(element, HollowFloor) and element.loads is not None:
        yield _BLOCKS


class _Account:
    def __init__(self, bench: Bench, plan: Plan, asked: list[str], lang: Lang) -> None:
        self._bench, self._plan, self._asked, self._lang = bench, plan, set(asked), lang

    def of(self, name: str) -> Row:
        first, now = self._bench.first[name], self._bench.now[name]
        remedy, failed = self._plan.remedies.get(name), {one.rule for one in first.failures}
        summary, obstacles = self._verdict(name, now)
        old = self._bench.sources.get(name)
        changes = _changes(old, difference(old, remedy.source), remedy.source) if remedy else ()
        notes = _cautions(now) if remedy and remedy.section else ()
        # A rule that failed with no capacity at all has no ratio, and no other may stand for it.
        before = _figures(first, failed)
        if not (before["rule"] in failed if failed else first.status == "pass"):
            before |= {"utilisation": None, "rule": min(failed, default=None)}
        return {
            "element": name,
            "kind": first.subject.element.kind,
            "status": now.status,
            "summary": summary.of(self._lang),
            "changes": list(changes),
            "before": before,
            "after": _figures(now, failed) if remedy else None,
            "notes": [one.of(self._lang) for one in notes],
            "obstacles": [self._row(one, now) for one in obstacles],
        }

    def _verdict(self, name: str, now: Standing) -> tuple[Text, Sequence[Verdict]]:
        if name in self._plan.remedies:
            passing = _MENDED if name in self._asked else _FOLLOWS
            return _PARTLY if now.undecided else passing, now.undecided
        if now.status == "pass":
            return _SOUND if self._bench.first[name].status == "pass" else _CARRIED, ()
        refusal = self._plan.refusals.get(name, Refusal(Why.NO_DATA))
        return _REFUSED[refusal.why], refusal.verdicts or [*now.failures, *now.undecided]

    def _row(self, verdict: Verdict, own: Standing) -> Row:
        standing = self._bench.now.get(verdict.element, own)
        result = (standing.results or own.results)[0]
        sheet = self._bench.project.rulebook.sheets[verdict.sheet]
        return verdict_row(result, verdict, sheet, self._lang)


def propose(
    project: Project, elements: Sequence[str] = (), lang: Lang = "en", seconds: float = SECONDS
) -> dict[str, Any]:
    """For the named elements, or else for all that do not pass. The project ends up patched."""
    named = list(dict.fromkeys(_owner(name, project) for name in elements))
    bench = Bench(project, named)
    order = [name for name in (*bench.sources, BUILDING) if name in bench.first]
    asked = named or [name for name in order if bench.first[name].status != "pass"]
    failing = [name for name in asked if bench.first[name].failures]
    bare = [n for n in asked if not bench.first[n].failures and lacks_steel(bench.first[n])]
    plan = Planner(bench, seconds).mend([*failing, *bare])
    account = _Account(bench, plan, asked, lang)
    rows = [account.of(name) for name in dict.fromkeys([*asked, *plan.remedies])]
    statuses = {row["status"] for row in rows}
    if not any(one.verdicts for one in bench.first.values()):
        statuses.add("incomplete")
    patches = {
        name: difference(bench.sources[name], plan.remedies[name].source)
        for name in order
        if name in plan.remedies
    }
    return {
        "format": FORMAT,
        "project": project.model.header.project,
        "status": next((one for one in ("fail", "incomplete") if one in statuses), "pass"),
        "patch": {"elements": patches} if patches else {},
        "remedies": rows,
    }
