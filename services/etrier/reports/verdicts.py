"""What documents ask of a verdict's row: how grave it is, and what to say beside it."""

import math
import re

from etrier.engine.records import STATED
from etrier.engine.report import Row
from etrier.reports.words import why
from etrier.text import Lang, Text

_RANKS = {"fail": 0, "incomplete": 1, "out_of_scope": 1, "pass": 2}
_WAIVED = Text("Waived by {} on {}: {}", "Dérogation de {} le {} : {}")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Less the few characters that XML cannot hold."""
    return _NOT_IN_XML.sub("\ufffd", text)


def is_stated(verdict: Row) -> bool:
    return bool(verdict["rule"].startswith(STATED))


def owner(verdict: Row) -> str:
    return str(verdict.get("owner", verdict["element"]))


def gravity(verdict: Row) -> tuple[bool, int, float]:
    """Sorts the worst first. A failure with no ratio has no capacity at all."""
    used = verdict["utilisation"]
    if used is None:
        used = math.inf if verdict["status"] == "fail" else -math.inf
    return verdict["level"] == "guidance", _RANKS[verdict["status"]], -used


def waiver_text(verdict: Row, lang: Lang) -> str:
    if not (waiver := verdict.get("waiver")):
        return ""
    author = f"{waiver['author']} ({waiver['firm']})"
    return _WAIVED.of(lang).format(author, waiver["created"][:10], waiver["reason"])


def remark(verdict: Row, lang: Lang) -> str:
    return ". ".join(filter(None, (why(verdict, lang), waiver_text(verdict, lang))))
