"""The live load of a main truss at its worst on the adverse part of an influence line.

The adverse part is a triangle, or a triangle with one more bend. A line load stands on its peak, a patch stands where
the ordinates at its ends are equal, and a vehicle in a crowd has its rear axle on the peak. The loads are code rules.
Their placing is textbook mechanics, and its closed forms for the bent line are derived here.
"""

from xlgen_layouts.chapters.line_loading.crowd import CrowdLoad
from xlgen_layouts.chapters.line_loading.lanes import LineLoad, PatchLoad
from xlgen_layouts.chapters.line_loading.parts import GirderLoad, Part, Sides

__all__ = ["CrowdLoad", "GirderLoad", "LineLoad", "Part", "PatchLoad", "Sides"]
