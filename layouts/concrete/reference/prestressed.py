"""A prestressed girder from transfer to failure."""

from collections.abc import Sequence

from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.deflections import report_prestress_deflections
from xlgen_layouts.concrete.reference.forces import LoadedGirder
from xlgen_layouts.concrete.reference.stresses import check_diagonal_tension, report_service, report_transfer
from xlgen_layouts.concrete.reference.tendons import (
    Prestress,
    Tendons,
    effective_stress,
    read_tendons,
    tendon_area,
    transfer_stress,
)
from xlgen_layouts.concrete.reference.ultimate import report_ultimate
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.values import Values


def report_prestressed(report: Report, bridge: Bridge, girders: Sequence[LoadedGirder]) -> None:
    values, units, tendons = bridge.values, bridge.code.units, read_tendons(bridge)
    calculated, given = [transfer_stress(bridge, each) for each in tendons], _given_stress(bridge)
    if not bridge.kind.is_pretensioned:
        report.result("anchored_stresses", [each.anchored_stress for each in tendons], units.stress)
    report.result("calculated_transfer_stresses", calculated, units.stress)

    initial = None if given is None else given / _effectiveness(bridge)
    at_transfer = _used(tendons, calculated, initial)
    report.result("transfer_forces", [each.force for each in at_transfer], units.force)
    report_transfer(report, bridge, at_transfer)
    jacking = values.stress("jacking_stress") if initial is None else initial
    for stage, stress in (("jacking", jacking), ("transfer", max(each.stress for each in at_transfer))):
        design = bridge.code.combination("erection").effect(prestress=stress)
        report.check(f"tendon_{stage}", design, _tendon_limit(values, stage), units.stress)

    for loaded in girders:
        left = [effective_stress(loaded, each, stress) for each, stress in zip(tendons, calculated, strict=True)]
        report.result(f"{loaded.key}_calculated_effective_stresses", left, units.stress)
        effective = _used(tendons, left, given)
        _report_in_service(report, loaded, effective)
        report_prestress_deflections(report, loaded, at_transfer, effective)


def _report_in_service(report: Report, loaded: LoadedGirder, effective: Sequence[Prestress]) -> None:
    end, second, *_, middle = effective
    report.result(f"{loaded.key}_effective_forces", [each.force for each in effective], loaded.bridge.code.units.force)
    report_service(report, loaded, effective)
    _check_tendon_in_service(report, loaded, middle)
    for prestress in (end, second):
        check_diagonal_tension(report, loaded, prestress)
    report_ultimate(report, loaded, [second, middle])


def _check_tendon_in_service(report: Report, loaded: LoadedGirder, prestress: Prestress) -> None:
    bridge, units, tendons = loaded.bridge, loaded.bridge.code.units, prestress.tendons
    stretch = -loaded.girder.full.bending_stress(1.0, tendons.height) / bridge.concrete.girder.modulus
    moment = Effect(loaded.superimposed_moment(tendons.at), loaded.moment(tendons.at).live)
    main = bridge.code.main
    gain = main.factored(moment).scaled(bridge.values.stress("tendon_modulus") * stretch)
    report.live_check(
        f"{loaded.key}_tendon_service",
        Effect(main.effect(prestress=prestress.stress) + gain.dead, gain.live).at,
        _tendon_limit(bridge.values, "service"),
        units.stress,
        live_part=moment.live / units.force,
    )


def _given_stress(bridge: Bridge) -> float | None:
    """From an effective force that is known, as from the drawings."""
    if bridge.values.inputs["effective_prestress"] is None:
        return None
    return bridge.values.force("effective_prestress") / tendon_area(bridge)


def _effectiveness(bridge: Bridge) -> float:
    return bridge.values["pretension_effectiveness" if bridge.kind.is_pretensioned else "post_tension_effectiveness"]


def _used(tendons: Sequence[Tendons], calculated: Sequence[float], given: float | None) -> list[Prestress]:
    return list(map(Prestress, tendons, calculated if given is None else [given] * len(tendons)))


def _tendon_limit(values: Values, stage: str) -> float:
    return min(values[f"{stage}_{name}_factor"] * values.stress(f"tendon_{name}") for name in ("strength", "yield"))
