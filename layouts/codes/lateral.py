"""Wind and earthquake, and the increase of allowable stresses under them."""

from xlgen.calc import T
from xlgen.calc.units import M
from xlgen_layouts.codes.values import Rules, Value


class LateralRules(Rules):
    subject = T("風と地震", "Wind and earthquake")

    wind_pressure = Value(T("風圧（活荷重なし）", "Wind pressure without live load"), "pw", "pressure")
    wind_pressure_loaded = Value(T("風圧（活荷重あり）", "Wind pressure with live load"), "pwL", "pressure")
    leeward_factor = Value(T("風下側トラスの有効率", "Share of the wind on the leeward truss"), "kw", may_be_zero=True)
    vehicle_wind_height = Value(T("活荷重の受風高さ", "Height of traffic exposed to wind"), "hv", M, may_be_zero=True)
    seismic_coefficient = Value(T("水平震度", "Horizontal seismic coefficient"), "kh")
    wind_increase = Value(T("許容応力度の割増し（風）", "Increase of allowables: wind"))
    seismic_increase = Value(T("許容応力度の割増し（地震）", "Increase of allowables: earthquake"))
