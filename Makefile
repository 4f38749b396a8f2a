PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
CLEAR := rm -rf $(addprefix $(VENV)/,bin include lib lib64 pyvenv.cfg .installed .installed-dev)
INSTALL := @echo "Installing into $(VENV)." >&2; $(BIN)/python -m pip install --quiet
PIP_FAILED := { echo "pip could not install what Torquebot needs; its reason is above. Behind a proxy, set HTTPS_PROXY. Then run make again." >&2; exit 1; }

# An environment without pip is left from a failed try, or from a Python that has gone. It is made anew.
ifneq ($(shell $(BIN)/python -c 'import importlib.util as u; print(bool(u.find_spec("pip.__main__")))' 2>/dev/null),True)
.PHONY: $(VENV)/pyvenv.cfg
REMADE := $(VENV)/pyvenv.cfg
else ifeq ($(wildcard $(BIN)/torquebot),)
.PHONY: $(VENV)/.installed $(VENV)/.installed-dev
endif

.PHONY: run test lint bench messages pins

run: $(VENV)/.installed
	@$(BIN)/torquebot

test: $(VENV)/.installed-dev
	$(BIN)/pytest --numprocesses 3 --dist worksteal

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/.installed-dev
	$(BIN)/python -m tests.benchmarks

# Rewrites the catalogue's template from the source, and updates each language. NEW=it starts one.
messages: $(VENV)/.installed-dev
	$(BIN)/python -m tests.catalogue $(NEW)

# Rewrites the deployment's pins from pyproject.toml.
pins: $(REMADE)
	$(BIN)/python -m pip install --quiet uv
	$(BIN)/uv pip compile pyproject.toml --quiet --upgrade --universal --python-version 3.11 \
		--no-header --no-annotate --output-file deploy/requirements.txt

$(VENV)/pyvenv.cfg:
	@command -v $(firstword $(PYTHON)) >/dev/null || { echo "There is no $(PYTHON). Install Python 3.11 or newer." >&2; exit 1; }
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Torquebot needs Python 3.11 or newer: make PYTHON=python3.11")'
	@[ "$(VENV)" = .venv ] || [ -f $@ ] || [ -z "$$(ls -A $(VENV) 2>/dev/null)" ] \
		|| { echo "$(VENV) is not a virtual environment. Give VENV a new folder." >&2; exit 1; }
	@$(CLEAR)
	@$(PYTHON) -m venv $(VENV) || { $(CLEAR); rmdir $(VENV) 2>/dev/null; \
		version=$$($(PYTHON) -c 'import sys; print("%d.%d" % sys.version_info[:2])'); \
		echo "Python could not make $(VENV). On Debian or Ubuntu: sudo apt install python3-venv (or python$$version-venv). Then run make again." >&2; \
		exit 1; }

$(VENV)/.installed: pyproject.toml $(REMADE)
	$(INSTALL) --editable . || $(PIP_FAILED)
	@touch $@

$(VENV)/.installed-dev: pyproject.toml $(REMADE)
	$(INSTALL) --editable '.[dev]' || $(PIP_FAILED)
	@touch $@ $(VENV)/.installed
