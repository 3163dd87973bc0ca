"""Runs Typst, from the outline's JSON on standard input to the PDF on standard output.

It is a process of its own because Typst keeps hundreds of megabytes after each document.
"""

import re
import sys
from pathlib import Path

import typst

_HERE = Path(__file__).parent
# Scripts that neither Typst's own fonts nor ours cover, such as Tifinagh and Chinese.
_OTHER_SCRIPTS = re.compile("[\u0900-\u1cff\u2d00-\ufaff\U00010000-\U0010ffff]")


def main() -> None:
    note = sys.stdin.buffer.read().decode()
    document = typst.compile(
        str(_HERE / "note.typ"),
        root=str(_HERE),
        font_paths=[str(_HERE / "fonts")],
        ignore_system_fonts=not _OTHER_SCRIPTS.search(note),
        sys_inputs={"note": note},
        pdf_tags=False,
    )
    sys.stdout.buffer.write(document)


if __name__ == "__main__":
    main()
