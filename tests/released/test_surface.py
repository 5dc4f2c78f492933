"""A program written against a release keeps working: names, flags and keys may only be added."""

import argparse
import csv
import io
import json
import re
import subprocess
import sys
import tomllib
from functools import reduce
from inspect import Parameter, signature
from math import inf
from pathlib import Path
from pkgutil import resolve_name
from types import SimpleNamespace

import pytest

import sparsimplex as sx
from sparsimplex.cli.main import main
from sparsimplex.netlib.command import main as netlib_main
from tests.optional import import_extra, require_package

FOLDER = Path(__file__).resolve().parent
ROOT = FOLDER.parent.parent
LINES = re.findall(r"^(\w[\w.]*)(.*(?:\n .*)*)", (FOLDER / "surface.txt").read_text(), re.MULTILINE)
METHODS = ("auto", "primal", "dual", "barrier")
PRICING_RULES = ("auto", "steepest-edge", "devex", "dantzig", "partial", "bland")

FEASIBLE = sx.Model([3, 5], [[1, 0], [0, 2], [3, 2]], row_upper=[4, 12, 18], maximize=True)
INFEASIBLE = sx.Model([1, 1], [[1, 1]], row_lower=9, col_upper=4)


# Names and arguments


def first_progress():
    seen = []

    def record(progress):  # its `x` can be read during the callback only
        names = (name for name in dir(progress) if not name.startswith("_"))
        seen.append(SimpleNamespace(**{name: getattr(progress, name) for name in names}))

    sx.solve(FEASIBLE, presolve=False, callback=record)
    return seen[0]


# Members are looked up on what a program gets, so that a field may become a property.
INSTANCES = {
    "Basis": lambda: sx.solve(FEASIBLE).basis,
    "BasisStatus": lambda: sx.BasisStatus,
    "BoundChange": lambda: sx.find_relaxation(INFEASIBLE).changes[0],
    "Compromise": lambda: sx.solve_in_order(FEASIBLE, [[1, 0]]),
    "IIS": lambda: sx.find_iis(INFEASIBLE),
    "Model": lambda: FEASIBLE,
    "ParametricPath": lambda: sx.parametric_path(FEASIBLE, c=[1, 0]),
    "Progress": first_progress,
    "Ranging": lambda: sx.ranging(FEASIBLE, sx.solve(FEASIBLE)),
    "ReadError": lambda: sx.ReadError("plan.mps", 1, "cause"),
    "Quality": lambda: sx.solve(FEASIBLE).quality,
    "Relaxation": lambda: sx.find_relaxation(INFEASIBLE),
    "Result": lambda: sx.solve(FEASIBLE),
    "Solver": lambda: sx.Solver(FEASIBLE),
    "SparseLU": lambda: sx.SparseLU([[2.0]]),
    "Status": lambda: sx.Status,
    "Step": lambda: sx.Vertex(FEASIBLE, [2, 3, 4]).step(0),
    "Verification": lambda: sx.verify(FEASIBLE, sx.solve(FEASIBLE)),
    "Vertex": lambda: sx.Vertex(FEASIBLE, [2, 3, 4]),
}


def plug_in(library, name="Sparsimplex"):
    require_package(library)
    return getattr(import_extra(f"sparsimplex.interfaces.{library}"), name)


def find(path):
    name, *members = path.split(".")
    if name == "interfaces":
        library, name, *members = members
        return reduce(getattr, members, plug_in(library)()) if members else plug_in(library, name)
    assert name in (*sx.__all__, "BoundChange")  # which programs only ever receive
    return reduce(getattr, members, INSTANCES[name]()) if members else getattr(sx, name)


def with_arguments(text):
    return eval(f"(lambda {text}: None)", {"inf": inf})


def broken_arguments(released, current):
    """The names of the arguments over which a call of `released` fails or differs in `current`."""
    old, new = (
        {name: value for name, value in signature(function).parameters.items() if name[0] != "_"}
        for function in (released, current)
    )

    def is_kept(argument):
        if argument.kind == Parameter.VAR_KEYWORD:
            return any(other.kind == Parameter.VAR_KEYWORD for other in new.values())
        now = new.get(argument.name)
        if now is None or now.kind not in (argument.kind, Parameter.POSITIONAL_OR_KEYWORD):
            return False
        moved = list(old).index(argument.name) != list(new).index(argument.name)
        if moved and argument.kind != Parameter.KEYWORD_ONLY:
            return False
        if argument.default is ...:
            return now.default is not Parameter.empty
        return argument.default is Parameter.empty or argument.default == now.default

    def is_required(argument):
        variadic = argument.kind in (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)
        return argument.default is Parameter.empty and not variadic

    broken = [name for name in old if not is_kept(old[name])]
    return broken + [name for name in new if name not in old and is_required(new[name])]


@pytest.mark.parametrize(("path", "detail"), LINES, ids=[path for path, _ in LINES])
def test_a_released_name_stays(path, detail):
    current = find(path)
    if detail.startswith("("):
        assert broken_arguments(with_arguments(detail[1:-1]), current) == []
    elif detail:
        assert current == eval(detail.removeprefix(" = "))
    else:
        assert "." not in path or not callable(current), "an attribute has become a method"


@pytest.mark.parametrize(
    ("arguments", "broken"),
    [
        ("a, b=1, *, c=2, d=..., **rest", []),
        ("a=0, b=1, new=3, *, newer=4, d=(), c=2, **others", []),
        ("a, b=1, c=2, d=None, **rest", []),
        ("a, *, c=2, d=..., **rest", ["b"]),
        ("a, b=1, *, d=..., **rest", ["c"]),
        ("a, new=3, b=1, *, c=2, d=..., **rest", ["b"]),
        ("renamed, b=1, *, c=2, d=..., **rest", ["a", "renamed"]),
        ("a, *, b=1, c=2, d=..., **rest", ["b"]),
        ("a, /, b=1, *, c=2, d=..., **rest", ["a"]),
        ("a, b=5, *, c, d, **rest", ["b", "c", "d"]),
        ("a, b=1, *, c=2, d=..., new, **rest", ["new"]),
        ("a, b=1, *, c=2, d=...", ["rest"]),
    ],
)
def test_the_comparison_allows_additions_only(arguments, broken):
    released = with_arguments("a, b=1, *, c=2, d=..., **rest")
    assert broken_arguments(released, with_arguments(arguments)) == broken


@pytest.mark.parametrize(
    "path",
    [
        "model.Model",
        "basis.Basis",
        "basis.BasisStatus",
        "result.Result",
        "result.Status",
        "errors.ReadError",
        "errors.SparsimplexWarning",
    ],
)
def test_a_class_stays_where_pickles_look_for_it(path):
    assert resolve_name(f"sparsimplex.{path}") is getattr(sx, path.partition(".")[2])


def test_classes_keep_their_behaviour_as_python_types():
    assert issubclass(sx.ReadError, ValueError)
    assert issubclass(sx.SparsimplexWarning, UserWarning)
    assert (str(sx.Status.OPTIMAL), int(sx.BasisStatus.UPPER)) == ("optimal", 2)
    assert tuple(sx.Step(4.0, 2, 1)) == (4.0, 2, 1)
    assert sx.Verification(ok=True)
    assert not sx.Verification(ok=False)
    assert len({sx.Basis([0], [1]), sx.Basis([0], [1])}) == 1


# Options and statistics

SOLVE_OPTIONS = {
    name: argument.default
    for name, argument in signature(with_arguments(dict(LINES)["solve"][1:-1])).parameters.items()
    if name != "model"
}


@pytest.mark.parametrize("method", METHODS)
def test_a_method_stays(method):
    assert sx.solve(FEASIBLE, method=method).objective == pytest.approx(36)


@pytest.mark.parametrize("pricing", PRICING_RULES)
def test_a_pricing_rule_stays(pricing):
    assert sx.solve(FEASIBLE, pricing=pricing).objective == pytest.approx(36)


def test_solver_and_solve_many_take_the_options_of_solve():
    assert sx.Solver(FEASIBLE, **SOLVE_OPTIONS).solve().status == "optimal"
    assert sx.solve_many([FEASIBLE], **SOLVE_OPTIONS)[0].status == "optimal"


def test_a_batch_keeps_its_table():
    require_package("pandas")
    assert list(sx.solve_many([FEASIBLE]).to_pandas()["status"]) == ["optimal"]


def test_plot_solve_takes_the_options_of_solve():
    require_package("matplotlib")
    result, figure = sx.plot_solve(FEASIBLE, **SOLVE_OPTIONS)
    assert result.status == "optimal"
    assert figure.axes


@pytest.mark.parametrize("library", ["cvxpy", "pulp"])
def test_a_plug_in_takes_the_options_of_solve(library):
    plug_in(library)(**SOLVE_OPTIONS)


def test_pyomo_finds_the_plug_in_and_passes_its_arguments():
    solver_class, pyomo = plug_in("pyomo"), import_extra("pyomo.environ")
    model = pyomo.ConcreteModel()
    model.x = pyomo.Var(bounds=(2, 3))
    model.cost = pyomo.Objective(expr=model.x)
    solver = pyomo.SolverFactory("sparsimplex")
    ignored = "keepfiles logfile report_timing solnfile suffixes symbolic_solver_labels"
    solver.solve(model, options=SOLVE_OPTIONS, **dict.fromkeys(ignored.split()))
    assert isinstance(solver, solver_class)
    assert solver.result.objective == 2


def missing(keys, mapping):
    return [key for key in keys.split() if key not in mapping]


def test_the_statistics_stay():
    stats = sx.solve(FEASIBLE).stats
    assert not missing("factorizations updates primal_iterations basis_repairs repairs", stats)
    assert not missing("presolve setup simplex postsolve check", stats["seconds"])
    rules = """singleton_rows doubleton_equations decided_rows fixed_columns free_singletons
        substitutions dominated_columns slack_columns parallel_rows parallel_columns tight_rows
        rows_removed columns_removed"""
    assert not missing(rules, stats["presolve"])


def test_the_statistics_of_the_barrier_stay():
    stats = sx.solve(FEASIBLE, method="barrier", presolve=False).stats
    assert not missing("iterations primal_pushes dual_pushes simplex_took_over", stats["barrier"])
    assert not missing("barrier crossover", stats["seconds"])


def test_the_statistics_of_an_exact_proof_stay():
    stats = sx.solve(FEASIBLE, exact=True).stats
    assert not missing("bases refinements pivots", stats["exact"])
    assert "exact" in stats["seconds"]


# linprog

PROGRAM = [-3, -5], [[1, 0], [0, 2], [3, 2]], [4, 12, 18]
SHARED_OPTIONS = {
    "maxiter": 100,
    "time_limit": 60,
    "presolve": False,
    "disp": False,
    "primal_feasibility_tolerance": 1e-8,
    "dual_feasibility_tolerance": 1e-8,
    "ipm_optimality_tolerance": 1e-8,
    "mip_rel_gap": 0,
    "mip_max_nodes": 1,
}
LEGACY_OPTIONS = {"tol": 1e-9, "autoscale": False, "rr": True, "rr_method": None}
LINPROG_OPTIONS = {
    "highs": {},
    "highs-ds": {},
    "highs-ipm": {},
    "simplex": {**LEGACY_OPTIONS, "bland": True},
    "revised simplex": {**LEGACY_OPTIONS, "pivot": "bland", "maxupdate": 10, "mast": False},
    "interior-point": {
        **LEGACY_OPTIONS,
        **dict.fromkeys(("ip", "pc", "cholesky", "lstsq", "sparse", "sym_pos"), True),
        "alpha0": 0.99,
        "beta": 0.1,
        "permc_spec": "COLAMD",
    },
}
no_ignored_option = pytest.mark.filterwarnings("error::scipy.optimize.OptimizeWarning")


@no_ignored_option
@pytest.mark.parametrize("method", LINPROG_OPTIONS)
def test_linprog_keeps_its_methods_and_options(method):
    options = SHARED_OPTIONS | LINPROG_OPTIONS[method]
    first = sx.linprog(*PROGRAM, method=method, options=options)
    again = sx.linprog(*PROGRAM, method=method, options={"basis": first.basis})
    assert [first.fun, again.fun] == pytest.approx([-36, -36])


@no_ignored_option
@pytest.mark.parametrize("rule", ["dantzig", "devex", "steepest", "steepest-devex"])
def test_linprog_keeps_its_pricing_rules(rule):
    assert sx.linprog(*PROGRAM, options={"simplex_dual_edge_weight_strategy": rule}).success


def test_linprog_keeps_its_keys():
    states = []
    result = sx.linprog(*PROGRAM, callback=states.append, options={"presolve": False})
    shared = "x fun slack con nit status success message"
    own = "crossover_nit basis mip_node_count mip_dual_bound mip_gap"
    assert not missing(f"{shared} {own}", result)
    for part in ("ineqlin", "eqlin", "lower", "upper"):
        assert not missing("residual marginals", result[part])
    for state in (states[0], states[-1]):
        assert not missing(f"{shared} phase complete", state)


def test_linprog_keeps_its_status_codes():
    assert sx.linprog(*PROGRAM).status == 0
    assert sx.linprog(*PROGRAM, options={"maxiter": 0, "presolve": False}).status == 1
    assert sx.linprog([1], [[1]], [-1]).status == 2
    assert sx.linprog([-1], [[-1]], [1]).status == 3


# The commands

SWITCHES = "-h --help --version --no-presolve --no-scale --exact --check --ranging --iis --relax"
SWITCHES += " --no-crossover --values"
# Each flag that takes a value, with its default and its choices or a value that it accepts.
FLAGS = {
    "--method": ("auto", METHODS),
    "--pricing": ("auto", PRICING_RULES),
    "--format": ("table", ["table", "json", "csv"]),
    "--time-limit": (None, ["1.5"]),
    "--iteration-limit": (None, ["10"]),
    "--primal-tolerance": (1e-7, ["1e-9"]),
    "--dual-tolerance": (1e-7, ["1e-9"]),
    "--threads": (None, ["2"]),
    "--seed": (0, ["3"]),
    "--basis": (None, ["plan.bas"]),
    "--write-basis": (None, ["plan.bas"]),
    "--solution-dir": (None, ["out"]),
    "--convert": (None, ["plan.lp"]),
    "--plot": (None, ["plan.png"]),
    "--jobs": (1, ["2"]),
    "--scheduler": (None, ["ADDRESS"]),
}
COLUMNS = "file status objective iterations seconds message rows columns nonzeros"


@pytest.fixture
def models(tmp_path, monkeypatch):
    """Two of them have the name and size of a Netlib problem, and nothing else of it."""
    monkeypatch.chdir(tmp_path)
    sx.write(FEASIBLE, "feasible.mps")
    sx.write(INFEASIBLE, "infeasible.mps")
    sx.write(sx.Model([1] * 32, [[1] * 32] * 27, row_lower=1), "afiro.mps")
    sx.write(sx.Model([1] * 8, [[1] * 8] * 8, row_upper=-1), "galenet.mps")


@pytest.fixture
def parser_of(monkeypatch):
    def capture(command, *arguments):
        parsers = []
        monkeypatch.setattr(argparse.ArgumentParser, "print_help", lambda it: parsers.append(it))
        with pytest.raises(SystemExit, match=r"^0$"):
            command([*arguments, "--help"])
        return parsers[0]

    return capture


@pytest.fixture
def report(models, capsys):
    def run(words):
        main([*words.split(), "--format", "json"])
        return json.loads(capsys.readouterr().out)

    return run


def exit_status(command, words):
    try:
        return command(words.split())
    except SystemExit as stop:
        return stop.code


def in_order(keys, mapping):
    return [key for key in mapping if key in keys.split()] == keys.split()


def test_the_flags_stay(parser_of):
    parser = parser_of(main)
    actions = parser._option_string_actions
    assert (actions["-j"], actions["-v"]) == (actions["--jobs"], actions["--verbose"])
    for flag in [*SWITCHES.split(), "--verbose"]:
        assert actions[flag].nargs == 0, flag
        assert actions[flag].default != actions[flag].const, flag
    for flag, (default, values) in FLAGS.items():
        assert actions[flag].default == default, flag
        for value in values:
            parser.parse_args(["first.mps", "second.mps", flag, value])


def test_the_flags_of_the_fetcher_stay(parser_of, tmp_path):
    parser = parser_of(netlib_main, "--from", str(tmp_path))
    assert not missing("-h --help --from --to --infeasible", parser._option_string_actions)
    assert "SPARSIMPLEX_NETLIB_FROM" in parser.format_help()


@pytest.mark.usefixtures("models")
@pytest.mark.parametrize(
    ("words", "status", "written"),
    [
        ("", 0, "data/netlib/afiro.mps"),
        ("--infeasible", 0, "data/netlib/infeasible/galenet.mps"),
        ("--to out afiro", 0, "out/afiro.mps"),
        ("afiro adlittle", 1, "data/netlib/afiro.mps"),
        ("unheard-of", 2, None),
    ],
)
def test_the_fetcher_keeps_its_folders_and_exit_statuses(words, status, written):
    assert exit_status(netlib_main, f"--from . {words}") == status
    assert written is None or Path(written).is_file()


def test_the_console_script_stays():
    scripts = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["scripts"]
    assert resolve_name(scripts["sparsimplex"]) is main


@pytest.mark.parametrize(
    ("module", "words", "status"),
    [("sparsimplex", ["gone.mps"], 2), ("sparsimplex.netlib", ["afiro", "--from", "tests"], 1)],
)
def test_a_command_runs_as_a_module(module, words, status, tmp_path):
    target = "--to" if module.endswith("netlib") else "--solution-dir"
    command = [sys.executable, "-m", module, *words, target, tmp_path]
    process = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=60)
    assert process.returncode == status
    assert words[0] in process.stderr


@pytest.mark.usefixtures("models")
@pytest.mark.parametrize(
    ("words", "status"),
    [
        ("feasible.mps infeasible.mps", 0),
        ("--version", 0),
        ("feasible.mps --no-presolve --iteration-limit 0", 1),
        ("afiro.mps --check", 1),
        ("feasible.mps gone.mps", 2),
        ("feasible.mps --unheard-of", 2),
    ],
)
def test_an_exit_status_stays(words, status):
    assert exit_status(main, words) == status


@pytest.mark.usefixtures("models")
@pytest.mark.parametrize(("error", "status"), [(KeyboardInterrupt, 130), (BrokenPipeError, 141)])
def test_the_exit_status_of_a_stopped_command_stays(error, status, monkeypatch):
    class Output(io.StringIO):
        def write(self, text):
            raise error

    monkeypatch.setattr(sys, "stdout", Output())
    assert main(["feasible.mps", "--format", "json"]) == status


@pytest.mark.usefixtures("models")
@pytest.mark.parametrize(
    ("flags", "keys"),
    [
        ("", ""),
        ("--check", "check reference"),
        ("--exact", "exact_objective"),
        ("--solution-dir out", "solution"),
        ("--solution-dir out --exact --check", "check reference exact_objective solution"),
    ],
)
def test_csv_columns_keep_their_places_and_json_keys_their_order(flags, keys, report, capsys):
    assert in_order(f"{COLUMNS} {keys}", report(f"feasible.mps {flags}"))
    main(f"feasible.mps {flags} --format csv".split())
    headings, _ = csv.reader(capsys.readouterr().out.splitlines())
    released = f"{COLUMNS} {keys}".split()
    assert headings[: len(released)] == released


def test_the_keys_of_ranging_stay(report):
    ranging = report("feasible.mps --ranging")["ranging"]
    assert in_order("columns rows", ranging)
    assert in_order("name value cost cost_lower cost_upper", ranging["columns"][0])
    assert in_order("name dual rhs rhs_lower rhs_upper", ranging["rows"][0])


def test_the_keys_of_iis_stay(report):
    iis = report("infeasible.mps --iis")["iis"]
    assert in_order("rows columns irreducible", iis)
    for part, side in (("rows", "lower"), ("columns", "upper")):
        assert in_order("name side bound", iis[part][0])
        assert iis[part][0]["side"] == side


def test_the_keys_of_a_relaxation_stay(report):
    relaxation = report("infeasible.mps --no-dualize --relax --weight C*=inf")["relaxation"]
    assert in_order("status cost rows columns", relaxation)
    assert in_order("name side bound new_bound", relaxation["rows"][0])


@pytest.mark.parametrize(
    ("name", "status", "check"),
    [
        ("feasible", "optimal", "verified"),
        ("galenet", "infeasible", "ok"),
        ("afiro", "optimal", "mismatch"),
        ("gone", "error", None),
    ],
)
def test_the_words_of_a_report_stay(name, status, check, report):
    record = report(f"{name}.mps --check")
    assert (record["status"], record["check"]) == (status, check)


def test_written_files_keep_their_names(report):
    record = report("feasible.mps --solution-dir out --write-basis .")
    assert Path(record["solution"]).samefile("out/feasible.sol")
    assert Path("feasible.bas").is_file()
    assert report("feasible.mps --basis .")["status"] == "optimal"
