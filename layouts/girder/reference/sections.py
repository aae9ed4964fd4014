"""The steel section of a main girder, welded or riveted."""

from dataclasses import dataclass
from typing import NamedTuple

from xlgen.solvers.polygons import SectionProperties, rectangle, section_properties
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.rules.steel import FreeFlange, Grade, PlateRatios
from xlgen_layouts.reference.steel import SectionReader
from xlgen_layouts.reference.units import MM


class Flange(NamedTuple):
    width: float
    area: float
    outstand: float
    """Over the thickness."""

    net_share: float = 1.0


@dataclass(frozen=True)
class GirderSection:
    """Everything is after corrosion, unless its name says otherwise."""

    key: str
    grade: Grade
    as_built: SectionProperties
    properties: SectionProperties
    top: Flange
    bottom: Flange
    web_height: float
    web_thickness: float
    web_ratio: float
    corrosion: float

    @property
    def inertia(self) -> float:
        return self.properties.inertia_x

    @property
    def web_area(self) -> float:
        return self.web_height * self.web_thickness

    @property
    def clear_height(self) -> float:
        return self.web_ratio * self.web_thickness

    @property
    def top_distance(self) -> float:
        """From the centroid."""
        return self.properties.depth - self.properties.centroid_height

    @property
    def bottom_distance(self) -> float:
        return self.properties.centroid_height

    def compression_allowable(self, flange: Flange, unbraced_length: float | None = None) -> float:
        """Without a length, the slab holds the flange."""
        plates = PlateRatios(flange.outstand, 0.0)
        if unbraced_length is None:
            return self.grade.bending_compression(plates, None)
        free = FreeFlange(unbraced_length / flange.width, self.web_area / flange.area)
        return self.grade.bending_compression(plates, free)


class _Plate(NamedTuple):
    width: float
    height: float


def read_welded(code: Code, key: str) -> GirderSection:
    def size(name: str) -> float:
        return code.values[f"{key}_{name}"] * MM

    def plates(loss: float) -> list[_Plate]:
        """From the bottom up."""
        bottom, top = (_Plate(size(f"{side}_width"), size(f"{side}_thickness") - loss) for side in ("bottom", "top"))
        return [bottom, _Plate(size("web_thickness") - loss, size("web_height")), top]

    bottom, web, top = corroded = plates(size("corrosion"))
    return GirderSection(
        key,
        code.steel.grade(code.values.inputs[f"{key}_steel"]),
        as_built=_stacked(plates(0.0)),
        properties=_stacked(corroded),
        top=_welded_flange(top, web),
        bottom=_welded_flange(bottom, web),
        web_height=web.height,
        web_thickness=web.width,
        web_ratio=web.height / web.width,
        corrosion=size("corrosion"),
    )


def read_riveted(code: Code, key: str) -> GirderSection:
    section = SectionReader(code.values.inputs, code, is_riveted=True).beam(key)
    shape = section.corroded
    flange = Flange(section.width, shape.flange_area, shape.plate_ratios.outstand, section.net_flange_share)
    return GirderSection(
        key,
        section.grade,
        as_built=section.as_built.properties,
        properties=shape.properties,
        top=flange,
        bottom=flange,
        web_height=shape.web_height,
        web_thickness=shape.web_thickness,
        web_ratio=shape.web_ratio,
        corrosion=code.values[f"{key}_corrosion"] * MM,
    )


def _stacked(plates: list[_Plate]) -> SectionProperties:
    outlines, level = [], 0.0
    for width, height in plates:
        outlines.append(rectangle(-width / 2, width / 2, level, level + height))
        level += height
    return section_properties(outlines)


def _welded_flange(plate: _Plate, web: _Plate) -> Flange:
    return Flange(plate.width, plate.width * plate.height, (plate.width - web.width) / 2 / plate.height)
