"""The beam model's exact frequencies, found by counting those that lie below a trial value."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from xlgen.calc import (
    PI,
    SCIENTIFIC,
    Cell,
    Chapter,
    Const,
    Expr,
    Operand,
    T,
    cosh,
    cosine,
    minimum,
    of,
    sine,
    sinh,
    sqrt,
    tangent,
    tanh,
    where,
    whole_part,
)
from xlgen.calc.units import HZ, ONE
from xlgen.text import slug
from xlgen_layouts.arch.model import Model
from xlgen_layouts.chapters.modes import (
    ANTISYMMETRIC,
    FREQUENCY,
    MODE,
    MODE_DIVISIONS,
    MODE_POINTS,
    MODES,
    SYMMETRIC,
    mode_shapes,
)

_START = 8
"""Every x lies below twice this."""
_HALVINGS = {"hinged": 21, "fixed": 21, "continuous": 28}
"""21 leave x within 4e-6. A side span's root may lie so near a pole that the mode needs more."""
_SWAY = 14.25
Work = Callable[[str, Expr], Cell]


@dataclass(frozen=True)
class _Side:
    flexibility: Cell
    wavenumber: Cell
    """Both over the main span's."""


def _negative(value: Expr) -> Expr:
    return where(value < 0, 1, 0)


class VibrationChapter:
    """x is half the span times the wavenumber. Flexibilities are those under harmonic loads, without their units."""

    def __init__(self, doc: Chapter, model: Model) -> None:
        self.doc, self.model, self.halvings = doc, model, _HALVINGS[model.bridge.form.ends]

    def write(self, mass: Cell) -> Cell:
        """Returns the lowest frequency."""
        doc, model = self.doc, self.model
        doc.section(T("鉛直の固有振動数", "Vertical frequencies", id="vertical_frequencies"))
        doc.guide(
            T(
                "梁のモデルの固有振動数を求める。実測値と比べれば、剛性と重量の仮定を確かめられる。",
                "These are the beam model's frequencies. A measured one tests the assumed stiffness and weight.",
            )
        )
        self._explain()
        stretch = model.curved_stretch * model.stiffness / (model.curvature**2 * model.span**5)
        self.stretch = doc.step(
            "ε", T("軸方向の伸縮の項", "Term of the axial strain"), stretch, ONE, decimals=SCIENTIFIC
        )
        self.side = self._side()
        base = doc.step(
            "f0",
            T("x = 1 の振動数", "Frequency at x = 1"),
            2 / (PI * model.span**2) * sqrt(2 * model.stiffness / mass),
            HZ,
            decimals=5,
        )
        roots: dict[T, Sequence[Expr]] = {SYMMETRIC: self._roots(SYMMETRIC, self._symmetric_count)}
        roots[ANTISYMMETRIC] = (
            self._roots(ANTISYMMETRIC, self._antisymmetric_count) if model.restraint else [PI * n for n in (1, 2, 3)]
        )
        lowest = []
        for name, values in roots.items():
            key = slug(name)
            with doc.table(of(name, FREQUENCY), MODE) as table:
                rows = [table.row(mode, mode is MODES[0]) for mode in MODES]
                found = [
                    row.step(
                        "fn",
                        FREQUENCY,
                        base * row.step("x", T("根", "Root"), x, decimals=5) ** 2,
                        key=f"frequencies_{key}",
                    )
                    for row, x in zip(rows, values, strict=True)
                ]
            lowest.append(doc.quote(found[0], f"f{key[0]}1", of(name, T("1次", "first"))))
        doc.note(
            T(
                "逆対称の振動ではリブが橋軸方向にも動き、振動数が下がる。2ヒンジのリブの近似式（骨組み解析との差 "
                "0.3%）で1次だけを補正する。",
                "In an antisymmetric mode the rib also sways along the span, which lowers the frequency. An "
                "approximation for a two-hinged rib, within 0.3% of its frame, corrects the first.",
            )
        )
        swaying = lowest[1] / sqrt(1 + _SWAY * model.bridge.following * model.ratio**2)
        swaying = doc.step(
            "fa1'",
            T("水平の動きを含む逆対称1次", "First antisymmetric, with the sway"),
            swaying,
            key="swaying_frequency",
        )
        least = doc.step(
            "f1", T("一次固有振動数", "First natural frequency"), minimum(lowest[0], swaying), key="frequency"
        )
        antisymmetric = [*map(self._antisymmetric_shape, roots[ANTISYMMETRIC])] if model.restraint else None
        mode_shapes(doc, [*map(self._symmetric_shape, MODES, roots[SYMMETRIC])], antisymmetric)
        return least

    def _explain(self) -> None:
        doc, ends = self.doc, self.model.bridge.form.ends
        doc.note(
            T(
                "質量は鉛直にだけ動くものとする。振動数は f = f0·x² で、x は次の式の根である。作業欄で、"
                "試行値より小さい根の数を数える"
                f"二分法を {self.halvings} 回行う。対称の振動は水平反力と連成する。",
                "The mass moves only vertically. A frequency is f = f0·x², where x is a root of the equations below. "
                "The working "
                f"area halves {self.halvings} times, counting the roots below each trial. The symmetric modes couple "
                "with the thrust.",
            )
        )
        coupled = "" if ends == "hinged" else " - (tan x - tanh x)²/(128x⁶·ds)"
        doc.note(SYMMETRIC + ": ε + (tan x + tanh x - 2x)/(32x⁵)" + coupled + " = 0")
        side = " + ψ·(coth y - cot y)/(2y)" if ends == "continuous" else ""
        if ends != "hinged":
            doc.note("   ds = (tan x + tanh x)/(4x)" + side)
        doc.note(ANTISYMMETRIC + (": sin x = 0" if ends == "hinged" else ": (coth x - cot x)/(4x)" + side + " = 0"))

    def _side(self) -> _Side | None:
        held, side_span = self.model.restraint, self.model.bridge.geometry.side_span
        if side_span is None or held is None or held.side_stiffness is None:
            return None
        length, stiffer = side_span / self.model.span, self.model.stiffness / held.side_stiffness
        return _Side(
            self.doc.step(
                "ψ",
                T("側径間のたわみやすさの比", "Flexibility of a side span, relative"),
                length * stiffer,
                ONE,
                decimals=4,
            ),
            self.doc.step(
                "y/x",
                T("側径間の波数の比", "Its wavenumber, relative"),
                2 * length * sqrt(sqrt(stiffer)),
                ONE,
                decimals=4,
            ),
        )

    def _roots(self, family: T, count: Callable[[Work, Expr], Expr]) -> list[Cell]:
        found = []
        for number, mode in enumerate(MODES, start=1):
            x: Expr = Const(_START)
            for step in range(1, self.halvings + 1):
                title = of(of(family, mode), T("二分法 ", "halving ", id="halving ") + str(step))
                work: Work = partial(self._work, title)
                x = root = work("x", x + where(count(work, x) < number, _START, -_START) / 2**step)
            found.append(root)
        return found

    def _work(self, title: T, symbol: str, value: Expr) -> Cell:
        return self.doc.work(title + " " + symbol, value, ONE, decimals=6, signed=symbol != "x")

    def _end_turn(self, own: Expr, x: Expr) -> Expr:
        """The turn of a joint under a unit pair of moments: the main span's, and any side span's."""
        if self.side is None:
            return own / (4 * x)
        y = self.side.wavenumber * x
        return own / (4 * x) + self.side.flexibility * (1 / tanh(y) - 1 / tangent(y)) / (2 * y)

    def _side_roots(self, x: Expr) -> Operand:
        return 0 if self.side is None else whole_part(self.side.wavenumber * x / PI)

    def _symmetric_count(self, work: Work, x: Expr) -> Expr:
        """Wittrick and Williams: the hinged spans' roots below x, less the negative pivots of the constraints."""
        hinged, lift = whole_part(x / PI + 0.5), self.stretch + (tangent(x) + tanh(x) - 2 * x) / (32 * x**5)
        if self.model.restraint is None:
            return hinged - _negative(lift)
        turn = work("ds", self._end_turn(tangent(x) + tanh(x), x))
        count = hinged - _negative(turn) - _negative(lift - (tangent(x) - tanh(x)) ** 2 / (128 * x**6 * turn))
        return count if self.side is None else count + self._side_roots(x)

    def _antisymmetric_count(self, work: Work, x: Expr) -> Expr:
        count = whole_part(x / PI) - _negative(self._end_turn(1 / tanh(x) - 1 / tangent(x), x))
        return count if self.side is None else count + self._side_roots(x)

    def _symmetric_shape(self, mode: T, x: Expr) -> list[Expr]:
        """The response to the thrust's uniform lift, less that to the end moments."""
        held: Cell | None = None
        if self.model.restraint:
            ratio = (tangent(x) - tanh(x)) / (4 * x * self._end_turn(tangent(x) + tanh(x), x))
            held = self._work(of(SYMMETRIC, mode), "M", ratio)
        found = []
        for u in _FROM_THE_CROWN:
            wave, swell = cosine(x * u) / cosine(x), cosh(x * u) / cosh(x)
            found.append(wave + swell - 2 if held is None else wave + swell - 2 - held * (wave - swell))
        return found

    def _antisymmetric_shape(self, x: Expr) -> list[Expr]:
        return [sine(x * u) - sine(x) * sinh(x * u) / sinh(x) for u in _FROM_THE_CROWN]


_FROM_THE_CROWN = [Const(MODE_DIVISIONS // 2 - at) / (MODE_DIVISIONS // 2) for at in MODE_POINTS]
