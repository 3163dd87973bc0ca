"""The foundations service on the bus."""

from etrier.bus.calculator import Calculator
from etrier.bus.settings import Settings
from etrier.foundations import service


def create(settings: Settings) -> Calculator:
    return Calculator("foundations", service.run, settings)
