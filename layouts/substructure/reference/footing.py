"""The toe and the heel of a footing, per metre of its width."""

from collections.abc import Mapping
from typing import NamedTuple

from xlgen.solvers.quadrature import integrate
from xlgen.solvers.rigid_base import Reaction
from xlgen.solvers.search import cut
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Values
from xlgen_layouts.substructure.reference.cases import GROUPS, read_cases
from xlgen_layouts.substructure.reference.stresses import StressChecks, bar_area


class SlabForces(NamedTuple):
    moment: float
    shear: float


class Cantilever(NamedTuple):
    face: float
    tip: float
    thickness: float

    def forces(self, ground: Reaction, uniform: float, at_tip: float = 0.0) -> SlabForces:
        """Under a uniform pressure and a triangular one. Upward is positive on a toe, and downward on a heel."""
        length, outward = abs(self.tip - self.face), 1.0 if self.tip > self.face else -1.0
        if length == 0:
            return SlabForces(0.0, 0.0)

        def net(arm: float) -> float:
            return outward * (uniform + at_tip * arm / length - ground.at(self.face + outward * arm))

        breaks = [outward * (x - self.face) for x in (ground.start, ground.end)]
        moment = integrate(lambda arm: net(arm) * arm, cut(0.0, length, breaks))
        return SlabForces(moment, integrate(net, cut(min(self.thickness / 2, length), length, breaks)))


def report_slab(
    report: Report,
    values: Values,
    prefix: str,
    member: str,
    forces: Mapping[str, SlabForces],
    *,
    is_plain: bool = False,
    either_sign: bool = False,
    effective_share: float = 1.0,
) -> None:
    """`forces` are by case. A cantilever has bars on one face, so only a positive moment counts."""
    key, thickness = f"{prefix}{member}", values["footing_thickness"]
    report.result(f"{key}_moment", [each.moment for each in forces.values()], values.units.force)
    report.result(f"{key}_shear", [each.shear for each in forces.values()], values.units.force)
    for group in GROUPS:
        own = [forces[name] for name, case in read_cases(values).items() if case.group == group]
        moment = max(abs(each.moment) if either_sign else max(each.moment, 0.0) for each in own) / effective_share
        shear, checks = max(abs(each.shear) for each in own), StressChecks(report, values, group)
        if is_plain:
            checks.plain_strip(f"{key}_{group}", thickness, moment, shear)
        else:
            checks.reinforced_strip(key, group, thickness, bar_area(values, member), moment, shear)
