"""Rules and values for abutments and piers on spread footings."""

from xlgen.calc import Citation, T
from xlgen_layouts.codes.sources import A_PROGRAM, FROM_H14, USUAL, taken_from
from xlgen_layouts.codes.values import SURE, UNSURE, Cited, Rules, Value, cited

_SOIL = T("（土と土）", ", soil on soil")
_WALL = T("（土とコンクリート）", ", soil on concrete")
_BASE = T("修正物部・岡部式の定数項", "Modified Mononobe-Okabe: constant")
_SLOPE = T("修正物部・岡部式の kh の係数", "Modified Mononobe-Okabe: factor of kh")


class SubstructureRules(Rules):
    subject = T("下部構造", "Substructure")

    plain_unit_weight = Value(T("無筋コンクリートの単位重量", "Unit weight of plain concrete"), "γc", "unit_weight")
    water_unit_weight = Value(T("水の単位重量", "Unit weight of water"), "γw", "unit_weight")
    surcharge = Value(T("地表載荷重", "Surcharge", id="surcharge"), "q", "pressure", may_be_zero=True)
    vertical_coefficient = Value(T("鉛直震度", "Vertical seismic coefficient"), "kv", may_be_zero=True, most=0.3)
    wall_friction_share = Value(T("常時の壁面摩擦角 δ/φ", "Normal wall friction δ/φ") + _WALL, may_be_zero=True, most=1)
    soil_seismic_friction_share = Value(
        T("地震時の壁面摩擦角 δ/φ", "Seismic wall friction δ/φ") + _SOIL, may_be_zero=True, most=1
    )
    modified_base_soil = Value(_BASE + _SOIL)
    modified_slope_soil = Value(_SLOPE + _SOIL)
    modified_base_wall = Value(_BASE + _WALL)
    modified_slope_wall = Value(_SLOPE + _WALL)
    eccentricity_divisor_normal = Value(T("許容偏心量 B/6 の分母（常時）", "Base over allowable eccentricity: normal"))
    eccentricity_divisor_seismic = Value(
        T("許容偏心量 B/3 の分母（地震時）", "Base over allowable eccentricity: seismic")
    )
    sliding_factor_normal = Value(T("滑動の所要安全率（常時）", "Safety factor against sliding: normal"))
    sliding_factor_seismic = Value(T("滑動の所要安全率（地震時）", "Safety factor against sliding: seismic"))
    ground_seismic_increase = Value(T("許容地盤反力度の割増し（地震時）", "Seismic increase of the ground's allowable"))
    concrete_seismic_increase = Value(T("許容応力度の割増し（地震時、RC）", "Seismic increase of allowables: concrete"))
    wall_bar_allowable = Value(
        T("鉄筋の許容引張応力度（下部構造）", "Allowable tension of substructure bars"), "σsa0", "stress"
    )
    wall_shear_allowable = Value(T("許容せん断応力度（下部構造）", "Allowable shear of substructures"), "τa0", "stress")
    shear_lever_ratio = Value(T("せん断用の応力中心距離比", "Lever arm over depth, for shear"), "j0", most=1)
    plain_compression_divisor = Value(T("無筋コンクリートの許容圧縮の除数", "Plain concrete: divisor for compression"))
    plain_tension_divisor = Value(T("無筋コンクリートの許容引張の除数", "Plain concrete: divisor for tension"))
    continuous_slab_divisor = Value(T("控え壁間の曲げモーメントの除数", "Divisor of the moment between counterforts"))
    round_face_inset = Value(
        T("円形柱の照査断面の入り ÷ 直径", "Round column: inset of the footing's section, over D"), most=0.3
    )
    footing_spread_toe = Value(
        T("有効幅に加える有効高さの倍数（下側鉄筋）", "Effective width: depths added, bottom bars")
    )
    footing_spread_heel = Value(
        T("有効幅に加える有効高さの倍数（上側鉄筋）", "Effective width: depths added, top bars")
    )


_LIMITS = {"eccentricity_divisor_seismic": 3, "sliding_factor_seismic": 1.2, "ground_seismic_increase": 1.5}
_CUSTOM = {"eccentricity_divisor_normal": 6, "sliding_factor_normal": 1.5}
_FRICTION = {"wall_friction_share": 0.3333, "soil_seismic_friction_share": 0.5}
_ASSUMED = cited(USUAL, plain_compression_divisor=4, plain_tension_divisor=80, continuous_slab_divisor=10)
_ASSUMED |= cited(USUAL, round_face_inset=0.1, footing_spread_toe=2, footing_spread_heel=1)
_SANDY = Citation("sure", T("砂質土の値。砂礫ではやや小さい", "for sandy soil; gravel has a little less"))

S14: dict[str, Cited] = {
    **cited(UNSURE, plain_unit_weight=2.2),
    **cited(USUAL, water_unit_weight=1),
    **cited(FROM_H14, surcharge=1),
    **cited(SURE, vertical_coefficient=0.1),
    **cited(Citation("unsure", T("慣用値（全国的な規定はない）", "no national rule, but the custom")), **_CUSTOM),
    **cited(taken_from("H14"), **_LIMITS, **_FRICTION),
    **cited(UNSURE, concrete_seismic_increase=1.5, wall_bar_allowable=1200, wall_shear_allowable=4.5),
    **cited(USUAL, shear_lever_ratio=0.875),
    **_ASSUMED,
}
T15 = S14 | cited(taken_from("S14"), vertical_coefficient=0.1, concrete_seismic_increase=1.5)
T15 |= cited(SURE, wall_bar_allowable=1200) | cited(UNSURE, wall_shear_allowable=4)
S31 = S14 | cited(UNSURE, plain_unit_weight=2.35, wall_bar_allowable=1300, wall_shear_allowable=6)
S39 = S31 | cited(UNSURE, wall_bar_allowable=1400) | cited(taken_from("S31"), wall_shear_allowable=6)
H2 = S39 | cited(SURE, plain_unit_weight=2.35, surcharge=1, **_FRICTION, **_LIMITS, **_CUSTOM)
H2 |= cited(USUAL, vertical_coefficient=0, shear_lever_ratio=1)
H2 |= cited(FROM_H14, concrete_seismic_increase=1.5, wall_bar_allowable=1600, wall_shear_allowable=2.2)
H14 = H2 | cited(SURE, plain_unit_weight=23, surcharge=10, concrete_seismic_increase=1.5, wall_shear_allowable=0.22)
H14 |= cited(USUAL, water_unit_weight=10) | cited(A_PROGRAM, wall_bar_allowable=160)
H14 |= cited(
    _SANDY, modified_base_soil=0.26, modified_slope_soil=0.97, modified_base_wall=0.24, modified_slope_wall=1.08
)
