"""xlgen's own books. This module is the catalogue, and imports no layout."""

from dataclasses import replace

from xlgen.names import BookType, Count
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
    design="xlgen_layouts.truss.design:scheme",
    first_years=(("T15", 1926), ("S14", 1939), ("S31", 1956), ("S39", 1964), ("H2", 1972), ("H14", 1994)),
)
_WITH_VERTICALS = replace(_WARREN, counts=tuple(range(2, 9)), usual_count=4, counted="pairs of panels")

_PLATE_GIRDER = BookType(
    "SGNC",
    T("単純非合成鈑桁橋（溶接）", "Simple plate girders, non-composite, welded"),
    layout="xlgen_layouts.girder.book:lay_out",
    reference="xlgen_layouts.girder.reference:solve",
    counts=tuple(range(2, 11)),
    usual_count=3,
    counted="girders",
    editions=("S31", "S39", "H2", "H14"),
    other_editions=_WARREN.other_editions,
    design="xlgen_layouts.girder.design:scheme",
    first_years=_WARREN.first_years,
)
_GIRDERS = (
    replace(_PLATE_GIRDER, former_names=(("PLDGW", "SGNC3S31"),)),
    replace(
        _PLATE_GIRDER,
        code="SGNR",
        title=T("単純非合成鈑桁橋（リベット）", "Simple plate girders, non-composite, riveted"),
        editions=_WARREN.editions,
        former_names=(("PLDGR", "SGNR3S31"),),
    ),
    replace(
        _PLATE_GIRDER,
        code="SGCP",
        title=T("単純活荷重合成鈑桁橋（溶接）", "Simple plate girders, composite for live load, welded"),
        former_names=(("COMGD", "SGCP3S31"),),
    ),
    replace(
        _PLATE_GIRDER,
        code="CGD",
        title=T("連続非合成鈑桁橋（溶接）", "Continuous plate girders, non-composite, welded"),
    ).with_counts(Count("spans", range(2, 6)), Count("girders", range(2, 11)), usual={"spans": 3, "girders": 4}),
)

_POST_TENSIONED = replace(
    _PLATE_GIRDER,
    code="PCPOST",
    title=T("単純ポストテンションT桁橋", "Simple post-tensioned T girders"),
    layout="xlgen_layouts.concrete.book:lay_out",
    reference="xlgen_layouts.concrete.reference:solve",
    design="xlgen_layouts.concrete.design:scheme",
    counts=tuple(range(3, 11)),
    usual_count=5,
)
_PRETENSIONED = replace(_POST_TENSIONED, counts=tuple(range(5, 25)), usual_count=10, editions=("H2", "H14"))
_REINFORCED = replace(_POST_TENSIONED, editions=_WARREN.editions)
_CONCRETE = (
    replace(_POST_TENSIONED, former_names=(("POSTQ", "PCPOST3S31"), ("POSTR", "PCPOST4S31"), ("POSTS", "PCPOST5S31"))),
    replace(
        _PRETENSIONED,
        code="JISZ",
        title=T("単純プレテンションスラブ橋（I桁、中詰め）", "Simple pretensioned slab of filled I girders"),
        usual_count=20,
        editions=_POST_TENSIONED.editions,
    ),
    replace(
        _PRETENSIONED,
        code="JISBX",
        title=T("単純プレテンションスラブ橋（充実桁）", "Simple pretensioned slab of solid girders"),
    ),
    replace(
        _PRETENSIONED,
        code="JISTX",
        title=T("単純プレテンションスラブ橋（中空桁）", "Simple pretensioned slab of hollow girders"),
    ),
    replace(
        _REINFORCED,
        code="RCBAN",
        title=T("単純鉄筋コンクリート床版橋", "Simple reinforced-concrete slab"),
        counts=(),
        usual_count=None,
        counted="",
    ),
    replace(
        _REINFORCED,
        code="RCTGD",
        title=T("単純鉄筋コンクリートT桁橋", "Simple reinforced-concrete T beams"),
        counts=tuple(range(2, 9)),
        usual_count=4,
        counted="beams",
    ),
)
_SUSPENSION = replace(
    _PLATE_GIRDER,
    code="SUSP",
    title=T("単径間補剛トラス吊橋", "Suspension bridge of one span, with stiffening trusses"),
    layout="xlgen_layouts.suspension.book:lay_out",
    reference="xlgen_layouts.suspension.reference:solve",
    design="xlgen_layouts.suspension.design:scheme",
    counts=tuple(range(2, 6)),
    usual_count=2,
    counted="stringers",
)
_ARCHES = tuple(
    replace(
        _SUSPENSION,
        code=code,
        title=title,
        layout="xlgen_layouts.arch.book:lay_out",
        reference="xlgen_layouts.arch.reference:solve",
        design="xlgen_layouts.arch.design:scheme",
        finer_model="xlgen_layouts.arch.reference.finer:main_forces",
        counts=(),
        usual_count=None,
        counted="",
    )
    for code, title in {
        "ARC2T": T("下路2ヒンジアーチ橋", "Two-hinged through arch"),
        "ARC2D": T("上路2ヒンジアーチ橋", "Two-hinged deck arch"),
        "ARCTD": T("タイドアーチ橋", "Tied arch"),
        "ARCLG": T("ランガー桁橋", "Langer girder"),
        "ARCLS": T("ローゼ桁橋", "Lohse girder"),
        "ARCDG": T("逆ランガー桁橋（上路）", "Deck Langer girder"),
        "ARCDS": T("逆ローゼ桁橋（上路）", "Deck Lohse girder"),
        "ARCFX": T("上路固定アーチ橋", "Fixed deck arch"),
        "ARCBL": T("バランスドアーチ橋", "Balanced arch"),
    }.items()
)
_SUBSTRUCTURES = tuple(
    replace(
        _ARCHES[0],
        code=code,
        title=title,
        layout="xlgen_layouts.substructure.book:lay_out",
        reference="xlgen_layouts.substructure.reference:solve",
        design="xlgen_layouts.substructure.design:scheme",
        finer_model="",
        editions=_WARREN.editions,
    )
    for code, title in {
        "SUBSTAG": T("重力式橋台（直接基礎）", "Gravity abutment on a spread footing"),
        "SUBSTAC": T("控え壁式橋台（直接基礎）", "Counterfort abutment on a spread footing"),
        "SUBSTAT": T("逆T式橋台（直接基礎）", "Inverted-T abutment on a spread footing"),
        "SUBSTPR": T("長方形橋脚（直接基礎）", "Rectangular pier on a spread footing"),
        "SUBSTPC": T("円形橋脚（直接基礎）", "Circular pier on a spread footing"),
        "SUBSTPO": T("小判形橋脚（直接基礎）", "Oval pier on a spread footing"),
    }.items()
)


def _study(code: str, module: str, title: T) -> BookType:
    return BookType(code, title, f"xlgen_layouts.studies.{module}:lay_out", "xlgen_layouts.studies.reference:solve")


_STUDIES = (
    _study(
        "CANTSHEAR", "cantilever", T("片持版のせん断力に対する有効幅", "Effective width of a cantilever slab for shear")
    ),
    replace(
        _study("BOXDIAPH", "box.book", T("鋼箱桁の中間ダイアフラム", "Diaphragms of a steel box girder")),
        counts=tuple(range(1, 21)),
        usual_count=16,
        counted="diaphragms",
    ),
    _study("INFWINK", "foundation.book", T("弾性床上の有限長の梁", "Finite beam on an elastic foundation")),
)


def _table(code: str, module: str, title: T, counts: range, usual: int, counted: str) -> BookType:
    layout = f"xlgen_layouts.tables.{module}:lay_out"
    reference = "xlgen_layouts.tables.reference:solve"
    return BookType(code, title, layout, reference, tuple(counts), usual, counted)


_TABLES = (
    _table(
        "INFSBEAM", "simple_beam", T("単純梁の影響線", "Influence lines of a simple beam"), range(2, 21), 6, "divisions"
    ),
    replace(
        _table(
            "INFSGRID", "grid", T("格子桁の荷重分配", "Load distribution of a girder grid"), range(3, 13), 7, "girders"
        ),
        former_names=(("PGRID", "INFSGRID7"),),
    ),
    _table(
        "INFCONTB",
        "continuous_beam",
        T("連続梁の影響線", "Influence lines of a continuous beam"),
        range(2, 8),
        3,
        "spans",
    ),
    _table(
        "INFSWAY",
        "sway",
        T("対傾構と床版による荷重分配", "Load distribution by sway bracings and slab"),
        range(3, 9),
        4,
        "girders",
    ),
    _table(
        "INFSLAB",
        "plate",
        T("直交異方性版の荷重分配", "Load distribution of an orthotropic plate"),
        range(2, 21),
        8,
        "divisions",
    ),
)

_TYPES = (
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
    *_GIRDERS,
    *_CONCRETE,
    _SUSPENSION,
    *_ARCHES,
    *_SUBSTRUCTURES,
    *_TABLES,
    *_STUDIES,
)
BOOK_TYPES = tuple(
    replace(
        kind,
        corrections="xlgen_layouts.corrections:CORRECTIONS",
        methods=kind.reference.replace(":solve", ".methods:METHODS"),
    )
    for kind in _TYPES
)
