"""The outer and the inner stringer, each simply supported on the floor beams.

The lever rule (1-0法) gives each stringer its share of the deck's weight, of the wheels and of any crowd. Its forces
are that share of the forces from one whole line of wheels, plus those of a uniform load. This is textbook mechanics.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Steps, T, where
from xlgen_layouts.chapters.beam_checks import BeamChecks, design_action, open_checks, with_steel_shown
from xlgen_layouts.chapters.beam_diagrams import PARABOLA, Curve, Shape, draw_diagrams
from xlgen_layouts.chapters.deck import Deck, DeckWidths, haunch_weight
from xlgen_layouts.chapters.floor import BEAMS, Floor, StringerLoads
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.rating import Action
from xlgen_layouts.chapters.sections import draw_sections
from xlgen_layouts.chapters.stringers.distribution import Distribution, Shares
from xlgen_layouts.chapters.stringers.traffic import StringerTraffic
from xlgen_layouts.chapters.stringers.wheels import wheel_lines
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT

_STRINGER = T("縦桁", "Stringer", id="stringer")


@dataclass(frozen=True)
class _Forces:
    moment: Action
    shear: Action
    deflection_term: Expr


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
        shares = Distribution(chapter, self.code, self.deck, self.widths, self.floor.stringers, self.live).write()
        loads = self._dead_loads(shares)
        lines = wheel_lines(chapter, self.code, self.live, self.span)
        forces = self._design_forces(StringerTraffic(chapter, self.code, self.live, self.span, lines), shares, loads)
        self._check(forces)
        chapter.summarise(_STRINGER)
        return list(loads.values())

    @property
    def _keys(self) -> list[str]:
        return [key for key in self.floor.parts if key != "floor_beam"]

    @contextmanager
    def _each(self, title: T) -> Iterator[dict[str, Steps]]:
        """Two stringers are the rows of a table, which works out the governing one. A lone one needs no table."""
        if self.floor.stringers.only_two:
            yield dict.fromkeys(self._keys, self.chapter)
            return
        with self.chapter.table(title, _STRINGER, key_per_row=True) as table:
            yield {key: table.row(BEAMS[key]) for key in self._keys}

    def _dead_loads(self, shares: dict[str, Shares]) -> dict[str, StringerLoads]:
        chapter = self.chapter
        chapter.section(T("死荷重", "Dead load", id="dead_load"))
        chapter.guide(
            T(
                "床版から受ける荷重に、ハンチ（§4.4.2）と縦桁の自重を加える。自重は腐食前の断面で求める。",
                "The haunch (§4.4.2) and the stringer's own weight, before corrosion, add to the load from the deck.",
            )
        )
        chapter.cite(EXCELSOFT.at("§4.4.2"))
        with self._each(T("縦桁の死荷重", "Dead load of the stringers", id="loads")) as rows:
            return {key: self._dead_load(steps, key, shares[key].dead) for key, steps in rows.items()}

    def _dead_load(self, steps: Steps, key: str, from_deck: Cell) -> StringerLoads:
        unit = self.code.units.line_load
        outline = self.floor.outlines[key]
        own_weight = self.floor.detail_factor * self.code.materials.steel_unit_weight * outline.area
        steel = steps.step("ws", T("自重", "Own weight"), own_weight, unit, decimals=4)
        label = T("ハンチの重量", "Haunch")
        haunch = steps.step("whc", label, haunch_weight(self.code, self.deck, outline.width), unit)
        dead = steps.step("wds", T("死荷重", "Dead load"), from_deck + haunch + steel, key=f"{key}_dead_load")
        return StringerLoads(steel, haunch, dead)

    def _design_forces(
        self, traffic: StringerTraffic, shares: dict[str, Shares], loads: dict[str, StringerLoads]
    ) -> dict[str, _Forces]:
        chapter = self.chapter
        span = self.span
        excesses = traffic.excesses(shares)
        chapter.section(T("設計断面力", "Design forces", id="design_forces"))
        chapter.guide(
            T(
                "縦桁は横桁の間の単純桁で、床版とは合成しない（§4.4.1）。死荷重と活荷重の最大値どうしを加える。",
                "A stringer is a simple beam between floor beams, and does not act with the slab (§4.4.1). The "
                "greatest effects of dead and live load are added.",
            )
        )
        chapter.cite(EXCELSOFT.at("§4.4.1"))
        simple = T("縦桁は単純桁とし、構造係数 ks は 1 とする。", "The stringers are simply supported, so ks is 1.")
        continuous = T(
            "縦桁の連続性を、活荷重曲げモーメントに掛ける構造係数 ks で見込む。",
            "The factor ks on the live-load moment allows for continuity.",
        )
        chapter.remark(where(self.floor.continuity < 1, continuous, simple))
        forces = {}
        with self._each(T("縦桁の設計断面力", "Design forces of the stringers", id="forces")) as rows:
            for key, steps in rows.items():
                dead = loads[key].dead
                live = traffic.effects(steps, shares[key], excesses.get(key))
                live_moment = self.floor.continuity * live.moment
                moment = design_action(steps, self.code, "M", key, dead * span**2 / 8, live_moment)
                shear = design_action(steps, self.code, "S", key, dead * span / 2, live.shear)
                forces[key] = _Forces(moment.action, shear.action, live.deflection_term)
        title = T(
            "縦桁の断面力図（包絡線の概形）", "Envelopes of the stringers' moment and shear, in outline", id="diagrams"
        )
        moments = [Curve(BEAMS[key], own.moment.whole, PARABOLA) for key, own in forces.items()]
        shears = [Curve(BEAMS[key], own.shear.whole, _shear_envelope(own.shear)) for key, own in forces.items()]
        draw_diagrams(chapter, title, span, moments, shears)
        return forces

    def _check(self, forces: dict[str, _Forces]) -> None:
        chapter = self.chapter
        parts = self.floor.parts
        open_checks(chapter, "§4.4.1")
        title = T("縦桁の断面", "Sections of the stringers", id="sections")
        draw_sections(chapter, title, {BEAMS[key]: parts[key] for key in forces}, rows=9)
        with self._each(T("縦桁の断面諸量", "Section properties of the stringers", id="properties")) as rows:
            sections = {key: parts[key].beam_in(chapter, steps, BEAMS[key], key) for key, steps in rows.items()}
        chapter.note(
            T(
                "圧縮フランジは床版に直接固定されるため、許容曲げ圧縮応力度は l/b で低減しない。",
                "The slab holds the compression flange, so its allowable stress is not reduced for l/b.",
            )
        )
        # One table keeps each stringer's checks together, which is their order in the results.
        with self._each(T("縦桁の照査", "Checks of the stringers", id="stresses")) as rows:
            for key, steps in rows.items():
                section = sections[key] if steps is chapter else with_steel_shown(steps, sections[key])
                checks = BeamChecks(steps, self.code, key, BEAMS[key], section)
                checks.bending(forces[key].moment)
                checks.web(forces[key].shear)
                checks.deflection(forces[key].deflection_term, self.span)


def _shear_envelope(shear: Action) -> Shape:
    """At midspan the dead load gives no shear, and one wheel half of its greatest."""
    at_midspan = shear.live / shear.whole / 2
    return [(0, 0), (0, 1), (0.5, at_midspan), (0.5, -at_midspan), (1, -1), (1, 0)]
