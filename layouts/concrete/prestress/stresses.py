"""Stresses in the concrete: at transfer, under dead load and in service."""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Check, Const, Row, Steps, T, Words, choose, maximum, minimum, of
from xlgen.calc.units import CM2, CM3, CM4
from xlgen_layouts.chapters.rating import linear_factor, rate, under_live_load
from xlgen_layouts.chapters.strip_loading import POINT
from xlgen_layouts.concrete.form import CLASS_NAMES
from xlgen_layouts.concrete.prestress.design_stresses import design_quote, design_sum
from xlgen_layouts.concrete.prestress.girder import Girder, Station, Tendons
from xlgen_layouts.concrete.sections import AXIS, INERTIA
from xlgen_layouts.glossary import term

TOP, BOTTOM = T("上縁", "top"), T("下縁", "bottom")
TRANSFER, _DEAD, SERVICE = T("導入直後", "at transfer"), T("死荷重時", "dead load"), T("設計荷重時", "in service")
_TOP_PULLED, _TOP_PUSHED = T("上縁の引張", "top tension"), T("上縁の圧縮", "top compression")
_BOTTOM_PULLED, _BOTTOM_PUSHED = T("下縁の引張", "bottom tension"), T("下縁の圧縮", "bottom compression")
_PRESTRESS, LIMIT = T("プレストレス", "Prestress"), T("許容値", "Limit")
_FIBRE = term("fibre_stress")
_AT_TOP, _AT_BOTTOM = T("上縁の応力度", "top stress"), T("下縁の応力度", "bottom stress")
_NO_TENSION = " ≧0"


@dataclass(frozen=True)
class _Fibres:
    """The parts of the stress at one station: at the top, and then at the bottom.

    None has a factor, and those of loads are magnitudes.
    """

    prestress: tuple[Cell, Cell]
    dead: tuple[Cell, Cell]
    live: tuple[Cell, Cell]
    at_rest: tuple[Cell, Cell]
    in_service: tuple[Cell, Cell]


@dataclass(frozen=True)
class _AtTransfer:
    """The same just after transfer."""

    prestress: tuple[Cell, Cell]
    self_weight: tuple[Cell, Cell]
    total: tuple[Cell, Cell]


@dataclass(frozen=True)
class _Resisting:
    """What the prestress acts on."""

    area: Cell
    eccentricity: Cell
    moduli: tuple[Cell, Cell]


def check_label(*parts: Words) -> T:
    return T(" ".join("{}" for _ in parts), "{}: " + ", ".join("{}" for _ in parts[1:])).format(*parts)


class StressChapter:
    def __init__(self, doc: Chapter, girder: Girder, tendons: Tendons) -> None:
        self.doc, self.girder, self.tendons = doc, girder, tendons
        self.rules, self.unit = girder.code.prestress, girder.stress

    def write(self) -> None:
        doc, alone = self.doc, self.girder.alone
        self._allowables()
        doc.section(T("導入直後の応力度", "At transfer", id="at_transfer"))
        doc.guide(
            T(
                "導入直後のプレストレスと自重による縁応力度を合成する。",
                "The prestress just after transfer and the self-weight give the fibre stresses.",
            )
        )
        self.moduli = self._moduli(doc, "0", alone.inertia, alone.axis)
        self._transfer()
        doc.summarise(own_table=True)
        for index, key in enumerate(self.girder.sections.full):
            self._in_use(key, explain=not index)
            doc.summarise(CLASS_NAMES[key])

    def _allowables(self) -> None:
        doc, rules, concrete = self.doc, self.rules, self.girder.steel.concrete
        doc.section(T("許容応力度", "Allowable stresses", id="allowable_stresses"))
        doc.guide(
            T(
                "設計基準強度から、各段階の許容応力度を決める。",
                "The specified strength sets the allowable stresses of each stage.",
            )
        )
        doc.note(
            T(
                "合成応力度は圧縮を正とする。許容引張応力度は 0 のことがあるので、引張の照査の比は、"
                "その縁を引っ張る応力度を、その縁を圧縮する応力度と許容引張応力度の和で割った値とする。"
                "活荷重倍率は、死荷重時の合成応力度から許容値までの余裕を、活荷重による応力度で割った値である。",
                "Compression is positive. An allowable tension may be 0, so the ratio of a check of tension is what "
                "stretches a fibre, over what compresses it plus the allowable tension. A live-load factor is the "
                "margin from the stress under dead load to its limit, over the stress from live load.",
            )
        )
        solid = self.girder.bridge.form.kind == "JISBX"
        early = rules.solid_transfer_compression if solid else rules.transfer_compression
        late = rules.solid_service_compression if solid else rules.service_compression
        by_grade = doc.step(
            "σcg",
            T("設計基準強度による導入直後の値", "At transfer, by the final strength"),
            early(concrete.girder),
            self.unit,
        )
        young = minimum(by_grade, concrete.at_transfer / rules.transfer_strength_divisor)
        self.at_transfer = doc.step("σcat", T("導入直後の許容圧縮応力度", "Compression at transfer"), young, self.unit)
        self.in_service = doc.step(
            "σca", T("設計荷重時の許容曲げ圧縮応力度", "Compression in service"), late(concrete.girder), self.unit
        )
        self.tension = doc.step(
            "σtat",
            T("導入直後の許容引張応力度", "Tension at transfer"),
            rules.bending_tension(concrete.girder),
            self.unit,
        )
        doc.show(concrete.kind)
        allowed = choose(concrete.kind, {("FULL",): 0, ("PARTIAL",): self.tension})
        self.service_tension = doc.step(
            "σta", T("設計荷重時の許容引張応力度", "Tension in service"), allowed, self.unit
        )
        self.least_at_transfer = doc.work(
            T("導入直後の下限", "Least at transfer", id="least_at_transfer"), -self.tension
        )
        self.least_in_service = doc.work(
            T("設計荷重時の下限", "Least in service", id="least_in_service"), -self.service_tension
        )

    def _moduli(self, steps: Steps, mark: str, inertia: Cell, axis: Cell) -> tuple[Cell, Cell]:
        label, depth = T("断面係数", "Section modulus"), self.girder.bridge.shape.depth
        return (
            steps.step(f"Zt{mark}", of(label, TOP), inertia / axis, CM3, decimals=0),
            steps.step(f"Zb{mark}", of(label, BOTTOM), inertia / (depth.to(axis.unit) - axis), CM3, decimals=0),
        )

    def _prestress(self, row: Row, force: Cell, section: _Resisting) -> tuple[Cell, Cell]:
        axial, offset, (top, bottom) = 1 / section.area, section.eccentricity, section.moduli
        return (
            row.step("σcPt", of(_PRESTRESS, TOP), force * (axial - offset / top), self.unit, signed=True),
            row.step("σcPb", of(_PRESTRESS, BOTTOM), force * (axial + offset / bottom), self.unit, signed=True),
        )

    def _gross(self, station: Station) -> _Resisting:
        return _Resisting(self.girder.alone.area, station.eccentricity, self.moduli)

    def _at_transfer(self) -> list[_Resisting]:
        doc, steel, alone, stations = self.doc, self.girder.steel, self.girder.alone, self.tendons.stations
        if steel.duct is None:
            return [self._gross(station) for station in stations]
        doc.note(
            T(
                "グラウトの前なので、シースの孔を除いた純断面を使う。",
                "The ducts are not yet grouted, so the section is net of their holes.",
            )
        )
        holes = doc.step("Ah", T("シースの孔の面積", "Area of the holes"), steel.count * PI * steel.duct**2 / 4, CM2)
        doc.require(
            5 * holes < alone.area,
            T(
                "シースの孔が桁の断面積の 1/5 以上です",
                "the ducts take a fifth of the girder or more",
                id="the_ducts_take_a_fifth_of_the_girder_or_more",
            ),
        )
        area, found = doc.step("An", T("純断面積", "Net area"), alone.area - holes), []
        with doc.table(T("純断面", "Net sections", id="net_sections"), POINT) as table:
            for station in stations:
                row = table.row(station.name)
                offset = row.step("en", T("偏心量", "Eccentricity"), station.eccentricity * alone.area / area)
                axis = row.step("yn", AXIS, station.depth - offset, signed=False)
                inertia = row.step(
                    "In", INERTIA, alone.inertia - holes * station.eccentricity * offset, CM4, signed=False
                )
                doc.require(
                    inertia > 0,
                    of(
                        station.name,
                        T(
                            "シースの孔が断面に収まりません",
                            "the ducts do not fit in the section",
                            id="the_ducts_do_not_fit_in_the_section",
                        ),
                    ),
                )
                found.append(_Resisting(area, offset, self._moduli(row, "n", inertia, axis)))
        return found

    def _sums(
        self, row: Row, mark: str, name: Words, start: tuple[Cell, Cell], load: tuple[Cell, Cell], key: str
    ) -> tuple[Cell, Cell]:
        return (
            row.step(f"σt{mark}", of(name, TOP), start[0] + load[0], key=f"{key}_top_stresses", signed=True),
            row.step(f"σb{mark}", of(name, BOTTOM), start[1] - load[1], key=f"{key}_bottom_stresses", signed=True),
        )

    def _transfer(self) -> None:
        doc, stations, sections, found = self.doc, self.tendons.stations, self._at_transfer(), []
        with doc.table(T("導入直後の応力度", "Stresses at transfer", id="stresses_at_transfer"), POINT) as table:
            for s, section in zip(stations, sections, strict=True):
                row, name = table.row(s.name), T("自重", "Self-weight")
                prestress = self._prestress(row, self.tendons.transfer[s.key].force, section)
                top, bottom = (
                    row.step(f"σ0{mark}", of(name, side), s.own_moment / modulus, self.unit)
                    for mark, side, modulus in zip("tb", (TOP, BOTTOM), section.moduli, strict=True)
                )
                total = self._sums(row, "", _FIBRE, prestress, (top, bottom), "transfer")
                found.append(_AtTransfer(prestress, (top, bottom), total))
        with doc.table(T("導入直後の照査", "Checks at transfer", id="checks_at_transfer"), POINT) as table:
            for station, fibres in zip(stations, found, strict=True):
                self._check_transfer(table.row(station.name), station, fibres)

    def _check_transfer(self, row: Row, station: Station, fibres: _AtTransfer) -> None:
        erection = self.girder.code.combinations["erection"]
        prefix = f"{station.key}_transfer"
        owner = station.name, TRANSFER
        with self.doc.working():
            pull = row.step("σ1", _TOP_PULLED, maximum(-erection.effect(prestress=fibres.prestress[0]), 0))
            hold = row.step("σ1a", LIMIT, erection.effect(dead=fibres.self_weight[0]) + self.tension)
        top = design_sum(row, erection, fibres.total[0], prestress=fibres.prestress[0], dead=fibres.self_weight[0])
        top = row.quote(top, "σct", of(_FIBRE, TOP))
        least = row.quote(self.least_at_transfer, "-σtat", LIMIT)
        check = row.check(f"{prefix}_top", check_label(*owner, _TOP_PULLED), pull <= hold)
        check.show_as(top, at_least=least, label=check_label(*owner, _AT_TOP))
        bottom = design_sum(row, erection, fibres.total[1], prestress=fibres.prestress[1], dead=-fibres.self_weight[1])
        bottom = row.quote(bottom, "σcb", of(_FIBRE, BOTTOM))
        self._compression(row, f"{prefix}_bottom", check_label(*owner, _BOTTOM_PUSHED), bottom, self.at_transfer)

    def _compression(self, row: Row, key: str, label: T, stress: Cell, allowable: Cell) -> Check:
        """A fibre that is in tension has the ratio 0."""
        with self.doc.working():
            push = row.step("σ2", T("圧縮応力度", "Compression"), maximum(stress, 0))
        limit = row.quote(allowable, label=LIMIT)
        check = row.check(key, label, push <= limit)
        check.show_as(stress, at_most=limit)
        return check

    def _in_use(self, key: str, explain: bool) -> None:
        doc, name, full, stations = self.doc, CLASS_NAMES[key], self.girder.sections.full[key], self.tendons.stations
        doc.section(
            of(
                name,
                T(
                    "死荷重時と設計荷重時の応力度",
                    "under dead load and in service",
                    id="under_dead_load_and_in_service",
                ),
            )
        )
        doc.guide(
            T(
                "有効プレストレス、死荷重と活荷重の縁応力度を合成する。比の分子と分母は作業欄にある。",
                "The effective prestress and the loads give the fibre stresses. The working area has the "
                "two sides of each ratio.",
            )
        )
        doc.show(full.inertia, full.axis)
        moduli = self._moduli(doc, "", full.inertia, full.axis)
        with doc.table(of(name, T("縁応力度", "fibre stresses", id="fibre_stresses")), POINT) as table:
            fibres = {s.key: self._fibres(table.row(s.name, explain), key, s, moduli) for s in stations}
        with doc.table(
            of(name, T("死荷重時の照査", "checks under dead load", id="checks_under_dead_load")), POINT
        ) as table:
            for s in stations:
                self._at_rest(table.row(s.name, explain), key, s, fibres[s.key], moduli)
        with doc.table(of(name, T("設計荷重時の照査", "checks in service", id="checks_in_service")), POINT) as table:
            for s in stations:
                self._in_service(table.row(s.name, explain), key, s, fibres[s.key])

    def _fibres(self, row: Row, key: str, station: Station, moduli: tuple[Cell, Cell]) -> _Fibres:
        moment, sides = (
            station.moment(self.girder, key),
            list(zip("tb", (TOP, BOTTOM), self.moduli, moduli, strict=True)),
        )
        prestress = self._prestress(row, self.tendons.effective[key][station.key].force, self._gross(station))
        dead_top, dead_bottom = (
            row.step(
                f"σD{mark}",
                of(T("死荷重による", "From dead load"), side),
                moment.first / alone + moment.superimposed / full,
                self.unit,
                signed=False,
            )
            for mark, side, alone, full in sides
        )
        live_top, live_bottom = (
            row.step(f"σL{mark}", of(T("活荷重による", "From live load"), side), moment.live / full, self.unit)
            for mark, side, _, full in sides
        )
        dead, live = (dead_top, dead_bottom), (live_top, live_bottom)
        at_rest = self._sums(row, "D", T("死荷重時の合成応力度", "Combined, dead load"), prestress, dead, f"{key}_dead")
        return _Fibres(
            prestress,
            dead,
            live,
            at_rest,
            self._sums(row, "S", T("設計荷重時の合成応力度", "Combined, in service"), at_rest, live, f"{key}_service"),
        )

    def _at_rest(self, row: Row, key: str, station: Station, fibres: _Fibres, moduli: tuple[Cell, Cell]) -> None:
        prefix, owner = f"{key}_{station.key}_dead", (CLASS_NAMES[key], station.name, _DEAD)
        surplus = self.girder.forces.surplus_moments[key][station.place]
        label = T("最も軽い桁とのモーメントの差", "Moment that the lightest girder lacks")
        permanent = self.girder.code.combinations["permanent"]
        unit = self.girder.code.units.moment
        lacking = row.step("ΔM2", label, permanent.effect(dead=surplus), unit, signed=False, absent_at_zero=True)
        no_tension = Const(0, self.unit)
        with self.doc.working():
            pulled = -permanent.effect(prestress=fibres.prestress[0]) + lacking / moduli[0]
            pull = row.step("σ1", _TOP_PULLED, maximum(pulled, 0), self.unit)
            hold = design_quote(row, permanent, "dead", fibres.dead[0], LIMIT)
        top = design_sum(row, permanent, fibres.at_rest[0], prestress=fibres.prestress[0], dead=fibres.dead[0])
        top = row.step("σct", of(_FIBRE, TOP) + _NO_TENSION, top - lacking / moduli[0], self.unit, signed=True)
        check = row.check(f"{prefix}_top", check_label(*owner, _TOP_PULLED), pull <= hold)
        check.show_as(top, at_least=no_tension, label=check_label(*owner, _AT_TOP))

        bottom = design_sum(row, permanent, fibres.at_rest[1], prestress=fibres.prestress[1], dead=-fibres.dead[1])
        label = of(_FIBRE, T("最も軽い桁の下縁", "bottom, lightest girder"))
        lightest = row.step("σcb'", label, bottom + lacking / moduli[1], self.unit, signed=True)
        self._compression(row, f"{prefix}_bottom", check_label(*owner, _BOTTOM_PUSHED), lightest, self.in_service)

        with self.doc.working():
            pull = design_quote(row, permanent, "dead", fibres.dead[1], _BOTTOM_PULLED)
            hold = design_quote(row, permanent, "prestress", fibres.prestress[1], LIMIT)
        bottom = row.quote(bottom, "σcb", of(_FIBRE, BOTTOM) + _NO_TENSION)
        check = row.check(f"{prefix}_tension", check_label(*owner, _BOTTOM_PULLED), pull <= hold)
        check.show_as(bottom, at_least=no_tension, label=check_label(*owner, _AT_BOTTOM))

    def _in_service(self, row: Row, key: str, station: Station, fibres: _Fibres) -> None:
        prefix, owner = f"{key}_{station.key}_service", (CLASS_NAMES[key], station.name, SERVICE)
        main = self.girder.code.combinations.main
        empty = design_sum(row, main, fibres.at_rest[0], prestress=fibres.prestress[0], dead=fibres.dead[0])
        live = main.design_part(row, "live", fibres.live[0])
        top = design_sum(
            row, main, fibres.in_service[0], prestress=fibres.prestress[0], dead=fibres.dead[0], live=fibres.live[0]
        )
        top = row.quote(top, "σct", of(_FIBRE, TOP))
        check = self._compression(row, f"{prefix}_top", check_label(*owner, _TOP_PUSHED), top, self.in_service)
        rate(row, check, linear_factor(self.in_service, empty, live), "kLt")

        live = main.design_part(row, "live", fibres.live[1])
        dead = main.design_part(row, "dead", fibres.dead[1])
        holding = main.effect(prestress=fibres.prestress[1]) + self.service_tension
        with self.doc.working():
            pull = row.step("σ4", _BOTTOM_PULLED, dead + live)
            hold = row.step("σ4a", LIMIT, holding, signed=False)
        bottom = design_sum(
            row, main, fibres.in_service[1], prestress=fibres.prestress[1], dead=-fibres.dead[1], live=-fibres.live[1]
        )
        bottom = row.quote(bottom, "σcb", of(_FIBRE, BOTTOM))
        least = row.quote(self.least_in_service, "-σta", LIMIT)
        self.doc.require(
            fibres.prestress[1] > 0,
            of(
                of(CLASS_NAMES[key], station.name),
                T(
                    "プレストレスが下縁を圧縮しません",
                    "the prestress does not compress the bottom fibre",
                    id="the_prestress_does_not_compress_the_bottom_fibre",
                ),
            ),
        )
        check = row.check(f"{prefix}_bottom", check_label(*owner, _BOTTOM_PULLED), pull <= hold)
        check.show_as(bottom, at_least=least, label=check_label(*owner, _AT_BOTTOM))
        rate(row, check, under_live_load(live, maximum((holding - dead) / live, 0)), "kLb")
