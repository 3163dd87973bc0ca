"""Ordinary, fully described members that pass BAEL 91, for tests to alter."""

from etrier.pipeline import check
from tests.support.checking import quantity, step, verdict


def row(situation="uls", **forces):
    return {"combination": situation, "situation": situation, **forces}


MEMBERS = {
    "beam": {
        "span": 5,
        "section": {"b": 0.25, "h": 0.5, "d": 0.45},
        "bars": {"bottom": "3HA20"},
        "links": "2HA8 e=15",
        "forces": [row(M=120, V=150), row("sls", M=86)],
    },
    "hollow_floor": {
        "span": 4,
        "spacing": 0.65,
        "cover": 0.015,
        "section": {"b": 0.65, "h": 0.24, "b_w": 0.12, "h_f": 0.04},
        "bars": {"bottom": "2HA12", "top": "1HA10"},
        "links": "2HA6 e=15",
        "topping": {"across": "HA5 e=20", "along": "HA5 e=30"},
        "moments": {"j": 4, "g": 5.5, "p": 7},
        "forces": [row(M=10, V=12), row("sls", M=7)],
    },
    "column": {
        "length": 3,
        "buckling_length": 2.1,
        "cover": 0.025,
        "section": {"b": 0.3, "h": 0.3},
        "bars": {"all": "8HA16"},
        "links": "2HA8 e=15",
        "forces": [row(N=1500)],
    },
    "wall": {
        "length": 3,
        "height": 3,
        "thickness": 0.2,
        "fixity": "both_sides",
        "cover": 0.02,
        "bars": {
            "vertical": "HA10 e=20",
            "horizontal": "HA8 e=20",
            "ends": "4HA14",
            "end_length": 0.3,
        },
        "forces": [row(N=1500, M=900, V=200), row("sls", N=1100, M=600)],
    },
    "slab": {
        "span": 4,
        "long_span": 5,
        "thickness": 0.16,
        "cover": 0.02,
        "bars": {"bottom_x": "HA10 e=15", "bottom_y": "HA8 e=20", "top_x": "HA8 e=20"},
        "forces": [
            row(M=11, V=20),
            row(M=-6),
            row(M=6, direction="y"),
            row("sls", M=8),
        ],
    },
    "stair": {
        "span": 2.4,
        "thickness": 0.17,
        "going": 0.3,
        "rise": 0.17,
        "cover": 0.02,
        "bars": {"bottom_x": "HA12 e=15", "bottom_y": "HA10 e=20"},
        "forces": [row(M=15.4, V=26), row("sls", M=11.2)],
    },
    "parapet": {
        "height": 0.6,
        "thickness": 0.1,
        "cover": 0.03,
        "cracking": "harmful",
        "bars": {"vertical": "HA8 e=20", "horizontal": "HA6 e=20"},
        "forces": [row(N=3.1, M=0.9, V=1.5), row("sls", N=2.3, M=0.6)],
    },
}


def member(kind, **changes):
    """A change to None takes the field away."""
    fields = {"kind": kind} | MEMBERS[kind] | changes
    return {name: value for name, value in fields.items() if value is not None}


def model_of(elements, code="bael91", fck=25):
    return {
        "format": 1,
        "project": "members",
        "codes": [code],
        "materials": {
            "C": {"kind": "concrete", "fck": fck},
            "HA": {"kind": "steel", "fyk": 400},
            "RL": {"kind": "steel", "fyk": 215},
        },
        "defaults": {
            "concrete": "C",
            "steel": "HA",
            "cracking": "low",
            "construction_joint": False,
            "early_loading": "none",
        },
        "elements": elements,
    }


class Alone:
    """One member, checked by itself. Rules are named without their pack."""

    def __init__(self, element, **options):
        self.checked = check(model_of({"E": element}, **options))
        self.report = self.checked.report()
        self.status = self.report["status"]

    def __getitem__(self, rule):
        return verdict(self.report, "E", f"bael91.{rule}")

    def sides(self, rule):
        return self[rule]["demand"], self[rule]["capacity"]

    def quantity(self, name):
        return quantity(self.report, "E", f"bael91.{name}")

    def steps(self, rule, *names):
        trace = self.checked.trace("E", f"bael91.{rule}")
        return [step(trace, name) for name in names]

    def unmet(self):
        return {
            one["rule"].removeprefix("bael91."): one["status"]
            for one in self.report["verdicts"]
            if one["status"] != "pass" and one["level"] == "requirement"
        }
