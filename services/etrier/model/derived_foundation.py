"""What the foundations service works out for rules and later services to read."""

from etrier.model.fields import Part


class FoundationOutput(Part):
    pass
