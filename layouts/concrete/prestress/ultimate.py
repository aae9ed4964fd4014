"""The ultimate moment, by strain compatibility."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, all_of, maximum, minimum, of, sqrt, where
from xlgen.calc.units import CM, CM2, ONE
from xlgen_layouts.chapters.rating import rate, under_live_load
from xlgen_layouts.chapters.strip_loading import POINT
from xlgen_layouts.concrete.form import CLASS_NAMES
from xlgen_layouts.concrete.prestress.girder import Girder, Station, Tendons
from xlgen_layouts.concrete.prestress.stresses import check_label

_ULTIMATE = T("終局曲げモーメント", "ultimate moment")


@dataclass(frozen=True)
class _Zone:
    """What the stress block lies on: a width over its whole depth, and a flange's area beside it."""

    width: Cell
    outstands: Cell | None


class UltimateChapter:
    def __init__(self, doc: Chapter, girder: Girder, tendons: Tendons) -> None:
        self.doc, self.girder, self.tendons, self.rules = doc, girder, tendons, girder.code.prestress
        self.thickness = girder.bridge.shape.sizes.get("top_thickness")

    def write(self) -> None:
        doc = self.doc
        doc.section(T("終局曲げモーメント", "Ultimate moment"))
        doc.note(
            T(
                "圧縮縁のひずみを εcu とし、コンクリートの圧縮を高さ β·x の長方形とする。PC鋼材は付着しているものとし、"
                "その応力度は、弾性、硬化、一定の3本の直線の最小値とする。3本それぞれで力が釣り合う中立軸 x1～x3 "
                "を求めると、その最小が解である。普通鉄筋とハンチは無視する。",
                "The top strain is εcu, and the concrete's compression is a block β·x deep. The tendons are bonded, "
                "and their stress is the least of three lines: elastic, hardening and flat. Each line balances the "
                "block at one neutral axis, x1 to x3, and the least of these is the true one. Bars and haunches are "
                "left out.",
            )
        )
        self._materials()
        for index, (key, full) in enumerate(self.girder.sections.full.items()):
            doc.subsection(CLASS_NAMES[key])
            doc.show(full.width)
            widths, stations = self._widths(full.width), [self.tendons.stations[1], self.tendons.stations[-1]]
            with doc.table(of(CLASS_NAMES[key], T("破壊抵抗曲げモーメント", "resistance")), POINT) as table:
                capacities = [self._resistance(table.row(s.name, not index), key, s, *widths) for s in stations]
            with doc.table(of(CLASS_NAMES[key], T("終局荷重の照査", "ultimate load")), POINT) as table:
                for station, capacity in zip(stations, capacities, strict=True):
                    self._check(table.row(station.name, not index), key, station, capacity)

    def _materials(self) -> None:
        doc, rules, steel = self.doc, self.rules, self.girder.steel
        self.block = doc.step(
            "σb", T("応力ブロックの応力度", "Stress of the block"), rules.block_stress_factor * steel.concrete.girder
        )
        self.cast = doc.step(
            "rs",
            T("場所打ち部の強度の比", "Strength of the cast parts, as a ratio"),
            steel.concrete.cast / steel.concrete.girder,
        )
        knee = doc.step("σk", T("PC鋼材の弾性限", "End of the elastic line"), rules.tendon_knee_factor * steel.strength)
        self.plateau = doc.step("σu", T("PC鋼材の終局応力度", "Plateau"), rules.tendon_plateau_factor * steel.strength)
        concave = all_of(knee < self.plateau, self.plateau < rules.tendon_modulus * rules.tendon_plateau_strain)
        doc.require(concave, T("PC鋼材の応力ひずみ曲線が上に凸になりません", "the tendons' curve does not bend over"))
        slope = (self.plateau - knee) / (rules.tendon_plateau_strain - knee / rules.tendon_modulus)
        self.slope = doc.step("Eh", T("硬化域の勾配", "Slope of the hardening line"), slope, knee.unit, decimals=0)
        self.offset = doc.step(
            "σh",
            T("硬化域の直線の切片", "Its stress at zero strain"),
            self.plateau - self.slope * rules.tendon_plateau_strain,
        )

    def _widths(self, whole: Cell) -> tuple[Cell, Cell | None]:
        """Of the flange and of the web, in the girder's concrete."""
        doc, shape = self.doc, self.girder.bridge.shape

        def with_cast(width: Cell) -> Expr:
            return width.to(CM) + self.cast * (whole - width)

        flange = doc.step(
            "be", T("圧縮フランジの換算幅", "Equivalent width of the flange"), with_cast(shape["top_width"]), CM
        )
        if self.thickness is None:
            return flange, None
        if shape.kind == "JISTX":
            web = flange - shape["void_width"]
        else:
            web = with_cast(shape["web_thickness"]) if shape.kind == "JISZ" else shape["web_thickness"]
        if shape.kind == "JISZ":
            doc.require(self.cast <= 1, T("中詰めが桁より高強度です", "the fill is stronger than the girders"))
        return flange, doc.step("bu", T("その下の換算幅", "Equivalent width below it"), web, CM)

    def _stress(self, strain: Cell) -> Expr:
        return minimum(self.rules.tendon_modulus * strain, self.offset + self.slope * strain, self.plateau)

    def _zone(self, row: Row, station: Station, initial: Cell, flange: Cell, web: Cell | None) -> _Zone:
        if web is None or self.thickness is None:
            return _Zone(flange, None)
        rules, thickness = self.rules, self.thickness.to(CM)
        strain = initial + rules.crushing_strain * (rules.block_depth_factor * station.depth / thickness - 1)
        strain = row.step(
            "εf",
            T("ブロックがフランジを満たすひずみ", "Strain with the flange full"),
            strain,
            ONE,
            decimals=6,
            signed=True,
        )
        needed = row.step(
            "Af", T("必要圧縮面積", "Area needed then"), station.area * self._stress(strain) / self.block, CM2
        )
        fits = needed <= flange * thickness
        return _Zone(
            row.step("bk", T("ブロックの幅", "Width of the block"), where(fits, flange, web)),
            row.step(
                "Ao", T("フランジ張出し部の面積", "Flange beside it"), where(fits, 0, (flange - web) * thickness), CM2
            ),
        )

    def _resistance(self, row: Row, key: str, station: Station, flange: Cell, web: Cell | None) -> Cell:
        rules, effective = self.rules, self.tendons.effective[key][station.key].stress
        crushing, beta = rules.crushing_strain, rules.block_depth_factor
        initial = row.step("εpe", T("有効ひずみ", "Initial strain"), effective / rules.tendon_modulus, ONE, decimals=6)
        zone = self._zone(row, station, initial, flange, web)

        def depth_for(stress: Expr) -> Expr:
            """Of the axis, if the tendons had that stress."""
            area = station.area * stress / self.block
            return (area if zone.outstands is None else area - zone.outstands) / (beta * zone.width)

        roots = []
        for mark, slope, offset in ("1", rules.tendon_modulus, None), ("2", self.slope, self.offset):
            stress = slope * (initial - crushing)
            half = row.step(
                f"u{mark}",
                T("2次方程式の係数", "Half the linear term"),
                depth_for(stress if offset is None else offset + stress) / 2,
                CM,
                signed=True,
            )
            constant = station.area * slope * crushing * station.depth / (self.block * beta * zone.width)
            label = T("弾性の場合", "If elastic") if offset is None else T("硬化の場合", "If hardening")
            roots.append(row.step(f"x{mark}", label, half + sqrt(half**2 + constant), CM, signed=False))
        roots.append(row.step("x3", T("一定の場合", "If flat"), depth_for(self.plateau), CM))
        axis = row.step("xu", T("中立軸", "Neutral axis"), minimum(*roots), key=f"{key}_ultimate_axes")
        beyond = T("終局時の中立軸が PC鋼材より下になります", "the ultimate neutral axis falls below the tendons")
        self.doc.require(axis < station.depth, of(of(CLASS_NAMES[key], station.name), beyond))
        moment = beta * axis * zone.width * (station.depth - beta * axis / 2)
        if zone.outstands is not None and self.thickness is not None:
            moment += zone.outstands * (station.depth - self.thickness / 2)
        return row.step(
            "Mu", T("破壊抵抗曲げモーメント", "Resistance"), self.block * moment, self.girder.code.units.moment
        )

    def _check(self, row: Row, key: str, station: Station, capacity: Cell) -> None:
        moment = station.moment(self.girder, key)
        dead, live = row.quote(moment.dead), row.quote(moment.live)
        demand = row.step("Mud", T("終局荷重作用時", "Ultimate load"), self.rules.ultimate_load(dead, live))
        limit = row.quote(capacity)
        check = row.check(
            f"{key}_{station.key}_ultimate", check_label(CLASS_NAMES[key], station.name, _ULTIMATE), demand <= limit
        )
        rate(row, check, under_live_load(live, maximum(self.rules.ultimate_live_load(limit, dead), 0) / live))
