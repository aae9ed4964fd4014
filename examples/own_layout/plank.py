"""A book of one's own: a timber plank under a point load."""

from collections.abc import Mapping
from typing import Any

from xlgen.calc import About, Document, Field, Number, T
from xlgen.calc.units import CM3, KN, KN_M, MM, N_PER_MM2, M
from xlgen.design import Menu, Part, Scheme
from xlgen.names import BookName, BookType
from xlgen.solution import Solution

TITLE = T("足場板", "Plank")
BOOK_TYPES = (BookType("PLANK", TITLE, layout="plank:lay_out", reference="plank:solve", design="plank:scheme"),)
FIELDS = (
    Field("span", T("支間長", "Span"), "L", Number(0.5, 5), M, 1.8),
    Field("width", T("幅", "Width"), "b", Number(100, 600), MM, 240),
    Field("depth", T("厚さ", "Depth"), "h", Number(20, 200), MM, 40),
    Field("load", T("中央の荷重", "Load at midspan"), "P", Number(0.1, 50), KN, 1.5),
    Field("allowable", T("許容応力度（仮定）", "Allowable stress, assumed"), "σa", Number(1, 30), N_PER_MM2, 12),
)


def lay_out(name: BookName) -> Document:
    purpose = T("単純支持の板の曲げを照査する。", "Checks a simply supported plank in bending.")
    doc = Document(name, About(TITLE, purpose, [], [], not_checked=T("せん断、たわみ", "shear, deflection")), {})
    doc.inputs.group(T("寸法と荷重", "Size and load"))
    span, width, depth, load, allowable = map(doc.inputs.add, FIELDS)
    chapter = doc.chapter(T("曲げ", "Bending"))
    moment = chapter.step("M", T("曲げモーメント", "Moment"), load * span / 4, KN_M, key="moment")
    modulus = chapter.step("Z", T("断面係数", "Section modulus"), width * depth**2 / 6, CM3)
    stress = chapter.step("σ", T("曲げ応力度", "Bending stress"), moment / modulus, N_PER_MM2)
    chapter.check("bending", T("曲げ", "Bending"), stress <= allowable)
    return doc


def solve(_type: str, _count: int | None, _edition: str | None, inputs: Mapping[str, Any]) -> Solution:
    """By another route: the moment of one reaction, resisted by the couple of two triangles of stress."""
    moment = inputs["load"] / 2 * inputs["span"] / 2
    couple_per_stress = inputs["width"] * inputs["depth"] / 4 * (2 * inputs["depth"] / 3)
    return Solution({"moment": moment}, {"bending": (moment * 1e6 / couple_per_stress, inputs["allowable"])})


def scheme(_name: BookName) -> Scheme:
    """For `xlgen design`: the thinnest sawn plank that passes."""
    depths = Menu({"depth": depth} for depth in (24, 30, 36, 45, 60, 75, 90, 105, 120))
    return Scheme(
        outlines=lambda draft: [draft],
        steps=[Part(lambda _: depths, checks="bending")],
        main_sizes="span|width|depth",
        main_checks="bending",
        usual="span|width|load|allowable",
    )
