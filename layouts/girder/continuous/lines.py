"""The influence lines that all the girders of a continuous bridge share."""

from collections.abc import Callable
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, T, maximum
from xlgen.calc.units import MM, M
from xlgen_layouts.chapters.influence.algebra import M3, PER_M
from xlgen_layouts.chapters.influence.continuous_beam import ContinuousBeam, Kind, Lines
from xlgen_layouts.chapters.influence.continuous_figures import NAMING, BeamFigures, main_rows
from xlgen_layouts.chapters.influence.span_integrals import TENTHS, gauss_points
from xlgen_layouts.chapters.influence.support_moments import (
    LoadCase,
    ThreeMoments,
    span_names,
    support_names,
    three_moments,
)
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.girder.form import SUPPORT_TENTHS


def in_support_zone(spans: int, span: int, tenth: float) -> bool:
    """Its boundary counts."""
    return (span > 0 and tenth <= SUPPORT_TENTHS) or (span < spans - 1 and tenth >= TENTHS - SUPPORT_TENTHS)


@dataclass(frozen=True)
class GirderLines:
    """Deflections are those of the edge girder."""

    equations: ThreeMoments
    lines: dict[Kind, Lines]
    figures: BeamFigures
    settlements: list[LoadCase]
    """As each support sinks, per unit of EI times the settlement."""
    stiffness: Cell
    span_cubed: Cell
    """Of the simple span that is as flexible as the most flexible span."""


def girder_lines(doc: Chapter, code: Code, spans: list[Cell], in_span: Cell, over_support: Cell) -> GirderLines:
    count, units = len(spans), code.units
    doc.section(T("三連モーメントの式", "Three-moment equations", id="three_moment_equations"))
    doc.guide(
        T("中間支点の曲げモーメントを不静定力として解く。", "The moments over the inner supports are the redundants.")
    )
    doc.cite(EXCELSOFT.at("§12.5"))
    doc.note(
        T(
            f"中間支点の両側の支間の {SUPPORT_TENTHS / 10} は支点部の断面とする。剛性の変化は外桁の値で代表させ、"
            f"すべての主桁に同じ影響線を使う。",
            f"The support section runs {SUPPORT_TENTHS / 10} of a span from each inner support. The edge girder's "
            f"change of stiffness stands for all, so that the girders share their lines.",
        )
    )
    in_span = doc.quote(in_span, "I1", T("外桁の支間部の断面二次モーメント", "Edge girder: inertia in the span"))
    ratio = doc.step(
        "ρ",
        T("支点部の剛比", "Relative stiffness over a support"),
        doc.quote(over_support, "I2", T("支点部の断面二次モーメント", "Inertia over a support")) / in_span,
    )
    stiffness = doc.step(
        "EIA",
        T("外桁の曲げ剛性", "Stiffness of the edge girder"),
        code.materials.steel_modulus * in_span,
        units.stiffness,
    )
    points = gauss_points(doc, with_wave=True)

    def relative(span: int) -> Callable[[int, Cell], Operand]:
        return lambda tenth, _: ratio if in_support_zone(count, span, tenth + 0.5) else 1

    integrals = [points.integrals(doc, name, relative(span)) for span, name in enumerate(span_names(count))]
    equations = three_moments(doc, spans, [stiffness] * count, integrals, units.force)
    doc.section(T("影響線", "Influence lines", id="influence_lines"))
    doc.guide(
        T(
            "単位荷重を10等分点に載せて、断面力と反力の影響線を求める。",
            "A unit load at each tenth point gives the lines of the forces and the reactions.",
        )
    )
    doc.note(NAMING + T("すべての影響値は右の作業欄にある。", " All ordinates are in the working area."))
    beam = ContinuousBeam(doc, equations, (MM / units.force).named(f"mm/{units.force}", 5))
    lines, figures = beam.lines(), BeamFigures(doc, beam)
    for kind, of_kind in lines.items():
        figures.draw(doc, kind, of_kind, main_rows(kind, count))
    middles = [row[TENTHS * span + TENTHS // 2] for span, row in enumerate(lines["deflection"].ordinates.span.rows)]
    greatest = doc.step(
        "δ0",
        T("単位荷重による径間中央のたわみの最大", "Greatest midspan deflection under a unit load"),
        maximum(*middles),
        decimals=5,
    )
    cubed = doc.step(
        "Le³",
        T("同じたわみの単純桁の支間の3乗", "Cube of the simple span that deflects as much"),
        48 * stiffness * greatest,
        M3,
        decimals=0,
    )
    return GirderLines(equations, lines, figures, _settlements(doc, equations), stiffness, cubed)


def _settlements(doc: Chapter, equations: ThreeMoments) -> list[LoadCase]:
    lengths = [span.length for span in equations.spans]

    def kink(support: int, sinking: int) -> Expr | int:
        left, right = 1 / lengths[support - 1], 1 / lengths[support]
        return {-1: -left, 0: left + right, 1: -right}.get(sinking - support, 0)

    rows = [[kink(support, sinking) for sinking in range(len(lengths) + 1)] for support in range(1, len(lengths))]
    return equations.under_rotations(
        doc, T("支点沈下", "Settlement", id="settlement"), support_names(len(lengths)), rows, (PER_M / M).named("1/m²")
    )
