"""Workbooks and delimited text as plain rows of cells."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field

from etrier.errors import InputError
from etrier.importers.problems import refuse_at

Cell = str | float

MAX_UNPACKED = 1_000_000_000
MAX_CELLS = 50_000_000
_DELIMITERS = "\t;,|"
_COLUMN = re.compile(rb""" r=["']([A-Za-z]{1,7})\d""")
_ROW = re.compile(rb""" r=["'][A-Za-z]{0,7}(\d{1,10})""")
_NO_VALUE = re.compile(
    rb'<c (r="\w+")(?: s="\d+")?(?: t="n")?><f[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)


@dataclass
class Grid:
    """A sheet or a text file. Row i of `rows` is line i + 1 for the user."""

    place: str
    rows: list[list[Cell]]
    delimiter: str | None = None
    # For a row and a column inside merged cells, the row that holds their value.
    merged: dict[int, dict[int, int]] = field(default_factory=dict)
    # False where a cell in error cannot be told from an empty one.
    shows_errors: bool = True


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_workbook(name: str, data: bytes) -> Iterator[Grid]:
    from python_calamine import CalamineWorkbook

    try:
        data, is_xlsx = _prepared(name, data) if data.startswith(b"PK") else (data, False)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [(title, book.get_sheet_by_name(title)) for title in book.sheet_names]
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # the reader's panics are not Exceptions
        raise refuse_at(
            name,
            f"this workbook is damaged or protected ({error}); save it again as .xlsx",
            f"ce classeur est abîmé ou protégé ({error}) ; réenregistrez-le en .xlsx",
        ) from None
    for title, sheet in sheets:
        found = sheet.to_python(skip_empty_area=False) if sheet.height else []
        grid = Grid(f"{name} [{title}]", [[_cell(value) for value in row] for row in found])
        grid.shows_errors = is_xlsx
        for (top, column), (bottom, _) in sheet.merged_cell_ranges or ():
            for row in range(top + 1, min(bottom + 1, len(found))):
                grid.merged.setdefault(row, {})[column] = top
        yield grid


def _prepared(name: str, data: bytes) -> tuple[bytes, bool]:
    """The workbook, made safe for the reader, and whether it is in the xlsx format.

    The reader allocates every cell up to the farthest one, so that one is looked for first. It
    also reads #DIV/0! and formulas never calculated as empty cells, so those are made text.
    """
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED:
            raise _too_large(name)
        mended = {}
        for part in archive.namelist():
            if "sheets/" not in part or not part.lower().endswith(".xml"):
                continue
            xml = archive.read(part)
            columns = {found[1] for found in _COLUMN.finditer(xml)}
            height = max((int(found[1]) for found in _ROW.finditer(xml)), default=0)
            if height * max(map(_column_number, columns), default=0) > MAX_CELLS:
                raise _too_large(name)
            if b' t="e"' in xml or b"<f" in xml:
                xml = xml.replace(b' t="e"', b' t="str"')
                mended[part] = _NO_VALUE.sub(rb'<c \1 t="str"><v>#FORMULA</v></c>', xml)
        if mended:
            with zipfile.ZipFile(stream := io.BytesIO(), "w") as copy:
                for part in dict.fromkeys(archive.namelist()):
                    copy.writestr(part, mended.get(part) or archive.read(part))
            data = stream.getvalue()
        return data, "xl/workbook.xml" in archive.namelist()


def _too_large(name: str) -> InputError:
    return refuse_at(
        name,
        "over 50 million cells in a sheet, or 1 GB unpacked; export fewer combinations",
        "plus de 50 millions de cellules par feuille, ou 1 Go décompressé ; exportez moins de "
        "combinaisons",
    )


def _column_number(letters: bytes) -> int:
    return sum((code - 64) * 26**power for power, code in enumerate(reversed(letters.upper())))


def _cell(value: object) -> Cell:
    if type(value) is float or type(value) is int:
        return float(value)
    return str(value).strip()


def read_delimited(name: str, text: str) -> Grid:
    lines = io.StringIO(text, newline=None).readlines()
    if lines and (declared := re.match(r'"?sep=(.)', lines[0], re.IGNORECASE)):
        delimiter, lines[0] = declared[1], "\n"
    else:
        delimiter = _delimiter(lines)
    rows: list[list[Cell]] = []
    try:
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        for row in reader:
            if reader.line_num - len(rows) > 1 and any(
                part.count(delimiter) > 2 for cell in row for part in cell.split("\n")[1:]
            ):
                raise csv.Error  # an open quote has swallowed the rows that follow it
            rows.append([_unwrapped(cell.strip()) for cell in row])
            rows.extend([] for _ in range(reader.line_num - len(rows)))
    except (csv.Error, ValueError):
        raise refuse_at(
            f"{name}:{len(rows) + 1}",
            "this line cannot be read as a row of a table; look for an unclosed quote",
            "cette ligne n'est pas lisible comme un tableau ; cherchez un guillemet non fermé",
        ) from None
    return Grid(name, rows, delimiter)


def _unwrapped(cell: str) -> str:
    """Excel's ="007" keeps a label as text."""
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def _delimiter(lines: list[str]) -> str:
    """The first candidate found on most lines: commas come late, as they may be decimal."""
    sample = [re.sub(r'"[^"]*"', "", line[:2000]) for line in lines[:200] if line.strip()]
    counts = {mark: sum(mark in line.strip() for line in sample) for mark in _DELIMITERS}
    most = max(counts.values())
    return next(mark for mark in _DELIMITERS if counts[mark] >= 0.6 * most)
