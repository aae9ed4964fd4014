"""The load cases of a substructure, and the forces that each adds up."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Expr, T, Words
from xlgen.calc.units import M
from xlgen_layouts.codes import Code

State = Literal["loaded", "unloaded", "seismic"]
Group = Literal["normal", "seismic"]
CASE = T("荷重状態", "Case")
GROUPS: dict[Group, T] = {"normal": T("常時", "Normal"), "seismic": T("地震時", "Seismic")}
STATES: dict[State, T] = {
    "loaded": T("常時", "Normal"),
    "unloaded": T("常時・活荷重なし", "No live load"),
    "seismic": GROUPS["seismic"],
}
VERTICAL, HORIZONTAL = T("鉛直力", "Vertical"), T("水平力", "Horizontal")
MOVED_MOMENTS = T(
    "Mv と Mh は前趾の先端（底面）まわりの値なので、基部の中心まわりに移す。",
    "Mv and Mh are about the tip of the toe, at the base, so they are moved to the middle of this section.",
)


@dataclass(frozen=True)
class Case:
    state: State
    is_wet: bool

    @property
    def key(self) -> str:
        return f"{self.state}_{'wet' if self.is_wet else 'dry'}"

    @property
    def name(self) -> T:
        return STATES[self.state] + (T("・浮力あり", ", buoyant") if self.is_wet else "")

    @property
    def group(self) -> Group:
        return "seismic" if self.state == "seismic" else "normal"

    def weighing(self, code: Code, weight: Expr) -> Expr:
        return (1 - code.substructure.vertical_coefficient) * weight if self.state == "seismic" else weight

    def shaking(self, code: Code, weight: Expr) -> Expr | None:
        return code.lateral.seismic_coefficient * weight if self.state == "seismic" else None


CASES = [Case(state, is_wet) for is_wet in (False, True) for state in STATES]


@dataclass(frozen=True)
class Force:
    """Downwards at x from the toe, and towards the toe at the height y."""

    name: Words
    down: Expr | None = None
    x: Expr | None = None
    forward: Expr | None = None
    y: Expr | None = None


@dataclass(frozen=True)
class Resultant:
    down: Cell
    forward: Cell
    resisting: Cell
    overturning: Cell
    """Both moments are about the toe."""


def add_up(doc: Chapter, code: Code, title: Words, forces: Sequence[Force], explain: bool) -> Resultant:
    units = code.units
    with doc.table(title, T("荷重", "Load")) as table:
        for force in sorted(forces, key=lambda force: force.down is None):
            row = table.row(force.name, explain)
            if force.down is not None and force.x is not None:
                down = row.step("V", VERTICAL, force.down, units.force)
                row.step(
                    "Mv",
                    T("抵抗モーメント", "Resisting moment"),
                    down * row.step("x", T("距離", "Arm"), force.x, M),
                    units.moment,
                )
            if force.forward is not None and force.y is not None:
                forward = row.step("H", HORIZONTAL, force.forward, units.force)
                row.step(
                    "Mh",
                    T("転倒モーメント", "Overturning moment"),
                    forward * row.step("y", T("高さ", "Height"), force.y, M),
                    units.moment,
                )
        table.put_first("V", "x", "Mv", "H", "y", "Mh")
        return Resultant(*map(table.total, ("V", "H", "Mv", "Mh")))
