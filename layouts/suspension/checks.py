"""Checks of the cables, hangers and truss members, and the forces on the towers and anchorages."""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, T, maximum, minimum, of, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.axial_members import Capacity, Strut, capacities
from xlgen_layouts.chapters.influence.sampled import SECTION, fraction
from xlgen_layouts.chapters.plane_load import check_deflection
from xlgen_layouts.chapters.rating import linear_factor, rate, under_live_load
from xlgen_layouts.suspension.forces import Envelope, Forces
from xlgen_layouts.suspension.inputs import MEMBERS
from xlgen_layouts.suspension.structure import Structure
from xlgen_layouts.suspension.wind import Wind
from xlgen_layouts.suspension.wind_loads import WIND_CASES

_STRESS, _ALLOWABLE = T("応力度", "Stress"), T("許容応力度", "Allowable")
_LIVE, _WARM, _DESIGN = (
    T("活荷重", "Live"),
    T("温度", "Temperature"),
    T("常時換算の軸力", "Equivalent normal-load force"),
)


class ChecksChapter:
    def __init__(self, doc: Chapter, bridge: Structure, forces: Forces, wind: Wind) -> None:
        self.doc, self.bridge, self.forces, self.wind = doc, bridge, forces, wind
        self.code, self.units, self.shape = bridge.code, bridge.code.units, bridge.bridge.geometry

    def write(self, floor_beam: Cell) -> list[Cell]:
        """Returns what the summary repeats."""
        doc, bridge = self.doc, self.bridge
        highlights = self._cable()
        self._hanger(floor_beam)
        lengths = bridge.given.panel, bridge.diagonal, self.wind.diagonal / 2
        struts = {
            key: Strut(
                name, bridge.sections[key], length, "secondary_compression" if key == "lateral" else "main_compression"
            )
            for (key, name), length in zip(MEMBERS.items(), lengths, strict=True)
        }
        found = capacities(doc, self.code, struts, reversing=True)
        self._chords(found["chord"])
        self._diagonals(found["diagonal"])
        self._laterals(found["lateral"])
        label = T("各着目点のたわみの絶対値の最大", "Greatest magnitude of all the sections")
        deflections = [own.most for own in self.forces.deflections.values()] + [
            own.least for own in self.forces.deflections.values()
        ]
        check_deflection(doc, label, deflections, self.shape.span / self.code.long_span.suspension_deflection_divisor)
        return highlights

    def _cable(self) -> list[Cell]:
        doc, bridge, cable, forces, unit = self.doc, self.bridge, self.bridge.cable, self.forces, self.units.force
        cables = bridge.bridge.cables
        doc.section(T("主ケーブル", "Main cable"))
        lasting = doc.step(
            "Hd1",
            T("死荷重と温度降下の水平張力（1本）", "Dead load and cooling, one cable"),
            bridge.tension / 2 - forces.warming_thrust,
            signed=False,
        )
        thrust = doc.step(
            "Hmax",
            T("最大の水平張力（1本）", "Greatest horizontal tension, one cable"),
            lasting + forces.thrust,
            key="greatest_thrust",
        )
        main = doc.step(
            "Tm",
            T("中央径間の塔頂の張力", "Tension at the tower, main span"),
            thrust * cable.secant,
            key="cable_tension",
        )
        back = doc.step(
            "Tb",
            T("バックステーの張力", "Tension in a backstay"),
            thrust * cable.backstay_secant,
            key="backstay_tension",
        )
        stress = doc.step("σ", _STRESS, maximum(main, back) / ((1 - cables.loss) * cables.area), self.units.stress)
        limit = doc.step("σa", _ALLOWABLE, cables.strength / self.code.long_span.cable_safety_factor)
        check = doc.check("cable", T("主ケーブル", "Main cable"), stress <= limit)
        most = doc.step("Ha", T("許容される水平張力", "Allowable horizontal tension"), thrust * limit / stress, unit)
        rate(doc, check, linear_factor(most, lasting, forces.thrust))
        doc.section(T("塔、アンカレイジと支承の力（1面）", "Forces on a tower leg, an anchorage and a bearing"))
        doc.note(
            T(
                "アンカレイジの水平力は Hmax に等しい。支承の負の反力は浮き上がりである。",
                "An anchorage's horizontal pull is Hmax. A bearing's negative reaction is uplift.",
            )
        )
        tower = doc.step(
            "Vt",
            T("塔柱の鉛直力", "Load on a tower leg"),
            thrust * (cable.slope + cable.backstay_slope),
            key="tower_load",
        )
        doc.step(
            "Va",
            T("アンカレイジの上向きの力", "Uplift on an anchorage"),
            thrust * cable.backstay_slope,
            key="anchor_uplift",
        )
        end = forces.shears[0]
        doc.show(end.most, end.least, end.warming)
        doc.step("Rmax", T("支承の最大反力", "Greatest reaction"), end.most + end.warming, key="bearing_reaction_max")
        doc.step("Rmin", T("支承の最小反力", "Least reaction"), end.least - end.warming, key="bearing_reaction_min")
        return [thrust, tower]

    def _hanger(self, floor_beam: Cell) -> None:
        doc, bridge, panel, cables, unit = (
            self.doc,
            self.bridge,
            self.bridge.given.panel,
            self.bridge.bridge.cables,
            self.units.force,
        )
        doc.section(T("ハンガー", "Hanger"))
        doc.note(
            T(
                "活荷重は、横桁の反力と、ケーブルの張力の増分による力の大きい方とする。",
                "The live load is the floor beam's reaction, or what the rise of the cable's tension gives if that is "
                "more.",
            )
        )
        longest = self.shape.shortest_hanger + self.shape.sag * (1 - 2 / self.shape.panels) ** 2
        doc.step("hmax", T("最も長いハンガー", "Longest hanger"), longest, M, key="longest_hanger")
        dead = doc.step("Nd", T("死荷重", "Dead"), bridge.suspended * panel / 2, unit)
        local = doc.quote(floor_beam, "Rl", T("横桁の活荷重反力", "Live reaction of a floor beam"))
        live = doc.step("Nl", _LIVE, maximum(local, bridge.cable.curvature * panel * self.forces.thrust), unit)
        force = doc.step("N", T("張力", "Tension"), dead + live, key="hanger_force")
        stress = doc.step("σ", _STRESS, force / cables.hanger_area, self.units.stress)
        limit = doc.step("σa", _ALLOWABLE, cables.hanger_strength / self.code.long_span.hanger_safety_factor)
        check = doc.check("hanger", T("ハンガー", "Hanger"), stress <= limit)
        rate(
            doc,
            check,
            linear_factor(
                doc.step("Na", T("許容張力", "Allowable tension"), limit * cables.hanger_area, unit), dead, live
            ),
        )

    def _capacity(self, key: str, capacity: Capacity) -> Cell:
        assert capacity.compression is not None and capacity.tension is not None
        self.doc.section(MEMBERS[key])
        self.doc.show(capacity.compression, capacity.tension)
        return self.doc.step(
            "Na",
            T("許容軸力（引張と圧縮の小さい方）", "Allowable force, either way"),
            minimum(capacity.compression, capacity.tension),
        )

    def _vertical(self, row: Row, envelope: Envelope, length: Operand) -> tuple[Cell, Cell]:
        height = self.shape.height
        live = row.step(
            "Nl", _LIVE, maximum(envelope.most, -envelope.least) * length / height, self.units.force, signed=False
        )
        return live, row.step("Nt", _WARM, envelope.warming * length / height, self.units.force, signed=False)

    def _chords(self, capacity: Capacity) -> None:
        doc, rules, lateral, limit = self.doc, self.code.long_span, self.code.lateral, self._capacity("chord", capacity)
        doc.note(
            T(
                "活荷重、温度と風の各組合せの軸力を許容応力度の割増しで割り、その最大を照査する。",
                "Each combination of live load, temperature and wind is divided by its increase, and the greatest is "
                "checked.",
            )
        )
        arm = self.shape.lateral_planes * self.bridge.given.spacing
        with doc.table(T("弦材の照査", "Chords"), SECTION) as table:
            for index, envelope in self.forces.moments.items():
                row = table.row(fraction(index))
                live, warm = self._vertical(row, envelope, 1)
                loaded, alone = (
                    row.step(f"Nw{n}", of(T("風", "Wind"), name), abs(moment) / arm, self.units.force)
                    for n, (name, moment) in enumerate(
                        zip(WIND_CASES.values(), self.wind.moments[index], strict=True), start=1
                    )
                )
                others = [
                    (warm, rules.temperature_increase),
                    (loaded, lateral.wind_increase),
                    (warm + loaded, rules.wind_temperature_increase),
                ]
                unloaded = maximum(
                    alone / lateral.increase_without_live_load, (warm + alone) / rules.wind_temperature_increase
                )
                self._member(
                    row,
                    f"chord_{index}",
                    of(MEMBERS["chord"], f"ξ = {fraction(index)}"),
                    limit,
                    live,
                    others,
                    row.step("N0", T("活荷重なしの換算値", "With no live load"), unloaded),
                )

    def _diagonals(self, capacity: Capacity) -> None:
        limit = self._capacity("diagonal", capacity)
        with self.doc.table(T("斜材の照査", "Diagonals"), SECTION) as table:
            for index, envelope in self.forces.shears.items():
                row = table.row(fraction(index))
                live, warm = self._vertical(row, envelope, self.bridge.diagonal)
                others = [(warm, self.code.long_span.temperature_increase)]
                self._member(
                    row,
                    f"diagonal_{index + 1}",
                    of(MEMBERS["diagonal"], f"ξ = {fraction(index)}"),
                    limit,
                    live,
                    others,
                    None,
                )

    def _member(
        self,
        row: Row,
        key: str,
        name: T,
        limit: Cell,
        live: Cell,
        others: Sequence[tuple[Expr, Cell]],
        unloaded: Cell | None,
    ) -> None:
        """`others` act with the live load, each under its increase."""
        combined = [
            live,
            *((live + force) / increase for force, increase in others),
            *([] if unloaded is None else [unloaded]),
        ]
        check = row.check(
            key, name, row.step("N", _DESIGN, maximum(*combined)) <= row.quote(limit, label=T("許容軸力", "Allowable"))
        )
        factor = maximum(minimum(limit, *(increase * limit - force for force, increase in others)) / live, 0)
        rate(row, check, under_live_load(live, factor if unloaded is None else where(unloaded <= limit, factor, 0)))

    def _laterals(self, capacity: Capacity) -> None:
        doc, rules, limit = self.doc, self.code.lateral, self._capacity("lateral", capacity)
        doc.note(
            T(
                "端パネルのせん断力を2本の斜材で受ける。座屈長は交点までの長さとする。",
                "The two laterals of the end panel share its shear. They buckle between a chord and their crossing.",
            )
        )
        loaded, alone = (
            doc.quote(shear, f"Qw{n}", of(T("端部のせん断力", "End shear"), name))
            for n, (name, shear) in enumerate(zip(WIND_CASES.values(), self.wind.shears, strict=True), start=1)
        )
        named = enumerate(zip(WIND_CASES.values(), self.wind.shares, strict=True), start=1)
        first, second = (doc.quote(share, f"rh{n}", of(share.label, name)) for n, (name, share) in named)
        shear = maximum(first * loaded / rules.wind_increase, second * alone / rules.increase_without_live_load)
        force = shear * self.wind.diagonal / (2 * self.bridge.given.spacing)
        doc.check("lateral", MEMBERS["lateral"], doc.step("N", _DESIGN, force, self.units.force) <= limit)
