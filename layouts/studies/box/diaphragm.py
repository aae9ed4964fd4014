"""The stiffness and the stress of a diaphragm, as a plate, X bracing, V bracing or a frame.

A plate works in shear, a brace in tension or compression, and a frame in bending. The box's own plates do not stretch.
Sakai and Nagai (1980) give the shear of a plate, and leave the stiffness to another paper. The rest is derived here.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, choose, maximum, sqrt
from xlgen.calc.units import KN_M, N_PER_MM2, M
from xlgen_layouts.studies.box.inputs import Given

_PER_M3 = (M**-3).named("1/m³", 1)
_METHOD = T(
    "剛度 K は、腹板とフランジがそれぞれ角 Θ だけ回るときのずりモーメント T = K·Θ で定める。"
    "Lb は対傾構の、fu、fl、fw はラーメンのときだけ使う。",
    "The stiffness K gives the distorting moment T = K·Θ when webs and flanges each turn by Θ. Lb applies "
    "only to bracing, and fu, fl and fw only to a frame.",
)


@dataclass(frozen=True)
class Frame:
    """The flexibilities of a frame's members, each its length over its inertia."""

    top: Cell
    bottom: Cell
    side: Cell

    def stiffness(self, modulus: Cell) -> Expr:
        determinant = self.top * self.bottom + 2 * self.side * (self.top + self.bottom) + 3 * self.side**2
        return 48 * modulus * self._whole / determinant

    def stress(self, torque: Cell, section_modulus: Cell) -> Expr:
        """The corners of the stiffer of top and bottom take the greater moment."""
        return torque * (maximum(self.top, self.bottom) + 3 * self.side) / (4 * self._whole * section_modulus)

    @property
    def _whole(self) -> Expr:
        return self.top + self.bottom + 6 * self.side


@dataclass(frozen=True)
class Diaphragm:
    """The type is an input, so the quantities of every type are found."""

    stiffness: Cell
    brace_length: Cell
    frame: Frame


def diaphragm_stiffness(chapter: Chapter, given: Given) -> Diaphragm:
    chapter.section(T("ダイアフラムの剛度", "Stiffness of a diaphragm", id="stiffness_of_a_diaphragm"))
    chapter.guide(
        T("形式ごとに、断面変形に対する剛度を求める。", "Each type has its own stiffness against distortion.")
    )
    chapter.note(_METHOD)
    kind = given.diaphragm_type
    width = given.box_width
    height = given.box_height
    chapter.show(kind)
    label = T("斜材の水平長", "Run of a brace")
    run = chapter.step("bb", label, choose(kind, {("V",): width / 2, ("PLATE", "X", "FRAME"): width}))
    brace_length = chapter.step("Lb", T("斜材の長さ", "Length of a brace"), sqrt(run**2 + height**2), M)
    label = T("ラーメン部材のたわみ性", "Flexibility of a frame member")
    frame = Frame(
        top=chapter.step("fu", label, width / given.frame_top_inertia, _PER_M3),
        bottom=chapter.step("fl", label, width / given.frame_bottom_inertia, _PER_M3),
        side=chapter.step("fw", label, height / given.frame_web_inertia, _PER_M3),
    )

    brace_term = given.steel_modulus * given.brace_area * width**2 * height**2 / brace_length**3
    by_type: dict[tuple[str], Expr] = {
        ("PLATE",): 4 * given.shear_modulus * given.diaphragm_thickness * width * height,
        ("X",): 8 * brace_term,
        ("V",): 2 * brace_term,
        ("FRAME",): frame.stiffness(given.steel_modulus),
    }
    label = T("剛度", "Stiffness")
    stiffness = chapter.step("K", label, choose(kind, by_type), KN_M, key="diaphragm_stiffness", decimals=0)
    return Diaphragm(stiffness, brace_length, frame)


def check_diaphragm(chapter: Chapter, given: Given, diaphragm: Diaphragm, torque: Cell) -> Cell:
    """Returns the stress under that distorting moment."""
    kind = given.diaphragm_type
    enclosed_area = given.box_width * given.box_height
    by_type: dict[tuple[str], Expr] = {
        ("PLATE",): torque / (2 * enclosed_area * given.diaphragm_thickness),
        ("X",): torque * diaphragm.brace_length / (4 * enclosed_area * given.brace_area),
        ("V",): torque * diaphragm.brace_length / (2 * enclosed_area * given.brace_area),
        ("FRAME",): diaphragm.frame.stress(torque, given.frame_modulus),
    }
    label = T("ダイアフラムの応力度（充腹板はせん断）", "Stress in the diaphragm; shear in a plate")
    stress = chapter.step("σd", label, choose(kind, by_type), N_PER_MM2, key="diaphragm_stress", decimals=2)
    limit = choose(kind, {("PLATE",): given.allowable_shear, ("X", "V", "FRAME"): given.allowable_stress})
    allowable = chapter.step("σda", T("許容応力度", "Allowable"), limit)
    chapter.check("diaphragm", stress.label, stress <= allowable)
    return stress
