"""An XlsxWriter workbook as xlgen always sets it up, and its finished bytes."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

import xlsxwriter

from xlgen.xlsx import styles
from xlgen.xlsx.amendments import with_empty_texts, with_locked_structure, with_unbroken_labels
from xlgen.xlsx.package import unzipped
from xlgen.xlsx.seal import UNSEALED, sealed
from xlgen.xlsx.styles import Style

CREATED = datetime(2000, 1, 1, tzinfo=UTC)  # fixed, so that the same inputs give the same bytes
# Without "none", Excel takes the theme's font instead.
_BASE_FONT = {"font_name": styles.FONT, "font_size": 11, "font_scheme": "none", "font_family": 3, "font_charset": 128}
_OPTIONS = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}


@dataclass
class Draft:
    workbook: Any
    content: bytes = b""
    """Known once the workbook is closed."""


class Formats(dict[Style, Any]):
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self.failed = workbook.add_format({"bg_color": styles.RED, "font_color": "#9C0006"})
        self.dim = workbook.add_format({"font_color": styles.DIM})
        self._inferred: dict[str, Any] = {}

    def inferred(self, style: Style) -> Any:
        """What a conditional format lays over a blue cell of that style."""
        pattern = styles.inferred(style).properties()["num_format"]
        if pattern not in self._inferred:
            self._inferred[pattern] = self._workbook.add_format({"italic": True, "num_format": pattern})
        return self._inferred[pattern]

    def __missing__(self, style: Style) -> Any:
        self[style] = self._workbook.add_format(style.properties())
        return self[style]


@contextmanager
def new_workbook(title: str, subject: str, final: bool = False) -> Iterator[Draft]:
    """`final` marks it as read-only and locks its structure."""
    stream = io.BytesIO()
    draft = Draft(xlsxwriter.Workbook(stream, _OPTIONS | {"default_format_properties": _BASE_FONT}))
    draft.workbook.set_properties({"title": title, "subject": subject, "created": CREATED})
    draft.workbook.set_custom_property(*UNSEALED)
    if final:
        draft.workbook.read_only_recommended()
        draft.workbook.set_custom_property("_MarkAsFinal", True)
    with warnings.catch_warnings(action="error"):  # XlsxWriter warns, and drops what Excel would refuse
        yield draft
        draft.workbook.close()
    parts = with_unbroken_labels(with_empty_texts(unzipped(stream.getvalue())))
    draft.content = sealed(with_locked_structure(parts) if final else parts)
