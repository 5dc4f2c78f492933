import pytest

from sparsimplex import solve, verify
from sparsimplex.result import DEFINITE
from tests.hard_models import FAMILIES, hard_model

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@pytest.mark.parametrize("family", FAMILIES)
def test_every_family_is_decided(family):
    for seed in range(10):
        model = hard_model(family, seed)
        result = solve(model, exact=True)
        assert result.status in DEFINITE, seed
        assert verify(model, result), seed
