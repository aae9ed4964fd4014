import csv

import pytest

import xlgen


@pytest.fixture
def screened(tmp_path):
    """Screens a register given as text, bytes or a path, and returns the CSV ledger's rows by id, in its order."""

    def screen(register, **options):
        if isinstance(register, str | bytes):
            content, register = register, tmp_path / "register.csv"
            register.write_bytes(content.encode() if isinstance(content, str) else content)
        screen.batch = xlgen.run_batch(register, **{"output": tmp_path / "out", "books": False, "lang": "en"} | options)
        with (tmp_path / "out" / "ledger.csv").open(encoding="utf-8-sig", newline="") as file:
            return {row["id"]: row for row in csv.DictReader(file)}

    return screen
