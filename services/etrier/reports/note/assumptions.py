"""The chapters on what the note rests on: the model's data, the codes and their parameters."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator

from pydantic import BaseModel

from etrier.engine.batch import Subject
from etrier.engine.calculator import Calculator
from etrier.model.buildup import Buildup, Layer
from etrier.model.fields import Measure, Name
from etrier.model.shapes import Shape, fields
from etrier.model.units import convert
from etrier.reports.formats import Material
from etrier.reports.note.blocks import Block, Cell, Heading, isolated, say, table
from etrier.reports.note.labels import (
    catalogue_name,
    choice_name,
    clause_name,
    field_name,
    kind_name,
)
from etrier.reports.packs import Assumed, parameters
from etrier.reports.symbols import unit_text
from etrier.reports.words import amount
from etrier.text import Lang, Text, figure

_ROWS = 200

_DATUM = Text("*Item|*Value", "*Donnée|*Valeur")
_OVERRIDES = Text(
    "These hold for every element that gives no value of its own. Each worked check names the "
    "origin of the values that it uses.",
    "Ces valeurs s'appliquent à tout élément qui n'en donne pas d'autre. Chaque calcul détaillé "
    "indique l'origine des valeurs qu'il emploie.",
)
_HASHES = Text(
    "The hash (SHA-256) identifies the exact text of the rules that were run.",
    "L'empreinte (SHA-256) identifie le texte exact des règles appliquées.",
)
_DEFAULTS = Text(
    "Set by the project: {} of {}. The others keep their defaults, which the engineer accepts by "
    "signing.",
    "Fixés par le projet : {} sur {}. Les autres gardent leur valeur par défaut, que l'ingénieur "
    "accepte en signant.",
)
_CUT = Text(
    "{} more rows are left out; they are in the model.",
    "{} autres lignes sont omises ; elles figurent dans le modèle.",
)


def measured(value: float | None, unit: str, lang: Lang) -> str:
    gap = "" if unit == "deg" else "\u00a0"
    return f"{amount(value, lang, 5)}{gap}{unit_text(unit)}".strip()


def _written(value: object, shape: Shape, lang: Lang) -> str:
    measure = shape.mark(Measure)
    if measure and isinstance(value, float):
        unit = measure.shown or measure.unit
        number = convert(value, measure.unit, unit) if measure.shown else value
        return measured(number if math.isfinite(number) else None, unit, lang)
    users_own = any(mark in shape.marks for mark in getattr(Name, "__metadata__", ()))
    if isinstance(value, bool | str) and not users_own:
        return choice_name(value, lang)
    return isolated(str(value))


def data(
    part: BaseModel,
    lang: Lang,
    parent: str = "",
    only: Iterable[str] | None = None,
    stated: bool = False,
) -> Iterator[tuple[str, str]]:
    """Each field's label and value, but for lists. With `stated`, only those that were written."""
    shapes = fields(type(part))
    for name in shapes if only is None else filter(shapes.__contains__, only):
        value, label = getattr(part, name), field_name(parent, name, lang)
        if stated and name not in part.model_fields_set:
            continue
        if isinstance(value, BaseModel):
            if inner := joined(data(value, lang, name, stated=stated), lang):
                yield label, inner
        elif value is not None and not isinstance(value, tuple | dict):
            yield label, _written(value, shapes[name], lang)


def joined(pairs: Iterable[tuple[str, str]], lang: Lang) -> str:
    said = (f"{name} ({value})" if " = " in value else f"{name} = {value}" for name, value in pairs)
    return (" ; " if lang == "fr" else "; ").join(said)


def _capital(text: str) -> str:
    return text if len(text) < 3 else text[0].upper() + text[1:]


def _titled(title: str, columns: Text, rows: list[tuple[str, ...]], lang: Lang) -> list[Block]:
    cut = [say(_CUT, lang, len(rows) - _ROWS)] * (len(rows) > _ROWS)
    return [Heading(2, title), *table(columns, rows[:_ROWS], lang), *cut] if rows else []


def _sheet(title: str, pairs: Iterable[tuple[str, str]], lang: Lang) -> list[Block]:
    return _titled(title, _DATUM, [(_capital(name), value) for name, value in pairs], lang)


def _structure(material: Material) -> list[Block]:
    lang = material.lang
    counts = Counter(one.kind for one in material.model.elements.values() if one.checked)
    listed = ", ".join(f"{kind_name(k, lang).lower()} ({n})" for k, n in counts.most_common())
    made = Text("Elements of the model: {}.", "Éléments du modèle : {}.")
    rows: list[tuple[str, ...]] = []
    for one in reversed(material.model.header.storeys):
        rest = (name for name in fields(type(one)) if name not in ("id", "height"))
        given = data(one, lang, only=rest, stated=True)
        top = material.model.header.levels[one.id].top
        rows.append((one.id, amount(one.height, lang), amount(top, lang), joined(given, lang)))
    columns = Text(
        "Storey|#Height (m)|#Top (m)|*Other data", "Niveau|#Hauteur (m)|#Cote (m)|*Autres données"
    )
    storeys = _titled(Text("Storeys", "Niveaux").of(lang), columns, rows, lang)
    return [*[say(made, lang, listed)] * bool(listed), *storeys]


def _materials(material: Material) -> list[Block]:
    header, lang = material.model.header, material.lang
    rows: list[tuple[str, ...]] = [
        (name, choice_name(one.kind, lang), joined(list(data(one, lang))[1:], lang))
        for name, one in header.materials.items()
    ]
    columns = Text("Name|Kind|*Properties", "Nom|Nature|*Caractéristiques")
    blocks = _titled(Text("Materials", "Matériaux").of(lang), columns, rows, lang)
    title = Text("General settings", "Hypothèses générales").of(lang)
    if header.defaults and (settings := _sheet(title, data(header.defaults, lang), lang)):
        blocks += [*settings, say(_OVERRIDES, lang, tone="quiet")]
    return blocks


def _site(material: Material) -> Iterator[Block]:
    header, lang = material.model.header, material.lang
    for name, part in (*(header.site or ()), ("analysis", header.analysis)):
        if part:
            yield from _sheet(_capital(field_name("site", name, lang)), data(part, lang), lang)
    modes = enumerate((header.analysis and header.analysis.modes) or (), 1)
    rows = [
        (str(at), *(figure(v, lang) for v in (one.period, one.mass_x * 100, one.mass_y * 100)))
        for at, one in modes
    ]
    columns = Text(
        "Mode|#Period (s)|#Mass in x (%)|#Mass in y (%)",
        "Mode|#Période (s)|#Masse selon x (%)|#Masse selon y (%)",
    )
    yield from _titled(Text("Modes", "Modes propres").of(lang), columns, list(rows), lang)


def _layer(layer: Layer, lang: Lang) -> str:
    named = isolated(layer.name) if layer.name else catalogue_name(layer.material or "", lang)
    sizes = (value for _, value in data(layer, lang, only=("thickness", "unit_weight", "g")))
    return " ".join(filter(None, (named, *sizes)))


def _imposed(name: str, buildup: Buildup, material: Material) -> str:
    lang, book, load = material.lang, material.rulebook, buildup.q
    code = next(iter(book.codes.values()))
    if load is None and buildup.occupancy and code.table("occupancies"):
        calculator = Calculator(book, code, material.model, [Subject(name, buildup)])
        load = calculator.value("occupancies(occupancy)")
    use = f" ({catalogue_name(buildup.occupancy, lang)})" if buildup.occupancy else ""
    return ("" if load is None else measured(load, "kN/m2", lang)) + use


def _loads(material: Material) -> list[Block]:
    lang = material.lang
    weights = {
        one["element"]: measured(one["value"], one["unit"], lang)
        for one in material.report["quantities"]
        if one["name"] == "loads.buildup.g"
    }
    rows: list[tuple[str, ...]] = [
        (
            name,
            " + ".join(_layer(layer, lang) for layer in one.layers),
            weights.get(name, "–"),
            _imposed(name, one, material),
        )
        for name, one in material.model.elements.items()
        if isinstance(one, Buildup)
    ]
    columns = Text(
        "Build-up|*Layers|#Permanent load|Imposed load",
        "Composition|*Couches|#Charge permanente|Exploitation",
    )
    return _titled(Text("Floors and walls", "Planchers et murs").of(lang), columns, rows, lang)


def _combinations(material: Material) -> list[Block]:
    lang, rows = material.lang, list[tuple[str, ...]]()
    for name, one in (material.model.header.combinations or {}).items():
        terms = (f"{figure(by, lang)} {isolated(case)}" for case, by in (one.factors or {}).items())
        formula = " + ".join(terms).replace("+ -", "− ")
        rows.append((name, choice_name(one.situation, lang), formula))
    columns = Text("Combination|Situation|*Factors", "Combinaison|Situation|*Coefficients")
    title = Text("Combinations of the analysis", "Combinaisons de l'analyse").of(lang)
    return _titled(title, columns, rows, lang)


def assumptions(material: Material) -> Iterator[Block]:
    yield Heading(1, Text("Assumptions", "Hypothèses").of(material.lang))
    for section in (_structure, _materials, _site, _loads, _combinations):
        yield from section(material)


def _chosen(parameter: Assumed, lang: Lang) -> str:
    value = parameter.value
    if isinstance(value, bool):
        return choice_name(value, lang)
    return value if isinstance(value, str) else measured(value, parameter.unit, lang)


def codes(material: Material) -> Iterator[Block]:
    lang = material.lang
    yield Heading(1, Text("Codes and parameters", "Règlements et paramètres").of(lang))
    yield say(_HASHES, lang)
    packs = (
        (Cell(one["pack"], below=one["title"][lang]), Cell(one["hash"], "code"))
        for one in material.report["packs"]
    )
    yield from table(Text("*Pack|Hash", "*Règlement|Empreinte"), packs, lang)
    assumed = sorted(parameters(material.rulebook, lang), key=lambda one: not one.chosen)
    rows = [
        (
            Cell(one.title, below=f"{one.pack}.{one.name}"),
            clause_name(one.clause, lang),
            _chosen(one, lang),
            Cell(one.origin, "strong" if one.chosen else ""),
        )
        for one in assumed
    ]
    if rows:
        yield say(_DEFAULTS, lang, sum(one.chosen for one in assumed), len(rows))
    columns = Text("*Parameter|Clause|#Value|Origin", "*Paramètre|Article|#Valeur|Origine")
    yield from table(columns, rows, lang)
