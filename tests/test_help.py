"""What `help` and a type checker say of the public names."""

import doctest
import inspect

import pytest

import sparsimplex as sx
from tests.optional import import_extra, require_package
from tests.shared_models import ROOT

NAMES = [name for name in sx.__all__ if name != "__version__"]
NEEDS = {"plot_solve": "matplotlib", "register": "pulp"}


@pytest.mark.parametrize("name", NAMES)
def test_each_name_has_an_example_that_runs(name):
    require_package(NEEDS.get(name, "numpy"))
    text = inspect.getdoc(getattr(sx, name))
    assert "Examples\n--------" in text
    outcome = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(text, {}, name, "", 0)
    )
    assert (outcome.failed, outcome.attempted > 1) == (0, True)


@pytest.mark.parametrize("name", [name for name in NAMES if name != "SparsimplexWarning"])
def test_each_signature_is_short(name):
    assert len(str(inspect.signature(getattr(sx, name)))) < 950


def test_a_type_checker_catches_a_misspelt_option(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    program = tmp_path / "program.py"
    program.write_text(
        "import sparsimplex as sx\n"
        "model = sx.Model([1], [[1]])\n"
        "sx.solve(model, method='dual', verbose=1, iteration_limit=1e6)\n"
        "sx.solve(model, method='daul')\n"
        "sx.Solver(model).solve(pricing='steepest')\n"
        "sx.solve_many([model], timelimit=1)\n"
    )
    report, _, _ = import_extra("mypy.api").run([str(program)])
    errors = [line.split(":")[1] for line in report.splitlines() if ": error:" in line]
    assert errors == ["4", "5", "6"]


def test_numbers_that_stand_for_a_flag_or_a_count(capsys):
    model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    assert sx.solve(model, verbose=1, iteration_limit=1e6).objective == 14
    assert "Objective 14" in capsys.readouterr().out
    assert sx.solve(model, iteration_limit=1.0).status == "iteration_limit"
    with pytest.raises(ValueError, match="iteration_limit must be a whole number"):
        sx.solve(model, iteration_limit=1.5)
    with pytest.raises(ValueError, match="did you mean 'barrier'"):
        sx.solve(model, method="barier")
