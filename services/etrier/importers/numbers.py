"""Numbers as spreadsheets write them, and the decimal mark that a table uses."""

import math
import re
from collections.abc import Iterable

_SPACES = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_GROUPED = {
    mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(\{group}\d{{3}})+(\{mark}\d*)?")
    for mark, group in ((".", ","), (",", "."))
}
_PLAIN = {
    mark: re.compile(rf"[+-]?(\d+(\{mark}\d*)?|\{mark}\d+)([eE][+-]?\d+)?", re.ASCII)
    for mark in ".,"
}
_LONGEST = 40


def _tidy(text: str) -> str:
    # Robot flags the extreme of an envelope row with >> or <<.
    text = _SPACES.sub("", text.rstrip("<> ").lstrip("'")).replace("−", "-").replace("–", "-")
    if text.startswith("(") and text.endswith(")"):
        return "-" + text[1:-1]
    return "-" + text[:-1] if text.endswith("-") else text


def parse(text: str, mark: str) -> float | None:
    """The finite number that `text` spells when `mark` is the decimal mark, or None."""
    if len(text) > _LONGEST:
        return None
    if not _PLAIN[mark].fullmatch(text):
        text = _tidy(text)
        if _GROUPED[mark].fullmatch(text):
            text = text.replace("," if mark == "." else ".", "")
        elif not _PLAIN[mark].fullmatch(text):
            return None
    value = float(text.replace(",", "."))
    return value if math.isfinite(value) else None


def proven_marks(texts: Iterable[str]) -> set[str]:
    """The marks that some text can only be using as a decimal mark: 1,5 does, 1,500 does not."""
    proven: set[str] = set()
    for text in texts:
        for mark, other in ((".", ","), (",", ".")):
            if (
                mark not in proven
                and mark in text
                and parse(text, mark) is not None
                and parse(text, other) is None
            ):
                proven.add(mark)
    return proven
