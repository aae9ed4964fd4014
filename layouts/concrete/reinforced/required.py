"""The steel that a girder or a slab strip needs, beside what it has. Both are as placed, before any corrosion."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import BLANK, PI, Cell, Chapter, Expr, Row, T, Words, maximum, minimum, of, sqrt, where
from xlgen.calc.units import CM, CM2, CM3
from xlgen_layouts.chapters.required_steel import (
    ARM,
    AXIS,
    MEANING,
    MOMENT,
    PROVIDED,
    REQUIRED,
    Rectangle,
    Tee,
    lever_arm,
)
from xlgen_layouts.chapters.strip_loading import POINT
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.forces import Force
from xlgen_layouts.concrete.form import CLASS_NAMES, PLACES
from xlgen_layouts.concrete.reinforced.inputs import Bars

_STRESS = T("鉄筋の応力度", "Bar stress")
_DEAD, _ULTIMATE = T("死荷重時", "dead load", id="dead_load"), T("終局荷重時", "ultimate load", id="ultimate_load")
_AS_PLACED = T(
    "主鉄筋は曲げに対する量で、せん断力は考慮しない。必要鉄筋量、使用鉄筋量とも、腐食で欠損する前の断面積で示す。",
    " Main bars are for bending, not for shear. Areas are as placed, before any corrosion.",
)
_AT_ULTIMATE = T(
    "終局荷重時の行は、破壊抵抗曲げモーメントが M に等しくなる鉄筋量で、σs はそのときの応力度（降伏点以下）である。",
    "The row of the ultimate load makes the resistance equal to M, and its σs is the bars' stress then, up to yield.",
)
_ENDLESS = "∞"
"""Where no area is enough. A blank would print as "none", as if no steel were needed."""
_TOO_SMALL = T(
    "断面不足: 鉄筋を増やしても終局荷重に耐えないので、必要鉄筋量は ∞ と示す。",
    "No amount of steel gives this section its ultimate moment, so it shows as ∞.",
)


@dataclass(frozen=True)
class ShearDemand:
    """At one section: the shear, and what carries it beside the stirrups."""

    force: Cell
    ultimate: Cell | None
    concrete: Cell
    bent_bars: Cell | None
    arm: Cell


@dataclass(frozen=True)
class RequiredSteel:
    doc: Chapter
    code: Code
    bars: Bars
    allowable: Cell
    """Of the bars."""
    main_area: Cell
    """At midspan, less what has rusted."""

    def introduce(self) -> None:
        self.doc.section(REQUIRED)
        self.doc.guide(
            T(
                "鉄筋量を見直すときの目安で、判定には使わない。",
                "These areas are a guide for revising the bars. They enter no check.",
            )
        )
        self.doc.note(MEANING + _AS_PLACED)
        if self.bars.yield_stress is not None:
            self.doc.note(_AT_ULTIMATE)

    def main_bars(
        self, key: str, section: Rectangle | Tee, moments: Mapping[str, Force], block: Cell | None, *, explain: bool
    ) -> None:
        """`block` is the stress of the ultimate stress block, where the edition has one."""
        doc, name, rules, mid = self.doc, CLASS_NAMES[key], self.code.concrete_bridge, moments["mid"]
        doc.subsection(of(name, T("主鉄筋", "main bars", id="main_bars")))
        cases = [(PLACES["mid"], mid.design, self.allowable)]
        if rules.knows("dead_bar_allowable"):
            permanent = self.code.combinations["permanent"].design_part(doc, "dead", mid.dead)
            cases.append((of(PLACES["mid"], _DEAD), permanent, rules.dead_bar_allowable))
        with doc.table(of(name, REQUIRED), POINT, key_per_row=True) as table:
            end = PLACES["end"], moments["end"].design, self.allowable
            straight = self._elastic(table.row(end[0], explain), section, *end, key=f"{key}_end_required_bars")
            needs = [self._elastic(table.row(case[0], explain), section, *case) for case in cases]
            stress = None
            if block is not None:
                area, stress = self._ultimate(table.row(of(PLACES["mid"], _ULTIMATE), explain), section, mid, block)
                needs.append(area)

        def if_possible(area: Expr) -> Expr:
            return area if stress is None else where(stress > 0, area, _ENDLESS)

        greatest = needs[0] if len(needs) == 1 else doc.work(of(name, REQUIRED), if_possible(maximum(*needs)))
        label = T("支間中央の必要鉄筋量（表の最大値）", "Required at midspan: the greatest of its rows")
        at_mid = doc.step(
            "Am", label if needs[1:] else of(PLACES["mid"], REQUIRED), greatest, key=f"{key}_mid_required_bars"
        )
        at_end = doc.quote(straight, "Ae", T("折り曲げずに残す必要鉄筋量", "Required at the end, of bars not bent up"))
        both = if_possible(maximum(at_mid, at_end / (1 - self.bars.bent_share)))
        doc.step("As,req", T("主鉄筋の必要鉄筋量", "Main bars required"), both, key=f"{key}_required_bars")
        doc.step("As,prov", T("主鉄筋の使用鉄筋量", "Main bars provided"), self.main_area / (1 - self.bars.loss))
        if stress is not None:
            doc.remark(where(stress > 0, BLANK, _TOO_SMALL))

    def distribution_bars(self, section: Rectangle, moment: Cell, area: Cell) -> None:
        name = T("配力鉄筋", "Distribution bars", id="distribution_bars")
        self.doc.subsection(name)
        with self.doc.table(of(name, REQUIRED), POINT, key_per_row=True) as table:
            row = table.row(PLACES["mid"])
            self._elastic(row, section, name, moment, self.allowable, key="transverse_required_bars")
            row.step("As,prov", PROVIDED, area / (1 - self.bars.loss))

    def stirrups(self, demands: Mapping[str, Mapping[str, ShearDemand]]) -> None:
        doc, bars, stirrups = self.doc, self.bars, self.bars.stirrups
        assert stirrups is not None
        doc.subsection(T("スターラップ", "Stirrups", id="stirrups"))
        doc.note(
            T(
                "入力した間隔と主鉄筋のもとで、せん断力の照査をちょうど満たす1組の断面積である。",
                "The area of one stirrup that just meets the shear checks, with the spacing and main bars as given.",
            )
        )
        given = doc.step("Av,prov", PROVIDED, stirrups.legs * PI * stirrups.diameter**2 / 4, CM2)
        with doc.table(of(T("スターラップ", "Stirrups", id="stirrups"), REQUIRED), POINT, key_per_row=True) as table:
            for at, (key, places) in enumerate(demands.items()):
                for place, demand in places.items():
                    row = table.row(of(CLASS_NAMES[key], PLACES[place]), not at)
                    shear = row.step("Sr", T("受け持つせん断力", "Shear to carry"), self._left_to_stirrups(demand))
                    spacing = row.quote(
                        stirrups.end_spacing if place == "end" else stirrups.spacing, "sv", T("間隔", "Spacing")
                    )
                    area = shear * spacing / (self.allowable * row.quote(demand.arm) * (1 - bars.loss))
                    row.step("Av,req", REQUIRED, area, CM2, key=f"{key}_{place}_required_stirrups")
                    row.quote(given)

    def _left_to_stirrups(self, demand: ShearDemand) -> Expr:
        """At their allowable stress."""

        def beyond_bent_bars(shear: Expr) -> Expr:
            return maximum(shear if demand.bent_bars is None else shear - demand.bent_bars, 0)

        if not self.code.concrete_bridge.adds_concrete_shear:
            all_of_it = demand.force if demand.bent_bars is None else beyond_bent_bars(demand.force)
            return where(demand.force <= demand.concrete, 0, all_of_it)
        on_steel = demand.force - demand.concrete
        if demand.ultimate is not None and self.bars.yield_stress is not None:
            on_steel = maximum(on_steel, (demand.ultimate - demand.concrete) * self.allowable / self.bars.yield_stress)
        return beyond_bent_bars(on_steel)

    def _elastic(
        self, row: Row, section: Rectangle | Tee, name: Words, moment: Cell, allowable: Cell, key: str | None = None
    ) -> Cell:
        moment, stress = row.quote(moment, "M", MOMENT), row.quote(allowable, "σs", _STRESS)
        arm = lever_arm(self.doc, row, name, section, self.code.concrete.modular_ratio * moment / stress)
        return row.step("As,req", REQUIRED, moment / (stress * arm * (1 - self.bars.loss)), CM2, key=key)

    def _ultimate(self, row: Row, section: Rectangle | Tee, force: Force, block: Cell) -> tuple[Cell, Cell]:
        """The area, and the bars' stress. That is 0 if the concrete crushes first, whatever the area."""
        doc, rules, depth = self.doc, self.code.ultimate, section.depth
        assert self.bars.yield_stress is not None
        moment = doc.work(of(_ULTIMATE, MOMENT), rules.ultimate_load(force.dead, force.live))
        moment = row.quote(moment, "M", MOMENT)
        reach = self._block_depth(section, doc.work(of(_ULTIMATE, "M/σcu"), moment / block, CM3))
        axis = doc.work(of(_ULTIMATE, AXIS), where(reach < depth, reach / rules.block_depth_factor, depth), CM)
        axis = row.step("xn'", AXIS, axis, CM, decimals=3, signed=False)
        elastic = self.code.materials.steel_modulus * rules.crushing_strain * maximum(depth / axis - 1, 0)
        stress = row.step("σs", _STRESS, minimum(self.bars.yield_stress, elastic), self.allowable.unit)
        arm = row.step("z", ARM, _block_arm(section, rules.block_depth_factor * axis), CM, signed=False)
        area = where(stress > 0, (moment / (stress * arm * (1 - self.bars.loss))).to(CM2), _ENDLESS)
        return row.step("As,req", REQUIRED, area, CM2), stress

    def _block_depth(self, section: Rectangle | Tee, modulus: Cell) -> Cell:
        """At which the block's first moment about the bars is `modulus`, or all of the depth if none is enough."""
        depth = section.depth
        if isinstance(section, Tee):
            slab = minimum(section.thickness, depth)
            width, beside = section.zone(self.doc, _ULTIMATE, modulus <= section.flange * slab * (depth - slab / 2))
            per_width = (modulus - beside * (depth - slab / 2)) / width
        else:
            assert section.width is not None
            per_width = modulus / section.width
        reach = depth - sqrt(maximum(depth**2 - 2 * per_width, 0))
        return self.doc.work(
            of(_ULTIMATE, T("応力ブロックの高さ", "Depth of the block", id="depth_of_the_block")), reach, CM
        )


def _block_arm(section: Rectangle | Tee, reach: Expr) -> Expr:
    as_rectangle = section.depth - reach / 2
    if isinstance(section, Rectangle):
        return as_rectangle
    slab = section.thickness
    beside = (section.flange - section.web) * slab
    return where(
        reach <= slab, as_rectangle, as_rectangle + beside * (reach - slab) / (2 * (beside + section.web * reach))
    )
