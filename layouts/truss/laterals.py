"""The upper and the lower lateral bracing, and the struts of the upper.

Each plane is a simply supported truss lying flat, with an X in every panel (textbook mechanics). Only the diagonal in
tension is taken to act. All panels have one section, so the end panel, where the shear is greatest, is checked.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Check, Expr, Row, Steps, T, maximum, of, sqrt
from xlgen.calc.units import CM, M
from xlgen_layouts.chapters.axial_members import BUCKLING_LENGTH, SLENDERNESS
from xlgen_layouts.chapters.plate_ratios import GOVERNING_PLATE, PLATES, check_plates, plates_in_compression
from xlgen_layouts.chapters.sections import MemberSection
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.frame import MEMBER, SENSES
from xlgen_layouts.truss.inputs import BRACING, REPORTED_BRACING
from xlgen_layouts.truss.lateral_loads import CASE, LateralCase
from xlgen_layouts.truss.main_truss import MainTruss
from xlgen_layouts.truss.member_checks import check_stress

_LENGTH = T("部材長", "Length")
_METHOD = T(
    "X 形の斜材は引張側だけが働くものとし、せん断力が最大の端の格間で照査する。"
    "軸力は許容応力度の割増し α で割り、常時に換算する。",
    "Of each X, only the diagonal in tension acts. The end panel, where the shear is greatest, is checked. Forces are "
    "divided by the increase of allowables α.",
)
_FORCES_GUIDE = T(
    "横構の面を水平な単純トラスとみなす。下横構は支承で、上横構は両端の橋門構で支えられる。",
    "Each plane of bracing is a simple truss lying flat. The lower spans between the bearings, and the upper between "
    "the portals.",
)
_BUCKLING_LENGTH = T(
    "斜材は交点で支えられるので、有効座屈長 lk は部材長の 1/2 とする。",
    "The diagonals hold one another where they cross, so they buckle over half their length.",
)
_PROPORTIONS_GUIDE = T(
    "横構の応力度は小さく、断面は細長比の上限で決まることが多い。",
    "The bracing's stresses are low, and its sections are mostly set by the limit of slenderness.",
)


def reword(check: Check, label: T) -> None:
    """Gives a check another name on the page. The one that is reported stays."""
    check.show_as(check.demand, at_most=check.limit, label=label)


def check_bracing_column(steps: Steps, code: Code, key: str, section: MemberSection, length: Cell) -> Cell:
    """Checks the slenderness of a secondary member in compression, and returns its allowable stress."""
    ratio = _check_slenderness(steps, key, length, section, code.steel.slenderness_secondary_compression)
    return code.steel.column(steps, section.plating, ratio)


def _check_slenderness(steps: Steps, key: str, length: Expr, section: MemberSection, greatest: Cell) -> Cell:
    buckling_length = steps.step("lk", BUCKLING_LENGTH, length, CM, decimals=1)
    radius = steps.quote(section.radius)
    ratio = steps.step("l/r", T("細長比", "Slenderness"), buckling_length / radius, decimals=1)
    limit = steps.quote(greatest, "(l/r)a", T("細長比の上限", "Greatest slenderness"))
    check = steps.check(f"{key}_slenderness", of(REPORTED_BRACING[key], SLENDERNESS), ratio <= limit)
    if BRACING[key].ja != REPORTED_BRACING[key].ja:
        reword(check, of(BRACING[key], SLENDERNESS))
    return ratio


@dataclass(frozen=True)
class Laterals:
    chapter: Chapter
    code: Code
    truss: MainTruss
    sections: dict[str, MemberSection]

    def lengths(self) -> dict[str, Cell]:
        """Opens the section of the forces. An upper diagonal slopes with the end upper chord."""
        chapter = self.chapter
        frame = self.truss.frame
        spacing = self.truss.spacing
        chapter.section(T("横構の軸力", "Forces in the laterals", id="forces_in_the_laterals"))
        chapter.guide(_FORCES_GUIDE)
        chapter.cite(EXCELSOFT.at("§4.7.1"))
        chapter.note(_METHOD)
        lower = chapter.step("ldL", T("下横構の長さ", "Lower diagonal"), sqrt(frame.panel**2 + spacing**2), M)
        end_chord = frame.lengths[frame.of_kind("upper")[0]]
        chord = chapter.quote(end_chord, "lU", T("端の上弦材の長さ", "Length of the end upper chord"))
        upper = chapter.step("ldU", T("上横構の長さ", "Upper diagonal"), sqrt(chord**2 + spacing**2), M)
        return {"lower_lateral": lower, "upper_lateral": upper, "strut": spacing, "portal": spacing}

    def forces(self, cases: list[LateralCase], lengths: dict[str, Cell], upper_span: Cell) -> dict[str, Cell]:
        """Returns the greatest force in each member but the portal's beam."""
        frame = self.truss.frame
        unit = self.code.units.force

        def diagonal(row: Row, key: str, mark: str, load: Cell, span: Cell, increase: Cell) -> Cell:
            label = of(BRACING[key], T("せん断力", "shear"))
            shear = row.step(f"Sw{mark}", label, load * (span - frame.panel) / 2, unit)
            force = shear * lengths[key] / self.truss.spacing / increase
            row.step(f"Nw{mark}", of(BRACING[key], T("軸力", "force")), force, unit, key=f"{key}_case_forces")
            return shear

        title = T("下横構の軸力（常時換算）", "Force in the lower lateral, over α", id="lower")
        with self.chapter.table(title, CASE) as table:
            for case in cases:
                diagonal(table.row(case.name), "lower_lateral", "L", case.lower, frame.span, case.increase)
            lower = table.greatest("NwL")
        title = T("上横構と上支材の軸力（常時換算）", "Forces in the upper lateral and the strut, over α", id="upper")
        with self.chapter.table(title, CASE) as table:
            for case in cases:
                row = table.row(case.name)
                shear = diagonal(row, "upper_lateral", "U", case.upper, upper_span, case.increase)
                in_strut = maximum(shear, case.upper * frame.panel) / case.increase
                row.step("NwS", of(BRACING["strut"], T("軸力", "force")), in_strut, key="strut_case_forces")
            return {"lower_lateral": lower, "upper_lateral": table.greatest("NwU"), "strut": table.greatest("NwS")}

    def check(self, lengths: dict[str, Cell], forces: dict[str, Cell]) -> None:
        chapter = self.chapter
        chapter.section(T("横構の照査", "Checks of the laterals", id="checks_of_the_laterals"))
        chapter.guide(_PROPORTIONS_GUIDE)
        chapter.cite(EXCELSOFT.at("§4.7.3"))
        chapter.note(_BUCKLING_LENGTH)
        title = T("横構の応力度と細長比", "Stresses and slenderness of the laterals", id="stresses")
        with chapter.table(title, MEMBER, key_per_row=True) as table:
            for key, greatest in forces.items():
                row = table.row(BRACING[key])
                force = row.step("N", T("設計軸力", "Design force"), greatest, key=f"{key}_force")
                (self._check_strut if key == "strut" else self._check_diagonal)(row, key, force, lengths[key])
        chapter.note(GOVERNING_PLATE)
        strut = BRACING["strut"]
        with chapter.table(T("上支材の幅厚比", "Plates of the strut", id="plates"), MEMBER) as table:
            row = table.row(strut)
            plates = plates_in_compression(chapter, row, self.code, self.sections["strut"])
            reported = of(REPORTED_BRACING["strut"], PLATES)
            check_plates(chapter, row, "strut_plates", reported, plates, printed_label=of(strut, PLATES))

    def _check_diagonal(self, row: Row, key: str, force: Cell, length: Cell) -> None:
        steel = self.code.steel
        section = self.sections[key]
        allowable = steel.tension_limit(row, section.steel)
        check_stress(row, self.code, (key, BRACING[key]), "tension", force, section, allowable)
        _check_slenderness(row, key, row.quote(length, "l", _LENGTH) / 2, section, steel.slenderness_secondary_tension)

    def _check_strut(self, row: Row, key: str, force: Cell, length: Cell) -> None:
        section = self.sections[key]
        length = row.quote(length, "l", _LENGTH)
        allowable = check_bracing_column(row, self.code, key, section, length)
        check = check_stress(row, self.code, (key, REPORTED_BRACING[key]), "compression", force, section, allowable)
        reword(check, of(BRACING[key], SENSES["compression"].name))
