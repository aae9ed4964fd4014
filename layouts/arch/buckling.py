"""The rib's buckling in its plane, by approximate formulas that `verify` holds against the frame."""

from xlgen.calc import PI, Cell, Chapter, Expr, T, minimum, of, sqrt
from xlgen.calc.units import ONE
from xlgen_layouts.arch.analysis import Analysis
from xlgen_layouts.arch.form import NAMES
from xlgen_layouts.arch.model import Model
from xlgen_layouts.chapters.influence.sampled import SECTIONS
from xlgen_layouts.chapters.rating import linear_factor, rate

_METHOD = T(
    "逆対称座屈の水平反力を、直線の梁の値をライズ比で低減した近似式で求め、1/4 点の軸力に対する等価な柱として照査する。"
    "近似式の係数は示方書の値ではなく、骨組みの固有値解析に合わせたもので、この橋での差は xlgen verify が示す。",
    "The thrust of antisymmetric buckling is the straight beam's, reduced for the rise by an approximate formula. The "
    "rib is then checked as the column that buckles under the quarter point's force. The formula is no code's: "
    "it was fitted to frame analyses, and xlgen verify gives its error for this bridge. ",
)
_POSTS = T(
    "短い支柱は傾いてリブを横に押すので、その分も低減する。クラウンで床組と連結していれば安全側になる。",
    "Short posts lean and push the rib sideways, which lowers it further. That is on the safe side if the deck is tied "
    "to the crown.",
)
_HANGERS = T("吊材の復元作用は安全側に見込まない。", "To be safe, the hangers' steadying is left out.")
_TIED = T(
    "タイの引張が直線の梁の項を打ち消すので、ライズの項だけが残る。端のパネルのリブの座屈と比べて小さい方をとる。",
    "The tie's tension cancels the straight beam's term, and leaves that of the rise. The rib of the end panel may "
    "buckle sooner.",
)


def check_buckling(chapter: Chapter, arch: Analysis) -> Cell:
    """Returns the amplification."""
    code = arch.model.code
    rib = arch.sections.members["rib"]
    quarter = arch.stations[SECTIONS // 4]
    chapter.section(T("リブの面内座屈", "In-plane buckling of the rib", id="in_plane_buckling_of_the_rib"))
    chapter.guide(
        T(
            "近似式の座屈水平反力を等価な細長比に直し、柱の許容応力度で照査する。",
            "An approximate buckling thrust gives an equivalent slenderness, and so a column's allowable stress.",
        )
    )
    swaying, critical = _thrusts(chapter, arch.model, arch.panel, arch.stations[0].secant)
    chapter.show(quarter.secant, rib.area)
    slenderness = PI * sqrt((code.materials.steel_modulus * rib.area / (critical * quarter.secant)).to(ONE))
    slenderness = chapter.step(
        "λe", T("等価な細長比", "Equivalent slenderness"), slenderness, ONE, key="buckling_slenderness", decimals=1
    )
    chapter.show(rib.steel)
    limit = code.steel.column(chapter, rib.plating, slenderness)
    dead = arch.dead.axials[quarter.index]
    live = arch.live.cases[quarter.index]["full"].axial
    chapter.show(dead, live)
    main = code.combinations.main
    dead = main.design_part(chapter, "dead", dead)
    live = main.design_part(chapter, "live", live)
    stress = chapter.step(
        "σ", T("1/4 点の軸応力度", "Axial stress at the quarter point"), (dead + live) / rib.area, code.units.stress
    )
    check = chapter.check("rib_buckling", of(NAMES["rib"], T("面内座屈", "in-plane buckling")), stress <= limit)
    capacity = chapter.step("Nb", T("許容軸力", "Allowable force"), limit * rib.area, code.units.force)
    rate(chapter, check, linear_factor(capacity, dead, live))
    return _amplification(chapter, main.design_part(chapter, "dead", arch.dead.thrust), swaying)


def _amplification(chapter: Chapter, dead_thrust: Cell, swaying: Cell) -> Cell:
    """The thrust is the design value, since the arch softens under the loads for which it is checked."""
    chapter.note(
        T(
            "変形を考えると、逆対称の曲げモーメントとたわみはおよそ次の倍率で増える。",
            "With its deformation counted, the arch's antisymmetric moments and deflections grow by about this factor.",
        )
    )
    chapter.require(
        dead_thrust < 0.9 * swaying,
        T(
            "死荷重の水平反力が座屈する値の 9 割に達します",
            "the dead load's thrust reaches 90% of the buckling thrust",
            id="the_dead_load_s_thrust_reaches_90_of_the_buckling_thrust",
        ),
    )
    return chapter.step(
        "Am",
        T("変形による増幅率", "Amplification by deformation"),
        1 / (1 - dead_thrust / swaying),
        key="amplification",
    )


def _thrusts(chapter: Chapter, model: Model, panel: Cell, end_secant: Cell) -> tuple[Cell, Cell]:
    """That of the antisymmetric mode, and the least."""
    form, shape, unit = model.bridge.form, model.bridge.geometry, model.code.units.force
    is_tied = form.thrust_into != "abutments"
    chapter.note(_METHOD + (_TIED if is_tied else _HANGERS if shape.clearance is None else _POSTS))
    flat: Expr | float = 80.76 if form.ends == "fixed" else 4 * PI**2
    steepness: Expr | float = 7.5 if form.ends == "fixed" else 11
    if shape.clearance is not None:
        steepness += 4.5 * sqrt(shape.rise / shape.clearance)
    for_rise = steepness * model.ratio**2
    factor = chapter.step(
        "α", T("座屈係数", "Buckling coefficient"), flat / (for_rise if is_tied else 1 + for_rise), decimals=2
    )
    label, swaying = T("座屈水平反力", "Buckling thrust"), factor * model.stiffness / model.span**2
    if not is_tied:
        return (critical := chapter.step("Hcr", label, swaying, unit, key="buckling_thrust")), critical
    swaying = chapter.step("Hc1", T("逆対称座屈の水平反力", "Thrust of antisymmetric buckling"), swaying, unit)
    secant = chapter.quote(end_secant, "secφ0", T("端部の傾斜の係数", "Secant at the end"))
    local = chapter.step(
        "Hc2",
        T("パネルの座屈の水平反力", "Thrust that buckles a panel"),
        PI**2 * model.rib_stiffness / (panel**2 * secant**3),
        unit,
    )
    return swaying, chapter.step("Hcr", label, minimum(swaying, local), key="buckling_thrust")
