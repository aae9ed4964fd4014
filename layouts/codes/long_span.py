"""Rules and values for suspension bridges and arches."""

from xlgen.calc import T
from xlgen_layouts.codes.sources import TRANSCRIPTION, USUAL, taken_from
from xlgen_layouts.codes.values import SURE, UNSURE, Cited, Rules, Value, cited


class LongSpanRules(Rules):
    subject = T("温度変化・ケーブル・長支間の橋", "Suspension bridges and arches")

    temperature_range = Value(T("温度変化 (±℃)", "Change of temperature, ±°C"), "ΔT", may_be_zero=True)
    sun_difference = Value(T("リブとタイの温度差 (℃)", "Rib warmer or colder than the tie, °C"), "ΔT", may_be_zero=True)
    thermal_expansion = Value(T("線膨張係数 (1/℃)", "Thermal expansion, per °C"), "αT")
    temperature_increase = Value(T("許容応力度の割増し（温度）", "Increase of allowables: temperature"))
    wind_temperature_increase = Value(T("許容応力度の割増し（風と温度）", "Increase: wind and temperature"))
    cable_safety_factor = Value(T("主ケーブルの安全率", "Safety factor of a main cable"))
    hanger_safety_factor = Value(T("ハンガーの安全率", "Safety factor of a hanger"))
    cable_wind_pressure = Value(T("ケーブルの風圧", "Wind pressure on a cable"), "pwc", "pressure", may_be_zero=True)
    suspension_deflection_divisor = Value(T("吊橋の許容たわみ L/a の a", "Suspension bridge's deflection L/a: a"))
    arch_deflection_divisor = Value(T("アーチの許容たわみ L/a の a", "Allowable deflection of an arch L/a: a"))


_CABLES = cited(SURE, cable_safety_factor=3, hanger_safety_factor=3.5)
_DEFLECTIONS = {"suspension_deflection_divisor": 350, "arch_deflection_divisor": 600}
_TEMPERATURES = {"temperature_range": 30, "sun_difference": 15}
_INCREASES = {"temperature_increase": 1.15, "wind_temperature_increase": 1.35}

S39: dict[str, Cited] = {
    **cited(taken_from("H14"), **_TEMPERATURES),
    **cited(SURE, **_INCREASES),
    **_CABLES,
    **cited(USUAL, cable_wind_pressure=0.15),
    **cited(taken_from("H2"), **_DEFLECTIONS),
}
S31 = S39 | cited(UNSURE, temperature_range=30, **_INCREASES)
H2 = S39 | cited(taken_from("H14"), **_INCREASES) | cited(TRANSCRIPTION, **_DEFLECTIONS)
H14 = S39 | cited(SURE, **_TEMPERATURES, **_DEFLECTIONS) | cited(USUAL, cable_wind_pressure=1.5)
