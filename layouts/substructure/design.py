"""How an abutment or a pier is re-designed: what may be inferred, and from which candidates."""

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
_THICKER = 1, 1.15, 1.3, 1.5, 1.75, 2, 2.4, 3
"""Multiples of the usual thicknesses, tried in turn."""
_SITE = (
    "soil_unit_weight|base_friction|ground_allowable|friction_angle|inertia_share|horizontal_(along|across)|bar_cover"
    "|deck_height|(reaction|live)_offset|parapet_height|parapet_thickness|cap_height|width|cap_length"
)
_DEFAULT_GROUND = T(
    "地盤は既定値である。これで決めたフーチングは、実物の参考にはならない。",
    "The ground is the book's default. A footing that is sized on it says little of the real one.",
)


def scheme(name: BookName) -> Scheme:
    kind = name.type.code
    is_pier = kind.startswith("SUBSTP")
    steps = [Part(_pier_footings if is_pier else _abutment_bases, _STABILITY)]
    if kind != "SUBSTAG":
        owners = {"stem": ".*(stem|wall)_.*_(bars|concrete)"} | {
            key: f".*{key}_.*_(bars|concrete)" for key in ("toe", "heel")
        }
        steps += [Part(lambda _: _bars(5, 130), checks, key + "_{}") for key, checks in owners.items()]
    if kind == "SUBSTAC":
        steps.append(Part(lambda _: _bars(10, 1000), "counterfort_.*", "counterfort_{}"))
    return Scheme(
        outlines=_piers if is_pier else _abutments,
        steps=steps,
        main_sizes="stem_height|(dead|live)_reaction|footing_.*|toe_length|heel_length|back_batter|stem_bars",
        main_checks=_STABILITY,
        usual=_SITE,
        site=f"{_SITE}|stem_height|(dead|live)_reaction|water_level|soil_cover",
        remedies=_remedies,
        outlines_at_once=4,
    )


def _remedies(draft: Draft) -> Iterator[Remedy]:
    yield from remedies(draft)
    firmer = 2 * draft["ground_allowable"]
    if draft.cells["ground_allowable"].allows(firmer):
        yield Remedy(f"firmer ground, ground_allowable = {firmer:g}", {"ground_allowable": firmer})


def _lay_site(draft: Draft) -> None:
    for key in "stem_height", "dead_reaction", "live_reaction":
        assume_default(draft, key)
    if not draft.gives("base_friction", "ground_allowable"):
        draft.note(_DEFAULT_GROUND)
    period = period_of(draft.name)
    draft.infer(concrete_strength=period.stress(min(period.concrete, 21)))
    draft.infer(water_level=min(draft["water_level"], nearest(0.6 * draft["stem_height"], 0.1)))


def _abutments(draft: Draft) -> Iterator[Draft]:
    _lay_site(draft)
    height, is_plain = draft["stem_height"] + draft["parapet_height"], "front_batter" in draft
    draft.infer(counterfort_count=round(draft["width"] / 3) + 1)
    for thicker in _THICKER:
        outline = draft.variant(footing_thickness=rounded_up(thicker * max(height / 8, 0.6), 0.1))
        outline.infer(counterfort_thickness=nearest(thicker * max(height / 20, 0.4), 0.1))
        stem = thicker * height / (12 if "counterfort_count" in draft else 7)
        outline.infer(seat_width=rounded_up(max(0 if is_plain else stem - draft["parapet_thickness"], 0.7), 0.1))
        outline.infer(bearing_offset=min(0.4, outline["seat_width"] / 2))
        outline.infer(front_batter=nearest(0.2 * thicker * draft["stem_height"], 0.1))
        yield outline


def _abutment_bases(draft: Draft) -> Menu:
    if "back_batter" in draft:  # a plain toe is short, since it has no bars
        return _bases("back_batter", nearest(draft["footing_thickness"] / 2, 0.1))
    return _bases("heel_length", between(0.5, nearest(1.5 * draft["footing_thickness"], 0.1), 8))


@cache
def _bases(rear_key: str, longest_toe: float) -> Menu:
    toes = sorted({nearest(share * longest_toe, 0.1) for share in (0.5, 0.75, 1)})
    return lightest_first(
        (toe + rear / 10, {"toe_length": toe, rear_key: rear / 10}) for toe, rear in product(toes, range(3, 151))
    )


def _piers(draft: Draft) -> Iterator[Draft]:
    _lay_site(draft)
    draft.infer(soil_cover=min(draft["soil_cover"], draft["stem_height"] / 2))
    height, is_round = draft["stem_height"], "stem_width" not in draft
    for thicker in _THICKER:
        thickness = nearest(thicker * (1.4 + height / 8 if is_round else 0.8 + height / 12), 0.1)
        outline = draft.variant(stem_thickness=thickness)
        outline.infer(stem_width=max(nearest(0.6 * draft["cap_length"], 0.1), outline["stem_thickness"]))
        outline.infer(footing_thickness=nearest(thicker * (0.8 + height / 12), 0.1))
        yield outline


def _pier_footings(draft: Draft) -> Menu:
    width = draft["stem_width" if "stem_width" in draft else "stem_thickness"]
    return _footings(rounded_up(draft["stem_thickness"] + 1, 0.25), rounded_up(width + 1, 0.25))


@cache
def _footings(shortest: float, narrowest: float) -> Menu:
    sides = [(shortest + along / 4, narrowest + across / 4) for along, across in product(range(60), range(60))]
    return lightest_first(
        (along * across, {"footing_along": along, "footing_across": across})
        for along, across in sides
        if 0.5 <= along / across <= 1.5
    )


@cache
def _bars(least: float, most: float) -> Menu:
    """Areas in steps of 4%, since the books take an area and not the bars."""
    areas = (round(least * 1.04**step, 1) for step in range(150))
    return Menu({"bars": area} for area in areas if area <= most)
