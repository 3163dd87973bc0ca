"""The baseline for latency: five JetStream hops with fsync, and no work between them."""

import asyncio
import subprocess
import time
from contextlib import contextmanager, suppress

import nats
import nats.errors

from etrier.runtime import broker

HOPS = 5


async def _build(url):
    async def ignore(_error):
        return

    connection = await nats.connect(url, reconnect_time_wait=0.1, error_cb=ignore)
    js, arrived = connection.jetstream(), asyncio.Queue()

    async def relay(hop, reader):
        while True:
            with suppress(nats.errors.TimeoutError):
                [message] = await reader.fetch(1, timeout=600)
                if hop + 1 < HOPS:
                    await js.publish(f"hop{hop + 1}", message.data)
                await message.ack()
                if hop + 1 == HOPS:
                    arrived.put_nowait(None)

    async def once():
        start = time.perf_counter()
        await js.publish("hop0", bytes(1000))
        await arrived.get()
        return time.perf_counter() - start

    tasks = []
    for hop in range(HOPS):
        await js.add_stream(name=f"hop{hop}", subjects=[f"hop{hop}"])
        reader = await js.pull_subscribe(f"hop{hop}", durable="next")
        tasks.append(asyncio.create_task(relay(hop, reader)))
    return once, tasks


@contextmanager
def bare_chain(folder):
    """Yield a function that sends one message down the chain and returns the seconds it took."""
    port, password = broker.free_port(), broker.ensure_credentials(folder).service
    configuration = broker.configure(folder, port)
    server = subprocess.Popen([broker.binary(), "-c", configuration], cwd=configuration.parent)
    try:
        with asyncio.Runner() as runner:
            once, _tasks = runner.run(_build(f"nats://etrier:{password}@127.0.0.1:{port}"))
            yield lambda: runner.run(once())
    finally:
        server.kill()
        server.wait()
