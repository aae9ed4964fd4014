"""Checks of the rib, the girders, the tie and the verticals, buckling and deflection."""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, T, Words, choose, maximum, minimum, of, sqrt, where
from xlgen.calc.units import MM, ONE, M
from xlgen_layouts.arch.buckling import buckling_thrusts
from xlgen_layouts.arch.envelopes import CASES, Envelopes
from xlgen_layouts.arch.form import END_STATIONS, NAMES
from xlgen_layouts.arch.interaction import Point, Resistance, check_interaction, explain_interaction
from xlgen_layouts.arch.lasting import Dead, State
from xlgen_layouts.arch.model import Model, Station
from xlgen_layouts.arch.sections import Sections
from xlgen_layouts.chapters.axial_members import Capacity, Strut, capacities, check_force
from xlgen_layouts.chapters.beam_checks import BeamChecks
from xlgen_layouts.chapters.influence.sampled import SECTIONS
from xlgen_layouts.chapters.rating import Action, linear_factor, rate

_ALLOWABLE_MOMENT, _DEAD, _LIVE = (
    T("許容曲げモーメント", "allowable moment"),
    T("死荷重", "Dead"),
    T("活荷重と衝撃", "Live, with impact"),
)


@dataclass(frozen=True)
class ChecksChapter:
    doc: Chapter
    model: Model
    sections: Sections
    stations: list[Station]
    panel: Cell
    dead: Dead
    warm: State
    live: Envelopes

    def write(self, floor_beam: Cell) -> Cell:
        """Returns the amplification."""
        form = self.model.bridge.form
        found = capacities(self.doc, self.model.code, self._struts(), reversing=False)
        amplification = self._buckling()
        counted = self.doc.step(
            "Am'",
            T("活荷重モーメントに掛ける増幅率", "Amplification of live-load moments"),
            1 + self.model.bridge.amplified * (amplification - 1),
        )
        self._rib(found, counted)
        if form.has_girder:
            self._girder(counted)
        if form.ends == "continuous":
            self._side_girder()
        if form.thrust_into == "tie":
            self._tie(found["tie"])
        self._vertical(found[form.vertical], floor_beam)
        self._deflection()
        return amplification

    def _struts(self) -> dict[str, Strut]:
        shape, members = self.model.bridge.geometry, self.sections.members
        unbraced, braced = self.model.bridge.unbraced, self.panel * self.stations[0].secant
        lengths = {"rib": braced, "rib_end": braced}
        if unbraced is not None:
            # The portal may stand beyond the end section.
            lengths = {
                "rib": where(8 * unbraced > shape.panels, unbraced * braced, braced),
                "rib_end": unbraced * braced,
            }
        struts = {key: Strut(NAMES[key], members[key], length, "main_compression") for key, length in lengths.items()}
        if "tie" in members:
            struts["tie"] = Strut(NAMES["tie"], members["tie"], self.panel, "main_tension")
        if shape.clearance is None:
            return struts | {"hanger": Strut(NAMES["hanger"], members["hanger"], shape.rise, "main_tension")}
        return struts | {
            "post": Strut(NAMES["post"], members["post"], shape.rise + shape.clearance, "main_compression")
        }

    def _rib(self, found: dict[str, Capacity], amplification: Cell) -> None:
        doc, model, code, shape = self.doc, self.model, self.model.code, self.model.bridge.rib_axis
        doc.section(NAMES["rib"])
        explain_interaction(doc)
        offset = None
        if shape is not None:
            doc.note(
                T(
                    "曲線のリブには、格点の間で軸力による曲げ N·e が加わる。",
                    "Between panel points a curved rib is also bent by its axial force, as N·e.",
                )
            )
            doc.show(shape)
            arm = choose(shape, {("CURVED",): model.curvature * self.panel**2 / 12, ("POLYGONAL",): 0})
            offset = doc.step("e", T("付加曲げの腕の長さ", "Arm of that moment"), arm, M, decimals=4)
        for key, stations in ("rib_end", self.stations[:END_STATIONS]), ("rib", self.stations[END_STATIONS - 1 :]):
            doc.subsection(NAMES[key])
            section, axial, moment = self.sections.members[key], found[key].compression, None
            assert axial is not None
            axial = doc.quote(axial, "Na")
            if shape is not None:
                doc.show(section.steel)
                stress = code.steel.bending(doc, section.plating, None)
                moment = doc.step(
                    "Ma",
                    of(NAMES[key], _ALLOWABLE_MOMENT),
                    stress * section.inertia_x / section.fibre_x,
                    code.units.moment,
                )
            resistance, points = Resistance(axial, moment, model.rib_share, offset, amplification), []
            for at in (station.index for station in stations):
                cases = {
                    case: (own.axial, own.moment)
                    for case, own in self.live.cases[at].items()
                    if moment is not None or case == "full"
                }
                lasting = ((state.axials[at], state.moments[at]) for state in (self.dead, self.warm))
                own_key = f"rib_{at}"
                name: Words = self.stations[at].name
                if key == "rib" and at < END_STATIONS:
                    own_key, name = "rib_change", name + T("（中央側）", ", inner side")
                points.append(Point(own_key, name, resistance, next(lasting), next(lasting), dict(cases)))
            check_interaction(doc, code, NAMES["rib"], points)

    def _beam_moment(self, key: str) -> tuple[BeamChecks, Cell, Cell]:
        """Also the allowable tension, and the allowable moment."""
        doc, code, beam = self.doc, self.model.code, self.sections.beams[key]
        doc.section(NAMES[key])
        doc.note(
            T(
                "圧縮フランジは格点で固定されるものとする。安全側に、両フランジの許容応力度の小さい方を使う。",
                "The compression flange is held at the panel points. To be safe, both flanges take the lesser "
                "allowable.",
            )
        )
        checks, steel = BeamChecks(doc, code, key, NAMES[key], beam.section), beam.section.plating.steel
        doc.show(steel)
        compression = code.steel.bending(
            doc, beam.section.plating, checks.flange_slenderness(self.panel / beam.outline.width)
        )
        checks.web_ratio()
        tension = doc.step("σta", T("許容引張応力度", "Allowable tension"), code.steel.tension(steel))
        return (
            checks,
            tension,
            doc.step(
                "Ma",
                of(NAMES[key], _ALLOWABLE_MOMENT),
                minimum(compression, tension) * beam.section.modulus,
                code.units.moment,
            ),
        )

    def _girder(self, amplification: Cell) -> None:
        doc, model, units, ties = (
            self.doc,
            self.model,
            self.model.code.units,
            self.model.bridge.form.thrust_into == "girder",
        )
        checks, tension, moment = self._beam_moment("girder")
        axial = (
            doc.step(
                "Na",
                T("許容引張力", "Allowable tension force"),
                tension * self.sections.beams["girder"].area,
                units.force,
            )
            if ties
            else None
        )
        share = 1 - model.rib_share if model.bridge.form.rib_bends else 1
        resistance = Resistance(axial, moment, share, amplification=amplification)
        points = [
            Point(
                f"girder_{s.index}",
                s.name,
                resistance,
                (self.dead.thrust, self.dead.moments[s.index]),
                (self.warm.thrust, self.warm.moments[s.index]),
                {case: (own.thrust, own.moment) for case, own in self.live.cases[s.index].items()},
            )
            for s in self.stations[not ties :]
        ]
        check_interaction(doc, model.code, NAMES["girder"], points)
        assert self.live.end_shear is not None
        dead = doc.step(
            "Sd",
            of(T("端部のせん断力", "End shear"), _DEAD),
            share * abs(self.dead.unlifted) * model.span / 2,
            units.force,
        )
        live = doc.step("Sl", of(T("端部のせん断力", "End shear"), _LIVE), share * self.live.end_shear)
        checks.shear(Action(dead, live, doc.step("S", T("設計せん断力", "Design shear"), dead + live)))

    def _side_girder(self) -> None:
        doc, code, side_span, live = self.doc, self.model.code, self.model.bridge.geometry.side_span, self.live
        assert side_span is not None
        resistance, unit = Resistance(None, self._beam_moment("side_girder")[2]), code.units.moment
        doc.show(self.dead.moments[0], self.warm.moments[0])
        label = T("側径間中央の", "In the side span: ")
        dead = doc.step(
            "Mdm",
            label + T("死荷重モーメント", "dead load"),
            self.dead.load * side_span**2 / 8 + self.dead.moments[0] / 2,
            unit,
        )
        warm = doc.step("Mtm", label + T("温度によるモーメント", "temperature"), self.warm.moments[0] / 2)
        names = [_DEAD, *(CASES[case] for case in live.side_moments), T("温度", "Temperature")]
        doc.column(
            "",
            label + T("曲げモーメント", "moments"),
            names,
            [dead, *live.side_moments.values(), warm],
            key="side_moments",
        )
        dead, warm = (
            doc.work(of(NAMES["side_girder"], name), cell) for name, cell in ((_DEAD, dead), (names[-1], warm))
        )
        at_pier = {case: (None, live.cases[0][case].moment) for case in live.side_moments}
        points = [
            Point(
                "side_girder_pier",
                T("中間支点", "Pier"),
                resistance,
                (None, self.dead.moments[0]),
                (None, self.warm.moments[0]),
                {**at_pier},
            ),
            Point(
                "side_girder_mid",
                T("側径間中央", "Midspan"),
                resistance,
                (None, dead),
                (None, warm),
                {case: (None, own) for case, own in live.side_moments.items()},
            ),
        ]
        check_interaction(doc, code, NAMES["side_girder"], points)

    def _tie(self, capacity: Capacity) -> None:
        doc, increase, dead, warm, live = (
            self.doc,
            self.model.code.long_span.temperature_increase,
            self.dead.thrust,
            self.warm.thrust,
            self.live.thrust,
        )
        assert capacity.tension is not None
        doc.section(NAMES["tie"])
        force = doc.step(
            "N", T("常時換算の張力", "Tension over its increase"), maximum(dead + live, (dead + live + warm) / increase)
        )
        check = doc.check("tie", NAMES["tie"], force <= capacity.tension)
        room = doc.step(
            "Na",
            T("温度分を控除した許容張力", "Allowable, less temperature"),
            minimum(capacity.tension, increase * capacity.tension - warm),
        )
        rate(doc, check, linear_factor(room, dead, live))

    def _vertical(self, capacity: Capacity, floor_beam: Cell) -> None:
        doc, key, unit = self.doc, self.model.bridge.form.vertical, self.model.code.units.force
        doc.section(NAMES[key])
        doc.note(
            T(
                "最も長い部材を照査する。活荷重は、横桁の反力と、水平反力による力の大きい方とする。",
                "The longest one is checked. Its live load is the floor beam's reaction, or what the thrust gives if "
                "that is more.",
            )
        )
        dead = doc.step("Nd", _DEAD, self.dead.load * self.panel, unit)
        local = doc.quote(floor_beam, "Rl", T("横桁の活荷重反力", "Live reaction of a floor beam"))
        live = doc.step("Nl", _LIVE, maximum(local, self.model.curvature * self.panel * self.live.thrust), unit)
        limit = capacity.tension if key == "hanger" else capacity.compression
        assert limit is not None
        check_force(
            doc, key, NAMES[key], Action(dead, live, doc.step("N", T("軸力", "Axial force"), dead + live)), limit
        )

    def _buckling(self) -> Cell:
        doc, model, code, rib, at = self.doc, self.model, self.model.code, self.sections.members["rib"], SECTIONS // 4
        doc.section(T("リブの面内座屈", "In-plane buckling of the rib"))
        swaying, critical = buckling_thrusts(doc, model, self.panel, self.stations[0].secant)
        doc.show(self.stations[at].secant, rib.area)
        slenderness = PI * sqrt(
            (code.materials.steel_modulus * rib.area / (critical * self.stations[at].secant)).to(ONE)
        )
        slenderness = doc.step(
            "λe", T("等価な細長比", "Equivalent slenderness"), slenderness, ONE, key="buckling_slenderness", decimals=1
        )
        doc.show(rib.steel)
        limit = code.steel.column(doc, rib.plating, slenderness)
        dead, live = self.dead.axials[at], self.live.cases[at]["full"].axial
        doc.show(dead, live)
        stress = doc.step(
            "σ", T("1/4 点の軸応力度", "Axial stress at the quarter point"), (dead + live) / rib.area, code.units.stress
        )
        check = doc.check("rib_buckling", of(NAMES["rib"], T("面内座屈", "in-plane buckling")), stress <= limit)
        rate(
            doc,
            check,
            linear_factor(
                doc.step("Nb", T("許容軸力", "Allowable force"), limit * rib.area, code.units.force), dead, live
            ),
        )
        doc.note(
            T(
                "変形を考えると、逆対称の曲げモーメントとたわみはおよそ次の倍率で増える。",
                "With its deformation counted, the arch's antisymmetric moments and deflections grow by about this "
                "factor.",
            )
        )
        doc.require(
            self.dead.thrust < 0.9 * swaying,
            T(
                "死荷重の水平反力が座屈する値の 9 割に達します",
                "the dead load's thrust reaches 90% of the buckling thrust",
            ),
        )
        return doc.step(
            "Am",
            T("変形による増幅率", "Amplification by deformation"),
            1 / (1 - self.dead.thrust / swaying),
            key="amplification",
        )

    def _deflection(self) -> None:
        doc, model = self.doc, self.model
        doc.section(T("活荷重たわみ", "Live-load deflection"))
        label = T("1/4 点と中央のたわみの絶対値の最大", "Greatest magnitude, at the quarter point or the crown")
        value = doc.quote(doc.work(label, maximum(*map(abs, self.live.deflections)), MM), "δ")
        limit = doc.step(
            "δa", T("許容たわみ", "Allowable deflection"), model.span / model.code.long_span.arch_deflection_divisor, MM
        )
        rate(doc, doc.check("deflection", T("たわみ", "Deflection"), value <= limit), linear_factor(limit, 0, value))
