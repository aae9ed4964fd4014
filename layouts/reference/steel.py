"""A steel section: its shape before and after corrosion, its holes and its grade."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypedDict

from xlgen.solvers.polygons import SectionProperties
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.rules.steel import FreeFlange, Grade, PlateRatios
from xlgen_layouts.reference.shapes import Holes, Riveted, Shape, Welded
from xlgen_layouts.reference.units import MM
from xlgen_layouts.reference.values import Inputs

_WEBS = {"H": 1, "BOX": 2, "PI": 2, "II": 2}
_FLANGE_PLATES = {"H": 2, "BOX": 2, "PI": 1, "II": 0}


@dataclass(frozen=True)
class SteelSection:
    as_built: Shape
    """This shape gives the weight and the size."""

    corroded: Shape
    """This shape gives the strength and the stiffness."""

    grade: Grade
    unit_weight: float
    hole_area: float
    stiffeners: int = 0
    """The number along each plate that is held at both edges. They divide its width, and add no area."""

    @property
    def plate_ratios(self) -> PlateRatios:
        ratios = self.corroded.plate_ratios
        return ratios._replace(held=ratios.held / (self.stiffeners + 1))

    @property
    def properties(self) -> SectionProperties:
        return self.corroded.properties

    @property
    def area(self) -> float:
        return self.properties.area

    @property
    def net_area(self) -> float:
        return self.area - self.hole_area

    @property
    def net_flange_share(self) -> float:
        """The share of a flange that the holes leave, in a symmetric beam whose holes are all in its flanges."""
        return 1 - self.hole_area / 2 / self.corroded.flange_area

    @property
    def weight(self) -> float:
        """The weight per length."""
        return self.unit_weight * self.as_built.properties.area

    @property
    def width(self) -> float:
        return self.as_built.properties.width

    @property
    def depth(self) -> float:
        return self.as_built.properties.depth

    @property
    def side_width(self) -> float:
        """The width that the wind meets, whichever way the section is turned."""
        return max(self.width, self.depth)

    @property
    def least_radius(self) -> float:
        """Corrosion is not allowed to raise it."""
        return min(shape.properties.least_radius for shape in (self.corroded, self.as_built))

    def slenderness(self, length: float) -> float:
        return length / self.least_radius

    def plate_usage(self) -> float:
        """Returns the greatest of the plates' width-to-thickness ratios, each over its limit in compression."""
        pairs = zip(self.plate_ratios, self.grade.plate_limits, strict=True)
        return max(ratio / limit for ratio, limit in pairs)

    def bent_plate_usage(self) -> float:
        """Returns `plate_usage` for bending about x, in which a single central web has a girder's limit."""
        as_girder = self.plate_ratios.held / self.grade.web_ratio_limit
        if self.corroded.web_count == 1:
            return max(as_girder, self.plate_ratios.outstand / self.grade.outstand_limit)
        return max(as_girder, self.plate_usage())

    def amplification(self, force: float, inertia: float, length: float) -> float:
        """Returns the factor by which a compressive force enlarges a moment."""
        return 1 / max(1 - force / self.grade.euler_load(inertia, length), 0.01)

    def column_allowable(self, length: float) -> float:
        return self.grade.column(self.slenderness(length), self.plate_ratios)

    def beam_column_allowable(self) -> float:
        """Returns the limit in bending of a member that is held all along, and whose webs are compressed too."""
        return self.grade.bending_compression(self.plate_ratios, None)

    def portal_beam_allowable(self, unbraced_length: float) -> float:
        """Returns the limit in bending about x, which does not put a single central web in uniform compression."""
        ratios = self.corroded.plate_ratios
        compressed = ratios._replace(held=0.0) if self.corroded.web_count == 1 else ratios
        return self.grade.bending_compression(compressed, self._free_flange(unbraced_length))

    def beam_allowable(self, unbraced_length: float | None = None) -> float:
        """Returns the limit on a symmetric beam's gross section, which is the lesser of what its two flanges allow."""
        flange_only = self.corroded.plate_ratios._replace(held=0.0)
        compression = self.grade.bending_compression(flange_only, self._free_flange(unbraced_length))
        return min(compression, self.grade.tension * self.net_flange_share)

    def _free_flange(self, unbraced_length: float | None) -> FreeFlange | None:
        if unbraced_length is None:
            return None
        return FreeFlange(unbraced_length / self.width, self.corroded.web_area / self.corroded.flange_area)


class _Plates(TypedDict):
    web_count: int
    flange_count: int
    flange_width: float
    flange_thickness: float
    web_height: float
    web_thickness: float


@dataclass(frozen=True)
class SectionReader:
    """Reads the sections of a bridge that is either all welded or all riveted."""

    inputs: Inputs
    code: Code
    is_riveted: bool

    def beam(self, prefix: str) -> SteelSection:
        """Reads an I section. Only a riveted one has holes, and only in its flanges."""
        value = self._reader(prefix, None)
        holes = Holes(flange=value("flange_holes"), angle=value("angle_holes")) if self.is_riveted else Holes()
        return self._section(value, "H", holes)

    def member(self, prefix: str, index: int | None = None) -> SteelSection:
        """`index` picks one where the inputs are lists."""
        value = self._reader(prefix, index)
        holes = Holes(value("flange_holes"), value("web_holes"), value("angle_holes") if self.is_riveted else 0)
        return self._section(value, value("shape"), holes)

    def _reader(self, prefix: str, index: int | None) -> Callable[[str], Any]:
        def value(name: str) -> Any:
            given = self.inputs[f"{prefix}_{name}"]
            return given if index is None else given[index]

        return value

    def _section(self, value: Callable[[str], Any], shape: str, holes: Holes) -> SteelSection:
        as_built = self._shape(value, shape)
        corroded = as_built.thinned(value("corrosion") * MM)
        hole_area = self.inputs["hole_diameter"] * MM * corroded.pierced_thickness(holes) if any(holes) else 0.0
        grade = self.code.steel.grade(value("steel"))
        return SteelSection(as_built, corroded, grade, self.code.materials.steel_unit_weight, hole_area)

    def _shape(self, value: Callable[[str], Any], shape: str) -> Shape:
        plates = _Plates(
            web_count=_WEBS[shape],
            flange_count=_FLANGE_PLATES[shape],
            flange_width=value("flange_width") * MM,
            flange_thickness=value("flange_thickness") * MM,
            web_height=value("web_height") * MM,
            web_thickness=value("web_thickness") * MM,
        )
        if self.is_riveted:
            return Riveted(**plates, angle_leg=value("angle_leg") * MM, angle_thickness=value("angle_thickness") * MM)
        return Welded(**plates)
