"""The prestressing force, after friction, anchorage set, elastic shortening, creep, shrinkage and relaxation."""

from xlgen.calc import Cell, Chapter, Expr, Row, T, all_of, exp, is_blank, maximum, minimum, of, settled, sqrt, where
from xlgen.calc.units import CM, CM2, ONE
from xlgen_layouts.chapters.influence.algebra import PER_M
from xlgen_layouts.chapters.strip_loading import POINT
from xlgen_layouts.concrete.form import CLASS_NAMES, PLACES
from xlgen_layouts.concrete.prestress.girder import TENDONS, Girder, State, Station, Tendons

_USED = T("採用する応力度", "Stress used")


class LossesChapter:
    def __init__(self, doc: Chapter, girder: Girder) -> None:
        self.doc, self.girder, self.steel = doc, girder, girder.steel
        self.rules, self.units = girder.code.prestress, girder.code.units

    def write(self) -> Tendons:
        stations = self._stations()
        self.whole_area = self.doc.quote(
            stations[-1].area, "Apm", T("支間中央の PC鋼材の断面積", "Area of the tendons at midspan")
        )
        anchored = self._anchored(stations) if self.steel.slip is not None else None
        calculated, transfer = self._transfer(stations, anchored)
        self.doc.section(
            T(
                "クリープ、乾燥収縮とリラクセーション",
                "Creep, shrinkage and relaxation",
                id="creep_shrinkage_and_relaxation",
            )
        )
        self.doc.guide(
            T(
                "時間とともに生じる減少を引き、有効プレストレスを求める。",
                "The losses that come with time leave the effective prestress.",
            )
        )
        ratio = self.doc.step(
            "n", T("ヤング係数比", "Modular ratio"), self.rules.tendon_modulus / self.girder.given.moduli.girder
        )
        effective = {}
        for index, key in enumerate(self.girder.sections.full):
            with self.doc.table(
                of(CLASS_NAMES[key], T("有効プレストレス", "effective prestress", id="effective_prestress")), POINT
            ) as table:
                effective[key] = {
                    s.key: self._effective(table.row(s.name, not index), key, s, calculated[s.key], ratio)
                    for s in stations
                }
        return Tendons(stations, transfer, effective)

    def _stations(self) -> list[Station]:
        doc, steel, girder = self.doc, self.steel, self.girder
        doc.section(T("PC鋼材の配置", "Tendons", id="tendons"))
        doc.guide(
            T(
                "各着目点の PC鋼材の断面積と偏心量を求める。",
                "These are the tendons' area and eccentricity at each section.",
            )
        )
        doc.require(
            steel.proof <= steel.strength,
            T(
                "PC鋼材の降伏点が引張強さを超えます",
                "the tendons' yield stress exceeds their strength",
                id="the_tendons_yield_stress_exceeds_their_strength",
            ),
        )
        doc.require(
            maximum(steel.height, steel.end_height) < girder.bridge.shape.depth,
            T(
                "PC鋼材が桁の外にあります",
                "the tendons lie outside the girder",
                id="the_tendons_lie_outside_the_girder",
            ),
        )
        if steel.debonding:
            doc.note(
                T(
                    "PC鋼材は直線とし、全数が働く位置より外では桁端で付着している鋼材だけが働く。",
                    "The strands are straight. Short of where they all act, only those that are bonded at the ends "
                    "act.",
                )
            )
            doc.require(
                steel.debonding.count <= steel.count,
                T(
                    "桁端の本数が支間中央より多くなっています",
                    "the ends have more strands than midspan",
                    id="the_ends_have_more_strands_than_midspan",
                ),
            )
            others = steel.count - steel.debonding.count
            moment = settled((steel.count * steel.height - steel.debonding.count * steel.end_height), 6)
            doc.require(
                all_of(moment >= 0, moment <= others * girder.bridge.shape.depth),
                T(
                    "本数と図心から求めた、付着を切る鋼材の位置が桁の外になります",
                    "these counts and centroids put the debonded strands outside the girder",
                    id="these_counts_and_centroids_put_the_debonded_strands_outside_the_girder",
                ),
            )
            places = {"end": "end", "debond": "debond", "bonded": "debond", "mid": "mid"}
        else:
            doc.note(
                T(
                    "PC鋼材の図心は放物線とし、両端から緊張する。",
                    "The tendons' centroid is a parabola, and they are jacked from both ends.",
                )
            )
            doc.require(
                steel.height <= steel.end_height,
                T(
                    "支点の PC鋼材が支間中央より低くなっています",
                    "the tendons are lower at the supports than at midspan",
                    id="the_tendons_are_lower_at_the_supports_than_at_midspan",
                ),
            )
            self.sag = doc.step("f", T("放物線のサグ", "Sag of the parabola"), steel.end_height - steel.height)
            places = {place: place for place in ("end", "quarter", "mid")}
        weight = girder.code.materials.concrete_unit_weight * girder.alone.area
        self.weight = doc.step("w0", T("桁の自重", "Weight of the girder alone"), weight, self.units.line_load)
        with doc.table(
            T(
                "PC鋼材の位置と桁の自重",
                "Tendons, and the girder's own weight",
                id="tendons_and_the_girder_s_own_weight",
            ),
            POINT,
        ) as table:
            return [self._station(table.row(PLACES[key]), key, place) for key, place in places.items()]

    def _station(self, row: Row, key: str, place: str) -> Station:
        steel, alone, span, at = (
            self.steel,
            self.girder.alone,
            self.girder.bridge.span,
            self.girder.forces.positions[place],
        )
        count, slope = steel.count, None
        height: Expr = steel.height
        if steel.debonding and key in ("end", "debond"):
            count, height = steel.debonding.count, steel.end_height
        elif not steel.debonding and key != "mid":
            height += self.sag * (1 - 2 * at.near / span) ** 2
        area = row.step("Ap", of(TENDONS, T("断面積", "area")), count * steel.area, CM2)
        depth = row.step("dp", T("上縁から", "Below the top"), self.girder.bridge.shape.depth - height, CM)
        offset = row.step("ep", T("偏心量", "Eccentricity"), depth - alone.axis, signed=True)
        if not steel.debonding and key != "mid":
            slope = row.step("ψ", T("勾配", "Slope"), 4 * self.sag * (at.far - at.near) / span**2, ONE, decimals=5)
        share = row.step(
            "κ",
            T("鋼材位置の応力度の比", "Concrete stress per tendon stress"),
            area * (1 / alone.area + offset**2 / alone.inertia),
            ONE,
            decimals=5,
        )
        moment = row.step(
            "M0", T("自重の曲げモーメント", "Self-weight moment"), self.weight * at.near * at.far / 2, self.units.moment
        )
        return Station(key, place, area, depth, offset, slope, moment, share)

    def _anchored(self, stations: list[Station]) -> dict[str, Cell]:
        doc, rules, steel, span = self.doc, self.rules, self.steel, self.girder.bridge.span
        assert steel.slip is not None
        doc.section(T("摩擦とセット", "Friction and anchorage set", id="friction_and_anchorage_set"))
        doc.guide(
            T(
                "緊張端の応力度から、摩擦と定着具のセットによる減少を引く。",
                "Friction and the set of the anchorage reduce the stress from the jack.",
            )
        )
        doc.note(
            T(
                "放物線では角変化が長さに比例するので、緊張中の応力度は σpi·exp(-k·x) になる。"
                "セットで摩擦は逆向きに働き、応力度は σp0·exp(k·x) に下がる。2本の曲線の間の面積が Ep·Δl に等しい。ρs "
                "は、その影響が及ぶ点の exp(-k·x) で、その点は支間中央を越えない。",
                "A parabola turns in proportion to length, so jacking gives σpi·exp(-k·x). The set reverses the "
                "friction, and leaves σp0·exp(k·x). The area between the two curves is Ep·Δl. ρs is exp(-k·x) where "
                "the set dies out, or at midspan if it gets that far.",
            )
        )
        turning = rules.curvature_friction * 8 * self.sag / span**2
        decay = doc.step(
            "k", T("単位長さの摩擦", "Friction per length"), rules.wobble_friction + turning, PER_M, decimals=6
        )
        lost = doc.step(
            "σΔ",
            T("セットの項", "Term of the set"),
            decay * rules.tendon_modulus * steel.slip,
            self.units.stress,
            decimals=2,
        )
        reach = maximum(1 - sqrt(lost / steel.jacking), exp(-decay * span / 2))
        ratio = doc.step("ρs", T("セットが及ぶ点の比", "Ratio where the set ends"), reach, decimals=5)
        at_anchor = doc.step(
            "σp0",
            T("定着後の桁端の応力度", "Stress at the anchor, after the set"),
            ratio * (steel.jacking - lost / (1 - ratio)),
        )
        doc.require(
            at_anchor > 0,
            T(
                "セットで緊張力がすべて失われます",
                "the anchorage set takes all the prestress",
                id="the_anchorage_set_takes_all_the_prestress",
            ),
        )
        found = {}
        with doc.table(
            T("定着直後の PC鋼材の応力度", "Tendon stresses after anchoring", id="tendon_stresses_after_anchoring"),
            POINT,
        ) as table:
            for station in stations:
                row = table.row(station.name)
                x = row.quote(self.girder.forces.positions[station.place].near)
                pulled = row.step("σpf", T("摩擦の後", "After friction"), steel.jacking * exp(-decay * x))
                found[station.key] = row.step(
                    "σp1",
                    T("セットの後", "After the set"),
                    minimum(pulled, at_anchor * exp(decay * x)),
                    key="anchored_stresses",
                )
        return found

    def _transfer(
        self, stations: list[Station], anchored: dict[str, Cell] | None
    ) -> tuple[dict[str, Cell], dict[str, State]]:
        doc, rules, steel, girder = self.doc, self.rules, self.steel, self.girder
        doc.section(
            T(
                "弾性変形と導入直後のプレストレス",
                "Elastic shortening, and the force at transfer",
                id="elastic_shortening_and_the_force_at_transfer",
            )
        )
        doc.guide(
            T(
                "コンクリートの弾性短縮による減少を引く。",
                "The elastic shortening of the concrete reduces the stress further.",
            )
        )
        doc.note(
            T(
                "減少量は ni·(κ·σpt - σg) で、導入直後の応力度 σpt 自身によるので、σpt について解いた式を使う。"
                "有効プレストレス力 Pe0 を入力したときは、計算値に代えて、Pe0 を有効係数の目安で割った値を使う。",
                "The loss is ni·(κ·σpt - σg). It depends on the stress σpt after transfer, so the equation is solved "
                "for σpt. Where the effective force Pe0 is given, that force over the usual effectiveness replaces the "
                "calculated one.",
            )
        )
        modular = (
            (rules.post_tension_elastic_share if anchored else 1)
            * rules.tendon_modulus
            / girder.given.moduli.at_transfer
        )
        ratio = doc.step("ni", T("弾性変形の係数", "Factor of the elastic loss"), modular)
        kept = rules.post_tension_effectiveness if anchored else rules.pretension_effectiveness
        calculated, states = {}, {}
        with doc.table(
            T("導入直後のプレストレス", "Prestress at transfer", id="prestress_at_transfer"), POINT
        ) as table:
            for s in stations:
                row = table.row(s.name)
                relief = row.step(
                    "σg",
                    T("自重による鋼材位置の引張", "Concrete tension at tendons, self-weight"),
                    s.own_moment * s.eccentricity / girder.alone.inertia,
                    girder.stress,
                )
                before = anchored[s.key] if anchored else steel.jacking
                stress = row.step(
                    "σpt",
                    T("導入直後", "At transfer"),
                    (before + ratio * relief) / (1 + ratio * s.self_stress),
                    self.units.stress,
                    key="calculated_transfer_stresses",
                    signed=False,
                )
                row.step("Δσe", T("弾性変形の減少", "Elastic loss"), before - stress, signed=True)
                calculated[s.key] = stress
                used = row.step("σpt'", _USED, self._unless_given(stress, kept), self.units.stress)
                states[s.key] = State(
                    used,
                    row.step(
                        "Pt", T("プレストレス力", "Force"), used * s.area, self.units.force, key="transfer_forces"
                    ),
                )
        return calculated, states

    def _unless_given(self, calculated: Cell, kept: Cell | int = 1) -> Expr:
        given = self.steel.given_force
        return where(is_blank(given), calculated, given / (kept * self.whole_area))

    def _effective(self, row: Row, key: str, station: Station, initial: Cell, ratio: Cell) -> State:
        rules, girder, unit = self.rules, self.girder, self.units.stress
        moment, full, creep = station.moment(girder, key), girder.sections.full[key], rules.prestress_creep_factor
        tension = (
            moment.first * station.eccentricity / girder.alone.inertia
            + moment.superimposed * (station.depth - full.axis) / full.inertia
        )
        relief = row.step(
            "σdg",
            T("死荷重による鋼材位置の引張", "Concrete tension at tendons, dead load"),
            tension,
            girder.stress,
            signed=True,
        )
        concrete = row.step(
            "σcp",
            T("鋼材位置の圧縮", "Concrete compression at tendons"),
            station.self_stress * initial - relief,
            girder.stress,
        )
        free = ratio * creep * concrete + rules.tendon_modulus * rules.prestress_shrinkage
        slow = row.step(
            "Δσφ",
            T("クリープと乾燥収縮", "Creep and shrinkage"),
            free / (1 + ratio * station.self_stress * (1 + creep / 2)),
            unit,
        )
        relaxed = row.step("Δσr", T("リラクセーション", "Relaxation"), rules.relaxation * initial)
        stress = row.step(
            "σpe",
            T("有効応力度", "Effective"),
            initial - slow - relaxed,
            key=f"{key}_calculated_effective_stresses",
            signed=False,
        )
        used = row.step("σpe'", _USED, self._unless_given(stress), unit)
        return State(
            used,
            row.step(
                "Pe",
                T("有効プレストレス力", "Effective force"),
                used * station.area,
                self.units.force,
                key=f"{key}_effective_forces",
            ),
        )
