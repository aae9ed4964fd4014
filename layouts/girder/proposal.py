"""Flange areas that would just reach the allowable stresses, as a guide (Shimada and others, §5.3 and §5.4)."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T
from xlgen.calc.units import CM2, Unit

_PASSES = 5
"""The printed formulas are up to 8% off in stress, and five passes leave less than 0.003%."""


@dataclass(frozen=True)
class Proposal:
    """Flanges and slab have no thickness here, so real plates need a little more."""

    doc: Chapter
    height: Cell
    web: Cell
    compression: Cell
    tension: Cell

    def for_steel(self, moment: Cell) -> tuple[Cell, Cell]:
        return self._areas(moment, self.compression, self.tension)

    def for_composite(self, before: Expr, after: Expr, slab: Expr, lift: Cell, force: Unit) -> tuple[Cell, Cell]:
        """`slab` is its area as steel, with its centroid `lift` above the top flange."""
        work, web, compression, tension = self.doc.work, self.web, self.compression, self.tension
        first = work(T("提案: Md/h", "Proposal: Md over h", id="proposal_md_over_h"), before / self.height, force)
        second = work(T("提案: Mv/h", "Proposal: Mv over h", id="proposal_mv_over_h"), after / self.height, force)
        slab = work(T("提案: 床版の換算断面積", "Proposal: slab as steel", id="proposal_slab_as_steel"), slab, CM2)
        r = work(T("提案: d/h", "Proposal: d over h", id="proposal_d_over_h"), lift / self.height)
        g = work(T("提案: g", "Proposal: g", id="proposal_g"), slab * r * (1 + r) - web / 6)
        whole = work(
            T("提案: N", "Proposal: N", id="proposal_n"), first + second + web * compression / 6 + slab * r**2 * tension
        )
        k = work(T("提案: K", "Proposal: K", id="proposal_k"), second * tension / whole, tension.unit)

        def top_stress(bottom: Cell, spare: Expr) -> Expr:
            return (second - g * bottom) / ((first + (tension - bottom) * web / 6) / spare + slab * (1 + r) ** 2)

        y = work(T("提案: y 0", "Proposal: y 0", id="proposal_y_0"), k * (1 + k * slab * r**2 / whole), tension.unit)
        x = work(T("提案: x 0", "Proposal: x 0", id="proposal_x_0"), top_stress(y, compression), tension.unit)
        for number in range(1, _PASSES + 1):
            better = tension * (second - g * x) / (whole - slab * r**2 * y - slab * r * (1 + r) * x)
            y = work(T("提案: y ", "Proposal: y ", id="proposal_y ") + str(number), better, tension.unit)
            x = work(
                T("提案: x ", "Proposal: x ", id="proposal_x ") + str(number),
                top_stress(y, compression - x),
                tension.unit,
            )
        return self._areas(before, compression - x, tension - y)

    def _areas(self, moment: Expr, compression: Expr, tension: Expr) -> tuple[Cell, Cell]:
        def area(label: T, own: Expr, other: Expr) -> Cell:
            return self.doc.work(label, (moment / (self.height * own)).to(CM2) - self.web / 6 * (2 - other / own), CM2)

        return (
            area(
                T(
                    "圧縮フランジの断面積の提案",
                    "Proposed area: compression flange",
                    id="proposed_area_compression_flange",
                ),
                compression,
                tension,
            ),
            area(
                T(
                    "引張フランジの断面積の提案（純断面）",
                    "Proposed net area: tension flange",
                    id="proposed_net_area_tension_flange",
                ),
                tension,
                compression,
            ),
        )
