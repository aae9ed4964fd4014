"""INFWINK: a finite beam with free ends on an elastic foundation, under point loads."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import (
    Cell,
    Chapter,
    Document,
    Expr,
    Field,
    Figure,
    Number,
    Point,
    Series,
    T,
    Words,
    all_of,
    cosh,
    cosine,
    maximum,
    minimum,
    of,
    settled,
    sine,
    sinh,
    sqrt,
    total,
    where,
)
from xlgen.calc.units import KN, KN_M, KN_M2, KN_PER_M, KN_PER_M2, MM, ONE, M
from xlgen.names import BookName
from xlgen_layouts.chapters.influence.sampled import working_rows
from xlgen_layouts.tables.common import self_check, table_book

_LOADS, _DIVISIONS = 6, 40
_LOAD, _POINT = T("荷重", "Load"), T("点", "Point")
_NAMES = [f"P{number}" for number in range(1, _LOADS + 1)]
_DEFLECTION, _REACTION = T("たわみ", "Deflection"), T("地盤反力", "Ground reaction")
_MOMENT, _SHEAR = T("曲げモーメント", "Moment"), T("せん断力", "Shear")
_FIELDS = (
    Field("length", T("梁の長さ", "Length of the beam"), "L", Number(0.5, 500), M, 10),
    Field("stiffness", T("曲げ剛性", "Bending stiffness"), "EI", Number(1, 1e10), KN_M2, 2e5),
    Field(
        "foundation_modulus",
        T("単位長さの地盤ばね", "Foundation modulus, per length"),
        "k",
        Number(1, 1e8),
        KN_PER_M2,
        2e4,
        hint=T("地盤反力係数 × 梁の幅", "The coefficient of subgrade reaction times the beam's width"),
    ),
)
_METHOD = T(
    "荷重 P が左端から a、右端から b にあるとき、その左側の位置 x では次のとおり。右側では x を L - x とし、"
    "係数 c3、c4 を使って、せん断力の符号を変える。S、C、s、c は λx の sinh、cosh、sin、cos である。",
    "A load P stands a from the left end and b from the right. To its left the effects at x are as below. To its "
    "right, take L - x with c3 and c4, and negate the shear. S, C, s and c are sinh, cosh, sin and cos of λx.",
)
_FORMULAS = (
    "   w = (Pλ/k)·[2·C·c·c1 + (C·s + S·c)·c2]",
    "   M = P/(2λ)·[2·S·s·c1 + (C·s - S·c)·c2]",
    "   V = P·[(C·s + S·c)·c1 + S·s·c2]",
)
Effects = tuple[Expr, Expr, Expr]
"""Pure numbers: w·k/(Pλ), 2λ·M/P and V/P."""


@dataclass(frozen=True)
class _Load:
    size: Cell
    at: Cell
    left: tuple[Cell, Cell]
    right: tuple[Cell, Cell]


@dataclass(frozen=True)
class _Place:
    """The four products of λx, from each end."""

    at: Cell
    from_left: Sequence[Cell]
    from_right: Sequence[Cell]

    def side(self, load: _Load, is_left: bool) -> Effects:
        (cc, ss, cs, sc), (c1, c2) = (self.from_left, load.left) if is_left else (self.from_right, load.right)
        shear = (cs + sc) * c1 + ss * c2
        return 2 * cc * c1 + (cs + sc) * c2, 2 * ss * c1 + (cs - sc) * c2, shear if is_left else -shear

    def effect(self, load: _Load, kind: int, is_passed: bool = False) -> Expr:
        """A load on this very place counts as right of it, unless it is passed."""
        gap = settled(load.at - self.at)
        return load.size * where(
            gap > 0 if is_passed else gap >= 0, self.side(load, True)[kind], self.side(load, False)[kind]
        )


def lay_out(name: BookName) -> Document:
    doc = _book(name)
    doc.inputs.group(T("梁と地盤", "Beam and foundation"))
    length, stiffness, modulus = map(doc.inputs.add, _FIELDS)
    doc.inputs.group(
        T("集中荷重（下向きが正、使わない行は 0）", "Point loads, positive down. Give 0 in a row that is not used")
    )
    fields = [
        Field("values", T("大きさ", "Size"), "P", Number(-1e6, 1e6, typical=(-100, 600)), KN),
        Field("positions", T("左端からの距離", "From the left end"), "a", Number(0, 500, typical=(0, 10)), M),
    ]
    given = doc.inputs.lists(_LOAD, "load", _NAMES, fields)
    page = doc.chapter(T("弾性床上の梁", "Beam on an elastic foundation"))
    page.section(T("特性値", "Characteristic value"))
    page.show(length, stiffness, modulus)
    rate = page.step(
        "λ", T("特性値", "Characteristic value"), sqrt(sqrt(modulus / (4 * stiffness))), (M**-1).named("1/m", 5)
    )
    whole = page.step("λL", T("無次元の長さ", "Relative length"), rate * length, ONE, key="relative_length", decimals=4)
    page.require(
        all_of(whole >= 0.2, whole <= 100), T("λL が 0.2～100 の範囲にありません", "λL is not from 0.2 to 100")
    )
    page.require(
        all_of(*(at <= length for _, at in given)), T("荷重が梁の外にあります", "a load is beyond the beam's end")
    )
    loads = _coefficients(page, rate, whole, given)
    effects = _Effects(page, rate, length, modulus, loads)
    least, highlights = effects.write()
    uplift = where(
        settled(least, 6) < 0,
        T(
            "梁が地盤から浮き上がる。この解は地盤が引張にも抵抗するとしているので、自重で押さえられなければ使えない。",
            "The beam lifts off. This solution lets the ground pull it down, so it holds only if the beam's own weight "
            "does.",
        ),
        T("梁は全長で地盤に接している。", "The beam bears on the ground all along."),
    )
    page.remark(uplift)
    coarse = T(
        "λL が 20 を超えるので、40 等分では負の曲げモーメントの極値を見落とす。梁を短く切って計算すること。",
        "λL is above 20, so 40 divisions miss the greatest hogging moment. Calculate a shorter piece of the beam.",
    )
    doc.advice += [uplift, where(whole > 20, coarse, "")]
    doc.highlights += [whole, *highlights]
    return doc


def _coefficients(doc: Chapter, rate: Cell, whole: Cell, given: Sequence[Sequence[Cell]]) -> list[_Load]:
    doc.section(T("荷重ごとの係数", "Coefficients of each load"))
    doc.note(_METHOD)
    for formula in _FORMULAS:
        doc.note(formula)
    grown, waved = (
        doc.step("SL", "sinh λL", sinh(whole), decimals=5),
        doc.step("sL", "sin λL", sine(whole), decimals=5, signed=True),
    )
    below = doc.step("Δ", T("分母", "Denominator"), grown**2 - waved**2, decimals=5)
    loads = []
    with doc.table(T("荷重ごとの係数", "Coefficients of each load"), _LOAD) as table:
        for name, (size, at) in zip(_NAMES, given, strict=True):
            row = table.row(name)
            size, at = row.quote(size), row.quote(at)
            near = row.step("λa", "λa", rate * at, ONE, decimals=4)
            far, pairs = row.step("λb", "λb", whole - near, decimals=4), []
            for first, (a, b) in (1, (near, far)), (3, (far, near)):
                even = grown * cosine(a) * cosh(b) - waved * cosh(a) * cosine(b)
                odd = grown * (sine(a) * cosh(b) - cosine(a) * sinh(b)) + waved * (
                    sinh(a) * cosine(b) - cosh(a) * sine(b)
                )
                one, two = (
                    row.step(f"c{first + n}", T("係数", "Coefficient"), top / below, decimals=5, signed=True)
                    for n, top in enumerate((even, odd))
                )
                pairs.append((one, two))
            loads.append(_Load(size, at, *pairs))
    return loads


@dataclass(frozen=True)
class _Effects:
    doc: Chapter
    rate: Cell
    length: Cell
    modulus: Cell
    loads: list[_Load]

    def write(self) -> tuple[Cell, list[Cell]]:
        doc, names = self.doc, [str(point) for point in range(_DIVISIONS + 1)]
        doc.section(T("荷重点の値", "Under the loads"))
        doc.note(
            T(
                "Σw、ΣM と V は、上の式の [ ] に P を掛けて全荷重について足したものである。",
                "Σw, ΣM and V add P times the brackets above, over all loads.",
            )
        )
        under = self._places(_LOAD, _NAMES, [load.at for load in self.loads])
        at_loads = self._table(T("荷重点の値", "Under the loads"), _NAMES, under, "load_")
        doc.section(T("梁に沿う値", "Along the beam"))
        doc.note(
            T(
                "点の上に荷重があるときのせん断力は、そのすぐ左の値である。",
                "Where a load stands on a point, the shear is that just to its left.",
            )
        )
        positions = doc.column(
            "x",
            T("位置", "Positions"),
            names,
            [self.length * point / _DIVISIONS for point in range(_DIVISIONS + 1)],
            key="positions",
        )
        along = self._table(T("梁に沿う値", "Along the beam"), names, self._places(_POINT, names, positions), "")
        # The table runs over two pages, and a result must be one range.
        for symbol, key in {"w": "deflection", "p": "ground_reaction", "M": "moment", "V": "shear"}.items():
            doc.column(symbol, along[symbol][0].label, names, along[symbol], key=key)
        for symbol, title, unit in ("w", _DEFLECTION, "mm"), ("M", _MOMENT, "kN·m"), ("V", _SHEAR, "kN"):
            points: list[Point] = [(point / _DIVISIONS, cell) for point, cell in enumerate(along[symbol])]
            doc.figure(
                Figure(
                    of(title, T("正を下側に描く", "positive down")),
                    [Series(symbol, points)],
                    11,
                    (0, 1),
                    axis_titles=("x/L", f"{symbol} ({unit})"),
                    x_step=0.1,
                )
            )
        doc.section(T("連続条件による検算", "Check of continuity"))
        doc.note(
            T(
                "各荷重の点で、左右の式の w と M は等しく、V は P だけ異なる。",
                "Under each load the two forms give one w and M, and shears that differ by P.",
            )
        )
        gaps = [
            [left - right for left, right in zip(place.side(load, True), place.side(load, False), strict=True)]
            for place, load in zip(under, self.loads, strict=True)
        ]
        self_check(
            doc,
            "continuity",
            T("連続条件による検算", "Check of continuity"),
            _NAMES,
            [[w, m, v - 1] for w, m, v in gaps],
            ["w", "M", "V"],
        )
        return self._extremes(
            {symbol: along[symbol] + at_loads[symbol] for symbol in ("w", "M")},
            along["V"] + at_loads["V"] + at_loads["V'"],
        )

    def _places(self, kind: T, names: Sequence[Words], positions: Sequence[Cell]) -> list[_Place]:
        def products(x: Expr) -> list[Expr]:
            z = self.rate * x
            return [cosh(z) * cosine(z), sinh(z) * sine(z), cosh(z) * sine(z), sinh(z) * cosine(z)]

        heads = [term + mark for mark in ("", "'") for term in ("C·c", "S·s", "C·s", "S·c")]
        rows = working_rows(
            self.doc,
            of(kind, T("関数の値", "functions")),
            (names, heads),
            [products(x) + products(self.length - x) for x in positions],
            ONE,
        )
        return [_Place(at, row[:4], row[4:]) for at, row in zip(positions, rows, strict=True)]

    def _table(self, title: T, names: Sequence[Words], places: Sequence[_Place], prefix: str) -> dict[str, list[Cell]]:
        kinds = [(0, False), (1, False), (2, False), *[(2, True)] * bool(prefix)]
        sums = [[total(*(place.effect(load, *kind) for load in self.loads)) for kind in kinds] for place in places]
        rows = working_rows(
            self.doc, of(title, T("荷重の和", "sums")), (names, ["Σw", "ΣM", "V", "V'"][: len(kinds)]), sums, KN
        )
        found: dict[str, list[Cell]] = {symbol: [] for symbol in ("w", "p", "M", "V", "V'")}
        with self.doc.table(title, _LOAD if prefix else _POINT) as table:
            for name, place, (sinking, bending, *shears) in zip(names, places, rows, strict=True):
                row = table.row(name, bool(prefix))
                row.quote(place.at, "x", T("位置", "Position"))
                sinking = row.quote(sinking, "Σw", T("和", "Sum"))
                found["w"].append(
                    row.step(
                        "w",
                        _DEFLECTION,
                        self.rate * sinking / self.modulus,
                        MM,
                        key="load_deflection" if prefix else None,
                        decimals=4,
                    )
                )
                if not prefix:
                    found["p"].append(row.step("p", _REACTION, self.rate * sinking, KN_PER_M))
                found["M"].append(
                    row.step(
                        "M",
                        _MOMENT,
                        row.quote(bending, "ΣM", T("和", "Sum")) / (2 * self.rate),
                        KN_M,
                        key="load_moment" if prefix else None,
                    )
                )
                sides = (
                    {"V": ("_left", T("（左）", ", left")), "V'": ("_right", T("（右）", ", right"))}
                    if prefix
                    else {"V": ("", T("", ""))}
                )
                for shear, (symbol, (key, side)) in zip(shears, sides.items(), strict=True):
                    found[symbol].append(
                        row.step(symbol, _SHEAR + side, shear, key=f"load_shear{key}" if prefix else None)
                    )
        return found

    def _extremes(self, values: dict[str, list[Cell]], shears: list[Cell]) -> tuple[Cell, list[Cell]]:
        doc = self.doc
        doc.section(T("最大値と浮き上がり", "Extremes and uplift"))

        def shown(symbol: str, label: T, value: Expr, key: str, decimals: int = 2) -> Cell:
            return doc.step(symbol, label, doc.work(label, value), key=key, decimals=decimals)

        most = shown("wmax", T("最大のたわみ", "Greatest deflection"), maximum(*values["w"]), "greatest_deflection", 4)
        least = shown("wmin", T("最小のたわみ", "Least deflection"), minimum(*values["w"]), "least_deflection", 4)
        return least, [
            most,
            least,
            doc.step(
                "pmax",
                T("最大の地盤反力", "Greatest ground reaction"),
                self.modulus * most,
                KN_PER_M,
                key="greatest_reaction",
            ),
            shown("Mmax", T("最大の曲げモーメント", "Greatest moment"), maximum(*values["M"]), "greatest_moment"),
            shown("Mmin", T("最小の曲げモーメント", "Least moment"), minimum(*values["M"]), "least_moment"),
            shown("Vmax", T("せん断力の絶対値の最大", "Greatest shear"), maximum(*map(abs, shears)), "greatest_shear"),
        ]


def _book(name: BookName) -> Document:
    return table_book(
        name,
        T(
            "弾性床上の両端自由の梁に集中荷重が載るときの、たわみ、地盤反力、曲げモーメントとせん断力を求める。",
            "Finds the deflection, ground reaction, moment and shear of a free beam on an elastic foundation, under "
            "point loads.",
        ),
        [
            T(
                "地盤は独立したばね（ウィンクラー地盤）で、引張にも抵抗する。梁は一様で、自重とせん断変形は含めない。",
                "The ground is a bed of separate springs, which pull as well as push. The beam is uniform. Its own "
                "weight and shear deformation are left out.",
            )
        ],
        [
            T(
                "荷重は 6 個まで、λL は 0.2～100。最大値は 40 等分点と荷重点のものなので、λL が 20 を超えると"
                "その間の極値を見落とすことがある。",
                "Up to six loads, and λL from 0.2 to 100. Extremes are taken at 40 divisions and under the loads, so "
                "above λL = 20 one between them may be missed.",
            )
        ],
        {"load_values": [500, 300, 400, 0, 0, 0], "load_positions": [2, 5, 8.5, 0, 0, 0]},
    )
