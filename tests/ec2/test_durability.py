"""Every cell of the tables for cover and concrete class."""

import pytest

from tests.ec2.members import ORDINARY, verdicts

BEAM = ORDINARY["beam"][0] | {"bars": {"bottom": "2HA12"}, "links": "2HA6 e=15"}

# Table 4.4N gains 5 mm with each structural class, from these figures at S4, and stops at 10 mm.
AT_S4 = {
    10: "X0",
    15: "XC1",
    25: "XC2 XC3",
    30: "XC4",
    35: "XD1 XS1",
    40: "XD2 XS2",
    45: "XD3 XS3",
}
LOWERED_FROM = {30: "X0 XC1", 35: "XC2 XC3", 40: "XC4 XD1 XD2 XS1", 45: "XD3 XS2 XS3"}
LEAST = {
    "ec2": {
        12: "X0",
        20: "XC1",
        25: "XC2 XF2",
        30: "XC3 XC4 XD1 XD2 XS1 XF1 XF3 XF4 XA1 XA2",
        35: "XD3 XS2 XS3 XA3",
    },
    "ec2_fr": {
        12: "X0",
        20: "XC1 XC2",
        25: "XC3 XC4 XD1 XF1 XF2",
        30: "XD2 XS1 XS2 XF3 XF4 XA1",
        35: "XD3 XS3 XA2",
        40: "XA3",
    },
}


def by_class(table):
    return {name: value for value, names in table.items() for name in names.split()}


def demands(elements, rule, pack="ec2"):
    return {name: found[rule]["demand"] for name, found in verdicts(elements, [pack]).items()}


def test_cover_in_every_exposure_and_structural_class():
    elements, expected = {}, {}
    for exposure, cover in by_class(AT_S4).items():
        for number in range(1, 7):
            name = f"{exposure} S{number}"
            elements[name] = BEAM | {"exposure": exposure, "structural_class": f"S{number}"}
            expected[name] = max(cover + 5 * (number - 4), 10) + 10
    assert demands(elements, "ec2.member.cover") == expected


def test_stronger_concrete_lowers_the_structural_class():
    elements, expected = {}, {}
    for exposure, fck in by_class(LOWERED_FROM).items():
        for less in (0, 5):
            name = f"{exposure} C{fck - less}"
            elements[name] = BEAM | {"exposure": exposure, "concrete": f"C{fck - less}"}
            expected[name] = max(by_class(AT_S4)[exposure] - 5 + less, 10) + 10
    assert demands(elements, "ec2.member.cover") == expected


@pytest.mark.parametrize("pack", LEAST)
def test_least_concrete_class(pack):
    expected = by_class(LEAST[pack])
    elements = {
        name: BEAM | ({"exposure": "X0", "attack": name} if name[1] in "FA" else {"exposure": name})
        for name in expected
    }
    assert demands(elements, "ec2.member.strength_class", pack) == expected
