"""The chapter of checks, with those of the rib."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T, Words, choose, of, where
from xlgen.calc.units import M
from xlgen_layouts.arch.analysis import Analysis
from xlgen_layouts.arch.axial_checks import check_tie, check_vertical
from xlgen_layouts.arch.buckling import check_buckling
from xlgen_layouts.arch.form import ALLOWABLE_MOMENT, END_STATIONS, NAMES
from xlgen_layouts.arch.girder_checks import GirderChecks
from xlgen_layouts.arch.interaction import Point, Resistance, check_interaction, explain_interaction
from xlgen_layouts.arch.temperature_cases import Parts
from xlgen_layouts.chapters.axial_members import Capacity, Strut, capacities
from xlgen_layouts.chapters.plane_load import check_deflection


@dataclass(frozen=True)
class Checked:
    """What later sections take from the checks."""

    amplification: Cell
    local_arm: Cell | None
    """Of the moment N·e in a curved rib. A Langer rib has none."""
    girder_shear: Cell | None
    vertical_force: Cell


@dataclass(frozen=True)
class ChecksChapter:
    chapter: Chapter
    arch: Analysis

    def write(self, direct: list[Cell]) -> Checked:
        """`direct` are the live loads that reach one vertical."""
        form = self.arch.model.bridge.form
        found = capacities(self.chapter, self.arch.model.code, self._struts(), reversing=False)
        self.chapter.summarise(own_table=True)
        amplification = check_buckling(self.chapter, self.arch)
        counted = self.chapter.step(
            "Am'",
            T("活荷重モーメントに掛ける増幅率", "Amplification of live-load moments"),
            1 + self.arch.model.bridge.amplified * (amplification - 1),
        )
        local_arm = self._rib(found, counted)
        self.chapter.summarise(NAMES["rib"])
        girders = GirderChecks(self.chapter, self.arch)
        girder_shear = girders.stiffening(counted) if form.has_girder else None
        if form.ends == "continuous":
            girders.side_spans()
        if form.thrust_into == "tie":
            thrust = Parts(self.arch.dead.thrust, self.arch.live.thrust)
            check_tie(self.chapter, self.arch.model.code, found["tie"], thrust, self.arch.warm.thrust)
        vertical_force = check_vertical(
            self.chapter, self.arch.model, found[form.vertical], self.arch.panel, self.arch.dead, self.arch.live, direct
        )
        label = T(
            "1/4 点と中央のたわみの絶対値の最大",
            "Greatest magnitude, at the quarter point or the crown",
            id="greatest_magnitude_at_the_quarter_point_or_the_crown",
        )
        limit = self.arch.model.span / self.arch.model.code.long_span.arch_deflection_divisor
        check_deflection(self.chapter, label, self.arch.live.deflections, limit)
        return Checked(amplification, local_arm, girder_shear, vertical_force)

    def _struts(self) -> dict[str, Strut]:
        shape, members = self.arch.model.bridge.geometry, self.arch.sections.members
        unbraced, braced = self.arch.model.bridge.unbraced, self.arch.panel * self.arch.stations[0].secant
        lengths = {"rib": braced, "rib_end": braced}
        if unbraced is not None:
            # The portal may stand beyond the end section.
            lengths = {
                "rib": where(8 * unbraced > shape.panels, unbraced * braced, braced),
                "rib_end": unbraced * braced,
            }
        struts = {key: Strut(NAMES[key], members[key], length, "main_compression") for key, length in lengths.items()}
        if "tie" in members:
            struts["tie"] = Strut(NAMES["tie"], members["tie"], self.arch.panel, "main_tension")
        if shape.clearance is None:
            return struts | {"hanger": Strut(NAMES["hanger"], members["hanger"], shape.rise, "main_tension")}
        return struts | {
            "post": Strut(NAMES["post"], members["post"], shape.rise + shape.clearance, "main_compression")
        }

    def _rib(self, found: dict[str, Capacity], amplification: Cell) -> Cell | None:
        """Returns the arm of the local moment, if the rib bends."""
        chapter = self.chapter
        model = self.arch.model
        code = model.code
        shape = model.bridge.rib_axis
        chapter.section(NAMES["rib"])
        chapter.guide(
            T(
                "各着目点で、軸力と曲げの応力度比の和が 1 以下であることを確かめる。",
                "At each station the ratios of axial force and of bending must add up to at most 1.",
            )
        )
        explain_interaction(chapter)
        offset = None
        if shape is not None:
            chapter.note(
                T(
                    "曲線のリブには、格点の間で軸力による曲げ N·e が加わる。",
                    "Between panel points a curved rib is also bent by its axial force, as N·e.",
                )
            )
            chapter.show(shape)
            arm = choose(shape, {("CURVED",): model.curvature * self.arch.panel**2 / 12, ("POLYGONAL",): 0})
            offset = chapter.step("e", T("付加曲げの腕の長さ", "Arm of that moment"), arm, M, decimals=4)
        for key, stations in (
            ("rib_end", self.arch.stations[:END_STATIONS]),
            ("rib", self.arch.stations[END_STATIONS - 1 :]),
        ):
            chapter.subsection(NAMES[key])
            section, axial, moment = self.arch.sections.members[key], found[key].compression, None
            assert axial is not None
            axial = chapter.quote(axial, "Na")
            if shape is not None:
                chapter.show(section.steel)
                stress = code.steel.bending(chapter, section.plating, None)
                moment = chapter.step(
                    "Ma",
                    of(NAMES[key], ALLOWABLE_MOMENT),
                    stress * section.inertia_x / section.fibre_x,
                    code.units.moment,
                )
            resistance, points = Resistance(axial, moment, model.rib_share, offset, amplification), []
            for at in (station.index for station in stations):
                cases = {
                    case: (own.axial, own.moment)
                    for case, own in self.arch.live.cases[at].items()
                    if moment is not None or case == "full"
                }
                lasting = ((state.axials[at], state.moments[at]) for state in (self.arch.dead, self.arch.warm))
                own_key = f"rib_{at}"
                name: Words = self.arch.stations[at].name
                if key == "rib" and at < END_STATIONS:
                    own_key, name = "rib_change", name + T("（中央側）", ", inner side", id=" inner_side")
                points.append(Point(own_key, name, resistance, next(lasting), next(lasting), dict(cases)))
            check_interaction(chapter, code, NAMES["rib"], points)
        return offset
