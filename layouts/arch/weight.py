"""The steel in an arch bridge."""

from xlgen.calc import Cell, Chapter, Expr, Operand, T, Words, logarithm, sqrt
from xlgen_layouts.arch.form import NAMES
from xlgen_layouts.arch.model import Model
from xlgen_layouts.arch.sections import Sections
from xlgen_layouts.chapters.floor_system import FloorConditions, FloorLoads, compare_weights, floor_weight, weigh


def steel_weight(
    doc: Chapter, model: Model, sections: Sections, given: FloorConditions, floor: FloorLoads
) -> tuple[Cell, Cell]:
    code, bridge, shape, form = model.code, model.bridge, model.bridge.geometry, model.bridge.form
    panels = shape.panels
    in_floor = floor_weight(doc, code, given, floor, shape.span, panels + 1)
    doc.section(T("主構の鋼重", "Steel in the arches", id="steel_in_the_arches"))
    doc.guide(
        T(
            "断面から鋼重を積み上げ、仮定鋼重と比べる。",
            "The steel is added up from the sections, to compare with the assumed weight.",
        )
    )
    if shape.side_span is not None:
        doc.note(
            T(
                "側径間の床組は、鋼重にも仮定鋼重にも含めない。",
                "The side spans' floor is in neither the steel weight nor the assumed one.",
            )
        )
    whole, middle = (
        _arc(doc, model, mark, name, share)
        for mark, name, share in (
            ("a", T("リブの全長", "Length of the rib"), 1),
            ("m", T("中央の 3/4 の長さ", "Of its middle three quarters"), 0.75),
        )
    )
    areas = {key: section.outline.area for key, section in (sections.members | sections.beams).items()}
    lengths: dict[str, tuple[Operand, Expr]] = {"rib": (2, middle), "rib_end": (2, whole - middle)}
    lengths |= {key: (2, shape.span) for key in ("tie", "girder") if key in areas}
    if shape.side_span is not None:
        lengths["side_girder"] = 4, shape.side_span
    if shape.clearance is None:
        lengths["hanger"] = 2 * (panels - 1), 2 * shape.rise * (panels + 1) / (3 * panels)
    else:
        lengths["post"] = 2 * (panels + 1), shape.clearance + shape.rise * (panels + 2) / (3 * panels)
    parts = [
        (
            NAMES[key] + (T("（平均長）", ", mean", id=" mean") if key == form.vertical else ""),
            count,
            length,
            areas[key],
        )
        for key, (count, length) in lengths.items()
    ]
    bare = weigh(doc, code, T("部材の鋼重", "Steel in the members", id="steel_in_the_members"), parts)
    in_arches = doc.step(
        "Gt",
        T("割増しを含む鋼重", "With bracing and details"),
        bridge.assumed.detail_factor * bare,
        key="truss_steel_weight",
    )
    return compare_weights(doc, code, bridge, shape.span, in_floor + in_arches)


def _arc(doc: Chapter, model: Model, mark: str, name: Words, share: float) -> Cell:
    """Of that share of the span, about the crown."""
    slope = doc.step(
        f"t{mark}",
        T("支点の勾配", "Slope at the springing") if share == 1 else T("1/8 点の勾配", "Slope at the eighth point"),
        4 * share * model.ratio,
        decimals=4,
    )
    secant = sqrt(1 + slope**2)
    return doc.step(f"L{mark}", name, share * model.span * (secant + logarithm(slope + secant) / slope) / 2)
