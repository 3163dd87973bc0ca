"""Puts the analysis program's drifts, shears and modes into the model."""

import re
from collections.abc import Sequence
from typing import Any

from etrier.importers.combinations import Mapper
from etrier.importers.draft import Draft
from etrier.importers.survey import StoreyResult, Survey, key
from etrier.text import Text

_NAMES = {
    "drift": Text("drifts", "déplacements relatifs"),
    "shear": Text("storey shears", "efforts tranchants d'étage"),
    "base_shear": Text("base shears", "efforts tranchants à la base"),
}


def place_lateral(survey: Survey, mapper: Mapper, named: Sequence[str], draft: Draft) -> None:
    """`named` holds the cases that the user calls the design earthquake."""
    for field, results in survey.lateral.items():
        parts: dict[str, dict[str, Any]] = {key(str(one["id"])): one for one in draft.storeys}
        if field == "base_shear":
            draft.model["analysis"] = draft.model.get("analysis") or {}
            parts = {"": draft.model["analysis"]}
        for axis, direction in enumerate("xy"):
            cases = _earthquakes(field, results, axis, mapper, named, draft)
            sizes = _sizes(field, [r for r in results if r.axis == axis and r.case in cases])
            for name, part in parts.items():
                # A value from an earlier analysis must not stand in for one that is lacking.
                values = part.pop(field, None) or {}
                values.pop(direction, None)
                if name in sizes and (field == "drift" or sizes[name] >= 0.01):
                    values[direction] = round(sizes[name], 7)
                if values:
                    part[field] = values
    if survey.modes:
        _place_modes(survey, draft)


def _sizes(field: str, results: list[StoreyResult]) -> dict[str, float]:
    """The safe value over several earthquakes: the largest drift, but the least shear.

    Codes set a floor under the base shear, and divide the P-delta effect by the storey's shear.
    """
    by_storey: dict[str, dict[str, float]] = {}
    for result in results:
        by_case = by_storey.setdefault(key(result.storey), {})
        by_case[result.case] = max(by_case.get(result.case, 0.0), result.size)
    safe = max if field == "drift" else min
    return {storey: safe(by_case.values()) for storey, by_case in by_storey.items()}


def _earthquakes(
    field: str,
    results: list[StoreyResult],
    axis: int,
    mapper: Mapper,
    named: Sequence[str],
    draft: Draft,
) -> list[str]:
    """The earthquakes along an axis. One along x alone also moves the building a little along y."""
    peaks: dict[str, list[float]] = {}
    for result in results:
        peak = peaks.setdefault(result.case, [0.0, 0.0])
        peak[result.axis] = max(peak[result.axis], result.size)
    along = {
        case: peak[axis]
        for case, peak in peaks.items()
        if peak[axis] > 0
        and peak[axis] >= peak[1 - axis] * (1 if re.search("[xy]", key(case)) else 0.5)
    }
    chosen = set(map(key, named))
    cases = [case for case in along if (key(case) in chosen if chosen else mapper.is_seismic(case))]
    largest = max((along[case] for case in cases), default=0.0)
    # A case of unknown nature may be the real earthquake, and its values the unsafe ones.
    doubtful = [
        case
        for case, peak in along.items()
        if not chosen and not mapper.is_known(case) and (field != "drift" or peak > largest)
    ]
    what, direction = _NAMES[field], "xy"[axis]
    if doubtful or not cases:
        draft.account.note(
            "missing",
            f"{what.en} along {direction}: name the design earthquake with --earthquake CASE",
            f"{what.fr} selon {direction} : nommez le séisme de calcul par --earthquake CAS",
            doubtful or peaks,
        )
        return []
    draft.account.note(
        "assumed",
        f"{what.en} along {direction} are not multiplied by R, and come from",
        f"les {what.fr} selon {direction} ne sont pas multipliés par R, et viennent de",
        cases,
    )
    return cases


def _place_modes(survey: Survey, draft: Draft) -> None:
    # With several modal cases, the one that gathers the least mass is the one to check.
    def mass(case: str) -> float:
        return min(sum(mode[axis] for mode in survey.modes[case]) for axis in (1, 2))

    case = min(survey.modes, key=mass)
    modes = [
        {"period": round(period, 5), "mass_x": round(x, 6), "mass_y": round(y, 6)}
        for period, x, y in survey.modes[case]
    ]
    analysis = draft.model["analysis"] = (draft.model.get("analysis") or {}) | {"modes": modes}
    if others := [other for other in survey.modes if other != case]:
        draft.account.note(
            "skipped",
            f"modal cases that gather more mass than {case}",
            f"cas modaux qui mobilisent plus de masse que {case}",
            others,
        )
    if analysis.get("period"):
        draft.account.note(
            "assumed",
            "`analysis.period` in the model still holds beside the new modes",
            "`analysis.period` du modèle reste valable à côté des nouveaux modes",
        )
