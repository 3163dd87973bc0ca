import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from etrier.errors import InputError, LimitError
from etrier.model.documents import parse
from etrier.model.patch import merge_patch
from etrier.pipeline import check

CLEAN = """\
project: Béjaïa
codes: [bael91]
materials:
  C25: {kind: concrete, fck: 25 MPa}
defaults: {concrete: C25, cracking: low}
storeys: [{id: 1, height: 3.06 m}]
elements:
  B1:
    kind: beam
    storey: 1
    section: {b: 0.25 m, h: 50 cm, d: 45 cm}
    forces:
      - {combination: ELU, situation: uls, V: 150.5 kN}
"""


def run(tmp_path, content):
    path = tmp_path / "m.yaml"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return check(path).report()


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(one) for one in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        CLEAN.encode() + b"# \xe9\n",
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(".", ","),
        CLEAN.replace(": ", "\u00a0:\u00a0"),
        'format: "1"\n' + CLEAN.replace("bael91", "BAEL91"),
        CLEAN.replace("uls", "ULS").replace("beam", "Beam").replace("concrete,", "Concrete,"),
        f"# Titre\n\n---\n{CLEAN}\n\n",
        json.dumps(yaml.safe_load(CLEAN), indent="\t").encode("utf-16"),
    ],
    ids=range(12),
)
def test_a_file_as_people_save_it_reads_as_a_clean_one(tmp_path, content):
    assert run(tmp_path, content) == run(tmp_path, CLEAN)


def test_every_fault_is_given_at_once_with_its_line_and_a_mend(tmp_path):
    faulty = (
        CLEAN.replace("25 MPa", "25000")
        .replace("b: 0.25 m", "b: 25")
        .replace("    storey: 1\n", "    spam: 5\n    kind: beam\n")
    ) + "  B2: {kind: beam, concrete: C52, storey: 2}\n  B3: {kind: colum}\n"
    with pytest.raises(InputError) as refusal:
        run(tmp_path, faulty)
    found = [(one.line, one.path, one.mend.en) for one in refusal.value.problems]
    assert sorted(found) == [
        (4, "materials.C25.fck", "did you mean 25000 kN/m2?"),
        (10, "elements.B1.spam", "did you mean 'span'?"),
        (11, "elements.B1.kind", "keep one, or rename the other"),
        (12, "elements.B1.section.b", "did you mean 25 cm?"),
        (15, "elements.B2.concrete", "use one of: C25"),
        (15, "elements.B2.storey", "use one of: 1"),
        (16, "elements.B3.kind", "did you mean 'column'?"),
    ]
    assert "ligne 12" in refusal.value.describe("fr")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "not a model"),
        ("[1, 2]", "not a model"),
        ("a: [1\nb: 2", "line 2: not valid YAML"),
        ('{"project": "a",\n "codes": [1,]}', "line 2: not valid JSON"),
        ('{"project": "a", "codes": [],\n "project": "b"}', "line 2: project: duplicate key"),
        (f"{CLEAN}---\n{CLEAN}", "a second document"),
        (CLEAN.replace("150.5 kN", ".nan"), "is not a quantity"),
        (json.dumps(yaml.safe_load(CLEAN)).replace('"150.5 kN"', "NaN"), "is not a quantity"),
        (CLEAN.replace("150.5 kN", "true"), "a quantity is expected"),
        (CLEAN.replace("B1", "building"), "stands for the whole building"),
        (f"format: 2\n{CLEAN}", "format: must be 1"),
        ("a: " + "[" * 40 + "]" * 40, "nested more than 32"),
        ("[" * 500_000, "nested more than 32"),
        (b"PK\x03\x04\x00\x9d\x01", "not valid YAML"),
    ],
    ids=range(14),
)
def test_refused(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        run(tmp_path, content)


def test_aliases_and_merges_work_but_cannot_multiply_without_end():
    assert parse("a: &x {b: 1, c: 2}\nd: {<<: *x, c: 3}").data["d"] == {"b": 1, "c": 3}
    levels = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    with pytest.raises(InputError, match="aliases expand"):
        parse("\n".join(["a0: &a0 [1]", *levels]))


def test_names_that_yaml_1_1_would_change_are_kept():
    assert parse("[no, 010, 1.10, 1:30, 1e3, 2.5]").data == [
        "no",
        "010",
        "1.10",
        "1:30",
        "1e3",
        2.5,
    ]


def test_too_many_elements_are_refused_before_any_is_read():
    with pytest.raises(LimitError):
        check({"project": "p", "codes": [], "elements": dict.fromkeys(map(str, range(100_001)))})


@pytest.mark.parametrize(
    ("target", "patch", "result"),
    [
        ({"a": {"b": "c"}}, {"a": {"b": "d", "c": None}}, {"a": {"b": "d"}}),
        ({"a": [{"b": "c"}]}, {"a": [1]}, {"a": [1]}),
        ({"e": None}, {"a": 1}, {"e": None, "a": 1}),
        ([1, 2], {"a": "b", "c": None}, {"a": "b"}),
        ({}, {"a": {"bb": {"ccc": None}}}, {"a": {"bb": {}}}),
    ],
)
def test_merge_patch_cases_of_rfc_7396(target, patch, result):
    assert merge_patch(target, patch) == result


JUNK = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=5),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3), inner, max_size=2)
    ),
    max_leaves=4,
)


def places(node):
    items = (
        node.items()
        if isinstance(node, dict)
        else enumerate(node if isinstance(node, list) else ())
    )
    for key, value in items:
        yield node, key
        yield from places(value)


@given(st.data(), JUNK)
def test_junk_anywhere_is_read_or_clearly_refused(data, junk):
    document = yaml.safe_load(CLEAN)
    holder, key = data.draw(st.sampled_from(list(places(document))))
    holder[key] = junk
    try:
        report = check(document).report()
    except InputError as refusal:
        assert refusal.describe("fr")
    else:
        assert json.dumps(report, allow_nan=False)
