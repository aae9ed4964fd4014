"""The `xlsx` fixture and its flag. pytest loads this in every run, so it imports nothing heavy."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from xlgen.testing import Workbook


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption(
        "--xlgen-update", action="store_true", help="Rewrite workbook snapshots instead of comparing with them."
    )


@pytest.fixture
def xlsx(request: pytest.FixtureRequest) -> Callable[..., "Workbook"]:
    """Opens a workbook: xlsx(path, engine="ironcalc"). Relative paths start at the test's folder."""
    from xlgen.testing import Workbook

    return partial(Workbook, folder=request.path.parent, update=request.config.getoption("--xlgen-update"))
