"""What every bridge's design conditions begin and end with."""

from xlgen.calc import Cell, Chapter, T
from xlgen.names import BookName
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.title import code_label
from xlgen_layouts.codes import Code


def show_type(chapter: Chapter, code: Code, name: BookName, of_concrete: bool = False) -> None:
    chapter.section(T("形式と寸法", "Type and dimensions", id="type_and_dimensions"))
    chapter.guide(
        T("値はシート0の入力の写しである。変更はシート0で行う。", "These repeat the inputs. Change them on sheet 0.")
    )
    chapter.note(T("形式: ", "Type: ") + name.type.title)
    chapter.note(code_label(code, of_concrete) + ": " + code.title)


def show_deck(chapter: Chapter, deck: Deck) -> None:
    chapter.show(deck.roadway, deck.footway, deck.curb_width, deck.curb_height, deck.slab, deck.pavement, deck.haunch)


def show_materials(chapter: Chapter, code: Code, *given: Cell) -> None:
    materials = code.materials
    chapter.section(T("材料と仮定鋼重", "Materials and assumed steel weight", id="materials_and_assumed_steel_weight"))
    chapter.guide(
        T(
            "仮定鋼重は死荷重に使い、後の章で断面から求めた鋼重と比べる。",
            "The assumed steel enters the dead load. A later chapter compares it with that of the sections.",
        )
    )
    chapter.show(materials.concrete_unit_weight, materials.pavement_unit_weight, materials.steel_unit_weight)
    chapter.show(materials.steel_modulus, *given)
