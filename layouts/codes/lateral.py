"""Wind and earthquake, and the increase of allowable stresses under them.

The editions find the wind on a truss from different measures of it. So a chapter hands the rule an `ExposedTruss`, and
the rule asks that for the measures that its formula takes.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Self

from xlgen.calc import Cell, Expr, Steps, T, maximum, total
from xlgen.calc.units import M
from xlgen_layouts.codes.values import Rules, Value


@dataclass(frozen=True)
class OnChords:
    """A load per metre, or an exposed height, at each chord of a truss. The lower chord is the one with the floor."""

    upper: Expr
    lower: Expr
    both: Expr

    @classmethod
    def of(cls, upper: Expr, lower: Expr) -> Self:
        return cls(upper, lower, total(upper, lower))


@dataclass(frozen=True)
class TrussWind:
    with_live_load: OnChords
    alone: OnChords
    is_spread: bool = False
    """Each load is all the wind on that side, spread over its plane of bracing. Otherwise it is per metre of bridge."""


class ExposedTruss(ABC):
    """A pair of trusses and their floor, seen from the side. Each method writes the steps of its measure."""

    @abstractmethod
    def solid_heights(self, trusses: Expr) -> OnChords:
        """Returns the exposed area per metre, of the floor and of so many trusses."""

    @abstractmethod
    def chord_depths(self) -> OnChords: ...

    @abstractmethod
    def solidity_heights(self) -> OnChords:
        """Returns the root of each chord's depth times the truss's height."""

    @abstractmethod
    def floor_depth(self) -> Cell: ...


class LateralRules(Rules, ABC):
    subject = T("水平荷重", "Horizontal loads")

    seismic_coefficient = Value(T("水平震度", "Horizontal seismic coefficient"), "kh")
    wind_increase = Value(T("許容応力度の割増し（風）", "Increase of allowables: wind"))
    seismic_increase = Value(T("許容応力度の割増し（地震）", "Increase of allowables: earthquake"))

    @property
    def increase_without_live_load(self) -> Cell:
        return self.wind_increase

    @abstractmethod
    def girder_wind(self, depth: Cell, girder: Cell, width: Cell) -> Expr:
        """Returns the wind per metre of a girder bridge, from its whole depth, its girders' depth and its width."""

    @abstractmethod
    def truss_wind(self, steps: Steps, truss: ExposedTruss) -> TrussWind: ...


class FixedWind(LateralRules):
    """T15 gives a load per metre on each chord, whatever its size."""

    wind_load_loaded_chord = Value(T("載荷弦の風荷重", "Wind on the loaded chord"), "ww1", "line_load")
    wind_load_unloaded_chord = Value(T("無載荷弦の風荷重", "Wind on the other chord"), "ww2", "line_load")

    def girder_wind(self, depth: Cell, girder: Cell, width: Cell) -> Expr:
        return self.wind_load_loaded_chord + self.wind_load_unloaded_chord

    def truss_wind(self, steps: Steps, truss: ExposedTruss) -> TrussWind:
        upper = steps.quote(self.wind_load_unloaded_chord, "ww1")
        lower = steps.quote(self.wind_load_loaded_chord, "ww2")
        loads = OnChords.of(upper, lower)
        return TrussWind(with_live_load=loads, alone=loads)


class AreaWind(LateralRules):
    """S14 and S31 put a pressure on the exposed area."""

    wind_pressure = Value(T("風圧（活荷重無載荷時）", "Wind pressure without live load"), "pw", "pressure")
    wind_pressure_loaded = Value(T("風圧（活荷重載荷時）", "Wind pressure with live load"), "pwL", "pressure")
    leeward_factor = Value(T("風下側トラスの有効率", "Share of the wind on the leeward truss"), "kw", may_be_zero=True)
    vehicle_wind_height = Value(T("活荷重の受風高さ", "Height of traffic exposed to wind"), "hv", M, may_be_zero=True)

    def girder_wind(self, depth: Cell, girder: Cell, width: Cell) -> Expr:
        return maximum(self.wind_pressure * depth, self.wind_pressure_loaded * (depth + self.vehicle_wind_height))

    def truss_wind(self, steps: Steps, truss: ExposedTruss) -> TrussWind:
        heights = truss.solid_heights(1 + self.leeward_factor)
        with_traffic = self.wind_pressure_loaded
        without_traffic = self.wind_pressure
        return TrussWind(
            with_live_load=OnChords(
                upper=with_traffic * heights.upper,
                lower=with_traffic * (heights.lower + self.vehicle_wind_height),
                both=with_traffic * (heights.both + self.vehicle_wind_height),
            ),
            alone=OnChords(
                upper=without_traffic * heights.upper,
                lower=without_traffic * heights.lower,
                both=without_traffic * heights.both,
            ),
            is_spread=True,
        )


class PerMetreWind(LateralRules):
    """From S39 on, the wind per metre is a formula in the depth of the chords, with a least value."""

    wind_base_loaded = Value(
        T("載荷弦の風荷重の定数項（載荷時）", "Wind on the loaded chord, with live load: constant"), "", "line_load"
    )
    wind_min_loaded_chord = Value(T("載荷弦の風荷重の下限", "Least wind on the loaded chord"), "", "line_load")
    wind_min_unloaded_chord = Value(T("無載荷弦の風荷重の下限", "Least wind on the other chord"), "", "line_load")
    girder_wind_pressure = Value(T("桁橋の高さに掛ける風圧", "Wind on a girder bridge's depth"), "", "pressure")
    girder_wind_min = Value(T("桁橋の風荷重の下限", "Girder bridge: least wind"), "", "line_load")
    wind_alone_increase = Value(T("許容応力度の割増し（風のみ）", "Increase of allowables: wind alone"))

    @property
    def increase_without_live_load(self) -> Cell:
        return self.wind_alone_increase

    def _on_chords(self, pressure: Cell, heights: OnChords, on_floor: Expr) -> OnChords:
        return OnChords.of(
            upper=maximum(pressure * heights.upper, self.wind_min_unloaded_chord),
            lower=maximum(on_floor + pressure * heights.lower, self.wind_min_loaded_chord),
        )


class ChordWind(PerMetreWind):
    """S39 puts a pressure on each chord's depth, and a constant load on the floor."""

    wind_base = Value(
        T("載荷弦の風荷重の定数項（無載荷時）", "Wind on the loaded chord, no live load: constant"), "", "line_load"
    )
    wind_chord_pressure = Value(
        T("弦材の高さに掛ける風圧（無載荷時）", "Wind on a chord's depth, no live load"), "", "pressure"
    )
    wind_chord_pressure_loaded = Value(
        T("弦材の高さに掛ける風圧（載荷時）", "Wind on a chord's depth, with live load"), "", "pressure"
    )

    girder_wind_base = Value(T("桁橋の風荷重 a + p·h の a", "Wind on a girder bridge a + p·h: a"), "", "line_load")

    def girder_wind(self, depth: Cell, girder: Cell, width: Cell) -> Expr:
        return maximum(self.girder_wind_base + self.girder_wind_pressure * girder, self.girder_wind_min)

    def truss_wind(self, steps: Steps, truss: ExposedTruss) -> TrussWind:
        depths = truss.chord_depths()
        return TrussWind(
            with_live_load=self._on_chords(self.wind_chord_pressure_loaded, depths, self.wind_base_loaded),
            alone=self._on_chords(self.wind_chord_pressure, depths, self.wind_base),
        )


class SolidityWind(PerMetreWind):
    """In H2 and H14, a chord counts with the root of its depth times the truss's height."""

    wind_deck_pressure = Value(T("橋床の風圧（無載荷時）", "Wind on the floor, no live load"), "", "pressure")
    wind_deck_pressure_loaded = Value(T("橋床の風圧（載荷時）", "Wind on the floor, with live load"), "", "pressure")
    wind_truss_pressure = Value(T("トラスの風圧（無載荷時）", "Wind on the truss, no live load"), "", "pressure")
    wind_truss_pressure_loaded = Value(T("トラスの風圧（載荷時）", "Wind on the truss, with live load"), "", "pressure")

    girder_wind_relief = Value(T("桁橋の風荷重 p·D - a·B の a", "Wind on a girder bridge p·D - a·B: a"), "", "pressure")
    girder_wind_pressure_min = Value(
        T("幅の広い桁橋の高さに掛ける風圧", "Wind on a wide girder bridge's depth"), "", "pressure"
    )

    def girder_wind(self, depth: Cell, girder: Cell, width: Cell) -> Expr:
        narrow = self.girder_wind_pressure * depth - self.girder_wind_relief * width
        return maximum(narrow, self.girder_wind_pressure_min * depth, self.girder_wind_min)

    def truss_wind(self, steps: Steps, truss: ExposedTruss) -> TrussWind:
        heights = truss.solidity_heights()
        floor = truss.floor_depth()
        return TrussWind(
            with_live_load=self._on_chords(
                self.wind_truss_pressure_loaded, heights, self.wind_base_loaded + self.wind_deck_pressure_loaded * floor
            ),
            alone=self._on_chords(self.wind_truss_pressure, heights, self.wind_deck_pressure * floor),
        )
