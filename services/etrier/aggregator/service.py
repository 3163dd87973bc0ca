"""Turns the services' messages into sealed revisions.

Revisions are sealed one after another, each in the transaction that stores it. Messages may come
twice, in any order, and to any replica.
"""

from collections.abc import Sequence
from pathlib import Path

import msgspec
import structlog
from sqlalchemy import Connection, bindparam, update
from sqlalchemy.exc import InterfaceError, OperationalError

from etrier.aggregator import inbox, outbound
from etrier.aggregator.recording import Recorded, Recorder
from etrier.bus.messages import Item, Outbound, Part, Revision, Ticket
from etrier.engine.report import status_of
from etrier.engine.rulebook import Rulebook
from etrier.store import seals, tables
from etrier.store.changes import last_checked
from etrier.store.projects import Project, find_project, lock_project
from etrier.store.signing import Signer
from etrier.store.snapshot import ERROR, Archive, Snapshot

Sealed = tuple[seals.Signed, Recorded]

_ADVANCE = update(tables.projects).where(tables.projects.c.id == bindparam("project"))
_MEND = "Send any event, even an empty patch, to check the whole model again."


class Aggregator:
    """For one thread at a time."""

    def __init__(self, data: Path, database: str | None = None) -> None:
        self._signer = Signer(data)
        self._archive = Archive(data, database)
        self._recorder = Recorder(self._archive)

    def close(self) -> None:
        self._archive.close()

    def receive(self, items: Sequence[Item], rulebook: Rulebook | None) -> list[Outbound]:
        """Take messages of one revision. Return the events of the revisions that they complete."""
        try:
            with self._archive.database.write() as connection:
                sealed = self._receive(connection, items, rulebook)
        except BaseException:
            self._recorder.forget()
            raise
        return [
            event
            for signed, recorded in sealed
            for event in outbound.events_of(signed, recorded.before, recorded.after)
        ]

    def events_after(self, firm: str, project: str, revision: int) -> list[Outbound]:
        """The events of the later sealed revisions, just as `receive` first gave them."""
        with self._archive.database.read() as connection:
            if not (found := find_project(connection, firm, project)):
                return []
            later = range(revision + 1, found.head + 1)
            snapshots = (Snapshot(self._archive, connection, found, one) for one in later)
            return [event for snapshot in snapshots for event in outbound.events_again(snapshot)]

    def _receive(
        self, connection: Connection, items: Sequence[Item], rulebook: Rulebook | None
    ) -> list[Sealed]:
        ticket = items[0].ticket
        project = lock_project(connection, ticket.firm, ticket.project)
        if ticket.revision <= project.head:
            return []
        if rulebook and (revision := inbox.sort(items)[0]):
            self._recorder.keep_rules(connection, revision, rulebook)
        sealed: list[Sealed] = []
        fresh = items if ticket.revision == project.head + 1 else None
        while fresh is not None:
            head = project.head
            last = Snapshot(self._archive, connection, project, head) if head else None
            broken = last is not None and last.seal.status == ERROR
            if not (ready := inbox.take(connection, project.id, head + 1, fresh, broken)):
                break
            project, one = self._complete(connection, project, last, ready, own=bool(fresh))
            sealed.append(one)
            fresh = ()
        if not sealed:
            inbox.hold(connection, project.id, items)
        return sealed

    def _complete(
        self,
        connection: Connection,
        project: Project,
        last: Snapshot | None,
        items: Sequence[Item],
        own: bool,
    ) -> tuple[Project, Sealed]:
        revision, parts, failure = inbox.sort(items)
        recorded, error = Recorded(project.serial), None
        if failure:
            error = (
                f"The {failure.service} service could not finish: {failure.reason[:500]}. {_MEND}"
            )
        elif revision and last and last.seal.status == ERROR and not revision.full:
            error = f"It builds on revision {last.revision}, which could not be checked. {_MEND}"
        elif revision and own:
            recorded = self._record(connection, project, last, revision, parts)
        elif revision:
            # Its messages were acknowledged long ago: a fault in them must not be blamed on the
            # message in hand, nor stop the project for ever.
            try:
                with connection.begin_nested():
                    recorded = self._record(connection, project, last, revision, parts)
            except (OperationalError, InterfaceError):
                raise
            except Exception as fault:
                self._recorder.forget()
                structlog.get_logger().exception("could not store", revision=project.head + 1)
                error = f"Its results could not be stored ({type(fault).__name__}). {_MEND}"
        engine = revision.engine if revision and not error else None
        signed = self._seal(items[0].ticket, last, engine, recorded, error)
        project = msgspec.structs.replace(project, head=project.head + 1, serial=recorded.serial)
        seals.write_seal(connection, project.id, signed)
        values = {"project": project.id, "head": project.head, "serial": project.serial}
        connection.execute(_ADVANCE, values)
        self._archive.seals.put((project.id, project.head), signed)
        return project, (signed, recorded)

    def _record(
        self,
        connection: Connection,
        project: Project,
        last: Snapshot | None,
        revision: Revision,
        parts: list[Part],
    ) -> Recorded:
        if last and last.seal.status == ERROR:
            last = last_checked(last, last.revision)
        return self._recorder.record(connection, project, last, revision, parts)

    def _seal(
        self,
        ticket: Ticket,
        last: Snapshot | None,
        engine: str | None,
        recorded: Recorded,
        error: str | None,
    ) -> seals.Signed:
        seal = seals.Seal(
            format=seals.FORMAT,
            firm=ticket.firm,
            project=ticket.project,
            revision=ticket.revision,
            previous=last.signed.hash if last else None,
            event=msgspec.to_builtins(ticket.origin),
            engine=engine,
            rulebook=ticket.rulebook,
            status=ERROR if error else status_of(recorded.tally),
            tally=recorded.tally,
            error=error,
            model=recorded.roots.get("model"),
            results=recorded.roots.get("results"),
            findings=recorded.roots.get("findings"),
        )
        hashed = seals.hash_of(seal)
        signature = self._signer.sign(seals.message(hashed))
        return seals.Signed(seal, hashed, self._signer.public, signature)
