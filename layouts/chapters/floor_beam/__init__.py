"""An intermediate floor beam, simply supported between the main trusses or ribs.

Dead load reaches it through the stringers, as point loads. The wheels load it directly. The stringers hold its
compression flange. The forces are textbook mechanics.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, maximum, minimum, total, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.beam_checks import BeamChecks, design_action, open_checks
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor import BEAMS, MOST_STRINGERS, Floor, StringerLoads
from xlgen_layouts.chapters.floor_beam.figures import Greatest, StringerRow, draw_forces
from xlgen_layouts.chapters.floor_beam.traffic import BeamTraffic
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.sections import draw_sections
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT

_KEY = "floor_beam"
_NAME = BEAMS[_KEY]
_WITHOUT_RELIEF = T(
    "wds は反対側の張出し部による負の反力を無視した値で、これを両方の縦桁に用いる（安全側）。",
    "Both stringers take wds, which to be safe leaves out the relief from the far overhang.",
)


@dataclass(frozen=True)
class FloorBeamLoads:
    steel: Cell
    """The beam's own weight per metre."""
    live_reaction: Cell
    """It includes impact, and has no load factor."""


@dataclass(frozen=True)
class _DeadLoad:
    row: StringerRow
    moment: Expr
    shear: Expr


@dataclass(frozen=True)
class FloorBeamChapter:
    chapter: Chapter
    code: Code
    deck: Deck
    floor: Floor
    live: LiveLoad
    stringers: list[StringerLoads]
    span: Cell
    panel: Cell

    def write(self) -> FloorBeamLoads:
        chapter = self.chapter
        dead = self._dead_load()
        live, trucks = BeamTraffic(chapter, self.code, self.deck, self.live, self.span, self.panel).write()
        chapter.section(T("設計断面力", "Design forces", id="design_forces"))
        chapter.guide(
            T(
                "横桁は単純桁とする（§4.5.1）。曲げモーメントは、死荷重の支間中央の値に活荷重の最大値を加える。",
                "The beam is simply supported (§4.5.1). The live load's greatest moment adds to the dead load's at "
                "midspan.",
            )
        )
        chapter.cite(EXCELSOFT.at("§4.5.1"))
        moment = design_action(chapter, self.code, "M", _KEY, dead.moment, live.moment)
        shear = design_action(chapter, self.code, "S", _KEY, dead.shear, live.shear)
        from_dead = Greatest(moment.unfactored_dead, shear.unfactored_dead)
        from_live = Greatest(moment.unfactored_live, shear.unfactored_live)
        draw_forces(chapter, self.span, dead.row, trucks, from_dead, from_live)

        open_checks(chapter, "§4.5.2")
        title = T("横桁の断面", "Section of the floor beam", id="floor_beam_section")
        draw_sections(chapter, title, {_NAME: self.floor.parts[_KEY]}, rows=9)
        section = self.floor.parts[_KEY].beam(chapter, _NAME, _KEY)
        checks = BeamChecks(chapter, self.code, _KEY, _NAME, section)
        label = T("圧縮フランジの固定点間距離", "Unbraced length of the compression flange")
        unbraced = chapter.step("l", label, maximum(self.floor.spacing, dead.row.to_outer))
        checks.bending(moment.action, unbraced / self.floor.outlines[_KEY].width)
        checks.web(shear.action)
        checks.deflection(live.deflection_term, self.span)
        chapter.summarise(_NAME)
        return FloorBeamLoads(dead.row.own_weight, shear.unfactored_live)

    def _dead_load(self) -> _DeadLoad:
        chapter = self.chapter
        floor = self.floor
        span = self.span
        chapter.section(T("死荷重", "Dead load", id="dead_load"))
        chapter.guide(
            T(
                "横桁の支間は主構の中心間隔とする（§4.5.1）。各縦桁は、1格間分の死荷重を横桁に伝える。",
                "The beam spans between the centres of the main structures (§4.5.1). Each stringer brings it one "
                "panel's dead load.",
            )
        )
        chapter.cite(EXCELSOFT.at("§4.5.1"))
        chapter.note(
            T(
                "中間横桁を、主構間隔を支間とする単純桁とする。死荷重は縦桁の位置に載る。",
                "An intermediate beam, simply supported. The stringers bring it the dead load.",
            )
        )
        outer, *inner = self._stringer_reactions()
        weight = floor.detail_factor * self.code.materials.steel_unit_weight * floor.outlines[_KEY].area
        own_weight = chapter.step("ws", T("横桁の自重", "Own weight"), weight, self.code.units.line_load, decimals=4)
        label = T("主構から外縦桁まで", "Support to the outer stringer")
        to_outer = chapter.step("xo", label, (span - (floor.count - 1) * floor.spacing) / 2)
        moment = outer * to_outer
        shear: Expr = outer
        if inner:
            moment += inner[0] * self._inner_distances(to_outer) / 2
            shear += (floor.count - 2) * inner[0] / 2
        row = StringerRow(floor.count, floor.spacing, to_outer, [outer, *inner], own_weight)
        return _DeadLoad(row, moment + own_weight * span**2 / 8, shear + own_weight * span / 2)

    def _stringer_reactions(self) -> list[Cell]:
        """Returns the load from an outer stringer, and then that from an inner one if there is any."""
        chapter = self.chapter
        unit = self.code.units.force
        outer_label = T("外縦桁の反力", "Load from an outer stringer")
        only_two = self.floor.stringers.only_two
        label = T("外縦桁の死荷重", "Dead load of the outer stringer")
        outer = chapter.quote(self.stringers[0].dead, "wds" if only_two else "wds1", label)
        if only_two:
            chapter.note(_WITHOUT_RELIEF)
            return [chapter.step("Pdo", outer_label, outer * self.panel, unit)]
        inner = chapter.quote(self.stringers[1].dead, "wds2", T("内縦桁の死荷重", "Dead load of the inner stringer"))
        return [
            chapter.step("Pdo", outer_label, outer * self.panel, unit),
            chapter.step("Pdi", T("内縦桁の反力", "Load from an inner stringer"), inner * self.panel, unit),
        ]

    def _inner_distances(self, to_outer: Cell) -> Cell:
        """Writes the sum of each inner stringer's distance from the nearer support."""
        floor = self.floor
        distances = []
        for number in range(1, MOST_STRINGERS - 1):
            from_left = to_outer + number * floor.spacing
            distance = where(floor.count - 2 >= number, minimum(from_left, self.span - from_left), 0)
            label = T(f"内縦桁{number}から支点まで", f"Inner stringer {number} to a support", id=f"inner {number}")
            distances.append(self.chapter.work(label, distance, M, signed=False, absent_at_zero=True))
        label = T("近い方の主構から内縦桁までの距離の和", "Inner stringers to the nearer support, summed")
        return self.chapter.step("Σxi", label, total(*distances))
