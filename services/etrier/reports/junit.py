"""The report as JUnit XML: a suite for each element, and a case for each verdict."""

from collections import Counter, defaultdict
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from etrier.engine.report import Row
from etrier.reports.formats import Material
from etrier.reports.verdicts import owner, printable, remark
from etrier.reports.words import amount, ratio, status
from etrier.text import Lang, Text

_COUNTS = {"failure": "failures", "error": "errors", "skipped": "skipped"}
_NOTHING = Text("no requirement was checked", "aucune exigence n'a été examinée")


def _outcome(verdict: Row) -> str | None:
    """Servers show a skipped case as harmless, so an undecided requirement is an error."""
    if verdict["status"] == "pass":
        return None
    if verdict["level"] == "guidance":
        return "skipped"
    return "failure" if verdict["status"] == "fail" else "error"


def _message(verdict: Row, lang: Lang) -> str:
    sides = (amount(verdict[side], lang) for side in ("demand", "capacity"))
    figures = f"{' / '.join(sides)} {verdict['unit']}".strip()
    if verdict["utilisation"] is not None:
        figures += f" = {ratio(verdict['utilisation'], lang)}"
    parts = (
        status(verdict, lang),
        verdict["title"],
        f"{verdict['pack']} {verdict['clause']}".strip(),
        "" if verdict["demand"] is None else figures,
        verdict["combination"],
        remark(verdict, lang),
    )
    return " | ".join(filter(None, parts))


def _case(suite: Element, verdict: Row, lang: Lang) -> None:
    case = SubElement(suite, "testcase", classname=verdict["element"], name=verdict["rule"])
    if outcome := _outcome(verdict):
        message = _message(verdict, lang)
        detail = SubElement(case, outcome, message=message)
        if outcome != "skipped":
            detail.set("type", verdict["status"])
            detail.text = message


def _count(node: Element) -> None:
    tags = Counter(one.tag for one in node.iter())
    node.set("tests", str(tags["testcase"]))
    for tag, attribute in _COUNTS.items():
        node.set(attribute, str(tags[tag]))


def render(material: Material) -> bytes:
    report, lang = material.report, material.lang
    root = Element("testsuites", name=report["project"])
    suites: dict[str, Element] = defaultdict(lambda: SubElement(root, "testsuite"))
    for verdict in report["verdicts"]:
        _case(suites[owner(verdict)], verdict, lang)
    if not any(report["summary"]["requirement"].values()):
        name = report["project"]
        case = SubElement(suites[name], "testcase", classname=name, name="etrier.model.checked")
        SubElement(case, "error", message=_NOTHING.of(lang), type="incomplete")
    for name, suite in suites.items():
        suite.set("name", name)
        _count(suite)
    _count(root)
    indent(root)
    text = printable(tostring(root, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()
