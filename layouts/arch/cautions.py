"""The section that prints when a force may lie outside the standard, and the warnings under the verdict."""

from xlgen.calc import Cell, Chapter, Const, Expr, T, any_of, where
from xlgen.calc.cautions import caution
from xlgen.finer import MOST_OVER, MOST_UNDER, Miss
from xlgen_layouts.arch.analysis import Analysis
from xlgen_layouts.arch.checks import Checked
from xlgen_layouts.arch.doubts import Doubts
from xlgen_layouts.chapters.plane_load import PlaneLoad

_MISSES: dict[Miss, T] = {
    "low": T("（過小）", " too low", id=" too_low"),
    "high": T("（過大）", " too high", id=" too_high"),
}
_EXPLANATION = T(
    f"梁のモデルの断面力は、骨組み解析の値より {MOST_UNDER:.0%} を超えて小さいか、"
    f"{MOST_OVER:.0%} を超えて大きいことがある。"
    "下の条件のどれかに当たる断面力は、表紙とシート0に表示する。条件は示方書の規定ではなく、"
    "多数の橋を骨組み解析と比べて定めた目安で、判定には使わない。この橋での差は xlgen verify --fine が示す。",
    f"A force of the beam model can be more than {MOST_UNDER:.0%} under the true frame's, or {MOST_OVER:.0%} over it. "
    "The cover and sheet 0 name each force that meets any of its conditions below. These are no code's: they come "
    "from comparing many bridges with the frame, and take no part in the verdict. xlgen verify --fine gives the "
    "distances of this bridge.",
)


def cautions(
    chapter: Chapter, arch: Analysis, load: PlaneLoad, checked: Checked, end_stiffness: Cell
) -> dict[Miss, Expr]:
    """Returns the two lines of advice, which the section also ends in."""
    chapter.section(T("梁のモデルの適用性", "Where the beam model may be off", id="where_the_beam_model_may_be_off"))
    chapter.guide(
        T(
            "直線梁のモデルから外れる度合いを示す。照査の判定には使わない。",
            "These measure how far the bridge departs from the beam model. They enter no check.",
        )
    )
    chapter.note(_EXPLANATION)
    doubts = list(Doubts(chapter, arch, load, checked, end_stiffness).of_form())
    criteria = [criterion for doubt in doubts for criterion in doubt.criteria]
    measures = dict.fromkeys(measure for criterion in criteria for measure in criterion.measures)
    shape = arch.model.bridge.geometry
    from_elsewhere = {shape.span, shape.panels, shape.side_span, arch.model.ratio, end_stiffness, checked.amplification}
    chapter.show(*(cell for cell in measures if cell in from_elsewhere))
    raised: dict[Miss, list[tuple[T, Expr]]] = {miss: [] for miss in _MISSES}
    chapter.note(
        T(
            "断面力ごとの条件を次に示し、この橋が該当するものを最後に示す。",
            "Each force's conditions follow, and last those that this bridge meets.",
        )
    )
    for doubt in doubts:
        label = doubt.force + _MISSES[doubt.miss]
        chapter.note(T("・", "- ") + label + ": " + doubt.words)
        tests = [criterion.is_met for criterion in doubt.criteria]
        flag = where(any_of(*tests), 1, 0) if tests else Const(1)
        raised[doubt.miss].append((doubt.force, chapter.work(label, flag, decimals=0).equals(1)))
    lines = {miss: caution(miss, forces) for miss, forces in raised.items()}
    for line in lines.values():
        chapter.remark(line)
    return lines
