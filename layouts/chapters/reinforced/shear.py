"""Shear in a concrete member: the stress where it has no shear bars, and the capacity where it has.

The stress of a cracked section is S/(b·j·d), with the code's j. Stirrups and bent bars act as the ties of a truss
with struts at 45°, which is textbook mechanics. Whether the concrete shares the shear with them is a code rule.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Const, Expr, Steps, T, maximum, sqrt
from xlgen_layouts.codes import Code


def uncracked_shear_stress(shear: Cell, area: Expr) -> Expr:
    """A rectangle's shear stress peaks at 1.5 times its mean."""
    return 1.5 * shear / area


def cracked_shear_stress(code: Code, shear: Cell, area: Expr, effective_share: Expr | float = 1) -> Expr:
    """The area times its effective share is b·d."""
    return shear / (code.substructure.shear_lever_ratio * area * effective_share)


@dataclass(frozen=True)
class Stirrups:
    area: Cell
    """This is the area of all the legs of one stirrup."""
    spacing: Cell


@dataclass(frozen=True)
class BentBars:
    """A share of the main bars, bent up at 45° and spread over a length of the member."""

    main_area: Cell
    share: Cell
    length: Cell


@dataclass(frozen=True)
class Web:
    width: Cell
    depth: Cell
    arm: Cell
    """This is the lever arm between the chords of the truss."""
    concrete_allowable: Cell
    bar_allowable: Cell
    stirrups: Stirrups | None = None
    bent_bars: BentBars | None = None


@dataclass(frozen=True)
class ShearCapacity:
    allowable: Cell
    concrete: Cell
    stirrups: Cell | None
    bent_bars: Cell | None
    web: Web

    def ultimate(self, yield_stress: Cell) -> Expr:
        """Returns the capacity when the shear bars yield."""
        by_bars = _by_bars(self.stirrups, self.bent_bars)
        return self.concrete if by_bars is None else self.concrete + by_bars * yield_stress / self.web.bar_allowable


def shear_capacity(steps: Steps, code: Code, web: Web) -> ShearCapacity:
    """Writes what the concrete and each kind of bar can carry, and the allowable shear that they give."""
    unit = code.units.force
    shares_with_bars = code.concrete_bridge.adds_concrete_shear
    height = web.depth if shares_with_bars else web.arm
    concrete = steps.step("Sc", T("コンクリート", "Concrete"), web.concrete_allowable * web.width * height, unit)
    stirrups = bent_bars = None
    if web.stirrups is not None:
        lifted = web.bar_allowable * web.stirrups.area * web.arm / web.stirrups.spacing
        stirrups = steps.step("Sv", T("スターラップ", "Stirrups"), lifted, unit)
    if web.bent_bars is not None:
        bent = web.bent_bars
        lifted = sqrt(Const(2)) * web.bar_allowable * bent.share * bent.main_area * web.arm / bent.length
        bent_bars = steps.step("Sb", T("折曲げ鉄筋", "Bent bars"), lifted, unit)
    by_bars = _by_bars(stirrups, bent_bars)
    allowed: Expr = concrete
    if by_bars is not None:
        allowed = concrete + by_bars if shares_with_bars else maximum(concrete, by_bars)
    return ShearCapacity(steps.step("Sa", T("許容せん断力", "Capacity"), allowed), concrete, stirrups, bent_bars, web)


def _by_bars(stirrups: Cell | None, bent_bars: Cell | None) -> Expr | None:
    if stirrups is None:
        return bent_bars
    return stirrups if bent_bars is None else stirrups + bent_bars
