"""Measures each figure beside its baseline, and prints a Markdown table.

python -m benchmarks [NAME...]
"""

import importlib
import os
import platform
import sys

NAMES = ("engine", "columns", "command", "services", "queries")


def main(names):
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| what | measured | baseline | ratio | target | |\n|---|---|---|---|---|---|")
    for name in names or NAMES:
        for figure in importlib.import_module(f"benchmarks.{name}").measure():
            print(figure.row(), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
