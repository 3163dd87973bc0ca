"""An auditor's acceptance of a verdict. It is shown beside the verdict and changes no status."""

import secrets
from collections.abc import Iterable, Mapping
from typing import Any

from sqlalchemy import Connection, insert, select, update

from etrier.engine.records import Result, Verdict
from etrier.engine.report import Row
from etrier.engine.sheets import Sheet
from etrier.engine.trace import fingerprint
from etrier.store.keys import Key, now
from etrier.store.seals import canonical, digest
from etrier.store.snapshot import Snapshot
from etrier.store.tables import OPEN, standing, waivers

_STANDING = select(waivers).where(standing(waivers), waivers.c.withdrawn.is_(None))


def inputs_of(verdict: Verdict, sheet: Sheet) -> str:
    """A waiver holds for as long as this stays the same."""
    outcome = (verdict.status, verdict.combination, verdict.missing)
    return digest(canonical((fingerprint(sheet, verdict), outcome))).hex()


def add_waiver(snapshot: Snapshot, verdict: Verdict, reason: str, author: Key) -> Row:
    """`snapshot` is the project's last revision, and the project is locked."""
    row = {
        "project": snapshot.project.id,
        "id": secrets.token_hex(8),
        "element": verdict.element,
        "rule": verdict.rule,
        "fingerprint": inputs_of(verdict, snapshot.sheets[verdict.sheet]),
        "since": snapshot.revision,
        "until": OPEN,
        "reason": reason,
        "author": author.name,
        "firm": author.firm,
        "created": now(),
        "withdrawn": None,
        "withdrawn_by": None,
    }
    snapshot.connection.execute(insert(waivers), row)
    return _shown(row)


def withdraw_waiver(connection: Connection, project: int, waiver: str, by: Key) -> None:
    named = (waivers.c.project == project, waivers.c.id == waiver, waivers.c.withdrawn.is_(None))
    connection.execute(update(waivers).where(*named).values(withdrawn=now(), withdrawn_by=by.name))


def list_waivers(connection: Connection, project: int) -> list[Row]:
    query = select(waivers).where(waivers.c.project == project).order_by(waivers.c.created)
    return [_shown(row) for row in connection.execute(query).mappings()]


def show_waivers(snapshot: Snapshot, rows: Iterable[Row]) -> None:
    """Add `waiver` to each row that has one: the latest, if there are several."""
    values = {"project": snapshot.project.id, "revision": snapshot.revision}
    found = snapshot.connection.execute(_STANDING, values).mappings()
    in_order = sorted(found, key=lambda one: one["created"])
    latest = {(one["element"], one["rule"]): one for one in in_order}
    for row in rows if latest else ():
        if waiver := latest.get((row["element"], row["rule"])):
            row["waiver"] = _shown(waiver)


def lapse_waivers(
    connection: Connection,
    project: int,
    revision: int,
    results: tuple[list[Result], list[Result]],
    sheets: Mapping[str, Sheet],
) -> None:
    """End, for good, the waivers whose inputs differ between the old results and the new."""
    values = {"project": project, "revision": revision}
    if not results[0] or not (found := connection.execute(_STANDING, values).all()):
        return
    old, new = ({(v.element, v.rule): v for r in some for v in r.verdicts} for some in results)
    for waiver in found:
        key = (waiver.element, waiver.rule)
        if key in old and not (
            key in new and inputs_of(new[key], sheets[new[key].sheet]) == waiver.fingerprint
        ):
            named = (waivers.c.project == project, waivers.c.id == waiver.id)
            connection.execute(update(waivers).where(*named).values(until=revision))


def _shown(row: Mapping[Any, Any]) -> Row:
    lapsed = None if row["until"] == OPEN else row["until"]
    state = "withdrawn" if row["withdrawn"] else "lapsed" if lapsed else "active"
    names = ("id", "element", "rule", "reason", "author", "firm", "created", "withdrawn")
    shown = {name: row[name] for name in (*names, "withdrawn_by")}
    return shown | {"state": state, "revision": row["since"], "lapsed_in": lapsed}
