"""Workbooks and delimited text as plain rows of cells."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass

from etrier.importers.problems import refuse_at

Cell = str | float

MAX_UNPACKED = 1_000_000_000
MAX_CELLS = 50_000_000
_DELIMITERS = "\t;,|"
_CELL_ADDRESS = re.compile(rb"""\sr=["']([A-Za-z]{0,7})(\d{1,10})["']""")


@dataclass
class Grid:
    """A sheet or a text file. Row i of `rows` is line i + 1 for the user."""

    place: str
    rows: list[list[Cell]]
    delimiter: str | None = None


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_workbook(name: str, data: bytes) -> Iterator[Grid]:
    from python_calamine import CalamineWorkbook

    try:
        too_large = data.startswith(b"PK") and _too_large(data)
        sheets = []
        if not too_large:
            book = CalamineWorkbook.from_filelike(io.BytesIO(data))
            sheets = [(title, book.get_sheet_by_name(title)) for title in book.sheet_names]
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # the reader's panics are not Exceptions
        raise refuse_at(
            name,
            f"this workbook is damaged or protected ({error}); save it again as .xlsx",
            f"ce classeur est abîmé ou protégé ({error}) ; réenregistrez-le en .xlsx",
        ) from None
    if too_large:
        raise refuse_at(
            name,
            f"over {MAX_CELLS} cells in a sheet or 1 GB unpacked; export fewer combinations",
            f"plus de {MAX_CELLS} cellules par feuille ou 1 Go décompressé ; exportez moins de "
            "combinaisons",
        )
    for title, sheet in sheets:
        rows = sheet.to_python(skip_empty_area=False) if sheet.height else []
        yield Grid(f"{name} [{title}]", [[_cell(value) for value in row] for row in rows])


def _too_large(data: bytes) -> bool:
    """The reader allocates every cell up to the farthest one, so look for that one first."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED:
            return True
        for part in archive.infolist():
            if not part.filename.lower().endswith(".xml"):
                continue
            height, columns, tail = 0, {b""}, b""
            with archive.open(part) as stream:
                while chunk := stream.read(1 << 22):
                    if found := _CELL_ADDRESS.findall(tail + chunk):
                        columns.update(letters for letters, _ in found)
                        height = max(height, *map(int, {digits for _, digits in found}))
                    tail = chunk[-32:]
            if height * max(map(_column_number, columns)) > MAX_CELLS:
                return True
    return False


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
