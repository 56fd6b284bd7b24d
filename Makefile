# Each target makes the environment that it needs, in $(VENV).
PYTHON ?= python3
VENV ?= .venv
BIN := $(abspath $(VENV))/bin
export PATH := $(BIN):$(PATH)

# Without this, a broken build of durable-rules would go unnoticed behind the plain-Python engine.
export GEARGATE_ENGINE := durable-rules

# durable-rules compiles from source. -O2 makes it faster, and from Python 3.13 on it cannot be
# imported without the definition. pip's cache is not used, as it may hold a build without them.
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
ENGINE_FLAGS := -O2 -DPyEval_CallObject=PyObject_CallObject

.PHONY: install install-tools demo test test-python-engine lint image-check install-check site
.PHONY: stubs release-api docs bench soak constraints
.PRECIOUS: $(VENV)/.%-extra

install: $(VENV)/.installed

# What CI's targets need, in one run of pip, which is quicker than one for each. The deployment
# checkers are left to image-check, so that CI shows that the tests run without them.
install-tools: $(VENV)/.installed
	$(PIP) --editable ".[test,lint,site,packaging]"
	@touch $(patsubst %,$(VENV)/.%-extra,test lint site packaging)

demo: $(VENV)/.installed
	@$(BIN)/python scripts/demo.py

test: $(VENV)/.test-extra
	$(BIN)/python -m pytest -q -n auto $(TESTS)

test-python-engine: $(VENV)/.test-extra
	GEARGATE_ENGINE=python $(BIN)/python -m pytest -q -n auto tests/conformance tests/released

lint: $(VENV)/.test-extra $(VENV)/.lint-extra
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/buf lint
	$(BIN)/buf breaking --against protos/released.binpb
	$(BIN)/python scripts/stubs.py --check
	npm --prefix tests/web/page install --silent --ignore-scripts --no-audit --no-fund
	npm --prefix tests/web/page run --silent lint

image-check: $(VENV)/.test-extra $(VENV)/.image-check-extra
	$(BIN)/python -m pytest -q -n auto tests/deploy
	$(BIN)/python scripts/check_image.py

install-check: $(VENV)/.packaging-extra
	$(BIN)/python scripts/check_install.py

site: $(VENV)/.site-extra
	$(BIN)/python scripts/build_site.py

release-api: $(VENV)/.test-extra
	$(BIN)/buf build --exclude-source-info -o protos/released.binpb

stubs: $(VENV)/.lint-extra
	$(BIN)/python scripts/stubs.py

# field_reference.py also rewrites the comments in design.proto, so the stubs follow it.
docs: $(VENV)/.lint-extra
	$(BIN)/python scripts/field_reference.py
	$(BIN)/python scripts/rule_reference.py
	$(BIN)/python scripts/stubs.py

bench: $(VENV)/.bench-extra
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m benchmarks.bench

soak: $(VENV)/.bench-extra
	$(BIN)/python -m benchmarks.soak

constraints: $(VENV)/.packaging-extra
	$(BIN)/uv pip compile --quiet --no-python-downloads --universal --python-version 3.11 \
		--all-extras --no-header --no-annotate --output-file constraints.txt pyproject.toml

$(VENV)/.installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv $(VENV)
	CPPFLAGS="$(ENGINE_FLAGS)" $(PIP) --no-cache-dir durable-rules
	$(PIP) --editable .
	@touch $@

$(VENV)/.%-extra: $(VENV)/.installed
	$(PIP) --editable ".[$*]"
	@touch $@
