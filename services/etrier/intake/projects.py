"""Projects in memory: a cache of their logs, which any replica can rebuild."""

import asyncio
from typing import Any, NamedTuple

from etrier.bus import events
from etrier.bus.shell import log
from etrier.engine.library import Library
from etrier.errors import InputError
from etrier.intake.journal import Entry, Journal
from etrier.intake.project import Change, Project
from etrier.model import documents
from etrier.model.patch import merge_patch

SNAPSHOT_EVERY = 500  # revisions: the most that a restart has to replay
_MAX_PROJECTS = 2_000
_MAX_ELEMENTS = 100_000


def read_data(event: events.ModelEvent) -> Any:
    document = documents.parse(bytes(event.data))
    if document.problems:
        raise InputError(document.problems)
    return document.data


def apply(project: Project, event: events.ModelEvent) -> Change:
    data = read_data(event)
    return project.replace(data) if event.type == events.REPLACED else project.patch(data)


class _Held(NamedTuple):
    project: Project
    place: int
    revision: int


class Projects:
    def __init__(self, library: Library) -> None:
        self._library = library
        self._held: dict[tuple[str, str], _Held] = {}
        self._elements = 0

    def keep(self, journal: Journal, project: Project, entry: Entry) -> None:
        """Say that `project` is the model as it stands at `entry`."""
        self._take(journal.names)
        self._held[journal.names] = _Held(project, entry.place, entry.record.ticket.revision)
        self._elements += len(project.model.elements)
        while len(self._held) > 1 and (
            self._elements > _MAX_ELEMENTS or len(self._held) > _MAX_PROJECTS
        ):
            self._take(next(iter(self._held)))

    def _take(self, names: tuple[str, str]) -> _Held | None:
        held = self._held.pop(names, None)
        if held:
            self._elements -= len(held.project.model.elements)
        return held

    async def change(
        self, journal: Journal, head: Entry | None, event: events.ModelEvent
    ) -> tuple[Change, bool]:
        """Apply an event to the model at `head`. Also say whether it was built from nothing.

        The project leaves the cache until `keep`, so that a failed write leaves no change in it.
        """
        project = await self._current(journal, head) if head else None
        if head and project is None and event.type != events.REPLACED:
            document = await _document(journal, head)
            project = Project(self._library)
            try:
                await asyncio.to_thread(project.replace, document)
            except InputError:
                # Today's rules refuse yesterday's model. This patch may be what mends it.
                merged = merge_patch(document, read_data(event))
                return await asyncio.to_thread(Project(self._library).replace, merged), True
        if head is None or project is None:
            return await asyncio.to_thread(apply, Project(self._library), event), True
        try:
            return await asyncio.to_thread(apply, project, event), False
        except InputError:
            self.keep(journal, project, head)
            raise

    async def _current(self, journal: Journal, head: Entry) -> Project | None:
        """The cached project, with whatever other replicas have accepted since."""
        held = self._take(journal.names)
        if held is None or not 0 <= head.record.ticket.revision - held.revision <= SNAPSHOT_EVERY:
            return None
        try:
            async for event in journal.events(max(held.place, head.base - 1), head.place):
                await asyncio.to_thread(apply, held.project, event)
        except InputError:
            return None
        return held.project


async def _document(journal: Journal, head: Entry) -> Any:
    snapshot = await journal.snapshot()
    document, after, replayed = None, head.base - 1, 0
    if snapshot and head.base <= snapshot.place <= head.place:
        document, after = await journal.read_snapshot(snapshot), snapshot.place
    async for event in journal.events(after, head.place):
        data = await asyncio.to_thread(read_data, event)
        document = data if event.type == events.REPLACED else merge_patch(document, data)
        replayed += 1
    log.info("rebuilt", replayed=replayed)
    return document
