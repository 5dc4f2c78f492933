from math import inf

import pytest

from tests.io.samples import BAKERY, MPS, assert_same, assert_same_numbers, edited, parse, refusal

FREE = "\n".join(" " * line.startswith(" ") + " ".join(line.split()) for line in MPS.splitlines())

SPELLINGS = {
    "fixed": MPS,
    "free": FREE,
    "tabs": FREE.replace(" ", "\t"),
    "unindented": FREE.replace("\n ", "\n").replace("rhs", "RHS"),
    "indented": " " + FREE.replace("\n", "\n "),
    "lower case": MPS.lower(),
    "blank lines": MPS.replace("\n", "  \n\n \t\n"),
    "comments": MPS.replace("\n", "\n* ROWS\n  * note\n"),
    "dollar comments": edited(FREE, "N cost", "N cost $ euros", "mix -2", "mix -2 $two to one"),
    "no set names": edited(FREE, " rhs", "", " rng", "", " bnd", ""),
    "blank set names": edited(MPS, "rhs", "   ", "rng", "   ", "bnd", "   "),
    "blank repeats": edited(MPS, "rye       oven", "          oven"),
    "card numbers": "".join(
        f"{line:72}{k:08}\n" if line[0] == " " else f"{line}\n"
        for k, line in enumerate(MPS.splitlines())
    ),
    "no name": edited(MPS, "NAME          BAKERY\n", ""),
    "minimize": edited(MPS, "ROWS", "OBJSENSE\nMINIMIZE\nROWS"),
    "bounds first": edited(MPS, "RANGES\n    rng       oven                25\n", "",
                           "ENDATA", "RANGES\n rng oven -25\nENDATA"),
    "zero entry": edited(MPS, "RHS\n", " spelt oven 0\nRHS\n"),
    "same value twice": edited(MPS, "RANGES", " rhs need 6\nRANGES"),
}  # fmt: skip


@pytest.mark.parametrize("text", SPELLINGS.values(), ids=SPELLINGS)
def test_spellings(text):
    assert_same(parse(text), BAKERY)


@pytest.mark.parametrize("name", ["r y e", "1 2", "need 1", "ré e"])
@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
def test_fixed_names_with_blanks(name, encoding):
    model = parse(edited(MPS, "rye   ", f"{name:6}", "oven", "o en").encode(encoding))
    assert_same_numbers(model, BAKERY)
    assert (model.col_names[0], model.row_names[1]) == (name, "o en")


def test_a_blank_in_a_name_is_not_taken_for_a_value():
    text = edited(
        MPS, "spelt", "rye 2", " LO bnd       rye 2               -1", " FR bnd       rye 2"
    )
    assert parse(text).col_lower.tolist() == [0, -inf]


@pytest.mark.parametrize("name", ["RHS", "ENDATA", "$x", "1e5", "MARKER", "*x", "SOS"])
def test_free_names_that_look_like_something_else(name):
    model = parse(edited(FREE, "rye", name, "oven", name))
    assert_same_numbers(model, BAKERY)
    assert model.col_names[0] == model.row_names[1] == name


@pytest.mark.parametrize(
    ("lines", "bounds", "warned"),
    [
        ("FR bnd rye 0", (-inf, inf), []),
        ("MI rye", (-inf, inf), []),
        ("PL bnd rye", (0, inf), []),
        ("BV rye 1", (0, 1), ["integrality"]),
        ("UP bnd rye Infinity", (0, inf), []),
        ("UP bnd rye -2\n LO bnd rye 0", (0, -2), []),
        ("UI bnd rye -2", (-inf, -2), ["negative upper", "integrality"]),
        ("UP bnd rye 2\n FX bnd rye 3", (3, 3), ["the last one counts"]),
    ],
)
def test_bounds(lines, bounds, warned):
    model = parse(edited(FREE, "UP bnd rye 9\n LO bnd spelt -1", lines), *warned)
    assert (model.col_lower[0], model.col_upper[0]) == bounds


def test_an_infinite_range_removes_a_bound():
    model = parse(edited(FREE, "oven 25", "oven 1e20", "oven 30", "oven 1e9"))
    assert (model.row_lower[1], model.row_upper[1]) == (-inf, 1e9)


@pytest.mark.parametrize(
    ("edit", "phrase"),
    [
        ((" rye oven 3 mix 1\n", "", "RHS", " rye oven 3 mix 1\nRHS"), "line 11: a column goes on"),
        ((" E mix", "LAZYCONS\n E mix"), "ordinary rows"),
        (("ENDATA", "ENDATA\nthanks"), "line 20: the text after ENDATA"),
    ],
)
def test_accepted_with_a_warning(edit, phrase):
    assert_same(parse(edited(FREE, *edit), phrase), BAKERY)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("ROWS", "REFROW\n need\nROWS"),
        ("ROWS", "REFROW need\nROWS"),
        ("ENDATA", "SOS\n* none\nQUADOBJ\nINDICATORS\nENDATA"),
        ("BOUNDS", "SETS\nBOUNDS"),
    ],
)
def test_sections_that_say_nothing_of_a_linear_program(old, new):
    assert_same(parse(edited(MPS, old, new)), BAKERY)


@pytest.mark.parametrize("content", ["\n rye rye 2", "\nRHS rye 2", "\n NAME rye 2", " rye rye 2"])
def test_a_refused_section_with_any_content(content):
    error = refusal(edited(MPS, "ENDATA", f"QUADOBJ{content}\nENDATA"))
    assert (error.line, "quadratic" in error.cause) == (19, True)


def test_no_objective():
    assert parse("ROWS\n G a\nCOLUMNS\n x a 2\nENDATA").c.tolist() == [0]


@pytest.mark.parametrize(("exponent", "maximize"), [("e+00", True), ("e0", False)])
def test_pulp_4_negates_the_costs_under_its_comment(exponent, maximize):
    text = "*SENSE:Maximize\n" + edited(MPS, "2.5", f"2.500000000000{exponent}")
    assert parse(text, "*SENSE:Maximize").maximize == maximize


def test_objsense_overrules_the_comment():
    assert not parse("*SENSE:Maximize\n" + edited(MPS, "ROWS", "OBJSENSE MIN\nROWS")).maximize


@pytest.mark.parametrize(
    ("old", "new", "line", "phrase"),
    [
        (" L oven", " X oven", 5, "unknown type 'X'"),
        (" L oven", " L need", 5, "'need' is declared twice"),
        ("cost 2.5", "cost 2,5", 8, "'2,5' is not a number"),
        ("cost 2.5", "cost 1e999", 8, "'rye' in row 'cost' is infinite"),
        ("mix -2", "mix", 11, "one or two pairs"),
        ("mix -2", "cost 1", 11, "'spelt' in row 'cost' is given twice"),
        ("need 6", "nede 6", 13, "unknown row 'nede'"),
        ("need 6", "need 1e30", 13, "lower bound of row 'need'"),
        ("need 6", "cost inf", 13, "constant of the objective"),
        ("need 6", "oven 6", 13, "two different values"),
        ("oven 30", "oven 1e30", 15, "infinite right side"),
        ("BOUNDS\n", "BOUNDS", 16, "a line of their own"),
        ("RANGES", "RANGE", 14, "unknown section 'RANGE'"),
        ("bnd rye 9", "bnd rey 9", 17, "unknown column 'rey'"),
        ("bnd rye 9", "bnd rye", 17, "a line of BOUNDS holds"),
        ("bnd rye 9", "bnd rye -1e30", 17, "upper bound of column 'rye'"),
        ("UP bnd", "XX bnd", 17, "unknown type 'XX'"),
        ("UP bnd", "SI bnd", 17, "semi-continuous"),
        ("ROWS", "OBJSENSE\n UP\nROWS", 3, "MAX or MIN"),
        ("ROWS", "OBJSENSE\nROWS", 3, "OBJSENSE has no value"),
        ("ROWS", "OBJSENSE MAX\nOBJSENSE MIN\nROWS", 3, "both"),
        ("ROWS", "OBJNAME need\nROWS", 2, "no N row"),
        ("ROWS\n", "", 2, "expected an MPS section"),
        ("RHS", " S1 s 'MARKER' 'SOSORG'\nRHS", 12, "SOS"),
        ("RHS", " m 'MARKER' 'INTBEG'\nRHS", 12, "unknown marker"),
        ("ENDATA", "SOS\n S1 SOS s 1\nENDATA", 19, "SOS"),
        ("ENDATA", "QCMATRIX need\nENDATA", 19, "quadratic constraint"),
        ("ENDATA", "qsection cost\nENDATA", 19, "quadratic"),
        ("ENDATA", "INDICATORS\n IF need rye 1\nENDATA", 19, "indicator"),
        ("ENDATA", "ENDATA\nNAME Q\nQUADOBJ\n rye rye 1\nENDATA", 21, "quadratic objective"),
    ],
)
def test_refusals(old, new, line, phrase):
    error = refusal(edited(FREE, old, new))
    assert (error.line, phrase in error.cause) == (line, True), error


def test_every_cut_is_noticed():
    for size in range(len(MPS) - 1):
        refusal(MPS[:size])
