"""The live load on one main girder or truss: roadway and footways."""

from dataclasses import dataclass

from xlgen.solvers.influence import InfluenceLine
from xlgen_layouts.reference.deck import Deck
from xlgen_layouts.reference.rules.traffic import Action, RoadwayLoad, Traffic


@dataclass(frozen=True)
class MainLoad:
    roadway: RoadwayLoad
    footway: float
    """Per length. It has no impact."""

    @property
    def uniform(self) -> float:
        """Per length, on roadway and footways, without impact."""
        return self.roadway.uniform_load + self.footway

    def greatest_effect(self, line: InfluenceLine, impact: float, action: Action) -> float:
        """The greatest positive effect; zero if the line is nowhere positive."""
        return self.roadway.greatest_effect(line, impact, action) + self.footway * line.positive_part().total_area()

    def effect_centred(self, line: InfluenceLine, position: float) -> float:
        """With the heavy part at `position` and the rest over the whole span, without impact."""
        heavy = self.roadway.point_load(line.positions[-1] - line.positions[0])
        return heavy * line.at(position) + self.uniform * line.total_area()


def main_load(traffic: Traffic, deck: Deck, span: float, spacing: float) -> MainLoad:
    """On one of two, by the lever rule."""
    lever = InfluenceLine([-spacing / 2, spacing / 2], [1.0, 0.0])
    footway = traffic.main_footway_pressure(span) * deck.footway_area(lever)
    wheel_lines = [vehicle.greatest_share(lever, deck.roadway) for vehicle in traffic.main_vehicles]
    return MainLoad(traffic.roadway_load(span, traffic.loaded_width(lever, deck.roadway), wheel_lines), footway)
