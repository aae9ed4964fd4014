"""Steel up to S39, which prevents local buckling by limits on the plates' proportions alone."""

from math import sqrt
from typing import ClassVar

from xlgen_layouts.reference.rules.steel import FreeFlange, Grade, PlateRatios, SteelRules


class _StockyPlateGrade(Grade):
    _mildest: ClassVar[str]

    @property
    def outstand_limit(self) -> float:
        return self._proportion("outstand_ratio_max")

    @property
    def held_plate_limit(self) -> float:
        return self._proportion("plate_ratio_max")

    @property
    def web_ratio_limit(self) -> float:
        return self._proportion("web_ratio_max")

    @property
    def stiffened_web_ratio_limit(self) -> float:
        return self.web_ratio_limit * self.values["web_stiffened_factor"]

    @property
    def flange_slenderness_limit(self) -> float:
        return self.values["flange_slenderness_max"]

    def _proportion(self, key: str) -> float:
        """The values are for the mildest steel. A plate's buckling stress goes with its thickness squared."""
        return self.values[key] * sqrt(self.values.stress(f"tension_allowable_{self._mildest}") / self.tension)


class _StraightLineGrade(_StockyPlateGrade):
    _mildest = "ss39"

    def column(self, slenderness: float, plates: PlateRatios) -> float:
        # Uncapped, the line would fall below zero, and a very slender column would seem to pass.
        return self._line("column", min(slenderness, self.values["slenderness_secondary_compression"]))

    def bending_compression(self, plates: PlateRatios, flange: FreeFlange | None) -> float:
        if flange is None:
            return self._stress("bending_base")
        return self._line("bending", self._capped_slenderness(flange))

    def _line(self, name: str, slenderness: float) -> float:
        on_line = self.values.stress(f"{name}_intercept") * (1 - self.values[f"{name}_factor"] * slenderness)
        return min(on_line, self._stress(f"{name}_base"))


class _ParabolicGrade(_StockyPlateGrade):
    _mildest = "ss41"

    def column(self, slenderness: float, plates: PlateRatios) -> float:
        if slenderness <= self._number("column_break"):
            return self._parabola("column", slenderness)
        return self.values.stress("column_euler") / slenderness**2

    def bending_compression(self, plates: PlateRatios, flange: FreeFlange | None) -> float:
        if flange is None:
            return self._stress("bending_base")
        return self._parabola("bending", self._capped_slenderness(flange))

    def _parabola(self, name: str, slenderness: float) -> float:
        return self._stress(f"{name}_base") - self._stress(f"{name}_slope") * slenderness**2


class StraightLineSteel(SteelRules):
    """The steel of T15 buckles by straight lines."""

    def _grade(self, suffix: str) -> Grade:
        return _StraightLineGrade(self.values, suffix)


class ParabolicSteel(SteelRules):
    """The steel of S14, S31 and S39 buckles by parabolas."""

    def _grade(self, suffix: str) -> Grade:
        return _ParabolicGrade(self.values, suffix)
