"""The inputs for the slab's concrete and bars."""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Expr, Field, InputSheet, Number, T
from xlgen.calc.units import MM
from xlgen_layouts.codes import Code

SLAB = T("床版", "Slab", id="slab")
NOMINAL_DIAMETERS = T(
    "異形鉄筋は公称直径を入力する（D13 は 12.7、D16 は 15.9、D19 は 19.1、D22 は 22.2）。",
    "Give deformed bars by their nominal diameter: D13 is 12.7, D16 15.9, D19 19.1 and D22 22.2.",
)
PLACES = {
    "cantilever": T("片持部", "Cantilever", id="cantilever"),
    "span": T("支間部", "Span", id="span"),
    "support": T("支点部", "Support", id="support"),
    "distribution": T("配力鉄筋方向", "Distribution", id="distribution"),
}
_DISTRIBUTION_BARS = T("配力鉄筋", "Distribution", id="distribution")
_COVER = Field(
    "slab_cover", T("芯かぶり（鉄筋中心まで）", "Face to the centre of the bars"), "d'", Number(15, 100), MM, 30
)
_COMPRESSION_RATIO = Field(
    "compression_bar_ratio",
    T("圧縮鉄筋の引張鉄筋に対する比", "Compression bars over tension bars"),
    "kb",
    Number(0, 1),
    default=0.5,
)
_DIAMETER = Field("bar_diameter", T("鉄筋径", "Bar diameter"), "φ", Number(6, 32), MM, 16)
_SPACING = Field("bar_spacing", T("間隔", "Spacing"), "sb", Number(50, 600), MM, 125)


@dataclass(frozen=True)
class Bars:
    """One layer of equal bars."""

    diameter: Cell
    spacing: Cell

    def area(self, strip: Cell) -> Expr:
        return PI * self.diameter**2 / 4 * strip / self.spacing


@dataclass(frozen=True)
class Reinforcement:
    strength: Cell
    cover: Cell
    compression_ratio: Cell
    bars: dict[str, Bars]
    """The tension bars, by the keys of PLACES."""


def strength_field(code: Code) -> Field:
    tf = code.units.tf
    label = T("コンクリートの設計基準強度", "Concrete strength", id="concrete_strength")
    return Field("concrete_strength", label, "σck", Number(90 / tf, 600 / tf), code.units.stress, 210 / tf)


def slab_inputs(inputs: InputSheet, code: Code, simple: bool = False) -> Reinforcement:
    """A `simple` slab lies on two beams, and so has no bars over an inner one."""
    inputs.group(T("床版のコンクリートと鉄筋", "Concrete and bars of the slab"))
    strength = inputs.add(strength_field(code))
    cover = inputs.add(_COVER)
    compression_ratio = inputs.add(_COMPRESSION_RATIO)
    inputs.note(NOMINAL_DIAMETERS)
    places = {place: name for place, name in PLACES.items() if not (simple and place == "support")}
    rows = inputs.table(T("鉄筋", "Bars"), places, [_DIAMETER, _SPACING])
    bars = {place: Bars(diameter, spacing) for place, (diameter, spacing) in zip(places, rows, strict=True)}
    return Reinforcement(strength, cover, compression_ratio, bars)


def show_bars(chapter: Chapter, steel: Reinforcement) -> None:
    """Lists the slab's bars among the design conditions."""
    chapter.show(steel.cover, steel.compression_ratio)
    chapter.note(
        T(
            "鉄筋の材質は指定せず、許容応力度は床版の章に示す値による。",
            "No grade of bar is given. The slab's chapter states their allowable stress.",
        )
    )
    with chapter.table(T("床版の使用鉄筋", "Bars of the slab", id="bars_of_the_slab"), T("位置", "Place")) as table:
        for place, bars in steel.bars.items():
            row = table.row(_DISTRIBUTION_BARS if place == "distribution" else PLACES[place])
            row.quote(bars.diameter)
            row.quote(bars.spacing)
