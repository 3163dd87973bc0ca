"""Concrete and reinforcing steel."""

from typing import Annotated, Literal

from etrier.model.fields import Measure, Part


class Concrete(Part):
    kind: Literal["concrete"]
    fck: Annotated[float, Measure("MPa", 8, 120)]
    aggregate: Annotated[float, Measure("mm", 4, 63)] | None = None  # the largest size


class Steel(Part):
    kind: Literal["steel"]
    fyk: Annotated[float, Measure("MPa", 150, 800)]
    ribbed: bool | None = None


Material = Concrete | Steel
MATERIALS: dict[str, type[Material]] = {"concrete": Concrete, "steel": Steel}
