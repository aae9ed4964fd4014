"""The blue cells of a concrete book."""

from dataclasses import dataclass

from xlgen.calc import Cell, Field, InputSheet, Number, T
from xlgen.calc.units import MM, M
from xlgen_layouts.chapters.deck import Deck, Surface, deck_inputs, surface_inputs
from xlgen_layouts.chapters.frequency import measured_frequency_input
from xlgen_layouts.chapters.slab import Reinforcement, slab_inputs
from xlgen_layouts.chapters.slab.reinforcement import strength_field
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.form import Form
from xlgen_layouts.concrete.prestress.inputs import Prestress, prestress_inputs
from xlgen_layouts.concrete.reinforced.inputs import Bars, bar_inputs
from xlgen_layouts.concrete.shapes import Shape, shape_inputs

_SPANS = {"PCPOST": (10, 50), "RCTGD": (4, 30), "RCBAN": (2, 15)}
_PRETENSIONED_SPANS = 4, 26


@dataclass(frozen=True)
class CrossBeams:
    count: Cell
    thickness: Cell
    flange: Cell
    depth: Cell


@dataclass(frozen=True)
class Bridge:
    form: Form
    span: Cell
    spacing: Cell | None
    surface: Surface
    shape: Shape
    cross_beams: CrossBeams | None
    joints: Cell | None
    strength: Cell
    steel: Prestress | Bars
    slab_bars: Reinforcement | None
    measured_frequency: Cell

    @property
    def deck(self) -> Deck:
        assert isinstance(self.surface, Deck)
        return self.surface


def bridge_inputs(inputs: InputSheet, code: Code, form: Form) -> Bridge:
    inputs.group(T("支間と主桁の配置", "Span and girders") if form.count else T("支間", "Span"))
    span = inputs.add(Field("span", T("支間長", "Span"), "L", Number(*_SPANS.get(form.kind, _PRETENSIONED_SPANS)), M))
    spacing = None
    if form.count:
        domain = Number(0.6, 4) if form.has_deck_slab else Number(0.2, 1.2)
        spacing = inputs.add(Field("girder_spacing", T("主桁間隔", "Girder spacing"), "s", domain, M))
    measured = measured_frequency_input(inputs)
    code.add_options(inputs, has_stringers=False, has_rc_slab=form.kind == "RCTGD" or _has_slab_wheel(code, form))
    surface = deck_inputs(inputs, code) if form.has_deck_slab else surface_inputs(inputs, code)
    shape = shape_inputs(inputs, form, surface)
    cross_beams = _cross_beams(inputs, form, shape) if form.has_cross_beams else None
    joints = inputs.add(_JOINTS) if form.pretensioned else None
    slab_bars = slab_inputs(inputs, code, simple=form.count == 2) if form.kind == "RCTGD" else None
    steel: Prestress | Bars
    if form.prestressed:
        steel = prestress_inputs(inputs, code, form)
        strength = steel.concrete.girder
    else:
        inputs.group(T("主鉄筋とせん断補強", "Main bars and shear bars"))
        strength = slab_bars.strength if slab_bars else inputs.add(strength_field(code))
        steel = bar_inputs(inputs, code, form)
    return Bridge(form, span, spacing, surface, shape, cross_beams, joints, strength, steel, slab_bars, measured)


def _has_slab_wheel(code: Code, form: Form) -> bool:
    """Whether heavy traffic raises the wheel on a prestressed slab."""
    return form.has_deck_slab and code.slab.knows("heavy_slab_factor")


_JOINTS = Field(
    "joint_stiffness",
    T("目地を含む横方向の剛性の比", "Share of the stiffness that the joints keep"),
    "kj",
    Number(0.02, 1, typical=(0.05, 1)),
    default=1,
    hint=T(
        "健全な目地は 1。間詰めや横締めが傷んでいれば小さくする",
        "1 for sound joints. Lower it where the fill or the transverse prestress has decayed",
    ),
)


def _cross_beams(inputs: InputSheet, form: Form, shape: Shape) -> CrossBeams:
    inputs.group(T("中間横桁", "Cross beams between the supports"))
    least = 0 if form.kind == "RCTGD" else 1
    fields = [
        Field(
            "cross_beam_count",
            T("中間横桁の本数（等間隔）", "Cross beams, equally spaced"),
            "nq",
            Number(least, 8, whole=True, typical=(least, 5)),
        ),
        Field("cross_beam_thickness", T("横桁の厚さ", "Thickness of a cross beam"), "tq", Number(100, 1200), MM),
        Field(
            "cross_beam_flange",
            T("横桁のフランジの有効幅", "Effective flange of a cross beam"),
            "bq0",
            Number(0.2, 6),
            M,
        ),
    ]
    if form.has_deck_slab:
        label = T("横桁の高さ（床版上面から）", "Depth of a cross beam, with the slab")
        fields.append(Field("cross_beam_depth", label, "hq", Number(200, 3000), MM))
    count, thickness, flange, *depth = map(inputs.add, fields)
    return CrossBeams(count, thickness, flange, depth[0] if depth else shape.depth)
