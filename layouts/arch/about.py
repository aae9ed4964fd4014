"""What an arch book says of itself."""

from xlgen.calc import About, T
from xlgen.names import BookName
from xlgen_layouts.arch.form import Form
from xlgen_layouts.chapters import omissions
from xlgen_layouts.chapters.rating import FACTOR_MEANING
from xlgen_layouts.chapters.sections.parts import CORROSION_MEANING

_DEFAULTS = T(
    "既定の寸法、断面と仮定鋼重は、照査を満たすように仮定した値である。実橋の値に置き換えること。",
    "The default dimensions, sections and steel weight are assumed so as to pass. Replace them by the bridge's own.",
)
_FRAME = T(
    "この橋の断面力と骨組み解析の値との差は、xlgen verify --fine が示す。",
    "xlgen verify --fine gives the difference between this bridge's forces and the true frame's.",
)
_MODEL = T(
    "放物線アーチを、水平反力で持ち上げられる直線の梁として解く。荷重は直接載り、吊材や支柱は伸縮しない。"
    "リブの剛性はクラウンの値の secφ 倍とし、端部の断面は応力度の照査だけに使う。変形の影響は、"
    "活荷重モーメントの増幅率で近似する。",
    "The parabolic arch is solved as a straight beam that its thrust lifts. Loads act directly, and hangers and posts "
    "do not stretch. The rib's stiffness is the crown's times secφ, and the end section serves only for stresses. "
    "Deformation is allowed for by amplifying the live-load moments.",
)
_LANGER = T(
    "リブは軸力だけを受け、曲げはすべて補剛桁が受け持つ。",
    "The rib takes only axial force, and the girder all the bending.",
)
_LOHSE = T(
    "曲げモーメントは、曲げ剛性の比でリブと補剛桁に分ける。", "Rib and girder share the moment by their stiffnesses."
)
_BALANCED = T(
    "側径間は一定断面の桁で、リブと連続し、中央径間と同じ荷重を受ける。水平反力は中間支点が受ける。"
    "側径間の桁の重量は、安全側に中央径間の仮定鋼重に含める。",
    "The side spans are uniform girders, continuous with the rib and loaded like the main span. The piers take the "
    "thrust. To be safe, the main span's assumed steel includes the side girders.",
)
_LIMITS = [
    T(
        "直線の梁のモデルの断面力は、骨組み解析の値と数十%以上異なることがあり、危険側の場合もある。おそれのある断面力は、"
        "判定の下に表示する。"
        "たわみと一次振動数にも 1～2 割の差がありうる。",
        "A force of the straight beam can differ from the true frame's by tens of percent or more, on the unsafe side "
        "too. Warnings under the verdict name the forces in doubt. "
        "Deflections and the first frequency can be off by 10 to 20%.",
    ),
    T(
        "左右対称な溶接構造で、ライズは支間の 0.05～0.3 倍、パネル数は 6～24 とする。増幅率が 1.2 を超える橋は、"
        "変形を考えた解析で確かめること。",
        "A symmetric, welded arch with a rise of 0.05 to 0.3 of the span and 6 to 24 panels. Where the amplification "
        "is above 1.2, confirm the moments by an analysis that counts deformation.",
    ),
]


def about(name: BookName, form: Form) -> About:
    return About(
        title=name.type.title,
        purpose=T(
            "既設の鋼アーチ橋の設計計算を再現する。床組と主構を許容応力度法で照査し、面内座屈、応力調整とそり、鋼重、"
            "固有振動数を求める。",
            "Re-creates the design of an existing steel arch. It checks the floor and the arch by allowable stresses, "
            "and finds the in-plane buckling, the stress adjustment and camber, the steel weight and the natural "
            "frequencies.",
        ),
        assumptions=[_MODEL, *_own_assumptions(form), CORROSION_MEANING, FACTOR_MEANING],
        limits=_LIMITS,
        not_checked=_not_checked(form),
        usage=[_DEFAULTS, _FRAME],
    )


def _own_assumptions(form: Form) -> list[T]:
    if form.has_girder:
        return [_LOHSE if form.rib_bends else _LANGER]
    return [_BALANCED] if form.ends == "continuous" else []


def _not_checked(form: Form) -> list[T]:
    items = [
        T("面外の全体座屈", "overall buckling out of plane"),
        T("風と地震", "wind and earthquakes"),
        T("横構と橋門構", "bracing and portals"),
        T("補剛板と補剛材の座屈", "buckling of stiffened plates and stiffeners"),
    ]
    if not form.rib_bends:
        items.append(T("リブの曲げ", "the rib's bending"))
    items += [T("添接と格点", "splices and joints"), omissions.FATIGUE]
    if form.thrust_into == "abutments":
        items.append(T("支点の移動", "movement of the springings"))
    if form.ends == "continuous":
        items.append(T("側径間の浮き上がり・せん断・たわみ", "the side spans' uplift, shear and deflection"))
    if form.has_girder:
        items.append(T("補剛桁のせん断座屈", "shear buckling of the girder"))
    if form.has_girder and form.vertical == "post":
        items.append(T("端支柱が受ける補剛桁の端反力", "the girder's end reaction in the end post"))
    return [
        *items,
        omissions.FLOOR_BUCKLING,
        omissions.ASSUMED_STEEL,
        omissions.LEAST_THICKNESS,
        T("リブのせん断と純断面", "the rib's shear and net section"),
        T("吊材の曲げ", "the hangers' bending") if form.vertical == "hanger" else T("支柱の曲げ", "the posts' bending"),
        omissions.SLAB_SHEAR,
        omissions.BEARINGS,
        omissions.RAILING_LOADS,
    ]
