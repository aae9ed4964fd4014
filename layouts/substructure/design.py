"""How an abutment or a pier is re-designed: what may be inferred, and from which candidates.

An outline takes its thicknesses from the height, by assumed proportions. On it the search finds the smallest base
that is stable, and then the least bars that pass. If none do, the next outline is thicker.
"""

from collections.abc import Iterator
from functools import cache
from itertools import product

from xlgen.design import Draft, Menu, Part, Remedy, Scheme
from xlgen.names import BookName
from xlgen.text import T
from xlgen_layouts.practice.period import assume_default, period_of
from xlgen_layouts.practice.remedies import remedies
from xlgen_layouts.practice.rounding import between, nearest, rounded_up
from xlgen_layouts.practice.steel_sections import lightest_first

_STABILITY = ".*_(eccentricity|sliding|ground)"
_THICKNESS_FACTORS = 1, 1.15, 1.3, 1.5, 1.75, 2, 2.4, 3
"""These multiples of the usual thicknesses are tried in turn."""
_SITE = (
    "soil_unit_weight|base_friction|ground_allowable|friction_angle|inertia_share|horizontal_(along|across)|bar_cover"
    "|deck_height|(reaction|live)_offset|parapet_height|parapet_thickness|cap_height|width|cap_length"
)
_DEFAULT_GROUND = T(
    "地盤は既定値である。これで決めたフーチングは、実物の参考にはならない。",
    "The ground is the book's default. A footing that is sized on it says little of the real one.",
)
_REAR_LENGTHS = [decimetres / 10 for decimetres in range(3, 151)]
_FOOTING_GROWTHS = [quarters / 4 for quarters in range(60)]


def scheme(name: BookName) -> Scheme:
    type_code = name.type.code
    is_pier = type_code.startswith("SUBSTP")
    base = Part(_pier_footings if is_pier else _abutment_bases, _STABILITY)
    return Scheme(
        outlines=_pier_outlines if is_pier else _abutment_outlines,
        steps=[base, *_reinforcement(type_code)],
        main_sizes="stem_height|(dead|live)_reaction|footing_.*|toe_length|heel_length|back_batter|stem_bars",
        main_checks=_STABILITY,
        usual=_SITE,
        site=f"{_SITE}|stem_height|(dead|live)_reaction|water_level|soil_cover",
        remedies=_remedies,
        outlines_at_once=4,
    )


def _reinforcement(type_code: str) -> list[Part]:
    """Returns each member's bars, with the checks that size them."""
    if type_code == "SUBSTAG":
        return []
    parts = [
        Part(_bars_per_metre, ".*(stem|wall)_.*_(bars|concrete)", "stem_{}"),
        Part(_bars_per_metre, ".*toe_.*_(bars|concrete)", "toe_{}"),
        Part(_bars_per_metre, ".*heel_.*_(bars|concrete)", "heel_{}"),
    ]
    if type_code == "SUBSTAC":
        parts.append(Part(_counterfort_bars, "counterfort_.*", "counterfort_{}"))
    return parts


def _remedies(draft: Draft) -> Iterator[Remedy]:
    yield from remedies(draft)
    firmer = 2 * draft["ground_allowable"]
    if draft.cells["ground_allowable"].allows(firmer):
        yield Remedy(f"firmer ground, ground_allowable = {firmer:g}", {"ground_allowable": firmer})


def _assume_site(draft: Draft) -> None:
    for key in "stem_height", "dead_reaction", "live_reaction":
        assume_default(draft, key)
    if not draft.gives("base_friction", "ground_allowable"):
        draft.note(_DEFAULT_GROUND)
    period = period_of(draft.name)
    draft.infer(concrete_strength=period.stress(min(period.concrete, 21)))
    draft.infer(water_level=min(draft["water_level"], nearest(0.6 * draft["stem_height"], 0.1)))


def _abutment_outlines(draft: Draft) -> Iterator[Draft]:
    """An inference of a key that this type lacks does nothing."""
    _assume_site(draft)
    height = draft["stem_height"] + draft["parapet_height"]
    is_gravity = "front_batter" in draft
    wall_slenderness = 12 if "counterfort_count" in draft else 7
    draft.infer(counterfort_count=round(draft["width"] / 3) + 1)
    for factor in _THICKNESS_FACTORS:
        outline = draft.variant(footing_thickness=rounded_up(factor * max(height / 8, 0.6), 0.1))
        outline.infer(counterfort_thickness=nearest(factor * max(height / 20, 0.4), 0.1))
        wall_thickness = factor * height / wall_slenderness
        seat_for_wall = 0 if is_gravity else wall_thickness - draft["parapet_thickness"]
        outline.infer(seat_width=rounded_up(max(seat_for_wall, 0.7), 0.1))
        outline.infer(bearing_offset=min(0.4, outline["seat_width"] / 2))
        outline.infer(front_batter=nearest(0.2 * factor * draft["stem_height"], 0.1))
        yield outline


def _abutment_bases(draft: Draft) -> Menu:
    if "back_batter" in draft:  # a plain toe is short, since it has no bars
        return _bases("back_batter", nearest(draft["footing_thickness"] / 2, 0.1))
    return _bases("heel_length", between(0.5, nearest(1.5 * draft["footing_thickness"], 0.1), 8))


@cache
def _bases(rear_key: str, longest_toe: float) -> Menu:
    """Returns pairs of a toe and a heel or batter, the shortest base first."""
    toes = sorted({nearest(share * longest_toe, 0.1) for share in (0.5, 0.75, 1)})
    return lightest_first(
        (toe + rear, {"toe_length": toe, rear_key: rear}) for toe, rear in product(toes, _REAR_LENGTHS)
    )


def _pier_outlines(draft: Draft) -> Iterator[Draft]:
    _assume_site(draft)
    draft.infer(soil_cover=min(draft["soil_cover"], draft["stem_height"] / 2))
    height = draft["stem_height"]
    is_round = "stem_width" not in draft
    usual_column = 1.4 + height / 8 if is_round else 0.8 + height / 12
    usual_footing = 0.8 + height / 12
    for factor in _THICKNESS_FACTORS:
        outline = draft.variant(stem_thickness=nearest(factor * usual_column, 0.1))
        outline.infer(stem_width=max(nearest(0.6 * draft["cap_length"], 0.1), outline["stem_thickness"]))
        outline.infer(footing_thickness=nearest(factor * usual_footing, 0.1))
        yield outline


def _pier_footings(draft: Draft) -> Menu:
    """A footing reaches at least half a metre beyond each face of the column."""
    width = draft["stem_width" if "stem_width" in draft else "stem_thickness"]
    return _footings(rounded_up(draft["stem_thickness"] + 1, 0.25), rounded_up(width + 1, 0.25))


@cache
def _footings(shortest: float, narrowest: float) -> Menu:
    """Returns the plans that are not far from square, the smallest first."""
    lengths = [shortest + growth for growth in _FOOTING_GROWTHS]
    widths = [narrowest + growth for growth in _FOOTING_GROWTHS]
    return lightest_first(
        (along * across, {"footing_along": along, "footing_across": across})
        for along, across in product(lengths, widths)
        if 0.5 <= along / across <= 1.5
    )


def _bars_per_metre(draft: Draft) -> Menu:
    return _areas(5, 130)


def _counterfort_bars(draft: Draft) -> Menu:
    return _areas(10, 1000)


@cache
def _areas(least: float, most: float) -> Menu:
    """The areas rise in steps of 4%, since the books take an area and not the bars."""
    areas = (round(least * 1.04**step, 1) for step in range(150))
    return Menu({"bars": area} for area in areas if area <= most)
