"""The shear at the clamped edge of a plate one unit wide and five long: a half plane, and a short series."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import (
    PI,
    Cell,
    Chapter,
    Const,
    Expr,
    Row,
    T,
    Words,
    arctangent,
    cosine,
    exp,
    logarithm,
    of,
    sine,
    total,
    where,
)
from xlgen_layouts.chapters.influence.sampled import working_row, working_rows

_LENGTH = 5
_ORDERS = range(1, 20, 2)
_NAMES = [f"m = {order}" for order in _ORDERS]
_ORDER, _SERIES, _HALF_PLANE = T("次数", "Order"), T("級数", "Series"), T("半無限板", "Semi-infinite plate")
_METHOD = T(
    "長さは張出し長 a を単位とする。式の 5 は版の長さである。固定辺のせん断力は、"
    "半無限板の解（両端の支持は鏡像の荷重で表す）に、"
    "自由辺の影響を表す正弦級数を加えて求める。この級数は 10 項で十分に収束する。",
    "Lengths are in overhangs, and 5 is the slab's length. The shear at the fixed edge is that of a semi-infinite "
    "plate, with mirror loads for the "
    "supported ends, plus a sine series for the free edge. Ten terms of that series are enough.",
)
_FORMULAS = (
    "   t(p, q, x) = (p + q·(1 + k·x))·EXP(-k·x)",
    "   η = [t(A-1, B-1, c') - t(A-1, B-1, c'+u')",
    "        + t(C, D, 1-c'-u') - t(C, D, 1-c')]/(k·u')",
)
_HALF_PLANE_FORMULAS = (
    "   H(x, y) = [x·ATAN(y/x) + y·LN(x² + y²)]/π",
    "   W(y) = [H(c'+u', y+v'/2) - H(c'+u', y-v'/2)",
    "           - H(c', y+v'/2) + H(c', y-v'/2)]/(u'·v')",
)


@dataclass(frozen=True)
class Patch:
    offset: Expr
    across: Expr
    along: Expr


@dataclass(frozen=True)
class _Term:
    k: Cell
    a: Cell
    b: Cell
    c: Cell
    d: Cell

    def carried(self, patch: Patch) -> Expr:
        """What the free edge adds to the clamped edge's share of this wave."""

        def decayed(p: Expr, q: Expr, x: Expr) -> Expr:
            return (p + q * (1 + self.k * x)) * exp(-self.k * x)

        near, far, p, q = patch.offset, patch.offset + patch.across, self.a - 1, self.b - 1
        ends = (
            decayed(p, q, near)
            - decayed(p, q, far)
            + decayed(self.c, self.d, 1 - far)
            - decayed(self.c, self.d, 1 - near)
        )
        return ends / (self.k * patch.across)

    def shear(self, carried: Expr, along: Expr) -> Expr:
        return 4 * sine(self.k * along / 2) * carried / (_LENGTH * self.k * along)


class Plate:
    def __init__(self, doc: Chapter, poisson: Cell) -> None:
        self.doc, self.terms = doc, []
        doc.section(T("級数の係数", "Coefficients of the series"))
        doc.note(_METHOD)
        rho = doc.step("ρ", T("自由辺の係数", "Factor of the free edge"), (1 - poisson) / (3 + poisson), decimals=5)
        with doc.table(T("級数の係数", "Coefficients of the series"), _ORDER) as table:
            for order, name in zip(_ORDERS, _NAMES, strict=True):
                row = table.row(name, order == 3)

                def step(symbol: str, value: Expr, row: Row = row) -> Cell:
                    return row.step(symbol, T("係数", "Factor"), value, decimals=5, signed=True)

                k = row.step("k", T("波数", "Wavenumber"), order * PI / _LENGTH, decimals=5)
                e = row.step("E", T("減衰", "Decay"), exp(-k), decimals=5)
                b = step(
                    "B", (1 + rho * e**2 * (1 - 2 * k)) / ((1 + rho * e**2) * (1 + e**2 / rho) + 4 * rho * k**2 * e**2)
                )
                d = step("D", rho * e * (1 + 2 * k * b) / (1 + rho * e**2))
                c = step("C", (d + e * b / rho) / 2)
                self.terms.append(_Term(k, step("A", (1 + b - e * d) / 2), b, c, d))

    def worked_shears(self, patch: Patch, apart: Cell) -> tuple[list[Cell], list[Cell]]:
        """Of the first wheel and of the second. Also the first one's terms of the series."""
        doc, title = self.doc, T("級数の項", "Terms of the series")
        doc.section(title)
        for formula in _FORMULAS:
            doc.note(formula)
        carried = working_row(doc, "η", _NAMES, [term.carried(patch) for term in self.terms])
        with doc.table(title, _ORDER) as table:
            first, found = [], []
            for name, term, share in zip(_NAMES, self.terms, carried, strict=True):
                row = table.row(name, name == _NAMES[1])
                share = row.quote(share, "η", T("自由辺の影響", "From the free edge"))
                first.append(row.step("T1", T("1輪目", "First wheel"), term.shear(share, patch.along), decimals=5))
                row.step("T2", T("2輪目", "Second wheel"), first[-1] * cosine(term.k * apart), decimals=5)
            sums = table.total("T1"), table.total("T2")
        doc.section(_HALF_PLANE)
        doc.note(
            T(
                "y は1輪目で 0、2輪目で d' である。2輪目がなければ、その値は使わない。",
                "y is 0 for the first wheel and d' for the second, whose values are not used if there is none.",
            )
        )
        for formula in _HALF_PLANE_FORMULAS:
            doc.note(formula)
        names = [T("1輪目", "First wheel"), T("2輪目", "Second wheel")]
        images = self._images(T("車輪", "Wheels"), names, [(patch, Const(0)), (patch, apart)])
        with doc.table(T("車輪ごとの係数", "Coefficient of each wheel"), T("車輪", "Wheel")) as table:
            for wheel, series, own in zip(names, sums, images, strict=True):
                row = table.row(wheel)
                load, ahead, behind = (
                    row.quote(cell, symbol, _HALF_PLANE)
                    for cell, symbol in zip(own, ("W(y)", "W(y+5)", "W(y-5)"), strict=True)
                )
                whole = load - ahead - behind + row.quote(series, "ΣT", _SERIES)
                found.append(row.step("K", T("係数", "Coefficient"), whole, decimals=4, signed=True))
        return [
            doc.quote(cell, f"K{n}", name) for n, (cell, name) in enumerate(zip(found, names, strict=True), start=1)
        ], first

    def shears_along(self, patch: Patch, first: Sequence[Cell], distances: Sequence[float]) -> list[Expr]:
        images = self._images(
            T("固定辺に沿う点", "Along the edge"),
            [f"{at:g}" for at in distances],
            [(patch, Const(at)) for at in distances],
        )
        return [
            load
            - ahead
            - behind
            + total(*(own * cosine(term.k * at) for own, term in zip(first, self.terms, strict=True)))
            for at, (load, ahead, behind) in zip(distances, images, strict=True)
        ]

    def table(self, sizes: Sequence[float]) -> list[list[Expr]]:
        """For patches against the edge. A row has one length along it."""
        title, zero = T("論文の表の載荷面", "The paper's patches"), Const(0)
        rows = [[term.carried(Patch(zero, Const(size), zero)) for term in self.terms] for size in sizes]
        carried = working_rows(self.doc, of(title, "η"), ([f"u = {size:g}" for size in sizes], _NAMES), rows)
        places = [(Patch(zero, Const(u), Const(v)), zero) for v in sizes for u in sizes]
        images = iter(self._images(title, [f"{v:g}, {u:g}" for v in sizes for u in sizes], places))
        return [
            [
                load
                - ahead
                - behind
                + total(*(term.shear(share, Const(v)) for term, share in zip(self.terms, shares, strict=True)))
                for shares, (load, ahead, behind) in zip(carried, images, strict=False)
            ]
            for v in sizes
        ]

    def _images(
        self, title: T, names: Sequence[Words], places: Sequence[tuple[Patch, Expr]]
    ) -> Sequence[Sequence[Cell]]:
        rows = [[_half_plane(patch, at) for at in (y, y + _LENGTH, y - _LENGTH)] for patch, y in places]
        return self.doc.matrix(
            "",
            of(title, _HALF_PLANE),
            (names, ["W(y)", "W(y+5)", "W(y-5)"]),
            rows,
            printed=False,
            decimals=5,
            signed=True,
        ).span.rows


def _half_plane(patch: Patch, at: Expr) -> Expr:
    def integral(x: Expr, y: Expr) -> Expr:
        return where(x > 0, x * arctangent(y / x), 0) + where(abs(y) > 0, y * logarithm(x**2 + y**2), 0)

    near, far, left, right = patch.offset, patch.offset + patch.across, at - patch.along / 2, at + patch.along / 2
    return (integral(far, right) - integral(far, left) - integral(near, right) + integral(near, left)) / (
        PI * patch.across * patch.along
    )
