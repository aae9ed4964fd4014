"""The allowable stresses, and the checks of a strip of wall or slab one metre wide."""

from dataclasses import dataclass

from xlgen.solvers.cracked_section import BarLayer, CrackedSection
from xlgen.solvers.polygons import rectangle, section_properties
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import CM, MM
from xlgen_layouts.reference.values import Values


def bar_cover(values: Values) -> float:
    return values["bar_cover"] * MM


def bar_area(values: Values, member: str) -> float:
    return values[f"{member}_bars"] * CM**2


@dataclass(frozen=True)
class StressChecks:
    report: Report
    values: Values
    group: str

    def concrete(self, key: str, stress: float) -> None:
        by_strength = self.values.stress("concrete_strength") / self.values["concrete_safety_factor"]
        self._check(f"{key}_concrete", stress, min(by_strength, self.values.stress("concrete_allowable_max")))

    def bars(self, key: str, stress: float) -> None:
        """`key` is whole: a counterfort has no other check to be told from."""
        self._check(key, stress, self.values.stress("wall_bar_allowable"))

    def shear(self, key: str, force: float, effective_area: float) -> None:
        stress = abs(force) / (self.values["shear_lever_ratio"] * effective_area)
        self._check(f"{key}_shear", stress, self.values.stress("wall_shear_allowable"))

    def reinforced_strip(
        self, member: str, case: str, thickness: float, bars: float, moment: float, shear: float, axial: float = 0.0
    ) -> None:
        """The axial force adds to the concrete's stress and does not relieve the bars."""
        key, depth = f"{member}_{case}", thickness - bar_cover(self.values)
        section = CrackedSection(1.0, [BarLayer(depth, bars)], self.values["modular_ratio"])
        stresses = section.stresses(abs(moment))
        self.concrete(key, stresses.concrete + axial / thickness)
        self.bars(f"{key}_bars", stresses.bars[0])
        self.shear(key, shear, depth)
        self._require(member, case, section.required_area(abs(moment), self._bar_allowable))

    def tie(self, member: str, case: str, force: float) -> None:
        self.bars(f"{member}_{case}", force / bar_area(self.values, member))
        self._require(member, case, force / self._bar_allowable)

    def plain_strip(self, key: str, thickness: float, moment: float, shear: float, axial: float | None = None) -> None:
        """Without an axial force the tension governs, so the compression is not checked."""
        section, strength = section_properties([rectangle(0, 1, 0, thickness)]), self.values.stress("concrete_strength")
        mean, bending = (axial or 0.0) / section.area, abs(moment) / section.modulus_x
        if axial is not None:
            self._check(f"{key}_concrete", mean + bending, strength / self.values["plain_compression_divisor"])
        self._check(f"{key}_tension", max(bending - mean, 0.0), strength / self.values["plain_tension_divisor"])
        first_moment = section.area / 2 * thickness / 4
        self._check(
            f"{key}_shear", abs(shear) * first_moment / section.inertia_x, self.values.stress("wall_shear_allowable")
        )

    @property
    def _increase(self) -> float:
        return self.values["concrete_seismic_increase"] if self.group == "seismic" else 1.0

    @property
    def _bar_allowable(self) -> float:
        return self._increase * self.values.stress("wall_bar_allowable")

    def _require(self, member: str, case: str, area: float) -> None:
        """The steel that one case needs. The member needs the most of any case."""
        self.report.result(f"{member}_{case}_required_bars", area, CM**2)
        so_far = self.report.solution.results.get(f"{member}_required_bars", 0.0)
        self.report.result(f"{member}_required_bars", max(so_far, area / CM**2))

    def _check(self, key: str, stress: float, allowable: float) -> None:
        self.report.check(key, stress, self._increase * allowable, self.values.units.stress)
