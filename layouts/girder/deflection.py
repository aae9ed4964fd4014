"""Live-load deflection and camber."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, of, total
from xlgen.calc.units import MM
from xlgen_layouts.chapters.rating import linear_factor, rate
from xlgen_layouts.chapters.strip_loading import StripLoad
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.composite.sections import CompositeSection
from xlgen_layouts.girder.composite.stresses import Restraints
from xlgen_layouts.girder.dead_loads import DeadLoads
from xlgen_layouts.girder.form import GIRDER, GIRDERS, Girder, Part
from xlgen_layouts.girder.transverse.chapter import DesignShare

DEFLECTION, CAMBER = (
    T("活荷重たわみ（衝撃を除く）", "Live-load deflection, without impact"),
    T("そり（死荷重たわみ）", "Camber: dead-load deflection"),
)


def check_deflection(row: Row, code: Code, key: str, name: Words, deflection: Expr, span: Cell) -> None:
    value = row.step("δ", T("たわみ", "Deflection"), deflection, MM, decimals=2)
    limit = row.step("δa", T("許容たわみ", "Allowable"), code.steel.girder_deflection(span), MM, decimals=2)
    rate(row, row.check(key, of(name, T("たわみ", "deflection")), value <= limit), linear_factor(limit, 0, value))


@dataclass(frozen=True)
class SimpleDeflection:
    doc: Chapter
    code: Code
    span: Cell
    inertias: dict[Girder, Cell]
    shares: dict[Girder, DesignShare]

    def under_live_load(self, strip: StripLoad, point_loads: list[Cell]) -> None:
        span, modulus = self.span, self.code.materials.steel_modulus
        self.doc.section(DEFLECTION)
        with self.doc.table(DEFLECTION, GIRDER) as table:
            for girder, share in self.shares.items():
                row = table.row(GIRDERS[girder])
                point, road, footway = strip.at_one_point(row, share, point_loads)
                deflection = (
                    (point + 5 * (road + footway) * span / 8)
                    * span**3
                    / (48 * modulus * row.quote(self.inertias[girder]))
                )
                check_deflection(row, self.code, f"{girder}_deflection", GIRDERS[girder], deflection, span)

    def camber(
        self,
        dead: DeadLoads,
        steel: dict[Girder, Cell],
        composite: dict[Part, CompositeSection],
        restraints: dict[Part, Restraints],
    ) -> list[Cell]:
        span, modulus, cambers = self.span, self.code.materials.steel_modulus, []
        self.doc.section(CAMBER)
        with self.doc.table(T("支間中央のそり", "Camber at midspan"), GIRDER, key_per_row=True) as table:
            for girder, share in self.shares.items():
                row = table.row(GIRDERS[girder])
                parts: dict[str, tuple[T, Expr]] = {
                    "δ1": (
                        T("前死荷重", "First stage"),
                        5 * dead.first[girder] * span**4 / (384 * modulus * steel[girder]),
                    ),
                    "δ2": (
                        T("後死荷重", "Super- imposed"),
                        5 * share.superimposed * span**4 / (384 * modulus * self.inertias[girder]),
                    ),
                }
                if composite:
                    section, forces = composite[Part(girder, "girder")], restraints[Part(girder, "girder")]
                    parts["δcr"] = (
                        T("クリープ", "Creep"),
                        5 * forces.creep_moment * span**2 / (48 * modulus * section.creep.inertia),
                    )
                    parts["δsh"] = (
                        T("乾燥収縮", "Shrinkage"),
                        forces.shrinkage * section.shrinkage.axis * span**2 / (8 * modulus * section.shrinkage.inertia),
                    )
                cells = [row.step(symbol, label, value, MM) for symbol, (label, value) in parts.items()]
                cambers.append(row.step("δc", of(GIRDER, T("そり", "camber")), total(*cells), key=f"{girder}_camber"))
        return cambers
