"""The format of a pack's files."""

from string import Template
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from etrier.model.element import Service
from etrier.model.fields import Part
from etrier.model.forces import Situation
from etrier.text import Text

Basis = Literal["corroborated", "single_source", "unverified"]
Level = Literal["requirement", "guidance"]
Status = Literal["pass", "fail", "incomplete", "out_of_scope"]
Expression = str | bool
PACK_NAME = r"^[a-z][a-z0-9_-]{0,39}$"
PackName = Annotated[str, Field(pattern=PACK_NAME)]

_Listed = BeforeValidator(lambda value: value if isinstance(value, list) else [value])


class Wording(Part):
    en: str
    fr: str

    @property
    def text(self) -> Text:
        return Text(self.en, self.fr)


class Gap(Wording):
    """Something in the code that the pack does not check."""

    clause: str = ""


class Definition(Part):
    """A named expression. `expression -> unit` is short for the first two fields."""

    value: Expression
    unit: str | None = None
    note: Wording | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, value: Any) -> Any:
        if isinstance(value, str) and "->" in value:
            expression, _, unit = value.rpartition("->")
            return {"value": expression, "unit": unit.strip()}
        return value if isinstance(value, dict | Definition) else {"value": value}


class Validity(Part):
    """A bound on the method's range. Beyond it the verdict is `out_of_scope`, with the reason."""

    test: Expression
    reason: Wording | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, value: Any) -> Any:
        return value if isinstance(value, dict | Validity) else {"test": value}


class Parameter(Part):
    """A value that a project may set. With no default, it must."""

    title: Wording
    default: Expression | None = None
    unit: str = ""
    choices: tuple[str, ...] | None = None
    min: float | None = None
    max: float | None = None
    clause: str = ""
    basis: Basis | None = None


class TableFile(Part):
    """Nested mappings of words. With `interpolate`, the innermost keys are numbers in that unit."""

    values: dict[str, Any]
    unit: str = ""
    interpolate: str | Literal[True] | None = None
    outside: Literal["undefined", "clamp"] = "undefined"
    title: Wording | None = None
    clause: str = ""
    basis: Basis | None = None


class Example(Part):
    given: dict[str, Any] = Field(default_factory=dict)
    expect: dict[str, Any] = Field(min_length=1)
    kind: str | None = None  # by default, the first that the rule applies to
    tolerance: float = Field(0.005, gt=0, le=0.05)
    working: str | None = None  # where the expected figures come from


class _Conditions(Part):
    let: dict[str, Definition] = Field(default_factory=dict)
    when: Expression | None = None
    valid: Annotated[tuple[Validity, ...], _Listed] = ()
    given: dict[str, Any] = Field(default_factory=dict)  # shared by the examples


class Entry(_Conditions):
    id: Annotated[str, Field(pattern=r"^[a-z][a-z0-9_-]*(\.[A-Za-z0-9_]+)+$", max_length=100)]
    clause: str
    title: Wording
    basis: Basis
    applies_to: Annotated[tuple[str, ...], _Listed] = ()
    situations: tuple[Situation, ...] = ()
    each: bool = False
    unit: str | None = None
    examples: tuple[Example, ...] = ()


class RuleEntry(Entry):
    level: Level = "requirement"
    check: str


class QuantityEntry(Entry):
    value: str
    required: bool = False  # without it, the report is incomplete


class RuleFile(_Conditions):
    applies_to: Annotated[tuple[str, ...], _Listed] = ()
    service: Service | None = None
    variants: tuple[dict[str, str], ...] = ()
    parameters: dict[str, Parameter] = Field(default_factory=dict)
    tables: dict[str, TableFile] = Field(default_factory=dict)
    define: dict[str, Definition] = Field(default_factory=dict)
    rules: tuple[RuleEntry, ...] = ()
    quantities: tuple[QuantityEntry, ...] = ()
    not_checked: tuple[Gap, ...] = ()


class PackFile(RuleFile):
    format: Literal[1] = 1
    title: Wording
    edition: str = ""
    family: Literal["concrete", "seismic", "wind", "other"] | None = None
    extends: PackName | None = None
    uses: Annotated[tuple[PackName, ...], _Listed] = ()
    without: tuple[str, ...] = ()  # inherited rules that this pack drops
    sets: dict[PackName, dict[str, Expression]] = Field(default_factory=dict)  # their defaults
    units: tuple[str, ...] = ()  # preferred in traces, one for each dimension


def _filled(value: Any, words: dict[str, str]) -> Any:
    if isinstance(value, str):
        return Template(value).safe_substitute(words) if "$" in value else value
    if isinstance(value, list):
        return [_filled(item, words) for item in value]
    if isinstance(value, dict):
        return {_filled(key, words): _filled(item, words) for key, item in value.items()}
    return value


def expand_variants(data: Any) -> tuple[Any, dict[tuple[str, int], int]]:
    """Repeat whatever has a `$word` in its id or name. Also says where each entry was written."""
    variants = data.get("variants") if isinstance(data, dict) else None
    if not isinstance(variants, list) or not all(isinstance(one, dict) for one in variants):
        return data, {}
    variants = [{key: str(word) for key, word in one.items()} for one in variants[:20]]
    data, written = dict(data), {}
    for section in ("let", "define", "given"):
        if isinstance(data.get(section), dict):
            data[section] = {
                _filled(name, words): _filled(value, words)
                for name, value in data[section].items()
                for words in (variants if "$" in name else [{}])
            }
    for section in ("rules", "quantities"):
        if isinstance(data.get(section), list):
            entries, data[section] = data[section], []
            for index, entry in enumerate(entries):
                repeated = isinstance(entry, dict) and "$" in str(entry.get("id"))
                for words in variants if repeated else [{}]:
                    written[section, len(data[section])] = index
                    data[section].append(_filled(entry, words))
    return data, written
