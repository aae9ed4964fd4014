"""The outer and the inner stringer, each simply supported on the floor beams.

The lever rule (1-0法) gives each stringer its share of the deck's weight, of the wheels and of any crowd. Its forces
are that share of the forces from one whole line of wheels, plus those of a uniform load. This is textbook mechanics.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen_layouts.chapters.beam_checks import BeamChecks, design_action
from xlgen_layouts.chapters.deck import Deck, DeckWidths, haunch_weight
from xlgen_layouts.chapters.floor import BEAMS, Floor, StringerLoads
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.stringers.distribution import Distribution, Shares
from xlgen_layouts.chapters.stringers.traffic import StringerTraffic
from xlgen_layouts.chapters.stringers.wheels import wheel_lines
from xlgen_layouts.codes import Code


@dataclass(frozen=True)
class StringerChapter:
    chapter: Chapter
    code: Code
    deck: Deck
    widths: DeckWidths
    floor: Floor
    live: LiveLoad
    span: Cell

    def write(self) -> list[StringerLoads]:
        """Returns the loads of the outer stringer, and then those of the inner one if there is any."""
        chapter = self.chapter
        lines = wheel_lines(chapter, self.code, self.live, self.span)
        traffic = StringerTraffic(chapter, self.code, self.live, self.span, lines)
        distribution = Distribution(chapter, self.code, self.deck, self.floor.stringers, self.live)
        chapter.section(BEAMS["outer_stringer"])
        edges = distribution.edges(self.widths)
        outer = self._design("outer_stringer", traffic, distribution.outer(edges))
        if self.floor.stringers.only_two:
            return [outer]
        chapter.section(BEAMS["inner_stringer"])
        return [outer, self._design("inner_stringer", traffic, distribution.inner(edges))]

    def _design(self, key: str, traffic: StringerTraffic, shares: Shares) -> StringerLoads:
        chapter = self.chapter
        span = self.span
        chapter.subsection(T("断面力", "Forces", id="forces"))
        loads = self._dead_load(key, shares.dead)
        live = traffic.effects(shares)
        live_moment = self.floor.continuity * live.moment
        moment = design_action(chapter, self.code, "M", key, loads.dead * span**2 / 8, live_moment)
        shear = design_action(chapter, self.code, "S", key, loads.dead * span / 2, live.shear)

        chapter.subsection(T("断面の照査", "Checks", id="checks"))
        section = self.floor.parts[key].beam(chapter, BEAMS[key], key)
        checks = BeamChecks(chapter, self.code, key, BEAMS[key], section)
        checks.bending(moment.action)
        checks.web(shear.action)
        checks.deflection(live.deflection_term, span)
        return loads

    def _dead_load(self, key: str, from_deck: Cell) -> StringerLoads:
        chapter = self.chapter
        unit = self.code.units.line_load
        outline = self.floor.outlines[key]
        own_weight = self.floor.detail_factor * self.code.materials.steel_unit_weight * outline.area
        steel = chapter.step("ws", T("縦桁の自重", "Own weight"), own_weight, unit)
        label = T("ハンチの重量（勾配 1:3）", "Haunch, sloping 1 in 3")
        haunch = chapter.step("wh", label, haunch_weight(self.code, self.deck, outline.width), unit)
        dead = chapter.step("wd", T("死荷重", "Dead load"), from_deck + haunch + steel, key=f"{key}_dead_load")
        return StringerLoads(steel, haunch, dead)
