"""The building's figures: the design spectrum, and the drift of each storey."""

import math
from collections import defaultdict
from collections.abc import Iterator

from etrier.engine.report import Row
from etrier.engine.spectrum import accelerations, has_spectrum
from etrier.reports.figures.canvas import (
    BLUE,
    DASHED,
    GREY,
    INK,
    OCHRE,
    RED,
    Chart,
    shortened,
    ticks,
)
from etrier.reports.figures.facts import Facts, Figure, filled
from etrier.reports.symbols import unit_text
from etrier.text import Text

_SPECTRUM = Text("Design spectrum ({})", "Spectre de calcul ({})")
_PERIODS = Text(
    "Dots are at the periods of the static method.",
    "Les points marquent les périodes de la méthode statique.",
)
_DRIFT = Text("Drift by storey ({})", "Déplacements relatifs d'étage ({})")
_DRIFT_AXIS = Text("drift ({})", "déplacement relatif ({})")
_ALONG, _LIMIT = Text("along {}", "selon {}"), Text("limit", "limite")
_CROSSED = Text("A cross marks a storey that fails.", "Une croix marque un niveau non vérifié.")
_GAPS = Text("Some storeys have no value.", "Certains niveaux n'ont pas de valeur.")
_STYLES = {"x": (BLUE, ""), "y": (OCHRE, "2 3")}
_STEPS = [step / 100 for step in range(401)]


def spectra(facts: Facts) -> Iterator[Figure]:
    book, model = facts.material.rulebook, facts.material.model
    for pack, code in book.codes.items():
        curves, marks = {}, {}
        for way in (one for one in _STYLES if has_spectrum(code, one)):
            name = f"{code.lineage[-1].name}.period.{way}"
            own = [row["value"] for row in facts.quantities if row["name"] == name]
            periods = [*_STEPS, *own]
            values = accelerations(book, code, model, periods, way).tolist()
            points = [at for at in zip(periods, values, strict=True) if math.isfinite(at[1])]
            if points:
                curves[way], marks[way] = sorted(points), [at for at in points if at[0] in own][:1]
        if not curves:
            continue
        every = [point for curve in curves.values() for point in curve]
        chart = Chart(ticks(T for T, _ in every), ticks((Sa for _, Sa in every), 0.05))
        chart.axes("T (s)", "Sa / g", facts.lang)
        for row, (way, curve) in enumerate(curves.items()):
            colour, dash = _STYLES[way]
            chart.line(chart.path(curve), colour, 2, dash)
            chart.entries.append((filled(_ALONG, way).of(facts.lang), colour, dash))
            for T, Sa in marks[way]:
                chart.line(chart.path([(T, 0), (T, Sa)]), colour, 0.8, DASHED)
                chart.dot(chart.at(T, Sa), 4, colour)
                text = f"{facts.amount(T, 's')}  →  {facts.amount(Sa, '')} g"
                at = chart.right - 8, chart.top + 16 + 18 * row
                chart.text(at, text, "end", colour, f"T_{way}")
        chart.legend(chart.entries)
        caption = [_PERIODS] * any(marks.values())
        yield facts.figure("spectrum", filled(_SPECTRUM, pack), chart, *caption)


def _drift_chart(facts: Facts, rows: list[Row]) -> Figure:
    storeys = [one.id for one in facts.material.model.header.storeys]
    level = {f"{facts.name}/{name}": count + 0.5 for count, name in enumerate(storeys)}
    known = [r for r in rows if r["element"] in level and None not in (r["demand"], r["capacity"])]
    xs = ticks(row[key] for row in known for key in ("demand", "capacity"))
    chart = Chart(xs, [0, len(storeys)], min(max(110 + 18 * len(storeys), 220), 420), 84)
    chart.axes(filled(_DRIFT_AXIS, unit_text(rows[0]["unit"])).of(facts.lang), "", facts.lang)
    for count, name in list(enumerate(storeys))[:: math.ceil(len(storeys) / 22)]:
        chart.text((chart.left - 6, chart.at(0, count + 0.5)[1]), shortened(name, 12), "end", GREY)
    limits = sorted({(level[row["element"]], row["capacity"]) for row in known})
    chart.line(
        chart.path((x, y + half) for y, x in limits for half in (-0.5, 0.5)), RED, 1.5, DASHED
    )
    for way, (colour, dash) in _STYLES.items():
        own = sorted((level[r["element"]], r["demand"]) for r in known if r["rule"][-1] == way)
        points = chart.path((x, y) for y, x in own)
        chart.line(points, colour, 2, dash)
        for point in points:
            chart.dot(point, 3, colour if way == "x" else "#ffffff", colour)
        chart.entries += [(filled(_ALONG, way).of(facts.lang), colour, dash)] * bool(own)
    failed = [row for row in known if row["status"] == "fail"]
    for row in failed:
        chart.cross(chart.at(row["demand"], level[row["element"]]), 5)
    worst = max(known, key=lambda row: row["utilisation"] or 0)
    at = chart.at(worst["demand"], level[worst["element"]])
    chart.label(at, facts.amount(worst["demand"], ""), -1, INK)
    chart.legend([*chart.entries, (_LIMIT.of(facts.lang), RED, DASHED)])
    caption = [_CROSSED] * bool(failed) + [_GAPS] * (len(known) < len(rows))
    return facts.figure("drift", filled(_DRIFT, rows[0]["pack"]), chart, *caption)


def drifts(facts: Facts) -> Iterator[Figure]:
    packs: dict[str, list[Row]] = defaultdict(list)
    for row in facts.verdicts:
        if row["rule"].split(".")[1:] in (["drift", "x"], ["drift", "y"]):
            packs[row["pack"]].append(row)
    for rows in packs.values():
        if any(None not in (row["demand"], row["capacity"]) for row in rows):
            yield _drift_chart(facts, rows)
