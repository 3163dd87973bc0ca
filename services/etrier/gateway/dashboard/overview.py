"""All that a project's page needs of one revision, but for its verdicts."""

from sqlalchemy import select

from etrier.engine.filled import parts
from etrier.engine.report import Row
from etrier.engine.sheets import Formula, Sheet
from etrier.model.element import BUILDING
from etrier.model.validation import read_header, split
from etrier.reports.formats import FORMATS
from etrier.store.search import START, Filter, Search
from etrier.store.snapshot import ERROR, Snapshot
from etrier.store.tables import checks
from etrier.text import Lang

_EFFECTS = ("forces.", "moments.", "derived.loads.", "derived.lateral.")
# Beyond this many verdicts, reading those under load would hold the page up.
_MOST_VERDICTS = 250_000


def overview_of(snapshot: Snapshot, lang: Lang) -> Row:
    content = snapshot.summary() | {"latest": snapshot.project.head}
    if content["status"] == ERROR:
        return content
    sheets = _sheets(snapshot)
    header = read_header(split(snapshot.model(BUILDING))[0], [])
    loaded = _under_load(snapshot, sheets)
    return (content | snapshot.findings(lang)) | {
        "elements": [
            {key: one[key] for key in ("element", "kind", "storey", "status", "utilisation")}
            | {"loaded": loaded.get(one["element"])}
            for one in snapshot.elements()
        ],
        "storeys": [storey.id for storey in header.storeys] if header else [],
        "currency": header and header.prices and header.prices.currency,
        "packs": snapshot.sheets.book.description.packs,
        "rules": [
            {"rule": one.id, "title": one.title.of(lang), "pack": one.pack}
            | {"loaded": is_under_load(one)}
            for one in {one.id: one for one in sheets}.values()
        ],
        "formats": list(FORMATS),
    }


def _sheets(snapshot: Snapshot) -> list[Sheet]:
    """Of the rules that have given the project a verdict, those that this revision's packs have."""
    query = select(checks.c.rule, checks.c.sheet).where(checks.c.project == snapshot.project.id)
    used = {(rule, key) for rule, key in snapshot.connection.execute(query)}
    lacking = snapshot.sheets.lacking({key for _, key in used})
    found = ((rule, snapshot.sheets[key]) for rule, key in sorted(used) if key not in lacking)
    return [sheet for rule, sheet in found if rule == sheet.id]


def is_under_load(sheet: Sheet) -> bool:
    """Whether the demand grows from the forces, and does not merely branch on them."""
    waiting: list[Formula] = [] if sheet.demand is None else [["step", sheet.demand]]
    seen = set()
    while waiting:
        formula = waiting.pop()
        if formula[0] != "step":
            waiting += parts(formula)[formula[0] == "if" :]
        elif formula[1] not in seen:
            seen.add(formula[1])
            step = sheet.steps[formula[1]]
            if step.sort == "number" and (step.field or "").startswith(_EFFECTS):
                return True
            waiting += [step.formula] if step.formula and step.sort == "number" else []
    return False


def _under_load(snapshot: Snapshot, sheets: list[Sheet]) -> dict[str, float]:
    """Each element's highest utilisation under load.

    Rules of detailing are often met exactly, so the highest of all would be 1 nearly everywhere.
    """
    rules = tuple({one.id for one in sheets if is_under_load(one)})
    if not rules or sum(snapshot.seal.tally.values()) > _MOST_VERDICTS:
        return {}
    search = Search(snapshot, Filter(level=("requirement",), rule=rules, min_utilisation=0))
    highest: dict[str, float] = {}
    for row in search.page(START, _MOST_VERDICTS, "en")[0]:
        owner = row.get("owner") or row["element"]
        highest[owner] = max(highest.get(owner, 0.0), row["utilisation"] or 0.0)
    return highest
