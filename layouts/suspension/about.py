"""What a suspension book says of itself."""

from xlgen.calc import About, T
from xlgen.names import BookName
from xlgen_layouts.chapters import omissions
from xlgen_layouts.chapters.rating import FACTOR_MEANING
from xlgen_layouts.chapters.sections.parts import CORROSION_MEANING

_NOT_CHECKED = [
    T("アンカレイジ", "anchorages"),
    T("塔", "towers"),
    T("耐風安定性", "aerodynamic stability"),
    T("サドル・バンド・ソケット", "saddles, bands and sockets"),
    T("完成後の死荷重の増加とケーブルのクリープ", "dead load added after completion and the cables' creep"),
    T("添接と格点", "splices and joints"),
    omissions.FATIGUE,
    omissions.FLOOR_BUCKLING,
    omissions.LEAST_THICKNESS,
    T("トラスの垂直材と対傾構", "the trusses' verticals and sway frames"),
    T("風による横変位・ねじり・ハンガーの曲げ", "sway, torsion and the hangers' bending in wind"),
    T("支承とウインド沓", "bearings and wind shoes"),
    T("地震", "earthquakes"),
    omissions.SLAB_SHEAR,
    omissions.RAILING_LOADS,
]


def about(name: BookName) -> About:
    return About(
        title=name.type.title,
        purpose=T(
            "既設の単径間吊橋の設計計算を再現する。床組、ケーブル、ハンガー、補剛トラスと横構を照査し、"
            "塔とアンカレイジの力、たわみ理論の非線形の影響、固有振動数を求める。",
            "Re-creates the design of an existing suspension bridge of one span. It checks the floor, cables, hangers, "
            "stiffening trusses and laterals, and finds the forces on towers and anchorages, the effect of the "
            "non-linear deflection theory, and the natural frequencies.",
        ),
        assumptions=[
            T(
                "既定値は箱ヶ瀬橋にならうが、支間、幅員とケーブルの径のほかは推定で、断面は照査を満たすように仮定した。"
                "実橋の値に置き換えること。",
                "The defaults follow Hakogase bridge, but all except its span, width and cable diameter is estimated, "
                "and the sections are assumed so as to pass. Replace them by the bridge's own.",
            ),
            T(
                "補剛トラスは両端ヒンジで断面は一定、死荷重応力は 0 とする。ハンガーは伸びない連続した膜とみなし、"
                "塔は基部がヒンジで縮まない。2つの主構面は別々にたわむ（ねじり剛性を見込まない）。既定値は、"
                "上下に横構を持つ上路式である。",
                "The trusses are hinged at both ends, uniform, and unstressed under dead load. The hangers are a sheet "
                "that does not stretch, and the towers rock and do not shorten. The two planes deflect independently, "
                "with no torsion. The default has its deck on top, and laterals above and below.",
            ),
            T(
                "照査には線形化したたわみ理論を使う。活荷重倍率も線形の値で、張力の増加による剛性の増加を見込まない。",
                "The checks use the linearised deflection theory. So do the live-load factors, which gain nothing from "
                "the stiffening by a greater tension.",
            ),
            CORROSION_MEANING,
            FACTOR_MEANING,
        ],
        limits=[
            T(
                "側径間は吊らない。センターステイと耐風索はない。サグは支間の 1/4 まで、剛性パラメータ μ は "
                "0.05～1000。",
                "The side spans are not suspended, and there are no centre stays or wind cables. The sag is at most a "
                "quarter of the span, and the stiffness parameter μ is from 0.05 to 1000.",
            ),
            T(
                "影響線は 48 等分の点で求める。μ が 20 を超えると正の曲げモーメントの面積が 2% 以上、50 で約 10% "
                "大きく出る。",
                "Lines are sampled at 48 divisions. That overstates the area of a positive moment by 2% at μ = 20, and "
                "by about 10% at 50.",
            ),
        ],
        not_checked=_NOT_CHECKED,
    )
