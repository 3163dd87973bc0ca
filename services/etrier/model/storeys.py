"""Storeys, and how the building is analysed: by the firm's own program, or by Étrier."""

from typing import Annotated, Literal

from pydantic import Field

from etrier.model.fields import Choice, Fraction, Load, Measure, Name, Part
from etrier.model.plan import (
    Drifts,
    Inertias,
    Mass,
    Period,
    Periods,
    Point,
    Shares,
    Shears,
    Sides,
    Stiffnesses,
    Sways,
)


class Storey(Part):
    """A storey, and the floor on top of it."""

    id: Name
    height: Annotated[float, Measure("m", 0.2, 30)] | None = None
    g: Load | None = None
    q: Load | None = None
    basement: bool = False  # a rigid box that the ground holds: it neither sways nor catches wind
    imposed_fraction: Fraction | None = None  # when its use differs from the building's
    plan: Sides | None = None  # when it is set back
    centre: Point | None = None  # of mass; or list the masses
    masses: Annotated[tuple[Mass, ...], Field(max_length=2000)] | None = None
    # All the bracing as one cantilever, or as one spring, when members are not placed.
    inertia: Inertias | None = None
    stiffness: Stiffnesses | None = None
    # From the firm's analysis under the design earthquake: elastic values, not multiplied by R.
    shear: Shears | None = None
    displacement: Sways | None = None
    drift: Drifts | None = None  # over the storey's height


class Mode(Part):
    period: Period
    mass_x: Fraction  # this mode's own share, not the running sum
    mass_y: Fraction


class Analysis(Part):
    # What the firm's own program found.
    code: Name | None = None  # the pack whose earthquake gave the shears and displacements
    method: Annotated[Literal["static", "modal"], Choice()] | None = None
    period: Periods | None = None
    modes: Annotated[tuple[Mode, ...], Field(max_length=1000)] | None = None
    base_shear: Shears | None = None
    wall_shear_share: Shares | None = None  # of the base shear
    frame_design_share: Shares | None = None  # of each storey's shear, in the frames' `forces`
    wall_gravity_share: Fraction | None = None
    second_order: bool | None = None  # whether the members' forces include it
    # Étrier's own analysis runs on the members that `bracing` names.
    bracing: Annotated[Literal["walls", "frames", "both"], Choice()] | None = None
    modulus: Annotated[float, Measure("MPa", 3000, 60000)] | None = None
    shear_deformation: bool = True
