"""The design forces that the bridge puts on its seat, in each state."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T
from xlgen_layouts.chapters.reinforced.limits import CASE
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case, State, dry_cases
from xlgen_layouts.substructure.forces import HORIZONTAL, Force, HorizontalForce
from xlgen_layouts.substructure.inputs import Reactions

FROM_THE_BRIDGE = T("上部構造からの作用力", "Forces from the superstructure", id="forces_from_the_superstructure")
SEAT_GUIDE = T(
    "全支承の合計である。常時の水平力は地震時には加えず、活荷重は地震と組み合わせない。",
    "They are the totals of all bearings. Neither the live load nor the normal horizontal force acts in an earthquake.",
)
SHARED_WEIGHT = T(
    "橋軸方向の慣性力は、上部構造の分担重量 Wu = kR·Rd による（単純桁の固定支承側は 1 連の全重量で、kR = 2）。",
    " Along the bridge the weight Wu = kR·Rd is shaken. At a simple span's fixed end that is the whole span: kR = 2.",
)
_SUPERSTRUCTURE = T("上部構造", "Superstructure", id="superstructure")
_LIVE_LOAD = T("活荷重", "Live load", id="live_load")


@dataclass(frozen=True)
class SeatLoads:
    by_state: Mapping[State, list[Force]]

    def forces(self, case: Case) -> list[Force]:
        return self.by_state[case.state]


@dataclass(frozen=True)
class Seat:
    """The bridge's reactions as they act in one direction."""

    reactions: Reactions
    dead_arm: Cell
    live_arm: Cell
    seismic_weight: Expr
    """This is the weight whose inertia the substructure takes."""
    normal_horizontal: Cell
    """It acts whenever the earthquake does not. It takes the dead load's factor, as the friction of bearings would."""
    horizontal_level: Cell

    def write(self, chapter: Chapter, code: Code, title: T) -> SeatLoads:
        with chapter.table(title, CASE) as table:
            return SeatLoads({case.state: self._forces(table.row(case.name), case) for case in dry_cases(code)})

    def _forces(self, row: Row, case: Case) -> list[Force]:
        unit = case.code.units.force
        dead = row.step("Vd", T("死荷重の鉛直力", "Vertical, dead"), case.weight(self.reactions.dead), unit)
        others = []
        if case.has_live_load:
            live = case.combination.effect(live=self.reactions.live)
            others = [Force(_LIVE_LOAD, row.step("Vl", T("活荷重の鉛直力", "Vertical, live"), live), self.live_arm)]
        if case.is_seismic:
            push = case.inertia(self.seismic_weight)
        else:
            push = case.combination.effect(dead=self.normal_horizontal)
        horizontal = HorizontalForce(row.step("H", HORIZONTAL, push, unit), self.horizontal_level)
        return [Force(_SUPERSTRUCTURE, dead, self.dead_arm, horizontal), *others]


def seat_along(reactions: Reactions, arm: Cell, seat_level: Cell) -> Seat:
    """Along the bridge, both reactions act on the line of the bearings."""
    return Seat(
        reactions,
        dead_arm=arm,
        live_arm=arm,
        seismic_weight=reactions.inertia_share * reactions.dead,
        normal_horizontal=reactions.horizontal,
        horizontal_level=seat_level,
    )
