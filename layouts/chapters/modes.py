"""The first three symmetric and antisymmetric modes of vertical vibration."""

from collections.abc import Sequence

from xlgen.calc import PI, Cell, Chapter, Expr, Figure, Point, Series, T, maximum, minimum, of, sine, where
from xlgen.calc.blocks import Stroke
from xlgen_layouts.chapters.influence.sampled import fraction, working_rows

MODES = [T("{}次", "Mode {}").format(str(number)) for number in (1, 2, 3)]
MODE, FREQUENCY = T("次数", "Mode"), T("固有振動数", "Frequency")
SYMMETRIC, ANTISYMMETRIC = T("対称", "Symmetric"), T("逆対称", "Antisymmetric")
MODE_DIVISIONS = 24
MODE_POINTS = range(MODE_DIVISIONS // 2 + 1)
"""Of the left half."""
_NAMES = [fraction(at, MODE_DIVISIONS) for at in MODE_POINTS]
_STROKES: tuple[Stroke, ...] = ("bold", "dash", "dot")


def _whole_sines() -> list[list[Expr]]:
    return [[sine(2 * mode * PI * at / MODE_DIVISIONS) for at in MODE_POINTS[1:]] for mode in (1, 2, 3)]


def _scaled(doc: Chapter, title: T, rows: Sequence[Sequence[Expr]]) -> list[list[Expr]]:
    """Without the support."""
    raw = working_rows(doc, of(title, T("正規化の前", "unscaled")), (MODES, _NAMES[1:]), [row[1:] for row in rows])
    sizes = [[where(row[0] > 0, 1, -1) * maximum(maximum(*row), -minimum(*row))] for row in raw]
    scales = working_rows(doc, of(title, T("振幅", "amplitudes")), (MODES, [""]), sizes)
    return [[cell / scale for cell in row] for row, (scale,) in zip(raw, scales, strict=True)]


def mode_shapes(
    doc: Chapter, symmetric: Sequence[Sequence[Expr]], antisymmetric: Sequence[Sequence[Expr]] | None
) -> None:
    """Each row is a mode over the left half, at any scale. None stands for the sines of a hinged span."""
    doc.note(
        T(
            "振動モードは、最大の振幅が 1 で、左端の近くが正になるように表す。表は左半分である。",
            "A mode is scaled to a greatest amplitude of 1, and is positive near the left end. The tables give the "
            "left half.",
        )
    )
    for name, rows, mirror in (SYMMETRIC, symmetric, 1), (ANTISYMMETRIC, antisymmetric, -1):
        title = of(name, T("振動モード", "mode shapes"))
        scaled = _whole_sines() if rows is None else _scaled(doc, title, rows)
        shapes = doc.matrix(
            "φ", title, (MODES, _NAMES), [[0, *row] for row in scaled], key=f"modes_{name.en.lower()}"
        ).span.rows
        series = [
            Series(mode, _whole(row, mirror), stroke) for mode, row, stroke in zip(MODES, shapes, _STROKES, strict=True)
        ]
        axes = T("位置（支間に対する比）", "Position, over the span"), "φ"
        doc.figure(Figure(title, series, 9, (0, 1), axis_titles=axes, x_step=0.125))


def _whole(half: Sequence[Cell], mirror: int) -> list[Point]:
    values: list[Expr] = [*half, *(cell if mirror > 0 else -cell for cell in reversed(half[:-1]))]
    return [(round(at / MODE_DIVISIONS, 6), value) for at, value in enumerate(values)]
