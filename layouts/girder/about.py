"""What a girder book says of itself."""

from xlgen.calc import About, T
from xlgen.names import BookName
from xlgen_layouts.chapters import omissions
from xlgen_layouts.chapters.rating import FACTOR_MEANING
from xlgen_layouts.chapters.sections.parts import CORROSION_MEANING
from xlgen_layouts.girder.form import Form

_DEFAULTS = T(
    "既定の寸法、断面、鉄筋と仮定鋼重は、照査を満たすように仮定した値である。実橋の値に置き換えること。",
    "The default dimensions, sections, bars and steel weight are assumed so as to pass. Replace them by the bridge's "
    "own.",
)
_GRID = T(
    "荷重は、各径間の中央の横桁1本によるレオンハルトの格子分配、または 1-0 法で主桁に分ける。"
    "主桁のねじり剛性と床版による分配は見込まない。内桁はすべて同じ断面とする。横桁の位置の分配係数を全長に使うので、"
    "格子解析より曲げモーメントが数 % 小さく出ることがある。",
    "The girders share the load by Leonhardt's grid, with one cross beam at each midspan, or by the lever rule. "
    "Torsion and the slab add nothing to this. All inner girders are alike. The shares at the cross beam serve for "
    "the whole length, so a full grillage may give moments a few per cent greater.",
)
_TWO = T(
    "荷重は 1-0 法で2本の主桁に分ける。床版は単純版とする。",
    "The two girders share the load by the lever rule, and the slab is simply supported.",
)
_SIMPLE = T("主桁の断面は支間部と端部の2種類とする。", "A girder has two sections, in the span and at the ends.")
_MORE_SECTIONS = T(
    "断面が3種類以上ある桁は、端部の断面と断面変化位置を入れ替えて、変化位置ごとに照査する。",
    "For a girder with more than two sections, check each change in turn by giving its position and the section "
    "outside it.",
)
_CONTINUOUS = T(
    "主桁の断面は支間部と支点部の2種類で、支点部は中間支点から支間の 0.2 までとする。活荷重は不利な範囲だけに載せる。"
    "活荷重倍率は、設計荷重で断面力が最大になる点の値である。打設時は、最も不利な径間だけに床版が載るものとする。"
    "曲げの符号が変わる区間では、水平補剛材は上下にあるものとする。",
    "A girder has two sections: one in the spans, and one within 0.2 of a span from each inner support. Live load "
    "stands on the adverse parts only. A live-load factor is that of the point which governs under the design load. "
    "The slab is taken to be cast on the worst spans first. Where the moment reverses, a horizontal stiffener is "
    "taken to run at both top and bottom.",
)
_COMPOSITE = T(
    "活荷重合成桁とする。床版、ハンチと鋼桁の重量は鋼桁が、その後の荷重は合成断面が受け持つ。"
    "床版はひび割れないものとする。",
    "The girders are composite for live load: the steel carries the slab, the haunches and itself, and the composite "
    "section all that follows. The slab is uncracked.",
)
_NON_COMPOSITE = T(
    "床版は主桁と合成しないが、上フランジを横方向に固定する。",
    "The slab does not act with the girders, but holds their top flanges sideways.",
)
_LIMITS = [
    T(
        "斜角のない直橋で、横断面は左右対称、主桁は等間隔とする。車両は並列 4 台まで、板厚は 40 mm まで、"
        "水平補剛材は1段まで。",
        "A straight bridge with no skew, a symmetric cross-section and equally spaced girders; up to 4 trucks abreast; "
        "plates up to 40 mm; at most one horizontal stiffener.",
    ),
    T(
        "S31 以降の主桁は L荷重で照査する。ごく短い支間では T荷重の方が不利になることがある。",
        "From S31 on the girders carry the L load. On a very short span the T load can be worse.",
    ),
]


def about(name: BookName, form: Form) -> About:
    return About(
        title=name.type.title,
        purpose=T(
            "既設の鋼桁橋（{} 主桁）の設計計算を再現する。床版、主桁、補剛材、横桁、対傾構、"
            "横構を許容応力度法で照査し、そり、鋼重と固有振動数を求める。",
            "Re-creates the design of an existing steel bridge of {} girders. It checks the slab, girders, stiffeners "
            "and bracing by allowable stresses, and finds the camber, the steel weight and the natural frequency.",
        ).format(str(form.count)),
        assumptions=[
            _GRID if form.has_grid else _TWO,
            _CONTINUOUS if form.spans > 1 else _SIMPLE,
            _COMPOSITE if form.composite else _NON_COMPOSITE,
            CORROSION_MEANING,
            FACTOR_MEANING,
        ],
        limits=_LIMITS,
        not_checked=_not_checked(form),
        usage=[_DEFAULTS] if form.spans > 1 else [_DEFAULTS, _MORE_SECTIONS],
    )


def _not_checked(form: Form) -> list[T]:
    if form.riveted:
        joints = T("添接とリベット", "splices and rivets")
    else:
        joints = T(
            "添接・溶接・ボルト孔による主桁の断面欠損", "splices, welds and the girders' net section at bolt holes"
        )
    items = [joints, omissions.FATIGUE, T("桁端の局部的な腐食", "local corrosion at the girders' ends")]
    items += [omissions.ASSUMED_STEEL, omissions.SLAB_SHEAR]
    if form.composite:
        items += [
            T("型枠の撤去による応力", "stress left by removing the formwork"),
            T("床版作用と主桁作用の合計", "slab and girder action added together"),
            T("床版の引張", "tension in the slab"),
        ]
    items += [omissions.BEARINGS, omissions.LEVEL_2, omissions.SKEW, omissions.RAILING_LOADS]
    if form.has_grid:
        items.append(T("横桁の局部座屈", "local buckling of the cross beam"))
    items += [
        T("水平荷重による主桁の応力", "girder stresses from lateral load"),
        T("水平補剛材の剛度", "the horizontal stiffener's rigidity"),
        T("補剛材の最小寸法", "the stiffeners' least sizes"),
    ]
    if form.composite:
        items.append(T("スタッドの最小間隔", "the studs' least pitch"))
    return items
