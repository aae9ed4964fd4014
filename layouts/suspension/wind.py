"""Wind shared between the lateral truss and the cables, by Selberg's series, and the lateral frequency."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import (
    PI,
    SCIENTIFIC,
    Cell,
    Chapter,
    Const,
    Expr,
    Matrix,
    T,
    Words,
    inverse,
    of,
    product,
    sine,
    sqrt,
    total,
)
from xlgen.calc.units import HZ, M2, MM, M, Unit
from xlgen_layouts.chapters.influence.algebra import PER_M, per_force
from xlgen_layouts.chapters.influence.sampled import SECTION, SECTIONS, fraction, working_rows
from xlgen_layouts.suspension.structure import Structure
from xlgen_layouts.suspension.wind_loads import WIND_CASES, wind_loads

_TERMS = 12
_ODD = range(1, 2 * _TERMS, 2)
_TERM_NAMES = [f"j = {j}" for j in _ODD]
_POINTS = [fraction(i, 2 * _TERMS) for i in range(1, _TERMS + 1)]
_OWN_WEIGHT = T("横向きの自重", "Own weight, sideways")
_COLUMNS = [*WIND_CASES.values(), _OWN_WEIGHT]


@dataclass(frozen=True)
class Wind:
    """Of the whole bridge: with live load, and alone."""

    diagonal: Cell
    moments: dict[int, Sequence[Cell]]
    shears: Sequence[Cell]
    shares: Sequence[Cell]
    """Of the more loaded plane of laterals."""
    frequency: Cell


class WindChapter:
    def __init__(self, doc: Chapter, bridge: Structure) -> None:
        self.doc, self.bridge, self.units, self.shape = doc, bridge, bridge.code.units, bridge.bridge.geometry

    def write(self, gravity: Cell) -> Wind:
        doc, bridge = self.doc, self.bridge
        on_truss, shares, on_cables = wind_loads(doc, bridge)
        diagonal = self._stiffness()
        loads = [(load, on_cables) for load in on_truss] + [(bridge.suspended, bridge.cable.weight)]
        amplitudes, truss, cables = self._series(loads)
        moments, shears = self._forces(on_truss, amplitudes, truss[-1])
        doc.section(T("横方向の固有振動数", "Lateral frequency"))
        doc.note(
            T(
                "自重を横向きに載せたときの変位 us、uc をモードとして、レイリーの方法で求める。"
                "和は半支間の台形則による。",
                "Rayleigh's method, with the displacements us and uc under the bridge's own weight acting sideways. "
                "The sums are trapezoidal, over half the span.",
            )
        )

        masses = [
            [(bridge.suspended, us[-1]), (bridge.cable.weight, uc[-1])] for us, uc in zip(truss, cables, strict=True)
        ]

        def summed(symbol: str, label: str, term: Callable[[Cell, Cell], Expr], unit: Unit, key: str) -> Cell:
            *inner, middle = (term(*one) + term(*other) for one, other in masses)
            return doc.step(symbol, label, doc.work(symbol, total(*inner, middle / 2), unit), key=key)

        work = summed("Σ1", "Σ(ws·us + wc·uc)", lambda weight, moved: weight * moved, self.units.force, "rayleigh_work")
        energy = summed(
            "Σ2", "Σ(ws·us² + wc·uc²)", lambda weight, moved: weight * moved**2, self.units.moment, "rayleigh_energy"
        )
        frequency = doc.step(
            "fh",
            T("横方向の一次固有振動数", "First lateral frequency"),
            sqrt(gravity * work / energy) / (2 * PI),
            HZ,
            key="lateral_frequency",
        )
        return Wind(diagonal, moments, shears, shares, frequency)

    def _stiffness(self) -> Cell:
        doc, bridge, planes, given = self.doc, self.bridge, self.shape.lateral_planes, self.bridge.given
        modulus, width = bridge.code.materials.steel_modulus, given.spacing
        doc.section(T("横方向の剛性", "Lateral stiffness"))
        doc.note(
            T(
                "横構はたすき掛けで、両方の斜材が働くものとする。床版の剛性は見込まない。",
                "The laterals are crossed, and both of a panel act. The slab adds no stiffness.",
            )
        )
        chord = doc.quote(bridge.sections["chord"].area, "Af", T("弦材の断面積", "Area of a chord"))
        brace = doc.quote(bridge.sections["lateral"].area, "Al", T("横構の断面積", "Area of a lateral"))
        length = doc.step("ll", T("横構の長さ", "Length of a lateral"), sqrt(width**2 + given.panel**2), M)
        self.bending = doc.step(
            "EIh",
            T("曲げ剛性", "Bending stiffness"),
            planes * modulus * chord * width**2 / 2,
            self.units.stiffness,
            key="lateral_stiffness",
        )
        shear = 2 * planes * modulus * brace * width**2 * given.panel / length**3
        self.shear = doc.step(
            "GAh",
            T("せん断剛性", "Shear stiffness"),
            shear,
            self.units.force,
            key="lateral_shear_stiffness",
            decimals=0,
        )
        return length

    def _series(
        self, loads: list[tuple[Cell, Cell]]
    ) -> tuple[Matrix, Sequence[Sequence[Cell]], Sequence[Sequence[Cell]]]:
        """The amplitudes, and the displacements of the truss and of the cables. A column is a load case."""
        doc, bridge, span = self.doc, self.bridge, self.bridge.span
        doc.section(T("セルベルグの級数", "Selberg's series"))
        doc.note(
            T(
                "ハンガーの傾き θ = (us - uc)/h を Σaj·sin(jπξ) と置く。傾いたハンガーは ws·θ "
                "をトラスからケーブルへ移す。"
                f"半支間の {_TERMS} 点で Σ(h + sj + cj)·aj·sin(jπξ) = us0 - uc0 を立て、作業欄で逆行列により解く。"
                "us0 と uc0 は、トラスとケーブルが別々に荷重を受けたときの変位である。",
                "The hangers lean by θ = (us - uc)/h = Σaj·sin(jπξ), and so pass ws·θ from the truss to the cables. "
                "The "
                f"working area solves Σ(h + sj + cj)·aj·sin(jπξ) = us0 - uc0 at {_TERMS} points of the half span, by "
                "MINVERSE. us0 and uc0 are the displacements of the truss and the cables, each by itself.",
            )
        )
        self.lengths, by_truss, by_cable = [], [], []
        with doc.table(T("級数の係数", "Terms of the series"), T("項", "Term")) as table:
            for j in _ODD:
                row = table.row(f"j = {j}", j == 3)
                self.lengths.append(length := row.step("lj", T("波長/2π", "Reduced wavelength"), span / (j * PI), M))
                bent = bridge.suspended * (length**4 / self.bending + length**2 / self.shear)
                by_truss.append(row.step("sj", T("トラスの変位", "Truss displacement"), bent, M, decimals=SCIENTIFIC))
                by_cable.append(
                    row.step(
                        "cj",
                        T("ケーブルの変位", "Cable displacement"),
                        bridge.suspended * length**2 / bridge.tension,
                        M,
                        decimals=SCIENTIFIC,
                    )
                )
        hangers, alone = [], []
        with doc.table(T("単位の荷重による別々の変位", "Each by itself, under a unit load"), "ξ") as table:
            for i, name in enumerate(_POINTS, start=1):
                row = table.row(name, i == _TERMS // 2)
                at = row.step("ξ", T("位置", "Position"), Const(i) / (2 * _TERMS), decimals=4)
                hangers.append(
                    row.step(
                        "h", T("ハンガー長", "Hanger"), self.shape.shortest_hanger + self.shape.sag * (1 - 2 * at) ** 2
                    )
                )
                moment = row.step("m0", T("単純梁のモーメント", "Simple moment"), span**2 * at * (1 - at) / 2, M2)
                bent = moment * (span**2 * (1 + at - at**2) / (12 * self.bending) + 1 / self.shear)
                unit = per_force(bridge.code, 2)
                alone.append(
                    (
                        row.step("us1", T("トラス", "Truss"), bent, unit),
                        row.step("uc1", T("ケーブル", "Cables"), moment / bridge.tension, unit),
                    )
                )
        sines = self._sines(_POINTS, 2 * _TERMS)
        rows = [
            [(h + s + c) * sines[i, j] for j, (s, c) in enumerate(zip(by_truss, by_cable, strict=True))]
            for i, h in enumerate(hangers)
        ]
        equations = doc.matrix(
            "A", T("セルベルグの係数行列", "Selberg's equations"), (_POINTS, _TERM_NAMES), rows, M, printed=False
        )
        rows = [[ps * us - pc * uc for ps, pc in loads] for us, uc in alone]
        gaps = doc.matrix("us0-uc0", T("変位の差", "Gaps"), (_POINTS, _COLUMNS), rows, M, printed=False)
        inverted = inverse(doc, "inv(A)", T("その逆行列", "Their inverse"), equations, PER_M, printed=False)
        amplitudes = product(
            doc,
            "aj",
            T("ハンガーの傾きの係数", "Amplitudes of the lean"),
            inverted,
            gaps,
            decimals=6,
            key="selberg_amplitudes",
        )
        relief = self._summed("sj", sines, by_truss, amplitudes, M)
        pull = self._summed("cj", sines, by_cable, amplitudes, M, "selberg_pull")
        rows = [[ps * us - relief[i, n] for n, (ps, _) in enumerate(loads)] for i, (us, _) in enumerate(alone)]
        truss = working_rows(
            doc, T("トラスの変位 us", "Displacements us"), (_POINTS, _COLUMNS), rows, M, "selberg_truss"
        )
        rows = [[loads[-1][1] * uc + pull[i, len(loads) - 1]] for i, (_, uc) in enumerate(alone)]
        return (
            amplitudes,
            truss,
            working_rows(
                doc, T("ケーブルの変位 uc", "Displacements uc"), (_POINTS, [_OWN_WEIGHT]), rows, M, "selberg_cables"
            ),
        )

    def _sines(self, names: Sequence[Words], divisions: int) -> Matrix:
        rows = [[sine(j * i * PI / divisions) for j in _ODD] for i in range(1, len(names) + 1)]
        return self.doc.matrix(
            "sin",
            T("{} 等分点の正弦", "Sines at {} divisions").format(str(divisions)),
            (names, _TERM_NAMES),
            rows,
            printed=False,
            decimals=5,
        )

    def _summed(
        self,
        symbol: str,
        sines: Matrix,
        factors: Sequence[Expr],
        amplitudes: Matrix,
        unit: Unit,
        key: str | None = None,
    ) -> Matrix:
        """Σ factor·aj·sin(jπξ)."""
        rows = [[factor * cell for cell in row] for factor, row in zip(factors, amplitudes.span.rows, strict=True)]
        scaled = self.doc.matrix(
            f"{symbol}·aj", f"{symbol}·aj", (_TERM_NAMES, _COLUMNS), rows, unit, printed=False, decimals=SCIENTIFIC
        )
        return product(self.doc, f"Σ{symbol}·aj", f"Σ {symbol}·aj·sin", sines, scaled, unit, printed=False, key=key)

    def _forces(
        self, loads: list[Cell], amplitudes: Matrix, middle: Sequence[Cell]
    ) -> tuple[dict[int, Sequence[Cell]], list[Cell]]:
        doc, bridge, span, units = self.doc, self.bridge, self.bridge.span, self.units
        doc.section(T("風による断面力と変位", "Forces and displacement under wind"))
        doc.note(
            T("中央の変位は us = ps·us1 - Σsj·aj·sin(jπ/2) である。", "At midspan, us = ps·us1 - Σsj·aj·sin(jπ/2).")
        )
        indices = range(1, SECTIONS // 2 + 1)
        sines = self._sines([fraction(index) for index in indices], SECTIONS)
        relief = self._summed(
            "lj2", sines, [length**2 for length in self.lengths], amplitudes, M2, "selberg_moment_sums"
        )
        shears = []
        moments: dict[int, Sequence[Cell]] = {}
        with doc.table(
            T("端部のせん断力と中央の変位", "End shear, and displacement at midspan"), T("場合", "Case")
        ) as table:
            for n, (name, load) in enumerate(zip(WIND_CASES.values(), loads, strict=True)):
                row = table.row(name)
                passed = doc.work(
                    of(name, "Σ lj·aj"),
                    total(*(length * own[n] for length, own in zip(self.lengths, amplitudes.span.rows, strict=True))),
                    M,
                )
                shear = row.quote(load) * span / 2 - bridge.suspended * row.step(
                    "ΣQ", "Σlj·aj", passed, key="selberg_shear_sums"
                )
                shears.append(row.step("Qw", T("せん断力", "Shear"), shear, units.force, key="wind_shears"))
                row.step(
                    "us", T("変位", "Displacement"), doc.work(of(name, "us"), middle[n], MM), key="wind_deflections"
                )
        quoted = [
            doc.quote(load, f"ps{n + 1}", of(T("風荷重", "Wind"), name))
            for n, (name, load) in enumerate(zip(WIND_CASES.values(), loads, strict=True))
        ]
        with doc.table(T("横方向の曲げモーメント", "Lateral moments"), SECTION) as table:
            for index in indices:
                row = table.row(fraction(index))
                at = row.step("ξ", T("位置", "Position"), index / SECTIONS, decimals=4)
                moments[index] = [
                    row.step(
                        f"Mw{n + 1}",
                        name,
                        load * span**2 * at * (1 - at) / 2
                        - bridge.suspended * row.quote(relief[index - 1, n], f"ΣM{n + 1}", "Σlj²·aj·sin"),
                        units.moment,
                        key=f"wind_moments_{key}",
                        signed=True,
                    )
                    for n, ((key, name), load) in enumerate(zip(WIND_CASES.items(), quoted, strict=True))
                ]
        return moments, shears
