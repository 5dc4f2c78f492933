"""`register`. Each library's own tests use the name further."""

import sys
from types import SimpleNamespace

import pytest

import sparsimplex
from sparsimplex import SparsimplexWarning, register
from tests.optional import import_extra, require_package
from tests.processes import output_of

LIBRARIES = ("cobra", "cvxpy", "linopy", "pulp", "pyomo")


def test_a_library_knows_the_name_only_after_the_call_and_keeps_its_default():
    for library in LIBRARIES:
        require_package(library)
    program = """
        import cobra, cvxpy, linopy, pulp, pyomo.environ, sparsimplex

        def counts():
            lists = (cobra.util.solver.solvers, cvxpy.installed_solvers(), linopy.available_solvers,
                     pulp.listSolvers(), pyomo.environ.SolverFactory)
            return [[name.lower() for name in names].count("sparsimplex") for names in lists]

        def defaults():
            problem = cvxpy.Problem(cvxpy.Minimize(cvxpy.Variable(nonneg=True)))
            problem.solve()
            return (cobra.util.solver.get_solver_name(), problem.solver_stats.solver_name,
                    linopy.available_solvers[0], pulp.LpSolverDefault)

        before, solve = defaults(), linopy.Model.solve
        sparsimplex.register, sparsimplex.interfaces.cvxpy, sparsimplex.interfaces.optlang
        sparsimplex.interfaces.linopy
        assert counts() == [0, 0, 0, 0, 0] and linopy.Model.solve is solve
        assert sparsimplex.register("CVXPY") == ("cvxpy",) and counts() == [0, 1, 0, 0, 0]
        assert sparsimplex.register("pypsa", "linopy") == ("linopy",)
        assert sparsimplex.register() == sparsimplex.register()
        assert counts() == [1, 1, 1, 1, 1] and defaults() == before
        assert linopy.Model.solve.__wrapped__ is solve
        print(*sparsimplex.register())
    """
    assert output_of(program).splitlines()[-1] == " ".join(LIBRARIES)


@pytest.mark.parametrize("name", ["gurobi", "", None, ["cvxpy"]])
def test_an_unknown_library_is_refused(name):
    with pytest.raises(ValueError, match=r"no plug-in for .*, only for cobra, cvxpy"):
        register(name)


@pytest.fixture
def only_pulp(monkeypatch):
    pulp = import_extra("pulp")
    for library in set(LIBRARIES) - {"pulp"}:
        monkeypatch.setitem(sys.modules, library, None)
    return pulp


def test_a_missing_library_is_an_error_only_if_it_was_named(only_pulp):
    assert register() == ("pulp",)
    with pytest.raises(ImportError, match=r'register with cvxpy.*pip install "\.\[cvxpy\]"'):
        register("cvxpy")


def test_an_old_version_is_left_alone(only_pulp, monkeypatch):
    monkeypatch.setattr(only_pulp, "__version__", "2.7.0")
    with pytest.raises(ImportError, match=r"with pulp 2\.7\.0: it needs 2\.8 or newer"):
        register("pulp")
    with pytest.warns(SparsimplexWarning, match="it needs 2.8"):
        assert register() == ()


def test_a_new_version_is_tried_and_said_to_be_unknown(only_pulp, monkeypatch):
    assert sparsimplex.interfaces.pulp
    monkeypatch.setattr(only_pulp, "__version__", "5.0.0")
    with pytest.warns(SparsimplexWarning, match=r"pulp 5\.0\.0, but the newest that it knows is 4"):
        assert register("pulp") == ("pulp",)
    monkeypatch.setattr(only_pulp, "apis", SimpleNamespace())
    with pytest.raises(ImportError, match=r"with pulp 5\.0\.0 \(.*_all_solvers.*knows is 4"):
        register("pulp")


def test_pulps_own_hook_is_used_where_it_has_one(only_pulp, monkeypatch):
    plug_in, added = sparsimplex.interfaces.pulp, []
    tables = SimpleNamespace(_all_solvers=[], addSolver=added.append)
    monkeypatch.setattr(only_pulp, "apis", tables)
    register("pulp")
    assert (added, tables._all_solvers) == ([plug_in.Sparsimplex], [])
