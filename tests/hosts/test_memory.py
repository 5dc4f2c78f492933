"""Short of memory, a solve takes the way that fits, or says what needed how much."""

import re
import sysconfig

import pytest

from sparsimplex import solve
from sparsimplex.installation import memory
from tests.hosts.models import cube
from tests.optional import require
from tests.processes import output_of

LIMITED = """
    import resource, sys, sparsimplex
    from sparsimplex.generators import generate

    kind, spare, family, size, method = sys.argv[1:]
    model, solve = generate(family, float(size)), sparsimplex.solve
    pages = open("/proc/self/statm").read().split()[{"AS": 0, "DATA": 5}[kind]]
    limit = int(pages) * resource.getpagesize() + int(spare) * 2**20
    resource.setrlimit(getattr(resource, f"RLIMIT_{kind}"), (limit, limit))
    try:
        result = solve(model, method=method, threads=2)
        print(result.status, "barrier" if result.stats.get("barrier", {}).get("iterations") else "")
    except MemoryError as error:
        print(error)
"""


@pytest.mark.parametrize("kind", ["AS", "DATA"])
@pytest.mark.parametrize("spare", [30, 60, 100, 150, 200])
def test_a_solve_ends_wherever_the_simplex_fits(kind, spare):
    """OpenBLAS would try for ever to map its buffers, when it loads or at its first call."""
    assert output_of(LIMITED, kind, spare, "markov_grid", 3, "auto").startswith("optimal")


def test_the_barrier_runs_under_a_limit_that_has_room_for_it():
    output = output_of(LIMITED, "AS", 1000, "markov_grid", 3, "auto", OPENBLAS_NUM_THREADS="2")
    assert output == "optimal barrier"


@pytest.mark.parametrize("spare", [0, 2, 20])
def test_the_error_names_the_solve_and_the_sizes(spare):
    # The allocator of a free-threaded Python has mapped a gigabyte beforehand.
    require(not sysconfig.get_config_var("Py_GIL_DISABLED"), "a Python with the GIL")
    pattern = r"Not enough memory for a solve with [\d,]+ rows .* held [\d,]+ MB and may have \d"
    assert re.match(pattern, output_of(LIMITED, "AS", spare, "planning", 100, "auto"))


def test_a_factor_that_would_outgrow_a_container_is_not_begun(monkeypatch):
    monkeypatch.setattr(memory, "usable_memory", lambda: 1e6)
    result = solve(cube(8), method="barrier")
    assert (result.status, result.stats["barrier"]["iterations"]) == ("optimal", 0)
    assert "the factor needs" in " ".join(result.stats["decisions"])


def test_a_factor_beyond_its_share_says_its_size(monkeypatch):
    monkeypatch.setattr("sparsimplex.barrier.method.usable_memory", lambda: 4 * 2**20)
    decisions = solve(cube(12), method="barrier", iteration_limit=0).stats["decisions"]
    assert re.search(r"the factor may take 2 MB, and needs \d MB", " ".join(decisions))
