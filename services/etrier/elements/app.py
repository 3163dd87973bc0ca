"""The elements service on the bus."""

from etrier.bus.calculator import Calculator
from etrier.bus.settings import Settings
from etrier.elements import service


def create(settings: Settings) -> Calculator:
    return Calculator("elements", service.run, settings)
