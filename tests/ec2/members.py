"""Small Eurocode 2 models, and ordinary members that are described in full."""

from etrier.pipeline import check

DEFAULTS = {
    "concrete": "C30",
    "steel": "B500",
    "exposure": "XC1",
    "cover": "3 cm",
    "humidity": "50 %",
    "creep_age": 28,
    "cement": "N",
}


def checked(elements, codes=("ec2",), **defaults):
    materials = {f"C{fck}": {"kind": "concrete", "fck": fck} for fck in range(10, 105, 5)}
    materials |= {f"B{fyk}": {"kind": "steel", "fyk": fyk} for fyk in (235, 400, 500, 600)}
    return check(
        {
            "format": 1,
            "project": "test",
            "codes": list(codes),
            "materials": materials,
            "defaults": DEFAULTS | defaults,
            "elements": elements,
        }
    )


def verdicts(elements, codes=("ec2",), **defaults):
    """Each element's verdicts, by rule."""
    found = {name: {} for name in elements}
    for one in checked(elements, codes, **defaults).report()["verdicts"]:
        found.setdefault(one["element"], {})[one["rule"]] = one
    return found


def unmet(by_rule):
    return {
        rule: one["status"]
        for rule, one in by_rule.items()
        if one["level"] == "requirement" and one["status"] != "pass"
    }


def row(situation="uls", **forces):
    return {"combination": situation, "situation": situation, **forces}


def loaded(member, **forces):
    """With these ultimate forces, and service forces in the usual proportions."""
    shares = {"uls": 1, "sls": 0.7, "quasi_permanent": 0.55}
    rows = [
        row(situation, **{name: share * value for name, value in forces.items()})
        for situation, share in shares.items()
    ]
    return member | {"forces": rows}


_BEAM = {
    "kind": "beam",
    "span": 5,
    "section": {"b": 0.3, "h": 0.5},
    "bars": {"bottom": "3HA20", "top": "3HA12"},
    "links": "2HA8 e=15",
}
_RIB = {
    "span": 4,
    "spacing": 0.6,
    "section": {"b": 0.6, "h": 0.25, "b_w": 0.14, "h_f": 0.05},
    "bars": {"bottom": "2HA12", "top": "1HA10"},
    "links": "none",
}
_MESHES = {"bottom_x": "HA12 e=15", "bottom_y": "HA8 e=20"}
_SLAB = {"kind": "slab", "span": 4, "thickness": 0.18, "bars": _MESHES}
_COLUMN = {
    "kind": "column",
    "length": 3,
    "buckling_length": 3,
    "section": {"b": 0.35, "h": 0.35},
    "bars": {"all": "8HA16"},
    "links": "2HA8 e=15",
}
_CURTAINS = {"vertical": "HA10 e=20", "horizontal": "HA8 e=20"}

# Each member, and ultimate forces that it carries with something to spare.
ORDINARY = {
    "beam": (_BEAM, {"M": 120, "V": 130}),
    "twisted beam": (_BEAM, {"M": 70, "V": 80, "T": 12, "N": -10, "My": 3, "Vy": 4}),
    "strut": (_BEAM, {"M": 100, "V": 80, "N": 300}),
    "lintel": (_BEAM | {"kind": "lintel", "span": 2}, {"M": -40, "V": 100}),
    "joist": (_RIB | {"kind": "joist"}, {"M": 14, "V": 14}),
    "hollow_floor": (
        _RIB | {"kind": "hollow_floor", "topping": {"across": "HA5 e=20", "along": "HA5 e=30"}},
        {"M": 14, "V": 14},
    ),
    "slab": (_SLAB, {"M": 28, "V": 30}),
    "balcony": (
        _SLAB
        | {"span": 1.5, "cantilever": True, "bars": {"top_x": "HA12 e=15", "top_y": "HA8 e=25"}},
        {"M": -22, "V": 25},
    ),
    "lift slab": (_SLAB | {"patch": {"a": 0.1, "b": 0.1}}, {"M": 20, "V": 20, "P": 60}),
    "stair": (_SLAB | {"kind": "stair", "going": 0.3, "rise": 0.17}, {"M": 28, "V": 30}),
    "parapet": (
        {"kind": "parapet", "height": 0.8, "thickness": 0.12, "bars": _CURTAINS},
        {"N": 3, "M": 1.2, "V": 1.5},
    ),
    "column": (_COLUMN, {"N": 1200, "M": 40, "My": 20, "V": 30, "Vy": 15, "T": 1}),
    "round column": (_COLUMN | {"section": {"diameter": 0.4}}, {"N": 1200, "M": 40, "V": 30}),
    "hanger": (_COLUMN, {"N": -300, "M": 5}),
    "wall": (
        {
            "kind": "wall",
            "length": 3,
            "height": 3,
            "thickness": 0.2,
            "fixity": "both_sides",
            "bars": _CURTAINS | {"ends": "4HA12", "end_length": 0.3},
        },
        {"N": 1500, "M": 900, "V": 300, "My": 10, "Vy": 8, "T": 3},
    ),
    "punching": (
        {
            "kind": "punching",
            "location": "inner",
            "column": {"b": 0.4, "h": 0.4},
            "d": 0.2,
            "bars": {"x": "HA16 e=10", "y": "HA16 e=10"},
            "studs": {"bars": "16HA8", "rings": 3, "first": 0.1, "spacing": 0.15},
        },
        {"V": 650, "M": 30},
    ),
}


def ordinary(name, **changes):
    member, forces = ORDINARY[name]
    return loaded(member, **(forces | changes))
