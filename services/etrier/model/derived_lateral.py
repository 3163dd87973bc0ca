"""What the wind and seismic service works out for rules and later services to read."""

from etrier.model.fields import Part


class LateralOutput(Part):
    pass
