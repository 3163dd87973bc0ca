"""Small models for the lateral tests."""

from functools import cache

from etrier.engine.library import Library
from etrier.engine.report import build_report
from etrier.loads import service as loads
from etrier.pipeline import check, open_project
from etrier.wind_seismic import service as wind_seismic
from tests.support.checking import quantity, step, verdict

E = 3e7  # kPa
SEISMIC = {
    "zone": "IIa",
    "group": 2,
    "soil": "S3",
    "system": "2",
    "damping": "7 %",
    "quality": 1.2,
    "imposed_fraction": 0.2,
    "regular": {"plan": True, "elevation": True},
    "rpa2024": {"zone": "V", "system": 5, "imposed_fraction": 0.3},
}
WIND = {"speed": 30, "terrain": "II"}


@cache
def library():
    return Library.load([])


def model(codes=("rpa99",), floors=3, elements=(), analysis=None, site=(), **seismic):
    """Storeys of 3 m on a plan of 20 x 10 m, each with G = 2000 kN and Q = 500 kN."""
    return {
        "project": "lateral",
        "codes": list(codes),
        "materials": {"C": {"kind": "concrete", "fck": 25}, "S": {"kind": "steel", "fyk": 400}},
        "defaults": {"concrete": "C", "steel": "S", "cover": 0.03, "cracking": "low"},
        "site": {
            "seismic": SEISMIC | seismic,
            "plan": {"x": 20, "y": 10, "centre": {"x": 10, "y": 5}},
            **dict(site),
        },
        "storeys": [{"id": f"S{i}", "height": 3, "g": 2000, "q": 500} for i in range(floors)],
        "analysis": analysis,
        "elements": dict(elements),
    }


def analysis(bracing, **more):
    return {"bracing": bracing, "modulus": E / 1000, "shear_deformation": False} | more


def stack(name, floors, x, y, foot="outside", **fields):
    """One upright a storey, each gaining G = 100 kN and Q = 20 kN."""
    return {
        f"{name}{i}": {
            "storey": f"S{i}",
            "at": {"x": x, "y": y},
            "rests_on": f"{name}{i - 1}" if i else foot,
            "loads": {"G": 100, "Q": 20},
            "self_weight": False,
            **fields,
        }
        for i in range(floors)
    }


def wall(name, floors, x, y, direction, length, foot="outside"):
    sizes = {"length": length, "thickness": 0.2, "height": 2.8}
    return stack(name, floors, x, y, foot, kind="wall", direction=direction, **sizes)


def column(name, floors, x, y, foot="outside", b=0.4, h=0.4, **fields):
    sizes = {"section": {"b": b, "h": h}, "length": 2.6, "loads": {"g": 100, "q": 20}}
    return stack(name, floors, x, y, foot, kind="column", **sizes, **fields)


def spans(name, floors, left, right, span, kind="beam", h=0.5, g=10):
    return {
        f"{name}{i}": {
            "kind": kind,
            "storey": f"S{i}",
            "span": span,
            "section": {"b": 0.3, "h": h},
            "rests_on": [f"{left}{i}", f"{right}{i}"],
            "loads": {"g": g},
            "self_weight": False,
        }
        for i in range(floors)
    }


def box(floors=3, foot="outside"):
    """Four walls, symmetric about the centre of mass."""
    return (
        wall("W", floors, 0, 5, "y", 4, foot)
        | wall("E", floors, 20, 5, "y", 4, foot)
        | wall("South", floors, 10, 0, "x", 4, foot)
        | wall("North", floors, 10, 10, "x", 4, foot)
    )


class Run:
    """A checked model, with short ways to its figures."""

    def __init__(self, data):
        self.checked = check(data, library())
        book = self.checked.rulebook
        # Without findings, which cost a process.
        self.results = build_report(
            "lateral", 1, self.checked.results, book.sheets, book.packs, "en"
        )

    def value(self, name, element="building"):
        return quantity(self.results, element, name)

    def verdict(self, rule, element="building"):
        return verdict(self.results, element, rule)

    def step(self, rule, name, element="building"):
        return step(self.checked.trace(element, rule), name)


def derived_rows(data):
    """Each element's force rows, as the elements and foundations services receive them."""
    project, rows = open_project(data, library()), {}
    for job in project.everything().jobs:
        job = wind_seismic.run(loads.run(job, project.rulebook).job, project.rulebook).job
        for name, derived in job.derived.items():
            rows[name] = {(row.combination, row.position): row for row in derived.forces}
    return lambda name, combination, position=None: rows[name][combination, position], rows
