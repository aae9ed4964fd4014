"""The rules of the 1956 edition (S31). Its values come from the book's inputs, in tf and kgf/cm²."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import sqrt

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import LoadTrain, PointLoad
from xlgen_layouts.reference.code import Code, Inputs, LateralCase, Limits, Materials, Truck
from xlgen_layouts.reference.units import CM, GRAVITY, MM, Units

TF = 1000 * GRAVITY
KGF_PER_CM2 = GRAVITY / CM**2

_VALUES_BY_STEEL = {"SS41": "ss41", "SM41": "ss41", "SM50": "sm50", "SM50Y": "sm50y"}
_RELIEVED_DISTRIBUTION = 2


def read_code(inputs: Inputs) -> Code:
    values = _Values(inputs)
    traffic = _Traffic(values)
    return Code(
        units=Units(force=TF, stress=KGF_PER_CM2, section=CM),
        materials=_materials(values),
        traffic=traffic,
        slab=_SlabRules(values, traffic),
        steel=_SteelRules(values),
        lateral_cases=_lateral_cases(values),
    )


@dataclass(frozen=True)
class _Values:
    """The inputs in SI. Indexing gives a pure number or a length in m."""

    inputs: Inputs

    def __getitem__(self, key: str) -> float:
        return float(self.inputs[key])

    def force(self, key: str) -> float:
        return self[key] * TF

    def stress(self, key: str) -> float:
        return self[key] * KGF_PER_CM2


def _materials(values: _Values) -> Materials:
    return Materials(
        concrete_unit_weight=values.force("concrete_unit_weight"),
        pavement_unit_weight=values.force("pavement_unit_weight"),
        steel_unit_weight=values.force("steel_unit_weight"),
        steel_modulus=values.stress("steel_modulus"),
        modular_ratio=values["modular_ratio"],
    )


def _lateral_cases(values: _Values) -> tuple[LateralCase, ...]:
    increase, leeward = values["wind_increase"], values["leeward_factor"]
    return (
        LateralCase(
            increase,
            with_live_load=True,
            wind_pressure=values.force("wind_pressure_loaded"),
            leeward_factor=leeward,
            vehicle_height=values["vehicle_wind_height"],
        ),
        LateralCase(increase, wind_pressure=values.force("wind_pressure"), leeward_factor=leeward),
        LateralCase(values["seismic_increase"], seismic_coefficient=values["seismic_coefficient"]),
    )


@dataclass(frozen=True)
class _LaneLoad:
    """The L load: one line load across the roadway, and a uniform load wherever it adds."""

    line_load: float
    uniform_load: float

    def intensities(self) -> Mapping[str, float]:
        return {"line_load": self.line_load, "uniform_load": self.uniform_load}

    def greatest_effect(self, line: InfluenceLine) -> float:
        adverse = line.positive_part()
        return self.line_load * max(adverse.ordinates) + self.uniform_load * adverse.total_area()

    def effect_centred(self, line: InfluenceLine, position: float) -> float:
        return self.line_load * line.at(position) + self.uniform_load * line.total_area()


@dataclass(frozen=True)
class _Traffic:
    values: _Values

    @property
    def truck(self) -> Truck:
        rear = PointLoad(0.0, self._for_class(self.values.force("rear_wheel")))
        front = PointLoad(self.values["wheelbase"], self._for_class(self.values.force("front_wheel")))
        return Truck(
            wheel_line=LoadTrain([rear, front]),
            gauge=self.values["wheel_gauge"],
            width=self.values["truck_width"],
            clearance=self.values["wheel_clearance"],
        )

    def impact(self, span: float) -> float:
        return self.values["impact_numerator"] / (self.values["impact_offset"] + span)

    def web_impact(self, span: float) -> float:
        return self.impact(self.values["web_impact_factor"] * span)

    def inner_stringer_share(self, spacing: float, by_lever_rule: float) -> float:
        if self.values["inner_distribution"] == _RELIEVED_DISTRIBUTION:
            return spacing / self.values["relief_spacing"]
        return by_lever_rule

    def loaded_width(self, share: InfluenceLine, roadway: tuple[float, float]) -> float:
        main = share.greatest_area(self.values["main_load_width"], roadway)
        return main + self.values["side_load_factor"] * (share.area(*roadway) - main)

    def lane_load(self, span: float, loaded_width: float) -> _LaneLoad:
        width = self._for_class(loaded_width)
        return _LaneLoad(self.values.force("line_load") * width, self._uniform_load(span) * width)

    def _uniform_load(self, span: float) -> float:
        force = self.values.force
        if span <= self.values["uniform_load_span"]:
            return force("uniform_load")
        return max(force("uniform_load_base") - force("uniform_load_slope") * span, force("uniform_load_min"))

    def _for_class(self, first_class: float) -> float:
        return first_class * self.values["class2_factor"] if self.values["bridge_class"] == 2 else first_class


@dataclass(frozen=True)
class _SlabRules:
    values: _Values
    traffic: _Traffic

    @property
    def concrete_allowable(self) -> float:
        by_strength = self.values.stress("concrete_strength") / self.values["concrete_safety_factor"]
        return min(by_strength, self.values.stress("concrete_allowable_max"))

    @property
    def bar_allowable(self) -> float:
        return self.values.stress("bar_allowable")

    @property
    def least_thickness(self) -> float:
        return self.values["min_slab_thickness"] * MM

    def interior_moments(self, span: float, dead_load: float) -> tuple[float, float]:
        if span <= self.values["slab_span_break"]:
            arm = self.values["slab_one_wheel_factor"] * span
        else:
            arm = self.values["slab_two_wheel_factor"] * (span - self.values["slab_wheel_gap"])
        live = self.traffic.truck.heaviest_wheel * arm / (span + self.values["slab_width_offset"])
        moment = dead_load * span**2 / self.values["slab_dead_divisor"] + live * (1 + self.traffic.impact(span))
        return moment, moment

    def cantilever_wheel_moment(self, arm: float, pavement_thickness: float) -> float:
        spread = min(self.values["cantilever_width_factor"] * arm, self.values["cantilever_width_max"])
        effective_width = spread + self.values["contact_length"] + 2 * pavement_thickness
        return self.traffic.truck.heaviest_wheel * arm / effective_width

    def distribution_bars(self, span_bars: float) -> float:
        return self.values["distribution_bar_ratio"] * span_bars


@dataclass(frozen=True)
class _Grade:
    values: _Values
    suffix: str

    @property
    def tension(self) -> float:
        return self._stress("tension_allowable")

    @property
    def shear(self) -> float:
        return self._stress("shear_allowable")

    @property
    def plate_ratio(self) -> float:
        return self._proportion("plate_ratio_max")

    @property
    def outstand_ratio(self) -> float:
        return self._proportion("outstand_ratio_max")

    @property
    def web_ratio(self) -> float:
        return self._proportion("web_ratio_max")

    def column(self, slenderness: float) -> float:
        if slenderness <= self.values[f"column_break_{self.suffix}"]:
            return self._stress("column_base") - self._stress("column_slope") * slenderness**2
        return self.values.stress("column_euler") / slenderness**2

    def bending_compression(self, flange_slenderness: float = 0.0) -> float:
        capped = min(flange_slenderness, self.values["flange_slenderness_max"])
        return self._stress("bending_base") - self._stress("bending_slope") * capped**2

    def _stress(self, name: str) -> float:
        return self.values.stress(f"{name}_{self.suffix}")

    def _proportion(self, key: str) -> float:
        """The values are for SS41. A plate's buckling stress goes with the square of its thickness ratio."""
        return self.values[key] * sqrt(self.values.stress("tension_allowable_ss41") / self.tension)


@dataclass(frozen=True)
class _SteelRules:
    values: _Values
    negligible_force: float = 5e-7 * TF

    @property
    def limits(self) -> Limits:
        return Limits(
            main_compression_slenderness=self.values["slenderness_main_compression"],
            main_tension_slenderness=self.values["slenderness_main_tension"],
            secondary_compression_slenderness=self.values["slenderness_secondary_compression"],
            secondary_tension_slenderness=self.values["slenderness_secondary_tension"],
            flange_slenderness=self.values["flange_slenderness_max"],
            girder_deflection_divisor=self.values["girder_deflection_divisor"],
            truss_deflection_divisor=self.values["truss_deflection_divisor"],
        )

    def grade(self, name: str) -> _Grade:
        return _Grade(self.values, _VALUES_BY_STEEL[name])

    def design_force(self, dead: float, live: float) -> float:
        reverses = dead < self.negligible_force
        return max(0.0, dead + live * (self.values["reversal_factor"] if reverses else 1.0))
