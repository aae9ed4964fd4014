"""What a truss book says of itself."""

from xlgen.calc import About, T
from xlgen.names import BookName
from xlgen_layouts.chapters import omissions
from xlgen_layouts.chapters.rating import FACTOR_MEANING
from xlgen_layouts.chapters.sections.parts import CORROSION_MEANING


def about(name: BookName, panels: int) -> About:
    return About(
        title=name.type.title,
        purpose=T(
            "既設の下路トラス橋（{} 格間）の設計計算を再現する。床版、縦桁、横桁、主構、横構を許容応力度法で照査し、"
            "鋼重と固有振動数を求める。",
            "Re-creates the design of an existing through truss bridge of {} panels. It checks the slab, stringers, "
            "floor beams, trusses and bracing by allowable stresses, and finds the steel weight and the natural "
            "frequency.",
        ).format(str(panels)),
        usage=[
            T(
                "既定の断面、鉄筋、縦桁の配置と仮定鋼重は、照査を満たすように仮定した値である。"
                "実橋の値に置き換えること。",
                "The default sections, bars, stringer layout and steel weights are assumed so as to pass. Replace "
                "them by the bridge's own.",
            ),
            CORROSION_MEANING,
            T(
                "歩道は主構の内側に置く。縦桁は等間隔に 3～8 本、車両は並列 4 台まで、板厚は 40 mm まで入力できる。",
                "Any footways lie between the trusses. The book takes 3 to 8 equally spaced stringers, up to 4 trucks "
                "abreast, and plates up to 40 mm.",
            ),
        ],
        assumptions=[
            T(
                "主構は左右対称のピン結合の平面トラスで、荷重は下弦の格点に作用する。",
                "A truss is plane, symmetric and pin-jointed, and is loaded at its lower panel points.",
            ),
            T(
                "縦桁と横桁は床版と合成しない単純桁で、荷重は 1-0 法で分配する。"
                "死荷重の支間中央のモーメントに活荷重の絶対最大モーメントを加える。",
                "Stringers and floor beams are simple, non-composite beams, loaded by the lever rule. The greatest "
                "live-load moment is added to the dead-load moment at midspan.",
            ),
            T(
                "横構は引張斜材だけが働く X 形、橋門構は脚部固定のラーメンとする。",
                "Laterals are X bracing whose tension diagonals act, and the portal has fixed feet.",
            ),
            FACTOR_MEANING,
        ],
        limits=[
            T(
                "横断面が左右対称な単純支間の直橋で、上横構と橋門構のあるトラスに限る（ポニートラスは対象外）。",
                "One straight simple span, with a symmetric cross-section, upper bracing and portals. A pony truss is "
                "not covered.",
            ),
        ],
        not_checked=_not_checked(is_riveted=name.type.code == "TRWV"),
    )


def _not_checked(is_riveted: bool) -> list[T]:
    if is_riveted:
        joints = T("ガセット・添接・リベット・レーシング", "gussets, splices, rivets and lacing")
    else:
        joints = T("ガセット・添接・溶接", "gussets, splices and welds")
    return [
        joints,
        omissions.FATIGUE,
        omissions.FLOOR_BUCKLING,
        omissions.ASSUMED_STEEL,
        omissions.LEAST_THICKNESS,
        omissions.SLAB_SHEAR,
        T("端横桁", "end floor beams"),
        T("橋門構の横移動による端柱の座屈", "sway buckling of the end posts"),
        omissions.BEARINGS,
        T("橋軸方向の地震・レベル2地震動・鉛直震度", "longitudinal, Level 2 and vertical earthquakes"),
        T("風による転倒", "overturning by wind"),
        T("二次応力", "secondary stresses"),
        T("橋門構の補剛材", "the portal's stiffeners"),
        T("下横構の支材としての横桁", "floor beams as struts of the bracing"),
        T("橋門構のせん断と純断面", "the portal's shear and net section"),
        omissions.RAILING_LOADS,
        omissions.SKEW,
        T("建築限界", "headroom"),
    ]
