"""The loads above a footing, summed about the middle of the stem's base. This is statics."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, of
from xlgen.calc.units import M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.forces import HEIGHT, HORIZONTAL, VERTICAL, Force

_OFFSET = T("偏心距離", "Offset", id="offset")
_ABOUT_THE_MIDDLE = T(
    "作用力を基部の中心まわりに集計する。eb = {} - x、yb = y - hf、MVb = Vb·eb、MHb = Hb·yb で、"
    "前趾の側へ倒す向きを正とする。",
    "The loads are summed about the middle of its base, with eb = {} - x, yb = y - hf, MVb = Vb·eb and MHb = Hb·yb. "
    "A moment towards the toe is positive.",
)


@dataclass(frozen=True)
class StemLoads:
    vertical: Cell
    horizontal: Cell
    of_vertical: Cell
    of_horizontal: Cell
    """These two are the moments of the vertical and of the horizontal forces."""


@dataclass(frozen=True)
class StemFoot:
    chapter: Chapter
    code: Code
    middle: Cell
    level: Cell
    """These two run from the tip of the toe, and from the base."""

    def explain(self) -> None:
        self.chapter.note(_ABOUT_THE_MIDDLE.format(self.middle.symbol))
        self.chapter.show(self.level)

    def add_up(self, title: Words, forces: Sequence[Force], *, on_page: bool) -> StemLoads:
        if on_page:
            return self._add_up(title, forces)
        with self.chapter.working():
            return self._add_up(title, forces)

    def _add_up(self, title: Words, forces: Sequence[Force]) -> StemLoads:
        with self.chapter.table(title, T("荷重", "Load")) as table:
            for force in forces:
                self._list(table.row(force.name, explain=False), of(title, force.name), force)
            table.put_first("Vb", "eb", "MVb", "Hb", "yb", "MHb")
            return StemLoads(table.total("Vb"), table.total("Hb"), table.total("MVb"), table.total("MHb"))

    def _list(self, row: Row, name: T, force: Force) -> None:
        units = self.code.units

        def distance(symbol: str, label: T, value: Expr) -> Cell:
            return row.step(symbol, label, self.chapter.work(of(name, label), value, M), signed=True)

        vertical = row.step("Vb", VERTICAL, force.vertical, units.force)
        offset = distance("eb", _OFFSET, self.middle - force.x)
        row.step("MVb", T("鉛直力のモーメント", "Its moment"), vertical * offset, units.moment, signed=True)
        if force.horizontal is not None:
            horizontal = row.step("Hb", HORIZONTAL, force.horizontal.size, units.force)
            height = distance("yb", HEIGHT, force.horizontal.y - self.level)
            row.step("MHb", T("水平力のモーメント", "Its moment"), horizontal * height, units.moment, signed=True)
