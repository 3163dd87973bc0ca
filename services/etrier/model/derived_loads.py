"""What the loads service works out for rules and later services to read."""

from etrier.model.fields import Part


class LoadsOutput(Part):
    pass
