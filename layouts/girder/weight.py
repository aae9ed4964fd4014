"""The weight of the steel, and the bending stiffness of the whole bridge."""

from xlgen.calc import Cell, Chapter, Expr, Operand, T, Words
from xlgen.calc.units import M
from xlgen_layouts.chapters.steel_weight import against_assumed
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.girder.conditions import Conditions
from xlgen_layouts.girder.form import SUPPORT_TENTHS, Girder
from xlgen_layouts.girder.inputs import BRACES, CROSS_BEAM, Bridge


def steel_weight(
    doc: Chapter, code: Code, bridge: Bridge, given: Conditions, braces: dict[str, Cell]
) -> tuple[Cell, Cell]:
    form, geometry, whole, count = bridge.form, bridge.geometry, given.lengths.whole, given.supports.count
    doc.section(T("鋼重", "Steel weight", id="steel_weight"))
    doc.guide(
        T(
            "断面から鋼重を積み上げ、仮定鋼重と比べる。",
            "The steel is added up from the sections, to compare with the assumed weight.",
        )
    )
    doc.cite(EXCELSOFT.at("§7.5.7"))
    second = doc.step(
        "L2", T("支間部以外の断面の長さ", "Length of a girder's second section"), _second_length(doc, bridge, whole), M
    )
    bays = doc.step(
        "nb",
        T("対傾構の間の数（端数を残した概算）", "Spaces between bracings, an estimate that is not rounded"),
        whole / geometry.bracing_spacing,
        decimals=2,
    )
    members: list[tuple[Words, Operand, Expr, Cell]] = [
        (
            part.name,
            2 if part.girder == "edge" else count - 2,
            whole - second if part.zone == "girder" else second,
            outline.area,
        )
        for part, outline in given.outlines.items()
    ]
    if given.cross_beam:
        members.append((CROSS_BEAM, form.spans, (count - 1) * geometry.spacing, given.cross_beam.area))
    frames = 2 * (bays + 1) * (count - 1)
    members += [
        (name, 2 * bays if key == "lateral" else frames, braces[key], bridge.braces[key][0])
        for key, name in BRACES.items()
    ]
    with doc.table(
        T("部材の重量", "Weights of the members", id="weights_of_the_members"), T("部材", "Member")
    ) as table:
        for name, number, length, area in members:
            row = table.row(name)
            metres = row.step("nm", T("本数", "Number"), number, decimals=1) * row.step(
                "lm", T("長さ", "Length"), length, M
            )
            row.step(
                "G",
                T("重量", "Weight"),
                metres * row.quote(area, "A0", T("断面積", "Area")) * code.materials.steel_unit_weight,
                code.units.force,
            )
        bare = table.total("G")
    assumed = bridge.weights.assumed_steel * bridge.deck.between_curbs * whole
    return against_assumed(doc, bridge.weights.detail_factor * bare, assumed, code.units.force)


def _second_length(doc: Chapter, bridge: Bridge, whole: Cell) -> Expr:
    spans, change = bridge.geometry.spans, bridge.geometry.section_change
    if change is not None:
        return 2 * change
    first, last = (
        doc.quote(spans[0], "la", T("最初の支間", "First span")),
        doc.quote(spans[-1], "lz", T("最後の支間", "Last span")),
    )
    return SUPPORT_TENTHS / 10 * (2 * whole - first - last)


def bending_stiffness(doc: Chapter, code: Code, count: Cell, inertias: dict[Girder, Cell]) -> Cell:
    summed: Expr = 2 * doc.quote(inertias["edge"], "IA", T("外桁の断面二次モーメント", "Edge girder: inertia"))
    if "inner" in inertias:
        summed += (count - 2) * doc.quote(
            inertias["inner"], "IH", T("内桁の断面二次モーメント", "Inner girder: inertia")
        )
    return doc.step(
        "EI",
        T("全橋の曲げ剛性", "Bending stiffness of the bridge"),
        code.materials.steel_modulus * summed,
        code.units.stiffness,
        key="bending_stiffness",
    )
