"""The distorting load Mx/R that a curved girder's bending adds, and its effects on a box with no diaphragms.

The girder's bending moment is a sine series, and each term deflects and bends a simple beam in the same sine. The
series is derived here.
"""

from collections.abc import Sequence
from typing import NamedTuple

from xlgen.calc import PI, SCIENTIFIC, Cell, Chapter, Expr, T, Words, product, sine
from xlgen.calc.units import KN_M
from xlgen_layouts.studies.box.girder import Girder

_ORDERS = range(1, 51)
_ORDER_NAMES = [str(order) for order in _ORDERS]


class CurvatureEffect(NamedTuple):
    """These are dc and mc at one place, with the span as the unit of length."""

    deflection: Cell
    moment: Cell


def curvature_effects(
    chapter: Chapter, girder: Girder, load_place: Cell, names: Sequence[Words], places: Sequence[Cell]
) -> list[CurvatureEffect]:
    """Returns the effects at each place. Places are fractions of the span."""
    title = T("Mx/R の級数の係数", "Amplitudes of Mx/R", id="amplitudes_of_mx_r")
    values = [_amplitude(girder, load_place, order) for order in _ORDERS]
    amplitudes = chapter.column("ck", title, _ORDER_NAMES, values, KN_M, decimals=SCIENTIFIC)

    title = T("各項のたわみとモーメント", "Each term's deflection and moment", id="each_term_s_deflection_and_moment")
    rows = [
        [amplitude / (order * PI) ** 4, amplitude / (order * PI) ** 2]
        for order, amplitude in zip(_ORDERS, amplitudes, strict=True)
    ]
    terms = chapter.matrix("", title, (_ORDER_NAMES, ["dc", "mc"]), rows, KN_M, printed=False, decimals=SCIENTIFIC)

    rows = [[sine(order * PI * place) for order in _ORDERS] for place in places]
    sines = chapter.matrix("", "sin kπξ", (names, _ORDER_NAMES), rows, printed=False)
    title = T("Mx/R によるたわみとモーメント", "Deflection and moment from Mx/R", id="deflection_and_moment_from_mx_r")
    sums = product(chapter, "", title, sines, terms, KN_M, printed=False, decimals=4, signed=True)
    return [CurvatureEffect(*row) for row in sums.span.rows]


def _amplitude(girder: Girder, load_place: Cell, order: int) -> Expr:
    wave_number = order * PI
    load = girder.point_load * sine(wave_number * load_place)
    if order % 2 == 1:  # a uniform load is symmetric, so it has no even terms
        load += 2 * girder.uniform_load * girder.span / wave_number
    return 2 * girder.central_angle * girder.span * load / (wave_number**2 - girder.central_angle**2)
