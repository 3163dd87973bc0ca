"""Puts the analysis program's drifts, base shears and modes into the model."""

import re
from collections.abc import Mapping, Sequence

from etrier.importers.combinations import Mapper
from etrier.importers.draft import Draft
from etrier.importers.survey import Survey, key

AXES = ("x", "y")
# By case, the largest value along each axis.
Peaks = Mapping[str, Sequence[float]]


def place_lateral(survey: Survey, mapper: Mapper, named: Sequence[str], draft: Draft) -> None:
    """`named` holds the cases that the user calls the design earthquake."""
    if survey.drifts:
        _place_drifts(survey, mapper, named, draft)
    if survey.base_shears:
        _place_base_shears(survey.base_shears, mapper, named, draft)
    if survey.modes:
        _place_modes(survey, draft)


def _earthquakes(peaks: Peaks, axis: int, mapper: Mapper, named: Sequence[str]) -> list[str]:
    """The earthquakes along an axis. One along x alone also moves the building a little along y."""
    chosen = set(map(key, named))
    return [
        case
        for case, peak in peaks.items()
        if (key(case) in chosen if chosen else mapper.is_seismic(case))
        and peak[axis] > 0
        and peak[axis] >= peak[1 - axis] * (1 if re.search("[xy]", key(case)) else 0.5)
    ]


def _place_drifts(survey: Survey, mapper: Mapper, named: Sequence[str], draft: Draft) -> None:
    peaks: dict[str, list[float]] = {}
    for drift in survey.drifts:
        peak, axis = peaks.setdefault(drift.case, [0.0, 0.0]), AXES.index(drift.direction)
        peak[axis] = max(peak[axis], drift.ratio)
    for axis, direction in enumerate(AXES):
        cases = _earthquakes(peaks, axis, mapper, named)
        largest = max((peaks[case][axis] for case in cases), default=0.0)
        # A case of unknown nature that moves the building more may be the real earthquake.
        doubtful = [
            case
            for case, peak in peaks.items()
            if not named and peak[axis] > largest and not mapper.is_known(case)
        ]
        ratios: dict[str, float] = {}
        if doubtful or not cases:
            draft.account.note(
                "missing",
                f"drifts along {direction}: name the design earthquake with --earthquake CASE",
                f"déplacements selon {direction} : nommez le séisme de calcul par --earthquake CAS",
                doubtful or peaks,
            )
        else:
            for drift in survey.drifts:
                if drift.direction == direction and drift.case in cases:
                    name = key(drift.storey)
                    ratios[name] = max(ratios.get(name, 0.0), drift.ratio)
            draft.account.note(
                "assumed",
                f"drifts along {direction} are elastic (not multiplied by R), and the largest of",
                f"les déplacements selon {direction} sont élastiques (non multipliés par R), "
                "maximum de",
                cases,
            )
        for storey in draft.storeys:
            # Drifts of an earlier analysis must not stand in for those that are lacking.
            drifts = storey.pop("drift", None) or {}
            drifts.pop(direction, None)
            if (ratio := ratios.get(key(str(storey["id"])))) is not None:
                drifts[direction] = round(ratio, 7)
            if drifts:
                storey["drift"] = drifts


def _place_base_shears(peaks: Peaks, mapper: Mapper, named: Sequence[str], draft: Draft) -> None:
    shears = {}
    for axis, direction in enumerate(AXES):
        if cases := _earthquakes(peaks, axis, mapper, named):
            # Codes set a floor under the modal base shear, so the least is the safe one.
            least = min(cases, key=lambda case: peaks[case][axis])
            shears[direction] = round(peaks[least][axis], 3)
            draft.account.note(
                "assumed",
                f"the base shear along {direction} is that of the weakest earthquake",
                f"l'effort tranchant à la base selon {direction} est celui du séisme le plus faible",
                [least],
            )
        else:
            draft.account.note(
                "missing",
                f"base shear along {direction}: name the design earthquake with --earthquake CASE",
                f"effort à la base selon {direction} : nommez le séisme par --earthquake CAS",
                peaks,
            )
    draft.model["analysis"] = (draft.model.get("analysis") or {}) | {"base_shear": shears}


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
