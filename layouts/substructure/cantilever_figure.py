"""A toe or a heel in the case that bends it most: its loads, and its moment and shear, which follow by statics."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Point, Series, T, joined, maximum, minimum, of
from xlgen_layouts.chapters.drawing import dimension, draw, with_gaps
from xlgen_layouts.chapters.reinforced.limits import MOMENT, SHEAR
from xlgen_layouts.chapters.views import Side, arrow_down, labelled_at, stated, text_at

_LOADS = -0.42, -0.14
_MOMENTS = 0.05, 0.24
_SHEARS = 0.33, 0.52
"""These are the left and the right end of each part of the figure."""
_TOP = 0.03
_DEPTH = 0.04
_PARTS = 6
_TINY = 1e-9
_TITLE = T("荷重図と断面力図（単位 m、{}）", "loads and forces, in m and {}", id="loads")


@dataclass(frozen=True)
class LoadedCantilever:
    """Its lengths run from the tip. The ground's pressure is linear from `outer`, after the gap, to `at_root`."""

    length: Cell
    shear_length: Cell
    uniform: Cell
    peak: Cell | None
    """The earth's vertical thrust is a triangle, which has this at the tip."""
    gap: Cell
    contact: Cell
    """This is the whole base's."""
    outer: Cell
    at_root: Cell
    at_shear: Cell
    moment: Cell
    shear: Cell

    @property
    def in_contact(self) -> Expr:
        return minimum(maximum(self.length - self.gap, 0), self.contact)

    def downward(self, from_tip: Expr) -> tuple[Expr, Expr]:
        """Returns the moment and the shear there."""
        beyond_gap = maximum(from_tip - self.gap, 0)
        loaded = minimum(beyond_gap, self.in_contact)
        inner = self.outer + (self.at_root - self.outer) * (
            loaded / maximum(self.in_contact, Const(_TINY, self.length.unit))
        )
        reaction = (self.outer + inner) * loaded / 2
        of_reaction = (2 * self.outer + inner) * loaded**2 / 6 + reaction * (beyond_gap - loaded)
        moment = self.uniform * from_tip**2 / 2 - of_reaction
        shear = self.uniform * from_tip - reaction
        if self.peak is not None:
            moment += self.peak * from_tip**2 / 2 * (1 - from_tip / (3 * self.length))
            shear += self.peak * from_tip * (1 - from_tip / (2 * self.length))
        return moment, shear


@dataclass(frozen=True)
class CantileverFigure:
    """A toe has its tip on the left, and a heel on the right."""

    chapter: Chapter
    name: T
    slab: LoadedCantilever
    is_toe: bool

    def draw(self, case_name: Expr) -> None:
        case = text_at(T("荷重状態", "Case", id="case"), (0.285, 0.085), joined(T("荷重状態： ", "Case: "), case_name))
        series = [*self._slab(), *self._loads(), *self._ground(), *self._diagrams(), case]
        title = of(self.name, _TITLE.format(str(self.slab.uniform.unit.symbol)))
        draw(self.chapter, title, series, rows=6, bottom=-0.11)

    @property
    def _sides(self) -> tuple[Side, Side]:
        """These are beyond the tip, and beyond the root."""
        return ("left", "right") if self.is_toe else ("right", "left")

    def _tip_and_root(self, ends: tuple[float, float] = _LOADS) -> tuple[float, float]:
        return ends if self.is_toe else (ends[1], ends[0])

    def _x(self, from_tip: Expr, ends: tuple[float, float] = _LOADS) -> Expr:
        tip, root = self._tip_and_root(ends)
        return tip + round(root - tip, 3) * minimum(from_tip / self.slab.length, 1)

    def _slab(self) -> list[Series]:
        tip, root = self._tip_and_root()
        outward, inward = self._sides
        section = self._x(self.slab.shear_length)
        outline: list[Point] = [(root, 0.095), (root, _TOP), (tip, _TOP), (tip, 0), (root, 0)]
        cuts = with_gaps([[(root, 0), (root, _TOP)], [(section, -_DEPTH), (section, _TOP)]])
        return [
            Series(self.name, outline, "bold"),
            Series(T("照査断面", "Sections", id="sections"), cuts, "dash"),
            text_at(T("付け根", "Root", id="root"), (root, _TOP / 2), T(" 付け根 ", " Root "), inward),
            labelled_at(dimension(self.slab.shear_length, Const(tip), section, -0.078), (tip, -0.074), outward),
            labelled_at(dimension(self.slab.length, Const(tip), Const(root), -0.098), (root, -0.094), inward),
        ]

    def _loads(self) -> list[Series]:
        tip, root = self._tip_and_root()
        outward, _ = self._sides
        series = [
            Series(T("等分布荷重", "Uniform load", id="uniform"), [(root, 0.055), (tip, 0.055), (tip, _TOP)], "thin"),
            text_at(T("荷重強度", "Its size", id="load"), (tip, 0.042), stated("w", self.slab.uniform), outward),
        ]
        for number, at in enumerate((-0.37, -0.28, -0.19)):
            series.append(arrow_down(T("矢印", "Arrow", id="arrow") + f" {number}", (at, _TOP), 0.025))
        if self.slab.peak is not None:
            triangle: list[Point] = [(root, 0.055), (tip, 0.08), (tip, 0.055)]
            labels: list[Expr | str] = ["", stated("pv", self.slab.peak), ""]
            series.append(Series(T("鉛直土圧", "Vertical thrust", id="thrust"), triangle, "thin", labels, outward))
        return series

    def _ground(self) -> list[Series]:
        slab = self.slab
        tip, root = self._tip_and_root()
        outward, inward = self._sides
        name = T("地盤反力度", "Ground pressure", id="ground")
        scale = self._scale(name, [slab.outer, slab.at_root])
        start = self._x(slab.gap)
        end = self._x(slab.gap + slab.in_contact)
        outer = -_DEPTH * slab.outer / scale
        inner = -_DEPTH * slab.at_root / scale
        arrows: list[list[Point]] = []
        for share in 0.2, 0.7:
            at = start + share * (end - start)
            tail = outer + share * (inner - outer)
            barb = maximum(tail, -0.012)  # it vanishes with the pressure
            arrows.append([(at, tail), (at, 0), (at + barb / 3, barb), (at, 0), (at - barb / 3, barb)])
        at_tip = stated("q1" if self.is_toe else "q2", slab.outer)
        section = (self._x(slab.shear_length), -_DEPTH - 0.015)
        return [
            Series(name, [(start, 0), (start, outer), (end, inner), (end, 0)], "thin"),
            Series(T("反力の矢印", "Its arrows", id="reaction"), with_gaps(arrows), "solid"),
            text_at(T("先端", "At the tip", id="at_tip"), (tip, -0.02), at_tip, outward),
            text_at(T("付け根の値", "At the root", id="at_root"), (root, -0.02), stated("qM", slab.at_root), inward),
            text_at(T("照査断面の値", "At the section", id="at_shear"), section, stated("qS", slab.at_shear)),
        ]

    def _diagrams(self) -> list[Series]:
        """Both are drawn upwards for a load down, so that a moment is on the side in tension."""
        slab = self.slab
        moments = []
        shears = []
        title = of(self.name, T("断面力図", "diagrams", id="diagrams"))
        with self.chapter.working(), self.chapter.table(title, T("位置", "Place")) as table:
            for part in range(1, _PARTS + 1):
                row = table.row(f"{part}/{_PARTS}")
                from_tip = row.step("", T("先端からの距離", "From the tip", id="from_tip"), slab.length * part / _PARTS)
                moment, shear = slab.downward(from_tip)
                moments.append(row.step("", MOMENT, moment, slab.moment.unit, signed=True))
                shears.append(row.step("", SHEAR, shear, slab.shear.unit, signed=True))
        section = self._x(slab.shear_length, _SHEARS)
        return [
            *self._diagram(MOMENT, _MOMENTS, moments, T("付け根 M", "Root, M"), slab.moment),
            *self._diagram(SHEAR, _SHEARS, shears, T("照査断面 S", "Section, S"), slab.shear),
            Series(T("せん断照査断面", "Section of shear", id="cut"), [(section, -0.05), (section, 0.05)], "dash"),
        ]

    def _diagram(
        self, name: T, ends: tuple[float, float], values: Sequence[Cell], place: T, checked: Cell
    ) -> list[Series]:
        tip, root = self._tip_and_root(ends)
        scale = self._scale(name, values)
        curve: list[Point] = [
            (round(tip + (root - tip) * part / _PARTS, 4), 0.05 * value / scale)
            for part, value in enumerate(values, start=1)
        ]
        middle = round((tip + root) / 2, 4)
        return [
            Series(name, [(tip, 0), *curve, (root, 0), (tip, 0)], "solid"),
            text_at(of(name, T("値", "value", id="value")), (middle, -0.07), joined(place, stated("", checked))),
            text_at(of(name, T("単位", "unit", id="unit")), (middle, -0.094), str(checked.unit.symbol)),
        ]

    def _scale(self, name: T, values: Sequence[Cell]) -> Cell:
        label = of(self.name, name, T("図の縮尺", "scale", id="scale"))
        return self.chapter.work(label, maximum(*map(abs, values), Const(_TINY, values[0].unit)))
