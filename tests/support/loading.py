"""Small loaded models, and what the loads service derives for them."""

from etrier.engine.job import Job
from etrier.engine.library import Library
from etrier.loads import service
from etrier.pipeline import open_project

SECTION = {"b": 0.3, "h": 0.5, "d": 0.45}


def model(elements, codes=("bael91",), cracking="low", **header):
    return {
        "project": "loads",
        "codes": list(codes),
        "materials": {"C25": {"kind": "concrete", "fck": 25}, "HA": {"kind": "steel", "fyk": 400}},
        "defaults": {"concrete": "C25", "steel": "HA", "cracking": cracking},
        "elements": elements,
        **header,
    }


def beam(span, loads, **fields):
    """With no weight of its own, so that a test's arithmetic stays short."""
    shape = {"kind": "beam", "span": span, "section": SECTION}
    return shape | {"loads": loads, "self_weight": False} | fields


def post(rests_on="outside", **fields):
    return {"kind": "column", "self_weight": False, "rests_on": rests_on} | fields


def continuous(*spans):
    """Spans B1, B2, … of one beam."""
    return {
        f"B{number}": span | ({"continues": f"B{number - 1}"} if number > 1 else {})
        for number, span in enumerate(spans, 1)
    }


def derive(elements, *codes, **header):
    project = open_project(model(elements, codes or ("bael91",), **header), Library.load())
    return service.run(Job(project.model, ()), project.rulebook).job.derived


def rows(derived, combination="ELU", **wanted):
    return [
        row
        for row in derived.forces
        if row.combination == combination and all(getattr(row, k) == v for k, v in wanted.items())
    ]


def moments(derived, combination="ELU", **wanted):
    """Left, span and right."""
    places = ("left", "span", "right")
    return [rows(derived, combination, position=place, **wanted)[0].M for place in places]


def shears(derived, combination="ELU", **wanted):
    return [rows(derived, combination, position=end, **wanted)[0].V for end in ("left", "right")]
