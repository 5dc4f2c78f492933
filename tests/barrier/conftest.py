"""Without scikit-sparse these tests are skipped, except in CI, where that is an error."""

import os
from importlib import import_module

import pytest


@pytest.fixture
def extra():
    if os.environ.get("CI"):
        import_module("sksparse.cholmod")
    else:
        pytest.importorskip("sksparse.cholmod", reason="needs the extra `barrier`")
