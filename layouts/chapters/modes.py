"""Figures of the first three symmetric and antisymmetric modes of vertical vibration.

The bridge's own chapter finds the modes. Here each is scaled to a greatest amplitude of 1, tabulated over the left
half in the working area, and mirrored for its figure.
"""

from collections.abc import Sequence

from xlgen.calc import PI, Cell, Chapter, Expr, Figure, Point, Series, T, maximum, minimum, of, sine, where
from xlgen.calc.blocks import Stroke
from xlgen.text import slug
from xlgen_layouts.chapters.influence.sampled import fraction, working_rows

MODES = [T("{}次", "Mode {}", id="mode {}").format(str(number)) for number in (1, 2, 3)]
MODE = T("次数", "Mode")
FREQUENCY = T("固有振動数", "Frequency", id="frequency")
SYMMETRIC = T("対称", "Symmetric", id="symmetric")
ANTISYMMETRIC = T("逆対称", "Antisymmetric", id="antisymmetric")
MODE_DIVISIONS = 24
MODE_POINTS = range(MODE_DIVISIONS // 2 + 1)
"""These are the points of the left half, from the support to midspan."""
_NAMES = [fraction(at, MODE_DIVISIONS) for at in MODE_POINTS]
_STROKES: tuple[Stroke, ...] = ("bold", "dash", "dot")
_SCALING = T(
    "振動モードは、最大の振幅が 1 で、左端の近くが正になるように表す。",
    "A mode is scaled to a greatest amplitude of 1, and is positive near the left end.",
)

_Rows = Sequence[Sequence[Expr]]


def mode_shapes(chapter: Chapter, symmetric: _Rows, antisymmetric: _Rows | None) -> None:
    """Each row is a mode at MODE_POINTS, at any scale. If no antisymmetric ones are given, they are a hinged span's."""
    chapter.note(_SCALING)
    _show(chapter, SYMMETRIC, _scaled(chapter, SYMMETRIC, symmetric))
    if antisymmetric is None:
        _show(chapter, ANTISYMMETRIC, _whole_sines())
    else:
        _show(chapter, ANTISYMMETRIC, _scaled(chapter, ANTISYMMETRIC, antisymmetric))


def _title(symmetry: T) -> T:
    return T("{}振動モード", "{}: mode shapes", id="{} mode_shapes").format(symmetry)


def _whole_sines() -> _Rows:
    """Returns one, two and three whole waves, without the point on the support."""
    return [[sine(2 * mode * PI * point / MODE_DIVISIONS) for point in MODE_POINTS[1:]] for mode in (1, 2, 3)]


def _scaled(chapter: Chapter, symmetry: T, modes: _Rows) -> _Rows:
    """Returns the modes over their signed amplitudes, without the point on the support."""
    title = of(_title(symmetry), T("正規化の前", "unscaled", id="unscaled"))
    unscaled = working_rows(chapter, title, (MODES, _NAMES[1:]), [mode[1:] for mode in modes])
    title = of(_title(symmetry), T("振幅", "amplitudes", id="amplitudes"))
    amplitudes = working_rows(chapter, title, (MODES, [""]), [[_signed_amplitude(mode)] for mode in unscaled])
    return [[cell / amplitude for cell in mode] for mode, (amplitude,) in zip(unscaled, amplitudes, strict=True)]


def _signed_amplitude(mode: Sequence[Cell]) -> Expr:
    sign_near_left_end = where(mode[0] > 0, 1, -1)
    return sign_near_left_end * maximum(maximum(*mode), -minimum(*mode))


def _show(chapter: Chapter, symmetry: T, scaled: _Rows) -> None:
    title = _title(symmetry)
    key = f"modes_{slug(symmetry)}"
    table = chapter.matrix("", title, (MODES, _NAMES), [[0, *mode] for mode in scaled], printed=False, key=key)
    series = [
        Series(name, _over_the_span(left_half, symmetry), stroke)
        for name, left_half, stroke in zip(MODES, table.span.rows, _STROKES, strict=True)
    ]
    axes = T("位置（支間に対する比）", "Position, over the span"), T("振幅", "Amplitude")
    chapter.figure(Figure(title, series, 9, (0, 1), axis_titles=axes, x_step=0.125))


def _over_the_span(left_half: Sequence[Cell], symmetry: T) -> list[Point]:
    right_half = [cell if symmetry == SYMMETRIC else -cell for cell in reversed(left_half[:-1])]
    return [(round(point / MODE_DIVISIONS, 6), value) for point, value in enumerate([*left_half, *right_half])]
