"""INFSGRID: Leonhardt's load distribution by one cross beam at midspan.

The cross beam is solved as a continuous beam on the girders as springs, and the result is checked by reciprocity. The
matrices are those of Shimada and others, ExcelSoft, §6.3 and §6.4: see chapters/influence.
"""

from xlgen.calc import Cell, Chapter, Choice, Document, Field, Matrix, Number, T, choose
from xlgen.names import BookName
from xlgen_layouts.chapters.influence.grid import EDGE_RATIO, GRID_STIFFNESS, distribution_figures, grid_distribution
from xlgen_layouts.chapters.table_book import RECIPROCITY, self_check, table_book
from xlgen_layouts.codes.publications import EXCELSOFT

_GRID_STIFFNESS = Field(
    "grid_stiffness",
    GRID_STIFFNESS,
    "z0",
    Number(0, 1e5, typical=(0, 200)),
    default=10,
    hint=T(
        "z = (IQ/IH)·(l/(2s))³。IQ は横桁、IH は内桁の断面二次モーメント、l は支間、s は主桁間隔",
        "z = (IQ/IH)·(l/(2s))³, with IQ the cross beam's inertia, IH an inner girder's, l the span and s the spacing",
    ),
)
_EDGE_RATIO = Field("edge_ratio", EDGE_RATIO, "j", Number(0.2, 5), default=1)
_CROSS_BEAM = Field(
    "cross_beam",
    T("横桁", "Cross beam", id="cross_beam"),
    "",
    Choice(("ELASTIC", "RIGID")),
    default="ELASTIC",
    hint=T(
        "ELASTIC: 格子剛度による、RIGID: 剛な横桁（z = ∞。格子剛度は使わない）",
        "ELASTIC: by the grid stiffness; RIGID: z = ∞, whatever the grid stiffness",
    ),
)
_ASSUMPTIONS = [
    T(
        "主桁は等間隔の単純桁で、ねじり剛性はない。2本の外桁の剛性は等しく、内桁の剛性も互いに等しい。",
        "The girders are simply supported, equally spaced and without torsion. The two edge girders are alike, "
        "and so are the inner ones.",
    )
]
_LIMITS = [
    T(
        "荷重は横桁の位置で主桁の上に載る。位置 ξ（≦ 0.5）の荷重では、他の主桁へ移る力は (3ξ - 4ξ³) 倍になる。"
        "せん断力と反力には、この分配係数をそのまま使えない。",
        "Loads stand on the girders at the cross beam. A load at ξ (≦ 0.5) passes 3ξ - 4ξ³ times as much force "
        "to the others, so these shares do not serve for shears and reactions.",
    )
]
_RIGID = T(
    "剛な横桁では、下の行列 B の内側の成分に掛ける係数 e を 0、z を 1 とする。",
    "For a rigid cross beam, the factor e on the inside of the matrix B below is 0 and z is 1.",
)
_SYMMETRY = T(
    "分配係数をその行の主桁の剛比で割ると、たわみに比例し、対称な行列になる。",
    "Divided by the relative inertia of its row's girder, the distribution is in proportion to deflections, "
    "and so symmetric.",
)


def lay_out(name: BookName) -> Document:
    count = name.counts["girders"]
    doc = table_book(name, _purpose(count), _ASSUMPTIONS, _LIMITS)
    doc.inputs.group(T("格子", "Grid"))
    given_stiffness = doc.inputs.add(_GRID_STIFFNESS)
    edge_ratio = doc.inputs.add(_EDGE_RATIO)
    cross_beam = doc.inputs.add(_CROSS_BEAM)

    chapter = doc.chapter(T("格子の荷重分配", "Distribution by the grid", id="distribution_by_the_grid"))
    chapter.section(T("条件", "Conditions", id="conditions"))
    chapter.guide(
        T(
            "分配係数は、格子剛度と外桁の剛比で決まる。",
            "The factors depend on the grid's stiffness and the edge girders' ratio.",
        )
    )
    chapter.show(given_stiffness, edge_ratio, cross_beam)
    bending_factor, stiffness = _elastic_or_rigid(chapter, cross_beam, given_stiffness)

    chapter.section(T("分配係数", "Distribution", id="distribution"))
    chapter.guide(
        T(
            "横桁を、主桁をばねとする連続梁として解く。",
            "The cross beam is solved as a continuous beam on the girders as springs.",
        )
    )
    chapter.cite(EXCELSOFT.at("§6.3, §6.4"))
    distribution = grid_distribution(chapter, count, stiffness, edge_ratio, bending_factor, print_inverse=True)
    distribution_figures(chapter, T("荷重分配", "Distribution", id="distribution"), distribution.span.rows)
    _check_by_reciprocity(chapter, distribution, edge_ratio)
    return doc


def _purpose(count: int) -> T:
    return T(
        f"{count} 本の主桁と支間中央の横桁1本からなる格子の荷重分配係数を、レオンハルトの方法で求める。",
        f"Finds Leonhardt's distribution for a grid of {count} girders and one cross beam at midspan.",
    )


def _elastic_or_rigid(chapter: Chapter, cross_beam: Cell, given_stiffness: Cell) -> tuple[Cell, Cell]:
    """Returns the factor on the cross beam's bending and the grid stiffness. They keep infinity out of the cells."""
    chapter.note(_RIGID)
    label = T("横桁の曲げの係数", "Factor on the cross beam's bending")
    bending_factor = chapter.step("e", label, choose(cross_beam, {("ELASTIC",): 1, ("RIGID",): 0}), decimals=0)
    label = T("計算に使う格子剛度", "Grid stiffness used")
    stiffness = chapter.step("z", label, choose(cross_beam, {("ELASTIC",): given_stiffness, ("RIGID",): 1}))
    return bending_factor, stiffness


def _check_by_reciprocity(chapter: Chapter, distribution: Matrix, edge_ratio: Cell) -> None:
    chapter.section(T("検算", "Check", id="check"))
    chapter.guide(T("分配係数が相反定理を満たすことを確かめる。", "The factors must satisfy reciprocity."))
    chapter.note(_SYMMETRY)
    girders = range(len(distribution.row_names))
    edges = girders[0], girders[-1]
    deflections = [
        [factor / edge_ratio if girder in edges else factor for factor in row]
        for girder, row in enumerate(distribution.span.rows)
    ]
    differences = [[deflections[i][k] - deflections[k][i] for k in girders] for i in girders]
    self_check(chapter, "reciprocity", RECIPROCITY, distribution.row_names, differences)
