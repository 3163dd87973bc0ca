"""A seeded, varied tower under BAEL and RPA 99. Every member has 30 rows of forces.

python -m benchmarks.tower MEMBERS FILE
"""

import json
import random
import sys
from pathlib import Path

STOREYS = 20
# name, situation, factor on gravity, factor on the earthquake along x and along y
COMBINATIONS = [
    ("1.35G+1.5Q", "uls", 1.4, 0, 0),
    ("G+Q", "sls", 1, 0, 0),
    *((f"G+Q{s:+}Ex".replace("1", ""), "accidental", 1, s, 0) for s in (1, -1)),
    *((f"G+Q{s:+}Ey".replace("1", ""), "accidental", 1, 0, s) for s in (1, -1)),
    *((f"0.8G{s:+}Ex".replace("1", ""), "accidental", 0.65, s, 0) for s in (1, -1)),
    *((f"0.8G{s:+}Ey".replace("1", ""), "accidental", 0.65, 0, s) for s in (1, -1)),
]


def _rows(length, forces):
    """Ten combinations at three stations. `forces` takes gravity, Ex, Ey and -1, 0 or 1."""
    return [
        {"combination": name, "situation": situation, "station": round(length * (end + 1) / 2, 2)}
        | {key: round(value, 2) for key, value in forces(g, ex, ey, end).items()}
        for name, situation, g, ex, ey in COMBINATIONS
        for end in (-1, 0, 1)
    ]


def _links(dice, legs):
    return {"legs": legs, "diameter": dice.choice([8, 10]), "spacing": 0.12, "end_spacing": 0.08}


def beam(dice, height):
    span, b, h = round(dice.uniform(3.5, 6), 2), dice.choice([0.3, 0.35]), dice.choice([0.5, 0.6])
    load, sway = dice.uniform(15, 32), dice.uniform(10, 60)

    def forces(g, ex, ey, end):
        gravity = g * load * span**2 * (-1 / 12 if end else 1 / 20)
        quake = (ex + 0.2 * ey) * sway
        return {"M": gravity + quake * end, "V": -g * load * span / 2 * end + 2 * quake / span}

    return {
        "kind": "beam",
        "span": span,
        "section": {"b": b, "h": h, "d": round(h - 0.05, 2)},
        "bars": {
            "bottom": dice.choice(["3HA16", "3HA20", "4HA16"]),
            "top": dice.choice(["3HA20", "4HA20", "3HA16+2HA14"]),
        },
        "links": _links(dice, 3),
        "end_zone": 1.2,
        "forces": _rows(span, forces),
    }


def column(dice, height):
    b, h = dice.choice([0.5, 0.55, 0.6]), dice.choice([0.6, 0.7])
    load, bend = dice.uniform(0.6, 1) * (2000 - 1500 * height), dice.uniform(30, 140)

    def forces(g, ex, ey, end):
        return {
            "N": g * (load - 12 * end) + 0.1 * load * (ex + ey),
            "M": (15 * g + bend * ex) * (end + 0.1),
            "My": (9 * g + bend * ey) * (end + 0.1),
            "V": (15 * g + bend * ex) / 1.3,
            "Vy": (9 * g + bend * ey) / 1.3,
        }

    return {
        "kind": "column",
        "length": 2.6,
        "buckling_length": 1.82,
        "section": {"b": b, "h": h},
        "bars": {"all": dice.choice(["12HA20", "16HA20", "4HA25+8HA20"])},
        "links": _links(dice, 6) | {"diameter": 12, "spacing": 0.1},
        "end_zone": 0.7,
        "forces": _rows(2.6, forces),
    }


def wall(dice, height):
    length = round(dice.uniform(2.5, 5), 1)
    load, shear = length * (900 - 700 * height), length * dice.uniform(40, 160)

    def forces(g, ex, ey, end):
        quake = shear * (ex + 0.1 * ey)
        return {"N": g * (load - 20 * end), "V": quake, "M": quake * (3 - 1.3 * end) + 20 * g}

    ends = {"ends": dice.choice(["14HA12", "16HA14"]), "end_length": 0.5}
    return {
        "kind": "wall",
        "length": length,
        "height": 2.6,
        "thickness": dice.choice([0.2, 0.25]),
        "fixity": "both_sides",
        "pins": 4,
        "bars": {"vertical": "HA12 e=15", "horizontal": "HA10 e=15"} | ends,
        "forces": _rows(2.6, forces),
    }


def slab(dice, height):
    span, load = round(dice.uniform(3.2, 4.6), 2), dice.uniform(7, 10)

    def forces(g, ex, ey, end):
        return {
            "M": g * load * span**2 * (-0.04 if end else 0.055),
            "V": -g * load * span * end / 3,
        }

    rows = _rows(span, forces)
    mesh = dice.choice(["HA10 e=15", "HA10 e=20"])
    return {
        "kind": "slab",
        "span": span,
        "long_span": round(span * dice.uniform(1, 1.5), 2),
        "thickness": dice.choice([0.2, 0.22]),
        "bars": dict.fromkeys(("bottom_x", "bottom_y", "top_x", "top_y"), mesh),
        "forces": [row | {"direction": "xy"[index % 3 == 2]} for index, row in enumerate(rows)],
    }


def footing(dice, height):
    side, load = round(dice.uniform(2.6, 3.2), 1), dice.uniform(1200, 1900)

    def forces(g, ex, ey, end):
        return {"N": g * load * (1 + 0.02 * end), "M": 90 * ex, "My": 90 * ey, "V": 50 * ex}

    return {
        "kind": "pad_footing",
        "length": side,
        "width": side,
        "thickness": 0.8,
        "cover": 0.05,
        "column": {"b": 0.6, "h": 0.6},
        "bars": {"x": "HA16 e=15", "y": "HA16 e=15", "hooked": True},
        "forces": _rows(0, forces),
    }


# Of every twenty members.
MIX = (
    [(beam, "B")] * 9
    + [(column, "C")] * 6
    + [(wall, "W")] * 2
    + [(slab, "S")] * 2
    + [(footing, "F")]
)


def tower(members=5000, seed=1, project="tower"):
    dice, elements = random.Random(seed), {}
    for number in range(members):
        make, letter = MIX[number % len(MIX)]
        level = 0 if make is footing else number * STOREYS // members
        elements[f"{letter}{number}"] = make(dice, level / STOREYS) | {"storey": f"N{level}"}
    drift = {"x": 0.0008, "y": 0.0007}
    return {
        "format": 1,
        "project": project,
        "codes": [{"pack": "bael91", "edition": 1999}, "rpa99"],
        "materials": {
            "C30": {"kind": "concrete", "fck": 30},
            "FeE500": {"kind": "steel", "fyk": 500},
        },
        "defaults": {
            "concrete": "C30",
            "steel": "FeE500",
            "cracking": "low",
            "cover": 0.025,
            "construction_joint": False,
            "early_loading": "none",
        },
        "site": {
            "plan": {"x": 60, "y": 40},
            "soil": {"allowable": 300, "unit_weight": 19, "depth": 3, "friction_angle": 35},
            "seismic": {
                "zone": "IIa",
                "group": "1B",
                "soil": "S2",
                "system": "2",
                "damping": 0.1,
                "quality": 1.1,
                "imposed_fraction": 0.2,
                "regular": {"plan": True, "elevation": True},
            },
        },
        "storeys": [
            {"id": f"N{level}", "height": 3.1, "g": 22000, "q": 4000, "drift": drift}
            for level in range(STOREYS)
        ],
        "elements": elements,
    }


if __name__ == "__main__":
    Path(sys.argv[2]).write_text(json.dumps(tower(int(sys.argv[1]))))
