"""Joins each firm's NATS account to the services' account, in both directions."""

import asyncio
from contextlib import suppress
from pathlib import Path

import msgspec
import nats.errors
from nats.aio.msg import Msg

from etrier.bus import accounts, topology
from etrier.bus.link import TryLater
from etrier.bus.shell import Shell, log
from etrier.intake.door import Door


class Relay:
    """Follows the credentials file, so that a firm can be added or revoked without a restart."""

    def __init__(self, inside: Shell, url: str, data: Path) -> None:
        self._inside = inside
        self._url = url
        self._data = data
        self._firms: dict[str, asyncio.Task[None]] = {}
        self._joined: set[str] = set()

    async def settled(self) -> None:
        credentials = accounts.load(self._data)
        while credentials and credentials.firms.keys() - self._joined:
            await asyncio.sleep(0.05)

    async def run(self) -> None:
        known, first = None, True
        try:
            while True:
                try:
                    credentials = accounts.load(self._data)
                    if credentials and credentials != known:
                        if credentials.firms or not first:
                            await asyncio.wait_for(self._reload(credentials), 10)
                        for firm in credentials.firms.keys() - self._firms.keys():
                            task = self._keep_joined(firm, credentials.service)
                            self._firms[firm] = asyncio.create_task(task)
                        known, first = credentials, False
                except Exception as error:
                    log.warning("could not apply the firms' credentials", cause=repr(error))
                await asyncio.sleep(0.25)
        finally:
            for running in self._firms.values():
                running.cancel()

    async def _reload(self, credentials: accounts.Credentials) -> None:
        """Have every server read its configuration again. Windows has no signal for it."""
        shell = Shell(
            "system", self._url, login=(accounts.SYSTEM_USER, credentials.system), streams=[]
        )
        try:
            await shell.start()
            connection = shell.link.connection
            replies = await connection.subscribe(connection.new_inbox())
            await connection.publish("$SYS.REQ.SERVER.PING.IDZ", reply=replies.subject)
            servers = [await replies.next_msg(5)]
            with suppress(nats.errors.TimeoutError):
                while shell.clustered:
                    servers.append(await replies.next_msg(0.5))
            for server in servers:
                subject = f"$SYS.REQ.SERVER.{msgspec.json.decode(server.data)['id']}.RELOAD"
                answer = msgspec.json.decode((await connection.request(subject, timeout=5)).data)
                if "error" in answer:
                    raise TryLater(str(answer["error"]))
        finally:
            await shell.stop()

    async def _keep_joined(self, firm: str, password: str) -> None:
        while True:
            login = accounts.relay_user(firm), password
            outside = Shell("relay", self._url, login=login, streams=topology.firm_streams(firm))
            try:
                await self._join(firm, outside)
            except Exception:
                log.exception("could not join a firm's account", firm=firm)
            finally:
                await outside.stop()
            await asyncio.sleep(1)

    async def _join(self, firm: str, outside: Shell) -> None:
        async def copy(message: Msg, _reason: str = "") -> None:
            key = (message.headers or {}).get("Nats-Msg-Id")
            await outside.link.send(
                message.subject, message.data, {"Nats-Msg-Id": key} if key else None
            )

        Door(outside, self._inside, firm)
        outlet = Shell("relay", self._url, streams=[])
        outlet.consume(topology.outlet(firm), copy, copy)
        await outside.start()
        try:
            await outlet.start()
            self._joined.add(firm)
            log.info("joined a firm's account", firm=firm)
            await outside.closed.wait()
        finally:
            await outlet.stop()
