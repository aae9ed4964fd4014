"""The cross beam that shares the load between the girders."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Matrix, Operand, T, Words, maximum, minimum, of, total
from xlgen.calc.units import ONE, M, Unit
from xlgen_layouts.chapters.beam_checks import BeamChecks, design_action
from xlgen_layouts.chapters.influence.algebra import weighted
from xlgen_layouts.chapters.influence.grid import girder_names
from xlgen_layouts.chapters.live_load import IMPACT
from xlgen_layouts.chapters.sections import BeamSection
from xlgen_layouts.chapters.strip_loading import Share, StripLoad
from xlgen_layouts.chapters.transverse.shares import GIRDER, LineShare
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.candidates import Candidate, Found, greatest_total
from xlgen_layouts.girder.inputs import CROSS_BEAM
from xlgen_layouts.glossary import term


@dataclass(frozen=True)
class CrossBeamChapter:
    doc: Chapter
    code: Code
    strip: StripLoad
    point_loads: list[Cell]
    span: Cell
    spacing: Cell
    distribution: Matrix

    def write(self, lever: list[LineShare], section: BeamSection, width: Cell) -> None:
        doc, units, count = self.doc, self.code.units, len(self.distribution.row_names)
        doc.section(T("分配横桁", "Cross beam", id="cross_beam"))
        doc.guide(
            T(
                "荷重を分配するときに横桁に生じる断面力を、分配係数から求めて照査する。",
                "The distribution factors give the forces that sharing the load puts on the cross beam.",
            )
        )
        doc.note(
            T(
                "各主桁が 1-0 法で受ける荷重を横桁の位置に集める。等分布荷重は支間の 5/8 が働く。活荷重は、"
                "同じ符号の効果を生む主桁だけに、幅による低減なしで載せる。車道の荷重にはすべて衝撃を見込む。",
                "Each girder brings to the cross beam what it takes by the lever rule, with 5/8 of the span for "
                "uniform loads. Live load, not reduced for width, stands on the girders whose effects have one sign. "
                "All load on the roadway takes impact.",
            )
        )
        dead, live = self._loads(lever)
        shears, moments = self._lines(count)
        found = {
            symbol: self._greatest(lines, dead, live, unit)
            for symbol, lines, unit in (("M", moments, units.moment), ("S", shears, units.force))
        }
        doc.note(
            T(
                "合計の絶対値が最大になる位置と符号をとる。符号が逆の死荷重は 0 とする。",
                "The place and the sign with the greatest total govern. Dead load of the other sign counts as 0.",
            )
        )
        moment = design_action(doc, self.code, "M", "cross_beam", found["M"].dead, found["M"].live).action
        shear = design_action(doc, self.code, "S", "cross_beam", found["S"].dead, found["S"].live).action
        doc.show(section.plating.steel)
        checks = BeamChecks(doc, self.code, "cross_beam", CROSS_BEAM, section)
        checks.bending(moment, self.spacing / width)
        checks.web(shear)
        doc.summarise(CROSS_BEAM)

    def _loads(self, lever: list[LineShare]) -> tuple[list[Cell], list[Cell]]:
        doc, unit, count = self.doc, self.code.units.force, len(self.distribution.row_names)
        impact = doc.step("i", IMPACT, self.code.traffic.impact(self.span))
        length = doc.step("le", T("等分布荷重の有効長", "Length of uniform load that acts"), 5 * self.span / 8, M)
        dead, live = [], []
        with doc.table(
            T("主桁が横桁の位置に伝える荷重", "Loads that the girders bring", id="loads_that_the_girders_bring"), GIRDER
        ) as table:
            for name, share in zip(girder_names(count), lever, strict=False):
                row = table.row(name)
                own = Share(row.quote(share.unreduced), row.quote(share.footway), [*map(row.quote, share.wheel_lines)])
                point, road, footway = self.strip.at_one_point(row, own, self.point_loads)
                live.append(
                    row.step(
                        "Ql",
                        T("活荷重（衝撃を含む）", "Live, with impact"),
                        (point + road * length) * (1 + impact) + footway * length,
                        unit,
                    )
                )
                dead.append(row.step("Qd", term("superimposed_load"), row.quote(share.superimposed) * length, unit))
        mirrored = [min(at, count - 1 - at) for at in range(count)]
        return [dead[at] for at in mirrored], [live[at] for at in mirrored]

    def _lines(self, count: int) -> tuple[Matrix, Matrix]:
        """Of the left half."""
        doc, names, shares = self.doc, girder_names(count), self.distribution
        doc.note(
            T(
                "横桁のせん断力の影響値は、その左にある主桁の分配係数の和から、左に載る荷重を引いたものである。"
                "曲げモーメントは、それに s を掛けて左から加える。",
                "A shear of the cross beam is the sum of the shares of the girders on its left, less a load on them. A "
                "moment is s times the sum of the shears on its left.",
            )
        )
        bays: list[Words] = [f"G{at + 1}-G{at + 2}" for at in range(count // 2)]
        rows: list[list[Operand]] = [
            [
                total(*(shares[i, k] for i in range(bay + 1))) - 1
                if k <= bay
                else total(*(shares[i, k] for i in range(bay + 1)))
                for k in range(count)
            ]
            for bay in range(len(bays))
        ]
        shears = doc.matrix(
            "ηS",
            T("横桁のせん断力の影響値", "Shear in the cross beam", id="shear_in_the_cross_beam"),
            (bays, names),
            rows,
            ONE,
            decimals=4,
        )
        inner = range(1, (count + 1) // 2)
        rows = [
            [self.spacing * weighted((1, shears[bay, k]) for bay in range(at)) for k in range(count)] for at in inner
        ]
        return shears, doc.matrix(
            "ηM",
            T("横桁の曲げモーメントの影響値", "Moment in the cross beam", id="moment_in_the_cross_beam"),
            ([names[at] for at in inner], names),
            rows,
            M,
            decimals=4,
        )

    def _greatest(self, lines: Matrix, dead: Sequence[Cell], live: Sequence[Cell], unit: Unit) -> Found:
        def effects(row: Sequence[Cell]) -> list[Expr]:
            return [
                weighted(zip(dead, row, strict=True)),
                weighted((load, maximum(cell, 0)) for load, cell in zip(live, row, strict=True)),
                weighted((load, minimum(cell, 0)) for load, cell in zip(live, row, strict=True)),
            ]

        names: list[Words] = [
            term("superimposed_load"),
            T("活荷重 正", "Live, positive"),
            T("活荷重 負", "Live, negative"),
        ]
        title = of(lines.title, T("荷重を掛けた和", "times the loads", id="times_the_loads"))
        found = self.doc.matrix(
            "ΣQη", title, (lines.row_names, names), [effects(row) for row in lines.span.rows], unit
        ).span.rows
        places = zip(lines.row_names, found, strict=True)
        return greatest_total(
            self.doc,
            self.code.combinations.main,
            title,
            [
                candidate
                for name, (lasting, positive, negative) in places
                for candidate in (
                    Candidate(of(name, T("正", "positive")), maximum(lasting, 0), positive),
                    Candidate(of(name, T("負", "negative")), maximum(-lasting, 0), -negative),
                )
            ],
        )
