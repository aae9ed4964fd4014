"""The grid, the transverse lines, and the loads for which each girder is designed."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Matrix, Row, T, choose, maximum, of
from xlgen.calc.units import ONE
from xlgen_layouts.chapters.influence.grid import (
    EDGE_RATIO,
    GRID_STIFFNESS,
    distribution_figures,
    girder_names,
    grid_distribution,
)
from xlgen_layouts.chapters.strip_loading import Share
from xlgen_layouts.chapters.transverse.line import Line
from xlgen_layouts.chapters.transverse.shares import (
    FOOTWAY_WIDTH,
    GIRDER,
    LOADED_WIDTH,
    SUPERIMPOSED,
    WHEEL_LINES,
    DeckShares,
    LineShare,
    Nodes,
)
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.girder.conditions import Conditions
from xlgen_layouts.girder.form import GIRDERS, Girder
from xlgen_layouts.girder.inputs import Bridge
from xlgen_layouts.glossary import term

_LEVER, _DESIGN = term("lever_rule"), T("設計に使う分配", "Design lines", id="design_lines")


@dataclass(frozen=True)
class DesignShare(Share):
    superimposed: Cell


@dataclass(frozen=True)
class Shares:
    for_moment: dict[Girder, DesignShare]
    for_shear: dict[Girder, DesignShare]
    by_lever: list[LineShare]
    """Of the left half of the girders."""


def grid(doc: Chapter, bridge: Bridge, inertias: dict[Girder, Cell], cross_beam: Cell, span_cubed: Expr) -> Matrix:
    doc.section(T("格子の分配係数", "Distribution by the grid", id="distribution_by_the_grid"))
    doc.guide(
        T(
            "横桁を、主桁をばねとする連続梁として解く。",
            "The cross beam is solved as a continuous beam on the girders as springs.",
        )
    )
    doc.cite(EXCELSOFT.at("§6.3, §6.4"))
    edge, inner = (
        doc.quote(inertias[girder], symbol, of(GIRDERS[girder], T("断面二次モーメント", "inertia")))
        for girder, symbol in zip(GIRDERS, ("IA", "IH"), strict=True)
    )
    across = doc.quote(cross_beam, "IQ", T("横桁の断面二次モーメント", "Cross beam: inertia"))
    ratio = doc.step("j", EDGE_RATIO, edge / inner, key="edge_ratio")
    stiffness = doc.step(
        "Zg",
        GRID_STIFFNESS,
        across / inner * span_cubed / (2 * bridge.geometry.spacing) ** 3,
        ONE,
        key="grid_stiffness",
    )
    return grid_distribution(doc, bridge.form.count, stiffness, ratio)


def girder_shares(doc: Chapter, code: Code, bridge: Bridge, given: Conditions, distribution: Matrix | None) -> Shares:
    count, half = bridge.form.count, range((bridge.form.count + 1) // 2)
    doc.section(T("幅員方向の影響線と載荷", "Transverse lines and their loads", id="transverse_lines_and_their_loads"))
    doc.guide(
        T(
            "幅員方向の影響線に荷重を載せ、分担を幅で表す。載荷位置の探索と積分は作業欄にある。",
            "Loads on the transverse lines give shares, as widths. The working area has the search and the integrals.",
        )
    )
    rows = [] if distribution is None else _design_ordinates(doc, bridge, distribution)
    distribution_figures(doc, T("幅員方向", "Across the deck", id="across_the_deck"), rows or [[1, 0]])
    deck = DeckShares(
        doc, code, bridge.deck, given.live, Nodes.at_girders(bridge.geometry.spacing, given.supports.count)
    )
    lines = [Line(doc, _DESIGN, f"G{at + 1}", at, count, rows[at]) for at in half] if rows else []
    design = deck.of_lines(_DESIGN, lines, explain=True) if lines else []
    lever = deck.of_lines(_LEVER, [Line(doc, _LEVER, f"G{at + 1}", at, count, None) for at in half], explain=not lines)
    doc.section(T("主桁の設計に使う分担", "Shares for design", id="shares_for_design"))
    doc.guide(
        T(
            "外桁と内桁のそれぞれについて、照査に使う分担を選ぶ。",
            "The shares for the checks are chosen, for the edge girder and the inner ones.",
        )
    )
    doc.note(
        T(
            "内桁は、各項目の最大値をとる。広い橋に歩道があると別々の桁の値になり、"
            "断面力を 2 割ほど大きく見積もることがある。支点に近い荷重は横桁で分配されないので、"
            "せん断力と反力には 1-0 法との大きい方を使う。橋面荷重は 0 以上とする。",
            "The inner girder takes the greatest of each quantity. In a wide bridge with footways these come from "
            "different girders, and forces may be a fifth too great. The cross beam does not share a load near a "
            "support, so shears and reactions take the lever rule where it gives more. The superimposed load is at "
            "least 0.",
        )
    )
    found: list[dict[Girder, DesignShare]] = []
    for title, sets, suffix in (
        (
            T("曲げモーメントとたわみ用", "For moment and deflection", id="for_moment_and_deflection"),
            [design or lever],
            "",
        ),
        (T("せん断力と反力用", "For shear and reaction", id="for_shear_and_reaction"), [design, lever], "_shear"),
    ):
        with doc.table(title, GIRDER, key_per_row=True) as table:
            found.append(
                {
                    girder: _greatest(
                        table.row(GIRDERS[girder], explain=False),
                        girder,
                        suffix,
                        [share for shares in sets for share in (shares[:1] if girder == "edge" else shares[1:])],
                    )
                    for girder in bridge.form.girders
                }
            )
    return Shares(found[0], found[1], lever)


def _design_ordinates(doc: Chapter, bridge: Bridge, distribution: Matrix) -> Sequence[Sequence[Cell]]:
    method, names = bridge.geometry.method, girder_names(bridge.form.count)
    assert method is not None
    doc.show(method)
    rows = [
        [choose(method, {("GRID",): cell, ("LEVER",): int(i == k)}) for k, cell in enumerate(row)]
        for i, row in enumerate(distribution.span.rows)
    ]
    half = (len(names) + 1) // 2
    return doc.matrix(
        "η", of(_DESIGN, T("影響値", "ordinates", id="ordinates")), (names[:half], names), rows[:half], decimals=4
    ).span.rows


def _greatest(row: Row, girder: Girder, suffix: str, shares: list[LineShare]) -> DesignShare:
    def of_all(cells: Sequence[Cell]) -> Expr:
        return maximum(*cells) if len(cells) > 1 else cells[0]

    roadway = row.step(
        "We", LOADED_WIDTH, of_all([share.roadway for share in shares]), key=f"{girder}_loaded_width{suffix}"
    )
    footway = row.step("Ff", FOOTWAY_WIDTH, of_all([share.footway for share in shares]), absent_at_zero=True)
    wheels = zip(WHEEL_LINES.items(), zip(*(share.wheel_lines for share in shares), strict=True), strict=False)
    lines = [row.step(symbol, label, of_all(cells), signed=False) for (symbol, label), cells in wheels]
    key = None if suffix else f"{girder}_superimposed_load"
    return DesignShare(
        roadway,
        footway,
        lines,
        row.step("w2", SUPERIMPOSED, maximum(*(share.superimposed for share in shares), 0), key=key),
    )
