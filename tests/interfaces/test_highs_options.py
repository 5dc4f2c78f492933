import pytest

from sparsimplex.interfaces.running import spelled_options
from sparsimplex.options import Options


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ({"solver": "ipm", "run_crossover": "off"}, {"method": "barrier", "crossover": False}),
        ({"solver": "simplex"}, {"method": "dual"}),
        ({"solver": "simplex", "simplex_strategy": "4"}, {"method": "primal"}),
        ({"solver": "ipm", "method": "dual"}, {"method": "dual"}),
        ({"solver": "choose", "presolve": "choose", "parallel": "on", "mip_rel_gap": 0.1}, {}),
        ({"presolve": "off", "parallel": "off"}, {"presolve": False, "threads": 1}),
        ({"log_to_console": True}, {"verbose": True}),
        ({"log_to_console": True, "output_flag": "false"}, {}),
        ({"simplex_iteration_limit": 7, "random_seed": 3}, {"iteration_limit": 7, "seed": 3}),
        ({"primal_feasibility_tolerance": "1e-5"}, {"primal_tolerance": 1e-5}),
        ({"dual_feasibility_tolerance": 1e-5}, {"dual_tolerance": 1e-5}),
    ],
)
def test_highs_words_mean_ours(given, meant):
    assert spelled_options(given) == Options(**meant)


@pytest.mark.parametrize(
    ("given", "cause"),
    [({"solver": "newton"}, "solver must be one of"), ({"objective_bound": 3}, "no option")],
)
def test_what_has_no_counterpart_is_refused(given, cause):
    with pytest.raises(ValueError, match=cause):
        spelled_options(given)
