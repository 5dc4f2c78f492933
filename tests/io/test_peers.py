"""Other programs read what we write, and we read what they write."""

import re
import sys
from importlib.metadata import version
from pathlib import Path

import numpy as np
import pytest

import sparsimplex as sx
from tests.io.samples import assert_same_numbers, run
from tests.io.test_writers import tricky_model
from tests.optional import require_package, require_program
from tests.shared_models import references

pytestmark = pytest.mark.filterwarnings("ignore::sparsimplex.SparsimplexWarning")

# Between them: ranges, every kind of bound, names with blanks, names that are numbers.
CHOSEN = ("afiro", "boeing2", "capri", "forplan", "recipe", "blend")
netlib = pytest.mark.parametrize(
    "row", references("netlib", keep=lambda row: row["file"].split(".")[0] in CHOSEN)
)
both_formats = pytest.mark.parametrize("format", ["mps", "lp"])


def optimum(path):
    return sx.solve(sx.read(path)).objective


def highs_optimum(path):
    require_package("highspy")
    import highspy

    highs = highspy.Highs()
    highs.silent()
    assert highs.readModel(str(path)) != highspy.HighsStatus.kError
    highs.run()
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return highs.getObjectiveValue()


def glpk_optimum(path, *options):
    require_program("glpsol")
    answer = path.with_suffix(".glpk")
    run("glpsol", "--lp" if path.suffix == ".lp" else "--freemps", path, "-w", answer, *options)
    return float(re.search(r"^s bas \d+ \d+ f f (\S+)", answer.read_text(), re.M)[1])


def clp_optimum(path):
    require_program("clp")
    return float(re.search(r"Optimal objective (\S+)", run("clp", path, "-solve"))[1])


@pytest.mark.parametrize("tool", ["highspy", "ortools", "pulp", "pyomo"])
def test_we_read_modelling_tools(tool, tmp_path):
    require_package(tool)
    run(sys.executable, Path(__file__).with_name("peer_writers.py"), tool, cwd=tmp_path)
    of_mps, of_lp = (optimum(tmp_path / name) for name in ("model.mps", "model.lp"))
    is_negated = tool == "pulp" and int(version("pulp").split(".")[0]) >= 4
    assert [-of_mps if is_negated else of_mps, of_lp] == pytest.approx([11, 11])


@netlib
@both_formats
def test_netlib_there_and_back(row, format, tmp_path):
    ours, expected = tmp_path / f"ours.{format}", pytest.approx(float(row["objective"]), rel=1e-8)
    sx.write(sx.read(row["path"]), ours)
    assert optimum(ours) == expected
    assert [highs_optimum(ours), clp_optimum(ours)] == [expected] * 2
    theirs = {option: tmp_path / option[2:] for option in ("--wmps", "--wfreemps", "--wlp")}
    if b"[" in ours.read_bytes():  # GLPK's LP writer would give x[ and x( the same name
        del theirs["--wlp"]
    assert glpk_optimum(ours, *(part for pair in theirs.items() for part in pair)) == expected
    assert [optimum(path) for path in theirs.values()] == [expected] * len(theirs)


@both_formats
def test_peers_read_repaired_names(format, tmp_path):
    model, path = tricky_model(), tmp_path / f"a.{format}"
    sx.write(model, path)
    assert highs_optimum(path) == glpk_optimum(path) == model.c @ model.row_lower
    assert clp_optimum(path) == model.c @ model.row_lower


@pytest.mark.parametrize("name", ["IEEE 14", "modified IEEE 14", "n" * 200])
def test_clp_reads_any_name_of_a_model(name, tmp_path):
    sx.write(sx.Model([1], [[1]], 2, name=name), tmp_path / "a.mps")
    assert clp_optimum(tmp_path / "a.mps") == 2


@both_formats
@pytest.mark.parametrize("size", [1e-3, 1, 1e7])
def test_peers_read_both_sides_of_a_row(format, size, tmp_path):
    limit, path = size / np.arange(3.0, 43.0), tmp_path / f"a.{format}"
    model = sx.Model([1, -1] * 20, np.eye(40), -limit, limit, -np.inf)
    sx.write(model, path)
    optima = [peer(path) for peer in (clp_optimum, glpk_optimum, highs_optimum)]
    assert optima == pytest.approx([-limit.sum()] * 3, rel=1e-7)
    if format == "mps":
        assert_same_numbers(sx.read(path), model)


def test_long_names_in_a_basis_are_read_whole_or_shortened(tmp_path):
    model = sx.Model([1], [[1]], 2, row_names=["r " * 100], col_names=["c" * 200])
    sx.write_basis(model, sx.solve(model).basis, tmp_path / "short.bas")
    (tmp_path / "whole.bas").write_text(f"NAME\n XL {'c' * 200} {'r_' * 100}\nENDATA\n")
    for name in ("short.bas", "whole.bas"):
        assert sx.read_basis(tmp_path / name, model).col_status.tolist() == [sx.BasisStatus.BASIC]


@both_formats
def test_highs_reads_sense_constant_and_odd_rows(format, tmp_path):
    inf = float("inf")
    model = sx.Model(
        [1, 2, 0], [[1, 1, 0], [0, 0, 0], [1, -1, 0]], [-0.1, -1, -inf], [0.7, inf, inf],
        [-inf, -3, 0], [inf, -1, inf], maximize=True, offset=10,
    )  # fmt: skip
    sx.write(model, tmp_path / f"a.{format}")
    assert highs_optimum(tmp_path / f"a.{format}") == pytest.approx(9.7)


def test_a_constant_that_glpk_wrote(tmp_path):
    sx.write(sx.Model([1], [[1]], 2, offset=-5), tmp_path / "a.mps")
    written = tmp_path / "b.mps", tmp_path / "b.lp"
    theirs = glpk_optimum(tmp_path / "a.mps", "--wmps", written[0], "--wlp", written[1])
    assert [optimum(path) for path in written] == [theirs, theirs] == [7, 7]


@netlib
def test_bases_are_exchanged_with_clp(row, tmp_path):
    require_program("clp")
    model = sx.read(row["path"])
    sx.write(model, tmp_path / "a.mps")
    sx.write_basis(model, sx.solve(model).basis, tmp_path / "ours.bas")
    start = "clp", "a.mps", "-presolve", "off"
    log = run(*start, "-basisIn", "ours.bas", "-primalSimplex", cwd=tmp_path)
    objective, iterations = re.search(r"Optimal objective (\S+) - (\d+) iterations", log).groups()
    assert (float(objective), int(iterations)) == (pytest.approx(float(row["objective"])), 0)

    run(*start, "-dualSimplex", "-basisOut", "theirs.bas", cwd=tmp_path)
    result = sx.solve(model, basis=sx.read_basis(tmp_path / "theirs.bas", model))
    assert (result.objective, result.iterations) == (pytest.approx(float(row["objective"])), 0)
