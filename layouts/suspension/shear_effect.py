"""What the truss's shear deformation changes."""

from xlgen.calc import SCIENTIFIC, Cell, Chapter, Const, Row, T
from xlgen.calc.units import HZ, M2, ONE, M
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.suspension.beam_column import BeamColumn
from xlgen_layouts.suspension.lines import DEFLECTION, MOMENT, THRUST
from xlgen_layouts.suspension.structure import Structure
from xlgen_layouts.suspension.vibration import frequency_of, sine_stiffness, stiffness_unit

_CASES = {"with_shear": T("せん断変形あり", "With shear"), "without_shear": T("せん断変形なし", "Without shear")}


def shear_effect(doc: Chapter, bridge: Structure, mass: Cell) -> None:
    doc.section(T("せん断変形の影響", "Effect of the shear deformation"))
    doc.note(
        T(
            "着目点に単位荷重を載せた値を、GA を無限大とした場合と比べる。添字 4 は 1/4 点、2 は中央を表す。",
            "The ordinates under the load are compared with those for an infinite GA. 4 marks the quarter point, and 2 "
            "midspan.",
        )
    )
    with doc.table(T("せん断変形の有無による値", "With and without shear deformation"), T("場合", "Case")) as table:
        cases = [_measures(table.row(name), bridge, mass, key == "with_shear") for key, name in _CASES.items()]
    names = [cell.symbol for cell in cases[0]]
    for (key, name), cells in zip(_CASES.items(), cases, strict=True):
        doc.column("", name, names, [cell / Const(1, cell.unit) for cell in cells], ONE, key=key, decimals=SCIENTIFIC)
    with doc.table(T("せん断変形による変化", "Change by shear deformation"), T("量", "Quantity")) as table:
        for name, sheared, rigid in zip(names, *cases, strict=True):
            ratio = doc.work(name + T(" の比", ": ratio"), sheared / rigid, ONE, decimals=5)
            row = table.row(sheared.label + " " + name, explain=False)
            row.step("Δ", T("変化 (%)", "Change, %"), 100 * (ratio - 1), key="shear_effect", decimals=2, signed=True)


def _measures(row: Row, bridge: Structure, mass: Cell, shears: bool) -> list[Cell]:
    beam, k, code = BeamColumn.under(row, bridge, bridge.tension, shears), bridge.cable.curvature, bridge.code
    found = {}
    for mark, at in ("4", 0.25), ("2", 0.5):
        uniform = row.step(
            f"m1{mark}", T("等分布荷重のモーメント", "Uniform load's moment"), beam.uniform_moment(at), M2
        )
        pull = k * beam.uniform_deflection(at, uniform) / beam.flexibility
        thrust = row.step(f"H{mark}", THRUST, pull, ONE, decimals=5, signed=False)
        moment = row.step(f"M{mark}", MOMENT, beam.point_moment(at, at) - k * uniform * thrust, M, decimals=4)
        sagged = (at * (1 - at) * (bridge.span - 4 * bridge.bridge.geometry.sag * thrust) - moment) / bridge.tension
        found[mark] = thrust, moment, row.step(f"w{mark}", DEFLECTION, sagged, per_force(code, 1))
    stiffness = row.step(
        "K2",
        T("逆対称1次の剛性", "First antisymmetric stiffness"),
        sine_stiffness(bridge, 2, shears),
        stiffness_unit(code),
    )
    frequency = row.step(
        "fa", T("逆対称1次の振動数", "First antisymmetric frequency"), frequency_of(stiffness, mass), HZ, decimals=4
    )
    return [found["2"][0], *found["4"][1:], found["2"][2], frequency]
