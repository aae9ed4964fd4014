"""The flexibilities of the girders, the bracings and the slab, without dimensions.

Lengths are over the span, and deflections over P·l³/EI of an inner girder. A redundant is a force on one inner girder
that the two edge girders balance, so only deflections from the line through the edge girders count.
"""

from dataclasses import dataclass

from xlgen.calc import SCIENTIFIC, Cell, Chapter, Const, Expr, Matrix, Operand, T, Words, product, transposed, where
from xlgen.calc.units import ONE
from xlgen_layouts.chapters.influence.algebra import MM_PER_MN
from xlgen_layouts.chapters.influence.grid import girder_names
from xlgen_layouts.chapters.influence.simple_beam import beam_matrices
from xlgen_layouts.tables.sway.inputs import MOST_BRACINGS, Bridge

BRACING_NAMES: list[Words] = [
    T("対傾構{}", "Bracing {}", id="bracing {}").format(str(number)) for number in range(1, MOST_BRACINGS + 1)
]
_UNITS = T(
    "たわみを P·l³/EI で割って無次元にする。両外桁で支えた横方向の梁のたわみは、単純梁の係数 T5 に比例する。",
    "Deflections are taken over P·l³/EI. A beam across the bridge, carried by the edge girders, deflects "
    "in proportion to the coefficients T5 of a simple beam.",
)
_MATRICES = T(
    "B の列は、内桁1本に単位の力を加え、外桁2本で釣り合わせた力の組である。C は剛比の逆数の対角行列で、g = "
    "B'·C、G = g·B とする（' は転置）。",
    "A column of B is a unit force on one inner girder, balanced by the two edge girders. With C the "
    "diagonal of reciprocal inertia ratios, g = B'·C and G = g·B, where ' transposes.",
)
_UNUSED_BRACINGS = T(
    "使わない対傾構は支点に置くので、力を受けない。",
    "Bracings beyond the count stand on a support, where they take no force.",
)


@dataclass(frozen=True)
class Flexibilities:
    """A bracing deflects by φ·T5, and the slab by ψ·T5."""

    bracing: Cell
    """This is φ."""
    slab: Cell
    """This is ψ."""
    cross_beam: Matrix
    """This is T5, of a simple beam between the edge girders."""
    unit_deflection: Cell
    """This is l³/EI of an inner girder."""


@dataclass(frozen=True)
class Girders:
    names: list[Words]
    edge_ratio: Cell
    balanced_forces: Matrix
    """This is B, with a column for each redundant."""
    under_loads: Matrix
    """This is g, the relative deflections of the inner girders under a load on each girder."""
    under_redundants: Matrix
    """This is G, the same under each redundant."""

    @property
    def inner(self) -> list[Words]:
        return self.names[1:-1]

    def over_inertia(self, girder: int, value: Expr) -> Expr:
        """Divides by the girder's inertia over that of an inner one."""
        return _over_inertia(value, girder, len(self.names), self.edge_ratio)


def flexibilities(chapter: Chapter, count: int, bridge: Bridge, bracing_inertia: Cell) -> Flexibilities:
    chapter.section(T("剛比", "Stiffness ratios", id="stiffness_ratios"))
    chapter.guide(
        T(
            "対傾構と床版の剛さを、内桁に対する比で表す。",
            "The stiffnesses of the bracings and the slab are taken against an inner girder's.",
        )
    )
    chapter.note(_UNITS)
    inertia = bridge.girder_inertia
    bays = chapter.step("ng", T("主桁間の数", "Bays"), count - 1, decimals=0)
    label = T("T5 に掛ける係数", "Factor on T5")
    factor = chapter.step("β", label, (bridge.spacing / bridge.span) ** 3 / (6 * bays), decimals=SCIENTIFIC)
    label = T("対傾構のたわみやすさ", "Flexibility of a bracing")
    bracing = chapter.step("φ", label, factor * inertia / bracing_inertia, ONE, decimals=SCIENTIFIC)

    label = T("全長の床版の換算断面二次モーメント", "Inertia of the whole slab, as steel")
    as_steel = bridge.span * bridge.slab_thickness**3 / (12 * bridge.modular_ratio)
    slab_inertia = chapter.step("Ic", label, as_steel, inertia.unit)
    label = T("床版のたわみやすさ", "Flexibility of the slab")
    slab = chapter.step("ψ", label, factor * inertia / slab_inertia, ONE, decimals=SCIENTIFIC)
    label = T("たわみの単位", "Unit of deflection")
    unit_deflection = chapter.step("w0", label, bridge.span**3 / (bridge.steel_modulus * inertia), MM_PER_MN)

    cross_beam = beam_matrices(chapter, count - 1).deflection
    inner = girder_names(count)[1:-1]
    chapter.matrix("T5", cross_beam.title, (inner, inner), cross_beam.span.rows, decimals=0)
    return Flexibilities(bracing, slab, cross_beam, unit_deflection)


def girder_matrices(chapter: Chapter, count: int, edge_ratio: Cell) -> Girders:
    chapter.section(T("主桁の行列", "Matrices of the girders", id="matrices_of_the_girders"))
    chapter.guide(
        T(
            "内桁への力を両側の外桁で釣り合わせて、不静定力とする。",
            "A redundant is a force on an inner girder, which the two edge girders balance.",
        )
    )
    chapter.note(_MATRICES)
    chapter.show(edge_ratio)
    names = girder_names(count)
    inner = names[1:-1]
    balanced = chapter.matrix(
        "B",
        T("釣り合う力の組", "Balanced forces", id="balanced_forces"),
        (names, inner),
        _balanced_forces(count),
        decimals=4,
    )
    transpose = transposed(chapter, "B'", T("B の転置", "Transpose of B", id="their_transpose"), balanced)
    rows = [
        [_over_inertia(force, girder, count, edge_ratio) for girder, force in enumerate(row)]
        for row in transpose.span.rows
    ]
    title = T("荷重による相対たわみ", "Relative deflections from loads", id="relative_deflections_from_loads")
    under_loads = chapter.matrix("g", title, (inner, names), rows, decimals=4)
    title = T(
        "力の組による相対たわみ", "Relative deflections from the forces", id="relative_deflections_from_the_forces"
    )
    under_redundants = product(chapter, "G", title, under_loads, balanced, decimals=4)
    return Girders(names, edge_ratio, balanced, under_loads, under_redundants)


def bracing_positions(chapter: Chapter, bracing_count: Cell) -> list[Cell]:
    """Returns a position for each of the most bracings, since their count is an input."""
    chapter.section(T("対傾構の位置", "Positions of the bracings", id="positions_of_the_bracings"))
    chapter.guide(T("対傾構の位置を、支間に対する比で表す。", "The bracings' places are shares of the span."))
    chapter.note(_UNUSED_BRACINGS)
    positions = []
    with chapter.table(
        T("対傾構の位置（支間に対する比）", "Positions over the span", id="positions_over_the_span"),
        T("対傾構", "Bracing"),
    ) as table:
        for index, name in enumerate(BRACING_NAMES, start=1):
            row = table.row(name)
            number = row.step("i", T("番号", "Number"), index, decimals=0)
            position = where(number <= bracing_count, number / (bracing_count + 1), 0)
            positions.append(row.step("x", T("位置", "Position"), position, decimals=4))
    return positions


def _balanced_forces(count: int) -> list[list[Operand]]:
    """The edge girders react to a unit force on an inner one by the lever rule."""
    bays = count - 1
    inner = range(1, bays)
    first_edge: list[Operand] = [-(Const(bays - loaded) / bays) for loaded in inner]
    unit_forces: list[list[Operand]] = [[1 if girder == loaded else 0 for loaded in inner] for girder in inner]
    last_edge: list[Operand] = [-(Const(loaded) / bays) for loaded in inner]
    return [first_edge, *unit_forces, last_edge]


def _over_inertia(value: Expr, girder: int, count: int, edge_ratio: Cell) -> Expr:
    return value / edge_ratio if girder in (0, count - 1) else value
