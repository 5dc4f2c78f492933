import pytest

from tests.optional import require_package


@pytest.fixture
def extra():
    require_package("sksparse")
