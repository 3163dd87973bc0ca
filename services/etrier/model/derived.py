"""What services have worked out about one element. Rules read it as `derived.*`."""

from etrier.model.derived_foundation import FoundationOutput
from etrier.model.derived_lateral import LateralOutput
from etrier.model.derived_loads import LoadsOutput
from etrier.model.fields import Part
from etrier.model.forces import DerivedForce


class Derived(Part):
    forces: tuple[DerivedForce, ...] = ()  # rules see them after the element's own
    loads: LoadsOutput | None = None
    lateral: LateralOutput | None = None
    foundation: FoundationOutput | None = None
    foundation_part: bool | None = None  # a stem, rib or panel, checked as a slab or a beam


NOTHING_DERIVED = Derived.model_construct()
