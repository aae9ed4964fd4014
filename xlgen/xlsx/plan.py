"""Where everything of a document stands in the book."""

import re
from collections import Counter

from xlgen.calc.blocks import Heading
from xlgen.calc.document import Document
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Const, Element, Expr, Span, gated
from xlgen.calc.reading import Reading
from xlgen.errors import LayoutError
from xlgen.text import Words, say
from xlgen.xlsx import input_sheet, overview_sheet
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.chapter_sheet import lay_out_chapter
from xlgen.xlsx.content import Content, Formula
from xlgen.xlsx.contents import Contents, fill_in
from xlgen.xlsx.cover import add_cover
from xlgen.xlsx.formula import FormulaWriter, area_of
from xlgen.xlsx.grid import Sheet, Strip
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.references import add_references
from xlgen.xlsx.tags import fingerprint

_LIKE_AN_ADDRESS = re.compile(r"[a-z]{1,3}\d+|r|c|r\d*c\d*")


class Plan:
    def __init__(self, doc: Document, identity: Identity, values: Values | None = None) -> None:
        """With values, the pages are set for that one bridge, and the book has no formulas."""
        self.doc, self.identity = doc, identity
        overview = Sheet(say(overview_sheet.NAME, identity.lang))
        inputs, *chapters = (Sheet(f"{doc.name.sheet_prefix}-{number}") for number in range(len(doc.chapters) + 1))
        self.sheets = [overview, inputs, *chapters]

        reading = Reading(doc, values)
        beside_main_inputs = input_sheet.lay_out_inputs(inputs, reading, identity.demo)
        add_cover(chapters[0], doc, identity.demo)
        chapters[0].new_page()
        contents: Contents = [(Heading("0.", input_sheet.TITLE, 1), inputs, Strip(top=0))]
        for sheet, chapter in zip(chapters, doc.chapters, strict=True):
            contents += lay_out_chapter(sheet, chapter, reading)
        contents += add_references(chapters[-1], reading, contents, reading.code_values())
        input_sheet.add_drawing(inputs, doc, chapters, beside_main_inputs)
        page_numbers, recorded = overview_sheet.lay_out_overview(overview, doc, contents, identity)
        fill_in(page_numbers, self.sheets)

        self.addresses: dict[Cell, Address] = {
            item.content: Address(sheet.name, item.row, item.column)
            for sheet in self.sheets
            for item in sheet.items
            if item.home and isinstance(item.content, Cell)
        }
        self.live = self._live_items()
        self.contents = self._contents() if values is None else {}
        self.fingerprint = fingerprint((id, address, self.contents.get(address)) for id, address in self.live.items())
        recorded["xlgen_layout"].content = self.fingerprint
        self.names: dict[str, Area] = {}
        for name, item in recorded.items():
            address = Address(overview.name, item.row, item.column)
            self.names[name] = Area(address, address)
        for key, entry in doc.inputs.keyed.items():
            self.names[key] = area_of(Span.column(entry if isinstance(entry, list) else [entry]), self.addresses)
        for key, result in doc.graph.results.items():
            self.names[key] = area_of(result.span, self.addresses)
        items = {cell.key: Area(self.addresses[cell], self.addresses[cell]) for cell in doc.inputs}
        for former, key in (doc.inputs.aliases | doc.result_aliases).items():
            self.names[former] = self.names.get(key) or items[key]
        if unfit := next(filter(_LIKE_AN_ADDRESS.fullmatch, self.names), None):
            raise LayoutError(f"Excel would take the key {unfit} for a cell's address: give it a longer one")

    def _live_items(self) -> dict[str, Address]:
        """Gives each item an identity of its own."""
        live, uses = {}, Counter[str]()
        for sheet in self.sheets:
            for item in sorted((item for item in sheet.items if item.id), key=lambda item: not item.home):
                uses[item.id] += 1
                item.id += f"#{uses[item.id]}" if uses[item.id] > 1 else ""
                live[item.id] = Address(sheet.name, item.row, item.column)
        return live

    def _contents(self) -> dict[Address, Content]:
        """Of every live cell but the inputs."""
        contents: dict[Address, Content] = {}
        for sheet in self.sheets:
            write = FormulaWriter(self.addresses, sheet.name, self.identity.lang)
            arrays = {
                m.array: Formula(write(gated(m.conditions, m.array)), area_of(m.span, self.addresses))
                for m in sheet.arrays
                if m.array is not None
            }
            for item in sheet.items:
                cell = item.content if item.home and isinstance(item.content, Cell) else None
                expr = item.content if cell is None else cell.expr
                if not isinstance(expr, Expr):
                    continue
                address = Address(sheet.name, item.row, item.column)
                if cell is not None and isinstance(element := cell.formula, Element):
                    contents[address] = arrays[element.array]
                elif isinstance(expr, Const):
                    contents[address] = (
                        say(expr.value, self.identity.lang) if isinstance(expr.value, Words) else float(expr.value)
                    )
                else:
                    contents[address] = Formula(write(expr))
        return contents
