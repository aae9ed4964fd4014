"""The first lateral frequency, by Rayleigh's method (textbook mechanics).

The assumed mode is the shape under the bridge's own weight acting sideways, and the result can only be too high. That
one shape is close to the true mode while the cables and the truss move together. Where they do not, either can swing
by itself at a lower frequency, and the book warns.
"""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Expr, T, all_of, settled, sqrt, total, where
from xlgen.calc.units import HZ, MM, ONE
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.suspension.selberg import Sway
from xlgen_layouts.suspension.structure import Structure

_LEAST_RATIO = 0.8
_GREATEST_RATIO = 1.1
"""Between these ratios of uc to us, the frequency was within 1% of finite elements in every bridge that was tried."""
_METHOD = T(
    "自重を横向きに載せたときの変位 us、uc をモードとして、レイリーの式 √(g·Σwi·u/Σwi·u²)/2π で求める。"
    "wi は吊構造とケーブルの単位長さ重量、u はその変位で、和は半支間の台形則による。",
    "Rayleigh's method, with the displacements us and uc under the bridge's own weight acting sideways. "
    "It is √(g·Σwi·u/Σwi·u²)/2π, where wi is the weight per length of the suspended structure or the cables, and u its "
    "displacement. The sums are trapezoidal, over half the span.",
)
_GUIDE = T(
    "島田ほかの式 (11.8) は半波の正弦を仮定する。ここではそれに代えて、セルベルグの級数で求めた変形をモードとする。",
    "Equation (11.8) of Shimada et al. assumes half a sine wave. The mode here is the shape from Selberg's series.",
)
_RANGE = T(
    "この方法は振動数を高めに与える。"
    f"支間中央の uc/us が {_LEAST_RATIO}～{_GREATEST_RATIO} であれば、誤差は約 1% 以内である。",
    f"The method errs on the high side, by up to about 1% if uc/us at midspan is from {_LEAST_RATIO} to "
    f"{_GREATEST_RATIO}.",
)
_WARNING = T(
    "ケーブルとトラスの横変位が異なるため、横方向の固有振動数は過大のおそれがある。",
    "The cables and the truss sway apart: the lateral frequency may be far too high.",
)


@dataclass(frozen=True)
class LateralVibration:
    frequency: Cell
    warning: Expr
    """It is empty while the method holds."""


def lateral_vibration(chapter: Chapter, bridge: Structure, sway: Sway, gravity: Cell) -> LateralVibration:
    """The sway's last load is the bridge's own weight."""
    truss = [of_point[-1] for of_point in sway.truss]
    cables = sway.cables_under_last_load
    units = bridge.code.units
    truss_weight = bridge.suspended_weight
    cable_weight = bridge.cable.weight
    chapter.section(T("横方向の固有振動数（参考）", "Lateral frequency", id="lateral_frequency"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§11.4.2"))
    chapter.note(_METHOD)
    works = [truss_weight * us + cable_weight * uc for us, uc in zip(truss, cables, strict=True)]
    energies = [truss_weight * us**2 + cable_weight * uc**2 for us, uc in zip(truss, cables, strict=True)]
    work = chapter.work(T("Σwi·u", "Σwi·u", id="work"), _trapezoidal_sum(works), units.force, key="rayleigh_work")
    energy = chapter.work(
        T("Σwi·u²", "Σwi·u²", id="energy"), _trapezoidal_sum(energies), units.moment, key="rayleigh_energy"
    )
    work = chapter.quote(work, "Σ1", T("重量と変位の積の和 Σwi·u", "Sum Σwi·u"))
    energy = chapter.quote(energy, "Σ2", T("重量と変位の2乗の積の和 Σwi·u²", "Sum Σwi·u²"))
    label = T("横方向の一次固有振動数", "First lateral frequency")
    frequency = chapter.step("fh", label, sqrt(gravity * work / energy) / (2 * PI), HZ, key="lateral_frequency")
    return LateralVibration(frequency, _warning(chapter, truss[-1], cables[-1]))


def _trapezoidal_sum(terms: list[Expr]) -> Expr:
    """The term at the support is zero, and the one at midspan counts half."""
    return total(*terms[:-1], terms[-1] / 2)


def _warning(chapter: Chapter, truss_at_midspan: Cell, cables_at_midspan: Cell) -> Expr:
    chapter.note(_RANGE)
    label = T("支間中央の変位の比 uc/us", "uc/us at midspan", id="sway_ratio")
    sway_ratio = chapter.work(label, cables_at_midspan.to(MM) / truss_at_midspan.to(MM), ONE)
    ratio = settled(
        chapter.step("uc/us", T("支間中央の変位の比", "Ratio at midspan"), sway_ratio, key="lateral_sway_ratio")
    )
    warning = where(all_of(ratio >= _LEAST_RATIO, ratio <= _GREATEST_RATIO), "", _WARNING)
    chapter.remark(warning)
    return warning
