"""Wind and earthquake on the planes of the upper and the lower chords, in their three combinations.

The earthquake is the seismic coefficient times the weight (震度法), and the weight has the dead load's factor. The
bracing and the portal are linear, so the factor on wind or earthquake is applied once, here. Every force that follows
from these loads is a design value. The division of the weight between the two planes is this book's assumption.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, T
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination, Load
from xlgen_layouts.codes.lateral import OnChords, TrussWind
from xlgen_layouts.truss.inputs import TrussInputs

CASE = T("荷重の組合せ", "Case")
WITH_LIVE_LOAD = T("風＋活荷重", "wind + live")
WITHOUT_LIVE_LOAD = T("風または地震", "wind or quake")
UNLOADED = T("風時・地震時", "wind or quake")
"""The page's wording of `WITHOUT_LIVE_LOAD`, which `governing_check` reports."""
_SPREAD_BOTH = T(
    "上弦側の風と地震の荷重は、全量を上横構の支間 Lb に分布させる。",
    "The wind and the seismic load at the upper chord are spread, whole, over the bracing's span Lb.",
)
_SPREAD_WEIGHT = T(
    "上弦側の地震の荷重は、全量を上横構の支間 Lb に分布させる。風荷重は橋の単位長さの値なので、"
    "橋門構は支間 L の分を受ける。",
    "The seismic load at the upper chord is spread, whole, over the bracing's span Lb. The wind is given per length of "
    "bridge, so the portals take it over L.",
)


@dataclass(frozen=True)
class LateralCase:
    """One combination, with its design loads per metre on the two planes of bracing."""

    combination: Combination
    upper: Cell
    lower: Cell
    unfactored: OnChords
    increase: Cell
    upper_loaded_length: Cell
    """The portals take the upper load over this length."""

    @property
    def name(self) -> T:
        return self.combination.name

    @property
    def has_live_load(self) -> bool:
        return self.combination.has("live")


def lateral_cases(
    chapter: Chapter, code: Code, bridge: TrussInputs, wind: TrussWind, dead_load: Cell, upper_span: Cell
) -> list[LateralCase]:
    """Returns wind with live load, wind alone and earthquake. `dead_load` is that of one truss."""
    span = bridge.shape.span
    seismic_coefficient = code.lateral.seismic_coefficient
    label = T("上弦側の重量（主構と横構の半分）", "Weight at the upper chord: half of the trusses and bracing")
    half_of_steel = bridge.assumed.truss * bridge.deck.between_curbs / 2
    upper_weight = chapter.step("wdU", label, half_of_steel, code.units.line_load)
    chapter.note(_SPREAD_BOTH if wind.is_spread else _SPREAD_WEIGHT)

    with_live_load = code.combinations["wind_live"]
    wind_alone = code.combinations["wind"]
    earthquake = code.combinations["earthquake"]
    inertia = OnChords.of(
        upper=seismic_coefficient * earthquake.effect(dead=upper_weight) * span / upper_span,
        lower=seismic_coefficient * earthquake.effect(dead=2 * dead_load - upper_weight),
    )
    wind_length = upper_span if wind.is_spread else span
    with chapter.table(T("水平荷重", "Lateral loads", id="lateral_loads"), CASE) as table:
        return [
            _case(table.row(with_live_load.name), code, with_live_load, wind.with_live_load, wind_length),
            _case(table.row(wind_alone.name), code, wind_alone, wind.alone, wind_length),
            _case(table.row(earthquake.name), code, earthquake, inertia, upper_span),
        ]


def _case(row: Row, code: Code, combination: Combination, loads: OnChords, upper_loaded_length: Cell) -> LateralCase:
    unit = code.units.line_load
    load: Load = "wind" if combination.has("wind") else "earthquake"
    label = T("上弦側の水平荷重", "Load at the upper chord")
    upper = row.step("wU", label, loads.upper, unit, key="lateral_load_upper")
    label = T("下弦側の水平荷重", "Load at the lower chord")
    lower = row.step("wL", label, loads.lower, unit, key="lateral_load_lower")
    return LateralCase(
        combination,
        upper=combination.design_part(row, load, upper),
        lower=combination.design_part(row, load, lower),
        unfactored=OnChords.of(upper, lower),
        increase=row.step("α", T("許容応力度の割増し", "Increase of allowables"), combination.increase()),
        upper_loaded_length=upper_loaded_length,
    )
