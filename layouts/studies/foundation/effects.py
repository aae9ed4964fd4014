"""The effects of all the loads: under each, along the beam, and at their extremes."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import (
    Cell,
    Chapter,
    Expr,
    Figure,
    Point,
    Series,
    T,
    Words,
    cosh,
    cosine,
    maximum,
    minimum,
    of,
    sine,
    sinh,
    total,
)
from xlgen.calc.units import KN, KN_M, KN_PER_M, MM, ONE
from xlgen_layouts.chapters.influence.sampled import working_rows
from xlgen_layouts.chapters.table_book import self_check
from xlgen_layouts.studies.foundation.solution import LOAD, NAMES, Load, Place

_DIVISIONS = 40
_POINT = T("点", "Point")
_DEFLECTION, _REACTION = T("たわみ", "Deflection"), T("地盤反力", "Ground reaction")
_MOMENT, _SHEAR = T("曲げモーメント", "Moment"), T("せん断力", "Shear")


@dataclass(frozen=True)
class Effects:
    doc: Chapter
    rate: Cell
    length: Cell
    modulus: Cell
    loads: list[Load]

    def write(self) -> tuple[Cell, list[Cell]]:
        doc, names = self.doc, [str(point) for point in range(_DIVISIONS + 1)]
        doc.section(T("荷重点の値", "Under the loads"))
        doc.note(
            T(
                "Fw、FM と V は、上の式の [ ] に P を掛けて全荷重について足したものである。P が 0 の行は、"
                "その位置の値を示すだけである。",
                "Fw, FM and V add P times the brackets above, over all loads. A row whose P is 0 only gives the values "
                "at its position.",
            )
        )
        under = self._places(LOAD, NAMES, [load.at for load in self.loads])
        at_loads = self._table(T("荷重点の値", "Under the loads"), NAMES, under, "load_")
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
        self._figures(along, at_loads)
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
            NAMES,
            [[w, m, v - 1] for w, m, v in gaps],
            ["w", "M", "V"],
        )
        return self._extremes(
            {symbol: along[symbol] + at_loads[symbol] for symbol in ("w", "M")},
            along["V"] + at_loads["V"] + at_loads["V'"],
        )

    def _figures(self, along: dict[str, list[Cell]], at_loads: dict[str, list[Cell]]) -> None:
        for symbol, name, unit in ("w", _DEFLECTION, "mm"), ("M", _MOMENT, "kN·m"), ("V", _SHEAR, "kN"):
            points: list[Point] = [(point / _DIVISIONS, cell) for point, cell in enumerate(along[symbol])]
            under: list[Point | None] = []
            for index, load in enumerate(self.loads):
                sides = ("V", "V'") if symbol == "V" else (symbol,)
                under += [*((load.at / self.length, at_loads[side][index]) for side in sides), None]
            series = [
                Series(T("40 等分点", "40 divisions"), points),
                Series(T("荷重点", "At the loads"), under[:-1], "bold", marker="circle"),
            ]
            title, axes = of(name, T("正を下側に描く", "positive down")), ("x/L", f"{symbol} ({unit})")
            self.doc.figure(Figure(title, series, 11, (0, 1), axis_titles=axes, x_step=0.1))

    def _places(self, kind: T, names: Sequence[Words], positions: Sequence[Cell]) -> list[Place]:
        def products(x: Expr) -> list[Expr]:
            z = self.rate * x
            return [cosh(z) * cosine(z), sinh(z) * sine(z), cosh(z) * sine(z), sinh(z) * cosine(z)]

        heads = [term + mark for mark in ("", "'") for term in ("ch·cos", "sh·sin", "ch·sin", "sh·cos")]
        rows = working_rows(
            self.doc,
            of(kind, T("関数の値", "functions")),
            (names, heads),
            [products(x) + products(self.length - x) for x in positions],
            ONE,
        )
        return [Place(at, row[:4], row[4:]) for at, row in zip(positions, rows, strict=True)]

    def _table(self, title: T, names: Sequence[Words], places: Sequence[Place], prefix: str) -> dict[str, list[Cell]]:
        kinds = [(0, False), (1, False), (2, False), *[(2, True)] * bool(prefix)]
        sums = [[total(*(place.effect(load, *kind) for load in self.loads)) for kind in kinds] for place in places]
        rows = working_rows(
            self.doc, of(title, T("荷重の和", "sums")), (names, ["Fw", "FM", "V", "V'"][: len(kinds)]), sums, KN
        )
        found: dict[str, list[Cell]] = {symbol: [] for symbol in ("w", "p", "M", "V", "V'")}
        with self.doc.table(title, LOAD if prefix else _POINT) as table:
            for name, place, (sinking, bending, *shears) in zip(names, places, rows, strict=True):
                row = table.row(name, bool(prefix))
                row.quote(place.at, "x", T("位置", "Position"))
                sinking = row.quote(sinking, "Fw", T("w の項の和", "Sum for w"))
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
                        row.quote(bending, "FM", T("M の項の和", "Sum for M")) / (2 * self.rate),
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
