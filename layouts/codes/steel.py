"""Allowable stresses and limits of structural steel."""

from collections.abc import Callable

from xlgen.calc import Cell, Expr, Operand, T, choose, minimum, sqrt, where
from xlgen_layouts.codes.values import GradedValue, Rules, Value

GRADES = {"SS41": ("SS41", "SM41"), "SM50": ("SM50",), "SM50Y": ("SM50Y",)}
"""Each grade that has values of its own, with the names that share them."""
STEELS = tuple(name for names in GRADES.values() for name in names)


class SteelRules(Rules):
    subject = T("鋼材", "Steel")

    tension_allowable = GradedValue(T("許容引張応力度", "allowable tension"), "", "stress")
    shear_allowable = GradedValue(T("許容せん断応力度", "allowable shear"), "", "stress")
    bending_base = GradedValue(T("許容曲げ圧縮応力度の上限", "bending compression: greatest"), "", "stress")
    bending_slope = GradedValue(T("曲げ圧縮の (l/b)² の係数", "bending compression: factor of (l/b)²"), "", "stress")
    column_base = GradedValue(T("許容軸圧縮応力度の上限", "axial compression: greatest"), "", "stress")
    column_slope = GradedValue(T("軸圧縮の (l/r)² の係数", "axial compression: factor of (l/r)²"), "", "stress")
    column_break = GradedValue(T("長柱の式に移る l/r", "l/r at which a column is long"))
    column_euler = Value(T("長柱の式の分子", "Numerator of the long-column formula"), "", "stress")

    flange_slenderness_max = Value(T("圧縮フランジの l/b の上限", "Greatest l/b of a compression flange"))
    slenderness_main_compression = Value(T("細長比の上限（主要圧縮材）", "Greatest l/r: main member in compression"))
    slenderness_main_tension = Value(T("細長比の上限（主要引張材）", "Greatest l/r: main member in tension"))
    slenderness_secondary_compression = Value(T("細長比の上限（二次圧縮材）", "Greatest l/r: bracing in compression"))
    slenderness_secondary_tension = Value(T("細長比の上限（二次引張材）", "Greatest l/r: bracing in tension"))
    web_ratio_max = Value(T("桁の腹板の幅厚比の上限 (SS41)", "Greatest h/t of a girder web (SS41)"))
    plate_ratio_max = Value(T("両縁支持板の幅厚比の上限 (SS41)", "Greatest b/t, both edges held (SS41)"))
    outstand_ratio_max = Value(T("自由突出板の幅厚比の上限 (SS41)", "Greatest b/t of an outstand (SS41)"))
    reversal_factor = Value(T("相反応力の活荷重の割増し", "Live-load factor where a force reverses"))
    girder_deflection_divisor = Value(T("桁の許容たわみの除数", "Span over allowable deflection: girder"))
    truss_deflection_divisor = Value(T("トラスの許容たわみの除数", "Span over allowable deflection: truss"))

    def tension(self, steel: Cell) -> Expr:
        return _by_grade(steel, self.tension_allowable)

    def shear(self, steel: Cell) -> Expr:
        return _by_grade(steel, self.shear_allowable)

    def held_bending(self, steel: Cell) -> Expr:
        """Compression of a flange that cannot buckle sideways."""
        return _by_grade(steel, self.bending_base)

    def bending(self, steel: Cell, slenderness: Cell) -> Expr:
        """Compression of a flange. The curve stops at the greatest l/b, which is a check of its own."""
        within = minimum(slenderness, self.flange_slenderness_max)
        return _by_grade(steel, lambda grade: self.bending_base(grade) - self.bending_slope(grade) * within**2)

    def column(self, steel: Cell, slenderness: Cell) -> Expr:
        def curve(grade: str) -> Expr:
            short = self.column_base(grade) - self.column_slope(grade) * slenderness**2
            return where(slenderness <= self.column_break(grade), short, self.column_euler / slenderness**2)

        return _by_grade(steel, curve)

    def plate_factor(self, steel: Cell) -> Expr:
        """Width-to-thickness limits are known for SS41 alone. Buckling scales them with the root of the stress."""
        mild = self.tension_allowable("SS41")
        return _by_grade(steel, lambda grade: 1 if grade == "SS41" else sqrt(mild / self.tension_allowable(grade)))


def _by_grade(steel: Cell, rule: Callable[[str], Operand]) -> Expr:
    return choose(steel, {names: rule(grade) for grade, names in GRADES.items()})
