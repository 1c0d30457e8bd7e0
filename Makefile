PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint schemas

demo: .venv/installed
	$(BIN)/regcalc run examples/whtc/test.yaml
	$(BIN)/regcalc run examples/whtc/test.yaml --version r49/06/s4
	$(BIN)/regcalc diff r49/06/s4 r49/06/s8 -i examples/whtc/test.yaml

test: .venv/installed-dev
	$(BIN)/pytest -q -n auto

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
