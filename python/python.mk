# make wheel          the Python package, in target/wheel/dist
# make test-python    installs it in a virtual environment of its own, and tests it
# make bench-python   beside dd and OxiDD. MODELS names DIMACS files to count, besides one of our own
#
# These fetch maturin, pytest and the peers with pip. The package leaves the C API out, and would
# overwrite the C library in the same target folder.
WHEEL_OUT := $(abspath $(or $(CARGO_TARGET_DIR),target))/wheel
WHEEL_SOURCE ?= .
VENV := $(WHEEL_OUT)/venv
PIP := $(VENV)/bin/pip --quiet --disable-pip-version-check

$(VENV):
	python3 -m venv $@

wheel: | $(VENV)
	rm -rf $(WHEEL_OUT)/dist
	CARGO_TARGET_DIR=$(WHEEL_OUT) MATURIN_PEP517_ARGS="--profile $(PROFILE)" \
	    $(PIP) wheel --wheel-dir $(WHEEL_OUT)/dist $(WHEEL_SOURCE)

installed-wheel: wheel
	$(PIP) install --force-reinstall $(WHEEL_OUT)/dist/*.whl

test-python: installed-wheel
	$(PIP) install pytest mypy
	$(VENV)/bin/pytest -q -p no:cacheprovider python/tests
	cd $(VENV) && bin/stubtest --allowlist $(CURDIR)/python/tests/stubtest.txt sylvan._native

bench: bench-python
bench-python: installed-wheel
	$(PIP) install dd==0.6.0 oxidd==0.13.0
	PYTHONPATH=examples-python $(VENV)/bin/python benches/python.py $(MODELS)

lint: lint-python
lint-python:
	ruff check --no-cache python
	mypy --strict --cache-dir $(OUT)/mypy python/sylvan

.PHONY: wheel installed-wheel test-python bench-python lint-python
