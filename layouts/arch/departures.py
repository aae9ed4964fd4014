"""Measures of how far a bridge departs from what the beam model assumes. None of them enters a check."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T, maximum, of
from xlgen.calc.units import ONE
from xlgen_layouts.arch.analysis import Analysis
from xlgen_layouts.arch.form import NAMES
from xlgen_layouts.chapters.influence.sampled import SECTIONS
from xlgen_layouts.chapters.plane_load import PlaneLoad
from xlgen_layouts.chapters.sections.parts import AREA, INERTIA
from xlgen_layouts.glossary import term


@dataclass(frozen=True)
class GirderDepartures:
    rib_share: Cell
    """Of the bending stiffness. A Langer rib has one too, though the model gives it no moment."""
    vertical_softness: Cell
    vertical_ratio: Cell
    """The force for which a vertical is checked, over an estimate that lets the girder spread the load."""


def local_bending(chapter: Chapter, arch: Analysis, arm: Cell) -> Cell:
    """The checks add N·e at every section, but the frame has it in full only at a panel point."""
    end = arch.sections.members["rib_end"]
    area = chapter.quote(end.area, "Ae", of(NAMES["rib_end"], AREA))
    inertia = chapter.quote(end.inertia_x, "Ie", of(NAMES["rib_end"], INERTIA))
    label = T("付加曲げの応力度と軸応力度の比", "Stress of the local moment, over the axial stress")
    return chapter.step("rb", label, arm * area * end.fibre_x / inertia, ONE)


def girder_departures(chapter: Chapter, arch: Analysis, load: PlaneLoad, vertical: Cell) -> GirderDepartures:
    """`vertical` is the force for which a hanger or a post is checked."""
    model = arch.model
    panel = arch.panel
    sections = arch.sections
    form = model.bridge.form
    unit = model.code.units.force
    main = model.code.combinations.main
    rib = chapter.quote(sections.members["rib"].inertia_x, "Ic", of(NAMES["rib"], INERTIA))
    girder = chapter.quote(sections.beams["girder"].section.inertia, "Ig", of(NAMES["girder"], INERTIA))
    share = chapter.step("rr", T("リブの曲げ剛性の割合", "The rib's share of the stiffness"), rib / (rib + girder), ONE)
    area = chapter.quote(sections.members[form.vertical].area, "Av", of(NAMES[form.vertical], AREA))
    softness = chapter.step(
        "rs",
        T("鉛直材の伸縮と補剛桁の曲げのたわみやすさの比", "Flexibility of a vertical, over a panel of the girder's"),
        girder * model.bridge.geometry.rise / (area * panel**3),
        ONE,
    )
    spread = chapter.step(
        "N1",
        T("補剛桁が荷重を完全に分配するときの鉛直材の軸力", "Force in a vertical if the girder spreads all load"),
        model.curvature * panel * main.effect(dead=arch.dead.thrust, live=arch.live.thrust),
        unit,
    )
    peak = chapter.step("η", term("peak_ordinate"), 1)
    by_lane = load.moment.effect(load.sharp_peak(chapter, peak, panel), panel)
    direct = chapter.step(
        "N2",
        T("分配しないときの鉛直材の軸力", "Force in a vertical if it spreads none"),
        maximum(main.effect(dead=arch.dead.load * panel, live=by_lane), vertical),
        unit,
    )
    ratio = chapter.step(
        "rv",
        T("照査した軸力と、剛性比で按分した軸力の比", "The force that is checked, over a mean by stiffness"),
        vertical / ((1 - share) * spread + share * direct),
        ONE,
    )
    return GirderDepartures(share, softness, ratio)


def end_post_ratio(chapter: Chapter, arch: Analysis, shear: Cell, post: Cell) -> Cell:
    """The girder of a deck arch rests on the end post, which is checked only for the load of one panel."""
    label = T("端支柱の軸力と照査した軸力の比", "Force in the end post, over the one that is checked")
    half_panel = arch.model.code.combinations.main.effect(dead=arch.dead.load * arch.panel / 2)
    return chapter.step("rp", label, (half_panel + shear) / post, ONE)


def end_shortening(chapter: Chapter, arch: Analysis) -> Cell:
    """The model shortens the whole rib by the crown's area, but a quarter of it has the end's.

    The thrust that this loses or gains bends the arch most at the crown. It is held against the live load's moment.
    """
    model = arch.model
    crown = chapter.quote(arch.sections.members["rib"].area, "Ac", of(NAMES["rib"], AREA))
    end = chapter.quote(arch.sections.members["rib_end"].area, "Ae", of(NAMES["rib_end"], AREA))
    flexibility = model.span * abs(1 / end - 1 / crown) / (4 * model.code.materials.steel_modulus)
    thrust = chapter.step(
        "ΔHn",
        T("端部の断面積の違いによる水平反力の変化", "Change of thrust from the end's own area"),
        arch.dead.thrust * flexibility / model.flexibility,
        model.code.units.force,
    )
    per_load = chapter.quote(arch.stations[-1].moment, label=of(T("クラウン", "Crown"), arch.stations[-1].moment.label))
    label = T("1/4 点の活荷重モーメント", "Live-load moment at the quarter point")
    live = chapter.quote(arch.live.cases[SECTIONS // 4]["max"].moment, label=label)
    label = T("ΔHn によるモーメントと活荷重モーメントの比", "Moment from ΔHn, over that of the live load")
    return chapter.step("rn", label, model.curvature * per_load * thrust / live, ONE)


def end_over_middle(chapter: Chapter, arch: Analysis, end_stiffness: Cell) -> Cell:
    """The rib between the ends has one section, and lacks the model's secφ. So a steep rib's ends draw more moment."""
    secant = chapter.quote(
        arch.stations[SECTIONS // 4].secant, label=T("1/4 点の傾斜の係数", "Secant at the quarter point")
    )
    label = T(
        "中央部に対する端部の剛性と、モデルの仮定の比", "Stiffness of the end against the middle, over the model's"
    )
    return chapter.step("rq", label, end_stiffness * secant, ONE)


def local_fixing(chapter: Chapter, arch: Analysis, arm: Cell) -> Cell:
    """A fixed springing also holds the local moment of a curved rib, which the reported fixing moment leaves out."""
    label = T("固定端の負の活荷重モーメント", "Hogging live-load moment at the springing")
    live = chapter.quote(arch.live.cases[0]["min"].moment, label=label)
    label = T("付加曲げと固定端の活荷重モーメントの比", "Local moment, over the live load's at the springing")
    return chapter.step("rm", label, arm * (arch.dead.thrust + arch.live.thrust) / abs(live), ONE)


def thrust_by_bending(chapter: Chapter, arch: Analysis, end_stiffness: Cell) -> Cell:
    """The share of the dead load that bends the beam depends on the rib's stiffness, and so takes the error of it."""
    label = T(
        "曲げで支える死荷重の割合と、端部の剛性の差の積", "Share of dead load in bending, times the end's departure"
    )
    return chapter.step("rh", label, abs(arch.dead.unlifted / arch.dead.load * (1 - end_stiffness)), ONE)


def end_share(chapter: Chapter, rib_share: Cell, end_stiffness: Cell) -> Cell:
    """A Lohse rib's end shares the moment with the girder by its own stiffness, and not by the crown's."""
    label = T("リブ端部の曲げの分担と、モデルの仮定の比", "The rib's share of the moment at its end, over the model's")
    return chapter.step("rk", label, end_stiffness / (1 - rib_share + rib_share * end_stiffness), ONE)
