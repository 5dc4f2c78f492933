"""Labelled input gives the model that the same numbers give as lists in the model's order."""

import pytest

import sparsimplex as sx
from tests.editing.test_conveniences import WORKSHOP
from tests.io.samples import assert_same, with_warnings
from tests.optional import import_extra

pandas = import_extra("pandas")
pytestmark = pytest.mark.filterwarnings("error")

ROWS, COLS, NEW = WORKSHOP.row_names, WORKSHOP.col_names, ("one", "two", "three")
VALUES, MATRIX = [7, 1, 4], [[1, 2, 3], [4, 5, 6], [7, 8, 0]]
SHUFFLE = [2, 0, 1]


def edited(method, *arguments, **keywords):
    solver = sx.Solver(WORKSHOP)
    getattr(solver, method)(*arguments, **keywords)
    return solver.model


def as_costs(values):
    return WORKSHOP.replace(c=list(values))


def built(name):
    return lambda v: sx.Model(**{"c": 1, name: v}, A=MATRIX, row_names=ROWS, col_names=iter(COLS))


SHORT = WORKSHOP.replace(col_lower=5)
VECTORS = {
    **{name: (COLS, built(name)) for name in ("c", "col_lower", "col_upper")},
    **{name: (ROWS, built(name)) for name in ("row_lower", "row_upper")},
    "replace": (COLS, lambda v: WORKSHOP.replace(c=v)),
    "set_objective": (COLS, lambda v: edited("set_objective", v)),
    "set_costs": (COLS, lambda v: edited("set_costs", slice(None), v)),
    "selection": (COLS[::-1], lambda v: edited("set_costs", [2, 1, 0], v)),
    "set_col_bounds": (COLS, lambda v: edited("set_col_bounds", COLS, lower=v)),
    "set_row_bounds": (ROWS, lambda v: edited("set_row_bounds", ROWS, upper=v)),
    "in a row": (COLS, lambda v: edited("set_coefficients", "saw", COLS, v)),
    "in a column": (ROWS, lambda v: edited("set_coefficients", ROWS, 1, v)),
    "pairs by row": (ROWS, lambda v: edited("set_coefficients", ROWS, COLS, v)),
    "pairs by column": (COLS, lambda v: edited("set_coefficients", ROWS, COLS, v)),
    "new row": (COLS, lambda v: edited("add_rows", v)),
    "new column": (ROWS, lambda v: edited("add_cols", 1, v)),
    "new costs": (NEW, lambda v: edited("add_cols", v, MATRIX, names=iter(NEW))),
    "new lower": (NEW, lambda v: edited("add_cols", 0, MATRIX, v, names=NEW)),
    "new upper": (NEW, lambda v: edited("add_rows", MATRIX, upper=v, names=NEW)),
    "path": (ROWS, lambda v: as_costs(sx.parametric_path(WORKSHOP, rhs=v, stop=1).x[-1])),
    "in order": (COLS, lambda v: sx.solve_in_order(WORKSHOP, [v]).model),
    "relaxation": (ROWS, lambda v: as_costs([sx.find_relaxation(SHORT, row_upper=v).cost] * 3)),
}
vectors = pytest.mark.parametrize(("names", "call"), VECTORS.values(), ids=VECTORS)


@vectors
def test_names_are_matched_in_any_order(names, call):
    assert_same(call(pandas.Series(VALUES, names).iloc[SHUFFLE]), call(VALUES))


@vectors
@pytest.mark.parametrize("labels", [[2, 0, 1], ["c", "a", "b"], [("a", 1), ("c", 0), ("b", 0)]])
def test_other_labels_go_by_position(names, call, labels):
    assert_same(call(pandas.Series(VALUES, labels)), call(VALUES))


@pytest.mark.parametrize("way", ["c", "row_lower", "set_costs", "new row", "path", "relaxation"])
@pytest.mark.parametrize("respell", [str.upper, " {}".format])
def test_respelt_names_in_another_order_go_by_position_with_a_warning(way, respell):
    names, call = VECTORS[way]
    series = pandas.Series(VALUES, [*map(respell, names)])
    assert_same(call(series), call(VALUES))
    with pytest.warns(sx.SparsimplexWarning, match=f"by position.*did you mean '{names[2]}'"):
        model = call(series.iloc[SHUFFLE])
    assert_same(model, call([VALUES[place] for place in SHUFFLE]))


def test_a_dict_is_refused_with_what_to_give():
    with pytest.raises(ValueError, match=r"row_upper .* is a dict; give .* a pandas Series"):
        WORKSHOP.replace(row_upper={"saw": 1})


@vectors
@pytest.mark.parametrize("is_repeat", [False, True])
def test_a_partial_match_goes_by_position_with_a_warning(names, call, is_repeat):
    series = pandas.Series(VALUES, [names[1], names[0], names[0] if is_repeat else "slip"])
    with pytest.warns(sx.SparsimplexWarning, match="2 of 3 names.*by position") as caught:
        model = call(series)
    assert_same(model, call(VALUES))
    (warning,) = caught
    assert ("is repeated" if is_repeat else "'slip' is no name") in str(warning.message)
    assert warning.filename == __file__


@pytest.mark.parametrize(
    ("rows", "cols", "call"),
    [
        (ROWS, COLS, lambda A: WORKSHOP.replace(A=A)),
        (NEW, COLS, lambda A: edited("add_rows", A, names=iter(NEW))),
        (ROWS, NEW, lambda A: edited("add_cols", 0, A, names=NEW)),
    ],
)
def test_each_dimension_of_a_frame_is_matched_alone(rows, cols, call):
    frame = pandas.DataFrame(MATRIX, rows, cols)
    shuffled = frame.iloc[SHUFFLE, ::-1]
    for given in (
        shuffled,
        frame.iloc[:, SHUFFLE].reset_index(drop=True),
        shuffled.convert_dtypes(),
    ):
        assert_same(call(given), call(MATRIX))
    assert_same(call(import_extra("xarray").DataArray(shuffled)), call(MATRIX))


def test_a_model_without_names_goes_by_position():
    costs = pandas.Series(VALUES, ["C1", "C0", "C2"])
    assert_same(sx.Model(costs, MATRIX), sx.Model(VALUES, MATRIX))


def test_some_of_the_names_are_a_mapping_where_one_is_allowed():
    some = pandas.Series({"shelf": 4, "door": 7})
    for method in ("set_objective", "add_rows"):
        assert_same(edited(method, some), edited(method, [7, 0, 4]))
    assert edited("set_objective", some[some > 9]).c.tolist() == [0, 0, 0]
    costs = [sx.find_relaxation(SHORT, col_lower=given).cost for given in (some, [7, 1, 4])]
    assert costs[0] == costs[1]
    with pytest.raises(ValueError, match=r"c has 2 labels.*'window' is missing"):
        WORKSHOP.replace(c=some)
    with pytest.raises(ValueError, match="'dor' is no name"):
        edited("set_objective", pandas.Series({"dor": 1}))


def test_the_wanted_names_are_picked_from_more():
    prices = pandas.Series(VALUES, COLS).iloc[SHUFFLE]
    assert edited("set_costs", ["window", "door"], prices).c.tolist() == [7, 1, 1]
    prices["stool"] = 9
    model, (message,) = with_warnings(lambda: WORKSHOP.replace(c=prices))
    assert (model.c.tolist(), "'stool' is no name" in message) == (VALUES, True)


def test_the_names_of_other_columns_are_in_doubt():
    with pytest.warns(sx.SparsimplexWarning, match="'door' is missing.*by position"):
        assert edited("set_costs", ["door"], pandas.Series({"shelf": 9})).c.tolist() == [9, 5, 1]


def test_a_mask_goes_by_its_labels_and_in_their_order():
    prices = pandas.Series(VALUES, COLS).iloc[SHUFFLE]
    dear = prices > 2
    assert edited("delete_cols", dear).col_names == ("window",)
    for values in (prices, prices[dear], prices[dear].to_numpy()):
        assert edited("set_costs", dear, values).c.tolist() == [7, 5, 4]


def test_coefficients_labelled_by_pairs():
    entries = pandas.DataFrame(MATRIX, ROWS, COLS).stack()
    rows, cols = zip(*entries.index, strict=True)
    for values in (entries.iloc[::-1], entries.droplevel(0), entries.droplevel(1)):
        assert edited("set_coefficients", rows, cols, values).A.toarray().tolist() == MATRIX
