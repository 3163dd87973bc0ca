"""A price list."""

from etrier.model.fields import Part


class Prices(Part):
    pass
