"""The forces that the bridge puts on its seat."""

from dataclasses import dataclass

from xlgen.calc import Cell, Expr, T
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import Force, HorizontalForce
from xlgen_layouts.substructure.inputs import Reactions


@dataclass(frozen=True)
class SeatLoads:
    """The bridge's reactions as they act in one direction."""

    reactions: Reactions
    dead_arm: Expr
    live_arm: Expr
    seismic_weight: Expr
    """This is the weight whose inertia the substructure takes."""
    normal_horizontal: Cell
    """It acts whenever the earthquake does not. It takes the dead load's factor, as the friction of bearings would."""
    horizontal_level: Expr

    def forces(self, case: Case) -> list[Force]:
        if case.is_seismic:
            push = case.inertia(self.seismic_weight)
        else:
            push = case.combination.effect(dead=self.normal_horizontal)
        horizontal = HorizontalForce(push, self.horizontal_level)
        forces = [
            Force(
                T("上部構造", "Superstructure", id="superstructure"),
                case.weight(self.reactions.dead),
                self.dead_arm,
                horizontal,
            )
        ]
        if case.has_live_load:
            live = case.combination.effect(live=self.reactions.live)
            forces.append(Force(T("活荷重", "Live load", id="live_load"), live, self.live_arm))
        return forces


def loads_along(reactions: Reactions, arm: Expr, seat_level: Expr) -> SeatLoads:
    """Returns them along the bridge, where both reactions act on the line of the bearings."""
    return SeatLoads(
        reactions,
        dead_arm=arm,
        live_arm=arm,
        seismic_weight=reactions.inertia_share * reactions.dead,
        normal_horizontal=reactions.horizontal,
        horizontal_level=seat_level,
    )
