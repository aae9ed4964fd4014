"""Checks of the tie and of the hangers or posts."""

from xlgen.calc import Cell, Chapter, T, maximum, minimum
from xlgen_layouts.arch.envelopes import Envelopes
from xlgen_layouts.arch.form import DEAD, LIVE, NAMES
from xlgen_layouts.arch.lasting import Dead
from xlgen_layouts.arch.model import Model
from xlgen_layouts.chapters.axial_members import Capacity, check_force
from xlgen_layouts.chapters.plane_load import PlaneLoad
from xlgen_layouts.chapters.rating import Action, linear_factor, rate
from xlgen_layouts.codes import Code


def check_tie(doc: Chapter, code: Code, capacity: Capacity, dead: Cell, warm: Cell, live: Cell) -> None:
    increase = code.long_span.temperature_increase
    assert capacity.tension is not None
    doc.section(NAMES["tie"])
    force = doc.step(
        "N",
        T("常時換算の張力", "Equivalent normal-load tension"),
        maximum(dead + live, (dead + live + warm) / increase),
    )
    check = doc.check("tie", NAMES["tie"], force <= capacity.tension)
    room = doc.step(
        "Na",
        T("温度分を控除した許容張力", "Allowable, less temperature"),
        minimum(capacity.tension, increase * capacity.tension - warm),
    )
    rate(doc, check, linear_factor(room, dead, live))


def panel_point_load(doc: Chapter, code: Code, load: PlaneLoad, panel: Cell, spacing: Cell) -> Cell:
    """With no girder to spread it, a vertical's influence line is a triangle over two panels."""
    doc.section(T("1格点の L荷重", "L load on one panel point"))
    doc.note(
        T(
            "補剛桁がないので、吊材や支柱の影響線は2パネルにわたる三角形である。衝撃は横桁の支間から求める。",
            "With no stiffening girder, a vertical's influence line is a triangle over two panels. Its impact is that "
            "of the floor beam's span.",
        )
    )
    impact = doc.step("iv", T("衝撃係数", "Impact factor"), code.traffic.impact(spacing))
    peak = load.sharp_peak(doc, doc.step("η", T("頂点の影響値", "Peak ordinate"), 1), panel)
    uniform = load.at_rest.uniform + (load.at_rest.uniform - load.footway) * impact
    force = load.shear_at_rest * peak * (1 + impact) + uniform * panel
    return doc.step("RL", T("L荷重による格点荷重", "L load on one panel point"), force, code.units.force)


def check_vertical(
    doc: Chapter, model: Model, capacity: Capacity, panel: Cell, dead: Dead, live: Envelopes, direct: list[Cell]
) -> Cell:
    """Returns the force that is checked."""
    key, unit = model.bridge.form.vertical, model.code.units.force
    doc.section(NAMES[key])
    doc.note(
        T(
            "最も長い部材を照査する。活荷重は、格点に直接載る荷重と、水平反力による力の大きい方とする。",
            "The longest one is checked. Its live load is what stands on its panel point, or what the thrust gives if "
            "that is more.",
        )
    )
    lasting = doc.step("Nd", DEAD, dead.load * panel, unit)
    local = doc.quote(direct[0], "Rl", T("横桁の活荷重反力", "Live reaction of a floor beam"))
    moving = doc.step("Nl", LIVE, maximum(local, *direct[1:], model.curvature * panel * live.thrust), unit)
    limit = capacity.tension if key == "hanger" else capacity.compression
    assert limit is not None
    force = doc.step("N", T("軸力", "Axial force"), lasting + moving)
    check_force(doc, key, NAMES[key], Action(lasting, moving, force), limit)
    return force
