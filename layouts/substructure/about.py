"""What a substructure's book says of itself."""

from xlgen.calc import About, T
from xlgen.names import BookName
from xlgen_layouts.chapters import omissions

_DEFAULTS = T(
    "既定の寸法、反力、地盤と鉄筋は、照査を満たすように仮定した値である。実橋の値に置き換えること。",
    "The default dimensions, reactions, ground and bars are assumed so as to pass. Replace them by the real ones.",
)
_COMMON = [
    T(
        "地震時の照査は震度法による。慣性力は前面方向に、鉛直震度は上向きに作用させ、"
        "活荷重と地表載荷重は組み合わせない。",
        "An earthquake is a static force. Inertia acts towards the toe and the vertical coefficient upwards, with no "
        "live load or surcharge.",
    ),
    T(
        "各状態を浮力の有無で照査する。前面と背面の水位は同じとし、前面の受働土圧は見込まない。",
        "Each state is checked dry and wet. The water stands level all round, and passive pressure is ignored.",
    ),
]
_ABUTMENT = T(
    "橋台は幅の方向に一様とし、翼壁の重量および前趾上の土の重量は考慮しない。"
    "活荷重なしの状態では、地表載荷重は土圧にだけ加える。",
    "The abutment is uniform across its width, with no wing walls or soil on its toe. In the unloaded state the "
    "surcharge pushes but does not weigh.",
)
_WALL_FRICTION = T(
    "壁面摩擦角は、土と土の常時で δ = φ、土とコンクリートの地震時で δ = 0 と仮定する。",
    "The wall friction is assumed: δ = φ for soil on soil normally, and δ = 0 on concrete in an earthquake.",
)
_PIER = T(
    "橋軸方向と直角方向を別々に照査する。フーチングの曲げは有効幅が、せん断は全幅が受け持つものとし、"
    "その上の土には慣性力を考えない。",
    "The two directions are checked separately. An effective width of the footing takes its moment, and the whole "
    "width its shear. The soil on it has no inertia.",
)
_LIMITS = [
    T(
        "直接基礎に限る。地盤反力度は設計条件の許容地盤反力度と比べるだけで、支持力は計算しない。",
        "Spread footings only. The ground pressure is held to a given allowable: bearing capacity is not calculated.",
    ),
    T(
        "レベル2地震動と液状化は扱わない。判定の OK は、現行基準の耐震性能を満足することを示すものではない。",
        "Level 2 earthquakes and liquefaction are not covered. An OK does not mean that it meets today's seismic code.",
    ),
]
_GROUND = [
    omissions.LEVEL_2,
    T("洗掘", "scour"),
    T("液状化", "liquefaction"),
    T("地盤の支持力", "the ground's bearing capacity"),
]
_CUT_OFFS = T("鉄筋の段落し・定着・最小鉄筋量・腐食", "the bars' cut-offs, anchorage, least amount and corrosion")
_SLOPE = T("斜面の安定", "slope stability")
_SETTLEMENT = T("沈下", "settlement")


def about(name: BookName, is_pier: bool) -> About:
    return About(
        title=name.type.title,
        purpose=T(
            "既設の下部構造の安定計算を再現する。転倒、滑動、地盤反力度と、"
            "{}の基部およびフーチングの応力度を照査する。",
            "Re-creates the stability calculation of an existing substructure. It checks overturning, sliding, the "
            "ground's pressure, and the stresses at the base of the {} and in the footing.",
        ).format(T("柱", "column") if is_pier else T("竪壁", "wall")),
        assumptions=[*_COMMON, *([_PIER] if is_pier else [_ABUTMENT, _WALL_FRICTION])],
        limits=_LIMITS,
        usage=[_DEFAULTS],
        not_checked=_pier_omissions() if is_pier else _abutment_omissions(name.type.code),
    )


def _pier_omissions() -> list[T]:
    return [
        *_GROUND,
        T("帯鉄筋", "hoops"),
        _CUT_OFFS,
        T("梁と橋座", "the cap and seat"),
        T("フーチングの押抜きせん断", "punching of the footing"),
        T("流水圧と動水圧", "current and hydrodynamic pressure"),
        _SLOPE,
        _SETTLEMENT,
    ]


def _abutment_omissions(kind: str) -> list[T]:
    items = [*_GROUND, _SLOPE, T("残留水圧", "residual water pressure")]
    if kind == "SUBSTAC":
        items.append(T("控え壁の結合鉄筋とせん断", "the counterforts' ties and shear"))
    if kind == "SUBSTAG":
        items.append(T("基部より上の断面と打継目", "sections and joints above the stem's base"))
    else:
        items += [_CUT_OFFS, T("負の曲げモーメント", "reversed bending")]
    return [*items, T("パラペット・橋座・翼壁", "the parapet, seat and wing walls"), _SETTLEMENT]
