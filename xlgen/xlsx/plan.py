"""Where everything of a document stands in the book. No value is known yet."""

from xlgen.calc.document import Document
from xlgen.calc.expr import Cell, Span
from xlgen.text import say
from xlgen.xlsx import overview_sheet
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.chapter_sheet import Contents, lay_out_chapter
from xlgen.xlsx.cover import add_cover
from xlgen.xlsx.formula import area_of
from xlgen.xlsx.grid import Sheet
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.input_sheet import lay_out_inputs


class Plan:
    def __init__(self, doc: Document, identity: Identity) -> None:
        self.doc, self.identity = doc, identity
        overview = Sheet(say(overview_sheet.NAME, identity.lang))
        inputs, *chapters = (Sheet(f"{doc.name.sheet_prefix}-{number}") for number in range(len(doc.chapters) + 1))
        self.sheets = [overview, inputs, *chapters]

        lay_out_inputs(inputs, doc, identity.demo)
        add_cover(chapters[0], doc, identity.demo)
        contents: Contents = []
        for sheet, chapter in zip(chapters, doc.chapters, strict=True):
            contents += lay_out_chapter(sheet, chapter)
        recorded = overview_sheet.lay_out_overview(overview, doc, contents, identity)

        self.addresses: dict[Cell, Address] = {
            item.content: Address(sheet.name, item.row, item.column)
            for sheet in self.sheets
            for item in sheet.items
            if item.home and isinstance(item.content, Cell)
        }
        self.names: dict[str, Area] = {}
        for name, item in recorded.items():
            address = Address(overview.name, item.row, item.column)
            self.names[name] = Area(address, address)
        for key, entry in doc.inputs.keyed.items():
            self.names[key] = area_of(Span.column(entry if isinstance(entry, list) else [entry]), self.addresses)
        for key, result in doc.graph.results.items():
            self.names[key] = area_of(result.span, self.addresses)
