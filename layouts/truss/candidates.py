"""The sections from which a re-design chooses each member of a truss. Sizes are in mm."""

from functools import cache

from xlgen.design import Menu
from xlgen_layouts.practice.steel_sections import (
    WIDEST_PLATE,
    Sections,
    lightest_first,
    riveted_members,
    welded_members,
)

_FLANGE_WIDTHS = [*range(160, 500, 20), *range(500, WIDEST_PLATE + 1, 50)]
_GUSSETS = 50
"""A member that stands between the gussets is this much narrower than the chord."""


@cache
def candidate_sections(role: str, is_riveted: bool, width: int) -> Menu:
    """`role` is a kind of member, "end_post", or a key of the bracing. All main members share the chords' width."""
    return lightest_first(_riveted(role, width) if is_riveted else _welded(role, width))


def _welded(role: str, width: int) -> Sections:
    inside = width - _GUSSETS
    match role:
        case "upper":
            yield from welded_members("BOX", [width], [inside, width, width + 50, width + 100])
        case "end_post":
            yield from welded_members("BOX", range(width, width + 450, 50), [inside, width, width + 100])
        case "lower" | "diagonal" | "vertical":
            yield from welded_members("H", [flange for flange in _FLANGE_WIDTHS if flange <= 1.6 * width], [inside])
            # A box is harder to make than an H, so only the heavy ones are offered.
            boxes = welded_members("BOX", [width], [inside, width + 100])
            yield from ((area, sizes) for area, sizes in boxes if area > 70 * width)
        case "portal":
            yield from welded_members("H", _FLANGE_WIDTHS[4::2], range(400, 1300, 100))
        case _:
            yield from welded_members("H", range(100, 520, 20), [100, 150, 200, 300, 400])


def _riveted(role: str, width: int) -> Sections:
    inside = width - _GUSSETS
    match role:
        case "upper":
            yield from riveted_members("PI", [inside], [inside, width, width + 50, width + 150])
        case "end_post":
            yield from riveted_members("PI", range(inside, width + 350, 100), [inside, width + 50, width + 150])
        case "lower":
            yield from riveted_members("II", [inside], range(width - 100, width + 300, 50))
        case "diagonal" | "vertical":
            yield from riveted_members("H", [], [inside])
            yield from riveted_members("II", [inside - 100, inside], range(200, width + 200, 50))
        case "portal":
            yield from riveted_members("H", range(280, 620, 80), range(400, 1300, 200))
        case _:
            yield from riveted_members("H", [], [150, 200, 250, 300])
            yield from riveted_members("II", [150, 200, 300], [200, 250, 300, 400])
