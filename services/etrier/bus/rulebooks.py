"""Rule packs travel by hash, so that every service applies those that intake chose."""

import asyncio
from typing import Any

import msgspec

from etrier.bus.link import Link
from etrier.bus.topology import KEPT
from etrier.bus.wire import Stored
from etrier.engine.library import Library
from etrier.engine.rulebook import Rulebook
from etrier.model.building import Code

_REMEMBERED = 64


class _Packed(msgspec.Struct):
    files: dict[str, str]
    codes: list[dict[str, Any]]
    format: int = 1


def _place(digest: str) -> Stored:
    return Stored(KEPT, f"rules-{digest}")


def _rebuild(content: bytes) -> Rulebook:
    packed = msgspec.json.decode(content, type=_Packed)
    return Rulebook(Library(packed.files), [Code.model_validate(code) for code in packed.codes])


class Rulebooks:
    """The rulebooks known to be in the object store, most recently used last."""

    def __init__(self) -> None:
        self._known: dict[str, Rulebook] = {}
        self._turn = asyncio.Lock()

    def _remember(self, rulebook: Rulebook) -> Rulebook:
        self._known.pop(rulebook.digest, None)
        self._known[rulebook.digest] = rulebook
        if len(self._known) > _REMEMBERED:
            del self._known[next(iter(self._known))]
        return rulebook

    async def share(self, link: Link, rulebook: Rulebook) -> None:
        place = _place(rulebook.digest)
        async with self._turn:
            if rulebook.digest not in self._known and not await link.holds(place):
                codes = [code.model_dump(mode="json") for code in rulebook.listed]
                await link.put(place, msgspec.json.encode(_Packed(rulebook.files, codes)))
            self._remember(rulebook)

    async def get(self, link: Link, digest: str) -> Rulebook:
        if digest in self._known:
            return self._remember(self._known[digest])
        async with self._turn:
            rulebook = self._known.get(digest)
            if rulebook is None:
                rulebook = await asyncio.to_thread(_rebuild, await link.get(_place(digest)))
            if rulebook.digest != digest:
                raise ValueError(f"the stored rules do not have the digest {digest}")
            return self._remember(rulebook)
