"""What the wind and seismic service works out for rules and later services to read.

None is unknown. Each pack has its own weights, modulus and forces, and so its own results.
"""

from typing import Annotated, Generic, TypeVar

from etrier.model.fields import Fraction, Measure, Name, Part, Supply
from etrier.model.plan import Drifts, Inertias, Period, Point, Shears, Sides, Stiffnesses, Sways

_Length = Annotated[float, Measure("m")]
_Force = Annotated[float, Measure("kN")]
_Moment = Annotated[float, Measure("kN.m")]
_Area = Annotated[float, Measure("m2")]
_Inertia = Annotated[float, Measure("m4")]
_Results = TypeVar("_Results")

# The packs, and so their heirs, for which the service analyses the building.
PACKS = ("rpa99", "rpa2024", "rpa81", "ec1", "nv65")


class Lengths(Part):
    x: _Length
    y: _Length


class Times(Part):
    x: Period | None = None
    y: Period | None = None


class Forces(Part):
    x: _Force
    y: _Force


class Numbers(Part):
    x: float
    y: float


class FloorResults(Part):
    torsion_centre: Annotated[Lengths | None, Supply("analysis.bracing")] = None
    torsion_radius: Annotated[Lengths | None, Supply("analysis.bracing")] = None
    # Elastic, under the design forces, on the line of bracing that moves most.
    shear: Annotated[Forces | None, Supply("storeys.shear")] = None
    displacement: Annotated[Lengths | None, Supply("storeys.displacement")] = None
    drift: Annotated[Lengths | None, Supply("storeys.displacement")] = None


class Results(Part):
    # Of the building.
    rayleigh_period: Times | None = None
    weight_sway: Lengths | None = None  # at the top, with the weights laid sideways
    period: Annotated[Times | None, Supply("analysis.period")] = None  # of the main mode
    second_period: Times | None = None
    modal_shear: Annotated[Forces | None, Supply("analysis.base_shear")] = None
    wall_shear_share: Annotated[Numbers | None, Supply("analysis.wall_shear_share")] = None
    # Of the lowest wall on a line of bracing.
    equivalent_inertia: _Inertia | None = None
    # Of a joint: the resisting moments that meet there.
    columns: Annotated[_Moment | None, Supply("the columns' bars and seismic forces")] = None
    beams: Annotated[_Moment | None, Supply("the beams' section and bars")] = None
    # Of a seismic joint: this building's design displacement beside it.
    displacement: Annotated[_Length | None, Supply("displacement")] = None


class Piers(Part):
    """The two piers that a lintel joins, as they stand at their foot."""

    A_1: _Area
    A_2: _Area
    I_1: _Inertia
    I_2: _Inertia
    arm: _Length  # between their axes
    height: _Length  # of the whole wall
    storey_height: _Length  # the median


class _ByPack(Part, Generic[_Results]):
    rpa99: _Results | None = None
    rpa2024: _Results | None = None
    rpa81: _Results | None = None
    ec1: _Results | None = None
    nv65: _Results | None = None


class Floor(_ByPack[FloorResults]):
    """A storey above the basement: what the model gives, with its gaps filled where they can be."""

    id: Name
    height: Annotated[_Length | None, Supply("storeys.height")] = None
    g: Annotated[_Force | None, Supply("storeys.g")] = None
    q: Annotated[_Force | None, Supply("storeys.q")] = None
    imposed_fraction: Fraction | None = None
    plan: Annotated[Sides | None, Supply("site.plan")] = None
    centre: Annotated[Point | None, Supply("storeys.centre")] = None
    inertia: Annotated[Inertias | None, Supply("storeys.inertia")] = None
    stiffness: Annotated[Stiffnesses | None, Supply("storeys.stiffness")] = None
    shear: Annotated[Shears | None, Supply("storeys.shear")] = None
    displacement: Annotated[Sways | None, Supply("storeys.displacement")] = None
    drift: Annotated[Drifts | None, Supply("storeys.drift")] = None


class LateralOutput(_ByPack[Results]):
    piers: Piers | None = None  # of the lowest lintel in a wall with one row of openings
    # Of a column: true when the model lists the joint at its head, in that plane.
    joint_h: Annotated[bool | None, Supply("joint (side: h)")] = None
    joint_b: Annotated[bool | None, Supply("joint (side: b)")] = None
    carries_column: bool | None = None  # of a beam or floor
    storeys: tuple[Floor, ...] | None = None
    basement_weight: _Force | None = None  # as much of it as is known
    modelled: bool | None = None  # whether there is a storey model to analyse
    braced: Annotated[bool | None, Supply("concrete")] = None
    wall_gravity_share: Annotated[float | None, Supply("analysis.wall_gravity_share")] = None
