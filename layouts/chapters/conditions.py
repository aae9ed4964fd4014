"""What every bridge's design conditions begin and end with."""

from xlgen.calc import Cell, Chapter, T
from xlgen.names import BookName
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.codes import Code


def show_type(doc: Chapter, code: Code, name: BookName) -> None:
    doc.section(T("形式と寸法", "Type and dimensions"))
    doc.note(T("形式: ", "Type: ") + name.type.title)
    doc.note(T("示方書: ", "Code: ") + code.title)


def show_deck(doc: Chapter, deck: Deck) -> None:
    doc.show(deck.roadway, deck.footway, deck.curb_width, deck.curb_height, deck.slab, deck.pavement, deck.haunch)


def show_materials(doc: Chapter, code: Code, *given: Cell) -> None:
    materials = code.materials
    doc.section(T("材料と仮定鋼重", "Materials and assumed steel weight"))
    doc.show(materials.concrete_unit_weight, materials.pavement_unit_weight, materials.steel_unit_weight)
    doc.show(materials.steel_modulus, *given)
