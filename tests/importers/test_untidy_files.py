"""Files as people save them give the result of the clean file, or an error that says why."""

import contextlib
import io
import re
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from etrier.errors import InputError
from etrier.importers import numbers, writing
from etrier.model.documents import parse
from etrier.model.validation import read_model
from tests.importers import samples
from tests.importers.samples import COLUMN_FORCES, E2K

SEEDED = settings(
    derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
FRENCH = COLUMN_FORCES.replace(",", ";").replace(".", ",")
TITLE, HEADERS, UNITS, *ROWS = COLUMN_FORCES.splitlines()
TEXTS = [text for name, text in vars(samples).items() if name.isupper()]


def workbook(cells):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True, "strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for (row, column), values in cells.items():
            sheet.write_row(row, column, values)
    return stream.getvalue()


WORKBOOK = workbook({(3 + i, 2): row.split(",") for i, row in enumerate(COLUMN_FORCES.split("\n"))})
VARIANTS = {
    **{name: COLUMN_FORCES.encode(name) for name in ("cp1252", "utf-8-sig", "utf-16", "utf-16-be")},
    "french": FRENCH,
    "grouped": FRENCH.replace("-1250,5", "−1\u202f250,5").replace("-2100,5", "-2.100,5"),
    "tabs": FRENCH.replace(";", "\t").replace("\n", "\r\n"),
    "declared": "sep=;\n" + FRENCH,
    "titles": "Projet, bloc A\n\n" + "\n,,,\n".join([TITLE, "unités SI", HEADERS, UNITS, *ROWS]),
    "case": "\n".join([TITLE.lower(), HEADERS.upper(), UNITS.upper(), *ROWS]),
    "pasted": "\n".join([HEADERS.replace(" ", ""), UNITS, *ROWS]),
    "pages": "\n".join([TITLE, HEADERS, UNITS, *ROWS[:3], "page 2", HEADERS, ROWS[3]]),
    "total": COLUMN_FORCES + "Total,,,,,,,-12751.75,,,,,\n",
    "workbook": WORKBOOK,
}


@pytest.mark.parametrize("name", VARIANTS)
def test_a_variant_reads_as_the_clean_table(imported, name):
    assert imported(VARIANTS[name])[0] == imported(COLUMN_FORCES)[0]


def test_an_e2k_from_a_french_computer(imported):
    local = re.sub(r"(?<=\d)\.(?=\d)", ",", E2K).replace("\n", "\r\n").encode("cp1252")
    assert imported(local)[0] == imported(E2K)[0]


def test_an_e2k_whose_log_is_in_another_encoding(imported):
    logged = E2K.replace("$ END OF MODEL FILE", "STARTCOMMENTS").encode() + b"\xe9\xff"
    assert imported(logged)[0] == imported(E2K)[0]


def forces_sheet(moment):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Id", "Kind", "Situation", "V (kN)", "M (kN.m)"])
    book.active.append(["B1", "beam", "ELU", 10, moment])
    book.active.append([None, None, "ELS", 7, 5])
    book.active.merge_cells("A2:A3")
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize("cell", ["#DIV/0!", "=2*3"])
def test_a_formula_with_no_value_is_not_a_zero_force(imported, cell):
    with pytest.raises(InputError, match=r":2, M \(kN.m\): '#.*' is not a number"):
        imported(forces_sheet(cell))


def test_merged_cells_hold_for_each_of_their_rows(imported):
    assert [row["M"] for row in imported(forces_sheet(8))[0]["elements"]["B1"]["forces"]] == [8, 5]


def test_a_mark_that_reads_both_ways_is_not_guessed(imported):
    table = "Id;Kind;Situation;N (kN)\nP1;column;ELU;1,250\n"
    with pytest.raises(InputError, match=r"file1:2, N \(kN\).*--decimal"):
        imported(table)
    for mark, force in ((",", 1.25), (".", 1250)):
        assert imported(table, decimal=mark)[0]["elements"]["P1"]["forces"][0]["N"] == force


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (COLUMN_FORCES.replace("-1250.5", "-1250,5"), "file1:6: this row has more cells"),
        (COLUMN_FORCES.replace("-1250.5", "#REF!"), "file1:6, P: '#REF!' is not a number"),
        (COLUMN_FORCES.replace("-1250.5", "nan"), "not a number"),
        (COLUMN_FORCES.replace("m,kN,kN,", "m,kN-m,kN,"), "not a known unit"),
        (COLUMN_FORCES.replace("V3", "V2"), "two columns"),
        (COLUMN_FORCES.replace("Dead", '"Dead'), "file1:5: .*unclosed quote"),
        (COLUMN_FORCES.replace("Story", "Floor"), "no column 'story'"),
        ("\n".join([TITLE, HEADERS, UNITS]), "no rows"),
        ("", "no known table"),
        (WORKBOOK[:-200], "damaged"),
        (workbook({(0, 0): ["a"], (1_000_000, 16_000): ["b"]}), "cells in a sheet"),
    ],
    ids=lambda value: value if len(value) < 45 else "",
)
def test_a_bad_file_is_refused_with_its_place_and_cause(imported, content, message):
    with pytest.raises(InputError, match=message):
        imported(content)


@SEEDED
@given(st.decimals(-(10**9), 10**9, places=3), st.sampled_from([" ,", ".,", ",.", "'."]))
def test_grouped_numbers_read_back(value, marks):
    text = f"{value:,}".translate(str.maketrans(",.", marks))
    assert numbers.parse(text, marks[1]) == float(value)


@SEEDED
@given(st.text(max_size=12) | st.sampled_from(["no", "1e3", "010", "5 e1", "a: b", "N", "1.10"]))
def test_any_name_survives_the_written_file(tmp_path, name):
    model = {"elements": {name: {"note": name, "forces": [{"combination": name}]}}}
    for path in (tmp_path / "model.yaml", tmp_path / "model.json"):
        assert parse(writing.encoded(model, path)).data == model


JUNK = [
    "",
    "\n",
    '"',
    ",",
    ";",
    "/",
    "@",
    "0",
    "-1",
    "1e308",
    "1e-320",
    "99999",
    "²",
    "\x00",
    "(C)",
]
EDITS = st.lists(
    st.tuples(st.integers(0, 10**6), st.sampled_from(JUNK) | st.text(max_size=4) | st.integers()),
    min_size=1,
    max_size=4,
)


@settings(SEEDED, max_examples=600)
@given(st.sampled_from(TEXTS), EDITS)
def test_a_mangled_file_gives_a_valid_model_or_an_error(imported, tmp_path, text, edits):
    words = re.split(r"([\s,;/]+)", text)
    for at, new in edits:
        # A number stands for another word of the same file.
        words[at % len(words)] = words[new % len(words)] if isinstance(new, int) else new
    try:
        model, _ = imported("".join(words))
    except InputError as error:
        assert error.describe("fr")
    else:
        read_model(parse(writing.encoded(model, tmp_path / "model.yaml")).data)


@settings(SEEDED, max_examples=60)
@given(EDITS)
def test_a_mangled_workbook_gives_no_traceback(imported, edits):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(WORKBOOK)) as source, zipfile.ZipFile(stream, "w") as target:
        for name in source.namelist():
            words = re.split(r'([<>"])', source.read(name).decode())
            for at, new in edits if "sheet1" in name else ():
                words[at % len(words)] = str(new)
            target.writestr(name, "".join(words))
    with contextlib.suppress(InputError):
        assert imported(stream.getvalue())[0]["elements"]
