"""Puts the note together. The page and the PDF both print this outline, and add no word to it."""

from etrier.engine.report import Row
from etrier.reports.formats import Material
from etrier.reports.note import results
from etrier.reports.note.assumptions import assumptions, codes
from etrier.reports.note.blocks import Block, Cell, Cover, Heading, Note, Tone, isolated
from etrier.reports.note.calculations import calculations
from etrier.reports.note.selection import Selection
from etrier.text import Lang, Text

_TITLE = Text("Calculation note", "Note de calcul")
_OUTCOMES: dict[str, tuple[Text, Tone]] = {
    "pass": (
        Text("Every requirement checked is met", "Toutes les exigences examinées sont vérifiées"),
        "pass",
    ),
    "fail": (Text("Some requirements are not met", "Des exigences ne sont pas vérifiées"), "fail"),
    "incomplete": (
        Text("Incomplete: no conclusion can be drawn", "Incomplet : on ne peut pas conclure"),
        "open",
    ),
}
_COUNTS = Text(
    "Requirements met: {}. Not met: {}. Undecided: {}.",
    "Exigences vérifiées : {}. Non vérifiées : {}. Sans conclusion : {}.",
)
_STATEMENT = Text(
    "This note was produced by software from the data of the model. It binds no one until an "
    "engineer signs it. The engineer remains responsible for the data, for the choice of rules "
    "and for all that the note does not check.",
    "Cette note est produite par un logiciel à partir des données du modèle. Elle n'engage "
    "personne avant d'être signée. L'ingénieur reste responsable des données, du choix des règles "
    "et de tout ce que la note n'examine pas.",
)


def _each(text: Text, lang: Lang) -> list[str]:
    return text.of(lang).split("|")


def _cover(report: Row, lang: Lang) -> Cover:
    counts, (outcome, tone) = report["summary"]["requirement"], _OUTCOMES[report["status"]]
    undecided = counts["incomplete"] + counts["out_of_scope"]
    tally = _COUNTS.of(lang).format(counts["pass"], counts["fail"], undecided)
    packs = [one["title"][lang] for one in report["packs"] if one["pack"] != "common"]
    labels = _each(Text("Codes|Revision|Software", "Règlements|Révision|Logiciel"), lang)
    facts = "\n".join(packs) or "–", str(report["revision"]), f"Étrier {report['engine']}"
    blanks = Text(
        "Client|Site|Design office|Checking authority|Reference",
        "Maître d'ouvrage|Lieu|Bureau d'études|Organisme de contrôle|Référence",
    )
    return Cover(
        _TITLE.of(lang),
        Text("Reinforced-concrete structure", "Structure en béton armé").of(lang),
        isolated(report["project"]),
        Cell(outcome.of(lang), tone, below=tally),
        list(zip(labels, facts, strict=True)),
        _each(blanks, lang),
        _each(Text("Prepared by|Checked by|Approved by", "Établi par|Vérifié par|Visé par"), lang),
        _each(Text("Name|Date|Signature and stamp", "Nom|Date|Signature et cachet"), lang),
        _STATEMENT.of(lang),
    )


def _number(blocks: list[Block]) -> None:
    chapter = section = 0
    for block in blocks:
        if isinstance(block, Heading) and block.level < 3:
            chapter, section = (chapter + 1, 0) if block.level == 1 else (chapter, section + 1)
            block.number = f"{chapter}.{section}" if section else str(chapter)
            block.anchor = f"s{chapter}-{section}"


def outline(material: Material) -> Note:
    report, lang, selection = material.report, material.lang, Selection(material)
    chapters = (
        *(results.summary, results.failures, results.undecided, results.waivers, results.slips),
        *(results.findings, results.not_checked, results.rules, results.members, calculations),
    )
    blocks = [*assumptions(material), *codes(material)]
    blocks += [block for chapter in chapters for block in chapter(selection)]
    _number(blocks)
    revision = Text("revision", "révision").of(lang)
    footer = f"{_TITLE.of(lang)} · {isolated(report['project'])} · {revision} {report['revision']}"
    return Note(lang, _cover(report, lang), footer, Text("Contents", "Sommaire").of(lang), blocks)
