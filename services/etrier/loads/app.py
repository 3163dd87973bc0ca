"""The loads service on the bus."""

from etrier.bus.calculator import Calculator
from etrier.bus.settings import Settings
from etrier.loads import service


def create(settings: Settings) -> Calculator:
    return Calculator("loads", service.run, settings)
