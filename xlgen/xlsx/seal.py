"""A digest inside the file, which tells a book as xlgen wrote it from one that has been saved since."""

import hashlib

from xlgen.xlsx.libraries import changed_library
from xlgen.xlsx.package import Parts, zipped

_PROPERTIES = "docProps/custom.xml"
UNSEALED = ("xlgen_seal", "0" * 64)


def sealed(parts: Parts) -> bytes:
    """Returns the file, with the digest of its other parts in place of the property's zeros."""
    placeholder = UNSEALED[1].encode()
    if placeholder not in parts.get(_PROPERTIES, b""):
        raise changed_library("XlsxWriter", "record the digest that tells an edited book from a new one")
    return zipped({**parts, _PROPERTIES: parts[_PROPERTIES].replace(placeholder, _digest(parts))})


def is_untouched(parts: Parts) -> bool:
    return _digest(parts) in parts.get(_PROPERTIES, b"")


def _digest(parts: Parts) -> bytes:
    digest = hashlib.sha256()
    for name in sorted(parts.keys() - {_PROPERTIES}):
        digest.update(name.encode() + b"\0" + parts[name])
    return digest.hexdigest().encode()
