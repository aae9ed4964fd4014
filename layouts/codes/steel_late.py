"""Steel from S47 on: three ranges of buckling, reduced for local buckling of the plates."""

from collections.abc import Mapping
from typing import ClassVar

from xlgen.calc import Cell, Expr, Steps, T, maximum, minimum, settled, sqrt, where
from xlgen.calc.units import M
from xlgen_layouts.codes.steel import BENDING, COLUMN, Plating, SteelRules
from xlgen_layouts.codes.values import GradedValue, Value, ValueSource

_WITHOUT_LOCAL_BUCKLING = T("局部座屈を考えない許容値", "Allowable, without local buckling")
_LOCAL_BUCKLING = T("局部座屈の許容値", "Local buckling")


def _as_step(steps: Steps, symbol: str, label: T, ratio: Expr) -> Cell:
    """Shows a ratio, unless the table of sections already has."""
    return ratio if isinstance(ratio, Cell) else steps.step(symbol, label, ratio, decimals=1)


class H2Steel(SteelRules):
    grades: ClassVar[Mapping[str, tuple[str, ...]]] = {
        "SS41": ("SS41", "SM41"),
        "SM50": ("SM50",),
        "SM50Y": ("SM50Y",),
        "SM58": ("SM58",),
    }
    amplifies_bending = True

    column_plateau = GradedValue(T("許容軸圧縮 σ0 - k·(l/r - c) の c", "axial compression σ0 - k·(l/r - c): c"))
    column_slope = GradedValue(
        T("許容軸圧縮 σ0 - k·(l/r - c) の k", "axial compression σ0 - k·(l/r - c): k"), "", "stress"
    )
    column_offset = GradedValue(T("長柱の式 a/(c + (l/r)²) の c", "long column a/(c + (l/r)²): c"))
    bending_plateau = GradedValue(T("許容曲げ圧縮 σ0 - k·(l/b - c) の c", "bending compression σ0 - k·(l/b - c): c"))
    bending_slope = GradedValue(
        T("許容曲げ圧縮 σ0 - k·(l/b - c) の k", "bending compression σ0 - k·(l/b - c): k"), "", "stress"
    )
    bending_area_ratio = Value(T("許容曲げ圧縮の式が変わる Aw/Ac", "Aw/Ac at which the bending formula changes"))
    held_plate_plateau = GradedValue(T("両縁支持板を減らさない b/t", "b/t up to which a held plate is not reduced"))
    held_plate_numerator = Value(
        T("両縁支持板の局部座屈 a/(b/t)² の a", "Local buckling, held plate a/(b/t)²: a"), "", "stress"
    )
    outstand_plateau = GradedValue(T("自由突出板を減らさない b/t", "b/t up to which an outstand is not reduced"))
    outstand_numerator = Value(
        T("自由突出板の局部座屈 a/(b/t)² の a", "Local buckling, outstand a/(b/t)²: a"), "", "stress"
    )

    flange_slenderness_max = GradedValue(T("圧縮フランジの l/b の上限", "greatest l/b of a compression flange"))
    web_ratio_max = GradedValue(T("桁の腹板の幅厚比の上限", "greatest h/t of a girder web"))
    web_ratio_stiffened = GradedValue(
        T("水平補剛材1段の腹板の幅厚比の上限", "greatest h/t of a web with one horizontal stiffener")
    )
    plate_ratio_max = GradedValue(T("両縁支持板の幅厚比の上限", "greatest b/t, both edges held"))
    outstand_ratio_max = Value(T("自由突出板の幅厚比の上限", "Greatest b/t of an outstand"))

    girder_deflection_short_span = Value(
        T("許容たわみ 短い桁の支間の上限", "Deflection: longest span of a short girder"), "", M
    )
    girder_deflection_divisor_short = Value(T("短い桁の許容たわみ L/a の a", "Deflection of a short girder L/a: a"))
    girder_deflection_long_span = Value(
        T("許容たわみ 中間の桁の支間の上限", "Deflection: longest span of a medium girder"), "", M
    )
    girder_deflection_square_divisor = Value(
        T("中間の桁の許容たわみ L²/a の a", "Deflection of a medium girder L²/a: a"), "", M
    )

    def __init__(self, source: ValueSource) -> None:
        super().__init__(source)
        self._local: dict[Plating, Cell] = {}

    def column(self, steps: Steps, plating: Plating, slenderness: Cell) -> Cell:
        def curve(grade: str) -> Expr:
            full = self.tension_allowable(grade)
            plateau = self.column_plateau(grade)
            long = self.column_euler / (self.column_offset(grade) + slenderness**2)
            medium = full - self.column_slope(grade) * (slenderness - plateau)
            return where(slenderness <= plateau, full, where(slenderness <= self.column_break(grade), medium, long))

        overall = steps.step("σcag", _WITHOUT_LOCAL_BUCKLING, self.by_grade(plating.steel, curve))
        local = self._local_buckling(steps, plating)
        full = steps.step("σ0", T("許容応力度の上限", "Greatest allowable"), self.tension(plating.steel))
        return steps.step("σca", COLUMN, overall * local / full, self.units.stress)

    def bending(self, steps: Steps, plating: Plating, slenderness: Cell | None) -> Cell:
        if slenderness is None:
            curve = self.tension(plating.steel)
        else:
            curve = self._lateral_buckling(steps, plating, slenderness)
        overall = steps.step("σbag", _WITHOUT_LOCAL_BUCKLING, curve)
        return steps.step("σba", BENDING, minimum(overall, self._local_buckling(steps, plating)))

    def flange_limit(self, steel: Cell) -> Expr:
        return self.by_grade(steel, self.flange_slenderness_max)

    def web_limit(self, steel: Cell) -> Expr:
        return self.by_grade(steel, self.web_ratio_max)

    def stiffened_web_limit(self, steel: Cell, unstiffened: Cell) -> Expr:
        return self.by_grade(steel, self.web_ratio_stiffened)

    def outstand_limit(self, steel: Cell) -> Expr:
        return self.outstand_ratio_max

    def held_limit(self, steel: Cell) -> Expr:
        return self.by_grade(steel, self.plate_ratio_max)

    def girder_deflection(self, span: Cell) -> Expr:
        medium = span**2 / self.girder_deflection_square_divisor
        longer = where(span <= self.girder_deflection_long_span, medium, super().girder_deflection(span))
        return where(span <= self.girder_deflection_short_span, span / self.girder_deflection_divisor_short, longer)

    def _lateral_buckling(self, steps: Steps, plating: Plating, slenderness: Cell) -> Expr:
        """With K = 2 the formula for heavy webs is that for light ones."""
        ratio = steps.step("Aw/Ac", T("腹板と圧縮フランジの面積比", "Web over flange, by area"), plating.area_ratio)
        label = T("横倒れ座屈の係数", "Factor for lateral buckling")
        factor = steps.step("K", label, where(ratio <= self.bending_area_ratio, 2, sqrt(3 + ratio / 2)))

        def curve(grade: str) -> Expr:
            within = minimum(slenderness, self.flange_slenderness_max(grade))
            beyond = maximum(factor / 2 * within - self.bending_plateau(grade), 0)
            return self.tension_allowable(grade) - self.bending_slope(grade) * beyond

        return self.by_grade(plating.steel, curve)

    def _local_buckling(self, steps: Steps, plating: Plating) -> Cell:
        """Writes the limit for local buckling the first time that a section needs it."""
        if plating not in self._local:
            self._local[plating] = steps.step("σcal", _LOCAL_BUCKLING, self._weakest_plate(steps, plating))
        return self._local[plating]

    def _weakest_plate(self, steps: Steps, plating: Plating) -> Expr:
        label = T("フランジの自由突出部の幅厚比", "Outstand ratio of the flange")
        outstand = self._plate(plating.steel, _as_step(steps, "Ro", label, plating.outstand), held=False)
        if plating.held is None:
            return outstand
        label = T("曲げで圧縮される支持板の幅厚比", "Held plate compressed by bending")
        held = self._plate(plating.steel, _as_step(steps, "Rhb", label, plating.held), held=True)
        return minimum(
            steps.step("σl1", _LOCAL_BUCKLING + T("（突出板）", ", outstand"), outstand),
            steps.step("σl2", _LOCAL_BUCKLING + T("（支持板）", ", internal plate"), held),
        )

    def _plate(self, steel: Cell, ratio: Cell, held: bool) -> Expr:
        plateau = self.held_plate_plateau if held else self.outstand_plateau
        buckled = (self.held_plate_numerator if held else self.outstand_numerator) / ratio**2

        def of_grade(grade: str) -> Expr:
            full = self.tension_allowable(grade)
            return where(settled(ratio) <= plateau(grade), full, minimum(buckled, full))

        return self.by_grade(steel, of_grade)


class H14Steel(H2Steel):
    grades: ClassVar = {"SS400": ("SS400", "SM400"), "SM490": ("SM490",), "SM490Y": ("SM490Y",), "SM570": ("SM570",)}
