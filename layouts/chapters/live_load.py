"""The live loads of one bridge: its trucks, and the load on its main girders."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Choice, Field, InputSheet, T, whole_part
from xlgen_layouts.codes import Code

MOST_TRUCKS = 4


@dataclass(frozen=True)
class Trucks:
    rear: Cell
    front: Cell
    wheelbase: Cell
    gauge: Cell
    width: Cell
    clearance: Cell
    count: Cell
    """How many stand abreast."""


@dataclass(frozen=True)
class LiveLoad:
    trucks: Trucks
    line: Cell
    uniform: Cell


def class_input(inputs: InputSheet, code: Code) -> Cell:
    hint = T("1: 一等橋 (TL-20)、2: 二等橋 (TL-14)", "1: first class (TL-20); 2: second class (TL-14)")
    return inputs.add(
        Field("bridge_class", T("橋の等級", "Bridge class"), "K", Choice(code.traffic.classes), default=1, hint=hint)
    )


def live_load(doc: Chapter, code: Code, bridge_class: Cell, span: Cell, roadway: Cell) -> LiveLoad:
    rules = code.traffic
    doc.section(T("活荷重", "Live load"))
    factor = doc.step("kc", T("等級による荷重の比", "Load factor of the class"), rules.class_factor(bridge_class))
    trucks = _trucks(doc, code, factor, roadway)
    doc.subsection(T("L荷重（主構）", "L load, for the main girders"))
    line = doc.step("PL", T("線荷重", "Line load"), factor * rules.line_load)
    first_class = doc.step("pL0", T("一等橋の等分布荷重", "Uniform load, class 1"), rules.uniform_intensity(span))
    return LiveLoad(trucks, line, doc.step("pL", T("等分布荷重", "Uniform load"), factor * first_class))


def _trucks(doc: Chapter, code: Code, factor: Cell, roadway: Cell) -> Trucks:
    rules = code.traffic
    doc.subsection(T("T荷重（床版と床組）", "T load, for the slab and the floor system"))
    doc.note(
        T(
            "橋軸方向には1台、幅員方向には載るだけの台数を並べる。",
            "One truck along the span, and as many abreast as fit.",
        )
    )
    rear = doc.step("Pr", T("後輪荷重", "Rear wheel"), factor * rules.rear_wheel)
    front = doc.step("Pf", T("前輪荷重", "Front wheel"), factor * rules.front_wheel)
    doc.show(rules.wheelbase)
    gauge, width, clearance = rules.wheel_gauge, rules.truck_width, rules.wheel_clearance
    abreast = whole_part((roadway - 2 * clearance - gauge) / width) + 1
    count = doc.step("m", T("並列台数", "Trucks abreast"), abreast, key="truck_count", decimals=0)
    doc.require(front <= rear, T("前輪が後輪より重くなっています", "the front wheel is heavier than the rear wheel"))
    doc.require(gauge < width, T("車輪間隔が占有幅以上です", "the wheel gauge is not less than the truck's width"))
    doc.require(count >= 1, T("幅員に1台も載りません", "no truck fits on the roadway"))
    doc.require(
        count <= MOST_TRUCKS,
        T("並列台数が {} 台を超えます", "more than {} trucks fit abreast").format(str(MOST_TRUCKS)),
    )
    return Trucks(rear, front, rules.wheelbase, gauge, width, clearance, count)
