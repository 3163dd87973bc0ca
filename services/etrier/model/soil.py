"""The ground under the building."""

from etrier.model.fields import Part


class Soil(Part):
    pass
