"""Tables found in a grid: their title, headers, units and rows."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from etrier.errors import BadValue, InputError
from etrier.importers import numbers, units
from etrier.importers.grid import Cell, Grid
from etrier.importers.options import Options
from etrier.importers.problems import refuse_at
from etrier.importers.units import Measure
from etrier.model.fields import read_name

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_TITLE = re.compile(r"table\s*:\s*(.*)", re.IGNORECASE | re.DOTALL)
# How far down a table its headers may stand, below titles and remarks.
_MOST_TITLE_ROWS = 50

# Whether these folded headers, under this title, are those of a known table.
Recogniser = Callable[[Sequence[str], str], bool]


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A header or keyword without its case, accents, spaces and punctuation."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def label(cell: Cell) -> str:
    """A cell as a name: Excel stores the label 12 as the number 12.0."""
    if isinstance(cell, str):
        return " ".join(unicodedata.normalize("NFC", cell).split())
    return str(int(cell)) if cell.is_integer() else str(cell)


def split_header(header: str) -> tuple[str, str]:
    """The folded name and the unit in `FX (kN)`, `MY [Tm]` or `M3 kN-m`."""
    if found := _BRACKETED.search(header):
        return fold(_BRACKETED.sub("", header)), found[1].strip()
    name, _, last = header.replace("_", " ").rpartition(" ")
    if name and len(last) > 1 and units.is_unit(last):
        return fold(name), last
    if name and last == "m":
        return fold(name), last
    return fold(header), ""


@dataclass
class Row:
    line: int
    cells: list[Cell]

    def text(self, column: int | None) -> str:
        return "" if column is None or column >= len(self.cells) else label(self.cells[column])


@dataclass
class Table:
    grid: Grid
    options: Options
    title: str
    line: int
    headers: list[str]
    names: list[str]
    units: list[str]
    rows: list[Row] = field(default_factory=list)
    continued: bool = False

    def place(self, row: Row | None = None, column: int | None = None) -> str:
        where = f"{self.grid.place}:{row.line if row else self.line}"
        return where if column is None else f"{where}, {self.headers[column]}"

    def each_row(self) -> Iterator[Row]:
        for done, row in enumerate(self.rows):
            if done % 5000 == 0:
                self.options.progress(self.grid.place, done, len(self.rows))
            yield row

    def find(self, *aliases: str) -> int | None:
        """The column of the first alias that the table has."""
        for alias in aliases:
            if self.names.count(alias) > 1:
                header = self.headers[self.names.index(alias)]
                raise refuse_at(
                    self.place(),
                    f"two columns are named {header}; keep one",
                    f"deux colonnes s'appellent {header} ; gardez-en une",
                )
            if alias in self.names:
                return self.names.index(alias)
        return None

    def need(self, *aliases: str) -> int:
        column = self.find(*aliases)
        if column is None:
            raise refuse_at(
                self.place(),
                f"this table has no column '{aliases[0]}'; export it with all its columns",
                f"ce tableau n'a pas de colonne « {aliases[0]} » ; exportez toutes ses colonnes",
            )
        return column

    def name(self, row: Row, column: int) -> str:
        """A cell that must be filled."""
        text = row.text(column)
        try:
            if len(text) > 100 or not text.isprintable():
                read_name(text)
        except BadValue as error:
            raise refuse_at(self.place(row, column), *error.cause) from None
        if text:
            return text
        raise refuse_at(self.place(row, column), "this cell is empty", "cette cellule est vide")

    def factor(self, column: int, measure: Measure) -> float:
        unit = self.units[column]
        if not unit and self.options.units:
            return self.options.units[measure]
        if not unit:
            raise refuse_at(
                self.place(None, column),
                "the table gives no unit; export its row of units, or add --units kN,m",
                "le tableau ne donne pas d'unité ; exportez la ligne des unités, ou ajoutez "
                "--units kN,m",
            )
        if (found := units.factor(unit, measure)) is None:
            raise refuse_at(
                self.place(None, column),
                f"'{unit}' is not a known unit for this column",
                f"« {unit} » n'est pas une unité connue pour cette colonne",
            )
        return found

    def measure(self, row: Row, column: int | None, measure: Measure) -> float | None:
        """A cell in the model's units, or None if it is empty."""
        if column is None or (value := self.number(row, column)) is None:
            return None
        return value * self.factor(column, measure)

    def number(self, row: Row, column: int | None) -> float | None:
        if column is None or column >= len(row.cells) or (cell := row.cells[column]) == "":
            return None
        if isinstance(cell, float):
            return cell
        point = numbers.parse(cell, ".")
        # Only a mark followed by three digits can be read in two ways.
        if point is not None and (cell[-4:-3] != "." and "," not in cell and cell[-1].isdigit()):
            return point
        comma = numbers.parse(cell, ",")
        if point is not None and comma is not None and point != comma:
            if self._mark is None:
                raise self._ambiguous(row, column)
            return point if self._mark == "." else comma
        if (value := comma if point is None else point) is None:
            raise refuse_at(
                self.place(row, column),
                f"'{cell[:40]}' is not a number",
                f"« {cell[:40]} » n'est pas un nombre",
            )
        return value

    def _ambiguous(self, row: Row, column: int) -> InputError:
        cell = row.cells[column]
        return refuse_at(
            self.place(row, column),
            f"the mark in '{cell}' may be decimal or may group thousands; add --decimal comma "
            "or --decimal point",
            f"le séparateur de « {cell} » peut être décimal ou marquer les milliers ; ajoutez "
            "--decimal comma (virgule) ou --decimal point",
        )

    @cached_property
    def _mark(self) -> str | None:
        """The decimal mark, needed only for a number such as 1,250 that reads both ways."""
        if self.options.decimal:
            return self.options.decimal
        texts = {cell for row in self.rows for cell in row.cells if isinstance(cell, str)}
        proven = numbers.proven_marks(texts)
        if proven:
            return proven.pop() if len(proven) == 1 else None
        return "." if self.grid.delimiter == "," else None


def find_tables(grid: Grid, options: Options, recognised: Recogniser) -> Iterator[Table]:
    """Split a grid at each `TABLE:` title and each row of headers that is `recognised`.

    A table that is not recognised comes with no headers, so that it can be reported.
    """
    table = Table(grid, options, "", 1, [], [], [])
    for line, cells in enumerate(grid.rows, 1):
        first = next((cell for cell in cells if cell != ""), None)
        if first is None:
            continue
        if isinstance(first, str) and (title := _TITLE.match(first)):
            if table.headers or table.title:
                yield table
            table = Table(grid, options, label(title[1]).strip('"'), line, [], [], [])
        elif _may_be_headers(table, cells) and (new := _headed(table, line, cells, recognised)):
            if table.headers:
                yield table
            table = new
        elif table.headers and not table.rows and _are_units(cells):
            for column, cell in enumerate(cells[: len(table.units)]):
                table.units[column] = label(cell).strip("()[]-") or table.units[column]
        else:
            for column, top in grid.merged.get(line - 1, {}).items():
                if table.headers and top >= table.line and column < len(cells):
                    cells[column] = grid.rows[top][column]
            _check_width(table, row := Row(line, cells))
            table.rows.append(row)
    if table.headers or table.rows:
        yield table


def _may_be_headers(table: Table, cells: list[Cell]) -> bool:
    if not table.headers:
        return len(table.rows) < _MOST_TITLE_ROWS
    return not any(isinstance(cell, float) or cell.lstrip("-")[:1].isdigit() for cell in cells)


def _headed(above: Table, line: int, cells: list[Cell], recognised: Recogniser) -> Table | None:
    headers = [label(cell)[:200] for cell in cells]
    names, given = (list(part) for part in zip(*map(split_header, headers), strict=True))
    # Headers repeated on each page carry on the same table, in the same units.
    again = headers == above.headers
    title = above.title if again or not above.headers else ""
    if not recognised(names, title):
        return None
    if again:
        return replace(above, line=line, units=above.units[:], rows=[], continued=True)
    return Table(above.grid, above.options, title, line, headers, names, given)


def _are_units(cells: list[Cell]) -> bool:
    filled = [label(cell) for cell in cells if cell not in ("", "-")]
    known = sum(map(units.is_unit, filled))
    return 2 * known >= len(filled) and all(numbers.parse(text, ".") is None for text in filled)


def _check_width(table: Table, row: Row) -> None:
    """Unquoted decimal commas in a comma-separated file would shift every force."""
    if table.headers and any(cell != "" for cell in row.cells[len(table.headers) :]):
        raise refuse_at(
            table.place(row),
            "this row has more cells than the headers; if it has decimal commas, save the file "
            "with semicolons",
            "cette ligne a plus de cellules que l'en-tête ; avec des virgules décimales, "
            "enregistrez le fichier avec des points-virgules",
        )
