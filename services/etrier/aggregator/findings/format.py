"""The format of the files in rules/findings."""

import re
from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from etrier.engine.library import FINDINGS
from etrier.engine.packfile import Level, Status, Wording
from etrier.errors import InputError
from etrier.model.documents import parse
from etrier.model.explain import validated
from etrier.model.fields import Part

SLOT = re.compile(r"\{(\w+)\.(\w+)\}")
SLOTS = ("element", "elements", "rule", "rules", "count", "value", "unit")

_Words = Annotated[
    tuple[str, ...],
    BeforeValidator(
        lambda value: value if isinstance(value, list) else [value],
        json_schema_input_type=str | list[str],
    ),
]


class Bound(Part):
    """`times` the value of an earlier pattern; or, with no `of`, that number itself."""

    of: str | None = None
    times: float = Field(1.0, ge=0, le=1e9)


class Pattern(Part):
    """Selects rows by id (`*` matches anything), and makes one fact for each element, or rule, or
    for them all. A fact's value is the sum of its quantities, or the count of its verdicts."""

    verdict: _Words = ()
    quantity: _Words = ()
    status: Status = "fail"
    level: Level = "requirement"
    kind: _Words = ()
    per: Literal["element", "rule", "all"] = "element"
    same_element_as: str | None = None
    linked_to: str | None = None  # one of the two elements refers to the other
    above: Bound | None = None
    at_most: Bound | None = None

    @model_validator(mode="after")
    def _selects(self) -> Self:
        if bool(self.verdict) == bool(self.quantity):
            raise ValueError("give either `verdict` or `quantity`")
        return self

    @property
    def mentions(self) -> list[str]:
        bounds = (bound.of for bound in (self.above, self.at_most) if bound)
        return [name for name in (self.same_element_as, self.linked_to, *bounds) if name]


class FindingRule(Part):
    id: Annotated[str, Field(pattern=r"^[a-z][a-z0-9_.]{0,99}$")]
    title: Wording
    match: dict[Annotated[str, Field(pattern=r"^[a-z]\w{0,30}$")], Pattern] = Field(
        min_length=1, max_length=4
    )
    message: Wording

    @model_validator(mode="after")
    def _names_are_known(self) -> Self:
        names = list(self.match)
        for position, pattern in enumerate(self.match.values()):
            if unknown := set(pattern.mentions) - set(names[:position]):
                raise ValueError(f"{min(unknown)} is not the name of an earlier pattern")
        for name, slot in SLOT.findall(self.message.en + self.message.fr):
            if name not in names or slot not in SLOTS:
                raise ValueError(
                    f"the message cannot show {name}.{slot}; it has {', '.join(SLOTS)}"
                )
        return self


class FindingsFile(Part):
    findings: tuple[FindingRule, ...]


def read_rules(files: Mapping[str, str]) -> list[FindingRule]:
    rules: list[FindingRule] = []
    for name, text in sorted(files.items()):
        if name.startswith(f"{FINDINGS}/"):
            document = parse(text, name)
            content = validated(FindingsFile, document.data, (), document.problems)
            if document.problems or not content:
                raise InputError(document.locate(document.problems))
            rules += content.findings
    return rules
