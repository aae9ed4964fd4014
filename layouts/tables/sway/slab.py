"""The slab's reactions on the girders, as a sine series along the span.

A sine load bends a girder in the same sine, so each order has its own small system of equations, whose inverse is A.
The loads are symmetric about midspan, so only odd orders arise. Tahara and Kutsukake (1955) take the orders 1 to 7.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import PI, SCIENTIFIC, Cell, Chapter, Matrix, Row, T, inverse, of, product, sine
from xlgen_layouts.tables.sway.grillage import BRACING_NAMES, Flexibilities, Girders
from xlgen_layouts.tables.sway.matrix_sums import weighted_rows

_ORDERS = 1, 3, 5, 7
_WORKED_ORDER = 3  # the first would hide the order in k = 1·π
_METHOD = T(
    "次数ごとに k = 次数×π とし、A = inv(G + k⁴·ψ·T5) を求める。",
    "For each order, k is the order times π, and A = inv(G + k⁴·ψ·T5).",
)


@dataclass(frozen=True)
class Wave:
    """The sine sin(k·x) of one order."""

    order: int
    number: Cell
    """This is the wave number k."""
    at_load: Cell
    at_midspan: Cell
    at_both_loads: Cell
    """This is σ, the sum of its values at the two loads."""

    @property
    def name(self) -> str:
        return _name(self.order)


@dataclass(frozen=True)
class Harmonic:
    """One term of the series."""

    wave: Wave
    at_bracings: Sequence[Cell]
    from_loads: Matrix
    """This is A·g, which turns the loads into the slab's reactions."""
    from_bracings: Matrix
    """This is A·G, which does the same for the forces at the bracings."""


def slab_series(
    chapter: Chapter, girders: Girders, flexibility: Flexibilities, load_position: Cell, bracing_positions: list[Cell]
) -> list[Harmonic]:
    chapter.section(T("床版の級数", "Series of the slab", id="series_of_the_slab"))
    chapter.guide(
        T(
            "床版の反力を正弦級数で表し、次数ごとに解く。",
            "The slab's reactions are a sine series, which is solved order by order.",
        )
    )
    chapter.note(_METHOD)
    with chapter.table(T("級数の項", "Terms of the series", id="terms_of_the_series"), T("次数", "Order")) as table:
        waves = [
            _wave(table.row(_name(order), explain=order == _WORKED_ORDER), order, load_position) for order in _ORDERS
        ]
    rows = [[sine(wave.number * position) for position in bracing_positions] for wave in waves]
    names = [wave.name for wave in waves], BRACING_NAMES
    sines = chapter.matrix(
        "sx", T("対傾構の位置の正弦", "Sines at the bracings,", id="sines_at_the_bracings "), names, rows, decimals=4
    )
    return [
        _harmonic(chapter, girders, flexibility, wave, at_bracings)
        for wave, at_bracings in zip(waves, sines.span.rows, strict=True)
    ]


def _name(order: int) -> str:
    return f"m={order}"


def _wave(row: Row, order: int, load_position: Cell) -> Wave:
    number = row.step("k", T("波数", "Wave number"), order * PI, decimals=4)
    at_load = row.step("sc", T("荷重の位置の値", "At a load"), sine(number * load_position), decimals=4, signed=True)
    at_midspan = row.step("sm", T("支間中央の値", "At midspan"), sine(number / 2), decimals=4, signed=True)
    at_both_loads = row.step("σ", T("2つの荷重の項", "Of the two loads"), 2 * at_load, decimals=4)
    return Wave(order, number, at_load, at_midspan, at_both_loads)


def _harmonic(
    chapter: Chapter, girders: Girders, flexibility: Flexibilities, wave: Wave, at_bracings: Sequence[Cell]
) -> Harmonic:
    name = wave.name
    slab = chapter.work(f"{name} k⁴ψ", wave.number**4 * flexibility.slab, decimals=SCIENTIFIC)
    rows = weighted_rows([(1, girders.under_redundants.span.rows), (slab, flexibility.cross_beam.span.rows)])
    title = of(name, T("係数", "coefficients", id="coefficients"))
    coefficients = chapter.matrix("G+k⁴ψT5", title, (girders.inner, girders.inner), rows, printed=False)
    title = of(name, T("逆行列", "inverse", id="inverse"))
    inverted = inverse(chapter, "A", title, coefficients, printed=wave.order == _ORDERS[0], decimals=5)

    title = of(name, T("荷重の項", "on the loads", id="on_the_loads"))
    from_loads = product(chapter, "A·g", title, inverted, girders.under_loads, printed=False, decimals=5)
    title = of(name, T("力の項", "on the forces", id="on_the_forces"))
    from_bracings = product(chapter, "A·G", title, inverted, girders.under_redundants, printed=False, decimals=5)
    return Harmonic(wave, at_bracings, from_loads, from_bracings)
