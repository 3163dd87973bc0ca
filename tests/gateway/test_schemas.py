"""Generated requests never cause a 500, and the answers are as the OpenAPI document says."""

import json
import os

import jsonschema
import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from etrier.cli.main import build
from etrier.gateway.app import openapi
from etrier.model.documents import read_file
from tests.support.checking import EXAMPLES, ROOT
from tests.support.stored import SHEAR

schemathesis = pytest.importorskip("schemathesis")
from schemathesis.checks import not_a_server_error  # noqa: E402
from schemathesis.specs.openapi import checks  # noqa: E402

CHECKS = (
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
)
EXAMPLES_EACH = int(os.environ.get("FUZZ_EXAMPLES", "10"))
API = schemathesis.openapi.from_dict(openapi())
# An event stream that opens never ends.
OPERATIONS = [
    found.ok() for found in API.get_all_operations() if "}/events" not in found.ok().label
]


@pytest.mark.parametrize("desk", ["postgresql"], indirect=True)
@pytest.mark.parametrize("operation", OPERATIONS, ids=lambda operation: operation.label)
def test_generated_requests(desk, operation):
    name = desk.project()

    @settings(
        max_examples=EXAMPLES_EACH,
        deadline=None,
        derandomize=True,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(
        st.one_of(
            *(operation.as_strategy(generation_mode=one) for one in schemathesis.GenerationMode)
        ),
        st.integers(0, 3),
    )
    def attempt(case, dice):
        # Left to chance, every request would end in a 404.
        if dice != 1 and "project" in (case.path_parameters or {}):
            case.path_parameters["project"] = name
            real = {"element": "B2", "rule": SHEAR} if dice else {}
            case.query = {
                key: real.get(key, value)
                for key, value in (case.query or {}).items()
                if key != "firm" and (key != "revision" or dice == 3)
            }
        case.call_and_validate(base_url=desk.url, headers=desk.headers(role="admin"), checks=CHECKS)

    attempt()


def test_the_schemas_are_valid_accept_what_ships_and_show_drift(tmp_path):
    def schemas(*options):
        return CliRunner().invoke(build("schemas"), ["schemas", str(tmp_path), *options]).exit_code

    assert [schemas("--check"), schemas(), schemas("--check")] == [1, 0, 0]
    shipped = {
        "model": [EXAMPLES / "villa" / "model.yaml"],
        "findings": (ROOT / "rules" / "findings").glob("*.yaml"),
        "pack": (ROOT / "rules").glob("[be]*/pack.yaml"),
        "rules": (ROOT / "rules" / "rpa99").glob("[a-c]*.yaml"),
    }
    for name, paths in shipped.items():
        schema = json.loads((tmp_path / f"{name}.schema.json").read_bytes())
        validator = jsonschema.Draft202012Validator(schema)
        assert not validator.is_valid({"misspelt": 1})
        for path in paths:
            errors = validator.iter_errors(read_file(path).data)
            assert [f"{path}: {error.json_path}" for error in errors] == []
