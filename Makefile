PYTHON ?= python3
BIN := .venv/bin
export PATH := $(CURDIR)/$(BIN):$(PATH)
# Some containers forbid bytecode, and then each process that the tests start compiles all it imports.
PYTEST = PYTHONDONTWRITEBYTECODE= $(BIN)/pytest -n auto
NEEDS_UF2 = @test -f "$(UF2)" || { \
  echo "Run 'make $@ UF2=FILE', with the RPI_PICO .uf2 image from https://micropython.org/download/RPI_PICO/"; exit 2; }

.PHONY: run test test-soak test-pico test-home-assistant bench lint

run: .venv/for-run
	@$(BIN)/headloss sim

test: .venv/for-test
	$(PYTEST) -m "not soak"

test-soak: .venv/for-test
	$(PYTEST) -m soak

test-pico: .venv/for-test
	$(NEEDS_UF2)
	HEADLOSS_UF2="$(abspath $(UF2))" $(PYTEST) host_tests/pico host_tests/boards

# Home Assistant pins its own versions of everything, so it has an environment of its own.
# Without the constraints in its wheel, pip searches for half an hour.
test-home-assistant:
	$(PYTHON) -m venv .venv-ha
	.venv-ha/bin/python -m pip install --quiet --no-deps homeassistant==2024.3.3
	.venv-ha/bin/python -m pip install --quiet homeassistant==2024.3.3 paho-mqtt \
	  --constraint .venv-ha/lib/*/site-packages/homeassistant/package_constraints.txt
	PYTHONPATH=firmware:tools:host_tests .venv-ha/bin/python host_tests/mqtt/check_home_assistant.py

bench: .venv/for-test
	HEADLOSS_UF2="$(abspath $(UF2))" PYTHONPATH=host_tests $(BIN)/python host_tests/bench/run.py

lint: .venv/for-test
	$(BIN)/ruff check . .ci/typecheck
	$(BIN)/ruff format --check . .ci/typecheck
	$(BIN)/python .ci/typecheck

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/for-run: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	@touch $@

.venv/for-test: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[test,lint]"
	@touch $@ .venv/for-run
