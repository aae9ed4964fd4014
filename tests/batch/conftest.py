import csv

import openpyxl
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


@pytest.fixture
def saved(tmp_path):
    """Saves rows as a workbook. A cell may be a value and its number format, and `change` edits the sheet."""

    def save(rows, merges=(), change=lambda sheet: None):
        book = openpyxl.Workbook()
        for number, row in enumerate(rows, start=1):
            for column, content in enumerate(row, start=1):
                value, code = content if isinstance(content, tuple) else (content, "General")
                book.active.cell(number, column, value).number_format = code
        for area in merges:
            book.active.merge_cells(area)
        change(book.active)
        book.save(path := tmp_path / "register.xlsx")
        return path

    return save
