"""Wind and earthquake, and the increase of allowable stresses under them."""

from abc import ABC, abstractmethod

from xlgen.calc import Cell, Expr, T, maximum
from xlgen.calc.units import M
from xlgen_layouts.codes.values import Rules, Value

OnChords = tuple[Expr, Expr]
"""Wind per metre on the upper and on the lower chord of a through truss."""


class LateralRules(Rules, ABC):
    subject = T("風と地震", "Wind and earthquake")

    seismic_coefficient = Value(T("水平震度", "Horizontal seismic coefficient"), "kh")
    wind_increase = Value(T("許容応力度の割増し（風）", "Increase of allowables: wind"))
    seismic_increase = Value(T("許容応力度の割増し（地震）", "Increase of allowables: earthquake"))

    @property
    def increase_without_live_load(self) -> Cell:
        return self.wind_increase

    @abstractmethod
    def girder_wind(self, depth: Cell, girder: Cell, width: Cell) -> Expr:
        """Per metre of a girder bridge of that whole depth and width."""


class FixedWind(LateralRules):
    """T15."""

    wind_load_loaded_chord = Value(T("載荷弦の風荷重", "Wind on the loaded chord"), "ww1", "line_load")
    wind_load_unloaded_chord = Value(T("無載荷弦の風荷重", "Wind on the other chord"), "ww2", "line_load")

    def girder_wind(self, depth: Cell, girder: Cell, width: Cell) -> Expr:
        return self.wind_load_loaded_chord + self.wind_load_unloaded_chord


class AreaWind(LateralRules):
    """S14 and S31: a pressure on the exposed area."""

    wind_pressure = Value(T("風圧（活荷重なし）", "Wind pressure without live load"), "pw", "pressure")
    wind_pressure_loaded = Value(T("風圧（活荷重あり）", "Wind pressure with live load"), "pwL", "pressure")
    leeward_factor = Value(T("風下側トラスの有効率", "Share of the wind on the leeward truss"), "kw", may_be_zero=True)
    vehicle_wind_height = Value(T("活荷重の受風高さ", "Height of traffic exposed to wind"), "hv", M, may_be_zero=True)

    def girder_wind(self, depth: Cell, girder: Cell, width: Cell) -> Expr:
        return maximum(self.wind_pressure * depth, self.wind_pressure_loaded * (depth + self.vehicle_wind_height))


class PerMetreWind(LateralRules):
    """From S39 on: formulas in the depth of the chords."""

    wind_base_loaded = Value(
        T("載荷弦の定数項（活荷重あり）", "Loaded chord, with live load: constant"), "", "line_load"
    )
    wind_min_loaded_chord = Value(T("載荷弦の風荷重の下限", "Least wind on the loaded chord"), "", "line_load")
    wind_min_unloaded_chord = Value(T("無載荷弦の風荷重の下限", "Least wind on the other chord"), "", "line_load")
    girder_wind_pressure = Value(T("桁橋の高さの係数", "Girder bridge: on its depth"), "", "pressure")
    girder_wind_min = Value(T("桁橋の風荷重の下限", "Girder bridge: least wind"), "", "line_load")
    wind_alone_increase = Value(T("許容応力度の割増し（風のみ）", "Increase of allowables: wind alone"))

    @property
    def increase_without_live_load(self) -> Cell:
        return self.wind_alone_increase

    def _at_least(self, upper: Expr, lower: Expr) -> OnChords:
        return maximum(upper, self.wind_min_unloaded_chord), maximum(lower, self.wind_min_loaded_chord)


class ChordWind(PerMetreWind):
    """S39."""

    wind_base = Value(T("載荷弦の定数項（活荷重なし）", "Loaded chord, no live load: constant"), "", "line_load")
    wind_chord_pressure = Value(
        T("弦材の高さの係数（活荷重なし）", "On the chord's depth, no live load"), "", "pressure"
    )
    wind_chord_pressure_loaded = Value(T("弦材の高さの係数（活荷重あり）", "The same, with live load"), "", "pressure")

    girder_wind_base = Value(T("桁橋の定数項", "Girder bridge: constant"), "", "line_load")

    def girder_wind(self, depth: Cell, girder: Cell, width: Cell) -> Expr:
        return maximum(self.girder_wind_base + self.girder_wind_pressure * girder, self.girder_wind_min)

    def wind(self, upper: Cell, lower: Cell, loaded: bool) -> OnChords:
        pressure = self.wind_chord_pressure_loaded if loaded else self.wind_chord_pressure
        return self._at_least(
            pressure * upper, (self.wind_base_loaded if loaded else self.wind_base) + pressure * lower
        )


class SolidityWind(PerMetreWind):
    """H2 and H14. A chord counts with the root of its depth times the truss's height."""

    wind_deck_pressure = Value(T("橋床の風圧（活荷重なし）", "On the floor, no live load"), "", "pressure")
    wind_deck_pressure_loaded = Value(T("橋床の風圧（活荷重あり）", "On the floor, with live load"), "", "pressure")
    wind_truss_pressure = Value(T("トラスの風圧（活荷重なし）", "On the truss, no live load"), "", "pressure")
    wind_truss_pressure_loaded = Value(T("トラスの風圧（活荷重あり）", "On the truss, with live load"), "", "pressure")

    girder_wind_relief = Value(T("桁橋の総幅の係数", "Girder bridge: relief for its width"), "", "pressure")
    girder_wind_pressure_min = Value(T("幅の広い桁橋の高さの係数", "Wide girder bridge: on its depth"), "", "pressure")

    def girder_wind(self, depth: Cell, girder: Cell, width: Cell) -> Expr:
        narrow = self.girder_wind_pressure * depth - self.girder_wind_relief * width
        return maximum(narrow, self.girder_wind_pressure_min * depth, self.girder_wind_min)

    def wind(self, upper: Cell, lower: Cell, floor: Cell, loaded: bool) -> OnChords:
        pressure = self.wind_truss_pressure_loaded if loaded else self.wind_truss_pressure
        deck = (
            self.wind_base_loaded + self.wind_deck_pressure_loaded * floor
            if loaded
            else self.wind_deck_pressure * floor
        )
        return self._at_least(pressure * upper, deck + pressure * lower)
