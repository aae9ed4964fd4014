"""What one plane puts on its supports."""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Expr, T, of
from xlgen.calc.units import M
from xlgen_layouts.arch.envelopes import CASES, Envelopes
from xlgen_layouts.arch.form import DEAD, LIVE
from xlgen_layouts.arch.lasting import Dead, State
from xlgen_layouts.arch.lines import MOMENT, Lines
from xlgen_layouts.arch.model import Model
from xlgen_layouts.chapters.influence.sampled import peak
from xlgen_layouts.chapters.plane_load import Loads, PlaneLoad

_VERTICAL, _PIER, _END = (
    T("鉛直反力", "Vertical reaction"),
    T("中間支点", "Pier", id="pier"),
    T("端支点", "End support", id="end_support"),
)
_WARM = T("温度", "Temperature")


def reactions(
    doc: Chapter, model: Model, lines: Lines, load: PlaneLoad, dead: Dead, warm: State, live: Envelopes
) -> list[Cell]:
    """Returns what the summary repeats."""
    form, span, unit = model.bridge.form, model.span, model.code.units.force
    doc.section(T("支点反力（主構1面）", "Reactions of one plane", id="reactions_of_one_plane"))
    doc.guide(
        T(
            "下部工と支承に伝わる力を、荷重ごとに示す。",
            "These are the forces on the bearings and the substructure, load by load.",
        )
    )
    doc.note(
        T(
            "それぞれの最大値で、同時に生じる値ではない。変形による増幅は含まない。",
            "Each is its own extreme, so they do not act together. None is amplified for deformation.",
        )
    )
    if form.ends == "continuous":
        found = _balanced(doc, model, lines, load, dead, warm)
    else:
        lasting = doc.step("Vd", of(_VERTICAL, DEAD), dead.load * span / 2, unit, key="reaction_dead")
        moving = doc.step(
            "Vl", of(_VERTICAL, LIVE), load.shear.point + load.shear.uniform * span / 2, unit, key="reaction_live"
        )
        found = [
            doc.step("Vmax", T("最大の鉛直反力", "Greatest vertical reaction"), lasting + moving, key="reaction_total")
        ]
    label = (
        T("最大の水平反力", "Greatest thrust")
        if form.thrust_into == "abutments"
        else T("最大のタイの張力", "Greatest tension in the tie")
    )
    doc.show(live.thrust)
    found.append(doc.step("Hmax", label, dead.thrust + live.thrust + warm.thrust, key="greatest_thrust"))
    if form.ends == "fixed":
        lasting, warming, most, least = (
            dead.moments[0],
            warm.moments[0],
            live.cases[0]["max"].moment,
            live.cases[0]["min"].moment,
        )
        parts = {DEAD: lasting, of(LIVE, CASES["max"]): most, of(LIVE, CASES["min"]): least, _WARM: warming}
        lasting, most, least, warming = (doc.quote(cell, label=of(MOMENT, part)) for part, cell in parts.items())
        name = T("固定端モーメント", "Fixing moment")
        found.append(
            doc.step("Mmax", of(name, T("最大", "greatest")), lasting + most + abs(warming), key="fixing_moment_max")
        )
        found.append(
            doc.step("Mmin", of(name, T("最小", "least")), lasting + least - abs(warming), key="fixing_moment_min")
        )
    return found


def _balanced(doc: Chapter, model: Model, lines: Lines, load: PlaneLoad, dead: Dead, warm: State) -> list[Cell]:
    side, unit = model.bridge.geometry.side_span, model.code.units.force
    assert side is not None and lines.reactions is not None
    (end, pier), ((_, side_step), (_, step), _) = lines.reactions, lines.sampling.runs
    doc.note(
        T(
            "Md と Mt は中間支点のモーメント、η と F は反力の影響線（作業欄）の頂点と面積である。"
            "端支点の負の反力は浮き上がりで、その止め方は照査していない。",
            "Md and Mt are the moments at the pier. η and F are the peak and the area of a reaction's line, in the "
            "working area. A negative reaction at the end is uplift, whose restraint is not checked.",
        )
    )
    held = doc.quote(dead.moments[0], label=of(_PIER, MOMENT, DEAD)) / side
    warming = abs(doc.quote(warm.moments[0], label=of(_PIER, MOMENT, _WARM))) / side
    warming = doc.step("Vt", of(_VERTICAL, _WARM), warming, unit)

    def moving(
        name: T, symbol: str, loads: Loads, line: Sequence[Cell], positive: bool, key: str, excess: Expr | None = None
    ) -> Cell:
        """`excess` is what the sum of ordinates adds beyond the line's ends and changes of spacing."""
        area = lines.sampling.area(line, positive)
        top = doc.quote(
            doc.work(of(name, T("影響値", "ordinate", id="ordinate")), peak(line, positive), signed=True), "η"
        )
        size = doc.quote(
            doc.work(of(name, T("面積", "area", id="area")), area if excess is None else area - excess, M, signed=True),
            "F",
        )
        return doc.step(symbol, of(name, LIVE), loads.effect(top, size), unit, key=key)

    doc.subsection(_PIER)
    lasting = doc.step("Vd", of(_PIER, DEAD), dead.load * (model.span + side) / 2 - held, unit, key="reaction_dead")
    loads = load.for_shear_on(doc, model.code, (model.span + side) / 2, "v")
    most = moving(_PIER, "Vl", loads, pier, True, "reaction_live", (step - side_step) / 2)
    label = T("中間支点の最大の鉛直反力", "Greatest reaction of a pier")
    greatest = doc.step("Vmax", label, lasting + most + warming, key="reaction_total")
    doc.subsection(_END)
    lasting = doc.step("Vde", of(_END, DEAD), dead.load * side / 2 + held, unit, signed=True)
    loads = load.for_shear_on(doc, model.code, side, "e")
    most = moving(
        of(_END, T("正", "positive", id="positive")), "Ve1", loads, end, True, "end_reaction_live_max", side_step / 2
    )
    least = moving(of(_END, T("負", "negative", id="negative")), "Ve2", load.shear, end, False, "end_reaction_live_min")
    at_most, at_least = (
        T("端支点の最大の反力", "Greatest end reaction"),
        T("端支点の最小の反力（負は浮き上がり）", "Least end reaction; negative is uplift"),
    )
    return [
        greatest,
        doc.step("Vemax", at_most, lasting + most + warming, key="end_reaction_max"),
        doc.step("Vemin", at_least, lasting + least - warming, key="end_reaction_min"),
    ]
