"""What a truss book says of itself."""

from xlgen.calc import About, T
from xlgen.names import BookName
from xlgen_layouts.chapters.rating import FACTOR_MEANING
from xlgen_layouts.chapters.sections.parts import CORROSION_MEANING


def about(name: BookName, panels: int) -> About:
    return About(
        title=name.type.title,
        purpose=T(
            "既設の下路トラス橋（{} パネル）の設計計算を再現する。床版、縦桁、横桁、主構、横構を許容応力度法で照査し、"
            "鋼重と固有振動数を求める。",
            "Re-creates the design of an existing through truss bridge of {} panels. It checks the slab, stringers, "
            "floor beams, trusses and bracing by allowable stresses, and finds the steel weight and the natural "
            "frequency.",
        ).format(str(panels)),
        assumptions=[
            T(
                "既定の断面、鉄筋、縦桁の配置と仮定鋼重は、照査を満たすように仮定した値である。"
                "実橋の値に置き換えること。",
                "The default sections, bars, stringer layout and steel weights are assumed so as to pass. Replace "
                "them by the bridge's own.",
            ),
            T(
                "主構は左右対称のピン結合の平面トラスで、荷重は下弦の格点に作用する。二次応力は考えない。",
                "A truss is plane, symmetric and pin-jointed, and is loaded at its lower panel points. Secondary "
                "stresses are left out.",
            ),
            T(
                "縦桁と横桁は床版と合成しない単純桁で、荷重は 1-0 法で分配する。"
                "死荷重の支間中央のモーメントに活荷重の絶対最大モーメントを加える。",
                "Stringers and floor beams are simple, non-composite beams, loaded by the lever rule. The greatest "
                "live-load moment is added to the dead-load moment at midspan.",
            ),
            CORROSION_MEANING,
            T(
                "横構は引張斜材だけが働く X 形、橋門構は脚部固定のラーメンとする。風による転倒、鉛直震度、"
                "橋門構の横移動による端柱の座屈長の増加は考えない。",
                "Laterals are X bracing whose tension diagonals act, and the portal has fixed feet. Left out: "
                "overturning by wind, vertical seismic force, and the longer buckling length of a swaying portal.",
            ),
            FACTOR_MEANING,
        ],
        limits=[
            T(
                "直橋の単純支間で、横断面は左右対称、歩道は主構の内側に置く。縦桁は等間隔に 3～8 本、"
                "車両は並列 4 台まで、板厚は 40 mm まで。",
                "One straight simple span with a symmetric cross-section and any footways between the trusses; 3 to 8 "
                "equally spaced stringers; up to 4 trucks abreast; plates up to 40 mm.",
            ),
            T(
                "上横構と橋門構のあるトラスに限る。ポニートラスには使えない。建築限界は確かめていない。",
                "The truss has upper bracing and portals: a pony truss is not covered. Headroom is not checked.",
            ),
        ],
        not_checked=T(
            "添接、ガセット、溶接とリベット、レーシング、補剛材、端横桁、下横構の支材としての横桁、"
            "床版と橋門構のせん断、高欄推力と衝突荷重、支承、疲労",
            "splices, gussets, welds and rivets, lacing, stiffeners, end floor beams, floor beams as struts of the "
            "bracing, shear in the slab and the portal, railing and collision loads, bearings, fatigue",
        ),
    )
