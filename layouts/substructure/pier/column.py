"""A pier's column under axial force and bending, with bars all round."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Expr, Row, T, arccosine, cosine, maximum, minimum, of, sine, where
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters.influence.sampled import working_row
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import CASE, Case
from xlgen_layouts.substructure.pier.shape import COLUMN, Shape
from xlgen_layouts.substructure.stability import Direction
from xlgen_layouts.substructure.stresses import Stresses

_HALVINGS = 34
_M3, _M4 = (M**3).named("m³", 5), (M**4).named("m⁴", 5)
_AXIS = T("中立軸の深さ", "Neutral axis")
ColumnForces = Mapping[Case, tuple[Cell, Cell, Cell]]
"""The axial force, the shear and the moment."""


@dataclass(frozen=True)
class _Outline:
    """A rectangle of the full depth, beside a circle that may be drawn out into an oval in the depth's direction."""

    depth: Cell
    flat: Cell | None
    radius: Cell | None
    drawn: Cell | None

    def straight(self, axis: Expr) -> Expr:
        """How much of the oval's straight part is compressed."""
        assert self.radius is not None and self.drawn is not None
        return minimum(maximum(axis - self.radius, 0), self.drawn)

    def angle(self, axis: Expr, straight: Cell | None = None) -> Expr:
        """Half of that of the compressed segment."""
        assert self.radius is not None
        reached = axis if self.drawn is None else axis - (self.straight(axis) if straight is None else straight)
        return arccosine(1 - reached / self.radius)

    def moments(self, axis: Expr, angle: Expr | None, straight: Cell | None) -> tuple[Expr, Expr]:
        """The first and the second of the compressed concrete, about the neutral axis."""
        terms = [] if self.flat is None else [(self.flat * axis**2 / 2, self.flat * axis**3 / 3)]
        if self.radius is not None and angle is not None:
            r, s, c = self.radius, sine(angle), cosine(angle)
            terms.append(
                (r**3 * (s - angle * c - s**3 / 3), r**4 * (angle * (0.25 + c**2) - s * c * (13 + 2 * c**2) / 12))
            )
            if self.drawn is not None:
                # The straight part holds the first half circle that much further from the axis.
                run = self.straight(axis) if straight is None else straight
                near, far = axis - r - run, axis - r
                half = PI * r**2 * run / 2
                terms.append(
                    (
                        half + r * (far**2 - near**2),
                        half * (near + far + 8 * r / (3 * PI)) + 2 * r * (far**3 - near**3) / 3,
                    )
                )
        first, second = zip(*terms, strict=True)
        return sum(first[1:], first[0]), sum(second[1:], second[0])


class Column:
    def __init__(
        self, doc: Chapter, code: Code, shape: Shape, way: Direction, is_along: bool, stresses: Stresses
    ) -> None:
        self.doc, self.code, self.way, self.stresses, self._area = doc, code, way, stresses, shape.area
        doc.note(
            T(
                "鉄筋は全周に一様に並ぶものとし、圧縮側も n 倍で数える。ひび割れ断面の中立軸は、軸力と曲げモーメントの"
                f"つり合いから、作業欄で {_HALVINGS} 回の二分法により求める。σ0 ≧ 0 は全断面圧縮で、xn から σ' "
                "までは使わない。",
                "The bars lie evenly all round, and count n times in compression too. A cracked section's neutral axis "
                f"balances the axial force and the moment, and is found by {_HALVINGS} bisections in the working area. "
                "Where σ0 ≧ 0 all is compressed, and xn to σ' are not used.",
            )
        )
        bars, given = stresses.concrete.bars, shape.given
        assert bars is not None
        depth, breadth = (given.thickness, given.width) if is_along else (given.width, given.thickness)
        depth = doc.quote(depth, "h", T("曲げの方向の断面の高さ", "Depth in this direction"))
        self._cover, self._reach = (
            bars.cover,
            doc.step("ds", T("中心から最外縁の鉄筋まで", "Centre to the outermost bars"), depth / 2 - bars.cover, M),
        )
        self._outline, length, second = self._describe(shape, is_along, depth, breadth)
        amount = code.concrete.modular_ratio * bars.areas["stem"]
        self._bars = doc.step(
            "nAs", T("鉄筋の換算断面積", "Transformed area of the bars"), amount * length, M2, decimals=5
        )
        self._bar_inertia = doc.step(
            "nIs", T("鉄筋の換算断面二次モーメント", "Transformed inertia of the bars"), amount * second, _M4
        )

    def _describe(self, shape: Shape, is_along: bool, depth: Cell, breadth: Cell) -> tuple[_Outline, Expr, Expr]:
        """Also the length and the second moment of the line of bars."""
        doc, given, reach = self.doc, shape.given, self._reach
        if shape.kind == "SUBSTPR":
            flat = doc.quote(breadth, "bw", T("断面の幅", "Breadth"))
            row = flat - 2 * self._cover
            self._inertia = flat * depth**3 / 12
            return _Outline(depth, flat, None, None), 2 * row + 4 * reach, 2 * row * reach**2 + 4 * reach**3 / 3
        radius = doc.step("r", T("半径", "Radius"), given.thickness / 2)
        ring = doc.step("rs", T("鉄筋の半径", "Radius of the bars"), radius - self._cover, M)
        self._inertia = PI * radius**4 / 4
        if shape.kind == "SUBSTPC":
            return _Outline(depth, None, radius, None), 2 * PI * ring, PI * ring**3
        run = doc.step("lw", T("直線部の長さ", "Length of the straight part"), given.width - given.thickness)
        length = 2 * PI * ring + 2 * run
        if is_along:
            self._inertia += run * depth**3 / 12
            return _Outline(depth, run, radius, None), length, PI * ring**3 + 2 * run * ring**2
        self._inertia += PI * radius**2 * run**2 / 4 + 4 * radius**3 * run / 3 + radius * run**3 / 6
        return (
            _Outline(depth, None, radius, run),
            length,
            PI * ring**3 + PI * ring * run**2 / 2 + 4 * ring**2 * run + run**3 / 6,
        )

    def check(self, forces: ColumnForces) -> None:
        doc, depth, name, stress = self.doc, self._outline.depth, self.way.titled(COLUMN), self.code.units.stress
        area = doc.step("Ai", T("全断面の換算断面積", "Uncracked area"), self._area + self._bars)
        inertia = doc.step(
            "Ii", T("全断面の換算断面二次モーメント", "Uncracked inertia"), self._inertia + self._bar_inertia, _M4
        )
        axes, found = self._neutral_axes(forces), {}
        with doc.table(of(name, T("中立軸", "neutral axis")), CASE) as table:
            for (case, (axial, _, moment)), axis in zip(forces.items(), axes, strict=True):
                row = table.row(case.name, case.group == "seismic")
                least = row.step(
                    "σ0",
                    T("全断面の最小応力度", "Least stress, uncracked"),
                    axial / area - moment * depth / (2 * inertia),
                    stress,
                    decimals=2,
                    signed=True,
                )
                found[case] = least, *self._cracked(row, axis, axial, moment)
        with doc.table(of(name, T("曲げ応力度", "bending stresses")), CASE) as table:
            for case, (least, axis, gradient) in found.items():
                row = table.row(case.name, case.group == "seismic")
                key, label = f"{self.way.prefix}stem_{case.key}", of(name, case.name)
                concrete = where(least < 0, gradient * axis, 2 * forces[case][0] / area - least)
                self.stresses.check(row, "concrete", f"{key}_concrete", label, case.group, concrete)
                bars = self.code.concrete.modular_ratio * gradient * maximum(depth / 2 + self._reach - axis, 0)
                self.stresses.check(row, "bars", f"{key}_bars", label, case.group, bars)
        with doc.table(of(name, T("せん断応力度", "shear stress")), CASE) as table:
            for case, (_, shear, _) in forces.items():
                row, lever = table.row(case.name, case.group == "seismic"), self.code.substructure.shear_lever_ratio
                mean = row.quote(shear) / (lever * self._area * (1 - self._cover / depth))
                self.stresses.check(
                    row, "shear", f"{self.way.prefix}stem_{case.key}_shear", of(name, case.name), case.group, mean
                )

    def _cracked(self, row: Row, axis: Cell, axial: Cell, moment: Cell) -> tuple[Cell, Cell]:
        """The neutral axis, and the stress per depth."""
        axis, angle = row.step("xn", _AXIS, axis, decimals=4, signed=False), None
        straight = None
        if self._outline.drawn is not None:
            label = T("直線部の圧縮長さ", "Straight part compressed")
            straight = row.step("ls'", label, self._outline.straight(axis), decimals=4, signed=False)
        if self._outline.radius is not None:
            angle = row.step(
                "α", T("圧縮部の半角", "Half angle"), self._outline.angle(axis, straight), decimals=4, signed=False
            )
        first, second = self._with_bars(axis, angle, straight)
        row.step("Sx", T("断面一次モーメント", "First moment"), first, _M3, signed=True)
        second = row.step("Ix", T("断面二次モーメント", "Second moment"), second, _M4, signed=False)
        gradient = (moment + axial * (axis - self._outline.depth / 2)) / second
        return axis, row.step(
            "σ'",
            T("応力度の勾配 (= N/Sx)", "Stress gradient, = N/Sx"),
            gradient,
            self.code.units.unit_weight,
            decimals=1,
            signed=False,
        )

    def _with_bars(self, axis: Expr, angle: Expr | None, straight: Cell | None = None) -> tuple[Expr, Expr]:
        first, second = self._outline.moments(axis, angle, straight)
        past = axis - self._outline.depth / 2
        return first + self._bars * past, second + self._bar_inertia + self._bars * past**2

    def _neutral_axes(self, forces: ColumnForces) -> Sequence[Cell]:
        doc, outline, names = self.doc, self._outline, [case.name for case in forces]
        axes = working_row(doc, of(self.way.titled(_AXIS), "0"), names, [outline.depth / 2] * len(names), M)
        for step in range(1, _HALVINGS + 1):
            angles: Sequence[Cell | None] = [None] * len(names)
            if outline.radius is not None:
                angles = working_row(
                    doc, of(self.way.titled(T("半角", "Half angle")), str(step)), names, [*map(outline.angle, axes)]
                )
            moved = []
            for axis, angle, (axial, _, moment) in zip(axes, angles, forces.values(), strict=True):
                first, second = self._with_bars(axis, angle)
                too_high = axial * second > (moment + axial * (axis - outline.depth / 2)) * first
                moved.append(axis + where(too_high, outline.depth, -outline.depth) / 2 ** (step + 1))
            axes = working_row(doc, of(self.way.titled(_AXIS), str(step)), names, moved, M)
        return axes
