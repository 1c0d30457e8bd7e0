PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-all test-lowest lint schemas

demo: .venv/installed
	@echo '1. A synthetic WHTC, under the version that binds it'
	$(BIN)/regcalc run examples/whtc/test.yaml --report build/report.html
	@echo; echo '2. What Supplement 7 changed, and what that does to a WHSC'
	$(BIN)/regcalc diff r49/06/s6 r49/06/s7 --brief -i examples/whsc/test.yaml
	@echo; echo '3. Open build/report.html. `regcalc docs r49/06 --out site` typesets the equations.'

test: .venv/installed-dev
	$(BIN)/pytest -q -n auto

test-all: .venv/installed-dev
	$(BIN)/pytest -q -n auto -m ''

# The test tools are the newest, and what regcalc itself needs is as old as pyproject.toml allows.
test-lowest: .venv/installed-dev
	$(PYTHON) -m venv --clear .venv/lowest
	$(BIN)/python -m tests.support.lowest_versions > .venv/lowest/constraints.txt
	.venv/lowest/bin/pip install -q -c .venv/lowest/constraints.txt -e '.[dev]'
	.venv/lowest/bin/pytest -q -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

schemas: .venv/installed
	for kind in rules amendment test channels; do $(BIN)/regcalc schema $$kind > schemas/$$kind.json; done

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e '.[dev]'
	touch $@ .venv/installed
