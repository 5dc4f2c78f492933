import pickle

import numpy as np
import pytest
import scipy.sparse as sp

from sparsimplex import Basis, Model

DENSE = np.array([[1.0, 0, 2], [0, 0, -3]])


@pytest.mark.parametrize(
    "form",
    [np.ndarray.tolist, np.asfortranarray, sp.csr_array, sp.coo_matrix, sp.lil_array, sp.dok_array,
     sp.dia_array, sp.bsr_array, lambda A: sp.csc_array(A.astype(np.int8))],
)  # fmt: skip
def test_every_matrix_format_gives_the_same_model(form):
    model = Model(1, form(DENSE))
    assert isinstance(model.A, sp.csc_array)
    np.testing.assert_array_equal(model.A.toarray(), DENSE)
    assert (model.shape, model.nnz) == ((2, 3), 3)


def test_duplicates_are_summed_and_the_input_is_left_alone():
    A = sp.csc_array(([1.0, 2.0, 5.0, 0.0], [1, 0, 1, 0], [0, 3, 4]), shape=(2, 2))
    model = Model([1, 1], A)
    assert model.A.toarray().tolist() == [[2, 0], [6, 0]]
    assert model.nnz == 2
    assert A.data.tolist() == [1, 2, 5, 0]


def test_scalars_broadcast_and_huge_bounds_are_infinite():
    model = Model(2, DENSE, -1e20, [4, 1e30], col_lower=-1e25, col_upper=9e19)
    assert model.c.tolist() == [2, 2, 2]
    assert model.row_lower.tolist() == [-np.inf, -np.inf]
    assert model.row_upper.tolist() == [4, np.inf]
    assert model.col_lower.tolist() == [-np.inf] * 3
    assert model.col_upper.tolist() == [9e19] * 3


def test_a_model_cannot_be_changed():
    c = np.ones(3)
    model = Model(c, DENSE)
    c[0] = 5
    assert model.c[0] == 1
    with pytest.raises(AttributeError, match="immutable"):
        model.offset = 1
    for array in (model.c, model.col_upper, model.A.data, model.A.indices):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 7


def test_pickling_keeps_everything():
    model = Model([1, 2, 3], DENSE, 0, 1, maximize=True, offset=2, name="m", row_names=["a", "b"])
    copy = pickle.loads(pickle.dumps(model))
    assert repr(copy) == "<Model 'm': maximize, 2 rows, 3 columns, 3 nonzeros>"
    assert (copy.row_names, copy.col_names, copy.offset) == (("a", "b"), None, 2.0)
    assert (copy.A != model.A).nnz == 0
    assert not copy.c.flags.writeable


def corrupt_matrix():
    A = sp.csc_array(DENSE)
    A.indices[0] = 99
    return A


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"c": [1, np.nan, 1]}, r"c\[1\] is nan"),
        ({"c": [1, 2]}, r"c has shape \(2,\)"),
        ({"c": ["1", "2", "3"]}, "c must hold real numbers"),
        ({"c": [1j, 0, 0]}, "c must hold real numbers"),
        ({"c": np.ma.array([1, 2, 3], mask=[0, 0, 1])}, r"c\[2\] is nan"),
        ({"A": [[1, 0, 0], [0, 0, np.inf]]}, r"A\[1, 2\] is inf"),
        ({"A": [1, 2, 3]}, "two-dimensional"),
        ({"A": [[1, 2, 3], [1]]}, "A must hold real numbers"),
        ({"A": corrupt_matrix()}, "not a valid sparse matrix"),
        ({"row_lower": [0, np.inf]}, r"row_lower\[1\] is inf"),
        ({"col_upper": [0, -1e20, 0]}, r"col_upper\[1\] is -1e\+20"),
        ({"col_lower": np.nan}, r"col_lower\[0\] is nan"),
        ({"col_upper": [1, None, 1]}, "col_upper must hold real numbers: it has None"),
        ({"offset": np.inf}, "offset"),
        ({"maximize": "no"}, "maximize"),
        ({"row_names": ["a", "a"]}, r"row_names\[1\] repeats row_names\[0\]"),
        ({"col_names": "xyz"}, "col_names must be a sequence"),
        ({"col_names": ["x", 2, "z"]}, r"col_names\[1\] is 2"),
    ],
)
def test_bad_arguments_are_named(arguments, message):
    with pytest.raises(ValueError, match=message):
        Model(**{"c": 1, "A": DENSE, **arguments})


def test_a_basis_is_checked_compared_and_pickled():
    basis = Basis([1, 0], [2])
    assert pickle.loads(pickle.dumps(basis)) == basis != Basis([0, 1], [2])
    with pytest.raises(ValueError, match="2 basic entries"):
        Basis([1, 1], [0])
    with pytest.raises(ValueError, match=r"col_status\[1\] is 257"):
        Basis([0, 257], [1])
