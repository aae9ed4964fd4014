"""The flange areas that a girder book proposes, by the method of Shimada and others, §5.3 and §5.4.

The source prints no example: the values are those of a section analysis.
"""

import pytest

from books import blank_document
from xlgen.calc import Const
from xlgen.calc.units import CM, CM2, KGF, KGF_PER_CM2, TF
from xlgen_layouts.girder.proposal import Proposal


def proposal():
    doc, page = blank_document()
    sizes = Const(160, CM), Const(144, CM2), Const(1700, KGF_PER_CM2), Const(2100, KGF_PER_CM2)
    return doc, Proposal(page, *sizes)


def test_flange_areas_of_a_steel_girder():
    doc, proposed = proposal()
    areas = proposed.for_steel(Const(3e7, KGF * CM))
    assert [doc.evaluate({})[area] for area in areas] == pytest.approx([91.9412, 60.7143], abs=1e-4)


def test_flange_areas_of_a_composite_girder():
    """The printed formulas give 47.5139 and 85.8328; these are the roots of the section analysis."""
    doc, proposed = proposal()
    moment = Const(2e7, KGF * CM)
    areas = proposed.for_composite(moment, moment, Const(700, CM2), Const(16, CM), TF)
    assert [doc.evaluate({})[area] for area in areas] == pytest.approx([47.7085, 84.5153], abs=1e-4)
