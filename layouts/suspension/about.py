"""What a suspension book says of itself."""

from xlgen.calc import About, T
from xlgen.names import BookName
from xlgen_layouts.chapters import omissions
from xlgen_layouts.chapters.rating import FACTOR_MEANING
from xlgen_layouts.chapters.sections.parts import CORROSION_MEANING
from xlgen_layouts.codes import edition_named
from xlgen_layouts.suspension.lines import COARSE_SAMPLING

_NOT_CHECKED = [
    T("アンカレイジ", "anchorages"),
    T("塔", "towers"),
    T("耐風安定性", "aerodynamic stability"),
    T("サドル・バンド・ソケット", "saddles, bands and sockets"),
    T("完成後の死荷重の増加とケーブルのクリープ", "dead load added after completion and the cables' creep"),
    T("添接と格点", "splices and joints"),
    omissions.FATIGUE,
    omissions.FLOOR_BUCKLING,
    omissions.ASSUMED_STEEL,
    omissions.LEAST_THICKNESS,
    T("トラスの垂直材と対傾構", "the trusses' verticals and sway frames"),
    T("風による横変位・ねじり・ハンガーの曲げ", "sway, torsion and the hangers' bending in wind"),
    T("支承とウインド沓", "bearings and wind shoes"),
    T("地震", "earthquakes"),
    omissions.SLAB_SHEAR,
    omissions.RAILING_LOADS,
]
_LATER_STEELS = T(
    "適用示方書に規定のない鋼種の部材は、後年の許容応力度（代用値）で照査する。",
    "A member of a steel that this edition lacks is checked against later allowables, as stand-ins.",
)
_USAGE = [
    T(
        "既定値は箱ヶ瀬橋にならうが、支間、幅員とケーブルの径のほかは推定で、断面は照査を満たすように仮定した。"
        "上下に横構を持つ上路式である。実橋の値に置き換えること。",
        "The defaults follow Hakogase bridge, but all except its span, width and cable diameter is estimated, and the "
        "sections are assumed so as to pass. It has its deck on top, and laterals above and below. Replace the "
        "defaults by the bridge's own.",
    ),
    T(
        "サグは支間の 1/4 まで、剛性パラメータ μ は 0.05～1000 とする。",
        "The sag is at most a quarter of the span, and the stiffness parameter μ is from 0.05 to 1000.",
    ),
    COARSE_SAMPLING,
    CORROSION_MEANING,
]


def _later_steels(name: BookName) -> list[T]:
    """Returns a note if the allowables of any steel are stand-ins."""
    values = edition_named(name.edition).values if name.edition else {}
    allowables = (citation for key, (_, citation) in values.items() if key.startswith("tension_allowable_"))
    return [_LATER_STEELS] if any(citation.standing == "stand-in" for citation in allowables) else []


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
                "補剛トラスは両端ヒンジで断面は一定、死荷重応力は 0 とする。ハンガーの伸びおよび塔の軸変形は無視し、"
                "塔の基部はヒンジとする。2つの主構面は別々にたわむ（ねじり剛性を見込まない）。",
                "The trusses are hinged at both ends, uniform, and unstressed under dead load. The hangers do not "
                "stretch, and the towers rock and do not shorten. The two planes deflect independently, with no "
                "torsion.",
            ),
            T(
                "照査には線形化したたわみ理論を使う。活荷重倍率も線形の値で、張力の増加による剛性の増加を見込まない。",
                "The checks use the linearised deflection theory. So do the live-load factors, which gain nothing from "
                "the stiffening by a greater tension.",
            ),
            T(
                "主ケーブルと補剛トラスには衝撃を考えない（示方書の規定・原本未照合）。",
                "By the code, as recalled, the cables and the stiffening truss take no impact.",
            ),
            *_later_steels(name),
            FACTOR_MEANING,
        ],
        limits=[
            T(
                "側径間は吊らない。センターステイと耐風索はない。",
                "The side spans are not suspended, and there are no centre stays or wind cables.",
            ),
            T(
                "補剛トラスの照査は支間の 16 等分点（ξ = x/L）で行う。等分点の間では、応力度がわずかに大きく、"
                "活荷重倍率がわずかに小さいことがある。",
                "The truss is checked at each sixteenth of the span, ξ = x/L. Between them a stress can be slightly "
                "greater, and a live-load factor slightly less.",
            ),
        ],
        not_checked=_NOT_CHECKED,
        usage=_USAGE,
    )
