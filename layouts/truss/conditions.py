"""The design conditions that only a truss has: its steel, its corrosion and its lateral loads."""

from xlgen.calc import Chapter, T, any_of, as_text, joined, maximum, where
from xlgen_layouts.chapters.floor import Floor
from xlgen_layouts.chapters.sections.parts import CORROSION_MEANING
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.lateral import AreaWind
from xlgen_layouts.truss.inputs import TrussInputs

_GUIDE = T(
    "鋼種と腐食減厚は部材ごとに入力する。ここには全部材をまとめて示す。",
    "Each member has its own steel and corrosion. These lines sum them up.",
)
_ELSEWHERE = T(
    "鋼材の許容応力度は各部材の照査に、風荷重の算定と荷重の組合せは横構と橋門構の章に示す。",
    "Each check gives its allowable stress. The chapter of the laterals finds the wind and combines the loads.",
)


def truss_conditions(chapter: Chapter, code: Code, bridge: TrussInputs, floor: Floor) -> None:
    chapter.section(T("主構の鋼材と水平荷重", "The truss's steel and lateral loads", id="steel_and_lateral_loads"))
    chapter.guide(_GUIDE)
    members = [*bridge.members.values(), *bridge.bracing.values()]
    grades = [
        where(any_of(*(parts["steel"].equals(grade) for parts in members)), f"{grade}  ", "")
        for grade in code.steel.choice.options
    ]
    losses = maximum(*(parts["corrosion"] for parts in (*members, *floor.parts.values())))
    loss = chapter.work(T("最大の腐食減厚", "Greatest corrosion loss", id="greatest_corrosion"), losses, decimals=1)
    steel = T("主構と横構の鋼種: ", "Steel of the trusses and bracing: ")
    corrosion = T("腐食減厚（床組を含む最大）: ", "Greatest corrosion, floor included: ")
    chapter.remark(joined(steel, *grades, corrosion, as_text(loss), " mm"))
    with chapter.shown_if(loss > 0):
        chapter.note(CORROSION_MEANING)
    if isinstance(code.lateral, AreaWind):
        chapter.show(code.lateral.wind_pressure, code.lateral.wind_pressure_loaded)
    chapter.show(code.lateral.seismic_coefficient)
    chapter.note(_ELSEWHERE)
