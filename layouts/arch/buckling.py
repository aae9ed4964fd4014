"""The thrust at which the rib buckles in its plane, by approximate formulas that `verify` holds against the frame."""

from xlgen.calc import PI, Cell, Chapter, Expr, T, minimum, sqrt
from xlgen_layouts.arch.model import Model

_METHOD = T(
    "逆対称座屈の水平反力を、直線の梁の値をライズ比で低減した近似式で求め、1/4 "
    "点の軸力に対する等価な柱として照査する。近似式の係数は示方書の値ではなく、骨組みの固有値解析に合わせたもので、"
    "この橋での差は xlgen verify が示す。",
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


def buckling_thrusts(doc: Chapter, model: Model, panel: Cell, end_secant: Cell) -> tuple[Cell, Cell]:
    """That of the antisymmetric mode, and the least."""
    form, shape, unit = model.bridge.form, model.bridge.geometry, model.code.units.force
    is_tied = form.thrust_into != "abutments"
    doc.note(_METHOD + (_TIED if is_tied else _HANGERS if shape.clearance is None else _POSTS))
    flat: Expr | float = 80.76 if form.ends == "fixed" else 4 * PI**2
    steepness: Expr | float = 7.5 if form.ends == "fixed" else 11
    if shape.clearance is not None:
        steepness += 4.5 * sqrt(shape.rise / shape.clearance)
    for_rise = steepness * model.ratio**2
    factor = doc.step(
        "α", T("座屈係数", "Buckling coefficient"), flat / (for_rise if is_tied else 1 + for_rise), decimals=2
    )
    label, swaying = T("座屈する水平反力", "Buckling thrust"), factor * model.stiffness / model.span**2
    if not is_tied:
        return (critical := doc.step("Hcr", label, swaying, unit, key="buckling_thrust")), critical
    swaying = doc.step("Hc1", T("逆対称座屈の水平反力", "Thrust of antisymmetric buckling"), swaying, unit)
    secant = doc.quote(end_secant, "secφ0", T("端部の正割", "Secant at the end"))
    local = doc.step(
        "Hc2",
        T("パネルの座屈の水平反力", "Thrust that buckles a panel"),
        PI**2 * model.rib_stiffness / (panel**2 * secant**3),
        unit,
    )
    return swaying, doc.step("Hcr", label, minimum(swaying, local), key="buckling_thrust")
