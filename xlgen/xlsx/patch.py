"""A copy of a workbook with some cells replaced. The caches are left as they were, so it is for engines alone."""

from collections import defaultdict
from collections.abc import Mapping
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from xlgen.xlsx.address import Address, parse_area
from xlgen.xlsx.content import CellError, Content, Formula
from xlgen.xlsx.reader import SavedBook

MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
ElementTree.register_namespace("", MAIN[1:-1])
ElementTree.register_namespace("r", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")


def patched(book: SavedBook, changes: Mapping[Address, Content]) -> dict[str, bytes]:
    by_sheet = defaultdict(list)
    for address in changes:
        by_sheet[address.sheet].append(address)
    parts = dict(book.parts)
    for sheet, addresses in by_sheet.items():
        root = ElementTree.fromstring(parts[book.part_of(sheet)])
        (data,) = root.iter(f"{MAIN}sheetData")
        for address in addresses:
            row = _child(data, "row", str(address.row + 1))
            _fill(_child(row, "c", address.a1), changes[address])
        parts[book.part_of(sheet)] = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return parts


def _child(parent: Element, tag: str, reference: str) -> Element:
    """The row or the cell, made in its place if the file has none."""
    found = parent.find(f"{MAIN}{tag}[@r='{reference}']")
    if found is None:
        found = Element(MAIN + tag, r=reference)
        parent.insert(sum(_order(other.get("r", "0")) < _order(reference) for other in parent), found)
    return found


def _order(reference: str) -> int:
    area = parse_area(reference)
    return area.first.column if area else int(reference)


def _fill(cell: Element, content: Content) -> None:
    cell[:] = []
    cell.attrib.pop("t", None)
    if isinstance(content, Formula):
        array = {"t": "array", "ref": content.array.a1} if content.array else {}
        SubElement(cell, f"{MAIN}f", array).text = content.text
    elif isinstance(content, str):
        cell.set("t", "inlineStr")
        text = SubElement(SubElement(cell, f"{MAIN}is"), f"{MAIN}t")
        text.text = content
        text.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
    elif content is not None:
        cell.set("t", "b" if isinstance(content, bool) else "e" if isinstance(content, CellError) else "n")
        SubElement(cell, f"{MAIN}v").text = str(int(content) if isinstance(content, bool) else content)
