"""Members prestressed across the bridge: the deck slab, the cross beams, or the whole of a solid slab."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Row, Steps, T, Words, maximum, of
from xlgen.calc.units import CM, CM2, CM3, M
from xlgen_layouts.chapters.rating import Action, linear_factor, rate
from xlgen_layouts.chapters.slab.moments import SlabMoments
from xlgen_layouts.chapters.slab.reinforcement import PLACES, SLAB
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.conditions import Conditions
from xlgen_layouts.concrete.inputs import Bridge
from xlgen_layouts.concrete.prestress.girder import Girder
from xlgen_layouts.concrete.prestress.inputs import Prestress
from xlgen_layouts.concrete.stiffness import CrossSection
from xlgen_layouts.concrete.units import concrete_stress
from xlgen_layouts.glossary import part_term, term

_FORCE, _OFFSET = (
    T("有効プレストレス力", "Effective force"),
    T("引張縁の側への偏心量", "Eccentricity to the stretched face"),
)
_ALLOWABLE, _MODULUS = T("許容圧縮応力度", "Allowable compression"), T("断面係数", "Section modulus")
_NO_TENSION = T(
    "場所打ちの目地があるので引張は許さない。プレストレスの二次力は無視する。",
    "The cast joints can take no tension. Secondary moments of the prestress are left out.",
)


@dataclass(frozen=True)
class _Prestressed:
    force: Cell
    """The design value, in the main combination, as are the moments that it is set against."""
    area: Cell
    eccentricity: Cell
    stretched: Cell
    compressed: Cell
    """The section moduli of the two faces."""


def _check(
    steps: Steps,
    code: Code,
    keys: tuple[str, str],
    name: Words,
    section: _Prestressed,
    moment: tuple[Expr, Expr],
    allowable: Cell,
) -> None:
    unit, dead, live = concrete_stress(code), *moment
    for mark, key, modulus in zip("tc", keys, (section.stretched, section.compressed), strict=True):
        face = T("引張縁", "Stretched face") if mark == "t" else T("圧縮縁", "Other face")
        bending = section.eccentricity / modulus
        held = section.force * (1 / section.area + bending if mark == "t" else 1 / section.area - bending)
        side = "1" if mark == "t" else "2"
        prestress = steps.step(f"σP{side}", of(face, T("プレストレス", "prestress")), held, unit, signed=True)
        at_rest = steps.step(f"σD{side}", of(face, part_term("dead_load")), dead / modulus, unit)
        moving = steps.step(f"σL{side}", of(face, part_term("live_load")), live / modulus, unit)
        combined = of(face, part_term("fibre_stress"))
        if mark == "t":
            pull = steps.step("σW1", of(face, T("荷重の合計", "all loads")), at_rest + moving)
            stress = steps.step("σc1", combined, prestress - pull, signed=True)
            check = steps.check(key, of(name, T("引張", "tension")), pull <= prestress)
            check.show_as(stress, at_least=Const(0, unit), label=of(name, T("引張縁の応力度", "stretched face")))
            rate(steps, check, linear_factor(prestress, at_rest, moving), "kL1")
        else:
            stress = steps.step("σc2", combined, maximum(prestress + at_rest + moving, 0))
            limit = steps.quote(allowable, label=term("allowable_stress")) if isinstance(steps, Row) else allowable
            check = steps.check(key, of(name, T("圧縮", "compression")), stress <= limit)
            rate(steps, check, linear_factor(allowable, prestress + at_rest, moving), "kL2")


def _design_force(chapter: Chapter, code: Code, effective: Expr) -> Cell:
    force = chapter.step("Pe", _FORCE, effective, code.units.force)
    return code.combinations.main.design_part(chapter, "prestress", force)


def _require_compressed(doc: Chapter, name: Words, section: _Prestressed) -> None:
    wrong = T(
        "横締めが引張縁を圧縮しません",
        "the tendons do not compress the stretched face",
        id="the_tendons_do_not_compress_the_stretched_face",
    )
    doc.require(section.eccentricity * section.area + section.stretched > 0, of(name, wrong))


def deck_slab(doc: Chapter, code: Code, bridge: Bridge, given: Conditions, steel: Prestress) -> None:
    deck, tendons = bridge.deck, steel.in_deck
    assert given.slab is not None and tendons is not None
    moments = SlabMoments(doc, code, deck, given.slab[1], given.slab[0], given.live).write(along=False).by_place
    doc.section(T("応力度の照査", "Stresses", id="stresses"))
    doc.guide(
        T(
            "横締めのプレストレスと荷重の応力度を合成し、引張が生じないことを確かめる。",
            "The transverse prestress and the loads together must leave no tension.",
        )
    )
    doc.note(
        T(
            "横締めは直線とする。支点部と片持部の厚さにはハンチを含める。",
            "The tendons are straight. Over a girder the depth includes the haunch. ",
        )
        + _NO_TENSION
    )
    doc.require(
        tendons.depth < deck.slab,
        T(
            "床版の横締めが床版の外にあります",
            "the slab's tendons lie outside it",
            id="the_slab_s_tendons_lie_outside_it",
        ),
    )
    strip = doc.step("b", T("計算する幅", "Width of the strip"), Const(1, M))
    force = _design_force(doc, code, tendons.stress * tendons.area * strip / tendons.layout)
    allowable = doc.step(
        "σca", _ALLOWABLE, code.prestress.solid_service_compression(steel.concrete.cast), concrete_stress(code)
    )
    with doc.table(T("床版の応力度", "Stresses in the slab", id="stresses_in_the_slab"), T("位置", "Place")) as table:
        for place, moment in moments.items():
            row, sags = table.row(PLACES[place]), place == "span"
            depth = row.step("d", T("厚さ", "Depth"), deck.slab if sags else deck.slab + deck.haunch, CM)
            area = row.step("A", T("断面積", "Area"), strip * depth, CM2)
            modulus = row.step("Z", _MODULUS, area * depth / 6, CM3, decimals=0)
            offset = row.step(
                "ep", _OFFSET, tendons.depth.to(CM) - depth / 2 if sags else depth / 2 - tendons.depth, CM, signed=True
            )
            assert isinstance(moment.dead, Cell)
            dead, live = (
                row.quote(moment.dead, "Md", T("死荷重", "Dead")),
                row.quote(moment.live, "ML", T("活荷重", "Live")),
            )
            section, name = _Prestressed(force, area, offset, modulus, modulus), of(SLAB, PLACES[place])
            _require_compressed(doc, name, section)
            _check(
                row,
                code,
                (f"slab_{place}_tension", f"slab_{place}_compression"),
                name,
                section,
                (dead * strip, live * strip),
                allowable,
            )
    doc.mark_as_deck()


def transverse_member(doc: Chapter, girder: Girder, cross: CrossSection | None, moments: list[Action]) -> None:
    code, bridge, tendons, cast = girder.code, girder.bridge, girder.steel.across, girder.steel.concrete.cast
    depth = bridge.cross_beams.depth if bridge.cross_beams else bridge.shape.depth
    name = T("横桁", "Cross beam", id="cross_beam") if cross else T("横方向", "Transverse", id="transverse")
    doc.section(
        T(
            "中間横桁（支間中央の値で照査）",
            "Cross beam, under the moment of midspan",
            id="cross_beam_under_the_moment_of_midspan",
        )
        if cross
        else T("支間中央の長さ 1 m", "One metre at midspan", id="one_metre_at_midspan")
    )
    doc.guide(
        T(
            "横方向の曲げモーメントに対し、正負それぞれの合成応力度を照査する。",
            "The fibre stresses are checked under the sagging and the hogging transverse moment.",
        )
    )
    doc.note(_NO_TENSION)
    doc.require(
        tendons.depth < depth,
        of(
            name,
            T(
                "横締めが断面の外にあります",
                "the tendons lie outside the section",
                id="the_tendons_lie_outside_the_section",
            ),
        ),
    )
    pull = tendons.stress * tendons.area
    if cross:
        area, axis, inertia = cross.section.area, cross.section.axis, cross.section.inertia
        force = _design_force(doc, code, tendons.layout * pull)
        top = doc.step("Zt", of(_MODULUS, T("上縁", "top")), inertia / axis, CM3, decimals=0)
        bottom = doc.step("Zb", of(_MODULUS, T("下縁", "bottom")), inertia / (depth.to(CM) - axis), CM3, decimals=0)
        offset, allowed = tendons.depth.to(CM) - axis, code.prestress.service_compression(cast)
    else:
        strip = doc.step("b", T("計算する長さ", "Length of the strip"), Const(1, M))
        force = _design_force(doc, code, pull * strip / tendons.layout)
        area = doc.step("Ay", T("断面積", "Area"), strip * depth, CM2)
        top = bottom = doc.step("Z", _MODULUS, area * depth / 6, CM3, decimals=0)
        offset, allowed = tendons.depth - depth / 2, code.prestress.solid_service_compression(cast)
    section = _Prestressed(force, area, doc.step("ep", _OFFSET, offset, CM, signed=True), bottom, top)
    _require_compressed(doc, name, section)
    allowable, (sagging, hogging) = doc.step("σca", _ALLOWABLE, allowed, girder.stress), moments
    doc.subsection(T("正の曲げ", "Sagging", id="sagging"))
    assert isinstance(sagging.dead, Cell)
    doc.show(sagging.dead, sagging.live)
    _check(doc, code, ("transverse_bottom", "transverse_top"), name, section, (sagging.dead, sagging.live), allowable)
    _hogging(doc, code, name, section, hogging)
    doc.summarise(name)


def _hogging(doc: Chapter, code: Code, name: Words, section: _Prestressed, moment: Action) -> None:
    """Low tendons stretch the top themselves, so their bending counts with the loads."""
    unit, top = concrete_stress(code), section.compressed
    assert isinstance(moment.dead, Cell)
    doc.subsection(T("負の曲げ", "Hogging", id="hogging"))
    doc.show(moment.dead, moment.live)
    bent = (moment.dead + section.force * section.eccentricity) / top
    dead = doc.step(
        "σhD",
        T("死荷重と偏心による上縁の引張", "Top tension: dead load and eccentricity"),
        bent,
        unit,
        signed=True,
        decimals=3,
    )
    live = doc.step("σhL", T("活荷重による上縁の引張", "Top tension: live load"), moment.live / top, unit, decimals=3)
    demand = doc.step("σh", T("上縁の引張の合計", "Top tension in all"), maximum(dead + live, 0), decimals=3)
    limit = doc.step(
        "σn",
        T("横締めの軸圧縮応力度", "Axial compression of the tendons"),
        section.force / section.area,
        unit,
        decimals=3,
    )
    stress = doc.step(
        "σc3", of(T("上縁", "Top"), part_term("fibre_stress")), limit - dead - live, signed=True, decimals=3
    )
    check = doc.check("transverse_hogging", of(name, T("負の曲げの引張", "hogging tension")), demand <= limit)
    check.show_as(stress, at_least=Const(0, unit), label=of(name, T("負の曲げの上縁の応力度", "top stress in hogging")))
    rate(doc, check, linear_factor(limit, dead, live), "kL3")
