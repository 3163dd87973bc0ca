"""The ground under the building."""

from typing import Annotated

from etrier.model.fields import Measure, Part

Depth = Annotated[float, Measure("m", 0, 30)]
_Factor = Annotated[float, Measure("", 0, 300)]


class Soil(Part):
    """It bears `allowable`, or a share of `ultimate`, or what its cohesion and friction give."""

    allowable: Annotated[float, Measure("kN/m2", 20, 5000)] | None = None  # under service loads
    ultimate: Annotated[float, Measure("kN/m2", 50, 15_000)] | None = None
    allowable_accidental: Annotated[float, Measure("kN/m2", 20, 10_000)] | None = None
    unit_weight: Annotated[float, Measure("kN/m3", 11, 26)] | None = None
    cohesion: Annotated[float, Measure("kN/m2", 0, 1000)] | None = None
    friction_angle: Annotated[float, Measure("deg", 0, 50)] | None = None
    # Bearing factors, when the soil report gives its own.
    N_gamma: _Factor | None = None
    N_q: _Factor | None = None
    N_c: _Factor | None = None
    base_friction: Annotated[float, Measure("", 0.05, 1)] | None = None  # of concrete on it
    stiffness: Annotated[float, Measure("kN/m3", 1000, 1e6, shown="MN/m3")] | None = None
    water_depth: Annotated[float, Measure("m", 0, 500)] | None = None
    flood_depth: Annotated[float, Measure("m", -10, 500)] | None = (
        None  # its rarest rise, for uplift
    )
    depth: Depth | None = None  # of the underside of foundations that give none
