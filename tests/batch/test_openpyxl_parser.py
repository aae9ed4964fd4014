"""A release of openpyxl without the private parts that read a register is named as the fault."""

import openpyxl
import pytest
from openpyxl.worksheet._read_only import ReadOnlyWorksheet

import xlgen
from xlgen.batch.reading import sample, sheets
from xlgen.xlsx.libraries import LibraryError


@pytest.mark.parametrize(("owner", "name"), [(ReadOnlyWorksheet, "_get_source"), (sheets._Parser, "parse_cell")])
def test_a_lost_hook_is_not_blamed_on_the_register(owner, name, monkeypatch, tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active.append(["id", "book"])
    workbook.active.append(["A", "RCBANS31"])
    workbook.save(tmp_path / "register.xlsx")
    monkeypatch.delattr(owner, name)
    sample.confirm_row_parser.cache_clear()
    with pytest.raises(LibraryError, match=r"With openpyxl 3\.1.*cannot read a register"):
        xlgen.run_batch(tmp_path / "register.xlsx", output=tmp_path / "out")
