"""The JSON Schema of a model file."""

import operator
from functools import reduce
from typing import Annotated, Any

from pydantic import Field, create_model

from etrier.model.building import MAX_ELEMENTS, Header
from etrier.model.kinds import model_kinds


def model_schema() -> dict[str, Any]:
    # Validation picks each element's class itself, so that only the kinds in use are built.
    kinds = reduce(operator.or_, dict.fromkeys(model_kinds().values()))
    element: Any = Annotated[kinds, Field(discriminator="kind")]
    elements: Any = (dict[str, element], Field(default_factory=dict, max_length=MAX_ELEMENTS))
    return create_model("Model", __base__=Header, elements=elements).model_json_schema()
