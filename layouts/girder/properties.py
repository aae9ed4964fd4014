"""The girders' steel sections, the proportions of their plates, and each girder's equivalent inertia."""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Expr, Row, T, choose, maximum, of
from xlgen.calc.units import CM4
from xlgen_layouts.chapters.transverse.shares import GIRDER
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.steel import Plating
from xlgen_layouts.girder.conditions import Conditions
from xlgen_layouts.girder.form import GIRDERS, Girder, Part
from xlgen_layouts.girder.inputs import Bridge
from xlgen_layouts.girder.plates import Section


def steel_sections(doc: Chapter, code: Code, bridge: Bridge, given: Conditions) -> dict[Part, Section]:
    doc.section(T("鋼桁の断面諸量", "Steel sections", id="steel_sections"))
    doc.guide(
        T("腐食減厚を引いた板から、断面諸量を求める。", "The properties are those of the plates, less any corrosion.")
    )
    with doc.table(T("断面の寸法", "Plates", id="plates"), GIRDER) as table:
        quoted = {part: plates.quoted(table.row(part.name)) for part, plates in bridge.plates.items()}
    with doc.table(
        T("鋼桁の断面諸量（腐食後）", "Steel sections, after corrosion", id="steel_sections_after_corrosion"),
        GIRDER,
        key_per_row=True,
    ) as table:
        rows = {part: table.row(part.name) for part in bridge.plates}
        sections = {
            part: plates.section(doc, rows[part], part.name, part.key, given.outlines[part])
            for part, plates in quoted.items()
        }
    doc.section(T("板の幅厚比", "Proportions of the plates", id="proportions_of_the_plates"))
    doc.guide(
        T("局部座屈に対して、板の幅厚比を制限する。", "The plates' proportions are limited against local buckling.")
    )
    rules = code.steel
    with doc.table(
        T("腹板とフランジの幅厚比", "Ratios of the web and the flanges", id="ratios_of_the_web_and_the_flanges"), GIRDER
    ) as table:
        for part, section in sections.items():
            row = table.row(part.name)
            steel = row.quote(section.outline.steel, label=T("鋼種", "Steel", id="steel"))
            plain = row.step("Ra0", T("水平補剛材なしの上限", "Limit, unstiffened"), rules.web_limit(steel), decimals=1)
            stiffened = row.step(
                "Ra1", T("水平補剛材1段の上限", "Limit, stiffened"), rules.stiffened_web_limit(steel, plain), decimals=1
            )
            limit = row.step(
                "Ra",
                T("幅厚比の上限", "Limit"),
                choose(bridge.stiffeners.horizontal, {(0,): plain, (1,): stiffened}),
                decimals=1,
            )
            row.check(
                f"{part.key}_web", of(part.name, T("腹板の幅厚比", "web ratio")), row.quote(section.web_ratio) <= limit
            )
            outstands = dict.fromkeys((section.top.plating.outstand, section.bottom.plating.outstand))
            greater = maximum(*outstands) if len(outstands) > 1 else section.top.plating.outstand
            outstand = row.step("Rf", T("フランジの幅厚比", "Outstand ratio"), greater, decimals=2)
            limit = row.step("Rfa", T("幅厚比の上限", "Limit"), rules.outstand_limit(steel), decimals=2)
            row.check(f"{part.key}_outstand", of(part.name, T("フランジの幅厚比", "outstand")), outstand <= limit)
    return sections


def outstanding_plate(row: Row, code: Code, key: str, name: T, steel: Cell, ratio: Expr) -> Plating:
    """Checks a plate that is free along one edge."""
    label = T("幅厚比", "outstand")
    outstand = row.step("Ro", T("幅厚比", "Outstand ratio"), ratio, decimals=2)
    limit = row.step("Roa", T("幅厚比の上限", "Greatest outstand"), code.steel.outstand_limit(steel), decimals=2)
    row.check(f"{key}_outstand", of(name, label), outstand <= limit)
    return Plating(steel, outstand, None, outstand)


def end_share(doc: Chapter, span: Cell, change: Cell) -> Cell:
    doc.section(T("換算断面二次モーメント", "Equivalent inertia", id="equivalent_inertia"))
    doc.guide(
        T(
            "断面が変化する桁を、たわみの等しい等断面の桁に置き換える。",
            "A stepped girder is replaced by a uniform one that deflects as much.",
        )
    )
    doc.note(
        T(
            "断面が変化する桁を、等分布荷重による支間中央のたわみが等しい等断面の桁に置き換え、格子剛度、たわみ、"
            "振動数に使う。",
            "The stepped girder becomes a uniform one with the same midspan deflection under a uniform load. It serves "
            "for the grid, deflections and frequency.",
        )
    )
    share = doc.step(
        "ξc", T("断面変化位置の支間に対する比", "Change of section, over the span"), change / span, decimals=4
    )
    return doc.step(
        "u",
        T("たわみに占める端部の重み", "Weight of the ends in the deflection"),
        (64 * share**3 - 48 * share**4) / 5,
        decimals=4,
    )


def equivalent_inertias(
    doc: Chapter, title: T, inertias: Mapping[Part, Cell], share: Cell, report: bool
) -> dict[Girder, Cell]:
    equivalent = {}
    with doc.table(title, GIRDER, key_per_row=True) as table:
        for girder in dict.fromkeys(part.girder for part in inertias):
            row = table.row(GIRDERS[girder], explain=report)
            middle = row.quote(inertias[Part(girder, "girder")], "I1", T("支間部", "Span"))
            end = row.quote(inertias[Part(girder, "end")], "I2", T("端部", "End"))
            key = f"{girder}_equivalent_inertia" if report else None
            equivalent[girder] = row.step(
                "Ie" if report else "Ise",
                T("換算断面二次モーメント", "Equivalent inertia")
                if report
                else T("鋼桁のみの換算値", "Equivalent, steel alone"),
                1 / ((1 - share) / middle + share / end),
                CM4,
                key=key,
            )
    return equivalent
