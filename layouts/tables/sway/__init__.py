"""INFSWAY: load distribution by sway bracings and slab, together and each alone.

Each bracing is replaced by a cross beam, and the slab by a row of strips whose reactions are a sine series along the
span. The redundants are the forces that both put on the inner girders. The model is that of Tahara and Kutsukake, "On
the Load Distributions by Sway Bracings and Slab of Composite Girders" (Transactions of JSCE, No. 29, 1955). Its matrix
form, for any number of girders and bracings, is derived here.
"""

from xlgen.calc import Document, Input, T
from xlgen.names import BookName
from xlgen_layouts.chapters.table_book import table_book
from xlgen_layouts.tables.sway.bracing_inertia import bracing_inertia
from xlgen_layouts.tables.sway.distribution import check_solution, distribution_factors
from xlgen_layouts.tables.sway.effects import girder_effects
from xlgen_layouts.tables.sway.equations import solve_equations
from xlgen_layouts.tables.sway.inputs import sway_inputs
from xlgen_layouts.tables.sway.paper import GIRDERS, beside_the_paper

_ASSUMPTIONS = [
    T(
        "主桁は等間隔の単純桁で、ねじり剛性はない。対傾構は等間隔で、曲げ剛性の等しい横桁に置き換える。",
        "The girders are simply supported, equally spaced and without torsion. The bracings are equally "
        "spaced, and act as equivalent cross beams.",
    ),
    T(
        "床版は幅員方向の独立した帯の集まりとし、その反力を第 1, 3, 5, 7 次の正弦級数で表す。",
        "The slab is a row of independent strips across the bridge. Its reactions are sine waves of orders 1, "
        "3, 5 and 7.",
    ),
    T(
        "既定値は論文の米白橋による。斜材の断面積と対傾構の高さは論文から特定できないため、I0 から逆算した仮定である。",
        "The defaults follow the paper's Yoneshiro bridge. The diagonal's area and the bracing's height are "
        "assumed so as to give its I0.",
    ),
]
_LIMITS = [
    T(
        "荷重は1本の主桁の上の、支間中央に対称な2点にそれぞれ P（合計 2P）が載る。中間の対傾構は 5 本まで。",
        "Two loads, each P, stand on one girder, symmetric about midspan. There are up to 5 bracings inside the span.",
    ),
    T(
        "対傾構のせん断変形は、1つの換算剛性に含めた近似である。8主桁の例では、"
        "内桁の荷重による外桁のモーメントが 25% 小さく出た。主桁が多いときは格子解析で確かめること。",
        "One equivalent inertia only approximates a bracing's shear. With eight girders it gave an edge girder "
        "25% too little moment from loads on inner ones. With many girders, confirm it by a grillage.",
    ),
]


def lay_out(name: BookName) -> Document:
    count = name.counts["girders"]
    is_the_papers = count == len(GIRDERS)
    doc = table_book(name, _purpose(count), _ASSUMPTIONS, _LIMITS)
    bridge = sway_inputs(doc.inputs, is_the_papers)
    main = bridge.span, bridge.spacing, bridge.slab_thickness, bridge.bracing.count, bridge.load_position
    doc.main_inputs = [cell for cell in main if isinstance(cell, Input)]

    stiffnesses = doc.chapter(T("剛性と連立方程式", "Stiffnesses and equations", id="stiffnesses_and_equations"))
    inertia, advice = bracing_inertia(stiffnesses, bridge)
    doc.advice.append(advice)
    doc.highlights.append(inertia)
    equations = solve_equations(stiffnesses, count, bridge, inertia)

    effects = girder_effects(
        doc.chapter(T("曲げモーメントとたわみ", "Moments and deflections", id="moments_and_deflections")), equations
    )

    distribution = doc.chapter(T("荷重分配", "Distribution", id="distribution"))
    distribution_factors(distribution, effects, bridge.load_position)
    if is_the_papers:
        beside_the_paper(distribution, effects)
    check_solution(distribution, equations, effects)
    return doc


def _purpose(count: int) -> T:
    return T(
        f"{count} 本の主桁の荷重分配を、対傾構と床版の両方、およびそれぞれ単独の場合について、田原・沓掛 (1955) "
        f"の方法で求める。",
        f"Finds how {count} girders share a load through their sway bracings and slab together, and through each "
        f"alone, by the method of Tahara and Kutsukake (1955).",
    )
