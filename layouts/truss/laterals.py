"""The upper and the lower lateral bracing, and the struts of the upper.

Each plane is a simply supported truss lying flat, with an X in every panel (textbook mechanics). Only the diagonal in
tension is taken to act. All panels have one section, so the end panel, where the shear is greatest, is checked.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, of, sqrt
from xlgen.calc.units import M
from xlgen_layouts.chapters.axial_members import PLATES, plate_share
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import BRACING
from xlgen_layouts.truss.lateral_loads import CASE, LateralCase
from xlgen_layouts.truss.main_truss import MainTruss

_EQUIVALENT = T("常時換算の軸力", "Equivalent normal-load force")
_DIAGONAL_LENGTH = T("斜材の長さ", "Length of a diagonal")
_SLENDERNESS = T("細長比", "slenderness")
_METHOD = T(
    "X 形の斜材のうち引張側だけが働くものとし、せん断力が最大の端パネルで照査する。"
    "軸力は許容応力度の割増しで割り、常時に換算する。",
    "Of each X, only the diagonal in tension acts. The end panel, where the shear is greatest, is checked. Forces are "
    "divided by the increase of allowables.",
)


def check_bracing_column(chapter: Chapter, code: Code, key: str, section: MemberSection, length: Cell) -> Cell:
    """Checks the slenderness of a secondary member in compression, and returns its allowable stress."""
    ratio = chapter.step("l/r", T("細長比", "Slenderness"), length / section.radius, decimals=1)
    limit = code.steel.slenderness_secondary_compression
    chapter.check(f"{key}_slenderness", of(BRACING[key], _SLENDERNESS), ratio <= limit)
    return code.steel.column(chapter, section.plating, ratio)


@dataclass(frozen=True)
class _EndPanel:
    """The design shear of one case, and the increase of allowables under it."""

    shear: Cell
    increase: Cell


@dataclass(frozen=True)
class Laterals:
    chapter: Chapter
    code: Code
    truss: MainTruss
    sections: dict[str, MemberSection]
    cases: list[LateralCase]

    def write_lower(self) -> Cell:
        """Returns the length of a diagonal."""
        chapter = self.chapter
        frame = self.truss.frame
        chapter.section(BRACING["lower_lateral"])
        chapter.note(_METHOD)
        length = chapter.step("l", _DIAGONAL_LENGTH, sqrt(frame.panel**2 + self.truss.spacing**2), M)
        with chapter.table(
            T("下横構の軸力", "Force in the lower lateral", id="force_in_the_lower_lateral"), CASE
        ) as table:
            for case in self.cases:
                row = table.row(case.name)
                panel = self._end_panel(row, case, row.quote(case.lower), frame.span)
                self._diagonal_force(row, "lower_lateral", panel, length)
            greatest = table.greatest("N")
        self._check_diagonal("lower_lateral", greatest, length)
        return length

    def write_upper(self, span: Cell) -> Cell:
        """Returns the length of a diagonal of the end panel, which slopes with the upper chord."""
        chapter = self.chapter
        frame = self.truss.frame
        chapter.section(T("上横構と支材", "Upper lateral and struts", id="upper_lateral_and_struts"))
        chapter.note(T("上横構は両端の橋門構で支えられる。", "The upper bracing spans between the portals."))
        end_chord = frame.of_kind("upper")[0]
        chord = chapter.quote(frame.lengths[end_chord], "lu", T("端の上弦材の長さ", "Length of the end upper chord"))
        length = chapter.step("l", _DIAGONAL_LENGTH, sqrt(chord**2 + self.truss.spacing**2), M)
        with chapter.table(
            T(
                "上横構と支材の軸力",
                "Forces in the upper lateral and the strut",
                id="forces_in_the_upper_lateral_and_the_strut",
            ),
            CASE,
        ) as table:
            for case in self.cases:
                row = table.row(case.name)
                load = row.quote(case.upper)
                panel = self._end_panel(row, case, load, span)
                self._diagonal_force(row, "upper_lateral", panel, length)
                in_strut = maximum(panel.shear, load * frame.panel) / panel.increase
                row.step(
                    "Ns", T("支材の常時換算の軸力", "Equivalent force in a strut"), in_strut, key="strut_case_forces"
                )
            greatest_in_diagonal = table.greatest("N")
            greatest_in_strut = table.greatest("Ns")
        chapter.subsection(BRACING["upper_lateral"])
        self._check_diagonal("upper_lateral", greatest_in_diagonal, length)
        chapter.subsection(BRACING["strut"])
        self._check_strut(greatest_in_strut)
        return length

    def _end_panel(self, row: Row, case: LateralCase, load: Cell, span: Expr) -> _EndPanel:
        increase = row.quote(case.increase)
        label = T("端パネルのせん断力", "Shear in the end panel")
        shear = row.step("S", label, load * (span - self.truss.frame.panel) / 2, self.code.units.force)
        return _EndPanel(shear, increase)

    def _diagonal_force(self, row: Row, key: str, panel: _EndPanel, length: Cell) -> None:
        force = panel.shear * length / self.truss.spacing / panel.increase
        row.step("N", _EQUIVALENT, force, self.code.units.force, key=f"{key}_case_forces")

    def _check_diagonal(self, key: str, greatest: Cell, length: Cell) -> None:
        chapter = self.chapter
        section = self.sections[key]
        force = chapter.step("N", _EQUIVALENT, greatest, key=f"{key}_force")
        stress = chapter.step("σt", T("引張応力度", "Tensile stress"), force / section.net_area, self.code.units.stress)
        allowable = self.code.steel.tension_limit(chapter, section.steel)
        chapter.check(f"{key}_tension", of(BRACING[key], T("引張", "tension")), stress <= allowable)

        label = T("細長比（交点で支えられる）", "Slenderness, held where the diagonals cross")
        ratio = chapter.step("l/r", label, length / 2 / section.radius, decimals=1)
        limit = self.code.steel.slenderness_secondary_tension
        chapter.check(f"{key}_slenderness", of(BRACING[key], _SLENDERNESS), ratio <= limit)

    def _check_strut(self, greatest: Cell) -> None:
        chapter = self.chapter
        section = self.sections["strut"]
        force = chapter.step("Ns", _EQUIVALENT, greatest, key="strut_force")
        allowable = check_bracing_column(chapter, self.code, "strut", section, self.truss.spacing)
        stress = chapter.step("σc", T("圧縮応力度", "Compressive stress"), force / section.area, self.code.units.stress)
        chapter.check("strut_compression", of(BRACING["strut"], T("圧縮", "compression")), stress <= allowable)
        chapter.check("strut_plates", of(BRACING["strut"], PLATES), plate_share(chapter, self.code, section) <= 1)
