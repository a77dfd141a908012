# Each target sets up its own environment in .venv. Choose the interpreter with PYTHON=python3.12.
PYTHON ?= python3
BIN := .venv/bin
OUT ?= certificates

.PHONY: certify test lint benchmarks

certify: .venv/product
	$(BIN)/tsirelson-verify run --out $(OUT)

test: .venv/development
	$(BIN)/pytest $(PYTEST_ARGUMENTS)

lint: .venv/development
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmarks: .venv/development
	$(BIN)/python -m benchmarks $(BENCHMARKS)

.venv/product: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/development: .venv/product requirements-dev.txt
	$(BIN)/pip install --quiet --disable-pip-version-check --requirement requirements-dev.txt
	@touch $@
