# Every target does its own set-up in $(VENV), and recompiles the kernels that changed.
#
#   make run           solve Netlib and check the optima, or else solve data/examples
#   make test          run the tests                            ARGS="-k presolve"
#   make test-checked  run them on the bounds-checked build     ARGS="-k presolve"
#   make lint          ruff and mypy
#   make docs          build the manual as a site, in build/docs
#   make compare       race HiGHS (simplex, IPM), Clp and GLOP  MODELS=folder ARGS="--help"
#   make check-packages  install the sdist, a wheel and the git URL, and solve a model with each
#   make check-machines  try clang, aarch64, MinGW, manylinux and no GIL   ARGS="--only clang"
#   make check-oldest    run the tests on the oldest version that we declare of every dependency
#   make install       only set up                              EXTRAS=plot,exact

PYTHON ?= python3
VENV ?= .venv
EXTRAS ?= test
BIN = $(abspath $(VENV))/bin

# Third-party models live outside the repository. A copy of Netlib there saves the download.
SPARSIMPLEX_SHARED ?= ../shared
export SPARSIMPLEX_SHARED := $(abspath $(SPARSIMPLEX_SHARED))
HAS_NETLIB := $(shell test -d "$(SPARSIMPLEX_SHARED)/netlib" && echo yes)
ifdef HAS_NETLIB
export SPARSIMPLEX_NETLIB_FROM ?= $(SPARSIMPLEX_SHARED)/netlib
MODELS ?= "$(SPARSIMPLEX_SHARED)/netlib"
else
MODELS ?= $(if $(wildcard data/netlib/*.mps),data/netlib,data/examples)
endif

CHECKED_TREE = build/checked-tree
COMPILE = "$(BIN)/python" setup.py --quiet build_ext --inplace
PIP = "$(BIN)/python" -m pip install --quiet --disable-pip-version-check
# The test processes already use every core.
PYTEST = OMP_THREAD_LIMIT=1 OPENBLAS_NUM_THREADS=1 \
	"$(BIN)/python" -m pytest --numprocesses auto --dist worksteal $(ARGS)

.PHONY: run test test-checked lint docs compare check-packages check-machines check-oldest
.PHONY: install kernels clean
.NOTPARALLEL:

run: kernels
	@if "$(BIN)/python" -m sparsimplex.netlib 2> build/netlib.log; then \
		"$(BIN)/python" -m sparsimplex --check data/netlib/*.mps $(ARGS); \
	else \
		echo "$$(tail -n 1 build/netlib.log). Solving data/examples instead."; \
		"$(BIN)/python" -m sparsimplex data/examples/*.mps $(ARGS); \
	fi

test: kernels $(VENV)/with-test
	$(PYTEST)

# The checked kernels are built in a copy of the tree, so that nobody times them by mistake.
test-checked: $(VENV)/with-test
	@mkdir -p $(CHECKED_TREE)
	@find $(CHECKED_TREE) -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf {} +
	@tar -cf - --exclude='*.so' --exclude=__pycache__ $(filter-out build dist $(VENV),$(wildcard *)) \
		| tar -xf - -C $(CHECKED_TREE)
	cd $(CHECKED_TREE) && SPARSIMPLEX_CHECKED=1 $(COMPILE)
	cd $(CHECKED_TREE) && export PYTHONPATH="$$PWD" && \
		"$(BIN)/python" -P -c "from sparsimplex.native.arrays import CHECKED; assert CHECKED" && \
		$(PYTEST)

lint: $(VENV)/with-lint
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"

docs: kernels $(VENV)/with-docs
	"$(BIN)/sphinx-build" --quiet --fail-on-warning --write-all docs build/docs

compare: kernels $(VENV)/with-peers
	"$(BIN)/python" -m benchmarks.race --csv build/race.csv --profile build/race.svg $(MODELS) $(ARGS)

check-packages: $(VENV)/with-package
	"$(BIN)/python" tools/check_packages.py $(ARGS)

check-machines: $(VENV)/with-test
	"$(BIN)/python" tools/other_machines.py $(ARGS)

check-oldest:
	$(PYTHON) -m tools.check_oldest $(ARGS)

install: kernels $(VENV)/with-$(EXTRAS)

kernels: $(VENV)/installed
	@$(COMPILE)

clean:
	rm -rf build dist *.egg-info "$(VENV)"
	find sparsimplex -name '*.so' -delete

$(VENV)/installed: pyproject.toml
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11))" \
		|| { echo "Python 3.11 or newer is needed: make PYTHON=/path/to/python"; exit 1; }
	@echo "Setting up $(VENV) and compiling; the first time takes a few minutes."
	@test -x "$(BIN)/pip" || $(PYTHON) -m venv "$(VENV)"
	@"$(BIN)/python" -c "import tomllib; \
		print(*tomllib.load(open('pyproject.toml', 'rb'))['build-system']['requires'], sep='\n')" \
		> "$(VENV)/build-requirements.txt"
	@$(PIP) --requirement "$(VENV)/build-requirements.txt"
	@$(PIP) --no-build-isolation --editable .
	@touch $@

$(VENV)/with-%: $(VENV)/installed
	@echo "Installing the extras: $*"
	@$(PIP) --no-build-isolation --editable ".[$*]"
	@touch $@
