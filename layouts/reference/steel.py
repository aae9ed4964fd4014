"""Steel sections of two flanges and one or two webs. The x axis is parallel to the flanges."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from xlgen.solvers.polygons import SectionProperties, rectangle, section_properties
from xlgen_layouts.reference.code import Code, Grade, Inputs
from xlgen_layouts.reference.units import MM


@dataclass(frozen=True)
class Plates:
    is_box: bool
    flange_width: float
    flange_thickness: float
    web_height: float
    """Clear, between the flanges."""

    web_thickness: float

    @property
    def webs(self) -> list[tuple[float, float]]:
        """Each web's two faces."""
        edge, thickness = self.flange_width / 2, self.web_thickness
        if self.is_box:
            return [(-edge, thickness - edge), (edge - thickness, edge)]
        return [(-thickness / 2, thickness / 2)]

    @cached_property
    def properties(self) -> SectionProperties:
        edge, inside = self.flange_width / 2, self.web_height / 2
        outside = inside + self.flange_thickness
        flanges = [rectangle(-edge, edge, inside, outside), rectangle(-edge, edge, -outside, -inside)]
        return section_properties(flanges + [rectangle(left, right, -inside, inside) for left, right in self.webs])

    def thinned(self, loss: float) -> "Plates":
        return replace(self, flange_thickness=self.flange_thickness - loss, web_thickness=self.web_thickness - loss)


@dataclass(frozen=True)
class SteelSection:
    as_built: Plates
    """Gives the weight and the size."""

    corroded: Plates
    """Gives the strength and the stiffness."""

    grade: Grade
    unit_weight: float
    hole_area: float = 0.0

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
    def weight(self) -> float:
        """Per length."""
        return self.unit_weight * self.as_built.properties.area

    @property
    def side_width(self) -> float:
        """What the wind meets, whichever way the section is turned."""
        return max(self.as_built.properties.width, self.as_built.properties.depth)

    def slenderness(self, length: float) -> float:
        return length / self.properties.least_radius

    def column_allowable(self, length: float) -> float:
        return self.grade.column(self.slenderness(length))

    def plate_ratios(self) -> tuple[float, float, float, float]:
        """Width over thickness of a flange, its limit in compression, and the same of a web."""
        plates = self.corroded
        if plates.is_box:
            (_, left), (right, _) = plates.webs
            width, limit = right - left, self.grade.plate_ratio
        else:
            ((_, face),) = plates.webs
            width, limit = plates.flange_width / 2 - face, self.grade.outstand_ratio
        return width / plates.flange_thickness, limit, plates.web_height / plates.web_thickness, self.grade.plate_ratio

    def plate_usage(self) -> float:
        flange, flange_limit, web, web_limit = self.plate_ratios()
        return max(flange / flange_limit, web / web_limit)


def read_beam(inputs: Inputs, code: Code, prefix: str) -> SteelSection:
    """An I section without holes."""
    return _section(lambda name: inputs[f"{prefix}_{name}"], code, is_box=False)


def read_member(inputs: Inputs, code: Code, prefix: str, index: int | None = None) -> SteelSection:
    """A box or H section with holes; `index` picks one where the inputs are lists."""

    def value(name: str) -> Any:
        given = inputs[f"{prefix}_{name}"]
        return given if index is None else given[index]

    section = _section(value, code, is_box=value("shape") == "BOX")
    plates = section.corroded
    in_flanges = 2 * value("flange_holes") * plates.flange_thickness
    in_webs = len(plates.webs) * value("web_holes") * plates.web_thickness
    return replace(section, hole_area=inputs["hole_diameter"] * MM * (in_flanges + in_webs))


def _section(value: Callable[[str], Any], code: Code, is_box: bool) -> SteelSection:
    sizes = (value(name) * MM for name in ("flange_width", "flange_thickness", "web_height", "web_thickness"))
    plates = Plates(is_box, *sizes)
    grade = code.steel.grade(value("steel"))
    return SteelSection(plates, plates.thinned(value("corrosion") * MM), grade, code.materials.steel_unit_weight)
