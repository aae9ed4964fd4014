"""INFSGRID: Leonhardt's distribution by one cross beam."""

from xlgen.calc import Choice, Document, Field, Number, T, choose
from xlgen.names import BookName
from xlgen_layouts.chapters.influence.grid import EDGE_RATIO, GRID_STIFFNESS, distribution_figures, grid_distribution
from xlgen_layouts.chapters.table_book import RECIPROCITY, self_check, table_book

_FIELDS = (
    Field(
        "grid_stiffness",
        GRID_STIFFNESS,
        "z0",
        Number(0, 1e5, typical=(0, 200)),
        default=10,
        hint=T(
            "z = (IQ/IH)·(l/(2s))³。IQ は横桁、IH は内桁の断面二次モーメント、l は支間、s は主桁間隔",
            "z = (IQ/IH)·(l/(2s))³, with IQ the cross beam's inertia, IH an inner girder's, l the span and s the "
            "spacing",
        ),
    ),
    Field("edge_ratio", EDGE_RATIO, "j", Number(0.2, 5), default=1),
    Field(
        "cross_beam",
        T("横桁", "Cross beam"),
        "",
        Choice(("ELASTIC", "RIGID")),
        default="ELASTIC",
        hint=T(
            "ELASTIC: 格子剛度による、RIGID: 剛な横桁（z = ∞。格子剛度は使わない）",
            "ELASTIC: by the grid stiffness; RIGID: z = ∞, whatever the grid stiffness",
        ),
    ),
)


def lay_out(name: BookName) -> Document:
    assert name.count is not None
    count = name.count
    doc = table_book(
        name,
        T(
            f"{count} 本の主桁と支間中央の横桁1本からなる格子の荷重分配係数を、レオンハルトの方法で求める。",
            f"Finds Leonhardt's distribution for a grid of {count} girders and one cross beam at midspan.",
        ),
        [
            T(
                "主桁は等間隔の単純桁で、ねじり剛性はない。2本の外桁の剛性は等しく、内桁の剛性も互いに等しい。",
                "The girders are simply supported, equally spaced and without torsion. The two edge girders are alike, "
                "and so are the inner ones.",
            )
        ],
        [
            T(
                "荷重は横桁の位置で主桁の上に載る。位置 ξ（≦ 0.5）の荷重では、他の主桁へ移る力は (3ξ - 4ξ³) 倍になる。"
                "せん断力と反力には、この分配係数をそのまま使えない。",
                "Loads stand on the girders at the cross beam. A load at ξ (≦ 0.5) passes 3ξ - 4ξ³ times as much force "
                "to the others, so these shares do not serve for shears and reactions.",
            )
        ],
    )
    doc.inputs.group(T("格子", "Grid"))
    given, edge_ratio, kind = map(doc.inputs.add, _FIELDS)
    page = doc.chapter(T("格子の荷重分配", "Distribution by the grid"))
    page.section(T("条件", "Conditions"))
    page.show(given, edge_ratio, kind)
    page.note(
        T(
            "剛な横桁では、下の行列 B の内側の成分に掛ける係数 e を 0、z を 1 とする。",
            "For a rigid cross beam, the factor e on the inside of the matrix B below is 0 and z is 1.",
        )
    )
    bends = page.step(
        "e",
        T("横桁の曲げの係数", "Factor on the cross beam's bending"),
        choose(kind, {("ELASTIC",): 1, ("RIGID",): 0}),
        decimals=0,
    )
    stiffness = page.step(
        "z", T("計算に使う格子剛度", "Grid stiffness used"), choose(kind, {("ELASTIC",): given, ("RIGID",): 1})
    )
    page.section(T("分配係数", "Distribution"))
    shares = grid_distribution(page, count, stiffness, edge_ratio, bends)
    distribution_figures(page, T("荷重分配", "Distribution"), shares.span.rows)
    page.section(T("検算", "Check"))
    page.note(
        T(
            "分配係数をその行の主桁の剛比で割ると、たわみに比例し、対称な行列になる。",
            "Divided by the relative inertia of its row's girder, the distribution is in proportion to deflections, "
            "and so symmetric.",
        )
    )
    moves = [
        [cell / edge_ratio if i in (0, count - 1) else cell for cell in row] for i, row in enumerate(shares.span.rows)
    ]
    self_check(
        page,
        "reciprocity",
        RECIPROCITY,
        shares.row_names,
        [[moves[i][k] - moves[k][i] for k in range(count)] for i in range(count)],
    )
    return doc
