"""The ultimate moment of a reinforced girder or slab strip, at midspan."""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, T, of
from xlgen_layouts.chapters.reinforced.ultimate import (
    RESISTANCE,
    ULTIMATE,
    Steel,
    SteelLine,
    Top,
    UltimateSections,
    block_stress,
    check_ultimate,
)
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.forces import Force
from xlgen_layouts.concrete.form import CLASS_NAMES, PLACES, Form
from xlgen_layouts.glossary import part_term, term


def ultimate_moment(
    doc: Chapter,
    code: Code,
    form: Form,
    strengths: tuple[Cell, Cell],
    steel: Steel,
    girders: Mapping[str, tuple[Top, Force]],
) -> Cell:
    """Returns the stress of the block. `strengths` are the concrete's, and the bars' yield stress."""
    doc.section(of(term("flexural_safety"), PLACES["mid"]))
    doc.guide(
        T(
            "終局荷重作用時の曲げモーメントを、破壊抵抗曲げモーメントと比べる。",
            "The moment under the ultimate load is set against that at which the section fails.",
        )
    )
    doc.note(
        T(
            "圧縮縁のひずみを εcu とし、コンクリートの圧縮を高さ β·xu の長方形とする。"
            "鉄筋が弾性の場合の中立軸 x1 と、"
            "降伏した場合の x2 の小さい方が解である。",
            "The top strain is εcu, and the concrete's compression is a block β·xu deep. The neutral axis is the "
            "lesser of x1, with the bars elastic, and x2, with them yielded.",
        )
    )
    elastic = SteelLine(T("弾性の場合", "If elastic"), code.materials.steel_modulus)
    sections = UltimateSections(
        doc, code, block_stress(doc, code, strengths[0]), [elastic], strengths[1], T("降伏した場合", "If yielded")
    )
    for index, (key, (top, moment)) in enumerate(girders.items()):
        name = CLASS_NAMES[key]
        with doc.table(of(name, RESISTANCE), form.member) as table:
            row = table.row(name, not index)
            capacity = sections.resistance(row, name, key, steel, top)
            force = row.quote(moment.dead), row.quote(moment.live)
            place = of(name, PLACES["mid"])
            shown = of(place, part_term("flexural_safety"))
            check_ultimate(row, code, f"{key}_mid_ultimate", of(place, ULTIMATE), force, capacity, shown_as=shown)
    return sections.block
