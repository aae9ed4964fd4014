"""Steel up to S39: one curve for buckling, and plain limits on plates."""

from collections.abc import Mapping
from typing import ClassVar

from xlgen.calc import Cell, Expr, Steps, T, minimum, sqrt, where
from xlgen_layouts.codes.steel import BENDING, COLUMN, Plating, SteelRules
from xlgen_layouts.codes.values import GradedValue, Value


class ParabolicSteel(SteelRules):
    grades: ClassVar[Mapping[str, tuple[str, ...]]] = {"SS41": ("SS41", "SM41"), "SM50": ("SM50",), "SM50Y": ("SM50Y",)}

    bending_base = GradedValue(T("許容曲げ圧縮応力度の上限", "bending compression: greatest"), "", "stress")
    bending_slope = GradedValue(
        T("許容曲げ圧縮の (l/b)² の係数", "bending compression: factor on (l/b)²"), "", "stress"
    )
    column_base = GradedValue(T("許容軸圧縮応力度の上限", "axial compression: greatest"), "", "stress")
    column_slope = GradedValue(T("許容軸圧縮の (l/r)² の係数", "axial compression: factor on (l/r)²"), "", "stress")
    flange_slenderness_max = Value(T("圧縮フランジの l/b の上限", "Greatest l/b of a compression flange"))
    web_ratio_max = Value(T("桁の腹板の幅厚比の上限（軟鋼）", "Greatest h/t of a girder web, mild steel"))
    web_stiffened_factor = Value(
        T("水平補剛材1段の腹板の幅厚比の倍率", "Factor on a web's h/t with one horizontal stiffener")
    )
    plate_ratio_max = Value(T("両縁支持板の幅厚比の上限（軟鋼）", "Greatest b/t, both edges held, mild steel"))
    outstand_ratio_max = Value(T("自由突出板の幅厚比の上限（軟鋼）", "Greatest b/t of an outstand, mild steel"))

    def column(self, steps: Steps, plating: Plating, slenderness: Cell) -> Cell:
        return steps.step("σca", COLUMN, self.by_grade(plating.steel, lambda grade: self._column(grade, slenderness)))

    def bending(self, steps: Steps, plating: Plating, slenderness: Cell | None) -> Cell:
        if slenderness is None:
            return steps.step("σba", BENDING, self.by_grade(plating.steel, self.bending_base))
        within = minimum(slenderness, self.flange_slenderness_max)
        return steps.step("σba", BENDING, self.by_grade(plating.steel, lambda grade: self._bending(grade, within)))

    def flange_limit(self, steel: Cell) -> Expr:
        return self.flange_slenderness_max

    def web_limit(self, steel: Cell) -> Expr:
        return self._scaled(steel, self.web_ratio_max)

    def stiffened_web_limit(self, steel: Cell, unstiffened: Cell) -> Expr:
        return self.web_stiffened_factor * unstiffened

    def outstand_limit(self, steel: Cell) -> Expr:
        return self._scaled(steel, self.outstand_ratio_max)

    def held_limit(self, steel: Cell) -> Expr:
        return self._scaled(steel, self.plate_ratio_max)

    def _column(self, grade: str, slenderness: Cell) -> Expr:
        short = self.column_base(grade) - self.column_slope(grade) * slenderness**2
        return where(slenderness <= self.column_break(grade), short, self.column_euler / slenderness**2)

    def _bending(self, grade: str, slenderness: Expr) -> Expr:
        return self.bending_base(grade) - self.bending_slope(grade) * slenderness**2

    def _scaled(self, steel: Cell, limit: Cell) -> Expr:
        """The limits are known for mild steel alone. Buckling scales them with the root of the stress."""
        mild = next(iter(self.grades))

        def of_grade(grade: str) -> Expr:
            if grade == mild:
                return limit
            return limit * sqrt(self.tension_allowable(mild) / self.tension_allowable(grade))

        return self.by_grade(steel, of_grade)


class S14Steel(ParabolicSteel):
    grades: ClassVar = {"SS41": ("SS41", "SM41")}


class T15Steel(ParabolicSteel):
    grades: ClassVar = {"SS39": ("SS39",)}

    column_intercept = Value(
        T("許容軸圧縮応力度 a·(1 - k·l/r) の a", "Axial compression a·(1 - k·l/r): a"), "", "stress"
    )
    column_factor = Value(T("許容軸圧縮応力度 a·(1 - k·l/r) の k", "Axial compression a·(1 - k·l/r): k"))
    bending_intercept = Value(
        T("許容曲げ圧縮応力度 a·(1 - k·l/b) の a", "Bending compression a·(1 - k·l/b): a"), "", "stress"
    )
    bending_factor = Value(T("許容曲げ圧縮応力度 a·(1 - k·l/b) の k", "Bending compression a·(1 - k·l/b): k"))

    def _column(self, grade: str, slenderness: Cell) -> Expr:
        """The line would reach zero, so it stops at the greatest l/r, which is a check of its own."""
        within = minimum(slenderness, self.slenderness_secondary_compression)
        return minimum(self.column_intercept * (1 - self.column_factor * within), self.column_base(grade))

    def _bending(self, grade: str, slenderness: Expr) -> Expr:
        return minimum(self.bending_intercept * (1 - self.bending_factor * slenderness), self.bending_base(grade))
