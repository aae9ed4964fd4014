"""The zip archive behind an .xlsx file."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path

from xlgen.errors import FileError
from xlgen.files import MEGABYTE, read_limited

MAX_FILE_SIZE = 50 * MEGABYTE
MAX_UNPACKED_SIZE = 200 * MEGABYTE
_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")
COMPRESSION_LEVEL = 3  # half the time of zlib's usual level, for a file a little larger
_RELATIONSHIP_ID = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"

Parts = Mapping[str, bytes]


def require_workbook(path: Path, limit: int) -> bytes:
    content = read_limited(path, limit)
    if content.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise FileError(f"{path} is encrypted. Save a copy without the password.")
        raise FileError(f"{path} is in the old .xls format. Save it as .xlsx.")
    if not content.startswith(b"PK"):
        raise FileError(f"{path} is not an Excel workbook{'' if content else ': it is empty'}.")
    return content


def read_parts(path: Path) -> dict[str, bytes]:
    content = require_workbook(path, MAX_FILE_SIZE)
    try:
        parts = unzipped(content, path)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError):
        raise FileError(f"{path} is damaged or cut short: it cannot be unpacked.") from None
    if "xl/workbook.xml" not in parts:
        raise FileError(f"{path} is not an .xlsx workbook. If it is .xlsb or .ods, save it as .xlsx.")
    return parts


def opened(content: bytes, name: object, limit: int = MAX_UNPACKED_SIZE) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(entry.file_size for entry in archive.infolist()) > limit:
        raise FileError(f"{name} unpacks to more than the limit of {limit // MEGABYTE} MB.")
    return archive


def unzipped(content: bytes, name: object = "The book") -> dict[str, bytes]:
    with opened(content, name) as archive:
        return {entry.filename: archive.open(entry).read(entry.file_size) for entry in archive.infolist()}


def zipped(parts: Parts, compress: bool = True) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in parts.items():
            entry = zipfile.ZipInfo(name)  # dated 1980
            entry.create_system = 0  # the same bytes on every platform
            archive.writestr(
                entry, content, zipfile.ZIP_DEFLATED if compress else zipfile.ZIP_STORED, COMPRESSION_LEVEL
            )
    return stream.getvalue()


def sheet_parts(parts: Parts) -> dict[str, str]:
    """Returns the name of the part that holds each sheet, by the sheet's name."""
    from xml.etree import ElementTree  # a plain build reads no XML

    relationships = ElementTree.fromstring(parts["xl/_rels/workbook.xml.rels"])
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in relationships}
    found = {}
    for sheet in ElementTree.fromstring(parts["xl/workbook.xml"]).iterfind("{*}sheets/{*}sheet"):
        target = targets[sheet.attrib[_RELATIONSHIP_ID]]  # from the folder xl/, unless it starts with a slash
        found[sheet.attrib["name"]] = posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")
    return found
