"""The design forces on a substructure in one case, and their sums about the tip of the toe, by statics."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words
from xlgen.calc.units import M
from xlgen_layouts.codes import Code

VERTICAL = T("鉛直力", "Vertical")
HORIZONTAL = T("水平力", "Horizontal")
ABOUT_THE_TOE = T("前趾の先端まわりの作用力", "Forces about the tip of the toe", id="forces_about_the_tip_of_the_toe")
MOVED_MOMENTS = T(
    "Mv と Mh は前趾の先端（底面）まわりの値なので、基部の中心まわりに移す。",
    "Mv and Mh are about the tip of the toe, at the base, so they are moved to the middle of this section.",
)


@dataclass(frozen=True)
class HorizontalForce:
    """It acts towards the toe, at the height y above the base."""

    size: Expr
    y: Expr


@dataclass(frozen=True)
class Force:
    """It acts downwards at x from the tip of the toe, and may have a horizontal part."""

    name: Words
    vertical: Expr
    x: Expr
    horizontal: HorizontalForce | None = None


@dataclass(frozen=True)
class Resultant:
    vertical: Cell
    horizontal: Cell
    resisting_moment: Cell
    overturning_moment: Cell


def add_up(chapter: Chapter, code: Code, title: Words, forces: Sequence[Force], *, explain: bool) -> Resultant:
    with chapter.table(title, T("荷重", "Load")) as table:
        for force in forces:
            _list_force(table.row(force.name, explain), code, force)
        table.put_first("V", "x", "Mv", "H", "y", "Mh")
        return Resultant(
            vertical=table.total("V"),
            horizontal=table.total("H"),
            resisting_moment=table.total("Mv"),
            overturning_moment=table.total("Mh"),
        )


def _list_force(row: Row, code: Code, force: Force) -> None:
    units = code.units
    vertical = row.step("V", VERTICAL, force.vertical, units.force)
    arm = row.step("x", T("距離", "Arm"), force.x, M)
    row.step("Mv", T("抵抗モーメント", "Resisting moment"), vertical * arm, units.moment)
    if force.horizontal is not None:
        horizontal = row.step("H", HORIZONTAL, force.horizontal.size, units.force)
        height = row.step("y", T("高さ", "Height"), force.horizontal.y, M)
        row.step("Mh", T("転倒モーメント", "Overturning moment"), horizontal * height, units.moment)
