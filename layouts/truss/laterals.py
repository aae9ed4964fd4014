"""The upper and lower lateral bracing and its struts."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, of, sqrt
from xlgen.calc.units import M
from xlgen_layouts.chapters.axial_members import PLATES, plate_share
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.inputs import BRACING
from xlgen_layouts.truss.lateral_loads import CASE, LateralCase
from xlgen_layouts.truss.main_truss import MainTruss

_SHEAR = T("端パネルのせん断力", "Shear in the end panel")
_EQUIVALENT = T("常時換算の軸力", "Equivalent normal-load force")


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
    upper_span: Cell

    def write(self) -> dict[str, Cell]:
        """Returns the length of a diagonal of each plane."""
        return {"lower_lateral": self._lower(), "upper_lateral": self._upper()}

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
        with doc.table(T("上横構と支材の軸力", "Forces in the upper lateral and the strut"), CASE) as table:
            for case in self.cases:
                row = table.row(case.name)
                load = row.quote(case.upper)
                shear, increase = self._diagonal_force(
                    row, "upper", case, load * (self.upper_span - frame.panel) / 2, length
                )
                row.step(
                    "Ns",
                    T("支材の常時換算の軸力", "Equivalent force in a strut"),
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
        doc.check("strut_plates", of(BRACING["strut"], PLATES), plate_share(doc, self.code, section) <= 1)
