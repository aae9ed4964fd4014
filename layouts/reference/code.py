"""What the references ask of an edition of the code. Everything is in N and m."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Protocol

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import LoadTrain, PointLoad
from xlgen_layouts.reference.units import Units

Inputs = Mapping[str, Any]
"""A book's inputs by key, in the book's units."""


@dataclass(frozen=True)
class Materials:
    concrete_unit_weight: float
    pavement_unit_weight: float
    steel_unit_weight: float
    steel_modulus: float
    modular_ratio: float


@dataclass(frozen=True)
class Truck:
    wheel_line: LoadTrain
    """The wheels of one side, along the bridge, the heaviest first."""

    gauge: float
    width: float
    """The pitch of trucks that stand abreast."""

    clearance: float
    """The least distance from a wheel to the curb."""

    @property
    def heaviest_wheel(self) -> float:
        return self.wheel_line.loads[0].force

    def abreast(self, count: int, wheel: float = 1.0) -> LoadTrain:
        """The wheels of `count` trucks, across the bridge."""
        return LoadTrain([PointLoad(k * self.width + side, wheel) for k in range(count) for side in (0.0, self.gauge)])


class LaneLoad(Protocol):
    """The live load on one main girder or truss, without impact."""

    def intensities(self) -> Mapping[str, float]:
        """The loads that a book reports, by name."""

    def greatest_effect(self, line: InfluenceLine) -> float:
        """The greatest positive effect; zero if the line is nowhere positive."""

    def effect_centred(self, line: InfluenceLine, position: float) -> float:
        """With the heavy part at `position` and the rest over the whole span."""


class Traffic(Protocol):
    @property
    def truck(self) -> Truck: ...

    def impact(self, span: float) -> float: ...

    def web_impact(self, span: float) -> float:
        """For the web members of a truss, the end post excepted."""

    def inner_stringer_share(self, spacing: float, by_lever_rule: float) -> float:
        """The wheel lines that an inner stringer carries."""

    def loaded_width(self, share: InfluenceLine, roadway: tuple[float, float]) -> float:
        """The width of fully loaded roadway that a main girder with this transverse line carries."""

    def lane_load(self, span: float, loaded_width: float) -> LaneLoad: ...


class SlabRules(Protocol):
    @property
    def concrete_allowable(self) -> float: ...

    @property
    def bar_allowable(self) -> float: ...

    @property
    def least_thickness(self) -> float: ...

    def interior_moments(self, span: float, dead_load: float) -> tuple[float, float]:
        """At midspan and over a stringer: magnitudes per width, with live load and impact."""

    def cantilever_wheel_moment(self, arm: float, pavement_thickness: float) -> float:
        """Per width, of one wheel, without impact."""

    def distribution_bars(self, span_bars: float) -> float:
        """The least area per width."""


class Grade(Protocol):
    """The allowable stresses and plate proportions of one steel."""

    @property
    def tension(self) -> float: ...

    @property
    def shear(self) -> float: ...

    @property
    def plate_ratio(self) -> float:
        """Of a compressed plate held along both edges."""

    @property
    def outstand_ratio(self) -> float: ...

    @property
    def web_ratio(self) -> float:
        """Of a beam's web."""

    def column(self, slenderness: float) -> float: ...

    def bending_compression(self, flange_slenderness: float = 0.0) -> float:
        """The slenderness is the unbraced length over the flange's width: zero for a flange that is held."""


@dataclass(frozen=True)
class Limits:
    main_compression_slenderness: float
    main_tension_slenderness: float
    secondary_compression_slenderness: float
    secondary_tension_slenderness: float
    flange_slenderness: float
    girder_deflection_divisor: float
    truss_deflection_divisor: float


class SteelRules(Protocol):
    @property
    def limits(self) -> Limits: ...

    @property
    def negligible_force(self) -> float:
        """A smaller force counts as zero, so that round-off in an unloaded member decides nothing."""

    def grade(self, name: str) -> Grade: ...

    def design_force(self, dead: float, live: float) -> float:
        """The design force of one sense, at least zero. Both arguments are positive in that sense."""


@dataclass(frozen=True)
class LateralCase:
    """Wind or earthquake across the bridge."""

    increase: float
    """The factor on allowable stresses."""

    with_live_load: bool = False
    wind_pressure: float = 0.0
    leeward_factor: float = 0.0
    vehicle_height: float = 0.0
    seismic_coefficient: float = 0.0


@dataclass(frozen=True)
class Code:
    units: Units
    materials: Materials
    traffic: Traffic
    slab: SlabRules
    steel: SteelRules
    lateral_cases: tuple[LateralCase, ...]
