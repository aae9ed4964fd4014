"""The upper and lower lateral bracing, its struts, and what it adds to the chords."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, Steps, T, maximum, of, sqrt
from xlgen.calc.units import M
from xlgen_layouts.chapters.rating import rate
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.forces import Forces
from xlgen_layouts.truss.frame import KINDS, MEMBER, Frame, Kind, Member
from xlgen_layouts.truss.inputs import BRACING
from xlgen_layouts.truss.lateral_loads import CASE, UNLOADED, LateralCase
from xlgen_layouts.truss.member_checks import ALLOWABLE, Allowables

_SHEAR = T("端パネルのせん断力", "Shear in the end panel")
_EQUIVALENT = T("常時換算の軸力", "Force over the increase")


@dataclass(frozen=True)
class MainTruss:
    """What the later chapters need of the main truss's chapter."""

    frame: Frame
    spacing: Cell
    sections: dict[Member, MemberSection]
    forces: dict[Member, Forces]
    allowables: Allowables

    def vertical_forces(self, steps: Steps, member: Member, cases: list[LateralCase]) -> tuple[list[Expr], Cell]:
        """The magnitude that acts together with each case, and that of the live load."""
        forces = self.forces[member]
        dead = steps.quote(forces.dead, label=T("死荷重軸力", "Dead-load force"))
        live = steps.quote(
            forces.pull if member.may_pull else forces.push, "NL", T("活荷重と衝撃", "Live load and impact")
        )
        return [abs(dead) + live if case.with_live_load else abs(dead) for case in cases], live


def bracing_column(doc: Chapter, code: Code, key: str, section: MemberSection, length: Cell) -> Cell:
    """Checks the slenderness of a secondary member in compression, and returns its allowable stress."""
    ratio = doc.step("l/r", T("細長比", "Slenderness"), length / section.radius, decimals=1)
    doc.check(
        f"{key}_slenderness",
        of(BRACING[key], T("細長比", "slenderness")),
        ratio <= code.steel.slenderness_secondary_compression,
    )
    return code.steel.column(doc, section.plating, ratio)


@dataclass(frozen=True)
class LateralsChapter:
    doc: Chapter
    code: Code
    truss: MainTruss
    bracing: dict[str, MemberSection]
    cases: list[LateralCase]

    def write(self) -> dict[str, Cell]:
        """Returns the length of a diagonal of each plane."""
        lengths = {"lower_lateral": self._lower(), "upper_lateral": self._upper()}
        self.doc.section(T("水平荷重を加えた弦材", "Chords under lateral load"))
        self.doc.note(
            T(
                "弦材は横構の弦材を兼ねる。水平荷重による軸力は、部材の支間中央寄りの端の曲げモーメントから求め、"
                "鉛直荷重による軸力に加える。",
                "The chords are also the chords of the bracing. Their lateral force comes from the moment at the end "
                "nearer midspan, and is added to the force from vertical load.",
            )
        )
        self._chords("upper")
        self._chords("lower")
        return lengths

    def _lower(self) -> Cell:
        doc, frame, spacing = self.doc, self.truss.frame, self.truss.spacing
        doc.section(BRACING["lower_lateral"])
        doc.note(
            T(
                "X 形の斜材のうち引張側だけが働くものとし、せん断力が最大の端パネルで照査する。"
                "軸力は許容応力度の割増しで割り、常時に換算する。",
                "Of each X, only the diagonal in tension acts. The end panel, where the shear is greatest, is "
                "checked. Forces are divided by the increase of allowables.",
            )
        )
        length = doc.step("l", T("斜材の長さ", "Length of a diagonal"), sqrt(frame.panel**2 + spacing**2), M)
        with doc.table(T("下横構の軸力", "Force in the lower lateral"), CASE) as table:
            for case in self.cases:
                row = table.row(case.name)
                self._diagonal_force(row, "lower", case, row.quote(case.lower) * (frame.span - frame.panel) / 2, length)
            force = table.greatest("N")
        self._check_diagonal("lower_lateral", force, length)
        return length

    def _upper(self) -> Cell:
        doc, frame, spacing = self.doc, self.truss.frame, self.truss.spacing
        doc.section(T("上横構と支材", "Upper lateral and struts"))
        doc.note(T("上横構は両端の橋門構で支えられる。", "The upper bracing spans between the portals."))
        chord = doc.quote(
            frame.lengths[frame.of_kind("upper")[0]], "lu", T("端の上弦材の長さ", "Length of the end upper chord")
        )
        length = doc.step("l", T("斜材の長さ", "Length of a diagonal"), sqrt(chord**2 + spacing**2), M)
        span = doc.step("Lb", T("上横構の支間", "Span of the upper bracing"), frame.upper_panels * frame.panel)
        with doc.table(T("上横構と支材の軸力", "Forces in the upper lateral and the strut"), CASE) as table:
            for case in self.cases:
                row = table.row(case.name)
                load = row.quote(case.upper)
                shear, increase = self._diagonal_force(row, "upper", case, load * (span - frame.panel) / 2, length)
                row.step(
                    "Ns",
                    T("支材の常時換算の軸力", "Strut force over the increase"),
                    maximum(shear, load * frame.panel) / increase,
                    key="strut_case_forces",
                )
            force, strut = table.greatest("N"), table.greatest("Ns")
        doc.subsection(BRACING["upper_lateral"])
        self._check_diagonal("upper_lateral", force, length)
        doc.subsection(BRACING["strut"])
        self._check_strut(strut)
        return length

    def _diagonal_force(self, row: Row, plane: str, case: LateralCase, shear: Expr, length: Cell) -> tuple[Cell, Cell]:
        increase, force = row.quote(case.increase), row.step("S", _SHEAR, shear, self.code.units.force)
        row.step(
            "N",
            _EQUIVALENT,
            force * length / self.truss.spacing / increase,
            self.code.units.force,
            key=f"{plane}_lateral_case_forces",
        )
        return force, increase

    def _check_diagonal(self, key: str, greatest: Cell, length: Cell) -> None:
        doc, rules, section, name = self.doc, self.code.steel, self.bracing[key], BRACING[key]
        force = doc.step("N", _EQUIVALENT, greatest, key=f"{key}_force")
        stress = doc.step("σt", T("引張応力度", "Tensile stress"), force / section.net_area, self.code.units.stress)
        limit = doc.step("σta", T("許容引張応力度", "Allowable tension"), rules.tension(section.steel))
        doc.check(f"{key}_tension", of(name, T("引張", "tension")), stress <= limit)
        label = T("細長比（交点で支えられる）", "Slenderness, held where the diagonals cross")
        ratio = doc.step("l/r", label, length / 2 / section.radius, decimals=1)
        doc.check(
            f"{key}_slenderness", of(name, T("細長比", "slenderness")), ratio <= rules.slenderness_secondary_tension
        )

    def _check_strut(self, greatest: Cell) -> None:
        doc, section = self.doc, self.bracing["strut"]
        force = doc.step("Ns", _EQUIVALENT, greatest, key="strut_force")
        limit = bracing_column(doc, self.code, "strut", section, self.truss.spacing)
        stress = doc.step("σc", T("圧縮応力度", "Compressive stress"), force / section.area, self.code.units.stress)
        doc.check("strut_compression", of(BRACING["strut"], T("圧縮", "compression")), stress <= limit)

    def _chords(self, kind: Kind) -> None:
        doc, frame, upper = self.doc, self.truss.frame, kind == "upper"
        doc.subsection(KINDS[kind])
        span = doc.step(
            "Lb", T("横構の支間", "Span of the bracing"), frame.upper_panels * frame.panel if upper else frame.span
        )
        loads, increases = [], []
        for number, case in enumerate(self.cases, start=1):
            loads.append(
                doc.quote(
                    case.upper if upper else case.lower, f"w{number}", of(case.name, T("水平荷重", "lateral load"))
                )
            )
            increases.append(doc.quote(case.increase, f"α{number}", of(case.name, case.increase.label)))
        with doc.table(of(KINDS[kind], T("水平荷重を加えた照査", "check with lateral load")), MEMBER) as table:
            for member in frame.of_kind(kind):
                row = table.row(member.name)
                x = row.quote(
                    frame.positions[member.number], "x", T("横構の支点からの距離", "From the bracing's support")
                )
                per_load = row.step(
                    "Fw",
                    T("単位水平荷重による軸力", "Force per unit load"),
                    x * (span - x) / (2 * self.truss.spacing),
                    M,
                )
                vertical, live = self.truss.vertical_forces(row, member, self.cases)
                forces = [
                    row.step(
                        f"N{n + 1}",
                        of(case.name, T("常時換算", "over the increase")),
                        (vertical[n] + loads[n] * per_load) / increases[n],
                        key=f"{kind}_force_{case.key}",
                    )
                    for n, case in enumerate(self.cases)
                ]
                self._check_chord(row, member, forces, live, increases[0])

    def _check_chord(self, row: Row, member: Member, forces: list[Cell], live: Cell, increase: Cell) -> None:
        section, allowables = self.truss.sections[member], self.truss.allowables
        area, limits = (
            (section.net_area, allowables.tension) if member.may_pull else (section.area, allowables.compression)
        )
        area, limit = row.quote(area), row.quote(limits[member], label=ALLOWABLE)
        unit, label = self.code.units.stress, T("応力度", "Stress")
        stress = row.step("σ1", label + T("（活荷重あり）", ", with live load"), forces[0] / area, unit)
        check = row.check(f"{member.key}_lateral", of(member.label, T("風＋活荷重", "wind + live")), stress <= limit)
        capacity = row.step("Na", T("許容軸力", "Allowable force"), limit * area, live.unit)
        rate(row, check, maximum(1 + increase * (capacity - forces[0]) / live, 0))
        stress = row.step("σ2", label + T("（活荷重なし）", ", no live load"), maximum(*forces[1:]) / area, unit)
        row.check(f"{member.key}_lateral_unloaded", of(member.label, UNLOADED), stress <= limit)
