"""Distortion as a beam on elastic supports, with the diaphragms' moments as its redundants."""

from collections.abc import Sequence

from xlgen.calc import (
    PI,
    SCIENTIFIC,
    Cell,
    Chapter,
    Const,
    Expr,
    Figure,
    Matrix,
    Point,
    Series,
    T,
    inverse,
    is_blank,
    maximum,
    minimum,
    of,
    product,
    sine,
    total,
    where,
)
from xlgen.calc.units import KN_M, N_PER_MM2, ONE, M
from xlgen_layouts.studies.box.formulas import DIAPHRAGM, Girder
from xlgen_layouts.studies.box.inputs import Given
from xlgen_layouts.studies.box.section import Section

_ORDERS = range(1, 51)
_WARPING = (KN_M * M).named("kN·m²", 2)
_MOMENT, _TORQUE = T("そりモーメント", "Warping moment"), T("ずりモーメント", "Distorting moment")
_METHOD = T(
    "断面変形は、剛性 E·Idw の梁がダイアフラムのばね K に支えられたものと同じ式に従う。端部のダイアフラムは剛で、"
    "そりは自由とする。荷重は pv と Pv、および曲線桁の曲げモーメントによる Mx/R で、最後のものは 50 "
    "項の正弦級数（次数 k、係数 ck）で表す。長さは支間を単位とする。f と m は単純梁のたわみと曲げモーメントの影響値、"
    "dc と mc は Mx/R によるたわみと曲げモーメント、ξP は集中荷重の位置である。",
    "Distortion follows the equation of a beam of stiffness E·Idw on the diaphragms' springs K. The end diaphragms are "
    "rigid, and free to warp. The loads are pv, Pv, and Mx/R from the curved girder's bending, which is a series of 50 "
    "sines, of order k and amplitude ck. Lengths are in spans. f and m are a simple beam's influence values of "
    "deflection and moment, dc and mc its deflection and moment under Mx/R, and ξP the place of the point load.",
)
_FORMULAS = (
    "   f(ξ, s) = lo·(1 - hi)·(1 - lo² - (1 - hi)²)/6,  m(ξ, s) = lo·(1 - hi)",
    "   lo = MIN(ξ, s),  hi = MAX(ξ, s)",
    "   ck = 2Φ·L·[p·L·(1 - cos kπ)/(kπ) + P·sin kπξP]/((kπ)² - Φ²)",
    "   dc = Σ ck·sin kπξ/(kπ)⁴,  mc = Σ ck·sin kπξ/(kπ)²",
)


def _sag(at: Expr, load: Expr) -> Expr:
    low, high = minimum(at, load), maximum(at, load)
    return low * (1 - high) * (1 - low**2 - (1 - high) ** 2) / 6


def _bend(at: Expr, load: Expr) -> Expr:
    return minimum(at, load) * (1 - maximum(at, load))


class Beam:
    def __init__(self, doc: Chapter, given: Given, own: Girder, section: Section, stiffness: Cell) -> None:
        self.doc, self.own, self.section, self._names = doc, own, section, [str(n) for n in range(1, own.count + 1)]
        doc.section(T("モデル", "The model"))
        doc.note(_METHOD)
        for formula in _FORMULAS:
            doc.note(formula)
        typed, panels = given["load_position"], where(own.angle > 0, own.count // 2 + 0.5, 0.5)
        usual = doc.step("np", T("既定の位置（パネルの数）", "Default position, in panels"), panels, decimals=1)
        position = doc.step("xP", typed.label, where(is_blank(typed), usual * own.spacing, typed), M)
        self._loaded = doc.step(
            "ξP", T("集中荷重の位置", "Place of the point load"), position / own.span, ONE, decimals=4
        )
        doc.require(self._loaded <= 1, T("集中荷重が支間の外にあります", "the point load is beyond the span"))
        spring = given["steel_modulus"] * section.warping_inertia / (stiffness * own.span**3)
        self._spring = doc.step("δ", T("ばねのたわみ性", "Flexibility of a spring"), spring, ONE, decimals=SCIENTIFIC)
        self._spread = doc.step(
            "Qv", T("等分布のずり荷重の合計", "All the uniform distorting load"), own.uniform_couple * own.span, KN_M
        )

    def write(self) -> tuple[Cell, Cell]:
        """The greatest moment on a diaphragm, and the greatest warping stress."""
        doc, own, steps = self.doc, self.own, 2 * self.own.count + 2
        names: list[str | T] = [f"{step / 2:g}" for step in range(steps + 1)]
        places = doc.column(
            "ξ",
            T("位置", "Places"),
            [*names, "P"],
            [*(Const(step) / steps for step in range(steps + 1)), self._loaded],
            decimals=4,
        )
        curving = self._curvature_effects([*names, "P"], places)
        torques = self._torques(places[2:steps:2], [row[0] for row in curving.span.rows[2:steps:2]])
        doc.section(_MOMENT)
        doc.note(
            T(
                "位置はパネルの数で数える。mc は Mx/R の、mT はダイアフラムの反力の分 Σ T·m(ξ, ξi) である。",
                "Places count panels. mc comes from Mx/R, and mT = Σ T·m(ξ, ξi) from the diaphragms.",
            )
        )
        held = [
            total(*(torque * _bend(at, node) for torque, node in zip(torques, places[2:steps:2], strict=True)))
            for at in places
        ]
        held_cells, moments = (
            doc.column("mT", T("反力の分", "From the diaphragms"), [*names, "P"], held, KN_M, signed=True, decimals=4),
            [],
        )
        with doc.table(_MOMENT, T("位置", "Place")) as table:
            for index, name in enumerate([*names, T("荷重点", "Load")]):
                row = table.row(name, index == len(names))
                at = row.quote(places[index], "ξ", T("位置", "Place"))
                free = (
                    self._spread * at * (1 - at) / 2
                    + own.point_couple * _bend(at, self._loaded)
                    + row.quote(curving[index, 1], "mc", T("曲率の分", "From the curve"))
                )
                moment = (free - row.quote(held_cells[index], "mT", T("反力の分", "From the diaphragms"))) * own.span
                moments.append(row.step("Mdw", _MOMENT, moment, _WARPING, signed=True))
        doc.column("Mdw", _MOMENT, names, moments[:-1], key="beam_moments")
        doc.step(
            "MP",
            T("荷重点のそりモーメント", "Warping moment under the load"),
            moments[-1],
            key="beam_moment_under_load",
        )
        points: list[Point] = [(step / steps, moment) for step, moment in enumerate(moments[:-1])]
        title = T(
            "そりモーメント（ダイアフラムとパネル中央の値を結ぶ）",
            "Warping moment, joined between diaphragms and mid-panels",
        )
        doc.figure(Figure(title, [Series("Mdw", points)], 12, (0, 1), axis_titles=("x/L", "Mdw (kN·m²)"), x_step=0.1))
        greatest = doc.quote(
            doc.work(of(_MOMENT, T("絶対値の最大", "greatest magnitude")), maximum(*map(abs, moments))), "Mmax"
        )
        stress = greatest * self.section.ordinate / self.section.warping_inertia
        stress = doc.step(
            "σdw",
            T("梁の解のそり応力度", "Warping stress, by the beam"),
            stress,
            N_PER_MM2,
            key="beam_warping_stress",
            decimals=2,
        )
        return doc.work(of(_TORQUE, T("梁の解の最大", "the beam's greatest")), maximum(*map(abs, torques))), stress

    def _curvature_effects(self, names: Sequence[str | T], places: Sequence[Cell]) -> Matrix:
        """At each place, the free beam's deflection and moment under Mx/R."""
        doc, own, orders = self.doc, self.own, [str(order) for order in _ORDERS]
        sizes = []
        for order in _ORDERS:
            load = own.point * sine(order * PI * self._loaded)
            load = load + 2 * own.uniform * own.span / (order * PI) if order % 2 else load
            sizes.append(2 * own.angle * own.span * load / ((order * PI) ** 2 - own.angle**2))
        amplitudes = doc.column(
            "ck", T("Mx/R の級数の係数", "Amplitudes of Mx/R"), orders, sizes, KN_M, decimals=SCIENTIFIC
        )
        rows = [
            [size / (order * PI) ** 4, size / (order * PI) ** 2]
            for order, size in zip(_ORDERS, amplitudes, strict=True)
        ]
        effects = doc.matrix(
            "",
            T("各項のたわみとモーメント", "Each term's deflection and moment"),
            (orders, ["dc", "mc"]),
            rows,
            KN_M,
            printed=False,
            decimals=SCIENTIFIC,
        )
        waves = [[sine(order * PI * at) for order in _ORDERS] for at in places]
        sines = doc.matrix("", "sin kπξ", (names, orders), waves, printed=False)
        return product(
            doc,
            "",
            T("Mx/R によるたわみとモーメント", "Deflection and moment from Mx/R"),
            sines,
            effects,
            KN_M,
            printed=False,
            decimals=4,
            signed=True,
        )

    def _torques(self, nodes: Sequence[Cell], curving: Sequence[Cell]) -> list[Cell]:
        doc, names = self.doc, self._names
        doc.section(T("ダイアフラムのずりモーメント", "Moments on the diaphragms"))
        doc.note(
            T(
                "適合条件 F·T = d を MINVERSE で解く。F は f(ξi, ξj) の対角に δ を加えたものである。9 枚以上では、"
                "F とその逆行列は作業欄にある。",
                "MINVERSE solves F·T = d, where F is f(ξi, ξj) with δ added on its diagonal. Beyond 8 diaphragms, F "
                "and its inverse are in the working area.",
            )
        )
        rows = [[_sag(at, node) + self._spring if at is node else _sag(at, node) for node in nodes] for at in nodes]
        printed = self.own.count <= 8
        flexibility = doc.matrix(
            "F", T("たわみ性の行列", "Flexibilities"), (names, names), rows, printed=printed, decimals=SCIENTIFIC
        )
        stiffness = inverse(doc, "F^-1", T("その逆行列", "Their inverse"), flexibility, printed=printed, decimals=1)
        sags = []
        with doc.table(T("ダイアフラムがないときの変形", "Distortion with no diaphragms"), DIAPHRAGM) as table:
            for name, node, curved in zip(names, nodes, curving, strict=True):
                row = table.row(name)
                at = row.quote(node, "ξ", T("位置", "Place"))
                kernel = row.quote(doc.work(of(name, "f(ξ, ξP)"), _sag(at, self._loaded), decimals=6), "fP", "f(ξ, ξP)")
                free = (
                    self._spread * at * (1 - 2 * at**2 + at**3) / 24
                    + self.own.point_couple * kernel
                    + row.quote(curved, "dc", T("曲率の分", "From the curve"))
                )
                sags.append(row.step("d", T("変形", "Distortion"), free, KN_M, decimals=4))
        loads = doc.matrix(
            "d", T("変形", "Distortions"), (names, ["d"]), [[sag] for sag in sags], printed=False, decimals=4
        )
        found = product(doc, "T", _TORQUE, stiffness, loads, KN_M, printed=False)
        with doc.table(of(_TORQUE, "T = F^-1·d"), DIAPHRAGM) as table:
            return [
                table.row(name).step("T", _TORQUE, cell, key="beam_torques", signed=True)
                for name, cell in zip(names, found.span.cells, strict=True)
            ]
