"""The files that `etrier init` writes: a model of two members, and a workbook that lists them."""

import io
from typing import Any

from etrier.text import Lang, Text

_COMMENTS = {
    "top": Text(
        "A starter model: replace every value with your project's, then run `etrier check`.",
        "Modèle de départ : remplacez chaque valeur par la vôtre, puis lancez `etrier check`.",
    ),
    "codes": Text(
        "also cba93, ec2, ccba68, rpa99, rpa2024...", "ou cba93, ec2, ccba68, rpa99, rpa2024..."
    ),
    "defaults": Text("any element may override these", "chaque élément peut les redéfinir"),
    "storeys": Text("from the ground up", "de bas en haut"),
    "forces": Text(
        "compression N and sagging M are positive",
        "N positif en compression, M positif en travée",
    ),
}
_MODEL = """\
# {top}
format: 1
project: {project}
codes:  # {codes}
  - {{pack: bael91, edition: 1999}}
materials:
  C25: {{kind: concrete, fck: 25 MPa}}
  FeE400: {{kind: steel, fyk: 400 MPa}}
defaults:  # {defaults}
  concrete: C25
  steel: FeE400
  cover: 3 cm
  cracking: low  # low, harmful, very_harmful
  construction_joint: false
  early_loading: none  # none, before_90_days, before_28_days
storeys:  # {storeys}
  - {{id: RDC, height: 3.4 m}}
elements:
  B1:
    kind: beam
    storey: RDC
    span: 4 m
    section: {{b: 30 cm, h: 50 cm, d: 45 cm}}
    bars: {{bottom: 3HA16, top: 3HA12}}
    links: 2HA8 e=15
    forces:  # {forces}
      - {{combination: ELU, situation: uls, V: 60 kN, M: 60 kN.m}}
      - {{combination: ELS, situation: sls, V: 43 kN, M: 43 kN.m}}
  P1:
    kind: column
    storey: RDC
    length: 3 m
    buckling_length: 2.1 m
    section: {{b: 30 cm, h: 30 cm}}
    bars: {{all: 8HA14}}
    links: 2HA8 e=15
    forces:
      - {{combination: ELU, situation: uls, N: 900 kN}}
      - {{combination: ELS, situation: sls, N: 650 kN}}
"""


def _both(word: str) -> Text:
    return Text(word, word)


_ID, _STOREY = Text("Id", "Repère"), Text("Storey", "Niveau")
_KIND, _SITUATION = Text("Kind", "Type"), _both("Situation")
_BEAM, _COLUMN = Text("beam", "poutre"), Text("column", "poteau")
_ULS, _SLS = Text("ULS", "ELU"), Text("SLS", "ELS")
_CHOICES = {
    _KIND: [_BEAM, _COLUMN, Text("wall", "voile"), Text("joist", "poutrelle")],
    _SITUATION: [_ULS, _SLS, Text("accidental", "accidentelle")],
}
# For each sheet: its name, a line of help, and its columns with their examples.
_SHEETS: list[tuple[Text, Text, dict[Text, list[Any]]]] = [
    (
        Text("Members", "Éléments"),
        Text(
            "One row a member; replace the examples. An empty cell leaves the model as it is.",
            "Une ligne par élément ; remplacez les exemples. Une cellule vide ne change rien.",
        ),
        {
            _ID: ["B1", "P1"],
            _STOREY: ["RDC", "RDC"],
            _KIND: [_BEAM, _COLUMN],
            Text("Span or length (m)", "Portée ou longueur (m)"): [4, 3],
            Text("Buckling length (m)", "Longueur de flambement (m)"): [None, 2.1],
            _both("b (cm)"): [30, 30],
            _both("h (cm)"): [50, 30],
            _both("d (cm)"): [45, None],
            Text("Cover (cm)", "Enrobage (cm)"): [3, 3],
            Text("Concrete", "Béton"): ["C25", "C25"],
            Text("Steel", "Acier"): ["FeE400", "FeE400"],
            Text("Bottom bars", "Armatures inférieures"): ["3HA16", None],
            Text("Top bars", "Armatures supérieures"): ["3HA12", None],
            Text("Column bars", "Armatures du poteau"): [None, "8HA14"],
            Text("Links", "Cadres"): ["2HA8 e=15", "2HA8 e=15"],
        },
    ),
    (
        Text("Forces", "Efforts"),
        Text(
            "Compression N and sagging M are positive. V and M act in the plane of h; Vy and My, "
            "of b. An empty cell is zero.",
            "N positif en compression, M positif en travée. V et M agissent dans le plan de h ; "
            "Vy et My, de b. Une cellule vide vaut zéro.",
        ),
        {
            _ID: ["B1", "B1", "P1", "P1"],
            _STOREY: ["RDC"] * 4,
            Text("Combination", "Combinaison"): ["ELU", "ELS"] * 2,
            _SITUATION: [_ULS, _SLS] * 2,
            _both("N (kN)"): [None, None, 900, 650],
            _both("V (kN)"): [60, 43],
            _both("M (kN.m)"): [60, 43],
            _both("T (kN.m)"): [],
            _both("Vy (kN)"): [],
            _both("My (kN.m)"): [],
        },
    ),
]


def model(project: str, lang: Lang) -> str:
    """`project` is written as it is, so it must already be a YAML scalar."""
    return _MODEL.format(project=project, **{k: text.of(lang) for k, text in _COMMENTS.items()})


def workbook(lang: Lang) -> bytes:
    import xlsxwriter

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        heading = book.add_format({"bold": True, "bg_color": "#DDE5EE", "bottom": 1})
        remark = book.add_format({"italic": True, "font_color": "#555555"})
        for name, help_line, columns in _SHEETS:
            sheet = book.add_worksheet(name.of(lang))
            sheet.write_string(0, 0, help_line.of(lang), remark)
            sheet.freeze_panes(2, 1)
            for at, (header, examples) in enumerate(columns.items()):
                sheet.set_column(at, at, max(12, len(header.of(lang)) + 2))
                sheet.write_string(1, at, header.of(lang), heading)
                cells = [one.of(lang) if isinstance(one, Text) else one for one in examples]
                sheet.write_column(2, at, cells)
                if header in _CHOICES:
                    words = [word.of(lang) for word in _CHOICES[header]]
                    choice = {"validate": "list", "source": words, "show_error": False}
                    sheet.data_validation(2, at, 5000, at, choice)
    return stream.getvalue()
