"""INFSWAY: distribution by sway bracings and slab (Tahara and Kutsukake, 1955)."""

from xlgen.calc import Chapter, Document, Matrix, T, maximum, minimum, of
from xlgen.names import BookName
from xlgen_layouts.chapters.influence.figures import line_figures
from xlgen_layouts.chapters.influence.grid import distribution_figures, girder_axis, girder_names
from xlgen_layouts.chapters.table_book import RECIPROCITY, self_check, table_book
from xlgen_layouts.tables.sway.bridge import bracing_inertia, sway_inputs
from xlgen_layouts.tables.sway.effects import Effects, EffectsChapter
from xlgen_layouts.tables.sway.equations import MODELS, Equations
from xlgen_layouts.tables.sway.paper import beside_the_paper

_LAST_HARMONIC_LIMIT = 0.001


def lay_out(name: BookName) -> Document:
    assert name.count is not None
    count = name.count
    doc = table_book(
        name,
        T(
            f"{count} 本の主桁の荷重分配を、対傾構と床版の両方、およびそれぞれ単独の場合について、田原・沓掛 (1955) "
            f"の方法で求める。",
            f"Finds how {count} girders share a load through their sway bracings and slab together, and through each "
            f"alone, by the method of Tahara and Kutsukake (1955).",
        ),
        [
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
                "既定値は論文の米白橋による。斜材の断面積と対傾構の高さは論文から特定できないため、"
                "I0 から逆算した仮定である。",
                "The defaults follow the paper's Yoneshiro bridge. The diagonal's area and the bracing's height are "
                "assumed so as to give its I0.",
            ),
        ],
        [
            T(
                "荷重は1本の主桁の上の、支間中央に対称な2点にそれぞれ P（合計 2P）が載る。中間の対傾構は 5 本まで。",
                "Two loads, each P, stand on one girder, symmetric about midspan. There are up to 5 bracings inside "
                "the span.",
            ),
            T(
                "対傾構のせん断変形は、1つの換算剛性に含めた近似である。8主桁の例では、"
                "内桁の荷重による外桁のモーメントが 25% 小さく出た。主桁が多いときは格子解析で確かめること。",
                "One equivalent inertia only approximates a bracing's shear. With eight girders it gave an edge girder "
                "25% too little moment from loads on inner ones. With many girders, confirm it by a grillage.",
            ),
        ],
    )
    bridge = sway_inputs(doc.inputs, is_the_papers=count == 4)
    page = doc.chapter(T("剛性と連立方程式", "Stiffnesses and equations"))
    inertia, advice = bracing_inertia(page, bridge)
    doc.advice.append(advice)
    doc.highlights.append(inertia)
    equations = Equations(page, count, bridge, inertia)
    page = doc.chapter(T("曲げモーメントとたわみ", "Moments and deflections"))
    page.note(
        T(
            "行は着目する主桁、列は荷重の載る主桁である。曲げモーメントは P·l、たわみは P あたりの値で表す。",
            "A row is a girder, and a column is the loaded girder. Moments are in P·l, and deflections are per P.",
        )
    )
    chapter = EffectsChapter(equations)
    effects = {model: chapter.write(page, model) for model in MODELS}
    page = doc.chapter(T("荷重分配", "Distribution"))
    page.section(T("分配係数", "Shares"))
    page.note(
        T(
            "曲げモーメントを、1本の単純桁の値 c·P·l で割る。Q は支間中央、Qc は荷重の位置の値で、図は Q を示す。"
            "主桁のモーメントは、全荷重について Q と Qc でそれぞれ求め、その大きい方で設計する。",
            "The moments over that of one simple girder, c·P·l: Q at midspan, which the figures show, and Qc under the "
            "loads. Find a girder's moment with Q and with Qc, each for all the loads, and design for the greater.",
        )
    )
    page.show(bridge.position)
    shares = {model: _shares(page, model, effects[model], equations) for model in MODELS}
    under = effects["both"].moments[1]
    rows = [[cell / bridge.position for cell in row] for row in under.span.rows]
    title = of(MODELS["both"], T("荷重の位置の分配係数", "distribution under the loads"))
    page.matrix("Qc", title, (under.row_names, under.column_names), rows, decimals=4, key="distribution_load")
    distribution_figures(page, MODELS["both"], shares["both"].span.rows)
    for girder, label in enumerate(girder_names(2)):
        lines = {MODELS[model]: list(enumerate(shares[model].span.rows[girder], start=1)) for model in MODELS}
        line_figures(page, label, dict(lines.items()), girder_axis(count))
    if count == 4:
        beside_the_paper(page, effects)
    _checks(page, effects["both"], chapter)
    return doc


def _shares(doc: Chapter, model: str, effects: Effects, equations: Equations) -> Matrix:
    moments, together = effects.moments[0], model == "both"
    rows = [[cell / equations.bridge.position for cell in row] for row in moments.span.rows]
    title, names = of(MODELS[model], T("分配係数", "distribution")), (moments.row_names, moments.column_names)
    return doc.matrix("Q", title, names, rows, printed=together, decimals=4, key="distribution" if together else None)


def _checks(doc: Chapter, both: Effects, chapter: EffectsChapter) -> None:
    doc.section(T("検算", "Checks"))
    doc.note(T("荷重の位置のたわみは対称な行列になる。", "The deflections under the loads form a symmetric matrix."))
    moves, girders = both.deflections[1], range(len(both.deflections[1].row_names))
    rows = [[(moves[i, k] - moves[k, i]) / moves[0, 0] for k in girders] for i in girders]
    self_check(doc, "reciprocity", RECIPROCITY, moves.row_names, rows)
    doc.note(
        T(
            "級数の打切りは、床版のみの場合に、最後の項が荷重の位置の曲げモーメント (P·l) に加える値で調べる。",
            "The series is judged by what its last term adds to the moments under the loads, in P·l, with the slab "
            "alone.",
        )
    )
    last = chapter.last_harmonic(doc).span.cells
    greatest = doc.work(
        T("最後の項の最大値", "Greatest last term"), maximum(maximum(*last), -minimum(*last)), decimals=6
    )
    doc.check(
        "convergence", T("級数の収束", "Convergence of the series"), doc.quote(greatest, "ΔM7") <= _LAST_HARMONIC_LIMIT
    )
