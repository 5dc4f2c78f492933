import pytest

from asv_benchmarks.models import EVERYDAY, load
from sparsimplex import generators


@pytest.mark.parametrize("name", EVERYDAY)
def test_a_commit_without_the_family_is_skipped(name, monkeypatch):
    assert load(name).name == name
    monkeypatch.delattr(generators, "EVERYDAY")
    with pytest.raises(NotImplementedError):
        load(name)
