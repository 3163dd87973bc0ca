"""The wind_seismic service on the bus."""

from etrier.bus.calculator import Calculator
from etrier.bus.settings import Settings
from etrier.wind_seismic import service


def create(settings: Settings) -> Calculator:
    return Calculator("wind_seismic", service.run, settings)
