"""A pier's book, chapter by chapter."""

from dataclasses import replace

from xlgen.calc import Cell, Chapter, Document, Field, Number, T, minimum, of
from xlgen.calc.units import M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import CASE, CASES, MOVED_MOMENTS, Case, Force, add_up
from xlgen_layouts.substructure.footing import Burden, Footing
from xlgen_layouts.substructure.inputs import concrete_inputs, ground_inputs, horizontal_force, length, reaction_inputs
from xlgen_layouts.substructure.pier.column import Column, ColumnForces
from xlgen_layouts.substructure.pier.drawing import general_drawing
from xlgen_layouts.substructure.pier.shape import ACROSS, ALONG, COLUMN, Shape, dimension_inputs
from xlgen_layouts.substructure.stability import Direction, Stability
from xlgen_layouts.substructure.stresses import AXIAL, MOMENT, SHEAR, Stresses
from xlgen_layouts.substructure.superstructure import seat_forces
from xlgen_layouts.substructure.weights import BUOYANCY, FOOTING, STEM, weigh

_OFFSET = Number(0, 10, typical=(0, 0.5))
_STEM_CASES = CASES[0], CASES[2], CASES[5]
_SIDES = {
    "toe": T("フーチング（前趾の側）", "Footing, toe side"),
    "heel": T("フーチング（後趾の側）", "Footing, heel side"),
}
_BARS = {"toe": T("下側鉄筋", "bottom bars"), "heel": T("上側鉄筋", "top bars")}
_SOIL = T("フーチング上の土", "Soil on the footing")


def write_pier(doc: Document, code: Code, page: Chapter) -> None:
    kind, inputs, rules = doc.name.type.code, doc.inputs, code.substructure
    given, reactions = dimension_inputs(inputs, kind), reaction_inputs(inputs, code)
    sideways = horizontal_force(
        inputs, code, "horizontal_across", T("常時の直角方向の水平力", "Transverse force, non-seismic"), "Ht"
    )
    deck = length(
        inputs, "deck_height", T("橋座から直角方向の力の作用点まで", "Seat to where transverse forces act"), "hd", 0, 15
    )
    offset = inputs.add(
        Field("reaction_offset", T("反力の橋軸方向の偏心", "Longitudinal offset of the reactions"), "e1", _OFFSET, M)
    )
    live_offset = inputs.add(
        Field("live_offset", T("活荷重の直角方向の偏心", "Transverse offset of the live load"), "e2", _OFFSET, M)
    )
    ground = ground_inputs(inputs, code)
    concrete = concrete_inputs(
        inputs, code, T("全周の軸方向鉄筋。鉄筋の並びの 1 m 当り", "Vertical, all round, per metre of their line")
    )
    shape = Shape(page, kind, given, ground.water_level)
    general_drawing(page, shape, ground.water_level)
    page.section(T("荷重と地盤", "Loads and ground"))
    page.show(*vars(reactions).values(), sideways, deck, offset, live_offset, *vars(ground).values())
    page.show(code.lateral.seismic_coefficient, rules.vertical_coefficient)
    stresses = Stresses(page, code, concrete)

    page = doc.chapter(T("重量と浮力", "Weights and buoyancy"))
    page.note(
        T(
            "y は底面から測る。どの重量も底面の中心に作用する。",
            "y runs from the base. Every weight acts through the centre of the base.",
        )
    )
    page.section(T("コンクリート", "Concrete"))
    stem = weigh(page, code, STEM, "s", concrete.unit_weight, shape.stem_parts)
    slab = weigh(page, code, FOOTING, "f", concrete.unit_weight, shape.footing_parts)
    doc.highlights.append(
        page.step("Wc", T("コンクリートの重量", "Weight of the concrete"), stem.size + slab.size, key="concrete_weight")
    )
    page.section(_SOIL)
    soil = weigh(page, code, _SOIL, "e", ground.unit_weight, shape.soil_parts, "soil_weight")
    burden = concrete.unit_weight * given.footing + ground.unit_weight * given.cover
    burden = page.step("w1", T("フーチングと土の重量", "Weight of footing and soil"), burden, code.units.pressure)
    page.section(BUOYANCY)
    buoyancy = weigh(page, code, BUOYANCY, "u", rules.water_unit_weight, shape.submerged_parts, "buoyancy")
    lightening = rules.water_unit_weight * shape.area * shape.wet_height
    lightening = page.step("Uc", T("柱だけの浮力", "Buoyancy of the column alone"), lightening, code.units.force)

    for way in (
        Direction("along_", ALONG, given.along, given.across),
        Direction("across_", ACROSS, given.across, given.along),
    ):
        is_along, middle = way.name is ALONG, way.length / 2
        arms = (middle - offset,) * 2 if is_along else (middle, middle - live_offset)
        level, across = (shape.seat_level, None) if is_along else (shape.seat_level + deck, sideways)
        above = {
            case: [replace(stem, x=middle).force(code, case), *seat_forces(code, case, reactions, arms, level, across)]
            for case in CASES
        }
        page = doc.chapter(way.titled(T("安定計算", "Stability")))
        page.section(T("前趾の先端まわりの作用力", "Forces about the tip of the toe"))
        page.note(T("水平力が向かう側を前趾とする。", "The toe is the side towards which the forces act."))
        loads = {}
        for case, forces in above.items():
            below = [replace(weight, x=middle).force(code, case) for weight in (slab, soil)]
            below += [replace(buoyancy, x=middle).uplift] * case.is_wet
            loads[case] = add_up(page, code, case.name, forces + below, case in _STEM_CASES[:2])
        pressures, overturning = Stability(page, code, way, ground).write(loads)
        doc.advice.append(overturning)
        page = doc.chapter(way.titled(T("部材の照査", "Members")))
        page.section(COLUMN)
        on_column = {case: above[case] + [Force(BUOYANCY, -lightening, middle)] * case.is_wet for case in _STEM_CASES}
        found = _column_forces(page, code, way, given.footing, on_column)
        Column(page, code, shape, way, is_along, stresses).check(found)
        footing = Footing(page, code, way, given.footing, pressures, stresses)
        _check_footing(footing, shape, is_along, Burden(burden, shape.buried_depth))


def _check_footing(footing: Footing, shape: Shape, is_along: bool, burden: Burden) -> None:
    doc, way, rules, bars, overhang = (
        footing.doc,
        footing.way,
        footing.code.substructure,
        footing.stresses.concrete.bars,
        None,
    )
    assert bars is not None
    for part, name in _SIDES.items():
        doc.section(name)
        if overhang is None:
            side, label = (
                shape.equivalent(is_along),
                T("等面積の矩形の柱の面からの張出し", "Overhang from the rectangular column of equal area"),
            )
            if shape.kind == "SUBSTPC":
                side = (1 - 2 * rules.round_face_inset) * shape.given.thickness
                label = T("円形柱の面の内側の断面からの張出し", "Overhang from a section just inside the round column")
            overhang = doc.step("l0", label, (way.length - side) / 2, M)
        forces = footing.cantilever(part, overhang, burden)
        spread = shape.equivalent(not is_along) + getattr(rules, f"footing_spread_{part}") * (
            footing.thickness - bars.cover
        )
        width = doc.step(
            "be", of(T("曲げに対する有効幅", "Effective width in bending"), _BARS[part]), minimum(spread, way.width), M
        )
        crowding = doc.step(
            "kb",
            T("曲げモーメントの割増し", "Factor on the moment"),
            way.width / width,
        )
        footing.check(part, forces, crowding=crowding)


def _column_forces(
    doc: Chapter, code: Code, way: Direction, footing: Cell, forces: dict[Case, list[Force]]
) -> ColumnForces:
    loads, found = {case: add_up(doc, code, of(COLUMN, case.name), own, False) for case, own in forces.items()}, {}
    doc.note(MOVED_MOMENTS)
    with doc.table(of(COLUMN, T("基部の断面力", "forces at its base")), CASE) as table:
        for case, load in loads.items():
            row = table.row(case.name)
            axial = row.step("N", AXIAL, load.down, key=f"{way.prefix}stem_axial", signed=False)
            shear = row.step("S", SHEAR, load.forward, key=f"{way.prefix}stem_shear")
            moment = row.quote(load.overturning) - shear * footing + axial * way.length / 2 - row.quote(load.resisting)
            found[case] = axial, shear, row.step("M", MOMENT, moment, code.units.moment, key=f"{way.prefix}stem_moment")
    return found
