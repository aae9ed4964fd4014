"""The concrete book, chapter by chapter."""

from collections.abc import Mapping

from xlgen.calc import Const, Default, Document, Input, T, maximum
from xlgen.names import BookName
from xlgen_layouts.chapters.reactions import offer_simple_span
from xlgen_layouts.chapters.slab import slab_chapter
from xlgen_layouts.chapters.title import add_title
from xlgen_layouts.codes import open_code
from xlgen_layouts.concrete.about import about
from xlgen_layouts.concrete.conditions import design_conditions
from xlgen_layouts.concrete.deflection import DeflectionChapter
from xlgen_layouts.concrete.distribution import DistributionChapter
from xlgen_layouts.concrete.drawings import drawings
from xlgen_layouts.concrete.forces import ForcesChapter
from xlgen_layouts.concrete.form import Form
from xlgen_layouts.concrete.inputs import bridge_inputs
from xlgen_layouts.concrete.prestress.across import deck_slab, transverse_member
from xlgen_layouts.concrete.prestress.diagonal import diagonal_tension
from xlgen_layouts.concrete.prestress.girder import TENDONS, Girder, Tendons
from xlgen_layouts.concrete.prestress.inputs import Prestress
from xlgen_layouts.concrete.prestress.losses import LossesChapter
from xlgen_layouts.concrete.prestress.stresses import StressChapter
from xlgen_layouts.concrete.prestress.tendon_stresses import check_tendons
from xlgen_layouts.concrete.prestress.ultimate import UltimateChapter
from xlgen_layouts.concrete.reinforced.checks import ReinforcedChapter
from xlgen_layouts.concrete.sections import sections
from xlgen_layouts.concrete.stiffness import CrossSection, StiffnessChapter
from xlgen_layouts.concrete.vibration import frequencies
from xlgen_layouts.examples import example_of

_SLAB = T("床版の計算", "Deck slab", id="deck_slab")
_TENSION_CHECKS = T(
    "合成応力度は圧縮が正。下限（≧）の照査比は、縁を引っ張る応力度 ÷（圧縮する応力度＋許容引張応力度）。",
    "Compression is positive. Against a lower limit, the ratio is pull / (compression + allowable).",
)


def lay_out(name: BookName, defaults: Mapping[str, Default] | None = None) -> Document:
    assert name.edition is not None
    form = Form.of(name)
    doc = Document(name, about(name, form), defaults or example_of(__package__, name))
    code = open_code(name.edition, doc.inputs)
    add_title(doc, code, of_concrete=True)
    bridge = bridge_inputs(doc.inputs, code, form)
    steel, first = bridge.steel, doc.chapter(T("設計条件", "Design conditions", id="design_conditions"))
    deck = bridge.surface
    main = bridge.span, deck.roadway, deck.footway, bridge.spacing, bridge.shape.depth, deck.pavement, bridge.strength
    doc.main_inputs = [cell for cell in main if isinstance(cell, Input)]
    given = design_conditions(first, code, name, bridge)
    drawings(first, bridge, given)
    if given.slab and bridge.slab_bars:
        slab_chapter(doc.chapter(_SLAB), code, bridge.deck, given.slab[1], given.slab[0], given.live, bridge.slab_bars)
    elif given.slab and isinstance(steel, Prestress):
        deck_slab(doc.chapter(_SLAB), code, bridge, given, steel)
    page = doc.chapter(T("断面と剛性", "Sections and stiffness", id="sections_and_stiffness"))
    shapes = sections(page, bridge, given)
    stiffness = StiffnessChapter(page, code, bridge, given, shapes).write()
    shares = DistributionChapter(
        doc.chapter(T("荷重の分配", "Distribution", id="distribution")), code, bridge, given
    ).write(stiffness)
    page = doc.chapter(T("断面力", "Forces", id="forces"))
    forces = ForcesChapter(page, code, bridge, given, stiffness.cross_beam).write(shapes, shares)
    tendons = None
    if isinstance(steel, Prestress):
        tendons = _prestressed(doc, Girder(code, bridge, steel, given, shapes, forces), stiffness.cross_beam)
    else:
        ReinforcedChapter(
            doc.chapter(T("応力度の照査", "Stresses", id="stresses")), code, bridge, steel, given, shapes.web
        ).write(forces)
    page = doc.chapter(T("たわみと固有振動数", "Deflection and frequencies", id="deflection_and_frequencies"))
    DeflectionChapter(page, code, bridge, given, shapes).write(shares, forces, tendons)
    doc.highlights += [stiffness.theta, stiffness.torsion, stiffness.bending]
    doc.highlights += frequencies(page, code, bridge, given, shapes, stiffness, forces.weights)
    weight, shears = (doc.graph.results[key].span.cells for key in ("dead_load", "each_live_shear"))
    members = given.deck_width / given.spacing if given.count is None else given.count
    offer_simple_span(doc, weight[0] * bridge.span / 2, members * maximum(*shears))
    return doc


def _prestressed(doc: Document, girder: Girder, cross_beam: CrossSection | None) -> Tendons:
    doc.advice.append(Const(_TENSION_CHECKS))
    tendons = LossesChapter(doc.chapter(T("プレストレス", "Prestress", id="prestress")), girder).write()
    page = doc.chapter(T("曲げ応力度", "Bending stresses", id="bending_stresses"))
    StressChapter(page, girder, tendons).write()
    check_tendons(page, girder, tendons)
    page.summarise(TENDONS)
    page = doc.chapter(
        T(
            "斜引張応力度と曲げ破壊安全度",
            "Diagonal tension and flexural failure",
            id="diagonal_tension_and_ultimate_moment",
        )
    )
    diagonal_tension(page, girder, tendons)
    UltimateChapter(page, girder, tendons).write()
    transverse_member(
        doc.chapter(T("横締め", "Transverse prestress", id="transverse_prestress")),
        girder,
        cross_beam,
        girder.forces.across,
    )
    return tendons
