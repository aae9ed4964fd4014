"""Wind and earthquake on the planes of the upper and the lower chords."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import Bridge
from xlgen_layouts.truss.wind import Wind

CASE = T("荷重の組合せ", "Case")
UNLOADED = T("風または地震", "wind or quake")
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
_KEYS = "wind_live", "wind", "earthquake"


@dataclass(frozen=True)
class LateralCase:
    key: str
    name: T
    with_live_load: bool
    upper: Cell
    lower: Cell
    increase: Cell
    upper_length: Cell
    """Over which the upper load reaches the portals."""

    def vertical(self, dead: Expr, live: Cell) -> Expr:
        return dead + live if self.with_live_load else dead


def lateral_cases(
    doc: Chapter, code: Code, bridge: Bridge, wind: Wind, dead: Cell, upper_span: Cell
) -> list[LateralCase]:
    rules, unit, seismic = code.lateral, code.units.line_load, code.lateral.seismic_coefficient
    label = T("上弦側の重量（主構と横構の半分）", "Weight at the upper chord: half of the trusses and bracing")
    top, span = doc.step("wh", label, bridge.assumed.truss * bridge.deck.between_curbs / 2, unit), bridge.shape.span
    doc.note(_SPREAD_BOTH if wind.is_total else _SPREAD_WEIGHT)
    loads: list[tuple[T, Expr, Expr, Cell]] = [
        (T("風＋活荷重", "Wind + live"), *wind.with_live_load, rules.wind_increase),
        (T("風", "Wind"), *wind.alone, rules.increase_without_live_load),
        (
            T("地震", "Earthquake"),
            seismic * top * span / upper_span,
            seismic * (2 * dead - top),
            rules.seismic_increase,
        ),
    ]
    cases: list[LateralCase] = []
    with doc.table(T("水平荷重", "Lateral loads"), CASE) as table:
        for name, on_upper, on_lower, increase in loads:
            row = table.row(name)
            on_upper = row.step(
                "wu", T("上弦側の水平荷重", "Load at the upper chord"), on_upper, unit, key="lateral_load_upper"
            )
            on_lower = row.step(
                "wl", T("下弦側の水平荷重", "Load at the lower chord"), on_lower, unit, key="lateral_load_lower"
            )
            factor = row.quote(increase, "α", T("許容応力度の割増し", "Increase of allowables"))
            key = _KEYS[len(cases)]
            length = upper_span if wind.is_total or key == "earthquake" else span
            cases.append(LateralCase(key, name, not cases, on_upper, on_lower, factor, length))
    return cases
