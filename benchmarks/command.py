"""`etrier check`, from the start of the process to JSON on disk."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.figures import Figure, best_of, seconds
from benchmarks.tower import tower

VILLA = Path(__file__).parents[1] / "examples" / "villa" / "model.yaml"


def python(*arguments):
    """Run Python to its end, and return its peak memory in bytes."""
    # A child starts with its parent's peak, so a small launcher stands between and reports.
    launcher = (
        "import resource, subprocess, sys;"
        "assert subprocess.run(sys.argv[1:]).returncode in (0, 1, 3);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    command = [sys.executable, "-S", "-c", launcher, sys.executable, *map(str, arguments)]
    return 1024 * int(subprocess.run(command, capture_output=True, check=True).stdout)


def _check(model, output):
    return ("-m", "etrier", "check", model, "--format", "json", "--output", output)


def _quietly(*arguments):
    done = subprocess.run([sys.executable, *map(str, arguments)], check=False)
    assert done.returncode in (0, 1, 3)


def measure():
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
    with tempfile.TemporaryDirectory() as scratch:
        small, large, output = (Path(scratch, name) for name in ("a.json", "b.json", "out.json"))
        small.write_text(json.dumps(tower(5000)))
        large.write_text(json.dumps(tower(50_000)))
        content, peaks = small.read_bytes(), {}

        def check(model):
            return lambda: peaks.update({model: python(*_check(model, output))})

        took, loads = best_of(5, check(small), lambda: json.loads(content))
        what, peak = "`etrier check`, tower", peaks[small]
        yield Figure(what, seconds(took), f"`json.loads`, {seconds(loads)}", took / loads, 20)
        yield Figure(f"{what}, memory", f"{peak / 1e6:.0f} MB", "1 GB", peak / 1e9, 1)
        (longer,) = best_of(2, check(large))
        what = "ten times the members"
        yield Figure(f"{what}, time", seconds(longer), "the tower", longer / took, 12)
        yield Figure(
            f"{what}, memory", f"{peaks[large] / 1e9:.2f} GB", "the tower", peaks[large] / peak, 12
        )
        villa, imports = best_of(
            7,
            lambda: _quietly(*_check(VILLA, output)),
            lambda: _quietly("-c", "import numpy, pydantic"),
        )
        baseline = f"`import numpy, pydantic`, {seconds(imports)}"
        yield Figure("`etrier check`, villa", seconds(villa), baseline, villa / imports, 3)
