"""A pier's footing, as a cantilever on each side of the column.

The moment of the whole width is gathered into an effective one: the column's breadth plus a multiple of the effective
depth. Those multiples, and the place of the section under a round column, are assumptions among the code values.
"""

from xlgen.calc import Cell, T, minimum, of
from xlgen.calc.units import M
from xlgen_layouts.substructure.footing import CANTILEVER_GUIDE, Footing, Side, SlabLoad
from xlgen_layouts.substructure.pier.directions import Direction
from xlgen_layouts.substructure.pier.inputs import Form, Pier

_BARS: dict[Side, T] = {"toe": T("下側鉄筋", "bottom bars"), "heel": T("上側鉄筋", "top bars")}
_HEEL_GUIDE = T(
    "地盤反力が自重と土の重量より小さいと、上面が引張になる。断面力は下向きを正とする。",
    "Its top is in tension where the ground presses less than it and the soil weigh. Its forces are positive downward.",
)


def check_footing(footing: Footing, pier: Pier, direction: Direction, load: SlabLoad) -> None:
    footing.chapter.section(T("フーチング（前趾の側）", "Footing, toe side", id="footing_toe_side"))
    footing.chapter.guide(CANTILEVER_GUIDE)
    overhang = _overhang(footing, pier, direction)
    forces = footing.cantilever("toe", overhang, load, with_figure=direction.is_along)
    ratio = _width_ratio(footing, pier, direction, "toe")
    footing.check_effective_width("toe", forces, ratio)

    footing.chapter.section(T("フーチング（後趾の側）", "Footing, heel side", id="footing_heel_side"))
    footing.chapter.guide(_HEEL_GUIDE)
    forces = footing.cantilever("heel", overhang, load, with_figure=direction.is_along)
    ratio = _width_ratio(footing, pier, direction, "heel")
    footing.check_effective_width("heel", forces, ratio)


def _overhang(footing: Footing, pier: Pier, direction: Direction) -> Cell:
    if pier.dimensions.form is Form.CIRCLE:
        label = T("円形柱の面の内側の断面からの張出し", "Overhang from a section just inside the round column")
        between_sections = (1 - 2 * footing.code.substructure.round_face_inset) * pier.dimensions.column_thickness
    else:
        label = T("等面積の矩形の柱の面からの張出し", "Overhang from the rectangular column of equal area")
        between_sections = direction.column_depth
    return footing.chapter.step("l0", label, (footing.base.length - between_sections) / 2, M)


def _width_ratio(footing: Footing, pier: Pier, direction: Direction, side: Side) -> Cell:
    """Writes the effective width, and the whole width over it."""
    rules = footing.code.substructure
    depths_added = rules.footing_spread_toe if side == "toe" else rules.footing_spread_heel
    spread = direction.column_breadth + depths_added * (footing.thickness - pier.concrete.cover)
    label = of(T("曲げに対する有効幅", "Effective width in bending"), _BARS[side])
    effective = footing.chapter.step("be", label, minimum(spread, footing.base.width), M)
    return footing.chapter.step(
        "kb", T("曲げモーメントの割増し", "Factor on the moment"), footing.base.width / effective
    )
