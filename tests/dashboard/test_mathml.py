import xml.etree.ElementTree as ET

import pytest

from etrier.reports.mathml import Typesetter
from etrier.reports.symbols import symbol, unit_text

A, B, C, ROWS = (["step", index] for index in range(4))
LINES = [
    {"index": 0, "name": "tau_u", "value": 1.5, "unit": "MPa"},
    {"index": 1, "name": "b", "value": -2.0, "unit": ""},
    {"index": 2, "name": "kind", "value": "<b>&", "unit": "", "text": '"<b>&"'},
    {"index": 3, "name": "G_i", "value": None, "unit": "kN", "rows": [1.0, 2.5]},
]
FORMS = {"mfrac": "[{}]/[{}]", "msup": "{}^[{}]", "msub": "{}_{}", "msqrt": "√[{}]"}


def typesetter(lang="en"):
    return Typesetter({"inputs": LINES, "steps": []}, lang)


def read(markup):
    def flat(node):
        parts, form = list(map(flat, node)), FORMS.get(node.tag.partition("}")[2])
        return form.format(*parts) if form else (node.text or "") + "".join(parts)

    return flat(ET.fromstring(markup))


@pytest.mark.parametrize(
    ("name", "base", "index"),
    [
        ("tau_u", "τ", "u"),
        ("lambda_", "λ", ""),
        ("sigma_bc_lim", "σ", "bc,lim"),
        ("N_gamma", "N", "γ"),
        ("Delta_x", "Δ", "x"),
        ("f_pi", "f", "pi"),
        ("fc28", "f", "c28"),
        ("MRu", "M", "Ru"),
        ("by_caquot_left", "by_caquot_left", ""),
        ("bars.top_x.area", "bars.top_x.area", ""),
        ("fixity", "fixity", ""),
    ],
)
def test_names(name, base, index):
    assert symbol(name) == (base, index)


def test_units():
    assert [unit_text(one) for one in ("cm2/m", "kN.m", "deg")] == ["cm²/m", "kN·m", "°"]


@pytest.mark.parametrize(
    ("formula", "symbols", "values"),
    [
        (["/", ["+", A, B], B], "[τ_u+b]/[b]", "[1.5MPa+(−2)]/[−2]"),
        (["-", A, ["-", B, A]], "τ_u−(b−τ_u)", "1.5MPa−(−2−1.5MPa)"),
        (["*", ["+", A, A], B], "(τ_u+τ_u)×b", "(1.5MPa+1.5MPa)×(−2)"),
        (["**", A, B], "τ_u^[b]", "(1.5MPa)^[−2]"),
        (["**", ["/", A, B], ["number", 2]], "([τ_u]/[b])^[2]", "([1.5MPa]/[−2])^[2]"),
        (["neg", B], "−b", "−(−2)"),
        (["hypot", B, B], "√[b^[2]+b^[2]]", "√[(−2)^[2]+(−2)^[2]]"),
        (["<=", ["abs", B], ["number", 1e-5]], "|b|≤1×10^[−5]", "|−2|≤1×10^[−5]"),
        (["sum", ["*", ROWS, B]], "Σ(G_i×b)", "Σ(G_i×b)"),
        (["is", C, ["text", "<i>"]], 'kind="<i>"', '"<b>&"="<i>"'),
    ],
)
def test_formulas_keep_their_meaning(formula, symbols, values):
    assert read(typesetter().symbols(formula)) == symbols
    assert read(typesetter().values(formula)) == values


def test_french():
    assert read(typesetter("fr").values(["min", A, ["number", 0.25]])) == "min(1,5MPa;0,25)"
    assert read(typesetter("fr").value(LINES[3])) == "[1; 2,5] kN"


def test_a_failed_check_is_written_as_it_turned_out():
    check = {"formula": ["<=", A, ["number", 1]], "holds": False}
    assert read(typesetter().criterion(check)) == "τ_u≤1"
    assert read(typesetter().outcome(check)) == "1.5MPa>1"
