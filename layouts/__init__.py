"""xlgen's own books. This module is the catalogue, and imports no layout."""

from xlgen.names import BookType
from xlgen.text import T

BOOK_TYPES = (
    BookType(
        "TRWA",
        T(
            "曲弦ワーレントラス橋（下路、垂直材なし、溶接）",
            "Through Warren truss, curved upper chord, no verticals, welded",
        ),
        layout="xlgen_layouts.truss.book:lay_out",
        reference="xlgen_layouts.truss.reference:solve",
        counts=tuple(range(3, 16)),
        usual_count=5,
        counted="panels",
        editions=("S31",),
    ),
)
