"""Every branch of every spectrum at its edges, and every cell of the tables."""

import json
import math
from functools import reduce

import pytest
import typer
from pytest import approx
from typer.testing import CliRunner

from etrier.cli.spectrum import spectrum as spectrum_command
from etrier.engine.calculator import Calculator
from etrier.engine.spectrum import accelerations
from etrier.pipeline import open_project
from tests.lateral.buildings import WIND, library, model

SOILS = ("S1", "S2", "S3", "S4")
GROUPS = ("1A", "1B", "2", "3")
ZONES = {"rpa99": ("I", "IIa", "IIb", "III"), "rpa2024": ("I", "II", "III", "IV", "V", "VI")}
JUST = 1e-6


def spectrum(pack, periods, name="x", parameters=(), **seismic):
    code = {"pack": pack, "parameters": dict(parameters)}
    project = open_project(model([code], **seismic), library())
    book = project.rulebook
    return accelerations(book, book.code(pack), project.model, periods, name)


def table(pack, name, *axes):
    """The table's values, with the last axis running fastest."""
    project = open_project(model([pack], site={"wind": WIND}), library())
    pack = Calculator.of_building(project.rulebook, project.rulebook.code(pack), project.model)
    keys = [[]]
    for axis in axes:
        keys = [[*before, repr(key)] for before in keys for key in axis]
    return [pack.value(f"{name}({', '.join(one)})") for one in keys]


@pytest.mark.parametrize(("soil", "corner"), list(zip(SOILS, (0.3, 0.4, 0.5, 0.7), strict=True)))
def test_rpa99_spectrum(soil, corner):
    start, plateau = 1.25 * 0.15, 1.25 * 0.15 * 2.5 * math.sqrt(7 / 9) * 1.2 / 3.5
    at_three = plateau * (corner / 3) ** (2 / 3)
    points = {
        0: start,
        0.075: (start + plateau) / 2,
        0.14: start + (plateau - start) * 14 / 15,
        0.15: plateau,
        corner: plateau,
        corner + 0.01: plateau * (corner / (corner + 0.01)) ** (2 / 3),
        2.99: plateau * (corner / 2.99) ** (2 / 3),
        3: at_three,
        3.01: at_three * (3 / 3.01) ** (5 / 3),
        6: at_three / 2 ** (5 / 3),
    }
    assert spectrum("rpa99", points, soil=soil) == approx(list(points.values()))


@pytest.mark.parametrize(("damping", "eta"), [(5, 1), (12, 0.5**0.5), (12.5, 0.7)])
def test_rpa99_damping_correction_stops_at_its_floor(damping, eta):
    found = spectrum("rpa99", [0.3], damping=f"{damping} %")
    assert found == approx([1.25 * 0.15 * 2.5 * eta * 1.2 / 3.5])


# zone, A, soil, S, T1, T2, T3, and T2 of the vertical spectrum
SHAPES_2024 = [
    ("IV", 0.20, "S1", 1.0, 0.10, 0.4, 2, 0.2),
    ("IV", 0.20, "S2", 1.2, 0.10, 0.5, 2, 0.3),
    ("V", 0.25, "S3", 1.3, 0.15, 0.6, 2, 0.4),
    ("VI", 0.30, "S4", 1.35, 0.15, 0.7, 2, 0.5),
    ("I", 0.07, "S1", 1.0, 0.05, 0.25, 1.2, 0.15),
    ("II", 0.10, "S2", 1.3, 0.05, 0.3, 1.2, 0.2),
    ("III", 0.15, "S3", 1.55, 0.10, 0.4, 1.2, 0.25),
    ("III", 0.15, "S4", 1.8, 0.10, 0.5, 1.2, 0.3),
]


def shape(start, k, first, second, third, power=1):
    return {
        0: start,
        0.9 * first: start + 0.9 * (k - start),
        first: k,
        second: k,
        second + 0.01: k * (second / (second + 0.01)) ** power,
        third - 0.01: k * (second / (third - 0.01)) ** power,
        third: k * (second / third) ** power,
        third + 0.01: k * (second * third / (third + 0.01) ** 2) ** power,
        4: k * (second * third / 16) ** power,
        4 + JUST: math.nan,
    }


@pytest.mark.parametrize(("zone", "A", "soil", "S", "T1", "T2", "T3", "Tv"), SHAPES_2024)
def test_rpa2024_spectra(zone, A, soil, S, T1, T2, T3, Tv):
    site = {"soil": soil, "group": "1B", "damping": "5 %", "rpa2024": {"zone": zone, "system": 8}}
    share, power = (0.9, 0.6) if T3 == 2 else (0.55, 0.8)
    for name, points, scale, floor in (
        ("x", shape(2 / 3, 2.5 * 1.2 / 2, T1, T2, T3), S, 0.2),
        ("elastic", shape(1, 2.5, T1, T2, T3), S, 0),
        ("z", shape(2 / 3, 2.5 / 1.5, 0.05, Tv, 1, power), share, 0.2 * share),
    ):
        expected = [A * 1.2 * max(scale * value, floor) for value in points.values()]
        assert spectrum("rpa2024", points, name, **site) == approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    ("choice", "damping", "eta"),
    [
        ("seven", 10, (7 / 12) ** 0.5),
        ("ten", 10, (10 / 15) ** 0.5),
        ("ten", 30, 0.55),
        ("larger", 10, (10 / 15) ** 0.5),
        ("larger", 2, (7 / 4) ** 0.5),
    ],
)
def test_rpa2024_damping_formulas(choice, damping, eta):
    chosen = {"damping_correction": choice}
    found = spectrum("rpa2024", [0.3], "elastic", chosen, damping=f"{damping} %")
    assert found == approx([0.25 * 1.3 * 2.5 * eta])


def test_rpa99_tables():
    zones, systems = ZONES["rpa99"], ("1a", "1b", "2", "3", "4a", "4b", "5", "6")
    percent = [15, 12, 10, 7, 25, 20, 15, 10, 30, 25, 20, 14, 40, 30, 25, 18]
    assert table("rpa99", "acceleration", zones, GROUPS) == approx([a / 100 for a in percent])
    assert table("rpa99", "behaviour", systems) == [5, 3.5, 3.5, 3.5, 5, 4, 2, 2]
    assert table("rpa99", "period_coefficient", systems) == [0.075, *[0.05] * 7]
    limited = ("1a", "1b", "4b")
    assert table("rpa99", "most_levels", limited, zones) == [5, 4, 3, 3, 5, 4, 3, 2, *[10] * 4]
    heights = [17, 14, 11, 11, 17, 14, 11, 8, *[33] * 4]
    assert table("rpa99", "most_height", limited, zones) == heights
    heights = [*[65] * 4, 10, 17, 23, 65, *[8, 10, 17, 17] * 2]
    assert table("rpa99", "static_height", zones, GROUPS) == heights
    levels = [*[200] * 4, 3, 5, 7, 200, *[2, 3, 5, 5] * 2]
    assert table("rpa99", "static_levels", zones, GROUPS) == levels
    assert table("rpa99", "least_wave_speed", SOILS) == [800, 400, 200, 0]
    assert table("rpa99", "column_steel", zones) == approx([0.007, 0.008, 0.009, 0.009])
    sides = [0.25, 0.25, 0.3, 0.3, 0.25, 0.3, 0.35, 0.35]
    assert table("rpa99", "column_side", ("rectangle", "circle"), zones) == approx(sides)


def test_rpa2024_tables():
    zones = ZONES["rpa2024"]
    assert table("rpa2024", "importance", GROUPS) == [1.4, 1.2, 1, 0.8]
    assert table("rpa2024", "behaviour", "123456789") == [5.5, 5.5, 3.5, 4.5, 4.5, 3, 3, 2, 1.5]
    levels = [5, 5, 4, 3, 3, 3, 7, 7, 6, 5, 5, 5, 5, 5, 4, 3, 2, 2]
    assert table("rpa2024", "most_levels", "123", zones) == levels
    assert table("rpa2024", "most_height", "123", zones) == [3 * n + 2 for n in levels]
    levels = [*[200] * 8, *[3, 5, 7, 200] * 2, *[2, 3, 5, 5] * 2]
    assert table("rpa2024", "static_levels", zones, GROUPS) == levels
    assert table("rpa2024", "static_height", zones, GROUPS) == [min(3 * n + 2, 65) for n in levels]
    assert table("rpa2024", "least_wave_speed", SOILS) == [800, 360, 180, 0]
    assert table("rpa2024", "column_steel", zones) == approx([0.008, 0.008, 0.009, *[0.01] * 3])
    sides = [*[0.25] * 3, *[0.3] * 3, 0.25, 0.25, 0.3, *[0.35] * 3]
    assert table("rpa2024", "column_side", ("rectangle", "circle"), zones) == approx(sides)


def cells(pack, name):
    """Nested as in the pack's file."""
    found = {}
    code = open_project(model([pack]), library()).rulebook.code(pack)
    for (*keys, last), value in code.table(name).cells.items():
        reduce(lambda inner, key: inner.setdefault(key, {}), keys, found)[last] = value
    return found


@pytest.mark.parametrize(
    ("pack", "rows"),
    [
        ("rpa81", [{"G": 1, "Q": 1, "E": 1}, {"G": 0.8, "E": 1}]),
        ("rpa99", [{"G": 1, "Q": 1, "E": 1, "frame_column": 1.2}, {"G": 0.8, "E": 1}]),
        ("rpa2024", [{"G": 1, "psi_Q": 1, "E": 1, "cross": 0.3}]),
    ],
)
def test_seismic_combinations(pack, rows):
    found = cells(pack, "combinations")
    assert list(found["any"]["accidental"].values()) == rows
    assert list(found["ccba68"]["second_kind"].values()) == rows


def test_rpa99_tie_beam_divisors():
    # Zone II of the table stands for both IIa and IIb.
    divisors = [0, 0, 0, 0, 0, 15, 15, 12, 15, 12, 12, 10, 12, 10, 10, 8]
    assert table("rpa99", "tie_divisor", SOILS, ZONES["rpa99"]) == divisors


@pytest.mark.parametrize(("pack", "k_v", "sliding"), [("rpa99", 0.3, 1.2), ("rpa2024", 0.5, 1.25)])
def test_the_earthquake_on_earth_walls_acts_down_and_up(pack, k_v, sliding):
    both = {"earth": 1, "weight": 1, "surcharge": 1, "k_h": 1}
    both |= {"overturning": 1.3, "sliding": sliding}
    down, up = cells(pack, "earth_cases")["accidental"].values()
    assert (down, up) == (both | {"k_v": k_v, "on_heel": 1}, both | {"k_v": -k_v, "on_heel": 0})


@pytest.mark.parametrize("pack", ZONES)
def test_tie_ratio_is_interpolated_between_its_edges(pack):
    assert table(pack, "tie_ratio", (2, 3, 4, 5, 6)) == approx([0.008, 0.008, 0.0055, 0.003, 0.003])


def test_wind_tables():
    terrains, ratios = ("0", "I", "II", "III", "IV"), (0.1, 0.25, 0.625, 1, 3, 5)
    assert table("ec1", "roughness_length", terrains) == [0.003, 0.01, 0.05, 0.3, 1]
    assert table("ec1", "least_height", terrains) == [1, 1, 2, 5, 10]
    windward, leeward = [0.7, 0.7, 0.75, 0.8, 0.8, 0.8], [-0.3, -0.3, -0.4, -0.5, -0.6, -0.7]
    assert table("ec1", "wall_coefficient", "DE", ratios) == approx(windward + leeward)
    assert table("ec1", "correlation", (0.5, 1, 3, 5, 6)) == approx([0.85, 0.85, 0.925, 1, 1])


def command(tmp_path, data, *options):
    path, app = tmp_path / "model.json", typer.Typer()
    path.write_text(json.dumps(data))
    app.command()(spectrum_command)
    return CliRunner().invoke(app, [str(path), *options])


def test_the_spectrum_file_is_two_bare_columns(tmp_path):
    lines = command(tmp_path, model()).stdout.splitlines()
    assert (len(lines), lines[0]) == (501, "0.00\t0.187500")
    options = ("--code", "rpa2024", "--unit", "m/s2", "--decimal-comma")
    lines = command(tmp_path, model(["rpa99", "rpa2024"]), *options).stdout.splitlines()
    assert lines[-1] == "4,00\t0,490500"  # the floor of 0.2 x 0.25 g


@pytest.mark.parametrize(
    ("data", "options", "message"),
    [
        (model(["rpa99", "rpa2024"]), (), "choose with --code: rpa99, rpa2024"),
        (model(["bael91"]), (), "none of the model's codes"),
        (model(), ("--component", "z"), "none of the model's codes"),
        (model(zone="VI"), (), "site.seismic"),
        (model(damping=None), (), "site.seismic"),
    ],
)
def test_no_spectrum_is_written_from_doubtful_input(tmp_path, data, options, message):
    result = command(tmp_path, data, *options)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
