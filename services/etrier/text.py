"""Text in both languages, and text as it arrives from people's files."""

import codecs
import difflib
from collections.abc import Iterable
from typing import Literal, NamedTuple

Lang = Literal["en", "fr"]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class Text(NamedTuple):
    """One message, in English and in French."""

    en: str
    fr: str

    def of(self, lang: Lang) -> str:
        return self.fr if lang == "fr" else self.en


def decode(data: bytes) -> str:
    """Read UTF-8, UTF-16 or UTF-32, marked or not; anything else is taken as Windows-1252."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    head = data[:2000]
    if head.count(0) > len(head) // 4:
        little_endian = head[1::2].count(0) >= head[::2].count(0)
        return data.decode("utf-16-le" if little_endian else "utf-16-be", errors="replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        mostly = data.decode("utf-8", errors="replace")
    # A few stray bytes must not garble every accent of a file that is UTF-8.
    strays = mostly.count("\ufffd")
    accents = len(mostly) - len(mostly.encode("ascii", errors="ignore")) - strays
    return mostly if accents > strays else data.decode("cp1252", errors="replace")


def quote(value: object) -> str:
    """A user's value, short and printable enough to stand in a message."""
    text = str(value)
    shown = "".join(c if c.isprintable() else " " for c in text[:60])
    return f"'{shown}…'" if len(text) > 60 else f"'{shown}'"


def suggest(word: str, known: Iterable[str]) -> Text | None:
    """The likely mend for an unknown name: its nearest neighbour, or else the choices."""
    names = {name.lower(): name for name in known}
    if not names:
        return None
    # Matching is slow, and a tower has too many ids to scan for every bad reference.
    close = difflib.get_close_matches(word.lower()[:100], list(names)[:3000], n=1, cutoff=0.7)
    if close:
        name = quote(names[close[0]])
        return Text(f"did you mean {name}?", f"vouliez-vous dire {name} ?")
    listed = ", ".join(list(names.values())[:20]) + (", …" if len(names) > 20 else "")
    return Text(f"use one of: {listed}", f"valeurs possibles : {listed}")


def figure(value: float, lang: Lang = "en", digits: int = 4) -> str:
    """A number as an engineer writes it: a few significant digits, and no exponent if avoidable."""
    size = abs(value)
    text = f"{value:.0f}" if 10 ** (digits - 1) <= size < 1e12 else f"{value + 0.0:.{digits}g}"
    return text.replace(".", ",") if lang == "fr" else text
