"""Coefficients of active earth pressure: Coulomb's, and Mononobe and Okabe's in an earthquake.

Coulomb's coefficient is the greatest thrust of a plane wedge of soil, in closed form. Mononobe and Okabe's is the same
wedge with gravity tilted by the seismic angle. Where an edition has the modified method's straight line in kh, the
seismic coefficient is no less than that. The formulas are textbook mechanics, and the wall frictions are code rules.
"""

from dataclasses import dataclass
from typing import Literal

from xlgen.calc import PI, Cell, Chapter, Expr, Operand, Row, T, arctangent, cosine, maximum, sine, sqrt
from xlgen.calc.units import ONE
from xlgen_layouts.chapters.seismic_coefficients import gravity_share, horizontal_coefficient
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination

Contact = Literal["soil", "wall"]
"""What the backfill slides on: more soil, as on a plane through the tip of a heel, or concrete."""
RADIAN = ONE.named("rad", 4)
_FLATTEST = 1.5
"""This limit is in radians. At a right angle the thrust would run along the face, and grow without limit."""
_METHOD = T(
    "常時はクーロン、地震時は物部・岡部の式による。裏込めは天端で水平とし、粘着力は見込まない。β は δ "
    "に背面の傾きを加えた角で、常時の土と土では δ = φ とする。",
    "They are Coulomb's, and in an earthquake those of Mononobe and Okabe. The backfill is level with the "
    "top, and has no cohesion. β is δ plus any lean of the face. Soil on soil has δ = φ, except in an "
    "earthquake.",
)
_MODIFIED_METHOD = T(
    "地震時は、修正物部・岡部法の近似式（砂質土、鉛直な面の値。砂礫には安全側）を下回らないものとする。",
    "The seismic one is no less than the modified method's approximation, which is for sandy soil "
    "and a vertical face. It is on the safe side for gravel.",
)
_CANNOT_STAND = T(
    "地震合成角がせん断抵抗角を超え、裏込めが自立しません",
    "the seismic angle is above the angle of friction, so the backfill cannot stand",
    id="the_seismic_angle_is_above_the_angle_of_friction_so_the_backfill_cannot_stand",
)
_TOO_FLAT = T(
    "背面の傾きが大きすぎます",
    "the back leans too far for a wedge of soil",
    id="the_back_leans_too_far_for_a_wedge_of_soil",
)


@dataclass(frozen=True)
class Coefficient:
    size: Cell
    slope: Cell
    """The thrust points this far below the horizontal."""


@dataclass(frozen=True)
class Coefficients:
    normal: Coefficient
    seismic: Coefficient

    def under(self, combination: Combination) -> Coefficient:
        return self.seismic if combination.has("earthquake") else self.normal


@dataclass(frozen=True)
class BackfillAngles:
    friction: Cell
    seismic: Cell
    """The earthquake tilts gravity by this angle."""


def backfill_angles(chapter: Chapter, code: Code, friction_degrees: Cell) -> BackfillAngles:
    """Opens the section on the coefficients, and refuses a backfill that cannot stand the earthquake."""
    chapter.section(T("主働土圧係数", "Coefficients of active pressure", id="coefficients_of_active_pressure"))
    chapter.note(_METHOD)
    friction = chapter.step("φ", T("せん断抵抗角", "Angle of friction"), friction_degrees * PI / 180, RADIAN)
    tilt = arctangent(horizontal_coefficient(code) / gravity_share(code))
    seismic = chapter.step("θ0", T("地震合成角", "Seismic angle"), tilt, RADIAN)
    chapter.require(seismic < friction, _CANNOT_STAND)
    return BackfillAngles(friction, seismic)


def lean_of_face(chapter: Chapter, run: Expr, height: Expr) -> Cell:
    """Writes the angle of a battered face, on which the soil lies."""
    label = T("背面が鉛直となす角", "Angle of the back from the vertical")
    return chapter.step("θ", label, arctangent(run / height), RADIAN)


@dataclass(frozen=True)
class ActivePressure:
    """The backfill against one plane face."""

    chapter: Chapter
    code: Code
    angles: BackfillAngles
    contact: Contact
    lean: Cell | None = None
    """A vertical face leaves it out, and gets the shorter formulas."""

    def write(self, title: T, key: str) -> Coefficients:
        """Writes a subsection, and reports the coefficients as `KEY_normal` and `KEY_seismic`."""
        self.chapter.subsection(title)
        if self._has_modified_method:
            self.chapter.note(_MODIFIED_METHOD)
        normal_friction, seismic_friction = self._wall_frictions()
        with self.chapter.table(title, T("荷重状態", "Case"), key_per_row=True) as table:
            normal = self._coulomb(table.row(T("常時", "Normal", id="normal")), normal_friction, f"{key}_normal")
            seismic = self._mononobe_okabe(
                table.row(T("地震時", "Seismic", id="seismic")), seismic_friction, f"{key}_seismic"
            )
        return Coefficients(normal, seismic)

    @property
    def _has_modified_method(self) -> bool:
        return self.code.substructure.knows("modified_base_soil")

    def _wall_frictions(self) -> tuple[Operand, Operand]:
        """Returns δ without an earthquake, and with one."""
        rules = self.code.substructure
        friction = self.angles.friction
        if self.contact == "soil":
            return friction, rules.soil_seismic_friction_share * friction
        return rules.wall_friction_share * friction, 0

    def _coulomb(self, row: Row, wall_friction: Operand, key: str) -> Coefficient:
        delta, slope = self._directions(row, wall_friction)
        size = self._wedge(row, delta, self.angles.friction, slope)
        return Coefficient(_coefficient_step(row, size, key), slope)

    def _mononobe_okabe(self, row: Row, wall_friction: Operand, key: str) -> Coefficient:
        tilt = self.angles.seismic
        delta, slope = self._directions(row, wall_friction)
        size = self._wedge(row, delta, self.angles.friction - tilt, slope + tilt, cosine(tilt))
        if self._has_modified_method:
            size = maximum(size, self._modified_line())
        return Coefficient(_coefficient_step(row, size, key), slope)

    def _directions(self, row: Row, wall_friction: Operand) -> tuple[Cell, Cell]:
        """Writes the angle of the thrust from the face's normal, and from the horizontal."""
        delta = row.step("δ", T("壁面摩擦角", "Wall friction"), wall_friction, RADIAN)
        slope = delta if self.lean is None else delta + self.lean
        return delta, row.step("β", T("合力の傾き", "Slope of the thrust"), slope, RADIAN)

    def _wedge(self, row: Row, delta: Cell, repose: Expr, slope: Expr, tilt_cosine: Operand = 1) -> Expr:
        """`repose` is the steepest slope at which the soil stands. It and `slope` are relative to tilted gravity."""
        self.chapter.require(slope < _FLATTEST, _TOO_FLAT)
        lean_cosine = 1 if self.lean is None else cosine(self.lean)
        cosines = cosine(slope) * lean_cosine
        under_root = sine(self.angles.friction + delta) * sine(repose) / cosines
        root = row.step("r", T("根号の項", "Root"), sqrt(under_root), decimals=4)
        numerator = cosine(repose if self.lean is None else repose - self.lean) ** 2
        return numerator / (tilt_cosine * (cosines * lean_cosine) * (1 + root) ** 2)

    def _modified_line(self) -> Expr:
        rules = self.code.substructure
        if self.contact == "soil":
            return rules.modified_base_soil + rules.modified_slope_soil * horizontal_coefficient(self.code)
        return rules.modified_base_wall + rules.modified_slope_wall * horizontal_coefficient(self.code)


def _coefficient_step(row: Row, size: Expr, key: str) -> Cell:
    return row.step("K", T("土圧係数", "Coefficient"), size, decimals=4, key=key, signed=False)
