"""How a verdict is written in the tables of a note."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from etrier.engine.report import Row
from etrier.reports.note.blocks import Block, Cell, Heading, Paragraph, Tone, isolated, say, table
from etrier.reports.note.labels import clause_name, kind_name
from etrier.reports.note.selection import Selection, key_of
from etrier.reports.symbols import unit_text
from etrier.reports.verdicts import is_stated, remark
from etrier.reports.words import amount, ratio, status
from etrier.text import Lang, Text

_NAMED, _A_PARAGRAPH = 20_000, 200

_COLUMNS = Text(
    "Element|*Check|#Demand|#Capacity|Unit|#Ratio|Status|Calc.",
    "Élément|*Vérification|#Sollicitation|#Capacité|Unité|#Taux|État|Calcul",
)
_CUT = Text(
    "{} more rows are left out here. The workbook (--format xlsx) has them all.",
    "{} autres lignes sont omises ici. Le classeur (--format xlsx) les donne toutes.",
)


def tone(verdict: Row) -> Tone:
    if verdict["status"] == "pass":
        return "pass"
    return "fail" if (verdict["level"], verdict["status"]) == ("requirement", "fail") else "open"


def status_cell(verdict: Row, lang: Lang) -> Cell:
    return Cell(status(verdict, lang), tone(verdict))


def ratio_text(verdict: Row, lang: Lang) -> str:
    """A failure by a hair must not print as 1.000."""
    used = verdict["utilisation"]
    barely = verdict["status"] == "fail" and used is not None and 1 < used < 1.001
    return ratio(1.001 if barely else used, lang)


def clause(row: Row, lang: Lang) -> str:
    written, pack = clause_name(row["clause"], lang), row["pack"]
    return written if pack in ("common", "etrier") else ", ".join(filter(None, (pack, written)))


def title(row: Row) -> str:
    """Without the words that the report puts before the title of a stated figure."""
    whole: str = row["title"]
    return whole.partition(": ")[2] if "rule" in row and is_stated(row) else whole


def figures(verdict: Row, lang: Lang) -> str:
    sides = " / ".join(amount(verdict[side], lang) for side in ("demand", "capacity"))
    return "" if verdict["demand"] is None else f"{sides} {unit_text(verdict['unit'])}".strip()


def reference(row: Row, selection: Selection) -> Cell | str:
    found = selection.chosen.get(key_of(row))
    return Cell(found.number, link=found.anchor) if found else ""


def cut(count: int, most: int, lang: Lang) -> list[Block]:
    return [say(_CUT, lang, count - most, tone="strong")] if count > most else []


def name_list(verdicts: list[Row], lang: Lang) -> Iterator[Block]:
    """A dense list, for what the tables have no room for."""
    groups = defaultdict(list)
    for one in verdicts[:_NAMED]:
        heading = f"{kind_name(one['kind'], lang)} · {one['title']} · {status(one, lang)}"
        used = ratio_text(one, lang)
        groups[heading].append(isolated(one["element"]) + (used and f"\u00a0({used})"))
    for heading, names in groups.items():
        yield Heading(3, heading)
        for start in range(0, len(names), _A_PARAGRAPH):
            yield Paragraph(", ".join(names[start : start + _A_PARAGRAPH]), "quiet")
    yield from cut(len(verdicts), _NAMED, lang)


def verdict_table(
    verdicts: Sequence[Row], selection: Selection, most: int, within: str = ""
) -> Iterator[Block]:
    """In the entry of the element `within`, its name is not repeated."""
    lang, rows = selection.material.lang, []
    for one in verdicts[:most]:
        below = filter(
            None, (clause(one, lang), isolated(one["combination"] or ""), remark(one, lang))
        )
        sides = ("" if one[k] is None else amount(one[k], lang) for k in ("demand", "capacity"))
        row = (
            "" if one["element"] == within else one["element"],
            Cell(one["title"], below=" · ".join(below)),
            *sides,
            unit_text(one["unit"]),
            ratio_text(one, lang),
            status_cell(one, lang),
            reference(one, selection),
        )
        rows.append(row)
    yield from table(_COLUMNS, rows, lang)
    yield from cut(len(verdicts), most, lang)
