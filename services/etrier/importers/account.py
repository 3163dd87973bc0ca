"""What an import tells its user: read, skipped, assumed, changed and still missing."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from etrier.text import Lang, Text

Topic = Literal["read", "skipped", "assumed", "changed", "missing"]

HEADINGS: dict[Topic, Text] = {
    "read": Text("Read", "Lu"),
    "skipped": Text("Skipped", "Ignoré"),
    "assumed": Text("Assumed, please confirm", "Supposé, à confirmer"),
    "changed": Text("Changed in the model", "Modifié dans le modèle"),
    "missing": Text("Still to map or supply", "Reste à associer ou à fournir"),
}


@dataclass
class Account:
    """Notes by topic. Things skipped or assumed for one reason are listed under it once."""

    notes: dict[Topic, dict[Text, dict[str, None]]] = field(
        default_factory=lambda: {topic: {} for topic in HEADINGS}
    )

    def note(self, topic: Topic, en: str, fr: str, names: Iterable[str] = ()) -> None:
        self.notes[topic].setdefault(Text(en, fr), {}).update(dict.fromkeys(names))

    def render(self, lang: Lang, most: int | None = 12) -> str:
        """The account as text, with at most `most` names under each note."""
        lines = []
        for topic, notes in self.notes.items():
            if notes:
                lines.append(HEADINGS[topic].of(lang))
            for text, named in notes.items():
                names = list(named)
                shown = ", ".join(names[:most])
                if most is not None and len(names) > most:
                    shown += ", ..."
                count = f" ({len(names)})" if len(names) > 1 else ""
                colon = " : " if lang == "fr" else ": "
                lines.append(f"  - {text.of(lang)}{count}{colon + shown if names else ''}")
        return "\n".join(lines)
