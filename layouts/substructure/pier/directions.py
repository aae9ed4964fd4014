"""A pier as the forces along the bridge see it, and as those across it do. The two are checked separately."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.base import Base
from xlgen_layouts.substructure.pier.inputs import Pier
from xlgen_layouts.substructure.pier.shape import ACROSS, ALONG, Shape
from xlgen_layouts.substructure.superstructure import (
    FROM_THE_BRIDGE,
    SEAT_GUIDE,
    SHARED_WEIGHT,
    Seat,
    SeatLoads,
    seat_along,
)

_ALONG_NOTE = T(
    "水平力は橋座の高さ h1 に作用し、それが向かう側を前趾とする。",
    "The horizontal force acts at the level h1, and towards the toe.",
)
_ACROSS_NOTE = T("死荷重反力は底面の中心に作用する。", "The dead reaction acts through the centre of the base.")


@dataclass(frozen=True)
class Direction:
    is_along: bool
    base: Base
    centre: Cell
    seat: SeatLoads
    column_depth: Expr
    column_breadth: Expr
    """These two are the sides of a rectangular column of equal area."""


def write_directions(chapter: Chapter, code: Code, pier: Pier, shape: Shape) -> list[Direction]:
    """Writes the superstructure's forces in each."""
    return [_along_bridge(chapter, code, pier, shape), _across_bridge(chapter, code, pier, shape)]


def _open(chapter: Chapter, base: Base, note: T) -> Cell:
    """Begins the direction's section, and returns the arm of the base's centre."""
    chapter.section(base.titled(FROM_THE_BRIDGE))
    chapter.guide(SEAT_GUIDE)
    chapter.note(note)
    return chapter.step("x0", T("前趾の先端から底面の中心まで", "Toe to the centre of the base"), base.length / 2)


def _along_bridge(chapter: Chapter, code: Code, pier: Pier, shape: Shape) -> Direction:
    base = Base(shape.given.footing_along, shape.given.footing_across, "along_", ALONG)
    centre = _open(chapter, base, _ALONG_NOTE + SHARED_WEIGHT)
    arm = chapter.step("xR", T("反力の作用位置", "Arm of the reactions"), centre - pier.reaction_offset)
    seat = seat_along(pier.reactions, arm, shape.seat_level)
    return Direction(
        is_along=True,
        base=base,
        centre=centre,
        seat=seat.write(chapter, code, base.titled(FROM_THE_BRIDGE)),
        column_depth=shape.equivalent_thickness,
        column_breadth=shape.equivalent_width,
    )


def _across_bridge(chapter: Chapter, code: Code, pier: Pier, shape: Shape) -> Direction:
    base = Base(shape.given.footing_across, shape.given.footing_along, "across_", ACROSS)
    centre = _open(chapter, base, _ACROSS_NOTE)
    live_arm = chapter.step("xl", T("活荷重の作用位置", "Arm of the live load"), centre - pier.live_offset)
    label = T("水平力の作用高さ", "Height of the horizontal force")
    seat = Seat(
        pier.reactions,
        dead_arm=centre,
        live_arm=live_arm,
        seismic_weight=pier.reactions.dead,
        normal_horizontal=pier.horizontal_across,
        horizontal_level=chapter.step("yR", label, shape.seat_level + pier.deck_height),
    )
    return Direction(
        is_along=False,
        base=base,
        centre=centre,
        seat=seat.write(chapter, code, base.titled(FROM_THE_BRIDGE)),
        column_depth=shape.equivalent_width,
        column_breadth=shape.equivalent_thickness,
    )
