"""Analyses the building under one code. Every coefficient and force comes from the code's pack."""

from collections import defaultdict
from typing import Any

import numpy as np

from etrier.engine.batch import Subject
from etrier.engine.calculator import Calculator
from etrier.engine.code import ActiveCode
from etrier.engine.job import Job
from etrier.engine.rulebook import Rulebook
from etrier.engine.spectrum import accelerations, has_spectrum
from etrier.mechanics.plane_frame import Array, PlaneFrame, Upright
from etrier.mechanics.storey_model import (
    Line,
    Modes,
    StoreyModel,
    UnbracedError,
    combine_modes,
    modal_correlation,
    shear_building,
    storey_shears,
)
from etrier.model.bracing import Bracing, is_analysed
from etrier.model.bracing_layout import AXES, support_of
from etrier.model.derived import Derived
from etrier.model.derived_lateral import (
    FloorResults,
    Forces,
    LateralOutput,
    Lengths,
    Numbers,
    Results,
    Times,
)
from etrier.model.element import BUILDING
from etrier.model.wall import Wall
from etrier.wind_seismic.structure import Effects, Structure, UnknownError


def _known(values: Any) -> Array:
    array = np.array(values, dtype=float)
    if not array.size or not np.isfinite(array).all():
        raise UnknownError
    return array


def _pair(values: Any) -> dict[str, Any]:
    return {axis: float(value) for axis, value in zip(AXES, values, strict=True)}


def _floor_forces(shears: Array) -> Array:
    return -np.diff(shears, append=0)


class Study:
    """`lateral` gains this code's results as far as the inputs allow.

    `effects` has four load cases: along x on either side of the centre, then along y.
    """

    def __init__(
        self, job: Job, rulebook: Rulebook, code: ActiveCode, lateral: LateralOutput
    ) -> None:
        self.job, self.rulebook, self.code, self.lateral = job, rulebook, code, lateral
        self.slot = code.lineage[-1].name
        self.structure: Structure | None = None
        self.effects: Effects | None = None
        self.inertias: dict[str, float] = {}
        self._publish()

    def _publish(self, floors: list[dict[str, Any]] | None = None, **found: Any) -> None:
        """Add results for the pack's expressions to read."""
        results = getattr(self.lateral, self.slot) or Results()
        update = {self.slot: results.model_copy(update=found)}
        if floors:
            update["storeys"] = tuple(
                floor.model_copy(
                    update={
                        self.slot: (getattr(floor, self.slot) or FloorResults()).model_copy(
                            update=own
                        )
                    }
                )
                for floor, own in zip(self.lateral.storeys or (), floors, strict=True)
            )
        self.lateral = self.lateral.model_copy(update=update)
        model = self.job.model
        subject = Subject(BUILDING, model.building, Derived.model_construct(lateral=self.lateral))
        self.pack = Calculator(self.rulebook, self.code, model, [subject])

    def _rows(self, asked: str) -> Array:
        return _known(self.pack.rows(asked)[0])

    def analyse(self) -> None:
        if not self.lateral.modelled or self.pack.value("applies") == 0:
            return
        try:
            self._respond(self._storey_model())
        except UnbracedError:
            self.lateral = self.lateral.model_copy(update={"braced": False})
        except UnknownError:
            pass

    def _storey_model(self) -> StoreyModel:
        heights, floors = self._rows("h"), self.lateral.storeys or ()
        if is_analysed(self.job.model.header):
            self.structure = Structure(self.job.model, heights, self._moduli())
            lines = [bent.line for bent in self.structure.bents]
            if not lines:
                raise UnbracedError
            # Whether floors are held does not depend on where their mass is.
            StoreyModel(lines, np.full((2, len(heights)), lines[0].offset)).move(0, heights)
            self.lateral = self.lateral.model_copy(update={"braced": True})
            self.inertias = self.structure.equivalent_inertias()
            return StoreyModel(lines, np.array([self._rows(f"{axis}_G") for axis in AXES]))
        storeys = [one for one in self.job.model.header.storeys if not one.basement]
        lines = []
        for axis, name in enumerate(AXES):
            stiffness = np.zeros((len(floors), len(floors)))
            if any(one.stiffness for one in storeys):
                springs = _known([getattr(one.stiffness, name, None) for one in storeys])
                stiffness += shear_building(springs)
            if any(one.inertia for one in storeys):
                bending = _known([getattr(one.inertia, name, None) for one in storeys])
                bending = bending * _known(
                    self.pack.value("either(analysis.modulus, modulus_of(fck))")
                )
                stack = [Upright(i, 0, i - 1 if i else None, EI, 1) for i, EI in enumerate(bending)]
                stiffness += PlaneFrame(heights, stack).stiffness
            lines.append(Line(axis, 0, stiffness))
        self.lateral = self.lateral.model_copy(update={"braced": True})
        return StoreyModel(lines)

    def _moduli(self) -> dict[str, float]:
        """NaN for a member whose concrete is not known."""
        model, kinds = self.job.model, defaultdict(list)
        given = self.pack.value("analysis.modulus")
        for name, element in model.elements.items():
            if isinstance(element, Bracing):
                kinds[element.kind].append(Subject(name, element))
        moduli = {}
        for subjects in kinds.values():
            own = Calculator(self.rulebook, self.code, model, subjects).values("modulus_of(fck)")
            for subject, modulus in zip(subjects, own, strict=True):
                moduli[subject.owner] = float(modulus if np.isnan(given) else given)
        return moduli

    def _respond(self, storeys: StoreyModel) -> None:
        weights = self._rows("W_i")
        if not weights.sum() > 0:
            raise UnknownError
        gyration = None if storeys.centres is None else self._rows("l_s")
        modes = storeys.modes(weights, gyration)
        self._publish_dynamics(storeys, weights, modes)
        shears = self._design_shears(modes)
        moves = self._moves(storeys, shears)
        sways = np.zeros((2, 2, storeys.floors))  # the largest displacement, then drift, by axis
        for line in storeys.lines:
            present = np.diag(line.stiffness) > 0
            for move in moves[2 * line.axis : 2 * line.axis + 2]:
                sway = storeys.sway(line, move)
                both = np.abs([sway, np.diff(sway, prepend=0)]) * present
                sways[:, line.axis] = np.maximum(sways[:, line.axis], both)
        self._publish(
            [
                {
                    "shear": Forces(**_pair(shears[:, floor])),
                    "displacement": Lengths(**_pair(sways[0, :, floor])),
                    "drift": Lengths(**_pair(sways[1, :, floor])),
                }
                for floor in range(storeys.floors)
            ]
        )
        if self.structure:
            raised = shears * [self._rows(f"amplification_{axis}") for axis in AXES]
            self.effects = self.structure.effects(storeys, self._moves(storeys, raised))
            self._publish_wall_share(self.structure, self.effects)

    def _publish_dynamics(self, storeys: StoreyModel, weights: Array, modes: Modes) -> None:
        rayleigh = np.array([storeys.rayleigh(axis, weights) for axis in (0, 1)])
        ranked = np.argsort(-modes.mass_ratios, axis=1, kind="stable")
        floors = None
        if storeys.centres is not None:
            centres, radii = storeys.torsion_centres()
            floors = [
                {"torsion_centre": Lengths(**_pair(at)), "torsion_radius": Lengths(**_pair(radius))}
                for at, radius in zip(centres.T, radii.T, strict=True)
            ]
        second = _pair(modes.periods[ranked[:, 1]]) if np.count_nonzero(weights) > 1 else {}
        self._publish(
            floors,
            rayleigh_period=Times.model_construct(**_pair(rayleigh[:, 0])),
            weight_sway=Lengths(**_pair(rayleigh[:, 1])),
            period=Times.model_construct(**_pair(modes.periods[ranked[:, 0]])),
            second_period=Times.model_construct(**second),
        )

    def _design_shears(self, modes: Modes) -> Array:
        """By axis and storey: the static method's, or the modal method's raised to its floor."""
        static = np.array([storey_shears(self._rows(f"F_{axis}")) for axis in AXES])
        if not has_spectrum(self.code, "x"):
            return static
        periods = modes.periods
        correlation = modal_correlation(periods, self.pack.value("xi"))
        ratios = np.minimum.outer(periods, periods) / np.maximum.outer(periods, periods)
        close = (ratios > self.pack.value("independent_below")).astype(float)
        modal = np.zeros_like(static)
        for axis, name in enumerate(AXES):
            spectrum = accelerations(self.rulebook, self.code, self.job.model, periods, name)
            each = storey_shears(modes.forces[axis] * spectrum)
            modal[axis] = np.maximum(
                combine_modes(each, correlation), combine_modes(np.abs(each), close)
            )
        if np.isfinite(modal).all():
            self._publish(modal_shear=Forces(**_pair(modal[:, 0])))
        if not _known(self.pack.value("is_modal")):
            return static
        scales = _known([self.pack.value(f"modal_scale_{axis}") for axis in AXES])
        return _known(modal * scales[:, None])

    def _moves(self, storeys: StoreyModel, shears: Array) -> list[Array]:
        turns = storeys.centres is not None
        return [
            storeys.move(
                axis,
                _floor_forces(shears[axis]),
                self._rows(f"line_of_force_{name}({side})") if turns else None,
            )
            for axis, name in enumerate(AXES)
            for side in (1, -1)
        ]

    def _publish_wall_share(self, structure: Structure, effects: Effects) -> None:
        """Of the shear that reaches the ground, at whatever storey each upright is founded."""
        walls, total = np.zeros(2), np.zeros(2)
        for name, own in effects.uprights.items():
            element = self.job.model.elements[name]
            if support_of(element) not in structure.places:
                shear = np.array([own.shear[0, :2].mean(), own.shear[1, 2:].mean()])
                total += shear
                walls += shear * isinstance(element, Wall)
        if total.all():
            self._publish(wall_shear_share=Numbers(**_pair(walls / total)))
