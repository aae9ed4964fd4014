"""Influence lines of the thrust, the moments, the rib's axial forces and the deflections."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, T, Words, of
from xlgen.calc.units import ONE, M
from xlgen_layouts.arch.model import Model, Station
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import (
    DIVISIONS,
    PER_SECTION,
    SECTIONS,
    Sampling,
    fraction,
    working_row,
    working_rows,
)
from xlgen_layouts.codes.publications import EXCELSOFT

THRUST, MOMENT = T("水平反力", "Thrust", id="thrust"), T("曲げモーメント", "Moment", id="moment")
AXIAL, DEFLECTION = T("リブの軸力", "Axial force", id="axial_force"), T("たわみ", "Deflection", id="deflection")
DEFLECTED = SECTIONS // 4, SECTIONS // 2
_SIDE_DIVISIONS = 12
_LINES = T("影響線", "influence lines", id="influence_lines")


@dataclass(frozen=True)
class LoadPoint:
    """A column of the lines."""

    name: Words
    node: int | None
    """In the main span."""
    at: Cell
    """A share of its own span; in a side span, from the outer end."""
    side: int = 0
    """-1 on the left, and 1 on the right."""


@dataclass(frozen=True)
class Lines:
    loads: Sequence[LoadPoint]
    sampling: Sampling
    crown: int
    """The column of the load at the crown."""
    thrust: Sequence[Cell]
    moments: Sequence[Sequence[Cell]]
    axials: Sequence[Sequence[Cell]]
    """By station."""
    deflections: Sequence[Sequence[Cell]]
    side_moment: Sequence[Cell] | None
    end_shear: Sequence[Cell] | None
    reactions: Sequence[Sequence[Cell]] | None
    """Of a balanced arch: at the left end, and at the left pier."""


class LinesChapter:
    def __init__(self, doc: Chapter, model: Model, stations: list[Station]) -> None:
        self.doc, self.model, self.stations = doc, model, stations
        self.span, self.side_span = model.span, model.bridge.geometry.side_span

    def write(self) -> Lines:
        doc, model = self.doc, self.model
        doc.section(T("影響線の式", "The formulas", id="the_formulas"))
        doc.guide(
            T(
                "水平反力の影響線を変形から求め、それを使って断面力とたわみの影響線を作る。",
                "The thrust's influence line comes from a deflected shape, and the other lines follow from it.",
            )
        )
        doc.cite(EXCELSOFT.at("§14.4"))
        self._explain()
        self.loads = loads = self._loads()
        self.names = names = [load.name for load in loads]
        self.ends = self._end_moments()
        self.thrust = self._thrust()
        rows = [station.name for station in self.stations]
        columns = range(len(loads))
        moments = working_rows(
            doc,
            of(MOMENT, _LINES),
            (rows, names),
            [[self._moment(s, j) for j in columns] for s in self.stations],
            M,
            "il_moment",
        )
        axials = working_rows(
            doc,
            of(AXIAL, _LINES),
            (rows, names),
            [[self._axial(s, j) for j in columns] for s in self.stations],
            ONE,
            "il_axial",
        )
        deflections = [self._deflections(self.stations[index]) for index in DEFLECTED]
        deflected = working_rows(
            doc,
            of(DEFLECTION, _LINES),
            ([rows[i] for i in DEFLECTED], names),
            deflections,
            per_force(model.code, 1),
            "il_deflection",
        )
        return Lines(
            loads,
            self._sampling(),
            len(loads) // 2,
            self.thrust,
            moments,
            axials,
            deflected,
            self._side_moment(moments[0]),
            self._end_shear(),
            self._reactions(moments[0]),
        )

    def _explain(self) -> None:
        doc = self.doc
        doc.note(
            T(
                f"支間を {DIVISIONS} 等分した点 s に単位荷重を載せ、次の式で求める（印刷範囲の右の作業欄）。w1 "
                "は単位等分布荷重による梁のたわみ、M0 と w0 は水平反力を除いた梁の値である。着目点の上の荷重は、"
                "そのすぐ右にあるものとする。",
                f"A unit load stands at each point s of {DIVISIONS} divisions, and the working area evaluates these "
                "formulas. w1 is the beam's deflection under a unit uniform load, and M0 and w0 are its values without "
                "the thrust. A load on a section counts as just right of it.",
            )
        )
        doc.note(
            "   w1(s) = L⁴·s(1-s)·(1 + s - s²"
            + {"hinged": "", "fixed": " - 1", "continuous": " - ρ"}[self.model.bridge.form.ends]
            + ")/(24EI)"
        )
        doc.note("   H(s) = k·w1(s)/δH")
        doc.note("   M(ξ,s) = M0 - k·m1(ξ)·H(s),  w(ξ,s) = w0 - k·w1(ξ)·H(s)")
        if self.model.restraint:
            doc.note(
                T(
                    "M0、Q0、w0 は、単純梁の値に左右の端モーメントの効果を加えたものである。",
                    "M0, Q0 and w0 are a simple beam's, with the effects of these moments at the left and right ends.",
                )
            )
            doc.note(
                "   MA, MB = -L·s(1-s)·" + ("(ρ ± ρa·(1-2s))/2" if self.side_span is not None else "(1 ± (1-2s))/2")
            )
        if self.side_span is not None:
            doc.note(
                T(
                    f"側径間は {_SIDE_DIVISIONS} 等分し、外の端から t の点の荷重には次の式を使う。",
                    f"A side span has {_SIDE_DIVISIONS} divisions. A load at t from its outer end gives the near and "
                    "far moments and w1:",
                )
            )
            doc.note("   MA, MB = -Ls·t(1-t²)·((1-ρ) ± (1-ρa))/4")
            doc.note("   w1(t) = -ρ·L²·Ls²·t(1-t²)/(72EIs)")

    def _loads(self) -> list[LoadPoint]:
        doc, nodes = self.doc, range(DIVISIONS + 1)
        places = working_row(
            doc,
            T("荷重の位置 s", "Load positions s", id="load_positions_s"),
            [*map(str, nodes)],
            [Const(j) / DIVISIONS for j in nodes],
        )
        main = [LoadPoint(fraction(j, DIVISIONS), j, at) for j, at in enumerate(places)]
        if self.side_span is None:
            return main
        outer = range(_SIDE_DIVISIONS)
        places = working_row(
            doc,
            T("側径間の荷重の位置 t", "Positions t in a side span", id="positions_t_in_a_side_span"),
            [*map(str, outer)],
            [Const(j) / _SIDE_DIVISIONS for j in outer],
        )
        left, right = (
            [LoadPoint(word + fraction(j, _SIDE_DIVISIONS), None, at, side) for j, at in enumerate(places)]
            for word, side in ((T("左 ", "Left ", id="left "), -1), (T("右 ", "Right ", id="right "), 1))
        )
        return [*left, *main, *reversed(right)]

    def _sampling(self) -> Sampling:
        step = self.doc.work(
            T("荷重点の間隔", "Spacing of the load points", id="spacing_of_the_load_points"), self.span / DIVISIONS
        )
        if self.side_span is None:
            return Sampling([(slice(None), step)])
        side, n = (
            self.doc.work(
                T("側径間の荷重点の間隔", "The same in a side span", id="the_same_in_a_side_span"),
                self.side_span / _SIDE_DIVISIONS,
            ),
            _SIDE_DIVISIONS,
        )
        return Sampling([(slice(n), side), (slice(n, -n), step), (slice(-n, None), side)])

    def _is_on_a_support(self, load: LoadPoint) -> bool:
        return load.node in (0, DIVISIONS) or (load.node is None and load in (self.loads[0], self.loads[-1]))

    def _end_moments(self) -> Sequence[Sequence[Cell]] | None:
        held = self.model.restraint
        if held is None:
            return None

        def moment(load: LoadPoint, end: int) -> Operand:
            s = load.at
            if self._is_on_a_support(load):
                return 0
            if self.side_span is not None and load.side:
                both = (
                    (1 - held.symmetric) + (1 - held.antisymmetric)
                    if load.side == end
                    else held.antisymmetric - held.symmetric
                )
                return -(self.side_span * s * (1 - s**2) * both / 4)
            skew = held.antisymmetric * (1 - 2 * s)
            return -(self.span * s * (1 - s) * (held.symmetric + skew if end < 0 else held.symmetric - skew) / 2)

        rows = [[moment(load, end) for load in self.loads] for end in (-1, 1)]
        return working_rows(
            self.doc, T("端モーメント", "End moments", id="end_moments"), (["MA", "MB"], self.names), rows, M
        )

    def _thrust(self) -> Sequence[Cell]:
        model, held = self.model, self.model.restraint

        def ordinate(load: LoadPoint) -> Operand:
            if self._is_on_a_support(load):
                return 0
            sagged = model.uniform_deflection(load.at)
            if load.side:
                assert held and held.side_stiffness is not None and self.side_span is not None
                sagged = -(
                    held.symmetric
                    * (self.span * self.side_span) ** 2
                    * load.at
                    * (1 - load.at**2)
                    / (72 * held.side_stiffness)
                )
            return model.curvature * sagged / model.flexibility

        key = "il_thrust" if self.side_span is None else "il_thrust_all"
        row = working_row(self.doc, of(THRUST, _LINES), self.names, [*map(ordinate, self.loads)], ONE, key)
        if self.side_span is not None:
            main = slice(_SIDE_DIVISIONS, -_SIDE_DIVISIONS)
            working_row(
                self.doc,
                of(THRUST, T("中央径間", "main span", id="main_span")),
                self.names[main],
                row[main],
                ONE,
                "il_thrust",
            )
        return row

    def _ordered(self, station: Station, load: LoadPoint) -> tuple[Cell, Cell]:
        assert load.node is not None
        return (station.at, load.at) if station.index * PER_SECTION <= load.node else (load.at, station.at)

    def _moment(self, station: Station, j: int) -> Operand:
        load = self.loads[j]
        if self._is_on_a_support(load) or not (station.index or self.ends):
            return 0
        terms: list[Expr] = []
        if station.index and not load.side:
            low, high = self._ordered(station, load)
            terms.append(self.span * low * (1 - high))
        if self.ends:
            left, right = (row[j] for row in self.ends)
            terms.append(left + (right - left) * station.at if station.index else left)
        return sum(terms[1:], terms[0]) - self.model.curvature * station.moment * self.thrust[j]

    def _shear(self, station: Station, j: int) -> Expr:
        """Of the beam without the thrust."""
        load, terms = self.loads[j], []
        if load.node is not None:
            terms.append(1 - load.at if station.index * PER_SECTION <= load.node else -load.at)
        if self.ends:
            terms.append((self.ends[1][j] - self.ends[0][j]) / self.span)
        return sum(terms[1:], terms[0])

    def _axial(self, station: Station, j: int) -> Operand:
        load = self.loads[j]
        if self._is_on_a_support(load):
            return station.per_shear if station.per_shear is not None and station.index == load.node == 0 else 0
        if station.index == SECTIONS // 2:
            return self.thrust[j]
        thrust = station.per_thrust * self.thrust[j]
        return thrust if station.per_shear is None else thrust + station.per_shear * self._shear(station, j)

    def _deflections(self, station: Station) -> list[Operand]:
        model, at, found = self.model, station.at, []
        lift = self.doc.work(
            f"k·w1({station.name})", model.curvature * model.uniform_deflection(at), per_force(model.code, 1)
        )
        for j, load in enumerate(self.loads):
            terms: list[Expr] = []
            if not load.side:
                low, high = self._ordered(station, load)
                terms.append(self.span * low * (1 - high) * (high * (2 - high) - low**2))
            if self.ends:
                terms.append(at * (1 - at) * (self.ends[0][j] * (2 - at) + self.ends[1][j] * (1 + at)))
            bent = self.span**2 * sum(terms[1:], terms[0]) / (6 * model.stiffness)
            found.append(Const(0) if self._is_on_a_support(load) else bent - lift * self.thrust[j])
        return [*found]

    def _side_moment(self, at_pier: Sequence[Cell]) -> Sequence[Cell] | None:
        if self.side_span is None:
            return None
        values: list[Operand] = [
            0 if self._is_on_a_support(load) else moment / 2 for load, moment in zip(self.loads, at_pier, strict=True)
        ]
        for j, load in enumerate(self.loads[1:_SIDE_DIVISIONS], start=1):
            values[j] += self.side_span * (load.at if 2 * j <= _SIDE_DIVISIONS else 1 - load.at) / 2
        return working_row(
            self.doc,
            of(T("側径間中央の曲げモーメント", "Side span's moment", id="side_span_s_moment"), _LINES),
            self.names,
            values,
            M,
            "il_side_moment",
        )

    def _end_shear(self) -> Sequence[Cell] | None:
        if not self.model.bridge.form.has_girder:
            return None
        values = [1 - load.at - 4 * self.model.ratio * pull for load, pull in zip(self.loads, self.thrust, strict=True)]
        return working_row(
            self.doc,
            of(T("端部のせん断力", "End shear", id="end_shear"), _LINES),
            self.names,
            values,
            ONE,
            "il_end_shear",
        )

    def _reactions(self, at_pier: Sequence[Cell]) -> Sequence[Sequence[Cell]] | None:
        if self.side_span is None:
            return None
        end: list[Operand] = []
        pier: list[Operand] = []
        for j, (load, moment) in enumerate(zip(self.loads, at_pier, strict=True)):
            if self._is_on_a_support(load):
                end.append(int(j == 0))
                pier.append(int(load.node == 0))
                continue
            held, arch = moment / self.side_span, self._shear(self.stations[0], j)
            end.append(1 - load.at + held if load.side < 0 else held)
            pier.append(arch + load.at - held if load.side < 0 else arch - held)
        names = [T("端支点", "End"), T("中間支点", "Pier")], self.names
        return working_rows(
            self.doc, of(T("反力", "Reaction", id="reaction"), _LINES), names, [end, pier], ONE, "il_reaction"
        )
