"""The French values, worked by hand. They replace definitions, so they have no examples."""

from pytest import approx

from tests.ec2.members import checked, ordinary, verdicts
from tests.ec2.test_durability import AT_S4, BEAM, by_class, demands
from tests.support.checking import step

LOWERED_FROM = {30: "X0 XC1 XC2 XC3", 35: "XC4", 40: "XD1 XD2 XS1 XS2", 45: "XD3 XS3"}
CRACKS = {0.4: "X0 XC1", 0.3: "XC2 XC3 XC4", 0.2: "XD1 XD2 XD3 XS1 XS2 XS3"}


def test_cover_by_strength_and_on_the_ground():
    elements, expected = {}, {"blinding": 30, "soil": 65}
    for ground in expected:
        elements[ground] = BEAM | {"cast_against": ground}
    for exposure, fck in by_class(LOWERED_FROM).items():
        for less in (0, 5):
            name = f"{exposure} C{fck - less}"
            elements[name] = BEAM | {"exposure": exposure, "concrete": f"C{fck - less}"}
            expected[name] = max(by_class(AT_S4)[exposure] - 5 + less, 10) + 10
    assert demands(elements, "ec2.member.cover", "ec2_fr") == expected


def test_crack_limits():
    french = by_class(CRACKS)
    beams = {name: ordinary("beam") | {"exposure": name} for name in french}
    for pack, least in (("ec2_fr", 0.2), ("ec2", 0.3)):
        for name, found in verdicts(beams, [pack]).items():
            assert found["ec2.member.crack_width"]["capacity"] == max(french[name], least)


def test_shear_and_imperfections():
    elements = {
        "beam": ordinary("beam", Vy=5) | {"section": {"b": 0.3, "h": 0.5, "d": 0.45}},
        "tie": ordinary("beam", N=-150),
        "torn": ordinary("beam", N=-400),
        "strip": ordinary("slab"),
        "column": ordinary("column"),
    }
    french = checked(elements, ["ec2_fr"])

    def found(element, rule, name):
        return step(french.trace(element, f"ec2.{rule}"), name)

    def v_min(k):
        return approx(0.053 / 1.5 * k**1.5 * 30**0.5, rel=1e-3)

    assert found("beam", "beam.shear", "v_min") == v_min(1 + (200 / 450) ** 0.5)
    assert found("beam", "member.shear_across", "v_min_y") == v_min(1 + (200 / 252) ** 0.5)
    assert found("strip", "slab.shear", "v_min") == v_min(2)
    left = 1 - 1 / 2.8965  # a tension of 1 MPa, over fctm
    assert found("tie", "beam.shear", "f_strut") == approx(left * 0.528 * 20, rel=1e-3)
    assert found("tie", "beam.shear", "cot_max") == approx(2.5 * left**0.5, rel=1e-3)
    assert found("torn", "beam.shear", "cot_max") == 1
    assert found("column", "column.bending", "M_hi") - found(
        "column", "column.bending", "M_h"
    ) == approx(1200 * 0.02, rel=1e-3)
