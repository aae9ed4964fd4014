"""Expressions, units and the document vocabulary: all that a layout imports."""

from xlgen.calc.blocks import DRAWING_ASPECT, Check, Figure, Matrix, Point, Series
from xlgen.calc.chapter import Chapter
from xlgen.calc.citation import Citation, Passage, Publication
from xlgen.calc.document import About, Document, Offer
from xlgen.calc.domains import Choice, FreeText, Number
from xlgen.calc.expr import Cell, Condition, Const, Expr, Operand
from xlgen.calc.functions import (
    BLANK,
    PI,
    SCIENTIFIC,
    all_of,
    any_of,
    arccosine,
    arctangent,
    as_text,
    choose,
    cosh,
    cosine,
    exp,
    is_blank,
    is_given,
    item_at,
    joined,
    logarithm,
    maximum,
    minimum,
    negated,
    position_of,
    power,
    settled,
    sine,
    sinh,
    sqrt,
    tangent,
    tanh,
    total,
    total_where,
    value_or,
    where,
    whole_part,
)
from xlgen.calc.inputs import Default, Field, Input, InputSheet
from xlgen.calc.linear_algebra import inverse, product, transposed
from xlgen.calc.table import Row, Steps
from xlgen.text import T, Words, of

__all__ = [
    "BLANK", "DRAWING_ASPECT", "PI", "SCIENTIFIC", "About", "Cell", "Chapter", "Check", "Choice", "Citation",
    "Condition", "Const", "Default", "Document", "Expr", "Field", "Figure", "FreeText", "Input", "InputSheet", "Matrix",
    "Number", "Offer", "Operand", "Passage", "Point", "Publication", "Row", "Series", "Steps", "T", "Words",
    "all_of", "any_of", "arccosine",
    "arctangent", "as_text", "choose", "cosh", "cosine", "exp", "inverse", "is_blank", "is_given", "item_at", "joined",
    "logarithm", "maximum", "minimum", "negated", "of", "position_of", "power", "product", "settled", "sine", "sinh",
    "sqrt", "tangent", "tanh", "total", "total_where", "transposed", "value_or", "where", "whole_part",
]  # fmt: skip
