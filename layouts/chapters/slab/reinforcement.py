"""The slab's concrete and bars."""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Expr, Field, InputSheet, Number, T
from xlgen.calc.units import MM
from xlgen_layouts.codes import Code

SLAB = T("床版", "Slab")
NOMINAL_DIAMETERS = T(
    "異形鉄筋は公称直径を入力する（D13 は 12.7、D16 は 15.9、D19 は 19.1、D22 は 22.2）。",
    "Give deformed bars by their nominal diameter: D13 is 12.7, D16 15.9, D19 19.1 and D22 22.2.",
)
PLACES = {
    "cantilever": T("片持部", "Cantilever"),
    "span": T("支間部", "Span"),
    "support": T("支点部", "Support"),
    "distribution": T("配力鉄筋方向", "Distribution"),
}


@dataclass(frozen=True)
class Reinforcement:
    strength: Cell
    cover: Cell
    compression_ratio: Cell
    bars: dict[str, tuple[Cell, Cell]]
    """Diameter and spacing, by place."""


def strength_field(code: Code) -> Field:
    label, tf = T("コンクリートの圧縮強度", "Concrete strength"), code.units.tf
    return Field("concrete_strength", label, "σ28", Number(90 / tf, 600 / tf), code.units.stress, 210 / tf)


def slab_inputs(inputs: InputSheet, code: Code, simple: bool = False) -> Reinforcement:
    inputs.group(T("床版のコンクリートと鉄筋", "Concrete and bars of the slab"))
    cover = Field(
        "slab_cover", T("縁から鉄筋中心まで", "Face to the centre of the bars"), "d'", Number(15, 100), MM, 30
    )
    ratio = Field(
        "compression_bar_ratio",
        T("圧縮鉄筋の引張鉄筋に対する比", "Compression bars over tension bars"),
        "kb",
        Number(0, 1),
        default=0.5,
    )
    cells = [inputs.add(field) for field in (strength_field(code), cover, ratio)]
    fields = [
        Field("bar_diameter", T("鉄筋径", "Bar diameter"), "φ", Number(6, 32), MM, 16),
        Field("bar_spacing", T("間隔", "Spacing"), "sb", Number(50, 600), MM, 125),
    ]
    inputs.note(NOMINAL_DIAMETERS)
    places = {place: name for place, name in PLACES.items() if not (simple and place == "support")}
    rows = inputs.table(T("鉄筋", "Bars"), places, fields)
    return Reinforcement(
        cells[0], cells[1], cells[2], {place: (row[0], row[1]) for place, row in zip(places, rows, strict=True)}
    )


def bar_area(diameter: Cell, spacing: Cell, strip: Cell) -> Expr:
    return PI * diameter**2 / 4 * strip / spacing
