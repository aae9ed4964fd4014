"""A pier's dimensions, and the parts that they make."""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Expr, InputSheet, T, all_of, maximum, minimum, sqrt
from xlgen.calc.units import M2
from xlgen_layouts.substructure.inputs import length
from xlgen_layouts.substructure.weights import FOOTING, Part

COLUMN = T("柱", "Column")
ALONG, ACROSS = T("橋軸方向", "Longitudinal"), T("直角方向", "Transverse")


@dataclass(frozen=True)
class Dimensions:
    along: Cell
    across: Cell
    footing: Cell
    stem: Cell
    thickness: Cell
    width: Cell
    """A circle's is its thickness."""
    cap_length: Cell
    cap_height: Cell
    cover: Cell


def dimension_inputs(inputs: InputSheet, kind: str) -> Dimensions:
    inputs.group(T("形状", "Outline"))
    along = length(
        inputs, "footing_along", T("フーチングの橋軸方向の幅", "Footing's length along the bridge"), "B1", 1.5, 30
    )
    across = length(
        inputs, "footing_across", T("フーチングの直角方向の幅", "Footing's length across it"), "B2", 1.5, 40
    )
    footing = length(inputs, "footing_thickness", T("フーチングの厚さ", "Thickness of the footing"), "hf", 0.3, 6)
    stem = length(inputs, "stem_height", T("柱の高さ（梁の下まで）", "Height of the column, to the cap"), "hs", 1, 30)
    label = (
        T("柱の直径", "Diameter of the column")
        if kind == "SUBSTPC"
        else T("柱の厚さ（橋軸方向）", "Column's thickness, along")
    )
    width = thickness = length(inputs, "stem_thickness", label, "D", 0.5, 8)
    if kind != "SUBSTPC":
        width = length(inputs, "stem_width", T("柱の全幅（直角方向）", "Column's overall width, across"), "b", 0.5, 30)
    mean = T("テーパーがあれば平均の高さ", "Its mean, if the cap tapers")
    return Dimensions(
        *(along, across, footing, stem, thickness, width),
        length(inputs, "cap_length", T("梁の長さ", "Length of the cap"), "lc", 0.5, 40),
        length(inputs, "cap_height", T("梁の高さ", "Height of the cap"), "hc", 0, 5, mean),
        length(inputs, "soil_cover", T("フーチング上の土の厚さ", "Soil over the footing"), "he", 0, 10),
    )


class Shape:
    def __init__(self, doc: Chapter, kind: str, given: Dimensions, water_level: Cell) -> None:
        self.given, self.kind, self._water = given, kind, water_level
        thickness, width = given.thickness, given.width
        doc.show(*dict.fromkeys(vars(given).values()))
        circle = PI * thickness**2 / 4
        areas = {"SUBSTPR": thickness * width, "SUBSTPC": circle, "SUBSTPO": circle + thickness * (width - thickness)}
        self.area = doc.step("Ac", T("柱の断面積", "Area of the column"), areas[kind], M2, key="stem_area")
        self.plan = doc.step("Af", T("フーチングの面積", "Area of the footing"), given.along * given.across, M2)
        self.seat_level = doc.step(
            "H0", T("橋座の高さ", "Level of the seat"), given.footing + given.stem + given.cap_height
        )
        doc.require(
            all_of(thickness <= given.along, width <= given.across),
            T("柱がフーチングからはみ出します", "the column overhangs the footing"),
        )
        doc.require(
            all_of(water_level <= given.footing + given.stem, given.cover <= given.stem),
            T("水位か土が梁に達します", "the water or the soil reaches the cap"),
        )
        if kind == "SUBSTPO":
            doc.require(
                thickness <= width,
                T("小判形の全幅が厚さより小さくなっています", "the oval is narrower than it is thick"),
            )

    def equivalent(self, is_along: bool) -> Expr:
        """The side of the rectangle of equal area."""
        if self.kind == "SUBSTPC":
            return sqrt(self.area)
        return self.given.thickness if is_along else self.area / self.given.thickness

    @property
    def stem_parts(self) -> list[Part]:
        given = self.given
        return [
            Part(COLUMN, self.area, given.stem, y=given.footing + given.stem / 2),
            Part(
                T("梁", "Cap"),
                given.thickness * given.cap_length,
                given.cap_height,
                y=self.seat_level - given.cap_height / 2,
            ),
        ]

    @property
    def footing_parts(self) -> list[Part]:
        return [Part(FOOTING, self.plan, self.given.footing, y=self.given.footing / 2)]

    @property
    def soil_parts(self) -> list[Part]:
        return [Part(T("柱のまわり", "Round the column"), self.plan - self.area, self.given.cover)]

    @property
    def buried_depth(self) -> Expr:
        """Of footing and soil under water."""
        return minimum(self._water, self.given.footing + self.given.cover)

    @property
    def wet_height(self) -> Expr:
        return maximum(self._water - self.given.footing, 0)

    @property
    def submerged_parts(self) -> list[Part]:
        return [
            Part(T("フーチングと土", "Footing and soil"), self.plan, self.buried_depth),
            Part(T("土より上の柱", "Column above the soil"), self.area, self._water - self.buried_depth),
        ]
