"""Seeded members against structuralcodes, which works in newtons and millimetres."""

import math
import random

import pytest

from tests.ec2.members import checked, row
from tests.support.checking import step, verdict

ec2 = pytest.importorskip("structuralcodes.codes.ec2_2004")
shear = pytest.importorskip("structuralcodes.codes.ec2_2004.shear")

CASES = 80


class Case:
    def __init__(self, seed):
        chance = random.Random(seed)
        self.chance, self.fck = chance, chance.randrange(15, 95, 5)
        self.fyk = chance.choice([400, 500, 600])
        self.b, self.h = chance.randrange(200, 650, 50), chance.randrange(200, 1050, 50)
        self.count, self.phi = chance.randint(2, 4), chance.choice([10, 12, 16, 20, 25])
        self.d = self.h - 38 - self.phi / 2
        self.area = self.count * math.pi * self.phi**2 / 4

    def beam(self, *rows, **more):
        return {
            "kind": "beam",
            "span": 6,
            "concrete": f"C{self.fck}",
            "steel": f"B{self.fyk}",
            "section": {"b": self.b / 1000, "h": self.h / 1000, "d": self.d / 1000},
            "bars": {"bottom": f"{self.count}HA{self.phi}"},
            "links": "2HA8 e=20",
            "forces": list(rows),
        } | more


@pytest.fixture
def cases():
    return {f"B{seed}": Case(seed) for seed in range(CASES)}


def test_materials(cases):
    result = checked({name: case.beam(row(M=10, N=1)) for name, case in cases.items()})
    for name, case in cases.items():
        trace = result.trace(name, "ec2.beam.bending")
        assert step(trace, "eps_c2") == pytest.approx(ec2.eps_c2(case.fck))
        assert step(trace, "eps_cu") == pytest.approx(ec2.eps_cu3(case.fck))
        least = step(result.trace(name, "ec2.section.min_steel"), "fctm")
        assert least == pytest.approx(ec2.fctm(case.fck))


@pytest.mark.parametrize(("situation", "gamma_c"), [("uls", 1.5), ("accidental", 1.2)])
def test_shear_without_links(cases, situation, gamma_c):
    elements, expected = {}, {}
    for name, case in cases.items():
        gross = case.b * case.h
        N = case.chance.choice([0, 1]) * case.chance.uniform(-5, 12) * gross
        elements[name] = case.beam(row(situation, V=10, N=N / 1000), links="none")
        fcd = case.fck / gamma_c
        expected[name] = shear.VRdc(
            case.fck, case.d, case.area, case.b, N, gross, fcd, 0.15, gamma_c
        )
    report = checked(elements).report()
    found = {name: verdict(report, name, "ec2.beam.shear")["capacity"] * 1000 for name in cases}
    assert found == pytest.approx(expected, rel=1e-5)


def test_shear_with_links_finds_the_best_angle(cases):
    elements, expected = {}, {}
    angles = [math.degrees(math.atan(1 / (1 + index / 200))) for index in range(301)]
    for name, case in cases.items():
        legs, phi = case.chance.randint(2, 6), case.chance.choice([6, 8, 10, 12])
        s, alpha = case.chance.randrange(50, 400, 25), case.chance.choice([90, 90, 60, 45])
        links = {"legs": legs, "diameter": phi, "spacing": s / 1000, "angle": alpha}
        elements[name] = case.beam(row(V=10), links=links)
        z, gross, fcd = 0.9 * case.d, case.b * case.h, 0.85 * case.fck / 1.5
        best = max(
            min(
                shear.VRds(legs * math.pi * phi**2 / 4, s, z, theta, case.fyk, alpha),
                shear.VRdmax(case.b, z, case.fck, theta, 0, gross, fcd, alpha),
            )
            for theta in angles
        )
        expected[name] = max(best, shear.VRdc(case.fck, case.d, case.area, case.b, 0, gross, fcd))
    report = checked(elements, [{"pack": "ec2", "parameters": {"alpha_cc": 0.85}}]).report()
    found = {name: verdict(report, name, "ec2.beam.shear")["capacity"] * 1000 for name in cases}
    assert found == pytest.approx(expected, rel=2e-3)


def test_crack_width_and_least_crack_steel(cases):
    elements, widths, areas = {}, {}, {}
    for name, case in cases.items():
        creep, stress = case.chance.uniform(1, 3), case.chance.uniform(80, 380)
        fctm, ratio = ec2.fctm(case.fck), ec2.alpha_e(2e5, ec2.Ecm(ec2.fcm(case.fck)))
        steel = ratio * (1 + creep) * case.area / case.b
        x = math.sqrt(steel**2 + 2 * steel * case.d) - steel
        moment = stress * case.area * (case.d - x / 3) / 1e6
        elements[name] = case.beam(row("quasi_permanent", M=moment), creep=creep)
        rho = case.area / (case.b * ec2.hc_eff(case.h, case.d, x))
        spacing = ec2.sr_max_close(38, case.phi, rho, ec2.k1("bond"), ec2.k2(0))
        if (case.b - 76 - case.phi) / (case.count - 1) > ec2.w_spacing(38, case.phi):
            spacing = max(spacing, ec2.sr_max_far(case.h, x))
        strain = ec2.eps_sm_eps_cm(stress, ratio, rho, ec2.kt("long"), fctm, 2e5)
        widths[name] = ec2.wk(spacing, strain)
        areas[name] = ec2.As_min(case.b * case.h / 2, case.fyk, fctm, ec2.k(case.h), 0.4) / 100
    report = checked(elements).report()
    for rule, expected in (("member.crack_width", widths), ("section.crack_steel", areas)):
        found = {name: verdict(report, name, f"ec2.{rule}")["demand"] for name in cases}
        assert found == pytest.approx(expected, rel=1e-4)


def test_creep_and_shrinkage(cases):
    elements, expected = {}, {}
    for name, case in cases.items():
        humidity, age = case.chance.randint(30, 95), case.chance.choice([1, 3, 7, 28, 90])
        cement, fcm = case.chance.choice("SNR"), ec2.fcm(case.fck)
        setting = {"humidity": humidity / 100, "creep_age": age, "cement": cement}
        elements[name] = case.beam(row("quasi_permanent", M=20), **setting)
        size = ec2.h_0(case.b * case.h, 2 * (case.b + case.h))
        creep = ec2.phi_0(
            ec2.phi_RH(size, fcm, humidity, ec2.alpha_1(fcm), ec2.alpha_2(fcm)),
            ec2.beta_fcm(fcm),
            ec2.beta_t0(ec2.t0_adj(age, ec2.alpha_cement(cement))),
        )
        basic = ec2.eps_cd_0(
            ec2.alpha_ds1(cement), ec2.alpha_ds2(cement), fcm, ec2.beta_RH(humidity)
        )
        expected[name] = creep, ec2.eps_cd(1, ec2.k_h(size), basic) + ec2.eps_ca_inf(case.fck)
    result = checked(elements)
    for name in cases:
        trace = result.trace(name, "ec2.section.deflection")
        found = step(trace, "phi_inf"), step(trace, "eps_cs")
        assert found == pytest.approx(expected[name], rel=1e-4)


def test_crack_limits():
    classes = ["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XS1", "XS2", "XS3"]
    beams = {one: Case(0).beam(row("quasi_permanent", M=9), exposure=one) for one in classes}
    report = checked(beams).report()
    for one in classes:
        assert verdict(report, one, "ec2.member.crack_width")["capacity"] == ec2.w_max(one, "qp")
