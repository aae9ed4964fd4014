"""The live load on one of two main girders or trusses: roadway and footways, shared by the lever rule."""

from dataclasses import dataclass

from xlgen.solvers.influence import InfluenceLine
from xlgen_layouts.reference.deck import Deck
from xlgen_layouts.reference.rules.traffic import Action, RoadwayLoad, Traffic


@dataclass(frozen=True)
class MainLoad:
    roadway: RoadwayLoad
    footway: float
    """Per length. It has no impact."""

    def greatest_effect(self, line: InfluenceLine, impact: float, action: Action) -> float:
        """The greatest positive effect; zero if the line is nowhere positive."""
        return self.roadway.greatest_effect(line, impact, action) + self.footway * line.positive_part().total_area()

    def effect_centred(self, line: InfluenceLine, position: float) -> float:
        """With the heavy part at `position` and the rest over the whole span, without impact."""
        return self.roadway.effect_centred(line, position) + self.footway * line.total_area()


def main_load(traffic: Traffic, deck: Deck, span: float, spacing: float) -> MainLoad:
    lever = InfluenceLine([-spacing / 2, spacing / 2], [1.0, 0.0])
    footway = traffic.main_footway_pressure(span) * deck.footway_area(lever)
    return MainLoad(traffic.roadway_load(span, lever, deck.roadway), footway)
