"""Settings that Eurocode 2 reads."""

from typing import Annotated, Literal

from etrier.model.fields import Choice, Measure, Part

_Exposure = Literal["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3"]
_Attack = Literal["XF1", "XF2", "XF3", "XF4", "XA1", "XA2", "XA3"]
_SpanKind = Literal["simple", "end_span", "interior_span", "flat_slab"]


class EurocodeSettings(Part):
    exposure: Annotated[_Exposure, Choice()] | None = None  # of the steel, to corrosion
    attack: Annotated[_Attack, Choice()] | None = None  # on the concrete, by frost or chemicals
    structural_class: Annotated[Literal["S1", "S2", "S3", "S4", "S5", "S6"], Choice()] | None = None
    cast_against: Annotated[Literal["formwork", "blinding", "soil"], Choice()] | None = None

    # Final creep and shrinkage: either given, or worked out from the three settings after them.
    creep: Annotated[float, Measure("", 0, 8)] | None = None
    shrinkage: Annotated[float, Measure("", 0, 0.002)] | None = None
    humidity: Annotated[float, Measure("", 0.2, 1)] | None = None
    creep_age: Annotated[float, Measure("", 1, 3650)] | None = None  # days, when first loaded
    cement: Annotated[Literal["S", "N", "R"], Choice()] | None = None

    span_kind: Annotated[_SpanKind, Choice()] | None = None
    brittle_partitions: bool | None = None
    redistribution: Annotated[float, Measure("", 0.5, 1)] | None = None  # over the elastic moment
    ductility_class: Annotated[Literal["A", "B", "C"], Choice()] | None = None  # of the steel
    lapped_share: Annotated[float, Measure("", 0.05, 1)] | None = None  # of the bars, at one place
