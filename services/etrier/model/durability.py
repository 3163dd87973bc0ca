"""Settings that Eurocode 2 reads."""

from etrier.model.fields import Part


class EurocodeSettings(Part):
    pass
