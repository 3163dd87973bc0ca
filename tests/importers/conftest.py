from itertools import count
from pathlib import Path

import pytest

from etrier.importers.assembly import import_files
from etrier.importers.options import Options


@pytest.fixture
def write(tmp_path):
    """Saves text or bytes as a new file. Nothing is told from its name."""
    numbers = count(1)

    def save(content):
        if isinstance(content, Path):
            return content
        path = tmp_path / f"file{next(numbers)}"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def imported(write):
    """Imports contents or paths, and gives the model and the account in English."""

    def run(*contents, into=None, **options):
        model, account = import_files([write(one) for one in contents], into, Options(**options))
        return model, account.render("en", most=None)

    return run
