"""The bars of a reinforced-concrete girder or slab bridge."""

from dataclasses import dataclass

from xlgen.calc import Cell, Field, InputSheet, Number, T
from xlgen.calc.units import MM, M
from xlgen_layouts.chapters.slab.reinforcement import NOMINAL_DIAMETERS
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.form import Form

_SPACING = Number(50, 900)
_COMMON = (
    Field("main_bar_diameter", T("主鉄筋の径", "Diameter of the main bars"), "φm", Number(9, 51), MM),
    Field(
        "main_bar_height", T("下縁から主鉄筋の図心まで", "Soffit to the main bars' centroid"), "hs", Number(20, 400), MM
    ),
    Field(
        "bent_bar_share",
        T("折り曲げる主鉄筋の割合", "Share of the main bars bent up"),
        "kb'",
        Number(0, 0.8),
        absent_at_zero=True,
    ),
    Field(
        "bend_length",
        T("支点から折曲げ開始点まで", "Support to the first bend", id="support_to_the_first_bend"),
        "lb",
        Number(0.2, 12),
        M,
        hint=T(
            "この区間で 45° に等間隔に折り曲げるものとする",
            "The bars are taken to be bent up at 45°, evenly over this length",
        ),
    ),
    Field(
        "bar_loss",
        T("腐食による鉄筋の断面欠損率", "Share of the bars' area lost to corrosion"),
        "kr",
        Number(0, 0.6, typical=(0, 0.2)),
        default=0,
        absent_at_zero=True,
    ),
)
_STIRRUPS = (
    Field("stirrup_diameter", T("スターラップの径", "Diameter of the stirrups"), "φv", Number(6, 25), MM),
    Field("stirrup_legs", T("1組の脚の数", "Legs of one stirrup"), "nv", Number(2, 6, whole=True)),
    Field(
        "end_stirrup_spacing",
        T("スターラップの間隔（折曲げ区間）", "Stirrup spacing, among the bent bars"),
        "sv1",
        _SPACING,
        MM,
    ),
    Field("stirrup_spacing", T("スターラップの間隔（中央）", "Stirrup spacing, in the middle"), "sv2", _SPACING, MM),
)
_DISTRIBUTION = (
    Field("distribution_bar_diameter", T("配力鉄筋の径", "Diameter of the distribution bars"), "φd", Number(6, 32), MM),
    Field("distribution_bar_spacing", T("配力鉄筋の間隔", "Spacing of the distribution bars"), "sd", _SPACING, MM),
)


@dataclass(frozen=True)
class Stirrups:
    diameter: Cell
    legs: Cell
    end_spacing: Cell
    spacing: Cell


@dataclass(frozen=True)
class Bars:
    layout: Cell
    """A count in a beam, or a spacing in a slab."""
    diameter: Cell
    height: Cell
    bent_share: Cell
    bend_length: Cell
    loss: Cell
    stirrups: Stirrups | None
    across: tuple[Cell, Cell] | None
    """A slab's distribution bars: diameter and spacing."""
    yield_stress: Cell | None
    """Only where the edition checks the ultimate moment."""


def bar_inputs(inputs: InputSheet, code: Code, form: Form) -> Bars:
    if form.count:
        layout = Field("main_bar_count", T("主鉄筋の本数", "Main bars in a beam"), "ns", Number(2, 60, whole=True))
    else:
        inputs.note(NOMINAL_DIAMETERS)
        layout = Field("main_bar_spacing", T("主鉄筋の間隔", "Spacing of the main bars"), "sm", _SPACING, MM)
    amount, diameter, height, share, length, loss = map(inputs.add, (layout, *_COMMON))
    strength = inputs.add(_yield_field(code)) if code.ultimate.covers_reinforced else None
    if form.count:
        return Bars(
            amount, diameter, height, share, length, loss, Stirrups(*map(inputs.add, _STIRRUPS)), None, strength
        )
    size, spacing = map(inputs.add, _DISTRIBUTION)
    return Bars(amount, diameter, height, share, length, loss, None, (size, spacing), strength)


def _yield_field(code: Code) -> Field:
    low, high, usual = (200, 500, 295) if code.units.tf == 10 else (2000, 5000, 3000)
    hint = T("既定値は SD295 (SD30) を仮定している", "The default assumes SD295, formerly SD30")
    label = T("鉄筋の降伏点", "Yield stress of the bars")
    return Field("bar_yield", label, "σsy", Number(low, high), code.units.stress, usual, hint=hint)
