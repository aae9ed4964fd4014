"""The load combinations of the stiffening truss and its laterals, and the increase of allowables in each."""

from xlgen.calc import Cell, Chapter, T
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Situation

Increases = dict[Situation, Cell]
LIVE_LOAD_ALONE = T("活荷重", "Live")
WITH_LIVE_LOAD: dict[Situation, T] = {
    "temperature": T("活荷重＋温度", "Live + temp."),
    "wind_live": T("活荷重＋風", "Live + wind"),
    "wind_live_temperature": T("活荷重＋温度＋風", "Live + temp. + wind"),
}
WITHOUT_LIVE_LOAD: dict[Situation, T] = {
    "wind": T("風", "Wind"),
    "wind_temperature": T("風＋温度", "Wind + temp."),
}
_GUIDE = T(
    "まれな荷重を含む組合せでは、許容応力度を割り増す。死荷重はケーブルが受け持つので、補剛トラスの組合せに現れない。",
    "A combination with rare loads has a greater allowable stress. The cables carry the dead load, so the truss's "
    "combinations lack it.",
)
_NOTE = T(
    "補剛トラスと横構に適用する。活荷重だけの組合せと、主ケーブル、ハンガーは割り増さない。",
    "These hold for the truss and its laterals. Live load alone, the cables and the hangers have no increase.",
)


def show_increases(chapter: Chapter, code: Code) -> Increases:
    chapter.section(T("荷重の組合せと許容応力度の割増し", "Combinations and increases of allowables", id="increases"))
    chapter.guide(_GUIDE)
    chapter.note(_NOTE)
    label = T("割増し係数（{}）", "Increase: {}")
    return {
        situation: chapter.step(f"α{number}", label.format(name), code.combinations[situation].increase(), decimals=2)
        for number, (situation, name) in enumerate((WITH_LIVE_LOAD | WITHOUT_LIVE_LOAD).items(), start=1)
    }
