"""The table of which loads act in which case. It is read off the forces that the cases add up."""

from collections.abc import Mapping, Sequence

from xlgen.calc import Chapter, Const, T
from xlgen.calc.units import ONE
from xlgen_layouts.chapters.earth_pressure.thrust import THRUST
from xlgen_layouts.chapters.reinforced.limits import CASE
from xlgen_layouts.substructure.base import Base
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import Force

_TITLE = T("荷重の組合せ（○: 考慮する）", "Load cases (○: it acts)", id="load_cases")
_DEAD = T("死荷重", "Dead load", id="dead_load")
_EARTHQUAKE = T("地震の影響", "Earthquake", id="earthquake")
_INCREASE = T("許容応力度の割増し係数", "Increase of allowables", id="increase")


def list_combinations(chapter: Chapter, base: Base, forces: Mapping[Case, Sequence[Force]]) -> None:
    acting = {case: [force.name for force in own] for case, own in forces.items()}
    names = dict.fromkeys(name for own in acting.values() for name in own)
    listed = [name for name in names if name == THRUST or not all(name in own for own in acting.values())]
    with chapter.table(base.titled(_TITLE), CASE) as table:
        for case, own in acting.items():
            row = table.row(case.name, explain=False)
            marks = {_DEAD: True, **{name: name in own for name in listed}, _EARTHQUAKE: case.is_seismic}
            for name, acts in marks.items():
                row.step("", name, Const("○" if acts else "-"))
            row.step("αa", _INCREASE, case.combination.increase("concrete"), ONE, decimals=None)
