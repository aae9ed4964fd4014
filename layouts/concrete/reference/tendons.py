"""The main tendons at each design section, and what is left of their stress."""

from typing import NamedTuple

from xlgen.solvers.search import linear_fixed_point
from xlgen.solvers.tendon_friction import AnchoredTendon
from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.forces import LoadedGirder
from xlgen_layouts.reference.units import MM


class Tendons(NamedTuple):
    """Those that act at one section, gathered at their centroid."""

    station: str
    at: float
    area: float
    height: float
    slope: float
    """Rising towards the support."""

    anchored_stress: float


class Prestress(NamedTuple):
    tendons: Tendons
    stress: float

    @property
    def force(self) -> float:
        return self.tendons.area * self.stress


def read_tendons(bridge: Bridge) -> list[Tendons]:
    """From the support inward."""
    return _straight(bridge) if bridge.kind.is_pretensioned else _draped(bridge)


def draped_height(bridge: Bridge, at: float) -> float:
    lowest = bridge.sizes["tendon_height"]
    return lowest + _curvature(bridge) * (bridge.span / 2 - at) ** 2 / 2


def tendon_area(bridge: Bridge, count: str = "tendon_count") -> float:
    return bridge.values[count] * bridge.values["tendon_area"] * MM**2


def own_weight_stress(bridge: Bridge, at: float, level: float) -> float:
    """In the precast girder."""
    alone = bridge.classes[0].alone
    return alone.bending_stress(bridge.beam.moment(at, uniform=bridge.weight_of(alone.area)), level)


def dead_stress(loaded: LoadedGirder, at: float, level: float) -> float:
    first_stage = loaded.girder.alone.bending_stress(loaded.first_stage_moment(at), level)
    return first_stage + loaded.girder.full.bending_stress(loaded.superimposed_moment(at), level)


def transfer_stress(bridge: Bridge, tendons: Tendons) -> float:
    """The tendons shorten with the concrete around them, which they compress with what they keep."""
    share = 1.0 if bridge.kind.is_pretensioned else bridge.values["post_tension_elastic_share"]
    by_weight = own_weight_stress(bridge, tendons.at, tendons.height)

    def kept(stress: float) -> float:
        shortening = (_around(bridge, tendons, stress) + by_weight) / bridge.concrete.at_transfer.modulus
        return tendons.anchored_stress - share * bridge.values.stress("tendon_modulus") * shortening

    return linear_fixed_point(kept, tendons.anchored_stress)


def effective_stress(loaded: LoadedGirder, tendons: Tendons, at_transfer: float) -> float:
    bridge, values = loaded.bridge, loaded.bridge.values
    creep, sustained = values["prestress_creep_factor"], dead_stress(loaded, tendons.at, tendons.height)
    sustained += _around(bridge, tendons, at_transfer)

    def lost(loss: float) -> float:
        """The loss unloads the concrete gradually, so the recovery creeps half as much."""
        strain = (creep * sustained - (1 + creep / 2) * _around(bridge, tendons, loss)) / bridge.concrete.girder.modulus
        return values.stress("tendon_modulus") * (strain + values["prestress_shrinkage"])

    return at_transfer * (1 - values["relaxation"]) - linear_fixed_point(lost, tendons.anchored_stress)


def _around(bridge: Bridge, tendons: Tendons, stress: float) -> float:
    """The concrete's stress at the tendons, from theirs."""
    return bridge.classes[0].alone.prestress(stress * tendons.area, tendons.height, tendons.height)


def _curvature(bridge: Bridge) -> float:
    return 2 * (bridge.sizes["end_tendon_height"] - bridge.sizes["tendon_height"]) / (bridge.span / 2) ** 2


def _draped(bridge: Bridge) -> list[Tendons]:
    values, curvature, middle = bridge.values, _curvature(bridge), bridge.span / 2
    tendon = AnchoredTendon(
        jacking_stress=values.stress("jacking_stress"),
        friction=values["curvature_friction"] * curvature + values["wobble_friction"],
        length=middle,
        modulus=values.stress("tendon_modulus"),
        slip=bridge.sizes["anchor_slip"],
    )
    return [
        Tendons(name, at, tendon_area(bridge), draped_height(bridge, at), curvature * (middle - at), tendon.stress(at))
        for name, at in bridge.stations.items()
    ]


def _straight(bridge: Bridge) -> list[Tendons]:
    def strands(name: str, station: str, prefix: str) -> Tendons:
        area, height = tendon_area(bridge, f"{prefix}tendon_count"), bridge.sizes[f"{prefix}tendon_height"]
        return Tendons(name, bridge.stations[station], area, height, 0.0, bridge.values.stress("jacking_stress"))

    near_support = [strands("end", "end", "end_"), strands("debond", "debond", "end_")]
    return [*near_support, strands("bonded", "debond", ""), strands("mid", "mid", "")]
