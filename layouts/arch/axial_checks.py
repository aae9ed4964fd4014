"""Checks of the tie and of the hangers or posts."""

from xlgen.calc import Cell, Chapter, Expr, T, maximum, minimum
from xlgen_layouts.arch.envelopes import Envelopes
from xlgen_layouts.arch.form import DEAD, LIVE, NAMES
from xlgen_layouts.arch.lasting import Dead
from xlgen_layouts.arch.model import Model
from xlgen_layouts.arch.temperature_cases import Parts, TemperatureCases
from xlgen_layouts.chapters.axial_members import Capacity, check_force
from xlgen_layouts.chapters.plane_load import PlaneLoad
from xlgen_layouts.chapters.rating import combined, linear_factor, rate, under_live_load
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination
from xlgen_layouts.glossary import term


def check_tie(chapter: Chapter, code: Code, capacity: Capacity, thrust: Parts, temperature: Cell) -> None:
    combinations = TemperatureCases(code)
    limit = capacity.tension
    assert limit is not None
    chapter.section(NAMES["tie"])
    chapter.guide(
        T(
            "タイは水平反力をすべて受け持つ。温度を含む場合は割増しで割り、常時に換算して比べる。",
            "The tie takes all the thrust. The case with temperature is divided by its increase, and the "
            "worse is checked.",
        )
    )
    demand = combinations.demand(
        thrust.design(combinations.main), thrust.design(combinations.with_temperature), temperature
    )
    force = chapter.step("N", T("常時換算の張力", "Equivalent normal-load tension"), demand)
    check = chapter.check("tie", NAMES["tie"], force <= limit)
    rate(chapter, check, _tie_load_factor(chapter, combinations, limit, thrust, temperature))


def _tie_load_factor(
    chapter: Chapter, combinations: TemperatureCases, limit: Cell, thrust: Parts, temperature: Cell
) -> Expr:
    def multiple(combination: Combination, room: Expr) -> Expr:
        return (room - combination.factored("dead", thrust.dead)) / combination.factored("live", thrust.live)

    label = T("温度分を控除した許容張力", "Allowable, less temperature")
    main_limit = combinations.main.limit(limit)
    left = combinations.room_beside(temperature, limit)
    if combinations.agree_on(thrust):
        return linear_factor(chapter.step("Na", label, minimum(main_limit, left)), thrust.dead, thrust.live)
    room = chapter.step("Na", label, left, signed=True)
    least = minimum(multiple(combinations.main, main_limit), multiple(combinations.with_temperature, room))
    return under_live_load(thrust.live, maximum(least, 0))


def panel_point_load(chapter: Chapter, code: Code, load: PlaneLoad, panel: Cell, spacing: Cell) -> Cell:
    """With no girder to spread it, a vertical's influence line is a triangle over two panels."""
    chapter.section(T("1格点の L荷重", "L load on one panel point", id="l_load_on_one_panel_point"))
    chapter.guide(
        T(
            "1つの格点に直接載る L荷重を求める。吊材や支柱の照査に使う。",
            "This is the L load that stands on one panel point, for the check of a hanger or a post.",
        )
    )
    chapter.note(
        T(
            "補剛桁がないので、吊材や支柱の影響線は2パネルにわたる三角形である。衝撃は横桁の支間から求める。",
            "With no stiffening girder, a vertical's influence line is a triangle over two panels. Its impact is that "
            "of the floor beam's span.",
        )
    )
    impact = chapter.step("iv", T("衝撃係数", "Impact factor"), code.traffic.impact(spacing))
    peak = load.sharp_peak(chapter, chapter.step("η", term("peak_ordinate"), 1), panel)
    uniform = load.at_rest.uniform + (load.at_rest.uniform - load.footway) * impact
    force = load.shear_at_rest * peak * (1 + impact) + uniform * panel
    return chapter.step("RL", T("L荷重による格点荷重", "L load on one panel point"), force, code.units.force)


def check_vertical(
    chapter: Chapter, model: Model, capacity: Capacity, panel: Cell, dead: Dead, live: Envelopes, direct: list[Cell]
) -> Cell:
    """Returns the design force."""
    key = model.bridge.form.vertical
    chapter.section(NAMES[key])
    chapter.guide(
        T(
            "床組の荷重をリブに伝える鉛直材を、軸力で照査する。",
            "The vertical that brings the floor's load to the rib is checked for its axial force.",
        )
    )
    chapter.note(
        T(
            "最も長い部材を照査する。活荷重は、格点に直接載る荷重と、水平反力による力の大きい方とする。",
            "The longest one is checked. Its live load is what stands on its panel point, or what the thrust gives if "
            "that is more.",
        )
    )
    unit = model.code.units.force
    by_dead_load = chapter.step("Nd", DEAD, dead.load * panel, unit)
    local = chapter.quote(direct[0], "Rl", T("横桁の活荷重反力", "Live reaction of a floor beam"))
    by_live_load = chapter.step("Nl", LIVE, maximum(local, *direct[1:], model.curvature * panel * live.thrust), unit)
    limit = capacity.tension if key == "hanger" else capacity.compression
    assert limit is not None
    force = combined(chapter, model.code.combinations.main, "N", T("軸力", "Axial force"), by_dead_load, by_live_load)
    check_force(chapter, key, NAMES[key], force, limit)
    return force.whole
