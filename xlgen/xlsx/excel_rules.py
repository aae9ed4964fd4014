"""Rules of Excel that neither XlsxWriter nor LibreOffice enforces, checked on a finished file."""

import re
from collections import Counter
from collections.abc import Iterator
from xml.etree import ElementTree

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError

from xlgen.calc.operations import ALLOWED_FUNCTIONS
from xlgen.xlsx.address import Address, parse_area
from xlgen.xlsx.content import Formula
from xlgen.xlsx.patch import MAIN
from xlgen.xlsx.reader import SavedBook

_LAST_COLUMN = 16383
_MAX_FORMULA, _MAX_LEVELS, _MAX_ARGUMENTS, _MAX_LITERAL, _MAX_TEXT = 8192, 64, 255, 255, 32767
_MAX_INVERSE, _MAX_FORMATS, _MAX_NUMBER_FORMATS = 52, 65490, 200


def violations(book: SavedBook) -> list[str]:
    found = [*_name_faults(book), *_style_faults(book)]
    for sheet in book.sheet_names:
        found += _sheet_faults(book, sheet)
    for address, content in book.all_contents():
        if isinstance(content, Formula):
            found += [f"{address}: {fault}" for fault in _formula_faults(book, address, content.text)]
        elif isinstance(content, str) and len(content) > _MAX_TEXT:
            found.append(f"{address}: text is too long")
    return found


def _name_faults(book: SavedBook) -> Iterator[str]:
    entries = ElementTree.fromstring(book.parts["xl/workbook.xml"]).iter(f"{MAIN}definedName")
    for name, uses in Counter(e.attrib["name"].upper() for e in entries if "localSheetId" not in e.attrib).items():
        area = parse_area(name)
        if (area and area.first.column <= _LAST_COLUMN) or re.fullmatch(r"(R\d*)?(C\d*)?|TRUE|FALSE", name):
            yield f"the name {name} looks like a reference or a value"
        if uses > 1 or not re.fullmatch(r"[^\W\d][\w.]{0,254}", name):
            yield f"the name {name} is malformed or used twice"


def _style_faults(book: SavedBook) -> Iterator[str]:
    root = ElementTree.fromstring(book.parts["xl/styles.xml"])
    for tag, limit in ("cellXfs", _MAX_FORMATS), ("numFmts", _MAX_NUMBER_FORMATS):
        if len(root.findall(f"{MAIN}{tag}/*")) > limit:
            yield f"too many {tag}"


def _sheet_faults(book: SavedBook, sheet: str) -> Iterator[str]:
    if not re.fullmatch(r"[^'\[\]:*?/\\][^\[\]:*?/\\]{0,30}", sheet):
        yield f"the sheet name {sheet} is not allowed"
    root = ElementTree.fromstring(book.parts[book.part_of(sheet)])
    merges = (parse_area(merge.attrib["ref"], sheet) for merge in root.iter(f"{MAIN}mergeCell"))
    for address, uses in Counter(address for area in merges if area for address in area.cells).items():
        content = book.contents(sheet).get(address)
        if uses > 1:
            yield f"{address}: merged ranges overlap"
        if isinstance(content, Formula) and content.array:
            yield f"{address}: an array formula is in merged cells"
    for rule in root.iter(f"{MAIN}dataValidation"):
        if len(rule.findtext(f"{MAIN}formula1", "")) > _MAX_LITERAL + len('""'):
            yield f"{sheet}!{rule.get('sqref')}: the validation list is too long"
    for cell in root.iter(f"{MAIN}c"):
        if cell.find(f"{MAIN}f") is not None and not cell.findtext(f"{MAIN}v") and cell.get("t") != "str":
            yield f"{sheet}!{cell.get('r')}: the formula has no cached value"


def _formula_faults(book: SavedBook, address: Address, text: str) -> Iterator[str]:
    if len(text) > _MAX_FORMULA:
        yield "the formula is too long"
    try:
        yield from _token_faults(Tokenizer("=" + text).items)
    except (TokenizerError, IndexError):
        yield "the formula is malformed"
    for reference in re.findall(r"MINVERSE\(([^()]+)\)", text):
        area = parse_area(reference, address.sheet)
        if area and (area.size > _MAX_INVERSE**2 or not all(isinstance(book.cached(a), float) for a in area.cells)):
            yield "MINVERSE is given too large a range, or one with a blank or text"


def _token_faults(tokens: list[Token]) -> Iterator[str]:
    arguments: list[int] = []  # of each open call
    for token in tokens:
        if token.type == Token.FUNC and token.subtype == Token.OPEN:
            arguments.append(1)
            if token.value[:-1] not in ALLOWED_FUNCTIONS:
                yield f"{token.value[:-1]} is not on the list of allowed functions"
            if len(arguments) == _MAX_LEVELS + 1:
                yield "the formula is nested too deeply"
        elif token.type == Token.FUNC and arguments.pop() > _MAX_ARGUMENTS:
            yield "a function has too many arguments"
        elif token.type == Token.SEP:
            arguments[-1] += 1
        elif token.subtype == Token.TEXT and len(token.value) > _MAX_LITERAL + len('""'):
            yield "a text in the formula is too long"
    if arguments:
        yield "the formula is malformed"
