"""Cracked sections in bending, and shear with stirrups and bent bars."""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Expr, Row, Steps, T, Words, minimum, of
from xlgen.calc.units import CM, CM2
from xlgen_layouts.chapters.rating import Action, linear_factor, rate
from xlgen_layouts.chapters.reinforced.beam import Bending, CrackedSection, TensionBars, cracked_rectangle, cracked_tee
from xlgen_layouts.chapters.reinforced.shear import BentBars, ShearCapacity, Stirrups, Web, shear_capacity
from xlgen_layouts.chapters.reinforced.ultimate import FlangedTop, RectangularTop, Steel, Top, check_ultimate
from xlgen_layouts.chapters.required_steel import Rectangle, Tee
from xlgen_layouts.chapters.strip_loading import POINT
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.conditions import Conditions
from xlgen_layouts.concrete.forces import Force, Forces
from xlgen_layouts.concrete.form import CLASS_NAMES, PLACES
from xlgen_layouts.concrete.inputs import Bridge
from xlgen_layouts.concrete.reinforced.inputs import Bars
from xlgen_layouts.concrete.reinforced.required import RequiredSteel, ShearDemand
from xlgen_layouts.concrete.reinforced.ultimate import ultimate_moment
from xlgen_layouts.concrete.units import concrete_stress
from xlgen_layouts.glossary import term

_ARM = term("lever_arm")
_ALLOWABLE = term("allowable_stress")


@dataclass(frozen=True)
class _Cracked:
    flange: Cell
    section: CrackedSection
    arm: Cell | None
    """Only where the shear check takes it."""


class ReinforcedChapter:
    def __init__(self, doc: Chapter, code: Code, bridge: Bridge, bars: Bars, given: Conditions, web: Cell) -> None:
        self.doc, self.code, self.bridge, self.bars, self.given, self.web = doc, code, bridge, bars, given, web
        self.ratio, self.rules = code.concrete.modular_ratio, code.concrete_bridge
        self.bar_allowable = self.rules.girder_bar_allowable if given.slab else code.concrete.bar_allowable

    def write(self, forces: Forces) -> None:
        doc, bars = self.doc, self.bars
        doc.section(T("鉄筋と許容応力度", "Bars and allowable stresses", id="bars_and_allowable_stresses"))
        doc.guide(
            T(
                "腐食による欠損を引いた主鉄筋量と、有効高さを求める。",
                "These are the main bars, less any corrosion, and their effective depth.",
            )
        )
        doc.note(
            T(
                "コンクリートの引張と圧縮鉄筋は無視する。支点から h/2 の断面には、折り曲げない主鉄筋だけを見込む。",
                "Concrete takes no tension, and compression bars are left out. The section at the end has only the "
                "main bars that are not bent up.",
            )
        )
        many = bars.layout if self.given.slab else self.given.spacing / bars.layout
        self.area = doc.step(
            "As0", T("支間中央の主鉄筋量", "Main bars at midspan"), many * self._one(bars.diameter), CM2
        )
        self.depth = doc.step("d", T("有効高さ", "Effective depth"), self.bridge.shape.depth - bars.height, CM)
        doc.require(
            2 * bars.height < self.bridge.shape.depth,
            T(
                "主鉄筋が断面の下半分にありません",
                "the main bars are not in the lower half",
                id="the_main_bars_are_not_in_the_lower_half",
            ),
        )
        label = T("コンクリートの許容曲げ圧縮応力度", "Allowable bending stress of concrete")
        self.allowable = doc.step(
            "σca", label, self.code.concrete.bending_allowable(self.bridge.strength), concrete_stress(self.code)
        )
        sections = {
            key: self._bending(key, moments, not at) for at, (key, moments) in enumerate(forces.moments.items())
        }
        shears, block = self._shear(forces.shears, sections), None
        if bars.yield_stress is not None:
            girders = {key: (self._top(own["mid"]), forces.moments[key]["mid"]) for key, own in sections.items()}
            strengths = self.bridge.strength, bars.yield_stress
            block = ultimate_moment(doc, self.code, self.bridge.form, strengths, Steel(self.area, self.depth), girders)
        doc.summarise(
            T("主桁", "Girders", id="girders") if self.given.slab else T("主鉄筋方向", "Along the span", id="along")
        )
        across = self._across(forces.across[0]) if forces.across else None
        required = RequiredSteel(doc, self.code, bars, self.bar_allowable, self.area)
        required.introduce()
        for at, (key, outline) in enumerate(self._outlines(sections).items()):
            required.main_bars(key, outline, forces.moments[key], block, explain=not at)
        if bars.stirrups:
            required.stirrups(shears)
        if across:
            area, depth = across
            required.distribution_bars(Rectangle(depth, self.web), forces.across[0].whole, area)

    def _outlines(self, sections: dict[str, dict[str, _Cracked]]) -> dict[str, Rectangle | Tee]:
        if not self.given.slab:
            return {key: Rectangle(self.depth, self.web) for key in sections}
        slab = self.doc.step("tf", T("圧縮フランジの厚さ", "Thickness of the flange"), self.bridge.deck.slab, CM)
        return {key: Tee(self.depth, own["mid"].flange, self.web, slab) for key, own in sections.items()}

    def _top(self, section: _Cracked) -> Top:
        if self.given.slab:
            return FlangedTop(section.flange, self.web, self.bridge.deck.slab)
        return RectangularTop(self.web)

    def _one(self, diameter: Cell) -> Expr:
        return (1 - self.bars.loss) * PI * diameter**2 / 4

    def _flange(self, key: str) -> Cell:
        if not self.given.slab:
            return self.web
        doc, most = self.doc, self.bridge.span / self.rules.flange_reach_divisor
        inside = minimum(most, (self.given.spacing - self.web) / 2)
        reach = inside + minimum(most, self.given.slab[1].overhang - self.web / 2) if key == "edge" else 2 * inside
        return doc.step(
            "be", T("圧縮フランジの有効幅", "Effective width of the flange"), self.web.to(reach.unit) + reach, CM
        )

    def _bending(self, key: str, moments: dict[str, Force], explain: bool) -> dict[str, _Cracked]:
        doc, name = self.doc, CLASS_NAMES[key]
        doc.section(of(name, T("曲げ応力度", "bending", id="bending")))
        doc.guide(
            T(
                "ひび割れ断面で、コンクリートと鉄筋の応力度を求める。",
                "The cracked section gives the stresses of the concrete and the bars.",
            )
        )
        flange, sections = self._flange(key), {}
        with doc.table(of(name, T("ひび割れ断面", "cracked sections", id="cracked_sections")), POINT) as table:
            for place in "end", "mid":
                row = table.row(PLACES[place], explain)
                bars = row.step(
                    "As",
                    T("主鉄筋量", "Main bars"),
                    self.area * (1 - self.bars.bent_share) if place == "end" else self.area,
                )
                sections[place] = self._cracked(row, bars, self.depth, flange, f"{key}_neutral_axes")
        with doc.table(of(name, T("応力度", "stresses", id="stresses")), POINT) as table:
            for place, section in sections.items():
                row, moment = table.row(PLACES[place], explain), moments[place]
                dead = row.quote(moment.dead)
                action = self._in_service(row, dead, row.quote(moment.live), moment.design)
                stress = self._stresses(row, f"{key}_{place}", of(name, PLACES[place]), action, section)
                if place == "mid" and self.rules.knows("dead_bar_allowable"):
                    permanent = self.code.combinations["permanent"].effect(dead=dead)
                    at_rest = row.step(
                        "σsd",
                        T("死荷重時の鉄筋の応力度", "Bars, dead load"),
                        stress * permanent / action.whole,
                        stress.unit,
                    )
                    label = of(of(name, PLACES[place]), T("死荷重時の鉄筋", "bars under dead load"))
                    row.check(
                        f"{key}_mid_dead_bars",
                        label,
                        at_rest <= row.quote(self.rules.dead_bar_allowable, label=_ALLOWABLE),
                    )
        return sections

    def _in_service(self, row: Row, dead: Cell, live: Cell, design: Cell) -> Action:
        """Lists a design force beside its factored parts, from which the live-load factor comes."""
        main = self.code.combinations.main
        return Action(main.design_part(row, "dead", dead), main.design_part(row, "live", live), row.quote(design))

    def _cracked(self, steps: Steps, area: Cell, depth: Cell, flange: Cell, key: str | None) -> _Cracked:
        bars = TensionBars(area, depth, self.ratio)
        if flange is self.web:
            section = cracked_rectangle(steps, bars, self.web, key)
        else:
            slab = self.bridge.deck.slab
            section = cracked_tee(steps, bars, flange=flange, thickness=slab, web=self.web, axis_key=key)
        arm = None if self.rules.adds_concrete_shear else steps.step("z", _ARM, section.lever_arm, CM)
        return _Cracked(flange, section, arm)

    def _stresses(self, steps: Steps, key: str, name: Words, moment: Action, cracked: _Cracked) -> Cell:
        """Returns the bars' stress."""
        bending = Bending(steps, key, name, cracked.section, moment)
        bending.check_concrete(self.allowable)
        return bending.check_bars(self.bar_allowable).demand

    def _shear(
        self, shears: dict[str, dict[str, Force]], sections: dict[str, dict[str, _Cracked]]
    ) -> dict[str, dict[str, ShearDemand]]:
        doc, rules = self.doc, self.rules
        doc.section(T("せん断力", "Shear", id="shear"))
        doc.guide(
            T(
                "コンクリートと斜引張鉄筋から許容せん断力を求め、設計せん断力と比べる。",
                "The concrete and the shear bars give an allowable shear, which is set against the design shear.",
            )
        )
        if rules.adds_concrete_shear:
            doc.note(
                T(
                    "コンクリートの負担分を超えるせん断力を、斜引張鉄筋が受け持つ（45° のトラス）。終局荷重には、"
                    "鉄筋が降伏するものとして照査する。",
                    "The shear bars take what the concrete cannot, as a truss with struts at 45°. Under the ultimate "
                    "load they yield.",
                )
            )
            allowable = doc.step(
                "τa",
                T("コンクリートが負担する平均せん断応力度", "Mean shear on the concrete"),
                rules.mean_shear_allowable(self.bridge.strength),
                decimals=3,
            )
        else:
            doc.note(
                T(
                    "せん断応力度が許容値を超えると、せん断力のすべてを斜引張鉄筋が受け持つ（45° のトラス）。",
                    "Once the shear stress exceeds its allowable, the shear bars take all the shear, as a truss with "
                    "struts at 45°.",
                )
            )
            allowable = rules.beam_shear_allowable if self.given.slab else rules.slab_shear_allowable
        stirrups, legs = self.bars.stirrups, None
        if stirrups:
            legs = doc.step(
                "Av",
                T("スターラップ1組の断面積", "Area of one stirrup"),
                stirrups.legs * self._one(stirrups.diameter),
                CM2,
            )
        demands: dict[str, dict[str, ShearDemand]] = {key: {} for key in shears}
        for at, (key, forces) in enumerate(shears.items()):
            with doc.table(of(CLASS_NAMES[key], T("せん断力の照査", "shear", id="shear")), POINT) as table:
                for place, force in forces.items():
                    row, section = table.row(PLACES[place], not at), sections[key]["end" if place == "end" else "mid"]
                    capacity = self._shear_capacity(row, place == "end", section, allowable, legs)
                    demands[key][place] = self._check_shear(row, key, place, force, capacity)
        return demands

    def _check_shear(self, row: Row, key: str, place: str, force: Force, capacity: ShearCapacity) -> ShearDemand:
        dead = row.quote(force.dead)
        live = row.quote(force.live)
        shear = self._in_service(row, dead, live, force.design)
        label = of(of(CLASS_NAMES[key], PLACES[place]), T("せん断力", "shear"))
        check = row.check(f"{key}_{place}_shear", label, shear.whole <= capacity.allowable)
        rate(row, check, linear_factor(capacity.allowable, shear.dead, shear.live))
        factored = None
        if self.bars.yield_stress is not None:
            label = of(CLASS_NAMES[key], PLACES[place], T("終局せん断力", "ultimate shear"))
            limit = row.step(
                "Su", T("斜引張破壊に対する耐力", "Ultimate capacity"), capacity.ultimate(self.bars.yield_stress)
            )
            factored = check_ultimate(row, self.code, f"{key}_{place}_ultimate_shear", label, (dead, live), limit, "ku")
        return ShearDemand(shear.whole, factored, capacity.concrete, capacity.bent_bars, capacity.web.arm)

    def _shear_capacity(
        self, row: Row, at_end: bool, cracked: _Cracked, allowable: Cell, legs: Cell | None
    ) -> ShearCapacity:
        bars = self.bars
        depth = cracked.section.bars.depth
        arm = row.step("z", _ARM, depth / self.rules.shear_lever_divisor if cracked.arm is None else cracked.arm)
        stirrups = None
        if bars.stirrups and legs is not None:
            stirrups = Stirrups(legs, bars.stirrups.end_spacing if at_end else bars.stirrups.spacing)
        bent_bars = BentBars(self.area, bars.bent_share, bars.bend_length) if at_end else None
        web = Web(self.web, depth, arm, allowable, self.bar_allowable, stirrups, bent_bars)
        return shear_capacity(row, self.code, web)

    def _across(self, moment: Action) -> tuple[Cell, Cell]:
        """Returns the area and the effective depth of the distribution bars."""
        doc, bars = self.doc, self.bars
        assert bars.across is not None
        diameter, spacing = bars.across
        doc.section(T("配力鉄筋方向の曲げ応力度", "Bending across the slab", id="bending_across_the_slab"))
        doc.guide(
            T(
                "横方向の曲げモーメントに対して、配力鉄筋を照査する。",
                "The distribution bars are checked for the transverse moment.",
            )
        )
        area = doc.step(
            "Ad", T("配力鉄筋量", "Distribution bars"), self.given.spacing / spacing * self._one(diameter), CM2
        )
        depth = doc.step("dy", T("有効高さ", "Effective depth"), self.depth - (bars.diameter + diameter) / 2, CM)
        self._stresses(
            doc, "transverse", T("配力鉄筋方向", "Transverse"), moment, self._cracked(doc, area, depth, self.web, None)
        )
        doc.summarise(T("配力鉄筋方向", "Across the slab", id="across"))
        return area, depth
