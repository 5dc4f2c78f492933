from math import inf

import pytest

import sparsimplex as sx
from tests.io.samples import (
    BAKERY,
    LP,
    assert_same,
    assert_same_numbers,
    edited,
    parse,
    refusal,
    stream,
    with_warnings,
)

SPELLINGS = {
    "plain": LP,
    "one line": " ".join(LP.splitlines()[1:]),
    "a token a line": edited(LP, "Subject To", "st", "Two kinds of flour.", "").replace(" ", "\n"),
    "no blanks": edited(LP, "Subject To", "s.t.").replace(" ", ""),
    "lower case": LP.lower(),
    "other keywords": edited(LP, "Minimize", "MINIMUM", "Subject To", "Such  That",
                             "Bounds", "BOUND"),
    "other senses": edited(LP, ">=", "=>", "<=", "<", "= 0", "== 0"),
    "signs": edited(LP, "+ 4", "- -4", "- 2 ", "+ - 2 ", "6", "+ 6"),
    "numbers": edited(LP, "2.5 ", "25e-1", "4 ", ".4E+1 * ", "30", "30."),
    "reversed": edited(LP, "rye + spelt >= 6", "6 <= rye + spelt", "5 <= 3 rye <= 30",
                       "30 >= 3 rye >= 5", "rye <= 9", "9 >= rye >= 0"),
    "comments": LP.replace("\n", " \\ + 7 rye\n\\* End *\\\n"),
    "empty sections": edited(LP, "End", "bin\ngen\nsemi-continuous\nsos\nEnd"),
    "blank before colon": LP.replace(":", " :"),
    "two colons": edited(LP, "oven:", "oven::"),
    "zero constant": edited(LP, "spelt = 0", "spelt + 0 = 0"),
}  # fmt: skip


@pytest.mark.parametrize("text", SPELLINGS.values(), ids=SPELLINGS)
def test_spellings(text):
    assert_same(parse(text), BAKERY)


@pytest.mark.parametrize(
    "name",
    ["end", "st", "bin", "bound", "max", "general", "subject", "semi", "free", "e1", "x[1,2]",
     "a.b/c(#2)", "inflow", "größe"],
)  # fmt: skip
def test_names_that_look_like_something_else(name):
    text = edited(LP, "2.5 rye", "rye", "mix: ", "", "rye", name, "need", name)
    model = parse(text)
    assert (model.col_names, model.row_names) == ((name, "spelt"), (name, "oven", "R2"))
    assert model.c.tolist() == [1, 4]
    assert (model.A != BAKERY.A).nnz == 0
    assert model.col_upper.tolist() == [9, inf]


KEYS = [
    "Saint-Malo", "2031-07-01", "2031-07-01 06:30:00+01:00", "-3", "1e-05", "(-1, 'a'),b+c",
    "A - B",
    "(0, 5],up-state", "[0,5),up-state", "a(b-c", "A - B (north", "a[1] - b", "(0, 5] - low",
    "a-(b[1]", "a)-b", "x[-1]", "<=5", "a*b^c", "C:\\data", "",
]  # fmt: skip


@pytest.mark.parametrize(
    "name", [*(f"load[{key}]" for key in KEYS), "load(Le-Havre,-1)", "a[-1][-2]"]
)
def test_any_key_in_a_name(name):
    model = parse(edited(LP, "rye", name, "need", name))
    assert (model.col_names, model.row_names[0]) == ((name, "spelt"), name)
    assert_same_numbers(model, BAKERY)


def test_operators_outside_brackets_need_no_blanks():
    model = parse(
        "min x[1]-y[a-b]+2z(3)\nst\n c[-1]:x[1]-y[a-b]>=1\n a( - b) >= 0\nend",
        "line 4: 'a(' is read as a column",
    )
    assert model.col_names == ("x[1]", "y[a-b]", "z(3)", "a(", "b)")
    assert model.A.toarray().tolist() == [[1, -1, 0, 0, 0], [0, 0, 0, 1, -1]]


UNBALANCED = [
    "age[0,18)", "age(0,18]", "age[18,65]", "age(18,65)", "t[-5,0)", "t(-inf,1e-05]", "x[1", "x(1",
    "x{1", "x[[1]", "y[a-b]", "y[(0,5]]", "y[0,5)[1]", "z",
]  # fmt: skip


@pytest.mark.parametrize("first", UNBALANCED)
def test_unbalanced_brackets_end_with_their_name(first):
    for second in [name for name in UNBALANCED if name != first]:
        text = (
            f"min {first}: +3 {first} +2 {second}\nst\n"
            f" {first}: {second} >= 1 \\ see [2]\n {second}: {first} - {second} >= 0\n"
            f"bounds\n {first} <= 4 {second} <= 5\nend"
        )
        model, _ = with_warnings(sx.read, stream(text))
        assert model.row_names == model.col_names == (first, second)
        assert (model.col_upper.tolist(), sx.solve(model).objective) == ([4, 5], 5)


@pytest.mark.parametrize(
    "names", [("age[0,18)", "age(18,65]"), ("age(0,18]", "age[18,65)"), ("x[1", "y[2]")]
)
def test_unbalanced_brackets_in_lists_and_without_blanks(names):
    text = "max {0}+{1}\nst\n{0}-{1}<=1\nbinary\n {0} {1}\nend".format(*names)
    model, _ = with_warnings(sx.read, stream(text))
    assert (model.col_names, model.col_upper.tolist()) == (names, [1, 1])


def test_two_names_that_look_like_one_key_are_in_doubt():
    parse("min x[1 + y]\nst\n y] >= 1\nend", "'x[1 + y]' is read as one name, though 'y]'")
    assert parse("min x[0,1) + y]\nst\n y] >= 1\nend").col_names == ("x[0,1)", "y]")


def test_a_column_that_has_only_a_bound_is_in_doubt():
    text = edited(LP, "rye <= 9", "rey <= 9\n splet free")
    assert parse(text, "line 9: column 'rey' and 1 more have a bound, but no term").shape == (3, 4)
    parse(edited(LP, "4 spelt", "4 spelt + 0 oat", "End", " oat <= 1\nEnd"))
    parse(edited(LP, "End", " oat <= 1\nGeneral\n oat\nEnd"), "integrality")


def test_in_gurobis_files_only_blanks_end_a_name():
    comment = "\\ LP format - for model browsing. Use MPS format to capture full model detail.\n"
    model = parse(comment + edited(LP, "rye", "rye_Saint-Malo", "need", "need_-1"))
    assert (model.col_names[0], model.row_names[0]) == ("rye_Saint-Malo", "need_-1")
    assert_same_numbers(model, BAKERY)


def test_integers_without_an_upper_bound_are_in_doubt():
    parse(edited(LP, "End", "Integers\n rye\nEnd"), "integrality")
    model = parse(edited(LP, "End", "Integers\n rye spelt\nEnd"), "integrality", "1 in CPLEX")
    assert model.col_upper.tolist() == [9, inf]


def test_a_listed_column_with_the_name_of_a_keyword():
    text = edited(LP, "rye", "gen", "End", "Binary\n gen spelt\nEnd")
    assert parse(text, "2 integer columns", "Binary").col_upper.tolist() == [1, 1]


@pytest.mark.parametrize(
    ("objective", "costs", "offset"),
    [("", [0], 0), ("obj:", [0], 0), ("obj: 0", [0], 0), ("-3", [0], -3), ("2 + x - 5", [1], -3),
     ("3\n x", [3], 0), ("-x", [-1], 0)],
)  # fmt: skip
def test_objectives(objective, costs, offset):
    model = parse(f"max\n{objective}\nSubject To\n -x >= -1\nEnd")
    assert (model.c.tolist(), model.offset, model.shape) == (costs, offset, (1, 1))


def test_entries_with_a_sign_on_the_line_of_their_keyword():
    model = parse("min x st -x + y >= 1 bounds -2 <= x end")
    assert (model.A.toarray().tolist(), model.col_lower.tolist()) == ([[-1, 1]], [-2, 0])


def test_rows_without_terms_or_bounds():
    model = parse("min x\nst\n a: >= -1\n b: 0 <= 2\n c: 0 x = 0\n d: x >= -inf\nend")
    assert model.row_lower.tolist() == [-1, -inf, 0, -inf]
    assert model.row_upper.tolist() == [inf, 2, 0, inf]


def test_row_names_are_made_distinct():
    model = parse("min x\nst\n x >= 1\n R0: x >= 2\n R0: x >= 3\nend", "line 5: a second row")
    assert model.row_names == ("R0_2", "R0", "R0_2_2")


@pytest.mark.parametrize(
    ("old", "new", "phrase"),
    [
        ("3 rye", "rye + 2 rye", "line 6: the terms of column 'rye' in row 'oven' are added"),
        (" mix:", "Lazy Constraints\n mix:", "ordinary rows"),
        (" mix:", "Lazy Constraints 2\n", "ordinary rows"),
        (" mix:", "Lazy Constraints -1 \\ user cuts\n", "ordinary rows"),
        (" mix:", "Delayed Rows\n", "ordinary rows"),
        (" oven: 5", "Model Cuts 5", "ordinary rows"),
        (" mix:", "Bounds:\n", "opens no section"),
        ("End", "End\nthanks", "after End"),
        ("End", "General\n rye\n spelt rye\nEnd", "2 integer columns"),
    ],
)
def test_accepted_with_a_warning(old, new, phrase):
    assert_same_numbers(parse(edited(LP, old, new), phrase), BAKERY)


@pytest.mark.parametrize(
    ("old", "new", "line", "phrase"),
    [
        ("4 spelt", "4 spelt + [ rye ^ 2 ] / 2", 3, "quadratic"),
        ("4 spelt", "4 spelt * rye", 3, "quadratic"),
        ("rye + spelt", "rye^2", 5, "quadratic"),
        ("need:", "need: b = 1 ->", 5, "indicator"),
        ("need:", "need: b = 1 <->", 5, "indicator"),
        ("need:", "need: S1:: rye:1", 5, "SOS"),
        ("End", "SOS\n s: S1:: rye:1\nEnd", 11, "SOS"),
        ("End", "Semi-Continuous\n rye\nEnd", 11, "semi-continuous"),
        ("End", "General Constraints\n g: a = MAX(rye)\nEnd", 11, "general constraints"),
        ("Minimize", "Minimize multi-objectives", 2, "several objectives"),
        ("Bounds", "Maximize", 8, "second objective"),
        ("Subject To\n", "", 4, "expected a sign or Subject To"),
        ("Minimize\n", "", 2, "Minimize or Maximize"),
        ("2.5 rye", "2,5rye", 3, "'2,5rye' is not a number"),
        ("4 spelt", "1/4 spelt", 3, "'1/4' is not a number"),
        ("4 spelt", "4.0.1 spelt", 3, "'4.0.1' is not a number"),
        ("4 spelt", "1e999 spelt", 3, "'spelt' in the objective is infinite"),
        ("4 spelt", "1e999", 3, "constant of the objective"),
        ("4 spelt", "4 spelt + NaN", 3, "'NaN' is neither"),
        ("rye + spelt", "rye spelt", 5, "a sign or a sense in row 'need'"),
        ("rye + spelt", "−rye + spelt", 5, "typeset sign"),
        ("rye + spelt", "rye + 1 + spelt", 5, "constant 1"),
        (">= 6", ">= 6 spelt", 5, "nothing after the right side"),
        (">= 6", ">= spelt", 5, "a number on the right side"),
        (">= 6", ">= nan", 5, "a number on the right side"),
        (">= 6", "<> 6", 5, "a number on the right side"),
        (">= 6", ">= inf", 5, "lower bound of row 'need'"),
        ("<= 30", ">= 30", 6, "two senses"),
        ("rye <= 9", "rye", 10, "a sense or 'free' after 'rye'"),
        ("rye <= 9", "2 rye <= 9", 9, "expected a bound"),
        ("rye <= 9", "0 <= rye >= 9", 9, "two senses"),
        ("End", "General\n 3\nEnd", 12, "name of a column"),
        ("End", "", 10, "End is missing"),
    ],
)
def test_refusals(old, new, line, phrase):
    error = refusal(edited(LP, old, new))
    assert (error.line, phrase in error.cause) == (line, True), error


def test_every_cut_is_noticed():
    for size in range(len(LP) - 1):
        refusal(LP[:size])
