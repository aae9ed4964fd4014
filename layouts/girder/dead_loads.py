"""What the girders carry before the slab hardens, and the weight of the whole bridge."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import haunch_weight, whole_dead_load
from xlgen_layouts.chapters.transverse.shares import GIRDER
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.conditions import Conditions
from xlgen_layouts.girder.form import GIRDERS, Girder, Part
from xlgen_layouts.girder.inputs import Bridge
from xlgen_layouts.glossary import term


@dataclass(frozen=True)
class DeadLoads:
    first: dict[Girder, Cell]
    casting: dict[Girder, Cell]
    whole: Cell


def dead_loads(doc: Chapter, code: Code, bridge: Bridge, given: Conditions) -> DeadLoads:
    deck, spacing, unit, count = bridge.deck, bridge.geometry.spacing, code.units.line_load, given.supports.count
    doc.section(
        T("床版と鋼桁の死荷重", "Dead load of the slab and the steel", id="dead_load_of_the_slab_and_the_steel")
    )
    doc.guide(
        T(
            "床版が固まる前に鋼桁が受ける荷重で、横桁では分配しない。",
            "The steel carries these before the slab sets, and the cross beam does not share them.",
        )
    )
    doc.note(
        T(
            "床版荷重は 1-0 法で分配し、仮定鋼重は全主桁に等分する。ハンチの勾配は 1:3 とする。",
            "The slab is shared by the lever rule, and the assumed steel equally. Haunches slope at 1 in 3.",
        )
    )
    steel = doc.step(
        "ws",
        T("主桁1本の仮定鋼重", "Assumed steel on one girder"),
        bridge.weights.assumed_steel * deck.between_curbs / count,
        unit,
    )
    outer = (spacing + given.widths.overhang) ** 2 / (2 * spacing) if bridge.form.has_grid else given.widths.whole / 2
    first, casting, haunches = {}, {}, {}
    with doc.table(
        T("主桁1本の死荷重", "Dead load on one girder", id="dead_load_on_one_girder"), GIRDER, key_per_row=True
    ) as table:
        for girder in bridge.form.girders:
            row = table.row(GIRDERS[girder])
            width = row.step("bt", T("床版の分担幅", "Slab carried"), outer if girder == "edge" else spacing, M)
            flange = row.quote(given.outlines[Part(girder, "girder")].width, "bu", T("上フランジ幅", "Top width"))
            haunches[girder] = row.step(
                "wh", T("ハンチ", "Haunch"), haunch_weight(code, deck, flange), unit, absent_at_zero=True
            )
            slab = code.materials.concrete_unit_weight * deck.slab.to(M) * width
            first[girder] = row.step(
                "w1",
                term("first_stage_steel"),
                slab + haunches[girder] + steel,
                unit,
                key=f"{girder}_dead_load",
            )
            casting[girder] = row.step(
                "we", T("打設時の荷重", "Load while casting"), first[girder] + bridge.weights.formwork * width
            )
    all_haunches: Expr = 2 * doc.quote(haunches["edge"], "who", T("外桁のハンチ", "Haunch on an edge girder"))
    if "inner" in haunches:
        all_haunches += (count - 2) * doc.quote(
            haunches["inner"], "whi", T("内桁のハンチ", "Haunch on an inner girder")
        )
    whole = whole_dead_load(doc, code, deck, given.widths, all_haunches, bridge.weights.assumed_steel)
    return DeadLoads(
        first, casting, doc.step("w", T("全橋の死荷重", "Dead load of the whole bridge"), whole, key="dead_load")
    )
