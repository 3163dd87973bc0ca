"""Who is asking, and which project and revision they may read."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Annotated, TypeVar

from fastapi import Depends, Path, Query, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from sqlalchemy import Connection
from starlette.concurrency import run_in_threadpool

from etrier.bus.client import Client
from etrier.gateway.limits import Buckets, Limits
from etrier.gateway.problems import Problem
from etrier.gateway.wakeups import Wakeups
from etrier.store.keys import Key, Role, find_key
from etrier.store.projects import Project, visible_projects
from etrier.store.snapshot import ERROR, Archive, Snapshot
from etrier.store.tables import OPEN

T = TypeVar("T")

PRINTABLE = r"^[^\x00-\x1f\x7f]*$"
LAST_REVISION = OPEN - 1

ProjectName = Annotated[str, Path(min_length=1, max_length=200, pattern=PRINTABLE)]
Owner = Annotated[
    str | None,
    Query(
        max_length=200,
        pattern=PRINTABLE,
        description="For an auditor: the owner, when several firms' projects have this name.",
    ),
]
Revision = Annotated[
    int | None, Query(ge=1, le=LAST_REVISION, description="By default, the latest complete one.")
]
Name = Annotated[str, Query(min_length=1, max_length=500, pattern=PRINTABLE)]


@dataclass
class Gateway:
    archive: Archive
    bus: Client
    limits: Limits
    streams: dict[str, int] = field(default_factory=dict)  # open, by firm

    def __post_init__(self) -> None:
        self.wakeups = Wakeups(self.bus)
        self.reads = Buckets(self.limits.reads_per_second)
        self.writes = Buckets(self.limits.writes_per_second)

    async def look_up(self, read: Callable[..., T], *values: object) -> T:
        """Read a row or two. SQLite never makes a reader wait, and answers sooner than a thread."""
        if self.archive.database.is_sqlite:
            return read(*values)
        return await run_in_threadpool(read, *values)


class NotSealed(Exception):
    """The store lacks what was asked for. Only intake knows whether it is on its way."""

    def __init__(self, firm: str, project: str, revision: int | None, known: bool) -> None:
        self.firm, self.project, self.revision, self.known = firm, project, revision, known


def no_project() -> Problem:
    """The same for a project that does not exist and for one that is another firm's."""
    return Problem(404, "there is no such project")


@dataclass(frozen=True)
class Caller:
    gateway: Gateway
    key: Key
    token: str

    def require(self, action: str, *roles: Role) -> None:
        if self.key.role not in (*roles, Role.ADMIN):
            raise Problem(403, f"a key with the role {self.key.role} may not {action}")


_BEARER = HTTPBearer(auto_error=False, description="A key from `etrier keys create`.")


async def _authenticate(
    request: Request, given: Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)]
) -> Caller:
    gateway: Gateway = request.app.state.gateway
    challenge = {"WWW-Authenticate": "Bearer"}
    if given is None:
        raise Problem(401, "send a key in the header Authorization: Bearer KEY", headers=challenge)
    key = await gateway.look_up(find_key, gateway.archive.database, given.credentials)
    if key is None:
        raise Problem(401, "the key is unknown or revoked", headers=challenge)
    (gateway.reads if request.method == "GET" else gateway.writes).take(key.firm)
    return Caller(gateway, key, given.credentials)


Authenticated = Annotated[Caller, Depends(_authenticate)]


@dataclass(frozen=True)
class Target:
    """The project that a request names. Its methods block."""

    caller: Caller
    name: str
    firm: str | None

    def project(self, connection: Connection) -> Project:
        key = self.caller.key
        found = visible_projects(connection, key, self.name)
        found = [one for one in found if self.firm in (None, one.firm)]
        if len(found) > 1 and found[0].firm != key.firm:
            firms = ", ".join(sorted(one.firm for one in found))
            raise Problem(409, f"several firms have granted this name: add ?firm= one of {firms}")
        if found:
            return found[0]
        if self.firm in (None, key.firm):
            raise NotSealed(key.firm, self.name, None, known=False)
        raise no_project()

    @contextmanager
    def open(self, revision: int | None = None, *, or_error: bool = False) -> Iterator[Snapshot]:
        archive = self.caller.gateway.archive
        with archive.database.read() as connection:
            try:
                project = self.project(connection)
            except NotSealed as absent:
                absent.revision = revision
                raise
            if not 0 < (revision or project.head) <= project.head:
                raise NotSealed(project.firm, project.name, revision, known=True)
            snapshot = Snapshot(archive, connection, project, revision or project.head)
            yield snapshot if or_error else checked(snapshot)


def checked(snapshot: Snapshot) -> Snapshot:
    if snapshot.seal.status == ERROR:
        detail = f"revision {snapshot.revision} has no results. {snapshot.seal.error}"
        raise Problem(409, detail, revision=snapshot.revision)
    return snapshot


async def _target(caller: Authenticated, project: ProjectName, firm: Owner = None) -> Target:
    return Target(caller, project, firm)


Named = Annotated[Target, Depends(_target)]


async def pending_revision(gateway: Gateway, absent: NotSealed) -> int:
    """The revision that is on its way; otherwise a 404."""
    latest = await gateway.bus.latest(absent.firm, absent.project)
    if latest >= (absent.revision or 1):
        return absent.revision or latest
    if latest or absent.known:
        raise Problem(404, f"the project has no revision {absent.revision or 1}")
    raise no_project()
