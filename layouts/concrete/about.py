"""What a concrete book says of itself."""

from xlgen.calc import About, T
from xlgen.names import BookName
from xlgen_layouts.chapters.rating import FACTOR_MEANING
from xlgen_layouts.concrete.form import Form

_DEFAULTS = T(
    "既定の寸法と鋼材は、照査を満たすように仮定した代表的な値で、標準設計や JIS の表の値ではない。"
    "実橋の値に置き換えること。",
    "The default dimensions and steel are typical ones, assumed so as to pass. They are not from a standard design "
    "or the JIS tables. Replace them by the bridge's own.",
)
_PLATE = T(
    "後死荷重と活荷重は、直交異方性版（ギヨン・マソネ法）の正弦半波の1項で分配し、その係数を全長に使う。"
    "影響線は格点の間で直線とする。",
    "Superimposed and live loads are shared by an orthotropic plate (Guyon-Massonnet) under one half sine, whose "
    "shares serve for the whole length. A line is straight between the plate's nodes.",
)
_PRESTRESSED = T(
    "断面はひび割れないものとし、鋼材を無視した総断面を使う（ポストテンションの導入直後だけ純断面）。"
    "プレストレスと前死荷重は桁単独の断面が、その後の荷重は合成断面が受け持つ。PC鋼材はすべて図心に集める。"
    "場所打ち部とのクリープ差と乾燥収縮差は無視する。",
    "Sections are gross and uncracked, with no steel; ducts are deducted at transfer only. The girder alone takes the "
    "prestress and the first-stage load, and the composite section all that follows. All tendons act at their "
    "centroid. The cast concrete creeps and shrinks like the girder.",
)
_PRETENSIONED = T(
    "支点から桁高の半分の断面では、縁応力度にはプレストレスの全部を、斜引張応力度には定着長に比例する分だけを見込む。"
    "桁の支点からの張出しは無視する。",
    "At the end section, half the depth from the support, the fibre stresses take the whole prestress, and the "
    "diagonal tension only its share of the transfer length. The girder's length beyond its supports is left out.",
)
_REINFORCED = T(
    "応力度はひび割れ断面で、たわみと振動数は全断面で求める。ひび割れた桁のたわみは、これよりかなり大きい。"
    "主鉄筋は全幅で同じとする。",
    "Stresses are on the cracked section, and deflection and frequency on the gross one. A cracked beam deflects "
    "much more. The main bars are alike all across.",
)
_ULTIMATE = T("（終局荷重作用時を含む）", ", also under the ultimate load")
_EARLY = T(
    "示方書の名称は活荷重の年代を表す。当時のコンクリートの規定は別の基準にあり、分からない値は H14 で代用している。",
    "The edition names the live loads. Concrete had rules of its own then, and H14 stands in for those not known.",
)
_LIMITS = [
    T(
        "直橋の単純桁で、横断面は左右対称、断面は全長で一定とする。車両は並列 4 台まで。斜橋には使えない。",
        "A straight, simple span with no skew, a symmetric cross-section and one section all along; up to 4 trucks "
        "abreast.",
    ),
    T(
        "正弦半波の1項では、車輪の直下に集中する曲げモーメントを表せない。短い版では安全側にならないことがある。",
        "One half sine misses the peak of moment directly under a wheel. In a short slab that may be on the unsafe "
        "side.",
    ),
]


def about(name: BookName, form: Form) -> About:
    if form.prestressed:
        work = T(
            "プレストレス、縁応力度、斜引張応力度、終局曲げモーメントと横締め",
            "the prestress, fibre stresses, diagonal tension, ultimate moment and transverse prestress",
        )
        not_checked = T(
            "終局時のせん断、ねじり、定着部、間詰め部の負の曲げ、床版の橋軸方向の曲げ、架設時、たわみの限度、支承、"
            "疲労",
            "ultimate shear, torsion, anchorages, hogging in the slab's joints, wheels bending the slab lengthwise, "
            "erection, a limit of deflection, bearings, fatigue",
        )
    else:
        work = T("曲げ応力度とせん断力", "bending stresses and shear") + (
            _ULTIMATE if name.edition in ("H2", "H14") else ""
        )
        not_checked = T(
            "折曲げ区間の曲げ、付着と定着、ウェブの圧壊、ねじり、横桁、上側の鉄筋、ひび割れ幅、たわみの限度、支承、"
            "疲労",
            "bending among the bent bars, bond and anchorage, crushing of the web, torsion, cross beams, hogging "
            "across the deck, crack widths, a limit of deflection, bearings, fatigue",
        )
    return About(
        title=name.type.title,
        purpose=T(
            "既設のコンクリート橋の設計計算を再現する。荷重分配と断面力を求め、{}を照査し、"
            "たわみと固有振動数を求める。",
            "Re-creates the design of an existing concrete bridge. It finds the distribution and the forces, checks "
            "{}, and finds the deflections and the natural frequencies.",
        ).format(work),
        assumptions=[
            _DEFAULTS,
            _PLATE,
            _PRESTRESSED if form.prestressed else _REINFORCED,
            *[_PRETENSIONED] * form.pretensioned,
            *[_EARLY] * (name.edition not in ("H2", "H14")),
            FACTOR_MEANING,
        ],
        limits=_LIMITS,
        not_checked=not_checked,
    )
