import pytest


@pytest.fixture(autouse=True)
def presolve_however_small(monkeypatch):
    monkeypatch.setattr("sparsimplex.solving.policy.FEW_NUMBERS", -1)
