"""Sections of the rib, the tie, the verticals and the girders."""

from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, T
from xlgen.calc.units import CM2
from xlgen_layouts.arch.form import NAMES
from xlgen_layouts.arch.inputs import Bridge
from xlgen_layouts.chapters.axial_members import MEMBER
from xlgen_layouts.chapters.sections import BeamSection, MemberSection, Outline, member_sections
from xlgen_layouts.chapters.sections.parts import AREA


@dataclass(frozen=True)
class Beam:
    outline: Outline
    section: BeamSection
    area: Cell


@dataclass(frozen=True)
class Sections:
    members: dict[str, MemberSection]
    beams: dict[str, Beam]


def sections(doc: Chapter, bridge: Bridge) -> Sections:
    form = bridge.form
    doc.section(T("軸力部材の断面", "Rib and axial members", id="rib_and_axial_members"))
    doc.guide(
        T(
            "腐食減厚を引いた板から、断面積と断面二次モーメントを求める。",
            "The areas and inertias are those of the plates, less any corrosion.",
        )
    )
    found = member_sections(doc, {NAMES[key]: bridge.parts[key] for key in form.members}, "member")
    members = dict(zip(form.members, found, strict=True))
    with doc.table(
        T("縦リブで区切られた板", "Plates between the rib's stiffeners", id="plates_between_the_rib_s_stiffeners"),
        MEMBER,
    ) as table:
        for key in "rib", "rib_end":
            section = members[key]
            held = table.row(NAMES[key]).step(
                "Rp", section.held.label, section.held / (bridge.stiffeners + 1), decimals=1
            )
            members[key] = replace(section, held=held, plating=replace(section.plating, held=held))
    return Sections(members, {key: _beam(doc, bridge, key) for key in form.beams})


def _beam(doc: Chapter, bridge: Bridge, key: str) -> Beam:
    doc.section(NAMES[key])
    doc.guide(T("曲げを受ける桁の断面諸量を求める。", "These are the properties of the girder in bending."))
    parts = bridge.parts[key]
    outline, section = parts.beam_outline(doc), parts.beam(doc, NAMES[key], key)
    flanges = 2 * parts["flange_width"] * (parts["flange_thickness"] - parts["corrosion"])
    return Beam(outline, section, doc.step("A", AREA, section.web_area + flanges, CM2))
