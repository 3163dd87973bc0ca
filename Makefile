# Every target installs what it needs into .venv first.
PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: demo test lint generated bench clean

demo: .venv/installed
	$(BIN)/etrier demo

test: .venv/installed-dev
	$(BIN)/etrier rules test
	$(BIN)/python -m pytest --numprocesses 2 --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/etrier rules lint

generated: .venv/installed
	$(BIN)/etrier schemas schemas
	$(BIN)/etrier rules coverage docs/coverage

bench: .venv/installed-dev
	$(PIP) --editable ".[bench]"
	$(BIN)/python -m benchmarks

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(PIP) --editable .
	$(BIN)/python -m compileall -q services
	touch $@

.venv/installed-dev: .venv/installed
	$(PIP) --editable ".[test,lint]"
	touch $@

clean:
	rm -rf .venv build dist
