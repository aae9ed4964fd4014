"""Edits of the XML that XlsxWriter writes, for which it has no call.

They rest on the exact bytes of its output. So its version is capped, and each edit raises if it no longer takes effect.
"""

import io
import re
from functools import cache

import xlsxwriter

from xlgen.xlsx.libraries import changed_library
from xlgen.xlsx.package import Parts, unzipped

_WORKBOOK = "xl/workbook.xml"
_VIEWS = b"<bookViews>"
_EMPTY_RESULT = re.compile(rb"><f>([^<]*)</f><v></v>")


def with_empty_texts(parts: Parts) -> dict[str, bytes]:
    """Marks each formula's empty result as a text. Unmarked, it reads as a formula that has no saved value."""
    _try_on_a_sample()
    return {name: _mark_empty_texts(part) for name, part in parts.items()}


def with_locked_structure(parts: Parts) -> dict[str, bytes]:
    """Keeps sheets from being added, removed or renamed."""
    if parts[_WORKBOOK].count(_VIEWS) != 1:
        raise changed_library("XlsxWriter", "lock a workbook's structure")
    return {**parts, _WORKBOOK: parts[_WORKBOOK].replace(_VIEWS, b'<workbookProtection lockStructure="1"/>' + _VIEWS)}


def with_unbroken_labels(parts: Parts) -> dict[str, bytes]:
    """LibreOffice would break a figure's label at a share of the figure's height."""
    amended = dict(parts)
    for name, part in parts.items():
        if name.startswith("xl/charts/chart") and b"<c:dLbls>" in part:
            if b"<a:bodyPr" not in part:
                raise changed_library("XlsxWriter", "keep the labels of a figure on one line")
            amended[name] = part.replace(b"<a:bodyPr", b'<a:bodyPr wrap="none"')
    return amended


def _mark_empty_texts(part: bytes) -> bytes:
    return _EMPTY_RESULT.sub(rb' t="str"><f>\1</f><v></v>', part) if b"<v></v>" in part else part


@cache
def _try_on_a_sample() -> None:
    """A book may have no empty result, so only a sample can show that the edit still finds them."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as workbook:
        workbook.add_worksheet().write_formula("A1", "=B1", None, "")
    sheet = unzipped(stream.getvalue())["xl/worksheets/sheet1.xml"]
    if b'<c r="A1" t="str"><f>B1</f><v></v></c>' not in _mark_empty_texts(sheet):
        raise changed_library("XlsxWriter", "save the result of a formula that gives an empty text")
