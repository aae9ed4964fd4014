"""A simply supported main girder: the forces at its three stations, and their checks."""

from dataclasses import dataclass

from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.girder.reference.bearing_stiffener import check_bearing_stiffener
from xlgen_layouts.girder.reference.bridge import Bridge, Girder
from xlgen_layouts.girder.reference.composite_checks import report_composite_station
from xlgen_layouts.girder.reference.loads import GirderLoads
from xlgen_layouts.girder.reference.stations import Station, check_casting, report_bearing, report_steel_station
from xlgen_layouts.girder.reference.studs import check_studs
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.rules.traffic import Action


@dataclass(frozen=True)
class _Forces:
    beam: SimpleBeam
    loads: GirderLoads
    impact: float

    def moment(self, at: float) -> Effect:
        live = self.loads.bending.live.greatest_effect(self.beam.moment_line(at), self.impact, Action.MOMENT)
        return Effect(self.beam.moment(at, uniform=self.loads.bending.dead), live)

    def shear(self, at: float, dead_load: float) -> Effect:
        live = self.loads.shear.live.greatest_effect(self.beam.shear_line(at), self.impact, Action.SHEAR)
        return Effect(self.beam.reaction(uniform=dead_load) - dead_load * at, live)


def report_simple_girder(report: Report, bridge: Bridge, girder: Girder, loads: GirderLoads) -> None:
    code, beam, change = bridge.code, SimpleBeam(bridge.spans[0]), bridge.code.values["section_change"]
    forces = _Forces(beam, loads, code.traffic.impact(beam.span))
    for section, at in ((girder.main, beam.span / 2), (girder.near_support, change)):
        moment = forces.moment(at)
        shear = forces.shear(change, loads.shear.dead)
        station = Station(section.key, section, code.main.factored(moment), code.main.factored(shear))
        if bridge.is_composite:
            superimposed = beam.moment(at, uniform=loads.bending.superimposed)
            report_composite_station(report, bridge.composite(girder, section), station, moment, superimposed)
        else:
            report_steel_station(report, code, station)
        check_casting(report, code, station, beam.moment(at, uniform=loads.casting))

    reaction = code.main.factored(forces.shear(0.0, loads.shear.dead))
    report.result(f"{girder.key}_reaction", reaction.total, code.units.force)
    report_bearing(report, code, f"{girder.key}_bearing", girder.near_support, reaction)
    check_bearing_stiffener(report, code, girder, "bearing_stiffener", girder.near_support, reaction)
    if bridge.is_composite:
        check_studs(report, bridge, girder, *(forces.shear(at, loads.shear.superimposed) for at in (0.0, change)))
