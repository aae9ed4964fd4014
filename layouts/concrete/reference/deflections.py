"""A girder's deflections at midspan, positive downward."""

from collections.abc import Sequence

from xlgen.solvers.quadrature import integrate
from xlgen.solvers.search import cut
from xlgen_layouts.concrete.reference.forces import LoadedGirder
from xlgen_layouts.concrete.reference.tendons import Prestress, draped_height
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import MM


def report_load_deflections(report: Report, loaded: LoadedGirder) -> None:
    rigidity = loaded.bridge.concrete.girder.modulus * loaded.girder.full.inertia
    report.result(f"{loaded.key}_live_deflection", loaded.bending_load.deflection(rigidity), MM)
    report.result(f"{loaded.key}_dead_deflection", _dead_deflection(loaded), MM)


def report_prestress_deflections(
    report: Report, loaded: LoadedGirder, at_transfer: Sequence[Prestress], effective: Sequence[Prestress]
) -> None:
    """Creep acts under the mean of the two forces."""
    early, late = (_camber(loaded, states[0], states[-1]) for states in (at_transfer, effective))
    dead, creep = _dead_deflection(loaded), loaded.bridge.values["prestress_creep_factor"]
    report.result(f"{loaded.key}_transfer_prestress_deflection", early, MM)
    report.result(f"{loaded.key}_prestress_deflection", late, MM)
    report.result(f"{loaded.key}_final_deflection", (1 + creep) * dead + late + creep * (early + late) / 2, MM)


def _camber(loaded: LoadedGirder, end: Prestress, middle: Prestress) -> float:
    bridge, alone = loaded.bridge, loaded.girder.alone
    debonded = bridge.values["debond_length"] if bridge.kind.is_pretensioned else 0.0
    probe = bridge.beam.moment_line(bridge.span / 2)

    def curvature(at: float) -> float:
        prestress = end if at < debonded else middle
        height = prestress.tendons.height if bridge.kind.is_pretensioned else draped_height(bridge, at)
        return prestress.force * (height - alone.centroid) / (bridge.concrete.girder.modulus * alone.inertia)

    return 2 * integrate(lambda at: curvature(at) * probe.at(at), cut(0.0, bridge.span / 2, [debonded]))


def _dead_deflection(loaded: LoadedGirder) -> float:
    beam, girder, modulus = loaded.bridge.beam, loaded.girder, loaded.bridge.concrete.girder.modulus
    middle, superimposed = beam.span / 2, loaded.shares.bending.superimposed_load
    first_stage = beam.deflection(middle, modulus * girder.alone.inertia, loaded.cross_beams, loaded.first_stage)
    return first_stage + beam.deflection(middle, modulus * girder.full.inertia, uniform=superimposed)
