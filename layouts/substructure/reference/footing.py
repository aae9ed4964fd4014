"""The toe and the heel of a footing, per metre of its width, by integrating the net pressure on them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xlgen.solvers.quadrature import integrate
from xlgen.solvers.rigid_base import Reaction
from xlgen.solvers.search import cut
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.reinforced import SectionForces, report_required_bars
from xlgen_layouts.reference.report import Report
from xlgen_layouts.substructure.reference.cases import Case, all_cases, leading_cases
from xlgen_layouts.substructure.reference.materials import bar_layer, plain_checks, reinforced_checks


class Cantilever(NamedTuple):
    root: float
    tip: float
    thickness: float

    def forces(self, ground: Reaction, uniform: float, at_tip: float = 0.0) -> SectionForces:
        """It carries a uniform pressure and a triangular one. Upward is positive on a toe, and downward on a heel."""
        length = abs(self.tip - self.root)
        if length == 0:
            return SectionForces(0.0, 0.0)
        outward = 1.0 if self.tip > self.root else -1.0

        def net_pressure(arm: float) -> float:
            return outward * (uniform + at_tip * arm / length - ground.at(self.root + outward * arm))

        contact_ends = [outward * (x - self.root) for x in (ground.start, ground.end)]
        moment = integrate(lambda arm: net_pressure(arm) * arm, cut(0.0, length, contact_ends))
        shear = integrate(net_pressure, cut(min(self.thickness / 2, length), length, contact_ends))
        return SectionForces(moment, shear)


@dataclass(frozen=True)
class Slab:
    """A toe or a heel, with its forces in all cases."""

    code: Code
    side: str
    forces: Sequence[SectionForces]
    prefix: str = ""
    has_bars_on_both_faces: bool = False
    effective_share: float = 1.0
    """This share of the width takes all the moment."""

    @property
    def _key(self) -> str:
        return self.prefix + self.side

    def report_plain(self, report: Report) -> None:
        self._report_forces(report)
        for case in leading_cases(self.code):
            checks = plain_checks(report, case, f"{self._key}_{case.group}")
            checks.strip(self.code.values["footing_thickness"], self._greatest(case), checks_compression=False)

    def report_reinforced(self, report: Report) -> None:
        self._report_forces(report)
        thickness = self.code.values["footing_thickness"]
        bars = bar_layer(self.code.values, self.side, thickness)
        required = []
        for case in leading_cases(self.code):
            checks = reinforced_checks(report, case, f"{self._key}_{case.group}")
            required.append(checks.strip(thickness, bars, self._greatest(case)))
        report_required_bars(report, self._key, required)

    def _report_forces(self, report: Report) -> None:
        report.result(f"{self._key}_moment", [each.moment for each in self.forces], self.code.units.force)
        report.result(f"{self._key}_shear", [each.shear for each in self.forces], self.code.units.force)

    def _greatest(self, leading: Case) -> SectionForces:
        """With bars on one face, only a positive moment counts."""
        by_case = zip(all_cases(self.code), self.forces, strict=True)
        group = [forces for case, forces in by_case if case.group == leading.group]
        moment = max(abs(each.moment) if self.has_bars_on_both_faces else max(each.moment, 0.0) for each in group)
        return SectionForces(moment / self.effective_share, max(abs(each.shear) for each in group))
