PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-slow test-all test-lowest lint schemas

demo: .venv/installed
	@echo '1. A synthetic WHTC, under the version that binds it'
	$(BIN)/regcalc run examples/whtc/test.yaml --report build/report.html
	@echo; echo '2. What Supplement 7 changed, and what that does to a WHSC'
	$(BIN)/regcalc diff r49/06/s6 r49/06/s7 --brief -i examples/whsc/test.yaml
	@echo; echo '3. Open build/report.html. `regcalc docs r49/06 --out site` typesets the equations.'

# The first tier: quick, and in need of nothing but Python.
test: .venv/installed-dev
	$(BIN)/pytest -q -n auto

# All the other tests. Those that need a program are skipped if it is not installed.
test-slow: .venv/installed-dev
	$(BIN)/pytest -q -n auto -m 'external or slow or exhaustive'

test-all: .venv/installed-dev
	$(BIN)/pytest -q -n auto -m ''

# Both tiers but the sweeps, with regcalc's own dependencies as old as pyproject.toml allows.
test-lowest: .venv/installed-dev
	$(PYTHON) -m venv --clear .venv/lowest
	$(BIN)/python -m tests.support.lowest_versions > .venv/lowest/constraints.txt
	.venv/lowest/bin/pip install -q -c .venv/lowest/constraints.txt -e '.[dev]'
	.venv/lowest/bin/pytest -q -n auto -m 'not exhaustive'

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
