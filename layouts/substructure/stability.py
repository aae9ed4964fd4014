"""Overturning, sliding and bearing of a spread footing.

The greatest eccentricity, the safety factor against sliding and the seismic increase of the ground's allowable are code
rules. Every case is added up in the working area. The page lists the loads of the two that govern, and the sums of all.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Check, Expr, Row, T, all_of, as_text, joined, maximum, negated, of, where
from xlgen.calc.expr import NOT_APPLICABLE, Op
from xlgen.calc.units import ONE, M, Unit
from xlgen_layouts.chapters.reinforced.limits import CASE
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.base import Base, BaseLoad, GroundPressure
from xlgen_layouts.substructure.cases import GROUPS, Case, Group, leading_cases
from xlgen_layouts.substructure.combinations import list_combinations
from xlgen_layouts.substructure.forces import VERTICAL, Force, Resultant, add_up, add_up_in_working, governing_forces
from xlgen_layouts.substructure.governing import Governing, governing_cases
from xlgen_layouts.substructure.ground_figure import draw_ground_pressure
from xlgen_layouts.substructure.inputs import Ground

STABILITY = T("安定計算", "Stability", id="stability")
_OVERTURNING = T("転倒", "Overturning", id="overturning")
_SLIDING = T("滑動", "Sliding", id="sliding")
_PRESSURE = T("地盤反力度", "Ground pressure", id="ground_pressure")
_GOVERNING = T("決定ケース", "governing case", id="governing_case")
_AT_THE_BASE = T("底面の作用力", "Forces at the base", id="forces_at_the_base")
_ECCENTRICITY = T("偏心量", "Eccentricity", id="eccentricity")
_OFFSET = T("偏心量の絶対値", "Eccentricity, unsigned", id="offset")
_UNSIGNED = "｜e｜"
"""Its bars are full-width, since a plain one parts the ids in the tags of a book."""
_CONTACT = T("作用幅", "Length in contact")
_GREATEST = T("最大地盤反力度", "Greatest pressure")
_LEAST = T("最小地盤反力度", "Least pressure")
_LOADS = T(
    "安定の照査比が最大のケースの内訳を示す。モーメントは前趾の先端まわりとする。",
    "The cases with the greatest ratios follow. Moments are about the tip of the toe.",
)
_LOADS_GUIDE = T(
    "常時と地震時のそれぞれで、転倒・滑動・地盤反力度の比が最大のケースを選ぶ。全ケースの内訳は右の作業欄にある。",
    "The normal and the seismic case with the greatest ratio for overturning, sliding or ground pressure are chosen "
    "live. The loads of every case are in the working area.",
)
_SUMS_GUIDE = T(
    "活荷重なしでは活荷重を除き、浮力ありでは浮力を加える。",
    "An unloaded case drops the live load, and a buoyant one adds buoyancy.",
)
_OVERTURNING_GUIDE = T(
    "合力の作用位置が、底面の中心から許容偏心量の範囲にあることを確かめる。",
    "The resultant must lie within the allowable eccentricity of the base's centre.",
)
_SLIDING_GUIDE = T(
    "水平力がなければ安全率は「-」、比は 0 になる。",
    "With no horizontal force Fs is a dash, and the ratio 0.",
)
_PRESSURE_GUIDE = T(
    "フーチングは剛体で、地盤は引張に抵抗しない。合力が底面の中央 1/3 にあれば台形分布、外れれば三角形分布になる。",
    "The footing is rigid, and the ground takes no tension. The pressure is a trapezium while the resultant lies in "
    "the middle third, and a triangle beyond it.",
)
_SIGNS = T("MB と e は、底面の中心から前趾の側を正とする。", "MB and e are about the centre, and positive to the toe.")
_FRICTION_ONLY = T(
    "底面の摩擦だけで抵抗する。照査比は Fsa/Fs である。", "Only the base's friction resists. The ratio is Fsa/Fs."
)
_GIVEN_ALLOWABLE = T(
    "地震時の許容値は常時の値を割り増したもので、荷重の傾斜と偏心による支持力の低下は別に確かめる必要がある。",
    "The seismic allowable is the normal one, raised. The loss of bearing capacity under an inclined, eccentric load "
    "must be found separately.",
)
_ALLOWABLE_PRESSURE = T("許容地盤反力度", "Allowable pressure")
_ALLOWABLE_ECCENTRICITY = T("許容偏心量", "Allowable eccentricity")
_FACTOR = T("安全率", "Safety factor")
_REQUIRED_FACTOR = T("所要安全率", "Required factor")
_OVERTURNS = T(
    "合力が底面の外にあり、転倒する。地盤反力度とフーチングの応力度は意味を持たない。",
    "A resultant falls outside the base, so it overturns. The pressures and footing stresses mean nothing.",
)
_FLOATS = T("浮力が重量を上回ります", "the buoyancy outweighs it", id="the_buoyancy_outweighs_it")


def _of_group(group: Group, symbol: str, label: T) -> tuple[str, T]:
    return symbol + ("E" if group == "seismic" else "0"), T("{}（{}）", "{} ({})").format(label, GROUPS[group])


@dataclass(frozen=True)
class Loading:
    resultants: Mapping[Case, Resultant]
    governing: Mapping[Group, Governing]


@dataclass(frozen=True)
class Bearing:
    pressures: Mapping[Case, GroundPressure]
    advice: Expr
    """This line for sheet 0 is empty unless a resultant misses the base."""


@dataclass(frozen=True)
class Stability:
    chapter: Chapter
    code: Code
    base: Base
    ground: Ground

    def write_loads(self, forces: Mapping[Case, Sequence[Force]]) -> Loading:
        chapter = self.chapter
        chapter.section(T("荷重の組合せと作用力の集計", "Load cases and their sums", id="loads"))
        chapter.guide(_LOADS_GUIDE)
        list_combinations(chapter, self.base, forces)
        chapter.note(_LOADS)
        resultants = {case: add_up_in_working(chapter, self.code, case.name, own) for case, own in forces.items()}
        with chapter.working(), chapter.table(T("決定ケースの選定", "Choice of case", id="choice"), CASE) as table:
            ratios = {case: self._greatest_ratio(table.row(case.name), case, own) for case, own in resultants.items()}
        governing = governing_cases(chapter, _GOVERNING, ratios)
        for group, worst in governing.items():
            chapter.remark(joined(worst.title, T("： ", " is "), worst.name))
            add_up(chapter, self.code, worst.title, governing_forces(worst, forces), explain=group == "seismic")
        return Loading(resultants, governing)

    def check(self, loading: Loading) -> Bearing:
        chapter = self.chapter
        chapter.section(_AT_THE_BASE)
        chapter.guide(_SUMS_GUIDE)
        chapter.note(_SIGNS)
        with chapter.table(self.base.titled(_AT_THE_BASE), CASE) as table:
            loads = {case: self._sums(table.row(case.name), case, own) for case, own in loading.resultants.items()}
            table.govern_by("e")

        chapter.section(T("転倒に対する照査", "Overturning", id="overturning"))
        chapter.guide(_OVERTURNING_GUIDE)
        limits = self._by_group("ea", _ALLOWABLE_ECCENTRICITY, self._allowable_eccentricity)
        with chapter.table(self.base.titled(T("転倒の照査", "Overturning", id="overturning")), CASE) as table:
            offsets = {
                case: self._overturning(table.row(case.name), case, load, limits[case.group])
                for case, load in loads.items()
            }
        within_base = all_of(*(2 * offset < self.base.length for offset in offsets.values()))
        advice = where(within_base, "", self.base.titled(_OVERTURNS))
        with chapter.shown_if(negated(within_base)):
            chapter.remark(advice)

        chapter.section(T("滑動に対する照査", "Sliding", id="sliding"))
        chapter.guide(_SLIDING_GUIDE)
        chapter.note(_FRICTION_ONLY)
        factors = self._by_group("Fsa", _REQUIRED_FACTOR, self._required_factor)
        with chapter.table(self.base.titled(T("滑動の照査", "Sliding", id="sliding")), CASE) as table:
            for case, load in loads.items():
                self._sliding(table.row(case.name), case, load, factors[case.group])

        pressures = self._write_pressures(loads, offsets)
        chapter.summarise(self.base.titled(STABILITY))
        return Bearing(pressures, advice)

    def _key(self, name: str) -> str:
        return self.base.prefix + name

    def _check(self, row: Row, case: Case, name: str, label: T, condition: Op) -> Check:
        return row.check(self._key(f"{case.key}_{name}"), self.base.titled(label, case.name), condition)

    def _by_group(self, symbol: str, label: T, limit: Callable[[Case], Expr]) -> dict[Group, Cell]:
        """States a limit for the normal cases and for the seismic ones, each beside its own source."""
        return {
            case.group: self.chapter.step(*_of_group(case.group, symbol, label), limit(case))
            for case in leading_cases(self.code)
        }

    def _allowable_eccentricity(self, case: Case) -> Expr:
        rules = self.code.substructure
        divisor = rules.eccentricity_divisor_seismic if case.is_seismic else rules.eccentricity_divisor_normal
        return self.base.length / divisor

    def _required_factor(self, case: Case) -> Cell:
        rules = self.code.substructure
        return rules.sliding_factor_seismic if case.is_seismic else rules.sliding_factor_normal

    def _allowable_push(self, case: Case, vertical: Cell) -> Expr:
        return self.ground.base_friction * vertical / self._required_factor(case)

    def _allowable_pressure(self, case: Case) -> Expr:
        return self.ground.allowable_pressure * case.combination.increase("ground")

    def _about_centre(self, vertical: Cell, resisting: Cell, overturning: Cell) -> Expr:
        return vertical * self.base.length / 2 - (resisting - overturning)

    def _greatest_ratio(self, row: Row, case: Case, resultant: Resultant) -> Cell:
        """Anticipates the three checks, since the page lists the governing loads before it makes them."""
        vertical = resultant.vertical
        self.chapter.require(vertical > 0, self.base.titled(case.name, _FLOATS))
        moment = self._about_centre(vertical, resultant.resisting_moment, resultant.overturning_moment)
        eccentricity = row.step("e", _ECCENTRICITY, moment / vertical, M, signed=True)
        overturning = abs(eccentricity) / self._allowable_eccentricity(case)
        sliding = resultant.horizontal / self._allowable_push(case, vertical)
        bearing = self._pressure_ratio(row, case, vertical, abs(eccentricity))
        label = T("最大の比", "Greatest ratio", id="greatest_ratio")
        return row.step("", label, maximum(overturning, sliding, bearing), ONE)

    def _sums(self, row: Row, case: Case, resultant: Resultant) -> BaseLoad:
        vertical, horizontal = resultant.vertical, resultant.horizontal
        vertical = row.step("ΣV", vertical.label, vertical, key=self._key("vertical_force"), signed=False)
        horizontal = row.step("ΣH", horizontal.label, horizontal, key=self._key("horizontal_force"))
        moved = self._about_centre(
            vertical, row.quote(resultant.resisting_moment), row.quote(resultant.overturning_moment)
        )
        label = T("底面中心まわりのモーメント", "Moment about the centre")
        moment = row.step("MB", label, moved, self.code.units.moment, signed=True)
        eccentricity = row.step("e", _ECCENTRICITY, moment / vertical, M, key=self._key("eccentricity"), signed=True)
        return BaseLoad(vertical, horizontal, eccentricity)

    def _overturning(self, row: Row, case: Case, load: BaseLoad, allowable: Cell) -> Cell:
        """Returns the eccentricity without its sign."""
        offset = row.quote(
            self.chapter.work(of(case.name, _ECCENTRICITY), abs(load.eccentricity)), _UNSIGNED, _ECCENTRICITY
        )
        limit = row.quote(allowable, "ea", _ALLOWABLE_ECCENTRICITY)
        check = self._check(row, case, "eccentricity", _OVERTURNING, offset <= limit)
        check.show_as(offset, at_most=limit, label=self.base.titled(_OVERTURNING, case.name, _ECCENTRICITY))
        return offset

    def _sliding(self, row: Row, case: Case, load: BaseLoad, least: Cell) -> None:
        """The check compares forces, which stay finite with no push. The page shows it as a safety factor."""
        vertical = row.quote(load.vertical)
        push = row.quote(load.horizontal)
        ratio = where(push > 0, self.ground.base_friction * vertical / push, NOT_APPLICABLE)
        factor = row.step("Fs", _FACTOR, ratio, ONE)
        required = row.quote(least, "Fsa", _REQUIRED_FACTOR)
        label = of(case.name, T("許容水平力", "allowable horizontal force", id="allowable_push"))
        limit = self.chapter.work(label, self._allowable_push(case, vertical))
        check = self._check(row, case, "sliding", _SLIDING, push <= limit)
        check.show_as(factor, at_least=required, label=self.base.titled(_SLIDING, case.name, _FACTOR))

    def _write_pressures(
        self, loads: Mapping[Case, BaseLoad], offsets: Mapping[Case, Cell]
    ) -> dict[Case, GroundPressure]:
        chapter = self.chapter
        chapter.section(T("地盤反力度に対する照査", "Ground pressure", id="ground_pressure"))
        chapter.guide(_PRESSURE_GUIDE)
        chapter.note(_GIVEN_ALLOWABLE)
        label = _ALLOWABLE_PRESSURE + T("（地震時）", ", seismic")
        seismic = chapter.step("qaE", label, self._allowable_pressure(Case(self.code, "seismic")))
        with chapter.working(), chapter.table(T("計算例の選定", "Choice of example", id="example"), CASE) as table:
            ratios = {
                case: self._pressure_ratio(table.row(case.name), case, load.vertical, offsets[case])
                for case, load in loads.items()
            }
        governing = governing_cases(chapter, T("最大の地盤反力度", "greatest pressure", id="greatest_pressure"), ratios)
        for group, worst in governing.items():
            self._work_out_pressures(group, worst, loads, offsets)
        pressures = {}
        with chapter.table(self.base.titled(T("地盤反力度の照査", "Ground pressure", id="pressure")), CASE) as table:
            for case, load in loads.items():
                allowable = seismic if case.is_seismic else self._allowable_pressure(case)
                row = table.row(case.name, explain=False)
                pressures[case] = self._bearing(row, case, load, offsets[case], allowable)
        draw_ground_pressure(chapter, self.base, governing, loads, pressures)
        return pressures

    def _pressure_ratio(self, row: Row, case: Case, vertical: Cell, offset: Expr) -> Expr:
        reach = row.step(_UNSIGNED, _OFFSET, self.base.short_of_edge(offset))
        contact = row.step("X", _CONTACT, self.base.contact(reach))
        return self.base.greatest_pressure(vertical, reach, contact) / self._allowable_pressure(case)

    def _work_out_pressures(
        self, group: Group, worst: Governing, loads: Mapping[Case, BaseLoad], offsets: Mapping[Case, Cell]
    ) -> None:
        """A table works out one row, but the footing's checks rest on the pressures of both groups."""
        base = self.base
        unit = self.code.units.pressure

        def step(symbol: str, label: T, value: Expr, unit: Unit) -> Cell:
            return self.chapter.step(*_of_group(group, symbol, label), value, unit, signed=False)

        whole_offset = worst.value(_OFFSET, offsets)
        self._say_distribution(worst, whole_offset)
        weight = worst.value(VERTICAL, {case: load.vertical for case, load in loads.items()})
        with self.chapter.working():
            vertical = step("ΣV", VERTICAL, weight, weight.unit)
            offset = step("e", _OFFSET, base.short_of_edge(whole_offset), M)
        contact = step("X", _CONTACT, base.contact(offset), M)
        step("qmax", _GREATEST, base.greatest_pressure(vertical, offset, contact), unit)
        step("qmin", _LEAST, base.least_pressure(vertical, offset), unit)

    def _say_distribution(self, worst: Governing, offset: Cell) -> None:
        label = of(worst.title, T("中央 1/3 の限界", "edge of the middle third", id="middle_third"))
        edge = self.chapter.work(label, self.base.length / 6)
        sign = where(offset <= edge, " ≦ ", " > ")
        form = where(offset <= edge, T(" → 台形分布", ": a trapezium"), T(" → 三角形分布", ": a triangle"))
        bound = f"{self.base.length.symbol}/6 = "
        self.chapter.remark(joined(worst.name, " |e| = ", as_text(offset), sign, bound, as_text(edge), form))

    def _bearing(self, row: Row, case: Case, load: BaseLoad, offset: Cell, allowable: Expr) -> GroundPressure:
        base = self.base
        unit = self.code.units.pressure
        with self.chapter.working():
            offset = row.step(_UNSIGNED, _ECCENTRICITY, base.short_of_edge(offset), signed=False)
        contact = row.step("X", _CONTACT, base.contact(offset), key=self._key("contact_length"), signed=False)
        least = row.step("qmin", _LEAST, base.least_pressure(load.vertical, offset), unit, signed=False)
        greatest = row.step(
            "qmax", _GREATEST, base.greatest_pressure(load.vertical, offset, contact), unit, signed=False
        )
        limit = row.step("qa", _ALLOWABLE_PRESSURE, allowable)
        check = self._check(row, case, "ground", _PRESSURE, greatest <= limit)
        check.show_as(greatest, at_most=limit, label=self.base.titled(_GREATEST, case.name))
        leans_on_toe = load.eccentricity >= 0
        with self.chapter.working():
            label = T("前趾端の地盤反力度", "Pressure at the toe")
            toe = row.step("q1", label, where(leans_on_toe, greatest, least), key=self._key("toe_pressure"))
            label = T("後趾端の地盤反力度", "Pressure at the heel")
            heel = row.step("q2", label, where(leans_on_toe, least, greatest), key=self._key("heel_pressure"))
        return GroundPressure(contact, toe, heel)
