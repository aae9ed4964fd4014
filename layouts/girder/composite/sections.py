"""The effective width, and the composite section for each duration of load."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, maximum, of
from xlgen.calc.units import CM, CM2, CM4, M
from xlgen_layouts.chapters.transverse.shares import GIRDER
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.girder.conditions import Conditions
from xlgen_layouts.girder.form import Part
from xlgen_layouts.girder.inputs import Bridge
from xlgen_layouts.girder.plates import Section


@dataclass(frozen=True)
class Slab:
    area: Cell
    inertia: Cell
    to_top: Cell
    """From its centroid down to the top of the steel."""
    to_steel: Cell
    """And to the steel's centroid."""


@dataclass(frozen=True)
class Transformed:
    ratio: Cell
    area: Cell
    axis: Cell
    """Below the slab's centroid."""
    inertia: Cell


@dataclass(frozen=True)
class CompositeSection:
    slab: Slab
    short_term: Transformed
    creep: Transformed
    shrinkage: Transformed


def composite_sections(
    doc: Chapter, code: Code, bridge: Bridge, given: Conditions, steel: dict[Part, Section]
) -> dict[Part, CompositeSection]:
    rules = code.composite
    doc.section(T("床版の有効幅", "Effective width of the slab", id="effective_width_of_the_slab"))
    doc.guide(
        T(
            "主桁と一体に働く床版の幅を、支間との比から求める。",
            "The width of slab that acts with a girder depends on its ratio to the span.",
        )
    )
    doc.note(
        T(
            "片側の有効幅は、勾配 45° のハンチの外から測る。ハンチのコンクリートは断面に含めない。",
            "On each side the effective width starts outside a haunch at 45°. The haunch's concrete is left out.",
        )
    )
    with doc.table(
        T(
            "有効幅と床版の断面",
            "Effective width and section of the slab",
            id="effective_width_and_section_of_the_slab",
        ),
        GIRDER,
        key_per_row=True,
    ) as table:
        slabs = {
            part: _slab(table.row(part.name), code, bridge, given, part, section) for part, section in steel.items()
        }
    doc.section(T("合成断面", "Composite sections", id="composite_sections"))
    doc.guide(
        T(
            "床版をヤング係数比で鋼に換算する。クリープと乾燥収縮には、大きい比を使う。",
            "The slab counts as steel by the modular ratio, which is greater for creep and shrinkage.",
        )
    )
    doc.cite(EXCELSOFT.at("§5.5.2"))
    doc.note(
        T(
            "床版をヤング係数比で割って鋼に換算する。dc は床版の図心から合成断面の中立軸までの距離である。",
            "The slab counts as steel, divided by a modular ratio. dc runs from its centroid to the neutral axis.",
        )
    )
    short = rules.composite_ratio
    creep = doc.step(
        "n1", T("クリープのヤング係数比", "Modular ratio for creep"), short * (1 + rules.creep_factor / 2), decimals=2
    )
    shrinkage = doc.step(
        "n2",
        T("乾燥収縮のヤング係数比", "Modular ratio for shrinkage"),
        short * (1 + rules.shrinkage_creep_factor / 2),
        decimals=2,
    )
    durations = {
        "": (T("荷重と温度差", "loads and temperature", id="loads_and_temperature"), short),
        "1": (T("クリープ", "creep", id="creep"), creep),
        "2": (T("乾燥収縮", "shrinkage", id="shrinkage"), shrinkage),
    }
    found: dict[Part, list[Transformed]] = {part: [] for part in steel}
    for mark, (name, ratio) in durations.items():
        with doc.table(
            of(T("合成断面", "Composite section", id="composite_section"), name), GIRDER, key_per_row=True
        ) as table:
            for part, section in steel.items():
                key = None if mark else f"{part.key}_composite_inertia"
                found[part].append(
                    _transformed(table.row(part.name, explain=not mark), section, slabs[part], ratio, mark, key)
                )
    return {part: CompositeSection(slabs[part], *found[part]) for part in steel}


def _slab(row: Row, code: Code, bridge: Bridge, given: Conditions, part: Part, section: Section) -> Slab:
    deck, half = bridge.deck, bridge.geometry.spacing / 2
    assert section.centroid is not None
    haunch = row.step("bh", T("ハンチの上の幅", "Over the haunch"), section.top.width + 2 * deck.haunch, M)
    reaches: list[Expr] = [half, given.widths.overhang if part.girder == "edge" else half]
    sides = []
    for number, reach in enumerate(reaches, start=1):
        clear = row.step(f"bo{number}", T("片側の幅", "Slab on one side"), maximum(reach - haunch / 2, 0))
        sides.append(
            row.step(
                f"λ{number}",
                T("片側有効幅", "Effective on one side"),
                code.composite.effective_width(clear, given.lengths.whole),
                M,
            )
        )
    width = row.step(
        "Be", T("有効幅", "Effective width"), haunch + sides[0] + sides[1], key=f"{part.key}_effective_width"
    )
    area = row.step("Ac", T("床版の断面積", "Area of the slab"), width * deck.slab, CM2, decimals=0)
    inertia = row.step("Ic", T("床版の断面二次モーメント", "Inertia of the slab"), area * deck.slab**2 / 12, CM4)
    to_top = row.step(
        "zu",
        T("床版の図心から鋼桁上縁まで", "Slab's centroid to the top of the steel"),
        deck.slab / 2 + deck.haunch,
        CM,
    )
    return Slab(
        area,
        inertia,
        to_top,
        row.step("d", T("床版と鋼桁の図心間距離", "Between the two centroids"), to_top + section.centroid.from_top),
    )


_CASES: dict[str, Words] = {"": "", "1": T("（クリープ）", ", creep"), "2": T("（乾燥収縮）", ", shrinkage")}


def _transformed(row: Row, section: Section, slab: Slab, ratio: Cell, mark: str, key: str | None) -> Transformed:
    assert section.centroid is not None
    steel, case = section.centroid.area, _CASES[mark]
    area = row.step(f"Av{mark}", T("換算断面積", "Composite area") + case, steel + slab.area / ratio)
    axis = row.step(
        f"dc{mark}",
        T("床版の図心から中立軸まで", "Slab's centroid to the axis") + case,
        steel * slab.to_steel / area,
        CM,
    )
    inertia = section.inertia + slab.inertia / ratio + slab.area / ratio * axis * slab.to_steel
    return Transformed(
        ratio,
        area,
        axis,
        row.step(f"Iv{mark}", T("換算断面二次モーメント", "Composite inertia") + case, inertia, CM4, key=key),
    )
