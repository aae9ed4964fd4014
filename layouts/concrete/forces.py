"""Dead and live moments and shears: of each girder, and at the sections that are checked."""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Const, Expr, Operand, Row, T, minimum, of, whole_part
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters.rating import Action, combined
from xlgen_layouts.chapters.strip_loading import POINT
from xlgen_layouts.chapters.transverse.shares import SUPERIMPOSED
from xlgen_layouts.codes import Code
from xlgen_layouts.concrete.conditions import Conditions
from xlgen_layouts.concrete.distribution import HOGGING, SAGGING, Shares, Taken
from xlgen_layouts.concrete.form import CLASS_NAMES, PLACES
from xlgen_layouts.concrete.inputs import Bridge
from xlgen_layouts.concrete.prestress.inputs import Prestress
from xlgen_layouts.concrete.sections import Sections
from xlgen_layouts.concrete.stiffness import CrossSection
from xlgen_layouts.concrete.traffic import MOMENT, SHEAR, Position, Traffic, UnitEffect
from xlgen_layouts.glossary import part_term, term


@dataclass(frozen=True)
class Weights:
    """What a girder carries before the deck acts as a plate."""

    spread: Cell
    cross_beam: Cell | None


@dataclass(frozen=True)
class Force:
    """A moment or a shear. Its parts have no factors, since each check combines them in its own way."""

    first: Cell
    superimposed: Cell
    dead: Cell
    live: Cell
    design: Cell
    """Dead and live load together, in the main combination."""


@dataclass(frozen=True)
class Forces:
    positions: dict[str, Position]
    weights: dict[str, Weights]
    moments: dict[str, dict[str, Force]]
    shears: dict[str, dict[str, Force]]
    """By class, then by place."""
    across: list[Action]
    """Sagging, and then hogging."""
    traffic: Traffic
    surplus_moments: dict[str, dict[str, Expr]]
    """What a prestressed class's lightest girder lacks of its dead moments."""


@dataclass(frozen=True)
class _UnitLoads:
    """The effect of a uniform load, of the cross beams, and of the live load."""

    area: Cell
    cross_beams: Cell | None
    live: UnitEffect


class ForcesChapter:
    def __init__(self, doc: Chapter, code: Code, bridge: Bridge, given: Conditions, cross: CrossSection | None) -> None:
        self.doc, self.code, self.bridge, self.given, self.cross = doc, code, bridge, given, cross

    def write(self, sections: Sections, shares: Shares) -> Forces:
        doc, form = self.doc, self.bridge.form
        self.weights = self._weights(sections)
        positions, for_moment, for_shear = self._positions()
        doc.section(T("単位幅あたりの活荷重断面力", "Live load per unit width", id="live_load_per_unit_width"))
        doc.guide(
            T(
                "幅 1 m の L荷重と車輪1列について断面力を求めておき、後で分担を掛ける。",
                "The effects of 1 m of roadway and of one line of wheels are found once, and later "
                "multiplied by the shares.",
            )
        )
        self.traffic = Traffic(doc, self.code, self.given.live, self.bridge.span, form.prestressed)
        moments, shears = (self._unit_loads(positions, dead, dead is for_moment) for dead in (for_moment, for_shear))
        centre = self._each_girder(shares, moments["mid"], shears.pop("support"))
        found: list[dict[str, dict[str, Force]]] = [{}, {}]
        for key, both in shares.by_class.items():
            doc.section(of(CLASS_NAMES[key], T("設計断面力", "design forces", id="design_forces")))
            doc.guide(
                T(
                    "照査する断面ごとに、死荷重と活荷重の断面力を合計する。",
                    "Dead and live effects are added at each section that is checked.",
                )
            )
            for by_class, share, loads, symbol in zip(found, both, (moments, shears), "MS", strict=True):
                subject, word = (MOMENT, "moments") if symbol == "M" else (SHEAR, "shears")
                with doc.table(of(CLASS_NAMES[key], subject), POINT) as table:
                    by_class[key] = {
                        place: self._force(
                            table.row(PLACES[place], False), symbol, key, share, unit, f"{key}_{{}}_{word}"
                        )
                        for place, unit in loads.items()
                    }
        across = self._across(shares.across, moments["mid"], centre) if shares.across else []
        surplus = {key: {at: load * own.area for at, own in moments.items()} for key, load in shares.surplus.items()}
        return Forces(positions, self.weights, found[0], found[1], across, self.traffic, surplus)

    def _weights(self, sections: Sections) -> dict[str, Weights]:
        doc, shape, beams, units = self.doc, self.bridge.shape, self.bridge.cross_beams, self.code.units
        concrete, found = self.code.materials.concrete_unit_weight, {}
        doc.section(self.bridge.form.first_stage)
        doc.guide(
            T("版として働く前から載っている荷重を求める。", "These loads are in place before the deck acts as a plate.")
        )
        doc.note(
            T(
                "桁、場所打ち部と中間横桁の重量は分配せず、各桁が受け持つ。",
                "Each girder carries its own weight, and that of the cast concrete and cross beams beside it.",
            )
            if self.bridge.form.count
            else T("版の自重は分配せず、各帯が受け持つ。", "Each strip carries its own weight.")
        )
        with doc.table(self.bridge.form.first_stage, self.bridge.form.member) as table:
            for key, full in sections.full.items():
                row = table.row(CLASS_NAMES[key])
                spread = row.step(
                    "w1", T("等分布荷重", "Uniform"), concrete * row.quote(full.concrete, "Aw"), units.line_load
                )
                point = None
                if beams:
                    face: Expr | None = sections.void
                    if face is None:
                        face = (beams.depth - shape["top_thickness"]).to(M) * (
                            self.given.spacing - shape["web_thickness"]
                        )
                    weight = concrete * beams.thickness.to(M) * face / (2 if key == "edge" else 1)
                    point = row.step("Q", T("横桁1本の重量", "One cross beam"), weight, units.force)
                found[key] = Weights(spread, point)
        return found

    def _positions(
        self,
    ) -> tuple[dict[str, Position], dict[str, tuple[Cell, Cell | None]], dict[str, tuple[Cell, Cell | None]]]:
        doc, bridge, span, steel = self.doc, self.bridge, self.bridge.span, self.bridge.steel
        doc.section(
            T(
                "着目点と影響線面積",
                "Sections and their influence areas",
                id="sections_and_unit_effects_of_the_dead_load",
            )
        )
        doc.guide(
            T(
                "照査する位置と、等分布荷重に対する影響線面積を求める。",
                "These are the places that are checked, and their influence areas for a uniform load.",
            )
        )
        if isinstance(steel, Prestress):
            middle = steel.debonding.length if steel.debonding else span / 4
        else:
            middle = steel.bend_length
        name = middle.label if isinstance(middle, Cell) else PLACES["quarter"]
        doc.require(
            bridge.shape.depth / 2 < middle,
            T(
                "{}が、支点から桁高の半分より近くにあります",
                "{}: it is within half the depth of the support",
                id="{} it_is_within_half_the_depth_of_the_support",
            ).format(name),
        )
        if isinstance(middle, Cell):
            doc.require(
                middle < span / 2,
                T("{}が支間中央を越えています", "{}: it lies beyond midspan", id="{} it_lies_beyond_midspan").format(
                    name
                ),
            )
        places = {
            "support": Const(0, M),
            "end": bridge.shape.depth / 2,
            bridge.form.middle_place: middle,
            "mid": span / 2,
        }
        positions, moments, shears = {}, {}, {}
        with doc.table(T("着目点", "Sections", id="sections"), POINT) as table:
            for place, at in places.items():
                row = table.row(PLACES[place], place != "support")
                near = row.step("x", T("支点からの距離", "From the support"), at, M, decimals=4)
                far = row.step("xr", T("他方の支点までの距離", "To the far support"), span - near, decimals=4)
                positions[place] = Position(PLACES[place], near, far)
                passed = self._cross_beams_passed(row, far)
                if place != "support":
                    moments[place] = self._dead_moment(row, near, far, passed)
                if place != "mid":
                    shears[place] = self._dead_shear(row, near, passed)
        return positions, moments, shears

    def _cross_beams_passed(self, row: Row, far: Cell) -> Cell | None:
        """One at the section itself counts as beyond it."""
        if self.cross is None or self.bridge.cross_beams is None:
            return None
        count = self.bridge.cross_beams.count
        beyond = minimum(whole_part(far / self.cross.spacing), count)
        return row.step("mq", T("手前の横桁の数", "Cross beams passed"), count - beyond, decimals=0)

    def _dead_moment(self, row: Row, near: Cell, far: Cell, passed: Cell | None) -> tuple[Cell, Cell | None]:
        area = row.step("FM", of(MOMENT, part_term("influence_area")), near * far / 2, M2)
        if passed is None or self.cross is None or self.bridge.cross_beams is None:
            return area, None
        value = (self.bridge.cross_beams.count / 2 - passed) * near + self.cross.spacing * passed * (passed + 1) / 2
        return area, row.step("ηM", of(MOMENT, T("横桁の影響値", "cross beams")), value, M)

    def _dead_shear(self, row: Row, near: Cell, passed: Cell | None) -> tuple[Cell, Cell | None]:
        area = row.step("FS", of(SHEAR, part_term("influence_area")), self.bridge.span / 2 - near, M)
        if passed is None or self.bridge.cross_beams is None:
            return area, None
        return area, row.step(
            "ηS", of(SHEAR, T("横桁の影響値", "cross beams")), self.bridge.cross_beams.count / 2 - passed
        )

    def _unit_loads(
        self, positions: dict[str, Position], dead: dict[str, tuple[Cell, Cell | None]], of_moment: bool
    ) -> dict[str, _UnitLoads]:
        live = self.traffic.unit_effects(self.doc, [positions[place] for place in dead], of_moment)
        return {place: _UnitLoads(*own, effect) for (place, own), effect in zip(dead.items(), live, strict=True)}

    def _each_girder(self, shares: Shares, moment: _UnitLoads, shear: _UnitLoads) -> Force:
        """Returns the moment of the member nearest the centre."""
        doc, members, found = self.doc, self.bridge.form.members, {}
        doc.section(
            T("各桁の断面力", "Forces in each girder", id="forces_in_each_girder")
            if self.given.count is not None
            else T("各帯の断面力", "Forces in each strip", id="forces_in_each_strip")
        )
        doc.guide(T("幅員方向の位置による断面力の違いを示す。", "This shows how the forces vary across the deck."))
        doc.note(
            T(
                "支点のせん断力は、分担の大きい方による値で、端横桁と支点の外の重量を含まない。反力の合計には使えない。"
                "",
                "A shear at the support takes the greater share, and omits the end cross beams and all beyond the "
                "supports. These shears do not add up to the reaction.",
            )
        )
        cases = (
            ("M", "moment", moment, T("支間中央の曲げモーメント", "Moment at midspan", id="moment_at_midspan")),
            ("S", "shear", shear, T("支点のせん断力", "Shear at the support", id="shear_at_the_support")),
        )
        for at, (symbol, word, loads, title) in enumerate(cases):
            with doc.table(title, self.bridge.form.member) as table:
                for member, both in zip(members, shares.each, strict=True):
                    row = table.row(member.label)
                    found[symbol] = self._force(row, symbol, member.design_class, both[at], loads, f"each_{{}}_{word}")
        return found["M"]

    def _force(self, row: Row, symbol: str, owner: str, share: Taken, loads: _UnitLoads, key: str) -> Force:
        unit, weights = self.code.units.moment if symbol == "M" else self.code.units.force, self.weights[owner]
        value = weights.spread * loads.area
        if weights.cross_beam is not None and loads.cross_beams is not None:
            value += weights.cross_beam * loads.cross_beams
        first = row.step(f"{symbol}1", self.bridge.form.first_stage, value, unit)
        later = row.step(f"{symbol}2", SUPERIMPOSED, share.superimposed * loads.area, unit)
        dead = row.step(f"{symbol}d", term("dead_load"), first + later, key=key.format("dead"))
        live = self.traffic.on_girder(row, symbol, share, loads.live, unit, key, parts=key.startswith(owner))
        design = row.step(symbol, T("合計", "Total"), self.code.combinations.main.effect(dead=dead, live=live))
        return Force(first, later, dead, live, design)

    def _across(self, shares: list[Taken], loads: _UnitLoads, centre: Force) -> list[Action]:
        doc, span, unit = self.doc, self.bridge.span, self.code.units.moment
        doc.section(T("横方向の曲げモーメント", "Transverse moment", id="transverse_moment"))
        doc.guide(
            T(
                "荷重の分配に伴って幅員中央に生じる、橋軸直角方向の曲げを求める。",
                "Sharing the load bends the deck across its width, most at the centre.",
            )
        )
        doc.note(
            T(
                "影響線 μ を持つ仮想の梁の支間中央の曲げモーメントを求め、同じ値を与える正弦半波の荷重に置き換える。"
                "その振幅は π²·M/L² で、幅員中央の単位長さの曲げモーメントはその B/2 倍になる。値は絶対値で表す。",
                "A beam with the line μ would have these moments at midspan. The half sine that gives a moment M has "
                "the amplitude π²·M/L², and B/2 times that is the moment per length at the centre of the deck. All are "
                "magnitudes.",
            )
        )
        length: Operand = self.cross.spacing if self.cross else Const(1, M)
        label = (
            T("横桁1本への換算係数", "Factor to one cross beam")
            if self.cross
            else T("長さ 1 m への換算係数", "Factor to 1 m of slab")
        )
        factor = doc.step("ky", label, PI**2 * self.given.plate_width * length / (2 * span**2), decimals=5)
        coupled = None if self.bridge.form.prestressed else self._by_poisson(centre)
        found = []
        with doc.table(
            T("横方向の曲げモーメント", "Transverse moments", id="transverse_moments"),
            T("向き", "Sense"),
            key_per_row=True,
        ) as table:
            for share, name, key in zip(
                shares, (SAGGING, HOGGING), ("transverse_moment", "transverse_hogging_moment"), strict=False
            ):
                row = table.row(name)
                dead: Expr = factor * row.step("M2", SUPERIMPOSED, share.superimposed * loads.area, unit)
                live: Expr = factor * self.traffic.on_girder(row, "M", share, loads.live, unit, None)
                if coupled:
                    dead, live = dead + coupled[0], live + coupled[1]
                dead = row.step("Myd", T("死荷重による", "From dead load"), dead, unit, signed=False)
                live = row.step("Myl", T("活荷重による", "From live load"), live, unit)
                label = T("設計曲げモーメント", "Design moment")
                found.append(combined(row, self.code.combinations.main, "My", label, dead, live, key))
        return found

    def _by_poisson(self, centre: Force) -> tuple[Cell, Cell]:
        doc, ratio = self.doc, self.code.concrete_bridge.poisson_ratio
        doc.note(
            T(
                "版の解はポアソン比を 0 としているので、幅員中央の橋軸方向の曲げモーメントにポアソン比を掛けて加える。",
                "The plate's solution has no Poisson's ratio, so that share of the centre strip's moment is added.",
            )
        )
        doc.show(centre.dead, centre.live)
        return (
            doc.step("Mνd", T("死荷重による分", "From dead load"), ratio * centre.dead),
            doc.step("Mνl", T("活荷重による分", "From live load"), ratio * centre.live),
        )
