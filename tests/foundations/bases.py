"""Ordinary, fully described foundations, for tests to alter."""

from etrier.pipeline import check
from tests.support.members import row

SOIL = {
    "allowable": 250,
    "unit_weight": 18,
    "friction_angle": 32,
    "depth": 1.5,
    "water_depth": 10,
    "stiffness": 20_000,
}
CODES = ("bael91", "ec2", "ccba68")


def gravity(N, **others):
    """The same service load in the situations of every code."""
    factors = {"uls": 1.4, "sls": 1, "quasi_permanent": 0.85, "first_kind": 1.05}
    forces = {"N": N, **others}
    return [row(name, **{k: f * v for k, v in forces.items()}) for name, f in factors.items()]


def pad(**changes):
    return {
        "kind": "pad_footing",
        "length": 2,
        "width": 2,
        "thickness": 0.5,
        "d": 0.43,
        "bars": {"x": "12HA14", "y": "12HA14", "hooked": True},
        **changes,
    }


def column(below, **changes):
    return {"kind": "column", "section": {"b": 0.4, "h": 0.4}, "rests_on": below, **changes}


def mesh(bars):
    return dict.fromkeys(("top_x", "top_y", "bottom_x", "bottom_y"), bars)


def raft(**changes):
    return {
        "kind": "raft",
        "length": 20,
        "width": 10,
        "thickness": 0.7,
        "bars": mesh("HA20 e=15"),
        "panels": {"P": {"span": 4, "long_span": 5, "supports": "walls", "continuous": True}},
        "overhang": {"span": 0.5},
        "forces": gravity(16_000),
        **changes,
    }


def model(elements, codes=("bael91",), soil=None, seismic=None, **header):
    return {
        "project": "ground",
        "codes": [codes] if isinstance(codes, str) else list(codes),
        "materials": {"C": {"kind": "concrete", "fck": 25}, "S": {"kind": "steel", "fyk": 400}},
        "defaults": {
            "concrete": "C",
            "steel": "S",
            "cracking": "low",
            "construction_joint": False,
            "cover": 0.05,
            "environment": "exposed",
            "exposure": "XC2",
            "creep": 2,
        },
        "site": {"soil": SOIL if soil is None else soil, "seismic": seismic},
        "elements": elements,
        **header,
    }


def run(*arguments, **options):
    return check(model(*arguments, **options))


def unmet(report, owner):
    """The requirements that an element and its parts do not pass."""
    mine = [one for one in report["verdicts"] if one["element"].partition("/")[0] == owner]
    assert mine
    return {
        (one["element"], one["rule"]): (one["status"], *one.get("missing", ()))
        for one in mine
        if one["level"] == "requirement" and one["status"] != "pass"
    }
