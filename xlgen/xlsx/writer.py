"""A planned book and its values as the bytes of an .xlsx file."""

from typing import Any, Protocol

from xlgen.calc.conditions import NOT_CHECKED
from xlgen.calc.document import Document
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Expr
from xlgen.calc.inputs import Input
from xlgen.calc.operations import Value, is_error
from xlgen.errors import InputError
from xlgen.text import line_count, say
from xlgen.xlsx import grid, styles
from xlgen.xlsx.address import Address, Area, column_letters, sheet_prefix
from xlgen.xlsx.charts import insert_chart
from xlgen.xlsx.content import Content, Formula
from xlgen.xlsx.grid import Item, Sheet
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.styles import Style
from xlgen.xlsx.tags import tag_cells
from xlgen.xlsx.validation import validation
from xlgen.xlsx.workbook import Formats, new_workbook

_A4 = 9
_MARGIN_INCHES = 20 / 25.4


class Placed(Protocol):
    """Sheets that are ready to be written."""

    doc: Document
    identity: Identity
    sheets: list[Sheet]
    addresses: dict[Cell, Address]
    contents: dict[Address, Content]
    names: dict[str, Area]


def write_book(plan: Placed, values: Values, title: str) -> bytes:
    with new_workbook(title, plan.identity.book, final=plan.identity.demo) as draft:
        formats = Formats(draft.workbook)
        for sheet in plan.sheets:
            _SheetWriter(draft.workbook, formats, plan, sheet, values).write()
        for name, area in plan.names.items():
            draft.workbook.define_name(name, "=" + area.absolute)
    return draft.content


class _SheetWriter:
    def __init__(self, workbook: Any, formats: Formats, plan: Placed, sheet: Sheet, values: Values) -> None:
        self._workbook, self._formats, self._plan, self._sheet, self._values = workbook, formats, plan, sheet, values
        self._lang, self._demo = plan.identity.lang, plan.identity.demo
        self._page = workbook.add_worksheet(sheet.name)
        self._verdicts: list[Address] = []

    def write(self) -> None:
        self._set_up_page()
        self._tag()
        for item in self._sheet.items:
            self._item(item)
        for chart in self._sheet.charts:
            insert_chart(self._workbook, self._page, chart, self._lang)
        if self._verdicts:
            self._colour_verdicts()
        self._dim_idle_lines()
        if self._sheet.frozen_rows:
            self._page.freeze_panes(self._sheet.frozen_rows, 0)
        self._page.protect("", {"format_columns": not self._demo, "format_rows": not self._demo})

    def _dim_idle_lines(self) -> None:
        """They are grey and never hidden, since the next input may need them."""
        ranges: dict[Cell, list[str]] = {}
        for flag, row, count in self._sheet.dimmed:
            ranges.setdefault(flag, []).append(f"A{row + 1}:{column_letters(grid.PAGE_COLUMNS - 1)}{row + count}")
        for flag, areas in ranges.items():
            _, row, column = self._plan.addresses[flag]
            rule = {
                "type": "formula",
                "criteria": f"=${column_letters(column)}${row + 1}=0",
                "format": self._formats.dim,
            }
            self._page.conditional_format(areas[0], rule | {"multi_range": " ".join(areas)})

    def _colour_verdicts(self) -> None:
        """Red unless it reads OK. A check that does not apply is grey, since it neither passes nor fails."""
        _, row, column = self._verdicts[0]
        everywhere = {"type": "cell", "multi_range": " ".join(address.a1 for address in self._verdicts)}
        if self._plan.doc.graph.conditions:
            grey = self._workbook.add_format({"bg_color": styles.GREY})
            rule = {
                "criteria": "==",
                "value": f'"{say(NOT_CHECKED, self._lang)}"',
                "format": grey,
                "stop_if_true": True,
            }
            self._page.conditional_format(row, column, row, column, everywhere | rule)
        rule = {"criteria": "!=", "value": '"OK"', "format": self._formats.failed}
        self._page.conditional_format(row, column, row, column, everywhere | rule)

    def _set_up_page(self) -> None:
        page, grey = self._page, self._formats[styles.WORK_TEXT]
        last_column = max(grid.WORK_COLUMN + 8, *(item.column for item in self._sheet.items))
        page.set_default_row(grid.ROW_PIXELS * 0.75)
        page.set_column_pixels(0, grid.PAGE_COLUMNS, grid.COLUMN_PIXELS)
        page.set_column(grid.GUIDE_COLUMN, grid.GUIDE_COLUMN, grid.GUIDE_WIDTH, grey)
        page.set_column(grid.WORK_COLUMN, grid.WORK_COLUMN, grid.WORK_LABEL_WIDTH, grey)
        page.set_column(grid.WORK_COLUMN + 1, last_column, grid.WORK_VALUE_WIDTH, grey)
        page.hide_gridlines(2)
        page.set_paper(_A4)
        page.set_portrait()
        page.set_margins(_MARGIN_INCHES, _MARGIN_INCHES, _MARGIN_INCHES, 25 / 25.4)
        page.set_footer(f'&C&"{styles.FONT},Regular"&9 {self._sheet.footer}', {"margin": 0.5})
        page.print_area(0, 0, self._sheet.height - 1, grid.PAGE_COLUMNS - 1)
        page.fit_to_pages(1, 0)
        page.set_h_pagebreaks(self._sheet.breaks)

    def _tag(self) -> None:
        tags = tag_cells(self._sheet)
        for (row, column), text in tags.items():
            self._page.write_string(row, column, text)
        self._page.set_column(grid.TAG_COLUMN, grid.TAG_COLUMN, None, None, {"hidden": True})
        self._page.set_row(max(tags)[0], None, None, {"hidden": True})

    def _item(self, item: Item) -> None:
        content, style = item.content, item.style
        value = self._value(item)
        if item.opens and value:
            self._page.set_row(item.row, item.opens * grid.ROW_PIXELS * 0.75)
        elif item.opens:
            style = style._replace(boxed=False, fill=None)
        if item.signed_by is not None and self._values[item.signed_by]:
            style = self._signed(item, item.signed_by)
        if style.verdict:
            self._verdicts += [] if self._demo else [Address(self._sheet.name, item.row, item.column)]
            if self._demo and value != "OK":
                style = style._replace(fill=styles.GREY if value == say(NOT_CHECKED, self._lang) else styles.RED)
        cell_format = self._formats[style._replace(locked=True) if self._demo else style]
        self._merge(item, cell_format)
        if item.grows and (lines := line_count(value, grid.room(item.columns, style.size))) > 1:
            self._page.set_row(item.row, lines * (style.size + 2))
        address = Address(self._sheet.name, item.row, item.column) if isinstance(content, Expr) else None
        formula = None if self._demo or address is None else self._plan.contents.get(address)
        if item.link:
            target = f"internal:{sheet_prefix(item.link.sheet)}{item.link.a1}"
            self._page.write_url(item.row, item.column, target, cell_format, value)
        elif not isinstance(formula, Formula) or (formula.array and address != formula.array.first):
            self._constant(item, value, cell_format)  # in an array, this replaces XlsxWriter's 0 by the cached value
        elif formula.array:
            _, last_row, last_column = formula.array.last
            self._page.write_array_formula(
                item.row, item.column, last_row, last_column, f"{{{formula}}}", cell_format, value
            )
        else:
            self._page.write_formula(item.row, item.column, formula.text, cell_format, value)
        if item.home and isinstance(content, Input) and not self._demo:
            self._page.data_validation(item.row, item.column, item.row, item.column, validation(content, self._lang))

    def _signed(self, item: Item, flag: Cell) -> Style:
        """The style to write. The sign is fixed in the viewing edition, and elsewhere follows the flag."""
        if self._demo:
            return styles.inferred(item.style)
        _, row, column = self._plan.addresses[flag]
        test = f"=${column_letters(column)}${row + 1}=1"  # absolute, so a pasted copy of it errs towards inferred
        rule = {"type": "formula", "criteria": test, "format": self._formats.inferred(item.style)}
        self._page.conditional_format(item.row, item.column, item.row, item.column, rule)
        return item.style

    def _value(self, item: Item) -> Value:
        if not isinstance(item.content, Expr):
            return say(item.content or "", self._lang)
        value = self._values[item.content]
        if self._demo and isinstance(value, float):  # as Excel holds it. LibreOffice would show 2.99249… as 2.992
            value = float(f"{value:.15g}")
        if not is_error(value):
            return value if isinstance(value, str) else float(value) + 0.0
        if item.home and isinstance(item.content, Cell) and item.content.expr is None:
            return ""
        where = Address(self._sheet.name, item.row, item.column)
        raise InputError(f"With these inputs {item.id} ({where}) cannot be calculated.")

    def _merge(self, item: Item, cell_format: Any) -> None:
        if item.rows == item.columns == 1:
            return
        corners = item.row, item.column, item.row + item.rows - 1, item.column + item.columns - 1
        # Only borders need the blank cells that merge_range writes when it is given a format.
        self._page.merge_range(*corners, "", cell_format if item.style.boxed or item.style.ruled else None)

    def _constant(self, item: Item, value: Value, cell_format: Any) -> None:
        if value == "":
            self._page.write_blank(item.row, item.column, None, cell_format)
        elif not isinstance(value, str):
            self._page.write_number(item.row, item.column, value, cell_format)
        else:
            self._page.write_string(item.row, item.column, value, cell_format)
