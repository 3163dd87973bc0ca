"""The words that every form of report shares."""

from typing import Any

from etrier.text import Lang, Text, figure

STATUS = {
    "pass": Text("pass", "vérifié"),
    "fail": Text("FAIL", "NON VÉRIFIÉ"),
    "incomplete": Text("incomplete", "incomplet"),
    "out_of_scope": Text("out of scope", "hors domaine"),
}
NOT_MET = Text("not met", "non suivi")
LEVEL = {"requirement": Text("requirement", "exigence"), "guidance": Text("guidance", "conseil")}
BASIS = {
    "corroborated": Text("corroborated", "recoupé"),
    "single_source": Text("single source", "source unique"),
    "unverified": Text("unverified", "non confirmé"),
}
MISSING = Text("missing: ", "à fournir : ")


def status(verdict: dict[str, Any], lang: Lang) -> str:
    """Guidance that is not followed must not be mistaken for a failure."""
    advice = verdict["status"] == "fail" and verdict["level"] == "guidance"
    return (NOT_MET if advice else STATUS[verdict["status"]]).of(lang)


def amount(value: float | None, lang: Lang, digits: int = 4) -> str:
    return "–" if value is None else figure(value, lang, digits)


def ratio(value: float | None, lang: Lang) -> str:
    text = "" if value is None else f"{value:.3f}" if value < 100 else f"{value:.3g}"
    return text.replace(".", ",") if lang == "fr" else text


def why(verdict: dict[str, Any], lang: Lang) -> str:
    """What an undecided verdict lacks, or why it is out of scope."""
    missing = MISSING.of(lang) + ", ".join(verdict["missing"]) if verdict.get("missing") else ""
    return "; ".join(filter(None, (verdict.get("reason"), missing)))
