"""A small building, a seeded run of changes to it, and what each revision must report."""

import asyncio
import json
import random

import nats

from etrier import pipeline
from tests.support.server import event


def beam(moment):
    return {
        "kind": "beam",
        "storey": "RDC",
        "span": "5 m",
        "section": {"b": "25 cm", "h": "50 cm", "d": "45 cm"},
        "bars": {"bottom": "3HA20"},
        "links": {"legs": 2, "diameter": "8 mm", "spacing": "15 cm"},
        "forces": [
            {"combination": "ELU", "situation": "uls", "M": moment, "V": 150},
            {"combination": "ELS", "situation": "sls", "M": 86},
        ],
    }


def building(project, beams=2):
    return {
        "format": 1,
        "project": project,
        "codes": [{"pack": "bael91", "edition": 1999}],
        "materials": {
            "C25": {"kind": "concrete", "fck": 25},
            "FeE400": {"kind": "steel", "fyk": 400},
        },
        "defaults": {"concrete": "C25", "steel": "FeE400", "cracking": "low"},
        "storeys": [{"id": "RDC", "height": 3.4}],
        "elements": {f"B{number}": beam(100 + number % 50) for number in range(beams)},
    }


def history(project, length, seed=0):
    """Pairs of an event and the model that it leaves. Order matters: each overwrites another."""
    chance, model = random.Random(seed), building(project)
    steps = [(event(project, model), model)]
    while len(steps) < length:
        name, elements = f"B{chance.randrange(1, 5)}", dict(model["elements"])
        if name in elements and chance.random() < 0.25:
            change = None
            del elements[name]
        else:
            change = elements[name] = beam(chance.randrange(6000, 20000) / 100)
        model = model | {"elements": elements}
        steps.append((event(project, {"elements": {name: change}}, "changed"), model))
    return steps


def essence(report):
    """What must not depend on the way a model was checked."""
    verdict = ("element", "rule", "status", "demand", "capacity", "utilisation", "combination")
    quantity = ("element", "name", "value")

    def rows(name, fields):
        return sorted((tuple(row.get(field) for field in fields) for row in report[name]), key=repr)

    return report["status"], rows("verdicts", verdict), rows("quantities", quantity)


def undisturbed(model, rules=()):
    return essence(pipeline.check(model, rules).report())


def on_nats(url, action):
    """Run `action(connection)` on a connection of its own."""

    async def main():
        connection = await nats.connect(url.split(","), allow_reconnect=False)
        try:
            return await action(connection)
        finally:
            await connection.close()

    return asyncio.run(main())


def published(url, subject):
    """Every event kept on a subject, in order."""

    async def read(connection):
        found = []
        reader = await connection.jetstream().pull_subscribe(subject, stream="EVENTS")
        info = await reader.consumer_info()
        waiting = info.num_pending
        while len(found) < waiting:
            found += await reader.fetch(min(waiting - len(found), 500))
        # Tests poll this, and a firm may hold only 64 consumers.
        await connection.jetstream().delete_consumer("EVENTS", info.name)
        return [json.loads(message.data) for message in found]

    return on_nats(url, read)
