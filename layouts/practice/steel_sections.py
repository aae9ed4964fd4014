"""Welded and riveted sections to choose from, each with its area in mm².

The symbols are those of the books: b and tf of a flange or a cover, h and tw of a web, and ta of an angle.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import product

from xlgen.design import Draft, Menu, Sizes
from xlgen_layouts.practice.period import PLATES

Sections = Iterator[tuple[float, Sizes]]
ANGLES = (65, 6), (75, 9), (90, 10), (100, 10), (100, 13), (130, 12), (150, 15), (150, 19), (200, 20), (200, 25)
"""Each equal angle is given by its leg and its thickness."""
WIDEST_PLATE = 1200
CORROSION = r".*_corrosion(_\d+)?"
"""This pattern matches the keys of the sections' corrosion."""


def lightest_first(*groups: Iterable[tuple[float, Sizes]]) -> Menu:
    """Each group is sorted by itself, so a later one serves only where the earlier ones fail."""
    return Menu(sizes for group in groups for _, sizes in sorted(group, key=lambda section: section[0]))


def flanges(narrowest: int = 200) -> list[tuple[int, int]]:
    """Returns the width and the thickness of each flange plate that a beam may have."""
    widths = [*range(narrowest, 400, 10), *range(400, WIDEST_PLATE + 1, 20)]
    return [(b, tf) for b, tf in product(widths, PLATES[2:]) if 10 * tf <= b <= _widest_flange(tf)]


def _widest_flange(thickness: int) -> int:
    """The thickest plate may be wider, since nothing thicker can take its place."""
    return (24 if thickness < PLATES[-1] else 30) * thickness


def webs_for(height: float, thinnest: float) -> list[int]:
    """No web is more slender than 300, even with a horizontal stiffener, and few are stockier than 40."""
    return [t for t in PLATES if max(thinnest, height / 300) <= t <= max(height / 40, 19)]


@cache
def beams(height: float, is_riveted: bool, thinnest: float = 8) -> Menu:
    """Returns the I beams of that web height, with equal flanges."""
    webs = webs_for(height, thinnest)
    if is_riveted:
        return lightest_first(
            (area + height * tw, {**sizes, "web_thickness": tw})
            for (area, sizes), tw in product(riveted_flanges(), webs)
        )
    return lightest_first(
        (2 * b * tf + height * tw, {"flange_width": b, "flange_thickness": tf, "web_thickness": tw})
        for (b, tf), tw in product(flanges(160), webs)
        if b % 20 == 0 and tw <= tf + 4
    )


def riveted_flanges() -> Sections:
    """Yields both flanges of a beam: two angles each, with or without a cover plate a little wider than they are."""
    for leg, thickness in ANGLES[1:]:
        covers = [(2 * leg + 10, 0), *product(range(2 * leg + 30, 2 * leg + 200, 40), PLATES[1:])]
        for width, cover in covers:
            if cover <= 2.2 * thickness:
                sizes = {
                    "flange_width": width,
                    "flange_thickness": cover,
                    "angle_leg": leg,
                    "angle_thickness": thickness,
                }
                # Under a cover plate, both legs of an angle are riveted.
                holes = {"flange_holes": 2, "angle_holes": 2 if cover else 1}
                yield 2 * width * cover + 4 * _angle_area(leg, thickness), sizes | holes


def welded_members(shape: str, widths: Iterable[float], heights: Iterable[float]) -> Sections:
    """Yields sections of an H or a BOX. Webs are no thicker than the flanges, and not much thinner."""
    webs = 2 if shape == "BOX" else 1
    thinnest_web = 0.7 if shape == "BOX" else 0.4
    for b, tf, h, tw in product(widths, PLATES, heights, PLATES):
        if thinnest_web * tf <= tw <= tf and (shape == "BOX" or b <= 30 * tf):
            yield 2 * b * tf + webs * h * tw, _plates(shape, b, tf, h, tw)


def riveted_members(shape: str, widths: Sequence[float], heights: Iterable[float]) -> Sections:
    """In a PI or an II, `widths` are over the webs. In an H they are those of any cover plates."""
    webs = 1 if shape == "H" else 2
    covers = {"H": 2, "PI": 1, "II": 0}[shape]
    thickest_web = 1.4 if shape == "H" else 2.7
    for (leg, ta), h, tw in product(ANGLES, heights, PLATES):
        if h >= 2 * leg + 10 and 0.6 * ta <= tw <= thickest_web * ta:
            for b, tf in _covers(shape, widths, leg, ta, tw):
                area = covers * b * tf + webs * h * tw + 4 * _angle_area(leg, ta)
                yield area, {**_plates(shape, b, tf, h, tw), "angle_leg": leg, "angle_thickness": ta}


def _covers(shape: str, widths: Sequence[float], leg: int, ta: int, tw: int) -> Sequence[tuple[float, int]]:
    """Returns the overall width and the cover's thickness, which is 0 where there is no cover."""
    if shape == "H":
        over_angles = 2 * leg + tw
        return [(over_angles, 0), *((b, tf) for b, tf in product(widths, PLATES) if over_angles < b and tf <= 2 * ta)]
    thicknesses = [tf for tf in PLATES if tw - 6 <= tf <= tw + 6] if shape == "PI" else [0]
    return [(b + 2 * leg, tf) for b, tf in product(widths, thicknesses)]


def infer_steel(draft: Draft, parts: Iterable[str], steel: str) -> None:
    """`parts` are keys with {} for the field. A grade that is given for one of them serves for them all."""
    draft.infer_alike((part.format("steel") for part in parts), steel)


def _plates(shape: str, width: float, flange: float, height: float, web: float) -> Sizes:
    return {
        "shape": shape,
        "flange_width": width,
        "flange_thickness": flange,
        "web_height": height,
        "web_thickness": web,
    }


def _angle_area(leg: float, thickness: float) -> float:
    return thickness * (2 * leg - thickness)
