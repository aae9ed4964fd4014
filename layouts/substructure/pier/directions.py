"""A pier as the forces along the bridge see it, and as those across it do. The two are checked separately."""

from dataclasses import dataclass

from xlgen.calc import Expr
from xlgen_layouts.substructure.pier.inputs import Pier
from xlgen_layouts.substructure.pier.shape import ACROSS, ALONG, Shape
from xlgen_layouts.substructure.stability import Base
from xlgen_layouts.substructure.superstructure import SeatLoads, loads_along


@dataclass(frozen=True)
class Direction:
    is_along: bool
    base: Base
    seat: SeatLoads
    column_depth: Expr
    column_breadth: Expr
    """These two are the sides of a rectangular column of equal area."""

    @property
    def centre(self) -> Expr:
        return self.base.length / 2


def along_bridge(pier: Pier, shape: Shape) -> Direction:
    base = Base(shape.given.footing_along, shape.given.footing_across, "along_", ALONG)
    seat = loads_along(pier.reactions, base.length / 2 - pier.reaction_offset, shape.seat_level)
    return Direction(
        is_along=True,
        base=base,
        seat=seat,
        column_depth=shape.equivalent_thickness,
        column_breadth=shape.equivalent_width,
    )


def across_bridge(pier: Pier, shape: Shape) -> Direction:
    base = Base(shape.given.footing_across, shape.given.footing_along, "across_", ACROSS)
    seat = SeatLoads(
        pier.reactions,
        dead_arm=base.length / 2,
        live_arm=base.length / 2 - pier.live_offset,
        seismic_weight=pier.reactions.dead,
        normal_horizontal=pier.horizontal_across,
        horizontal_level=shape.seat_level + pier.deck_height,
    )
    return Direction(
        is_along=False,
        base=base,
        seat=seat,
        column_depth=shape.equivalent_width,
        column_breadth=shape.equivalent_thickness,
    )
