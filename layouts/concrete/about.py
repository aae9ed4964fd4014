"""What a concrete book says of itself."""

from xlgen.calc import About, T
from xlgen.names import BookName
from xlgen_layouts.chapters import omissions
from xlgen_layouts.chapters.rating import FACTOR_MEANING
from xlgen_layouts.codes import edition_named
from xlgen_layouts.concrete.form import Form

_DEFAULTS = T(
    "既定の寸法と鋼材は、照査を満たすように仮定した代表的な値で、標準設計や JIS の表の値ではない。"
    "実橋の値に置き換えること。",
    "The default dimensions and steel are typical ones, assumed so as to pass. They are not from a standard design "
    "or the JIS tables. Replace them by the bridge's own.",
)
_PLATE = T(
    "橋面荷重と活荷重は、直交異方性版（ギヨン・マソネ法）の正弦半波の1項で分配し、その係数を全長に使う。"
    "影響線は格点の間で直線とする。",
    "Superimposed and live loads are shared by an orthotropic plate (Guyon-Massonnet) under one half sine, whose "
    "shares serve for the whole length. A line is straight between the plate's nodes.",
)
_PRESTRESSED = T(
    "断面はひび割れないものとし、鋼材を無視した総断面を使う（ポストテンションの導入直後だけ純断面）。"
    "プレストレスと主桁自重・場所打ちの荷重は桁単独の断面が、その後の荷重は合成断面が受け持つ。PC鋼材はすべて図心に集める。"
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
_TORSION = T("ねじり", "torsion")
_LESSER = [
    omissions.BEARINGS,
    T("地震", "earthquakes"),
    omissions.FATIGUE,
    omissions.RAILING_LOADS,
    T("たわみの限度", "a limit of deflection"),
]


def about(name: BookName, form: Form) -> About:
    assert name.edition is not None
    edition = edition_named(name.edition)
    if form.prestressed:
        work = T(
            "プレストレス、縁応力度、斜引張応力度、曲げ破壊安全度と横締め",
            "the prestress, fibre stresses, diagonal tension, ultimate moment and transverse prestress",
        )
    else:
        work = T("曲げ応力度とせん断力", "bending stresses and shear") + (
            _ULTIMATE if "ultimate_live_factor" in edition.values else ""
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
            _PLATE,
            _PRESTRESSED if form.prestressed else _REINFORCED,
            *([_PRETENSIONED] if form.pretensioned else []),
            *([] if edition.covers_concrete else [_EARLY]),
            FACTOR_MEANING,
        ],
        limits=_LIMITS,
        not_checked=[*(_prestressed_omissions(form) if form.prestressed else _reinforced_omissions(form)), *_LESSER],
        usage=[_DEFAULTS],
    )


def _prestressed_omissions(form: Form) -> list[T]:
    items = [
        T("終局時のせん断とウェブの圧壊", "ultimate shear and crushing of the web"),
        T("PC鋼材の腐食と破断", "corroded or broken tendons"),
        T("定着部", "anchorages"),
        T("PC鋼材のかぶりと配置", "the tendons' cover and fit"),
    ]
    if form.has_deck_slab:
        items += [
            T("床版の反対側の縁の引張", "tension on the slab's other face"),
            omissions.SLAB_SHEAR,
            T("床版の最小厚", "the slab's least thickness"),
            T("間詰め部の負の曲げ", "hogging in the slab's joints"),
            T("床版の橋軸方向の曲げ", "wheels bending the slab lengthwise"),
        ]
    else:
        items.append(T("桁間の目地のせん断", "shear in the joints between girders"))
    if form.kind == "JISTX":
        items.append(T("中空部の上の版の曲げと押抜き", "bending and punching of the flange over the void"))
    return [*items, T("引張鉄筋", "tension reinforcement"), omissions.SKEW, _TORSION, T("架設時", "erection")]


def _reinforced_omissions(form: Form) -> list[T]:
    bent_bars = T("折曲げ区間の曲げ", "bending among the bent bars")
    bond = T("鉄筋の付着・定着・あき", "the bars' bond, anchorage and clear spacing")
    if form.has_deck_slab:
        items = [
            T("せん断応力度の上限（ウェブの圧壊）", "crushing of the web in shear"),
            bent_bars,
            bond,
            omissions.SLAB_SHEAR,
            T("スターラップの最小量と最大間隔", "the stirrups' least amount and greatest spacing"),
            T("床版の鉄筋の腐食", "corrosion of the slab's bars"),
            T("横桁", "cross beams"),
        ]
    else:
        items = [bent_bars, bond, omissions.SLAB_SHEAR, T("幅員方向の負の曲げ", "hogging across the deck")]
    return [*items, omissions.SKEW, _TORSION, T("ひび割れ幅", "crack widths")]
