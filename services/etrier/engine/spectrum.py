"""Reads a seismic pack's spectrum at any periods."""

from collections.abc import Iterable

from etrier.engine.batch import Subject
from etrier.engine.calculator import Calculator
from etrier.engine.code import ActiveCode
from etrier.engine.nodes import Array
from etrier.engine.rulebook import Rulebook
from etrier.model.building import Model
from etrier.model.derived import Derived
from etrier.model.derived_lateral import Floor, LateralOutput
from etrier.model.element import BUILDING
from etrier.model.storeys import Analysis, Mode


def has_spectrum(code: ActiveCode, name: str) -> bool:
    """Whether the pack defines the function `spectrum_<name>`."""
    return any(f"spectrum_{name}" in layer.meanings for layer in code.scope(BUILDING).layers)


def accelerations(
    rulebook: Rulebook, code: ActiveCode, model: Model, periods: Iterable[float], name: str
) -> Array:
    """Sa/g, or NaN where it has no value."""
    modes = tuple(Mode.model_construct(period=one, mass_x=0, mass_y=0) for one in periods)
    building = model.building.model_copy(update={"analysis": Analysis.model_construct(modes=modes)})
    # A quality factor may count the storeys.
    floors = tuple(Floor(id=one.id) for one in model.header.storeys if not one.basement)
    subject = Subject(BUILDING, building, Derived(lateral=LateralOutput(storeys=floors or None)))
    calculator = Calculator(rulebook, code, model, [subject])
    return calculator.rows(f"spectrum_{name}(analysis.modes.period)")[0]
