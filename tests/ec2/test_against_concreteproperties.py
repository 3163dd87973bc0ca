"""Seeded members against concreteproperties, with material constants from structuralcodes."""

import math
import random

import pytest

from tests.ec2.members import ORDINARY, checked, row
from tests.support.checking import step, verdict

ec2 = pytest.importorskip("structuralcodes.codes.ec2_2004")
pytest.importorskip("concreteproperties")

from concreteproperties import stress_strain_profile as profiles  # noqa: E402
from concreteproperties.concrete_section import ConcreteSection  # noqa: E402
from concreteproperties.material import Concrete, SteelBar  # noqa: E402
from concreteproperties.pre import add_bar  # noqa: E402
from sectionproperties.pre.library import rectangular_section  # noqa: E402


def area(phi):
    return math.pi * phi**2 / 4


def section(law, outline, bars, modulus=3e4):
    concrete = Concrete("c", 0, profiles.ConcreteLinear(modulus), "grey", law, 0)
    steel = SteelBar("s", 0, profiles.SteelElasticPlastic(500 / 1.15, 2e5, 1.0), "grey")
    geometry = outline(concrete)
    for size, x, y in bars:
        geometry = add_bar(geometry, size, steel, x, y)
    return ConcreteSection(geometry, geometric_centroid_override=False)


def block(fck):
    above = max(fck - 50, 0)
    return profiles.RectangularStressBlock(
        fck / 1.5, 1 - above / 200, 0.8 - above / 400, ec2.eps_cu3(fck)
    )


@pytest.mark.parametrize("seed", range(6))
def test_beams_with_flanges_top_bars_and_axial_force(seed):
    chance = random.Random(seed)
    fck = (25, 30, 40, 55, 70, 90)[seed]
    web, h = chance.randrange(250, 400, 50), chance.randrange(400, 800, 50)
    wings, flange = (0, 300)[seed % 2], 60
    bottom, top = chance.choice([20, 25, 32]), chance.choice([12, 16])
    hogging, N = seed == 3, (0, 0, -150, 0, 500, 400)[seed]

    def outline(material):
        stem = rectangular_section(h - flange, web, material).shift_section(-web / 2, 0)
        deck = rectangular_section(flange, web + wings, material)
        return stem + deck.shift_section(-(web + wings) / 2, h - flange)

    bars = [(area(bottom), x, 45) for x in (-80, 0, 80)]
    bars += [(area(top), x, h - 45) for x in (-80, 80)]
    theirs = section(block(fck), outline, bars)
    expected = theirs.ultimate_bending_capacity(math.pi * hogging, N * 1000).m_xy / 1e6

    sizes = {"b": web + wings, "b_w": web, "h": h, "h_f": flange, "d": h - 45}
    beam = ORDINARY["beam"][0] | {
        "concrete": f"C{fck}",
        "section": {name: size / 1000 for name, size in sizes.items()},
        "bars": {"bottom": f"3HA{bottom}", "top": f"2HA{top}"},
        "forces": [row(M=-50 if hogging else 100, N=N)],
    }
    found = verdict(checked({"B": beam}).report(), "B", "ec2.beam.bending")
    assert found["capacity"] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("seed", range(3))
def test_columns_in_biaxial_bending(seed):
    chance = random.Random(seed)
    fck = (25, 45, 80)[seed]
    b, h = chance.randrange(300, 600, 50), chance.randrange(300, 600, 50)
    law = profiles.EurocodeParabolicUltimate(
        fck / 1.5, ec2.eps_c2(fck), ec2.eps_cu2(fck), ec2.n_parabolic_rectangular(fck), n_points=8
    )
    bars = [(area(20), x, y) for x in (48, b - 48) for y in (48, h - 48)]
    theirs = section(law, lambda material: rectangular_section(h, b, material), bars)
    N = chance.uniform(0.15, 0.5) * b * h * fck / 1500
    limit = theirs.ultimate_bending_capacity(chance.uniform(0.3, 1.2), N * 1000)

    # Half their moments, less the imperfection of 1 m / 400 that the rule adds about one axis.
    forces = row(N=N, M=abs(limit.m_x) / 2e6 - N / 400, My=abs(limit.m_y) / 2e6)
    column = ORDINARY["column"][0] | {
        "concrete": f"C{fck}",
        "buckling_length": 1,
        "section": {"b": b / 1000, "h": h / 1000},
        "bars": {"all": "4HA20"},
        "forces": [forces],
    }
    trace = checked({"P": column}).trace("P", "ec2.column.bending")
    assert step(trace, "M_Rd_h") == pytest.approx(limit.m_xy / 1e6, rel=0.01)


def test_the_cracked_tee_behind_stresses_and_deflection():
    def outline(material):
        stem = rectangular_section(440, 250, material).shift_section(-125, 0)
        return stem + rectangular_section(60, 700, material).shift_section(-350, 440)

    modulus = ec2.Ecm(38) / 3
    theirs = section(block(30), outline, [(area(25), x, 50) for x in (-70, 0, 70)], modulus)
    cracked = theirs.calculate_cracked_properties()

    beam = ORDINARY["beam"][0] | {
        "creep": 2,
        "section": {"b": 0.7, "b_w": 0.25, "h": 0.5, "h_f": 0.06, "d": 0.45},
        "bars": {"bottom": "3HA25"},
        "forces": [row("quasi_permanent", M=150)],
    }
    result = checked({"B": beam})
    inertia = cracked.e_iuu_cr / modulus
    trace = result.trace("B", "ec2.section.deflection")
    assert step(trace, "I_II_long") == pytest.approx(inertia / 1e4, rel=0.005)
    stress = verdict(result.report(), "B", "ec2.member.creep_stress")["demand"]
    assert stress == pytest.approx(150e6 * cracked.d_nc / inertia, rel=0.005)
