import gc
import os
import sys
from dataclasses import dataclass
from importlib import import_module

import pytest
from hypothesis import settings

import xlgen
from xlgen import cli
from xlgen.catalogue import book_types
from xlgen.editions import added_editions
from xlgen.libreoffice import find_program

# Some tests put their own types in the catalogue. A module that first imported it then would keep those types.
for module in (
    "xlgen.batch.published.bridge_types",
    "xlgen.batch.published.choosing",
    "xlgen.design.editions",
    "xlgen.design.request",
):
    import_module(module)

gc.set_threshold(200_000)  # as the command line does: a book is many small objects that all stay
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_runtest_setup(item):
    if item.get_closest_marker("libreoffice") and not find_program():
        pytest.skip("LibreOffice (soffice) is not installed")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"A skip fails in CI: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def truss_book(tmp_path_factory):
    """TRWA5S31 at its defaults. Tests must not change it."""
    return xlgen.build_book("TRWA5S31", output=tmp_path_factory.mktemp("book")).path


@dataclass
class Outcome:
    status: int
    out: str
    err: str


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """The command line, run in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["xlgen", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            cli.main()
        return Outcome(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def trial_editions(tmp_path_factory, monkeypatch):
    """Installs the editions R1 and R2 of tests/support/trial_editions.py, as another package would."""
    site = tmp_path_factory.mktemp("site")
    (record := site / "trial-1.dist-info").mkdir()
    (record / "METADATA").write_text("Name: trial\nVersion: 1\n")
    (record / "entry_points.txt").write_text("[xlgen.editions]\ntrial = trial_editions:EDITIONS\n")
    monkeypatch.syspath_prepend(site)
    for forget in added_editions.cache_clear, book_types.cache_clear:
        forget()
    yield
    for forget in added_editions.cache_clear, book_types.cache_clear:
        forget()
