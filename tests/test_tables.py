"""Labels go in with a table and come out with one. The shop has x = (3, 1), duals (2, 1)."""

import pickle
from html.parser import HTMLParser

import numpy as np
import pytest
from scipy import sparse

import sparsimplex as sx
from tests.optional import import_extra
from tests.processes import output_of

pd = import_extra("pandas")
pytestmark = pytest.mark.filterwarnings("error")

MATRIX, COSTS, LIMITS = [[1, 1], [1, 3]], [3, 5], [4, 6]
INDEXES = {
    "text": pd.Index(["b", "a"]),
    "named": pd.Index(["b", "a"], name="thing"),
    "integers": pd.Index([2030, 2020]),
    "reversed positions": pd.Index([1, 0]),
    "categories": pd.CategoricalIndex(["b", "a"]),
    "pairs": pd.MultiIndex.from_tuples([(1, 1), (0, 1)]),
    "floats": pd.Index([0.5, 2.0]),
    "days": pd.date_range("2030-01-01", periods=2),
    "hours": pd.date_range("2030-01-01", periods=2, freq="h", tz="Europe/Oslo", name="hour"),
    "months": pd.period_range("2030-01", periods=2, freq="M"),
    "intervals": pd.interval_range(0, 2),
    "levels": pd.MultiIndex.from_tuples([("north", 1), ("south", 1)], names=["site", "year"]),
}


def shop(rows=("saw", "lathe"), cols=("door", "window"), order=slice(None)):
    A = pd.DataFrame(MATRIX, pd.Index(rows) if type(rows) is tuple else rows, cols)
    c, limits = pd.Series(COSTS, A.columns).iloc[order], pd.Series(LIMITS, A.index).iloc[order]
    return sx.Model(c, A, row_upper=limits, maximize=True)


@pytest.mark.parametrize("index", INDEXES.values(), ids=INDEXES)
def test_labels_are_matched_and_come_back_as_they_went_in(index):
    order = slice(None) if index.tolist() == [1, 0] else [1, 0]
    model = pickle.loads(pickle.dumps(shop(index, index, order)))
    for result in (sx.solve(model), sx.Solver(model).solve(), sx.solve(model, exact=True)):
        columns, rows = pickle.loads(pickle.dumps(result)).to_pandas()
        pd.testing.assert_series_equal(columns["value"], pd.Series([3.0, 1.0], index, name="value"))
        pd.testing.assert_series_equal(rows["upper"], pd.Series([4.0, 6.0], index, name="upper"))
        assert [result.value(index[1]), *result.dual(index[::-1])] == pytest.approx([1, 1, 2])
    pd.testing.assert_index_equal(sx.ranging(model, result).to_pandas().rows.index, index)


def test_the_two_tables():
    columns, rows = (table.round(9) for table in sx.solve(shop()).to_pandas())
    assert columns.loc["door"].to_dict() == {
        "value": 3, "lower": 0, "upper": np.inf, "cost": 3, "reduced_cost": 0, "status": "basic",
    }  # fmt: skip
    assert rows.loc["saw"].to_dict() == {
        "activity": 4, "lower": -np.inf, "upper": 4, "dual": 2, "status": "upper",
    }  # fmt: skip


def test_a_table_has_the_data_of_its_own_solve():
    solver = sx.Solver(shop())
    first = solver.solve()
    solver.set_row_bounds("saw", upper=5)
    solver.add_rows([1, 0], upper=9, names=["glue"])
    assert solver.solve().to_pandas().rows["upper"].to_dict() == {"saw": 5, "lathe": 6, "glue": 9}
    assert first.to_pandas().rows["upper"].tolist() == [4, 6]


def test_results_without_an_optimum():
    short = sx.solve(shop().replace(col_lower=5)).to_pandas()
    assert ("farkas" in short.rows, "value" in short.columns) == (True, False)
    assert "ray" in sx.solve(shop().replace(row_upper=np.inf)).to_pandas().columns
    crossed = sx.solve(sx.Model([1], [[1]], 2, 1)).to_pandas()
    assert crossed.rows.to_dict("list") == {"lower": [2], "upper": [1]}


@pytest.mark.parametrize("labels", [["a", "a"], [0, 1], [1, "1"]], ids=str)
def test_repeated_labels_and_positions_are_no_names(labels):
    model = shop(pd.Index(labels), labels, order=[1, 0])
    assert (model.row_names, model.col_names, model.c.tolist()) == (None, None, [5, 3])


def test_a_series_without_labels_goes_by_position():
    assert sx.Model(pd.Series(COSTS), pd.DataFrame(MATRIX, columns=[9, 0])).c.tolist() == COSTS
    with pytest.warns(sx.SparsimplexWarning, match="c has the labels 0, 1, 2"):
        assert sx.Model(pd.Series(COSTS), pd.DataFrame(MATRIX, columns=[1, 0])).c.tolist() == COSTS


def test_an_edit_takes_labels_and_an_integer_stays_an_index():
    for key in ("days", "levels", "pairs", "months", "reversed positions"):
        index = INDEXES[key]
        for selection in (index[1], [index[1]], index[1:]):
            solver = sx.Solver(shop(cols=index))
            solver.set_costs(selection, 9)
            assert solver.model.c.argmax() == (key != "reversed positions")


def test_new_rows_take_their_labels_from_a_frame():
    solver, new = sx.Solver(shop()), pd.DataFrame([[1, 0], [2, 0]], ["u", "v"], ["door", "window"])
    solver.add_rows(new, upper=pd.Series({"v": 20, "u": 10}))
    solver.add_rows(new, upper=[30, 40])
    assert solver.model.row_names[2:] == ("u", "v", "R4", "R5")
    assert solver.model.row_upper[2:].tolist() == [10, 20, 30, 40]


def test_a_label_as_text():
    hours = pd.date_range("2030-01-01", periods=2, freq="h")
    assert sx.solve(shop(cols=hours)).value(list(map(str, hours))) == pytest.approx([3, 1])
    with pytest.raises(ValueError, match="or a label as text: '2020'"):
        sx.Solver(shop(cols=INDEXES["integers"])).set_costs(2020, 1)


def test_an_unknown_name_suggests_the_nearest():
    result = sx.solve(shop())
    with pytest.raises(KeyError, match="no column named 'Windw'; did you mean 'window'"):
        result.value(["door", "Windw"])
    with pytest.raises(KeyError, match="did you mean 'lathe'"):
        sx.ranging(shop(), result).rhs_range("late")
    with pytest.raises(KeyError, match="did you mean 'saw'"):
        result.dual("sow")
    with pytest.raises(ValueError, match="did you mean 'door'"):
        sx.Solver(shop()).set_costs("dor", 1)


def test_the_tables_of_the_analyses():
    model = shop(cols=INDEXES["levels"])
    short = model.replace(col_lower=[5, 0], row_upper=[4, 9])
    columns, rows = sx.find_iis(short).to_pandas()
    assert columns["bound"].to_dict() == {("north", 1): 5, ("south", 1): 0}
    assert rows.to_dict("index") == {"saw": {"side": "upper", "bound": 4}}
    columns, rows = sx.find_relaxation(short, col_lower=2).to_pandas()
    assert (len(columns), rows.loc["saw"].tolist()) == (0, ["upper", 4, 5])
    path = sx.parametric_path(model, rhs={"saw": -1})
    objective, x, duals = (table.round(9) for table in path.to_pandas())
    assert [*objective.index, *objective["objective"]] == pytest.approx([0, 2, 4, 14, 10, 0])
    assert (x["south", 1].tolist(), duals["saw"].tolist()) == ([1, 2, 0], [2, 5, 5])
    table = sx.solve_many([model, short, "gone.mps"]).to_pandas()
    assert table["status"].tolist() == ["optimal", "infeasible", "error"]
    assert table["objective"].fillna(-1).tolist() == [14, -1, -1]


class Page(HTMLParser):
    def __init__(self, subject):
        super().__init__()
        self.tags, self.texts = set(), []
        self.feed(subject._repr_html_())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, text):
        self.texts.append(text)


def test_names_stay_text_in_a_notebook():
    name = "<script>$a$ & b</script>"
    model = shop(cols=(name, "x"), rows=(name, "y")).replace(name=name)
    result, short = sx.solve(model), model.replace(col_lower=5)
    path = sx.parametric_path(model, rhs=[1, 0])
    subjects = (
        *(model, result, result.to_pandas(), sx.ranging(model, result), path.to_pandas()),
        *(sx.find_iis(short), sx.find_relaxation(short), sx.Solver(model)),
        *(sx.Vertex(model, result.basis), sx.solve_in_order(model, [[1, 0]])),
    )
    for page in map(Page, subjects):
        assert ("script" in page.tags, name in page.texts) == (False, True)
    assert "table" in Page(path).tags & Page(sx.solve_many([model])).tags


def test_a_large_model_shows_short():
    size = 100_000
    model = sx.Model(1, sparse.eye(size), np.arange(size), name="n" * size)
    for subject in (model, sx.solve(model)):
        assert len(subject._repr_html_()) < 5000
        assert {"99999", "… 99,990 more …"} <= set(Page(subject).texts)


def test_pandas_is_not_imported_unless_it_is_used():
    output_of("""
        import sys, sparsimplex as sx
        model = sx.Model([1], [[1]], 1, col_names=["x"])
        result = sx.solve(model)
        assert result.value(["x"]) == 1 and result._repr_html_() and model._repr_html_()
        assert "pandas" not in sys.modules
    """)
