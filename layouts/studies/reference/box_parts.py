"""BOXDIAPH's section and diaphragm, from the book's inputs, in kN and m."""

from xlgen.solvers import diaphragms
from xlgen.solvers.box_section import BoxSection
from xlgen.solvers.diaphragms import Diaphragm
from xlgen_layouts.reference.units import CM, INTERNATIONAL, MM
from xlgen_layouts.reference.values import Inputs

STRESS = INTERNATIONAL.stress / INTERNATIONAL.force
"""1 N/mm² in kN/m²."""


def box_section(inputs: Inputs) -> BoxSection:
    def flange(name: str) -> tuple[float, float]:
        width = max(inputs[f"{name}_width"], inputs["box_width"])
        return width, inputs[f"{name}_thickness"] * MM

    web_thickness = inputs["web_thickness"] * MM
    return BoxSection(inputs["box_width"], inputs["box_height"], flange("top"), flange("bottom"), web_thickness)


def box_diaphragm(inputs: Inputs) -> tuple[Diaphragm, float]:
    """Returns the diaphragm, and the thickness, area or section modulus that turns its action into a stress."""
    width = inputs["box_width"]
    height = inputs["box_height"]
    modulus = inputs["steel_modulus"] * STRESS
    kind = inputs["diaphragm_type"]
    match kind:
        case "PLATE":
            thickness = inputs["diaphragm_thickness"] * MM
            return diaphragms.plate(width, height, inputs["shear_modulus"] * STRESS * thickness), thickness
        case "X" | "V":
            area = inputs["brace_area"] * CM**2
            bracing = diaphragms.cross_bracing if kind == "X" else diaphragms.vee_bracing
            return bracing(width, height, modulus * area), area
        case "FRAME":
            members = {name: modulus * inputs[f"frame_{name}_inertia"] * CM**4 for name in ("top", "bottom", "web")}
            return diaphragms.frame(width, height, **members), inputs["frame_modulus"] * CM**3
    raise ValueError(f"no reference for a diaphragm of type {kind}")
