"""What each girder takes of the loads on the deck."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, Row, T, Words, maximum, minimum, of
from xlgen_layouts.chapters.influence.algebra import weighted
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.live_load import VEHICLE
from xlgen_layouts.chapters.orthotropic_plate import (
    DISTRIBUTION,
    Plate,
    explain_plate,
    node_names,
    plate_coefficients,
    solve_plate,
)
from xlgen_layouts.chapters.strip_loading import Share
from xlgen_layouts.chapters.transverse.line import Line
from xlgen_layouts.chapters.transverse.shares import (
    FOOTWAY_WIDTH,
    LOADED_WIDTH,
    SUPERIMPOSED,
    WHEEL_LINES,
    DeckShares,
    LineShare,
    Nodes,
)
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.conditions import Conditions
from xlgen_layouts.concrete.form import CLASS_NAMES
from xlgen_layouts.concrete.inputs import Bridge
from xlgen_layouts.concrete.stiffness import Stiffness
from xlgen_layouts.glossary import term

SAGGING, HOGGING = (
    T("横方向（正）", "Sagging across", id="sagging_across"),
    T("横方向（負）", "Hogging across", id="hogging_across"),
)
_BY_PLATE, _LEVER = T("版の分配", "Plate", id="plate"), term("lever_rule")
_FOR_MOMENT, _FOR_SHEAR = (
    T("曲げモーメントとたわみ用", "For moment and deflection", id="for_moment_and_deflection"),
    T("せん断力用", "For shear", id="for_shear"),
)
_UNSHARED = T(
    "支点に近い荷重は分配されにくいので、せん断力の分担には下限を設ける。",
    "A load near a support is shared less, so the shares for shear have a lower limit. ",
)
_T_GIRDERS = T(
    "外桁は 1-0 法による。内桁は、幅 s の荷重と、車輪を真上に置いて左右に車両を並べた 1-0 法による。",
    "The edge girder's is the lever rule. An inner girder's is the load on the width s, with the lever rule for a row "
    "of vehicles that has a wheel on it.",
)
_SLABS = T(
    "真上の幅 s の荷重とし、車両の重量は占有幅に均す。",
    "It is the load on the width s above, with a vehicle spread over the width that it occupies.",
)
_SOLVED = T(
    "分配係数 K は θ と α だけで決まり、その点のたわみの、荷重を幅全体に均したときのたわみに対する比である。"
    "格点で厳密な差分式を作業欄で解き、次節に影響値として示す。",
    "The coefficient K depends only on θ and α. It is a point's deflection over that under the same load spread across "
    "the width. The working area solves difference equations that are exact at the nodes, and the next section gives "
    "the ordinates.",
)
_EACH = {
    "We": "each_loaded_width",
    "Ff": "each_footway_width",
    "Σηt": "each_wheel_lines",
    "w2": "each_superimposed_load",
}
_EACH_SHEAR = {"We": "each_shear_width", "Σηt": "each_shear_wheel_lines"}


@dataclass(frozen=True)
class Taken(Share):
    superimposed: Cell


@dataclass(frozen=True)
class Shares:
    """Pairs for moment and for shear."""

    each: list[tuple[Taken, Taken]]
    by_class: dict[str, tuple[Taken, Taken]]
    across: list[Taken]
    """By the lines of the transverse moment at the centre: sagging, and then hogging."""
    surplus: dict[str, Cell]
    """By prestressed class: how much more superimposed load it is given than its lightest girder has."""


@dataclass(frozen=True)
class DistributionChapter:
    doc: Chapter
    code: Code
    bridge: Bridge
    given: Conditions

    @property
    def _each(self) -> T:
        return (
            T("各桁", "Each girder", id="each_girder")
            if self.bridge.form.count
            else T("各帯", "Each strip", id="each_strip")
        )

    def write(self, stiffness: Stiffness) -> Shares:
        doc, n = self.doc, self.bridge.form.divisions
        doc.section(T("ギヨン・マソネの分配係数", "Guyon-Massonnet coefficients", id="guyon_massonnet_coefficients"))
        doc.guide(
            T(
                "橋を直交異方性版とみなす。差分式の係数と分配係数 K の行列は、右の作業欄にある。",
                "The deck is taken as an orthotropic plate. The working area has the equations and the matrix K.",
            )
        )
        explain_plate(doc, n)
        doc.show(stiffness.theta, stiffness.torsion)
        doc.note(_SOLVED)
        with doc.working():
            coefficients = plate_coefficients(doc, n, stiffness.theta, stiffness.torsion)
            plate = solve_plate(doc, n, coefficients, DISTRIBUTION, "distribution")
        doc.section(
            T("幅員方向の影響線と載荷", "Transverse lines and their loads", id="transverse_lines_and_their_loads")
        )
        doc.guide(
            T(
                "幅員方向の影響線に荷重を載せ、分担を幅と車輪の列数で表す。載荷位置の探索は作業欄にある。",
                "Loads on the transverse lines give shares, as widths and lines of wheels. The working area "
                "searches for their places.",
            )
        )
        lines = self._lines(plate)
        spacing = doc.step("λ", T("格点の間隔", "Spacing of the nodes"), self.given.plate_width / n, decimals=4)
        nodes = Nodes(T("格点", "node"), T("格点 0", "node 0"), spacing, Const(n // 2), self.bridge.form.member)
        found = self._deck(nodes).of_lines(_BY_PLATE, lines, explain=True, key="plate")
        members = self.bridge.form.members
        direct = self._by_lever() if self.given.slab else None
        doc.section(T("設計に使う分担", "Shares for design", id="shares_for_design"))
        doc.guide(
            T(
                "曲げモーメント用とせん断力用に、照査に使う分担を選ぶ。",
                "The shares for the checks are chosen, for moment and for shear.",
            )
        )
        with doc.table(of(self._each, _FOR_MOMENT), self.bridge.form.member) as table:
            bending = [
                _greatest(table.row(m.label, False), [own], _EACH) for m, own in zip(members, found, strict=False)
            ]
        shear = self._for_shear(found[: len(members)], direct)
        by_class, across = self._by_class(bending, shear, found[len(members) :])
        surplus = self._surplus(bending, by_class) if self.bridge.form.prestressed else {}
        return Shares(list(zip(bending, shear, strict=True)), by_class, across, surplus)

    def _deck(self, nodes: Nodes) -> DeckShares:
        return DeckShares(self.doc, self.code, self.bridge.surface, self.given.live, nodes, t_load=True)

    def _lines(self, plate: Plate) -> list[Line]:
        doc, form, given, k = self.doc, self.bridge.form, self.given, plate.distribution.span.rows
        n, members = form.divisions, form.members
        doc.note(_ordinates_note(form.count, between_nodes=form.pretensioned))
        count = given.plate_width / given.spacing if given.count is None else given.count
        rows = []
        for member in members:
            node, part = int(member.node), member.node % 1
            rows.append([weighted([(1 - part, k[node][j]), (part, k[node + 1][j])]) / count for j in range(n + 1)])
        labels = [member.label for member in members]
        ordinates = doc.matrix(
            "η",
            of(self._each, T("影響値", "ordinates", id="ordinates")),
            (labels, node_names(n)),
            rows,
            decimals=4,
            signed=True,
        ).span.rows
        axis = Axis(T("荷重の位置（格点の番号）", "Load at node number"), (0, n), 1 if n <= 12 else 2)
        drawn = sorted({0, 1 % len(labels), len(labels) // 2, len(labels) - 1})
        line_figures(
            doc,
            T("幅員方向", "Across the deck", id="across_the_deck"),
            {labels[at]: list(enumerate(ordinates[at])) for at in drawn},
            axis,
        )
        lines = [Line(doc, _BY_PLATE, m.label, m.node, n + 1, row) for m, row in zip(members, ordinates, strict=True)]
        if form.kind == "RCTGD":
            return lines
        doc.note(
            T(
                "幅員中央の横方向の曲げモーメントの影響値は μ = 2·m/n である（m は差分式の解）。"
                "これも上の影響線と同じように載荷する。",
                "The transverse moment at the centre of the deck has the ordinates μ = 2·m/n, with m from the "
                "difference equations. This line is loaded like those above.",
            )
        )
        moments = [[2 * moment / n for moment in plate.moments[n // 2]]]
        title = T(
            "横方向の曲げモーメントの影響値",
            "Ordinates of the transverse moment",
            id="ordinates_of_the_transverse_moment",
        )
        (row,) = doc.matrix("μ", title, ([SAGGING], node_names(n)), moments, decimals=4).span.rows
        lines.append(Line(doc, _BY_PLATE, SAGGING, n // 2, n + 1, row))
        if not form.prestressed:
            return lines
        doc.note(
            T(
                "負の曲げには、μ の負の部分を使う。安全側に、その全体に低減しない荷重を載せ、車両は両側に1台ずつ置く。",
                "Hogging takes the negative part of μ. To be safe, all of it carries the unreduced load, and one "
                "truck stands on each side.",
            )
        )
        title = T("μ の負の部分", "Negative part of μ", id="its_negative_part")
        negative = [[maximum(-cell, 0) for cell in row]]
        (row,) = doc.matrix("μ'", title, ([HOGGING], node_names(n)), negative, decimals=4).span.rows
        return [*lines, Line(doc, _BY_PLATE, HOGGING, 0, n + 1, row, two_sided=True)]

    def _by_lever(self) -> LineShare:
        doc, given = self.doc, self.given
        assert given.count is not None
        doc.section(
            T(
                "支点の近くの外桁の 1-0 法",
                "The edge girder by the lever rule, near a support",
                id="the_edge_girder_by_the_lever_rule_near_a_support",
            )
        )
        doc.guide(
            T("外桁のせん断力の分担の下限を求める。", "This gives the least share of the edge girder, for shear.")
        )
        line = Line(doc, _LEVER, "G1", 0, self.bridge.form.count, None)
        deck = self._deck(Nodes.at_girders(given.spacing, given.count))
        return deck.of_lines(_LEVER, [line], explain=False, key="lever")[0]

    def _for_shear(self, by_plate: Sequence[LineShare], edge: LineShare | None) -> list[Taken]:
        doc, members = self.doc, self.bridge.form.members
        doc.note(_UNSHARED + (_T_GIRDERS if edge else _SLABS))
        least = self._from_above() if len(members) > 1 else {}
        with doc.table(of(self._each, _FOR_SHEAR), self.bridge.form.member) as table:
            rows = [table.row(member.label, False) for member in members]
            return [
                _greatest(row, [own, edge], _EACH_SHEAR)
                if edge and row is rows[0]
                else _greatest(row, [own], _EACH_SHEAR, least)
                for row, own in zip(rows, by_plate, strict=True)
            ]

    def _from_above(self) -> dict[str, Operand]:
        """The least that a girder takes of a load near its support."""
        doc, spacing, live = self.doc, self.given.spacing, self.given.live
        label, pavement = T("影響値の和の下限", "least wheel lines"), self.code.materials.pavement_unit_weight
        paved = pavement * self.bridge.surface.pavement * spacing
        least: dict[str, Operand] = {
            "We": spacing,
            "w2": doc.step("w2p", T("真上の舗装", "Pavement above it"), paved, self.code.units.line_load),
        }
        if not self.given.slab:
            return least | dict.fromkeys(WHEEL_LINES, doc.step("ηw", of(VEHICLE, label), 2 * spacing / live.width))

        def under(distance: Expr) -> Expr:
            return maximum(1 - distance / spacing, 0)

        one = doc.step("ηw1", of(T("1台", "One vehicle"), label), 1 + under(live.gauge))
        others = under(live.width - live.gauge) + 2 * under(live.width) + under(2 * live.width - live.gauge)
        with doc.working():
            others = doc.step("ηw2", T("隣の車両の車輪の影響値の和", "Wheel lines of the vehicles beside it"), others)
        return least | {"Σηt": doc.step("ηw", of(T("並列", "A row"), label), one + others), "Σηr": one}

    def _by_class(
        self, bending: list[Taken], shear: list[Taken], across: Sequence[LineShare]
    ) -> tuple[dict[str, tuple[Taken, Taken]], list[Taken]]:
        doc, form = self.doc, self.bridge.form
        doc.note(
            T(
                "照査には、同じ断面の{0}の各項目の最大値を使う。橋面荷重は 0 以上とする。"
                "歩道があると各項目が別の{0}の値になり、断面力を大きめに見積もる。",
                "The checks take the greatest of each quantity among like {0}s. The superimposed load is at least "
                "0. With footways the quantities may come from different {0}s, which overstates the forces.",
            ).format(T("桁", "girder") if form.count else T("帯", "strip"))
        )
        found: list[dict[str, Taken]] = []
        moments: list[Taken] = []
        for title, shares in (_FOR_MOMENT, bending), (_FOR_SHEAR, shear):
            with doc.table(
                of(T("照査に使う値", "As checked", id="as_checked"), title), self.bridge.form.member
            ) as table:
                found.append({})
                for key in form.classes:
                    row = table.row(CLASS_NAMES[key], False)
                    found[-1][key] = _greatest(row, self._alike(shares, key), {}, {"w2": 0})
                if across and shares is bending:
                    sagging, *hogging = across
                    moments = [_greatest(table.row(SAGGING, False), [sagging], {}, {"w2": 0})]
                    for own in hogging:
                        lifted = [Taken(own.roadway, own.footway, own.wheel_lines, self._reversed(sagging))]
                        moments.append(_greatest(table.row(HOGGING, False), lifted, {}, {"w2": 0}))
        return {key: (found[0][key], found[1][key]) for key in form.classes}, moments

    def _alike(self, shares: list[Taken], key: str) -> list[Taken]:
        members = self.bridge.form.members
        return [share for share, member in zip(shares, members, strict=True) if member.design_class == key]

    def _surplus(self, bending: list[Taken], by_class: dict[str, tuple[Taken, Taken]]) -> dict[str, Cell]:
        doc, found = self.doc, {}
        doc.note(
            T(
                "死荷重時の上縁の引張と下縁の圧縮は、橋面荷重が最も小さい桁で厳しくなるので、"
                "曲げモーメント用の w2 について、差 Δw2 = w2 - w2min を求めておく。",
                "Under dead load the top's tension and the bottom's compression are worst in the girder with the least "
                "superimposed load, so they need the difference Δw2 = w2 - w2min in the shares for moment.",
            )
        )
        title = T("橋面荷重の最大と最小の差", "Range of the superimposed load", id="range_of_the_superimposed_load")
        with doc.table(title, self.bridge.form.member) as table:
            for key, (greatest, _) in by_class.items():
                row = table.row(CLASS_NAMES[key], False)
                loads = [own.superimposed for own in self._alike(bending, key)]
                value = minimum(*loads) if len(loads) > 1 else loads[0]
                least = row.step("w2min", T("最小値", "Least"), value, decimals=4, signed=True)
                surplus = greatest.superimposed - least
                found[key] = row.step("Δw2", title, surplus, decimals=4, signed=False, absent_at_zero=True)
        return found

    def _reversed(self, sagging: LineShare) -> Cell:
        label = T("負の曲げを生じる橋面荷重（μ の全体による）", "Superimposed load that hogs, by the whole of μ")
        return self.doc.step("w2'", label, -self.doc.quote(sagging.superimposed, "w2μ", of(SAGGING, SUPERIMPOSED)))


def _ordinates_note(count: int, between_nodes: bool) -> T:
    if not count:
        return T("幅 s の帯の影響値は η = K·s/B である。", "A strip of width s has the ordinates η = K·s/B.")
    note = T("桁の影響値は η = K/N である。", "A girder has the ordinates η = K/N.")
    if between_nodes:
        return note + T(
            "K は、桁の両側の格点の行を直線で補間する。",
            " K is interpolated between the rows of the two nodes beside it.",
        )
    return note + T("桁は格点の上にあり、K はその行である。", " The girder stands on a node, and K is that node's row.")


def _greatest(
    row: Row, shares: Sequence[LineShare | Taken], keys: dict[str, str], least: dict[str, Operand] | None = None
) -> Taken:
    def step(symbol: str, label: Words, cells: Sequence[Cell]) -> Cell:
        values: list[Operand] = [*cells, *([least[symbol]] if least and symbol in least else [])]
        value: Expr = maximum(*values) if len(values) > 1 else cells[0]
        key = keys.get(symbol)
        return row.step(symbol, label, value, key=key, decimals=4, signed=symbol == "w2", absent_at_zero=symbol == "Ff")

    roadway = step("We", LOADED_WIDTH, [share.roadway for share in shares])
    footway = step("Ff", FOOTWAY_WIDTH, [share.footway for share in shares])
    wheels = zip(WHEEL_LINES.items(), zip(*(share.wheel_lines for share in shares), strict=True), strict=False)
    lines = [step(symbol, label, cells) for (symbol, label), cells in wheels]
    return Taken(roadway, footway, lines, step("w2", SUPERIMPOSED, [share.superimposed for share in shares]))
