"""Steel in H2 and H14, where thin plates are allowed and lower the allowable compression."""

from math import sqrt

from xlgen_layouts.reference.round_off import exceeds
from xlgen_layouts.reference.rules.steel import FreeFlange, Grade, PlateRatios, SteelRules


class _LocalBucklingGrade(Grade):
    @property
    def outstand_limit(self) -> float:
        return self.values["outstand_ratio_max"]

    @property
    def held_plate_limit(self) -> float:
        return self._number("plate_ratio_max")

    @property
    def web_ratio_limit(self) -> float:
        return self._number("web_ratio_max")

    @property
    def stiffened_web_ratio_limit(self) -> float:
        return self._number("web_ratio_stiffened")

    @property
    def flange_slenderness_limit(self) -> float:
        return self._number("flange_slenderness_max")

    def column(self, slenderness: float, plates: PlateRatios) -> float:
        return self._overall_buckling(slenderness) * self._local_buckling(plates) / self.tension

    def euler_load(self, inertia: float, length: float) -> float:
        return self.values.stress("column_euler") * inertia / length**2

    def bending_compression(self, plates: PlateRatios, flange: FreeFlange | None) -> float:
        return min(self._local_buckling(plates), self.tension if flange is None else self._lateral_buckling(flange))

    def _overall_buckling(self, slenderness: float) -> float:
        if slenderness <= self._number("column_break"):
            return self._past_plateau("column", slenderness)
        return self.values.stress("column_euler") / (self._number("column_offset") + slenderness**2)

    def _lateral_buckling(self, flange: FreeFlange) -> float:
        slenderness = self._capped_slenderness(flange)
        if exceeds(flange.web_area_ratio, self.values["bending_area_ratio"]):
            # The code's second formula is its first with K/2 times the slenderness.
            slenderness *= sqrt(3 + flange.web_area_ratio / 2) / 2
        return self._past_plateau("bending", slenderness)

    def _past_plateau(self, name: str, slenderness: float) -> float:
        return self.tension - self._stress(f"{name}_slope") * max(slenderness - self._number(f"{name}_plateau"), 0.0)

    def _local_buckling(self, plates: PlateRatios) -> float:
        return min(self._plate_buckling("outstand", plates.outstand), self._plate_buckling("held_plate", plates.held))

    def _plate_buckling(self, name: str, ratio: float) -> float:
        if ratio > 0 and exceeds(ratio, self._number(f"{name}_plateau")):
            return min(self.values.stress(f"{name}_numerator") / ratio**2, self.tension)
        return self.tension


class LocalBucklingSteel(SteelRules):
    def _grade(self, suffix: str) -> Grade:
        return _LocalBucklingGrade(self.values, suffix)

    def girder_deflection_limit(self, span: float) -> float:
        if span <= self.values["girder_deflection_short_span"]:
            return span / self.values["girder_deflection_divisor_short"]
        if span <= self.values["girder_deflection_long_span"]:
            return span**2 / self.values["girder_deflection_square_divisor"]
        return super().girder_deflection_limit(span)
