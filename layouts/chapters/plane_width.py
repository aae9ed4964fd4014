"""The width of roadway that one of two main trusses or arches takes, by the lever rule."""

from xlgen.calc import Cell, Chapter, Expr, T, minimum
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.traffic_lanes import LaneTraffic, S31Traffic

TRUSS = "truss"


def loaded_width(doc: Chapter, code: Code, deck: Deck, spacing: Cell, plane: str = TRUSS) -> Cell:
    """`plane` is the English word for what carries the load."""
    rules = code.traffic
    shared = (
        _lane_width(doc, rules, deck.roadway, spacing, plane) if isinstance(rules, LaneTraffic) else deck.roadway / 2
    )
    return doc.step("We", T("主構1面が受ける載荷幅", f"Loaded width for one {plane}"), shared, M, key="loaded_width")


def _lane_width(doc: Chapter, rules: LaneTraffic, roadway: Cell, spacing: Cell, plane: str) -> Expr:
    doc.note(
        T(
            "主載荷幅を着目する主構の側に寄せ、残りの車道には低減した荷重を載せて、1-0 法で分配する。",
            f"The full load lies on the side of this {plane}, and a reduced load covers the rest of the roadway. They "
            "are shared by the lever rule.",
        )
    )
    main = doc.step("W1", T("主載荷幅", "Width of the full load"), minimum(roadway, rules.main_load_width))
    side = doc.step("W2", T("従載荷幅", "Width of the reduced load"), roadway - main)
    shared = (main * (spacing + side) + rules.side_load_factor * side * (spacing - main)) / (2 * spacing)
    if not isinstance(rules, S31Traffic):
        return shared
    factor = doc.step(
        "αw", T("全幅を低減する場合（R = 2）の係数", "Factor on the whole width, if R = 2"), rules.width_factor(roadway)
    )
    return rules.by_width_rule(shared, factor * roadway / 2)
