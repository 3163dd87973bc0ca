"""Ordinary members under CCBA 68, for tests to alter."""

from etrier.pipeline import check
from tests.support.checking import verdict
from tests.support.members import member, model_of, row

KGF_CM2 = 0.980665  # bar


def first(**forces):
    return row("first_kind", **forces)


FORCES = {
    "beam": [first(M=86, V=60)],
    "hollow_floor": [first(M=7, V=8)],
    "column": [first(N=600)],
    "wall": [first(N=1100, M=300, V=100), row("second_kind", N=800, M=1200, V=300)],
    "slab": [first(M=8, V=15), first(M=-4), first(M=4, direction="y")],
    "stair": [first(M=11.2, V=19)],
    "parapet": [first(N=2.3, M=0.6, V=1)],
}


def ordinary(kind, **changes):
    return member(kind, **{"forces": FORCES[kind]} | changes)


def checked(elements, code="ccba68", fck=27):
    return check(model_of(elements, code=code, fck=fck))


class Verdicts:
    """One element's verdicts, by their id without the pack."""

    def __init__(self, element, **options):
        self.checked = checked({"E": element}, **options)
        self.report = self.checked.report()
        self.status = self.report["status"]

    def __getitem__(self, rule):
        return verdict(self.report, "E", f"ccba68.{rule}")

    def having(self, status):
        required = (one for one in self.report["verdicts"] if one["level"] == "requirement")
        return {one["rule"].removeprefix("ccba68.") for one in required if one["status"] == status}
