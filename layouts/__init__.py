"""xlgen's own books. This module is the catalogue, and imports no layout."""

from dataclasses import replace

from xlgen.names import BookType
from xlgen.text import T

_WARREN = BookType(
    "TRWA",
    T("曲弦ワーレントラス橋（下路、垂直材なし、溶接）", "Through Warren truss, curved chord, no verticals, welded"),
    layout="xlgen_layouts.truss.book:lay_out",
    reference="xlgen_layouts.truss.reference:solve",
    counts=tuple(range(3, 16)),
    usual_count=5,
    counted="panels",
    editions=("T15", "S14", "S31", "S39", "H2", "H14"),
    other_editions=(("H12", "H14"),),
)
_WITH_VERTICALS = replace(_WARREN, counts=tuple(range(2, 9)), usual_count=4, counted="pairs of panels")

BOOK_TYPES = (
    _WARREN,
    replace(
        _WARREN,
        code="TRWS",
        title=T(
            "平行弦ワーレントラス橋（下路、垂直材なし、溶接）",
            "Through Warren truss, parallel chords, no verticals, welded",
        ),
        usual_count=6,
    ),
    replace(
        _WITH_VERTICALS,
        code="TRWV",
        title=T(
            "曲弦ワーレントラス橋（下路、垂直材あり、リベット）",
            "Through Warren truss, curved chord, with verticals, riveted",
        ),
        former_names=(("TRUSA", "TRWV4T15"), ("TRUSB", "TRWV4S14"), ("TRUSC", "TRWV4S31"), ("TRUSD", "TRWV4H14")),
    ),
    replace(_WITH_VERTICALS, code="TRHS", title=T("ハウトラス橋（下路、溶接）", "Through Howe truss, welded")),
    replace(_WITH_VERTICALS, code="TRPS", title=T("プラットトラス橋（下路、溶接）", "Through Pratt truss, welded")),
)
