"""The stiffening truss and its laterals on one page (応力度一覧)."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Check, Expr, T, of
from xlgen_layouts.chapters.rating import FACTOR
from xlgen_layouts.suspension.inputs import MEMBERS
from xlgen_layouts.suspension.sections import station
from xlgen_layouts.suspension.structure import Structure

_COMBINATION = T("決定する荷重の組合せ", "Governing combination", id="combination")
_GUIDE = T(
    "軸力と応力度は、許容応力度の割増しで割った常時換算の値である。右半分は左半分と対称である。",
    "Forces and stresses are divided by their combination's increase of allowables. The right half mirrors the left.",
)


@dataclass(frozen=True)
class Stressed:
    """A member at one section. Its check compares forces, and the page their stresses on this area."""

    check: Check
    area: Cell
    stress: Cell
    allowable: Cell
    combination: Expr
    """The name of the combination that governs."""


def stress_summary(chapter: Chapter, bridge: Structure, members: Mapping[str, Mapping[int, Stressed]]) -> None:
    """Each kind of member is given by the indices of its sections."""
    chapter.section(T("補剛トラスと横構の応力度一覧", "Stresses in the truss and laterals", id="stress_summary"))
    chapter.guide(_GUIDE)
    with chapter.table(T("応力度一覧", "Stresses", id="stresses"), T("部材と着目点", "Member and section")) as table:
        for key, sections in members.items():
            for index, member in sections.items():
                row = table.row(MEMBERS[key] + " " + station(index), explain=False)
                row.quote(bridge.sections[key].steel)
                name = of(MEMBERS[key] + " " + station(index), _COMBINATION)
                row.quote(chapter.work(name, member.combination), label=_COMBINATION)
                for cell in member.area, member.check.demand, member.stress, member.allowable:
                    row.quote(cell)
                row.quote(member.check.ratio, "σ/σa", T("照査比", "Ratio"))
                if member.check.live_load_factor is not None:
                    row.quote(member.check.live_load_factor, label=FACTOR)
    chapter.summarise(T("補剛トラスと横構", "Truss and laterals", id="truss"))
