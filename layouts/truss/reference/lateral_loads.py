"""Wind and earthquake on the plane of the upper or the lower chords."""

from dataclasses import dataclass

from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.reference.rules.lateral import Exposure
from xlgen_layouts.truss.reference.bridge import TrussBridge
from xlgen_layouts.truss.reference.truss import LOWER, UPPER, WEB


@dataclass(frozen=True)
class LateralLoad:
    """The load per length in one combination, before and after its factor."""

    combination: Combination
    unfactored: float
    design: float

    @property
    def equivalent(self) -> float:
        """The design load as it compares with the plain allowable stresses."""
        return self.design / self.combination.increase()


def lateral_loads(bridge: TrussBridge, group: str, length: float) -> list[LateralLoad]:
    """One chord's area and weight are spread over `length`. An earthquake shakes the factored weight."""
    truss = bridge.truss
    upper_weight = bridge.assumed_truss_steel / 2
    weight = upper_weight if group == UPPER else bridge.weight - upper_weight
    exposure = Exposure(
        carries_floor=group == LOWER,
        truss_area=(_side_area(bridge, group) + _side_area(bridge, *WEB) / 2) / length,
        chord_depth=max(chord.section.side_width for chord in truss.group(group)),
        truss_height=truss.end_height + truss.rise,
        floor_depth=bridge.floor.depth,
        weight=bridge.code.combination("earthquake").effect(dead=weight) * truss.span / length,
    )
    loads = []
    for case in bridge.code.lateral_cases:
        combination = bridge.code.combination(case.situation)
        load = case.load(exposure)
        loads.append(LateralLoad(combination, load, combination.factor(case.action) * load))
    return loads


def _side_area(bridge: TrussBridge, *groups: str) -> float:
    return sum(bridge.truss.length(member) * member.section.side_width for member in bridge.truss.group(*groups))
