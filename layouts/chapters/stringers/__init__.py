"""The outer and the inner stringer, each simply supported on the floor beams."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, maximum, minimum
from xlgen_layouts.chapters.beam_checks import BeamChecks, bending_unit, design_action
from xlgen_layouts.chapters.deck import Deck, DeckWidths, haunch_weight
from xlgen_layouts.chapters.floor import BEAMS, Floor, StringerLoads
from xlgen_layouts.chapters.live_load import VEHICLE, Crowd, LiveLoad
from xlgen_layouts.chapters.stringers.distribution import Distribution, Shares
from xlgen_layouts.chapters.stringers.wheels import WheelEffects, WheelLines, wheel_lines
from xlgen_layouts.codes import Code


@dataclass(frozen=True)
class _LiveEffects:
    wheels: WheelEffects
    spread: Cell
    """Per metre, with impact."""
    spread_at_rest: Cell


@dataclass(frozen=True)
class StringerChapter:
    doc: Chapter
    code: Code
    deck: Deck
    widths: DeckWidths
    floor: Floor
    live: LiveLoad
    span: Cell

    def write(self) -> list[StringerLoads]:
        lines = wheel_lines(self.doc, self.code, self.live, self.span)
        distribution = Distribution(self.doc, self.code, self.deck, self.floor.stringers, self.live)
        self.doc.section(BEAMS["outer_stringer"])
        shares, strip = distribution.outer(self.widths)
        outer = self._design("outer_stringer", lines, shares)
        if self.floor.stringers.only_two:
            return [outer]
        self.doc.section(BEAMS["inner_stringer"])
        return [outer, self._design("inner_stringer", lines, distribution.inner(strip))]

    def _design(self, key: str, lines: WheelLines, shares: Shares) -> StringerLoads:
        doc, span = self.doc, self.span
        doc.subsection(T("断面力", "Forces"))
        loads = self._dead_load(key, shares.dead)
        live = self._among_a_crowd(lines, shares, self.live.crowd) if self.live.crowd else self._trucks(lines, shares)
        moments = loads.dead * span**2 / 8, self.floor.continuity * (live.wheels.moment + live.spread * span**2 / 8)
        shears = loads.dead * span / 2, live.wheels.shear + live.spread * span / 2
        moment, _ = design_action(doc, self.code, "M", key, *moments)
        shear, _ = design_action(doc, self.code, "S", key, *shears)
        doc.subsection(T("断面の照査", "Checks"))
        checks = BeamChecks(doc, self.code, key, BEAMS[key], self.floor.parts[key].beam(doc, BEAMS[key], key))
        checks.bending(moment)
        checks.web(shear)
        checks.deflection(live.wheels.bending + 5 * live.spread_at_rest * span**4 / 8, span)
        return loads

    def _dead_load(self, key: str, carried: Cell) -> StringerLoads:
        doc, materials, unit = self.doc, self.code.materials, self.code.units.line_load
        outline = self.floor.outlines[key]
        own = self.floor.detail_factor * materials.steel_unit_weight * outline.area
        steel = doc.step("ws", T("縦桁の自重", "Own weight"), own, unit)
        concrete = haunch_weight(self.code, self.deck, outline.width)
        haunch = doc.step("wh", T("ハンチの重量（勾配 1:3）", "Haunch, sloping 1 in 3"), concrete, unit)
        dead = doc.step("wd", T("死荷重", "Dead load"), carried + haunch + steel, key=f"{key}_dead_load")
        return StringerLoads(steel, haunch, dead)

    def _footway_load(self, shares: Shares) -> Cell:
        label = T("歩道の群集荷重", "Crowd from the footway")
        return self.doc.step("wf", label, self.live.floor_footway * shares.footway, self.code.units.line_load)

    def _trucks(self, lines: WheelLines, shares: Shares) -> _LiveEffects:
        (line,), footway = lines.lines, self._footway_load(shares)
        share = shares.trucks if lines.factor is None else shares.trucks * lines.factor
        moment, shear = (share * effect * (1 + lines.impact) for effect in (line.moment, line.shear))
        return _LiveEffects(WheelEffects(moment, shear, share * line.bending), footway, footway)

    def _among_a_crowd(self, lines: WheelLines, shares: Shares, crowd: Crowd) -> _LiveEffects:
        doc, units, impact, span = self.doc, self.code.units, lines.impact, self.span
        assert shares.roadway is not None
        footway, label = self._footway_load(shares), T("群集荷重の合計", "All crowds")
        spread = at_rest = doc.step("wq", label, crowd.floor * shares.roadway + footway, units.line_load)
        if crowd.has_impact:
            moving = crowd.with_impact(crowd.floor * shares.roadway, impact) + footway
            spread = doc.step("wqi", label + T("（衝撃を含む）", ", with impact"), moving, units.line_load)
        with doc.table(T("群集荷重に対する車両の増分", "Excess of each vehicle over the crowd"), VEHICLE) as table:
            for vehicle, line, areas in zip(self.live.vehicles, lines.lines, lines.occupied, strict=True):
                row = table.row(vehicle.name)
                share = row.quote(
                    shares.one_vehicle if vehicle.is_roller else shares.trucks, "η", T("分配係数", "Share")
                )
                width = minimum(shares.roadway, share * self.live.width / 2)
                cleared = row.step(
                    "qv", T("車両が除く群集荷重", "Crowd displaced"), crowd.floor * width, units.line_load
                )
                lost, hit = crowd.with_impact(cleared, impact), share if vehicle.is_roller else share * (1 + impact)
                rear = row.quote(vehicle.rear)
                shears = hit * line.shear - lost * areas.facing_the_span, hit * rear - lost * areas.facing_away
                row.step(
                    "ΔM",
                    T("曲げモーメント", "Moment"),
                    maximum(hit * line.moment - lost * areas.moment, 0),
                    units.moment,
                )
                row.step("ΔS", T("せん断力", "Shear"), maximum(*shears, 0), units.force)
                bending: Expr = share * line.bending - 5 * cleared * areas.moment * span**2
                row.step("ΔQ", T("たわみの項", "Deflection term"), maximum(bending, 0), bending_unit(units))
            return _LiveEffects(WheelEffects(*map(table.greatest, ("ΔM", "ΔS", "ΔQ"))), spread, at_rest)
