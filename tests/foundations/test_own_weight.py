import pytest

from etrier.engine.calculator import Calculator
from etrier.engine.library import COMMON, Library
from etrier.pipeline import open_project
from tests.foundations.bases import model


@pytest.mark.parametrize("situation", ["sls", "frequent", "quasi_permanent", "first_kind"])
def test_a_foundations_weight_is_not_factored_in_service(situation):
    project = open_project(model({}, "ec2"), Library.load())
    book = project.rulebook
    pack = Calculator.of_building(book, book.codes[COMMON], project.model)
    factors = [pack.value(f"weight_factor('{way}', '{situation}')") for way in ("heavy", "light")]
    assert factors == [1, 1]
