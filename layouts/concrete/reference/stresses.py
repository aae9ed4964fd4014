"""The concrete's stresses in a prestressed girder. Compression is positive."""

from collections.abc import Sequence
from functools import partial
from math import hypot, pi
from typing import NamedTuple

from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.forces import LoadedGirder
from xlgen_layouts.concrete.reference.kinds import Kind
from xlgen_layouts.concrete.reference.sections import Perforated, Section
from xlgen_layouts.concrete.reference.tendons import Prestress, dead_stress
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.reference.units import Units


class Fibre(NamedTuple):
    prestress: float
    loads: Effect

    @property
    def permanent(self) -> float:
        return self.prestress + self.loads.dead

    @property
    def total(self) -> float:
        return self.prestress + self.loads.total

    def under(self, combination: Combination) -> "Fibre":
        """The same stresses as design values. The effective prestress takes one factor, losses and all."""
        return Fibre(combination.effect(prestress=self.prestress), combination.factored(self.loads))

    def check_compression(self, report: Report, key: str, limit: float, units: Units, live_moment: float) -> None:
        def compression(multiple: float) -> float:
            return max(self.prestress + self.loads.at(multiple), 0.0)

        report.live_check(key, compression, limit, units.stress, live_part=live_moment / units.force)

    def check_tension(self, report: Report, key: str, allowed: float, units: Units, live_moment: float) -> None:
        """The loads' tension against the prestress and the tension that is allowed."""
        tension, limit = self.loads.scaled(-1.0), self.prestress + allowed
        report.live_check(key, tension.at, limit, units.stress, live_part=live_moment / units.force)


def report_transfer(report: Report, bridge: Bridge, prestresses: Sequence[Prestress]) -> None:
    unit, tension = bridge.code.units.stress, bridge.concrete.girder.graded("bending_tension")

    def fibre(prestress: Prestress, level: float) -> Fibre:
        section, tendons = _ungrouted(bridge, prestress.tendons.height), prestress.tendons
        own_moment = bridge.beam.moment(tendons.at, uniform=bridge.weight_of(bridge.classes[0].alone.area))
        by_weight = Effect(section.bending_stress(own_moment, level), 0.0)
        return Fibre(section.prestress(prestress.force, tendons.height, level), by_weight)

    tops, bottoms = ([fibre(each, level) for each in prestresses] for level in (bridge.sizes.depth, 0.0))
    for face, fibres in (("top", tops), ("bottom", bottoms)):
        report.result(f"transfer_{face}_stresses", [each.permanent for each in fibres], unit)
    erection = bridge.code.combination("erection")
    for prestress, top, bottom in zip(prestresses, tops, bottoms, strict=True):
        key = f"{prestress.tendons.station}_transfer"
        young = bridge.values.stress("transfer_strength") / bridge.values["transfer_strength_divisor"]
        allowed = tension, min(_compression_limit(bridge, "transfer"), young)
        _check_unloaded(report, key, top.under(erection), bottom.under(erection), allowed, unit)


def report_service(report: Report, loaded: LoadedGirder, prestresses: Sequence[Prestress]) -> None:
    bridge, units = loaded.bridge, loaded.bridge.code.units
    is_partial, compression = bridge.values.inputs["prestress_kind"] == "PARTIAL", _compression_limit(bridge, "service")
    tension = bridge.concrete.girder.graded("bending_tension") if is_partial else 0.0
    live_moments = [loaded.moment(each.tendons.at).live for each in prestresses]

    def fibre(prestress: Prestress, live_moment: float, level: float) -> Fibre:
        live = loaded.girder.full.bending_stress(live_moment, level)
        return Fibre(_pressed(bridge, prestress, level), Effect(dead_stress(loaded, prestress.tendons.at, level), live))

    sections = list(zip(prestresses, live_moments, strict=True))
    tops, bottoms = ([fibre(*section, level) for section in sections] for level in (bridge.sizes.depth, 0.0))
    for face, fibres in (("top", tops), ("bottom", bottoms)):
        report.result(f"{loaded.key}_dead_{face}_stresses", [each.permanent for each in fibres], units.stress)
        report.result(f"{loaded.key}_service_{face}_stresses", [each.total for each in fibres], units.stress)
    permanent = bridge.code.combination("permanent")
    for (prestress, live_moment), top, bottom in zip(sections, tops, bottoms, strict=True):
        key = f"{loaded.key}_{prestress.tendons.station}"
        faces = (top, bridge.sizes.depth), (bottom, 0.0)
        light_top, light_bottom = (_of_lightest(loaded, permanent, prestress.tendons.at, *face) for face in faces)
        _check_unloaded(report, f"{key}_dead", light_top, light_bottom, (0.0, compression), units.stress)
        top.under(bridge.code.main).check_compression(report, f"{key}_service_top", compression, units, live_moment)
        bottom.under(bridge.code.main).check_tension(report, f"{key}_service_bottom", tension, units, live_moment)
        empty = bottom.under(permanent)
        report.check(f"{key}_dead_tension", -empty.loads.dead, empty.prestress, units.stress)


def check_diagonal_tension(report: Report, loaded: LoadedGirder, prestress: Prestress) -> None:
    """At the centroid of the precast girder, which takes all the shear."""
    mix, units, alone = loaded.bridge.concrete.girder, loaded.bridge.code.units, loaded.girder.alone
    shear, key = loaded.shear(prestress.tendons.at), f"{loaded.key}_{prestress.tendons.station}"
    centre, lift = -prestress.force / alone.area / 2, prestress.force * prestress.tendons.slope
    if loaded.bridge.kind.is_pretensioned and prestress.tendons.station == "end":
        centre *= min(prestress.tendons.at / loaded.bridge.values["transfer_length"], 1.0)

    def principal(combination: Combination, multiple: float) -> float:
        """By Mohr's circle. Where the tendons lift more than the dead load, the empty bridge may be worse."""
        empty = combination.effect(dead=shear.dead, prestress=-lift)
        worst = max(abs(empty), abs(empty + combination.effect(live=multiple * shear.live)))
        design_centre = combination.effect(prestress=centre)
        return design_centre + hypot(design_centre, worst / alone.shear_area)

    code = loaded.bridge.code
    at_rest = principal(code.combination("permanent"), 0.0)
    report.check(f"{key}_dead_diagonal", at_rest, mix.graded("dead_diagonal_tension"), units.stress)
    in_service = partial(principal, code.main)
    limit = mix.graded("service_diagonal_tension")
    report.live_check(f"{key}_service_diagonal", in_service, limit, units.stress, live_part=shear.live / units.force)


def _of_lightest(loaded: LoadedGirder, combination: Combination, at: float, fibre: Fibre, level: float) -> Fibre:
    """What the class's lightest girder lacks of its dead load acts as more prestress does."""
    lightest = min(loaded.members, key=lambda member: member.superimposed_moment(at))
    design = fibre.under(combination)
    lacking = combination.effect(dead=dead_stress(lightest, at, level)) - design.loads.dead
    return Fibre(design.prestress + lacking, design.loads)


def _check_unloaded(
    report: Report, key: str, top: Fibre, bottom: Fibre, allowed: tuple[float, float], unit: float
) -> None:
    """Without live load the prestress may crack the top or crush the bottom. `allowed` is in that order."""
    tension, compression = allowed
    report.check(f"{key}_top", max(-top.prestress, 0.0), top.loads.dead + tension, unit)
    report.check(f"{key}_bottom", max(bottom.permanent, 0.0), compression, unit)


def _ungrouted(bridge: Bridge, height: float) -> Section:
    alone = bridge.classes[0].alone
    if bridge.kind.is_pretensioned:
        return alone
    return Perforated(
        alone.polygons, bridge.values["tendon_count"] * pi * bridge.sizes["duct_diameter"] ** 2 / 4, height
    )


def _pressed(bridge: Bridge, prestress: Prestress, level: float) -> float:
    return bridge.classes[0].alone.prestress(prestress.force, prestress.tendons.height, level)


def _compression_limit(bridge: Bridge, stage: str) -> float:
    return bridge.concrete.girder.graded(f"{'solid_' if bridge.kind is Kind.JISBX else ''}{stage}_compression")
