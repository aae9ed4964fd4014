"""Welded and riveted sections to choose from, each with its area in mm²."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import product

from xlgen.design import Draft, Menu, Sizes
from xlgen_layouts.practice.period import PLATES

Sections = Iterator[tuple[float, Sizes]]
ANGLES = (65, 6), (75, 9), (90, 10), (100, 10), (100, 13), (130, 12), (150, 15), (150, 19), (200, 20), (200, 25)
"""Leg and thickness."""
WIDEST_PLATE = 1200
CORROSION = r".*_corrosion(_\d+)?"
"""The keys of the sections' decay."""


def lightest_first(*groups: Iterable[tuple[float, Sizes]]) -> Menu:
    """Each group is sorted by itself, so a later one serves only where the earlier ones fail."""
    return Menu(sizes for group in groups for _, sizes in sorted(group, key=lambda section: section[0]))


def flanges(narrowest: int = 200) -> list[tuple[int, int]]:
    """Width and thickness of a beam's flange plate."""
    widths = [*range(narrowest, 400, 10), *range(400, WIDEST_PLATE + 1, 20)]
    return [(b, t) for b, t in product(widths, PLATES[2:]) if 10 * t <= b <= (24 if t < PLATES[-1] else 30) * t]


def webs_for(height: float, thinnest: float) -> list[int]:
    """No web is more slender than 300, even with a horizontal stiffener, and few are stockier than 40."""
    return [t for t in PLATES if max(thinnest, height / 300) <= t <= max(height / 40, 19)]


@cache
def beams(height: float, is_riveted: bool, thinnest: float = 8) -> Menu:
    """I beams of that web height, with equal flanges."""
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
    """Both flanges of a beam: two angles each, with or without cover plates, which pass the angles a little."""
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
    """Of an H or a BOX. Webs are no thicker than the flanges, and not much thinner."""
    webs, least_share = (2, 0.7) if shape == "BOX" else (1, 0.4)
    for b, tf, h, tw in product(widths, PLATES, heights, PLATES):
        if least_share * tf <= tw <= tf and (shape == "BOX" or b <= 30 * tf):
            yield 2 * b * tf + webs * h * tw, _plates(shape, b, tf, h, tw)


def riveted_members(shape: str, widths: Sequence[float], heights: Iterable[float]) -> Sections:
    """Of a PI or an II, `widths` are over the webs. Of an H they are those of any cover plates."""
    webs, covers = {"H": (1, 2), "PI": (2, 1), "II": (2, 0)}[shape]
    for (leg, ta), h, tw in product(ANGLES, heights, PLATES):
        if h < 2 * leg + 10 or not 0.6 * ta <= tw <= (1.4 if shape == "H" else 2.7) * ta:
            continue
        if shape == "H":
            covered = product(widths, PLATES)
            plates = [(2 * leg + tw, 0), *((b, tf) for b, tf in covered if 2 * leg + tw < b and tf <= 2 * ta)]
        else:
            thicknesses = [tf for tf in PLATES if tw - 6 <= tf <= tw + 6] if covers else [0]
            plates = [(b + 2 * leg, tf) for b, tf in product(widths, thicknesses)]
        for b, tf in plates:
            area = covers * b * tf + webs * h * tw + 4 * _angle_area(leg, ta)
            yield area, {**_plates(shape, b, tf, h, tw), "angle_leg": leg, "angle_thickness": ta}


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
