"""The syntax of an ETABS text model: one record a line, keywords and quoted names."""

import re
from collections import defaultdict
from dataclasses import dataclass

from etrier.errors import InputError
from etrier.importers import numbers
from etrier.importers.problems import refuse_at

_TOKEN = re.compile(r'"([^"]*)"?|([^\s"]+)')
_TYPOGRAPHIC = str.maketrans("“”", '""')
_END = re.compile(r"ENDOFMODELFILE|\$\s*END OF MODEL FILE", re.IGNORECASE)
_SIGNATURE = re.compile(r'^[ \t]*(PROGRAM[ \t]+"ETABS"|STORY[ \t]+".*"[ \t]+HEIGHT)', re.I | re.M)


def without_log(data: bytes) -> bytes:
    """The closing log may be in another encoding than the model, and would spoil its names."""
    head, mark, _ = data.partition(b"STARTCOMMENTS")
    return head + mark if b"PROGRAM" in head else data


def is_e2k(name: str, text: str) -> bool:
    return name.lower().endswith((".e2k", ".$et")) or bool(_SIGNATURE.search(text[:20_000]))


@dataclass
class Record:
    """The words after a record's keyword. Only unquoted words can be keywords themselves."""

    place: str
    words: list[str]
    keywords: dict[str, int]

    def word(self, index: int) -> str:
        if index >= len(self.words) or not self.words[index]:
            raise self.error("this record is cut short", "cet enregistrement est tronqué")
        return self.words[index]

    def text(self, keyword: str) -> str | None:
        return self.word(self.keywords[keyword] + 1) if keyword in self.keywords else None

    def number_at(self, index: int) -> float:
        # ETABS writes the decimal mark of the computer it runs on, and never groups digits.
        word = self.word(index)
        if (value := numbers.parse(word.replace(",", "."), ".")) is None:
            raise self.error(
                f"'{word[:40]}' is not a number", f"« {word[:40]} » n'est pas un nombre"
            )
        return value

    def number(self, keyword: str, scale: float = 1.0) -> float | None:
        if keyword not in self.keywords:
            return None
        return self.number_at(self.keywords[keyword] + 1) * scale

    def error(self, en: str, fr: str) -> InputError:
        return refuse_at(self.place, en, fr)


def read_records(name: str, text: str) -> tuple[dict[str, list[Record]], bool]:
    """The records under each keyword, and whether the file reaches its end mark."""
    records: dict[str, list[Record]] = defaultdict(list)
    for line, content in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        content = content.strip()
        if content.upper().startswith("STARTCOMMENTS") or _END.match(content):
            return records, True
        if not content or content.startswith("$"):
            continue
        head, *tokens = _TOKEN.findall(content.translate(_TYPOGRAPHIC))
        words = [quoted.strip() or bare for quoted, bare in tokens]
        keywords = {bare.upper(): index for index, (_, bare) in enumerate(tokens) if bare}
        records[head[1].upper()].append(Record(f"{name}:{line}", words, keywords))
    return records, False


def gathered(records: list[Record], names: int = 1) -> dict[tuple[str, ...], Record]:
    """Join the records of each object, which is known by its first `names` words."""
    objects: dict[tuple[str, ...], Record] = {}
    for record in records:
        name = tuple(record.word(index) for index in range(names))
        whole = objects.setdefault(name, Record(record.place, [], {}))
        whole.keywords |= {word: at + len(whole.words) for word, at in record.keywords.items()}
        whole.words += [*record.words, ""]
    return objects
