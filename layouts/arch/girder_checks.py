"""Checks of a stiffening girder, and of the side spans of a balanced arch."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T, minimum, of
from xlgen_layouts.arch.analysis import Analysis
from xlgen_layouts.arch.envelopes import CASES
from xlgen_layouts.arch.form import ALLOWABLE_MOMENT, DEAD, LIVE, NAMES
from xlgen_layouts.arch.interaction import Point, Resistance, check_interaction
from xlgen_layouts.chapters.beam_checks import BeamChecks
from xlgen_layouts.chapters.rating import combined


@dataclass(frozen=True)
class GirderChecks:
    chapter: Chapter
    arch: Analysis

    def _beam_moment(self, key: str) -> tuple[BeamChecks, Cell, Cell]:
        """Also the allowable tension, and the allowable moment."""
        chapter, code, beam = self.chapter, self.arch.model.code, self.arch.sections.beams[key]
        chapter.section(NAMES[key])
        chapter.guide(
            T(
                "桁の許容断面力を求め、各着目点の断面力と比べる。",
                "The girder's allowable forces are set against those at each station.",
            )
        )
        chapter.note(
            T(
                "圧縮フランジは格点で固定されるものとする。安全側に、両フランジの許容応力度の小さい方を使う。",
                "The compression flange is held at the panel points. To be safe, both flanges take the lesser "
                "allowable.",
            )
        )
        checks, steel = BeamChecks(chapter, code, key, NAMES[key], beam.section), beam.section.plating.steel
        chapter.show(steel)
        compression = code.steel.bending(
            chapter, beam.section.plating, checks.flange_slenderness(self.arch.panel / beam.outline.width)
        )
        checks.web_ratio()
        tension = code.steel.tension_limit(chapter, steel)
        return (
            checks,
            tension,
            chapter.step(
                "Ma",
                of(NAMES[key], ALLOWABLE_MOMENT),
                minimum(compression, tension) * beam.section.modulus,
                code.units.moment,
            ),
        )

    def stiffening(self, amplification: Cell) -> Cell:
        """Returns the design shear."""
        chapter, model, units, ties = (
            self.chapter,
            self.arch.model,
            self.arch.model.code.units,
            self.arch.model.bridge.form.thrust_into == "girder",
        )
        checks, tension, moment = self._beam_moment("girder")
        axial = (
            chapter.step(
                "Na",
                T("許容引張力", "Allowable tension force"),
                tension * self.arch.sections.beams["girder"].area,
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
                (self.arch.dead.thrust, self.arch.dead.moments[s.index]),
                (self.arch.warm.thrust, self.arch.warm.moments[s.index]),
                {case: (own.thrust, own.moment) for case, own in self.arch.live.cases[s.index].items()},
            )
            for s in self.arch.stations[not ties :]
        ]
        check_interaction(chapter, model.code, NAMES["girder"], points)
        assert self.arch.live.end_shear is not None
        dead = chapter.step(
            "Sd",
            of(T("端部のせん断力", "End shear"), DEAD),
            share * abs(self.arch.dead.unlifted) * model.span / 2,
            units.force,
        )
        live = chapter.step("Sl", of(T("端部のせん断力", "End shear"), LIVE), share * self.arch.live.end_shear)
        shear = combined(chapter, model.code.combinations.main, "S", T("設計せん断力", "Design shear"), dead, live)
        checks.shear(shear)
        chapter.summarise(NAMES["girder"])
        return shear.whole

    def side_spans(self) -> None:
        chapter, code, side_span, live = (
            self.chapter,
            self.arch.model.code,
            self.arch.model.bridge.geometry.side_span,
            self.arch.live,
        )
        assert side_span is not None
        resistance, unit = Resistance(None, self._beam_moment("side_girder")[2]), code.units.moment
        chapter.show(self.arch.dead.moments[0], self.arch.warm.moments[0])
        label = T("側径間中央の", "In the side span: ", id="in_the_side_span ")
        dead = chapter.step(
            "Mdm",
            label + T("死荷重モーメント", "dead load"),
            self.arch.dead.load * side_span**2 / 8 + self.arch.dead.moments[0] / 2,
            unit,
        )
        warm = chapter.step("Mtm", label + T("温度によるモーメント", "temperature"), self.arch.warm.moments[0] / 2)
        names = [DEAD, *(CASES[case] for case in live.side_moments), T("温度", "Temperature", id="temperature")]
        chapter.column(
            "",
            label + T("曲げモーメント", "moments", id="moments"),
            names,
            [dead, *live.side_moments.values(), warm],
            key="side_moments",
        )
        dead, warm = (
            chapter.work(of(NAMES["side_girder"], name), cell) for name, cell in ((DEAD, dead), (names[-1], warm))
        )
        at_pier = {case: (None, live.cases[0][case].moment) for case in live.side_moments}
        points = [
            Point(
                "side_girder_pier",
                T("中間支点", "Pier", id="pier"),
                resistance,
                (None, self.arch.dead.moments[0]),
                (None, self.arch.warm.moments[0]),
                {**at_pier},
            ),
            Point(
                "side_girder_mid",
                T("側径間中央", "Midspan", id="midspan"),
                resistance,
                (None, dead),
                (None, warm),
                {case: (None, own) for case, own in live.side_moments.items()},
            ),
        ]
        check_interaction(chapter, code, NAMES["side_girder"], points)
        chapter.summarise(NAMES["side_girder"])
