"""The first bending and torsional frequencies (Shimada and others, §9.3.2)."""

from xlgen.calc import PI, Cell, Chapter, Expr, T, of, sqrt
from xlgen.calc.units import HZ, M2, M
from xlgen_layouts.chapters.deck import surface_weights
from xlgen_layouts.chapters.frequency import beam_frequency, compare_measured, gravity
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.concrete.conditions import Conditions
from xlgen_layouts.concrete.forces import Weights
from xlgen_layouts.concrete.form import CLASS_NAMES
from xlgen_layouts.concrete.inputs import Bridge
from xlgen_layouts.concrete.sections import INERTIA, Sections
from xlgen_layouts.concrete.stiffness import Stiffness
from xlgen_layouts.concrete.units import force_times


def frequencies(
    doc: Chapter,
    code: Code,
    bridge: Bridge,
    given: Conditions,
    sections: Sections,
    stiffness: Stiffness,
    weights: dict[str, Weights],
) -> list[Cell]:
    """Returns what the summary repeats."""
    span, deck = bridge.span, bridge.surface
    doc.section(T("固有振動数", "Natural frequencies", id="natural_frequencies"))
    doc.guide(
        T(
            "実測値と比べれば、剛性と重量の仮定を確かめられる。",
            "A measured frequency tests the assumed stiffness and weight.",
        )
    )
    doc.cite(EXCELSOFT.at("§9.3.2"))
    doc.note(
        T(
            "曲げ、ねじりとも支間方向に正弦半波とする。ねじりでは横断面は変形せずに回転し、単純ねじりと、桁の曲げによる"
            "曲げねじりが抵抗する。実際の断面はたわむので、ねじり振動数はやや高めに出る。",
            "Both modes are half a sine along the span. In torsion the cross-section turns rigidly, resisted by pure "
            "torsion and by the girders' bending. A real section also bends, so this torsional frequency is a little "
            "high.",
        )
    )
    spreads = (
        deck.roadway**2 / 12,
        (deck.roadway + deck.footway) ** 2 / 4 + deck.footway**2 / 12,
        (given.deck_width - deck.curb_width) ** 2 / 4,
    )
    loads = _structure(code, bridge, given, sections, weights)
    loads += [
        (name, weight, spread)
        for (name, weight), spread in zip(surface_weights(code, deck).items(), spreads, strict=True)
    ]
    with doc.table(
        T(
            "全橋の重量と回転慣性",
            "Weight and rotary inertia of the bridge",
            id="weight_and_rotary_inertia_of_the_bridge",
        ),
        T("荷重", "Load"),
    ) as table:
        for name, weight, spread in loads:
            row = table.row(name)
            weight = row.step("wi", T("重量", "Weight"), weight, code.units.line_load)
            spread = row.step("ρ2", T("中心からの距離の2乗の平均", "Mean square distance"), spread, M2)
            row.step("Ip", T("回転慣性", "Rotary inertia"), weight * spread, force_times(code, 1, "m²/m", 2))
        weight, rotary = table.total("wi"), table.total("Ip")
    whole, g = doc.step("w", T("全橋の死荷重", "Dead load of the bridge"), weight, key="dead_load"), gravity(doc)
    bending = doc.step(
        "f1",
        T("曲げの一次固有振動数", "First bending frequency"),
        beam_frequency(span, stiffness.bending, whole, g),
        HZ,
        key="frequency",
    )
    ratio = compare_measured(doc, bridge.measured_frequency, bending)
    warping = doc.step(
        "ECw",
        T("曲げねじり剛性", "Warping stiffness"),
        _warping(doc, given, sections, stiffness),
        force_times(code, 4, "m⁴"),
    )
    value = sqrt((stiffness.twisting + PI**2 * warping / span**2) * g / rotary) / (2 * span)
    return [
        whole,
        bending,
        doc.step("ft", T("ねじりの一次固有振動数", "First torsional frequency"), value, HZ, key="torsional_frequency"),
        ratio,
    ]


def _structure(
    code: Code, bridge: Bridge, given: Conditions, sections: Sections, weights: dict[str, Weights]
) -> list[tuple[T, Expr, Expr]]:
    """Each part's weight per length, and the mean square of its distance from the centre."""
    key, first = next(iter(weights.items()))
    count, spacing, beams, cross_beams = (
        given.count,
        given.spacing,
        bridge.cross_beams,
        T("横桁", "Cross beams", id="cross_beams"),
    )
    if count is None or not given.slab:
        spread, many = given.plate_width**2 / 12, given.plate_width / spacing
        parts = [(T("版", "Slab", id="slab"), first.spread * many, spread)]
        if beams and first.cross_beam is not None:
            parts.append((cross_beams, beams.count * many * first.cross_beam / bridge.span, spread))
        return parts
    assert beams is not None and first.cross_beam is not None
    slab = code.materials.concrete_unit_weight * bridge.deck.slab.to(M)
    return [
        (T("床版", "Slab", id="slab"), slab * given.deck_width, given.deck_width**2 / 12),
        (
            T("床版より下の桁", "Girders below the slab", id="girders_below_the_slab"),
            count * (first.spread - slab * sections.full[key].width),
            spacing**2 * (count**2 - 1) / 12,
        ),
        (
            cross_beams,
            2 * beams.count * (count - 1) * first.cross_beam / bridge.span,
            ((count - 1) * spacing) ** 2 / 12,
        ),
    ]


def _warping(doc: Chapter, given: Conditions, sections: Sections, stiffness: Stiffness) -> Expr:
    count, spacing = given.count, given.spacing
    if count is None:
        return stiffness.bending * given.plate_width**2 / 12
    if "inner" not in sections.full:
        return stiffness.bending * spacing**2 * (count**2 - 1) / 12
    edge, inner = (
        doc.quote(full.inertia, "I" + key[:2], of(CLASS_NAMES[key], INERTIA)) for key, full in sections.full.items()
    )
    return (
        given.moduli.girder
        * spacing**2
        * (count - 1)
        * (edge * (count - 1) / 2 + inner * (count - 2) * (count - 3) / 12)
    )
