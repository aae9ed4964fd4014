"""The studs that join the slab to the girders."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, T, maximum, minimum, of, sqrt
from xlgen.calc.units import MM, M
from xlgen_layouts.chapters.rating import linear_factor, rate
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.composite.sections import CompositeSection, Transformed
from xlgen_layouts.girder.composite.stresses import Restraints
from xlgen_layouts.girder.form import GIRDERS, Girder, Part
from xlgen_layouts.girder.inputs import Bridge, Studs
from xlgen_layouts.girder.stations import Staged, Station, staged


@dataclass(frozen=True)
class StudsChapter:
    doc: Chapter
    code: Code
    bridge: Bridge
    studs: Studs
    sections: dict[Part, CompositeSection]
    restraints: dict[Part, Restraints]
    stations: dict[str, Station]

    def write(self) -> None:
        doc, rules, studs, geometry = self.doc, self.code.composite, self.studs, self.bridge.geometry
        doc.section(T("スタッドの耐力と間隔", "Capacity and pitch of the studs", id="capacity_and_pitch_of_the_studs"))
        doc.guide(
            T(
                "スタッド1本の許容せん断力と間隔から、単位長さの許容値を求める。",
                "One stud's allowable shear and the pitch give an allowable flow.",
            )
        )
        strength = self.bridge.reinforcement.strength
        number = doc.step(
            "fc",
            T("設計基準強度（経験式に入れる数値）", "Concrete strength, as the empirical formula takes it"),
            doc.work(strength.label, strength / Const(1.0, strength.unit)),
            decimals=1,
        )
        stud = doc.step(
            "Qa",
            T("1本の許容せん断力", "Allowable shear of one stud"),
            rules.stud(studs.diameter, studs.height, sqrt(number)),
            self.code.units.force,
        )
        at_ends = doc.step(
            "qae",
            T("端部の許容せん断力", "Allowable flow at the ends"),
            studs.count * stud / studs.pitch,
            self.code.units.line_load,
        )
        between = doc.step(
            "qam",
            T("支間部の許容せん断力", "Allowable flow between"),
            studs.count * stud / studs.middle_pitch,
            self.code.units.line_load,
        )
        limit = doc.step(
            "pa",
            T("最大間隔", "Greatest pitch"),
            minimum(rules.stud_pitch_factor * self.bridge.deck.slab, rules.stud_pitch_max),
            MM,
        )
        pitch = doc.step("p", T("間隔の大きい方", "The greater pitch"), maximum(studs.pitch, studs.middle_pitch))
        doc.check("stud_spacing", T("スタッドの間隔", "Pitch of the studs"), pitch <= limit)
        doc.note(
            T(
                "乾燥収縮と温度差による床版の軸力は、桁端から長さ ae の範囲に三角形に分布させて伝える。"
                "乾燥収縮の力は荷重の力と向きが逆なので、別に照査する。",
                "The slab's force from shrinkage or temperature enters over a length ae from the end, as a triangle. "
                "Shrinkage acts against the loads, so it is checked apart.",
            )
        )
        length = doc.step(
            "ae",
            T("桁端の力を伝える長さ", "Length that takes the end force"),
            minimum(geometry.spacing, geometry.spans[0] / rules.stud_length_divisor),
            M,
        )
        for girder in self.bridge.form.girders:
            doc.section(GIRDERS[girder])
            doc.guide(
                T(
                    "床版と鋼桁の間の水平せん断力を、スタッドの許容値と比べる。",
                    "The shear flow between the slab and the steel is set against what the studs allow.",
                )
            )
            self._at_the_end(girder, length, at_ends)
            doc.subsection(T("断面変化位置", "At the change of section", id="at_the_change_of_section"))
            shear, section = staged(self.stations[f"{girder}_end"].shear), self.sections[Part(girder, "girder")]
            self._flow(
                f"{girder}_studs_middle",
                of(GIRDERS[girder], T("スタッド 支間部", "studs, span")),
                shear,
                section,
                None,
                between,
            )
        doc.summarise(T("ずれ止め", "Shear connectors", id="shear_connectors"))

    def _at_the_end(self, girder: Girder, length: Cell, capacity: Cell) -> None:
        doc, unit, name = self.doc, self.code.units.line_load, GIRDERS[girder]
        section, forces = self.sections[Part(girder, "end")], self.restraints[Part(girder, "end")]
        doc.subsection(T("支点", "At the support", id="at_the_support"))

        def left_in_slab(force: Cell, whole: Transformed) -> Expr:
            return force * (1 - section.slab.area / whole.ratio * (1 / whole.area + whole.axis**2 / whole.inertia))

        shrinkage = doc.step(
            "qs",
            T("乾燥収縮による水平せん断力", "Flow from shrinkage"),
            2 * left_in_slab(forces.shrinkage, section.shrinkage) / length,
            unit,
        )
        temperature = doc.step(
            "qT",
            T("温度差による水平せん断力", "Flow from temperature"),
            2 * left_in_slab(forces.temperature, section.short_term) / length,
            unit,
        )
        uneven = self.code.combinations["temperature_difference"]
        restrained = uneven.effect(creep=shrinkage, temperature_difference=temperature)
        both = doc.step("qr", T("乾燥収縮と温度差", "Shrinkage and temperature"), restrained)
        doc.check(f"{girder}_studs_shrinkage", of(name, T("スタッド 乾燥収縮", "studs, shrinkage")), both <= capacity)
        self._flow(
            f"{girder}_studs",
            of(name, T("スタッド 端部", "studs, end")),
            staged(self.stations[f"{girder}_bearing"].shear),
            section,
            uneven.effect(temperature_difference=temperature),
            capacity,
        )

    def _flow(
        self, key: str, label: T, shear: Staged, section: CompositeSection, added: Expr | None, capacity: Cell
    ) -> None:
        doc, whole, unit = self.doc, section.short_term, self.code.units.line_load
        factor = doc.step(
            "cq",
            T("せん断力に掛ける係数", "Flow per unit of shear"),
            section.slab.area * whole.axis / (whole.ratio * whole.inertia),
            (M**-1).named("1/m", 4),
        )
        superimposed = self.code.combinations.main.effect(dead=factor * shear.superimposed)
        dead = doc.step(
            "qd",
            T("死荷重等による水平せん断力", "Flow without live load"),
            superimposed if added is None else superimposed + added,
            unit,
        )
        live = doc.step("ql", T("活荷重による水平せん断力", "Flow from live load"), factor * shear.live, unit)
        check = doc.check(key, label, doc.step("q", T("水平せん断力", "Shear flow"), dead + live) <= capacity)
        rate(doc, check, linear_factor(capacity, dead, live))
