"""Which projects exist, and who may see them."""

from msgspec import Struct
from sqlalchemy import Connection, bindparam, delete, select, text

from etrier.store.database import Database, insert_rows
from etrier.store.keys import Key, Role, now
from etrier.store.tables import grants, projects


class Project(Struct, frozen=True):
    id: int
    firm: str
    name: str
    head: int  # the last sealed revision; 0 before the first
    serial: int


_NAMED = projects.c.name == bindparam("name")
_OWN = select(projects).where(projects.c.firm == bindparam("firm"))
_GRANTED = (
    select(projects)
    .join(grants, (grants.c.firm == projects.c.firm) & (grants.c.project == projects.c.name))
    .where(grants.c.auditor == bindparam("firm"), projects.c.firm != bindparam("firm"))
)
_OWN_NAMED = _OWN.where(_NAMED)
_OWN_LOCKED = _OWN_NAMED.with_for_update()


def find_project(connection: Connection, firm: str, name: str) -> Project | None:
    row = connection.execute(_OWN_NAMED, {"firm": firm, "name": name}).first()
    return Project(*row) if row else None


def lock_project(connection: Connection, firm: str, name: str) -> Project:
    """Create the project if need be, and keep other writers out until the transaction ends."""
    names = {"firm": firm, "name": name}
    row = connection.execute(_OWN_LOCKED, names).first()
    if row is None:
        create = (
            "INSERT INTO projects (firm, name, head, serial) VALUES (:firm, :name, 0, 0) "
            "ON CONFLICT DO NOTHING"
        )
        connection.execute(text(create), names)
        row = connection.execute(_OWN_LOCKED, names).one()
    return Project(*row)


def visible_projects(connection: Connection, key: Key, name: str | None = None) -> list[Project]:
    """The key's own firm's projects, then, for an auditor, those granted to the firm."""
    queries = [_OWN if name is None else _OWN_NAMED]
    if key.role == Role.AUDITOR:
        queries.append(_GRANTED if name is None else _GRANTED.where(_NAMED))
    names = {"firm": key.firm, "name": name}
    return [Project(*row) for query in queries for row in connection.execute(query, names)]


def grant(database: Database, firm: str, project: str, auditor: str) -> None:
    with database.write() as connection:
        insert_rows(connection, grants, [(auditor, firm, project, now())], "DO NOTHING")


def withdraw_grant(database: Database, firm: str, project: str, auditor: str) -> bool:
    named = (grants.c.auditor == auditor, grants.c.firm == firm, grants.c.project == project)
    with database.write() as connection:
        return connection.execute(delete(grants).where(*named)).rowcount > 0


def auditors_of(connection: Connection, project: Project) -> list[str]:
    named = (grants.c.firm == project.firm, grants.c.project == project.name)
    return sorted(connection.scalars(select(grants.c.auditor).where(*named)))
