"""Registers are read with private parts of openpyxl. A sample shows that the installed release still has them."""

import io
from functools import cache

import openpyxl

from xlgen.batch.reading.cells import Uncalculated
from xlgen.xlsx.libraries import changed_library


@cache
def confirm_row_parser() -> None:
    """Raises an error that names openpyxl. Otherwise a sound register would be called damaged, or be misread."""
    try:
        is_right = _reads_the_sample()
    except Exception:  # a private part can go missing in any way
        is_right = False
    if not is_right:
        raise changed_library("openpyxl", "read a register from an .xlsx file")


def _reads_the_sample() -> bool:
    from xlgen.batch.reading.sheets import sheets_of  # its own imports are among the private parts

    (sheet,) = sheets_of(_sample())
    (row,) = sheet.rows()
    text, number, formula = row.cells
    has_cells = (text, number) == ("span", 12.5) and isinstance(formula, Uncalculated)
    has_hidden_lines = sheet.hidden_rows == {1} and sheet.hidden_columns == [range(1, 2)]
    return has_cells and has_hidden_lines and len(sheet.merges) == 1


def _sample() -> bytes:
    workbook = openpyxl.Workbook()
    sheet = workbook.worksheets[0]
    sheet.append(["span", 12.5, "=B1"])
    sheet["B1"].number_format = "0.000"
    sheet.merge_cells("C1:D1")
    sheet.row_dimensions[1].hidden = True
    sheet.column_dimensions["B"].hidden = True
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()
