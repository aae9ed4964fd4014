"""A small book in which nearly everything applies under a condition, with its solver and its design."""

import numpy as np

from xlgen.calc import (
    About,
    Choice,
    Const,
    Document,
    Field,
    Figure,
    Number,
    Series,
    T,
    as_text,
    inverse,
    is_given,
    item_at,
    joined,
    maximum,
    position_of,
    product,
    sqrt,
    value_or,
    where,
)
from xlgen.calc.units import CM3, KN, KN_M, KN_PER_M, MM, N_PER_MM2, TF, M
from xlgen.design import Menu, Part, Scheme
from xlgen.names import BookType
from xlgen.solution import NOT_APPLICABLE, Solution
from xlgen_layouts.chapters.rating import linear_factor, rate

TITLE = T("桟橋", "Gangway")
GANGWAY = BookType("GANGWAY", TITLE, "gangway:lay_out", "gangway:solve", design="gangway:scheme")
WHEELS = [f"P{number}" for number in range(1, 5)]
BEAM = (
    Field("span", T("支間長", "Span"), "L", Number(2, 10), M, 4),
    Field("depth", T("桁高", "Depth"), "h", Number(50, 600), MM, 200),
    Field("weight", T("死荷重", "Dead load"), "w", Number(0.1, 10), KN_PER_M, 1),
    Field("allowable", T("許容応力度", "Allowable stress"), "σa", Number(5, 30), N_PER_MM2, 12),
    Field("footway_width", T("歩道幅", "Footway width"), "bf", Number(0, 3), M, 0),
    Field("railing_height", T("高欄の高さ", "Railing height"), "hr", Number(0.5, 1.5), M, optional=True),
    Field("ends", T("支点", "Ends"), "", Choice(("FREE", "FIXED")), default="FREE"),
)
WHEEL = (
    Field("loads", T("輪荷重", "Load"), "P", Number(0.1, 20), KN),
    Field("places", T("位置", "Place"), "a", Number(0.1, 10), M),
)
CROWD = 3.5


def lay_out(name):
    defaults = {"wheel_loads": [3, 2], "wheel_places": [1, 2.5]}
    doc = Document(name, About(TITLE, TITLE, [], [], T("せん断", "shear")), defaults)
    doc.inputs.group(T("寸法と荷重", "Size and load"))
    span, depth, weight, allowable, width, height, ends = map(doc.inputs.add, BEAM)
    wheels = doc.inputs.lists(T("車輪", "Wheel"), "wheel", WHEELS, WHEEL, least=0)

    chapter = doc.chapter(T("歩道", "Footway"))
    footway = chapter.condition(T("歩道あり", "there is a footway"), width > 0)
    with chapter.only_if(footway):
        crowd = chapter.step("q", T("群集荷重", "Crowd"), Const(CROWD, KN_PER_M / M) * width, KN_PER_M, key="crowd")
        slenderness = chapter.step("λ", T("支間と幅の比", "Span to width"), sqrt(span / width), key="slenderness")
        force = chapter.step("Q", T("群集の総重量", "Whole crowd"), crowd * span, TF, key="crowd_weight")
        chapter.remark(joined(T("歩道の細長さ ", "Slenderness of the footway "), as_text(slenderness)))
        chapter.require(width <= span, T("歩道が支間より広い", "the footway is wider than the span"))
        limit = chapter.step("Qa", T("ブラケットの耐力", "Bracket capacity"), Const(5, TF))
        rate(chapter, chapter.check("bracket", T("ブラケット", "Bracket"), force <= limit), limit / force)
        railing = chapter.condition(T("高欄あり", "there is a railing"), is_given(height))
        with chapter.only_if(railing):
            thrust = chapter.step("Mr", T("高欄の曲げ", "Railing moment"), Const(0.7, KN) * height, KN_M)
            chapter.check("railing", T("高欄", "Railing"), thrust <= Const(1, KN_M))
    chapter.mark_as_deck()
    doc.highlights.append(force)

    chapter = doc.chapter(T("桁", "Beam"))
    used, moments = [], []
    with chapter.table(T("支間中央の曲げ", "Moments at midspan"), T("車輪", "Wheel")) as table:
        for wheel, (load, place) in zip(WHEELS, wheels, strict=True):
            used.append(chapter.condition(T(f"{wheel} あり", f"{wheel} is given"), is_given(load)))
            with chapter.only_if(used[-1]):
                chapter.require(place < span, T(f"{wheel} が桁の外にある", f"{wheel} is off the beam"))
            row = table.row(wheel, only_if=used[-1])
            lever = row.step("η", T("縦距", "Ordinate"), where(place <= span / 2, place / 2, (span - place) / 2), M)
            moments.append(row.step("Mp", T("曲げ", "Moment"), load * lever, KN_M, key="wheel_moments"))
            row.check(f"wheel_{wheel.lower()}", wheel, moments[-1] <= Const(8, KN_M))
        wheels_moment = table.total("Mp")
        greatest = table.greatest("Mp", otherwise=0)
    chapter.work("Greatest", greatest, key="greatest_wheel_moment")
    with chapter.only_if(used[0]):
        places = chapter.column("a", "Places", WHEELS, [where(c, p, 0) for c, (_, p) in zip(used, wheels, strict=True)])
        chapter.work("Worst place", item_at(places, position_of(greatest, moments)), key="worst_place")
    live = chapter.step("Ml", T("活荷重の曲げ", "Live moment"), wheels_moment + value_or(crowd, 0) * span**2 / 8, KN_M)
    dead = chapter.step("Md", T("死荷重の曲げ", "Dead moment"), weight * span**2 / 8, KN_M)
    modulus = chapter.step("Z", T("断面係数", "Section modulus"), Const(150, MM) * depth**2 / 6, CM3)
    capacity = chapter.step("Ma", T("抵抗モーメント", "Capacity"), allowable * modulus, KN_M)
    with chapter.only_if(chapter.condition(T("単純支持", "the ends are free"), ends.equals("FREE"))):
        moment = chapter.step("M", T("設計モーメント", "Design moment"), dead + live, KN_M)
        rate(
            chapter,
            chapter.check("bending", T("曲げ", "Bending"), moment <= capacity),
            linear_factor(capacity, dead, live),
        )
    with chapter.only_if(chapter.condition(T("両端固定", "the ends are fixed"), ends.equals("FIXED"))):
        _fixed_ends(chapter, span, weight, capacity)

    outline = Series("beam", [(0, 0.1), (1, 0.1)], measure=("L", span))
    walk = Series(
        "footway", [(0, 0.1), (0, 0.1 + 0.05 / slenderness)], labels=["", "bf"], measure=("bf", width), only_if=footway
    )
    chapter.figure(Figure(T("側面図", "Elevation"), [outline, walk], 8, (-0.1, 1.1)))
    return doc


def _fixed_ends(chapter, span, weight, capacity):
    names = ["A", "B"]
    rows = [[span / 3, span / 6], [span / 6, span / 3]]
    flexibility = chapter.matrix("F", T("たわみ角", "Flexibility"), (names, names), rows, M, explain=[(0, 0)])
    unit = (KN_M * M).named("kN·m²")
    free = chapter.matrix("θ", T("荷重項", "Load terms"), (names, ["w"]), [[weight * span**3 / 24]] * 2, unit)
    stiffness = inverse(chapter, "K", T("逆行列", "Inverse"), flexibility, (M**-1).named("1/m"))
    ends = product(chapter, "X", T("端モーメント", "End moments"), stiffness, free, KN_M, key="end_moments")
    moment = chapter.step("Me", T("端モーメント", "End moment"), maximum(ends[0, 0], ends[1, 0]), KN_M)
    chapter.check("fixing", T("固定端", "Fixed end"), moment <= capacity)


def solve(_type, _count, _edition, inputs):
    solution = Solution()
    span = inputs["span"]
    crowd = CROWD * inputs["footway_width"]
    _solve_footway(solution, inputs, crowd)

    moments, places = [], []
    for wheel, load, place in zip(WHEELS, inputs["wheel_loads"], inputs["wheel_places"], strict=True):
        if load is None:
            solution.inapplicable_checks.add(f"wheel_{wheel.lower()}")
            continue
        moments.append(load * (1 - place / span) * span / 2 - load * max(span / 2 - place, 0))
        places.append(place)
        solution.checks[f"wheel_{wheel.lower()}"] = moments[-1], 8
    solution.results["wheel_moments"] = moments + [NOT_APPLICABLE] * (len(WHEELS) - len(moments))
    solution.results["greatest_wheel_moment"] = max(moments, default=0)
    solution.results["worst_place"] = places[np.argmax(moments)] if moments else NOT_APPLICABLE

    capacity = inputs["allowable"] * 25 * inputs["depth"] ** 2 / 1e6
    if inputs["ends"] == "FIXED":
        solution.results["end_moments"] = [[inputs["weight"] * span**2 / 12]] * 2
        solution.checks["fixing"] = inputs["weight"] * span**2 / 12, capacity
        solution.inapplicable_checks.add("bending")
        return solution
    dead = inputs["weight"] * span**2 / 8
    live = sum(moments) + crowd * span**2 / 8
    solution.results["end_moments"] = NOT_APPLICABLE
    solution.checks["bending"] = dead + live, capacity
    solution.inapplicable_checks.add("fixing")
    if live:
        solution.live_load_factors["bending"] = max(capacity - dead, 0) / live
    return solution


def _solve_footway(solution, inputs, crowd):
    solution.deck_checks = {"bracket", "railing"}
    if not crowd:
        solution.results |= dict.fromkeys(("crowd", "slenderness", "crowd_weight"), NOT_APPLICABLE)
        solution.inapplicable_checks |= {"bracket", "railing"}
        return
    force = crowd * inputs["span"] / 9.80665
    slenderness = (inputs["span"] / inputs["footway_width"]) ** 0.5
    solution.results |= {"crowd": crowd, "slenderness": slenderness, "crowd_weight": force}
    solution.checks["bracket"] = force, 5
    solution.live_load_factors["bracket"] = 5 / force
    if inputs["railing_height"] is None:
        solution.inapplicable_checks.add("railing")
    else:
        solution.checks["railing"] = 0.7 * inputs["railing_height"], 1


def scheme(_name):
    depths = Menu({"depth": depth} for depth in range(50, 601, 10))
    return Scheme(
        outlines=lambda draft: [draft],
        steps=[Part(lambda _: depths, checks="bending|fixing")],
        main_sizes="span|depth",
        main_checks="bending|fixing",
        usual="span|weight|allowable|footway_width|railing_height|ends|wheel_.*",
    )
