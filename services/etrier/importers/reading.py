"""Tells what each file and each table is, from its content, and hands it to its reader."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from etrier.importers import e2k, etabs_model, etabs_results, robot, spreadsheet
from etrier.importers.e2k_records import is_e2k, without_log
from etrier.importers.etabs_model import ASSIGNED, DEPTH, FACTOR
from etrier.importers.etabs_results import CASE, MEMBER_KINDS, STOREY
from etrier.importers.grid import Grid, is_workbook, read_delimited, read_workbook
from etrier.importers.options import Options
from etrier.importers.problems import refuse_at
from etrier.importers.survey import Survey
from etrier.importers.table import Row, Table, find_tables, fold, label
from etrier.text import decode

MAX_FILE_BYTES = 256 * 1024 * 1024

Reader = Callable[[Table, Survey], None]
_JOINT = ("label", "jointlabel", "joint", "point")
_FRAME_FORCES = ("p", "v2", "v3", "m2", "m3")

# For each ETABS table: its reader, words of which its title (if it has one) holds at least one,
# and its columns, each under any of its names. Many other tables share some of these columns.
_ETABS: list[tuple[Reader, tuple[str, ...], list[Iterable[str]]]] = [
    (etabs_results.read_forces, ("force",), [(*MEMBER_KINDS, "label", "frame"), _FRAME_FORCES]),
    (etabs_results.read_reactions, ("reaction",), [_JOINT, CASE, ("fx", "fy", "fz")]),
    (etabs_results.read_shears, ("storyforce", "storyshear"), [STOREY, CASE, ("vx",), ("vy",)]),
    (etabs_results.read_shears, ("basereaction",), [CASE, ("fx",), ("fy",)]),
    (etabs_results.read_drifts, ("storydrift",), [STOREY, CASE, ("drift", "driftx", "drifty")]),
    (etabs_results.read_modes, ("massratio",), [("period",), ("ux",), ("uy",)]),
    (etabs_model.read_pier_design, ("pier",), [STOREY, ("pierlabel", "pier"), ("pierleg",)]),
    (etabs_model.read_piers, ("piersection",), [("pier",), ("widthbottom", "widthbot")]),
    (etabs_model.read_assignments, ("frame",), [STOREY, ("label", "line"), ASSIGNED]),
    (etabs_model.read_sections, ("framesec",), [("name", "sectionname"), ("material",), DEPTH]),
    (etabs_model.read_sections, ("framesec",), [("name",), ("material",), ("shape",)]),
    (etabs_model.read_reinforcing, ("reinforcing",), [("longitudinalbarmaterial", "rebarmatl")]),
    (etabs_model.read_materials, ("mat",), [("material", "name"), ("fc", "fy")]),
    (etabs_model.read_definitions, ("combination", "loadcase"), [("name", "combo"), FACTOR]),
    (etabs_model.read_spectra, ("casedefinitionsresponse",), [("name",), ("function",)]),
    (
        etabs_model.read_patterns,
        ("loadpattern", "staticloadcase"),
        [("type",), ("selfweightmultiplier", "selfwtmult", "swmultiplier")],
    ),
    (
        etabs_model.read_storeys,
        ("storydefinition", "storydata"),
        [("name", *STOREY), ("height",), ("masterstory", "similarto", "elevation", "tower")],
    ),
]


def _reader(names: Sequence[str], title: str) -> Reader | None:
    present, title = set(names), fold(title)
    if robot.is_forces(names):
        return robot.read_forces
    for reader, words, columns in _ETABS:
        if not title or any(word in title for word in words):
            needed = columns[:2] if title and reader is etabs_model.read_storeys else columns
            if all(present.intersection(aliases) for aliases in needed):
                return reader
    if title:
        return None
    if spreadsheet.is_members(names):
        return spreadsheet.read_members
    return spreadsheet.read_mapping if spreadsheet.is_mapping(names) else None


def _content(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        why = error.strerror
        raise refuse_at(str(path), f"cannot be read ({why})", f"illisible ({why})") from None
    if len(data) > MAX_FILE_BYTES:
        raise refuse_at(
            str(path),
            "larger than the limit of 256 MB; export fewer combinations",
            "dépasse la limite de 256 Mo ; exportez moins de combinaisons",
        )
    return data


def read_file(path: Path, survey: Survey, options: Options) -> int:
    """Add a file to the survey, and return how many of its tables were read."""
    data, name = _content(path), path.name
    options.progress(name, 0, 0)
    grids: Iterable[Grid]
    if is_workbook(data):
        grids = read_workbook(name, data)
    elif is_e2k(name, text := decode(without_log(data)).rstrip("\x1a\x00")):
        e2k.read(name, text, survey)
        return 1
    else:
        grids = [read_delimited(name, text)]
        if not text.isascii() and text.encode("cp1252", "replace") == data:
            survey.account.note(
                "assumed",
                "Windows-1252 text: if names look wrong, save these files as UTF-8",
                "texte Windows-1252 : si des noms sont déformés, enregistrez ces fichiers en UTF-8",
                [name],
            )
    tables = [
        (bool(table.title), _read_table(table, survey))
        for grid in grids
        for table in find_tables(grid, options, lambda *seen: _reader(*seen) is not None)
    ]
    if not any(titled or read for titled, read in tables):
        raise refuse_at(
            name,
            "no known table was found; expected ETABS or Robot tables with their headers, an "
            "ETABS .e2k file, or a list of members like the one that `etrier init` writes",
            "aucun tableau connu ; sont attendus des tableaux ETABS ou Robot avec leurs en-têtes, "
            "un fichier .e2k d'ETABS, ou une liste d'éléments comme celle qu'écrit `etrier init`",
        )
    return sum(read for _, read in tables)


def _is_remark(row: Row) -> bool:
    filled = [cell for cell in row.cells if cell != ""]
    return len(filled) == 1 or fold(label(filled[0])) in ("total", "totaux", "somme", "summation")


def _read_table(table: Table, survey: Survey) -> bool:
    place, account = table.grid.place, survey.account
    reader = _reader(table.names, table.title) if table.headers else None
    if reader is None:
        account.note(
            "skipped",
            "tables that are not used or not recognised",
            "tableaux inutilisés ou non reconnus",
            [table.title or place],
        )
        return False
    if len(table.headers) > 2:
        remarks = [row for row in table.rows if _is_remark(row)]
        lines = {row.line for row in remarks}
        table.rows = [row for row in table.rows if row.line not in lines]
        for row in remarks:
            account.note(
                "skipped",
                "rows of totals, and rows with a single cell",
                "lignes de totaux, et lignes d'une seule cellule",
                [table.place(row)],
            )
    if not table.continued:
        survey.storeys.append({})
    reader(table, survey)
    what, count = f"{table.place()} {table.title}".strip(), len(table.rows)
    account.note("read", f"{what}: {count} rows", f"{what} : {count} lignes")
    return bool(table.rows)
